"""The order in which a line's sections, and its trains, are printed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.edits.line.layout import terminal_names
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import DOWN, UP, Shape
from engine.text import tr

if TYPE_CHECKING:
    from engine.simulation.grid import TimeGrid


class Step(NamedTuple):
    """A section, as its stations in the order of travel."""

    start: str
    end: str


def sections_in_order(scenario: Scenario) -> list[int]:
    """Their numbers going up: each after those that lead to it, and branch by branch."""
    shape = scenario.shape
    if shape.is_ring:
        lap = shape.path(home := ring_home(scenario), home, UP) or ()
        return [shape.steps[k, shape.onward[UP][k][0]][1] for k in lap[:-1]]
    place = {k: n for n, k in enumerate(shape.order)}

    def position(section: int) -> tuple[int, int]:
        start, end = shape.links[section]
        # One that leaves a junction heads its branch; any other follows the station it leaves.
        return (place[end], 0) if len(shape.onward[UP][start]) > 1 else (place[start], 1)

    return sorted(range(len(shape.links)), key=position)


def steps_in_order(
    scenario: Scenario, direction: int, paths: Sequence[Sequence[str]]
) -> list[Step]:
    """Each path of stations runs down this list. A ring's has a second round if one needs it."""
    rows = [scenario.all_sections[section] for section in sections_in_order(scenario)]
    steps = [Step(row.from_station, row.to_station) for row in rows]
    if direction == DOWN:
        steps = [Step(end, start) for start, end in reversed(steps)]
    if not scenario.shape.is_ring:
        return steps
    starts = [step.start for step in steps]
    top = starts.index(_least_run_through(starts, paths))
    reaches = ((starts.index(path[0]) - top) % len(steps) + len(path) for path in paths)
    count = max(len(steps), max(reaches, default=0) - 1)
    return [steps[(top + n) % len(steps)] for n in range(count)]


def places_in(steps: Sequence[Step], path: Sequence[str]) -> list[int]:
    """The position among `steps` of each section of the path."""
    places: list[int] = []
    for start, end in pairwise(path):
        places.append(steps.index(Step(start, end), places[-1] + 1 if places else 0))
    return places


def trips_in_order(grid: "TimeGrid", direction: int) -> Ints:
    """Their positions. Trains from different branches go by when they reach the trunk."""
    rows = np.flatnonzero(grid.direction == direction)
    station = _start_of_trunk(grid.shape, direction)
    if station is None:
        return rows
    there = grid.departure[rows, station]
    return rows[np.argsort(np.where(np.isnan(there), grid.start[rows], there), kind="stable")]


def default_line_name(scenario: Scenario) -> str:
    """It names no direction, since it stands on the pages of both."""
    if scenario.shape.is_ring:
        return tr("{station} ring", station=scenario.names[ring_home(scenario)])
    return f"{terminal_names(scenario, DOWN)} - {terminal_names(scenario, UP)}"


def direction_title(scenario: Scenario, direction: int) -> str:
    if scenario.shape.is_ring:
        home = ring_home(scenario)
        names = scenario.names[home], scenario.names[scenario.shape.onward[direction][home][0]]
        return tr("Ring from {first} via {next}", first=names[0], next=names[1])
    first, last = (terminal_names(scenario, way) for way in (1 - direction, direction))
    return tr("{first} to {last}", first=first, last=last)


def _least_run_through(stations: Iterable[str], paths: Sequence[Sequence[str]]) -> str:
    through = Counter(name for path in paths for name in path[1:-1])
    return min(stations, key=lambda name: through[name])


def _start_of_trunk(shape: Shape, direction: int) -> int | None:
    if not (shape.junctions and shape.trunk):
        return None
    return shape.trunk[0 if direction == UP else -1]
