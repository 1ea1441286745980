"""Speed and quality of pricing and searching.

    python -m tests.benchmarks.search [PART ...] [--seeds N] [--line FOLDER]...

The parts are kernels, quality, service-plans, shapes, scale, short-turns and moves. `--line` adds a
scenario to the shapes.

Whole-process figures come from running `railplan solve`, after one run that compiles the kernels.
Memory is measured as on Linux.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from itertools import permutations
from pathlib import Path
from statistics import median
from unittest import mock

import numpy as np

from engine import (
    Demand,
    Parameters,
    Period,
    Scenario,
    SearchOptions,
    Station,
    load_scenario,
    solve,
)
from engine.formats.clean_csv import write_scenario_folder
from engine.model.fields import UNLIMITED
from engine.search.budget import Budget, Monitor
from engine.search.draft.from_network import line_for
from engine.search.paper.method import paper_search
from engine.simulation.cost import price
from engine.simulation.passengers import carry_passengers
from tests.lines import crowded_middle, example

EXAMPLES = ("xian-1", "bengaluru-purple", "purple-operated")
# Through a small process, because a child's peak memory starts from that of its parent.
_MEASURE = """import resource, subprocess, sys, time
began = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def run_command(scenario, *flags):
    """The JSON report, with the whole process's `wall` seconds and peak `megabytes`."""
    with tempfile.TemporaryDirectory() as folder:
        if isinstance(scenario, Scenario):
            write_scenario_folder(scenario, Path(folder) / "line")
            scenario = str(Path(folder) / "line")
        command = [sys.executable, "-m", "engine.cli", "solve", scenario, "--json", *flags]
        command = [sys.executable, "-c", _MEASURE, *command, "--out", f"{folder}/p.csv"]
        report, _, measures = subprocess.check_output(command, text=True).rpartition("}")
    wall, kilobytes = map(float, measures.split())
    return json.loads(report + "}") | {"wall": wall, "megabytes": kilobytes / 1024}


def show(label, reports):
    costs = [report["controllable_cost"] for report in reports]
    measures = ("gap", "wall", "megabytes", "headway_changes")
    gap, wall, megabytes, changes = (max(r[key] or 0 for r in reports) for key in measures)
    print(
        f"{label:<38} cost {median(costs):>11,.0f} ({min(costs):,.0f} to {max(costs):,.0f})  "
        f"gap <= {gap:.2%}  <= {wall:.1f} s  <= {megabytes:.0f} MB  <= {changes} changes  "
        f"{reports[0]['trips']} trips, {reports[0]['units']} units, {reports[0]['moves']:,} moves",
        flush=True,
    )
    return median(costs)


def show_seeds(label, seeds, scenario, *flags):
    return show(label, [run_command(scenario, *flags, "--seed", str(n)) for n in range(seeds)])


def median_seconds(work, repeats):
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return median(times)


def kernels(_):
    purple, xian = example("bengaluru-purple"), example("xian-1")
    grid = solve(purple, SearchOptions(moves=5000)).evaluation.grid
    pricing = median_seconds(lambda: price(purple, grid, carry_passengers(purple, grid), 1), 200)
    print(f"Pricing a Purple day of {len(grid.first)} trips: {pricing * 1000:.2f} ms")

    def by_paper():
        line, budget = line_for(xian, {(0, 18)}), Budget(Monitor(), moves=200)
        paper_search(xian, line, SearchOptions(), budget, np.random.default_rng(0))

    whole = median_seconds(lambda: solve(xian, SearchOptions(method="paper")), 5)
    print(f"The paper's 200 moves on Xi'an: {median_seconds(by_paper, 5):.2f} s", end="")
    print(f" ({whole:.2f} s for the whole solve, with the lower bound)")
    with tempfile.TemporaryDirectory() as cache, mock.patch.dict(os.environ, NUMBA_CACHE_DIR=cache):
        print(f"A first run, which compiles: {run_command('bengaluru-purple')['wall']:.0f} s")


def quality(seeds):
    for name in EXAMPLES:
        papers = [solve(example(name), SearchOptions(method="paper", seed=s)) for s in range(seeds)]
        best = min(paper.evaluation.figures.controllable_cost for paper in papers)
        print(f"{name}: the paper's method at best {best:,.0f}")
        show_seeds("  default", seeds, name)
        show_seeds("  regular headways", 1, name, "--headways", "regular")


