from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.timetable.empty_runs import Berth, add_depot_run, berths_for, switch_service
from engine.edits.timetable.links import move_to_unit, relink
from engine.edits.timetable.runs import run_of, whole_runs
from engine.edits.timetable.tight_links import tight_shifts
from engine.edits.timetable.times import Carry, events_of, events_of_run, move_event, shift_trips
from engine.edits.timetable.trips import copies_of, new_trip, pin_trips, set_empty
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from tests.lines import generated_line, make_trip

LINE = Scenario(
    [
        Station("A", 0, 100, 100, 20, 2, UNLIMITED, depot_entry_s=200, depot_exit_s=300),
        Station("B", 1, 100, 100, 20),
        Station("C", 2, 100, 100, 25, 1, min_turnaround_s=150),
        Station("D", 3, 100, 100, 20, 1, stabling_units=1),
        Station("E", 4, 0, 0, 20, 2, UNLIMITED),
    ],
    [Period(6000, 9000, 3000)],
    Demand(),
    Parameters(run_margin=0.04, turn_margin_s=30, min_headway_s=60),
)
TIMING_RULES = ("run_time", "dwell", "margin", "turnaround")


def trip(name, first, last, start, duty="1", **labels):
    return make_trip(LINE, name, first, last, start, duty=duty, unit=duty, **labels)


def routes(timetable):
    return [(one.name, "".join(one.stations), one.empty) for one in timetable]


FULL = Timetable([trip("U1", 0, 4, 6000)])
SHORT = Timetable([trip("U1", 2, 3, 6000)])
RUN = Timetable(
    [trip("E1", 0, 2, 5740, empty=True), trip("U1", 2, 4, 6000), trip("D1", 4, 0, 6500)]
)


def test_set_empty_changes_nothing_else_and_edits_keep_it():
    empty = set_empty(FULL, ["U1"], True)
    assert empty.trip("U1") == replace(FULL.trip("U1"), empty=True)
    edits = [
        shift_trips(empty, ["U1"], 5),
        move_event(LINE, empty, "U1", 1, 5),
        pin_trips(empty, ["U1"], True),
        move_to_unit(LINE, empty, ["U1"], "2"),
        copies_of(LINE, empty, ["U1"]),
    ]
    assert all(one.empty for edited in edits for one in edited)


def test_new_trips_keep_the_running_margin_and_empty_ones_do_not_stop():
    assert events_of(new_trip(LINE, FULL, 0, 2, 7000)) == [7000, 7104, 7124, 7228]
    empty = new_trip(LINE, FULL, 0, 2, 100, empty=True)
    assert (empty.name, empty.empty, events_of(empty)) == ("E001", True, [100, 204, 204, 308])


def test_a_trip_runs_empty_up_to_or_from_a_stop_at_the_same_times():
    before, after = switch_service(LINE, FULL, "U1", 0, 2), switch_service(LINE, FULL, "U1", 3)
    assert routes(before) == [("E001", "ABC", True), ("U1", "CDE", False)]
    assert routes(after) == [("U1", "ABCD", False), ("E001", "DE", True)]
    for split in (before, after):
        assert events_of_run(run_of(LINE, split, "U1")) == events_of(FULL.trip("U1"))
        assert switch_service(LINE, split, "E001") == FULL


def test_an_empty_run_grows_rather_than_gain_a_neighbour():
    longer = switch_service(LINE, RUN, "U1", 0, 1)
    assert routes(longer)[:2] == [("E1", "ABCD", True), ("U1", "DE", False)]


def test_a_trip_with_no_duty_still_runs_on_when_split():
    split = switch_service(LINE, Timetable([trip("U1", 0, 4, 6000, duty="")]), "U1", 0, 2)
    assert whole_runs(LINE, split, ["U1"]) == {"E001", "U1"}


def test_entering_service_earlier_keeps_the_published_times():
    plan = add_depot_run(LINE, SHORT, "U1", Berth(0, False, False, 208), before=True)
    assert events_of(plan.trip("E001")) == [5767, 5871, 5871, 5975]
    earlier = switch_service(LINE, plan, "E001", 1)
    assert routes(earlier) == [("E001", "AB", True), ("U1", "BCD", False)]
    assert events_of_run(earlier.trips) == [5747, 5851, 5871, 5975, 6000, 6100]


