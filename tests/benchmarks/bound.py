"""The lower bound's value, CPU time and memory. Run as `python -m tests.benchmarks.bound`."""

import time
import tracemalloc
from dataclasses import replace

import numpy as np

from engine.bound.lower import lower_bounds
from engine.model.demand import Demand
from engine.simulation.cost import unavoidable_cost
from tests.lines import example, generated_line


def report(title, scenario):
    unavoidable = unavoidable_cost(scenario)  # Tabulates the demand, which the search shares.
    start = time.process_time()
    bound = lower_bounds(scenario).full_length
    seconds = time.process_time() - start
    tracemalloc.start()
    lower_bounds(scenario)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    print(f"{title:<40}{bound - unavoidable:>14,.0f}{seconds:>9.2f} s{peak:>7.0f} MB", flush=True)


def in_finer_intervals(scenario, parts):
    demand = scenario.demand
    edges = np.linspace(demand.start, demand.end, parts + 1).round()
    pairs = np.tile(demand.origin, parts), np.tile(demand.destination, parts)
    people = np.tile(demand.passengers / parts, parts)
    finer = Demand(demand.stations, edges[:-1].ravel(), edges[1:].ravel(), *pairs, people)
    return replace(scenario, demand=finer)


def main():
    start = time.process_time()
    lower_bounds(generated_line(0))
    print(f"Compiling or loading the kernels: {time.process_time() - start:.1f} s")
    print(f"{'':<40}{'controllable':>14}{'CPU':>11}{'memory':>10}")
    purple = example("bengaluru-purple")
    report("xian-1", example("xian-1"))
    report("bengaluru-purple", purple)
    report("  with demand in 3-minute intervals", in_finer_intervals(purple, 10))
    report("  with a fleet of 30", purple.with_parameters(fleet_limit=30))
    report("synthetic, 3 stations for 2 hours", generated_line(0, stations=3, hours=2))
    long_line = generated_line(0, stations=100, hours=18, depots=[0, -1], min_headway_s=90)
    report("synthetic, 100 stations at 90 s", long_line)


if __name__ == "__main__":
    main()
