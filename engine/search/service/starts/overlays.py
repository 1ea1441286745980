"""Putting short trips between the trains of a busy time, both ways at once.

A short route pays only with a denser band each way and a turn between them, and no single small
move leads there.
"""

from engine.search.routes import Route
from engine.search.service.annealing.moves import Draw, PatternChoices
from engine.search.service.building.following import lag_of
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.building.retiming import timed_for
from engine.search.service.pattern import Bands, OneWayBand, Pattern, overlaid, routes_of, with_way

_SHORTEST_S, _LONGEST_S = 2400, 12_000  # Of the busy time.
_MOST_THINNED = 1.4  # The factor by which the gaps between the other trains may grow.
_RUNS_LONGER = 1.05  # Than the least, in a busy time.


def with_short_trips(
    pricer: PatternPricer, current: PricedPattern, route: Route, choices: PatternChoices, draw: Draw
) -> Pattern | None:
    at = pricer.railway.references({route, *routes_of(current.pattern)})
    direction, granularity = draw.randrange(2), choices.granularity
    trains = current.ways[direction].traffic.trains
    if at is None or not trains["runs"].any():
        return None
    pattern = timed_for(pricer, current, {route, *routes_of(current.pattern)}, granularity.step)
    # Crowded trains take longest, and it is round them that more are wanted.
    took = (trains["end"] - trains["start"] - trains["running"]) * trains["runs"]
    busy = draw.choices(range(len(took)), ((took / max(took.max(), 1)) ** 12 + 1e-9).tolist())[0]
    offsets = pricer.railway.stops["offset"][direction]
    middle = (
        trains["time"][busy]
        + offsets[at[direction]]
        - offsets[pricer.references(current.pattern)[direction]]
    )
    lasts = draw.uniform(_SHORTEST_S, _LONGEST_S)
    start, others = (
        max(0, granularity.round_up(middle - lasts * draw.uniform(0.3, 0.7))),
        draw.randint(1, 3),
    )

    usual = _band_at(pattern[direction], middle)
    through = (usual.cycle * others)[: max(others, len(usual.cycle))]
    cycle = (through[0], route, *through[1:])
    thinned = usual.headway * len(through) / len(cycle) * draw.uniform(1, _MOST_THINNED)
    headway = max(choices.shortest, granularity.round_up(thinned))
    band = OneWayBand(
        start, start + headway * max(len(cycle), round(lasts / headway)), headway, cycle
    )
    running, turning = lag_of(pricer.railway, [route], direction, at)
    lag = granularity.round_up(running * _RUNS_LONGER + turning) % (headway * len(cycle))
    lag += headway * len(cycle) * draw.randint(-2, 2)
    back = band._replace(start=max(0, band.start + lag), end=max(1, band.end + lag))
    pattern = with_way(pattern, direction, _under(pattern[direction], band, granularity.bands))
    return with_way(pattern, 1 - direction, _under(pattern[1 - direction], back, granularity.bands))


def _band_at(bands: Bands, time: float) -> OneWayBand:
    return min(bands, key=lambda band: max(band.start - time, time - band.end))


def _under(bands: Bands, top: OneWayBand, most: int) -> Bands:
    """The bands with `top` laid over them. Of too many, the briefest joins its neighbour."""
    result = list(overlaid(bands, (top,)))
    while len(result) > max(most, 2):
        pairs = [i for i in range(len(result) - 1) if top not in result[i : i + 2]] or [0]
        i = min(pairs, key=lambda i: min(band.end - band.start for band in result[i : i + 2]))
        longer = max(result[i : i + 2], key=lambda band: band.end - band.start)
        result[i : i + 2] = [longer._replace(start=result[i].start, end=result[i + 1].end)]
    return tuple(result)
