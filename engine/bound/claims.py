"""The bounds proved for a scenario, and what they let a planner say about a plan."""

import math
from typing import TYPE_CHECKING, NamedTuple

from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class Bounds(NamedTuple):
    """No timetable without conflicts, empty runs or passed stations has a lower objective."""

    any_plan: float
    full_length: float  # For those without short trips. Never the lower of the two.

    def sentence(self, plan: "Evaluation") -> str:
        """How near the best a plan without conflicts is. Rounded so that it stays true."""
        if passes_stations(plan):
            return tr("There is no lower bound for a plan in which trains pass stations.")
        overall, full_length = (_percent_up(gap(plan, bound)) for bound in self)
        if any(trip.empty for trip in plan.timetable):
            return tr(
                "No plan without empty runs can be more than {percent:.1f}% better.",
                percent=overall,
            )
        if plan.timetable.is_full_length(len(plan.scenario.stations)) and full_length < overall:
            return tr(
                "No plan without short turns can be more than {percent:.1f}% better.",
                percent=full_length,
            )
        text = tr("No plan can be more than {percent:.1f}% better.", percent=overall)
        lead = self.full_length - plan.figures.objective
        if lead > 0.001 * plan.figures.controllable_cost > 0:
            saving = math.floor(1000 * lead / (plan.figures.controllable_cost + lead)) / 10
            text += " " + tr(
                "This one is at least {percent:.1f}% better than any without short turns.",
                percent=saving,
            )
        return text

    def regularity_sentence(self, plan: "Evaluation") -> str:
        """The most that keeping to a service plan can have cost a plan without conflicts.

        Empty for a plan with empty runs or passed stations, which the proof does not cover.
        """
        if not proof_covers_plan(plan):
            return ""
        if plan.timetable.is_full_length(len(plan.scenario.stations)) and (
            self.full_length > self.any_plan
        ):
            return tr(
                "Regularity costs at most {percent:.1f}%: no plan without short turns, however "
                "irregular, can save more.",
                percent=_percent_up(gap(plan, self.full_length)),
            )
        return tr(
            "Regularity costs at most {percent:.1f}%: no plan, however irregular, can save more.",
            percent=_percent_up(gap(plan, self.any_plan)),
        )


def proof_covers_plan(plan: "Evaluation") -> bool:
    return not (plan.figures.empty_trips or passes_stations(plan))


def passes_stations(plan: "Evaluation") -> bool:
    """An empty run need not stop anyway, so only passenger trips count."""
    return any(trip.passed and not trip.empty for trip in plan.timetable)


def gap(plan: "Evaluation", bound: float) -> float:
    """The most that a plan covered by the bound could save, as a share of controllable cost."""
    figures = plan.figures
    saving = max(0.0, figures.objective - bound)
    return min(1.0, saving / figures.controllable_cost) if figures.controllable_cost > 0 else 0.0


def _percent_up(share: float) -> float:
    return math.ceil(round(share * 1000, 6)) / 10
