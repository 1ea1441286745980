"""Saving, exporting and reading a large GTFS feed. Run as `python -m tests.benchmarks.writing`."""

import datetime as dt
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.evaluation import evaluate
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line
from engine.formats.project_file import read_project, write_project
from engine.formats.workbook import write_workbook
from engine.model.demand import Demand
from engine.model.project import Case, Project
from tests.feeds import feed_tables, stop_times, write_feed
from tests.lines import example, shuttle_timetable


def timed(title, work, *arguments):
    wall, cpu = time.perf_counter(), time.process_time()
    work(*arguments)
    print(f"{title:<58}{time.perf_counter() - wall:6.2f} s, CPU {time.process_time() - cpu:5.2f} s")


def with_synthetic_demand(scenario, rows):
    rng = np.random.default_rng(0)
    start = scenario.opens + 180 * rng.integers(0, 380, rows)
    pairs = rng.integers(0, len(scenario.names), (2, rows))
    demand = Demand(scenario.names, start, start + 180, *pairs, rng.random(rows))
    return replace(scenario, demand=demand)


def city_feed(path, routes=1000, trips=250):
    """Synthetic: route R among many others, with two million rows of stop times in all."""
    calls = {
        f"{route}-{n}": stop_times(f"{route}-{n}", "ABCDEFGH"[:: (-1) ** n], 20_000 + 240 * n)
        for route in [*range(routes - 1), "R"]
        for n in range(trips)
    }
    listed = [f"{name.partition('-')[0]},week,{name}" for name in calls]
    return write_feed(path, feed_tables(calls, trips=["route_id,service_id,trip_id", *listed]))


def main(folder):
    purple = example("bengaluru-purple")
    timetable = shuttle_timetable(purple)
    for scenario in (purple, with_synthetic_demand(purple, 500_000)):
        print(f"{len(timetable)} trips, 37 stations, {len(scenario.demand):,} demand rows")
        project, path = Project([Case("Purple", scenario, timetable)]), folder / "p.railplan"
        timed("  save the project", write_project, project, path)
        timed("  open the project", read_project, path)
        timed("  write the CSV folder", write_scenario_folder, scenario, folder, timetable)
        timed(
            "  write the workbook", write_workbook, evaluate(scenario, timetable), folder / "p.xlsx"
        )
    monday = dt.date(2030, 1, 7)
    read_line(Feed(city_feed(folder / "small.zip", routes=1)), "R", monday)  # Loads the libraries.
    feed = Feed(city_feed(folder / "city.zip"))
    timed("one route from a feed of 2,000,000 stop times", read_line, feed, "R", monday)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
