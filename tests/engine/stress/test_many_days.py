"""Random and observed days, and what they add up to."""

from dataclasses import replace

import numpy as np
import pytest

from engine import Demand, InputError, StressOptions, Timetable, evaluate, stress_test
from engine.formats.project_file import read_project, write_project
from engine.model.project import Case, Project
from engine.model.shape import UP
from engine.stress.late_running import LateRunning
from engine.stress.random_days import RandomDays
from engine.stress.wording import basis_of, conflict_note
from tests.stressed import SIX, shuttle

SCENARIO, PLAN = shuttle()
CALM = StressOptions(
    dwell_delay_share=0, incidents_per_day=0, day_spread=0, station_spread=0, days=3
)
ROUGH = StressOptions(dwell_delay_share=0.4, dwell_delay_s=40, incidents_per_day=2, days=30)


def drawn(plan, options, days):
    running = LateRunning(evaluate(SCENARIO, plan))
    random, none = RandomDays(running, options), running.day_with(())
    return running, [random.on_top_of(none, day, vary_demand=True) for day in range(days)]


def times(factor):
    return replace(SCENARIO.demand, passengers=SCENARIO.demand.passengers * factor)


def test_with_all_rates_at_zero_every_day_is_the_plan():
    result = stress_test(SCENARIO, PLAN, CALM)
    assert result.days == (result.planned,) * 3
    assert (result.as_run, result.fragile_turns, result.mean.punctuality_percent) == (PLAN, (), 100)


def test_a_seed_always_gives_the_same_days_and_more_days_only_add():
    days = stress_test(SCENARIO, PLAN, ROUGH).days
    assert stress_test(SCENARIO, PLAN, replace(ROUGH, days=5)).days == days[:5]
    assert stress_test(SCENARIO, PLAN, replace(ROUGH, seed=1)).days != days
    assert len(set(days)) == 30


def test_the_draws_have_the_rates_that_were_set():
    running, days = drawn(PLAN, ROUGH, 1500)
    overruns = np.array([day.overrun_s[running.stops] for day in days])
    incidents = np.vstack([day.incidents for day in days])
    factors = np.array([day.demand_factor for day in days])
    assert (overruns > 0).mean() == pytest.approx(0.4, abs=0.02)
    assert overruns.mean() == pytest.approx(0.4 * 40, rel=0.04)
    assert len(incidents) / 1500 == pytest.approx(2, rel=0.06)
    assert (incidents[:, 2] - incidents[:, 1]).mean() == pytest.approx(300, rel=0.06)
    assert factors.mean() == pytest.approx(1, abs=0.01)
    assert factors.std() == pytest.approx(np.hypot(0.05, 0.05), rel=0.06)


def test_another_plan_meets_the_same_days():
    other = Timetable([replace(t, name=f"X{t.name}") for t in PLAN if t.duty not in "13"])
    (one, mine), (two, theirs) = drawn(PLAN, ROUGH, 10), drawn(other, ROUGH, 10)
    at, there = one.departure_of(("U5", "B", 0)), two.departure_of(("XU5", "B", 0))
    assert any(day.overrun_s[at] for day in mine)
    for a, b in zip(mine, theirs, strict=True):
        assert np.array_equal(a.incidents, b.incidents)
        assert np.array_equal(a.demand_factor, b.demand_factor)
        assert a.overrun_s[at] == b.overrun_s[there]


def test_an_incident_holds_only_trains_that_want_to_leave_during_it():
    running = LateRunning(evaluate(SCENARIO, PLAN))
    leaves = PLAN.trip("U2").departures[1]
    for start, late in [(leaves, 50), (leaves + 1, 0)]:
        day = running.day_with(())._replace(incidents=np.array([[2 + UP, start, leaves + 50]]))
        assert running.run(day).late_s.max() == late


