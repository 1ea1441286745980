"""Synthetic demand in the layouts that operators publish."""

import datetime as dt

import pytest

from engine.errors import InputError
from engine.formats.tables.reading import Question
from tests.lines import example
from tests.tables import demand_in, faults, write_csv, write_xlsx

HOUR = 3600
TWO_HOURS = {
    ("07:00", "08:00", "West", "East"): 10,
    ("07:00", "08:00", "East", "West"): 20,
    ("08:00", "09:00", "West", "East"): 30,
    ("08:00", "09:00", "East", "West"): 40,
}
DAILY = {
    ("06:00", "22:00", "West", "Market"): 1,
    ("06:00", "22:00", "West", "East"): 2,
    ("06:00", "22:00", "Market", "West"): 3,
    ("06:00", "22:00", "Market", "East"): 4,
    ("06:00", "22:00", "East", "West"): 5,
    ("06:00", "22:00", "East", "Market"): 6,
}
DAY = (6 * HOUR, 22 * HOUR)


def long_rows(header, first, second):
    pairs = [(first, "West,East,10"), (first, "East,West,20"), (second, "West,East,30")]
    return "\n".join([header, *map(",".join, [*pairs, (second, "East,West,40")])])


TIMED = {
    "start and end": long_rows("Start,End,Origin,Destination,Passengers", "7:00,8:00", "8:00,9:00"),
    "from and to twice": long_rows("From,To,From,To,Trips", "7:00,8:00", "8:00,9:00"),
    "last minute": long_rows("start,end,o,d,pax", "7:00,7:59", "8:00,8:59"),
    "hour": long_rows("Hour,Origin Station,Destination Station,Ridership", "7", "8"),
    "range": long_rows("时段,起点站,终点站,客流量（人次）", "07:00-08:00", "8-9时"),
    "date and hour": long_rows("日期,時段,進站,出站,人次", "2026-03-02,07", "2026-03-02,08"),
    "timestamp": long_rows("Timestamp,From,To,Count", "03/02/2026 07:00 AM", "03/02/2026 08:00 AM"),
    "an unknown word for passengers": long_rows("hour,from,to,Fahrgäste", "7", "8"),
    "coded": long_rows("TIME_PER_HOUR,ORIGIN_PT_CODE,DESTINATION_PT_CODE,TOTAL_TRIPS", "7", "8"),
    "no header": long_rows("", "2026-03-02,7", "2026-03-02,8"),
    "codes beside names": """Hour,Origin Station ID,Origin Station Name,Dest ID,Dest Name,Riders
        7,1,West,3,East,10
        7,3,East,1,West,20
        8,1,West,3,East,30
        8,3,East,1,West,40""",
    "pivot table with subtotals": """hour,origin,destination,passengers
        7,West,East,10
        ,East,West,20
        7 Total,,,30
        8,West,East,30
        ,East,West,40
        Grand Total,,,100""",
    "period columns": "From,To,0700-0800,0800-0900,Total\nWest,East,10,30,40\nEast,West,20,40,60",
    "a column an hour": "origin,destination,7,8\nWest,East,10,30\nEast,West,20,40",
    "stacked blocks": """AM peak (07:00-08:00)
        From\\To,West,East
        West,,10
        East,20,
        Total,20,10

        08:00 to 09:00
        From\\To,West,East
        West,-,30
        East,40,-""",
    "periods in the corners": """07:00-08:00,West,East
        West,0,10
        East,20,0
        08:00-09:00,West,East
        West,0,30
        East,40,0""",
    "blocks side by side": """7:00,,,,8:00,,
        O\\D,West,East,,O\\D,West,East
        West,0,10,,West,0,30
        East,20,0,,East,40,0""",
    "one header for all periods": """Hour,Origin,West,East
        7,West,0,10
        7,East,20,0
        8,West,0,30
        8,East,40,0""",
}


@pytest.mark.parametrize("name", TIMED)
def test_demand_with_times(tmp_path, name):
    text = TIMED[name]
    for path in (write_csv(tmp_path / "d.csv", text), write_xlsx(tmp_path / "d.xlsx", {"D": text})):
        assert demand_in(path)[0] == TWO_HOURS


