import csv
import datetime as dt
import io
import zipfile
from dataclasses import replace

from engine.formats.gtfs.writing.refusals import plan_problems
from engine.formats.gtfs.writing.writer import write_feed
from engine.model.edition import Edition
from engine.model.project import Case
from engine.model.timetable import Timetable
from tests.awkward import operated_plan
from tests.feeds import AGENCY, stop_times

HEADER = "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled,pickup_type"


def test_a_feed_publishes_no_empty_run_and_keeps_the_blocks(tmp_path):
    day = dt.date(2030, 1, 7)
    case = Case("Base", *operated_plan(), edition=Edition(start_date=day, end_date=day))
    write_feed([case], AGENCY, tmp_path / "feed.zip")
    with zipfile.ZipFile(tmp_path / "feed.zip") as feed:
        trips, calls = (
            list(csv.DictReader(io.StringIO(feed.read(name).decode())))
            for name in ("trips.txt", "stop_times.txt")
        )
    published = {trip["trip_id"]: trip["block_id"] + trip["direction_id"] for trip in trips}
    assert published == {"U1": "10", "D1": "21", "D2": "11", "U2": "20"}
    assert {call["trip_id"] for call in calls} == published.keys()


def test_empty_runs_alone_make_no_feed():
    scenario, timetable = operated_plan()
    empty = Timetable([replace(trip, empty=True) for trip in timetable])
    assert ["nothing to publish" in p.message for p in plan_problems(scenario, empty)] == [True]


def test_a_trip_that_nobody_may_board_is_an_empty_run(read):
    def with_pickups(rows, pickups):
        return [f"{row},{pickup}" for row, pickup in zip(rows, pickups, strict=True)]

    calls = {
        "E": with_pickups(stop_times("E", "AC", start=3 * 3600, run=200, dwell=0), "11"),
        "U": with_pickups(stop_times("U", "CDE", start=3 * 3600 + 230), "011"),
        "D": with_pickups(stop_times("D", "EDCBA", start=6 * 3600), ["", "0", "2", "3", "1"]),
    }
    scenario, timetable, notes = read(
        calls,
        stop_times=[HEADER, *(row for rows in calls.values() for row in rows)],
        trips=["route_id,service_id,trip_id,direction_id,block_id"]
        + [f"R,week,{name},{int(name == 'D')},b" for name in calls],
    )
    assert [(trip.name, trip.empty) for trip in timetable] == [
        ("E", True),
        ("U", False),
        ("D", False),
    ]
    assert timetable.trip("E").departures == (10_800, 10_900, 11_000)
    assert (scenario.opens, scenario.stations[0].run_up_s) == (10_980, 120)
    assert [s.turn_tracks for s in scenario.stations] == [2, 0, 0, 0, 2]
    assert any("empty runs: 1" in note for note in notes)
