from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from engine import Timetable, evaluate
from engine.model.project import Case, Project
from tests.lines import shuttle_timetable
from tests.shapes import roomy


@pytest.fixture
def project(project):
    line = roomy(project.case.scenario)
    today = replace(project.case, name="Today", scenario=line, timetable=shuttle_timetable(line))
    return Project((Case("Other", line), today), current=1)


def test_the_plan_goes_beside_todays_in_one_step_and_compare_opens(
    window, document, qtbot, finish_jobs
):
    bare = (replace(trip, duty="", unit="") for trip in document.timetable)
    document.edit("As published", timetable=Timetable(tuple(bare)))
    before = document.project
    qtbot.mouseClick(window.project_view.side.improving.best, Qt.MouseButton.LeftButton)
    finish_jobs()
    _, today, new = document.project.cases
    page = window.project_view.pages["compare"].content
    qtbot.waitUntil(page.pdf.isEnabled)
    assert (page.baseline.currentText(), page.subject.currentText()) == (today.name, new.name)
    assert window.project_view.page == "compare" and new.name == "Today (improved)"
    assert (
        new.scenario.parameters.fleet_limit
        == evaluate(today.scenario, today.timetable).figures.units
    )
    assert all(trip.unit for trip in today.timetable) and not document.evaluation.conflicts
    document.undo_stack.undo()
    assert document.project == before


def test_today_is_kept_as_it_was_searched_if_it_changes_meanwhile(window, document, finish_jobs):
    searched = document.timetable
    window.commands.search.improve.trigger()
    document.edit("No trains", timetable=Timetable())
    finish_jobs()
    _, edited, today, _ = document.project.cases
    assert (len(edited.timetable), today.name, today.timetable) == (0, "Today (today)", searched)


def test_nothing_is_added_when_nothing_better_is_found(
    window, document, finish_jobs, message_boxes, monkeypatch
):
    monkeypatch.setattr("engine.search.solver._first", lambda task: None)
    before = document.project
    window.commands.search.fewest_km.trigger()
    finish_jobs()
    assert document.project == before and "Nothing better" in str(message_boxes.shown)


def test_it_is_offered_only_with_a_timetable(window, document):
    assert window.project_view.side.improving.isVisible()
    document.switch_to(0)
    assert not window.project_view.side.improving.isVisible()