@pytest.mark.parametrize(
    "names", [("0700-0800", "0800-0900"), ("7-8", "8-9"), ("07.00", "08.00"), ("7时", "8时")]
)
def test_a_sheet_a_period(tmp_path, names):
    tables = ["From/To,West,East\nWest,0,10\nEast,20,0", ",West,East\nWest,0,30\nEast,40,0"]
    sheets = {"Notes": "Counted at the gates"} | dict(zip(names, tables, strict=True))
    totals, reading = demand_in(write_xlsx(tmp_path / "d.xlsx", sheets))
    assert totals == TWO_HOURS
    assert not reading.doubts


ROWS = "West,0,1,2\nMarket,3,0,4\nEast,5,6,0"
COLUMNS = "West,0,3,5\nMarket,1,0,6\nEast,2,4,0"
MATRICES = {
    "corner": f"Origin \\ Destination,West,Market,East\n{ROWS}",
    "corner the other way": f"To/From,West,Market,East\n{COLUMNS}",
    "arrows": f"From → To ↓,West,Market,East\n{COLUMNS}",
    "Chinese corner": f"出站\\进站,West,Market,East\n{COLUMNS}",
    "title": f'"Weekday (rows: destination, columns: origin)"\n,West,Market,East\n{COLUMNS}',
    "pivot table": f"Sum of trips,Origin\nDestination,West,Market,East\n{COLUMNS}",
    "exits and entries with totals": """Exit stations,Entry stations->,,TOTAL
        ,West,Market,East,Exits
        West,0,3,5,8
        Market,1,0,6,7
        East,2,4,0,6
        Entries,3,7,11,21""",
    "long axis titles": f""",Entry Station Two-Letter Code
        Exit Station Two-Letter Code,West,Market,East,Grand Total
        {COLUMNS}""",
    "figures beside and below": """Period 2026/03,Made,10:32
        From,West,Market,East,Total,,Change
        West,0,1,2,3,,5
        Market,3,0,4,7,,6
        East,5,6,0,11,,7
        Total,8,7,6,21

        Busiest,East,11""",
    "totals first": """Origin,Total,West,Market,East
        Total,21,8,7,6
        West,3,0,1,2
        Market,7,3,0,4
        East,11,5,6,0""",
    "totals under any name": """From,West,Market,East,Out
        West,x,1,2,3
        Market,3,x,4,7
        East,5,6,x,11
        In,8,7,6,21""",
    "numbers and names": """,,1,2,3
        No,Origin,West,Market,East
        1,West,0,1,2
        2,Market,3,0,4
        3,East,5,6,0""",
    "another order across": "From,East,West,market\nWest,2,0,1\nMarket,4,3,0\nEast,0,5,6",
    "empty row and column": "From,West,,Market,East\nWest,0,,1,2\n\nMarket,3,,0,4\nEast,5,,6,0",
}


@pytest.mark.parametrize("name", MATRICES)
def test_the_labels_say_which_axis_is_the_origin(tmp_path, name):
    text = MATRICES[name]
    for path in (write_csv(tmp_path / "d.csv", text), write_xlsx(tmp_path / "d.xlsx", {"D": text})):
        totals, reading = demand_in(path, span=DAY)
        assert totals == DAILY
        assert list(reading.doubts) == ["totals"] * (name == "totals under any name")


def test_an_unlabelled_matrix_is_shown_for_confirmation(tmp_path):
    path = write_csv(tmp_path / "d.csv", f"Origin-destination matrix\n,West,Market,East\n{COLUMNS}")
    assert "West to Market is 3." in demand_in(path, span=DAY)[1].doubts["origins"]
    totals, reading = demand_in(path, span=DAY, origins="columns")
    assert (totals, reading.doubts) == (DAILY, {})


def test_station_codes_that_are_numbers(tmp_path):
    text = "Exit stations,Entry stations->\n,RM,19,12\nRM,0,19,12\n19,12,0,5\n12,7,19,0"
    totals, _ = demand_in(write_xlsx(tmp_path / "d.xlsx", {"D": text}), span=DAY)
    assert totals["06:00", "22:00", "12", "19"] == 5
    assert sum(totals.values()) == 74


def test_blocks_for_other_days_are_not_added_up(tmp_path):
    head = "From,West,Market,East"
    path = write_csv(tmp_path / "d.csv", f"Sunday\n{head}\n{COLUMNS}\n\nWeekday\n{head}\n{ROWS}")
    with pytest.raises(Question, match="Sunday, Weekday"):
        demand_in(path)
    assert demand_in(path, span=DAY, day="Weekday")[0] == DAILY


