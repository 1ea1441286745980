"""Synthetic timetables that hold several days, seasons or lines."""

import pytest

from engine.formats.imports.parts.day_types import days_of
from engine.formats.tables.reading import Question
from tests.tables import rows_of, trips_in, turned, write_csv

BOTH_WAYS = pytest.mark.parametrize("way", [rows_of, turned])
TIMES = "Alder,6:30,6:30,7:30,7:31\nBirch,6:33,6:33,7:33,7:34\nCedar,6:36,6:36,7:36,7:37"


def grid(tmp_path, heading, way=rows_of):
    return write_csv(tmp_path / "t.csv", way(f"Train,101,103,105,107\n{heading}\n{TIMES}"))


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Mon-Fri", "01234"),
        ("Mondays to Saturdays", "012345"),
        ("Sa, So", "56"),
        ("Fri–Mon", "0456"),
        ("FSX", "0123"),
        ("ThO", "3"),
        ("Daily except Sunday", "0123457"),
        ("土休日", "567"),
        ("周一至周五", "01234"),
        ("Sunbury", ""),
        ("to", ""),
    ],
)
def test_days_as_they_are_written(text, days):
    assert days_of(text) == set(map(int, days))


@BOTH_WAYS
@pytest.mark.parametrize(
    ("heading", "day"),
    [
        ("Days,Mon-Fri,Sat,Mon-Fri,Sun", "Mon-Fri"),
        (",Mo-Fr,Sa,Mo-Fr,So", "mo-fr"),
        ("Notes,SX,SO,SX,SuO", "SX"),
        ("Days,Mon-Fri,Sat,Mon-Fri,Sun", "Wednesday"),
        ("Days,A,B,A,C", "A"),
        ("Notes,A,SO,B,SO", "Other days"),
        (",Mo-Fr,SaSu,DAILY,SaSu", "Mo-Fr"),
        ("Date,2030-01-02,2030-01-03,2030-01-02,2030-01-03", "2030-01-02"),
        ("Days,Mon-Fri,Sat,Daily,Sun", "Mon-Fri"),
        ("Days,,SO,,SO", "Other days"),
        ("Season,Summer,Winter,Summer,Winter", "summer"),
        ("Applies,Term,Vacation,Term,Vacation", "Term"),
    ],
)
def test_a_row_of_days_is_a_question(tmp_path, way, heading, day):
    path = grid(tmp_path, heading, way)
    with pytest.raises(Question):
        trips_in(path)
    assert list(trips_in(path, day=day)[0]) == ["101", "105"]


def test_a_heading_that_was_merged_over_its_trains(tmp_path):
    text = ",Weekdays,,Sundays,\nAlder,6:00,7:00,6:30,7:30\nBirch,6:03,7:03,6:33,7:33"
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text), day="Sundays")
    assert list(trips.values()) == ["Alder 06:30, Birch 06:33", "Alder 07:30, Birch 07:33"]


@pytest.mark.parametrize("header", ["", "Alder,Birch\n"])
@pytest.mark.parametrize(("one", "other"), [("Weekdays", "Saturdays"), ("Summer", "Winter")])
def test_titles_between_trains_as_rows(tmp_path, header, one, other):
    text = f"{one}\nAlder,Birch\n6:00,6:03\n9:00,9:03\n{other}\n{header}6:10,6:13\n9:10,9:13"
    path = write_csv(tmp_path / "t.csv", text)
    with pytest.raises(Question, match=f"{one}, {other}"):
        trips_in(path)
    assert trips_in(path, day=other)[0]["T002"] == "Alder 09:10, Birch 09:13"


def test_titles_of_blocks_that_repeat_the_day(tmp_path):
    text = "Summer\nAlder,6:00,9:00\nBirch,6:03,9:03\n\nWinter\nAlder,6:10,9:10\nBirch,6:13,9:13"
    path = write_csv(tmp_path / "t.csv", text)
    with pytest.raises(Question, match="Summer, Winter"):
        trips_in(path)
    assert trips_in(path, day="Winter")[0]["T001"] == "Alder 06:10, Birch 06:13"
    assert len(trips_in(path, added_up=("title",))[0]) == 4


def test_headings_that_only_describe_the_trains_ask_nothing(tmp_path):
    text = """Early\nTrain,1,2\nOperator,North,South\nAlder,6:00,7:00\nBirch,6:03,7:03

    Late\nTrain,3,4\nOperator,North,South\nAlder,8:00,9:00\nBirch,8:03,9:03"""
    assert len(trips_in(write_csv(tmp_path / "t.csv", text))[0]) == 4


def test_trips_that_nothing_tells_apart_are_doubted(tmp_path):
    assert "101, 103" in trips_in(grid(tmp_path, ""))[1].doubts["duplicates"]


@pytest.mark.parametrize(
    ("title", "one", "other", "trip"),
    [("Plan", "Summer", "Winter", 1), ("Applies", "Mon-Fri", "Sun", 2), ("Day", "DAY", "END", 1)],
)
def test_a_column_that_divides_the_stops_is_a_question(tmp_path, title, one, other, trip):
    text = f"""trip,station,time,{title}\n1,Alder,6:00,{one}\n1,Birch,6:03,{one}
    {trip},Alder,6:10,{other}\n{trip},Birch,6:13,{other}"""
    path = write_csv(tmp_path / "t.csv", text)
    with pytest.raises(Question, match=f"{one}, {other}"):
        trips_in(path)
    assert list(trips_in(path, day=other)[0].values()) == ["Alder 06:10, Birch 06:13"]


def test_dated_times_go_by_the_local_service_day(tmp_path):
    rows = [["trip", "station", "arrival", "departure"]]
    for day in (1, 2):
        rows += [[1, "A", "", f"2030-01-0{day}T23:58Z"], [1, "B", f"2030-01-0{day + 1}T00:0{day}Z"]]
        rows += [[2, "A", "", f"2030-01-0{day + 1}T15:58Z"], [2, "B", f"2030-01-0{day + 1}T16:01Z"]]
    path = write_csv(tmp_path / "t.csv", rows)
    with pytest.raises(Question, match=r"2030-01-02, 2030-01-03\."):
        trips_in(path, utc_offset_s=8 * 3600)
    trips, _ = trips_in(path, utc_offset_s=8 * 3600, day="2030-01-03")
    assert trips == {"1": "A 07:58, B 08:02", "2": "A 23:58, B 24:01"}


def test_a_networks_lines_are_a_question_and_a_trains_directions_are_not(tmp_path):
    text = """line,trip,direction,station,time\nRed,1,out,Alder,6:00\nRed,1,out,Birch,6:03
    Red,1,back,Birch,6:10\nRed,1,back,Alder,6:13\nBlue,2,out,Birch,6:00\nBlue,2,out,Oak,6:04"""
    path = write_csv(tmp_path / "t.csv", text)
    with pytest.raises(Question, match="Red, Blue"):
        trips_in(path)
    assert list(trips_in(path, day="Red")[0]) == ["1", "1-2"]
