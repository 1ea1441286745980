"""A timetable's first and last trains, as promises that another timetable is to keep."""

import math
from collections.abc import Iterator
from dataclasses import replace

from engine.conflicts.service import trips_serving
from engine.evaluation import Evaluation
from engine.model.line import FirstLast
from engine.network.day import Promise
from engine.network.network import network_of


def with_trains_of(plan: Evaluation) -> tuple[FirstLast, ...]:
    """The scenario's own promises, made stricter and added to by the trains that the plan runs."""
    rows = {(row.station, row.towards): row for row in plan.scenario.first_last}
    repeated = [row for row in plan.scenario.first_last if row not in rows.values()]
    for row in trains_of(plan):
        known = rows.get((row.station, row.towards), row)
        first = min((one.first for one in (row, known) if one.first is not None), default=None)
        last = max((one.last for one in (row, known) if one.last is not None), default=None)
        rows[row.station, row.towards] = replace(row, first=first, last=last)
    return (*rows.values(), *repeated)


def trains_of(plan: Evaluation) -> Iterator[FirstLast]:
    """A row for each trip that is the first or the last for some journey from where it starts.

    The row is for the longest such journey. The last laps of a ring are longer than any journey, so
    a last trip is also held to the longest journey that ends where it does.
    """
    grid, names = plan.grid, plan.scenario.names
    starts, ends = (sorted({*at[~grid.empty].tolist()}) for at in (grid.first, grid.last))
    journeys = [(k, to, True) for k in starts for to in range(len(names))]
    journeys += [(k, to, False) for to in ends for k in range(len(names))]
    longest: dict[tuple[int, str, bool], tuple[int, FirstLast]] = {}
    for station, towards, from_start in journeys:
        for trip, which, sections in _first_and_last(plan, station, towards):
            if from_start:
                is_own = grid.first[trip] == station
            else:
                is_own = grid.last[trip] == towards and which == "last"
            if is_own and sections > longest.get((trip, which, from_start), (0,))[0]:
                time = {which: int(grid.departure[trip, station])}
                row = FirstLast(names[station], names[towards], **time)
                longest[trip, which, from_start] = sections, row
    return (row for _, row in longest.values())


def _first_and_last(plan: Evaluation, station: int, towards: int) -> Iterator[tuple[int, str, int]]:
    """The two trips of a journey that needs no change, and the sections that it has."""
    if station == towards:
        return
    leg, *further = network_of(plan.scenario).journeys.legs(station, towards)
    trips = trips_serving(plan.grid, Promise(station, towards, leg.direction, math.inf, -math.inf))
    if len(trips) and not further:
        times = plan.grid.departure[trips, station]
        sections = len(plan.scenario.shape.path(station, towards, leg.direction) or ()) - 1
        yield int(trips[times.argmin()]), "first", sections
        yield int(trips[times.argmax()]), "last", sections
