from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.edits.timetable.trips import delete_trips
from engine.model.line import Period
from railplan_gui.views.actions import plan as actions
from railplan_gui.views.actions.completing import PlacesDialog

LEFT = Qt.MouseButton.LeftButton


def with_one_gap(desk):
    periods = [replace(desk.document.scenario.periods[0], max_headway_s=600)]
    desk.change(delete_trips(desk.plan, {"U004", "D004"}), periods=periods)


def test_one_gap_along_the_line_is_one_entry_which_opens(desk):
    with_one_gap(desk)
    desk.conflicts.rule_box.setCurrentIndex(desk.conflicts.rule_box.findData("max_headway"))
    view, model = desk.conflicts.view, desk.conflicts.model
    assert model.rowCount() == 2
    assert model.index(0).data().endswith("It happens at 3 stations.")
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(model.index(0)).center())
    assert (model.rowCount(), desk.document.selection) == (5, {"U003", "U005"})
    QTest.keyClick(view, Qt.Key.Key_Left)
    assert model.rowCount() == 2
    QTest.keyClick(view, Qt.Key.Key_Right)
    with_one_gap(desk)
    assert model.rowCount() == 5


def test_the_rules_are_taken_from_the_timetable_after_a_question(desk, finish_jobs, monkeypatch):
    assert not desk.conflicts.offer.isVisible()
    desk.change(periods=[Period(21_600, 25_200, 200)])
    before, asked = desk.document.project, []
    for answer in (None, 0):
        assert desk.document.project == before
        monkeypatch.setattr(actions, "ask", lambda _, text, __, a=answer: asked.append(text) or a)
        QTest.mouseClick(desk.conflicts.offer, LEFT)
        finish_jobs()
    assert "Longest headway (s): 06:00–07:00 → " in asked[0]
    assert (desk.document.evaluation.conflicts, desk.document.timetable) == ((), desk.plan)
    desk.document.undo_stack.undo()
    assert desk.document.project == before


def test_empty_runs_are_added_from_the_places_that_are_confirmed(desk, finish_jobs):
    stations = [replace(station, depot_units=0) for station in desk.document.scenario.stations]
    desk.change(delete_trips(desk.plan, {"D004"}), stations=stations)
    before = desk.document.project
    desk.plan_actions.add_empty_runs.trigger()
    finish_jobs()
    dialog = desk.findChild(PlacesDialog)
    assert (dialog.form.places, desk.document.project) == ({"West": "depot"}, before)
    QTest.mouseClick(dialog.add, LEFT)
    finish_jobs()
    assert [trip.stations[-1] for trip in desk.document.timetable if trip.empty] == ["West"]
    assert not desk.document.evaluation.conflicts
    desk.document.undo_stack.undo()
    assert desk.document.project == before
