from dataclasses import replace

import pytest

from engine.edits.line import stations as edits
from engine.edits.metro_defaults import default_promises, has_default_promises
from engine.edits.promises.first_last import fill_in
from engine.model.line import FirstLast
from engine.model.project import Case, Project
from railplan_gui.project.cases import blank_project
from railplan_gui.project.document import Document
from tests.lines import generated_line, shuttle_timetable

LINE = generated_line(1, stations=5, hours=3)


def change(document, **tables):
    document.edit("Edit", scenario=replace(document.scenario, **tables))


def retype_the_line(document):
    gone = edits.delete_stations(document.case, range(len(document.scenario.stations)))
    document.edit_project("Delete", document.project.with_case(gone.case))
    change(document, stations=LINE.stations)


@pytest.fixture
def new():
    return Document(blank_project())


@pytest.fixture
def typed_in(new):
    change(new, periods=LINE.periods)
    change(new, parameters=replace(new.scenario.parameters, run_margin=0))
    change(new, stations=LINE.stations)
    return new


def test_promises_come_with_the_stations_in_the_same_undo_step(typed_in):
    assert [(row.station, row.first) for row in typed_in.scenario.first_last] == [
        ("S0", LINE.opens),
        ("S4", LINE.opens),
    ]
    typed_in.undo_stack.undo()
    assert typed_in.scenario.first_last == ()
    change(typed_in, stations=LINE.stations[:3])
    assert [row.station for row in typed_in.scenario.first_last] == ["S0", "S2"]


def test_they_follow_the_day_the_demand_and_a_line_that_is_typed_again(typed_in):
    before = typed_in.scenario.first_last[0].last
    change(typed_in, periods=LINE.periods[:-1])
    assert typed_in.scenario.first_last[0].last == before - 3600
    change(typed_in, demand=LINE.demand)
    assert has_default_promises(typed_in.scenario)
    retype_the_line(typed_in)
    assert has_default_promises(typed_in.scenario)


def test_they_still_follow_in_a_project_that_is_opened_again(typed_in):
    reopened = Document(Project([Case("Saved", replace(typed_in.scenario))]))
    change(reopened, periods=LINE.periods[1:])
    assert reopened.scenario.first_last[0].first == LINE.periods[1].start


@pytest.mark.parametrize("own", [(), (FirstLast("S1", "S0", 7 * 3600),)])
def test_once_the_planner_has_changed_them_they_are_left_alone(typed_in, own):
    change(typed_in, first_last=own)
    change(typed_in, periods=LINE.periods[1:])
    assert typed_in.scenario.first_last == own
    retype_the_line(typed_in)
    assert typed_in.scenario.first_last == ()
    typed_in.undo_stack.setIndex(3)
    change(typed_in, periods=LINE.periods[1:])
    assert typed_in.scenario.first_last == default_promises(typed_in.scenario)


def test_an_opened_file_never_gains_any(new):
    new.open(Project([Case("File", LINE)]))
    retype_the_line(new)
    assert new.scenario.first_last == ()


def test_a_whole_scenario_or_a_timetable_imported_into_a_new_project_gains_none(new):
    new.edit("Import", scenario=LINE)
    assert new.scenario == LINE
    new.undo_stack.undo()
    line = replace(new.scenario, stations=LINE.stations, periods=LINE.periods)
    new.edit("Import", scenario=line, timetable=shuttle_timetable(LINE))
    assert new.scenario.first_last == ()


def test_rows_filled_in_along_the_line_follow_too(typed_in):
    change(typed_in, first_last=fill_in(typed_in.scenario, {"S2"}))
    change(typed_in, periods=LINE.periods[1:])
    assert [row.first // 3600 for row in typed_in.scenario.first_last] == [7] * 4
