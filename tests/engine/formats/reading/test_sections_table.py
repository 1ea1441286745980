"""The sections table as planners type it."""

import shutil
from dataclasses import replace

import pytest

from engine import InputError, load_scenario
from engine.bundled import example_folder
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.imports.line.sections import read_sections
from engine.formats.tables.files.book import Book
from engine.formats.tables.reading import Reading
from engine.model.line import Section, Station
from engine.model.scenario import Scenario
from tests.lines import example
from tests.tables import faults, write_csv, write_xlsx

HEADER = "from,to,km,run_up_s,run_down_s\n"
LINE = Scenario([Station(name) for name in ("West", "Market", "East", "Quay")])
FORK = (
    Section("West", "Market", 1.5, 90, 95),
    Section("Market", "East", 2, 150, 150),
    Section("Market", "Quay", 0.75, 60, 60),
)
TWO_ROWS = "West,Market,1.5,90,95\nMarket,East,2,150,150\n"


def read(path, scenario=LINE):
    book, reading = Book(path), Reading(scenario=scenario)
    return read_sections(book.sheet(book.names[0]), reading), reading.remarks()


@pytest.mark.parametrize(
    "table",
    [
        HEADER + TWO_ROWS + "Market,Quay,0.75,60,60",
        "Line 2\n\nFrom station,To station,Length (m),Running time up,Running time down\n"
        "west ,MARKET,1500,1:30,1:35\nMarket,East,2000,2:30,2:30\nMarket,Quay,750,1:00,1 min\n"
        "Total,,4250,5:00,5:05\n\nNote: draft",
        "起点站,终点站,区间长度(公里),上行运行时间(秒),下行运行时间(秒)\nWest,Market,1.5,90,95\n"
        "Market,East,2,2分30秒,150\nMarket,Quay,750米,60,60",
        "To,From,Distance,Run time\nMarket,West,1.5,90\nEast,Market,2,150\nQuay,Market,0.75,60\n"
        "West,Market,1.5,95",
    ],
)
def test_the_same_sections_however_they_are_typed(tmp_path, table):
    assert read(write_csv(tmp_path / "a.csv", table))[0] == FORK
    assert read(write_xlsx(tmp_path / "a.xlsx", {"A": table}), Scenario())[0][0].km == 1.5


@pytest.mark.parametrize(
    ("row", "cell", "cause"),
    [
        ("Market,Quey,1,60,60", "B4", "Is it “Quay”?"),
        (",Quay,1,60,60", "A4", "a station is needed"),
        ("Market,Quay,,60,60", "C4", "length from Market to Quay is missing"),
        ("Market,Quay,1,60,", "E4", "running time from Quay to Market is missing"),
        ("Market,Quay,1,soon,60", "D4", "not a number"),
        ("Market,Quay,-1,60,60", "C4", "below 0"),
        ("Quay,Quay,1,60,60", "B4", "not Quay twice"),
        ("East,Market,1,60,60", "B4", "One row serves both ways"),
        ("", "", "No section joins Quay"),
        ("Market,Quay,1,60,60\nEast,Quay,1,60,60", "B5", "branches or be one ring, but not both"),
        ("East,Quay,1,60,60\nWest,Quay,1,60,60", "A5", "the same way round"),
    ],
)
def test_a_fault_is_told_at_its_cell(tmp_path, row, cell, cause):
    with pytest.raises(InputError, match=r"a\.xlsx, sheet Track") as error:
        read(write_xlsx(tmp_path / "a.xlsx", {"Track": HEADER + TWO_ROWS + row}))
    assert list(faults(error)) == [cell] and cause in faults(error)[cell]


def test_a_missing_column_is_one_fault(tmp_path):
    with pytest.raises(InputError, match="needs a column headed “Length”") as error:
        read(write_csv(tmp_path / "a.csv", "from,to,run\nWest,Market,90\nMarket,East,80"))
    assert len(error.value.problems) == 1


def test_a_row_back_to_front_is_pointed_out(tmp_path):
    _, notes = read(write_csv(tmp_path / "a.csv", HEADER + TWO_ROWS + "Quay,East,1,60,60"))
    assert len(notes) == 1 and "No train can run through East" in notes[0]


@pytest.mark.parametrize("name", ["branches", "ring", "express"])
def test_the_examples_load_and_are_written_with_their_own_columns(tmp_path, name):
    assert load_scenario(name) == example(name)
    write_scenario_folder(example(name), tmp_path)
    assert load_scenario(tmp_path) == example(name)
    assert (tmp_path / "sections.csv").exists() == (name != "express")
    assert ("run_up_s" in (tmp_path / "stations.csv").read_text()) == (name == "express")


def test_an_earlier_exports_sections_do_not_pass_for_a_straight_lines(tmp_path):
    write_scenario_folder(example("ring"), tmp_path)
    write_scenario_folder(example("worked"), tmp_path)
    assert load_scenario(tmp_path) == example("worked")


def test_the_stations_own_distances_are_kept_but_not_used(tmp_path):
    ring = example("ring")
    stations = [replace(s, km=k, run_up_s=60 * bool(k)) for k, s in enumerate(ring.stations)]
    write_scenario_folder(ring := replace(ring, stations=stations), tmp_path)
    notes = []
    assert load_scenario(tmp_path, notify=notes.append) == ring
    assert any("taken from the sections" in note for note in notes)


def test_a_ring_without_its_sections_is_told_to_have_them(tmp_path):
    shutil.copytree(example_folder("ring"), tmp_path, dirs_exist_ok=True)
    (tmp_path / "sections.csv").unlink()
    with pytest.raises(InputError, match="in a table called “sections”"):
        load_scenario(tmp_path)
    write_csv(tmp_path / "stations.csv", "station,km,run\nA,0,60\nB,1,60\nC,2,60\nA,3")
    with pytest.raises(InputError, match="cell A5: For a ring, list each station once"):
        load_scenario(tmp_path)


def test_a_fault_in_the_sections_is_not_blamed_on_the_stations_too(tmp_path):
    shutil.copytree(example_folder("ring"), tmp_path, dirs_exist_ok=True)
    write_csv(tmp_path / "sections.csv", HEADER + "R01,R02,1,60,x")
    with pytest.raises(InputError) as error:
        load_scenario(tmp_path)
    assert [(p.file, p.cell) for p in error.value.problems] == [("sections.csv", "E2")]
