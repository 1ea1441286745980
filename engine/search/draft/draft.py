"""The trips of each direction in running order."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.compiled import inlined
from engine.search.draft.line import Line

TRIP = np.dtype(
    [
        # What the search decides. The key is when the trip would have left position 0, so that
        # keys of short and full trips can be compared.
        ("first", "i8"),
        ("last", "i8"),
        ("key", "i4"),
        ("pin", "i2"),  # Its row of `Line.pins`, or NONE.
        ("frozen", "i2"),  # If PINNED, or ELSEWHERE in the day, moves must leave it alone.
        # What running it depends on.
        ("due", "i4"),  # When a track is free for it at its last station.
        ("after", "i4"),  # The wake that it ran in.
        # What running it gives.
        ("wake", "i4"),  # What it leaves behind; NONE until it has been run as it is.
        ("start", "i4"),
        ("end", "i4"),
        ("held", "?"),  # It had to wait until it was due.
        ("give", "f4"),  # Of the gap before it: little if it is nearly full, or nearly too late.
        ("load", "f4"),  # The highest.
        ("fault", "f4"),  # How far it breaks the rules, in seconds.
        ("cost", "f8"),
    ],
    align=True,
)
NONE = -1
PINNED, ELSEWHERE = 1, 2
KEYS, GIVE = range(2)

# A draft outside the kernels: the up trips and the down trips.
Sketch = tuple[Records, Records]


class Draft(NamedTuple):
    trips: Records  # [direction, rank]
    counts: Ints
    spare: Floats  # Room for a move to note the old KEYS and GIVE.


def empty_draft(line: Line) -> Draft:
    size = line.rules.most_trips + len(line.pins) + 1
    return Draft(np.zeros((2, size), TRIP), np.zeros(2, np.int64), np.zeros((2, size)))


def new_trips(line: Line, keys: Sequence[float] | Floats) -> Records:
    """Full-length trips with these keys."""
    trips = np.zeros(len(keys), TRIP)
    trips["key"], trips["last"] = np.round(keys), line.stops.shape[1] - 1
    trips["pin"] = trips["wake"] = NONE
    return trips


def load(draft: Draft, sketch: Sketch) -> None:
    for direction, trips in enumerate(sketch):
        count = draft.counts[direction] = min(len(trips), draft.trips.shape[1])
        draft.trips[direction, :count] = trips[:count]
    draft.trips["wake"] = NONE


def sketch_of(draft: Draft) -> Sketch:
    up, down = (
        trips[:count].copy() for trips, count in zip(draft.trips, draft.counts, strict=True)
    )
    return up, down


@inlined
def trips_of(draft: Draft, direction: int) -> Records:
    return draft.trips[direction, : draft.counts[direction]]


@inlined
def copy_draft(source: Draft, target: Draft) -> None:
    for direction in range(2):
        target.counts[direction] = source.counts[direction]
        trips, copies = trips_of(source, direction), target.trips[direction]
        for i in range(len(trips)):
            copies[i] = trips[i]
