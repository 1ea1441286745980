"""Building and optimising the day of a line with branches, a ring, and a line with expresses."""

import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import (
    Band,
    FirstLast,
    InputError,
    NoPlanError,
    SearchOptions,
    Section,
    ServicePlan,
    build_timetable,
    solve,
)
from engine.model.service import whole_line
from engine.search.operation.railway import railway_of
from engine.search.service.building.builder import finished_pattern
from engine.search.service.building.pricing import PatternPricer
from engine.search.service.pattern import pattern_of
from engine.search.solution import BandError
from tests.lines import example
from tests.shapes import SHAPES, mixed_line

seeds = st.integers(0, 10**6)
shapes = st.sampled_from([*SHAPES, mixed_line])
H = 3600
PATTERN = SearchOptions(headways="pattern", moves=48)
BRANCHES, RING, EXPRESS = map(example, ("branches", "ring", "express"))
NORTH, EAST = ("Harbour", "Northgate"), ("Harbour", "Airport")
LOCAL, FAST = ("S01", "S17"), ("S01", "S03", "S09", "S16", "S17")


def cost(solution):
    return solution.evaluation.figures.controllable_cost


def day_of(scenario, *headways, routes=()):
    """Bands that change at 07:00 and 10:00."""
    edges = [scenario.opens, *(7 * H, 10 * H)[: len(headways) - 1], scenario.closes]
    return ServicePlan(
        [Band(*span, h, routes) for span, h in zip(pairwise(edges), headways, strict=True)]
    )


def with_station(scenario, name, **values):
    stations = [replace(s, **values) if s.name == name else s for s in scenario.stations]
    return replace(scenario, stations=stations)


def leaving(timetable, station, towards, since=0, until=48 * H):
    """The times at which passenger trips leave a station for its neighbour, with the trips."""
    return sorted(
        (trip.departures[i], trip)
        for trip in timetable
        for i, step in enumerate(pairwise(trip.stations))
        if step == (station, towards) and not trip.empty and since <= trip.departures[i] < until
    )


def gaps(trains):
    return set(np.diff([time for time, _ in trains]).tolist())


