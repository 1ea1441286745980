"""What the coarse model's kernels read and write.

Stations are positions in the order of travel. Passengers board by blocks of stations, and only the
section that leaves a block is checked for room. Times are those at the position where bands are
timed, and all trains are taken to meet the passengers as if they ran equally fast.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.search.draft.line import Costs, Limits

CELL_S = 180  # The demand is counted by cells of this length.
WHOLE_LINE = 0  # The number of that route, and of the cycle that has no other.

# A band's slots are a whole number of headways from its anchor, where its cycle starts. So moving
# its edge adds or removes trains, and leaves the others and their turns as they are.
BAND = np.dtype([("edge", "i8"), ("anchor", "i8"), ("headway", "i8"), ("cycle", "i8")])
BAND_RESULT = np.dtype(
    [
        ("first", "i8"),  # The time of its first train.
        ("place", "i8"),  # That train's place in the cycle.
        ("trains", "i8"),
        ("headway", "i8"),
        ("cycle", "i8"),
        ("cost", "f8"),
        ("violation", "f8"),
        ("left_behind", "f8"),  # The passengers, by all its trains together.
        ("left_behind_at", "f8"),  # The sum of the times at which they were.
    ]
)
ROUTE = np.dtype(
    [
        ("first", "i8"),  # A position, as is the next.
        ("last", "i8"),
        ("first_block", "i8"),
        ("last_block", "i8"),  # The terminal lies beyond the last block.
        ("origin", "i8"),  # A row of `CoarseLine.places`, as is the next.
        ("destination", "i8"),
        ("cost", "f8"),
        ("km", "f8"),
    ]
)
# The run to a depot of a train that has no trip to turn on to, or from one for a trip's train.
EMPTY_RUN = np.dtype([("depot", "i8"), ("takes", "f8"), ("cost", "f8"), ("km", "f8")])


class Cycles(NamedTuple):
    """The cycles that a band may have. Each array has a row for each."""

    routes: Ints  # [cycle, place in it]
    length: Ints
    shortest: Ints  # The shortest headway that the turning tracks allow.
    whole_line: Floats  # The share of its trains that run the whole line.
    unit_s: Floats  # The time for which one slot each way holds a unit.


class BlockDemand(NamedTuple):
    """The first index of each array is the direction."""

    since: float  # When the first cell starts.
    block_ends: Ints  # [block]: one past its last position.
    # [edge of a cell, queue]: running totals. A block has a queue for each block of destinations.
    come: Floats
    boarding: Floats  # [cell, position]: its share of those who board in its block.
    alighting: Floats  # Likewise, of those who alight.
    longest: Floats  # [cell, block]: the longest headway.
    ceiling: Floats  # [cell, block]: the highest load allowed.
    stranding: float  # What a passenger costs whom no train takes.
    before_coming: float  # The cost of all passengers' time from `since` until they come.


class CoarseLine(NamedTuple):
    limits: Limits
    costs: Costs
    stops: Records  # [direction, position], as in `Railway`.
    reference: Ints  # [direction]: the position at which bands are timed.
    routes: Records  # [direction, route]
    places: Records  # The stations where trips end, and the depots.
    empty_runs: Records  # [place, ARRIVING or LEAVING, direction of the trip]
    first_due: Floats  # [direction]: the first train must have run by then.
    last_due: Floats  # [direction]: the last may not run before.
    first_departure_due: float  # These two are those of `ServiceDay`.
    last_arrival_due: float
    demand: BlockDemand


class CoarsePlan(NamedTuple):
    """A direction's bands are followed by one more, whose edge ends the day."""

    bands: Records  # [direction, band]
    counts: Ints


class BandResults(NamedTuple):
    """The bands that have trains, as they were run. Each array is [copy, direction] first."""

    bands: Records
    # [band]: the line before it. Those taken from each queue, then each block's last departure.
    states: Floats
    offsets: Floats  # [band, route, position]: when its trains leave there, from their slots.
    counts: Ints
    current: Ints  # [direction] only: the copy that holds the current plan's. Trials use the other.


class CoarseSpace(NamedTuple):
    """Working space."""

    aboard: Floats  # [block of their destination]
    exchange: Floats  # [route, position]: the most who get on and off one train of a band.
    staying: Floats  # [route, position]: all who stay aboard the band's trains.
    movements: Ints  # [place, ARRIVING or LEAVING, row, column]
    counts: Ints  # [place, ARRIVING or LEAVING]
    stocks: Ints  # [place]: the units that start the day there.
    waits: Floats  # [place]: for want of a train, with that stock and with one unit fewer.
