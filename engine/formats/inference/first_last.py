"""The first and last trains that a timetable runs, as promises that new plans are to keep."""

from dataclasses import replace

import numpy as np

from engine.conflicts.service import trips_serving
from engine.edits.promises.first_last import suggested
from engine.formats.tables.values.times import MINUTE
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.simulation.grid import lay_out


def with_first_and_last(scenario: Scenario, timetable: Timetable) -> Scenario:
    """The scenario with the first and last trains that are run, as promises.

    They go to each terminal: from the others, and from wherever such a train starts on the way.
    """
    if scenario.problems:
        return scenario
    grid = lay_out(scenario, timetable)
    starts = {scenario.names[k] for k in grid.first[~grid.empty].tolist()}
    pairs = replace(scenario, first_last=suggested(scenario, starts))
    rows = []
    for row, promise in zip(pairs.first_last, network_of(pairs).day.promises, strict=True):
        trips = trips_serving(grid, promise)
        times = grid.departure[trips, promise.station]
        if not len(trips):
            continue
        if promise.station not in grid.first[trips[[times.argmin(), times.argmax()]]]:
            continue
        first, last = int(np.ceil(times.min() / MINUTE)), int(times.max() // MINUTE)
        if first <= last:
            rows.append(FirstLast(row.station, row.towards, first * MINUTE, last * MINUTE))
    return replace(scenario, first_last=tuple(rows))
