"""Up and down, local and express: the colours that the graph and the Gantt share."""

from engine.arrays import Flags, Ints
from engine.simulation.grid import TimeGrid
from engine.text import phrase, tr
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.legend import LegendEntry

_KINDS = phrase("Up"), phrase("Down"), phrase("Up express"), phrase("Down express")


def expresses(grid: TimeGrid) -> Flags:
    """The passenger trips that pass a station."""
    return grid.passes.any(axis=1) & ~grid.empty


def kind_entries(grid: TimeGrid, colours: Colours) -> list[LegendEntry]:
    kinds = _KINDS if expresses(grid).any() else _KINDS[:2]
    return [LegendEntry(tr(kind), colours.series(number)) for number, kind in enumerate(kinds)]


def kind_numbers(grid: TimeGrid) -> Ints:
    """Which of the legend's entries each trip has."""
    return grid.direction + 2 * expresses(grid)
