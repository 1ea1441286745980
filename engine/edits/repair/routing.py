"""The shortest way for a train from one station to another, turning only where it can."""

import heapq
from itertools import groupby, pairwise
from typing import NamedTuple

from engine.model.shape import DOWN, UP, opposite
from engine.network.network import Network


class RoutedTrip(NamedTuple):
    """One trip of a train's way, between two station numbers."""

    first: int
    last: int
    direction: int


class _Way(NamedTuple):
    """In the order in which ways are compared."""

    turns_without_track: int
    km: float
    turns: int
    # Each station, with the direction in which the train faces.
    places: tuple[tuple[int, int], ...]


def legs_between(
    network: Network, origin: int, target: int, came: int | None, leaves: int | None
) -> list[RoutedTrip]:
    """The trips that take a train from one station to the other.

    The train `came` to `origin` in one direction and `leaves` `target` in one; None is a depot.
    Where it cannot turn, it runs on to where it can.
    """
    shape, reached = network.sections.shape, set()
    ways = [_Way(0, 0.0, 0, ((origin, way),)) for way in (UP, DOWN) if came in (None, way)]
    while True:
        without_track, km, turns, places = heapq.heappop(ways)
        here, direction = place = places[-1]
        if here == target and leaves in (None, direction):
            break
        if place not in reached:
            reached.add(place)
            lacks_track, turned = not network.turning.tracks[here], (here, opposite(direction))
            heapq.heappush(
                ways, _Way(without_track + lacks_track, km, turns + 1, (*places, turned))
            )
            for there in shape.onward[direction][here]:
                further = round(
                    km + float(network.sections.km[shape.steps[here, there].section]), 6
                )
                heapq.heappush(
                    ways, _Way(without_track, further, turns, (*places, (there, direction)))
                )
    steps = [RoutedTrip(a, b, facing) for (a, facing), (b, _) in pairwise(places) if a != b]
    trips = [list(alike) for _, alike in groupby(steps, key=lambda step: step.direction)]
    return [trip[0]._replace(last=trip[-1].last) for trip in trips]
