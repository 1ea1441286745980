"""The ways to colour trains, each with its legend."""

from enum import Enum
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Ints
from engine.edits.timetable.links import units_of
from engine.text import phrase, tr
from railplan_gui.views.graph.routes import routes_of
from railplan_gui.views.plan.train_kinds import kind_entries, kind_numbers
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.legend import LegendEntry

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_COLOURS = 7  # As many as a series has before it repeats.
_LOAD_STEPS = (0.25, 0.5, 0.75, 0.9999)  # Shares of the capacity. Above the last, a train is full.


class Colouring(Enum):
    DIRECTION = phrase("Direction")
    ROUTE = phrase("Route")
    UNIT = phrase("Unit")
    LOAD = phrase("Load")

    def legend(self, evaluation: "Evaluation", colours: Colours) -> list[LegendEntry]:
        if self is Colouring.DIRECTION:
            return kind_entries(evaluation.grid, colours)
        if self is Colouring.ROUTE:
            titles = routes_of(evaluation, _COLOURS).titles
            # The first two colours mean up and down in the Gantt below, so they come last.
            return [LegendEntry(title, colours.series(k + 2)) for k, title in enumerate(titles)]
        if self is Colouring.UNIT:
            units = [unit or tr("No unit") for unit in units_of(evaluation.timetable)]
            shares = [units[k::_COLOURS] for k in range(min(len(units), _COLOURS))]
            return [
                LegendEntry(", ".join(share[:2]) + "…" * (len(share) > 2), colours.series(k))
                for k, share in enumerate(shares)
            ]
        texts = [tr("Under {share:.0%}", share=share) for share in _LOAD_STEPS[:-1]]
        texts += [tr("Nearly full"), tr("Full")]
        # The faintest shades of the map would not show as thin lines.
        faintest = 0.36 if colours.dark else 0.18
        shades = colours.heat_map().map(np.linspace(faintest, 1, len(texts)), "qcolor")
        return [LegendEntry(text, shade) for text, shade in zip(texts, shades, strict=True)]

    def entry_numbers(self, evaluation: "Evaluation", rows: Ints, stations: Ints) -> Ints:
        """Which of the legend's entries these trips have on leaving these stations."""
        if self is Colouring.DIRECTION:
            return kind_numbers(evaluation.grid)[rows]
        if self is Colouring.ROUTE:
            return routes_of(evaluation, _COLOURS).numbers[rows]
        if self is Colouring.UNIT:
            number = {unit: k % _COLOURS for k, unit in enumerate(units_of(evaluation.timetable))}
            return np.array([number[trip.unit] for trip in evaluation.timetable])[rows]
        share = evaluation.flow.load[rows, stations] / evaluation.scenario.parameters.capacity
        return np.searchsorted(_LOAD_STEPS, share, "right")
