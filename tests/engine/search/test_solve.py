import os
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InputError, NoPlanError, SearchOptions, Timetable, evaluate, solve
from engine.circulation.duties import build_duties
from engine.circulation.roster import overnight_stock
from engine.model.demand import Demand
from tests.lines import example, generated_line, worked_timetable

seeds = st.integers(0, 10**6)
QUICK = SearchOptions(moves=1500)
BUSY = generated_line(3, stations=6, hours=4, depots=[0, -1], operator_weight=0.1)


def cost(solution):
    return solution.evaluation.figures.controllable_cost


def with_stations(line, **values_by_number):
    changes = {int(k[1:]): values for k, values in values_by_number.items()}
    return replace(
        line, stations=[replace(s, **changes.get(k, {})) for k, s in enumerate(line.stations)]
    )


@given(
    seeds,
    st.sampled_from([{}, {"headways": "pattern"}, {"headways": "regular"}, {"short_turns": True}]),
)
def test_plans_have_no_conflict_and_are_priced_as_the_search_priced_them(seed, choice):
    line = generated_line(seed)
    solution = solve(line, SearchOptions(seed=seed, moves=100, **choice))
    assert not evaluate(line, solution.timetable).conflicts
    assert solution.evaluation.figures.max_load <= line.parameters.capacity + 1e-6
    *_, searched, final = solution.statistics.history
    assert final.best == cost(solution)
    # The circulation builder may do a little better than the search's own quick one.
    assert searched.best * 0.99 <= final.best <= searched.best * (1 + 1e-6) < np.inf


@pytest.mark.parametrize("method", ["anneal", "paper"])
def test_the_same_seed_gives_the_same_plan_and_another_seed_another(method):
    one, again, other = (
        solve(BUSY, SearchOptions(method=method, seed=s, moves=300)) for s in (1, 1, 2)
    )
    assert one.timetable == again.timetable != other.timetable
    assert one.statistics.moves == 300


@pytest.mark.skipif(not hasattr(os, "sched_setaffinity"), reason="needs control of the cores")
def test_the_plan_is_the_same_on_one_core():
    line, cores = example("xian-1"), os.sched_getaffinity(0)
    on_all = solve(line, QUICK)
    os.sched_setaffinity(0, {min(cores)})
    try:
        assert solve(line, QUICK).timetable == on_all.timetable
    finally:
        os.sched_setaffinity(0, cores)


@pytest.mark.parametrize(("name", "ceiling"), [("xian-1", 385_000), ("bengaluru-purple", 786_000)])
def test_a_short_search_comes_close_to_the_best_known(name, ceiling):
    solution = solve(example(name), SearchOptions(moves=10_000))
    assert cost(solution) < ceiling
    assert 0 < solution.gap < 0.08


def test_any_currency_gives_the_same_plan():
    money = ("value_of_time_per_min", "train_cost_per_min", "fare_per_km", "stranded_penalty")
    dearer = BUSY.with_parameters(**{name: 1024 * getattr(BUSY.parameters, name) for name in money})
    assert solve(dearer, QUICK).timetable == solve(BUSY, QUICK).timetable


def test_progress_rises_to_one_and_the_best_cost_never_does():
    steps = []
    solve(BUSY, QUICK, progress=steps.append)
    assert len(steps) > 3 and steps[-1].fraction == 1
    assert all(a.fraction <= b.fraction and b.best <= a.best + 1e-6 for a, b in pairwise(steps))
    assert steps[0].temperature > steps[-1].temperature > 0


@pytest.mark.parametrize("method", ["anneal", "paper"])
@pytest.mark.parametrize("after", [0, 2])
def test_stopping_returns_the_best_plan_so_far(method, after):
    steps = []
    options = SearchOptions(method=method, moves=2000 if method == "paper" else 10**6)
    solution = solve(BUSY, options, progress=steps.append, should_stop=lambda: len(steps) >= after)
    assert solution.cancelled and not solution.evaluation.conflicts
    assert solution.statistics.moves < options.moves


def test_a_time_limit_replaces_the_budget_of_moves():
    solution = solve(BUSY, SearchOptions(seconds=0.01, moves=10**12))
    assert not solution.cancelled and not solution.evaluation.conflicts


