"""Empty runs in timetables of every layout."""

import openpyxl
import pytest

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.clean_csv import write_timetable_csv
from engine.formats.sources import load_timetable
from engine.formats.workbook import write_workbook
from tests.awkward import operated_plan
from tests.tables import faults, write_csv

SCENARIO, TIMETABLE = operated_plan()
HEADER = "trip,duty,station,time,empty,pass\n"


@pytest.fixture
def read(tmp_path):
    return lambda table: load_timetable(write_csv(tmp_path / "t.csv", table), SCENARIO)


def test_the_clean_csv_marks_each_row_of_an_empty_run(tmp_path):
    write_timetable_csv(TIMETABLE, tmp_path / "t.csv")
    assert (tmp_path / "t.csv").read_text().splitlines()[:5] == [
        "trip,duty,unit,station,arrival,departure,empty",
        "E1,1,1,West,,05:55:00,yes",
        "E1,1,1,Mill,05:56:50,05:56:50,yes",
        "E1,1,1,Market,05:59:30,,yes",
        "U1,1,1,Market,,06:00:00,",
    ]
    assert load_timetable(tmp_path / "t.csv", SCENARIO) == TIMETABLE


@pytest.mark.parametrize(
    "table",
    [
        HEADER + "E,1,West,5:00,yes,\nE,1,Mill,5:02,yes,yes\nE,1,Market,5:05,yes,\n"
        "P,1,Market,6:00,,\nP,1,East,6:04,no,no",
        "车次,交路,车站,时刻,空驶\nE,1,West,5:00,是\nE,1,Market,5:05,\n"
        "P,1,Market,6:00,否\nP,1,East,6:04,否",
        "Train,E,P\nDuty,1,1\nEmpty run,yes,\nWest,5:00,\nMill,|,\nMarket,5:05,6:00\nEast,,6:04",
        "列車番号,E,P\n運用,1,1\n種別,回送,普通\nWest,5:00,\nMill,レ,\nMarket,5:05,6:00\nEast,,6:04",
        "Train,Duty,Deadhead,West,Mill,Market,East\nE,1,x,5:00,5:02,5:05,\nP,1,,,,6:00,6:04",
    ],
)
def test_an_empty_run_is_read_and_timed_where_it_passes(read, table):
    empty, public = read(table)
    assert (empty.name, empty.empty, public.name, public.empty) == ("E", True, "P", False)
    assert empty.stations == ("West", "Mill", "Market")
    assert empty.departures == (18_000, 18_120, 18_300)


def test_the_column_pass_may_hold_the_time_of_passing(read):
    (trip,) = read(HEADER + "E,1,West,5:00,yes,\nE,1,Mill,,yes,5:03\nE,1,Market,5:05,yes,")
    assert trip.departures == (18_000, 18_180, 18_300)


def test_a_trip_is_made_empty_in_an_exported_workbook(tmp_path):
    write_workbook(evaluate(SCENARIO, TIMETABLE), tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx")
    book["Down"].insert_rows(4)
    book["Up"]["C4"], book["Down"]["A4"], book["Down"]["D4"] = None, "Empty run", "Yes"
    book.save(tmp_path / "plan.xlsx")
    assert [trip.name for trip in load_timetable(tmp_path / "plan.xlsx") if trip.empty] == ["D2"]


def test_a_passenger_trip_may_pass_a_station(read):
    (trip,) = read(HEADER + "X,1,West,5:00,,\nX,1,Mill,5:02,,yes\nX,1,Market,5:05,,")
    assert (trip.passed, trip.departures) == (("Mill",), (18_000, 18_120, 18_300))


def test_a_trip_cannot_be_empty_for_part_of_its_way(read):
    with pytest.raises(InputError) as error:
        read(HEADER + "X,1,West,5:00,yes,\nX,1,Mill,5:02,no,\nX,1,Market,5:05,maybe,")
    assert faults(error).keys() == {"E3", "E4"}
