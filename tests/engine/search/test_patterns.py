"""The search for a service plan."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import Band, NoPlanError, SearchOptions, ServicePlan, build_timetable, solve
from tests.lines import crowded_middle, example, generated_line, operated_line

seeds = st.integers(0, 10**6)
H = 3600
PATTERN = SearchOptions(headways="pattern", moves=150)
LINE = crowded_middle()


def cost(solution):
    return solution.evaluation.figures.controllable_cost


@given(
    seeds, st.sampled_from([generated_line, operated_line]), st.sampled_from([None, [0, -1], [1]])
)
def test_the_plan_is_the_day_that_its_service_plan_builds(seed, make, depots):
    scenario = make(seed, stations=5, depots=depots)
    solution = solve(scenario, replace(PATTERN, seed=seed, moves=30))
    assert not solution.evaluation.conflicts and solution.evaluation.figures.headway_changes <= 20
    assert build_timetable(scenario, solution.service).timetable == solution.timetable


@pytest.mark.parametrize(("bands", "step"), [(1, 15), (3, 60), (10, 7)])
def test_bands_are_no_more_than_asked_and_headways_keep_their_step(bands, step):
    service = solve(LINE, replace(PATTERN, bands=bands, headway_step=step)).service
    assert all(0 < sum(band.runs(way) for band in service.bands) <= bands for way in ("up", "down"))
    assert all(band.headway_s % step == 0 and not band.routes for band in service.bands)


def test_a_step_of_a_minute_gives_clock_face_times():
    timetable = solve(LINE, replace(PATTERN, headway_step=60)).timetable
    assert {trip.start % 60 for trip in timetable} == {0}


@pytest.mark.parametrize("most", [2, 3])
def test_short_routes_pay_on_a_line_with_a_crowded_middle_and_are_few(most):
    short = solve(LINE, replace(PATTERN, short_turns=True, max_routes=most))
    assert cost(short) < 0.95 * cost(solve(LINE, PATTERN))
    routes = {route for band in short.service.bands for route in band.routes or [("S0", "S12")]}
    assert 1 < len(routes) <= most


@pytest.mark.parametrize("depots", [(0, -1), (0,)])
def test_a_locked_band_is_kept(depots):
    locked = Band(
        9 * H, 10 * H + 1800, 270, direction="both" if len(depots) == 2 else "up", locked=True
    )
    solution = solve(crowded_middle(depots), PATTERN, service=ServicePlan((locked,)))
    assert locked in solution.service.bands and len(solution.service.bands) > 2
    starts = [t.start for t in solution.timetable if t.stations[0] == "S0" and not t.empty]
    inside = [time for time in starts if 9 * H + 300 < time < 10 * H + 1500]
    assert {b - a for a, b in pairwise(inside)} == {270}


def test_a_locked_band_that_cannot_run_is_named():
    locked = ServicePlan((Band(9 * H, 11 * H, 1500, locked=True),))
    with pytest.raises(NoPlanError, match="locked bands: 09:00-11:00"):
        solve(LINE, PATTERN, service=locked)


def test_a_service_plan_to_start_from_is_never_made_worse():
    first = solve(LINE, replace(PATTERN, moves=600))
    again = solve(LINE, replace(PATTERN, seed=3, moves=20), service=first.service)
    assert cost(again) <= cost(first) * 1.001


def test_a_pinned_trip_is_kept():
    timetable = solve(LINE, PATTERN).timetable
    pinned = replace(timetable.trips[-12].shifted(-40), pinned=True)
    kept = solve(LINE, PATTERN, start=timetable.with_trips([pinned])).timetable.trip(pinned.name)
    assert replace(kept, duty=pinned.duty, unit=pinned.unit) == pinned


def test_the_seed_decides_the_plan_and_stopping_gives_the_best_so_far():
    one, again, other = (solve(LINE, replace(PATTERN, seed=seed)) for seed in (1, 1, 2))
    assert one.service == again.service != other.service
    steps = []
    long = replace(PATTERN, moves=10**5)
    stopped = solve(LINE, long, progress=steps.append, should_stop=lambda: len(steps) >= 1)
    assert stopped.cancelled and stopped.service and stopped.statistics.moves < 1000


def test_a_short_search_on_purple_is_within_one_and_a_half_percent_of_the_free_plan():
    solution = solve(example("bengaluru-purple"), PATTERN)
    assert cost(solution) < 1.015 * 781_643
    assert 0 < solution.gap < 0.025