def test_rows_of_several_dates_are_not_added_up(tmp_path):
    rows = [["Date", "Hour", "From", "To", "Trips"]]
    rows += [[dt.date(2026, 3, day), 7, "West", "East", day] for day in (2, 3)]
    path = write_xlsx(tmp_path / "d.xlsx", {"D": rows})
    with pytest.raises(Question, match="2026-03-02, 2026-03-03"):
        demand_in(path)
    assert demand_in(path, day="2026-03-03")[0] == {("07:00", "08:00", "West", "East"): 3}


def test_hours_after_midnight_end_the_day(tmp_path):
    text = "start,end,o,d,pax\n0:00,0:30,A,B,1\n6:00,7:00,A,B,2\n23:30,0:00,A,B,3\n23:45,0:15,A,B,4"
    assert {
        pair[:2]: count for pair, count in demand_in(write_csv(tmp_path / "d.csv", text))[0].items()
    } == {
        ("24:00", "24:30"): 1,
        ("06:00", "07:00"): 2,
        ("23:30", "24:00"): 3,
        ("23:45", "24:15"): 4,
    }


def test_a_daily_matrix_is_spread_by_a_profile(tmp_path):
    matrix, profile = "From,A,B\nA,0,100\nB,0,0", "Hour,Share\n7,30%\n8,50%\n9,20%"
    expected = pytest.approx(
        {(f"0{h}:00", f"{h + 1:02}:00", "A", "B"): n for h, n in [(7, 30), (8, 50), (9, 20)]}
    )
    assert (
        demand_in(write_xlsx(tmp_path / "d.xlsx", {"M": matrix, "Profile": profile}))[0] == expected
    )
    path, shares = write_csv(tmp_path / "d.csv", matrix), write_csv(tmp_path / "p.csv", profile)
    assert demand_in(path, profile=str(shares))[0] == expected
    peaks, _ = demand_in(path, profile="peaks", span=(6 * HOUR + 1800, 22 * HOUR))
    assert sum(peaks.values()) == pytest.approx(100)
    assert min(peaks)[0] == "06:30"
    assert max(peaks, key=peaks.get)[0] == "08:00"


def test_a_daily_matrix_can_follow_the_present_demand(tmp_path):
    path = write_csv(tmp_path / "d.csv", "From,West,East\nWest,0,33\nEast,0,0")
    totals, _ = demand_in(path, example("worked"), profile="current")
    assert {pair[1]: n for pair, n in totals.items()} == pytest.approx({"06:20": 30, "06:30": 3})


def test_all_faults_come_at_once_with_their_cells(tmp_path):
    text = """start,end,origin,destination,passengers
    6:00,6:10,West,East,many
    6:00,6:70,Markte,East,-5
    6:00,6:10,Markte,,
    6:20,6:10,West,East,1
    6:00,6:10,West,East,1,5"""
    with pytest.raises(InputError) as error:
        demand_in(write_csv(tmp_path / "d.csv", text), example("worked"))
    assert faults(error).keys() == {"E2", "B3", "C3", "E3", "D4", "E4", "B5", "F6"}
    assert "Is it “Market”?" in faults(error)["C3"]


def test_matched_names_are_used_and_those_left_out_are_counted(tmp_path):
    text = "hour,from,to,pax\n6,West Stn,east,5\n6,Airport,East,7"
    names = {"West Stn": "West", "Airport": ""}
    totals, reading = demand_in(
        write_csv(tmp_path / "d.csv", text), example("worked"), stations=names
    )
    assert totals == {("06:00", "07:00", "West", "East"): 5}
    assert reading.unknown_stations == {"West Stn": "West", "Airport": ""}
    assert any(note.startswith("7 passengers") for note in reading.notes)


def test_columns_can_be_overridden(tmp_path):
    path = write_csv(tmp_path / "d.csv", "t,a,b,n\n7,West,East,10")
    columns = {"start": 0, "origin": 2, "destination": 1, "passengers": 3}
    totals, _ = demand_in(path, layout="long", header_row=0, columns=columns)
    assert totals == {("07:00", "08:00", "East", "West"): 10}
