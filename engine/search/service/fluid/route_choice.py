"""Which short routes are worth running, as far as a flow of trains can tell."""

from collections.abc import Collection

import numpy as np

from engine.network.track import UP
from engine.search.draft.line import Line
from engine.search.routes import Route
from engine.search.service.fluid.train_flow import TrainFlow
from engine.search.service.pattern import shared_stretch

_MOST_TRIED, _TRIED_AGAIN = 20, 10
_MOST_STATIONS, _STATIONS_TRIED_AGAIN = 3, 5
_LEAST_GAIN = 0.5  # In trips. Less would not outweigh what whole trains lose by turning short.


def route_sets(model: TrainFlow, routes: Collection[Route], most: int) -> list[list[Route]]:
    """The full route alone, and then with each time the short route that adds most."""
    sets = [[(0, model.line.stops.shape[1] - 1)]]
    cost, others = model.solve(sets[0]).cost, _promising(model.line, set(routes) - {*sets[0]})
    while len(sets[-1]) < most:
        stretches = {route: shared_stretch([*sets[-1], route]) for route in others}
        costs = {
            r: model.solve([*sets[-1], r]).cost
            for r, (low, high) in stretches.items()
            if low < high
        }
        others = sorted(costs, key=costs.__getitem__)[: _TRIED_AGAIN + 1]
        if not others or not costs[others[0]] < cost - _LEAST_GAIN:
            break
        cost = costs[others[0]]
        sets.append([*sets[-1], others.pop(0)])
    return sets


def routes_among_best_stations(model: TrainFlow, routes: Collection[Route]) -> list[Route]:
    """All of `routes` between the terminals and the few turning stations that add most."""
    chosen = {0, model.line.stops.shape[1] - 1}

    def among(stations: set[int]) -> list[Route]:
        return sorted(route for route in routes if stations.issuperset(route))

    cost = model.solve(among(chosen), empty_runs=False).cost
    others = sorted({k for route in routes for k in route} - chosen)
    for _ in range(_MOST_STATIONS):
        costs = {k: model.solve(among(chosen | {k}), empty_runs=False).cost for k in others}
        others = sorted(costs, key=costs.__getitem__)[: _STATIONS_TRIED_AGAIN + 1]
        if not others or not costs[others[0]] < cost - _LEAST_GAIN:
            break
        cost = costs[others[0]]
        chosen.add(others.pop(0))
    return among(chosen)


def _promising(line: Line, routes: set[Route]) -> list[Route]:
    """Those that are short, and leave few passengers outside them."""
    count = line.stops.shape[1]
    origin, destination = np.triu_indices(count, 1)
    up, down = line.arrivals.totals[:, -1]
    offsets, everyone = line.stops["offset"][UP], max(up.sum() + down.sum(), 1e-9)

    def promise(route: Route) -> float:
        low, high = route
        inside = up[(low <= origin) & (destination <= high)].sum()
        inside += down[(count - 1 - high <= origin) & (destination <= count - 1 - low)].sum()
        return float(inside / everyone * (1 - (offsets[high] - offsets[low]) / offsets[-1]))

    return sorted(sorted(routes), key=promise, reverse=True)[:_MOST_TRIED]
