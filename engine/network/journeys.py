"""The way that passengers go from one station to another."""

from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from engine.arrays import Floats
from engine.model.shape import DOWN, UP, Path
from engine.network.track import Sections


class Leg(NamedTuple):
    """A part of a journey that one train can run."""

    direction: int
    origin: int
    destination: int
    later_s: float  # How long after the journey's start its passengers come to the platform.
    km: float
    ride_s: float  # At the fastest, calling everywhere.
    non_stop_s: float


@dataclass(frozen=True, eq=False)
class Journeys:
    sections: Sections
    shortest_dwell_s: Floats
    transfer_s: float
    _legs: dict[tuple[int, int], tuple[Leg, ...]] = field(default_factory=dict)

    def legs(self, origin: int, destination: int) -> tuple[Leg, ...]:
        """Several where it reverses at a junction. On a ring: the faster way, and up on a tie."""
        if (origin, destination) not in self._legs:
            ways = [self._along(path) for path in self._paths(origin, destination)]
            self._legs[origin, destination] = min(ways, key=lambda legs: legs[0].ride_s)
        return self._legs[origin, destination]

    def _paths(self, origin: int, destination: int) -> list[Path]:
        shape = self.sections.shape
        if direct := [*filter(None, (shape.path(origin, destination, d) for d in (UP, DOWN)))]:
            return direct
        found: list[Path] = [(origin,)]
        for path in found:
            neighbours = (k for way in shape.onward for k in way[path[-1]])
            found += [(*path, k) for k in neighbours if k not in path[-2:]]
        return [path for path in found if path[-1] == destination]

    def _along(self, path: Path) -> tuple[Leg, ...]:
        sections, legs, later_s = self.sections, [], 0.0
        steps = sections.shape.steps
        for direction, group in groupby(pairwise(path), lambda step: steps[step][0]):
            origins, destinations = zip(*group, strict=True)
            used = [steps[step][1] for step in zip(origins, destinations, strict=True)]
            run_s = sum(sections.run_s[direction, used].tolist())
            ride_s = run_s + sum(self.shortest_dwell_s[list(origins[1:])].tolist())
            non_stop_s = run_s - sections.stop_loss_s * (len(used) - 1)
            km = float(sections.km[used].sum())
            legs.append(
                Leg(direction, origins[0], destinations[-1], later_s, km, ride_s, non_stop_s)
            )
            later_s += ride_s + self.transfer_s
        return tuple(legs)
