"""What given delays do to a day: who passes them to whom, and where they end."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints
from engine.evaluation import Evaluation
from engine.model.stress import Delay
from engine.simulation.grid import TimeGrid
from engine.stress.days import day_figures
from engine.stress.late_running import DayRun, LateRunning
from engine.stress.result import DayFigures, Turn
from engine.stress.turns import Turns


class RunEvent(NamedTuple):
    """An event as it was run. `row` is its trip's in the plan, and `station` a number."""

    row: int
    station: int
    time: int
    is_arrival: bool


class Handover(NamedTuple):
    """Where a trip first becomes late, because `rule` makes it wait for the `giver`.

    For the rules "given" and "dwell", that is the trip itself. With "run_on", it is the same train.
    """

    rule: str
    giver: RunEvent  # The late event that is waited for.
    taker: RunEvent  # The first late event of the trip that waits.
    worst_s: int  # The most that the taker comes to be late.


class Absorbed(NamedTuple):
    """A turn after which the train is less late than before."""

    turn: Turn
    arrival: RunEvent
    late_in_s: int
    late_out_s: int


@dataclass(frozen=True, eq=False)
class KnockOn:
    """The effect of given delays.

    It is measured against the day without them, which is the plan unless that has conflicts. Only
    `figures` and `planned` are measured against the plan itself.
    """

    plan: Evaluation
    delays: tuple[Delay, ...]
    figures: DayFigures  # With the delays.
    planned: DayFigures  # Without them.
    grid: TimeGrid  # As run, with the plan's rows.
    delayed: Flags  # By trip: whether it is late anywhere.
    handovers: tuple[Handover, ...]  # In order of time.
    absorbed: tuple[Absorbed, ...]
    span: tuple[int, int]  # From the first late event's planned time to the last late event.
    recovers: bool  # Whether any train is still running, on time, after that.
    extra_wait_min: float
    extra_ride_min: float


def trace(running: LateRunning, delays: Iterable[Delay]) -> KnockOn:
    delays, events, usual = tuple(delays), running.events, running.undisturbed
    run = running.run(running.day_with(delays))
    late_s = run.times - usual.times
    late = np.flatnonzero(late_s > 0)
    worst_s = np.maximum.reduceat(late_s, events.first)
    start = min((int(events.times[running.departure_of(delay)]) for delay in delays), default=0)
    end = int(run.times[late].max(initial=start))
    return KnockOn(
        plan=running.plan,
        delays=delays,
        figures=day_figures(running, run),
        planned=day_figures(running, usual),
        grid=events.grid_at(run.times),
        delayed=worst_s > 0,
        handovers=_handovers(running, delays, run, late_s, worst_s),
        absorbed=_absorbed(running, run, late_s),
        span=(start, end),
        recovers=bool(end < run.times.max()),
        extra_wait_min=(run.wait_s - usual.wait_s) / 60,
        extra_ride_min=(run.ride_s - usual.ride_s) / 60,
    )


def _handovers(
    running: LateRunning, delays: Iterable[Delay], run: DayRun, late_s: Ints, worst_s: Ints
) -> tuple[Handover, ...]:
    events, late = running.events, np.flatnonzero(late_s > 0)
    takers = late[np.unique(events.row[late], return_index=True)[1]]
    held = {running.departure_of(delay) for delay in delays}
    # A late trip that waits for no other train is slowed by the passengers that late trains left.
    causes = {taker: ("given" if taker in held else "dwell", taker) for taker in takers.tolist()}
    for taker in takers[events.ends_stop[takers]].tolist():
        if late_s[events.previous[taker]] > 0:
            causes[taker] = "run_on", int(events.previous[taker])
    for rule, gaps in running.rules.items():
        gaps = gaps.only(np.isin(gaps.later, takers) & (late_s[gaps.earlier] > 0))
        gaps = gaps.only(run.times[gaps.later] - run.times[gaps.earlier] == gaps.least)
        for giver, taker in zip(gaps.earlier.tolist(), gaps.later.tolist(), strict=True):
            causes[taker] = rule, giver
    found = (
        Handover(
            rule,
            _run_event(running, run, giver),
            _run_event(running, run, taker),
            int(worst_s[events.row[taker]]),
        )
        for taker, (rule, giver) in causes.items()
    )
    return tuple(sorted(found, key=lambda handover: handover.taker.time))


def _absorbed(running: LateRunning, run: DayRun, late_s: Ints) -> tuple[Absorbed, ...]:
    turns = Turns(running)
    late_in, late_out = late_s[turns.arrives], late_s[turns.leaves]
    found = (
        Absorbed(
            turns.described(turn),
            _run_event(running, run, turns.arrives[turn]),
            int(late_in[turn]),
            int(late_out[turn]),
        )
        for turn in np.flatnonzero(late_in > late_out.clip(0)).tolist()
    )
    return tuple(sorted(found, key=lambda absorbed: absorbed.arrival.time))


def _run_event(running: LateRunning, run: DayRun, event: int) -> RunEvent:
    events = running.events
    row, station, time = (int(part[event]) for part in (events.row, events.station, run.times))
    return RunEvent(row, station, time, bool(events.ends_run[event]))
