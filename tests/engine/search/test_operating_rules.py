"""The search under an operator's rules."""

from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import (
    Demand,
    FirstLast,
    Parameters,
    Period,
    Scenario,
    SearchOptions,
    Station,
    evaluate,
    solve,
)
from engine.circulation.roster import overnight_stock
from engine.model.fields import UNLIMITED
from tests.lines import example, operated_line

seeds = st.integers(0, 10**6)
QUICK = SearchOptions(moves=3000)
OPENS, CLOSES = 6 * 3600, 10 * 3600


def line(stations=9, riders=30, changes=None, first_last=(), **parameters):
    """Three minutes a section, with one depot at its first station and none at its last."""
    ends = (0, stations - 1)
    rows = [
        Station(f"S{k}", 2 * k, 180, 180, 20, 2 * (k in ends), UNLIMITED if k == 0 else 0)
        for k in range(stations)
    ]
    rows = [replace(s, **(changes or {}).get(k, {})) for k, s in enumerate(rows)]
    demand = Demand.from_rows(
        (OPENS, CLOSES - 3600, a.name, b.name, riders) for a, b in permutations(rows, 2)
    )
    periods = [Period(OPENS, CLOSES, 900)]
    return Scenario(rows, periods, demand, Parameters(**parameters), first_last)


def departures(timetable, station, towards):
    return [
        trip.departures[trip.stations.index(station)]
        for trip in timetable
        if not trip.empty and station in trip.stations[:-1] and trip.stations[-1] == towards
    ]


def longest_stop(timetable):
    return max(b - a for t in timetable for a, b in zip(t.arrivals, t.departures, strict=True))


@given(
    seeds,
    st.sampled_from([{}, {"headways": "regular"}, {"short_turns": True}, {"method": "paper"}]),
)
def test_plans_keep_any_rules_and_claim_no_bound(seed, choice):
    scenario = operated_line(seed)
    solution = solve(scenario, SearchOptions(seed=seed, moves=300, **choice))
    assert not evaluate(scenario, solution.timetable).conflicts
    assert solution.lower_bound is None and solution.gap is None


def test_stations_along_the_line_and_at_its_far_end_open_on_time():
    promises = [FirstLast("S4", "S8", OPENS), FirstLast("S8", "S0", OPENS, CLOSES - 1800)]
    timetable = solve(line(first_last=promises), QUICK).timetable
    assert min(departures(timetable, "S4", "S8")) == min(departures(timetable, "S8", "S0")) == OPENS
    assert max(departures(timetable, "S8", "S0")) >= CLOSES - 1800
    assert any(trip.empty and trip.end <= OPENS for trip in timetable)


def test_empty_runs_keep_close_to_the_trips_they_serve_and_do_not_stop():
    promises = [FirstLast("S8", "S0", OPENS), FirstLast("S0", "S8", None, CLOSES - 1800)]
    timetable = solve(line(first_last=promises), QUICK).timetable
    first, last = timetable.trips[0], max(timetable, key=lambda trip: trip.end)
    assert first.empty and first.start > OPENS - 45 * 60 and first.arrivals == first.departures
    assert last.empty and last.end < CLOSES + 45 * 60


def test_without_promises_no_train_runs_empty():
    assert not solve(line(run_margin=0.05), QUICK).evaluation.figures.empty_trips


def test_units_are_stabled_where_that_saves_empty_runs():
    promises = [FirstLast("S8", "S0", OPENS), FirstLast("S0", "S8", None, CLOSES - 1800)]
    bare, stabled = (
        solve(line(changes={8: {"stabling_units": n}}, first_last=promises), QUICK).evaluation
        for n in (0, 3)
    )
    assert overnight_stock(stabled.timetable, stabled.roster).get("S8")
    assert stabled.figures.empty_km < bare.figures.empty_km
    assert stabled.figures.objective < bare.figures.objective


