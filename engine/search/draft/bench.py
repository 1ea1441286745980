"""Pricing whole sketches from Python."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.search.draft.dispatch import dispatch
from engine.search.draft.draft import Sketch, empty_draft, load, sketch_of
from engine.search.draft.line import Line
from engine.search.draft.pricing import price_trips, run_changed
from engine.search.draft.stock import new_yard, price_stock
from engine.search.draft.wakes import LEFT, REACHED, new_wakes, reclaim


class Priced(NamedTuple):
    """A sketch that has been run. It has no conflict if its fault is 0."""

    sketch: Sketch
    cost: float
    fault: float
    units: int

    @property
    def trips(self) -> int:
        return sum(len(way) for way in self.sketch)


class Bench:
    """The working space for one thread."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.draft = empty_draft(line)
        self.wakes = new_wakes(line, self.draft)
        self.yard = new_yard(line, self.draft)

    def price(self, sketch: Sketch, stock: tuple[int, int] | None = None) -> Priced:
        """With the `stock` at each terminal, trips wait for their trains."""
        load(self.draft, sketch)
        reclaim(self.wakes, self.draft, self.draft)
        if stock is None:
            run_changed(self.line, self.wakes, self.draft)
        else:
            dispatch(self.line, self.wakes, self.draft, np.array(stock, np.int64))
        # Pricing the result again must give the same times, so it has to have come to rest.
        restless = run_changed(self.line, self.wakes, self.draft)
        cost, fault = price_trips(self.line, self.wakes, self.draft)
        stock_cost, stock_fault, units = price_stock(self.line, self.yard, self.draft)
        fault += stock_fault + restless
        return Priced(sketch_of(self.draft), cost + stock_cost, fault, units)

    def times_of(self, wake: int) -> tuple[Floats, Floats]:
        """The arrivals and departures, by position, of a trip of the sketch last priced."""
        return self.wakes.times[wake, REACHED], self.wakes.times[wake, LEFT]
