"""The trips of each direction in running order.

A draft's trip is a train's whole run in one direction. What lies outside the service day is run
empty, so it may become as many as three trips of a timetable.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.compiled import inlined, subroutine
from engine.search.draft.line import Line

TRIP = np.dtype(
    [
        # What the search decides. The nominal departure is when the trip would have left position
        # 0, so that short and full trips can be compared.
        ("first", "i8"),
        ("last", "i8"),
        ("nominal", "i4"),
        ("pin", "i2"),  # Its row of `Line.pins`, or NONE.
        ("frozen", "i2"),  # If PINNED, or ELSEWHERE in the day, moves must leave it alone.
        ("empty_before", "i2"),  # How many sections it runs empty at its start, at any hour.
        ("empty_after", "i2"),
        # What running it depends on.
        ("due", "i4"),  # When a track is free for it at its last station.
        ("state_before", "i4"),
        # What running it gives.
        ("state", "i4"),  # That of the line behind it; NONE until it has been run as it is.
        ("start", "i4"),
        ("end", "i4"),
        ("serves_from", "i2"),  # It carries passengers between these positions, if they differ.
        ("serves_to", "i2"),
        ("service_start", "i4"),
        ("service_end", "i4"),
        ("held", "?"),  # It had to wait until it was due.
        ("slack", "f4"),  # Of the gap before it: little if it is nearly full, or nearly too late.
        ("load", "f4"),  # The highest.
        ("violation", "f4"),  # How far it breaks the rules, in seconds.
        ("passenger_cost", "f8"),
        ("cost", "f8"),
    ],
    align=True,
)
NONE = -1
PINNED, ELSEWHERE = 1, 2
OLD_NOMINAL, OLD_SLACK = range(2)

# A draft outside the kernels: the up trips and the down trips.
TripLists = tuple[Records, Records]


class TimedTrips(NamedTuple):
    """A direction's trips, with their times by [rank, position] from their first to their last."""

    trips: Records
    arrivals: Floats
    departures: Floats


class Draft(NamedTuple):
    trips: Records  # [direction, rank]
    counts: Ints
    scratch: Floats  # Room for a move to note each trip's OLD_NOMINAL and OLD_SLACK.


def empty_draft(line: Line) -> Draft:
    size = line.limits.most_trips + len(line.pins) + 1
    return Draft(np.zeros((2, size), TRIP), np.zeros(2, np.int64), np.zeros((2, size)))


def new_trips(line: Line, nominal: Sequence[float] | Floats | Ints) -> Records:
    """Full-length trips with these nominal departures."""
    trips = np.zeros(len(nominal), TRIP)
    trips["nominal"], trips["last"] = np.round(nominal), line.stops.shape[1] - 1
    trips["pin"] = trips["state"] = NONE
    return trips


def load(draft: Draft, lists: TripLists) -> None:
    for direction, trips in enumerate(lists):
        count = draft.counts[direction] = min(len(trips), draft.trips.shape[1])
        draft.trips[direction, :count] = trips[:count]
    draft.trips["state"] = NONE


def lists_of(draft: Draft) -> TripLists:
    up, down = (
        trips[:count].copy() for trips, count in zip(draft.trips, draft.counts, strict=True)
    )
    return up, down


@inlined
def trips_of(draft: Draft, direction: int) -> Records:
    return draft.trips[direction, : draft.counts[direction]]


@inlined
def trip_count(draft: Draft) -> int:
    return draft.counts[0] + draft.counts[1]


@subroutine
def copy_draft(source: Draft, target: Draft) -> None:
    for direction in range(2):
        target.counts[direction] = source.counts[direction]
        trips, copies = trips_of(source, direction), target.trips[direction]
        for i in range(len(trips)):
            copies[i] = trips[i]
