"""The report's charts: two plans, hour by hour."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.comparison.gains import Gains, hours_of
from engine.comparison.guesses import MARK, rests_on_guess
from engine.comparison.waits import HOUR
from engine.model.shape import DOWN, UP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class HourlyChart(NamedTuple):
    """`series` has a row for each plan and a column for each hour, with NaN for no value."""

    title: str
    series: Floats
    decimals: int = 0


def charts_of(plans: "Sequence[Evaluation]", gains: Gains | None) -> list[HourlyChart]:
    """Without `gains`, the charts of passengers are left out."""

    def titled(title: str, key: str) -> str:
        return f"{MARK} {title}" if any(rests_on_guess(key, plan) for plan in plans) else title

    def hourly(measure: "Callable[[Evaluation, range], list[float]]") -> Floats:
        return np.array([measure(plan, hours_of(*plans)) for plan in plans], float)

    charts = [
        HourlyChart(tr("Trains an hour, one way on the busiest section"), hourly(_trains_an_hour)),
        HourlyChart(titled(tr("Most trains out on the line"), "units"), hourly(_most_trains_out)),
    ]
    if gains:
        everywhere = [list(range(len(gains.stations)))]
        waits = np.array([w.summed(everywhere).mean_s[0] for w in (gains.before, gains.after)])
        charts += [
            HourlyChart(titled(tr("Mean wait (min)"), "mean_wait_min"), waits / 60, decimals=2),
            HourlyChart(
                titled(tr("Fullest train (% of capacity)"), "max_load"), hourly(_fullest_train)
            ),
        ]
    return charts


def _trains_an_hour(plan: "Evaluation", hours: range) -> list[float]:
    grid = plan.grid
    ways = [
        grid.sections[0][(grid.direction == direction) & ~grid.empty] // HOUR
        for direction in (UP, DOWN)
    ]
    return [max((enters == hour).sum(axis=0).max() for enters in ways) for hour in hours]


def _most_trains_out(plan: "Evaluation", hours: range) -> list[float]:
    """A train is out from its duty's first departure to its last arrival."""
    starts = np.sort([plan.grid.start[duty.trips[0]] for duty in plan.roster.duties])
    ends = np.sort([plan.grid.end[duty.trips[-1]] for duty in plan.roster.duties])
    moments = (np.append(starts[starts // HOUR == hour], hour * HOUR) for hour in hours)
    return [
        (starts.searchsorted(t, "right") - ends.searchsorted(t, "right")).max() for t in moments
    ]


def _fullest_train(plan: "Evaluation", hours: range) -> list[float]:
    leaves, capacity = plan.grid.sets_out // HOUR, plan.scenario.parameters.capacity
    return [100 * plan.flow.load[leaves == hour].max(initial=0) / capacity for hour in hours]
