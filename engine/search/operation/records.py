"""What the kernels read and write as they run one direction's trains.

Stations are counted in the order of travel, branch after branch. A ring is opened at a depot, which
is then both its first position and its last.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints, Records
from engine.search.draft.line import Limits

STOP = np.dtype(
    [
        ("station", "i8"),
        ("tracks", "i8"),  # Platform tracks; none at a terminal.
        ("dwell", "f8"),  # The least that a train stands on its way through.
        ("longest_dwell", "f8"),
        ("hold", "f8"),  # Of the platform, by a trip that starts or ends here.
        ("offset", "f8"),  # From leaving the trunk's first station, with the least dwells.
        ("km", "f8"),
        ("row", "i8"),  # The passengers from here to position p are column row + p of the demand.
        ("furthest", "i8"),  # The last position to which any go; on a ring, in the next lap.
    ],
    align=True,
)
# A course is a route in one direction, with one of these for each position.
STEP = np.dtype(
    [("next", "i8"), ("section", "i8"), ("run", "f8"), ("dwell", "f8"), ("calls", "?")], align=True
)
# The columns of a series: trains on one course that have the same dwells.
COURSE, FIRST, LAST, SERVES_FROM, SERVES_TO, ANCHOR, PATIENCE, BAND, PIN = range(9)
TRAIN = np.dtype(
    [
        # What is asked of it.
        ("series", "i8"),
        ("time", "i8"),  # When it leaves its series' ANCHOR.
        # What running it gives.
        ("profile", "i8"),  # Its row of `Traffic.dwells` and `Traffic.offsets`.
        ("course", "i8"),
        ("direction", "i8"),
        ("first", "i8"),
        ("last", "i8"),
        ("onto", "i8"),  # The train that it runs on into, or NONE.
        ("runs", "?"),  # Not if it lies outside the service day.
        ("runs_in", "?"),  # Whether another runs on into it.
        ("pinned", "?"),
        ("overtaken", "?"),
        ("planned", "f8"),  # Its start, if it need not wait.
        ("start", "f8"),
        ("end", "f8"),
        ("running", "f8"),
        ("waited", "f8"),  # For the trains ahead, but not to be overtaken.
        ("late", "f8"),  # The most by which the gap before it is too long.
        ("boarded", "f8"),  # At its first station.
        ("alighted", "f8"),  # At its last.
        # Where it has got to.
        ("at", "i8"),
        ("section", "i8"),  # That it is on.
        ("rank", "i8"),  # In the order of arrival.
        ("track", "i8"),
        ("left", "f8"),  # The station before.
        ("unhindered", "f8"),  # When it could arrive...
        ("due", "f8"),  # ...and when behind the train ahead.
        ("delay", "f8"),  # At this station.
        ("moment", "f8"),  # It takes those who came before this fractional index of time.
        ("load", "f8"),
    ],
    align=True,
)
SECTION = np.dtype(
    [
        ("entered", "f8"),  # By the latest train, as are the next three.
        ("cleared", "f8"),
        ("due", "f8"),
        ("served", "f8"),
        ("gap", "f8"),
        ("trains", "i8"),  # That took up passengers at its start.
        ("changes", "i8"),  # Of the gap.
    ],
    align=True,
)
# When a train takes a platform, and frees it. Between its ends, that is its arrival and departure.
TAKES, FREES = range(2)
# Of `Traffic.totals`. The last two are the day's first departure and last arrival with passengers.
COST, VIOLATION, HEADWAY_CHANGES, SERVICE_START, SERVICE_END = range(5)


class Direction(NamedTuple):
    """One direction of the line, with its rules and its passengers. Costs are weighted."""

    limits: Limits
    stops: Records
    is_ring: bool
    promises: Records
    periods: Records
    period_at: Ints  # By second since opening.
    times: Floats  # These three are those of `Arrivals`.
    slot: Ints
    totals: Floats
    worth: Floats  # By pair: what carrying a passenger saves, but for the time taken.
    passenger_second: float


class Traffic(NamedTuple):
    """One direction's trains, in the order of their slots."""

    trains: Records
    series: Ints
    courses: Records  # [course, position]
    # The last position of each group of destinations that a train serves all or none of.
    groups: Ints
    times: Floats  # [train, TAKES or FREES, position]; NaN where it does not go.
    dwells: Floats  # [profile, position]
    offsets: Floats  # [profile, position]: from its first departure, unhindered.
    missed: Floats  # [promise, first or last]: by how many seconds.
    totals: Floats


class RunSpace(NamedTuple):
    """Room for running a way, and what one pass over the line leaves for the next."""

    arriving: Ints  # The trains at a station in order, as are the next two.
    leaving: Ints
    starting: Ints  # At a ring's first position.
    leaders: Ints  # By profile: its first train at a station.
    free: Floats  # By platform track.
    sections: Records
    people: Floats  # [index of time, group]: running totals at a station.
    queues: Floats  # [row, group]
    serves: Flags  # [train, group]
    aboard: Floats  # [train, position of their destination]
    carried_in: Floats  # The same, from the lap before.
    arrived: Floats  # [train, position], in the pass before.
    ranks: Ints  # [train, position]: the order of leaving.


def new_run_space(direction: Direction, trains: int) -> RunSpace:
    positions = len(direction.stops)
    destinations = positions * (1 + direction.is_ring)
    arriving, leaving, starting, leaders = np.zeros((4, trains), np.int64)
    aboard, carried_in = np.zeros((2, trains, destinations))
    return RunSpace(
        arriving=arriving,
        leaving=leaving,
        starting=starting,
        leaders=leaders,
        free=np.zeros(max(1, direction.stops["tracks"].max())),
        sections=np.zeros(positions - 1, SECTION),
        people=np.zeros((len(direction.times), destinations)),
        queues=np.zeros((3, destinations)),
        serves=np.zeros((trains, destinations), bool),
        aboard=aboard,
        carried_in=carried_in,
        arrived=np.zeros((trains, positions)),
        ranks=np.zeros((trains, positions), np.int64),
    )
