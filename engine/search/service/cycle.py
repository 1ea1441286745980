"""How closely and how quickly trains can go round a line, and what is out of its reach."""

import math

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.draft.line import Line
from engine.search.routes import Route


def shortest_spacing(line: Line) -> float:
    """The closest that trains can follow each other all day, with platforms and tracks."""
    limits, stops = line.limits, line.stops
    platforms = stops["dwell"][:, 1:-1].max(initial=-math.inf) + limits.clearance
    terminals = [
        (2 * stop["track_hold"] if stop["is_depot"] else stop["quickest_return"])
        / max(1, stop["tracks"])
        for stop in stops[:, 0]
    ]
    return float(math.ceil(max(limits.headway, platforms, *terminals)))


def usable_units(line: Line) -> float:
    return min(line.limits.fleet, float(line.stops["places"][UP, line.ends].sum()))


def quickest_cycle(line: Line, route: Route | None = None) -> float:
    """The time that a train with the least dwells takes to go round a route, or the whole line."""
    terminal = line.stops.shape[1] - 1
    low, high = route or (0, terminal)
    up, down = line.stops[UP][[low, high]], line.stops[DOWN][[terminal - high, terminal - low]]
    return float(np.ptp(up["offset"]) + np.ptp(down["offset"]) + up["quickest_return"].sum())


def is_hopeless(line: Line) -> bool:
    """Whether some rule is so far out of reach that no search is needed."""
    limits, stops, promises = line.limits, line.stops, line.promises
    leaving, reaching = (
        stops[promises["direction"], promises[at]] for at in ("position", "towards")
    )
    ride = reaching["offset"] - reaching["dwell"] - leaving["offset"]
    served_s = max(0.0, limits.closes - limits.opens - 2 * limits.lead)
    return bool(
        (promises["first"] < limits.opens).any()
        or (promises["last"] + ride > limits.closes).any()
        or (stops["dwell"] > stops["longest_dwell"]).any()
        or 2 * stops["km"][UP, -1] * served_s / line.periods["longest"].max() > limits.train_km
        or _has_too_few_units(line)
    )


def _has_too_few_units(line: Line) -> bool:
    limits, cycle, periods = line.limits, quickest_cycle(line), line.periods
    since, until = limits.opens + limits.lead, limits.closes - limits.lead
    for start in np.arange(since, until - cycle, cycle / 4):
        during = (periods["start"] <= start + cycle) & (start <= periods["end"])
        if usable_units(line) < cycle / periods["longest"][during].max() - 2:
            return True
    return False