def test_a_factor_on_the_demand_is_as_good_as_that_demand():
    line = SCENARIO.with_parameters(dwell_per_passenger_s=0.1)
    running = LateRunning(evaluate(line, PLAN))
    scaled = running.run(running.day_with(())._replace(demand_factor=np.full(4, 3.0)))
    observed = stress_test(line, PLAN, demands={"busy": times(3)})
    assert running.timetable_of(scaled) == observed.as_run != PLAN
    assert scaled.left_behind == pytest.approx(observed.mean.left_behind)
    priced = evaluate(replace(line, demand=times(3)), observed.as_run).figures
    assert scaled.wait_s / 60 == pytest.approx(priced.wait_min)


def test_observed_days_are_taken_in_turn_and_only_full_trains_add_waiting():
    result = stress_test(SCENARIO, PLAN, CALM, demands={"quiet": times(0.5), "busy": times(3)})
    quiet, busy = result.by_observed_day.values()
    assert result.days == (quiet, busy, quiet)
    assert (quiet.extra_wait_min, quiet.left_behind) == (0, 0)
    assert busy.extra_wait_min > 0 < busy.left_behind


def test_a_day_of_demand_for_another_line_is_named():
    elsewhere = Demand.from_rows([(SIX, SIX + 60, "A", "Z", 1)])
    with pytest.raises(InputError, match=r"“Monday” does not fit.*Z"):
        stress_test(SCENARIO, PLAN, demands={"Monday": elsewhere})


def test_the_tightest_turn_is_the_most_fragile():
    tight = PLAN.with_trips([PLAN.trip("D4").shifted(-55)])
    result = stress_test(SCENARIO, tight, replace(ROUGH, incidents_per_day=0, days=200))
    turn = result.fragile_turns[0].turn
    assert (turn.arriving, turn.leaving, turn.station, turn.spare_s) == ("U4", "D4", "D", 5)


def test_delay_grows_where_it_was_given():
    growth = stress_test(SCENARIO, PLAN, delays=[("U1", "B", 120)]).growth
    assert np.argwhere(growth.mean_s > 0).tolist() == [[UP, 1, 0]]
    assert growth.mean_s[UP, 1, 0] == 120 / 6  # Six trains leave in that half hour.


def test_the_spread_runs_from_the_best_day_to_the_worst():
    result = stress_test(SCENARIO, PLAN, ROUGH)
    best, worst = result.percentile(0), result.percentile(100)
    assert (
        best.punctuality_percent
        == max(day.punctuality_percent for day in result.days)
        > worst.punctuality_percent
    )
    late_s = sum(result.as_run.trip(trip.name).end - trip.end for trip in PLAN)
    assert worst.delay_min == pytest.approx(late_s / 60)


def test_a_plan_needs_no_demand_no_duties_and_no_passenger_trip():
    lone = Timetable([replace(PLAN.trips[0], duty="", unit="", empty=True)])
    for plan in (PLAN, lone):
        result = stress_test(
            replace(SCENARIO, demand=Demand()), plan, ROUGH, delays=[("U1", "A", 300)]
        )
        assert (result.mean.extra_wait_min, result.mean.left_behind) == (0, 0)
        assert result.delay_min > 0


def test_a_stop_keeps_the_days_that_are_done():
    shares = []
    result = stress_test(
        SCENARIO, PLAN, ROUGH, progress=shares.append, should_stop=lambda: len(shares) == 4
    )
    assert (len(result.days), result.stopped, shares[-1]) == (4, True, 4 / 30)


def test_a_plan_with_conflicts_runs_late_and_says_so():
    hasty = PLAN.with_trips([PLAN.trip("D4").shifted(-150)])
    assert "by up to 1:30" in conflict_note(stress_test(SCENARIO, hasty).planned)
    assert not conflict_note(stress_test(SCENARIO, PLAN).planned)


def test_only_default_rates_are_called_assumptions():
    assert "assumptions" in basis_of(stress_test(SCENARIO, PLAN, StressOptions(days=1)))
    assert "assumptions" not in basis_of(stress_test(SCENARIO, PLAN, ROUGH))


def test_the_rates_are_saved_with_the_scenario(tmp_path):
    write_project(Project([Case("A", SCENARIO, PLAN, stress=ROUGH)]), tmp_path / "a.railplan")
    assert read_project(tmp_path / "a.railplan").case.stress == ROUGH
