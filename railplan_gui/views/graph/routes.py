"""The routes that a plan's passenger trips run, for colouring trains by them."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.model.shape import UP
from engine.text import tr
from railplan_gui.views.plan.train_kinds import expresses

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class Routes(NamedTuple):
    """`numbers` gives each trip's title. Those of empty runs mean nothing."""

    titles: list[str]
    numbers: Ints


def routes_of(evaluation: "Evaluation", most: int) -> Routes:
    """A route is run both ways. The busiest come first, and the last title may stand for many."""
    grid, names = evaluation.grid, evaluation.scenario.names
    ends = np.where(grid.direction == UP, [grid.first, grid.last], [grid.last, grid.first])
    sizes = len(names), len(names), 2
    codes = np.ravel_multi_index((ends[0], ends[1], expresses(grid)), sizes)
    routes, counts = np.unique(codes[~grid.empty], return_counts=True)
    named = routes[np.argsort(-counts, kind="stable")][: most if len(routes) <= most else most - 1]
    named, titles, numbers = named.tolist(), [], np.full(len(codes), len(named))
    for number, code in enumerate(named):
        first, last, express = np.unravel_index(code, sizes)
        title = f"{names[first]}–{names[last]}"
        if first == last:
            title = tr("Lap from {station}", station=names[first])
        titles.append(tr("{route}, express", route=title) if express else title)
        numbers[codes == code] = number
    return Routes(titles + [tr("Other routes")] * (len(routes) > most), numbers)
