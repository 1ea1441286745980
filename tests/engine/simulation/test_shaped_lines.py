"""Passengers, costs and rules on branches, rings and passing tracks. Values are worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.line import FirstLast
from engine.model.shape import DOWN
from engine.model.timetable import Timetable
from engine.simulation.arrivals import arrivals_of
from engine.simulation.cost import section_loads, unavoidable_cost
from tests.lines import make_trip
from tests.shapes import FORK, LOOP, OVERTAKING, SHAPES, mixed_line, wandering_trains

OPENS = 6 * 3600


def with_demand(line, *journeys):
    """Each is 60 people, who come in the day's first ten minutes."""
    return replace(line, demand=Demand.from_rows((OPENS, OPENS + 600, *j, 60) for j in journeys))


def trip(line, name, ends, after_s, **more):
    return make_trip(line, name, *(line.index[end] for end in ends), OPENS + after_s, **more)


def conflicts(line, trips, rule):
    return [one for one in evaluate(line, Timetable(trips)).conflicts if one.rule == rule]


def test_passengers_wait_for_a_train_to_their_branch():
    line = with_demand(FORK, "AC", "AD")
    plan = evaluate(line, Timetable([trip(line, "C", "AC", 600), trip(line, "D", "AD", 900)]))
    assert plan.figures.wait_min == pytest.approx(60 * 5 + 60 * 10)
    assert plan.figures.ride_min == pytest.approx(2 * 230)
    assert plan.figures.train_km == 2 * 2
    assert section_loads(plan.grid, plan.flow).tolist() == [[60, 60, 0], [60, 0, 60]]


def test_a_journey_that_reverses_is_two_legs():
    line = with_demand(FORK, "CD")
    # The second leg's passengers come from 220 s to 820 s: after the ride and the transfer.
    plan = evaluate(line, Timetable([trip(line, "in", "CA", 600), trip(line, "out", "BD", 520)]))
    assert (plan.figures.carried, plan.figures.stranded) == pytest.approx((90, 30))
    assert plan.figures.wait_min == pytest.approx(60 * 5 + 30 * 2.5)
    assert unavoidable_cost(line) == pytest.approx(0.5 * 120 * (0.32 * 100 / 60 + 0.45))


@pytest.mark.parametrize(
    ("next_duty", "empty", "carried"), [("1", 0, 60), ("2", 0, 0), ("1", 1, 0)]
)
def test_passengers_stay_aboard_into_the_next_lap(next_duty, empty, carried):
    line = with_demand(LOOP, "DB")  # Both ways are as fast, so they go up.
    first = trip(line, "1", "AA", 600, duty="1")
    second = trip(line, "2", "AA", first.end - OPENS + 30, duty=next_duty, empty=bool(empty))
    down = trip(line, "3", "DB", 600, direction=DOWN)
    plan = evaluate(line, Timetable([first, replace(second, passed=("D",)), down]))
    assert plan.figures.carried == pytest.approx(carried)
    assert plan.figures.ride_min == pytest.approx(carried * 230 / 60)
    assert plan.figures.train_km == 4 + 4 + 2


def test_a_station_passed_on_one_lap_is_reached_on_the_next_for_the_same_fare():
    line = with_demand(LOOP, "AB")
    first = trip(line, "1", "AA", 600, duty="1", passed=["B"])
    figures = evaluate(line, Timetable([first, trip(line, "2", "AB", 1090, duty="1")])).figures
    assert figures.ride_min == pytest.approx(590)
    assert figures.travel_cost == pytest.approx(0.32 * (300 + 590) + 0.45 * 60)


def test_a_lap_holds_its_first_platform_at_both_ends():
    lap = trip(LOOP, "lap", "AA", 600)
    for after_s in (600 - 110, lap.end - OPENS - 110):
        clashes = conflicts(LOOP, [lap, trip(LOOP, "other", "DB", after_s)], "platform")
        assert [set(one.trips) for one in clashes if one.station == "A"] == [{"lap", "other"}]


def overtake(line):
    """The local stands at B from 700 s to 1000 s, and the express passes at 860 s."""
    return [trip(line, "local", "AC", 600, dwell=300), trip(line, "fast", "AC", 780, passed=["B"])]


def test_nobody_boards_a_train_that_will_be_overtaken():
    line = with_demand(OVERTAKING, "AB", "AC")
    plan = evaluate(line, Timetable(overtake(line)))
    assert plan.flow.alighting.tolist() == [[0, 60, 0], [0, 0, 60]]
    assert plan.figures.ride_min == pytest.approx(100 + 160)
    assert not plan.conflict_counts.keys() & {"platform", "min_headway", "run_time", "dwell"}
    assert unavoidable_cost(line) == pytest.approx(0.5 * (0.32 * 260 + 0.45 * 180))


