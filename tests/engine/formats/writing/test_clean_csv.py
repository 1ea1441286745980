import csv
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.formats.clean_csv import write_demand_csv, write_scenario_folder, write_timetable_csv
from engine.formats.formula_guard import guarded, unguarded
from engine.formats.sources import load_case, load_timetable
from engine.model.demand import Demand
from engine.model.timetable import Assumed, Timetable
from tests.awkward import awkward_plan, operated_plan
from tests.lines import WORKED_EXAMPLE, example, worked_timetable


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_the_worked_example_is_written_as_it_was_given(tmp_path):
    write_scenario_folder(example("worked"), tmp_path / "new" / "line", worked_timetable())
    for name in ("periods", "demand", "parameters", "timetable"):
        written, given = (rows(f / f"{name}.csv") for f in (tmp_path / "new/line", WORKED_EXAMPLE))
        assert (written[0], sorted(written)) == (given[0], sorted(given))
    stations = rows(tmp_path / "new/line/stations.csv")
    assert [row[:7] for row in stations] == rows(WORKED_EXAMPLE / "stations.csv")


@pytest.mark.parametrize("seed", range(3))
def test_a_folder_reads_back_the_same(tmp_path, seed):
    scenario, timetable = awkward_plan(seed)
    write_scenario_folder(scenario, tmp_path, timetable)
    assert load_case(tmp_path).scenario == scenario
    unpinned = Timetable([replace(trip, pinned=False) for trip in timetable])
    assert load_timetable(tmp_path / "timetable.csv") == unpinned


def test_no_cell_starts_as_a_formula_does(tmp_path):
    scenario, timetable = awkward_plan()
    write_scenario_folder(scenario, tmp_path, timetable)
    cells = {cell for path in tmp_path.iterdir() for row in rows(path) for cell in row}
    assert {"'=1+1", "'@home", "'=S1", "'-d", "'+u"} <= cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


@pytest.mark.parametrize("name", ["West", "'s-Hertogenbosch", "A-B", "-1", "-", "北大街", "1+1"])
def test_ordinary_names_are_untouched(name):
    assert guarded(name) == unguarded(name) == name


@given(st.text("'=+-@ \t1a.", max_size=5))
def test_guarding_can_always_be_undone(name):
    assert unguarded(guarded(name)) == name


def test_only_a_file_with_foreign_letters_gets_the_mark_that_excel_needs(tmp_path):
    write_timetable_csv(worked_timetable(), tmp_path / "plain.csv")
    write_demand_csv(Demand.from_rows([(0, 90_030, "北", "南", 0.1 + 0.2)]), tmp_path / "d.csv")
    assert (tmp_path / "plain.csv").read_bytes().startswith(b"trip,")
    assert (tmp_path / "d.csv").read_bytes().startswith(b"\xef\xbb\xbfstart,")
    assert rows(tmp_path / "d.csv")[1] == ["00:00", "25:00:30", "北", "南", "0.30000000000000004"]


def test_what_was_assumed_is_kept_unless_the_file_has_only_the_standard_columns(tmp_path):
    path, notes = tmp_path / "plan.csv", []
    scenario, timetable = operated_plan()
    timetable = timetable.assuming(Assumed.UNITS, Assumed.EMPTY_RUNS)
    write_timetable_csv(timetable, path)
    read = load_timetable(path, scenario, notify=notes.append)
    assert (read, read.assumed, notes) == (timetable, timetable.assumed, [])
    path.write_text("Our plan\n" + path.read_text().replace("assumed", " Assumed"))
    assert load_timetable(path, scenario).assumed == timetable.assumed
    write_timetable_csv(worked_timetable().assuming(Assumed.UNITS), path)
    assert path.read_text().splitlines()[0] == "trip,duty,unit,station,arrival,departure"


@pytest.mark.parametrize("part", ["name", "duty", "unit"])
@pytest.mark.parametrize("name", ["Total", "合计", "Peak total"])
def test_a_train_may_be_named_like_a_row_of_totals(tmp_path, part, name):
    first, *others = worked_timetable()
    timetable, path = Timetable([replace(first, **{part: name}), *others]), tmp_path / "t.csv"
    write_timetable_csv(timetable, path)
    assert load_timetable(path) == timetable
    with path.open("a", encoding="utf-8") as file:
        file.write("Total,,,\nTotal,12,,\nTotal,-,,\nU1,Total,,\n")
    assert load_timetable(path) == timetable
