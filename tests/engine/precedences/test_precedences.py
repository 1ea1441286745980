import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.edits.timetable.times import shift_trips
from engine.evaluation import evaluate
from engine.model.timetable import Timetable
from engine.precedences.events import Events
from engine.precedences.graph import PrecedenceGraph
from engine.simulation.passengers import carry_passengers
from tests.lines import make_trip, operated_line
from tests.operated_plan import OPERATED, OPERATED_PLAN
from tests.shapes import SHAPES, express_line, mixed_line, ring_line, wandering_trains

WITH_MARGINS = {"run_time", "dwell", "turnaround"}


def broken_rules(line, timetable, times=None, margins=True):
    """The rules whose precedences, for the timetable's order and links, `times` do not keep."""
    graph = PrecedenceGraph(line, timetable, margins=margins)
    times = graph.events.times if times is None else times
    flow = carry_passengers(line, graph.events.grid_at(times))
    rules = [graph.run_time, graph.dwell(flow), graph.max_dwell, *graph.between_trains(times)]
    return {rule for rule, gaps in rules if gaps.broken_at(times).any()}


def conflicts_of_times(line, timetable):
    """The rules in conflict, but for the conflicts that concern counts and routes."""
    return {
        one.rule
        for one in evaluate(line, timetable).conflicts
        if one.rule not in ("depot", "fleet", "max_load", "train_km")
        and one.trips
        and (one.rule != "circulation" or len(one.trips) == 2)
        and (one.rule != "turn_tracks" or line.stations[line.index[one.station]].turn_tracks)
    }


def random_plan(line, rng):
    """Duties of turns and run-ons, some of them empty, with runs and stops of any length."""
    trips, count = [], len(line.stations)
    for unit in range(rng.randint(1, 3)):
        here, time, duty = rng.randrange(count), rng.randint(line.opens - 600, line.closes), 0
        for number in range(rng.randint(1, 5)):
            there = rng.choice([k for k in range(count) if k != here])
            duty += rng.random() < 0.3
            labels = {"duty": f"{unit}.{duty}", "unit": str(unit), "empty": rng.random() < 0.3}
            dwell = rng.choice([0, 20, 60, 60, 200])
            trip = make_trip(line, f"{unit}.{number}", here, there, time, dwell, **labels)
            slower = rng.choice([1, 1.05, 1.2, 1.2])
            stretched = (time + ((trip.times - time) * slower).astype(int)).tolist()
            trips.append(replace(trip, arrivals=stretched[0], departures=stretched[1]))
            here, time = there, trips[-1].end + rng.choice([10, 60, 130, 260, 700])
    return Timetable(trips)


@settings(max_examples=150)
@given(st.integers(0, 20), st.integers(0, 10**6), st.booleans())
def test_precedences_are_broken_just_where_rules_are(seed, draw, margins):
    line = operated_line(seed, hours=2)
    check_against_the_rules(line, random_plan(line, random.Random(draw)), margins)


@settings(max_examples=150)
@given(st.sampled_from([*SHAPES, mixed_line]), st.integers(0, 20), st.integers(0, 10**6))
def test_precedences_follow_the_rules_on_every_shape(shape, seed, draw):
    line = shape(seed, hours=2)
    check_against_the_rules(line, wandering_trains(line, draw, 1 + draw % 5), margins=True)


@settings(max_examples=12)
@given(st.sampled_from([*SHAPES, mixed_line, mixed_line]), st.integers(0, 10**6))
def test_trains_that_keep_clear_of_each_other_keep_their_order(shape, seed):
    line, plan = shape(seed, hours=2), Timetable()
    for trip in wandering_trains(line, seed, 20):
        if not {"min_headway", "platform"} & conflicts_of_times(line, plan.with_trips([trip])):
            plan = plan.with_trips([trip])
    assert not {"min_headway", "platform"} & broken_rules(line, plan)


def check_against_the_rules(line, plan, margins):
    broken, found = broken_rules(line, plan, margins=margins), conflicts_of_times(line, plan)
    if margins and "margin" in found:
        assert broken & WITH_MARGINS
        broken, found = broken - WITH_MARGINS, found - WITH_MARGINS
    found -= {"margin"}
    # Where trains overtake, the settled order is not the one in which the checks see them.
    spacing = {"min_headway", "platform", "max_headway"}
    if {"min_headway", "platform"} & found:
        assert broken & spacing
        broken, found = broken - spacing, found - spacing
    if "turnaround" in found:  # The precedences allow for the track that a full turn will hold.
        broken, found = broken - {"turn_tracks"}, found - {"turn_tracks"}
    assert broken == found


