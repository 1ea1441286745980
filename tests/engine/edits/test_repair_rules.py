"""Repair under an operator's rules."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.edits.repair.change import only_in, retimed
from engine.edits.repair.repair import repair
from engine.edits.timetable.times import Carry, move_event, shift_trips
from engine.edits.timetable.trips import delete_trips, new_trip, pin_trips
from engine.evaluation import evaluate
from engine.model.line import FirstLast
from engine.network.network import network_of
from tests.operated_plan import CLOSES, EAST, FORD, OPENS, PARK, WEST
from tests.operated_plan import OPERATED as LINE
from tests.operated_plan import OPERATED_PLAN as PLAN


def cleared(line, broken, rule, kept=()):
    assert rule in evaluate(line, broken).conflict_counts
    mended, _, trouble, *_ = repair(line, broken, kept)
    assert not evaluate(line, mended).conflicts and not trouble
    assert not retimed(broken, mended).keys() & kept
    return mended


def promising(*row):
    return replace(LINE, first_last=[*LINE.first_last, FirstLast(*row)])


def with_demand(factor, line=LINE):
    return replace(line, demand=replace(line.demand, passengers=factor * line.demand.passengers))


def holds(line, timetable):
    """By trip and station: how long a train stands beyond what its passengers need."""
    plan = evaluate(line, timetable)
    people = plan.grid.people_at_stops(plan.flow.boarding, plan.flow.alighting)
    needs = network_of(line).platforms.planned_dwell_s(people) * plan.grid.opens_doors
    return np.nan_to_num(plan.grid.dwell - needs)


def test_a_larger_running_margin_lengthens_every_run():
    mended = cleared(LINE.with_parameters(run_margin=0.1), PLAN, "margin")
    assert {t.arrivals[1] - t.start for t in mended} == {110}
    assert mended.trip("U0").start == OPENS


def test_a_larger_dwell_margin_lengthens_the_busy_stops():
    trip = cleared(LINE.with_parameters(dwell_margin=1), PLAN, "margin").trip("U5")
    assert trip.departures[PARK] - trip.arrivals[PARK] == 33  # 9 + 0.04 × 2 × 300
    assert trip.departures[FORD] - trip.arrivals[FORD] == 30


def test_a_turn_takes_its_own_stations_time_and_the_margin():
    mended = cleared(LINE.with_parameters(turn_margin_s=70), PLAN, "margin")
    assert mended.trip("D5").start - mended.trip("U5").end == 150 + 70


def test_too_long_a_stop_is_shortened():
    broken = move_event(LINE, PLAN, "D5", 2, 150, Carry.LATER_STOPS)
    trip = cleared(LINE, broken, "max_dwell").trip("D5")
    assert trip.departures[1] - trip.arrivals[1] == 120


def test_a_stop_that_needs_more_than_the_longest_dwell_is_explained():
    line = LINE.with_parameters(dwell_per_passenger_s=0.2, max_dwell_s=40)
    assert "needs more than the longest dwell" in repair(line, PLAN).trouble


def test_trains_leave_a_depot_its_headway_apart():
    broken = shift_trips(PLAN, ["U2"], -460)
    mended = cleared(with_demand(0.5), broken, "depot_headway", ["U2"])
    assert mended.trip("U2").start - mended.trip("U1").start == 150


def test_an_empty_run_comes_in_time_for_the_trip_that_it_runs_on_into():
    mended = cleared(LINE, shift_trips(PLAN, ["E0"], 50), "dwell")
    assert mended.trip("U0") == PLAN.trip("U0") and mended.trip("E0").end == OPENS - 20


def test_an_empty_run_follows_its_trip_rather_than_wait_on_the_line():
    line = replace(LINE, first_last=[FirstLast("Mill", "East", None, OPENS + 3000)])
    line = replace(line, periods=[replace(line.periods[0], start=OPENS + 200)])
    mended = cleared(line, PLAN, "service_day")
    assert mended.trip("U0").start == OPENS + 200 and holds(line, mended).max() <= 60


def test_an_empty_run_dragged_past_its_trip_does_not_come_back_to_wait_on_the_line():
    mended = cleared(LINE, shift_trips(PLAN, ["E0"], 300), "circulation")
    assert holds(LINE, mended).max() <= 60


def test_a_new_trip_with_a_deleted_ones_name_is_not_taken_for_it():
    namesake = replace(PLAN.trip("D5"), name="E0")
    changed = PLAN.with_trips([namesake])
    assert only_in(changed, PLAN) == [namesake] and not retimed(PLAN, changed)


def test_a_tighter_promise_shifts_the_nearest_train():
    mended = cleared(promising("Park", "East", OPENS + 300), PLAN, "first_last")
    assert mended.index.keys() == PLAN.index.keys()
    assert mended.trip("U1").departures[PARK] == OPENS + 300


@pytest.mark.parametrize(
    "row", [("Ford", "East", OPENS), ("Park", "West", OPENS), ("Park", "Mill", None, CLOSES - 120)]
)
def test_a_promise_that_no_shift_keeps_gets_its_train_and_empty_runs(row):
    mended = cleared(promising(*row), PLAN, "first_last")
    assert {trip.empty for trip in only_in(mended, PLAN)} == {False, True}
    assert not only_in(PLAN, mended)


def test_promised_trains_that_bring_each_others_units_home_need_no_empty_runs():
    rows = [FirstLast("West", "East", OPENS), FirstLast("East", "West", OPENS)]
    line = replace(LINE, first_last=rows)
    mended = cleared(line, pin_trips(PLAN, PLAN.index, True), "first_last")
    assert [(trip.start, trip.empty) for trip in only_in(mended, PLAN)] == [(OPENS, False)] * 2


def test_a_promise_beyond_the_service_day_is_explained_and_moves_nothing():
    line = promising("Park", "East", None, CLOSES - 60)
    broken = shift_trips(PLAN, ["U5"], 40)
    mended, _, trouble, held_back, _ = repair(line, broken, ["U5"])
    assert retimed(broken, mended).keys() <= {"U4", "D5"}
    assert "within the service day" in trouble and not held_back


def test_a_deleted_first_train_is_put_back():
    mended = cleared(LINE, delete_trips(PLAN, ["U0"]), "first_last")
    assert any(trip.start == OPENS and trip.stations[0] == "Mill" for trip in mended)


def test_a_train_that_starts_stabled_is_brought_back_for_the_night():
    broken = delete_trips(PLAN, ["E0"])
    [run] = only_in(cleared(LINE, broken, "depot"), broken)
    assert run.empty and run.stations[-1] == "Mill"


@pytest.mark.parametrize("ends", [(PARK, FORD), (FORD, PARK), (WEST, PARK), (FORD, EAST)])
def test_a_trip_added_where_trains_cannot_turn_is_reached_by_empty_runs(ends):
    trip = new_trip(LINE, PLAN, *ends, OPENS + 3000)
    mended = cleared(LINE, PLAN.with_trips([trip]), "turn_tracks", [trip.name])
    assert [one.name for one in only_in(mended, PLAN) if not one.empty] == [trip.name]


def test_an_added_trip_takes_a_unit_that_is_idle_in_the_depot():
    trip = new_trip(LINE, PLAN, WEST, EAST, CLOSES - 800)
    mended = cleared(LINE, PLAN.with_trips([trip]), "depot", [trip.name])
    assert evaluate(LINE, mended).figures.units == 3 and not retimed(PLAN, mended)


def test_gaps_are_evened_out_to_keep_the_load_ceiling():
    broken = shift_trips(PLAN, ["U5", "D5"], 200)
    mended = cleared(LINE, broken, "max_load")
    assert mended.index.keys() == PLAN.index.keys() and max(retimed(broken, mended).values()) < 100


def test_a_load_that_needs_more_trains_is_explained_and_the_stops_are_still_mended():
    line = with_demand(3, LINE.with_parameters(dwell_per_passenger_s=0.05))
    mended, _, trouble, held_back, _ = repair(line, PLAN, ["D5"])
    assert evaluate(line, mended).conflict_counts.keys() == {"max_load"}
    assert "Add trips at that time" in trouble and not held_back


def test_the_train_km_limit_is_named_where_it_forbids_the_empty_run():
    trip = new_trip(LINE, PLAN, WEST, EAST, OPENS + 3000)
    broken = PLAN.with_trips([trip])
    km = evaluate(LINE, broken).figures.train_km
    for limit in (km, km - 10):
        mended, _, trouble, held_back, _ = repair(
            LINE.with_parameters(train_km_limit=limit), broken, [trip.name]
        )
        assert mended.index.keys() == broken.index.keys() and not held_back
        assert "do not fit within the train-km limit" in trouble
        assert ("Shifts do not save train-km" in trouble) == (limit < km)


def test_pins_are_named_where_they_block_the_cure_without_being_in_the_conflict():
    others = PLAN.index.keys() - {"U5"}
    broken = pin_trips(shift_trips(PLAN, ["U5"], 200), others, True)
    line = replace(LINE, periods=[replace(LINE.periods[0], max_load=0.74)])
    assert "Unpin" in repair(line, broken).trouble


@settings(max_examples=10)
@given(st.data())
def test_repair_does_no_harm_and_parks_no_train_on_the_line(data):
    names = st.lists(st.sampled_from(list(PLAN.index)), max_size=2, unique=True)
    moved, pinned = data.draw(names), data.draw(names)
    plan = pin_trips(shift_trips(PLAN, moved, data.draw(st.integers(-700, 700))), pinned, True)
    plan = delete_trips(plan, set(data.draw(names)) - {*moved, *pinned})
    margin, km = data.draw(st.sampled_from([0.05, 0.2])), data.draw(st.integers(75, 100))
    line = LINE.with_parameters(run_margin=margin, max_dwell_s=float("inf"), train_km_limit=km)
    mended, _, trouble, *_ = repair(line, plan, moved)
    before, after = evaluate(line, plan), evaluate(line, mended)
    assert len(after.conflicts) < len(before.conflicts) or mended is plan
    assert bool(trouble) == bool(after.conflicts)
    assert all((mended.trip(name).times == plan.trip(name).times).all() for name in moved + pinned)
    assert after.figures.train_km <= max(km, before.figures.train_km)
    assert holds(line, mended).max() <= max(60, np.nanmax(before.grid.dwell))
