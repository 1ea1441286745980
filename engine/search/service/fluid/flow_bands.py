"""From a flow of trains to the few bands, cycles and headways that come nearest to it."""

import math
from collections.abc import Sequence

import numpy as np

from engine.arrays import Floats
from engine.network.track import DOWN, UP
from engine.search.routes import Route
from engine.search.service.cycle import Cycle, cycles_of
from engine.search.service.fluid.banding import Grid, cheapest_division
from engine.search.service.fluid.train_flow import Flow, Steady, TrainFlow
from engine.search.service.pattern import Bands, OneWayBand, Pattern

_ROUNDINGS = 3  # Headways are rounded in so many lots, and the rest make up for each.


def pattern_for(
    model: TrainFlow, routes: Sequence[Route], ideal: Flow, grid: Grid, spare: float
) -> Pattern | None:
    """Each step settles a little more, and lets the flow adapt what is still open."""
    spans = [_spans(ideal.rates[way], model.seconds[way], grid.bands) for way in (UP, DOWN)]
    flow = model.solve(routes, spare, spans)
    cycles = [[_cycle(model, routes, way, span, flow) for span in spans[way]] for way in (UP, DOWN)]
    for way, i in _every(spans):
        span, cycle = spans[way][i], cycles[way][i]
        shares = np.array([cycle.count(route) / len(cycle) for route in routes])
        longest = grid.down(model.longest[way, span.cells].min() / _longest_wait(cycle))
        spans[way][i] = Steady(
            span.cells, shares, 1 / max(longest, _shortest(model, grid)), 1 / _shortest(model, grid)
        )
    lots = _ROUNDINGS if grid.step > 1 else 1
    for lot in range(1, lots + 1):
        if (adapted := model.solve(routes, spare, spans)).cost < np.inf:
            flow = adapted
        busiest = sorted(_every(spans), key=lambda at: -_trains(flow, at[0], spans[at[0]][at[1]]))
        for way, i in busiest[: math.ceil(len(busiest) * lot / lots)]:
            span = spans[way][i]
            rate = min(max(_trains(flow, way, span) / len(span.cells), span.least), span.most)
            headway = grid.down(1 / rate + grid.step / 2)
            spans[way][i] = span._replace(least=1 / headway, most=1 / headway)
    up, down = (_bands(model, way, spans[way], cycles, grid) for way in (UP, DOWN))
    return (up, down) if up and down else None


def _every(spans: list[list[Steady]]) -> list[tuple[int, int]]:
    return [(way, i) for way in (UP, DOWN) for i in range(len(spans[way]))]


def _trains(flow: Flow, direction: int, span: Steady) -> float:
    return float(flow.rates[direction][:, span.cells].sum())


def _shortest(model: TrainFlow, grid: Grid) -> int:
    return grid.up(model.spacing)


def _spans(rates: Floats, seconds: Floats, most: int) -> list[Steady]:
    """Within which the rates of all routes, and their sum, differ least from their means."""
    used = np.flatnonzero(seconds > 0)
    if not len(used):
        return []
    values = np.vstack([rates, 2 * rates.sum(axis=0)])[:, used]
    weights = seconds[used] / np.maximum(values[-1], values[-1].mean() / 4 + 1e-12)

    def between(amounts: Floats) -> Floats:
        total = np.cumsum(amounts, axis=-1)
        return total[..., None, :] - (total - amounts)[..., None]

    spread = between(weights * values**2) - between(weights * values) ** 2 / np.maximum(
        between(weights), 1e-12
    )
    costs = np.where(np.tri(len(used), k=-1, dtype=bool), np.inf, spread.sum(axis=0))
    return [
        Steady(range(used[low], used[high] + 1)) for low, high in cheapest_division(costs, most)
    ]


def _cycle(
    model: TrainFlow, routes: Sequence[Route], direction: int, span: Steady, flow: Flow
) -> Cycle:
    """The one whose shares are nearest to the flow's, of those that keep the longest headway."""
    rates = flow.rates[direction][:, span.cells].mean(axis=1)
    longest = model.longest[direction, span.cells].min()

    def misfit(cycle: Cycle) -> float:
        total = max(rates.sum(), _longest_wait(cycle) / longest)
        own = np.array([total * cycle.count(route) / len(cycle) for route in routes])
        return float(np.abs(own - rates).sum() + abs(total - rates.sum()))

    whole = (0, model.line.stops.shape[1] - 1)
    return min((cycle for cycle in cycles_of(routes) if whole in cycle), key=misfit)


def _longest_wait(cycle: Cycle) -> int:
    """In headways, between two trains that run the whole line."""
    whole = min(cycle, key=lambda route: route[0] - route[1])
    turns = [i for i, route in enumerate(cycle) if route == whole]
    return int(np.diff([*turns, turns[0] + len(cycle)]).max())


def _bands(
    model: TrainFlow, direction: int, spans: list[Steady], cycles: list[list[Cycle]], grid: Grid
) -> Bands:
    """Each starts when the flow has made up its next whole train."""
    routes = (route for way in cycles for cycle in way for route in cycle)
    reference = (model.railway.references(routes) or (0, 0))[direction]
    later = model.stretch * model.line.stops["offset"][direction, reference]
    seconds, bands, owed = model.seconds[direction], list[OneWayBand](), 0.0
    time = model.edges[spans[0].cells[0] + 1] - seconds[spans[0].cells[0]] if spans else 0
    for span, cycle in zip(spans, cycles[direction], strict=True):
        headway, lasts = round(1 / span.least), seconds[span.cells].sum()
        start, time = grid.up(time + later + owed * headway), time + lasts
        if owed * headway < lasts:
            bands[-1:] = [band._replace(end=start) for band in bands[-1:] if band.start < start]
            bands.append(OneWayBand(start, max(start + 1, grid.up(time + later)), headway, cycle))
        owed = (owed - lasts / headway) % 1
    return tuple(bands)
