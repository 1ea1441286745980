import random
from dataclasses import replace

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

from engine.circulation.duties import build_duties
from engine.edits.completion.empty_runs import add_empty_runs
from engine.edits.completion.overnight import likely_places, with_places
from engine.edits.completion.places import RestingPlace, places_of
from engine.edits.timetable.trips import delete_trips, part_of
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable
from tests.lines import make_trip
from tests.shapes import SHAPES, mixed_line, regular_day, roomy

SIX, HOUR = 6 * 3600, 3600
SERVICE_RULES = {"max_headway", "service_span"}


def line(depots=(0,), turning=(0, 4), tracks=2, **parameters):
    """Five stations, 1 km and 100 s apart."""
    stations = [
        Station(name, k, 100, 100, 30, tracks * (k in turning), UNLIMITED if k in depots else 0)
        for k, name in enumerate("ABCDE")
    ]
    day = [Period(SIX, SIX + 14 * HOUR, 14 * HOUR)]
    return Scenario(stations, day, parameters=Parameters(**{"min_headway_s": 90} | parameters))


def day(scenario, *trips):
    return Timetable(make_trip(scenario, f"T{n}", *trip) for n, trip in enumerate(trips))


def completed(scenario, timetable):
    plan = evaluate(scenario, add_empty_runs(scenario, timetable).timetable)
    public = [replace(trip, duty="", unit="") for trip in plan.timetable if not trip.empty]
    assert Timetable(public) == Timetable(
        replace(trip, duty="", unit="") for trip in timetable if not trip.empty
    )
    return plan


def broken(plan):
    return set(plan.conflict_counts) - SERVICE_RULES


def runs(plan):
    return [trip.stations[0] + trip.stations[-1] for trip in plan.timetable if trip.empty]


def test_a_one_way_peak_is_run_by_trains_that_go_back_empty():
    scenario = line(depots=(0, 4))
    plan = completed(scenario, day(scenario, *((0, 4, SIX + 600 * n) for n in range(9))))
    assert (plan.figures.units, runs(plan), broken(plan)) == (2, ["EA"] * 9, set())
    assert plan.timetable.assumed == {Assumed.UNITS, Assumed.EMPTY_RUNS}


def test_a_train_runs_on_into_service_where_it_cannot_turn():
    scenario = line()
    plan = completed(scenario, day(scenario, (2, 4, SIX), (4, 1, SIX + 900)))
    assert (plan.figures.units, runs(plan), broken(plan)) == (1, ["AC", "BA"], set())


def test_a_train_that_cannot_turn_goes_on_to_where_it_can():
    scenario = line()
    plan = completed(scenario, day(scenario, (0, 2, SIX), (2, 0, SIX + 1800)))
    assert (plan.figures.units, runs(plan), broken(plan)) == (1, ["CE", "EC"], set())


def test_the_nearer_depot_is_used():
    scenario = line(depots=(0, 4), turning=range(5))
    plan = completed(scenario, day(scenario, (3, 1, SIX), (1, 3, SIX + 900)))
    assert (runs(plan), plan.figures.empty_km) == (["ED", "DE"], 2)


def test_trains_leave_a_depot_no_closer_than_its_headway():
    scenario = line(depot_headway_s=400, turning=range(5))
    timetable = day(scenario, *((k, 0, SIX + 10 * k) for k in (4, 3, 2)))
    timetable = timetable.with_trips(
        trip.shifted(300 * (len(trip.stations) - 3)) for trip in timetable
    )
    assert not broken(completed(scenario, timetable))


def test_the_turns_that_a_timetable_came_with_are_kept_and_so_are_its_names():
    scenario = line()
    trips = [(0, 4, SIX), (4, 0, SIX + 900), (0, 4, SIX + 4 * HOUR)]
    timetable = Timetable(replace(t, duty="d7", unit="u7") for t in day(scenario, *trips))
    plan = completed(scenario, timetable)
    assert {(trip.duty, trip.unit) for trip in plan.timetable} == {("d7", "u7")}
    assert plan.timetable.assumed == {Assumed.EMPTY_RUNS}


def test_doing_it_again_changes_nothing_until_the_depot_moves():
    scenario = line()
    once = add_empty_runs(scenario, day(scenario, (4, 0, SIX), (0, 4, SIX + 900))).timetable
    assert add_empty_runs(scenario, once).timetable is once
    moved = add_empty_runs(line(depots=(4,)), once).timetable
    assert (len(once), len(moved), moved.assumed) == (4, 2, {Assumed.UNITS})


@settings(max_examples=25)
@given(seed=st.integers(0, 10_000))
def test_no_way_to_chain_the_trips_needs_fewer_units(seed):
    rng, scenario = random.Random(seed), line((0, 4), tracks=20, min_headway_s=1)
    starts = rng.sample(range(SIX, SIX + 2 * HOUR, 200), rng.randint(2, 14))
    timetable = day(scenario, *((*rng.choice([(0, 4), (0, 4), (4, 0)]), t) for t in starts))
    plan = completed(scenario, timetable)
    # An empty run may have to keep pace with a stopping train.
    bounds = []
    for run_s in (400, 560):
        follows = [
            [a.end + 120 + (120 + run_s) * (a.stations == b.stations) <= b.start for b in timetable]
            for a in timetable
        ]
        bounds.append(len(timetable) - (maximum_bipartite_matching(csr_array(follows)) >= 0).sum())
    assert bounds[0] <= plan.figures.units <= bounds[1]
    assert not broken(plan)


@pytest.mark.parametrize("shaped_line", [*SHAPES, mixed_line])
@settings(max_examples=6)
@given(seed=st.integers(0, 10_000))
@example(seed=9)  # One run waits at a platform that another would pass.
def test_a_thinned_day_on_any_shape_comes_to_run(shaped_line, seed):
    rng, scenario = random.Random(seed), roomy(shaped_line(seed, hours=2))
    whole = regular_day(scenario, headway=rng.choice([500, 900]))
    thinned = delete_trips(whole, {trip.name for trip in whole.trips[1:] if rng.random() < 0.3})
    cut = (
        part_of(t, *sorted(rng.sample(range(len(t.stations)), 2))) if rng.random() < 0.3 else t
        for t in thinned
    )
    plan = completed(scenario, Timetable(replace(trip, duty="", unit="") for trip in cut))
    assert broken(plan) <= broken(evaluate(scenario, whole))


def test_one_depot_and_stabling_at_the_far_end_are_assumed():
    scenario = line(depots=(), turning=range(5))
    trips = [(0, 4, SIX + 300 * n) for n in range(3)] + [(4, 0, SIX), (2, 0, SIX)]
    trips += [(4, 0, SIX + 900), (4, 0, SIX + 1200)]
    timetable = build_duties(scenario, day(scenario, *trips))
    places = likely_places(scenario, timetable)
    assert places == {"A": RestingPlace.DEPOT, "E": RestingPlace.STABLING}
    equipped = with_places(scenario, timetable, places)
    assert places_of(equipped) == places
    assert not broken(completed(equipped, timetable))


@pytest.mark.parametrize(
    ("places", "message"), [({}, "Choose a depot"), ({"Z": RestingPlace.DEPOT}, "“Z” is not")]
)
def test_impossible_places_are_refused(places, message):
    with pytest.raises(InputError, match=message):
        with_places(line(), day(line(), (0, 4, SIX)), places)
