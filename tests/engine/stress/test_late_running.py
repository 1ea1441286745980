"""One day of late running, by hand and on every shape of line."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from engine import Demand, InputError, Period, Scenario, Station, StressOptions, Timetable, evaluate
from engine.model.parameters import Parameters
from engine.model.stress import Delay
from engine.precedences.graph import PrecedenceGraph
from engine.stress.days import stress_test
from engine.stress.knock_on import trace
from engine.stress.late_running import LateRunning
from tests.lines import generated_line, make_trip, operated_line
from tests.shapes import SHAPES, mixed_line, regular_day, roomy, wandering_trains
from tests.stressed import SIX, shuttle

KEPT = {
    "run_time",
    "dwell",
    "min_headway",
    "platform",
    "turnaround",
    "turn_tracks",
    "depot_headway",
}
LINES = st.sampled_from([generated_line, operated_line, mixed_line, *SHAPES])
ROUGH = StressOptions(days=2, incidents_per_day=20, day_spread=0, station_spread=0)


def lateness(plan, as_run):
    return {trip.name: as_run.trip(trip.name).end - trip.end for trip in plan}


def broken(scenario, timetable):
    return KEPT & {*evaluate(scenario, timetable).conflict_counts}


def runnable(line, seed):
    """A regular day, with the times that its trains can keep."""
    scenario = roomy(line(seed, hours=3))
    return scenario, stress_test(scenario, regular_day(scenario, 330)).as_run


def test_a_delay_passes_to_the_train_behind_and_through_the_turn():
    scenario, plan = shuttle()
    result = stress_test(scenario, plan, delays=[("U1", "B", 300)])
    # U1 has 10 s to spare at C, and 60 s at its turn. U2 is 300 s behind it and keeps 120 s.
    assert lateness(plan, result.as_run) == {
        **dict.fromkeys(plan.index, 0),
        **{"U1": 290, "U2": 110, "D1": 210, "D2": 30},
    }
    assert (result.delay_min, result.late_trips) == (640 / 60, 3)
    assert result.mean.punctuality_percent == 100 * (1 - 3 / len(plan))


def test_the_knock_on_names_each_giver_and_the_turns_that_absorb():
    scenario, plan = shuttle()
    knock_on = trace(LateRunning(evaluate(scenario, plan)), [Delay("U1", "B", 300)])
    names = [trip.name for trip in plan]
    assert [(names[h.giver.row], names[h.taker.row], h.rule) for h in knock_on.handovers] == [
        ("U1", "U1", "given"),
        ("U1", "U2", "platform"),
        ("U1", "D1", "turnaround"),
        ("U2", "D2", "turnaround"),
    ]
    assert [(a.turn.leaving, a.late_in_s, a.late_out_s) for a in knock_on.absorbed] == [
        ("D1", 290, 230),
        ("D2", 110, 50),
    ]
    assert knock_on.recovers
    assert knock_on.span == (plan.trip("U1").departures[1], plan.trip("D2").end + 30)


def test_margins_are_used_up():
    scenario, plan = shuttle()
    quicker = [replace(s, run_up_s=s.run_up_s * 0.9) for s in scenario.stations]
    with_margin = replace(scenario, stations=quicker).with_parameters(turn_margin_s=60)
    late = lateness(plan, stress_test(with_margin, plan, delays=[("U1", "B", 100)]).as_run)
    assert (late["U1"], late["D1"]) == (70, 0)


def test_a_train_waits_outside_a_terminal_whose_tracks_are_taken():
    scenario, plan = shuttle(turn_tracks=1)
    as_run = stress_test(scenario, plan, delays=[("D1", "D", 400)]).as_run
    assert as_run.trip("U2").end == as_run.trip("D1").start == plan.trip("D1").start + 400


def test_a_unit_needs_its_time_in_the_depot():
    scenario, plan = shuttle()
    out, back = plan.trip("U1"), replace(plan.trip("D1"), duty="later").shifted(200)
    as_run = stress_test(scenario, Timetable([out, back]), delays=[("U1", "C", 100)]).as_run
    assert as_run.trip("D1").start == out.end + 100 + 180 + 180


def test_trains_bunch_when_dwells_depend_on_passengers():
    stations = [Station(f"S{k}", k, 100, 100, 0, 2, 9) for k in range(12)]
    rows = [(SIX + 139 * k, SIX + 139 * k + 3600, f"S{k}", f"S{k + 1}", 3600) for k in range(11)]
    rates = Parameters(dwell_per_passenger_s=0.05, min_headway_s=60, capacity=2000)
    scenario = Scenario(stations, [Period(SIX, SIX + 7200)], Demand.from_rows(rows), rates)
    # Every 300 s, 300 people get off and 300 on, which takes just the 39 s that are planned.
    plan = Timetable([make_trip(scenario, f"U{n}", 0, 11, SIX + 300 * n, 39) for n in range(8)])

    def gaps(line):
        as_run = stress_test(line, plan, delays=[("U5", "S1", 60)]).as_run
        ahead, late, behind = (as_run.trip(f"U{n}").departures[1:-1] for n in (4, 5, 6))
        return np.subtract(late, ahead), np.subtract(behind, late)

    before, after = gaps(scenario)
    assert all(a < b for a, b in pairwise(before))
    assert before[-1] > 420 and after[-1] < 180
    before, after = gaps(scenario.with_parameters(dwell_per_passenger_s=0))
    assert before[-1] == after[-1] == 300


@pytest.mark.parametrize(
    ("delay", "words"),
    [
        (("U11", "B", 60), "no trip “U11”. Is it “U1”?"),
        (("U1", "Z", 60), "does not go through “Z”"),
        (("U1", "D", 60), "ends at D"),
        (("U1", "B", -1), "from 0 up"),
        (("U1", "B", 1.5), "whole seconds"),
        (("U1", "B", 48 * 3600), "before 48:00"),
    ],
)
def test_a_delay_that_cannot_be_is_refused(delay, words):
    with pytest.raises(InputError) as refusal:
        stress_test(*shuttle(), delays=[delay])
    assert words in str(refusal.value)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(LINES, st.integers(0, 999))
def test_a_plan_that_keeps_the_rules_runs_exactly_as_planned(line, seed):
    scenario, plan = runnable(line, seed)
    result, priced = stress_test(scenario, plan), evaluate(scenario, plan)
    assert not broken(scenario, plan)
    assert result.as_run == plan
    assert result.mean[:6] == (0, 0, 100, 0, 0, 0)
    assert result.mean.left_behind == pytest.approx(priced.flow.left_behind.sum(), abs=1e-3)
    assert result.mean.stranded == pytest.approx(priced.figures.stranded, abs=1e-3)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(LINES, st.integers(0, 999))
def test_a_bad_day_keeps_the_rules_and_is_never_early(line, seed):
    scenario, plan = runnable(line, seed)
    as_run = stress_test(scenario, plan, replace(ROUGH, seed=seed)).as_run
    assert not broken(scenario, as_run)
    circulation = [evaluate(scenario, t).conflict_counts.get("circulation") for t in (plan, as_run)]
    assert circulation[0] == circulation[1]
    for trip in plan:
        ran = as_run.trip(trip.name)
        assert (ran.times >= trip.times).all()
        assert (ran.duty, ran.unit, ran.stations) == (trip.duty, trip.unit, trip.stations)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(LINES, st.integers(0, 999), st.data())
def test_no_event_could_be_a_second_sooner(line, seed, data):
    scenario, plan = runnable(line, seed)
    running, trip = LateRunning(evaluate(scenario, plan)), data.draw(st.sampled_from(plan.trips))
    day = running.day_with([Delay(trip.name, data.draw(st.sampled_from(trip.stations[:-1])), 400)])
    times = running.run(day).times
    waits = np.zeros(len(times), bool)
    for gaps in running.rules.values():
        waits[gaps.later[times[gaps.later] - times[gaps.earlier] == gaps.least]] = True
    # Whatever waits for no other event is a stop that the checks would find too short.
    for event in np.flatnonzero((times > day.not_before) & ~waits)[:3]:
        sooner = times - (np.arange(len(times)) == event)
        assert "dwell" in broken(scenario, running.events.timetable_at(sooner))


def heedless_day(scenario, seed):
    """Trains that heed no rule: how they run undisturbed, and that day priced as a timetable."""
    running = LateRunning(evaluate(scenario, wandering_trains(scenario, seed)))
    return running, evaluate(scenario, running.timetable_of(running.undisturbed))


@settings(max_examples=30)
@given(LINES, st.integers(0, 999))
def test_trains_that_heed_no_rule_still_run(line, seed):
    running, priced = heedless_day(line(seed, hours=3), seed)
    assert (running.undisturbed.late_s >= 0).all()
    assert not {"run_time", "turnaround"} & {*priced.conflict_counts}


@settings(max_examples=30)
@given(LINES, st.integers(0, 999))
def test_unless_they_wait_in_a_circle_they_keep_apart_and_carry_whom_pricing_would(line, seed):
    running, priced = heedless_day(line(seed, hours=3), seed)
    wanted = PrecedenceGraph(priced.scenario, running.plan.timetable, margins=False).on_any_day()
    assume(all(len(running.rules[rule].later) == len(gaps.later) for rule, gaps in wanted))
    run = running.undisturbed
    assert not {"dwell", "min_headway", "platform"} & {*priced.conflict_counts}
    assert run.wait_s / 60 == pytest.approx(priced.figures.wait_min, abs=0.01)
    assert run.ride_s / 60 == pytest.approx(priced.figures.ride_min, abs=0.01)