@given(seeds)
def test_regular_headways_are_even_in_each_period(seed):
    line = generated_line(seed)
    starts = defaultdict(list)
    for trip in solve(line, replace(QUICK, headways="regular")).timetable:
        starts[trip.stations[0], trip.start // 3600].append(trip.start)
    assert all(len(set(np.diff(times))) <= 1 for times in starts.values())


def test_a_fleet_limit_or_a_price_on_units_saves_units():
    free = solve(BUSY, QUICK).evaluation.figures
    limited = solve(BUSY.with_parameters(fleet_limit=free.units - 2), QUICK).evaluation.figures
    priced = solve(BUSY.with_parameters(unit_cost_per_day=1e6), QUICK).evaluation.figures
    assert limited.units <= free.units - 2
    assert priced.units < limited.units / 1.5


def test_small_depots_share_the_units():
    line = with_stations(BUSY, s0={"depot_units": 2}, s5={"depot_units": 3})
    evaluation = solve(line, QUICK).evaluation
    stock = overnight_stock(evaluation.timetable, evaluation.roster)
    assert stock["S0"] <= 2 and stock["S5"] <= 3 and evaluation.figures.units > 3


def test_no_train_goes_to_a_depot_that_could_have_turned():
    timetable = solve(BUSY, QUICK).timetable
    duties = evaluate(BUSY, timetable).roster.duties
    for ending in duties:
        for starting in duties:
            home, out = timetable.trips[ending.trips[-1]], timetable.trips[starting.trips[0]]
            if home.stations[-1] == out.stations[0] and home.end < out.start:
                rows = (*ending.trips, *starting.trips)
                joined = timetable.with_trips(replace(timetable.trips[r], duty="X") for r in rows)
                assert {"turnaround", "turn_tracks"} & set(evaluate(BUSY, joined).conflict_counts)


@pytest.mark.parametrize(("line", "gap"), [(BUSY, 300), (example("xian-1"), 600)])
def test_equal_shortest_and_longest_headways_leave_one_even_service(line, gap):
    line = line.with_parameters(min_headway_s=gap)
    line = replace(line, periods=[replace(period, max_headway_s=gap) for period in line.periods])
    timetable = solve(line, QUICK).timetable
    assert set(np.diff([t.start for t in timetable if t.stations[0] == line.names[0]])) == {gap}


@pytest.mark.parametrize(
    "line",
    [
        replace(BUSY, demand=Demand()),
        BUSY.with_parameters(operator_weight=0),
        BUSY.with_parameters(operator_weight=1),
        BUSY.with_parameters(operator_weight=1, train_cost_per_min=0),
        BUSY.with_parameters(min_headway_s=0, min_turnaround_s=0, platform_clearance_s=0),
        BUSY.with_parameters(depot_entry_s=0, depot_exit_s=0),
        BUSY.with_parameters(capacity=1, dwell_per_passenger_s=5),
        BUSY.with_parameters(min_headway_s=100.5, min_turnaround_s=90.25, dwell_reaction_s=9.5),
        with_stations(BUSY, s2={"run_up_s": 61.5, "min_dwell_s": 20.5}),
        with_stations(
            BUSY, s0={"turn_tracks": 0, "min_dwell_s": 0}, s3={"turn_tracks": 1}
        ).with_parameters(fleet_limit=5),
        example("worked"),
    ],
)
@pytest.mark.parametrize("choice", [{"short_turns": True}, {"method": "paper"}])
def test_extreme_scenarios_still_get_a_service(line, choice):
    solution = solve(line, SearchOptions(moves=300, **choice))
    assert solution.evaluation.figures.trips >= 4
    assert solution.lower_bound <= solution.evaluation.figures.objective + 1e-6


def test_a_warm_start_is_never_made_worse():
    first = solve(BUSY, SearchOptions(moves=20_000))
    assert (
        cost(solve(BUSY, SearchOptions(seed=9, moves=50), start=first.timetable))
        <= cost(first) + 1e-6
    )


@given(seeds, st.integers(-40, 40), st.data())
def test_pinned_trips_are_kept_exactly(seed, shift, data):
    line = generated_line(seed, hours=3, dwell_per_passenger_s=0)
    timetable = solve(line, SearchOptions(moves=200)).timetable
    middle = data.draw(st.sampled_from(timetable.trips[len(timetable) // 3 : -len(timetable) // 3]))
    pinned = replace(middle.shifted(shift), pinned=True)
    kept = solve(line, QUICK, start=timetable.with_trips([pinned])).timetable.trip(pinned.name)
    assert replace(kept, duty=pinned.duty, unit=pinned.unit) == pinned


def test_a_start_with_a_trip_missing_is_mended():
    timetable = solve(BUSY, QUICK).timetable
    gappy = build_duties(BUSY, Timetable(timetable.trips[:9] + timetable.trips[10:]))
    assert evaluate(BUSY, gappy).conflicts
    assert not solve(BUSY, QUICK, start=gappy).evaluation.conflicts


def test_pinned_trips_in_conflict_are_refused_by_name():
    trip = replace(solve(BUSY, QUICK).timetable.trips[5], pinned=True)
    start = Timetable((trip, replace(trip.shifted(10), name="Twin")))
    with pytest.raises(NoPlanError, match=r"pinned.*Twin"):
        solve(BUSY, QUICK, start=start)
    with pytest.raises(InputError, match="paper's method"):
        solve(BUSY, SearchOptions(method="paper"), start=start)


def test_a_start_from_another_line_is_refused():
    with pytest.raises(InputError, match="“West”, which is not among the stations"):
        solve(BUSY, QUICK, start=worked_timetable())
