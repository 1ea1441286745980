from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.timetable.times import Carry, events_of, move_event, shift_trips, with_events
from engine.model.limits import LATEST_TIME
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip

LINE = Scenario([Station(name) for name in "ABC"])
OUT = Trip("out", "ABC", (1000, 1100, 1250), (1000, 1130, 1250), "1", "1")
BACK = Trip("back", "CBA", (1400, 1500, 1650), (1400, 1530, 1650), "1", "1")
OTHER = Trip("other", "ABC", (1300, 1400, 1550), (1300, 1430, 1550), "2", "2")
PLAN = Timetable((OUT, BACK, OTHER))


def test_events_run_from_the_first_departure_to_the_last_arrival():
    assert events_of(OUT) == [1000, 1100, 1130, 1250]
    assert with_events(OUT, events_of(OUT)) == OUT


def test_a_train_moved_over_midnight_still_arrives_after_it_leaves():
    moved = shift_trips(PLAN, ["out"], 86_400 - 1110).trip("out")
    assert events_of(moved) == [86_290, 86_390, 86_420, 86_540]


@pytest.mark.parametrize(("asked", "done"), [(-5000, -1000), (10**6, LATEST_TIME - 1650)])
def test_a_shift_stops_at_the_ends_of_time_and_keeps_the_trains_together(asked, done):
    moved = shift_trips(PLAN, ["out", "back"], asked)
    assert moved == Timetable((OUT.shifted(done), BACK.shifted(done), OTHER))


def test_an_edit_that_changes_nothing_gives_the_same_timetable():
    assert shift_trips(PLAN, ["out"], 0) is PLAN
    assert shift_trips(PLAN, [], 60) is PLAN
    assert move_event(LINE, PLAN, "out", 2, 0, Carry.REST_OF_DUTY) is PLAN


@pytest.mark.parametrize(
    ("event", "seconds", "carry", "events", "back"),
    [
        (1, 20, Carry.NOTHING, [1000, 1120, 1130, 1250], 0),
        (1, 99, Carry.NOTHING, [1000, 1130, 1130, 1250], 0),
        (2, -99, Carry.NOTHING, [1000, 1100, 1100, 1250], 0),
        (0, -2000, Carry.NOTHING, [0, 1100, 1130, 1250], 0),
        (2, 200, Carry.LATER_STOPS, [1000, 1100, 1330, 1450], 0),
        (2, 200, Carry.REST_OF_DUTY, [1000, 1100, 1330, 1450], 200),
        (2, -99, Carry.REST_OF_DUTY, [1000, 1100, 1100, 1220], -30),
    ],
)
def test_moving_one_time(event, seconds, carry, events, back):
    moved = move_event(LINE, PLAN, "out", event, seconds, carry)
    assert moved == Timetable((with_events(OUT, events), BACK.shifted(back), OTHER))


@given(
    st.lists(
        st.tuples(
            st.sampled_from(["out", "back", "other"]),
            st.integers(0, 3),
            st.integers(-200_000, 200_000),
            st.sampled_from(Carry),
        ),
        min_size=1,
        max_size=12,
    )
)
def test_no_moves_put_a_trains_times_out_of_order(moves):
    plan = PLAN
    for move in moves:
        plan = move_event(LINE, plan, *move)
    for trip in plan:
        assert all(a <= b for a, b in pairwise([0, *events_of(trip), LATEST_TIME]))
