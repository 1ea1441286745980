"""What holds for one table holds for the others, and messages speak the file's own language."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.formats.imports import parameters
from engine.formats.imports.demand import layouts
from engine.formats.imports.first_last import columns as first_last
from engine.formats.imports.line import section_columns, station_columns
from engine.formats.imports.line.stations import read_stations
from engine.formats.imports.periods import columns as period_columns
from engine.formats.imports.periods.reader import read_periods
from engine.formats.imports.service import columns as service
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.station_pairs import all_ways_to_split, ways_to_split
from engine.formats.imports.timetable.stops import reader as stops
from engine.formats.sources import load_scenario
from engine.formats.tables.columns.headers import find_header
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.sheet import Sheet
from engine.model.line import Station
from engine.model.scenario import Scenario
from tests.tables import demand_in, rows_of, trips_in, write_csv, write_xlsx

TABLES = (parameters, first_last, section_columns, station_columns, period_columns, service, stops)
LINE = Scenario(
    (Station("West", 0, 90, 90), Station("Mid-Town", 1, 90, 90), Station("East", 2)),
)


def sheet_of(text):
    return Sheet("t.csv", "", rows_of(text), separator=",")


@pytest.mark.parametrize("roles", [*(table.ROLES for table in TABLES), *layouts.ROLES.values()])
def test_a_column_can_be_headed_as_messages_call_it(roles):
    header = find_header(Sheet("t.csv", "", [[role.label for role in roles]]), roles, Choices())
    assert header.columns == {role.name: column for column, role in enumerate(roles)}


@pytest.mark.parametrize(
    ("header", "missing"), [("start,end", "max_headway_s"), ("Begin,Until", "Longest headway")]
)
def test_a_missing_column_is_named_in_the_files_own_style(header, missing):
    with pytest.raises(InputError, match=f"t.csv, cell A1: .* a column headed “{missing}”"):
        read_periods(sheet_of(f"{header}\n6:00,9:00"), Reading())


@pytest.mark.parametrize(
    ("typed", "suggested"),
    [("min_hedway_s", "min_headway_s"), ("Min hedway", "“Shortest headway”")],
)
def test_so_is_a_mistyped_parameter(typed, suggested):
    with pytest.raises(InputError, match=f"Is it {suggested}"):
        parameters.read_parameters(sheet_of(f"name,value\n{typed},120"), Reading())


@pytest.mark.parametrize(
    ("title", "cell", "seconds", "is_doubted"),
    [
        ("Headway", "10", 600, True),
        ("Headway", "0:10", 600, True),
        ("Headway", "60", 60, False),
        ("Headway (s)", "10", 10, False),
        ("Headway (min)", "10", 600, False),
    ],
)
def test_a_periods_headway_with_no_unit_may_be_minutes(title, cell, seconds, is_doubted):
    reading = Reading()
    (period,), _ = read_periods(sheet_of(f"start,end,{title}\n6:00,9:00,{cell}"), reading)
    assert (period.max_headway_s, "minutes" in reading.doubts) == (seconds, is_doubted)


def test_so_may_dwells_and_turnarounds_and_each_column_is_named():
    reading = Reading()
    text = "Station,km,Run,Dwell,Turnaround\nWest,0,2,0.5,4\nMarket,1.5,2.5,0.75,\nEast,3,,0.5,3"
    stations, _ = read_stations(sheet_of(text), reading)
    assert [(s.run_up_s, s.min_dwell_s, s.min_turnaround_s) for s in stations] == [
        (120, 30, 240),
        (150, 45, None),
        (0, 30, 180),
    ]
    assert all(
        f"“{title}”" in reading.doubts["minutes"] for title in ("Run", "Dwell", "Turnaround")
    )


def test_short_dwells_in_seconds_stay_so():
    reading = Reading()
    stations, _ = read_stations(sheet_of("Station,km,Run,Dwell\nA,0,90,10\nB,1,,12"), reading)
    assert [station.min_dwell_s for station in stations] == [10, 12] and not reading.doubts


@pytest.mark.parametrize(
    "mark", [" -> ", "-", " – ", " to ", "～", "到", "⇄", "——", " / ", " bis "]
)
def test_routes_and_sections_join_their_stations_by_the_same_marks(mark):
    assert ways_to_split(f"West{mark}East") == [("West", "East")]
    text = f"start,end,headway_s,route\n6:00,7:00,600,West{mark}Mid-Town"
    plan = read_service(sheet_of(text), Reading(scenario=LINE), unfinished=True)
    assert plan.bands[0].routes == (("West", "Mid-Town"),)


@given(st.text("Ab甲 ->–~/至", max_size=12))
def test_any_split_gives_the_two_ends_of_its_text(text):
    splits = all_ways_to_split(text)
    assert set(ways_to_split(text)) <= set(splits)
    assert all(a and b and a in text and b in text for a, b in splits)


@pytest.mark.parametrize("days", ["Mon Tue Sun", "周一 周二 周日", "Montag Dienstag Sonntag"])
def test_demand_knows_the_weekdays_that_timetables_know(tmp_path, days):
    rows = [f"{day},7:00,8:00,A,B,{n}" for day, n in zip(days.split(), (10, 20, 90), strict=True)]
    path = write_csv(tmp_path / "d.csv", "day,start,end,from,to,passengers\n" + "\n".join(rows))
    assert sum(demand_in(path, day="weekdays")[0].values()) == 15
    assert sum(demand_in(path, day="Sunday")[0].values()) == 90


def test_counts_know_the_station_headings_that_other_tables_know(tmp_path):
    text = "start,end,역사명,entries,exits\n7:00,8:00,가,10,0\n7:00,8:00,나,0,10"
    assert sum(demand_in(write_csv(tmp_path / "c.csv", text))[0].values()) == pytest.approx(10)


@pytest.mark.parametrize("title", ["Total fare", "Fare value", "Total distance"])
def test_a_total_of_something_else_is_no_count(tmp_path, title):
    path = write_csv(tmp_path / "d.csv", f"hour,origin,destination,{title}\n7,A,B,250\n8,B,A,300")
    with pytest.raises(InputError, match="needs a column “passengers”"):
        demand_in(path)


def test_a_note_names_the_sheet_where_there_are_several(tmp_path):
    up = "Train,1,3\nA,6:00,6:10\nB,6:02,6:12\nC,6:04,6:14"
    down = "Train,2,4\nC,6:20,6:30\nB,6:22,6:32\nA,6:24,depot"
    _, reading = trips_in(write_xlsx(tmp_path / "t.xlsx", {"Up": up, "Down": down}))
    assert "Remarks among the times are ignored: Down!C4 “depot”." in reading.notes


def test_a_scenarios_notes_name_their_files(tmp_path):
    write_csv(tmp_path / "车站.csv", "station,km,run,turn_tracks,depot\nA,0,90,2,9\nB,1,,2,0")
    write_csv(tmp_path / "periods.csv", "start,end,max_headway_s,peak\n6:00,7:00,600,no")
    write_csv(tmp_path / "demand.csv", "start,end,origin,destination,passengers\n6:00,7:00,A,B,5")
    notes = []

    load_scenario(tmp_path, notify=notes.append)
    assert "In 车站.csv: These columns are missing and taken as 0: Shortest dwell." in notes


def test_hidden_rows_of_a_profile_are_noticed(tmp_path):
    import openpyxl

    sheets = {"demand": "from,to,passengers\nA,B,10", "profile": "hour,share\n7,1\n8,1"}
    book = openpyxl.load_workbook(path := write_xlsx(tmp_path / "d.xlsx", sheets))
    book["profile"].row_dimensions[3].hidden = True
    book.save(path)
    assert any("Hidden rows are read" in remark for remark in demand_in(path)[1].remarks())


def test_a_title_that_stands_a_row_higher_is_quoted():
    reading = Reading()
    read_stations(sheet_of(",Distance,,\nStation,,Run,Dwell\nA,0,90,20\nB,1200,,20"), reading)
    assert reading.doubts["metres"].startswith("“Distance” names no unit")
