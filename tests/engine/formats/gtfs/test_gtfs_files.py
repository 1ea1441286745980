import datetime as dt
import random
import zipfile

import pytest

from engine.errors import InputError
from engine.formats.gtfs import archive
from engine.formats.gtfs.feed import Feed, Route
from engine.formats.gtfs.reader import read_line
from tests.feeds import feed_tables, stop_times, write_feed

TRIPS = {"U1": stop_times("U1", "ABC"), "D1": stop_times("D1", "CBA", 7 * 3600)}
MONDAY = dt.date(2030, 1, 7)
NAMES = ("Station A", "Station B", "Station C")


@pytest.fixture
def feed(tmp_path):
    return lambda **changes: Feed(write_feed(tmp_path / "feed.zip", feed_tables(TRIPS, **changes)))


def test_rail_routes_come_first(feed):
    routes = ["route_id,route_long_name,route_type", "007,,3", "NA,Airport,401"]
    assert feed(routes=routes).routes == (Route("NA", "Airport", True), Route("007", "007", False))


def test_exceptions_add_and_remove_dates(feed):
    exceptions = ["service_id,date,exception_type", "week,20300108,2", "week,20300126,1"]
    days = [date.day for date in feed(calendar_dates=exceptions).dates("R")]
    assert days == [7, 9, 10, 11, 14, 15, 16, 17, 18, 26]
    assert feed(calendar=None, calendar_dates=exceptions).dates("R") == (dt.date(2030, 1, 26),)
    with pytest.raises(InputError, match=r"does not run on 2030-01-08.*nearest date is 2030-01-07"):
        read_line(feed(calendar_dates=exceptions), "R", dt.date(2030, 1, 8))


def test_a_calendar_without_end_is_not_listed_whole(feed):
    header = feed_tables({})["calendar"][0]
    endless = feed(calendar=[header, "week,1,1,1,1,1,1,1,00010101,99991231"])
    assert dt.date.today() in endless.dates("R") and len(endless.dates("R")) < 10_000
    assert len(read_line(endless, "R", dt.date(2999, 1, 1)).timetable) == 2


def test_an_unknown_route_is_answered_with_those_there_are(feed):
    with pytest.raises(InputError, match=r"no route with the id “red”.*R \(1 · Red\)"):
        feed().dates("red")


def test_untidy_files_are_read(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "_CHUNK_ROWS", 2)
    tables = feed_tables(TRIPS)
    header, *rows = tables["stop_times"]
    rows = [row.replace(",", " , ").replace("06:", "6:") + "," for row in rows[::-1]]
    tables["stop_times"] = [header.upper().replace(",", ", "), "", *rows, "other,x,x,x,x,x", ""]
    tables["frequencies"] = ["trip_id,start_time,end_time,headway_secs"]
    tables["calendar_dates"] = []
    path = write_feed(tmp_path / "feed.zip", tables, "export/", "utf-8-sig")
    with zipfile.ZipFile(path, "a") as zipped:
        zipped.writestr("__MACOSX/export/._routes.txt", b"\0\5")
        zipped.extractall(tmp_path)
    for source in (path, tmp_path / "export"):
        trip = read_line(Feed(source), "R", MONDAY).timetable.trip("U1")
        assert (trip.stations, trip.departures) == (NAMES, (21_600, 21_750, 21_870))


def test_names_in_a_code_page(tmp_path):
    stops = ["stop_id,stop_name", "A,三宮・花時計前", "B,みなと元町", "C,ハーバーランド"]
    path = write_feed(tmp_path / "feed.zip", feed_tables(TRIPS, stops=stops), encoding="cp932")
    assert read_line(Feed(path), "R", MONDAY).scenario.names[1] == "みなと元町"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"stops": None}, "stops.txt is missing"),
        ({"routes": None}, "routes.txt is missing"),
        ({"calendar": None}, "neither calendar.txt nor"),
        ({"trips": ["route_id,trip_id", "R,U1"]}, "trips.txt: It lacks the column service_id"),
        ({"trips": ["route_id,service_id,trip_id", *["R,week,U1"] * 2]}, "Line 3: Each trip needs"),
        ({"stops": ["stop_id", "A", "B"]}, "Trips call at “C”, which is not listed"),
        ({"stops": ["stop_id,stop_lat,stop_lon", "A,95,0", "B", "C"]}, "Line 2: The coordinates"),
        ({"stops": ["stop_id,stop_name", 'A,"Open']}, "stops.txt: It is not a well-formed table"),
        (
            {"calendar_dates": ["service_id,date,exception_type", "", "week,20301301,1"]},
            "calendar_dates.txt: Line 3: “20301301” is not a date",
        ),
        (
            {"frequencies": ["trip_id,start_time,end_time,headway_secs", "U1,6:00:00,7:00:00,0"]},
            "frequencies.txt: Line 2: It needs a start",
        ),
        (
            {"frequencies": ["trip_id,start_time,end_time,headway_secs", "U1,0:00:00,9:00:00,1"]},
            "at most 10,000 trips",
        ),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(read, changes, message):
    with pytest.raises(InputError, match=message):
        read(TRIPS, **changes)


def test_all_faulty_calls_are_listed_at_once(read):
    with pytest.raises(InputError) as refusal:
        read({"U1": ["U1,6:00:00,,A,1,", "U1,6:61:00,,B,2,", "U1,6:09:00,,C,1,"]})
    assert [problem.message[:7] for problem in refusal.value.problems] == ["Line 3:", "Line 4:"]


def test_a_file_past_the_limit_is_not_unpacked(read, monkeypatch):
    monkeypatch.setattr(archive, "MAX_FILTERED_BYTES", 150)
    with pytest.raises(InputError, match=r"stop_times\.txt: Unpacked, it is larger"):
        read(TRIPS)


def test_a_damaged_zip_is_refused_or_read_right(tmp_path):
    path = write_feed(tmp_path / "feed.zip", feed_tables(TRIPS))
    right, whole, rng = read_line(Feed(path), "R", MONDAY), path.read_bytes(), random.Random(0)
    for _ in range(60):
        at = rng.randrange(len(whole))
        path.write_bytes(whole[:at] + rng.choice([b"", rng.randbytes(1) + whole[at + 1 :]]))
        try:
            assert read_line(Feed(path), "R", MONDAY) == right
        except InputError as error:
            assert "feed.zip" in str(error)
