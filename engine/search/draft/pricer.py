"""Pricing whole drafts from Python."""

from typing import NamedTuple

from engine.model.shape import DOWN, UP
from engine.search.draft.draft import TimedTrips, TripLists, empty_draft, lists_of, load
from engine.search.draft.line import Line
from engine.search.draft.pricing import PASSES, price_trips, run_changed
from engine.search.draft.states import LEFT, REACHED, new_states, reclaim
from engine.search.draft.stock import new_circulation, price_stock

_DRAFTS_HELD = 2 + PASSES  # A chain's current one, the one saved, and the passes over a trial.


class PricedDraft(NamedTuple):
    """A draft that has been run. It has no conflict if its violation is 0."""

    ways: tuple[TimedTrips, TimedTrips]
    cost: float
    violation: float
    units: int

    @property
    def lists(self) -> TripLists:
        return self.ways[UP].trips, self.ways[DOWN].trips

    @property
    def trips(self) -> int:
        return sum(len(way) for way in self.lists)


class DraftPricer:
    """The working space for one thread."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.draft = empty_draft(line)
        self.states = new_states(line, _DRAFTS_HELD * self.draft.trips.size + 1)
        self.circulation = new_circulation(line, self.draft)

    def load(self, lists: TripLists) -> None:
        load(self.draft, lists)
        self.states.height[0] = reclaim(self.states.unused, self.draft, self.draft)

    def price(self, lists: TripLists) -> PricedDraft:
        self.load(lists)
        run_changed(self.line, self.states, self.draft)
        return self.price_as_run()

    def price_as_run(self) -> PricedDraft:
        # A train that is still held for a track that has since come free is not at rest.
        unsettled = run_changed(self.line, self.states, self.draft)
        cost, violation, units = self.totals()
        return PricedDraft(self.timed(), cost, violation + unsettled, units)

    def totals(self) -> tuple[float, float, int]:
        """The cost, violation and units of the draft as it has been run."""
        line, draft = self.line, self.draft
        cost, violation = price_trips(line, self.states, draft)
        stock_cost, stock_violation, units = price_stock(
            line.stops, line.costs, line.limits.fleet, self.circulation, draft
        )
        return cost + stock_cost, violation + stock_violation, units

    def timed(self) -> tuple[TimedTrips, TimedTrips]:
        times = self.states.times
        up, down = (
            TimedTrips(trips, times[trips["state"], REACHED], times[trips["state"], LEFT])
            for trips in lists_of(self.draft)
        )
        return up, down
