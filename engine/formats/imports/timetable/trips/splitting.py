"""One column, or one train number, may hold several trips: where does the one end?"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.formats.imports.timetable.trains import LONGEST_SECTION_S, Call, Train
from engine.formats.inference.shape.courses import course_of, out_and_back
from engine.formats.tables.values.times import clock_difference
from engine.model.scenario import Scenario

_LONGER_THAN_ANY = 1.5  # A section that only closes a loop may take this much more than the others.


def split_into_trips(trains: Sequence[Train], scenario: Scenario) -> list[Train]:
    """The trains, with one that goes out and back cut into a trip each way.

    One that comes to a station again has gone round a loop, or else is the next train, as where
    blocks are stacked with nothing between.
    """
    ways = [
        replace(train, calls=calls[part])
        for train in trains
        if (calls := _one_call_a_station(train.calls))
        for part in out_and_back([call.station for call in calls])
    ]
    pieces = [list(_without_repeats(way.calls)) for way in ways]
    loops = _has_loops([own for own in pieces if len(own) > 1], scenario)
    split = []
    for way, (first, *others) in zip(ways, pieces, strict=True):
        split.append(replace(way, calls=list(first)))
        for piece in others:
            last = split[-1].calls[-1]
            follows = 0 <= clock_difference(last.departure, piece[0].arrival) <= LONGEST_SECTION_S
            if follows and loops:
                split[-1].calls += piece
            elif follows and course_of(scenario, tuple(call.station for call in (last, *piece))):
                split.append(replace(way, calls=[last, *piece]))  # It comes back as an express.
            else:
                split.append(replace(way, calls=list(piece)))
    return split


def _one_call_a_station(listed: Sequence[Call]) -> list[Call]:
    """The calls, joined where a junction or a terminus is listed twice in a row."""
    calls: list[Call] = []
    for call in listed:
        if calls and call.station == calls[-1].station:
            calls[-1] = replace(
                calls[-1], departure=call.departure, passes=calls[-1].passes and call.passes
            )
        else:
            calls.append(call)
    return calls


def _without_repeats(calls: Sequence[Call]) -> Iterator[Sequence[Call]]:
    first = 0
    for k, call in enumerate(calls):
        if call.station in (earlier.station for earlier in calls[first:k]):
            yield calls[first:k]
            first = k
    yield calls[first:]


def _has_loops(repeating: Sequence[Sequence[Sequence[Call]]], scenario: Scenario) -> bool:
    """Whether the line is a ring, going by the pieces of trains that reach a station again."""
    if scenario.stations or not repeating:
        return bool(repeating) and scenario.shape.is_ring
    if sum(len(pieces[-1]) == 1 for pieces in repeating) > len(repeating) / 2:
        return True
    hops = (hop for pieces in repeating for piece in pieces for hop in pairwise(piece))
    longest = max(clock_difference(here.departure, there.arrival) for here, there in hops)
    returns = (
        clock_difference(a[-1].departure, b[0].arrival)
        for own in repeating
        for a, b in pairwise(own)
    )
    return all(0 < seconds <= _LONGER_THAN_ANY * longest for seconds in returns)
