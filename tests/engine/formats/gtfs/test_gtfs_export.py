import datetime as dt
import json
import math
from dataclasses import replace

import pytest
from gtfs_validator.cli import main as validate
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line
from engine.formats.gtfs.writing.agency import Agency
from engine.formats.gtfs.writing.writer import write_feed
from engine.formats.outputs import write_gtfs
from engine.model.edition import Edition
from engine.model.project import Case
from engine.model.shape import DOWN
from engine.model.timetable import Timetable
from tests.awkward import awkward_plan
from tests.feeds import AGENCY
from tests.lines import example, generated_line, make_trip, shuttle_timetable, worked_timetable
from tests.shapes import SHAPES, mixed_line, wandering_trains

EDITION = Edition(start_date="2030-01-01", end_date="2030-12-31", weekdays={0, 1})


def export(scenario, timetable, path):
    write_feed([Case("Base", scenario, timetable, edition=EDITION)], AGENCY, path)


def xian():
    return example("xian-1"), shuttle_timetable(example("xian-1"), headway=1800)


def errors_in(path):
    """By the independent validator."""
    assert validate(["-i", str(path), "-o", str(path.parent), "-d", "2030-01-01"]) == 0
    assert not json.loads(path.with_name("system_errors.json").read_bytes())["notices"]
    notices = json.loads(path.with_name("report.json").read_bytes())["notices"]
    return [notice["code"] for notice in notices if notice["severity"] == "ERROR"]


@pytest.mark.parametrize("plan", [awkward_plan, xian])
def test_the_feed_is_valid_and_imports_to_the_same_trips(tmp_path, plan):
    scenario, timetable = plan()
    export(scenario, timetable, tmp_path / "feed.zip")
    assert errors_in(tmp_path / "feed.zip") == []
    feed = Feed(tmp_path / "feed.zip")
    assert {date.weekday() for date in feed.dates("line")} == {0, 1}
    line = read_line(feed, "line", EDITION.start_date)
    assert line.timetable == Timetable([replace(t, unit=t.duty, pinned=False) for t in timetable])
    for read, written in zip(line.scenario.stations, scenario.stations, strict=True):
        assert read.name == written.name
        assert (read.km, read.lat) == pytest.approx((written.km, written.lat), abs=1e-3)


@settings(max_examples=12)
@given(st.integers(0, 10_000), st.data())
def test_any_trips_come_back_and_fit_the_scenario_derived_from_them(tmp_path, seed, data):
    line = generated_line(seed)
    stations = [replace(s, lat=40 + s.km / 111, lon=-3.7) for s in line.stations]
    scenario, last = replace(line, stations=stations), len(stations) - 1
    ends = st.lists(st.integers(0, last), min_size=2, max_size=2, unique=True)
    runs = data.draw(st.lists(st.tuples(ends, st.integers(0, 30 * 3600)), max_size=6))
    timetable = Timetable(
        make_trip(scenario, f"T{n}", *span, start, duty=str(n), unit=str(n))
        for n, (span, start) in enumerate([((0, last), 30_000), *runs])
    )
    export(scenario, timetable, tmp_path / "feed.zip")
    read = read_line(Feed(tmp_path / "feed.zip"), "line", EDITION.start_date)
    assert (read.timetable, read.scenario.names) == (timetable, scenario.names)
    broken = evaluate(read.scenario, read.timetable).conflict_counts
    assert not {"service_day", "run_time", "dwell", "max_headway", "turn_tracks"} & set(broken)


def on_the_map(line):
    """Going north, with branches side by side, or round a circle."""
    lengths = [section.km for section in line.all_sections]
    far, radius = line.shape.distances(lengths), sum(lengths) / math.tau
    if line.shape.is_ring:
        points = [(radius * math.cos(km / radius), radius * math.sin(km / radius)) for km in far]
    else:
        points = [(0.8 * km, 0.16 * k) for k, km in enumerate(far)]
    stations = [
        replace(station, lat=1 + north / 111, lon=100 + east / 111)
        for station, (north, east) in zip(line.stations, points, strict=True)
    ]
    return replace(line, stations=stations)


