"""Making the coarse model of a plain line, for a given set of routes."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from engine.arrays import Records
from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.search.draft.stock import ARRIVING, LEAVING
from engine.search.operation.railway import Railway
from engine.search.routes import Route
from engine.search.service.coarse.demand import USUAL_STRETCH, DemandByCell
from engine.search.service.coarse.records import CELL_S, EMPTY_RUN, ROUTE, CoarseLine

_TURNED_BACK_TRIPS = 1  # What more an empty run is charged if it must find a gap the other way.


def coarse_line(railway: Railway, demand: DemandByCell, routes: Sequence[Route]) -> CoarseLine:
    """The first of `routes` is the whole line."""
    day, reference = network_of(railway.scenario).day, np.array(railway.references(routes))
    paths = [[railway.path(route, way) for route in routes] for way in (UP, DOWN)]
    block_ends = demand.block_ends(paths)
    depots = np.flatnonzero(railway.places["is_depot"]).tolist()
    stations = sorted({*depots, *(k for route in routes for k in route)})
    records = np.zeros((2, len(routes)), ROUTE)
    for way, number in np.ndindex(records.shape):
        ends = [paths[way][number][0], paths[way][number][-1]]
        blocks = block_ends[way].searchsorted(ends, "right")
        places = (stations.index(k) for k in railway.stops["station"][way, ends])
        records[way, number] = (*ends, *blocks, *places, *_cost_and_km(railway, way, *ends))
    first_due, last_due = zip(*(_due(railway, w, reference[w]) for w in (UP, DOWN)), strict=True)
    return CoarseLine(
        limits=railway.limits,
        costs=railway.costs,
        stops=railway.stops,
        reference=reference,
        routes=records,
        places=railway.places[stations],
        empty_runs=_empty_runs(railway, stations, depots),
        first_due=np.array(first_due),
        last_due=np.array(last_due),
        first_departure_due=float(day.first_departure_due),
        last_arrival_due=float(day.last_arrival_due),
        demand=demand.by_blocks(block_ends, reference),
    )


def with_longer_turns(line: CoarseLine, seconds: float) -> CoarseLine:
    """The model's dwells are a few seconds off, so turns are given some in hand."""
    places = line.places.copy()
    places["turn"] += seconds
    places["quickest_return"] += seconds
    return line._replace(places=places)


def _cost_and_km(railway: Railway, way: int, first: int, last: int) -> tuple[float, float]:
    stops, costs = railway.stops[way], railway.costs
    km = stops["km"][last] - stops["km"][first]
    takes = stops["offset"][last] - stops["offset"][first]
    running = takes - stops["dwell"][first + 1 : last + 1].sum()
    turn = railway.places["turn_cost"][stops["station"][last]]
    return costs.running_second * running + costs.duty_second * takes + costs.km * km + turn, km


def _empty_runs(railway: Railway, stations: list[int], depots: list[int]) -> Records:
    """Where there is a depot that way, the train runs on in the path of its own trip."""
    runs = np.zeros((len(stations), 2, 2), EMPTY_RUN)
    for (place, k), kind, way in product(enumerate(stations), (ARRIVING, LEAVING), (UP, DOWN)):
        onward = 1 if (way == UP) == (kind == ARRIVING) else -1
        turns_back, _, depot = min(((d - k) * onward < 0, abs(d - k), d) for d in depots)
        ends = sorted((k, depot))
        cost, km = _cost_and_km(railway, UP, *ends)
        cost += turns_back * _TURNED_BACK_TRIPS * railway.costs.trip
        takes = np.ptp(railway.stops["offset"][UP, ends])
        takes += turns_back * railway.places["quickest_return"][k]
        runs[place, kind, way] = stations.index(depot), takes, cost, km
    return runs


def _due(railway: Railway, way: int, reference: int) -> tuple[float, float]:
    """The latest slot for a direction's first train, and the earliest for its last."""
    limits, line = railway.limits, railway.directions[way]
    offsets = line.stops["offset"] - line.stops["offset"][reference]
    promised_at, last_section = offsets[line.promises["position"]], len(offsets) - 2
    first = (line.promises["first"] - promised_at).min(initial=np.inf)
    last = (line.promises["last"] - promised_at).max(initial=-np.inf)
    # A train that is promised later still is added on top of the bands.
    last = min(last, limits.closes - USUAL_STRETCH * offsets[-1] - CELL_S)
    return (
        min(first, limits.opens + limits.lead - offsets[last_section]),
        max(last, limits.closes - limits.lead - offsets[0]),
    )
