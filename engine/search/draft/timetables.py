"""Between drafts and timetables."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import count, pairwise

import numpy as np

from engine.arrays import Record
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip
from engine.search.draft.draft import NONE, PINNED, TimedTrips, TripLists, new_trips
from engine.search.draft.line import Line
from engine.search.draft.runs import Run

EMPTY_PREFIX = "E"


def lists_from(line: Line, runs: Sequence[Run]) -> TripLists:
    """`line` must have been described with these runs as `kept`."""
    trips = new_trips(line, [run.trips[0].start for run in runs])
    directions = np.array([run.direction for run in runs], np.int64)
    trips["first"], trips["last"] = [run.first for run in runs], [run.last for run in runs]
    for trip, run in zip(trips, runs, strict=True):
        # An empty run may be quicker than a train that stops, so it is the service that is kept.
        serving = next((one for one in run.trips if not one.empty), None)
        position = run.first + (run.empty_before if serving else 0)
        offset = line.stops["offset"][run.direction, position]
        trip["nominal"] = (serving or run.trips[0]).start - offset
        if run.pinned:
            trip["empty_before"], trip["empty_after"] = run.empty_before, run.empty_after
    pinned = np.array([run.pinned for run in runs], bool)
    trips["pin"][pinned], trips["frozen"] = np.arange(pinned.sum()), pinned * PINNED
    order = np.argsort(trips["nominal"], kind="stable")
    up, down = (trips[order][directions[order] == direction] for direction in (UP, DOWN))
    return up, down


def trips_from(
    names: Sequence[str],
    ways: Iterable[TimedTrips],
    kept: Sequence[Trip],
    cut_empty_at: Sequence[int] = (),
) -> list[Trip]:
    """The timetable's trips for all but the pinned ones, named apart from those `kept`.

    Empty runs are also divided at the stations `cut_empty_at`.
    """
    taken = {trip.name for trip in kept}
    unnamed: dict[str, list[tuple[tuple[str, ...], list[int], list[int]]]] = {}
    for direction, (records, arrivals, departures) in enumerate(ways):
        stations = tuple(names[:: 1 if direction == UP else -1])
        cuts = [stations.index(names[k]) for k in cut_empty_at]
        for rank in np.flatnonzero(records["pin"] == NONE):
            for first, last, empty in _parts(records[rank], cuts):
                reached = arrivals[rank, first + 1 : last + 1].astype(int).tolist()
                left = departures[rank, first:last].astype(int).tolist()
                calls = stations[first : last + 1], [left[0], *reached], [*left, reached[-1]]
                unnamed.setdefault(EMPTY_PREFIX if empty else "UD"[direction], []).append(calls)
    return [
        Trip(name, stations, tuple(reached), tuple(left), empty=prefix == EMPTY_PREFIX)
        for prefix, trips in unnamed.items()
        for name, (stations, reached, left) in zip(
            free_names(prefix, taken), sorted(trips, key=lambda calls: calls[2][0]), strict=False
        )
    ]


def _parts(trip: Record, cuts: list[int]) -> Iterator[tuple[int, int, bool]]:
    """The first and last position of each part of a run, and whether it is empty."""
    first, last = int(trip["first"]), int(trip["last"])
    service = int(trip["serves_from"]), int(trip["serves_to"])
    joins = {p for p in cuts if first < p < last and not service[0] < p < service[1]}
    for part in pairwise(
        sorted({first, last, *joins, *(service if len(set(service)) > 1 else ())})
    ):
        yield *part, part != service


def free_names(prefix: str, taken: Container[str]) -> Iterator[str]:
    return (name for number in count(1) if (name := f"{prefix}{number:03}") not in taken)


def pinned_of(lists: TripLists) -> TripLists:
    up, down = (trips[trips["pin"] != NONE] for trips in lists)
    return up, down
