import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from engine.model.project import Case, Project
from railplan_gui.editors.prompt import Prompt
from railplan_gui.project.document import Document
from tests.lines import generated_line, shuttle_timetable

NO_KEYS = Qt.KeyboardModifier.NoModifier


class Planner:
    """Works an editor with the mouse and the keyboard. `heard` lists what was announced."""

    def __init__(self, editor):
        self.editor, self.table, self.document = editor, editor.table, editor.document
        self.heard = []
        self.document.announced.connect(self.heard.append)

    @property
    def scenario(self):
        return self.document.scenario

    @property
    def steps(self):
        return self.document.undo_stack.count()

    @property
    def advice(self):
        return self.editor.notice.label.text()

    def look(self, row, column):
        return self.table.source.look((row, column))

    def click(self, row, column, modifier=NO_KEYS):
        index = self.table.source.index(row, column)
        self.table.scrollTo(index)
        place = self.table.visualRect(index).center()
        QTest.mouseClick(self.table.viewport(), Qt.MouseButton.LeftButton, modifier, place)
        if self.table.indexWidget(index) is None:
            self.table.setFocus()

    def select(self, first, last):
        self.click(*first)
        self.click(*last, Qt.KeyboardModifier.ShiftModifier)

    def click_row(self, row):
        header = self.table.verticalHeader()
        place = header.rect().center()
        place.setY(header.sectionViewportPosition(row) + 5)
        QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=place)
        self.table.setFocus()

    def key(self, key, modifier=NO_KEYS):
        QTest.keyClick(self.editor.window().focusWidget(), key, modifier)
        QApplication.processEvents()

    def keys(self, text):
        for character in text:
            self.key(character)
        self.key(Qt.Key.Key_Return)

    def type(self, row, column, text):
        self.click(row, column)
        self.keys(text)

    def copy(self):
        self.key(Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
        return QApplication.clipboard().mimeData()

    def paste(self, text=None):
        if text is not None:
            QApplication.clipboard().setText(text)
        self.key(Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)

    def use(self, action):
        QTest.mouseClick(self.editor.tools.widgetForAction(action), Qt.MouseButton.LeftButton)
        QApplication.processEvents()

    def press(self, text):
        QApplication.processEvents()
        buttons = self.editor.findChildren(QPushButton)
        (button,) = (b for b in buttons if b.text() == text and b.isVisible())
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)

    def answer(self, *texts):
        """Fill in the open prompt. Returns its refusal, which is empty if it closed."""
        (prompt,) = (p for p in self.editor.findChildren(Prompt) if p.isVisible())
        for line, text in zip(prompt.lines, texts, strict=False):
            line.selectAll()
            QTest.keyClicks(line, text)
        QTest.keyClick(prompt.lines[0], Qt.Key.Key_Return)
        refusal = prompt.refusal.text() if prompt.isVisible() else ""
        self.editor.activateWindow()
        QApplication.processEvents()
        return refusal


@pytest.fixture
def planned():
    """Five stations, 06:00 to 08:00, with a timetable."""
    scenario = generated_line(1, stations=5, hours=2, depots=[0], min_headway_s=120)
    return Document(Project([Case("Test", scenario, shuttle_timetable(scenario))]))


@pytest.fixture
def blank():
    return Document(Project([Case("Test")]))


@pytest.fixture
def work(qtbot):
    """Opens an editor, and gives the planner who works in it or in the `part` of it named."""

    def open_editor(kind, document, part=""):
        widget = kind(document)
        qtbot.addWidget(widget)
        widget.resize(1100, 700)
        with qtbot.waitActive(widget):
            widget.show()
            widget.activateWindow()
        opened.append(widget)
        return Planner(getattr(widget, part) if part else widget)

    opened = []  # qtbot holds widgets only weakly.
    yield open_editor
    QApplication.clipboard().clear()
