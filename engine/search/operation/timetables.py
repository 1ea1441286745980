"""From a day that has been run to a timetable's trips, or to a draft."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip
from engine.search.draft.draft import NONE, TripLists, new_trips
from engine.search.draft.line import Line
from engine.search.draft.runs import Run
from engine.search.draft.timetables import EMPTY_PREFIX, free_names
from engine.search.operation.dispatcher import Dispatcher, PricedDay
from engine.search.operation.records import FREES, TAKES


def trips_of(
    dispatcher: Dispatcher, day: PricedDay, pinned: Sequence[Run], cut_empty_at: Collection[int]
) -> tuple[list[Trip], dict[str, int]]:
    """A day's trips, and the row of `day.trains` of each. Empty runs are cut at some stations.

    Laps that run on into each other have the same duty, since their passengers count on that.
    """
    railway, trains = dispatcher.railway, day.trains
    kept = {(run.direction, run.trips[0].start, run.trips[0].stations[0]): run for run in pinned}
    taken = {trip.name for run in pinned for trip in run.trips}
    names = {prefix: free_names(prefix, taken) for prefix in ("U", "D", EMPTY_PREFIX)}
    duties, trips, rows = _laps_joined(day) if railway.is_ring else {}, [], dict[str, int]()
    for row in sorted(np.flatnonzero(trains["runs"]).tolist(), key=trains["start"].__getitem__):
        train, (takes, frees) = trains[row], day.times[row, [TAKES, FREES]]
        direction, empty = int(train["direction"]), bool(train["series"] == NONE)
        stations, path = railway.stops["station"][direction], np.flatnonzero(~np.isnan(takes))
        called = [railway.scenario.names[k] for k in stations[path]]
        if not empty and train["pinned"]:
            own = list(kept[direction, int(train["start"]), called[0]].trips)
        else:
            calls = dispatcher.courses[direction].steps["calls"][
                train["course"] * (not empty), path
            ]
            cuts = [i for i, k in enumerate(stations[path]) if empty and k in cut_empty_at]
            own = [
                Trip(
                    next(names[EMPTY_PREFIX if empty else "UD"[direction]]),
                    tuple(called[a : b + 1]),
                    tuple(takes[path[a : b + 1]].astype(int).tolist()),
                    tuple(frees[path[a : b + 1]].astype(int).tolist()),
                    empty=empty,
                    passed=() if empty else tuple(called[i] for i in np.flatnonzero(~calls)),
                )
                for a, b in pairwise(sorted({0, len(path) - 1, *cuts}))
            ]
        trips += (
            [replace(trip, duty=duties.get(row, "")) for trip in own] if railway.is_ring else own
        )
        rows |= dict.fromkeys((trip.name for trip in own), row)
    return trips, rows


def _laps_joined(day: PricedDay) -> dict[int, str]:
    duties: dict[int, str] = {}
    for row in np.argsort(day.trains["start"], kind="stable").tolist():
        onto = int(day.trains["onto"][row])
        if onto != NONE and NONE not in day.trains["series"][[row, onto]]:
            duties[onto] = duties.setdefault(row, str(row))
    return duties


def draft_of(line: Line, day: PricedDay, pinned: TripLists) -> TripLists:
    """A plain line's day as a draft: each train with the empty runs that it runs on with."""
    lists = []
    for direction in (UP, DOWN):
        runs = np.array(list(_runs(line, day, direction)), float).reshape(-1, 3)
        trips = new_trips(line, runs[:, 0])
        trips["first"], trips["last"] = runs[:, 1], runs[:, 2]
        trips = np.concatenate([trips, pinned[direction]], dtype=trips.dtype)
        lists.append(trips[np.argsort(trips["nominal"], kind="stable")])
    return lists[UP], lists[DOWN]


def _runs(line: Line, day: PricedDay, direction: int) -> Iterator[tuple[float, int, int]]:
    """The nominal departure, first position and last position of each."""
    trains, offsets = day.trains, line.stops["offset"][direction]
    for head in trains[trains["runs"] & ~trains["runs_in"] & (trains["direction"] == direction)]:
        chain = [head]
        while chain[-1]["onto"] != NONE:
            chain.append(trains[chain[-1]["onto"]])
        timed = next((train for train in chain if train["series"] != NONE), head)
        if timed["series"] == NONE or not timed["pinned"]:
            yield timed["start"] - offsets[timed["first"]], head["first"], chain[-1]["last"]