def service_plans(seeds):
    for name in EXAMPLES:
        show_seeds(f"{name}, a service plan", seeds, name, "--headways", "pattern")


def shapes(seeds, others=()):
    for line in ("branches", "ring", "express", *others):
        flags = ["--express"] * load_scenario(line).has_passing_tracks
        show_seeds(f"{line}, a service plan", min(seeds, 5), line, "--headways=pattern", *flags)
        show_seeds("  following demand", 1, line, *flags)
        if flags:
            show_seeds("  a service plan without expresses", 1, line, "--headways=pattern")


def moves(_):
    """What each kind of move was good for."""
    for headways in ("free", "pattern"):
        options = SearchOptions(headways=headways, short_turns=True)
        for name, record in solve(crowded_middle(), options).statistics.by_move.items():
            tried, accepted, gained = record
            print(f"{name:<20}{tried:>9,} tried {accepted:>8,} accepted {gained:>12,.0f} gained")


def in_three_minute_intervals(scenario):
    demand = scenario.demand
    parts = (demand.end - demand.start) // 180
    row = np.repeat(np.arange(len(demand)), parts)
    start = demand.start[row] + 180 * (np.arange(len(row)) - (np.cumsum(parts) - parts)[row])
    counts = (demand.passengers / parts)[row] * np.random.default_rng(0).uniform(0.8, 1.2, len(row))
    fine = Demand(
        demand.stations,
        start,
        start + 180,
        demand.origin[row],
        demand.destination[row],
        counts.round(3),
    )
    return replace(scenario, demand=fine)


def long_line(count):
    """Synthetic, and busy enough to need 90 s headways in the peaks."""
    ends = (0, count - 1)
    stations = [
        Station(f"S{k}", k, 70, 70, 20, 3 * (k in ends), UNLIMITED if k in ends else 0)
        for k in range(count)
    ]
    hours = range(5, 24)
    levels = {hour: {7: 2, 8: 3, 17: 2, 18: 3, 22: 0.3, 23: 0.02}.get(hour, 1) for hour in hours}
    rows = [
        (hour * 3600, (hour + 1) * 3600, f"S{a}", f"S{b}", round(level * 200 / (4 + abs(a - b)), 2))
        for hour, level in levels.items()
        for a, b in permutations(range(count), 2)
    ]
    periods = [Period(hour * 3600, (hour + 1) * 3600, 300) for hour in hours]
    parameters = Parameters(capacity=1500, min_headway_s=90, dwell_per_passenger_s=0.02)
    return Scenario(stations, periods, Demand.from_rows(rows), parameters)


def scale(_):
    purple = example("bengaluru-purple")
    for line in (purple, in_three_minute_intervals(purple), long_line(100), long_line(200)):
        show(f"{len(line.stations)} stations, {len(line.demand):,} rows", [run_command(line)])


def short_turns(seeds):
    """With a scarce fleet for every seed, since it is there that luck could matter."""
    cases = [("crowded middle", crowded_middle(), "unlimited")]
    cases += [("Purple", "bengaluru-purple", fleet) for fleet in ("unlimited", "35", "30")]
    for name, line, fleet in cases:
        flags, count = ["--set", f"fleet_limit={fleet}"], 3 if fleet == "unlimited" else seeds
        show_seeds(f"{name}, fleet {fleet}", 1, line, *flags)
        show_seeds("  as a service plan", 3, line, *flags, "--headways=pattern")
        show_seeds("  short turns", count, line, *flags, "--short-turns")
        show_seeds("  both", count, line, *flags, "--short-turns", "--headways=pattern")


if __name__ == "__main__":
    every = (kernels, quality, service_plans, shapes, scale, short_turns, moves)
    parts = {part.__name__.replace("_", "-"): part for part in every}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--line", action="append", default=[])
    args = parser.parse_args()
    parts["shapes"] = partial(shapes, others=args.line)
    run_command("xian-1", "--moves", "100")
    for part in args.parts:
        parts[part](args.seeds)
