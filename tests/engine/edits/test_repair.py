from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.circulation.duties import build_duties
from engine.edits.repair.change import retimed
from engine.edits.repair.programme import cheapest
from engine.edits.repair.repair import repair
from engine.edits.timetable.times import Carry, move_event, shift_trips
from engine.edits.timetable.trips import delete_trips, new_trip, pin_trips
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.precedences.gaps import at_least
from tests.lines import generated_line, make_trip, shuttle_timetable

HOUR = 3600
LINE = Scenario(
    [
        Station("West", 0, 100, 100, 20, 2, UNLIMITED),
        Station("Park", 1, 100, 100, 20),
        Station("Mill", 2, 100, 100, 20, 1),
        Station("East", 3, 0, 0, 20, 1),
    ],
    [Period(6 * HOUR, 8 * HOUR, 900)],
    Demand(),
    Parameters(min_headway_s=180, min_turnaround_s=120),
)
# A round trip every 6 minutes, each turning at East in the shortest time.
PLAN = build_duties(LINE, shuttle_timetable(LINE, headway=360, dwell=30))
# 1 passenger a second at Park: 9 s + 0.057 s × 360 just fits the 30 s that the plan stands there.
BUSY = replace(
    LINE.with_parameters(capacity=2000, dwell_per_passenger_s=0.057),
    demand=Demand.from_rows([(6 * HOUR, 7.5 * HOUR, "Park", "East", 1.5 * HOUR)]),
)


def short_turn_plan():
    """Between each two full trips runs one that turns at Mill."""
    trips = list(shuttle_timetable(LINE, headway=720, dwell=30))
    for n, full in enumerate([trip for trip in trips if trip.name[0] == "U"][:-1]):
        trips.append(make_trip(LINE, f"SU{n}", 0, 2, full.start + 360))
        trips.append(make_trip(LINE, f"SD{n}", 2, 0, full.start + 360 + 430))
    return build_duties(LINE, Timetable(trips))


def cleared(line, broken, kept=()):
    assert evaluate(line, broken).conflicts
    outcome = repair(line, broken, kept)
    assert not evaluate(line, outcome.timetable).conflicts and not outcome.trouble
    assert not retimed(broken, outcome.timetable).keys() & kept
    return outcome


def test_a_plan_without_conflicts_is_left_alone():
    for line, plan in [(LINE, PLAN), (BUSY, PLAN), (LINE, short_turn_plan())]:
        assert repair(line, plan) == (plan, "There are no conflicts to repair.", "", False, {})


def test_a_turn_made_too_short_moves_only_the_next_trip_and_only_enough():
    broken = shift_trips(PLAN, ["U005"], 40)
    mended, report, *_ = cleared(LINE, broken, ["U005"])
    assert mended == shift_trips(broken, ["D005"], 40)
    assert "Conflicts: 1 → 0. Moved D005 by up to 0:40." in report


def test_a_pinned_trip_stays_and_the_other_gives_way():
    broken = pin_trips(shift_trips(PLAN, ["U005"], 40), ["D005"], True)
    assert cleared(LINE, broken).timetable == pin_trips(PLAN, ["D005"], True)


@pytest.mark.parametrize("seconds", [-1000, -360, 200, 400])
@pytest.mark.parametrize("name", ["U008", "D008"])
def test_a_train_dragged_on_to_or_past_another(name, seconds):
    broken = shift_trips(PLAN, [name], seconds)
    assert cleared(LINE, broken, [name]).timetable.index.keys() == PLAN.index.keys()


def test_trains_exchange_their_turns_where_that_saves_shifting():
    broken = shift_trips(shift_trips(PLAN, ["U008"], 360), ["U009"], -360)
    mended, report, *_ = cleared(LINE, broken)
    assert not retimed(broken, mended) and "Turns changed" in report


def test_overfull_tracks():
    broken = shift_trips(PLAN, ["D005"], 260)
    assert "turn_tracks" in evaluate(LINE, broken).conflict_counts
    cleared(LINE, broken, ["D005"])


def test_a_long_turn_is_cut_short_for_a_train_that_needs_its_track_only_briefly():
    line = replace(LINE, periods=[Period(6 * HOUR, 7 * HOUR, HOUR)])
    line = replace(line, stations=[*LINE.stations[:3], replace(LINE.stations[3], depot_units=9)])
    legs = [("U1", 0, 3, 0, "1"), ("U2", 0, 3, 500, "2"), ("D1", 3, 0, 900, "1")]
    legs.append(("D2", 3, 0, 2000, "3"))
    plan = Timetable(
        [
            make_trip(line, name, a, b, 6 * HOUR + start, duty=duty, unit=name[1])
            for name, a, b, start, duty in legs
        ]
    )
    mended = cleared(line, plan, ["U2"]).timetable
    assert mended == shift_trips(plan, ["D1"], -40)


def test_the_train_behind_a_held_one_does_not_overtake_it():
    cleared(LINE, move_event(LINE, PLAN, "U005", 2, 500, Carry.LATER_STOPS), ["U005"])


def test_too_quick_a_run_is_lengthened():
    mended = cleared(LINE, move_event(LINE, PLAN, "U005", 1, -15)).timetable.trip("U005")
    assert mended.arrivals[1] - mended.start == 100


@pytest.mark.parametrize(("name", "seconds"), [("U001", -90), ("D018", 400)])
def test_a_train_outside_the_service_day_is_brought_in(name, seconds):
    cleared(LINE, shift_trips(PLAN, [name], seconds))


def test_more_demand_lengthens_the_stops():
    busier = replace(BUSY, demand=replace(BUSY.demand, passengers=1.2 * BUSY.demand.passengers))
    mended = cleared(busier, PLAN).timetable.trip("U005")
    assert mended.departures[1] - mended.arrivals[1] == 34  # 9 + 0.057 × 1.2 × 360, rounded up.


