"""Invented files, each of a kind that is easily misread, and the checks that all imports share."""

import datetime as dt
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.cli.main import main
from engine.errors import InputError
from engine.formats.sources import load_case
from engine.formats.tables.columns.column import ColumnRows
from engine.formats.tables.files import delimited
from engine.formats.tables.files.book import Book
from engine.formats.tables.reading import NotRecognised, Question
from tests.lines import example
from tests.tables import demand_in, faults, trips_in, write_csv, write_ods, write_xlsx

FAULTS = Path(__file__).parents[3] / "data" / "faults"


def fault(number):
    return next(FAULTS.glob(f"{number}-*"))


def total(path, scenario=None, **choices):
    return sum(demand_in(path, scenario, **choices)[0].values())


def checks_on_opening(number):
    notes = []
    return load_case(fault(number), notes.append), [n for n in notes if n.startswith("Check:")]


@pytest.mark.parametrize(
    ("number", "choices", "passengers", "stations"),
    [
        ("01", {}, 3, 3),
        ("04a", {"day": "1"}, 190, 2),
        ("04a", {"day": "month=2"}, 205, 2),
        ("04a", {"day": "mean"}, 197.5, 2),
        ("04a", {"added_up": ("month",)}, 395, 2),
        ("04b", {"day": "weekday"}, 100, 2),
        ("04b", {"days": ("saturday", "sunday")}, 35, 2),
        ("05a", {}, 65, 3),
        ("05b", {}, 30, 3),
        ("06", {"titles": {"entries": "B", "exits": "C"}}, 1280, 3),
        ("14a", {}, 3, 3),
        ("14b", {}, 240, 3),
        ("15a", {}, 30, 2),
    ],
)
def test_the_right_passengers(number, choices, passengers, stations):
    totals, _ = demand_in(fault(number), **choices)
    assert sum(totals.values()) == pytest.approx(passengers)
    assert len({name for key in totals for name in key[2:]}) == stations


@pytest.mark.parametrize(
    ("number", "asked"),
    [
        ("04a", "“month”.*1, 2"),
        ("04b", "weekday, saturday"),
        ("06", "entries and exits by station"),
    ],
)
def test_what_is_unclear_is_asked(number, asked):
    with pytest.raises(Question, match=asked):
        demand_in(fault(number))


def test_journeys_go_by_their_entry_times():
    assert demand_in(fault("01"))[0] == {
        ("07:00", "07:15", "Alder", "Birch"): 1,
        ("07:00", "07:15", "Alder", "Cedar"): 1,
        ("08:15", "08:30", "Birch", "Alder"): 1,
    }


def test_hour_bands():
    expected = {("07:00", "08:00", "甲", "乙"): 10, ("08:00", "09:00", "乙", "甲"): 20}
    assert demand_in(fault("16b"))[0] == expected


@pytest.mark.parametrize("number", ["20a", "20b"])
def test_unusual_workbooks(number):
    night = list(trips_in(fault(number))[0].values())[1]
    assert [call.split()[-1] for call in night.split(", ")] == ["23:58", "24:00", "24:02"]


def test_times_past_midnight_in_ods():
    assert load_case(fault("23")).scenario.closes == 24.5 * 3600


def test_minutes_and_seconds_typed_into_a_spreadsheet():
    case, (check,) = checks_on_opening("24a")
    assert (case.scenario.stations[0].run_up_s, case.scenario.stations[0].run_down_s) == (60, 55)
    assert "60 s" in check
    case, (check,) = checks_on_opening("24b")
    assert case.scenario.stations[1].min_dwell_s == 30


def test_a_merged_count_is_refused(tmp_path):
    with pytest.raises(InputError) as error:
        load_case(fault("25"))
    assert "E2:E3" in faults(error)["E2"]
    matrix = write_xlsx(
        tmp_path / "m.xlsx", {"M": "From,A,B,C\nA,0,4,\nB,1,0,2\nC,5,7,0"}, ["C2:D2"]
    )
    with pytest.raises(InputError, match="merged over C2:D2"):
        demand_in(matrix)


def test_what_is_hidden_or_in_utc_is_said(tmp_path):
    assert "Hidden rows are read like the others: 3." in checks_on_opening("26a")[1][0]
    assert "“timetable” is hidden" in checks_on_opening("26b")[1][0]
    assert "UTC" in trips_in(fault("10"))[1].doubts["utc"]
    path = write_xlsx(tmp_path / "d.xlsx", {"D": "hour,from,to,pax\n7,A,B,5"})
    book = openpyxl.load_workbook(path)
    book.active.column_dimensions["D"].hidden = book.active.column_dimensions["H"].hidden = True
    book.save(path)
    assert demand_in(path)[1].doubts["hidden"].endswith("like the others: D.")


def test_a_hidden_row_of_an_ods_file(tmp_path):
    plain = write_ods(tmp_path / "p.ods", [["from", "to", "pax"], ["A", "B", "5"]])
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(tmp_path / "d.ods", "w") as new:
        for name in old.namelist():
            row = b"</table:table-row><table:table-row"
            new.writestr(name, old.read(name).replace(row, row + b' table:visibility="filter"'))
    assert demand_in(tmp_path / "d.ods")[1].doubts["hidden"].endswith(": 2.")


