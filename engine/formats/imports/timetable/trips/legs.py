"""One column, or one train number, may hold several trips: where does the one end?"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.formats.imports.timetable.trains import Call, Run, step
from engine.formats.inference.shape.courses import course_of, out_and_back
from engine.model.scenario import Scenario

_LONGEST_SECTION_S = 20 * 60
_LONGER_THAN_ANY = 1.5  # A section that only closes a loop may take this much more than the others.


def legs_of(runs: Sequence[Run], scenario: Scenario) -> list[Run]:
    """A train that goes out and back makes a trip each way.

    One that comes to a station again has gone round a loop, or else is the next train, as where
    blocks are stacked with nothing between.
    """
    ways = [
        replace(run, calls=calls[part])
        for run in runs
        if (calls := _one_call_a_station(run.calls))
        for part in out_and_back([call.station for call in calls])
    ]
    pieces = [list(_without_repeats(way.calls)) for way in ways]
    loops = _has_loops([own for own in pieces if len(own) > 1], scenario)
    legs = []
    for way, (first, *others) in zip(ways, pieces, strict=True):
        legs.append(replace(way, calls=list(first)))
        for piece in others:
            last = legs[-1].calls[-1]
            follows = 0 <= step(last.departure, piece[0].arrival) <= _LONGEST_SECTION_S
            if follows and loops:
                legs[-1].calls += piece
            elif follows and course_of(scenario, tuple(call.station for call in (last, *piece))):
                legs.append(replace(way, calls=[last, *piece]))  # It comes back as an express.
            else:
                legs.append(replace(way, calls=list(piece)))
    return legs


def _one_call_a_station(listed: Sequence[Call]) -> list[Call]:
    """A junction is listed for each branch, and a terminus for each direction."""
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
    """Going by the pieces of the trains that come to a station again."""
    if scenario.stations or not repeating:
        return bool(repeating) and scenario.shape.is_ring
    if sum(len(pieces[-1]) == 1 for pieces in repeating) > len(repeating) / 2:
        return True
    hops = (hop for pieces in repeating for piece in pieces for hop in pairwise(piece))
    longest = max(step(here.departure, there.arrival) for here, there in hops)
    returns = (step(a[-1].departure, b[0].arrival) for own in repeating for a, b in pairwise(own))
    return all(0 < seconds <= _LONGER_THAN_ANY * longest for seconds in returns)
