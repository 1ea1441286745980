"""Passing times, the time saved by passing, and passing tracks, from trips that list only calls."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.evaluation import evaluate
from engine.formats.inference.operation import derive_operation
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.timetable import Trip
from tests.shapes import SHAPES, mixed_line, wandering_trains

LINE = Scenario([Station(name, km) for km, name in enumerate("ABCDE")])


def trip(name, **times):
    """A time, or an arrival and a departure, in seconds after six."""
    pairs = [time if isinstance(time, tuple) else (time, time) for time in times.values()]
    return Trip(name, tuple(times), *zip(*pairs, strict=True)).shifted(6 * 3600)


def derived(*trips):
    scenario, timetable, notes = derive_operation(LINE, trips)
    assert scenario.problems == ()
    broken = set(evaluate(scenario, timetable).conflict_counts) - {"service_span", "depot"}
    passing = [time - 6 * 3600 for time in timetable.trip("X").departures]
    tracks = "".join(station.name * station.passing_tracks for station in scenario.stations)
    return scenario, passing, tracks, broken, " ".join(notes)


LOCAL = trip("L", A=0, B=(100, 130), C=(330, 360), D=(460, 490), E=590)


def test_passing_times_follow_the_running_times():
    scenario, passing, tracks, broken, notes = derived(LOCAL, trip("X", A=1000, E=1380))
    assert (passing, tracks, broken) == ([1000, 1080, 1240, 1300, 1380], "", set())
    assert scenario.parameters.stop_loss_s == 40
    assert [s.run_up_s for s in scenario.stations] == [100, 200, 100, 100, 0]
    assert "taken to save 0:40" in notes


def test_an_express_overtakes_where_the_local_waits():
    waiting = trip("W", A=2000, B=(2100, 2130), C=(2330, 2630), D=(2730, 2760), E=2860)
    # In proportion, it would reach C too soon after the local, or before it.
    _, passing, tracks, broken, notes = derived(LOCAL, waiting, trip("X", A=2180, E=2680))
    assert (tracks, broken) == ("C", set())
    assert 2330 + 60 <= passing[2] <= 2630 - 60
    assert "Passing tracks are assumed" in notes


def test_an_overtake_falls_at_a_station_even_where_no_dwells_are_given():
    local = trip("L", A=0, B=200, C=400, D=600, E=800)
    _, passing, tracks, broken, notes = derived(local, trip("X", A=120, E=620))
    assert (tracks, passing[2], broken) == ("C", 400, {"min_headway"})
    assert "between stations" not in notes


def test_an_overtake_between_stated_times_is_pointed_out():
    *_, broken, notes = derived(LOCAL, trip("X", A=100, B=190, C=300, E=440))
    assert "overtake between stations (1)" in notes
    assert "min_headway" in broken


def test_a_short_cut_is_kept_and_pointed_out():
    *_, broken, notes = derived(LOCAL, trip("X", A=1000, B=1100, D=1180, E=1280))
    assert "On B – C, C – D, some expresses are faster" in notes
    assert "run_time" not in broken


def test_no_passing_track_hides_a_fault_of_a_line_without_expresses():
    overtaking = trip("X", A=60, B=(160, 190), C=(340, 350), D=(400, 410), E=500)
    *_, tracks, broken, _ = derived(LOCAL, overtaking)
    assert (tracks, "platform" in broken) == ("", True)


def calls_of(whole):
    kept = [k for k, name in enumerate(whole.stations) if name not in whole.passed]
    rows = (
        [times[k] for k in kept] for times in (whole.stations, whole.arrivals, whole.departures)
    )
    return Trip(whole.name, *rows, whole.duty, whole.unit)


@pytest.mark.parametrize("shaped_line", [*SHAPES, mixed_line])
@settings(max_examples=8)
@given(seed=st.integers(0, 10_000))
def test_the_derived_line_allows_the_expresses(shaped_line, seed):
    line = shaped_line(seed)
    trips = [replace(whole, empty=False) for whole in wandering_trains(line, seed)]
    # Two stations alone do not say which way round a ring a train goes.
    listed = [calls_of(t) if len({*t.stations} - {*t.passed}) > 2 else t for t in trips]
    scenario, timetable, _ = derive_operation(line, listed)
    for whole in trips:
        read = timetable.trip(whole.name)
        assert (read.stations, calls_of(read)) == (whole.stations, calls_of(whole))
    assert not {"run_time", "max_headway"} & set(evaluate(scenario, timetable).conflict_counts)