def test_a_sound_timetable_keeps_every_precedence():
    assert not evaluate(OPERATED, OPERATED_PLAN).conflicts
    assert not broken_rules(OPERATED, OPERATED_PLAN)


@settings(max_examples=60)
@given(st.data())
def test_other_times_that_keep_the_precedences_have_no_conflict(data):
    events = Events(OPERATED, OPERATED_PLAN)
    times = events.times.copy()
    for _ in range(data.draw(st.integers(1, 2))):
        event = data.draw(st.integers(1, len(times) - 1))
        times[event : events.last[events.row[event]] + 1] += data.draw(st.integers(-30, 200))
    kept = not broken_rules(OPERATED, OPERATED_PLAN, times)
    assert kept == (not conflicts_of_times(OPERATED, events.timetable_at(times)))


def test_margins_are_a_choice():
    turn_s = OPERATED_PLAN.trip("D5").start - OPERATED_PLAN.trip("U5").end
    for bare_s, rules in [(150, set()), (149, {"turnaround"})]:
        hurried = shift_trips(OPERATED_PLAN, ["U5"], turn_s - bare_s)
        assert broken_rules(OPERATED, hurried, margins=False) - {"dwell"} == rules
        assert "turnaround" in broken_rules(OPERATED, hurried)


def test_events_give_back_their_timetable():
    events = Events(OPERATED, OPERATED_PLAN)
    later = shift_trips(OPERATED_PLAN, list(OPERATED_PLAN.index), 7)
    assert events.timetable_at(events.times + 7) == later
    assert np.array_equal(events.times_in(later)[1:], events.times[1:] + 7)


@pytest.mark.parametrize("runs_on", [False, True])
def test_short_trips_keep_their_place_behind_a_slow_train(runs_on):
    slow = [make_trip(OPERATED, "slow", 0, 3, 0, dwell=900)]
    if runs_on:
        slow = [make_trip(OPERATED, "slow", 0, 1, 0, duty="1")]
        slow.append(make_trip(OPERATED, "on", 1, 3, 1000, dwell=900, duty="1"))
    others = [make_trip(OPERATED, "ahead", 2, 3, 1000), make_trip(OPERATED, "behind", 0, 1, 950)]
    plan = Timetable([*slow, *others])
    assert pairs_on_sections(OPERATED, plan) == {("ahead", slow[-1].name), ("slow", "behind")}


def pairs_on_sections(line, plan):
    graph, names = PrecedenceGraph(line, plan, margins=True), list(plan.index)
    pairs = graph.events.row[np.array(graph.order.on_sections(graph.events.departures))]
    return {(names[leader], names[follower]) for leader, follower in pairs.T}


def test_an_overtake_is_kept_only_at_passing_tracks():
    line = express_line(1)
    k = next(k for k, station in enumerate(line.stations) if station.passing_tracks)
    local = make_trip(line, "local", k - 1, k + 1, 30000, dwell=400)
    express = make_trip(line, "express", k - 1, k + 1, 30150, passed=[line.names[k]])
    plan = Timetable([local, express])
    assert pairs_on_sections(line, plan) == {("local", "express"), ("express", "local")}
    assert not broken_rules(line, plan) & {"platform", "min_headway", "run_time", "dwell"}
    one_track = replace(line, stations=[replace(s, passing_tracks=0) for s in line.stations])
    assert len(pairs_on_sections(one_track, plan)) == 1


def test_trains_keep_their_order_from_lap_to_lap():
    line, laps = ring_line(1), []
    lap_s = make_trip(line, "lap", 0, 0, 0).end + 30
    for train, behind_s in [("A", 0), ("B", 200)]:
        for n in range(3):
            late_s = 300 * ((train, n) == ("A", 1))
            start = 30000 + n * lap_s + behind_s + late_s
            laps.append(make_trip(line, f"{train}{n}", 0, 0, start, duty=train))
    in_turn = ["A0", "B0", "A1", "B1", "A2", "B2"]
    assert pairs_on_sections(line, Timetable(laps)) == set(pairwise(in_turn))
