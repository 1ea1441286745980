"""From a flow of full-length trains to the few bands and headways that come nearest to it."""

import math

import numpy as np

from engine.arrays import Floats
from engine.model.shape import DOWN, UP
from engine.search.service.fluid.banding import Granularity, cheapest_division
from engine.search.service.fluid.train_flow import Flow, Steady, TrainFlow
from engine.search.service.pattern import Bands, OneWayBand, Pattern

_ROUNDINGS = 3  # Headways are rounded in so many lots, and the rest make up for each.


def pattern_for(
    model: TrainFlow, ideal: Flow, granularity: Granularity, spare: float
) -> Pattern | None:
    """The bands nearest to a flow.

    Each step settles more headways, and the flow adapts the rest.
    """
    spans = [_steady_spans(model, ideal, way, granularity) for way in (UP, DOWN)]
    flow, lots = ideal, _ROUNDINGS if granularity.step > 1 else 1
    for lot in range(1, lots + 1):
        if (adapted := model.solve(model.railway.whole, spare, spans)).cost < np.inf:
            flow = adapted
        busiest = sorted(_every(spans), key=lambda at: -_trains(flow, at[0], spans[at[0]][at[1]]))
        for way, i in busiest[: math.ceil(len(busiest) * lot / lots)]:
            span = spans[way][i]
            rate = min(max(_trains(flow, way, span) / len(span.cells), span.least), span.most)
            headway = granularity.round_down(1 / rate + granularity.step / 2)
            spans[way][i] = span._replace(least=1 / headway, most=1 / headway)
    up, down = (_bands(model, way, spans[way], granularity) for way in (UP, DOWN))
    return (up, down) if up and down else None


def _every(spans: list[list[Steady]]) -> list[tuple[int, int]]:
    return [(way, i) for way in (UP, DOWN) for i in range(len(spans[way]))]


def _trains(flow: Flow, direction: int, span: Steady) -> float:
    return float(flow.rates[direction][:, span.cells].sum())


def _steady_spans(
    model: TrainFlow, flow: Flow, direction: int, granularity: Granularity
) -> list[Steady]:
    """A direction's bands to be, each with the range of rates that the rules allow."""
    shortest, spans = granularity.round_up(model.spacing), []
    for cells in _divided(
        flow.rates[direction].sum(axis=0), model.seconds[direction], granularity.bands
    ):
        longest = granularity.round_down(model.longest[direction, cells].min())
        spans.append(Steady(cells, 1 / max(longest, shortest), 1 / shortest))
    return spans


def _divided(rates: Floats, seconds: Floats, most: int) -> list[range]:
    """The cells in at most so many parts, within which the rates differ least from their mean."""
    used = np.flatnonzero(seconds > 0)
    if not len(used):
        return []
    values = rates[used]
    weights = seconds[used] / np.maximum(values, values.mean() / 4 + 1e-12)

    def between(amounts: Floats) -> Floats:
        total = np.cumsum(amounts, axis=-1)
        return total[..., None, :] - (total - amounts)[..., None]

    spread = between(weights * values**2) - between(weights * values) ** 2 / np.maximum(
        between(weights), 1e-12
    )
    costs = np.where(np.tri(len(used), k=-1, dtype=bool), np.inf, spread)
    return [range(used[low], used[high] + 1) for low, high in cheapest_division(costs, most)]


def _bands(
    model: TrainFlow, direction: int, spans: list[Steady], granularity: Granularity
) -> Bands:
    """A direction's bands. Each starts when the flow has made up its next whole train."""
    seconds, bands, owed = model.seconds[direction], list[OneWayBand](), 0.0
    time = model.edges[spans[0].cells[0] + 1] - seconds[spans[0].cells[0]] if spans else 0
    for span in spans:
        headway, lasts = round(1 / span.least), seconds[span.cells].sum()
        start, time = granularity.round_up(time + owed * headway), time + lasts
        if owed * headway < lasts:
            bands[-1:] = [band._replace(end=start) for band in bands[-1:] if band.start < start]
            bands.append(
                OneWayBand(
                    start, max(start + 1, granularity.round_up(time)), headway, model.railway.whole
                )
            )
        owed = (owed - lasts / headway) % 1
    return tuple(bands)
