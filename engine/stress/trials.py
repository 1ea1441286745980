"""Testing several plans on the same days."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from engine.model.project import Case, DemandDay
from engine.model.scenario import Scenario
from engine.model.stress import StressOptions
from engine.model.timetable import Timetable
from engine.stress.result import StressResult


class Trial(NamedTuple):
    """All that goes into one plan's result."""

    scenario: Scenario
    timetable: Timetable
    options: StressOptions
    days: tuple[DemandDay, ...]


def trials_of(cases: Sequence[Case], current: Case) -> list[Trial]:
    """A trial for each case, all with the rates and the seed of the `current` one.

    Its observed days would hide a difference in demand, so they are taken only if there is none.
    """
    alike = all(case.scenario.demand == current.scenario.demand for case in cases)
    on_line = all(case.scenario.names == current.scenario.names for case in cases)
    days = current.days if alike and on_line and current.stress.observed_days else ()
    return [Trial(case.scenario, case.timetable, current.stress, days) for case in cases]


def run_trials(
    trials: Sequence[Trial],
    progress: Callable[[float], object] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> list[StressResult]:
    """After a stop, the last result is cut short and the rest are missing."""
    from engine.stress.days import stress_test  # The window needs the above without numba.

    def report(done: int, share: float) -> None:
        if progress:
            progress((done + share) / len(trials))

    results: list[StressResult] = []
    for scenario, timetable, options, days in trials:
        if should_stop and should_stop():
            break
        result = stress_test(
            scenario,
            timetable,
            options,
            demands={day.name: day.demand for day in days},
            progress=partial(report, len(results)),
            should_stop=should_stop,
        )
        results.append(result)
    return results
