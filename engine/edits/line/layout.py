"""A line's shape as its editors see it, also while it is unfinished."""

from engine.errors import InputError
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import DOWN, UP, Path, Shape, opposite


def known_shape(scenario: Scenario) -> Shape | None:
    """None while there are not two stations, or the sections do not join them into one line."""
    try:
        return scenario.shape if len(scenario.stations) > 1 else None
    except InputError:
        return None


def length_km(scenario: Scenario) -> float:
    return sum(section.km for section in scenario.all_sections)


def through_paths(shape: Shape, direction: int = UP) -> list[Path]:
    """The stations of each through route."""
    paths = (shape.path(*ends, UP) or () for ends in shape.through_routes)
    return [path if direction == UP else path[::-1] for path in paths]


def line_ends(scenario: Scenario) -> Path:
    """Where trains over the whole line start: at the terminals, or at a ring's first depot."""
    shape = known_shape(scenario)
    if shape is None:
        return ()
    return (ring_home(scenario),) if shape.is_ring else shape.terminals(DOWN) + shape.terminals(UP)


def end_names(scenario: Scenario) -> set[str]:
    return {scenario.names[k] for k in line_ends(scenario)}


def sections_by_row(shape: Shape) -> dict[int, int]:
    """The one section that each station's row holds: on its way to the first of the up terminals.

    That is the section to the next station up, but on a branch that leaves the way there.
    """
    if shape.is_ring:
        return {start: section for section, (start, _) in enumerate(shape.links)}
    owned, found = {}, [min(shape.terminals(UP))]
    for here in found:
        for k in _neighbours(shape, here):
            if k not in owned and k != found[0]:
                owned[k] = shape.steps[here, k].section
                found.append(k)
    return owned


def stations_beyond(shape: Shape, start: int, first: int) -> list[int]:
    """The stations of a tree reached from `start` by its neighbour `first`, nearest first."""
    steps = [(start, first)]
    for behind, here in steps:
        steps += [(here, k) for k in _neighbours(shape, here) if k != behind]
    return [k for _, k in steps]


def branch_at(shape: Shape, station: int) -> list[int]:
    """The stations of the branch on which this one lies, without its junction. Else none."""
    branches = []
    for direction in () if shape.is_ring else (UP, DOWN):
        here = station
        while len(behind := shape.onward[opposite(direction)][here]) == 1:
            if len(shape.onward[direction][behind[0]]) > 1:
                branches.append(stations_beyond(shape, behind[0], here))
                break
            here = behind[0]
    return min(branches, key=len, default=[])


def terminal_ahead(shape: Shape, station: int, direction: int) -> int:
    """The terminal that a train reaches if it takes the first way at each junction. No rings."""
    while onward := shape.onward[direction][station]:
        station = onward[0]
    return station


def terminal_names(scenario: Scenario, direction: int) -> str:
    return " / ".join(scenario.names[k] for k in scenario.shape.terminals(direction))


def _neighbours(shape: Shape, station: int) -> Path:
    return shape.onward[UP][station] + shape.onward[DOWN][station]
