from dataclasses import replace
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.timetable.names import fresh_names, inherited_names, natural_order
from engine.edits.timetable.trips import copies_of, delete_trips, new_trip, pin_trips
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from tests.lines import generated_line, shuttle_timetable

LINE = generated_line(1, stations=5, hours=2, depots=[0])
PLAN = shuttle_timetable(LINE, headway=600)


@given(st.integers(0, 50), st.permutations(range(5)), st.integers(0, 5000), st.booleans())
def test_a_new_trip_keeps_its_running_times_and_dwells(seed, stations, offset, alone):
    line = generated_line(seed, stations=5)
    plan = Timetable() if alone else shuttle_timetable(line, 600)
    trip = new_trip(line, plan, *stations[:2], line.opens + offset)
    assert (trip.stations[0], trip.stations[-1]) == (f"S{stations[0]}", f"S{stations[1]}")
    assert trip.start == line.opens + offset
    assert not any(trip.name == t.name or trip.duty == t.duty or trip.unit == t.unit for t in plan)
    conflicts = evaluate(line, plan.with_trips([trip])).conflicts
    assert not [c for c in conflicts if c.rule in ("run_time", "dwell") and trip.name in c.trips]


def test_a_new_trip_is_named_like_those_in_its_direction():
    assert new_trip(LINE, PLAN, 4, 0, 25_000).name == f"D{len(PLAN) // 2 + 1:03}"
    assert new_trip(LINE, Timetable(), 0, 4, 25_000).name == "U001"


def test_a_new_trip_ends_by_the_end_of_time():
    assert new_trip(LINE, PLAN, 0, 4, LATEST_TIME).end == LATEST_TIME


@pytest.mark.parametrize(("line", "cause"), [(LINE, "different station"), (Scenario(), "two")])
def test_an_impossible_trip_is_refused(line, cause):
    with pytest.raises(InputError, match=cause):
        new_trip(line, Timetable(), 1, 1, 25_000)


def test_copies_run_halfway_to_the_next_train_and_keep_their_link():
    up, down = copies_of(LINE, pin_trips(PLAN, ["U002"], True), ["D002", "U002"])
    for copy, name in [(up, "U002"), (down, "D002")]:
        assert copy.arrivals == PLAN.trip(name).shifted(300).arrivals
        assert copy.name not in PLAN.index and not copy.pinned
    assert (up.duty, up.unit) == (down.duty, down.unit)
    assert up.unit not in {trip.unit for trip in PLAN}


def test_deleting_and_pinning_touch_only_the_trips_named():
    assert set(PLAN) - set(delete_trips(PLAN, ["U002"])) == {PLAN.trip("U002")}
    pinned = pin_trips(PLAN, ["U002"], True)
    assert set(pinned) - set(PLAN) == {replace(PLAN.trip("U002"), pinned=True)}
    assert pin_trips(pinned, ["U002"], False) == PLAN


def test_names():
    assert sorted(["10", "9", "A2"], key=natural_order) == ["9", "10", "A2"]
    assert list(islice(fresh_names(["U009", "D050"], "U003"), 2)) == ["U010", "U011"]
    assert next(fresh_names(["早班"])) == "早班1"
    assert next(fresh_names([])) == "1"
    assert inherited_names([["1", "2"], ["1", "1"], [""]], ["1", "2"]) == ["2", "1", "3"]
