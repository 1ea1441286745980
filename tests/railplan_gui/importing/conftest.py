import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.model.project import Case, Project
from railplan_gui.importing.wizard import ImportWizard, start_import
from railplan_gui.project.document import Document
from tests.lines import example, worked_timetable

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def window(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    widget.show()
    return widget


@pytest.fixture
def empty():
    return Document(Project([Case("Base")]))


@pytest.fixture
def worked():
    return Document(Project([Case("Base", example("worked"), worked_timetable())]))


class User:
    """Works the wizard with mouse and keys, and waits for each reading."""

    def __init__(self, qtbot, window, wait):
        self._qtbot, self._window, self.wait = qtbot, window, wait

    def open(self, document, path):
        start_import(self._window, document, path)
        self.wait()
        return next(w for w in self._window.findChildren(ImportWizard) if w.isVisible())

    def click(self, widget):
        self._qtbot.mouseClick(widget, LEFT)
        self.wait()

    def click_row(self, view, row, x=None):
        point = view.visualItemRect(view.item(row)).center()
        point.setX(x or point.x())
        self._qtbot.mouseClick(view.viewport(), LEFT, pos=point)
        self.wait()

    def pick(self, picker, value):
        assert picker.isVisible()
        picker.showPopup()
        picker.view().setCurrentIndex(picker.model().index(picker.values.index(value), 0))
        self._qtbot.keyClick(picker.view(), Qt.Key.Key_Return)
        self.wait()

    def type(self, edit, text):
        edit.setFocus()
        edit.selectAll()
        self._qtbot.keyClicks(edit, text)
        self._qtbot.keyClick(edit, Qt.Key.Key_Return)
        self.wait()


@pytest.fixture
def user(qtbot, window, finish_jobs):
    return User(qtbot, window, finish_jobs)
