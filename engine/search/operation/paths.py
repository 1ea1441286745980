"""Finding a path for an empty run between the other trains.

A run that must arrive by a time is found like one that leaves after a time, with the clock and
the line both read backwards: its `sign` is -1.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints, Records
from engine.compiled import subroutine
from engine.search.draft.line import Limits
from engine.search.draft.states import NEVER
from engine.search.operation.records import FREES, TAKES

# Rows of `PathSpace.times` after TAKES and FREES: the time to the next station, and when the trains
# to be followed have entered that section, have left it, and have freed the platform.
RUN, _ENTERED, _CLEARED, _FREED = range(2, 6)
_LONGEST_DELAY_S = 1800


class PathSpace(NamedTuple):
    """Room for the search. Its columns are the run's stations, in the order of the search."""

    positions: Ints
    times: Floats
    followed: Flags  # [train, itself or at the ring's other end]


class PathRequest(NamedTuple):
    direction: int
    stations: int
    sign: int
    since: float  # When it takes its first platform, if it has a `partner`.
    ready: float
    not_before: float  # Of its arrival.
    partner: int  # The train that it runs on from, or NONE.
    calls: bool  # Whether it makes the least stops, as if it carried passengers.


@subroutine
def find_path(
    limits: Limits,
    stops: Records,
    trains: Records,
    times: Floats,
    path: PathSpace,
    request: PathRequest,
) -> bool:
    """The earliest that overtakes none of the `trains` and holds up none."""
    last, is_ring = request.stations - 1, stops[0].station == stops[-1].station
    for i in range(last + 1):
        path.times[_ENTERED, i] = path.times[_CLEARED, i] = path.times[_FREED, i] = NEVER
    for row in range(len(trains)):
        train = trains[row]
        elsewhere = train.direction != request.direction or not train.runs or row == request.partner
        path.followed[row, 0], path.followed[row, 1] = elsewhere, elsewhere or not is_ring
    _run_behind(limits, stops, path, request)
    latest, hindered = path.times[TAKES, last] + _LONGEST_DELAY_S, True
    while hindered:
        hindered = False
        for row in range(len(trains)):
            for other_end in range(2):
                for follow in range(2 * (not path.followed[row, other_end])):
                    if not _meets(limits, stops, times[row], path, request, other_end, follow):
                        break
                    path.followed[row, other_end] = hindered = True
        _run_behind(limits, stops, path, request)
        blocked = path.times[_FREED, 0] + limits.clearance > path.times[TAKES, 0]
        if blocked or path.times[TAKES, last] > latest:
            return False
    return True


@subroutine
def _run_behind(limits: Limits, stops: Records, path: PathSpace, request: PathRequest) -> None:
    times, last = path.times, request.stations - 1
    hold, ready = stops[path.positions[0]].hold, request.ready
    if request.partner < 0:
        ready = max(ready, times[_FREED, 0] + limits.clearance + hold)
    for i in range(last):
        arrival = max(times[_CLEARED, i] + limits.headway, times[_FREED, i + 1] + limits.clearance)
        arrival = max(arrival, request.not_before) if i == last - 1 else arrival
        leaves = np.ceil(max(ready, times[_ENTERED, i] + limits.headway, arrival - times[RUN, i]))
        times[FREES, i], times[TAKES, i + 1] = leaves, leaves + times[RUN, i]
        ready = times[TAKES, i + 1] + stops[path.positions[i + 1]].dwell * request.calls
    times[TAKES, 0] = times[FREES, 0] - hold if request.partner < 0 else request.since
    times[FREES, last] = times[TAKES, last] + stops[path.positions[last]].hold


@subroutine
def _meets(
    limits: Limits,
    stops: Records,
    other: Floats,
    path: PathSpace,
    request: PathRequest,
    other_end: int,
    follow: int,
) -> bool:
    """Whether the run is neither clear ahead of another train nor clear behind it.

    With `follow`, it is put behind. At a ring's `other_end`, a train holds the same platform.
    """
    times, sign, lap = path.times, request.sign, len(stops) - 1
    takes_row = TAKES if sign > 0 else FREES
    ahead = behind = True
    entered = np.nan
    for i in range(0, request.stations, request.stations - 1 if other_end else 1):
        position = path.positions[i]
        if other_end and 0 < position < lap:
            continue
        there = lap - position if other_end else position
        takes, frees = sign * other[takes_row, there], sign * other[1 - takes_row, there]
        if not np.isnan(takes) and stops[position].tracks:
            ahead &= times[FREES, i] + limits.clearance <= takes
            behind &= frees + limits.clearance <= times[TAKES, i]
            if follow:
                times[_FREED, i] = max(times[_FREED, i], frees)
        if not (other_end or np.isnan(takes + entered)):
            entering, leaving = entered - times[FREES, i - 1], takes - times[TAKES, i]
            ahead &= min(entering, leaving) >= limits.headway
            behind &= max(entering, leaving) <= -limits.headway
            if follow:
                times[_ENTERED, i - 1] = max(times[_ENTERED, i - 1], entered)
                times[_CLEARED, i - 1] = max(times[_CLEARED, i - 1], takes)
        entered = frees
    return not (ahead or behind)
