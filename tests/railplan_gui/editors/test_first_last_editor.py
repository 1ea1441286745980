from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox

from engine.edits.metro_defaults import default_promises
from engine.model.line import FirstLast
from railplan_gui.editors.first_last import FirstLastEditor
from railplan_gui.editors.station_dialog import StationDialog
from railplan_gui.editors.table.painting import arrow_box

STATION, TOWARDS, FIRST, LAST = range(4)
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def user(work, planned):
    user = work(FirstLastEditor, planned)
    user.press("Fill in for the terminals")
    return user


def pairs(user):
    return [(row.station, row.towards) for row in user.scenario.first_last]


def test_the_terminals_are_filled_in_and_follow_the_line_until_one_is_changed(user):
    assert user.scenario.first_last == default_promises(user.scenario)
    assert "follow the terminals" in user.advice
    user.type(1, FIRST, "6:10")
    assert user.scenario.first_last[1].first == 6 * 3600 + 600
    assert "follow" not in user.advice


def test_stations_along_the_line_are_ticked_and_filled_in_both_ways(user):
    user.use(user.editor.along)
    dialog = user.editor.findChild(StationDialog)
    assert not dialog.confirm.isEnabled()
    dialog.list.item(2).setCheckState(Qt.CheckState.Checked)
    QTest.mouseClick(dialog.confirm, LEFT)
    assert pairs(user) == [("S0", "S4"), ("S4", "S0"), ("S2", "S4"), ("S2", "S0")]
    assert user.steps == 2


def test_a_station_is_picked_from_the_list_behind_its_arrow(user):
    cell = user.table.visualRect(user.table.source.index(0, STATION))
    QTest.mouseClick(user.table.viewport(), LEFT, pos=arrow_box(cell).center())
    choices = user.table.findChild(QComboBox).view()
    assert choices.isVisible()
    QTest.keyClick(choices, Qt.Key.Key_Down)
    QTest.keyClick(choices, Qt.Key.Key_Return)
    QApplication.processEvents()
    assert pairs(user)[0] == ("S1", "S4")
    assert user.table.state() != user.table.State.EditingState


def test_a_typed_name_is_spelt_as_the_line_does_and_an_unknown_one_is_marked(user):
    user.type(0, TOWARDS, "s3")
    user.type(1, STATION, "Nowhere")
    assert pairs(user) == [("S0", "S3"), ("Nowhere", "S0")]
    assert "not among the stations" in user.look(1, STATION).fault


def test_a_promise_that_cannot_be_kept_is_marked_at_its_cell(user):
    user.type(0, FIRST, "5:59")
    user.type(1, LAST, "7:59")
    assert "before service starts at 06:00" in user.look(0, FIRST).fault
    assert "to reach S0 before service ends at 08:00" in user.look(1, LAST).fault
    assert not user.look(0, LAST).fault


def test_rows_are_pasted_by_their_headings_copied_back_and_deleted(work, planned):
    user = work(FirstLastEditor, planned)
    user.paste("last\tstation\ttowards\n7:30\ts2\tS0\n\tS1\tS4")
    assert user.scenario.first_last == (FirstLast("S2", "S0", None, 27_000), FirstLast("S1", "S4"))
    user.click(0, STATION)
    user.use(user.editor.copy)
    user.use(user.editor.paste)
    assert user.steps == 1
    user.click_row(0)
    user.key(Qt.Key.Key_Delete)
    user.use(user.editor.add)
    assert pairs(user) == [("S1", "S4"), ("S0", "S4")]


def test_without_a_line_or_a_day_it_says_what_comes_first(work, blank, planned, message_boxes):
    user = work(FirstLastEditor, blank)
    assert user.editor.empty.advice.text() == "Enter the stations first."
    blank.edit("", scenario=replace(planned.scenario, periods=()))
    user.press("Choose stations…")
    assert message_boxes.shown == ["Finish the stations and the periods first."]
