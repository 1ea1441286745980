"""A feed opens as a day that runs. The feeds in tests/data/feeds are synthetic."""

import datetime as dt
import random
import zipfile
from dataclasses import replace
from itertools import accumulate
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.cli.main import main
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.matching import matching_routes
from engine.formats.gtfs.reader import read_line
from engine.formats.sources import load_scenario, load_timetable
from engine.model.clock import format_clock
from engine.model.line import FirstLast
from engine.model.timetable import Assumed
from tests.feeds import feed_tables, stop_times, write_feed

FEEDS = Path(__file__).parents[3] / "data" / "feeds"
SIX = 6 * 3600


def sample(name, *routes):
    return read_line(Feed(FEEDS / f"{name}.zip"), routes or "R", dt.date(2030, 1, 2))


def blocks(**trips_by_block):
    rows = (
        f"R,week,{trip},{int(trip[0] == 'D')},{block}"
        for block, trips in trips_by_block.items()
        for trip in trips.split()
    )
    return ["route_id,service_id,trip_id,direction_id,block_id", *rows]


def test_a_route_for_each_direction():
    line = sample("route-per-direction", "R", "R2")
    assert (len(line.timetable), set(evaluate(*line[:2]).grid.direction)) == (3, {0, 1})


def test_rounded_times_give_the_typical_running_times():
    line = sample("rounded-run-times")
    assert [station.run_up_s for station in line.scenario.stations] == [100, 100, 100, 0]
    assert "run_time" not in evaluate(*line[:2]).conflict_counts
    assert line.timetable.trip("u1").departures == (25200, 25300, 25400, 25500)


def test_stops_with_no_pickup_and_no_drop_off_are_passed():
    assert sample("no-pickup-no-dropoff").timetable.trip("u2").passed == ("Birch", "Cedar")


def test_a_zip_in_a_zip(tmp_path):
    assert len(sample("zip-in-zip").timetable) == 3
    with zipfile.ZipFile(tmp_path / "two.zip", "w") as archive:
        for name in ("bus.zip", "rail.zip"):
            archive.write(FEEDS / "ring.zip", name)
    with pytest.raises(InputError, match="several feeds"):
        Feed(tmp_path / "two.zip")


def test_a_distance_that_goes_back_is_not_used():
    line = sample("distance-goes-back")
    assert min(section.km for section in line.scenario.all_sections) > 0.9
    assert any("go back" in note and "straight lines" in note for note in line.notes)
    assert Assumed.DISTANCES in line.timetable.assumed


def test_a_trip_on_which_nobody_may_board_is_an_empty_run():
    assert sum(trip.empty for trip in sample("empty-run").timetable) == 1


def test_a_block_with_a_long_break_is_one_unit_with_two_duties():
    line = sample("block-with-a-break")
    morning, evening = line.timetable.trip("x01"), line.timetable.trip("x10")
    assert (morning.unit == evening.unit, morning.duty == evening.duty) == (True, False)
    assert line.scenario.stations[0].turn_tracks == 2
    assert not evaluate(*line[:2]).conflicts


def test_a_ring():
    line = sample("ring")
    assert (line.scenario.shape.is_ring, len(line.scenario.names), len(line.timetable)) == (
        True,
        5,
        5,
    )


