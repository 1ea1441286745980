"""Where the stations of any line lie along one axis, for the graph and the charts."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby, pairwise

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.edits.line.layout import through_paths
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import UP, Path, Shape
from engine.network.network import network_of

# Shares of the line's length: one gap has room for turns and depot runs on both its sides.
_GAP, _ALL_GAPS = 0.13, 0.6


@dataclass(frozen=True, eq=False)
class StationAxis:
    """The line is cut into strips, which are stacked with a gap between. Up trains climb on each.

    The main strip is the longest through route, and each branch is another. A tick is a station on
    a strip, so a junction has one on each strip that it joins, and a ring's home one at each edge.
    Every section lies between two neighbouring ticks. The arrays are by tick, from the bottom.
    """

    shape: Shape
    strips: tuple[Path, ...]
    main: int  # The number of the main strip.
    stations: Ints  # Each tick's station.
    places: Floats  # How far up the axis it lies.
    strip: Ints  # The number of its strip.

    @property
    def length(self) -> float:
        return float(self.places[-1])

    @property
    def repeats(self) -> bool:
        """Whether any station has more than one tick."""
        return len(self.stations) > self.shape.stations

    @cached_property
    def lower(self) -> Ints:
        """By section: the tick at which an up train enters it. It leaves at the next."""
        lower, stations = np.empty(len(self.shape.links), np.int64), self.stations.tolist()
        for tick in np.flatnonzero(~self._below_gap).tolist():
            lower[self.shape.steps[stations[tick], stations[tick + 1]][1]] = tick
        return lower

    @cached_property
    def own(self) -> Ints:
        """By station: its tick on the main strip, or else on the strip nearest to that."""
        nearest_first = np.argsort(abs(self.strip - self.main), kind="stable")
        return nearest_first[np.unique(self.stations[nearest_first], return_index=True)[1]]

    @cached_property
    def strip_ends(self) -> Ints:
        """[strip, 2]: the ticks at the bottom and the top of each strip."""
        tops = np.append(np.flatnonzero(self._below_gap), len(self.stations) - 1)
        return np.column_stack([np.append(0, tops[:-1] + 1), tops])

    @property
    def gaps(self) -> Floats:
        """[gap, 2]: the places between which no track lies."""
        return self.places[self.strip_ends.ravel()[1:-1].reshape(-1, 2)]

    def tick_towards(self, station: int, neighbour: int) -> int:
        """The tick from which a train leaves the station for its neighbour."""
        direction, section = self.shape.steps[station, neighbour]
        return int(self.lower[section]) + (direction != UP)

    @property
    def _below_gap(self) -> Flags:
        return np.diff(self.strip) > 0


def axis_by_distance(scenario: Scenario) -> StationAxis:
    """The places are kilometres. The scenario must be complete."""
    km = tuple(network_of(scenario).sections.km.tolist())
    return station_axis(scenario.shape, km, ring_home(scenario))


def axis_by_rows(scenario: Scenario) -> StationAxis:
    """The ticks lie at 0, 1, 2 and so on. The scenario must be complete."""
    return station_axis(scenario.shape, (1,) * len(scenario.shape.links), ring_home(scenario), 1)


@lru_cache(maxsize=16)
def station_axis(
    shape: Shape, lengths: tuple[float, ...], home: int = 0, gap: float | None = None
) -> StationAxis:
    """`lengths` are by section. A ring is cut open at `home`."""
    strips, main = ([shape.path(home, home, UP) or ()], 0) if shape.is_ring else _strips(shape)
    if gap is None:
        gap = sum(lengths) * min(_GAP, _ALL_GAPS / len(strips))
    steps = [
        step
        for path in strips
        for step in (gap, *(lengths[shape.steps[link][1]] for link in pairwise(path)))
    ]
    places = np.cumsum([0.0, *steps[1:]])
    strip = np.repeat(np.arange(len(strips)), [len(path) for path in strips])
    return StationAxis(shape, tuple(strips), main, np.concatenate(strips), places, strip)


def _strips(shape: Shape) -> tuple[list[Path], int]:
    """A branch that runs up into the strips before it goes under them, and any other over."""
    routes = through_paths(shape)
    strips, main = [max(routes, key=len)], 0
    while branches := _branches(routes, strips):
        branch = max(branches, key=len)
        if any(branch[-1] in strip for strip in strips):
            strips, main = [branch, *strips], main + 1
        else:
            strips.append(branch)
    return strips, main


def _branches(routes: Sequence[Path], strips: Sequence[Path]) -> list[Path]:
    """The stretches of the routes that touch the strips but lie on none."""
    laid = {link for strip in strips for link in pairwise(strip)}
    stations, branches = {k for strip in strips for k in strip}, []
    for route in routes:
        for is_laid, links in groupby(pairwise(route), laid.__contains__):
            first, *rest = links
            stretch = (*first, *(k for _, k in rest))
            if not is_laid and not stations.isdisjoint(stretch):
                branches.append(stretch)
    return branches
