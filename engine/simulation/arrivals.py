"""The demand as running totals, so that "how many have come by now" is one look-up."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined
from engine.model.demand import Demand
from engine.model.journeys import Leg
from engine.model.scenario import Scenario
from engine.model.shape import UP, Shape
from engine.network.journeys import Journeys
from engine.network.network import network_of

# It stands in where a journey has fewer legs than another, and comes too late to be counted.
_NO_LEG = Leg(direction=UP, origin=0, destination=0, later_s=np.inf, km=0, ride_s=0, non_stop_s=0)


class Arrivals(NamedTuple):
    """The passengers who have come to the platforms, for each pair of stations.

    Stations are counted in the order of travel here: position 0 is where a direction starts.
    Branches follow one another. A ring's positions go round twice, so that all of its stations lie
    ahead of each one of the first round.
    """

    times: Floats  # The moments at which some rate changes, from opening to closing.
    slot: Ints  # For each second since opening, the interval of `times` that holds it.
    totals: Floats  # [direction, index into `times`, pair]: passengers who have come by then.
    row: Ints  # The pair from position a to a later position b is row[a] + b.


def arrivals_of(scenario: Scenario) -> Arrivals:
    """A journey that reverses at a junction counts as one passenger for each of its legs."""
    shape = scenario.shape
    journeys = network_of(scenario).journeys if shape.is_ring or shape.junctions else None
    return _tabulate(
        scenario.demand, scenario.names, (scenario.opens, scenario.closes), shape, journeys
    )


def stations_by_position(shape: Shape) -> Ints:
    """[direction, position]: the station's number."""
    up = np.array(shape.order)
    return np.tile([up, np.roll(up[::-1], 1)], 2) if shape.is_ring else np.array([up, up[::-1]])


def pair_stations(shape: Shape) -> tuple[Ints, Ints]:
    """[direction, pair]: the origins and the destinations. Some pairs can have no passengers."""
    count, stations = shape.stations, stations_by_position(shape)
    origin, destination = pair_positions(count)
    if shape.is_ring:
        origin = np.arange(count).repeat(count - 1)
        destination = origin + np.tile(np.arange(1, count), count)
    return stations[:, origin], stations[:, destination]


def pair_positions(stations: int) -> tuple[Ints, Ints]:
    """The origin and destination position of each pair, in the order of `Arrivals.totals`."""
    origin, destination = np.triu_indices(stations, 1)
    return origin.astype(np.int64), destination.astype(np.int64)


@inlined
def locate(times: Floats, slot: Ints, time: float) -> tuple[int, float]:
    """The interval that holds `time`, and how far through it that is."""
    time = min(max(time, times[0]), times[-1])
    i = slot[np.int64(time - times[0])]
    return i, (time - times[i]) / (times[i + 1] - times[i])


class _Legs(NamedTuple):
    """The demand by legs, with stations by number."""

    direction: Ints
    origin: Ints
    destination: Ints
    start: Floats
    end: Floats
    rate: Floats  # Passengers a second.


@lru_cache(maxsize=2)
def _tabulate(
    demand: Demand,
    names: tuple[str, ...],
    day: tuple[int, int],
    shape: Shape,
    journeys: Journeys | None,
) -> Arrivals:
    (opens, closes), count = day, len(names)
    position = np.argsort(stations_by_position(shape)[:, :count], axis=1)
    rows = _rows_within_day(demand, names, day, position[UP])
    rows = _by_legs(rows, journeys, closes) if journeys else rows

    times = np.unique(np.concatenate([rows.start, rows.end, day]))
    slot = np.searchsorted(times[:-1], np.arange(opens, closes + 1), "right") - 1

    first = np.arange(count, dtype=np.int64)
    pairs_from = np.full(count, count - 1) if shape.is_ring else count - 1 - first
    row = np.cumsum(pairs_from) - pairs_from - first - 1
    origin, destination = (position[rows.direction, k] for k in (rows.origin, rows.destination))
    pair = row[origin] + destination + count * (destination < origin)
    return Arrivals(times, slot, _running_totals(rows, pair, pairs_from.sum(), times), row)


def _rows_within_day(
    demand: Demand, names: tuple[str, ...], day: tuple[int, int], up_position: Ints
) -> _Legs:
    origin, destination = demand.positions(names)
    down = (up_position[destination] < up_position[origin]).astype(np.int64)
    start, end = (np.clip(time, *day).astype(float) for time in (demand.start, demand.end))
    rate = demand.passengers / (demand.end - demand.start)
    counted = (origin != destination) & (start < end) & (rate > 0)
    return _Legs(*(column[counted] for column in (down, origin, destination, start, end, rate)))


def _running_totals(rows: _Legs, pair: Ints, pairs: int, times: Floats) -> Floats:
    """`Arrivals.totals`. `pair` is by row."""
    # One array holds in turn the changes of rate, the rates and the totals: it can be large.
    totals = np.zeros((2, len(times) + 1, pairs))
    np.add.at(totals, (rows.direction, times.searchsorted(rows.start) + 1, pair), rows.rate)
    np.subtract.at(totals, (rows.direction, times.searchsorted(rows.end) + 1, pair), rows.rate)
    np.cumsum(totals, axis=1, out=totals)
    np.maximum(totals, 0, out=totals)  # Rounding must not make a total fall.
    totals[:, 1:-1] *= np.diff(times)[:, None]
    totals[:, -1] = 0
    np.cumsum(totals, axis=1, out=totals)
    return np.ascontiguousarray(totals[:, :-1])


def _by_legs(rows: _Legs, journeys: Journeys, closes: int) -> _Legs:
    count = journeys.sections.shape.stations
    pairs, pair = np.unique(rows.origin * count + rows.destination, return_inverse=True)
    legs = [journeys.legs(*divmod(one, count)) for one in pairs.tolist()]
    parts = []
    for nth in range(max(map(len, legs), default=0)):
        nth_legs = (one[nth] if nth < len(one) else _NO_LEG for one in legs)
        table = [(leg.direction, leg.origin, leg.destination, leg.later_s) for leg in nth_legs]
        *stations, later = np.array(table)[pair].T
        start, end = rows.start + later, np.minimum(rows.end + later, closes)
        columns = (*(column.astype(np.int64) for column in stations), start, end, rows.rate)
        parts.append([column[start < end] for column in columns])
    return _Legs(*map(np.concatenate, zip(*parts, strict=True))) if parts else rows