def test_utc_intervals_move_to_their_local_day(tmp_path):
    text = "time,from,to,pax\n2030-01-01T23:00Z,A,B,1\n2030-01-02T00:00Z,A,B,2"
    totals, reading = demand_in(write_csv(tmp_path / "d.csv", text), utc_offset_s=8 * 3600)
    assert totals == {("07:00", "08:00", "A", "B"): 1, ("08:00", "09:00", "A", "B"): 2}
    assert not reading.doubts


SEVERAL = """year_month,day_type,ticket,hour,origin,destination,trips
    2030-01,WEEKDAY,adult,7,A,B,10
    2030-01,WEEKDAY,child,7,A,B,1
    2030-01,HOLIDAY,adult,7,A,B,4
    2030-02,WEEKDAY,adult,7,A,B,20
    2030-02,WEEKDAY,child,7,A,B,3"""


def test_several_columns_divide_a_table(tmp_path):
    path = write_csv(tmp_path / "d.csv", SEVERAL)
    with pytest.raises(Question, match="year_month · ticket"):
        demand_in(path, day="weekday")
    assert total(path, days=("weekday", "2030-02", "child")) == 3
    assert total(path, days=("weekday", "2030-01"), added_up=("ticket",)) == 11
    assert total(path, days=("weekday", "mean"), added_up=("ticket",)) == 17
    with pytest.raises(Question, match="There is no “March”"):
        demand_in(path, day="March")


def test_a_day_type_does_not_hide_the_dates(tmp_path):
    text = "day type,timestamp,from,to,pax\nWeekday,2030-01-02 07:00,A,B,1\n"
    text += "Weekday,2030-01-03 07:00,A,B,2"
    with pytest.raises(Question, match="2030-01-02, 2030-01-03"):
        demand_in(write_csv(tmp_path / "d.csv", text))


def test_the_mean_of_the_weekdays(tmp_path):
    rows = [[dt.date(2030, 1, day), 7, "A", "B", day] for day in (3, 4, 5, 6, 7)]
    path = write_xlsx(tmp_path / "d.xlsx", {"D": [["date", "hour", "from", "to", "pax"], *rows]})
    assert total(path, day="weekdays") == pytest.approx((3 + 4 + 7) / 3)
    assert total(path, day="Saturday") == 5


def test_sheets_and_matrices_of_other_days_are_not_added_up(tmp_path):
    block = "{0}\nFrom,A,B\nA,0,{1}\nB,0,0\n\n".format
    text = block("Weekday 07:00-08:00", 9) + block("Sunday 07:00-08:00", 2)
    rows = "hour,from,to,pax\n7,A,B,{}".format
    dated = "date,hour,origin,A,B\n{0},7,A,0,9\n{0},7,B,0,0\n{1},7,A,0,2\n{1},7,B,0,0"
    sheets = {"sheets": ("Weekday", "Sunday")}
    for path, choices, day in [
        (write_csv(tmp_path / "a.csv", text), {}, "Sunday 07:00-08:00"),
        (write_csv(tmp_path / "b.csv", dated.format("2030-01-02", "2030-01-06")), {}, "2030-01-06"),
        (
            write_xlsx(tmp_path / "c.xlsx", {"Weekday": rows(9), "Sunday": rows(2)}),
            sheets,
            "Sunday",
        ),
        (
            write_xlsx(tmp_path / "d.xlsx", {"Weekday": block("", 9), "Sunday": block("", 2)}),
            sheets,
            "Sunday",
        ),
    ]:
        with pytest.raises(Question, match=day):
            demand_in(path, **choices)
        assert total(path, day=day, **choices) == 2
        assert total(path, day="mean", **choices) == 5.5


@settings(max_examples=25, deadline=None, derandomize=True)
@given(
    counts=st.lists(st.integers(1, 900), min_size=16, max_size=16),
    label=st.sampled_from(["All", "Σ", "Netz", "Z0: everywhere"]),
    place=st.integers(0, 4),
    as_rows=st.booleans(),
)
def test_totals_are_known_by_their_sums(tmp_path_factory, counts, label, place, as_rows):
    cells = {(a, b): counts.pop() for a in "PQRS" for b in "PQRS"}
    expected, names = sum(cells.values()), [*"PQRS"[:place], label, *"PQRS"[place:]]

    def count(*ends):
        return sum(
            n
            for pair, n in cells.items()
            if all(e in (label, p) for e, p in zip(ends, pair, strict=True))
        )

    table = [["From", *names], *([a, *(count(a, b) for b in names)] for a in names)]
    if as_rows:
        table = [["from", "to", "pax"], *([a, b, count(a, b)] for a in names for b in names)]
    path = write_csv(tmp_path_factory.mktemp("totals") / "d.csv", table)
    assert total(path) == pytest.approx(expected)


