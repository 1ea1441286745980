from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from engine.model.timetable import Timetable
from railplan_gui.jobs import running_jobs
from railplan_gui.project.cases import blank_project
from railplan_gui.project.workspace import Workspace

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def long_run(window, workspace, document, qtbot):
    """A search that is under way, and would go on for hours."""
    document.edit("Search for long", options=replace(document.case.options, moves=10**11))
    document.undo_stack.setClean()
    window.commands.search.optimise.trigger()
    qtbot.waitUntil(lambda: len(workspace.optimiser.history) > 0, timeout=60_000)
    return workspace.optimiser


def test_optimise_gives_a_plan_its_summary_and_one_undo_step(
    window, document, qtbot, press, finish_jobs
):
    before = document.project
    qtbot.mouseClick(window.tool_bar.optimise, LEFT)
    assert not window.tool_bar.optimise.isEnabled()
    finish_jobs()
    summary, figures = window.project_view.side.summary, document.evaluation.figures
    assert document.timetable != before.case.timetable
    assert summary.verdict.text() == "No conflicts"
    assert summary.values["trips"].text() == str(figures.trips)
    assert summary.values["controllable_cost"].text() == f"{figures.controllable_cost:,.0f}"
    assert summary.gap.text().startswith("No plan without short turns can be more than")
    press(window, "Ctrl+Z")
    assert document.project == before


def test_a_search_is_not_shown_once_its_plan_is_undone(window, document, finish_jobs):
    document.edit("No trains", timetable=Timetable(()))
    window.commands.search.optimise.trigger()
    finish_jobs()
    assert window.project_view.side.run.isVisible()
    document.undo_stack.undo()
    assert not window.project_view.side.run.isVisible()


def test_the_bound_holds_until_the_scenario_changes(window, document, qtbot, finish_jobs):
    summary = window.project_view.side.summary
    window.commands.search.optimise.trigger()
    finish_jobs()
    claim = summary.gap.text()
    document.edit("Cheaper", scenario=document.scenario.with_parameters(train_cost_per_min=1))
    assert not summary.gap.isVisible()
    qtbot.mouseClick(summary.prove, LEFT)
    finish_jobs()
    assert summary.gap.isVisible() and summary.gap.text() != claim
    document.undo_stack.undo()
    assert summary.gap.text() == claim


def test_a_run_shows_its_progress_and_stop_keeps_the_best_so_far(
    window, document, long_run, qtbot, finish_jobs
):
    panel, before = window.project_view.side.run, document.timetable
    qtbot.waitUntil(lambda: panel.plot.isVisible() and bool(panel.tried.text()))
    assert len(panel.plot.current.getData()[0]) > 0
    qtbot.mouseClick(panel.stop, LEFT)
    finish_jobs()
    assert document.timetable != before
    assert not document.evaluation.conflicts
    assert panel.title.text().startswith("Stopped")
    assert not panel.plot.isVisible()
    qtbot.mouseClick(panel.show_plot, LEFT)
    assert panel.plot.isVisible() and panel.cost_note.isVisible()
    assert window.project_view.side.summary.prove.isVisible()


def test_an_impossible_scenario_is_refused_and_the_plan_is_kept(
    window, document, message_boxes, finish_jobs
):
    stations = [replace(station, depot_units=0) for station in document.scenario.stations]
    document.edit("No depots", scenario=replace(document.scenario, stations=stations))
    before = document.project
    window.commands.search.optimise.trigger()
    finish_jobs()
    assert "depot" in message_boxes.shown[0]
    assert "depot" in window.project_view.side.run.note.text()
    assert document.project is before
    assert window.commands.search.optimise.isEnabled()
    document.undo_stack.undo()
    assert not window.project_view.side.run.isVisible()


