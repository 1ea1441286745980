"""Service plans as planners type them."""

import datetime as dt
from dataclasses import replace

import pytest

from engine import Band, InputError, ServicePlan, load_service_plan
from engine.formats.imports.kinds import kind_of
from engine.formats.imports.merging.additions import add_bands
from engine.formats.imports.periods.reader import read_periods
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from tests.lines import example
from tests.tables import faults, write_csv, write_xlsx

HOUR = 3600
HEADER = "start,end,headway_s,from,to\n"
FULL, SHORT = ("West", "East"), ("West", "Market")
PEAK = Band(7 * HOUR, 9 * HOUR, 210, [FULL, FULL, SHORT])
LATE = Band(9 * HOUR, 24 * HOUR + 1800, 600)


def read(path, scenario=None):
    notes = []
    return load_service_plan(path, scenario or example("worked"), notify=notes.append).bands, notes


def checks(notes):
    return [note for note in notes if note.startswith("Check:")]


@pytest.mark.parametrize(
    "table",
    [
        HEADER + "07:00,09:00,210,West,East\n" * 2 + "07:00,09:00,210,West,Market\n9:00,24:30,600",
        HEADER
        + "7:00,9:00,3:30,west ,EAST\n,,,West,East\n,,,West,Market\n9:00,0:30,10:00,East,West",
        HEADER + "7:00,9:00,210,,\n7:00,9:00,,,\n9:00,0:30,600,-,-\n7:00,9:00,,West,Market",
        "Line 1\n\nFrom,To,Every (min),From,To\n7:00,9:00,3.5,West,East\n,,,West,East\n"
        ",,,West,Market\n9:00 AM,12:30 AM,10,,\n\nNote: draft",
        "开始时间,结束时间,行车间隔,起点站,终点站,方向\n7:00,9:00,3分30秒,West,East,双向\n,,,West,East\n"
        ",,,West,Market\n9:00,次日0:30,10分钟,West,East",
        "时段,发车间隔(秒),交路\n07:00-09:00,210,全程\n,,West—East\n,,West至Market\n09:00-24:30,600,",
        "Time band,Headway,Route,Start station,End station\n7:00-9:00,3m30s,A,West,East\n"
        ",,A,West,East\n,,B,West,Market\n9:00-0:30,10 min,A,West,East",
    ],
)
def test_the_same_plan_however_it_is_typed(tmp_path, table):
    for path in (
        write_csv(tmp_path / "a.csv", table),
        write_xlsx(tmp_path / "a.xlsx", {"A": table}),
    ):
        bands, notes = read(path)
        assert (bands, checks(notes)) == ((PEAK, LATE), [])
        assert kind_of(Book(path), (), ReadMonitor()) == "service"


def test_merged_cells_hold_for_all_their_rows(tmp_path):
    table = HEADER + "7:00,9:00,210,,\n,,,,\n,,,West,Market"
    path = write_xlsx(tmp_path / "a.xlsx", {"A": table}, ["A2:A4", "B2:B4", "C2:C4"])
    bands, (note,) = read(path)
    assert bands == (PEAK,)
    assert note.endswith("range's value: A2:A4, B2:B4, C2:C4.")
    assert "Row 3 is empty" in checks(read(write_csv(tmp_path / "a.csv", table))[1])[0]


@pytest.mark.parametrize(
    ("cell", "seconds", "doubted"),
    [
        (210, 210, False),
        ("3:30", 210, False),
        ("3'30\"", 210, False),
        ("3.5 min", 210, False),
        ("0:03:30", 210, False),
        (dt.time(0, 3, 30), 210, False),
        (dt.time(0, 5), 300, False),
        (210 / 86_400, 210, False),
        (dt.time(3, 30), 210, True),  # What Excel makes of a typed 3:30,
        ("03:30:00", 210, True),  # and then saves as text.
        ("3:30:00 AM", 210, True),
        (3.5 / 24, 210, True),
        (dt.timedelta(hours=30), 1800, True),
        (3.5, 210, True),
        ("0:05", 300, True),
    ],
)
def test_a_headway_that_could_mean_two_things_is_to_be_checked(tmp_path, cell, seconds, doubted):
    rows = [["start", "end", "headway"], ["7:00", "9:00", cell]]
    (band,), notes = read(write_xlsx(tmp_path / "a.xlsx", {"A": rows}))
    assert band.headway_s == seconds
    assert ["C2" in note and f"{seconds} s" in note for note in checks(notes)] == [True] * doubted


def test_decimal_minutes_may_have_been_meant_as_seconds(tmp_path):
    (band,), notes = read(write_csv(tmp_path / "a.csv", "start,end,headway (min)\n7:00,9:00,3.30"))
    assert band.headway_s == 198 and "3:18" in checks(notes)[0]


def test_trains_an_hour_are_not_taken_for_a_headway(tmp_path):
    with pytest.raises(InputError, match=r"C1.*counts trains"):
        read(write_csv(tmp_path / "a.csv", "start,end,Frequency (trains/h)\n7:00,9:00,12"))


def test_a_band_after_midnight_follows_the_evening(tmp_path):
    path = write_csv(tmp_path / "a.csv", "from,to,every\n2300,0000,300\n0000,0045,600")
    bands, _ = read(path, example("xian-1"))
    assert [band.label for band in bands] == ["23:00-24:00", "24:00-24:45"]


def test_a_row_with_a_direction_holds_one_way(tmp_path):
    table = "start,end,headway_s,from,to,direction,locked\n7:00,9:00,210,West,East\n"
    bands, notes = read(write_csv(tmp_path / "a.csv", table + ",,,Market,West,下行,yes"))
    assert notes == [] and [(b.direction, b.routes, b.locked) for b in bands] == [
        ("up", (), False),
        ("down", (FULL, ("Market", "West")), True),
    ]


