"""A row for each scenario that has a timetable: whether it is in the feed, and when it runs."""

from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QScrollArea, QWidget

from engine.errors import InputError
from engine.formats.gtfs.refusals import in_scenario
from engine.model.edition import Edition
from engine.model.project import Case, Project
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.exporting.edition import TYPED, EditionFields, day_names

_DATES = ("start_date", "end_date")
_COLUMNS = ("version", *_DATES)
_NAME_PX, _TALLEST_PX = 200, 240
_WIDEST_ENTRY = "YYYY-MM-DD___"


class _Row(NamedTuple):
    name: str
    tick: QCheckBox
    fields: EditionFields


class ScenarioDays(QScrollArea):
    edited = Signal()

    def __init__(self, project: Project) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        content = QWidget()
        self._grid = QGridLayout(content)
        self._grid.setContentsMargins(0, 6, 0, 0)
        titles = [tr("Scenario"), *(tr(TYPED[name][0]) for name in _COLUMNS), *day_names()]
        for column, title in enumerate(titles):
            self._grid.addWidget(label(title, "muted"), 0, column)
        self.rows = {
            position: self._add_row(case, ticked=position == project.current)
            for position, case in enumerate(project.cases)
            if len(case.timetable)
        }
        self._grid.setColumnStretch(0, 1)
        self.setWidget(content)
        size = content.sizeHint()
        self.setFixedHeight(min(_TALLEST_PX, size.height()))
        self.setMinimumWidth(size.width() + self.verticalScrollBar().sizeHint().width())
        self._enable()

    def editions(self) -> dict[int, Edition]:
        """Of the ticked scenarios, by position. Raises InputError for the first one at fault."""
        found = {}
        for position, row in self.rows.items():
            try:
                if row.tick.isChecked():
                    found[position] = row.fields.edition()
            except InputError as error:
                raise InputError(in_scenario(row.name, error.problems[0])) from None
        return found

    def _add_row(self, case: Case, *, ticked: bool) -> _Row:
        shown = self.fontMetrics().elidedText(case.name, Qt.TextElideMode.ElideMiddle, _NAME_PX)
        tick = QCheckBox(shown.replace("&", "&&"), checked=ticked)
        fields = EditionFields(self, case.edition, _COLUMNS)
        for entry in fields.entries.values():
            entry.setFixedWidth(self.fontMetrics().horizontalAdvance(_WIDEST_ENTRY))
        for box in fields.days:
            box.setAccessibleName(box.text())
            box.setText("")
        row = self._grid.rowCount()
        for column, widget in enumerate([tick, *fields.entries.values(), *fields.days]):
            self._grid.addWidget(widget, row, column)
        tick.toggled.connect(self._tick)
        fields.edited.connect(self.edited)
        return _Row(case.name, tick, fields)

    def _tick(self) -> None:
        """A scenario that has no dates yet is offered those of the others."""
        for name in _DATES:
            entries = [
                row.fields.entries[name] for row in self.rows.values() if row.tick.isChecked()
            ]
            typed = next(filter(None, (entry.text() for entry in entries)), "")
            for entry in entries:
                entry.setText(entry.text() or typed)
        self._enable()
        self.edited.emit()

    def _enable(self) -> None:
        for row in self.rows.values():
            for widget in (*row.fields.entries.values(), *row.fields.days):
                widget.setEnabled(row.tick.isChecked())