def through_and_wandering_trains(scenario, seed):
    ends, name = scenario.shape.through_routes, "ABCD"
    through = [
        make_trip(scenario, name[n], *pair, scenario.opens, duty=name[n], unit=name[n])
        for n, pair in enumerate(ends)
    ]
    return wandering_trains(scenario, seed).with_trips(through)


@pytest.mark.parametrize("shaped_line", [*SHAPES, mixed_line])
@settings(max_examples=8)
@given(seed=st.integers(0, 10_000))
def test_a_line_of_any_shape_comes_back(tmp_path, shaped_line, seed):
    scenario = on_the_map(shaped_line(seed))
    timetable = through_and_wandering_trains(scenario, seed)
    export(scenario, timetable, tmp_path / "feed.zip")
    read = read_line(Feed(tmp_path / "feed.zip"), "line", EDITION.start_date)
    blocks = Timetable(replace(trip, duty=trip.unit) for trip in read.timetable)
    assert blocks == Timetable(replace(t, unit=t.duty) for t in timetable if not t.empty)
    found, written = (
        {(s.from_station, s.to_station): s.km for s in line.all_sections}
        for line in (read.scenario, scenario)
    )
    assert found == pytest.approx(written, abs=1e-3)
    assert not {"run_time", "max_headway"} & set(evaluate(*read[:2]).conflict_counts)


def test_laps_and_passed_stations_are_valid_and_signed(tmp_path):
    ring = on_the_map(example("ring"))
    up = make_trip(ring, "U", 0, 0, ring.opens, duty="1", passed=ring.names[2:4])
    laps = [up, replace(up.shifted(up.end - up.start + 30), name="V")]
    laps.append(make_trip(ring, "D", 0, 0, ring.opens, direction=DOWN, duty="2"))
    export(ring, Timetable(laps), tmp_path / "feed.zip")
    assert errors_in(tmp_path / "feed.zip") == []
    table = Feed(tmp_path / "feed.zip").archive.table("trips.txt", ["trip_id", "trip_headsign"])
    signs = dict(table.to_numpy())
    assert signs["U"] == signs["V"] != signs["D"]
    assert signs["D"].startswith(f"{ring.names[0]} via ")


def test_the_validator_would_notice_what_is_refused(tmp_path, monkeypatch):
    scenario, timetable = awkward_plan()
    timetable = timetable.with_trips([timetable.trip("D001").shifted(-600)])
    with pytest.raises(InputError, match="Duty 1 starts D001 before it has finished U001"):
        export(scenario, timetable, tmp_path / "feed.zip")
    monkeypatch.setattr("engine.formats.gtfs.writing.refusals.plan_problems", lambda *_: ())
    export(scenario, timetable, tmp_path / "feed.zip")
    assert errors_in(tmp_path / "feed.zip") == ["block_trips_with_overlapping_stop_times"]


def test_times_that_run_backwards_are_refused(tmp_path):
    scenario, timetable = awkward_plan()
    trip = timetable.trip("U001")
    trip = replace(trip, departures=(trip.arrivals[1] + 1, *trip.departures[1:]))
    with pytest.raises(InputError, match="The times of U001 run backwards"):
        export(scenario, timetable.with_trips([trip]), tmp_path / "feed.zip")


def test_nothing_is_invented_and_all_that_lacks_is_named(tmp_path):
    with pytest.raises(InputError, match="latitude and longitude: West, Market, East") as refusal:
        write_feed(
            [Case("Base", example("worked"), worked_timetable())], Agency(), tmp_path / "feed.zip"
        )
    columns = [problem.column for problem in refusal.value.problems]
    assert columns == ["agency_name", "agency_url", "timezone", "start_date", "end_date", ""]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "fault",
    [
        {"agency_name": " "},
        {"agency_url": "example.org"},
        {"agency_url": "https://metro"},
        {"agency_url": "https://[example.org"},
        {"timezone": "India"},
    ],
)
def test_a_faulty_detail_is_named(fault):
    assert [problem.column for problem in replace(AGENCY, **fault).problems()] == list(fault)


