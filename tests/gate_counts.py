"""Synthetic gate counts from a known demand, and how near an estimate's loads come to its own."""

import numpy as np

from engine.model.clock import format_clock
from engine.network.network import network_of

HOUR = 3600


def counts_of(scenario, interval_s=1800, seed=0):
    """A table of entries and exits. Waits and delays are random, and unknown to the estimate."""
    demand, journeys, rng = (
        scenario.demand,
        network_of(scenario).journeys,
        np.random.default_rng(seed),
    )
    origin, destination = demand.positions(scenario.names)
    rows = np.repeat(np.flatnonzero(origin != destination), 8)
    ride = np.zeros((len(scenario.names),) * 2)
    for pair in {*zip(origin[rows].tolist(), destination[rows].tolist(), strict=True)}:
        last = journeys.legs(*pair)[-1]
        ride[pair] = last.later_s + last.ride_s
    share = (np.arange(len(rows)) % 8 + rng.random(len(rows))) / 8
    enters = demand.start[rows] + share * (demand.end - demand.start)[rows]
    leaves = enters + ride[origin[rows], destination[rows]] * rng.uniform(1, 1.25, len(rows))
    leaves += rng.uniform(60, 600, len(rows))
    counts = np.zeros((int(leaves.max() // interval_s) + 1, len(scenario.names), 2))
    for side, (time, station) in enumerate([(enters, origin), (leaves, destination)]):
        cells = (time // interval_s).astype(int), station[rows], side
        np.add.at(counts, cells, demand.passengers[rows] / 8)
    table = [["start", "end", "station", "entries", "exits"]]
    for k in range(int(enters.min() // interval_s), len(counts)):
        span = format_clock(k * interval_s), format_clock((k + 1) * interval_s)
        table += [[*span, name, *counts[k, n].round()] for n, name in enumerate(scenario.names)]
    return table


def section_loads(scenario, demand):
    """[direction, section, hour], by the hour in which passengers set out."""
    network = network_of(scenario)
    size, hours = len(scenario.names), np.arange(48) * HOUR
    origin, destination = demand.positions(scenario.names)
    within = np.minimum(demand.end[:, None], hours + HOUR) - np.maximum(
        demand.start[:, None], hours
    )
    trips = np.zeros((size, size, 48))
    rate = demand.passengers / (demand.end - demand.start)
    np.add.at(trips, (origin, destination), within.clip(0) * rate[:, None])
    loads = np.zeros((2, len(network.sections), 48))
    for a, b in np.argwhere(trips.any(axis=2) & ~np.eye(size, dtype=bool)).tolist():
        for leg in network.journeys.legs(a, b):
            route = network.sections.route(leg.origin, leg.destination, leg.direction)
            loads[leg.direction, route.sections] += trips[a, b]
    return loads


def mean_km(scenario, demand):
    km = section_loads(scenario, demand).sum(axis=(0, 2)) @ network_of(scenario).sections.km
    return km / demand.passengers[demand.origin != demand.destination].sum()


def load_error(scenario, estimate):
    """The summed absolute error of the hourly section loads, over the summed load."""
    true = section_loads(scenario, scenario.demand)
    return np.abs(section_loads(scenario, estimate) - true).sum() / true.sum()
