"""How fast fare gates' records are read, and how good an estimate from their counts is.

Run as `python -m tests.benchmarks.gates records`, or `python -m tests.benchmarks.gates counts
[SCENARIO]...`. The second makes two plans for each scenario.
"""

import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

import engine
from engine.formats.imports.demand.reader import read_demand
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from tests.gate_counts import counts_of, load_error, mean_km
from tests.tables import write_csv

ROWS = 2_000_000


def write_records(path, names, days, as_taps):
    """Synthetic, with a card for every two journeys."""
    rng, size = np.random.default_rng(1), ROWS // (2 if as_taps else 1)
    seconds = rng.integers(0, days, size) * 86_400 + rng.integers(18_000, 83_000, size)
    enters = np.datetime64("2030-01-07") + np.sort(seconds).astype("m8[s]")
    leaves = enters + rng.integers(300, 3000, size).astype("m8[s]")
    cards = (6_200_000_000 + rng.integers(0, size // 2, size)).tolist()
    origins, destinations = np.array([f'"{name}"' for name in names], object)[
        rng.integers(0, len(names), (2, size))
    ]
    rows = zip(
        cards,
        origins,
        enters.astype(str).tolist(),
        destinations,
        leaves.astype(str).tolist(),
        strict=True,
    )
    header, form = (
        "card,entry station,entry time,exit station,exit time,fare",
        "{},{},{},{},{},30\n",
    )
    if as_taps:
        header, form = "card,station,time,tap", "{0},{1},{2},in\n{0},{3},{4},out\n"
    with path.open("w", encoding="utf-8") as file:
        file.write(header + "\n")
        file.writelines(form.format(*row) for row in rows)


def records(folder):
    scenario, path = engine.load_scenario("bengaluru-purple"), folder / "records.csv"
    for kind, days in [("journeys", 1), ("journeys", 20), ("taps", 1)]:
        write_records(path, scenario.names, days, kind == "taps")
        start = time.process_time()
        demand = read_demand(Book(path), Reading(Choices(day="mean"), scenario), ReadMonitor())
        print(
            f"{ROWS:,} {kind} of {days} days ({path.stat().st_size / 1e6:.0f} MB): "
            f"{time.process_time() - start:.1f} s of CPU, {demand.total:,.0f} passengers a day"
        )


def counts(folder, *sources):
    for source in sources or ("bengaluru-purple", "xian-1", "branches", "ring"):
        true = engine.load_scenario(source)
        choices = Choices(mean_km=round(mean_km(true, true.demand), 1))
        book = Book(write_csv(folder / "counts.csv", counts_of(true)))
        estimate = read_demand(book, Reading(choices, true), ReadMonitor())
        plans = [engine.solve(each).timetable for each in (true, replace(true, demand=estimate))]
        best, other = (engine.evaluate(true, plan) for plan in plans)
        excess = other.figures.controllable_cost / best.figures.controllable_cost - 1
        print(
            f"{source}: loads {load_error(true, estimate):.1%} out. On the true demand, the "
            f"estimate's plan costs {excess:+.1%}, with {len(other.conflicts)} conflicts."
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        {"records": records, "counts": counts}[sys.argv[1]](Path(scratch), *sys.argv[2:])
