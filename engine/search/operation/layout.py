"""Working out, once, how empty runs get from each station to the others."""

from collections.abc import Sequence

import numpy as np

from engine.arrays import Flags, Floats, Ints, Records
from engine.network.network import Network
from engine.search.draft.draft import NONE
from engine.search.draft.line import Limits
from engine.search.draft.stock import ARRIVING, LEAVING
from engine.search.operation.stock import Layout


def layout_of(
    network: Network,
    limits: Limits,
    stops: Records,
    places: Records,
    depots: Sequence[int],
    empty_runs_call: bool,
) -> Layout:
    shape, count = network.sections.shape, stops.shape[1]
    positions = np.zeros((2, 2, shape.stations), np.int64)
    next_to, run_to = np.full((2, count, count), NONE), np.zeros((2, count, count))
    reaches = np.zeros((shape.stations, shape.stations), bool)
    for direction, stations in enumerate(stops["station"]):
        at = positions[direction]
        at[ARRIVING, stations] = np.arange(count)
        at[LEAVING, stations[::-1]] = np.arange(count)[::-1]
        for p in reversed(range(count - 1)):
            for k in shape.onward[direction][stations[p]]:
                q, section = at[ARRIVING, k], shape.steps[stations[p], k][1]
                beyond = (next_to[direction, q] != NONE) | (np.arange(count) == q)
                next_to[direction, p, beyond] = q
                run_to[direction, p, beyond] = network.sections.planned_run_s[direction, section]
        reaches |= next_to[direction][np.ix_(at[LEAVING], at[ARRIVING])] != NONE
    # A depot that trains cannot reach is none.
    out_of_reach = places["is_depot"] & ~np.isin(np.arange(shape.stations), depots)
    places["is_depot"][out_of_reach] = places["places"][out_of_reach] = 0
    can_reverse = (places["tracks"] > 0) | places["is_depot"]
    order = _order(places, can_reverse, reaches, ~network.platforms.through)
    rank = np.full(shape.stations, -1)
    rank[order] = np.arange(len(order))
    draws_on = (rank[:, None] < rank) & reaches & can_reverse
    return Layout(
        limits=limits,
        stops=stops,
        places=places,
        positions=positions,
        next_to=next_to,
        run_to=run_to,
        order=order,
        draws_on=draws_on.astype(np.int64),
        via=_reversals(reaches, can_reverse, network.sections.station_km),
        empty_runs_call=empty_runs_call,
    )


def _order(places: Records, can_reverse: Flags, reaches: Flags, is_terminal: Flags) -> Ints:
    """Turning stations and then terminals, the furthest from a depot first; then depots by size."""
    runs = np.where(places["is_depot"], 0.0, np.inf)  # From the nearest depot.
    for _ in range(int(can_reverse.sum())):
        runs = np.minimum(runs, np.where(reaches & can_reverse, runs + 1, np.inf).min(axis=1))
    size = np.where(places["is_depot"], places["places"], 0)
    order = np.lexsort((-runs, is_terminal, size))
    return order[(can_reverse | (places["places"] > 0))[order]]


def _reversals(reaches: Flags, can_reverse: Flags, station_km: Floats) -> Ints:
    """[station, other]: the first place to stop at, on the shortest way that has fewest."""
    km = np.abs(station_km[:, None] - station_km)
    length = np.where(reaches, km + km.max() * len(km) + 1, np.inf)
    via = np.where(reaches, np.arange(len(km)), NONE)
    for k in np.flatnonzero(can_reverse):
        shorter = length[:, [k]] + length[k] < length
        length, via = (
            np.minimum(length, length[:, [k]] + length[k]),
            np.where(shorter, via[:, [k]], via),
        )
    return via
