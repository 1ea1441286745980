"""How a line's stations are joined: in a row, with branches, or in a ring."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

UP, DOWN = 0, 1

Path = tuple[int, ...]  # Station numbers in the order of travel.


def opposite(direction: int) -> int:
    return DOWN if direction == UP else UP


class Step(NamedTuple):
    """How a train gets from a station to its neighbour."""

    direction: int
    section: int


@dataclass(frozen=True)
class Shape:
    """How so many `stations` are joined.

    `links` are the sections, each as the two station numbers that an up train goes between. They
    must form one tree or one ring.
    """

    stations: int
    links: tuple[tuple[int, int], ...]

    @property
    def is_ring(self) -> bool:
        return 0 < len(self.links) == self.stations

    @cached_property
    def is_plain(self) -> bool:
        """Whether section k joins stations k and k + 1, as it does without a sections table."""
        return self.links == shape_of(self.stations).links

    @cached_property
    def junctions(self) -> tuple[int, ...]:
        return tuple(k for k in range(self.stations) if max(len(way[k]) for way in self.onward) > 1)

    @cached_property
    def onward(self) -> tuple[tuple[Path, ...], tuple[Path, ...]]:
        """By direction and station: those that a train can reach next."""
        up, down = (
            tuple(
                tuple(link[opposite(direction)] for link in self.links if link[direction] == k)
                for k in range(self.stations)
            )
            for direction in (UP, DOWN)
        )
        return up, down

    @cached_property
    def steps(self) -> dict[tuple[int, int], Step]:
        """By the numbers of a station and its neighbour."""
        return {
            step: Step(direction, section)
            for section, (a, b) in enumerate(self.links)
            for direction, step in ((UP, (a, b)), (DOWN, (b, a)))
        }

    def terminals(self, direction: int) -> tuple[int, ...]:
        """Where the line ends for a train that goes this way. A ring has none."""
        return tuple(k for k in self.order if not self.onward[direction][k])

    @cached_property
    def order(self) -> Path:
        """All stations, each before those that lie up the line from it, and branch by branch.

        A ring's starts with the first station of the table.
        """
        if self.is_ring:
            lap = self._paths_from(0, UP)[0]
            return lap[:-1]
        waits_for = [len(behind) for behind in self.onward[DOWN]]
        ready, order = [k for k in reversed(range(self.stations)) if not waits_for[k]], []
        while ready:
            order.append(ready.pop())
            for k in reversed(self.onward[UP][order[-1]]):
                waits_for[k] -= 1
                if not waits_for[k]:
                    ready.append(k)
        return tuple(order)

    def distances(self, lengths: Sequence[float]) -> list[float]:
        """How far up the line each station lies from the first in `order`, given each section's
        length in any unit. A branch that joins from below may lie before it."""
        far, found = [0.0] * self.stations, list(self.order[:1])
        for here in found:
            for direction in (UP,) if self.is_ring else (UP, DOWN):
                for k in set(self.onward[direction][here]).difference(found):
                    length = lengths[self.steps[here, k].section]
                    far[k] = far[here] + (length if direction == UP else -length)
                    found.append(k)
        return far

    @cached_property
    def levels(self) -> tuple[int, ...]:
        """The `distances` in sections."""
        return tuple(map(int, self.distances([1] * len(self.links))))

    def path(self, first: int, last: int, direction: int | None = None) -> Path | None:
        """The stations from one to the other, or None where a train would have to reverse.

        From a ring's station to itself is a lap. Without a `direction` the path goes up if it can,
        as on a ring it always can.
        """
        ways = (UP, DOWN) if direction is None else (direction,)
        return next(filter(None, (self._reached[way][first].get(last) for way in ways)), None)

    def direction_of(self, path: Path) -> int:
        return self.steps[path[0], path[1]].direction

    @cached_property
    def through_routes(self) -> tuple[tuple[int, int], ...]:
        """The ends of each up path from terminal to terminal. A ring has its one lap."""
        if self.is_ring:
            return ((0, 0),)
        return tuple(
            (first, last)
            for first in self.terminals(DOWN)
            for last in self.terminals(UP)
            if self.path(first, last, UP)
        )

    @cached_property
    def trunk(self) -> Path:
        """The stations that all through routes share, going up. There may be one, or none."""
        return shared_stations(self.path(*ends, UP) or () for ends in self.through_routes)

    @cached_property
    def _reached(self) -> tuple[list[dict[int, Path]], ...]:
        return tuple([self._paths_from(k, way) for k in range(self.stations)] for way in (UP, DOWN))

    def _paths_from(self, first: int, direction: int) -> dict[int, Path]:
        found: dict[int, Path] = {}
        pending: list[Path] = [(first,)]
        while pending:
            path = pending.pop()
            for k in self.onward[direction][path[-1]]:
                found[k] = (*path, k)
                if k != first:
                    pending.append(found[k])
        return found


@lru_cache(maxsize=16)
def shape_of(stations: int, links: tuple[tuple[int, int], ...] = ()) -> Shape:
    """With no `links`, the stations lie in a row. Scenarios share the paths found on a shape."""
    return Shape(stations, links or tuple((k, k + 1) for k in range(stations - 1)))


def shared_stations(paths: Iterable[Path]) -> Path:
    """The stations on all of the paths, in the order of the shortest."""
    shortest, *others = sorted(paths, key=len) or [()]
    common = set(shortest).intersection(*others)
    return tuple(k for k in shortest if k in common)