def test_an_edit_during_a_run_is_kept_and_so_is_the_plan(document, long_run, finish_jobs):
    searched = document.scenario
    document.edit("Smaller trains", scenario=searched.with_parameters(capacity=10))
    edited = document.case
    long_run.stop()
    finish_jobs()
    assert document.case == edited
    added = document.project.cases[1]
    assert (added.name, added.scenario) == ("Base (optimised)", searched)
    assert added.timetable == long_run.solution.timetable


def test_the_plan_goes_to_the_scenario_searched_after_a_switch(
    window, document, long_run, typed, finish_jobs
):
    before = document.timetable
    typed.append("Other")
    window.commands.scenarios.duplicate.trigger()
    long_run.stop()
    finish_jobs()
    assert (document.case.name, document.timetable) == ("Other", before)
    assert document.project.cases[0].timetable == long_run.solution.timetable


def test_a_scenario_renamed_during_its_run_gets_the_plan(document, long_run, finish_jobs):
    document.edit("Rename", name="Winter")
    long_run.stop()
    finish_jobs()
    assert [(c.name, c.timetable) for c in document.project.cases] == [
        ("Winter", long_run.solution.timetable)
    ]


def test_another_project_never_gets_the_plan(window, document, long_run, finish_jobs):
    window.commands.files.new.trigger()
    finish_jobs()
    assert document.project == blank_project()


def test_closing_during_a_run_ends_it(window, document, long_run, finish_jobs):
    before = document.project
    assert window.close()
    assert all(job.stopping for job in running_jobs())
    finish_jobs()
    assert document.project is before


@pytest.mark.parametrize("command", ["reoptimise", "optimise"])
def test_pinned_trips_keep_their_times(command, window, document, message_boxes, finish_jobs):
    window.commands.search.optimise.trigger()
    finish_jobs()
    pinned = replace(document.timetable.trips[5].shifted(7), pinned=True)
    document.edit("Pin", timetable=document.timetable.with_trips([pinned]))
    message_boxes.answers = ["Keep the pinned trips"]
    getattr(window.commands.search, command).trigger()
    finish_jobs()
    assert [t.departures for t in document.timetable if t.pinned] == [pinned.departures]
    assert not document.evaluation.conflicts


def test_the_options_beside_optimise_edit_the_scenario(window, document, qtbot):
    bar = window.tool_bar
    bar.short_turns.click()
    qtbot.keyClick(bar.headways, Qt.Key.Key_Down)
    assert (document.case.options.short_turns, document.case.options.headways) == (True, "regular")
    document.undo_stack.setIndex(0)
    assert (bar.short_turns.isChecked(), bar.headways.currentData()) == (False, "free")


def test_a_plan_is_not_priced_before_the_kernels_are_ready(project, monkeypatch, finish_jobs):
    workspace = Workspace()
    with monkeypatch.context() as patch:
        patch.setattr("engine.evaluation.evaluate", None)
        workspace.open(project)
    assert workspace.document.evaluation is None
    assert "Getting ready" in workspace.document.obstacle
    workspace.warm_up.begin()
    finish_jobs()
    assert workspace.document.evaluation.timetable is project.case.timetable


def test_a_search_that_waits_for_the_compiler_can_be_stopped(project, finish_jobs):
    workspace = Workspace()
    workspace.open(project)
    workspace.optimiser.start()
    workspace.optimiser.stop()
    finish_jobs()
    assert not workspace.optimiser.running
    assert workspace.document.project is project


def test_the_checklist_leads_to_what_is_missing(window, workspace, document, project, qtbot):
    checklist = window.project_view.side.checklist
    workspace.open(blank_project())
    assert checklist.isVisible()
    assert checklist.notes["stations"].text() == "A line needs at least two stations."
    qtbot.mouseClick(checklist.links["periods"], LEFT)
    assert window.project_view.page == "periods"
    document.edit("Fill in", scenario=project.case.scenario, timetable=Timetable())
    assert checklist.notes["periods"].text() == "Service from 06:00 to 08:00."
