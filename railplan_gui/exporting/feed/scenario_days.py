"""A row for each scenario that has a timetable: whether it is in the feed, and when it runs."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QScrollArea, QWidget

from engine.errors import InputError
from engine.formats.gtfs.writing.refusals import in_scenario
from engine.model.edition import Edition
from engine.model.project import Case, Project
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.appearance.messages import plain_label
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
        tick = QCheckBox(plain_label(shown))
        tick.setChecked(ticked)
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

    def _tick(self, ticked: bool) -> None:
        if ticked:
            rows = [row for row in self.rows.values() if row.tick.isChecked()]
            [new] = (row.fields for row in rows if row.tick is self.sender())
            _offer_dates_and_days(new, [row.fields for row in rows if row.fields is not new])
        self._enable()
        self.edited.emit()

    def _enable(self) -> None:
        for row in self.rows.values():
            for widget in (*row.fields.entries.values(), *row.fields.days):
                widget.setEnabled(row.tick.isChecked())


def _offer_dates_and_days(new: EditionFields, others: Sequence[EditionFields]) -> None:
    """A scenario with none of its own gets the others' dates, and the days that they leave."""
    if not others or any(new.entries[name].text() for name in _DATES):
        return
    for name in _DATES:
        new.entries[name].setText(others[0].entries[name].text())
    free = [
        not any(other.days[day].isChecked() for other in others) for day in range(len(new.days))
    ]
    if any(free) and all(box.isChecked() for box in new.days):
        for box, is_free in zip(new.days, free, strict=True):
            box.setChecked(is_free)
