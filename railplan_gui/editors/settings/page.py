"""The scenario's parameters, the search options, the expresses' calls and the short routes."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QGridLayout, QVBoxLayout, QWidget

from engine.text import tr
from railplan_gui.editors.editor import Editor
from railplan_gui.editors.settings.currency import CurrencyField
from railplan_gui.editors.settings.expresses import ExpressCalls
from railplan_gui.editors.settings.model import (
    LABEL,
    VALUE,
    OptionsModel,
    ParametersModel,
    SettingsModel,
)
from railplan_gui.editors.settings.routes import RoutesEditor
from railplan_gui.editors.table.navigation import ROW
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document


class SettingsEditor(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.parameters = _SettingsTable(
            tr("Trains, rules and costs"), ParametersModel(document), 11
        )
        self.currency = CurrencyField(document)
        self.options = _SettingsTable(tr("Optimiser"), OptionsModel(document), 20)
        self.routes = RoutesEditor(document)
        self.calls = ExpressCalls(self, self.options)
        self.options.takes_focus = self.routes.takes_focus = False
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(4)
        left = QVBoxLayout()
        left.addWidget(self.parameters, 1)
        left.addWidget(self.currency)
        grid.addLayout(left, 0, 0, 3, 1)
        grid.addWidget(self.options, 0, 1)
        grid.addWidget(self.calls, 1, 1)
        grid.addWidget(self.routes, 2, 1)
        grid.setRowStretch(2, 1)
        for column in range(2):
            grid.setColumnStretch(column, 1)
        self.options.table.source.modelReset.connect(self._fit_options)

    def _fit_options(self) -> None:
        """All the options are in sight, and the routes take the room that is left."""
        table = self.options.table
        rows_px = table.source.rowCount() * table.row_px()
        height = table.column_header.depth_px + rows_px + 2 * table.frameWidth()
        around = (part.sizeHint().height() for part in (self.options.tools, self.options.notice))
        self.options.setFixedHeight(height + sum(around))


class _SettingsTable(Editor):
    def __init__(self, title: str, model: SettingsModel, value_width: int) -> None:
        self._model = model
        super().__init__(model.document, Table(model, (24, value_width, 10)))
        self.add_title(title)
        self.add_clipboard_tools()
        self.table.stretched = (LABEL,)
        self.table.resume_at = (1, VALUE)  # Below the first group's heading.
        self.table.verticalHeader().hide()
        self.table.doubleClicked.connect(self._edit_value)
        # Room for two lines of help, so that the table does not jump from row to row.
        self.notice.label.setMinimumHeight(2 * self.fontMetrics().lineSpacing())

    def advise(self) -> None:
        cell = self.table.current_cell()
        advice = self._model.help(cell[ROW]) if cell else ""
        self.notice.say(advice or tr("Select a value to see what it means, and type to change it."))

    def _edit_value(self, clicked: QModelIndex) -> None:
        cell = clicked.row(), VALUE
        if clicked.column() != VALUE and self._model.editable(cell):
            self.table.go_to(cell)
            self.table.edit(self.table.currentIndex())
