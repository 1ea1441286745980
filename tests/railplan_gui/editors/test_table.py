"""What all tables share, tried on the stations."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale, QPoint, Qt
from PySide6.QtGui import QAction, QColor, QContextMenuEvent, QKeySequence, QPalette
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from engine.model.timetable import Timetable
from railplan_gui.editors.stations.page import StationsEditor
from railplan_gui.importing import wizard
from railplan_gui.views.plotting.colours import Colours

NAME, KM, RUN_UP, RUN_DOWN, DWELL, TRACKS, DEPOT = range(7)
LAT = 13


@pytest.fixture
def user(work, planned):
    return work(StationsEditor, planned)


@pytest.fixture
def newcomer(work, blank):
    return work(StationsEditor, blank)


def column(user, name):
    return [getattr(station, name) for station in user.scenario.stations]


def test_typing_enters_a_value_and_moves_down(user):
    user.type(1, DWELL, "41")
    user.keys("42")
    assert column(user, "min_dwell_s")[1:3] == [41, 42]
    assert user.steps == 2
    user.document.undo_stack.undo()
    assert user.look(2, DWELL).text != "42"


def test_a_refused_entry_stays_with_its_reason_until_withdrawn(user):
    old = user.look(1, RUN_UP)
    user.type(1, RUN_UP, "<b>9o")
    assert user.look(1, RUN_UP)[:2] == ("<b>9o", "Run up: “<b>9o” is not a number.")
    assert "&lt;b&gt;9o" in user.table.source.index(1, RUN_UP).data(Qt.ItemDataRole.ToolTipRole)
    assert (user.steps, user.table.current_cell()) == (0, (1, RUN_UP))
    user.type(2, DWELL, "44")
    assert "not in use: 1" in user.advice
    user.click(1, RUN_UP)
    user.key(Qt.Key.Key_F2)
    assert user.table.findChildren(QLineEdit)[-1].text() == "<b>9o"
    user.key(Qt.Key.Key_Escape)
    user.key(Qt.Key.Key_Escape)
    assert user.look(1, RUN_UP) == old


def test_the_scenarios_own_problems_are_marked_in_their_cells(user):
    user.click(1, RUN_DOWN)
    user.key(Qt.Key.Key_Delete)
    assert user.look(1, RUN_DOWN).fault == "The running time from S2 to S1 is missing."
    assert user.advice == user.look(1, RUN_DOWN).fault
    assert len(user.document.timetable)


def test_entering_or_pasting_what_is_there_changes_nothing(user):
    stations = [replace(s, km=s.km + 1 / 3) for s in user.scenario.stations]
    user.document.edit("", scenario=replace(user.scenario, stations=stations))
    user.click(1, KM)
    user.key(Qt.Key.Key_F2)
    user.key(Qt.Key.Key_Return)
    user.key(Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    user.paste(user.copy().text())
    assert user.steps == 1


@pytest.mark.parametrize(
    "text",
    [
        "A\t0\t90\r\nB\t1.5\t\r\n",
        "Station\tDistance (km)\tRun up (s)\nA\t0\t90\n\nB\t1,5\t\n\n\n",
        "车站\t里程\t运行时间\nA\t0\t90\nB\t1.5",
        "run_up_s\tNotes\tstation\tkm\n90\tnew\tA\t0\n\told\tB\t1.5",
    ],
)
def test_a_paste_grows_the_table_in_one_step_whatever_its_headings(newcomer, text):
    newcomer.paste(text)
    rows = [(s.name, s.km, s.run_up_s) for s in newcomer.scenario.stations]
    assert rows == [("A", 0, 90), ("B", 1.5, 0)]
    assert (newcomer.steps, newcomer.table.source.refused) == (1, {})


def test_a_station_named_like_a_heading_is_not_skipped(newcomer):
    newcomer.paste("Station\t0\nPark\t1")
    assert newcomer.scenario.names == ("Station", "Park")


def test_blanks_in_a_pasted_column_keep_the_rows_in_step(user):
    user.click(0, LAT)
    user.paste("10\n\n12\n")
    assert column(user, "lat") == [10, None, 12, None, None]


def test_a_paste_takes_the_good_cells_and_marks_the_bad(user):
    user.click(0, DWELL)
    user.paste("11\nsoon\n13")
    assert [user.look(row, DWELL).text for row in range(3)] == ["11", "soon", "13"]
    assert user.heard == ["Cells pasted: 2. Cells refused: 1. " + user.look(1, DWELL).fault]


@pytest.mark.parametrize(
    ("answer", "km"), [("1250", [0, 1250]), ("1.25", [0, 1.25]), ("Cancel", [])]
)
def test_a_doubtful_comma_is_asked_about(newcomer, message_boxes, answer, km):
    message_boxes.answers = [answer]
    newcomer.paste("A\t0\nB\t1,250")
    assert "“1,250”" in message_boxes.shown[0]
    assert column(newcomer, "km") == km


def test_on_a_system_with_decimal_commas_numbers_go_out_and_come_back(
    user, message_boxes, monkeypatch
):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("de_DE"))
    user.type(0, LAT, "1.234")
    user.click(0, LAT)
    assert user.copy().text() == "1,234\n"
    user.click(1, LAT)
    user.paste()
    assert (column(user, "lat")[1], message_boxes.shown) == (1.234, [])
    user.paste("2.345")
    assert "“2.345”" in message_boxes.shown[0]


def test_one_value_fills_the_selection(user):
    user.select((0, DWELL), (4, DWELL))
    user.paste("33\r\n")
    assert (column(user, "min_dwell_s"), user.steps) == ([33] * 5, 1)


@pytest.mark.parametrize("text", ["1\t2\t3", "1\n" * 300, "1\t" * 300_000, ""], ids=len)
def test_a_block_that_cannot_fit_is_refused_whole(user, message_boxes, text):
    user.click(0, LAT)
    user.paste(text)
    assert (user.steps, len(message_boxes.shown)) == (0, 1)


def test_copied_text_stays_text_and_comes_back_the_same(newcomer):
    newcomer.paste('=1+1\n<b>\n"Old" Town\n007')
    assert newcomer.scenario.names == ("=1+1", "<b>", '"Old" Town', "007")
    newcomer.select((0, NAME), (3, NAME))
    copied = newcomer.copy()
    assert copied.text().startswith("'=1+1\n")
    assert "&lt;b&gt;" in copied.html()
    assert copied.html().count("mso-number-format") == 4
    newcomer.paste(copied.text())
    assert newcomer.steps == 1


def test_the_copy_tool_takes_the_whole_table_with_headings(user):
    user.use(user.editor.copy)
    lines = QApplication.clipboard().text().splitlines()
    assert lines[0].startswith("Station\tDistance (km)\tRun up (s)")
    assert len(lines) == 6


def test_the_windows_shortcuts_do_not_take_the_tables_keys(user):
    fired = []
    for keys in ("Del", "P", "Left"):
        action = QAction(user.editor, shortcut=QKeySequence(keys))
        action.triggered.connect(fired.append)
        user.editor.addAction(action)
    user.click(1, KM)
    user.key(Qt.Key.Key_Delete)
    user.key(Qt.Key.Key_Left)
    user.keys("park")
    assert (user.scenario.stations[1].km, user.scenario.names[1], fired) == (0, "park", [])


def test_a_plan_arriving_does_not_wipe_what_is_being_typed(user):
    user.click(1, DWELL)
    user.key("4")
    user.document.edit("", timetable=Timetable())
    user.keys("7")
    assert column(user, "min_dwell_s")[1] == 47


def test_cut_and_the_context_menu(user):
    user.type(1, LAT, "5")
    user.click(1, LAT)
    user.key(Qt.Key.Key_X, Qt.KeyboardModifier.ControlModifier)
    user.click(2, LAT)
    place = user.table.visualRect(user.table.currentIndex()).center()
    request = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, place)
    QApplication.sendEvent(user.table.viewport(), request)
    menu = QApplication.activePopupWidget()
    paste = next(action for action in menu.actions() if action.text() == "Paste")
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(paste).center())
    assert column(user, "lat") == [None, None, 5, None, None]


def test_faults_are_drawn_in_the_colours_of_the_theme(user):
    def drawn():
        corner = user.table.visualRect(user.table.source.index(1, KM)).topLeft()
        return user.table.viewport().grab().toImage().pixelColor(corner + QPoint(1, 1))

    user.type(1, KM, "far")
    user.click(3, NAME)
    light = drawn()
    assert light == Colours.of(user.table.palette()).conflict
    user.table.setPalette(QPalette(QColor("#202020")))
    assert light != drawn() == Colours.of(user.table.palette()).conflict


def test_the_column_of_names_fits_them(user):
    narrow = user.table.columnWidth(NAME)
    user.type(0, NAME, "Kengeri Bus Terminal West")
    needed = user.table.fontMetrics().horizontalAdvance("Kengeri Bus Terminal West")
    assert narrow < needed < user.table.columnWidth(NAME)


def test_copy_and_paste_lose_their_labels_in_a_narrow_window(user):
    paste = user.editor.tools.widgetForAction(user.editor.paste)
    user.editor.resize(user.editor.tools.sizeHint().width() - 20, 500)
    QApplication.processEvents()
    assert paste.isVisible() and user.editor.paste.priority() == QAction.Priority.LowPriority


def test_an_empty_table_offers_to_import_a_file(newcomer, monkeypatch):
    started = []
    monkeypatch.setattr(wizard, "start_import", lambda _, document: started.append(document))
    newcomer.press("Import a file…")
    assert started == [newcomer.document]
