"""The passengers of one stop of a trip, by groups of destinations.

A moment is an interval `i` of the demand's times and the share of it that has passed. Indices are
unsigned so that numba need not allow for negative ones.
"""

from numpy import uint64 as index

from engine.arrays import Floats
from engine.compiled import inlined
from engine.search.draft.line import Line
from engine.search.draft.states import TAKEN, UNTIL
from engine.simulation.queues import come_by


@inlined
def moment_at(moments: Floats, i: int, time: float) -> tuple[int, float]:
    """The moment of `time`, looking on from interval `i`."""
    while moments[index(i + 1)] <= time and i < len(moments) - 2:
        i += 1
    since = moments[index(i)]
    return i, min(max((time - since) / (moments[index(i + 1)] - since), 0.0), 1.0)


@inlined
def board(
    line: Line,
    direction: int,
    position: int,
    groups: tuple[int, int],
    moment: tuple[int, float],
    queues: Floats,
    alighting: Floats,
) -> float:
    """Take those of a range of `groups` who came before `moment`. Returns how many they are."""
    people, totals = line.groups.people[direction], line.arrivals.totals[direction]
    taken, until, lasts = queues[TAKEN], queues[UNTIL], line.groups.last[direction]
    i, share = moment
    boarded, low = 0.0, position + 1
    for group in range(groups[0], groups[1]):
        column, high = position * len(lasts) + group, lasts[index(group)] + 1
        at = index(column)
        if i + share > until[at]:
            row = line.arrivals.row[index(position)]
            _note_destinations(totals, row, (low, high), until[at], moment, alighting)
            come = come_by(people, i, share, column)
            boarded += come - taken[at]
            taken[at], until[at] = come, i + share
        low = high
    return boarded


@inlined
def _note_destinations(
    totals: Floats,
    row: int,
    stops: tuple[int, int],
    since: float,
    moment: tuple[int, float],
    alighting: Floats,
) -> None:
    """Add those who have come `since` the last train to a range of `stops`."""
    i, share = moment
    j = int(since)
    now, soon, then, later = index(i), index(i + 1), index(j), index(j + 1)
    stop, pair, count = index(stops[0]), index(row + stops[0]), index(stops[1] - stops[0])
    if j == i:
        for d in range(count):
            come = totals[soon, pair + d] - totals[now, pair + d]
            alighting[stop + d] += (i + share - since) * come
    else:
        for d in range(count):
            come = (1 - share) * totals[now, pair + d] + share * totals[soon, pair + d]
            gone = (j + 1 - since) * totals[then, pair + d] + (since - j) * totals[later, pair + d]
            alighting[stop + d] += come - gone
