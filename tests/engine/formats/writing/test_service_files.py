from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import Band, InputError, ServicePlan, evaluate, load_service_plan, write_service_plan
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.outputs import write_timetable
from engine.formats.project_file import write_project
from engine.formats.sources import load_case
from engine.model.project import Case, Project
from tests.awkward import NAMES
from tests.lines import example, worked_timetable

LINE = example("worked")
PLAN = ServicePlan(
    [
        Band(21_600, 22_800, 600, [("West", "East"), ("Market", "West")], locked=True),
        Band(22_800, 88_200, 900, (), "up"),
        Band(22_800, 88_200, 720, (), "down"),
    ]
)


@st.composite
def plans(draw):
    names = draw(st.permutations(NAMES))[:3]
    stations = [replace(s, name=name) for s, name in zip(LINE.stations, names, strict=True)]
    full, short = (names[0], names[2]), (names[1], names[0])
    cycles = st.sampled_from([(), (short,), (full, short), (full, full), (short, full, full)])
    edges = sorted(draw(st.sets(st.integers(4 * 3600, 27 * 3600), min_size=2, max_size=6)))
    bands = [
        Band(start, end, draw(st.integers(20, 7200)), draw(cycles), way, draw(st.booleans()))
        for start, end in pairwise(edges)
        for way in draw(st.sampled_from([["both"], ["up"], ["up", "down"]]))
    ]
    return replace(LINE, stations=stations), ServicePlan(bands)


@settings(max_examples=40)
@given(plans(), st.sampled_from([".csv", ".xlsx"]))
def test_any_plan_comes_back_exactly_and_without_remark(tmp_path, drawn, suffix):
    (scenario, plan), notes = drawn, []
    write_service_plan(plan, scenario, path := tmp_path / f"plan{suffix}")
    assert (load_service_plan(path, scenario, notify=notes.append), notes) == (plan, [])


def test_the_stations_are_spelled_out_and_unused_columns_left_out(tmp_path):
    write_service_plan(ServicePlan([Band(21_600, 88_200, 210)]), LINE, tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().split() == [
        "start,end,headway_s,from,to",
        "06:00,24:30,210,West,East",
    ]


def test_a_workbook_a_folder_and_a_project_hold_the_plan(tmp_path):
    write_timetable(evaluate(LINE, worked_timetable()), tmp_path / "a.xlsx", service=PLAN)
    write_scenario_folder(LINE, tmp_path / "line", service=PLAN)
    write_project(Project([Case("A", LINE, service=PLAN)]), tmp_path / "a.railplan")
    for name in ("a.xlsx", "line", "a.railplan"):
        case = load_case(tmp_path / name)
        assert (case.service, case.scenario.periods) == (PLAN, LINE.periods)
    for name in ("a.xlsx", "line/service.csv", "a.railplan"):
        assert load_service_plan(tmp_path / name, LINE) == PLAN
    write_scenario_folder(LINE, tmp_path / "line", service=ServicePlan())
    assert load_case(tmp_path / "line").service == ServicePlan()


def test_a_workbook_without_a_plan_says_so(tmp_path):
    write_timetable(evaluate(LINE, worked_timetable()), tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="no sheet “service”"):
        load_service_plan(tmp_path / "a.xlsx", LINE)


def test_a_scenario_opens_with_a_plan_that_is_unfinished_or_unreadable(tmp_path):
    overlapping, notes = ServicePlan([Band(21_600, 23_000, 600), Band(22_000, 24_000, 300)]), []
    write_scenario_folder(LINE, tmp_path, service=overlapping)
    assert load_case(tmp_path, notes.append).service == overlapping
    (tmp_path / "service.csv").write_text("start,end,headway_s\n6:00,7:00,soon")
    assert load_case(tmp_path, notes.append).service == ServicePlan()
    assert "overlaps" in notes[0] and "service.csv, cell C2" in notes[-1]
