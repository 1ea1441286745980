"""A spreadsheet's keys, on a plain table, on the editors and on the conflict list."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QVBoxLayout, QWidget

from engine.model.line import FirstLast
from railplan_gui.editors.first_last import FirstLastEditor
from railplan_gui.editors.settings.model import VALUE
from railplan_gui.editors.settings.page import SettingsEditor
from railplan_gui.editors.stations.page import StationsEditor
from railplan_gui.editors.table.navigation import edge_of_block
from railplan_gui.editors.table.selection import Cells
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.panels.report_table import ReportTable
from railplan_gui.views.conflicts.view import ConflictList

NAME, KM, RUN_UP, RUN_DOWN, DWELL, TRACKS = range(6)
LAT, LON = 13, 14
SHEET = ["xxx..xx.", "xxx..xx.", "x.......", "........", "xx...x..", *["........"] * 55]


def press(widget, keys):
    """Keys parted by spaces, sent through the window so that its shortcuts get their chance."""
    for sequence in keys.split():
        chord = QKeySequence(sequence)[0]
        QTest.keyClick(widget.window().windowHandle(), chord.key(), chord.keyboardModifiers())
        QApplication.processEvents()


def selected(table):
    cells = Cells(table)
    return cells.block_at(cells.current)


@pytest.fixture
def sheet(qtbot):
    window, table = QWidget(), ReportTable()
    table.setRowCount(len(SHEET))
    table.setColumnCount(len(SHEET[0]))
    for row, line in enumerate(SHEET):
        for column in (k for k, mark in enumerate(line) if mark == "x"):
            table.put(row, column, "0")
    layout = QVBoxLayout(window)
    layout.addWidget(table)
    layout.addWidget(QLineEdit())
    qtbot.addWidget(window)
    with qtbot.waitActive(window):
        window.show()
        window.activateWindow()
    table.setFocus()
    table.setCurrentCell(0, 0)
    yield table


@pytest.fixture
def user(work, planned):
    return work(StationsEditor, planned)


def column(user, name):
    return [getattr(station, name) for station in user.scenario.stations]


@given(st.lists(st.booleans(), min_size=2, max_size=12))
def test_ctrl_arrow_stops_where_filled_and_empty_cells_meet(filled):
    last = len(filled) - 1
    stop = edge_of_block(0, range(1, last + 1), filled.__getitem__)
    edges = [k for k in range(1, last) if filled[k] and not (filled[k - 1] and filled[k + 1])]
    assert stop == min(edges, default=last)


def test_keys_move_as_in_a_spreadsheet(sheet):
    for keys, cell in [
        ("Ctrl+Right", (0, 2)),
        ("Ctrl+Right", (0, 5)),
        ("Ctrl+Right Ctrl+Right Ctrl+Right", (0, 7)),
        ("Home Ctrl+Down", (2, 0)),
        ("Ctrl+Down", (4, 0)),
        ("Ctrl+Down", (59, 0)),
        ("Ctrl+Up End", (4, 7)),
        ("Ctrl+Left", (4, 5)),
        ("Ctrl+End", (59, 7)),
        ("Ctrl+Home Tab Tab Return", (1, 0)),
        ("Shift+Return Down Shift+Tab", (0, 7)),
    ]:
        press(sheet, keys)
        assert selected(sheet) == (cell, cell), keys
        assert sheet.viewport().rect().intersects(sheet.visualRect(sheet.currentIndex()))


def test_shift_extends_the_selection_from_the_current_cell(sheet):
    sheet.setCurrentCell(1, 1)
    for keys, block in [
        ("Shift+Down Shift+Right", ((1, 1), (2, 2))),
        ("Shift+Up Shift+Up", ((0, 1), (1, 2))),
        ("Ctrl+Shift+Right", ((0, 1), (1, 5))),
        ("Shift+Home", ((0, 0), (1, 1))),
        ("Ctrl+Shift+End", ((1, 1), (59, 7))),
        ("Shift+Backspace Ctrl+Space", ((0, 1), (59, 1))),
        ("Shift+Right", ((0, 1), (59, 2))),
        ("Shift+Backspace Shift+Space Shift+Down", ((1, 0), (2, 7))),
        ("Ctrl+Shift+Space", ((0, 0), (59, 7))),
    ]:
        press(sheet, keys)
        assert (selected(sheet), Cells(sheet).current) == (block, (1, 1)), keys


def test_enter_and_tab_go_round_a_selection(sheet):
    press(sheet, "Shift+Down Shift+Right")
    seen = []
    for keys in ["Return", "Return", "Tab", "Tab", "Tab", "Shift+Tab"]:
        press(sheet, keys)
        seen.append(Cells(sheet).current)
    assert seen == [(1, 0), (0, 1), (1, 0), (1, 1), (0, 0), (1, 1)]
    assert selected(sheet) == ((0, 0), (1, 1))


def test_page_keys_scroll_and_tab_leaves_at_the_last_cell(sheet):
    press(sheet, "PgDown")
    assert sheet.currentRow() == sheet.rowAt(0) > 1
    press(sheet, "PgUp Alt+PgDown")
    assert sheet.currentRow() == 0 < sheet.currentColumn()
    press(sheet, "Ctrl+End Tab")
    assert isinstance(QApplication.focusWidget(), QLineEdit)


def test_hidden_rows_and_columns_are_passed_over(sheet):
    for hidden in (3, 4, 7):
        sheet.hideColumn(hidden)
    sheet.hideRow(3)
    for keys, cell in [("Ctrl+Right", (0, 6)), ("Left Left", (0, 2)), ("Home Ctrl+Down", (4, 0))]:
        press(sheet, keys)
        assert Cells(sheet).current == cell
    press(sheet, "Up End Tab")
    assert Cells(sheet).current == (4, 0)


def test_keys_select_nothing_in_a_table_that_has_no_selection(sheet):
    sheet.setSelectionMode(sheet.SelectionMode.NoSelection)
    sheet.clearSelection()
    press(sheet, "Ctrl+Shift+Down")
    assert (sheet.currentRow(), sheet.selectedIndexes()) == (2, [])


def test_a_selection_by_mouse_keeps_its_first_cell_current(user):
    user.click(0, KM)
    press(user.table, "Down")
    user.click(3, RUN_UP, Qt.KeyboardModifier.ShiftModifier)
    press(user.table, "Shift+Up")
    assert (selected(user.table), user.table.current_cell()) == (((1, KM), (2, RUN_UP)), (1, KM))
    start, end = (user.table.visualRect(user.table.source.index(k, KM)).center() for k in (0, 2))
    QTest.mousePress(user.table.viewport(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(user.table.viewport(), end)
    QTest.mouseRelease(user.table.viewport(), Qt.MouseButton.LeftButton, pos=end)
    assert (selected(user.table), user.table.current_cell()) == (((0, KM), (2, KM)), (0, KM))


def test_the_key_that_ends_the_typing_moves_one_cell(user):
    user.click(0, RUN_UP)
    press(user.table, "9 1 Tab 9 2 Return 9 3 Right 9 4 Down 9 5 Shift+Return")
    assert column(user, "run_up_s")[:2] == [91, 93]
    assert column(user, "run_down_s")[:3] == [92, 94, 95]
    assert user.table.current_cell() == (1, RUN_DOWN)
    press(user.table, "F2 Left 0 Return")
    assert column(user, "run_down_s")[1] == 904
    press(user.table, "7 Esc x Tab")
    assert (column(user, "run_down_s")[2], user.table.current_cell()) == (95, (2, RUN_DOWN))


def test_filling_is_one_step(user):
    user.click(1, LAT)
    press(user.table, "Shift+Down 5 Ctrl+Return")
    assert (column(user, "lat"), user.steps) == ([None, 5, 5, None, None], 1)
    press(user.table, "Ctrl+Shift+Down Ctrl+Shift+Down Ctrl+D")
    assert (column(user, "lat"), user.steps) == ([None, 5, 5, 5, 5], 2)
    press(user.table, "Right Ctrl+R")
    assert column(user, "lon") == [None, 5, None, None, None]
    press(user.table, "Up Ctrl+D")
    assert user.steps == 3


def test_rows_are_inserted_and_deleted(user):
    names = user.scenario.names
    user.click(2, KM)
    press(user.table, "Ctrl++ N Return")
    assert user.scenario.names == (*names[:2], "n", *names[2:])
    press(user.table, "Up Ctrl+-")
    assert user.scenario.names == names


def test_no_shortcut_of_the_window_takes_a_key_of_the_table(user):
    fired, keys = [], "Ctrl+Right Ctrl+Shift+Down Ctrl+Home PgDown Ctrl+Space Ctrl+D Ctrl+R F2 Esc"
    for sequence in keys.split()[:-1]:
        action = QAction(user.editor, shortcut=QKeySequence(sequence))
        action.triggered.connect(fired.append)
        user.editor.addAction(action)
    user.click(0, DWELL)
    press(user.table, keys)
    assert not fired


def test_enter_and_tab_keep_to_the_values_of_the_settings(work, planned):
    user = work(SettingsEditor, planned, "parameters")
    user.table.go_to((1, VALUE))
    for keys in ["Tab", "Return"] * 4:
        press(user.table, keys)
        assert user.table.source.editable(user.table.current_cell())
    assert user.table.current_cell()[0] > 8


def test_placeholders_count_as_empty_and_alt_down_opens_a_list(work, planned):
    names = planned.scenario.names
    rows = [
        FirstLast(name, names[-1], time)
        for name, time in zip(names[:2], [21_600, 21_900], strict=True)
    ]
    rows.append(FirstLast(names[2], names[-1]))
    planned.edit("", scenario=replace(planned.scenario, first_last=rows))
    user = work(FirstLastEditor, planned)
    press(user.table, "Ctrl+Right Ctrl+Down")
    assert user.table.current_cell() == (1, 2)
    press(user.table, "Home Alt+Down")
    assert QApplication.activePopupWidget()
    QApplication.activePopupWidget().close()


def test_extending_the_selection_in_the_timetable_selects_its_trips(work, planned):
    user = work(TimetableEditor, planned)
    press(user.table, "Ctrl+Home End Ctrl+Shift+Down")
    assert planned.selection == {trip.name for trip in user.table.source.trips}
    assert user.table.current_cell() == (0, user.table.source.shape[1] - 1)


def test_ctrl_arrows_lead_to_the_ends_of_the_conflict_list(qtbot, planned):
    planned.edit("", scenario=planned.scenario.with_parameters(min_headway_s=400))
    conflicts = ConflictList(planned, QAction(planned))
    qtbot.addWidget(conflicts)
    with qtbot.waitActive(conflicts):
        conflicts.show()
        conflicts.activateWindow()
    conflicts.view.setFocus()
    last = conflicts.model.rowCount() - 1
    for keys, row in [("Ctrl+Down", last), ("Home", 0), ("Shift+Down", 1), ("Ctrl+End", last)]:
        press(conflicts, keys)
        assert conflicts.view.currentIndex().row() == row
        assert planned.selection == set(conflicts.model.entries[row].conflict.trips)
