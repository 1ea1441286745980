"""How closely and how quickly trains can go round a line, and what is out of its reach."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, pairwise

import numpy as np

from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.search.operation.railway import Railway
from engine.search.routes import Route, is_express

Cycle = tuple[Route, ...]

LONGEST_CYCLE = 4  # That a search proposes: passengers could not learn a longer one.
_FINEST_STEP_S = 5


def cycles_of(routes: Sequence[Route]) -> Iterator[Cycle]:
    """Every cycle of these routes, shortest first, each with its routes spread evenly."""
    for length in range(1, LONGEST_CYCLE + 1):
        for chosen in combinations_with_replacement(routes, length):
            if math.gcd(*map(chosen.count, chosen)) > 1:
                continue
            turns = [
                ((i + 0.5) / chosen.count(r), r)
                for r in set(chosen)
                for i in range(chosen.count(r))
            ]
            yield tuple(route for _, route in sorted(turns))


def tracks_needed(cycle: Sequence[Route], headway: int, station: int, turn_s: float) -> int:
    """The most of a band's trains that reach a station while the first is still turning there."""
    within = math.ceil(turn_s / headway)
    ends_there = [r[0] != r[-1] and station in (r[0], r[-1]) for r in cycle]
    ends_there *= within // len(cycle) + 2
    return max(sum(ends_there[first : first + within]) for first in range(len(cycle)))


def can_turn(railway: Railway, cycle: Cycle, headway: int) -> bool:
    return all(
        place["is_depot"]
        or tracks_needed(cycle, headway, k, place["quickest_return"]) <= place["tracks"]
        for k in {k for route in cycle for k in (route[0], route[-1])}
        for place in [railway.places[k]]
    )


def shortest_headway(railway: Railway, cycle: Cycle, step: int, least: float = 0) -> int:
    """The first multiple of `step`, from `least`, at which platforms and tracks allow a cycle."""
    headway = math.ceil(max(shortest_spacing(railway), least) / step) * step
    while not can_turn(railway, cycle, headway) and headway < railway.limits.tightest:
        headway += math.ceil(_FINEST_STEP_S / step) * step
    return headway


def serves_every_section(railway: Railway, cycle: Cycle) -> bool:
    """Whether a cycle has trains that call everywhere on every section."""
    steps = {step for r in cycle if not is_express(r) for step in pairwise(railway.path(r, UP))}
    return len(steps) == railway.stops.shape[1] - 1


def shortest_spacing(railway: Railway) -> float:
    """The closest that trains can follow each other all day, with platforms and tracks."""
    limits, stops = railway.limits, railway.stops
    on_trunk = np.isin(stops["station"], railway.scenario.shape.trunk) & (stops["tracks"] > 0)
    platforms = (stops["dwell"][on_trunk] + limits.clearance) / stops["tracks"][on_trunk]
    # Those that every train comes to.
    ends = set.intersection(*(set(route) for route in railway.whole)) if not railway.is_ring else ()
    terminals = [
        (2 * place["track_hold"] if place["is_depot"] else place["quickest_return"])
        / max(1, place["tracks"])
        for place in railway.places[sorted(ends)]
    ]
    return float(math.ceil(max([limits.headway, *platforms, *terminals])))


def usable_units(railway: Railway) -> float:
    return min(railway.limits.fleet, float(railway.places["places"].sum()))


def quickest_cycle(railway: Railway, cycle: Sequence[Route] = ()) -> float:
    """The time for which a slot each way holds a train with the least dwells, on average."""
    times = []
    for route in cycle or railway.whole:
        turning = railway.places["quickest_return"][[route[0], route[-1]]].sum()
        ends = 2 * railway.stops["dwell"][UP, 0] if route[0] == route[-1] else turning
        times.append(railway.least_time(route, UP) + railway.least_time(route, DOWN) + ends)
    return float(np.mean(times))


def is_hopeless(railway: Railway) -> bool:
    """Whether some rule is so far out of reach that no search is needed."""
    limits, stops = railway.limits, railway.stops
    for line in railway.directions:
        promises = line.promises[line.promises["towards"] < len(line.stops)]
        leaving, reaching = (line.stops[promises[at]] for at in ("position", "towards"))
        ride = reaching["offset"] - reaching["dwell"] - leaving["offset"]
        ride *= not railway.scenario.has_passing_tracks  # A pinned express may be quicker.
        if (promises["first"] < limits.opens).any() or (
            promises["last"] + ride > limits.closes
        ).any():
            return True
    served_s = max(0.0, limits.closes - limits.opens - 2 * limits.lead)
    km = 2 * network_of(railway.scenario).sections.km.sum()
    return bool(
        (stops["dwell"] > stops["longest_dwell"]).any()
        or km * served_s / railway.periods["longest"].max() > limits.train_km
        or _has_too_few_units(railway)
    )


def _has_too_few_units(railway: Railway) -> bool:
    limits, cycle, periods = railway.limits, quickest_cycle(railway), railway.periods
    since, until = limits.opens + limits.lead, limits.closes - limits.lead
    for start in np.arange(since, until - cycle, cycle / 4):
        during = (periods["start"] <= start + cycle) & (start <= periods["end"])
        if usable_units(railway) < cycle / periods["longest"][during].max() - 2:
            return True
    return False
