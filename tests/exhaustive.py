"""Trying every timetable of a tiny line, to hold the search and the lower bound against."""

import math
from collections import Counter
from functools import cache, partial
from itertools import pairwise, product
from operator import itemgetter

import numpy as np

from engine.circulation.duties import build_duties
from engine.evaluation import evaluate
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.simulation.cost import price
from engine.simulation.grid import lay_out
from engine.simulation.passengers import carry_passengers
from engine.simulation.work import running_s


def best_plan(scenario, routes=None, **limits):
    """The cheapest evaluation that `sound_plans` finds, or None."""
    least = cache(partial(_least_objective, scenario))
    # Neither direction's passengers depend on the other's trips, so their savings add up.
    floors = [
        (least(out) + least(back) - least(()), out + back)
        for out, back in _days(scenario, routes, **limits)
    ]
    best, lowest = None, math.inf
    # Building duties takes most of the time, so it is left out where it cannot lead to the best.
    for floor, trips in sorted(floors, key=itemgetter(0)):
        if floor > lowest:
            break
        plan = _with_duties(scenario, trips)
        if not plan.conflicts and plan.figures.objective < lowest:
            best, lowest = plan, plan.figures.objective
    return best


def sound_plans(scenario, routes=None, **limits):
    """The evaluation of each of `_days` that has no conflict."""
    plans = (_with_duties(scenario, out + back) for out, back in _days(scenario, routes, **limits))
    return (plan for plan in plans if not plan.conflicts)


def _with_duties(scenario, trips):
    return evaluate(scenario, build_duties(scenario, Timetable(trips)))


def _least_objective(scenario, trips):
    """Of one direction's trips, whatever their duties: each ends in a turn or a depot visit."""
    grid, network = lay_out(scenario, Timetable(trips)), network_of(scenario)
    if {*grid.first} & {*grid.last}:
        return -math.inf  # A train may run on with people aboard, which changes their journeys.
    figures = price(scenario, grid, carry_passengers(scenario, grid), units=0)
    ending_s = np.minimum(network.turning.turnaround_s, network.depots.in_and_out_s)[grid.last]
    running = network.unit.cost_per_running_s * (running_s(grid) + ending_s).sum()
    avoidable = figures.operating_cost - running
    return figures.objective - scenario.parameters.operator_weight * avoidable


def _days(scenario, routes, *, step, dwells, most_trips):
    """The up and down trips of each day that may be sound, with at most `most_trips` each way.

    A route is the numbers of its two end stations, and is run both ways; None means the whole
    line. Trips start every `step` seconds from opening, run at full speed, and stand at each
    station for any of `dwells`.
    """
    routes = [sorted(route) for route in routes or [(0, len(scenario.stations) - 1)]]
    up, down = (
        _services(scenario, _trips(scenario, ends, step, dwells), most_trips)
        for ends in (routes, [route[::-1] for route in routes])
    )
    returns = {}
    for service in down:
        returns.setdefault(_trains_moved(service, -1), []).append(service)
    for out in up:
        for back in returns.get(_trains_moved(out, 1), []):
            if _spans_the_day(scenario, out + back) and _has_trains(scenario, out + back):
                yield out, back


def _trips(scenario, routes, step, dwells):
    trips = []
    for start, (first, last) in product(range(scenario.opens, scenario.closes, step), routes):
        way = 1 if last > first else -1
        calls = range(first, last + way, way)
        for stands in product(dwells, repeat=len(calls) - 2):
            arrivals, departures = [start], [start]
            for (here, there), stand in zip(pairwise(calls), (*stands, 0), strict=True):
                section = scenario.stations[min(here, there)]
                run = section.run_up_s if way > 0 else section.run_down_s
                arrivals.append(departures[-1] + math.ceil(run))
                departures.append(arrivals[-1] + stand)
            if arrivals[-1] <= scenario.closes:
                name = f"{'U' if way > 0 else 'D'}{len(trips)}"
                trips.append(Trip(name, [scenario.names[k] for k in calls], arrivals, departures))
    return trips


def _services(scenario, trips, most, chosen=()):
    """Each set of one direction's trips that leave every station a minimum headway apart."""
    found = [chosen] if chosen else []
    for n, trip in enumerate(trips if len(chosen) < most else []):
        if all(_apart(trip, other, scenario.parameters.min_headway_s) for other in chosen):
            found += _services(scenario, trips[n + 1 :], most, (*chosen, trip))
    return found


def _apart(trip, other, headway):
    leaves = dict(zip(trip.stations[:-1], trip.departures, strict=False))
    calls = zip(other.stations[:-1], other.departures, strict=False)
    return all(abs(time - leaves.get(name, math.inf)) >= headway for name, time in calls)


def _trains_moved(trips, sign):
    """How many trains each station gains by these trips. The other direction must undo it."""
    gained = Counter(trip.stations[-1] for trip in trips)
    gained.subtract(trip.stations[0] for trip in trips)
    return frozenset((name, sign * count) for name, count in gained.items() if count)


def _spans_the_day(scenario, trips):
    first, last = scenario.periods[0], scenario.periods[-1]
    return (
        min(trip.start for trip in trips) <= first.start + first.max_headway_s
        and max(trip.end for trip in trips) >= last.end - last.max_headway_s
    )


def _has_trains(scenario, trips):
    """Whether a train has come for each trip that starts where there is no depot."""
    turn = scenario.parameters.min_turnaround_s
    for station in (s for s in scenario.stations if not s.depot_units):
        ready = sorted(trip.end + turn for trip in trips if trip.stations[-1] == station.name)
        leave = sorted(trip.start for trip in trips if trip.stations[0] == station.name)
        if any(a > b for a, b in zip(ready, leave, strict=True)):
            return False
    return True
