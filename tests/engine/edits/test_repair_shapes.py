"""Repair on branches, on rings and with expresses."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.circulation.duties import build_duties
from engine.edits.repair.repair import repair
from engine.edits.repair.routing import legs_between
from engine.edits.timetable.times import shift_trips
from engine.evaluation import evaluate
from engine.model.line import FirstLast
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from engine.network.network import network_of
from tests.lines import make_trip
from tests.shapes import FORK, LOOP, OVERTAKING, SHAPES, mixed_line, regular_day, roomy

OPENS = FORK.opens


def repaired(line, timetable, moved=()):
    assert evaluate(line, timetable).conflicts
    result = repair(line, timetable, moved).timetable
    assert not evaluate(line, result).conflicts
    assert all((result.trip(name).times == timetable.trip(name).times).all() for name in moved)
    return result


@pytest.mark.parametrize(
    ("line", "ends", "came", "leaves", "expected"),
    [
        (FORK, "CD", UP, DOWN, ["CA", "AD"]),  # Trains cannot turn at the junction.
        (FORK, "BC", DOWN, None, ["BA", "AC"]),
        (FORK, "AB", None, DOWN, ["AC", "CB"]),
        (LOOP, "AD", None, None, ["AD"]),
        (LOOP, "BA", UP, None, ["BA"]),
        (LOOP, "BC", DOWN, UP, ["BA", "AC"]),
    ],
)
def test_a_train_is_sent_the_shortest_way_that_lets_it_turn(line, ends, came, leaves, expected):
    legs = legs_between(network_of(line), *(line.index[end] for end in ends), came, leaves)
    assert [line.names[first] + line.names[last] for first, last, _ in legs] == expected


def test_a_train_that_cannot_turn_goes_on_round_the_ring():
    assert legs_between(network_of(LOOP), 1, 0, UP, None) == [(1, 0, UP)]
    assert legs_between(network_of(LOOP), 0, 3, None, None) == [(0, 3, DOWN)]


def express_day():
    """Every ten minutes a local each way waits at B, and an express overtakes it."""
    trips = [
        make_trip(OVERTAKING, f"{kind}{first}.{n}", first, 2 - first, start + later_s, **calls)
        for n, start in enumerate(range(OPENS, OVERTAKING.closes - 500, 600))
        for first in (0, 2)
        for kind, later_s, calls in [("L", 0, {"dwell": 200}), ("X", 120, {"passed": ["B"]})]
    ]
    return build_duties(OVERTAKING, Timetable(trips))


def test_a_local_waits_longer_for_a_late_express():
    result = repaired(OVERTAKING, shift_trips(express_day(), ["X0.4"], 40), ["X0.4"])
    local, express = result.trip("L0.4"), result.trip("X0.4")
    assert local.start < express.start < express.end < local.end


def test_an_express_follows_a_local_that_does_not_wait_and_still_does_not_stop():
    day = express_day()
    hurried = make_trip(OVERTAKING, "L0.4", 0, 2, day.trip("L0.4").start + 30)
    hurried = replace(hurried, duty=day.trip("L0.4").duty, unit=day.trip("L0.4").unit)
    express = repaired(OVERTAKING, day.with_trips([hurried]), ["L0.4"]).trip("X0.4")
    assert express.end >= hurried.end + 90 or express.start < hurried.start
    assert express.arrivals[1] == express.departures[1]


def test_a_trip_added_on_a_branch_gets_a_train():
    added = make_trip(FORK, "new", 1, 3, OPENS + 2400, duty="new", unit="new")
    result = repaired(FORK, regular_day(FORK).with_trips([added]), ["new"])
    assert [trip.stations for trip in result if trip.empty] == [("A", "B"), ("D", "B", "A")]


@pytest.mark.parametrize(("line", "ends"), [(FORK, "BD"), (FORK, "DB"), (LOOP, "DB"), (LOOP, "CB")])
def test_a_promised_last_train_is_provided(line, ends):
    day = regular_day(line)
    line = replace(line, first_last=[FirstLast(*ends, None, line.closes - 300)])
    repaired(line, day)


def test_a_promise_round_a_junction_is_explained():
    line = replace(FORK, first_last=[FirstLast("C", "D", OPENS + 900, None)])
    assert "Change where it goes" in repair(line, regular_day(FORK)).trouble


@settings(max_examples=12)
@given(st.sampled_from([*SHAPES, mixed_line]), st.integers(0, 50), st.integers(-380, 380))
def test_a_dragged_trip_is_made_room_for(shape, seed, seconds):
    line = roomy(shape(seed, hours=2))
    day = regular_day(line)
    name = day.trips[len(day) // 2].name
    dragged = shift_trips(day, [name], seconds)
    result = repair(line, dragged, [name]).timetable
    assert (
        evaluate(line, result).conflict_counts.keys() <= evaluate(line, day).conflict_counts.keys()
    )
    assert result.trip(name).start == dragged.trip(name).start
