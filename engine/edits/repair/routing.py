"""The shortest way for a train from one station to another, turning only where it can."""

import heapq
from itertools import groupby, pairwise
from typing import NamedTuple

from engine.network.network import Network
from engine.network.track import DOWN, UP


class _Way(NamedTuple):
    """In the order in which ways are compared."""

    turns_without_track: int
    km: float
    turns: int
    places: tuple[
        tuple[int, int], ...
    ]  # Each station, with the direction in which the train faces.


def legs_between(
    network: Network, origin: int, target: int, came: int | None, leaves: int | None
) -> list[tuple[int, int, int]]:
    """The first station, the last and the direction of each trip.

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
            lacks_track, turned = not network.turning.tracks[here], (here, 1 - direction)
            heapq.heappush(
                ways, _Way(without_track + lacks_track, km, turns + 1, (*places, turned))
            )
            for there in shape.onward[direction][here]:
                further = round(km + float(network.sections.km[shape.steps[here, there][1]]), 6)
                heapq.heappush(
                    ways, _Way(without_track, further, turns, (*places, (there, direction)))
                )
    runs = [(a, b, way) for (a, way), (b, _) in pairwise(places) if a != b]
    legs = [list(same_way) for _, same_way in groupby(runs, key=lambda run: run[2])]
    return [(leg[0][0], leg[-1][1], leg[0][2]) for leg in legs]
