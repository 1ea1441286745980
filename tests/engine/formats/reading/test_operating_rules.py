"""The optional columns and parameters, in files and when they are imported into a scenario."""

from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from engine.cli.main import main
from engine.edits.metro_defaults import METRO_PARAMETERS, metro_scenario
from engine.errors import InputError
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.imports.merging.table_import import TableImport
from engine.formats.sources import load_case, load_scenario
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.model.line import FirstLast
from engine.model.project import Case
from tests.awkward import operated_plan
from tests.project_samples import version_1
from tests.tables import faults, write_csv

RELEASE_1 = Path(__file__).parents[3] / "data" / "release-1"
OPERATED = Case("Operated", *operated_plan())
NEW = Case("New", metro_scenario())


@pytest.fixture
def imported(tmp_path):
    """The scenario that a table makes of a case, and the notes as one text."""

    def imported(kind, table, case=NEW, add=False):
        book, reading = Book(write_csv(tmp_path / "t.csv", table)), Reading(scenario=case.scenario)
        outcome = getattr(TableImport(book, case, add, reading, ReadMonitor()), kind)()
        return outcome.case.scenario, " ".join(reading.notes)

    return imported


@pytest.mark.parametrize("name", ["plan.xlsx", "tables"])
def test_what_release_1_exported_opens_whole_and_without_a_note(name):
    notes = []
    case, timetable = load_case(RELEASE_1 / name, notes.append), version_1().cases[0].timetable
    if name == "tables":  # CSV holds no pins.
        timetable = timetable.with_trips(replace(trip, pinned=False) for trip in timetable)
    assert (case.scenario, case.timetable, notes) == (
        version_1().cases[0].scenario,
        timetable,
        [],
    )


def test_a_scenario_that_uses_nothing_optional_is_written_as_release_1_wrote_it(tmp_path):
    case = version_1().cases[0]
    write_scenario_folder(case.scenario, tmp_path, case.timetable)
    written, released = (
        {path.name: path.read_text() for path in folder.iterdir()}
        for folder in (tmp_path, RELEASE_1 / "tables")
    )
    assert written == released


def test_a_line_that_was_saved_without_depots_or_turning_tracks_is_given_none(tmp_path):
    line = version_1().cases[0].scenario
    bare = [replace(station, turn_tracks=0, depot_units=0) for station in line.stations]
    write_scenario_folder(replace(line, stations=bare), tmp_path)
    assert load_scenario(tmp_path).stations == tuple(bare)


def test_the_bundled_example_has_its_rules():
    notes = []
    scenario = load_scenario("purple-operated", notify=notes.append)
    terminal = scenario.stations[0]
    assert (terminal.min_turnaround_s, terminal.depot_exit_s) == (150, 300)
    assert (scenario.periods[0].max_load, scenario.parameters.run_margin) == (0.8, 0.04)
    assert len(scenario.first_last) == 4 and not notes


@pytest.mark.parametrize(
    "header",
    [
        "Station,Depot,Stabling,Turnaround (min),Pull-in time,Pull-out time,Depot headway",
        "车站,车辆段容量,正线存车,折返时间（分）,入段时间,出段时间,出入段间隔",
    ],
)
def test_a_stations_own_rules_under_planners_headings(imported, header):
    one, other = imported("stations", f"{header}\nA,9,,2.5,200,4:00,0\nB,,2,,-,,")[0].stations
    times = ("min_turnaround_s", "depot_entry_s", "depot_exit_s", "depot_headway_s")
    assert [getattr(one, name) for name in times] == [150, 200, 240, 0]
    assert [getattr(other, name) for name in times] == [None] * 4
    assert [(s.depot_units, s.stabling_units) for s in (one, other)] == [(9, 0), (0, 2)]


@pytest.mark.parametrize(
    ("title", "cell", "share"),
    [
        ("max_load", "0.8", 0.8),
        ("Load ceiling", "80%", 0.8),
        ("最大满载率", "８０ ％", 0.8),
        ("Max load (%)", "80", 0.8),
        ("Max load (%)", "0.8", 0.8),
        ("Max load %", "1", 1),
        ("max_load", "-", None),
        ("max_load", "N/A", None),
    ],
)
def test_a_load_ceiling_is_a_share_or_a_percentage(imported, title, cell, share):
    scenario, _ = imported("periods", f"start,end,headway,{title}\n6:00,7:00,600,{cell}")
    assert scenario.periods[0].max_load == share


def test_a_cell_formatted_as_a_percentage(tmp_path):
    book = openpyxl.load_workbook(RELEASE_1 / "plan.xlsx")
    book["periods"]["E1"], book["periods"]["E2"] = "Load ceiling (%)", 0.8
    book["periods"]["E2"].number_format = "0%"
    book.save(tmp_path / "plan.xlsx")
    assert load_scenario(tmp_path / "plan.xlsx").periods[0].max_load == 0.8


