"""Which short routes are worth running, as far as a flow of trains can tell."""

from collections.abc import Collection

from engine.search.routes import Route
from engine.search.service.fluid.train_flow import TrainFlow

_MOST_KEPT = 6
_MOST_STATIONS, _STATIONS_TRIED_AGAIN = 3, 5
_LEAST_GAIN = 0.5  # In trips. Less would not outweigh what whole trains lose by turning short.


def worth_trying(model: TrainFlow, routes: Collection[Route]) -> list[Route]:
    """The few short routes that save most, each as the only one beside the full route."""
    full = (0, model.line.stops.shape[1] - 1)
    to_beat = model.solve([full]).cost - _LEAST_GAIN
    costs = {r: model.solve([full, r]).cost for r in routes}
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
