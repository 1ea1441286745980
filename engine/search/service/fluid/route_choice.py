"""Which short routes are worth running, as far as a flow of trains can tell."""

from collections.abc import Collection

import numpy as np

from engine.network.track import UP
from engine.search.draft.line import Line
from engine.search.routes import Route
from engine.search.service.fluid.train_flow import TrainFlow

_MOST_TRIED, _MOST_KEPT = 20, 6
_MOST_STATIONS, _STATIONS_TRIED_AGAIN = 3, 5
_LEAST_GAIN = 0.5  # In trips. Less would not outweigh what whole trains lose by turning short.


def worth_trying(model: TrainFlow, routes: Collection[Route]) -> list[Route]:
    """The few short routes that save most, each as the only one beside the full route."""
    full = (0, model.line.stops.shape[1] - 1)
    to_beat = model.solve([full]).cost - _LEAST_GAIN
    costs = {r: model.solve([full, r]).cost for r in _promising(model.line, set(routes) - {full})}
    return sorted((r for r in costs if costs[r] < to_beat), key=costs.__getitem__)[:_MOST_KEPT]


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
