"""What Railplan writes, it reads back."""

import datetime as dt
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import example as with_example
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.cli.main import main
from engine.edits.line.stations import rewrite_stations
from engine.evaluation import evaluate
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.project_file import write_project
from engine.formats.sources import load_case, load_project, load_timetable
from engine.formats.workbook import write_template, write_workbook
from engine.formats.workbook.template import sample_line
from engine.model.demand import Demand
from engine.model.line import FirstLast, Period
from engine.model.project import Case, Project
from engine.model.timetable import Timetable
from engine.text import set_translator
from tests.lines import example, generated_line, operated_line, shuttle_timetable, worked_timetable
from tests.shapes import SHAPES, mixed_line, wandering_trains

AWKWARD = ["=1+1", "<b>", "-", "@home", "'=x", "007", "12", "Trip", "station", "arr"]
AWKWARD += [
    "a,b",
    'say "hi"',
    "钟楼",
    "#1",
    "Note",
    "X",
    "V",
    "West dep",
    "Sunday",
    "A",
    "a",
    "Platform",
]


def both_ways(folder, scenario, timetable):
    write_workbook(evaluate(scenario, timetable), folder / "plan.xlsx")
    write_scenario_folder(scenario, folder / "csv", timetable)
    return folder / "plan.xlsx", folder / "csv"


def assert_comes_back(folder, scenario, timetable):
    workbook, tables = both_ways(folder, scenario, timetable)
    for source in (workbook, tables):
        case = load_case(source)
        assert case.scenario == scenario
        assert case.timetable == timetable
    assert load_timetable(workbook) == timetable


@settings(max_examples=10)
@given(st.integers(0, 10_000))
def test_generated_lines(tmp_path, seed):
    scenario = generated_line(seed)
    assert_comes_back(tmp_path, scenario, shuttle_timetable(scenario, 900))


@settings(max_examples=10)
@given(st.integers(0, 10_000), st.sets(st.integers(0, 12)))
@with_example(0, set(range(100)))
def test_an_operators_rules_and_any_trips_empty(tmp_path, seed, empty):
    scenario = operated_line(seed)
    trips = shuttle_timetable(scenario, 900)
    timetable = Timetable([replace(trip, empty=row in empty) for row, trip in enumerate(trips)])
    assert_comes_back(tmp_path, scenario, timetable)


@pytest.mark.parametrize("shape", [*SHAPES, mixed_line])
@settings(max_examples=6)
@given(seed=st.integers(0, 10_000), trains=st.sampled_from([1, 8]))
def test_any_trips_on_a_line_of_any_shape(tmp_path, shape, seed, trains):
    scenario = shape(seed, hours=1)
    assert_comes_back(tmp_path, scenario, wandering_trains(scenario, seed, trains))


@settings(max_examples=10)
@given(st.lists(st.sampled_from(AWKWARD), min_size=3, max_size=3, unique=True))
@with_example(["=1+1", "<b>", "'=x"])
@with_example(["Empty run", "Type", "to Type"])
@with_example(["Down", "First", "Up"])
def test_awkward_names(tmp_path, names):
    case = Case("Base", example("worked"), worked_timetable())
    promises = [FirstLast("West", "East", 22_000), FirstLast("East", "Market", last=23_000)]
    case = replace(case, scenario=replace(case.scenario, first_last=promises))
    stations = [replace(s, name=n) for s, n in zip(case.scenario.stations, names, strict=True)]
    case = rewrite_stations(case, stations).case
    trips = list(case.timetable)
    trips[:3] = [
        replace(t, name=n, duty=n, unit=n, empty=n < "a")
        for t, n in zip(trips, names, strict=False)
    ]
    assert_comes_back(tmp_path, case.scenario, Timetable(trips))


@pytest.mark.parametrize("hours", [-6 - 1 / 6, 17.75, 30])
def test_days_that_start_at_midnight_or_run_past_it(tmp_path, hours):
    shift = round(hours * 3600)
    trips = Timetable([trip.shifted(shift) for trip in worked_timetable()])
    day = Period(trips.trips[0].start, trips.trips[-1].end)
    demand = Demand.from_rows([(day.start, day.end, "West", "East", 0.1 + 0.2)])
    assert_comes_back(tmp_path, replace(example("worked"), periods=[day], demand=demand), trips)


def test_one_short_trip_and_no_demand(tmp_path):
    scenario = replace(example("worked"), demand=Demand())
    assert_comes_back(tmp_path, scenario, Timetable([worked_timetable().trip("D2")]))


def test_pins_and_another_language(tmp_path):
    timetable = worked_timetable()
    timetable = timetable.with_trips([replace(timetable.trip("D2"), pinned=True)])
    set_translator(lambda text: f"译{text}")
    try:
        workbook, _ = both_ways(tmp_path, example("worked"), timetable)
    finally:
        set_translator(str)
    assert load_case(workbook) == Case("plan", example("worked"), timetable)


@pytest.mark.parametrize("typed", [dt.time(6, 13), dt.timedelta(minutes=373), "6:13", 373 / 1440])
def test_a_time_changed_in_excel_comes_back_changed(tmp_path, typed):
    workbook, _ = both_ways(tmp_path, example("worked"), worked_timetable())
    edited = openpyxl.load_workbook(workbook)
    market = next(row[0] for row in edited["Up"] if row[0].value == "Market")
    market.offset(1, 2).value = typed  # The first train's departure.
    edited.save(workbook)
    first = worked_timetable().trip("U1")
    changed = replace(first, departures=(first.start, 373 * 60, first.end))
    assert load_timetable(workbook, example("worked")) == worked_timetable().with_trips([changed])


def test_the_command_imports_an_exported_workbook(tmp_path):
    workbook, tables = both_ways(tmp_path, example("worked"), worked_timetable())
    for kind in ("timetable", "demand"):
        assert main(["import", kind, str(workbook), "--out", str(tmp_path / "out.csv")]) == 0
        assert (tmp_path / "out.csv").read_bytes() == (tables / f"{kind}.csv").read_bytes()


def test_the_template_and_a_project_file(tmp_path):
    write_template(tmp_path / "template.xlsx")
    assert load_case(tmp_path / "template.xlsx").scenario == sample_line()
    project = Project([Case("Base", example("worked"), worked_timetable())])
    write_project(project, tmp_path / "p.railplan")
    assert load_project(tmp_path / "p.railplan") == project
    assert load_timetable(tmp_path / "p.railplan") == worked_timetable()
