"""Adding one empty run to a day."""

import numpy as np

from engine.compiled import subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.states import NEVER
from engine.search.draft.stock import ARRIVING, LEAVING
from engine.search.draft.turns import TIME, TURNS, choose_turns
from engine.search.operation.boarding import dwell_for
from engine.search.operation.paths import RUN, PathRequest, PathSpace, find_path
from engine.search.operation.records import FREES, TAKES
from engine.search.operation.stock import DayTrains, Layout, StockSpace, list_movements


@subroutine
def distance(layout: Layout, direction: int, origin: int, destination: int) -> float:
    """The km between two stations; infinite where a train cannot go that way."""
    first = layout.positions[direction, LEAVING, origin]
    last = layout.positions[direction, ARRIVING, destination]
    if layout.next_to[direction, first, last] == NONE:
        return np.inf
    return layout.stops[direction, last].km - layout.stops[direction, first].km


@subroutine
def add_empty_run(
    layout: Layout,
    day: DayTrains,
    space: StockSpace,
    path: PathSpace,
    ends: tuple[int, int, int, int],
    time: float,
    partner: int,
    forced: bool,
) -> bool:
    """Add an empty run, or return False if it has no path. A `forced` one ignores other trains.

    `ends` are its direction, the station that it serves, its depot, and its sign: 1 if it leaves
    the station at `time` or later, and -1 if it gets there by then. With a `partner`, it is that
    train running on.
    """
    (direction, here, there, sign), row = ends, day.used[0]
    if row == len(day.trains):
        return False
    stops = layout.stops[direction]
    first = layout.positions[direction, LEAVING, here if sign > 0 else there]
    last = layout.positions[direction, ARRIVING, there if sign > 0 else here]
    stations = _lay_path(layout, path, direction, first, last, sign)
    since = ready = sign * time
    if partner != NONE:
        train = day.trains[partner]
        since, people = (train.end, train.alighted) if sign > 0 else (-train.start, train.boarded)
        ready = since + max(stops[path.positions[0]].dwell, dwell_for(layout.limits, people))

    depot, others = layout.places[there], day.trains[: 0 if forced else row]
    moves = space.movements[1, ARRIVING, :0]
    if depot.depot_headway and not forced:
        arrivals, departures = list_movements(layout.stops, day, there, space.movements[1])
        choose_turns(depot, arrivals, departures, depot.track_hold)
        moves = arrivals if sign > 0 else departures
    not_before, clear = NEVER, False
    while not clear:
        calls = layout.empty_runs_call
        request = PathRequest(direction, stations, sign, since, ready, not_before, partner, calls)
        if not find_path(layout.limits, stops, others, day.times, path, request):
            return False
        arrival, clear = path.times[TAKES, stations - 1], True
        for move in moves:
            if not move[TURNS] and abs(sign * move[TIME] - arrival) < depot.depot_headway:
                not_before, clear = sign * move[TIME] + np.ceil(depot.depot_headway), False
        ready += max(0.0, not_before - arrival) * (partner == NONE)

    run, times = day.trains[row], day.times[row]
    run.direction, run.first, run.last, run.running = direction, first, last, 0
    run.series, run.runs, run.onto, run.runs_in = NONE, True, NONE, False
    run.boarded = run.alighted = 0
    for position in range(len(stops)):
        times[TAKES, position] = times[FREES, position] = np.nan
    for i in range(stations):
        takes, frees = sign * path.times[TAKES, i], sign * path.times[FREES, i]
        times[TAKES, path.positions[i]] = min(takes, frees)
        times[FREES, path.positions[i]] = max(takes, frees)
        run.running += path.times[RUN, i] if i < stations - 1 else 0.0
    run.start, run.end, day.used[0] = times[FREES, first], times[TAKES, last], row + 1
    if partner != NONE:
        before, after = (partner, row) if sign > 0 else (row, partner)
        day.trains[before].onto, day.trains[after].runs_in = after, True
    return True


@subroutine
def _lay_path(
    layout: Layout, path: PathSpace, direction: int, first: int, last: int, sign: int
) -> int:
    """Fill in a path's positions and running times, and return the number of its stations."""
    stations, position = 1, first
    while position != last:
        stations, position = stations + 1, layout.next_to[direction, position, last]
    position = first
    for i in range(stations):
        at = i if sign > 0 else stations - 1 - i
        path.positions[at] = position
        if position != last:
            path.times[RUN, at if sign > 0 else at - 1] = layout.run_to[direction, position, last]
            position = layout.next_to[direction, position, last]
    return stations
