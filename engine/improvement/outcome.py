"""What came of improving on today's timetable, and how to say it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.model.clock import format_duration
from engine.search.solution import Solution
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


@dataclass(frozen=True)
class Improvement:
    """The result of `solve_like`.

    `today` is the timetable given, with any empty runs and units that it lacked.
    The scenario of the `solution` has today's first and last trains, units and train-km as rules.
    If no `new` plan was found, its timetable is today's. `notes` tell what the limits rest on.
    """

    solution: Solution
    today: "Evaluation"
    new: bool
    notes: tuple[str, ...]

    @property
    def sentence(self) -> str:
        if not self.new and self.solution.cancelled:
            return tr("Stopped before anything better than today's timetable was found.")
        if not self.new:
            return tr("Nothing better than today's timetable was found within its limits.")
        old, new = self.today.figures, self.solution.evaluation.figures
        return tr(
            "The new plan keeps today's first and last trains. Units: {units:,} (today "
            "{old_units:,}). Train-km: {km:,.0f} (today {old_km:,.0f}). Mean wait: {wait} (today "
            "{old_wait}).",
            units=new.units,
            old_units=old.units,
            km=new.train_km,
            old_km=old.train_km,
            wait=format_duration(new.mean_wait_min * 60),
            old_wait=format_duration(old.mean_wait_min * 60),
        )