def random_plan(scenario, rng):
    whole, names = whole_line(scenario), scenario.names
    express = (whole[0][0], rng.choice([whole[0][0], whole[0][1]]), whole[0][1])
    routes = rng.choice([(), (), (*whole, whole[0]), (*whole, express)])
    middle, most = scenario.opens + rng.randrange(1800, 5400, 15), 570 // len(routes or whole)
    early, late = (max(rng.randrange(most // 2, most, 15), 195) for _ in names[:2])
    return ServicePlan(
        [Band(scenario.opens, middle, early, routes), Band(middle, scenario.closes, late)]
    )


@settings(max_examples=80)
@given(seeds, shapes, st.booleans())
def test_the_search_prices_a_day_as_the_evaluation_does(seed, make, own_dwells):
    scenario = make(seed, hours=3)
    pricer = PatternPricer(railway_of(scenario), own_dwells=own_dwells)
    priced = pricer.price(pattern_of(scenario, random_plan(scenario, random.Random(seed))))
    if not priced.day.violation:
        plan = finished_pattern(pricer, priced)[0]
        figures, passengers = plan.figures, 1 - scenario.parameters.operator_weight
        assert not plan.conflicts
        # The circulation builder may find cheaper turns and empty runs, but moves no passenger.
        assert figures.controllable_cost <= priced.day.cost + 1e-3
        own = pricer.railway.costs.base + sum(way.traffic.totals[0] for way in priced.ways)
        theirs = passengers * (figures.travel_cost + figures.stranded_cost)
        assert own == pytest.approx(
            theirs - figures.objective + figures.controllable_cost, abs=0.01
        )
        assert figures.headway_changes == priced.headway_changes


@pytest.mark.parametrize("make", SHAPES)
def test_most_typed_plans_are_built_and_a_refusal_names_its_band(make):
    built = 0
    for seed in range(12):
        scenario = make(seed, hours=3)
        service = random_plan(scenario, random.Random(seed))
        try:
            built += not build_timetable(scenario, service).evaluation.conflicts
        except BandError as refusal:
            assert refusal.band in service.bands
    assert built >= 6


@settings(max_examples=8)
@given(seeds, shapes)
def test_allowing_more_never_does_harm(seed, make):
    scenario, options = make(seed, hours=3), replace(PATTERN, seed=seed, moves=24)
    plain = solve(scenario, options)
    express = solve(scenario, replace(options, express=True))
    free = solve(scenario, replace(options, express=True, headways="free"))
    assert cost(free) <= cost(express) + 1e-6 <= cost(plain) + 2e-6
    assert not free.evaluation.conflicts and free.service is None and free.lower_bound is None
    assert build_timetable(scenario, express.service).timetable == express.timetable


def test_branches_share_the_trunk_as_asked_and_at_an_even_headway():
    service = day_of(BRANCHES, 240, routes=(NORTH, NORTH, EAST))
    timetable = build_timetable(BRANCHES, service).timetable
    for step in [("Harbour", "Old Town"), ("Fork", "University")]:
        trains = leaving(timetable, *step, 8 * H, 20 * H)
        assert gaps(trains) == {240}
        assert Counter("Airport" in trip.stations for _, trip in trains) == {False: 120, True: 60}


def test_trains_change_branch_where_they_turn():
    timetable = build_timetable(BRANCHES, day_of(BRANCHES, 330)).timetable
    ends = {(trip.duty, trip.stations[-1]) for trip in timetable}
    assert any((duty, "Airport") in ends for duty, end in ends if end == "Northgate")


def test_the_branches_stay_in_turn_across_a_join():
    timetable = build_timetable(BRANCHES, day_of(BRANCHES, 360, 210, 330)).timetable
    ends = [trip.stations[-1] for _, trip in leaving(timetable, "Harbour", "Old Town")]
    assert all(one != other for one, other in pairwise(ends))


def test_a_depot_at_the_end_of_one_branch_feeds_the_other_by_reversing():
    line = with_station(with_station(BRANCHES, "Harbour", depot_units=0), "Airport", depot_units=0)
    plan = build_timetable(line, day_of(line, 360)).evaluation
    assert {plan.timetable.trips[d.trips[0]].stations[0] for d in plan.roster.duties} == {
        "Northgate"
    }
    assert leaving(plan.timetable, "Airport", "Lakeside")[0][0] < line.opens + 720


def test_each_branch_gets_its_promised_first_and_last_train():
    promises = [FirstLast(end, "Harbour", 5 * H + 1800, None) for end in ("Northgate", "Airport")]
    promises.append(FirstLast("Harbour", "Airport", None, 23 * H + 2100))
    line = replace(BRANCHES, first_last=promises)
    service = ServicePlan([Band(6 * H + 900, 23 * H, 360)])
    assert "first and last trains" in " ".join(build_timetable(line, service).notes)


def test_laps_run_on_and_trains_join_and_leave_as_the_headway_changes():
    plan = build_timetable(RING, day_of(RING, 420, 210, 300)).evaluation
    assert {len(trip.stations) for trip in plan.timetable} == {19}
    assert plan.figures.stranded < 1 and plan.figures.units == plan.figures.duties == 20
    assert gaps(leaving(plan.timetable, "R01", "R18", 7 * H, 10 * H - 300)) == {210}
    ends = sorted(plan.grid.end[duty.trips[-1]] for duty in plan.roster.duties)
    assert sum(10 * H < end < 11 * H for end in ends) == 6


def test_a_ring_shares_out_its_spare_time_where_it_may_not_stand_long():
    line = RING.with_parameters(max_dwell_s=60)
    timetable = build_timetable(line, day_of(line, 480)).timetable
    lap = leaving(timetable, "R01", "R02", 12 * H)[0][1]
    dwells = [b - a for a, b in zip(lap.arrivals[1:-1], lap.departures[1:-1], strict=True)]
    assert min(dwells) > 35 and lap.arrivals[-1] - lap.departures[-2] == 87


def test_a_ring_may_be_timed_away_from_its_depot():
    timetable = build_timetable(RING, day_of(RING, 300, routes=(("R07", "R07"),))).timetable
    assert {time % 300 for time, _ in leaving(timetable, "R07", "R08")} == {0}


def test_a_short_route_through_a_rings_only_depot_is_refused():
    line = with_station(with_station(RING, "R16", turn_tracks=1), "R04", turn_tracks=1)
    with pytest.raises(BandError, match="from R16 to R04 runs through R01"):
        build_timetable(line, day_of(line, 240, routes=(("R01", "R01"), ("R16", "R04"))))


def test_no_train_waits_for_hours_on_a_turning_track_beside_its_depot():
    bands = [(5.5, 7, 420), (7, 9, 210), (9, 17, 420), (17, 19, 210), (19, 24, 420)]
    service = ServicePlan([Band(int(a * H), b * H, h) for a, b, h in bands])
    assert all(s.end - s.start <= H for s in build_timetable(RING, service).evaluation.roster.stays)


def test_expresses_overtake_at_passing_tracks_the_same_way_all_through_a_band():
    timetable = build_timetable(EXPRESS, day_of(EXPRESS, 300, routes=(FAST, LOCAL))).timetable
    trains = leaving(timetable, "S01", "S02", 8 * H, 20 * H)
    assert gaps(trains) == {300}
    profiles = {(trip.passed, tuple((trip.times - trip.start).flat)) for _, trip in trains}
    assert sorted(len(passed) for passed, _ in profiles) == [0, 12]
    local = next(trip for _, trip in trains if not trip.passed)
    waits = {n for n, a, b in zip(local.stations, *local.times, strict=True) if b - a >= 180}
    assert waits and waits <= {s.name for s in EXPRESS.stations if s.passing_tracks}


def test_the_search_finds_the_busy_stations_for_its_expresses():
    solution = solve(EXPRESS, replace(PATTERN, express=True, moves=200))
    (express,) = {route for band in solution.service.bands for route in band.routes} - {LOCAL}
    assert set(FAST) <= set(express) and len(express) < 9
    assert cost(solution) < 0.9 * cost(solve(EXPRESS, PATTERN))


def test_expresses_call_where_the_planner_says():
    solution = solve(EXPRESS, replace(PATTERN, calls=("S03", "S07", "S09", "S16"), moves=200))
    calls = {len(trip.stations) - len(trip.passed) for trip in solution.timetable if trip.passed}
    assert calls == {6} and not any("S07" in trip.passed for trip in solution.timetable)
    with pytest.raises(InputError, match="“Mars”, which is not among the stations"):
        solve(EXPRESS, replace(PATTERN, calls=("Mars",)))


@pytest.mark.parametrize(("line", "routes"), [(BRANCHES, ()), (RING, ()), (EXPRESS, (FAST, LOCAL))])
def test_a_pinned_trip_is_kept(line, routes):
    service = day_of(line, 300, routes=routes)
    timetable = build_timetable(line, service).timetable
    trip = next(t for t in timetable if t.start > 12 * H and bool(t.passed) == bool(routes))
    start = timetable.with_trips([replace(trip, pinned=True)])
    for again in (
        build_timetable(line, service, start=start),
        solve(line, replace(PATTERN, express=bool(routes)), start=start, service=service),
    ):
        kept = again.timetable.trip(trip.name)
        assert (kept.arrivals, kept.passed, kept.pinned) == (trip.arrivals, trip.passed, True)


@pytest.mark.parametrize("line", [BRANCHES, RING])
def test_a_fleet_limit_is_kept(line):
    assert solve(line.with_parameters(fleet_limit=13), PATTERN).evaluation.figures.units in (12, 13)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (SearchOptions(method="paper"), "paper's method"),
        (SearchOptions(headways="regular"), "Even"),
    ],
)
def test_what_is_for_plain_lines_says_so(options, cause):
    for line, express in [(BRANCHES, False), (RING, False), (EXPRESS, True)]:
        with pytest.raises(InputError, match=f"{cause}.* without branches"):
            solve(line, replace(options, express=express))


def test_a_line_whose_routes_share_no_station_is_refused_by_name():
    moved = [
        Section("Stadium", "Central", 1, 90, 90) if s.to_station == "Stadium" else s
        for s in BRANCHES.sections
    ]
    moved = [
        replace(s, from_station="Old Town") if s.to_station == "North Park" else s for s in moved
    ]
    with pytest.raises(NoPlanError, match="No station lies on all of the line's routes"):
        solve(replace(BRANCHES, sections=moved), PATTERN)
