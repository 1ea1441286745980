"""Duties on branches, on rings and at passing tracks."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.circulation.duties import build_duties, circulate
from engine.evaluation import evaluate
from engine.model.timetable import Timetable
from tests.lines import make_trip
from tests.shapes import FORK, LOOP, OVERTAKING, SHAPES, mixed_line, regular_day, roomy

OPENS = FORK.opens
OF_LINKS = {"circulation", "depot", "turnaround", "turn_tracks", "platform", "min_headway", "dwell"}


def trip(line, name, ends, after_s, **more):
    return make_trip(line, name, *(line.index[end] for end in ends), OPENS + after_s, **more)


def duties(line, timetable):
    plan = evaluate(line, timetable)
    assert not plan.conflict_counts.keys() & OF_LINKS
    return [" ".join(timetable.trips[row].name for row in d.trips) for d in plan.roster.duties]


def test_a_train_changes_branch_where_it_turns():
    trips = [trip(FORK, ends, ends, 400 * n) for n, ends in enumerate(["AC", "CA", "AD", "DA"])]
    assert duties(FORK, build_duties(FORK, Timetable(trips))) == ["AC CA AD DA"]


def test_a_shuttle_turns_at_the_junction_from_one_branch_into_the_other():
    a, b, c, d = FORK.stations
    line = replace(FORK, stations=[a, replace(b, turn_tracks=1), c, replace(d, depot_units=0)])
    trips = [trip(line, ends, ends, 300 * n) for n, ends in enumerate(["CB", "BD", "DB", "BC"])]
    assert duties(line, build_duties(line, Timetable(trips))) == ["CB BD DB BC"]


@pytest.mark.parametrize(
    ("labels", "expected"), [(["", ""], ["1 2"]), (["x", "x"], ["1 2"]), (["x", "y"], ["1", "2"])]
)
def test_laps_run_on_unless_their_duties_say_otherwise(labels, expected):
    laps = [trip(LOOP, str(n + 1), "AA", 590 * n, duty=duty) for n, duty in enumerate(labels)]
    assert duties(LOOP, build_duties(LOOP, Timetable(laps))) == expected


def test_a_join_is_kept_although_the_depot_would_be_cheaper():
    line = LOOP.with_parameters(duty_cost_per_min=1000)
    laps = [trip(line, str(n + 1), "AA", 1500 * n, duty="x") for n in range(2)]
    assert duties(line, build_duties(line, Timetable(laps))) == ["1 2"]


def test_a_join_that_blocks_the_platform_is_parted():
    laps = [trip(LOOP, str(n + 1), "AA", 1500 * n, duty="x") for n in range(2)]
    plan = Timetable([*laps, trip(LOOP, "3", "AA", 700, duty="y")])
    assert not any("1 2" in duty for duty in duties(LOOP, build_duties(LOOP, plan)))


def test_laps_from_a_station_without_a_depot_get_their_empty_runs():
    laps = [trip(LOOP, str(n + 1), "CC", 300 + 520 * n, duty="x") for n in range(2)]
    offered = [
        trip(LOOP, "out", "AC", 70, dwell=0, empty=True),
        trip(LOOP, "home", "CA", 1340, dwell=0, empty=True),
        trip(LOOP, "idle", "AA", 3000, dwell=0, empty=True),
    ]
    assert duties(LOOP, circulate(LOOP, Timetable(laps), optional=offered)) == ["out 1 2 home"]


def test_a_train_that_runs_on_at_passing_tracks_may_be_overtaken_there():
    line = OVERTAKING
    trips = [trip(line, "local", "BC", 400), trip(line, "fast", "AC", 180, passed=["B"])]
    trips += [trip(line, f"back{n}", "CA", 1000 + 200 * n) for n in range(2)]
    offered = [trip(line, "out", "AB", 0, empty=True)]
    built = circulate(line, Timetable(trips), optional=offered)
    assert duties(line, built) == ["out local back1", "fast back0"]


@settings(max_examples=20)
@given(st.sampled_from([*SHAPES, mixed_line]), st.integers(0, 50))
def test_a_regular_day_has_sound_duties_that_building_again_keeps(shape, seed):
    line = roomy(shape(seed, hours=2))
    day = regular_day(line)
    assert duties(line, build_duties(line, day)) == duties(line, day)
