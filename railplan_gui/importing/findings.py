"""What was read and left out, every error with its cell, and the names still to be matched."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QTabWidget, QWidget

from engine.errors import Problem
from engine.text import tr
from railplan_gui.importing.attempt import Attempt
from railplan_gui.importing.matching import NameMatching


class Findings(QTabWidget):
    problem_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.notes, self.errors, self.names = _sentences(), _sentences(), NameMatching()
        self.notes.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self._problems: tuple[Problem, ...] = ()
        self.addTab(self.notes, tr("What was read"))
        for page in (self.errors, self.names):
            self.setTabVisible(self.addTab(page, ""), False)
        self.errors.currentRowChanged.connect(self._choose)

    def show_attempt(self, attempt: Attempt) -> None:
        reading = attempt.reading
        self.notes.clear()
        summary = [attempt.outcome.summary] if attempt.outcome else []
        for text in (*summary, *reading.doubts.values()):
            item = QListWidgetItem(text, self.notes)
            font = item.font()
            font.setBold(True)
            item.setFont(font)
        self.notes.addItems(reading.notes)
        self._problems = ()  # Clearing the list changes its current row.
        self.errors.clear()
        self._problems = attempt.problems
        self.errors.addItems([_sentence(problem, attempt) for problem in attempt.problems])
        self.names.show_reading(reading, is_demand=attempt.kind == "demand")
        self.setTabVisible(self.indexOf(self.notes), bool(self.notes.count()))
        self._title(
            self.errors, tr("Errors ({count:,})", count=len(self._problems)), self._problems
        )
        unknown = reading.unknown_stations
        self._title(self.names, tr("Station names ({count:,})", count=len(unknown)), unknown)
        if self.names.open_names:
            self.setCurrentWidget(self.names)
        else:
            self.setCurrentWidget(self.errors if attempt.problems else self.notes)

    def _title(self, page: QWidget, title: str, contents: object) -> None:
        self.setTabText(self.indexOf(page), title)
        self.setTabVisible(self.indexOf(page), bool(contents))

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._problems):
            self.problem_chosen.emit(self._problems[row])


def _sentences() -> QListWidget:
    widget = QListWidget()
    widget.setWordWrap(True)
    widget.setSpacing(2)
    widget.setTextElideMode(Qt.TextElideMode.ElideNone)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    widget.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
    return widget


def _sentence(problem: Problem, attempt: Attempt) -> str:
    """The problem without the file's name, which the wizard shows at its top."""
    file = "" if attempt.book else problem.file
    text = str(Problem(problem.message, file=file, sheet=problem.sheet, cell=problem.cell))
    return text if file else text[:1].upper() + text[1:]
