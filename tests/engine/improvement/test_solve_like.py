from dataclasses import replace
from itertools import product

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from engine import (
    Demand,
    FirstLast,
    InputError,
    NoPlanError,
    SearchOptions,
    Timetable,
    build_duties,
    evaluate,
    solve,
    solve_like,
)
from engine.improvement.first_last import trains_of
from engine.improvement.todays_bands import service_like
from tests.lines import generated_line, make_trip, operated_line, shuttle_timetable
from tests.shapes import FORK, SHAPES, branched_line, express_line, regular_day, ring_line, roomy

QUICK = SearchOptions(moves=60, headways="pattern")
LINE = roomy(generated_line(3, stations=5, hours=3, depots=[0, -1]))
TODAY = shuttle_timetable(LINE, headway=480)
CASES = (
    st.sampled_from([generated_line, operated_line, *SHAPES]),
    st.integers(0, 200),
    st.sampled_from(["pattern", "free"]),
)


def sparse_today(line, seed):
    """A plan for a thrifty operator, which runs without a conflict."""
    return solve(line.with_parameters(operator_weight=0.8), replace(QUICK, seed=seed)).timetable


def departures(timetable, station, towards):
    """Worked out from the trips alone."""
    return [
        trip.departures[k]
        for trip in timetable
        for k, name in enumerate(trip.stations)
        if name == station and not trip.empty and towards in trip.stations[k + 1 :]
    ]


def assert_keeps_the_promises(line, today, found):
    plan = evaluate(line, found.solution.timetable)
    assert not plan.conflicts and not found.solution.evaluation.conflicts
    assert plan.figures.units <= today.figures.units
    assert plan.figures.train_km <= today.figures.train_km + 1e-6
    terminals = [line.names[k] for way in (0, 1) for k in line.shape.terminals(way)]
    pairs = list(product(terminals, terminals))
    if line.shape.is_ring:  # Each way round, from where the day's first trip that way starts.
        first = {}
        for trip in today.timetable:
            way = line.shape.direction_of([line.index[name] for name in trip.stations])
            first |= {} if trip.empty or way in first else {way: trip}
        for trip in first.values():
            assert any(
                t.stations[k : k + 2] == trip.stations[:2] and t.departures[k] <= trip.start
                for t in plan.timetable
                for k in range(len(t.stations) * (not t.empty))
            )
    for pair in pairs:
        if old := departures(today.timetable, *pair):
            new = departures(plan.timetable, *pair)
            assert min(new) <= min(old) and max(new) >= max(old)
    return plan


@settings(max_examples=4, deadline=None, derandomize=True)
@given(*CASES)
@example(branched_line, 1, "free")
@example(ring_line, 1, "pattern")
@example(express_line, 1, "pattern")
def test_the_three_promises_hold_even_if_the_weights_favour_more_trains(make, seed, headways):
    line = roomy(make(seed, hours=2)).with_parameters(operator_weight=0.01)
    today = evaluate(line, sparse_today(line, seed))
    found = solve_like(line, today.timetable, replace(QUICK, headways=headways))
    plan = assert_keeps_the_promises(line, today, found)
    assert plan.figures.objective <= today.figures.objective
    assert found.new == (plan.timetable != today.timetable)


@pytest.mark.parametrize("make", [generated_line, *SHAPES])
def test_the_reverse_saves_train_km_and_no_passenger_figure_grows(make):
    line = roomy(make(4, hours=3))
    early = [row for row in line.demand.rows() if row[0] == line.opens]
    line = replace(line, demand=Demand.from_rows(early))  # So that later trains run for nobody.
    today = Timetable([trip for trip in regular_day(line, 330) if trip.start >= line.opens])
    found = solve_like(line, build_duties(line, today), QUICK, fewest_km=True)
    plan, today = assert_keeps_the_promises(line, found.today, found), found.today
    assert found.new and plan.figures.train_km < today.figures.train_km
    assert plan.figures.wait_min <= today.figures.wait_min
    assert plan.figures.stranded <= today.figures.stranded + 1e-6
    assert plan.flow.left_behind.sum() <= today.flow.left_behind.sum() + 1e-6


def test_where_the_limits_leave_no_room_the_search_starts_from_todays_bands():
    line = roomy(generated_line(5, hours=3))
    today = evaluate(line, solve(line.with_parameters(operator_weight=0.8), QUICK).timetable)
    found = solve_like(line, today.timetable, replace(QUICK, moves=200))
    assert found.new and found.solution.service
    assert_keeps_the_promises(line, today, found)


def test_todays_bands_are_its_spells_of_one_headway_and_no_more_than_allowed():
    minutes = [0, 10, 20, 25, 30, 35, 41, 47]
    trips = [
        make_trip(LINE, f"{ends} {minute}", *ends, 21_600 + 60 * minute)
        for ends, minute in product([(0, 4), (4, 0)], minutes)
    ]
    today = evaluate(LINE, Timetable([*trips, make_trip(LINE, "short", 0, 2, 21_900)]))

    def up_bands(most):
        bands = service_like(today, SearchOptions(bands=most)).bands
        return [(b.start - 21_600, b.headway_s) for b in bands if b.direction == "up"]

    assert up_bands(3) == [(0, 600), (1200, 300), (2100, 360)]
    assert up_bands(2) == [(0, 600), (1200, 330)]