def test_a_depot_along_the_line_is_used_when_it_pays_but_no_train_turns_there():
    promises = [FirstLast("S8", "S0", OPENS), FirstLast("S0", "S8", None, CLOSES - 1800)]
    depot = {6: {"depot_units": 6, "turn_tracks": 1}}
    bare, near = (
        solve(line(changes=c, first_last=promises), SearchOptions(moves=8000)).evaluation
        for c in ({}, depot)
    )
    assert overnight_stock(near.timetable, near.roster).get("S6")
    assert near.figures.controllable_cost < 0.98 * bare.figures.controllable_cost
    assert {stay.station for stay in near.roster.turns} == {0, 8}


def test_one_way_demand_parks_no_train_on_the_running_line():
    scenario = line(stations=12)
    one_way = [(a, b, o, d, 40 * n) for a, b, o, d, n in scenario.demand.rows() if d == "S0"]
    timetable = solve(replace(scenario, demand=Demand.from_rows(one_way)), QUICK).timetable
    assert longest_stop(timetable) <= 9 + 0.06 * 300 + 60


def test_a_longest_dwell_and_a_load_ceiling_call_for_more_trains():
    busy = line(riders=250, capacity=1200, operator_weight=0.8)
    free = solve(busy, QUICK).evaluation
    limit = longest_stop(free.timetable) - 3
    assert longest_stop(solve(busy.with_parameters(max_dwell_s=limit), QUICK).timetable) <= limit
    ceiling = 0.7 * free.figures.max_load / 1200
    capped = solve(replace(busy, periods=[replace(busy.periods[0], max_load=ceiling)]), QUICK)
    assert capped.evaluation.figures.max_load <= ceiling * 1200 + 1e-3
    assert capped.evaluation.figures.trips > free.figures.trips


@pytest.mark.parametrize("headways", ["free", "pattern"])
def test_a_train_km_limit_is_kept_and_nearly_used_up(headways):
    busy, options = (
        line(riders=250, capacity=1200, operator_weight=0.1),
        SearchOptions(headways=headways, moves=300),
    )
    limit = 0.7 * solve(busy, options).evaluation.figures.train_km
    km = solve(busy.with_parameters(train_km_limit=limit), options).evaluation.figures.train_km
    assert 0.8 * limit <= km <= limit


@pytest.mark.parametrize("rate", [{"train_cost_per_km": 200}, {"duty_cost_per_min": 200}])
def test_dearer_kilometres_or_duty_time_mean_fewer_trips(rate):
    busy = line(riders=250, capacity=1200, operator_weight=0.1)
    cheap, dear = (
        solve(one, QUICK).evaluation.figures for one in (busy, busy.with_parameters(**rate))
    )
    assert dear.trips < 0.8 * cheap.trips


def test_a_pinned_trip_keeps_the_empty_run_that_brings_its_train():
    scenario = line(first_last=[FirstLast("S4", "S8", OPENS)])
    timetable = solve(scenario, QUICK).timetable
    first = next(trip for trip in timetable if not trip.empty and trip.stations[0] == "S4")
    start = timetable.with_trips([replace(first, pinned=True)])
    again = solve(
        scenario, SearchOptions(seed=5, moves=2000, headways="regular"), start=start
    ).timetable
    kept = again.trip(first.name)
    assert (kept.arrivals, kept.departures, kept.pinned) == (first.arrivals, first.departures, True)
    assert any(trip.empty and trip.duty == kept.duty and trip.end <= kept.start for trip in again)


def test_the_operated_example_comes_close_to_the_best_known():
    evaluation = solve(example("purple-operated"), SearchOptions(moves=8000)).evaluation
    assert evaluation.figures.controllable_cost < 970_000


@pytest.mark.parametrize("headways", ["free", "pattern"])
def test_a_depot_in_mid_line_opens_both_ends_at_its_own_headway(headways):
    depot = {0: {"depot_units": 0}, 3: {"depot_units": UNLIMITED, "turn_tracks": 1}}
    promises = [FirstLast("S0", "S8", OPENS), FirstLast("S8", "S0", OPENS)]
    scenario = line(changes=depot, first_last=promises, min_headway_s=120, depot_headway_s=300)
    plan = solve(scenario, SearchOptions(moves=300, headways=headways)).evaluation
    assert not plan.conflicts
    assert {t.stations[0] for t in plan.timetable if not t.empty and t.start == OPENS} >= {
        "S0",
        "S8",
    }