def test_margins_as_percentages(imported):
    table = "name,value,unit\nRunning margin,7%,\n停站裕量,25,%\nmax_dwell_s,,"
    rules = imported("parameters", table)[0].parameters
    assert (rules.run_margin, rules.dwell_margin, rules.max_dwell_s) == (0.07, 0.25, float("inf"))
    assert "5 is read as 500%" in imported("parameters", "name,value\ndwell_margin,5")[1]


@pytest.mark.parametrize(
    ("kind", "table", "cell"),
    [
        ("periods", "start,end,headway,max_load\n6:00,7:00,600,80", "D2"),
        ("parameters", "name,value\nrun_margin,80", "B2"),
        ("parameters", "name,value\ndwell_margin,80", "B2"),
    ],
)
def test_a_bare_percentage_is_not_guessed_at(imported, kind, table, cell):
    with pytest.raises(InputError) as error:
        imported(kind, table)
    assert "write 80% or 0.8" in faults(error)[cell]


def test_only_the_optional_parameters_that_are_lost_are_named(imported):
    _, notes = imported("parameters", "name,value\ncapacity,900")
    assert "Running margin = 0" in notes and "Train-km limit" not in notes


@pytest.mark.parametrize("add", [False, True])
def test_known_stations_keep_what_the_file_has_no_column_for(imported, add):
    table = "station,km\nWEST,0\nMill,1.5\nMARKET,3\nEast,6\nDock,8"
    scenario, notes = imported("stations", table, OPERATED, add)
    west, *_, east, dock = scenario.stations
    assert (west.min_turnaround_s, east.stabling_units, dock.min_dwell_s) == (90, 1, 20)
    assert west.run_up_s == (100 if add else 0)
    assert [(row.station, row.towards) for row in scenario.first_last] == [
        ("MARKET", "East"),
        ("East", "WEST"),
    ]
    assert "keep their values" in notes


def test_promises_at_a_station_that_is_gone_are_dropped_with_a_note(imported):
    scenario, notes = imported("stations", "station,km\nMill,0\nEast,4", OPERATED)
    assert scenario.first_last == (FirstLast("East", "Mill", 21_660),)
    assert "Market → East, East → West" in notes


def test_periods_without_ceilings_keep_those_of_their_hours(imported):
    table = "start,end,headway\n6:00,6:15,300\n6:15,7:00,600"
    scenario, notes = imported("periods", table, OPERATED)
    assert [period.max_load for period in scenario.periods] == [0.8, None]
    assert "ceiling" in notes


def test_added_promises_change_only_the_times_that_they_give(imported):
    table = "station,towards,last\nEast,West,6:30\nWest,East,6:59"
    scenario, notes = imported("first_last", table, OPERATED, add=True)
    assert [(row.first, row.last) for row in scenario.first_last] == [
        (21_600, 22_800),
        (21_660, 23_400),
        (None, 25_140),
    ]
    assert "must leave by" in notes


@pytest.mark.parametrize(
    ("kind", "table", "dwell"),
    [
        ("stations", "station,km\nA,0\nB,1", 20),
        ("stations", "station,km,dwell\nA,0,0\nB,1,", 0),
        ("demand", "start,end,origin,destination,passengers\n6:00,7:00,A,B,5", 20),
    ],
)
def test_a_new_project_keeps_a_metros_defaults(imported, kind, table, dwell):
    scenario, _ = imported(kind, table)
    assert scenario.parameters == METRO_PARAMETERS
    assert [station.min_dwell_s for station in scenario.stations] == [dwell, dwell]


def test_a_line_made_from_a_timetable_adds_no_margins_to_its_times(imported):
    promises = (FirstLast("A", "B", 21_600),)
    typed = replace(metro_scenario().with_parameters(capacity=900), first_last=promises)
    table = "trip,duty,station,time\n1,1,A,6:00\n1,1,B,6:05"
    scenario, notes = imported("timetable", table, Case("New", typed))
    assert (scenario.parameters.capacity, scenario.parameters.run_margin) == (900, 0)
    assert scenario.first_last == promises and "margins are set to 0" in notes


def test_the_commands_write_clean_stations_and_periods(tmp_path):
    def cleaned(kind, table):
        source, out = write_csv(tmp_path / "in.csv", table), tmp_path / "out.csv"
        assert main(["import", kind, str(source), "--out", str(out)]) == 0
        return out.read_text().splitlines()

    assert cleaned("periods", "时段,最大间隔(分),最大满载率\n6:00-7:00,10,80%") == [
        "start,end,max_headway_s,peak,max_load",
        "06:00,07:00,600,no,0.8",
    ]
    header, row = cleaned("stations", "Station,Chainage (m),Turnback time\nA,1500,2:30")
    assert header.endswith(",lat,lon,min_turnaround_s") and row == "A,1.5,,,0,0,0,,,150"
