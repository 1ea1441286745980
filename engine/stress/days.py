"""Running a plan on many days, and adding up how it held."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache

import numpy as np

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.scenario import Scenario
from engine.model.stress import Delay, StressOptions
from engine.model.timetable import Timetable
from engine.simulation.arrivals import Arrivals, arrivals_of
from engine.stress.growth import DelayGrowth
from engine.stress.late_running import DayRun, LateRunning
from engine.stress.observed import observed_scenarios
from engine.stress.random_days import RandomDays
from engine.stress.result import LATE_S, DayFigures, FragileTurn, StressResult
from engine.stress.turns import Turns
from engine.text import tr

_FRAGILE_TURNS_KEPT = 50
_MOST_BYTES_KEPT = 500_000_000  # Of the observed days' tables, which grow with stations squared.


def stress_test(
    scenario: Scenario,
    timetable: Timetable,
    options: StressOptions | None = None,
    *,
    delays: Iterable[tuple[str, str, int]] = (),
    demands: Mapping[str, Demand] | None = None,
    progress: Callable[[float], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> StressResult:
    """Run the timetable with these `delays`, each a trip, a station and seconds, on every day.

    With `options`, the days are random. Without, nothing is, and there is one day, or one for each
    of the named `demands`. Those take the planned demand's place in turn, and each runs at least
    once. A stop keeps the days that are done, of which there is always one.
    """
    if not len(timetable):
        raise InputError(tr("The timetable has no trips to test."))
    running = LateRunning(evaluate(scenario, timetable))
    given = running.day_with(Delay(*delay) for delay in delays)
    demands = demands if demands and (options is None or options.observed_days) else {}
    observed = observed_scenarios(scenario, demands)

    @lru_cache(_MOST_BYTES_KEPT // running.arrivals.totals.nbytes)
    def arrivals(nth: int) -> Arrivals:
        return arrivals_of(observed[nth])

    random = options and RandomDays(running, options)
    count = max(options.days if options else 1, len(observed))
    totals = _Totals(running, options.on_time_s if options else LATE_S)
    for day in range(count):
        today = random.on_top_of(given, day, vary_demand=not observed) if random else given
        totals.add(running.run(today, arrivals(day % len(observed)) if observed else None))
        if progress:
            progress((day + 1) / count)
        if should_stop and should_stop():
            break
    return StressResult(
        days=tuple(totals.days),
        as_run=running.timetable_of(totals.worst),
        options=options,
        observed=tuple(demands),
        planned=day_figures(running, running.undisturbed, totals.on_time_s),
        fragile_turns=totals.fragile_turns(),
        growth=totals.growth.mean(),
        stopped=len(totals.days) < count,
    )


def day_figures(running: LateRunning, run: DayRun, on_time_s: int = LATE_S) -> DayFigures:
    """Extra waiting is beyond the plan's own, which is scaled to the day's demand by platform."""
    at_ends, flow = run.late_s[running.events.last], running.plan.flow
    public, usual = at_ends[~running.events.grid.empty], running.undisturbed.demand
    ratio = np.divide(run.demand, usual, out=np.ones_like(usual), where=usual > 0)
    # Rounded, since two ways of adding up the same waits differ in their last digits.
    # Adding 0 turns a negative zero into a plain one.
    extra_wait_s = round(run.wait_s - float((flow.wait_s * ratio).sum()), 1) + 0.0
    return DayFigures(
        delay_min=float(at_ends.sum()) / 60,
        late_trips=int((at_ends >= LATE_S).sum()),
        punctuality_percent=100 * float((public < on_time_s).mean()) if len(public) else 100.0,
        worst_delay_min=int(run.late_s.max()) / 60,
        extra_wait_min=extra_wait_s / 60,
        extra_mean_wait_s=extra_wait_s / run.carried if run.carried else 0.0,
        left_behind=run.left_behind,
        stranded=max(0.0, round(float(run.demand.sum()) - run.carried, 4)),
    )


class _Totals:
    """The sums over the days so far."""

    def __init__(self, running: LateRunning, on_time_s: int) -> None:
        self._running, self._turns, self.on_time_s = running, Turns(running), on_time_s
        self.days: list[DayFigures] = []
        self.worst, self._worst_min = running.undisturbed, -1.0
        self._passed_on_s, self._late_days = np.zeros((2, len(self._turns.leaves)))
        self.growth = DelayGrowth(running)

    def add(self, run: DayRun) -> None:
        self.days.append(figures := day_figures(self._running, run, self.on_time_s))
        if figures.delay_min > self._worst_min:
            self.worst, self._worst_min = run, figures.delay_min
        passed_on_s = self._turns.passed_on_s(run.late_s)
        self._passed_on_s += passed_on_s
        self._late_days += passed_on_s >= LATE_S
        self.growth.add(run.late_s)

    def fragile_turns(self) -> tuple[FragileTurn, ...]:
        mean_s, share = self._passed_on_s / len(self.days), self._late_days / len(self.days)
        return tuple(
            FragileTurn(self._turns.described(turn), float(mean_s[turn]), float(share[turn]))
            for turn in np.argsort(-mean_s, kind="stable")[:_FRAGILE_TURNS_KEPT].tolist()
            if mean_s[turn] > 0
        )
