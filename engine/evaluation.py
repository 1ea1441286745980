"""The one place where a timetable is priced and checked, for screen, export and command line."""

from collections import Counter
from dataclasses import dataclass

from engine.circulation.roster import Roster, roster_of
from engine.conflicts.checks import find_conflicts
from engine.conflicts.conflict import Conflict, Plan
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.simulation.cost import Figures, price
from engine.simulation.grid import TimeGrid, lay_out
from engine.simulation.passengers import Flow, carry_passengers


@dataclass(frozen=True, eq=False)
class Evaluation:
    """`grid`, `flow` and `roster` feed Railplan's own views and are not public API."""

    scenario: Scenario
    timetable: Timetable
    figures: Figures
    conflicts: tuple[Conflict, ...]
    grid: TimeGrid
    flow: Flow
    roster: Roster

    @property
    def conflict_counts(self) -> dict[str, int]:
        return dict(Counter(conflict.rule for conflict in self.conflicts))


def evaluate(scenario: Scenario, timetable: Timetable) -> Evaluation:
    """Raises InputError if the scenario is unfinished or a trip does not fit its line."""
    scenario.require_complete()
    grid = lay_out(scenario, timetable)
    flow = carry_passengers(scenario, grid)
    roster = roster_of(scenario, timetable)
    figures = price(scenario, grid, flow, len(roster.duties), len(roster.units))
    conflicts = find_conflicts(Plan(scenario, timetable, grid, flow, roster))
    return Evaluation(scenario, timetable, figures, conflicts, grid, flow, roster)
