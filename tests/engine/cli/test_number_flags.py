from dataclasses import replace
from pathlib import Path

import pytest

from engine import Numbering, load_timetable, number_trains
from engine.formats.project_file import read_project, write_project
from engine.model.project import Case, Project
from engine.model.timetable import NameSource
from tests.lines import WORKED_EXAMPLE, example, worked_timetable
from tests.tables import write_csv

WORKED = str(WORKED_EXAMPLE)
SCHEME = ("--number-prefix=P", "--number-directions=up-odd")


def names(path):
    return [trip.name for trip in load_timetable(path)]


def test_build_and_solve_follow_the_scheme_and_keep_a_pinned_number(railplan):
    write_csv(Path("service.csv"), "start,end,headway_s\n6:00,6:45,600")
    assert railplan("build", WORKED, "service.csv", "--out=day.csv", *SCHEME)[0] == 0
    day = load_timetable("day.csv")
    ups = [trip.name for trip in day if trip.stations[0] == "West" and not trip.empty]
    assert ups == ["P001", "P003", "P005", "P007"]
    pin = ("--start=day.csv", "--pin=P005", "--number-prefix=Q", "--moves=50")
    assert railplan("solve", WORKED, "--out=new.csv", *pin)[0] == 0
    new = load_timetable("new.csv")
    assert new.trip("P005").departures == day.trip("P005").departures
    assert {t.name[:2] for t in new if not t.empty} == {"P0", "QU", "QD"}


def test_a_project_keeps_its_scheme_and_typed_numbers_and_commands_use_them(railplan):
    line, scheme = example("worked"), Numbering(prefix="=", directions="none")
    day = number_trains(line, worked_timetable(), scheme).renamed({"=002": "7"}, NameSource.TYPED)
    project = Project([Case("x", line, day, numbering=scheme)])
    write_project(project, "p.railplan")
    again = read_project("p.railplan")
    assert again == project
    assert [t.name_source for t in again.case.timetable] == [t.name_source for t in day]
    railplan("solve", "p.railplan", "--moves=20", "--out=new.csv")
    assert names("new.csv")[:2] == ["=001", "=002"]
    railplan("export", "p.railplan", "p.railplan", "--out=same.csv")
    assert names("same.csv")[:2] == ["=001", "7"]
    _, text = railplan("export", "p.railplan", "p.railplan", "--out=anew.csv", "--number-first=5")
    assert names("anew.csv")[:2] == ["=005", "=006"] and "the scheme replaces: 1." in text


@pytest.mark.parametrize("out", ["day.csv", "day.xlsx"])
def test_numbers_are_text_in_every_file(railplan, out):
    day = worked_timetable()
    day = day.renamed(
        dict(zip(day.index, ["007", "=1", "1E3", "7"], strict=False)), NameSource.TYPED
    )
    write_project(Project([replace(Case("x", example("worked")), timetable=day)]), "p.railplan")
    assert railplan("export", "p.railplan", "p.railplan", "--out", out)[0] == 0
    assert load_timetable(out) == day


def test_a_wrong_value_names_its_flag(railplan):
    code, text = railplan("solve", WORKED, "--out=x.csv", "--number-digits=many")
    assert code == 2 and "--number-digits: " in text and "“many” is not a number" in text
