"""First and last trains as planners write them."""

import datetime as dt
from dataclasses import replace

import pytest

from engine.cli.main import main
from engine.errors import InputError
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.imports.first_last.reader import read_first_last
from engine.formats.imports.kinds import kind_of
from engine.formats.sources import load_scenario
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Question, Reading
from engine.model.line import FirstLast
from tests.lines import WORKED_EXAMPLE, example
from tests.tables import faults, write_csv, write_xlsx

HEADER = "station,towards,first,last\n"
BOTH_WAYS = (FirstLast("West", "East", 19_800, 82_800), FirstLast("East", "West", 20_700, 87_300))


def promises_in(path, **choices):
    book, reading = Book(path), Reading(Choices(**choices), example("worked"))
    return read_first_last(book.sheet(book.names[0]), reading), reading


@pytest.mark.parametrize(
    "table",
    [
        HEADER + "West,East,05:30,23:00\nEast,West,05:45,24:15",
        "Line 1\n\nFrom,To,First train,Last train\nwest ,EAST,5:30,11:00 PM\nEast,West,5:45,0:15",
        "车站,开往方向,首班车,末班车\nWest,往East方向,5:30,23:00\nEast,开往West,5:45,次日0:15",
        "Station,Direction,First,Last\nWest,Up,530,2300\nEast,Down,545,15\nEast,Up,-,-",
        "Station,First train to East,Last train to East,First train to West,Last train to West\n"
        "West,5:30,23:00,,\nMarket,,,,\nEast,–,–,5:45,0:15",
        "车站,上行（往East）,,下行,\n,首班车,末班车,首班车,末班车\n"
        "West,5:30,23:00,5:51,0:21\nEast,终点站,终点站,5:45,0:15",
        "车站,上行首班车,下行首班车,上行末班车,下行末班车\nWest,5:30,,23:00,\nEast,,5:45,,0:15",
    ],
)
def test_every_layout_is_recognised_and_read(tmp_path, table):
    path = write_csv(tmp_path / "table.csv", table)
    assert kind_of(Book(path), (), ReadMonitor()) == "first_last"
    assert promises_in(path)[0] == BOTH_WAYS


@pytest.mark.parametrize(
    "late",
    [dt.time(0, 15), dt.timedelta(hours=24.25), dt.datetime(1900, 1, 1, 0, 15), 24.25 / 24],
)
def test_excels_times_past_midnight(tmp_path, late):
    rows = [HEADER.strip().split(","), ["East", "West", dt.time(5, 45), late]]
    assert promises_in(write_xlsx(tmp_path / "t.xlsx", {"Sheet": rows}))[0] == BOTH_WAYS[1:]


def test_either_time_may_be_left_out(tmp_path):
    path = write_csv(tmp_path / "t.csv", HEADER + "West,East,06:00,\nEast,West,,-")
    assert promises_in(path)[0] == (FirstLast("West", "East", 21_600), FirstLast("East", "West"))


def test_every_fault_is_told_at_its_cell(tmp_path):
    rows = "Wset,East,6:00,7:00\nWest,West,6:00,7:00\nWest,East,dawn,7:00\nEast,,6:00,7:00"
    with pytest.raises(InputError) as error:
        promises_in(write_csv(tmp_path / "t.csv", HEADER + rows))
    found = faults(error)
    assert found.keys() == {"A2", "B3", "C4", "B5"}
    assert "Is it “West”?" in found["A2"] and "another station" in found["B3"]


def test_names_are_matched_or_left_out_as_the_user_chooses(tmp_path):
    path = write_csv(tmp_path / "t.csv", HEADER + "W.,to E.,5:30,23:00\nAirport,West,5:00,23:00")
    chosen = {"W.": "West", "E.": "East", "Airport": ""}
    rows, reading = promises_in(path, stations=chosen)
    assert rows == BOTH_WAYS[:1] and reading.unknown_stations.keys() == chosen.keys()


def test_several_days_are_never_mixed(tmp_path):
    rows = "Weekday,West,East,5:30,23:00\nSunday,West,East,7:00,22:00"
    path = write_csv(tmp_path / "t.csv", "day," + HEADER + rows)
    with pytest.raises(Question):
        promises_in(path)
    assert promises_in(path, day="weekday")[0] == BOTH_WAYS[:1]
    poster = ",To East,,To East,\nStation,First,Last,First,Last\nWest,5:30,23:00,7:00,22:00"
    with pytest.raises(InputError, match=r"D1.*one day"):
        promises_in(write_csv(path, poster))


def test_a_folder_that_is_written_over_keeps_no_old_promises(tmp_path):
    write_scenario_folder(replace(example("worked"), first_last=BOTH_WAYS), tmp_path)
    assert load_scenario(tmp_path).first_last == BOTH_WAYS
    write_scenario_folder(example("worked"), tmp_path)
    assert load_scenario(tmp_path) == example("worked")


def test_the_command_writes_the_clean_table(tmp_path, capsys):
    source = write_csv(tmp_path / "in.csv", "车站,方向,首班,末班\nEast,下行,5:45,0:15")
    arguments = ["import", "first-last", str(source), "--out", str(tmp_path / "out.csv")]
    assert main(arguments) == 2
    assert "Import the stations first" in capsys.readouterr().err
    assert main([*arguments, "--scenario", str(WORKED_EXAMPLE)]) == 0
    assert (tmp_path / "out.csv").read_text() == HEADER + "East,West,05:45,24:15\n"
    assert "“下行” is read as towards West." in capsys.readouterr().out