def test_a_direction_that_was_a_merged_cell_holds_for_its_band(tmp_path):
    table = "start,end,headway_s,from,to,direction\n7:00,9:00,210,,,up\n,,,West,Market\n"
    bands, notes = read(write_csv(tmp_path / "a.csv", table + "7:00,9:00,240,,,down"))
    assert [(band.headway_s, band.routes) for band in bands] == [(210, (FULL, SHORT)), (240, ())]
    assert "Row 3" in checks(notes)[0]


@pytest.mark.parametrize(
    ("rows", "cell", "cause"),
    [
        ("7:00,9:00,210,West,East\n7:00,9:00,420,West,Market", "C3", "210 s in its first row"),
        ("7:00,9:00,210\n,,,West,Market\n8:00,10:00,300", "A4", "overlaps the band 07:00-09:00"),
        ("7:00,9:00,210,West,Markt", "E2", "Is it “Market”"),
        ("7:00,9:00,210,West,", "E2", "both its stations"),
        ("7:00,9:00,210,West,East\n,,,West,West", "D3", "not West twice"),
        ("7:00,9:00,210,West,Market\n9:00,10:00,300\n,,,Market,East", "D4", "shares no stretch"),
        ("9:00,8:00,210", "B2", "must end after it starts"),
        ("7:00,9:00,210\n9:00,10:00,", "C3", "a headway is needed"),
        ("7:00,9:00,210\n,10:00,300", "A3", "a time is needed"),
        ("7:00,9:00,0", "C2", "below 1"),
        ("7:00,9:00,soon", "C2", "not a number"),
        ("7:00,9:00,210\n9:00,10:00,5", "C3", "write 5 min"),
        ("7:00,9:00,210,West,East,Markt", "F2", "Is it “Market”?"),
        ("7:00,9:00,210\n,,,West,Market,East", "F3", "not on its way"),
        ("6:00,7:00,600\n7:00,23:00,10 s", "C3", "11,532 trips, 11,520 of them"),
        ("7:00,9:00,210,West,East,,north", "G2", "not a direction"),
        ("7:00,9:00,210,West,East\n" * 13, "D2", "at most 12 routes"),
        ("", "A1", "no bands"),
    ],
)
def test_a_fault_is_told_at_its_cell(tmp_path, rows, cell, cause):
    table = "start,end,headway,from,to,calls,direction\n" + rows
    with pytest.raises(InputError, match=r"a\.xlsx, sheet Plan") as error:
        read(write_xlsx(tmp_path / "a.xlsx", {"Plan": table}))
    assert list(faults(error)) == [cell] and cause in faults(error)[cell]


def test_a_route_in_one_cell_may_have_a_dash_in_a_name(tmp_path):
    line = example("worked")
    line = replace(line, stations=[replace(line.stations[0], name="A-B"), *line.stations[1:]])
    path = write_csv(tmp_path / "a.csv", "band,every,route\n7:00-9:00,210,A-B - Market")
    assert read(path, line)[0][0].routes == (("A-B", "Market"),)
    with pytest.raises(InputError, match=r"C2.*which two stations"):
        read(write_csv(path, "band,every,route\n7:00-9:00,210,short"))


@pytest.mark.parametrize(
    ("name", "header", "kind"),
    [
        ("service", "start,end,max_headway_s", "periods"),
        ("a", "start,end,headway,peak", "periods"),
        ("periods", "start,end,headway_s", "periods"),
        ("a", "start,end,headway_s", "service"),
        ("开行方案", "开始,结束,间隔", "service"),
        ("periods", "start,end,headway,from,to", "service"),
    ],
)
def test_periods_and_a_service_plan_are_never_taken_for_each_other(tmp_path, name, header, kind):
    book = Book(write_csv(tmp_path / f"{name}.csv", header + "\n7:00,9:00,300"))
    assert kind_of(book, (), ReadMonitor()) == kind
    if kind == "periods":
        with pytest.raises(InputError, match="table of periods"):
            read(book.path)
    elif "from" in header:
        with pytest.raises(InputError, match="is a service plan"):
            read_periods(book.sheet(book.names[0]), Reading())


def test_added_bands_take_the_place_of_what_they_overlap_their_way():
    plan = add_bands(ServicePlan([LATE]), ServicePlan([Band(10 * HOUR, 11 * HOUR, 60, (), "up")]))
    assert [(band.label, band.headway_s) for band in plan.bands] == [
        ("09:00-10:00", 600),
        ("10:00-11:00 up", 60),
        ("11:00-24:30", 600),
        ("10:00-11:00 down", 600),
    ]


def test_a_route_that_calls_at_all_stations_is_no_row_of_totals(tmp_path):
    table = (
        "Start,End,Headway (s),From,To,Calls at\n7:00,9:00,210,West,East,All stations\n"
        ",,,West,East,All stations\n,,,West,Market,\n9:00,24:30,600,,,All stations\nTotal,,810,,,"
    )
    bands, notes = read(write_csv(tmp_path / "a.csv", table))
    assert (bands, notes) == ((PEAK, LATE), ["These rows hold totals, and are left out: 6."])


def test_a_row_for_all_day_is_a_total_only_beside_other_rows(tmp_path):
    header, day = "Name,Start,End,Headway (s),Route\n", "All day,9:00,24:30,600,\n"
    assert read(write_csv(tmp_path / "a.csv", header + day))[0] == (LATE,)
    table = header + "Late,9:00,24:30,600,\n" + day
    assert read(write_csv(tmp_path / "b.csv", table))[0] == (LATE,)