def test_a_station_of_the_line_is_never_a_total(tmp_path):
    path = write_csv(
        tmp_path / "d.csv", "from,to,pax\nWest,East,30\nMarket,East,10\nAirport,East,20"
    )
    assert total(path, example("worked"), stations={"Airport": "Market"}) == 60


def test_a_peak_beside_its_own_hours_is_a_total(tmp_path):
    text = "from,to,AM peak (0700-0900),0700-0800,0800-0900\nA,B,30,10,20\nB,A,3,1,2"
    assert total(write_csv(tmp_path / "d.csv", text)) == 33


def test_stations_named_by_measures_mean_another_layout(tmp_path):
    with pytest.raises(NotRecognised, match="would be called"):
        demand_in(write_csv(tmp_path / "d.csv", "origin,destination,pax\n1.2,3.4,5\n3.4,7.7,6"))
    path = write_csv(tmp_path / "d.csv", "origin,destination,pax\n101,102,5\n102,101,6")
    assert "101, 102" in demand_in(path)[1].doubts["stations"]


def run(capsys, kind, path, *flags):
    code = main(["import", kind, str(path), "--out", str(path.with_name("o.csv")), *flags])
    return code, "".join(capsys.readouterr())


def test_any_column_can_be_named(tmp_path, capsys):
    path = write_csv(tmp_path / "d.csv", "Survey\nvon_hst,nach_hst,flows,seats\nA,B,10,50")
    names = ["--column", "origin=von_hst", "--column", "destination=B"]
    code, said = run(capsys, "demand", path, *names)
    assert (code, "It could be: flows, seats." in said) == (2, True)
    assert "10 passengers" in run(capsys, "demand", path, *names, "--column", "passengers=Flows")[1]
    assert "columns are: von_hst" in run(capsys, "demand", path, "--column", "passengers=x1")[1]
    assert "NAME is origin" in run(capsys, "demand", path, "--column", "people=flows")[1]
    path = write_csv(tmp_path / "p.csv", "start,end,takt\n6:00,7:00,300")
    assert run(capsys, "periods", path, "--column", "max_headway_s=takt")[0] == 0


def test_the_only_possible_count_is_taken_and_a_fare_is_not(tmp_path, capsys):
    assert "“flows”" in demand_in(fault("15a"))[1].doubts["columns"]
    code, said = run(capsys, "demand", write_csv(tmp_path / "d.csv", "from,to,fare\nA,B,250"))
    assert (code, "seems to list pairs of stations" in said) == (2, True)


def test_a_refusal_says_what_the_table_seems_to_be(tmp_path, capsys):
    path = write_csv(
        tmp_path / "d.csv", "Train,1,3\nWest,6:00,6:10\nMarket,6:02,6:12\nEast,6:05,6:15"
    )
    assert "something else: Timetable" in run(capsys, "demand", path)[1]


@pytest.mark.parametrize(
    ("last", "by_column"),
    [('8,"B, the ""old"" one",A,2', True), ("8,B", True), ("", True), ("8,B,A,2,5", False)],
)
def test_a_long_table_has_the_same_cells_when_read_by_column(
    tmp_path, monkeypatch, last, by_column
):
    path = tmp_path / "d.csv"
    path.write_text("Title\nhour,from,to,pax\n\n" + "7, A,NA,1\r\n" * 7 + last + "\n")
    expected = [tuple(filter(None, row)) for row in Book(path).sheet("").rows]
    for name, value in [("LONG_TABLE_ROWS", 5), ("_CHUNK_ROWS", 5), ("_HEAD", 40)]:
        monkeypatch.setattr(delimited, name, value)
    rows = Book(path).sheet("").rows
    assert isinstance(rows, ColumnRows) == by_column
    assert [tuple(filter(None, row)) for row in rows] == expected


def test_the_only_column_of_times_is_taken(tmp_path):
    text = "from,to,qh,pax\nA,B,7:00 AM to 7:15 AM,1\nA,B,11:45 PM to 12:00 AM,2"
    totals, reading = demand_in(write_csv(tmp_path / "d.csv", text))
    assert totals == {("07:00", "07:15", "A", "B"): 1, ("23:45", "24:00", "A", "B"): 2}
    assert "“qh”" in reading.doubts["columns"]


def test_totals_of_a_month_can_be_divided(tmp_path):
    path = write_csv(tmp_path / "d.csv", "month,hour,from,to,pax\n2030-01,7,A,B,220")
    assert "months" in demand_in(path)[1].doubts
    assert total(path, days_summed=22) == 10


def test_columns_that_run_round_the_clock_end_after_midnight(tmp_path):
    hours = [*range(4, 24), *range(4)]
    path = write_csv(tmp_path / "d.csv", [["from", "to", *hours], ["A", "B", *[1] * 24]])
    assert max(demand_in(path)[0])[:2] == ("27:00", "28:00")


def test_a_total_is_not_added_to_its_own_parts(tmp_path):
    text = "ticket,from,to,pax\nadult,A,B,9\nchild,A,B,1\nany,A,B,10"
    assert total(write_csv(tmp_path / "d.csv", text), added_up=("ticket",)) == 10
