"""The demand added up by groups of destinations that every trip serves either all or none of.

A group shares one queue at each platform, so with full-length trips only there is a single one.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.simulation.arrivals import arrivals_of


class Groups(NamedTuple):
    """The tables are running totals: [direction, index of time, position × groups + group]."""

    last: Ints  # [direction, group]: the position of its furthest destination.
    people: Floats
    # What carrying them saves, counting their time from opening: the stranding penalty and the time
    # before they came, less the fare. The trip that takes them pays for the time until it arrives.
    credit: Floats


def destination_groups(scenario: Scenario, ends: Ints) -> Groups:
    arrivals, rates, count = arrivals_of(scenario), scenario.parameters, len(scenario.stations)
    last = np.array([ends[1:], count - 1 - ends[-2::-1]], np.int64)
    station_km = network_of(scenario).sections.station_km
    km = np.array([station_km, station_km[::-1]])
    people = np.zeros((2, len(arrivals.times), count, last.shape[1]))
    credit = np.zeros_like(people)
    for direction in (UP, DOWN):
        for origin in range(count - 1):
            destinations = np.arange(origin + 1, count)
            totals = arrivals.totals[direction][:, arrivals.row[origin] + destinations]
            groups, firsts = np.unique(
                last[direction].searchsorted(destinations), return_index=True
            )
            fares = rates.fare_per_km * np.abs(km[direction, destinations] - km[direction, origin])
            people[direction, :, origin][:, groups] = np.add.reduceat(totals, firsts, axis=1)
            saved = totals * (rates.stranded_penalty - fares)
            credit[direction, :, origin][:, groups] = np.add.reduceat(saved, firsts, axis=1)
    middles = (arrivals.times[1:] + arrivals.times[:-1]) / 2 - scenario.opens
    came = np.cumsum(np.diff(people, axis=1) * middles[:, None, None], axis=1)
    credit[:, 1:] += rates.value_of_time_per_min / 60 * came
    credit *= 1 - rates.operator_weight
    shape = (2, len(arrivals.times), -1)
    return Groups(last, people.reshape(shape), credit.reshape(shape))