@settings(max_examples=20)
@given(seed=st.integers(0, 10_000), step=st.sampled_from([30, 60]))
def test_rounding_makes_no_line_faster_and_no_conflict(tmp_path_factory, seed, step):
    rng, trips, stated = random.Random(seed), {}, {}
    runs = [rng.randint(45, 170) for _ in range(7)]
    for n in range(20):
        start = SIX + 400 * n + rng.randrange(60)
        stated[f"U{n}"] = [time // step * step for time in accumulate(runs, initial=start)]
        clocks = (format_clock(time, seconds=True) for time in stated[f"U{n}"])
        trips[f"U{n}"] = [f"U{n},{t},{t},{'ABCDEFGH'[k]},{k}," for k, t in enumerate(clocks)]
    path = write_feed(tmp_path_factory.mktemp("feed") / "feed.zip", feed_tables(trips))
    scenario, timetable, _ = read_line(Feed(path), "R", dt.date(2030, 1, 7))
    fastest = min(times[-1] - times[0] for times in stated.values())
    assert fastest - step / 2 <= sum(station.run_up_s for station in scenario.stations) <= fastest
    for trip in timetable:
        moved = np.subtract(trip.departures, stated[trip.name])
        assert (moved[0], moved[-1], np.abs(moved).max() < step) == (0, 0, True)
    assert not {"run_time", "min_headway"} & set(evaluate(scenario, timetable).conflict_counts)


def test_turns_of_no_time_are_a_rule_of_that_station_alone(tmp_path):
    trips = {
        "U1": stop_times("U1", "ABC", SIX, run=105),
        "D1": stop_times("D1", "CBA", SIX + 240),
        "U2": stop_times("U2", "ABC", SIX + 700, run=105),
        "D2": stop_times("D2", "CBA", SIX + 940),
    }
    path = write_feed(tmp_path / "feed.zip", feed_tables(trips, trips=blocks(b="U1 D1 U2 D2")))
    scenario, timetable, notes = read_line(Feed(path), "R", dt.date(2030, 1, 7))
    assert [station.min_turnaround_s for station in scenario.stations] == [None, None, 0]
    assert scenario.first_last == (
        FirstLast("Station A", "Station C", SIX, SIX + 660),
        FirstLast("Station C", "Station A", SIX + 240, SIX + 900),
    )
    assert not evaluate(scenario, timetable).conflicts
    assert any("includes them in a running time" in note for note in notes)


@pytest.fixture
def mid_line_start(tmp_path):
    """The first train of the day starts at C, and no block says how it gets there."""
    patterns = {"U0": "CDE", "U1": "ABCDE", "D0": "EDCBA", "D1": "EDCBA", "U2": "ABCDE"}
    trips = {n: stop_times(n, p, SIX + 450 * k) for k, (n, p) in enumerate(patterns.items())}
    return write_feed(tmp_path / "feed.zip", feed_tables(trips))


def imported(feed, folder, *flags):
    arguments = ["--route", "R", "--date", "2030-01-07", "--out", str(folder), *flags]
    assert main(["import", "gtfs", str(feed), *arguments]) == 0
    scenario = load_scenario(folder)
    return evaluate(scenario, load_timetable(folder / "timetable.csv", scenario))


def test_the_command_adds_the_empty_runs_from_one_depot(mid_line_start, tmp_path, capsys):
    bare = imported(mid_line_start, tmp_path / "bare")
    plan = imported(mid_line_start, tmp_path / "whole", "--empty-runs")
    assert bare.conflicts
    assert not plan.conflicts
    assert sum(bool(station.depot_units) for station in plan.scenario.stations) == 1
    assert "Assumed: a depot at" in capsys.readouterr().out
    for trip in bare.timetable:
        assert replace(plan.timetable.trip(trip.name), duty=trip.duty, unit=trip.unit) == trip


def test_the_planner_names_the_depot(mid_line_start, tmp_path, capsys):
    plan = imported(mid_line_start, tmp_path / "out", "--empty-runs", "--depot", "Station E")
    assert [s.name for s in plan.scenario.stations if s.depot_units] == ["Station E"]
    assert not plan.conflicts
    assert "Assumed:" not in capsys.readouterr().out


@pytest.mark.parametrize("with_scenario", [False, True])
def test_a_timetable_gets_its_empty_runs_too(mid_line_start, tmp_path, with_scenario):
    imported(mid_line_start, tmp_path / "bare")
    scenario = imported(mid_line_start, tmp_path / "whole", "--empty-runs").scenario
    source, out = tmp_path / "today.csv", tmp_path / "out.csv"
    source.write_bytes((tmp_path / "bare" / "timetable.csv").read_bytes())
    flags = [
        "--empty-runs",
        "--out",
        str(out),
        *["--scenario", str(tmp_path / "whole")] * with_scenario,
    ]
    assert main(["import", "timetable", str(source), *flags]) == 0
    assert not evaluate(scenario, load_timetable(out, scenario)).conflicts


def test_the_route_with_a_scenarios_stations_is_found(tmp_path):
    tables = feed_tables(
        {
            name: stop_times(name, stops)
            for name, stops in [("a", "ABC"), ("b", "DEFG"), ("c", "DEH")]
        },
        routes=["route_id,route_type", "X,1", "Y,1", "Z,1"],
        trips=["route_id,service_id,trip_id", "X,week,a", "Y,week,b", "Z,week,c"],
    )
    feed = Feed(write_feed(tmp_path / "feed.zip", tables))
    found = [
        matching_routes(feed, tuple(f"STATION {letter}" for letter in line))
        for line in ("GFED", "DEFGH", "CBA")
    ]
    assert found == [("Y",), ("Y", "Z"), ("X",)]
    assert matching_routes(feed, ("Alder", "Birch", "Cedar")) == ()