def test_the_places_offered_are_those_that_the_train_can_use():
    assert berths_for(LINE, SHORT, "U1", before=True) == [
        Berth(3, True, True, 104),
        Berth(0, False, False, 208),
        Berth(4, False, True, 208),
    ]
    second_duty = SHORT.with_trips([replace(trip("D0", 4, 0, 3000), duty="0")])
    assert [one.station for one in berths_for(LINE, second_duty, "U1", before=True)] == [0, 4]
    no_turning = Timetable([trip("U1", 0, 1, 6000)])
    assert [one.station for one in berths_for(LINE, no_turning, "U1", before=False)] == [3, 4]
    assert not berths_for(LINE, RUN, "U1", before=True) + berths_for(LINE, RUN, "U1", before=False)


def test_a_turn_from_the_depot_has_the_stations_own_time_and_the_margin():
    plan = add_depot_run(LINE, SHORT, "U1", Berth(4, False, True, 208), before=True)
    assert plan.trip("E001").end == 6000 - 150 - 30


def test_a_depot_run_before_midnight_is_refused():
    early = Timetable([trip("U1", 2, 3, 100)])
    with pytest.raises(InputError, match="between 00:00 and 48:00"):
        add_depot_run(LINE, early, "U1", Berth(0, False, False, 208), before=True)


@given(st.integers(0, 99), st.permutations(range(6)), st.booleans(), st.data())
def test_new_trips_depot_runs_and_switches_keep_every_margin(seed, stations, empty, data):
    margins = {"run_margin": 0.07, "dwell_margin": 0.3, "turn_margin_s": 45}
    line = generated_line(seed, stations=6, **margins)
    first = new_trip(line, Timetable(), *stations[:2], line.opens + 900, empty=empty)
    plan = Timetable([first])
    for before in (True, False):
        if berths := berths_for(line, plan, first.name, before=before):
            berth = data.draw(st.sampled_from(berths))
            plan = add_depot_run(line, plan, first.name, berth, before=before)
    assert plan.trip(first.name) == first
    if empty:
        stops = data.draw(st.permutations(range(len(first.stations))))
        plan = switch_service(line, plan, first.name, *sorted(stops[:2]))
    evaluation = evaluate(line, plan)
    assert len(evaluation.roster.duties) == 1
    assert all(a.stations[-1] == b.stations[0] for a, b in pairwise(plan))
    # Stops added to a trip take their time from the turn after it.
    assert not [
        conflict
        for conflict in evaluation.conflicts
        if conflict.rule in TIMING_RULES and not (empty and len(conflict.trips) > 1)
    ]


@pytest.mark.parametrize(
    ("name", "event", "seconds", "carry", "starts", "arrives"),
    [
        ("E1", 3, 99, Carry.NOTHING, [5740, 6000, 6500], 6000),
        ("U1", 0, -99, Carry.NOTHING, [5740, 5970, 6500], 5970),
        ("E1", 2, 50, Carry.LATER_STOPS, [5740, 6050, 6500], 6020),
        ("E1", 0, 50, Carry.REST_OF_DUTY, [5790, 6050, 6550], 6020),
    ],
)
def test_a_join_is_moved_like_any_other_stop(name, event, seconds, carry, starts, arrives):
    moved = move_event(LINE, RUN, name, event, seconds, carry)
    assert ([one.start for one in moved], moved.trip("E1").end) == (starts, arrives)


def test_a_train_can_be_linked_to_run_on():
    apart = RUN.with_trips([trip("E1", 0, 2, 5740, duty="2", empty=True)])
    assert whole_runs(LINE, apart, ["U1"]) == {"U1"}
    for linked in (relink(LINE, apart, "E1", "U1"), move_to_unit(LINE, apart, ["E1"], "1")):
        assert whole_runs(LINE, linked, ["U1"]) == {"E1", "U1"}


@pytest.mark.parametrize(("wait", "duties"), [(500, 1), (501, 2)])
def test_a_train_enters_the_depot_only_if_that_depots_own_times_allow(wait, duties):
    down = trip("D1", 4, 0, 6000)
    plan = Timetable([down, trip("U1", 0, 4, down.end + wait, duty="2")])
    assert len({one.duty for one in move_to_unit(LINE, plan, ["U1"], "1")}) == duties


def test_tight_shifts_leave_the_planned_turn_or_the_depots_times():
    plan = RUN.with_trips([replace(trip("U2", 0, 4, 7600), duty="2")])
    assert tight_shifts(LINE, plan, shift_trips(plan, ["D1"], 1)) == {-120: "E", 110: "A"}
    assert not tight_shifts(LINE, plan, shift_trips(plan, ["E1"], 1))
