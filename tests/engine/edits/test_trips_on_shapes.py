from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.timetable.empty_runs import add_depot_run, berths_for, switch_service
from engine.edits.timetable.links import relink
from engine.edits.timetable.passing import set_call
from engine.edits.timetable.runs import direction_of, whole_runs
from engine.edits.timetable.tight_links import tight_shifts
from engine.edits.timetable.times import Carry, events_of, move_event, shift_trips
from engine.edits.timetable.trips import copies_of, new_trip
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from tests.lines import example, make_trip
from tests.shapes import SHAPES, branched_line

BRANCHES, RING, EXPRESS = (
    replace(example(name), demand=Demand.from_rows([(25_200, 28_800, *ends, 1)]))
    for name, ends in [
        ("branches", ("Harbour", "Fork")),
        ("ring", ("R01", "R03")),
        ("express", ("S01", "S17")),
    ]
)
FORK, NORTHGATE, AIRPORT = (BRANCHES.index[name] for name in ("Fork", "Northgate", "Airport"))
TRIP_RULES = {"run_time", "dwell", "margin"}
SEVEN = 7 * 3600


def laps(count):
    trips = [make_trip(RING, "L1", 0, 0, SEVEN, 25, duty="1", unit="1")]
    for n in range(2, count + 1):
        trips.append(make_trip(RING, f"L{n}", 0, 0, trips[-1].end + 25, 25, duty="1", unit="1"))
    return Timetable(trips)


def broken(line, timetable, rules=TRIP_RULES):
    return [c.sentence for c in evaluate(line, timetable).conflicts if c.rule in rules]


def any_trip(data, **parameters):
    line = data.draw(st.sampled_from(SHAPES))(data.draw(st.integers(0, 20)), 2, **parameters)
    stations = range(len(line.stations))
    ways = [(a, b, way) for a in stations for b in stations for way in (UP, DOWN)]
    long = [way for way in ways if len(line.shape.path(*way) or ()) > 2]
    *ends, way = data.draw(st.sampled_from(long))
    trip = new_trip(line, Timetable(), *ends, line.opens + 1800, direction=way)
    assert direction_of(line, trip) == way
    assert [trip.stations[0], trip.stations[-1]] == [line.names[k] for k in ends]
    return line, trip


@given(st.data())
def test_a_trip_keeps_its_rules_through_any_passes_calls_and_empty_parts(data):
    line, trip = any_trip(data, run_margin=0.05, stop_loss_s=35)
    plan, stops = Timetable([trip]), st.integers(1, len(trip.stations) - 2)
    for stop, calls in data.draw(st.lists(st.tuples(stops, st.booleans()), max_size=4)):
        plan = set_call(line, plan, trip.name, trip.stations[stop], calls=calls)
        assert (trip.stations[stop] in plan.trip(trip.name).passed) != calls
        assert plan.trip(trip.name).start == trip.start
    assert not broken(line, plan)
    split = switch_service(line, plan, trip.name, 0, data.draw(stops))
    assert not broken(line, split, {"run_time"})


def test_passing_a_station_lengthens_a_stop_at_which_more_can_then_board():
    line = branched_line(13, 2, run_margin=0.05, stop_loss_s=35)
    trip = new_trip(line, Timetable(), 2, 6, line.opens + 1800, direction=UP)
    plan = set_call(line, Timetable([trip]), trip.name, "S5", calls=False)
    before, after = (t.departures[2] - t.arrivals[2] for t in (trip, plan.trip(trip.name)))
    assert (before, after, broken(line, plan)) == (15, 16, [])


@given(st.data())
def test_every_depot_run_on_offer_meets_its_trip_as_it_says(data):
    (line, trip), before = any_trip(data), data.draw(st.booleans())
    for berth in berths_for(line, Timetable([trip]), trip.name, before=before):
        plan = add_depot_run(line, Timetable([trip]), trip.name, berth, before=before)
        assert len(evaluate(line, plan).roster.turns) == berth.turns
        assert len(whole_runs(line, plan, [trip.name])) == 2 - berth.turns
        assert not broken(line, plan, {"run_time", "turnaround"})


def test_no_trip_runs_from_one_branch_to_another():
    with pytest.raises(InputError, match="Northgate to Airport without turning"):
        new_trip(BRANCHES, Timetable(), NORTHGATE, AIRPORT, SEVEN)


def test_a_train_that_changes_branch_at_the_junction_turns():
    down = make_trip(BRANCHES, "in", NORTHGATE, FORK, SEVEN)
    up = make_trip(BRANCHES, "out", FORK, AIRPORT, down.end + 600)
    plan = relink(BRANCHES, Timetable([down, up]), "in", "out")
    assert whole_runs(BRANCHES, plan, ["in"]) == {"in"}
    assert move_event(BRANCHES, plan, "in", 1, 9, Carry.LATER_STOPS).trip("out").start == up.start
    slack = 600 - BRANCHES.parameters.min_turnaround_s
    assert tight_shifts(BRANCHES, plan, shift_trips(plan, ["in"], 1)) == {slack: "Fork"}


def test_a_rings_depot_is_reached_both_ways_round():
    turning = [replace(station, turn_tracks=1) for station in RING.stations]
    plan = Timetable([make_trip(RING, "T", 0, 3, SEVEN)])
    berths = berths_for(replace(RING, stations=turning), plan, "T", before=False)
    assert [(berth.station, berth.turns) for berth in berths] == [(0, True), (0, False)]


def test_a_lap_that_is_put_back_in_service_is_one_lap_again():
    plan = laps(3)
    split = switch_service(RING, plan, "L2", 0, 5)
    [empty] = [trip.name for trip in split if trip.empty]
    assert switch_service(RING, split, empty) == plan


def test_passing_saves_the_stop_loss_and_the_dwell_and_calling_gives_them_back():
    plan = Timetable([make_trip(EXPRESS, "T", 0, 16, SEVEN)])
    passing = set_call(EXPRESS, plan, "T", "S02", calls=False)
    assert events_of(passing.trip("T"))[:4] == [SEVEN + s for s in (0, 125, 125, 250)]
    assert passing.trip("T").end == plan.trip("T").end - 80
    assert set_call(EXPRESS, passing, "T", "S02", calls=False) is passing
    assert set_call(EXPRESS, passing, "T", "S02", calls=True) == plan
    assert copies_of(EXPRESS, passing, ["T"])[0].passed == ("S02",)
    with pytest.raises(InputError, match="between its ends"):
        set_call(EXPRESS, plan, "T", "S17", calls=False)


def test_the_later_laps_keep_their_times_when_one_passes_a_station():
    plan = laps(3)
    passing = set_call(RING, plan, "L2", "R05", calls=False)
    assert [trip.name for trip in passing if trip != plan.trip(trip.name)] == ["L2"]
    assert set_call(RING, passing, "L2", "R05", calls=True) == plan


def test_a_run_that_passes_everywhere_gets_its_calls_as_it_enters_service():
    run = make_trip(EXPRESS, "E", 0, 4, SEVEN, empty=True, passed=("S02", "S03", "S04"))
    plan = switch_service(EXPRESS, Timetable([run]), "E", 2)
    assert [(trip.empty, trip.passed) for trip in plan] == [(True, ("S02",)), (False, ())]
    assert not broken(EXPRESS, plan)
