"""The one place where a timetable is priced and checked, for screen, export and command line."""

from collections import Counter
from dataclasses import dataclass

from engine.circulation.roster import Roster, count_units, roster_of
from engine.conflicts.checks import find_conflicts
from engine.conflicts.conflict import Conflict, Plan
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.simulation.cost import Figures, price
from engine.simulation.grid import TimeGrid, lay_out
from engine.simulation.passengers import PassengerFlow, carry_passengers


@dataclass(frozen=True, eq=False)
class Evaluation:
    """A timetable with its figures and its conflicts.

    `grid`, `flow` and `roster` feed Railplan's own views and are not public API.
    """

    scenario: Scenario
    timetable: Timetable
    figures: Figures
    conflicts: tuple[Conflict, ...]
    grid: TimeGrid
    flow: PassengerFlow
    roster: Roster

    @property
    def conflict_counts(self) -> dict[str, int]:
        return dict(Counter(conflict.rule for conflict in self.conflicts))


def evaluate(scenario: Scenario, timetable: Timetable) -> Evaluation:
    """Raises InputError if the scenario is unfinished or a trip does not fit its line."""
    scenario.require_complete()
    grid = lay_out(scenario, timetable)
    flow = carry_passengers(scenario, grid)
    roster = roster_of(scenario, timetable, grid)
    figures = price(scenario, grid, flow, count_units(timetable, roster))
    conflicts = find_conflicts(Plan(network_of(scenario), timetable, grid, flow, roster))
    return Evaluation(scenario, timetable, figures, conflicts, grid, flow, roster)