def test_a_kept_train_is_relieved_by_moving_the_one_ahead():
    broken = shift_trips(PLAN, ["U005", "D005"], 60)
    assert evaluate(BUSY, broken).conflict_counts == {"dwell": 1}
    assert "U004" in retimed(broken, cleared(BUSY, broken, ["U005", "D005"]).timetable)


@pytest.mark.parametrize("ends", [(0, 3), (3, 0), (0, 2), (2, 0)])
def test_an_added_trip_gets_an_empty_run_back(ends):
    trip = new_trip(LINE, PLAN, *ends, 7 * HOUR + 100)
    mended, report, *_ = cleared(LINE, PLAN.with_trips([trip]), [trip.name])
    [back] = mended.index.keys() - PLAN.index.keys() - {trip.name}
    assert mended.trip(back).stations == trip.stations[::-1] and mended.trip(back).empty
    assert f"Added as empty runs, to bring trains into place: {back}." in report


def test_a_trip_added_on_a_busy_turning_track_is_linked_anew_and_brought_back():
    trip = new_trip(LINE, PLAN, 3, 0, PLAN.trip("D008").start - 60)
    line = replace(LINE, stations=[*LINE.stations[:3], replace(LINE.stations[3], depot_units=9)])
    mended = cleared(line, PLAN.with_trips([trip]), [trip.name]).timetable
    assert {one.name for one in mended if not one.empty} == {*PLAN.index, trip.name}


def test_a_trip_added_where_the_only_depot_is_in_the_middle():
    west, park, mill, east = LINE.stations
    stations = [replace(west, depot_units=0), park, replace(mill, depot_units=9), east]
    line = replace(LINE, stations=stations, periods=[Period(6 * HOUR, 8 * HOUR, 2 * HOUR)])
    trip = new_trip(line, Timetable(), 0, 3, 7 * HOUR)
    mended = cleared(line, Timetable([trip]), [trip.name]).timetable
    assert [one.stations[-1] for one in mended] == ["West", "East", "Mill"]


@pytest.mark.parametrize("name", ["U001", "U008", "D008", "D018"])
def test_after_a_deletion_the_public_loses_no_other_trip(name):
    broken = delete_trips(PLAN, [name])
    mended = cleared(LINE, broken).timetable
    assert {trip.name for trip in mended if not trip.empty} == broken.index.keys()
    assert [trip.stations for trip in mended if trip.empty] == [PLAN.trip(name).stations]


@pytest.mark.parametrize("name", ["U001", "U008", "D008", "D018"])
def test_with_no_train_km_to_spare_a_trip_the_other_way_goes_too(name):
    broken = delete_trips(PLAN, [name])
    line = LINE.with_parameters(train_km_limit=3 * len(broken))
    mended, report, *_ = cleared(line, broken)
    [gone] = broken.index.keys() - mended.index.keys()
    assert gone[0] != name[0] and f"Deleted {gone}" in report


@pytest.mark.parametrize(("name", "seconds"), [("SU3", 250), ("SD3", -200), ("U004", 400)])
def test_short_turns(name, seconds):
    cleared(LINE, shift_trips(short_turn_plan(), [name], seconds), [name])


def test_what_cannot_be_cleared_is_explained_and_the_rest_is_still_cleared():
    broken = pin_trips(shift_trips(PLAN, ["U005", "U012"], 40), ["U005", "D005"], True)
    mended, report, trouble, *_ = repair(LINE, broken, ["U012"])
    assert mended == shift_trips(broken, ["D012"], 40) and "2 → 1" in report
    assert "U005 turns at East in 1:20" in trouble and "Unpin" in trouble


def test_too_small_a_fleet_is_explained():
    mended, report, trouble, *_ = repair(LINE.with_parameters(fleet_limit=1), PLAN)
    assert mended is PLAN and report == "Repair changed nothing."
    assert "too few units" in trouble


def test_stopping_gives_back_the_timetable():
    broken = shift_trips(PLAN, ["U005"], 40)
    assert repair(LINE, broken, should_stop=lambda: True).timetable is broken


@settings(max_examples=6)
@given(st.integers(0, 200), st.data())
def test_repair_never_makes_things_worse(seed, data):
    line = generated_line(seed, stations=4, hours=2)
    plan = build_duties(line, shuttle_timetable(line, headway=600))
    names = st.lists(st.sampled_from(list(plan.index)), max_size=3, unique=True)
    moved, pinned = data.draw(names), data.draw(names)
    plan = pin_trips(shift_trips(plan, moved, data.draw(st.integers(-900, 900))), pinned, True)
    plan = delete_trips(plan, set(data.draw(names)) - {*moved, *pinned})
    shares = []
    mended, _, trouble, *_ = repair(line, plan, moved, progress=shares.append)
    before, after = (len(evaluate(line, one).conflicts) for one in (plan, mended))
    assert after < before or mended is plan
    assert bool(trouble) == bool(after)
    assert all((mended.trip(name).times == plan.trip(name).times).all() for name in moved + pinned)
    assert shares == sorted(shares) and all(0 <= share <= 1 for share in shares)


@given(
    st.lists(
        st.tuples(st.integers(0, 2), st.integers(0, 2), st.integers(-3, 3), st.integers(1, 9)),
        min_size=1,
        max_size=8,
    )
)
def test_the_programme_matches_exhaustive_search(rows):
    earlier, later, least, price = np.array(rows).T

    def cost(values):
        return price @ np.maximum(0, least - np.array(values)[later] + np.array(values)[earlier])

    best = min(cost([0, a, b]) for a, b in product(range(-6, 7), repeat=2))
    assert cost(cheapest(3, [(at_least(earlier, later, least), price)])) == best