def test_trains_that_start_early_or_end_late_along_the_line_are_promised():
    day = [(0, 4, 22_200), (2, 4, 21_600), (0, 4, 25_000), (0, 4, 27_000), (0, 2, 28_000)]
    day += [(1, 3, 26_000), (4, 0, 23_000)]
    trips = [make_trip(LINE, f"T{n}", *trip) for n, trip in enumerate(day)]
    trips.append(make_trip(LINE, "E", 4, 0, 21_000, empty=True))
    assert set(trains_of(evaluate(LINE, Timetable(trips)))) == {
        FirstLast("S0", "S4", first=22_200),
        FirstLast("S2", "S4", first=21_600),
        FirstLast("S0", "S4", last=27_000),
        FirstLast("S0", "S2", last=28_000),
        FirstLast("S4", "S0", first=23_000),
        FirstLast("S4", "S0", last=23_000),
    }


def test_each_branch_has_its_own_first_and_last_trains():
    rows = list(trains_of(evaluate(FORK, regular_day(FORK))))
    for end in ("first", "last"):
        pairs = {row.station + row.towards for row in rows if getattr(row, end)}
        assert pairs == {"AC", "AD", "CA", "DA"}


def test_tighter_limits_of_the_scenario_stay():
    today = evaluate(LINE, TODAY).figures
    line = replace(LINE, first_last=[FirstLast("S4", "S0", first=LINE.opens + 60)])
    line = line.with_parameters(train_km_limit=0.8 * today.train_km, fleet_limit=today.units + 5)
    found = solve_like(line, TODAY, QUICK)
    limited = found.solution.evaluation.scenario
    assert not evaluate(line, found.solution.timetable).conflicts
    assert limited.parameters.train_km_limit == 0.8 * today.train_km
    assert limited.parameters.fleet_limit == today.units
    assert limited.first_last[0].first == LINE.opens + 60 and limited.first_last[0].last
    assert "breaks the scenario's rules" in found.notes[-1]


def test_a_timetable_without_units_and_empty_runs_is_completed_before_it_sets_the_limits():
    trips = (replace(t, duty="", unit="") for t in TODAY if t.name != "U001")
    found = solve_like(LINE, Timetable(tuple(trips)), QUICK)
    limits, today = found.solution.evaluation.scenario.parameters, found.today.figures
    assert today.empty_trips == 1 and "worked out first" in found.notes[0]
    assert limits.fleet_limit == today.units <= evaluate(LINE, TODAY).figures.units
    assert limits.train_km_limit == pytest.approx(evaluate(LINE, TODAY).figures.train_km)
    assert found.new and not found.solution.timetable.assumed


@pytest.mark.parametrize("fewest_km", [False, True])
def test_a_sound_timetable_stays_when_no_search_finds_a_plan(monkeypatch, fewest_km):
    monkeypatch.setattr("engine.search.solver._first", lambda task: None)
    found = solve_like(LINE, TODAY, QUICK, fewest_km=fewest_km)
    assert not found.new and found.solution.timetable == TODAY
    assert found.sentence.startswith("Nothing better")


def test_pinned_trips_of_today_stay():
    pinned = replace(TODAY.trip("U005"), pinned=True)
    found = solve_like(LINE, TODAY.with_trips([pinned]), QUICK)
    assert found.new and found.solution.timetable.trip("U005").departures == pinned.departures


@pytest.mark.parametrize("fewest_km", [False, True])
def test_progress_runs_once_to_the_end_and_stop_is_heeded(fewest_km):
    steps, free = [], SearchOptions(moves=2000)
    solve_like(LINE, TODAY, free, fewest_km=fewest_km, progress=steps.append)
    fractions = [step.fraction for step in steps]
    assert fractions == sorted(fractions) and fractions.index(1) == len(steps) - 1 > 1
    stopped = solve_like(LINE, TODAY, free, fewest_km=fewest_km, should_stop=lambda: True)
    assert stopped.solution.cancelled and stopped.solution.timetable == TODAY


def test_what_cannot_be_improved_on_is_refused_with_the_reason(monkeypatch):
    monkeypatch.setattr("engine.search.solver.explain_failure", lambda *_: "Raise the limit.")
    with pytest.raises(InputError, match="no passenger trips"):
        solve_like(LINE, Timetable())
    with pytest.raises(InputError, match="Without demand"):
        solve_like(replace(LINE, demand=Demand()), TODAY, fewest_km=True)
    with pytest.raises(NoPlanError, match=r"do not fit the scenario's service day.\n.*from S0"):
        solve_like(LINE, Timetable([trip.shifted(-600) for trip in TODAY]), QUICK)
    frequent = replace(LINE, periods=[replace(p, max_headway_s=240) for p in LINE.periods])
    with pytest.raises(
        NoPlanError, match=r"breaks the scenario's rules.*\nTake the rules.*\nRaise"
    ):
        solve_like(frequent, TODAY, QUICK)