def week():
    """Three scenarios whose trips and duties have the same names. Sunday's line is shorter."""
    line, weekday = awkward_plan()
    short = replace(line, stations=line.stations[1:], demand=type(line.demand)())
    ends = [replace(s, turn_tracks=2, depot_units=9) for s in short.stations]
    short = replace(short, stations=ends)
    plans = {
        "Weekday": (line, weekday, range(5)),
        "Saturday": (line, shuttle_timetable(line, headway=1200), {5}),
        "周日": (short, shuttle_timetable(short, headway=1800), {6}),
    }
    return [
        Case(name, scenario, timetable, edition=replace(EDITION, weekdays=days, version="3"))
        for name, (scenario, timetable, days) in plans.items()
    ]


def test_the_feed_is_dated_from_its_earliest_scenario_to_its_latest(tmp_path):
    spans = [
        ("2030-02-01", "2030-03-01"),
        ("2030-01-05", "2030-02-02"),
        ("2030-03-03", "2031-01-05"),
    ]
    cases = [
        replace(case, edition=replace(case.edition, start_date=first, end_date=last))
        for case, (first, last) in zip(week(), spans, strict=True)
    ]
    write_feed(cases, AGENCY, tmp_path / "feed.zip")
    columns = ["feed_start_date", "feed_end_date"]
    info = Feed(tmp_path / "feed.zip").archive.table("feed_info.txt", columns)
    assert list(info[columns].iloc[0]) == ["20300105", "20310105"]


def test_several_scenarios_make_one_valid_feed_and_each_day_comes_back(tmp_path):
    cases = week()
    plans = {case.name: (evaluate(case.scenario, case.timetable), case.edition) for case in cases}
    write_gtfs(plans, tmp_path / "feed.zip", **vars(AGENCY))
    assert errors_in(tmp_path / "feed.zip") == []
    feed = Feed(tmp_path / "feed.zip")
    assert len(feed.archive.table("stops.txt", ["stop_id"])) == len(cases[0].scenario.stations)
    assert list(feed.archive.table("feed_info.txt", ["feed_version"]).feed_version) == ["3"]
    trips = feed.archive.table("trips.txt", ["block_id", "service_id"])
    assert set(trips.groupby("block_id").service_id.nunique()) == {1}
    for case, day in zip(cases, (4, 5, 6), strict=True):
        read = read_line(feed, "line", dt.date(2030, 1, day))
        expected = Timetable([replace(t, unit=t.duty, pinned=False) for t in case.timetable])
        assert (read.timetable, read.scenario.names) == (expected, case.scenario.names)


def test_two_seasons_may_have_the_same_days(tmp_path):
    winter = week()[0]
    summer = replace(winter.edition, start_date="2031-01-01", end_date="2031-06-30")
    write_feed([winter, replace(winter, name="Next", edition=summer)], AGENCY, tmp_path / "f.zip")
    calendar = Feed(tmp_path / "f.zip").archive.table("calendar.txt", ["service_id"])
    assert list(calendar.service_id) == ["mon-fri", "mon-fri-2"]


def test_scenarios_that_do_not_go_together_are_refused(tmp_path):
    weekday, saturday, _ = week()
    moved = [replace(s, lon=78 if s.name == "007" else s.lon) for s in saturday.scenario.stations]
    cases = [
        replace(weekday, edition=replace(weekday.edition, line_name="Red")),
        replace(
            saturday,
            scenario=replace(saturday.scenario, stations=moved),
            edition=replace(saturday.edition, weekdays={4, 5}, line_name="Blue"),
        ),
        Case("Other", *xian(), edition=Edition(start_date="2030-01-01")),
    ]
    with pytest.raises(InputError) as refusal:
        write_feed(cases, AGENCY, tmp_path / "feed.zip")
    for words in (
        "“Weekday” and “Saturday” both run on Friday, for the first time on 2030-01-04.",
        "give the line different names",
        "different coordinates for 007.",
        "“Weekday” and “Other” have no station in common",
        "“Other”: The last date of service is needed.",
    ):
        assert words in str(refusal.value)
    assert not list(tmp_path.iterdir())