def test_without_passing_tracks_people_take_the_first_train_and_an_overtake_is_a_conflict():
    stations = [replace(station, passing_tracks=0) for station in OVERTAKING.stations]
    line = with_demand(replace(OVERTAKING, stations=stations), "AC")
    plan = evaluate(line, Timetable(overtake(line)))
    assert plan.flow.boarding[:, 0].tolist() == [60, 0]
    assert plan.conflict_counts["platform"] == 1


def test_a_third_train_finds_both_tracks_taken():
    trains = [trip(OVERTAKING, str(n), "AC", 100 * n, dwell=250) for n in range(3)]
    [clash] = conflicts(OVERTAKING, trains, "platform")
    assert (clash.trips, clash.shortfall) == (("0", "2"), 50)


def test_passing_saves_half_the_stop_loss_on_each_side():
    fast = trip(OVERTAKING, "fast", "AC", 0, passed=["B"])
    assert fast.end - fast.start == 160
    assert not conflicts(OVERTAKING, [fast], "run_time")
    slower = OVERTAKING.with_parameters(stop_loss_s=38)
    assert [one.shortfall for one in conflicts(slower, [fast], "run_time")] == [1, 1]


def test_a_train_that_passes_does_not_shorten_the_wait_there():
    trains = [trip(OVERTAKING, str(n), "AC", 500 * n, passed=["B"] * (n == 1)) for n in range(3)]
    assert [one.station for one in conflicts(OVERTAKING, trains, "max_headway")] == ["B"]


@pytest.mark.parametrize(
    ("line", "promise", "trips", "kept"),
    [
        (FORK, "AD", [("AC", {})], False),
        (FORK, "AD", [("AD", {})], True),
        (LOOP, "DB", [("AA", {})], False),
        (LOOP, "DB", [("AA", {}), ("AB", {})], True),
        (LOOP, "DA", [("AA", {})], True),
        (LOOP, "AB", [("AA", {"direction": DOWN})], False),
        (OVERTAKING, "AB", [("AC", {"passed": ["B"]})], False),
        (OVERTAKING, "BC", [("AC", {"passed": ["B"]})], False),
    ],
)
def test_a_promised_train_must_call_at_both_stations(line, promise, trips, kept):
    line = replace(line, first_last=[FirstLast(*promise, OPENS + 3000, None)])
    trips = [
        trip(line, ends, ends, 520 * n, duty="1", **more) for n, (ends, more) in enumerate(trips)
    ]
    assert (not conflicts(line, trips, "first_last")) == kept


def test_a_promise_round_a_junction_says_why_it_is_broken():
    line = replace(FORK, first_last=[FirstLast("C", "D", OPENS + 600, None)])
    [broken] = conflicts(line, [trip(line, "in", "CA", 0)], "first_last")
    assert "without reversing" in broken.sentence


ANY_SHAPE = st.sampled_from([*SHAPES, mixed_line])


@settings(max_examples=60)
@given(ANY_SHAPE, st.integers(0, 20), st.integers(0, 10**6))
def test_everyone_is_carried_or_stranded_and_gets_off_where_a_train_calls(shape, seed, draw):
    line = shape(seed, hours=2)
    plan = evaluate(line, wandering_trains(line, draw))
    flow, figures = plan.flow, plan.figures
    assert figures.carried + figures.stranded == pytest.approx(
        arrivals_of(line).totals[:, -1].sum()
    )
    assert flow.boarding.sum() == pytest.approx(figures.carried)
    assert flow.alighting.sum() == pytest.approx(figures.carried)
    assert not (flow.boarding + flow.alighting)[plan.grid.passes | plan.grid.empty[:, None]].any()
    assert figures.max_load <= line.parameters.capacity + 1e-6


@settings(max_examples=40)
@given(ANY_SHAPE, st.integers(0, 20), st.integers(0, 10**6))
def test_the_order_of_the_tables_does_not_matter(shape, seed, draw):
    line, rng = shape(seed, hours=2), np.random.default_rng(draw)
    timetable, tables = wandering_trains(line, draw), (line.stations, line.all_sections)
    stations, sections = ([rows[n] for n in rng.permutation(len(rows))] for rows in tables)
    shuffled = replace(line, stations=stations, sections=sections)
    one, other = evaluate(line, timetable), evaluate(shuffled, timetable)
    assert vars(one.figures) == pytest.approx(vars(other.figures))
    assert one.conflict_counts == other.conflict_counts
